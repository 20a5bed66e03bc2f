"""The directive and the role ``eqarchive``, for anyone's Sphinx project.

Add ``"eqarchive.sphinxext"`` to ``extensions``. It needs no particular theme.
"""

from sphinx.application import Sphinx
from sphinx.util.typing import ExtensionMetadata

from eqarchive import __version__
from eqarchive.sphinxext import markup, output, preparation, sources


def setup(app: Sphinx) -> ExtensionMetadata:
    app.add_directive("eqarchive", markup.EquationDirective)
    app.add_role("eqarchive", markup.EquationRole())
    app.connect("env-get-outdated", sources.outdated)
    app.connect("env-updated", preparation.prepare)
    app.connect("doctree-resolved", output.resolve)
    app.connect("html-page-context", output.link_assets)
    app.connect("build-finished", output.write_assets)
    return {"version": __version__, "env_version": 1, "parallel_read_safe": True, "parallel_write_safe": True}
