"""How a build fails."""

from collections.abc import Sequence

from eqengine.errors import Error

_MOST_SHOWN = 20


class BuildFailed(Error):
    """Something that the site would show is wrong, so nothing was published."""


def failure(heading: str, faults: Sequence[str]) -> BuildFailed:
    lines = [f"  {fault}" for fault in faults[:_MOST_SHOWN]]
    if len(faults) > _MOST_SHOWN:
        lines.append(f"  and {len(faults) - _MOST_SHOWN} more")
    return BuildFailed("\n".join([f"the site was not built, because {heading}:", *lines]))
