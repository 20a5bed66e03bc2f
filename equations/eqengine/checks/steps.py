"""The lines of a derivation that every kind of check shares."""

from collections.abc import Mapping

from eqengine.checks.claims import Setting
from eqengine.checks.outcome import Step
from eqengine.checks.sampling.elimination import Plan
from eqengine.expr import tree
from eqengine.expr.tree import Node
from eqengine.expr.variables import Variable
from eqengine.syntax import to_latex, to_text
from eqengine.transforms.substitution import substitute

MAX_SHOWN_NODES = 400
"""Tuned: a larger formula is too long to show in a step."""


def formula_step(words: str, node: Node, variables: Mapping[str, Variable]) -> Step:
    """A step with its formula, unless that is too long for anyone to read."""
    if tree.size(node) > MAX_SHOWN_NODES:
        return Step(f"{words} (too long to show)")
    return Step(words, to_text(node), to_latex(node, variables))


def setting_steps(setting: Setting, plan: Plan) -> tuple[Step, ...]:
    """What is given, what is put in, and what the premises are solved for."""
    variables = setting.variables
    steps = [
        formula_step(f"Take {premise.label}", premise.relation, variables) for premise in setting.premises
    ]
    for name, value in setting.let.items():
        op: tree.Op = "index" if name in variables and variables[name].indexed else "apply"
        left = Node(op, name, map(tree.name, value.parameters)) if value.parameters else tree.name(name)
        steps.append(formula_step("Put", tree.relation(left, value.body), variables))
    steps += [formula_step("Keep to", condition, variables) for condition in setting.conditions]
    for premise in plan.derived:
        steps.append(
            formula_step(f"From {premise.label}", substitute(premise.relation, plan.meanings), variables)
        )
    for stage in plan.stages:
        labels = " and ".join(premise.label for premise in stage.premises)
        if stage.unknowns and not stage.solutions:
            steps.append(Step(f"Solve {labels} numerically for {' and '.join(stage.unknowns)}."))
        elif stage.solutions and stage.solutions != stage.premises[0].relation.args[1:]:
            words = f"Solve {labels} for {stage.unknowns[0]}" + ", trying each root" * (
                len(stage.solutions) > 1
            )
            solved = tree.relation(tree.name(stage.unknowns[0]), stage.solutions[0])
            steps.append(formula_step(words, substitute(solved, plan.meanings), variables))
    return tuple(steps)
