"""Drawings of the geometry and of the paired feed. A point is a complex number."""

import cmath
import math

import numpy as np
from matplotlib.axes import Axes

from eqarchive import Drawing


def _line(axes: Axes, *points: complex, colour: str = "black", style: str = "-", width: float = 1.2) -> None:
    axes.plot(np.real(points), np.imag(points), color=colour, linestyle=style, linewidth=width)


def _label(axes: Axes, at: complex, words: str, colour: str = "black") -> None:
    axes.text(at.real, at.imag, words, color=colour, ha="center", va="center")


def _dot(axes: Axes, at: complex, *, filled: bool = True, marker: str = "o", size: float = 7) -> None:
    face = "black" if filled else "white"
    axes.plot(at.real, at.imag, marker, color="black", markerfacecolor=face, markersize=size)


def _ray(axes: Axes, angle: float, length: float, words: str, colour: str) -> None:
    tip = cmath.rect(length, angle)
    axes.annotate(
        "", (tip.real, tip.imag), (0, 0), arrowprops={"arrowstyle": "-|>", "color": colour, "shrinkA": 0}
    )
    label = cmath.rect(length + 0.17, angle)
    axes.update_datalim([(label.real, label.imag)])
    _label(axes, label, words, colour)


def _angle(axes: Axes, angle: float, radius: float, words: str, colour: str, place: float = 0.5) -> None:
    _line(axes, *(radius * np.exp(1j * np.linspace(0, angle, 40))), colour=colour, width=0.9)
    _label(axes, cmath.rect(radius + 0.08, angle * place), words, colour)


def fig14() -> Drawing:
    def draw(axes: Axes) -> None:
        ports = ("ψᵣ₋₁", "ψᵣ", "ψᵣ₊₁", "ψᵣ₊₂")
        for position, name in enumerate(ports):
            colour = "C0" if position in (1, 2) else "grey"
            _line(axes, position - 0.5j, position, colour=colour)
            for side in (-0.5, 0.5):
                _line(
                    axes, position, position + side + 0.8j, colour="C0" if position + side == 1.5 else "grey"
                )
            _dot(axes, position, filled=False, marker="s", size=10)
            _label(axes, position - 0.68j, name)
        for position in range(len(ports) + 1):
            adder = position - 0.5 + 0.8j
            _line(axes, adder, adder + 0.55j, colour="C0" if position == 2 else "grey")
            _dot(axes, adder, filled=False, size=11)
            _dot(axes, adder + 0.55j, marker="v", size=11)
        _label(axes, 1.5 + 1.6j, "vᵣ")
        for height, words in ((1.35, "elements"), (0.8, "adders"), (0, "splitters"), (-0.68, "ports")):
            _label(axes, complex(-1.2, height), words)
        axes.set(xlim=(-1.7, 3.8), ylim=(-0.9, 1.8))

    return Drawing(draw)


def fig27() -> Drawing:
    def draw(axes: Axes) -> None:
        beta, theta, phi = math.radians(14), math.radians(52), math.radians(90)
        element = cmath.rect(1, phi)
        foot = cmath.rect(math.cos(phi - theta), theta)
        _line(axes, *np.exp(1j * np.linspace(0, 2 * np.pi, 200)), colour="grey", width=0.8)
        _line(axes, 0, 1.5, colour="grey", style="--")
        for r in range(16):
            _dot(axes, cmath.rect(1, 2 * math.pi * r / 16), filled=r < 7)
        _ray(axes, beta, 1.45, "beam", "C1")
        _ray(axes, theta, 1.45, "target", "C0")
        _line(axes, 0, element)
        _line(axes, element, foot, colour="C0", style=":")
        _line(axes, 0, foot, colour="C0", width=3)
        _angle(axes, beta, 0.75, "β", "C1")
        _angle(axes, theta, 0.45, "θ", "C0", place=0.62)
        _angle(axes, phi, 0.22, "φᵣ", "black", place=0.8)
        for at, words in (
            (-0.08 + 0.55j, "R"),
            (1.14j, "r"),
            (1.18 - 0.11j, "r = 0"),
            (-0.98 + 0.82j, "r = s − 1"),
        ):
            _label(axes, at, words)
        _label(axes, 0.3 + 0.53j, "d", "C0")

    return Drawing(draw)


def fig28() -> Drawing:
    def draw(axes: Axes) -> None:
        alpha, point = math.radians(32), 0.8
        sight = cmath.rect(1, alpha)
        foot = point - point * math.cos(alpha) * sight
        _line(axes, -1, 1, width=2.5)
        _line(axes, 0.65j * sight, -0.65j * sight, colour="grey", style="--")
        _ray(axes, alpha, 1.15, "target", "C0")
        _line(axes, foot, point, colour="C0", width=3)
        _line(axes, point, point + 0.5 * sight, colour="C0", style=":")
        _angle(axes, alpha, 0.3, "α", "C0")
        _dot(axes, point)
        _label(axes, (foot + point) / 2 - 0.09j * sight, "y", "C0")
        for at, words in ((0.73j * sight, "A"), (-0.73j * sight, "A′"), (0.62 + 0.07j, "R cos φ")):
            _label(axes, at, words)
        _label(axes, -0.62 - 0.08j, "ring, edge-on")

    return Drawing(draw)


FIGURES = (fig14, fig27, fig28)
