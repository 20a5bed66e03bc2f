import numpy as np
import pytest
from numpy.testing import assert_allclose
from scipy import special

from eqengine.errors import ArgumentError, EquationWarning, NoSolution

PI, K = np.pi, np.arange(-200, 201)
TAN_ROOTS = [-4.493409457909064, 0, 4.493409457909064, 7.725251836937707]


@pytest.mark.parametrize(
    ("text", "corners", "known"),
    [
        ("z^3 = 1", (-2 - 2j, 2 + 2j), np.exp(2j * PI * np.arange(3) / 3)),
        ("z*exp(z) = 1 + j", (-10 - 60j, 5 + 60j), special.lambertw(1 + 1j, K)),
        ("exp(z) = 1", (-1 - 1000j, 1 + 1000j), 2j * PI * K),
        ("sin(z) = 0", (0, 10 + 1j), PI * K),
        ("tan(z) = z", (-5 - 1j, 8 + 1j), TAN_ROOTS),
        ("tan(z) = 2*j", (-5 - 3j, 5 + 3j), np.arctan(2j) + PI * K),
        ("(z - 1)^2*(z + j)^3*exp(z) = 0", (-3 - 3j, 3 + 3j), [1, -1j]),
        ("z^2 - 2*z + 1 = 1e-20", (-1j, 3 + 1j), [1 - 1e-10, 1 + 1e-10]),
        ("1 + 1e-9/(z - j) = 0", (-3 - 3j, 3 + 3j), [1j - 1e-9]),
        ("1/(z - 1) - 1/(z - 1)^2 = 0", (-3 - 3j, 3 + 3j), [2]),
        ("sqrt(z) = 2*j", (-9 - 3j, 3 + 3j), [-4]),
        ("sqrt(z) = -2*j", (-9 - 3j, 3 + 3j), []),
        ("sqrt(z) = 0.01 - 2*j", (-9 - 3j, 3 + 3j), [(0.01 - 2j) ** 2]),
        ("log(z) = 1 + 3.2*j", (-9 - 3j, 3 + 3j), []),
        ("z^0.3 = exp(0.3*(1 - 3.1*j))", (-9 - 3j, 3 + 3j), [np.exp(1 - 3.1j)]),
        ("sin(sqrt(z))/sqrt(z) = 0", (-20 - 5j, 100 + 5j), (PI * K[K > 0]) ** 2),
        ("(1 - cos(z))/z^2 = 1/2", (-3 - 3j, 3 + 3j), [0]),
        ("sqrt(z - 1)*exp(z) = 0", (-3 - 3j, 3 + 3j), [1]),
        ("besselj(0, z) = 0", (-1 - 2j, 12 + 2j), special.jn_zeros(0, 9)),
        ("besselj(1, j*z) = 0", (-1 + 1j, 1 + 12j), 1j * special.jn_zeros(1, 9)),
        ("bessely(0, z) = 0", (-7 + 0.1j, 1 + 2j), special.y0_zeros(4, complex=True)[0]),
        ("airyai(z) = 0", (-8 - 1j, 1 + 1j), special.ai_zeros(8)[0]),
        ("1/gamma(z) = 0", (-2.5 - 1j, 2 + 1j), [0, -1, -2]),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_every_root_in_a_rectangle_is_found_once(equation, text, corners, known):
    low, high, known = *corners, np.array(known, complex)
    inside = (known.real >= low.real) & (known.real <= high.real)
    expected = known[inside & (known.imag >= low.imag) & (known.imag <= high.imag)]
    found = equation(text, z="complex").roots("z", within=corners)
    assert len(found) == len(expected)
    assert_allclose([found[np.argmin(abs(found - z))] for z in expected], expected, rtol=1e-11)


def test_any_two_opposite_corners_serve_and_roots_go_by_real_then_imaginary_part(equation):
    found = equation("z^4 = a", z="complex").roots("z", within=(3 - 3j, -3 + 3j), a=[-4, 1e4])
    assert_allclose(found[0], [-1 - 1j, -1 + 1j, 1 - 1j, 1 + 1j])
    assert not len(found[1])


def test_solve_takes_a_rectangle_too(equation):
    f = equation("z*exp(z) = 1", z="complex")
    assert f.solve("z", within=(-9 + 1j, 9 + 30j)) == pytest.approx(special.lambertw(1, 1))
    with pytest.raises(NoSolution, match=r"from 2\+1j to 3\+2j"):
        f.solve("z", within=(2 + 1j, 3 + 2j))


def test_with_no_rectangle_a_root_that_newton_passes_over_is_still_preferred(equation):
    found = equation("(z - 3*a)*(1 + 1e-9/(z - a))*exp(z/9) = 0", z="complex", a="complex").solve(
        "z", a=1 + 1j
    )
    assert found == pytest.approx(1 + 1j - 1e-9, rel=1e-12)


@pytest.mark.slow
def test_what_cannot_be_settled_is_named(equation):
    with pytest.warns(EquationWarning, match="could not be ruled out between .* essential singularity"):
        found = equation("exp(1/z) = 2", z="complex").roots("z", within=(-1 - 1j, 2 + 1j))
    assert found[-1] == pytest.approx(1 / np.log(2))


@pytest.mark.parametrize(
    ("text", "assume", "corners", "message"),
    [
        ("Abs(z) = 1", "complex", (-2 - 2j, 2 + 2j), "analytic in z, and it holds Abs"),
        ("z^2 = 1", "real", (-2 - 2j, 2 + 2j), "not declared 'assume: complex'"),
        ("z^2 = 1", "complex", (None, 2 + 2j), "must be finite"),
        ("z^2 = 1", "complex", (1j, 1j), "must differ"),
    ],
)
def test_a_bad_rectangle_says_what_is_wrong(equation, text, assume, corners, message):
    with pytest.raises(ArgumentError, match=message):
        equation(text, z=assume).roots("z", within=corners)
