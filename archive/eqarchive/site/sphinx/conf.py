"""Sphinx's settings for the site."""

from typing import Any

from eqarchive.site.sphinx.extension import STATIC

_TEXT = "-apple-system, BlinkMacSystemFont, 'Segoe UI', Roboto, 'Liberation Sans', Arial, sans-serif"

SETTINGS: dict[str, Any] = {
    "project": "eqarchive",
    "extensions": ["myst_parser", "eqarchive.site.sphinx.extension"],
    "myst_heading_anchors": 4,
    "smartquotes": False,
    "highlight_language": "text",
    "pygments_style": "friendly",
    "html_theme": "furo",
    "html_title": "eqarchive",
    "html_favicon": str(STATIC / "icon.svg"),
    "html_copy_source": False,
    "html_use_index": False,
    "html_show_copyright": False,
    "html_show_search_summary": False,
    "html_theme_options": {
        "top_of_page_buttons": [],
        "light_css_variables": {
            "font-stack": _TEXT,
            "font-stack--headings": "'STIX Two Math', Georgia, serif",
            "color-foreground-primary": "#1d232b",
            "color-background-secondary": "#f7f6f2",
            "color-background-border": "#e4e2dc",
            "color-highlight-on-target": "#eef3fa",
            "color-brand-primary": "#1f5fa8",
            "color-brand-content": "#1f5fa8",
            "color-brand-visited": "#1f5fa8",
        },
        "dark_css_variables": {
            "color-foreground-primary": "#d9dce1",
            "color-background-secondary": "#1a1c1e",
            "color-background-border": "#303335",
            "color-highlight-on-target": "#1c2734",
            "color-brand-primary": "#7fb2ee",
            "color-brand-content": "#7fb2ee",
            "color-brand-visited": "#7fb2ee",
        },
    },
}
