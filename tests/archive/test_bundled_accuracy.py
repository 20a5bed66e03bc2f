"""Every bundled scalar equation against 50-digit mpmath at seeded points, and solved for each symbol."""

import operator
import warnings
import zlib
from itertools import islice

import mpmath as mp
import numpy as np
import pytest

import eqarchive
from eqengine.calling.relation import relation_of
from eqengine.expr import tree
from eqengine.numeric.lowering import terms
from eqengine.transforms.calculus import primitive
from eqengine.transforms.vectors import has_components

# Roots are sought beyond the ranges too, where conditions fail and some draws have none.
pytestmark = [pytest.mark.slow, pytest.mark.filterwarnings("ignore::eqarchive.EquationWarning")]

POINTS = 6
DRAWS = 400
TOLERANCE = 1e-10
SEQUENCE_LENGTH = 12

EQUATIONS = [
    item
    for name in ("chatterjee", "fenby", "mallik", "npl", "pearson", "stark")
    for item in eqarchive.paper(name)
    if isinstance(item, eqarchive.Equation) and item.evaluator.evaluable and item.evaluator.symbols
    if not has_components(item.formula.expanded, item.formula.variables)
]
_RENAMED = {"Abs": abs, "conjugate": mp.conj}
_SIGNS = {"<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge}


def reference(node, at):
    """The value of a tree in mpmath. It shares no arithmetic with the engine."""
    if node.op == "Piecewise":
        return next(reference(value, at) for value, when in tree.branches(node) if reference(when, at))
    if node.op in ("Sum", "Integral"):
        low, high = (reference(end, at) for end in node.args[1:])

        def body(x):
            return reference(node.args[0], at | {node.text: mp.mpf(x)})

        return summed(body, low, high) if node.op == "Sum" else integrated(body, low, high)
    args = [reference(arg, at) for arg in node.args]
    if node.op == "relation":
        left, right = args
        equal = abs(left - right) <= mp.mpf(10) ** -40 * max(abs(left), abs(right), right == 0)
        return _SIGNS[node.text](left, right) if node.text in _SIGNS else equal != (node.text == "!=")
    return {
        "number": lambda: mp.mpf(node.text),
        "name": lambda: at[node.text],
        "index": lambda: at[node.text][tuple(int(arg) for arg in args)],
        "constant": lambda: {"pi": +mp.pi, "j": mp.j, "oo": mp.inf, "True": True}[node.text],
        "add": lambda: mp.fsum(args),
        "mul": lambda: mp.fprod(args),
        "neg": lambda: -args[0],
        "inv": lambda: 1 / args[0],
        "pow": lambda: args[0] ** args[1],
        "and": lambda: all(args),
        "or": lambda: any(args),
        "call": lambda: called(node.text, args),
    }[node.op]()


def called(name, args):
    if name == "floor":  # n*(1/N) may fall a rounding short of a whole number
        return mp.floor(args[0] + mp.mpf(10) ** -40)
    return (_RENAMED.get(name) or getattr(mp, name))(*args)


def summed(term, low, high):
    if high < mp.inf:
        return mp.fsum(map(term, range(int(low), int(high) + 1)))
    # The bundled series are in Bessel functions, which fall steadily once they have begun to.
    total, index, negligible = 0, int(low), 0
    while negligible < 3:
        value = term(index)
        total, index = total + value, index + 1
        negligible = negligible + 1 if abs(value) < 1e-70 or (0 < abs(value) < 1e-30 and index > 400) else 0
    return total


def integrated(body, low, high):
    with mp.workdps(25):
        if high == mp.inf:
            return mp.quad(body, [low, *(low + mp.mpf(8) ** k for k in range(-6, 4)), high])
        return mp.quad(body, mp.linspace(low, high, 5), method="gauss-legendre")


def draw(variable, rank, rng):
    low, high = (float(reference(end, {})) for end in variable.range) if variable.range else (0.5, 2)
    if rank:
        return rng.uniform(low, high, (SEQUENCE_LENGTH,) * rank)
    if variable.value is not None and not variable.range:
        return float(reference(primitive(variable.value), {}))
    if variable.is_integer:
        return float(rng.integers(np.ceil(low), int(high) + 1))
    value = np.exp(rng.uniform(np.log(low), np.log(high))) if high > 30 * low > 0 else rng.uniform(low, high)
    # The wavenumbers that are declared complex are real or imaginary in use, and mostly real.
    return value * 1j if variable.assume == "complex" and rng.random() < 0.2 else float(value)


class Trial:
    def __init__(self, equation):
        self.equation, self.relation = equation, relation_of(equation.formula)
        self.variables = {variable.name: variable for variable in equation.evaluator.symbols}
        self.residual = primitive(tree.residual(self.relation.node))
        self.is_slow = any(node.op in tree.RANGED for node in tree.walk(self.residual))
        self.rng = np.random.default_rng(zlib.crc32(equation.id.encode()))

    def exact(self, point):
        def entries(name, values):
            first = self.variables[name].first_index
            return {tuple(i + first for i in index): mp.mpmathify(v) for index, v in np.ndenumerate(values)}

        return {name: entries(name, v) if np.ndim(v) else mp.mpmathify(v) for name, v in point.items()}

    def draws(self):
        """Points within the ranges, the conditions of validity and the sequences."""
        lengths = {v.length: float(SEQUENCE_LENGTH) for v in self.variables.values() if v.length}
        for _ in range(DRAWS):
            point = {n: draw(v, self.relation.ranks.get(n), self.rng) for n, v in self.variables.items()}
            point |= {name: value for name, value in lengths.items() if name in point}
            stated = (primitive(c) for c in self.relation.conditions if c.free <= point.keys())
            try:
                if all(reference(condition, self.exact(point)) for condition in stated):
                    if self.relation.ranks:
                        reference(self.residual, self.exact(point))
                    yield point
            except (KeyError, TypeError, ZeroDivisionError):
                continue

    def solved_points(self, unknown):
        """Points that satisfy the equation, with the unknown found by the engine."""
        found = []
        for point in islice(self.draws(), 3 if self.is_slow or len(self.variables) == 1 else 20):
            given = {name: value for name, value in point.items() if name != unknown}
            if self.variables[unknown].is_integer and self.relation.ranks:
                break  # no index makes random sequences satisfy an equation
            try:
                found.append(given | {unknown: self.equation.solve(unknown, **given)})
            except eqarchive.NoSolution:
                continue
            if len(found) == (1 if self.is_slow else 2):
                break
        return found

    def miss(self, point, unknown):
        """The residual, the size of its terms, and its change for a relative change in the unknown."""
        at = self.exact(point)
        parts = [sign * reference(term, at) for term, sign in terms(self.residual)]
        is_integer = self.variables[unknown].is_integer
        step = 1 if is_integer else at[unknown] * mp.mpf(10) ** -12
        try:
            change = abs(reference(self.residual, at | {unknown: at[unknown] + step}) - mp.fsum(parts))
        except (KeyError, ZeroDivisionError):  # the next integer is past a sequence, or on a pole
            change = 0
        return abs(mp.fsum(parts)), mp.fsum(map(abs, parts)), change * (1 if is_integer else 10**12)


@pytest.fixture(autouse=True)
def fifty_digits():
    with mp.workdps(50):
        yield


def is_explicit(equation):
    subject = equation.formula.subject
    return subject and relation_of(equation.formula).formula_for(subject) is not None


@pytest.mark.parametrize("equation", [*filter(is_explicit, EQUATIONS)], ids=lambda equation: equation.id)
def test_the_subject_agrees_with_mpmath_for_scalars_and_arrays(equation):
    trial, subject = Trial(equation), equation.formula.subject
    body, points, expected = primitive(trial.relation.formula_for(subject)), [], []
    for point in trial.draws():
        del point[subject]
        value = complex(reference(body, trial.exact(point)))
        if trial.variables[subject].assume == "complex" or abs(value.imag) <= 1e-30 * abs(value):
            points.append(point)
            expected.append(value)
        if len(points) == (2 if trial.is_slow else POINTS):
            break
    assert points
    close = pytest.approx(expected, rel=TOLERANCE, abs=1e-40 if not trial.is_slow else 1e-24)
    assert [equation(**point) for point in points] == close
    if points[0]:
        # Enough copies to take the path that large arrays take.
        copies = 1 if trial.is_slow else 200
        columns = {name: [point[name] for point in points] * copies for name in points[0]}
        assert list(equation(**columns)[: len(points)]) == close


def is_identity(equation):
    """Whether it holds at any point at all, so that it determines no symbol."""
    trial = Trial(equation)
    sides = (
        [reference(primitive(side), trial.exact(p)) for side in trial.relation.node.args]
        for p in trial.draws()
    )
    return all(
        abs(left - right) <= 1e-20 * max(abs(left), 1e-3 * trial.is_slow) for left, right in islice(sides, 2)
    )


@pytest.mark.parametrize("equation", EQUATIONS, ids=lambda equation: equation.id)
def test_each_symbol_can_be_solved_for(equation):
    if is_identity(equation):
        pytest.skip("an identity determines none of its symbols")
    trial = Trial(equation)
    scalars = [name for name in trial.variables if name not in trial.relation.ranks]
    ordered = sorted(scalars, key=lambda n: (n != equation.formula.subject, trial.variables[n].is_integer))
    points = next(filter(None, map(trial.solved_points, ordered)), [])
    # An approximation in one symbol is exact only in its limit, and an index may have no value that serves.
    is_approximation = trial.relation.node.text == "~=" and len(scalars) == 1
    assert points or is_approximation or all(trial.variables[name].is_integer for name in scalars)
    if not points:
        pytest.skip("no point satisfies it exactly, so there is no root to find again")
    compared = 0
    for point in points:
        for unknown in scalars:
            known = point[unknown]
            residual, size, sensitivity = trial.miss(point, unknown)
            if sensitivity <= max(1e-5 * size, 1e6 * residual, 1e-45):
                continue  # the other values hardly depend on it here, so they do not determine it
            compared += 1
            given = {name: value for name, value in point.items() if name != unknown}
            if trial.is_slow:  # a search of the whole line through a series takes seconds
                margin = 1 if trial.variables[unknown].is_integer else 0.05 * abs(known)
                given["within"] = (known.real - margin, known.real + margin)
            found, is_crowded = solve(equation, unknown, given)
            given.pop("within", None)
            if found != known:
                residual, size, sensitivity = trial.miss(given | {unknown: found}, unknown)
                assert residual <= TOLERANCE * (size + sensitivity) + 1e-24 * trial.is_slow, (
                    unknown,
                    point,
                    found,
                )
            if not known.imag and not trial.variables[unknown].is_integer:
                known = known.real
                near = sorted([known * (1 - 1e-6), known * (1 + 1e-6)])
                assert equation.solve(unknown, within=near, **given) == pytest.approx(known, rel=1e-8, abs=0)
                if known > 0 and isinstance(found, float) and not is_crowded:
                    assert 0 < found <= known * (1 + 1e-8), (unknown, point, found)
    if not compared:  # a relative change cannot move a root at zero, so mpmath must confirm that root itself
        subject = equation.formula.subject
        assert all(point[subject] == 0 and trial.miss(point, subject)[0] < 1e-45 for point in points)


def solve(equation, unknown, given):
    """The root, and whether the roots crowd towards zero, so that none is the smallest."""
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        root = equation.solve(unknown, **given)
    return root, any("crowd" in str(warning.message) for warning in caught)
