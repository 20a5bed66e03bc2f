"""Steps of algebra and calculus are confirmed from the right lines, and their misprinted twins repaired."""

import pytest

from eqengine.syntax import to_text

# The premises, then a true step, a misprint of it, and that misprint's repair.
STEPS = {
    "substitution": (
        [r"\omega = \frac{1}{\sqrt{LC}}", r"Q = \frac{\omega L}{R}"],
        r"Q = \frac{1}{R}\sqrt{\frac{L}{C}}",
        r"Q = \frac{1}{R}\sqrt{\frac{C}{L}}",
        "Q = 1/R*sqrt(L/C)",
    ),
    "simultaneous": (
        [r"V = I R + U", r"I = g U"],
        r"U = \frac{V}{1 + g R}",
        r"U = \frac{V}{1 - g R}",
        "U = V/(1 + g*R)",
    ),
    "a dropped power": (
        [r"P = \frac{V^2}{2 R}", r"V = E \ell / 3"],
        r"P = \frac{E^2 \ell^2}{18 R}",
        r"P = \frac{E^2}{18 R}",
        "P = ell^2*E^2/(18*R)",
    ),
    "a derivative": (
        [r"q(t) = A e^{-t/\tau}", r"I = \frac{dq}{dt}"],
        r"I = -\frac{A}{\tau} e^{-t/\tau}",
        r"I = \frac{A}{\tau} e^{-t/\tau}",
        "I = -A/tau*exp(-t/tau)",
    ),
    "an integral": (
        [r"W = \int_0^a k x^2 \, dx"],
        r"W = \frac{k a^3}{3}",
        r"W = \frac{k a^3}{2}",
        "W = k*a^3/3",
    ),
    "a root that is real only in part": (
        [r"u = \frac{a + b}{\sqrt{a^2 - b^2}}", r"w = g u"],
        r"w = g \sqrt{\frac{a + b}{a - b}}",
        r"w = g \sqrt{\frac{a - b}{a + b}}",
        "w = g*sqrt((a + b)/(a - b))",
    ),
    "an indefinite integral": (
        [],
        r"\int x e^{a x} \, dx = \frac{e^{a x}}{a^2} (a x - 1)",
        r"\int x e^{a x} \, dx = \frac{e^{a x}}{a^2} (a x + 1)",
        "Integral(x*exp(a*x), (x, x_from, x_to)) = exp(a*x)/a^2*(a*x - 1)",
    ),
    "a recurrence": (
        [r"x_{n+1} = a x_n + b"],
        r"x_{n+2} = a^2 x_n + a b + b",
        r"x_{n+2} = a^2 x_n - a b + b",
        "x_np2 = a^2*x_n + a*b + b",
    ),
    "the curl of a curl": (
        [
            r"\nabla\times\mathbf{E} = -j\omega\mu\mathbf{H}",
            r"\nabla\times\mathbf{H} = j\omega\epsilon\mathbf{E}",
        ],
        r"\nabla\times\nabla\times\mathbf{E} = \omega^2\mu\epsilon\mathbf{E}",
        r"\nabla\times\nabla\times\mathbf{E} = \omega\mu\epsilon\mathbf{E}",
        "curl(curl(E)) = omega^2*mu*epsilon*E",
    ),
    "matrices": (
        [
            r"M = \begin{pmatrix} 1 & Z \\ 0 & 1 \end{pmatrix} \begin{pmatrix} 1 & 0 \\ Y & 1 \end{pmatrix}",
        ],
        r"M = \begin{pmatrix} 1 + Z Y & Z \\ Y & 1 \end{pmatrix}",
        r"M = \begin{pmatrix} 1 - Z Y & Z \\ Y & 1 \end{pmatrix}",
        "M = Matrix([[1 + Z*Y, Z], [Y, 1]])",
    ),
    "an inequality": (
        [r"g R > 1", r"R = \frac{L}{C r}"],
        r"g > \frac{C r}{L}",
        r"g < \frac{C r}{L}",
        "g > C*r/L",
    ),
}


@pytest.mark.parametrize("name", STEPS)
def test_a_true_step_follows_from_its_premises(reviewed, name):
    premises, true, _, _ = STEPS[name]
    *earlier, last = reviewed(*premises, true)
    assert [finding.state for finding in earlier] == ["unchecked"] * len(premises)
    assert last.state == "follows"
    assert [place["line"] for place in last.to_json()["from"]] == list(range(1, len(premises) + 1))


@pytest.mark.parametrize("name", STEPS)
def test_its_misprint_is_repaired(reviewed, name):
    premises, _, misprint, repair = STEPS[name]
    last = reviewed(*premises, misprint)[-1]
    assert (last.state, to_text(last.repair)) == ("suspect", repair)


def test_a_convention_is_named_and_does_not_confirm_itself(reviewed):
    first, _, last = reviewed(
        r"\omega_0 = \frac{1}{\sqrt{LC}}", r"k = 2\pi/\lambda", r"f_0 = \frac{1}{2\pi\sqrt{LC}}"
    )
    assert (first.state, last.state, last.assuming) == ("unchecked", "follows", ("omega_0 = 2*pi*f_0",))
    assert reviewed(r"v = \lambda f", r"k = 2\pi/\lambda")[-1].state == "unchecked"


def test_a_where_clause_is_a_premise(reviewed):
    found = reviewed(r"H = \frac{1}{1 + s R C}", r"H = \frac{1}{1 + s \tau}", "where:", r"\tau = R C")
    assert found[1].state == "follows"


def test_a_row_does_not_follow_from_its_own_consequence(reviewed):
    found = reviewed(r"\begin{aligned} \omega &= \sqrt{k/m} \\ k &= \omega^2 m \end{aligned}")
    assert [finding.state for finding in found] == ["unchecked", "follows"]


def test_a_value_named_in_passing_confirms_no_law(reviewed):
    assert reviewed("It starts from $x = 0$ and $F = 0$:", r"a = F/m", r"F = -k x")[-1].state == "unchecked"


def test_a_rounded_coefficient_follows_only_to_its_digits(reviewed):
    premise = r"\delta = \sqrt{\frac{2}{\pi g}}"
    assert reviewed(premise, r"\delta \approx \frac{0.80}{\sqrt{g}}")[-1].state == "follows"
    assert reviewed(premise, r"\delta \approx \frac{0.82}{\sqrt{g}}")[-1].state != "follows"


def test_one_root_of_a_quadratic_is_said_to_be_one(reviewed):
    for sign in "+-":
        last = reviewed(r"s^2 + 2 a s + w^2 = 0", rf"s = -a {sign} \sqrt{{a^2 - w^2}}")[-1]
        assert last.state == "follows"


def test_later_lines_are_judged_by_the_repair_and_not_blamed_again(reviewed):
    found = reviewed(r"P = V I", r"V = I R", r"P = \frac{V^2}{R^2}", r"W = P t", r"W = \frac{V^2 t}{R}")
    assert [finding.state for finding in found[2:]] == ["suspect", "unchecked", "follows"]


def test_a_suspect_names_the_premise_that_may_be_wrong_instead(reviewed):
    last = reviewed(r"E = \frac{m v^2}{3}", r"p = m v", r"E = \frac{p^2}{2 m}")[-1]
    assert last.state == "suspect"
    assert (1, "E = m*v^2/2") in [(each.link.line, to_text(each.repair)) for each in last.alternatives]
