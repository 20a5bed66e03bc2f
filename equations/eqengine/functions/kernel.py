"""The double-precision form of a function."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np

Routine = Callable[..., Any]


@dataclass(frozen=True)
class Kernel:
    """Routines for one function.

    Attributes
    ----------
    real
        For real arrays. It gives NaN where the value is not real.
    complex
        For complex arrays, on the principal branch; None if there is no such routine.
    scalar
        A faster routine for Python floats.
    slope
        A cheap bound on the derivative in the last argument, from the real value and arguments.
    special
        It works in double precision only, and does not raise the floating-point flags.
    """

    real: Routine
    complex: Routine | None = None
    scalar: Routine | None = None
    slope: Routine | None = None
    special: bool = False


def entire(routine: Routine, scalar: Routine | None = None, slope: Routine | None = None) -> Kernel:
    """A NumPy routine that serves real and complex arrays alike."""
    return Kernel(routine, routine, scalar, slope)


def unit_slope(*_: Any) -> float:
    return 1.0


def from_above(routine: Routine) -> Routine:
    """Adding zero turns -0.0 into 0.0, so that a point on the cut is taken from above, as mpmath does."""
    return lambda *args: routine(*args[:-1], args[-1] + 0.0)


def anticlockwise(routine: Routine, *, cut_is_real: bool) -> Routine:
    """For the inverse functions with two cuts, which mpmath approaches anticlockwise."""

    def principal(z: Any) -> Any:
        z = np.array(z)
        across, side = (z.imag, -z.real) if cut_is_real else (z.real, z.imag)
        np.copysign(across, side, out=across, where=across == 0)
        return routine(z)

    return principal
