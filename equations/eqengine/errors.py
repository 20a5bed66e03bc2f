"""Errors and warnings that are meant for a user."""

import difflib
from collections.abc import Iterable


class Error(Exception):
    """Base of every error that is meant for a user."""


class ParseError(Error, ValueError):
    """Text that is not a valid expression."""


class ExpressionError(Error, ValueError):
    """An expression that is well formed but cannot be used as asked."""


class ArgumentError(Error, TypeError, ValueError):
    """A missing, unknown or malformed argument."""


class UnitError(Error, ValueError):
    """An unknown unit, or one of the wrong dimension."""


class DomainError(Error, ValueError):
    """A formula has no value at the point asked for."""


class NoSolution(Error, ValueError):
    """An equation has no root for the values given."""


class EquationWarning(UserWarning):
    """Base of every warning that is meant for a user."""


class ValidityWarning(EquationWarning):
    """A formula was used outside a stated condition of validity."""


class DomainWarning(EquationWarning):
    """Some elements of an array call have no value, or no root, and are NaN."""


def suggestion(word: str, choices: Iterable[str]) -> str:
    """Return `` Did you mean 'x'?`` for the choice nearest to a mistyped word, or nothing."""
    known = list(choices)
    close = [choice for choice in known if choice.lower() == word.lower()]
    close = close or difflib.get_close_matches(word, known, n=1)
    return f" Did you mean '{close[0]}'?" if close else ""
