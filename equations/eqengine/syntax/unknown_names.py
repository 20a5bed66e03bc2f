"""What to say of a name that is neither declared nor built in."""

from collections.abc import Iterable, Mapping

from eqengine.errors import suggestion
from eqengine.expr.variables import Variable
from eqengine.functions.table import ALIASES, CALLABLE, CONSTANTS, FUNCTIONS, LISTED

_HINTS = dict.fromkeys("Ii", " Write j for √−1.") | dict.fromkeys("Ee", " Write exp(x) for a power of e.")
_DECLARE = " Add it under 'symbols'."
_ELSEWHERE = {
    **{f"{kind}v": f"bessel{kind}(nu, z)" for kind in "jyik"},
    **{f"{kind}{order}": f"bessel{kind}({order}, z)" for kind in "jyik" for order in "01"},
    "spherical_jn": "jn(n, z)",
    "spherical_yn": "yn(n, z)",
    "ellipk": "elliptic_k(m)",
    "ellipe": "elliptic_e(m)",
    "digamma": "polygamma(0, z)",
    "trigamma": "polygamma(1, z)",
    "gammaln": "loggamma(z)",
    "E1": "expint(1, z)",
    "hyp0f1": "hyper((), (b,), z)",
    "hyp1f1": "hyper((a,), (b,), z)",
    "hyp2f1": "hyper((a, b), (c,), z)",
    "RisingFactorial": "rf(x, k)",
    "struve": "struveh(nu, z)",
}
"""The names that SciPy, mpmath or SymPy give to functions that are here under others."""
_LACKING = frozenset(
    {"struvel", "erfcx", "erf2", "Li", "li", "ff", "expj", "sinpi", "cospi", "log1p", "expm1"}
)
"""Real functions of those libraries that are a letter away from one of ours, and are not slips for it."""
_SHORTEST_SLIP = 4
"""Tuned: any shorter word is one letter from some function, so being so is no sign of a slip."""
_LONGEST_FACTOR = 2
"""A name with a stem of at most this many letters is likelier a symbol than a function. Tuned."""


def unknown_symbol(name: str, declared: Mapping[str, Variable]) -> str:
    if name in CALLABLE or name in ALIASES:
        return f"'{name}' is not a declared symbol. Declare it, or call the function as {name}(x)."
    if name[0] == "j" and name[1:].isdigit():
        return f"'{name[:100]}' is not a declared symbol. For an imaginary number, write j*{name[1:100]}."
    hint = _HINTS.get(name) or _as_product(name, declared) or suggestion(name[:100], declared)
    return f"'{name[:100]}' is not a declared symbol.{hint or _DECLARE}"


def _as_product(name: str, declared: Mapping[str, Variable]) -> str:
    """Advice for two names run together, as in a pasted ωt."""
    for cut in range(1, min(len(name), 64)):
        if all(part in declared or part in CONSTANTS for part in (name[:cut], name[cut:])):
            return f" For a product, write {name[:cut]}*{name[cut:]}."
    return ""


def unknown_function(name: str, forms: Iterable[str]) -> str:
    opening = f"'{name[:100]}' is not a known function."
    if name in _ELSEWHERE:
        return f"{opening} Write {_ELSEWHERE[name]}."
    with_lists = {r.name for r in FUNCTIONS.values() if r.signature.partition("(")[0] in LISTED}
    known = [*(word for word in CALLABLE if word not in with_lists), *LISTED, *ALIASES, *forms]
    if name not in _LACKING:
        close = [word for word in known if word.lower() == name.lower()]
        close = close or [word for word in known if _is_slip(name.lower(), word.lower())]
        if close:
            return f"{opening} Did you mean {' or '.join(map(repr, close[:4]))}?"
    product = f"For a product, write {name[:100]}*(...)."
    if len(name.partition("_")[0]) <= _LONGEST_FACTOR:
        return f"{opening} {product}"
    return (
        f"{opening} The language lacks it. Declare it as a symbol with 'of: [x]', or keep the equation "
        f"as LaTeX with 'status: inexpressible'. {product}"
    )


def _is_slip(typed: str, word: str) -> bool:
    """Whether one letter is added, dropped or changed, or two neighbours are exchanged."""
    start = next((k for k, (a, b) in enumerate(zip(typed + "$", word + "^", strict=False)) if a != b))
    a, b = typed[start:], word[start:]
    if a[:2] == b[1::-1] and a[2:] == b[2:]:
        return True
    return max(len(typed), len(word)) >= _SHORTEST_SLIP and (a[1:] == b[1:] or a[1:] == b or a == b[1:])
