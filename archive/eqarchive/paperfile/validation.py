"""Validate what a file holds, and word each fault for its author."""

from typing import Any, TypeVar

from pydantic import BaseModel, ValidationError

from eqarchive.errors import PaperError
from eqarchive.paperfile.yamlfile import Source

M = TypeVar("M", bound=BaseModel)


def validate(model: type[M], data: Any, source: Source) -> M:
    try:
        return model.model_validate(data)
    except ValidationError as error:
        problems = []
        for fault in error.errors():
            place: tuple[str | int, ...] = ()
            for key in fault["loc"]:  # pydantic also names the member of a union, which is not in the file
                place += (key,) if (*place, key) in source.lines else ()
            problems.append(
                source.problem(place, f"{fault['loc'][-1] if fault['loc'] else ''}: {fault['msg']}")
            )
        raise PaperError(problems) from None
