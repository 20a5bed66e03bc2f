import os
import shutil

import pytest


@pytest.fixture(scope="module")  # while Playwright runs, nothing else can start an event loop
def browser():
    """Headless Chromium: that named by EQARCHIVE_CHROMIUM, else one on the PATH, else Playwright's own."""
    from playwright.sync_api import Error, sync_playwright

    named = [os.environ.get("EQARCHIVE_CHROMIUM"), "chromium", "chromium-browser", "google-chrome"]
    found = next(filter(None, map(shutil.which, filter(None, named))), None)
    with sync_playwright() as playwright:
        try:
            chromium = playwright.chromium.launch(executable_path=found)
        except Error as error:
            reason = f"Chromium could not be started; install it or set EQARCHIVE_CHROMIUM. {error}"
            (pytest.fail if os.environ.get("CI") else pytest.skip)(reason.splitlines()[0])
        yield chromium
        chromium.close()


@pytest.fixture
def tab(browser):
    """A phone-sized tab. The test fails on any console error, missing file or outside request."""
    context = browser.new_context(viewport={"width": 360, "height": 740}, offline=True)
    page, trouble = context.new_page(), []
    page.on("console", lambda message: message.type == "error" and trouble.append((page.url, message.text)))
    page.on("pageerror", lambda error: trouble.append((page.url, str(error))))
    page.on("request", lambda r: r.url.startswith(("file:", "data:")) or trouble.append((page.url, r.url)))
    yield page
    context.close()
    assert trouble == []
