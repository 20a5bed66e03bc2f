"""The errors of (14)-(19), measured against the exact roots of the trial circuits.

The paper states no tolerance, so these are measurements, and each guard is the error rounded up.
"""

from __future__ import annotations

from dataclasses import asdict, replace
from typing import TYPE_CHECKING

import numpy as np

from eqarchive_mallik import trials

if TYPE_CHECKING:
    from eqarchive import Workbench

LIGHTER = 100


def _frequency_error(work: Workbench, label: str, loop: int, constant: float) -> None:
    """The error is below ``constant`` times the fourth power of the coupling factor."""
    circuits = [trials.trial_circuit(work.item, name) for name in "AB"]
    ranks = [np.argsort(np.argsort(circuit.loop_frequencies))[loop] for circuit in circuits]
    for factor in (0.05, 0.1, 0.2, 0.4):
        values = trials.stacked([circuit.with_coupling_factors(factor, -factor) for circuit in circuits])
        work.measurement(
            f"In circuits A and B with coupling factors of ±{factor}, ({label})",
            trials.first_order_frequency(work.item, label, values),
            trials.evaluate_model(work.item("mode_frequencies"), values)[[0, 1], ranks],
            rtol=constant * factor**4,
            at={"circuit": ["A", "B"]},
        )


def dee_frequency_error(work: Workbench) -> None:
    _frequency_error(work, "14", 0, 1.0)


def anode_frequency_error(work: Workbench) -> None:
    _frequency_error(work, "15", 1, 3.0)


def cathode_frequency_error(work: Workbench) -> None:
    _frequency_error(work, "16", 2, 3.0)


def _threshold_error(work: Workbench, label: str, model: str, name: str, light: float, loaded: float) -> None:
    """Scaling all the conductances down leaves the formula's M_1 alone, and isolates the coupling error."""
    built = trials.trial_circuit(work.item, name)
    lighter = replace(
        built, R=built.R * LIGHTER, g_m=built.g_m / LIGHTER, r_a=built.r_a * LIGHTER, r_g=built.r_g * LIGHTER
    )
    equation, M_2 = work.item(label), np.array([-3e-6, -4e-6, -6e-6])
    for circuit, words, rtol in (
        (lighter, f"with 1/{LIGHTER} of its loading", light),
        (built, "as it stands", loaded),
    ):
        values = asdict(circuit) | {"M_2": M_2}
        known = trials.with_shorthand(work.item, ("5", "detunings"), values)
        given = {v.name: known[v.name] for v in equation.symbols if v.name != "M_1"}
        work.measurement(
            f"In circuit {name} {words}, at M_2 = −3, −4 and −6 µH, the threshold M_1 of ({label})",
            equation.solve("M_1", **given),
            trials.evaluate_model(work.item(model), values).M_1,
            rtol=rtol,
            at={"M_2": M_2},
        )


def dee_threshold_error(work: Workbench) -> None:
    _threshold_error(work, "17", "threshold_coupling", "A", light=0.03, loaded=0.03)
    _threshold_error(work, "17", "threshold_coupling", "B", light=0.02, loaded=0.15)


def anode_threshold_error(work: Workbench) -> None:
    _threshold_error(work, "18", "line_threshold_coupling", "B", light=0.06, loaded=0.35)


def cathode_threshold_error(work: Workbench) -> None:
    _threshold_error(work, "19", "line_threshold_coupling", "A", light=0.1, loaded=0.1)


CHECKS = (
    dee_frequency_error,
    anode_frequency_error,
    cathode_frequency_error,
    dee_threshold_error,
    anode_threshold_error,
    cathode_threshold_error,
)
