"""How the solution y of a system F(x, y) = 0 moves with an input: (∂F/∂y) dy/dx = -∂F/∂x."""

from collections.abc import Mapping, Sequence

import numpy as np

from eqengine.calling.derivatives import NUDGE, STEADY, require_derivative
from eqengine.expr.tree import Node
from eqengine.expr.variables import Variable
from eqengine.numeric.inputs import Array, Inputs
from eqengine.numeric.partial_derivative import PartialDerivative

_SINGULAR, _CONSISTENT = 1e-13, 1e-7
"""Tuned, for a Jacobian scaled to 1: a singular value that is zero, and a misfit that is only rounding."""


class SystemSlopes:
    """For real unknowns. A complex equation counts as two, and any beyond those needed must agree."""

    def __init__(
        self,
        owner: str,
        residuals: Sequence[Node],
        unknowns: Sequence[str],
        variables: Mapping[str, Variable],
    ) -> None:
        self._owner, self._residuals, self._unknowns, self._variables = owner, residuals, unknowns, variables
        self._partials: dict[str, list[PartialDerivative]] = {}

    def __call__(self, name: str, solution: Inputs) -> Array:
        """That of each unknown, along a last axis. NaN where there is none, as at a multiple root."""
        nudged = solution.plus({n: solution.values[n] * (1 + NUDGE) for n in self._unknowns})
        (slopes, scales), (beside, _) = self._at(name, solution), self._at(name, nudged)
        change, size = (abs(each * scales).max(-1, keepdims=True) for each in (beside - slopes, slopes))
        return np.where(change > STEADY * size, np.nan, slopes)

    def _at(self, name: str, point: Inputs) -> tuple[Array, Array]:
        """The derivatives, and the scale of each unknown's column."""
        both = np.stack([self._column(each, point) for each in (*self._unknowns, name)], axis=-1)
        is_finite = np.isfinite(both).all(axis=(-2, -1), keepdims=True)
        both = np.where(is_finite, both, 0)
        both = both / _largest(both[..., :-1], -1)
        both = np.concatenate([both.real, both.imag], axis=-2)
        scales = _largest(both[..., :-1], -2)
        jacobian, forcing = both[..., :-1] / scales, -both[..., -1:]
        scaled = np.linalg.pinv(jacobian, _SINGULAR) @ forcing
        misfit = abs(jacobian @ scaled - forcing).max(-2)
        is_regular = np.linalg.matrix_rank(jacobian, _SINGULAR)[..., None] == len(self._unknowns)
        exists = is_regular & (misfit <= _CONSISTENT * abs(scaled).max(-2))
        return np.where(exists, scaled[..., 0] / scales[..., 0, :], np.nan), scales[..., 0, :]

    def _column(self, name: str, point: Inputs) -> Array:
        if name not in self._partials:
            for residual in self._residuals:
                require_derivative(self._owner, residual, self._variables[name])
            self._partials[name] = [
                PartialDerivative(residual, name, self._variables, is_complex=True)
                for residual in self._residuals
            ]
        return np.stack([partial(point, ~point.missing()) for partial in self._partials[name]], axis=-1)


def _largest(matrices: Array, axis: int) -> Array:
    sizes = abs(matrices).max(axis, keepdims=True)
    return np.where(sizes == 0, 1, sizes)
