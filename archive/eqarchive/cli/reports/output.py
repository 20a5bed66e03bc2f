"""Give an answer as text, CSV, JSON or a plot."""

from dataclasses import replace
from itertools import zip_longest
from pathlib import Path
from typing import Any

import numpy as np

from eqarchive.cli import terminal
from eqarchive.cli.arguments.answers import Answer, Quantity
from eqarchive.cli.arguments.uncertainty import Budget
from eqarchive.cli.reports.columns import flat_columns
from eqarchive.export import heading, write_csv

_UNCERTAIN_DIGITS = 4


def deliver(answer: Answer, *, digits: int, as_json: bool, as_csv: bool, plot: Path | None) -> None:
    results, swept = (tuple(map(Quantity.with_budget, group)) for group in (answer.results, answer.swept))
    answer = replace(answer, results=results, swept=swept)
    if plot:
        from eqarchive.cli.reports.plot import save_plot

        save_plot(answer, plot)
    if as_json:
        terminal.print_json(_to_json(answer))
    elif as_csv:
        columns = _columns(answer, split_complex=True)
        write_csv(list(columns), zip_longest(*columns.values()), terminal.data_stream())
    elif plot:
        terminal.say(str(plot))
    elif answer.swept:
        columns = _columns(answer, split_complex=False)
        texts = [[_text(value, digits) for value in column] for column in columns.values()]
        terminal.columns(list(columns), list(zip(*texts, strict=True)))
    else:
        for result in answer.results:
            unit = "" if result.symbol.unit_text in (None, "1") else f" {result.symbol.unit_text}"
            value = _text(np.asarray(result.value).tolist(), digits)
            if result.budget:
                _say_with_budget(f"{result.symbol.name} = {value}", result.budget, unit, digits)
            else:
                terminal.say(f"{result.symbol.name} = {value}{unit}")


def _say_with_budget(opening: str, budget: Budget, unit: str, digits: int) -> None:
    def spread(value: Any) -> str:
        return _text(np.asarray(value).tolist(), min(digits, _UNCERTAIN_DIGITS)) + unit

    terminal.say(f"{opening} ± {spread(budget.total)}")
    rows = [
        (name, spread(budget.contributions[name]), f"{_text(np.round(100 * share, 1).tolist(), digits)}%")
        for name, share in budget.shares.items()
    ]
    terminal.columns(["input", "contributes", "share of variance"], rows)


def _text(value: Any, digits: int) -> str:
    if isinstance(value, list):
        return f"[{', '.join(_text(entry, digits) for entry in value)}]"
    return f"{value + 0:.{digits}g}" if isinstance(value, float | complex) else str(value)


def _to_json(answer: Answer) -> dict[str, Any]:
    found: dict[str, Any]
    if answer.record:
        found = {
            "value": {result.symbol.name: result.value for result in answer.results},
            "unit": {result.symbol.name: result.symbol.unit for result in answer.results},
        }
        if budgets := {result.symbol.name: result.budget for result in answer.results if result.budget}:
            found["uncertainty"] = {name: budget.total for name, budget in budgets.items()}
            found["shares"] = {name: budget.shares for name, budget in budgets.items()}
    else:
        found = {"name": answer.results[0].symbol.name, **_measured(answer.results[0])}
    if answer.swept:
        found["inputs"] = {quantity.symbol.name: _measured(quantity) for quantity in answer.swept}
    return {"id": answer.id, **found}


def _measured(quantity: Quantity) -> dict[str, Any]:
    budget = quantity.budget
    spread = {"uncertainty": budget.total, "shares": budget.shares} if budget else {}
    return {"value": quantity.value, "unit": quantity.symbol.unit_text, **spread}


def _columns(answer: Answer, *, split_complex: bool) -> dict[str, list[Any]]:
    return {
        heading(name, quantity.symbol.unit): values.tolist()
        for whole in (*answer.swept, *answer.results)
        for column in whole.with_uncertainty
        for quantity in column.components
        for name, values in flat_columns(quantity, split_complex=split_complex)
    }
