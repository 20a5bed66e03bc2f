"""The primitive functions on balls, and where each is analytic."""

from flint import acb, ctx

from eqengine.ball.balls import UNDEFINED, Ball, as_integer
from eqengine.functions.record import Cut, Primitive


def off_negative_axis(z: Ball) -> bool:
    return bool(z.real > 0 or not z.imag.contains(0))


def cuts_at(record: Primitive, args: list[Ball]) -> list[Cut]:
    """The cuts that a function has at these orders."""
    return [
        cut
        for cut in record.cuts
        if not cut.unless_whole
        or not cut.closes_at(as_integer(args[record.parameters.index(cut.unless_whole)]))
    ]


def avoids(cut: Cut, place: Ball) -> bool:
    """Whether a function is analytic on a ball where the cut's template has the value ``place``."""
    return off_negative_axis(place) or (cut.is_averaged and bool(place.real < 0))


def apply(record: Primitive, args: list[Ball], *, analytic: bool) -> Ball:
    """A function's principal value. With ``analytic``, the caller has seen that the balls avoid its cuts."""
    snaps = not analytic and bool(record.cuts) and bool(cuts_at(record, args))
    taken = []
    for parameter, z in zip(record.parameters, args, strict=True):
        whole = as_integer(z) if parameter in record.orders or record.continuity == "piecewise" else None
        if whole is not None:
            z = acb(whole)
        elif snaps and z.imag.contains(0):
            z = _onto_real_axis(z)
        taken.append(z)
    return record.ball(*taken)


def _onto_real_axis(z: Ball) -> Ball:
    """Drop an imaginary part that is only rounding, which would otherwise straddle a branch cut."""
    return acb(z.real) if z.imag.rad() <= abs(z).upper() * 2.0 ** -min(ctx.prec * 0.8, 1000) else z


def power(base: Ball, exponent: Ball, *, analytic: bool) -> Ball:
    whole = as_integer(exponent) if not analytic or exponent.is_exact() else None
    if whole is not None:
        return base**whole
    if analytic and not off_negative_axis(base):
        return UNDEFINED
    if base.contains(0) and exponent.real > 0 and not base.is_zero():
        bound = (acb(abs(base).upper()) ** exponent.real * (4 * abs(exponent.imag)).exp()).abs_upper()
        return acb(bound.union(-bound), bound.union(-bound))
    return (_onto_real_axis(base) if base.imag.contains(0) and not analytic else base) ** exponent
