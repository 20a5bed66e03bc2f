"""The allow-list: every function and constant that an expression may name, gathered from the families."""

from eqengine.functions import (
    airy,
    bessel,
    bessel_kin,
    circular,
    constants,
    elliptic,
    exponential,
    gamma,
    hyperbolic,
    hypergeometric,
    integrals,
    lambert,
    matrices,
    nonanalytic,
    polynomials,
    vectors,
    zeta,
)
from eqengine.functions.record import Computed, Function, Primitive, Signed, Written

MAX_ARGUMENTS = 100

_FAMILIES = (
    circular, hyperbolic, exponential, nonanalytic, gamma, zeta, integrals, lambert, elliptic, bessel,
    bessel_kin, airy, polynomials, hypergeometric, vectors, matrices,
)  # fmt: skip
RECORDS: tuple[Signed, ...] = tuple(record for family in _FAMILIES for record in family.RECORDS)


def _by_arity(records: list[Written]) -> dict[str, dict[int, Written]]:
    table: dict[str, dict[int, Written]] = {}
    for record in records:
        least = len(record.parameters)
        counts = range(least, (MAX_ARGUMENTS if record.is_variadic else least) + 1)
        table.setdefault(record.name, {}).update(dict.fromkeys(counts, record))
    return table


CALLABLE = _by_arity([record for record in RECORDS if isinstance(record, Written)])
"""For each name, its record for each number of arguments."""
FUNCTIONS = {record.signature: record for record in RECORDS if isinstance(record, Function)}
"""The functions of numbers, by signature."""
LISTED = frozenset(r.signature.partition("(")[0] for r in RECORDS) - {record.name for record in RECORDS}
"""The functions whose first arguments are lists."""
VECTOR_FUNCTIONS = frozenset(record.name for record in vectors.RECORDS)
COMPUTED = {(r.name, len(r.parameters)): r for r in RECORDS if isinstance(r, Computed)}
"""What a lowered tree may call, by name and number of arguments."""


def function(name: str, count: int) -> Function | None:
    """The record of a call with so many arguments, or None if it is not of a function of numbers."""
    record = CALLABLE.get(name, {}).get(count)
    return record if isinstance(record, Function) else None


def primitive_function(name: str, count: int) -> Primitive:
    """The record of a call in a tree that `transforms.calculus.primitive` has made."""
    record = COMPUTED[name, count]
    if not isinstance(record, Primitive):
        raise KeyError(f"{name} is not a primitive function")
    return record


ALIASES = {
    "ln": "log",
    "abs": "Abs",
    "conj": "conjugate",
    "Re": "re",
    "Im": "im",
    "min": "Min",
    "max": "Max",
    "mod": "Mod",
    "ceil": "ceiling",
    "sgn": "sign",
    "cosec": "csc",
    "arctan2": "atan2",
    **{f"arc{name}": f"a{name}" for name in CALLABLE if f"a{name}" in CALLABLE},
}

CONSTANTS = {name: constant.latex for name, constant in constants.RECORDS.items()}
"""The name of each constant, and its LaTeX."""

COORDINATES = ("x", "y", "z")
"""The symbols in which ``grad``, ``div``, ``curl`` and ``laplacian`` differentiate."""
