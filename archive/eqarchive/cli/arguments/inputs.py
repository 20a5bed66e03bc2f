"""Gather a call's arguments from the command line and from a CSV file."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

from eqarchive.cli.arguments.values import (
    check_sweep,
    is_list,
    is_word,
    read_list,
    read_matrix,
    read_number,
    read_range,
)
from eqengine.errors import ArgumentError, suggestion
from eqengine.expr.variables import Variable
from eqengine.syntax import normalise_name


@dataclass(frozen=True)
class GivenArguments:
    """Values in the declared units.

    Attributes
    ----------
    fixed
        What holds for every row: numbers, words, and whole sequences.
    swept
        A column for each symbol that varies, all of one length.
    shape
        The grid that the rows run over, its last axis fastest.
    """

    fixed: Mapping[str, Any]
    swept: Mapping[str, NDArray[Any]]
    shape: tuple[int, ...] = ()


def read_inputs(
    owner: str,
    variables: Mapping[str, Variable],
    words: Sequence[str],
    file: Path | None,
    *,
    sought: Sequence[str | None] = (),
    model: bool = False,
) -> GivenArguments:
    """Lists and CSV columns pair up row by row, and each range is a further axis of a grid.

    A model is handed a list whole, since it may want one, and may take words as well as numbers.
    """
    fixed: dict[str, Any] = {}
    rows: dict[str, Any] = {}
    ranges: list[dict[str, Any]] = []
    given = _assignments(owner, words, variables)
    for name, text in given.items():
        variable = variables[name]
        if variable.value_shape:
            fixed[name] = read_matrix(text, variable)
        elif ":" in text and variable.indexed:
            fixed[name] = read_range(text, variable)
        elif ":" in text:
            ranges.append({name: read_range(text, variable)})
        elif is_list(text) or variable.indexed:
            (fixed if model or variable.indexed else rows)[name] = read_list(text, variable)
        elif model and is_word(text, variable):
            fixed[name] = text
        else:
            fixed[name] = read_number(text, variable)
    if file is not None:
        from eqarchive.cli.arguments.csvinputs import read_columns

        wanted = {name: variable for name, variable in variables.items() if name not in sought}
        for name, column in read_columns(file, wanted, words=model).items():
            if variables[name].value_shape:
                raise ArgumentError(f"{name} is not one number, so a column of {file} cannot give it")
            if name in given:
                raise ArgumentError(
                    f"{name} is given twice: as a column of {file}, and as {name}={given[name]}"
                )
            (fixed if variables[name].indexed else rows)[name] = column
    return GivenArguments(fixed, *_grid([rows, *ranges] if rows else ranges))


def symbol_name(owner: str, typed: str, variables: Mapping[str, Variable]) -> str:
    name = normalise_name(typed)
    for spelling in (name, name.removesuffix("_")):
        if spelling in variables:
            return spelling
    hint = suggestion(name, variables) or f" It has {', '.join(variables) or 'none'}."
    raise ArgumentError(f"{owner} has no symbol '{typed}'.{hint}")


def _assignments(owner: str, words: Sequence[str], variables: Mapping[str, Variable]) -> dict[str, str]:
    given: dict[str, str] = {}
    for position, word in enumerate(words):
        typed, equals, text = (part.strip() for part in word.partition("="))
        if not equals and position:
            whole = f"{words[position - 1]} {word}"
            raise ArgumentError(f"'{word}' is not NAME=VALUE. Quote a value that has a space: '{whole}'")
        if not (typed and text):
            hint = " To read a file, write --inputs FILE." if word.lower().endswith(".csv") else ""
            raise ArgumentError(f"'{word}' is not NAME=VALUE, with no spaces round the '='.{hint}")
        name = symbol_name(owner, typed, variables)
        if name in given:
            raise ArgumentError(f"{name} is given twice")
        given[name] = text
    return given


def _grid(axes: list[dict[str, Any]]) -> tuple[dict[str, NDArray[Any]], tuple[int, ...]]:
    for axis in axes:
        if len({len(column) for column in axis.values()}) > 1:
            lengths = ", ".join(f"{name} has {len(column)}" for name, column in axis.items())
            raise ArgumentError(f"lists pair up row by row, so they need the same length: {lengths}")
    shape = tuple(len(next(iter(axis.values()))) for axis in axes)
    check_sweep(math.prod(shape))
    positions = zip(axes, np.indices(shape), strict=True)
    return {
        name: np.asarray(column)[at.ravel()] for axis, at in positions for name, column in axis.items()
    }, shape
