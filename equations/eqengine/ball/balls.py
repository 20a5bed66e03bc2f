"""Complex balls: working precision, and the questions that can be asked of an inexact number."""

from typing import Any

from flint import acb, arb, ctx

from eqengine.functions.libraries import precision as precision

Ball = Any
"""A ``flint.acb``."""

UNDEFINED = acb(arb.nan(), arb.nan())


def epsilon(share: float = 1.0) -> Any:
    """Two to the power of minus this share of the working precision."""
    return arb(2) ** -int(ctx.prec * share)


def widened(value: Ball, error: Any) -> Ball:
    """A ball with an estimated error added to its radius. A real ball stays real."""
    margin = arb(0, abs(error).upper())
    return value + acb(margin, 0 if value.imag.is_zero() else margin)


def is_nonzero(value: Ball) -> bool:
    return bool(value.is_finite() and not value.contains(0))


def is_real(value: Ball) -> bool:
    return bool(value.imag.contains(0))


def sign_of(difference: Ball, scale: Any) -> int | None:
    """The sign of a real difference: 0 if it is only rounding on this scale, None if it cannot be told."""
    if not difference.is_finite() or not is_real(difference):
        return None
    if difference.real > 0:
        return 1
    if difference.real < 0:
        return -1
    return 0 if difference.rad() <= scale.upper() * epsilon(0.8) else None


def as_integer(value: Ball) -> int | None:
    """The integer that a ball equals, but for rounding."""
    if not value.is_finite() or not abs(value) < arb(2) ** 4096:
        return None
    nearest = (value.real.mid() + 0.5).floor().unique_fmpz()
    if nearest is None or sign_of(value - nearest, abs(value) + 1) != 0:
        return None
    return int(nearest)


def to_complex(value: Ball) -> complex:
    """The nearest double, with a part that may be zero given as zero."""
    if not value.is_finite():
        return complex("nan")
    return complex(*(0.0 if part.contains(0) else float(part.mid()) for part in (value.real, value.imag)))


def show(value: Ball, digits: int = 12) -> str:
    """The midpoint as text, at any magnitude."""
    if not value.is_finite():
        return "undefined"

    def part(x: Any) -> str:
        mantissa, mark, exponent = x.mid().str(digits, radius=False).partition("e")
        return str((mantissa.rstrip("0").rstrip(".") if "." in mantissa else mantissa) + mark + exponent)

    real = "0" if value.real.contains(0) else part(value.real)
    if is_real(value):
        return real
    return f"{real} {'+' if value.imag > 0 else '-'} {part(abs(value.imag))}j"
