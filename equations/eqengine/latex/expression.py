"""Read one side of a relation: sums, implicit products, fractions, powers and brackets."""

from dataclasses import replace
from itertools import pairwise, takewhile

from eqengine.expr import matrices, tree
from eqengine.expr.tree import Node
from eqengine.latex import brackets, calculus, functions, quantities
from eqengine.latex.atoms import BLANK, THIN, UNITY, WIDE, Atom, Row, listed, split
from eqengine.latex.names import shown, words
from eqengine.latex.reader import Context, Reader, over, power, product
from eqengine.latex.special import special_function
from eqengine.latex.spelt_words import join_words
from eqengine.latex.symbols import symbol
from eqengine.latex.tokens import Unreadable
from eqengine.latex.vocabulary import CONDITION_WORDS, RELATIONS

_STARTERS = ("∫", "∮", "∑", "∏", "∇", "∂", "∞", "∠")
_OBSTACLES = {
    "…": brackets.OPEN_ENDED,
    ",": "it has a list where one value is needed",
    ";": "it has a list where one value is needed",
    "|": "a bar has no partner, as in a condition or a bra-ket",
}


def _is_equals(atom: Atom) -> bool:
    return atom.is_sign("=")


def _is_hatted(node: Node) -> bool:
    return node.op == "name" and "_hat" in node.text


class Expression(Reader):
    def __init__(self, row: Row, context: Context) -> None:
        super().__init__(row, context)
        self.row = join_words(self, row)

    def value(self, row: Row) -> Node:
        return Expression(row, self.context).whole()

    def whole(self) -> Node:
        if bad := next((atom for atom in self.row if atom.kind == "bad"), None):
            raise Unreadable(bad.text)
        if not self.row:
            raise Unreadable("something is empty where a value is needed")
        node = self.sum()
        if self.at < len(self.row):
            raise self.obstacle()
        return node

    def obstacle(self) -> Unreadable:
        atom = self.peek()
        if atom.kind == "end":
            return Unreadable("it ends where a value should follow")
        if atom.is_relation:
            return Unreadable("a relation stands inside an expression")
        return Unreadable(_OBSTACLES.get(atom.text, f"{shown(atom)} stands where it has no evident meaning"))

    def condition(self, row: Row) -> Node:
        def is_word(*texts: str) -> list[Row]:
            return split(row, lambda atom: atom.is_upright and atom.text in texts)

        while row and row[-1].is_sign(",", ".", ";"):
            row = row[:-1]
        while row and (
            row[0].is_sign(",", ":", "∀") or (row[0].is_upright and row[0].text in CONDITION_WORDS)
        ):
            row = row[1:]
        if len(row) == 1 and row[0].is_fence("("):
            return self.condition(row[0].parts[0])
        if len(row) > 3 and row[-1].is_fence("(") and row[-1].gap >= THIN and not row[-2].is_relation:
            row = row[:-1]  # a remark
        if any(atom.is_sign("≪", "≫") for atom in row):
            self.assume("'much less' and 'much greater' are read as 'less' and 'greater'")
            row = tuple(replace(atom, text={"≪": "<", "≫": ">"}.get(atom.text, atom.text)) for atom in row)
        if words(row) in (("otherwise",), ("else",), ("elsewhere",)):
            return tree.TRUE
        for op, parts in (("or", is_word("or")), ("and", is_word("and")), ("and", listed(row))):
            if len(parts) > 1:
                return Node(tree.OPS[op], "", map(self.condition, parts))
        signs = [atom.text for atom in row if atom.is_relation]
        if not signs or not set(signs) <= set(RELATIONS):
            raise Unreadable("a condition is not a comparison")
        sides = [self.value(side) for side in split(row, lambda atom: atom.is_relation)]
        links = [
            tree.relation(a, b, RELATIONS[sign]) for sign, (a, b) in zip(signs, pairwise(sides), strict=True)
        ]
        return Node("and", "", links) if len(links) > 1 else links[0]

    def is_negative(self) -> bool:
        """Take any signs that come next."""
        negative = False
        while self.peek().is_sign("+", "-", "±", "∓"):
            sign = self.take().text
            self.context.two_signs |= sign in "±∓"
            negative ^= sign == "-" or sign == ("∓" if self.context.upper else "±")
        return negative

    def sum(self) -> Node:
        terms: list[Node] = []
        while not terms or self.peek().is_sign("+", "-", "±", "∓"):
            if terms and terms[0].op == "number" and self.is_uncertainty(terms[0]):
                raise Unreadable("it is a measured value with its uncertainty")
            negative, unit_count = self.is_negative(), len(self.context.units)
            term = self.parallel()
            terms.append(Node("neg", "", [term]) if negative else term)
        if self.is_like_a_range(terms):
            self.assume("the dash between two numbers is a minus sign, and not a range")
        if len(terms) > 1 and len(self.context.units) > unit_count:
            return quantities.sum_with_unit(self, terms)
        return Node("add", "", terms) if len(terms) > 1 else terms[0]

    def is_uncertainty(self, value: Node) -> bool:
        follows = self.peek().is_sign("±") and self.peek(1).kind == "number" and self.peek(2).kind != "root"
        return follows and "." in value.text + self.peek(1).text

    def is_like_a_range(self, terms: list[Node]) -> bool:
        """Whether the whole side is like the ``3-5`` of ``m = 3-5``."""
        if len(terms) != 2 or terms[0].op != "number" or terms[1].op != "neg" or self.row[2].kind != "number":
            return False
        if not all(self.notation.entries[name].unit for name in terms[1].free):
            return False
        is_last = (
            self.context.statement[-1:] == self.row[-1:]
            and self.context.statement[-len(self.row) :] == self.row
        )
        return is_last and float(terms[0].text) < float(self.row[2].text)

    def parallel(self) -> Node:
        node = self.term()
        while self.peek().is_sign("∥", "mod"):
            sign, other = self.take().text, self.term()
            in_parallel = over(product([node, other]), Node("add", "", [node, other]))
            node = tree.call("Mod", node, other) if sign == "mod" else in_parallel
        return node

    def at_factor(self) -> bool:
        atom = self.peek()
        return atom.kind != "end" and (atom.kind != "sign" or atom.text in _STARTERS or atom.text == "%")

    def term(self) -> Node:
        factors = self.run([])
        while self.peek().is_sign("·", "×", "*", "/", "÷", "at"):
            sign = self.take()
            if sign.text == "at":
                factors = self.run([calculus.evaluated(self, product(factors), sign)], needed=False)
            elif sign.text in "/÷":
                factors.append(Node("inv", "", [self.divisor(factors)]))
                factors = self.run(factors, needed=False)
            else:
                negative, count = self.is_negative(), len(factors)
                factors = self.run(factors)
                if negative and len(factors) > count:
                    factors[count] = Node("neg", "", [factors[count]])
                factors = self.multiplied(sign.text, factors[:count], factors[count:])
        return product(factors)

    def run(self, factors: list[Node], *, needed: bool = True) -> list[Node]:
        """Add the factors that stand side by side."""
        if needed and not self.at_factor():
            raise self.obstacle()
        start = len(factors)
        while self.at_factor():
            if (unit := quantities.units(self, factors)) is not None:
                factors += unit
                continue
            atom, before = self.peek(), self.peek(-1)
            if atom.kind == "number" and len(factors) > start and before.kind == "number" and not before.sup:
                raise Unreadable("two numbers stand side by side")
            is_words = atom.font == before.font == "text" and atom.kind == before.kind == "word"
            if is_words and atom.gap >= THIN and not functions.is_function(self):
                raise Unreadable("it has words where a value is needed")
            if before.font == "text" and len(before.text) > 3 and atom.gap >= THIN and len(factors) > start:
                self.assume(f"the word {before.text} is a factor")
            if atom.gap == WIDE and len(factors) > start:
                self.assume(f"{shown(atom)} is a factor, though a wide space comes before it")
            is_mixed = atom.kind == "frac" and all(len(p) == 1 and p[0].text.isdigit() for p in atom.parts)
            if is_mixed and before.text.isdigit() and not before.sup and len(factors) > start:
                self.assume(f"{shown(before, atom)} is a product, and not a mixed number")
            factors.append(self.factor())
            if len(factors) > start + 1 and all(map(self.is_vector, factors[-2:])):
                self.note_matrix(before, *factors[-2:])
        return factors or [tree.ONE]

    def note_matrix(self, printed: Atom, left: Node, right: Node) -> None:
        """Of two bold factors side by side, the first is a matrix."""
        if left is right or (printed.is_symbol and not printed.text[0].isupper()):
            raise Unreadable("it has an outer product of vectors")
        if left.op in tree.SYMBOLS:
            self.notation.entries[left.text].matrix = True

    def multiplied(self, sign: str, left: list[Node], right: list[Node]) -> list[Node]:
        """Between vectors, a dot or a cross is their scalar or vector product."""
        first = next((i for i in reversed(range(len(left))) if self.is_vector(left[i])), None)
        second = next((i for i, factor in enumerate(right) if self.is_vector(factor)), None)
        if sign == "*" and right and left[-1].op == right[0].op == "apply":
            if self.notation.mentions("convolution", "convolved"):
                raise Unreadable("it has a convolution")
            self.assume("* is a product, and not a convolution")
        if sign == "×" and second == 0 and left[-1].op == "call" and left[-1].text == "dot":
            a, b = left[-1].args
            return [*left[:-1], tree.call("dot", a, tree.call("cross", b, right[0])), *right[1:]]
        if first is None or second is None or sign == "*":
            if sign == "*" or not right:
                return left + right
            first = len(left) - 1 if _is_hatted(left[-1]) else first
            second = 0 if second is None and _is_hatted(right[0]) else second
            if first is None or second is None or not self.are_directions(left[first], right[second]):
                return left + right
        pair = tree.call("dot" if sign == "·" else "cross", left[first], right[second])
        return [*left[:first], *left[first + 1 :], *right[:second], pair, *right[second + 1 :]]

    def are_directions(self, *pair: Node) -> bool:
        """Whether the hats of two factors mark unit vectors, and not amplitudes or estimates."""
        if not any(map(self.is_vector, pair)):
            if not all(node.text[0] in "nrkmuexyzt" or node.text.startswith("phi") for node in pair):
                return False
            self.assume("hats mark unit vectors")
        for node in filter(_is_hatted, pair):
            self.notation.entries[node.text].vector = True
        return True

    def divisor(self, above: list[Node]) -> Node:
        """After a slash, factors that stand side by side are all below the line, as in ``E/kT``."""
        negative, start = self.is_negative(), self.at
        if not self.at_factor():
            raise self.obstacle()
        if not any(factor.free for factor in above) and (unit := quantities.per_unit(self)):
            return product(unit)
        factors = [self.factor()]
        first = self.row[start]
        numeric = first.kind == "number" and above[-1].op == "number"
        if first.kind == "number" and (unit := quantities.units(self, factors)) is not None:
            factors += unit
            if numeric:
                self.assume(f"the unit after /{shown(first)} is below the line")
        while self.at_factor():
            atom = self.peek()
            if (atom.is_upright and not functions.is_function(self)) or atom.kind == "unit":
                break
            stops = functions.is_function(self) or atom.kind in ("frac", "sign") or first.is_fence()
            stops = stops or atom.gap >= THIN or atom.is_bold or (atom.is_letter("e") and bool(atom.sup))
            stops = stops or (
                numeric and len(factors) == 1 and atom.gap == BLANK and not atom.is_letter("pi")
            )
            stops = stops or bool(
                calculus.differential_at(self.row, self.at) and "d" not in self.notation.alone
            )
            plain = atom.kind == "letter" and (self.context.in_exponent or not (atom.gap or numeric))
            if stops or not (plain or atom.is_letter("pi")):
                self.assume(f"{shown(atom)} is {'not ' * stops}below the line, after /{shown(first)}")
            if stops:
                break
            factors.append(self.factor())
        node = Node("mul", "", factors) if len(factors) > 1 else factors[0]
        return Node("neg", "", [node]) if negative else node

    def factor(self) -> Node:
        node = self.primary()
        while self.peek().is_sign("!"):
            mark = self.take()
            if self.peek().is_sign("!"):
                mark, node = self.take(), tree.call("factorial2", node)
            else:
                node = tree.call("factorial", node)
            node = self.raised(node, mark)
        return node

    def primary(self) -> Node:
        atom = self.peek()
        if (node := calculus.quotient_derivative(self)) is not None:
            return node
        if functions.is_function(self):
            return functions.function(self)
        if atom.is_symbol:
            if (node := self.phrase()) is not None:
                return node
            if atom.text in ("O", "o") and not atom.sub and self.peek(1).is_fence("([") and self.at:
                raise Unreadable("it has an order term, O(...)")
            if atom.text == "delta" and atom.sub and len(atom.sub) > 1 and (node := self.kronecker()):
                return node
            return special_function(self) or symbol(self)
        if atom.kind == "sign" and atom.text != "∞":
            readers = {
                "∑": calculus.summation,
                "∏": calculus.summation,
                "∇": calculus.nabla,
                "∂": calculus.partial,
                "∠": functions.angle,
            }
            if atom.text not in _STARTERS:
                raise self.obstacle()
            return readers.get(atom.text, calculus.integral)(self)
        self.take()
        if atom.is_fence("⟨") or (atom.kind == "group" and atom.text not in ("", "braces")):
            return brackets.compound(self, atom)
        is_labelled = atom.is_fence("(") or (atom.is_fence("[{") and not atom.sup)
        if is_labelled and atom.sub and not calculus.is_evaluation(atom):
            return brackets.compound(self, atom)
        if atom.is_fence("(") and atom.sub and atom.sup and len(split(atom.sub, _is_equals)) == 1:
            return self.raised(
                calculus.evaluated(self, self.value(atom.parts[0]), replace(atom, sup=())), atom
            )
        if atom.kind == "fence" and atom.sub and atom.text not in "|‖":
            return calculus.evaluated(self, self.value(atom.parts[0]), atom)
        if atom.kind == "number" and words(atom.sub + atom.sup) in (("plus",), ("minus",)):
            return brackets.one_sided(self, atom)
        if atom.sub or atom.primes:
            raise Unreadable(f"the subscript or prime of {shown(atom)} has no evident meaning")
        return self.raised(self.nucleus(atom), atom)

    def kronecker(self) -> Node | None:
        atom = self.peek()
        items = listed(atom.sub) if len(listed(atom.sub)) > 1 else [(inner,) for inner in atom.sub]
        counted = all(a.kind in ("number", "sign") or a.is_letter(*"ijklmnpqrs") for a in atom.sub)
        if len(items) != 2 or not counted:
            return None
        self.take()
        if not self.notation.mentions("Kronecker"):
            self.assume(f"{shown(atom)} is Kronecker's delta")
        return tree.call("KroneckerDelta", *(self.index(item) for item in items))

    def index(self, row: Row) -> Node:
        return (
            tree.name(self.notation.name(row[0])) if row[0].is_symbol and len(row) == 1 else self.value(row)
        )

    def phrase(self) -> Node | None:
        """Words that fill a whole term, or one half of a fraction, name a quantity."""
        run = tuple(takewhile(lambda atom: atom.font == "text" and not atom.sup, self.row[self.at :]))
        is_whole = all(atom.kind in ("end", "sign") for atom in (self.peek(-1), self.peek(len(run))))
        if not is_whole or len(run) < 2 or not any(atom.kind == "word" for atom in run):
            return None
        self.at += len(run)
        text = "_".join(word for atom in run for word in words((atom,)))
        return tree.name(self.notation.name(Atom("word", text, font="text")))

    def nucleus(self, atom: Atom) -> Node:
        match atom.kind:
            case "number":
                return Node("number", atom.text)
            case "sign":
                return tree.INFINITY
            case "frac":
                return over(self.value(atom.parts[0]), self.value(atom.parts[1]))
            case "binom":
                return tree.call("binomial", *map(self.value, atom.parts))
            case "root":
                body, degree = self.value(atom.parts[0]), self.value(atom.parts[1] or (UNITY,))
                name = {"1": "sqrt", "2": "sqrt", "3": "cbrt"}.get(degree.text)
                return tree.call(name, body) if name else tree.call("root", body, degree)
            case "group":
                if atom.text == "braces":
                    self.assume("a power after braces is of the whole sum, though no brackets are printed")
                return self.value(atom.parts[0])
            case "table":
                return brackets.table(self, atom)
            case "fence":
                return brackets.fence(self, atom)
        raise Unreadable(f"{shown(atom)} stands where it has no evident meaning")

    def raised(self, node: Node, atom: Atom) -> Node:
        sup = atom.sup
        if not sup:
            return node
        if sup[0].is_sign("*"):
            return self.raised(tree.call("conjugate", node), replace(atom, sup=sup[1:]))
        if sup[0].is_sign("°") and len(sup) == 1:
            return quantities.degrees(self, node)
        is_letter = sup[0].is_letter("T", "H") and (
            self.is_vector(node) or matrices.is_matrix(node) or sup[0].is_upright
        )
        if len(sup) == 1 and (sup[0].is_sign("†", "⊤") or is_letter):
            return tree.call("adjoint" if sup[0].text in "†H" else "transpose", node)
        if len(sup) == 1 and sup[0].is_letter("T") and not self.notation.stands_bare("T"):
            self.assume("a raised T is a transpose")
            return tree.call("transpose", node)
        self.context.in_exponent += 1
        exponent = self.value(sup)
        self.context.in_exponent -= 1
        return power(node, exponent)
