import pytest

from eqengine.calling.evaluator import Evaluator
from eqengine.expr.variables import Variable
from eqengine.formulas.formula import Formula
from eqengine.syntax import parse


@pytest.fixture
def equation():
    """Make an evaluator from text. A symbol is declared by its assumption, or by a dict of its fields."""

    def make(text, subject="y", valid=(), **declared):
        variables = {}
        for name, facts in declared.items():
            fields = dict(facts) if isinstance(facts, dict) else {"assume": facts}
            if "value" in fields:
                fields["value"] = parse(fields["value"])
            variables[name] = Variable(name, **fields)
        relation, *conditions = (parse(line, variables, undeclared=True) for line in (text, *valid))
        names = relation.free.union(*(condition.free for condition in conditions))
        variables = {name: Variable(name) for name in names} | variables
        subject = subject if subject in names else None
        return Evaluator(Formula("test:1", relation, variables, subject, tuple(conditions)))

    return make


@pytest.fixture(params=["0", "1"], ids=["steps", "numba"])
def both_ways(request, monkeypatch):
    """Run a test on large arrays with NumPy's steps, and again with Numba's loops."""
    monkeypatch.setenv("EQARCHIVE_NUMBA", request.param)
