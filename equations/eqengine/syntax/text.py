"""Print a tree as text that parses back to the same tree."""

from typing import assert_never

from eqengine.expr import chains, matrices
from eqengine.expr.tree import Node, branches, size
from eqengine.functions.table import function

_BINDING = {"or": 0, "and": 1, "relation": 2, "add": 3, "neg": 4, "mul": 5, "inv": 5, "pow": 6}
ATOM = 7
_BRIEF = 400


def binding(node: Node) -> int:
    """How tightly a node holds together; a looser one needs brackets inside a tighter one."""
    return _BINDING.get(node.op, ATOM)


def _above(node: Node, op: str) -> str:
    return to_text(node) if binding(node) > _BINDING[op] else f"({to_text(node)})"


def brief(node: Node) -> str:
    """The text for a message, cut short if it is long."""
    text = to_text(node) if size(node) < 10 * _BRIEF else "a long expression"
    return text if len(text) <= _BRIEF else f"{text[:_BRIEF]}..."


def to_text(node: Node) -> str:
    op, text, args = node.op, node.text, node.args
    match op:
        case "number" | "name" | "constant":
            return text
        case "lhs" | "rhs" | "residual":
            return f"{op}({text})"
        case "add":
            rest = (
                f" - {_above(t.args[0], 'neg')}" if t.op == "neg" else f" + {_above(t, op)}" for t in args[1:]
            )
            return _above(args[0], op) + "".join(rest)
        case "mul":
            parts = "".join(
                f"/{_above(f.args[0], op)}" if f.op == "inv" else f"*{_above(f, op)}" for f in args
            )
            return parts[1:] if parts[0] == "*" else f"1{parts}"
        case "neg":
            return f"-{_above(args[0], op)}"
        case "inv":
            return f"1/{_above(args[0], op)}"
        case "pow":
            return f"{_above(args[0], op)}^{_above(args[1], op)}"
        case "and" if chains.is_chain(node) and any(link.text in ("=", "~=") for link in args):
            return to_text(args[0]) + "".join(f" {link.text} {to_text(link.args[1])}" for link in args[1:])
        case "relation" | "and" | "or":
            return f" {text or op} ".join(_above(arg, op) for arg in args)
        case "Piecewise":
            return f"Piecewise({', '.join(f'({to_text(v)}, {to_text(c)})' for v, c in branches(node))})"
        case "Sum" | "Product" | "Integral":
            body, low, high = map(to_text, args)
            return f"{op}({body}, ({text}, {low}, {high}))"
        case "Derivative" if len(args) == 2:
            return f"Derivative({to_text(args[0])}, ({text}, {to_text(args[1])}))"
        case "Derivative" | "Subs":
            return f"{op}({', '.join([to_text(args[0]), text, *map(to_text, args[1:])])})"
        case "index":
            return f"{text}[{', '.join(map(to_text, args))}]"
        case "call" if text == "Matrix":
            return f"Matrix([{', '.join(map(to_text, args))}])"
        case "call" if text == "row":
            return f"[{', '.join(map(to_text, args))}]"
        case "call" if matrices.is_entry(node):
            return f"{_above(args[0], 'pow')}[{', '.join(map(to_text, args[1:]))}]"
        case "call" if record := function(text, len(args)):
            return record.spell([to_text(arg) for arg in args])
        case "call" | "apply":
            return f"{text}({', '.join(map(to_text, args))})"
        case _:
            assert_never(op)
