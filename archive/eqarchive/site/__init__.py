"""The generated site. `build_site` makes it; `eqarchive.site.sphinx.extension` is its Sphinx extension."""

from collections.abc import Callable, Sequence
from pathlib import Path

from eqarchive.site.errors import BuildFailed

__all__ = ["BuildFailed", "build_site"]


def build_site(
    targets: Sequence[str],
    out: Path,
    *,
    progress: Callable[[int, int], None] | None = None,
    draft: bool = False,
) -> Path:
    """Check the papers, build their site in ``out``, and return its front page.

    Parameters
    ----------
    targets
        Paper ids or paper files. None at all means every installed paper.
    out
        A folder that is new, empty or holds an earlier build. The cache lies beside it, in ``.NAME-cache``.
    progress
        Called with the work done and the work in all.
    draft
        Build even if some checks are not in order. They are shown as open, and every page says so.

    Raises
    ------
    BuildFailed
        If a check or example is not in order, or a plugin is broken. The earlier site is left as it was.
    """
    from eqarchive.site.build import build  # Sphinx is slow to import

    return build(targets, Path(out), progress or (lambda done, total: None), draft=draft)
