"""The double-precision routines: each function's from its record, and the complex power."""

from functools import cache
from typing import Any

import numpy as np
from numpy.lib.introspect import opt_func_info

from eqengine.functions.kernel import Kernel
from eqengine.functions.table import COMPUTED
from eqengine.numeric.inputs import Array


def kernel(name: str, count: int) -> Kernel:
    """The routines for a call with so many arguments."""
    return COMPUTED[name, count].kernel


def power(base: Array, exponent: Array) -> Any:
    """The principal value of a complex power."""
    return np.power(base + 0j, exponent)


@cache
def has_vector_tangent() -> bool:
    """With AVX-512, NumPy takes a tangent ten times as fast as a sine or a cosine."""
    target = opt_func_info("^tan$", "float64").get("tan", {}).get("dd", {}).get("current", "")
    return target.startswith(("AVX512", "X86_V4"))
