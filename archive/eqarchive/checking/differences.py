"""Find the parts in which a source reading and its correction differ."""

import re
from collections.abc import Hashable, Sequence
from difflib import SequenceMatcher
from itertools import groupby

Pieces = list[tuple[str, bool]]
"""A text in order, each piece with whether it differs."""


def differing(first: Sequence[Hashable], second: Sequence[Hashable]) -> tuple[list[bool], list[bool]]:
    """For each token of each, whether it has no match in the other.

    What they share at either end is matched first. `SequenceMatcher` starts from the longest run, and in a
    formula whose terms are alike would pair one term with another.
    """
    start = _shared(first, second)
    end = _shared(first[start:][::-1], second[start:][::-1])
    middles = [tokens[start : len(tokens) - end] for tokens in (first, second)]
    flags = [[True] * len(middle) for middle in middles]
    for *places, size in SequenceMatcher(None, middles[0], middles[1], autojunk=False).get_matching_blocks():
        for own, place in zip(flags, places, strict=True):
            own[place : place + size] = [False] * size
    one, other = ([False] * start + own + [False] * end for own in flags)
    return _slid(first, one), _slid(second, other)


def _slid(tokens: Sequence[Hashable], flags: list[bool]) -> list[bool]:
    """Move each run as far right as it matches equally well, so that it ends with its own brackets."""
    start = 0
    for place in range(1, len(tokens)):
        if not flags[place - 1]:
            start = place
        elif not flags[place] and tokens[start] == tokens[place]:
            flags[start], flags[place] = False, True
            start += 1
    return flags


def _shared(first: Sequence[Hashable], second: Sequence[Hashable]) -> int:
    unlike = (place for place, (a, b) in enumerate(zip(first, second, strict=False)) if a != b)
    return next(unlike, min(len(first), len(second)))


def differing_text(first: str, second: str) -> tuple[Pieces, Pieces]:
    """Names and numbers are compared whole."""
    tokens = [re.findall(r"[\w.]+|\s+|.", text) for text in (first, second)]
    one, other = (
        [
            ("".join(token for token, _ in run), differs)
            for differs, run in groupby(zip(own, flags, strict=True), key=lambda pair: pair[1])
        ]
        for own, flags in zip(tokens, differing(tokens[0], tokens[1]), strict=True)
    )
    return one, other
