"""Passages that are one edit from following, and right as they stand."""

import pytest

PASSAGES = {
    "a second case": [r"I = \frac{1}{3} m \ell^2", r"I = \frac{1}{12} m \ell^2"],
    "the wave that runs back": [r"u = A \cos(k x - w t)", r"u = A \cos(k x + w t)"],
    "a new factor": [r"P = E H A", r"S = E H", r"P = \eta S A"],
    "an approximation": [r"G = \frac{A r + q}{(A + 1) r + q} \approx 1"],
    "a change of units": [r"\lambda = c/f", r"\lambda = 300/f"],
    "another constant": [r"\sqrt{T} = \text{constant} \cdot p M", r"T = \text{constant} \cdot p^2 M^2"],
    "a higher mode": [r"\lambda = 2 L", r"k = 2\pi/\lambda", r"k L = n \pi"],
    "a logarithm to another base": [r"P = P_0 10^{g/10}", r"g = 10 \log(P/P_0)"],
    "the dual circuit": [
        r"Z = R + s L",
        r"Y = 1/Z",
        "For the parallel circuit, instead:",
        r"Y = 1/R + 1/(s L)",
    ],
    "equal parts": [r"R = \frac{R_1 R_2}{R_1 + R_2}", "When they are the same, then:", r"R = R_1/2"],
    "another example": [
        r"V = I R",
        r"I = 2",
        r"R = 3",
        *[rf"x_{n} = y_{n} z" for n in range(6)],
        r"V/I = 12/2",
    ],
}


@pytest.mark.parametrize("name", PASSAGES)
def test_nothing_is_suspect(reviewed, name):
    states = {finding.state for finding in reviewed(*PASSAGES[name])}
    assert states
    assert states <= {"follows", "unchecked"}
