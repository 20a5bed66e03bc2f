"""Find the files that a paper names, which must lie within its folder."""

import os
from pathlib import Path

from eqengine.errors import Error, suggestion


def file_within(folder: Path, name: str) -> Path:
    path = folder / name.replace("\\", "/")
    if not Path(os.path.realpath(path)).is_relative_to(os.path.realpath(folder)):
        raise Error(f"'{name}' is outside the paper's folder, or is a link that leads out of it")
    if not os.path.isfile(path):
        others = (
            other.relative_to(folder).as_posix() for glob in ("*.*", "*/*.*") for other in folder.glob(glob)
        )
        raise Error(f"there is no file '{name[:100]}' in the paper's folder.{suggestion(name[:100], others)}")
    return path
