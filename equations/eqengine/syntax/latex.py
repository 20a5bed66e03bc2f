"""Typeset a tree as LaTeX, in the author's order."""

import re
from collections.abc import Mapping
from itertools import pairwise
from typing import assert_never

from eqengine.expr import chains, matrices
from eqengine.expr.tree import ONE, RANGED, TRUE, Node, add, branches, number, walk
from eqengine.expr.variables import Variable
from eqengine.functions.table import CALLABLE, CONSTANTS, VECTOR_FUNCTIONS
from eqengine.syntax.text import ATOM, binding

GREEK = frozenset(
    """alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau upsilon phi
    chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega""".split()  # noqa: SIM905
)
_SIGNS = {"~=": r"\simeq", "!=": r"\neq", "<=": r"\leq", ">=": r"\geq"}
_BIG = {"Sum": r"\sum", "Product": r"\prod"}
_TALL = RANGED | {"inv", "Derivative", "Piecewise"}
_INFIX = frozenset({"dot", "cross"})


def name_to_latex(name: str) -> str:
    """``lambda_0`` is λ₀ and ``R_g`` is R with subscript g; longer words are set upright."""
    if found := re.fullmatch(r"(\w+)\[(.*)\]", name):
        return _subscripted(name_to_latex(found[1]), found[2].split(","))
    stem, *below = [part for part in name.split("_") if part]
    if not below and (found := re.fullmatch(r"([A-Za-z]+)(\d+)", stem)):
        stem, below = found[1], [found[2]]
    return _word(stem, 1) + (f"_{{{','.join(_word(part, 2) for part in below)}}}" if below else "")


def _subscripted(matrix: str, indices: list[str]) -> str:
    """An entry of a matrix. Indices of one character need no comma between them."""
    joint = "" if all(len(index) == 1 for index in indices) else ","
    base = f"{{{matrix}}}" if "_" in matrix or "^" in matrix else matrix
    return f"{base}_{{{joint.join(indices)}}}"


def _word(word: str, longest_italic: int) -> str:
    if word in ("eps", "epsilon"):
        return r"\varepsilon"
    if word in GREEK:
        return "\\" + word
    return word if len(word) <= longest_italic or word.isdigit() else rf"\mathrm{{{word}}}"


def to_latex(node: Node, variables: Mapping[str, Variable] | None = None) -> str:
    return _Printer(variables or {}).show(node)


def _bracket(latex: str) -> str:
    return rf"\left({latex}\right)"


def _group(latex: str) -> str:
    """Brackets that only group. Round ones nested in them make them square, as a printer would."""
    return rf"\left[{latex}\right]" if r"\left(" in latex else _bracket(latex)


def _is_operator(node: Node) -> bool:
    """Whether the node's notation would swallow a factor written after it."""
    vector = node.op == "call" and node.text in VECTOR_FUNCTIONS and node.text != "vector"
    return vector or node.op in _BIG


def _is_slight(node: Node) -> bool:
    """Whether it is one fraction, with nothing tall above or below the line."""
    if node.op != "mul" or node.args[-1].op != "inv":
        return False
    parts = [factor.args[0] if factor.op == "inv" else factor for factor in node.args]
    stepped = any(a.op == "inv" and b.op != "inv" for a, b in pairwise(node.args))
    return not stepped and not any(part.op in _TALL for part in walk(*parts))


class _Printer:
    """Where it is ``cramped``, in an exponent or within a fraction, a slight fraction takes a solidus."""

    def __init__(self, variables: Mapping[str, Variable], *, cramped: bool = False) -> None:
        self.variables, self.cramped = variables, cramped
        self.small: _Printer = self if cramped else _Printer(variables, cramped=True)

    def symbol(self, name: str) -> str:
        variable = self.variables.get(name)
        if variable and variable.latex:
            return variable.latex
        plain = name_to_latex(name)
        return rf"\mathbf{{{plain}}}" if variable and variable.value_shape else plain

    def show(self, node: Node) -> str:
        op, text, args = node.op, node.text, node.args
        match op:
            case "lhs" | "rhs" | "residual":
                label = text.replace("_", " ")
                return rf"\operatorname{{{op}}}(\text{{{label}}})"
            case "Sum" | "Product" | "Integral":
                return self.ranged(node)
            case "number":
                digits, _, exponent = text.lower().partition("e")
                front = "" if digits == "1" else rf"{digits} \times "
                return f"{front}10^{{{int(exponent)}}}" if exponent else digits
            case "name":
                return self.symbol(text)
            case "constant":
                return CONSTANTS[text]
            case "add":
                terms = [self.show(term) for term in args[:1]]
                terms += [self.show(t) if t.op == "neg" else f"+ {self.term(t)}" for t in args[1:]]
                return " ".join(terms)
            case "neg":
                return f"- {self.term(args[0])}"
            case "mul" if self.cramped and _is_slight(node):
                top = self.row([f for f in args if f.op != "inv"] or [ONE], alone=False)
                bottom = [f.args[0] for f in args if f.op == "inv"]
                return f"{top}/{self.divisor(bottom)}"
            case "mul" | "inv":
                return self.product(args if op == "mul" else (node,))
            case "pow":
                return self.power(*args)
            case "call":
                return self.call(node)
            case "apply":
                return self.symbol(text) + _bracket(self.listed(args))
            case "index":
                return f"{{{self.symbol(text)}}}_{{{self.listed(args)}}}"
            case "Derivative":
                return self.derivative(node)
            case "Subs":
                return rf"\left. {self.term(args[0])} \right|_{{{self.symbol(text)} = {self.show(args[1])}}}"
            case "Piecewise":
                rows = (
                    self.show(value) + " & " + (r"\text{otherwise}" if when is TRUE else self.show(when))
                    for value, when in branches(node)
                )
                return r"\begin{cases} " + r" \\ ".join(rows) + r" \end{cases}"
            case "relation":
                return f"{self.show(args[0])} {_SIGNS.get(text, text)} {self.show(args[1])}"
            case "and" if chains.is_chain(node):
                links = (
                    f" {_SIGNS.get(link.text, link.text)} {self.show(link.args[1])}" for link in args[1:]
                )
                return self.show(args[0]) + "".join(links)
            case "and" | "or":
                parts = (self.show(arg) if arg.op == "relation" else _bracket(self.show(arg)) for arg in args)
                return rf" \text{{ {op} }} ".join(parts)
            case _:
                assert_never(op)

    def listed(self, args: tuple[Node, ...]) -> str:
        return ", ".join(map(self.show, args))

    def term(self, node: Node) -> str:
        return _group(self.show(node)) if node.op in ("add", "neg") else self.show(node)

    def tight(self, node: Node) -> str:
        plain = binding(node) == ATOM and not _is_operator(node) and node.op not in ("Integral", "Derivative")
        plain = plain and not (node.op == "number" and "e" in node.text.lower())
        return self.show(node) if plain else _group(self.show(node))

    def product(self, factors: tuple[Node, ...]) -> str:
        """``a*b/c*d`` is ab over c, then d. Brackets, as in ``a*(b/c)``, keep a factor in front."""
        groups: list[tuple[list[Node], list[Node]]] = [([], [])]
        for factor in factors:
            if factor.op == "inv":
                groups[-1][1].append(factor.args[0])
            elif groups[-1][1]:
                groups.append(([factor], []))
            else:
                groups[-1][0].append(factor)
        pieces = []
        for position, (top, bottom) in enumerate(groups):
            if bottom:
                pieces.append(rf"\frac{{{self.small.whole(top or [ONE])}}}{{{self.small.whole(bottom)}}}")
            else:
                pieces.append(self.row(top, alone=position == 0))
        return _juxtapose(pieces)

    def divisor(self, factors: list[Node]) -> str:
        if len(factors) > 1:
            return _group(self.row(factors, alone=True))
        return self.show(factors[0]) if factors[0].op == "pow" else self.tight(factors[0])

    def whole(self, factors: list[Node]) -> str:
        return self.show(factors[0]) if len(factors) == 1 else self.row(factors, alone=True)

    def row(self, factors: list[Node], *, alone: bool) -> str:
        pieces = []
        for position, factor in enumerate(factors, start=1):
            infix = factor.op == "call" and factor.text in _INFIX and not (alone and len(factors) == 1)
            exposed = (_is_operator(factor) and position < len(factors)) or (
                self.cramped and _is_slight(factor)
            )
            pieces.append(_group(self.show(factor)) if infix or exposed else self.term(factor))
        return _juxtapose(pieces)

    def power(self, base: Node, exponent: Node) -> str:
        raised = self.small.show(exponent)
        record = CALLABLE.get(base.text, {}).get(len(base.args)) if base.op == "call" else None
        place = record.latex.power if record else "after"
        if place == "on name" and exponent.op == "number":
            return rf"\{base.text}^{{{raised}}}" + _bracket(self.show(base.args[0]))
        shown = self.tight(base)
        if place != "after":
            shown = _group(shown)
        return f"{{{shown}}}^{{{raised}}}" if "^" in shown or shown.endswith("'") else f"{shown}^{{{raised}}}"

    def call(self, node: Node) -> str:
        function, args = node.text, node.args
        if function in matrices.CALLS and function != "eye":
            return self.matrix_call(node)
        if function in ("conjugate", "factorial"):
            return f"{{{self.tight(args[0])}}}" + ("^{*}" if function == "conjugate" else "!")
        show = self.tight if function in VECTOR_FUNCTIONS and function != "vector" else self.show
        template = CALLABLE[function][len(args)].latex.template
        return re.sub(
            r"#(\*|\d+)", lambda m: self.listed(args) if m[1] == "*" else show(args[int(m[1])]), template
        )

    def matrix_call(self, node: Node) -> str:
        first = node.args[0]
        if matrices.is_matrix(node):
            rows = (" & ".join(map(self.show, row)) for row in matrices.rows(node))
            return r"\begin{pmatrix} " + r" \\ ".join(rows) + r" \end{pmatrix}"
        if matrices.is_entry(node):
            variable = self.variables.get(first.text) if first.op == "name" else None
            plain = name_to_latex(first.text) if variable and not variable.latex else self.tight(first)
            return _subscripted(plain, [self.small.show(index) for index in node.args[1:]])
        is_raised = first.op == "call" and first.text in ("transpose", "adjoint", "inverse", "conjugate")
        if node.text in ("det", "trace"):
            shown = self.show(first) if matrices.is_matrix(first) else _bracket(self.show(first))
        else:
            shown = _group(self.show(first)) if is_raised else self.tight(first)
        return CALLABLE[node.text][1].latex.template.replace("#0", shown)

    def ranged(self, node: Node) -> str:
        body, low, high = (
            self.term(node.args[0]),
            self.small.show(node.args[1]),
            self.small.show(node.args[2]),
        )
        variable = self.symbol(node.text)
        if node.op == "Integral":
            return rf"\int_{{{low}}}^{{{high}}} {body} \, \mathrm{{d}}{variable}"
        return f"{_BIG[node.op]}_{{{variable} = {low}}}^{{{high}}} {body}"

    def derivative(self, node: Node) -> str:
        orders: dict[str, list[Node]] = {}
        while node.op == "Derivative":
            orders.setdefault(node.text, []).append(node.args[1] if len(node.args) == 2 else ONE)
            node = node.args[0]
        field = self.variables.get(node.text)
        partial = len(orders) > 1 or len(field.of if field else ()) > 1
        d = r"\partial " if partial else r"\mathrm{d}"

        def raised(base: str, parts: list[Node]) -> str:
            order = add(*(part for part in parts if part is not ONE), number(parts.count(ONE)))
            return base if order is ONE else f"{{{base}}}^{{{self.small.show(order)}}}"

        top = raised(d, [part for parts in orders.values() for part in parts])
        bottom = r" \, ".join(d + raised(self.symbol(name), order) for name, order in orders.items())
        if node.op in ("name", "apply", "index"):
            return rf"\frac{{{top} {self.show(node)}}}{{{bottom}}}"
        return rf"\frac{{{top}}}{{{bottom}}}" + _bracket(self.show(node))


def _juxtapose(pieces: list[str]) -> str:
    """Join factors, with a dot where two numbers would otherwise run together."""
    joined = pieces[0]
    for piece in pieces[1:]:
        mixed = joined[-1].isdigit() and re.match(r"\\frac\{[\d.]+\}\{[\d.]", piece)
        numeric = mixed or re.match(r"\{*[\d.]", piece)
        joined += (r" \cdot " if numeric else " ") + piece
    return joined
