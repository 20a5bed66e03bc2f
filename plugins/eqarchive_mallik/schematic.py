"""The drawing of the equivalent circuit. Points are complex numbers, so that a part can lie either way."""

from collections.abc import Sequence

import numpy as np
from matplotlib.axes import Axes
from matplotlib.patches import Circle

import eqarchive

TOP, GRID = 4.4j, 2.2j


def fig2() -> eqarchive.Drawing:
    return eqarchive.Drawing(_draw)


def _draw(axes: Axes) -> None:
    _valve(axes)
    _lines(axes)
    _dee(axes)
    axes.set(xlim=(-1.5, 10.5), ylim=(-0.9, 5.3))


def _valve(axes: Axes) -> None:
    axes.add_patch(Circle((0, GRID.imag), 0.62, fill=False, linewidth=1.2))
    _wire(axes, [GRID + 0.32j, TOP, TOP + 3.9])
    _wire(axes, [GRID + 0.32j - 0.3, GRID + 0.32j + 0.3], width=2.4)
    _wire(axes, [GRID - 0.42j - 0.25, GRID - 0.3j - 0.25, GRID - 0.3j + 0.25, GRID - 0.42j + 0.25])
    _wire(axes, [GRID - 0.3j, 0, 1.9])
    for x in (-0.42, -0.1, 0.22):
        _wire(axes, [GRID + x, GRID + x + 0.2])
    _wire(axes, [GRID + 0.52, GRID + 3.9])
    _wire(axes, [GRID - 0.52, GRID - 1.1, GRID - 1.1 - 0.4j])
    for step in range(3):
        centre, half = GRID - 1.1 - (0.4 + 0.1 * step) * 1j, 0.24 - 0.08 * step
        _wire(axes, [centre - half, centre + half])
    _current(axes, 3.6j, -1j, "I_a", -0.35)
    _current(axes, 0.8j, -1j, "I_a + I_g", -0.72)


def _lines(axes: Axes) -> None:
    for far, capacitor, volts in ((TOP, "C_{ag}", "V_a"), (0j, "C_{gk}", "V_k")):
        _capacitor(axes, GRID + 1.9, far + 1.9, capacitor, volts, 0.7)
    _coil(axes, GRID + 3.9, TOP + 3.9, 4, "L_1")
    _coil(axes, 3.9 + 0j, GRID + 3.9, 4, "L_2")
    _capacitor(axes, 1.9, 3.9, "C_a", "V_c", -0.6j)
    _current(axes, 3.9 + 4.15j, 1j, "i_1", -0.3)
    _current(axes, 3.9 + 1.95j, 1j, "i_2", -0.3)
    _dots(axes, [TOP + 1.9, GRID + 1.9, GRID + 3.9, 1.9])
    for y, name in ((3.3, "M_1"), (1.1, "M_2")):
        axes.annotate("", (4.2, y), (5.3, y), arrowprops={"arrowstyle": "<->", "color": "C1"})
        _label(axes, complex(4.75, y + 0.3), name, "C1")


def _dee(axes: Axes) -> None:
    _coil(axes, 5.6 + 0j, TOP + 5.6, 10, "L", facing=-1)
    _capacitor(axes, TOP + 5.6, TOP + 8.1, "C_v", "V_v", 0.62j)
    axes.annotate("", (7.3, 4.0), (6.45, 4.8), arrowprops={"arrowstyle": "->", "color": "black"})
    _capacitor(axes, TOP + 8.1, 8.1, "C_d", "V_d", 0.66)
    zigzag = [9.7 + 0.16 * (-1) ** n + 1j * (2.7 - 0.2 * n) for n in range(6)]
    _wire(axes, [TOP + 8.1, TOP + 9.7, 9.7 + 2.8j, *zigzag, 9.7 + 1.6j, 9.7, 5.6])
    _label(axes, GRID + 10.15, "R")
    _current(axes, 5.6 + 4.1j, 1j, "i", -0.25)
    _dots(axes, [TOP + 8.1, 8.1])


def _wire(axes: Axes, points: Sequence[complex], width: float = 1.2) -> None:
    axes.plot(np.real(points), np.imag(points), color="black", linewidth=width)


def _dots(axes: Axes, points: Sequence[complex], colour: str = "black") -> None:
    axes.plot(np.real(points), np.imag(points), "o", color=colour, markersize=3.5)


def _label(axes: Axes, at: complex, name: str, colour: str = "black") -> None:
    axes.text(at.real, at.imag, f"${name}$", ha="center", va="center", color=colour, fontsize=12)


def _current(axes: Axes, at: complex, direction: complex, name: str, aside: complex) -> None:
    tip, tail = at + 0.15 * direction, at - 0.15 * direction
    axes.annotate(
        "", (tip.real, tip.imag), (tail.real, tail.imag), arrowprops={"arrowstyle": "-|>", "color": "C0"}
    )
    _label(axes, at + aside, name, "C0")


def _capacitor(axes: Axes, plus: complex, minus: complex, name: str, volts: str, aside: complex) -> None:
    middle, along = (plus + minus) / 2, (minus - plus) / abs(minus - plus)
    for end, plate in ((plus, middle - 0.08 * along), (minus, middle + 0.08 * along)):
        _wire(axes, [end, plate])
        _wire(axes, [plate - 0.3j * along, plate + 0.3j * along], width=1.8)
    _label(axes, middle + aside, name)
    _label(axes, middle - aside, volts, "C0")
    _label(axes, middle - 0.34 * along - 0.4 * aside, "+", "C0")


def _coil(axes: Axes, low: complex, high: complex, turns: int, name: str, facing: int = 1) -> None:
    """An upright coil, with its dot at the lower end."""
    radius, middle = 0.15, (low + high) / 2
    centres = middle + 2j * radius * (np.arange(turns) - (turns - 1) / 2)
    angle = np.linspace(-np.pi / 2, np.pi / 2, 20)
    loops = centres[:, np.newaxis] + radius * (facing * np.cos(angle) + 1j * np.sin(angle))
    _wire(axes, [low, *loops.ravel(), high])
    _dots(axes, [loops[0, 0] + 0.22 * facing - 0.14j], "C1")
    _label(axes, middle - 0.36 * facing, name)
