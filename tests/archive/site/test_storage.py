"""The site is replaced whole or not at all, whatever befalls the disk or the cache."""

import errno
import itertools
import os
import pickle
import shutil
import threading
from pathlib import Path

import pytest

from eqarchive.caching import signed
from eqarchive.site.sphinx import run as sphinx_run
from eqarchive.site.storage import folder
from eqarchive.site.storage.cache import claim_cache
from eqarchive.site.storage.store import Store
from eqengine.errors import EquationWarning, Error

OLD = {"index.html": b"old", "same.html": b"same", "papers/a/1.html": b"old", "papers/gone/1.html": b"old"}
NEW = {"index.html": b"new", "same.html": b"same", "papers/a/1.html": b"new", "papers/b/deep/1.html": b"new"}
WRITES = [(Path, "write_bytes"), (Path, "mkdir"), (Path, "unlink"), (os, "replace"), (shutil, "copy2")]


def contents(site):
    return {p.relative_to(site).as_posix(): p.is_file() and p.read_bytes() for p in site.rglob("*")}


def fail_once(patch, nth, fault, *, after):
    calls = itertools.count()

    def failing(write):
        def call(*args, **options):
            if next(calls) != nth:
                return write(*args, **options)
            if after:
                write(*args, **options)
            raise fault

        return call

    for owner, name in WRITES:
        patch.setattr(owner, name, failing(getattr(owner, name)))


@pytest.mark.parametrize("earlier", [OLD, None])
@pytest.mark.parametrize("fault", [OSError(errno.ENOSPC, "No space left on device"), KeyboardInterrupt()])
def test_a_failure_at_any_write_leaves_everything_as_it_was(tmp_path, monkeypatch, earlier, fault):
    folder.publish(tmp_path / "clean", NEW)
    site = tmp_path / "work/site"
    site.parent.mkdir()
    if earlier:
        folder.publish(site, earlier)
    before = contents(site.parent)
    for nth in itertools.count():
        with monkeypatch.context() as patch:
            fail_once(patch, nth, fault, after=isinstance(fault, KeyboardInterrupt))
            try:
                folder.publish(site, NEW)
                break
            except type(fault):
                assert contents(site.parent) == before, nth
    assert nth > 10
    assert contents(site) == contents(tmp_path / "clean")


def test_no_link_leads_a_build_out_of_the_site(tmp_path):
    folder.publish(tmp_path / "site", {"index.html": b"old"})
    (tmp_path / "elsewhere").mkdir()
    (tmp_path / "site/papers").symlink_to(tmp_path / "elsewhere")
    with pytest.raises(Error, match="out of the site"):
        folder.publish(tmp_path / "site", NEW)
    assert not contents(tmp_path / "elsewhere")


def test_windows_refuses_the_names_of_its_devices(monkeypatch):
    monkeypatch.setattr(folder.sys, "platform", "win32")
    folder.require_portable(["papers/auxiliary/cone.html"])
    with pytest.raises(Error, match="reserves the name 'aux'"):
        folder.require_portable(["papers/notes/aux.html"])


@pytest.mark.filterwarnings("ignore:another build")
def test_a_second_build_waits_for_the_first(tmp_path):
    order = []

    def second():
        with claim_cache(tmp_path / "site"):
            order.append("second")

    with claim_cache(tmp_path / "site"):
        (thread := threading.Thread(target=second)).start()
        thread.join(0.3)
        order.append("first")
    thread.join()
    assert order == ["first", "second"]


@pytest.mark.parametrize("name", ["checks", "sphinx", "lock", "CACHEDIR.TAG", ".gitignore", "store.json"])
def test_no_link_in_the_cache_is_followed(tmp_path, name):
    (outside := tmp_path / "outside").mkdir()
    (outside / "file").write_text("mine")
    (tmp_path / ".site-cache").mkdir()
    (tmp_path / ".site-cache" / name).symlink_to(
        outside if name in ("checks", "sphinx") else outside / "file"
    )
    with claim_cache(tmp_path / "site") as cache:
        assert cache == tmp_path / ".site-cache"
        assert not (cache / name).is_symlink()
    assert contents(outside) == {"file": b"mine"}


def test_a_cache_that_cannot_be_used_gives_way_to_a_temporary_one(tmp_path):
    (tmp_path / "outside").mkdir()
    (tmp_path / ".site-cache").symlink_to(tmp_path / "outside")
    with pytest.warns(EquationWarning, match="it is a link"), claim_cache(tmp_path / "site") as cache:
        (cache / "work").write_text("done")
    assert not cache.exists()
    assert not contents(tmp_path / "outside")


def test_an_edited_store_is_empty(tmp_path):
    store = Store(path := tmp_path / "store.json")
    store.put("key", "true")
    store.save(complete=False)
    assert Store(path).get("key") == "true"
    path.write_bytes(path.read_bytes().replace(b"true", b"lies"))
    assert "key" not in Store(path)


@pytest.fixture
def sphinx(monkeypatch, tmp_path):
    """Run a stand-in for Sphinx, and give the pages and whether it found an earlier run's pickle."""
    found = []

    def build(source, html, doctrees):
        found.append((doctrees / "environment.pickle").exists())
        for path in (html, doctrees):
            path.mkdir(exist_ok=True)
        (doctrees / "environment.pickle").write_bytes(pickle.dumps("state"))
        for page in source.iterdir():
            if not found[-1] or page.stem == "edited":
                (html / page.name).with_suffix(".html").write_bytes(page.read_bytes())

    def run(text):
        files = sphinx_run.run_sphinx({"index.md": b"front", "edited.md": text}, {}, tmp_path)
        return {name: page for name, page in files.items() if name.endswith(".html")}, found[-1]

    monkeypatch.setattr(sphinx_run, "_build", build)
    return run


DAMAGE = {
    "pages removed": lambda cache, _: shutil.rmtree(cache / "html"),
    "a page cut short": lambda cache, _: (cache / "html/index.html").write_bytes(b"fr"),
    "a page added": lambda cache, _: (cache / "html/extra.html").write_bytes(b"planted"),
    "a link added": lambda cache, _: (cache / "html/link.html").symlink_to(__file__),
    "another pickle": lambda cache, _: (cache / "doctrees/environment.pickle").write_bytes(pickle.dumps(0)),
    "no stamp": lambda cache, _: (cache / "stamp.json").write_bytes(b""),
    "another user": lambda _, patch: patch.setattr(signed, "_key", lambda folder: b"someone else's"),
}


@pytest.mark.parametrize("damage", DAMAGE)
def test_sphinx_never_sees_a_cache_that_is_not_as_this_user_left_it(tmp_path, monkeypatch, sphinx, damage):
    sphinx(b"one")
    assert sphinx(b"two") == ({"index.html": b"front", "edited.html": b"two"}, True)
    DAMAGE[damage](tmp_path / "sphinx", monkeypatch)
    assert sphinx(b"two") == ({"index.html": b"front", "edited.html": b"two"}, False)


def test_sphinx_works_elsewhere_if_its_cache_is_read_only(tmp_path, monkeypatch, sphinx):
    sphinx(b"one")
    write = Path.write_bytes

    def refusing(path, content):
        if path.is_relative_to(tmp_path):
            raise PermissionError(errno.EACCES, "Permission denied")
        return write(path, content)

    monkeypatch.setattr(Path, "write_bytes", refusing)
    with pytest.warns(EquationWarning, match="cannot be written"):
        assert sphinx(b"two")[0] == {"index.html": b"front", "edited.html": b"two"}
