"""Functions in terms of simpler ones, for arguments at which they are hard to enclose directly.

They only save time and width: a function that is not here is enclosed by Arb.
"""

from functools import lru_cache

from eqengine.expr import tree
from eqengine.expr.tree import Node
from eqengine.syntax import parse
from eqengine.transforms.substitution import substitute

_EVERYWHERE = {
    "sinh": "(exp(a) - exp(-a))/2",
    "cosh": "(exp(a) + exp(-a))/2",
    "tanh": "1 - 2/(exp(2*a) + 1)",
    "coth": "1 + 2/(exp(2*a) - 1)",
    "tan": "-j*tanh(j*a)",
    "cot": "j*coth(j*a)",
    "sinc": "sin(a)/a",
}
_BEYOND_THE_DOMAIN = {
    "asin": "Piecewise((-j*log(j*a + sqrt(1 - a^2)), a >= 0), (j*log(sqrt(1 - a^2) - j*a), True))",
    "acos": "pi/2 - asin(a)",
    "acosh": "log(a + sqrt(a + 1)*sqrt(a - 1))",
    "atanh": "(log(1 + a) - log(1 - a))/2",
}
_UP_THE_IMAGINARY_AXIS = {
    "besselj": "j^n*besseli(n, a)",
    "besseli": "j^n*besselj(n, a)",
    "bessely": "j^(n + 1)*besseli(n, a) - 2/pi*besselk(n, a)/j^n",
    "besselk": "pi/2*(-j)^(n + 1)*(besselj(n, a) - j*bessely(n, a))",
}
"""At j*a, for a real order n and a positive a."""


@lru_cache(maxsize=4096)
def on_imaginary_axis(call: Node) -> tuple[Node, Node] | None:
    """Forms of a call for an argument on the upper half of that axis, and on the lower."""
    if (text := _UP_THE_IMAGINARY_AXIS.get(call.text)) is None:
        return None
    form, height = parse(text, undeclared=True), tree.call("im", call.args[1])
    upper, lower = (substitute(form, {"n": call.args[0], "a": a}) for a in (height, tree.neg(height)))
    return upper, tree.call("conjugate", lower)


@lru_cache(maxsize=4096)
def identity(call: Node) -> tuple[Node | None, bool]:
    """Another form of a call, if there is one, and whether it is for real arguments only."""
    text = _EVERYWHERE.get(call.text) or _BEYOND_THE_DOMAIN.get(call.text)
    if text is None:
        return None, False
    return substitute(parse(text, undeclared=True), {"a": call.args[0]}), call.text in _BEYOND_THE_DOMAIN


@lru_cache(maxsize=4096)
def reflected(reciprocal: Node) -> Node | None:
    """For 1/gamma, a form that is finite at its zeros."""
    (divisor,) = reciprocal.args
    if divisor.op != "call" or divisor.text != "gamma":
        return None
    return substitute(parse("gamma(1 - a)*sin(pi*a)/pi", undeclared=True), {"a": divisor.args[0]})
