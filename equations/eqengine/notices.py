"""Issue a warning that points at the caller's own line."""

import sys
import warnings
from types import FrameType

_OURS = ("eqengine", "eqarchive")


def warn(message: str, category: type[Warning]) -> None:
    frame: FrameType | None = sys._getframe()
    level = 1
    while frame and frame.f_globals.get("__name__", "").startswith(_OURS):
        frame, level = frame.f_back, level + 1
    warnings.warn(message, category, stacklevel=level)
