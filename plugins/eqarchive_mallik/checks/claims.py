"""Claims of the paper's prose, tried on the trial circuits."""

from __future__ import annotations

from dataclasses import asdict, replace
from typing import TYPE_CHECKING

import numpy as np

from eqarchive_mallik import trials
from eqarchive_mallik.circuit import Circuit, Floats

if TYPE_CHECKING:
    from eqarchive import Workbench

M_2 = np.array([-2e-6, -3e-6, -4e-6, -6e-6])


def _thresholds(work: Workbench, model: str, name: str) -> Floats:
    values = asdict(trials.trial_circuit(work.item, name)) | {"M_2": M_2}
    return np.asarray(trials.evaluate_model(work.item(model), values).M_1)


def lower_line_decays(work: Workbench) -> None:
    random, base = np.random.default_rng(1965), trials.trial_circuit(work.item, "B")
    circuits = []
    for _ in range(400):
        L_1, L_2 = random.uniform(10e-6, 80e-6, 2)
        g_m = 10 ** random.uniform(-4, -1)
        circuit = replace(base, L_1=L_1, L_2=L_2, M_1=0, M_2=0, g_m=g_m, r_a=random.uniform(10, 100) / g_m)
        circuits.append(circuit.with_coupling_factors(*random.uniform(0.01, 0.65, 2) * [1, -1]))
    rates = trials.evaluate_model(work.item("first_order_growth"), trials.stacked(circuits))
    work.agreement(
        "In 400 seeded random circuits the middle mode decays", rates[:, 1].max(), 0.0, relation="<"
    )
    work.agreement(
        "In some of them both the others grow", 0.0, rates[:, [0, 2]].min(axis=1).max(), relation="<"
    )


def anode_line_starts_first(work: Workbench) -> None:
    work.agreement(
        "The upper line needs less M_1 when it is the anode's (circuit B) than when it is the cathode's (A)",
        _thresholds(work, "line_threshold_coupling", "B"),
        _thresholds(work, "line_threshold_coupling", "A"),
        relation="<",
        at={"M_2": M_2},
    )


def observed_trends(work: Workbench) -> None:
    dee = {name: _thresholds(work, "threshold_coupling", name) for name in "ABC"}
    line = {name: _thresholds(work, "line_threshold_coupling", name) for name in "ABC"}

    def below(words: str, smaller: Floats, larger: Floats) -> None:
        work.agreement(words, smaller, larger, relation="<")

    for name in "ABC":
        below(f"In {name} the dee's threshold rises with M_2", dee[name][:-1], dee[name][1:])
    below("In A no line mode starts until M_1 is twice the dee's threshold", 2 * dee["A"], line["A"])
    for name in "BC":
        below(f"In {name} the anode line's threshold falls", line[name][1:], line[name][:-1])
        below(f"In {name} the anode line starts alone at the larger M_2", line[name][2:], dee[name][2:])
    below("Closer tuning (C) lowers the dee's threshold", dee["C"], dee["B"])
    below("It lowers the anode line's too", line["C"], line["B"])


def observed_order(work: Workbench) -> None:
    table = work.item("observed_frequencies")
    anode, cathode, dee = (
        np.array([table[f"{mode}_from"], table[f"{mode}_to"]]) for mode in ("anode", "cathode", "dee")
    )
    work.agreement("The dee mode is the lowest", dee, np.minimum(anode, cathode), relation="<")
    work.agreement("In panel (a) the anode line is the lower", anode[:, 0], cathode[:, 0], relation="<")
    work.agreement("In panels (b) to (d) it is the higher", anode[:, 1:4], cathode[:, 1:4], relation=">")
    tank = work.item("table1")["frequency_from"][1]
    work.measurement("The dee mode, against the frequency of Table 1", dee, tank, rtol=0.03)


def _line_modes_decay(work: Workbench, ratios: tuple[float, ...]) -> None:
    """At each ratio of the anode line's resonance to the cathode line's, with the dee oscillating."""
    tuned = trials.in_tune(trials.trial_circuit(work.item, "B"))
    cases = [(ratio, M_1) for ratio in ratios for M_1 in (5e-6, 6e-6, 7e-6)]

    def line_growth(circuit: Circuit) -> float:
        modes = trials.evaluate_model(work.item("active_modes"), asdict(circuit))
        return float(
            np.delete(modes.growth_rate, np.abs(modes.omega - circuit.loop_frequencies[0]).argmin()).max()
        )

    work.agreement(
        "In circuit B with L_2 retuned and M_2 = −3 µH, both line modes decay",
        [line_growth(replace(tuned, L_2=tuned.L_2 * ratio**2, M_1=M_1, M_2=-3e-6)) for ratio, M_1 in cases],
        np.zeros(len(cases)),
        relation="<",
        at=dict(zip(("ratio of the line resonances", "M_1"), np.transpose(cases), strict=True)),
    )


def lower_anode_line_apart(work: Workbench) -> None:
    _line_modes_decay(work, (0.7, 0.8, 0.9))


def lower_anode_line_close(work: Workbench) -> None:
    _line_modes_decay(work, (0.95, 0.98, 0.99))


def cubic_transient(work: Workbench) -> None:
    valve = trials.CUBIC
    mode = valve.coefficients(work.item)
    alone = np.sqrt(-4 / (3 * valve.g_3) * np.array([mode.p_1 / mode.k_1, mode.p_2 / mode.k_2]))
    for name, start, steady in (("dee", (4.5, 1.0), [alone[0], 0]), ("line", (1.0, 4.5), [0, alone[1]])):
        whole = trials.whole_circuit(work.item, replace(valve, start=start, duration=1e-4))
        work.agreement(
            f"From (A, B) = {start} V only the {name} mode is left, at the amplitude that averaging gives",
            _settled(whole.A, whole.B),
            steady,
            atol=0.05 * alone.max(),
            at={"amplitude": ["A", "B"]},
        )


def quintic_transient(work: Workbench) -> None:
    pairs = trials.steady_pairs(work.item, trials.QUINTIC)
    whole = trials.whole_circuit(work.item, trials.QUINTIC)
    stable = pairs.max_eigenvalue.argmin()
    work.agreement("Averaging gives a stable pair", pairs.max_eigenvalue[stable], 0.0, relation="<")
    work.agreement(
        f"From (A, B) = {trials.QUINTIC.start} V the circuit settles there, but for second-order terms",
        _settled(whole.A, whole.B),
        [pairs.A[stable], pairs.B[stable]],
        rtol=0.05,
        at={"amplitude": ["A", "B"]},
    )


def _settled(*amplitudes: Floats) -> list[float]:
    return [float(amplitude[-len(amplitude) // 20 :].mean()) for amplitude in amplitudes]


CHECKS = (
    lower_line_decays,
    anode_line_starts_first,
    observed_trends,
    observed_order,
    lower_anode_line_apart,
    lower_anode_line_close,
    cubic_transient,
    quintic_transient,
)
