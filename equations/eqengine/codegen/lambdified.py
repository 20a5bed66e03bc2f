"""A formula through SymPy's ``lambdify``, kept from the ways in which that goes wrong unseen."""

import builtins
import dis
import inspect
from collections.abc import Callable, Iterator
from functools import partial, wraps
from types import CodeType
from typing import Any

import numpy as np
import sympy as sp

from eqengine.calling.arguments import python_name
from eqengine.codegen.explicit import Explicit
from eqengine.errors import ArgumentError, ExpressionError
from eqengine.expr import tree
from eqengine.expr.tree import Node
from eqengine.expr.variables import Variable
from eqengine.functions.record import Composite
from eqengine.functions.table import function
from eqengine.transforms.substitution import substitute
from eqengine.transforms.symbolic import Expr, symbol, to_sympy
from eqengine.transforms.templates import fill

_WRITTEN_OUT = ("acot", "acoth", "factorial", "factorial2")
"""Functions that some module has with another convention, or only for some arguments."""
_EXACT = ("mpmath", "sympy")
_LARGEST_WHOLE = 2**53
"""Derived: NumPy cannot take the root or the logarithm of a Python integer much past this."""


def lambdified(source: Explicit, modules: Any, **options: Any) -> Callable[..., Any]:
    listed = modules if isinstance(modules, list | tuple) else [modules]
    words = {getattr(module, "__name__", module) for module in listed if not isinstance(module, dict)}
    owner, where = (
        source.formula.name,
        f"lambdify with {'its default modules' if modules is None else repr(modules)[:60]}",
    )
    for node in tree.walk(*source.bodies):
        if (
            node.op in ("Sum", "Product")
            and any(map(tree.infinite_sign, node.args[1:]))
            and "sympy" not in words
        ):
            raise ExpressionError(f"{owner}: {where} cannot work out a {node.op} that has no end")

    def made(names: list[str]) -> Any:
        arguments, expression = _in_sympy(source, names, is_exact=not words.isdisjoint(_EXACT))
        try:
            return sp.lambdify(arguments, expression, modules, **options)
        except NotImplementedError as error:
            raise ExpressionError(f"{owner}: {where} fails: {str(error).splitlines()[0]}") from None
        except (NameError, ImportError) as error:
            raise ArgumentError(f"{owner}: {where} fails: {error}") from None

    # A parameter called e or gamma would hide the module's own, so first see which names the code needs.
    trial = made([f"argument_{place}" for place in range(len(source.parameters))])
    needed = set(_globals_of(trial.__code__))
    if lacking := sorted(needed - trial.__globals__.keys() - vars(builtins).keys()):
        raise ExpressionError(f"{owner}: {where} lacks {', '.join(lacking)}; try 'scipy' or 'mpmath'")
    names: list[str] = []
    for variable in source.parameters:
        name = python_name(variable.name)
        while name in needed or name in names or (name != variable.name and name in source.variables):
            name += "_"
        names.append(name)
    found: Callable[..., Any] = made(names)
    selects = "select" in needed and trial.__globals__["select"] is np.select
    return _in_numpy_arithmetic(found, source) if selects else found


def _in_numpy_arithmetic(bare: Callable[..., Any], source: Explicit) -> Callable[..., Any]:
    """NumPy works out every branch of a Piecewise, so a Python float would raise at a removable point."""
    counters = (n.args[n.op != "index" :] for n in tree.walk(*source.bodies) if n.op in ("Sum", "index"))
    counts = frozenset().union(*(arg.free for args in counters for arg in args))
    signature = inspect.signature(bare)

    @wraps(bare)
    def function(*args: Any, **named: Any) -> Any:
        given = zip(source.parameters, signature.bind(*args, **named).args, strict=True)
        with np.errstate(divide="ignore", invalid="ignore"):
            return bare(
                *(
                    np.asarray(x + 0.0)[()]
                    if isinstance(x, int | float | complex) and v.name not in counts
                    else x
                    for v, x in given
                )
            )

    return function


def _globals_of(code: CodeType) -> Iterator[str]:
    yield from (step.argval for step in dis.get_instructions(code) if step.opname == "LOAD_GLOBAL")
    for constant in code.co_consts:
        if isinstance(constant, CodeType):
            yield from _globals_of(constant)


def _with_own_variable(node: Node) -> Node:
    """The variable of a sum or an integral under a name that no parameter or function has."""
    if node.op not in tree.RANGED:
        return node
    dummy = f"{node.text}__{tree.size(node)}"
    return Node(node.op, dummy, [substitute(node.args[0], {node.text: tree.name(dummy)}), *node.args[1:]])


def _in_sympy(source: Explicit, names: list[str], *, is_exact: bool) -> tuple[list[Expr], Expr]:
    variables = source.variables
    hidden: list[Node] = []

    def plainer(node: Node) -> Node:
        if node.op == "index":
            shift = tree.number(-variables[node.text].first_index)
            return node.with_args(tree.add(index, shift) for index in node.args)
        record = function(node.text, len(node.args)) if node.op == "call" else None
        if isinstance(record, Composite) and node.text in _WRITTEN_OUT:
            return fill(record.means, record, node)
        if record and node.text.startswith(("bessel", "hankel")):
            # SymPy would turn J(n, -z) into (-z)^n/z^n J(n, z), which is NaN at zero.
            hidden.append(node.args[1])
            return node.with_args([node.args[0], tree.name(f"({len(hidden)})")])
        return node

    entries = [
        to_sympy(tree.rewrite(tree.rewrite(body, _with_own_variable), plainer), variables)
        for body in source.bodies
    ]
    for place, argument in reversed(list(enumerate(hidden, start=1))):
        shown = {symbol(Variable(f"({place})")): sp.UnevaluatedExpr(to_sympy(argument, variables))}
        entries = [entry.xreplace(shown) for entry in entries]
    arguments, renamed = [], {}
    for variable, name in zip(source.parameters, names, strict=True):
        is_array = variable.indexed or variable.value_shape
        arguments.append(
            sp.IndexedBase(name) if is_array else sp.Symbol(name, **symbol(variable).assumptions0)
        )
        for part, at in zip(variable.components, np.ndindex(variable.value_shape), strict=True):
            renamed[symbol(part)] = arguments[-1][at] if at else arguments[-1]
    if not is_exact:
        # SciPy has a ber of one argument, and would write its result into the second.
        for call in (call for entry in entries for call in entry.atoms(sp.Function)):
            if getattr(call, "is_from_record", False):
                raise ExpressionError(f"{source.formula.name}: SymPy lacks {call.func}, so lambdify does too")
        numbers = set().union(*(entry.atoms(sp.Rational) for entry in entries))
        renamed |= {r: sp.Float(r, 17) for r in numbers if max(abs(r.p), r.q) > _LARGEST_WHOLE}
    entries, shape = [entry.xreplace(renamed) for entry in entries], source.result.value_shape
    # mpmath's laguerre is the associated one.
    associated = partial(sp.assoc_laguerre, evaluate=False)
    entries = [entry.replace(sp.laguerre, lambda n, z: associated(n, 0, z)) for entry in entries]
    if len(shape) == 2:
        return arguments, sp.ImmutableMatrix(*shape, entries)
    return arguments, sp.ImmutableDenseNDimArray(entries) if shape else entries[0]
