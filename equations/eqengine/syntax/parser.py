"""A recursive-descent parser over an allow-list. Nothing here runs Python or calls SymPy."""

from collections.abc import Iterable, Mapping
from itertools import pairwise
from typing import Literal

from eqengine.errors import ParseError
from eqengine.expr import chains, matrices, tree
from eqengine.expr.tree import OPS, RANGED, Node, Op
from eqengine.expr.variables import Variable
from eqengine.functions.constants import YIELDING
from eqengine.functions.hypergeometric import MAX_PARAMETERS
from eqengine.functions.record import listed_name
from eqengine.functions.table import ALIASES, CALLABLE, CONSTANTS, LISTED
from eqengine.syntax.size_limits import MAX_DERIVATIVE_ORDER, check_size
from eqengine.syntax.tokens import Cursor, normalise
from eqengine.syntax.unknown_names import unknown_function, unknown_symbol

MAX_NESTING = 40

_COMPARISONS = ("=", "~=", "!=", "<", "<=", ">", ">=")
_RELATION_CALLS = {"Eq": "=", "Ne": "!=", "Lt": "<", "Le": "<=", "Gt": ">", "Ge": ">="}
_FORMS = (
    *sorted(RANGED), *_RELATION_CALLS, "Derivative", "Subs", "Piecewise", "Matrix", "And", "Or", "Rational",
)  # fmt: skip
_BRACKETS = {"(": ")", "[": "]"}

Expect = Literal["value", "relation", "condition", "any"]


def parse(
    text: str,
    variables: Mapping[str, Variable] | None = None,
    *,
    expect: Expect = "any",
    undeclared: bool = False,
) -> Node:
    """Parse an expression, a relation or a condition.

    Parameters
    ----------
    variables
        The declared symbols. They win over built-in names.
    expect
        What the text must be. A relation has two sides, or is a chain such as ``a = b ~= c``.
    undeclared
        Accept names that are not declared.
    """
    variables = variables or {}
    node = _Parser(normalise(text), variables).whole()
    check_size(node)
    if expect == "relation" and node.op != "relation" and not chains.is_chain(node):
        raise ParseError("a relation needs two sides and one '=' (or <, <=, >, >=) between them")
    if expect == "condition" and not tree.is_condition(node):
        raise ParseError("a condition needs a comparison, such as x > 0")
    if expect == "value" and tree.is_condition(node):
        raise ParseError("expected an expression, but found a relation")
    if not undeclared and not all(name in variables for name in node.free):
        unknown = [name for name in tree.free_in_order(node) if name not in variables]
        raise ParseError(" ".join(unknown_symbol(name, variables) for name in unknown[:5]))
    return node


class _Parser(Cursor):
    def __init__(self, text: str, variables: Mapping[str, Variable]) -> None:
        super().__init__(text)
        self.variables, self.depth = variables, 0

    def whole(self) -> Node:
        node = self.either()
        if self.token.kind != "end":
            self.unexpected("the end")
        return node

    def either(self) -> Node:
        parts = [self.both()]
        while self.take("|", "or"):
            parts.append(self.both())
        return _logic("or", parts)

    def both(self) -> Node:
        parts = [self.comparison()]
        while self.take("&", "and"):
            parts.append(self.comparison())
        return _logic("and", parts)

    def comparison(self) -> Node:
        sides, signs = [self.sum()], []
        while sign := self.take(*_COMPARISONS):
            signs.append(sign)
            sides.append(self.sum())
        if not signs:
            return sides[0]
        pairs = zip(signs, pairwise(sides), strict=True)
        return _logic("and", [_values("relation", sign, pair) for sign, pair in pairs])

    def sum(self) -> Node:
        terms = [self.term(self.take("+", "-"))]
        while sign := self.take("+", "-"):
            terms.append(self.term(sign))
        return _values("add", "", terms) if len(terms) > 1 else terms[0]

    def term(self, sign: str) -> Node:
        factors = [self.factor()]
        while operator := self.take("*", "/"):
            factor = self.factor()
            factors.append(_values("inv", "", [factor]) if operator == "/" else factor)
        product = _values("mul", "", factors) if len(factors) > 1 else factors[0]
        return _values("neg", "", [product]) if sign == "-" else product

    def factor(self) -> Node:
        if self.depth > MAX_NESTING:
            raise ParseError(f"the expression is nested past the limit of {MAX_NESTING} levels")
        self.depth += 1
        if sign := self.take("+", "-"):
            node = _values("neg", "", [self.factor()]) if sign == "-" else self.factor()
        else:
            node = self.atom()
            if self.token.text == "[" and self.may_be_matrix(node):
                node = self.entry(node)
            if self.take("^"):
                node = _values("pow", "", [node, self.factor()])
                self.refuse_raised_function(node.args[0])
        self.depth -= 1
        return node

    def refuse_raised_function(self, base: Node) -> None:
        is_function = base.op == "name" and base.text in CALLABLE and base.text not in self.variables
        if is_function and self.at_value():
            raise ParseError(
                f"a power follows the argument, as in {base.text}(x)^2; the inverse of sin is asin"
            )

    def atom(self) -> Node:
        token = self.token
        if bracket := self.take(*_BRACKETS):
            node = self.either()
            self.need(_BRACKETS[bracket])
            return node
        if token.kind not in ("number", "name", "reference"):
            self.unexpected("a number, a name or '('")
        self.at += 1
        if token.kind == "number":
            return Node("number", token.text)
        if token.kind == "reference":
            side, _, equation = token.text[:-1].partition("(")
            return Node(OPS[side], equation.strip())
        if token.text in self.variables:
            return self.symbol(self.variables[token.text])
        if self.take("("):
            return self.call(ALIASES.get(token.text, token.text))
        is_function = token.text in CALLABLE or token.text in ALIASES
        if is_function and (self.at_value() or self.token.text == "["):
            raise ParseError(f"a function needs round brackets: write {token.text}(...)")
        if self.token.text == "[":
            raise ParseError(f"'{token.text}' takes no index; declare it with 'indexed: true'")
        return Node("constant" if token.text in CONSTANTS else "name", token.text)

    def symbol(self, variable: Variable) -> Node:
        name = variable.name
        if variable.indexed:
            if not self.take("["):
                raise ParseError(f"'{name}' is indexed: write {name}[r]")
            return _values("index", name, self.arguments("]"))
        if self.token.text == "[" and not variable.shape:
            raise ParseError(f"'{name}' takes no index; declare it with 'indexed: true', or with a 'shape'")
        if not self.take("("):
            return tree.name(name)
        if not variable.of:
            raise ParseError(
                f"'{name}' is a declared symbol, not a function: write {name}*(...) for a product, "
                "or declare what it depends on, as 'of: [x]'"
            )
        args = self.arguments()
        if len(args) != len(variable.of):
            raise ParseError(f"'{name}' is a function of {', '.join(variable.of)}")
        return _values("apply", name, args)

    def arguments(self, close: str = ")") -> list[Node]:
        args = [self.either()]
        while self.take(","):
            args.append(self.either())
        self.need(close)
        return args

    def variable(self) -> str:
        word = self.token.text
        if self.token.kind != "name":
            self.unexpected("the name of a variable")
        if word in CONSTANTS and word not in self.variables and word not in YIELDING:
            raise ParseError(f"'{word}' is a built-in constant; declare it, or choose another variable")
        self.at += 1
        return word

    def call(self, function: str) -> Node:
        if function in _FORMS:
            return self.form(function)
        if function in LISTED:
            return self.call_with_lists(function)
        if function not in CALLABLE:
            raise ParseError(unknown_function(function, _FORMS))
        start, args = self.at, self.arguments()
        if function == "log" and len(args) == 2 and args[0].op == args[1].op == "number":
            whole, comma, part = self.tokens[start : start + 3]
            if comma.text == "," and part.start == comma.start + 1:
                raise ParseError(
                    f"log({whole.text},{part.text}) is ambiguous: write a decimal with a point, "
                    "or put a space before a base"
                )
        counts = sorted(CALLABLE[function])
        if len(args) not in counts:
            hint = " A decimal needs a point, not a comma." if len(args) > counts[-1] else ""
            wanted = " or ".join(map(str, counts)) if len(counts) < 4 else f"{counts[0]} to {counts[-1]}"
            raise ParseError(
                f"{function} takes {wanted} argument{'s' * (counts[-1] > 1)}, not {len(args)}.{hint}"
            )
        return _values("call", function, args)

    def call_with_lists(self, function: str) -> Node:
        lists: list[list[Node]] = []
        for _ in range(2):
            if not (bracket := self.take(*_BRACKETS)):
                raise ParseError(f"{function} takes two lists and a value: write {function}((a, b), (c,), z)")
            lists.append([])
            while not self.take(_BRACKETS[bracket]):
                lists[-1].append(self.either())
                if self.token.text != _BRACKETS[bracket]:
                    self.need(",")
            self.need(",")
        name, args = listed_name(function, list(map(len, lists))), [*lists[0], *lists[1], self.either()]
        self.need(")")
        if name not in CALLABLE:
            raise ParseError(f"a list of {function} is past the limit of {MAX_PARAMETERS} parameters")
        return _values("call", name, args)

    def form(self, op: str) -> Node:
        if op in ("And", "Or"):
            return _logic(OPS[op.lower()], self.arguments())
        if op in _RELATION_CALLS or op == "Rational":
            if len(sides := self.arguments()) != 2:
                raise ParseError(f"{op} takes 2 arguments")
            if op == "Rational":
                return _values("mul", "", [sides[0], _values("inv", "", sides[1:])])
            return _values("relation", _RELATION_CALLS[op], sides)
        if op == "Piecewise":
            return self.piecewise()
        if op == "Matrix":
            return self.matrix()
        node = self.either()
        self.need(",")
        for _ in range(MAX_DERIVATIVE_ORDER):
            node = self.derivative(node) if op == "Derivative" else self.binding(OPS[op], node)
            if op == "Subs" or not self.take(","):
                break
        self.need(")")
        return node

    def binding(self, op: Op, body: Node) -> Node:
        if op in RANGED and not self.take("("):
            raise ParseError(f"{op} needs limits: write {op}(expression, (variable, lower, upper))")
        variable = self.variable()
        body = _with_variable(body, variable)
        self.need(",")
        if op == "Subs":
            return _values(op, variable, [body, self.either()])
        if len(limits := self.arguments()) != 2:
            raise ParseError(f"the limits of {op} are (variable, lower, upper)")
        return _values(op, variable, [body, *limits])

    def derivative(self, body: Node) -> Node:
        """After the variable and a comma, a number or a declared integer starts the order."""
        bracketed = self.take("(")
        variable, order = self.variable(), tree.ONE
        body = _with_variable(body, variable)
        if self.token.text == ",":
            following = self.tokens[self.at + 1]
            declared = self.variables.get(following.text)
            is_count = declared is not None and declared.is_integer and declared.name != variable
            after = self.tokens[self.at + 2 : self.at + 4]
            has_own_order = len(after) == 2 and after[0].text == "," and after[1].kind == "number"
            if bracketed or following.kind == "number" or (is_count and not has_own_order):
                self.at += 1
                order = self.sum()
        if bracketed:
            self.need(")")
        if order.free:
            symbols = [self.variables[name] for name in order.free if name in self.variables]
            if variable in order.free or not all(symbol.is_integer for symbol in symbols):
                raise ParseError("a symbol in the order of a derivative must be declared 'assume: integer'")
            return _values("Derivative", variable, [body, order])
        if not (
            order.op == "number" and order.text.isdigit() and 1 <= int(order.text) <= MAX_DERIVATIVE_ORDER
        ):
            raise ParseError(f"the order of a derivative is a whole number from 1 to {MAX_DERIVATIVE_ORDER}")
        for _ in range(int(order.text)):
            body = _values("Derivative", variable, [body])
        return body

    def may_be_matrix(self, node: Node) -> bool:
        refers = any(part.op in tree.REFERENCES for part in tree.walk(node))
        return refers or matrices.has_matrices(node, self.variables)

    def entry(self, matrix: Node) -> Node:
        """Indices count as they do for the matrix symbols within; from 0 if there are none."""
        self.need("[")
        declared = (self.variables[name] for name in matrix.free if name in self.variables)
        first, *others = {variable.first_index for variable in declared if variable.shape} or {0}
        if others:
            raise ParseError("these matrices differ in 'first_index', so an entry of them cannot be named")
        node = matrices.entry(matrix, *self.arguments("]"), first_index=first)
        return _values("call", node.text, node.args)

    def matrix(self) -> Node:
        """A list of rows or, as in SymPy, a plain list for a column."""
        if not self.take("["):
            raise ParseError("a matrix is a list of rows: write Matrix([[a, b], [c, d]])")
        rows: list[list[Node]] = []
        is_nested = self.token.text == "["
        while not rows or self.take(","):
            if is_nested:
                self.need("[")
            rows.append(self.arguments("]") if is_nested else [self.either()])
        self.need("]")
        self.need(")")
        if len({len(row) for row in rows}) > 1:
            raise ParseError(f"the rows of a Matrix differ in length: {', '.join(str(len(r)) for r in rows)}")
        if max(len(rows), len(rows[0])) > matrices.MAX_SIDE:
            raise ParseError(f"a Matrix is past the limit of {matrices.MAX_SIDE} rows or columns")
        return tree.call("Matrix", *(_values("call", "row", row) for row in rows))

    def piecewise(self) -> Node:
        parts: list[tuple[Node, Node]] = []
        while not parts or self.take(","):
            self.need("(")
            pair = self.arguments()
            if len(pair) != 2 or tree.is_condition(pair[0]) or not tree.is_condition(pair[1]):
                raise ParseError("each branch of Piecewise is (value, condition)")
            parts.append((pair[0], pair[1]))
        self.need(")")
        return tree.piecewise(*parts)


def _values(op: Op, text: str, args: Iterable[Node]) -> Node:
    node = Node(op, text, args)
    if any(map(tree.is_condition, node.args)):
        raise ParseError("a comparison stands where a value is needed")
    return node


def _with_variable(body: Node, variable: str) -> Node:
    """A constant whose name is taken for a variable stands for that variable."""
    if variable not in YIELDING:
        return body
    return tree.rewrite(
        body, lambda node: tree.name(variable) if node is Node("constant", variable) else node
    )


def _logic(op: Op, parts: list[Node]) -> Node:
    if len(parts) == 1:
        return parts[0]
    if not all(map(tree.is_condition, parts)):
        raise ParseError(f"'{op}' joins comparisons, such as x > 0. For a magnitude, write Abs(x)")
    return Node(op, "", parts)
