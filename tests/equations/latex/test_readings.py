"""Each piece of LaTeX beside what a reader of the printed page would take it to say."""

import pytest

from eqengine.latex import read_latex
from eqengine.syntax import to_text

PLAIN = {
    r"F = ma": "F = m*a",
    r"f_0 = \frac{1}{2\pi\sqrt{LC}}": "f_0 = 1/(2*pi*sqrt(L*C))",
    r"V_{\mathrm{out}} = V_\text{in} {R_2 \over R_1 + R_2}": "V_out = V_in*(R_2/(R_1 + R_2))",
    r"y = \frac12 a t^2 + v_0t": "y = 1/2*a*t^2 + v_0*t",
    r"y = x^23": "y = x^2*3",
    r"I = I_s (e^{qV/kT} - 1)": "I = I_s*(exp(q*V/(k*T)) - 1)",
    r"Z = R + 1/j\omega C": "Z = R + 1/(j*omega*C)",
    r"r = \frac{p}{1 + e\cos\theta}": "r = p/(1 + e*cos(theta))",
    r"2d\sin\theta = n\lambda": "2*d*sin(theta) = n*lambda",
    r"i = C \frac{dv}{dt}": "i = C*Derivative(v, t)",
    r"e^{i\pi} = -1": "exp(j*pi) = -1",
    r"G(s) = \frac{K(s + z)}{s(s + p)}": "G(s) = K*(s + z)/(s*(s + p))",
    r"\mu(T) = \mu_0 (T/T_0)^{3/2}": "mu(T) = mu_0*(T/T_0)^(3/2)",
    r"y[n] = x[n] - a y[n-1]": "y[n] = x[n] - a*y[n - 1]",
    r"\sin^2 x + \cos 2x = \tan^{-1} y": "sin(x)^2 + cos(2*x) = atan(y)",
    r"L = 20\log|H|": "L = 20*log10(Abs(H))",
    r"\hat{Z}'_{xy} = \bar{Z} + \tilde Z^+": "Z_hat_prime_xy = Z_bar + Z_tilde_plus",
    r"\Delta G = \Delta H - T\Delta S": "Delta_G = Delta_H - T*Delta_S",
    r"\ddot x = -\omega^2 x": "Derivative(Derivative(x, t), t) = -omega^2*x",
    r"\dot Q = \dot m c_p (T_2 - T_1)": "Q_dot = m_dot*c_p*(T_2 - T_1)",
    r"\frac{d^n y}{dx^n} = \partial_t u": "Derivative(y, (x, n)) = Derivative(u, t)",
    r"\int_0^1 \int_0^x xy \, dy\, dx = 1/8": "Integral(Integral(x*y, (y, 0, x)), (x, 0, 1)) = 1/8",
    r"t = \int_0^h \frac{dz}{v(z)}": "t = Integral(1/v(z), (z, 0, h))",
    r"s = \sum_{n=1}^N a_n x^n + b": "s = Sum(a[n]*x^n, (n, 1, N)) + b",
    r"\left. x^2 \right|_0^1 = 1": "Subs(x^2, x, 1) - Subs(x^2, x, 0) = 1",
    r"\binom{n}{k} = \frac{n!}{k!}": "binomial(n, k) = factorial(n)/factorial(k)",
    r"\mathbf F = q(\mathbf E + \mathbf v \times \mathbf B)": "F = q*(E + cross(v, B))",
    r"V = \vec a \cdot \vec b \times \vec c": "V = dot(a, cross(b, c))",
    r"\nabla \cdot \vec D = \nabla^2 \phi": "div(D) = laplacian(phi)",
    r"R = R_1 || R_2": "R = R_1*R_2/(R_1 + R_2)",
    r"y = |a||b| + ||c||": "y = Abs(a)*Abs(b) + Abs(c)",
    r"Z = 5\angle 30^\circ": "Z = 5*exp(j*(30*deg))",
    r"\angle Z = \phi": "arg(Z) = phi",
    r"\mathrm{Nu} = 0.023\,\mathrm{Re}^{0.8}\,\mathrm{Pr}": "Nu = 0.023*Re^0.8*Pr",
    r"R = \Re\{Z\}": "R = re(Z)",
    r"y = H_n^{(2)}(kr) + \operatorname{sn}(u \mid m)": "y = hankel2(n, k*r) + sn(u, m)",
    r"c = 3 \times 10^8 \text{ m/s}": "c = 3*10^8*metre*second^(-1)",
    r"R = \SI{4.7}{\kilo\ohm} + \SI{1}{k\Omega}": "R = 4.7*kohm + 1*kohm",
    r"N = 10\,000 + 1,000 + 0{,}125": "N = 10000 + 1000 + 0.125",
    r"h = 2~\text{W m}^{-2}~^\circ\text{C}^{-1}": "h = 2*watt*metre^(-2)*degC^(-1)",
    r"A = 4\,\text{mV}\mu\text{m}": "A = 4*mV*um",
    r"E = \text{heat in} - \text{work done}": "E = heat_in - work_done",
    r"k = 0.6\,\frac{\mathrm{W}}{\mathrm{m\,K}}": "k = 0.6*watt*metre^(-1)*kelvin^(-1)",
    r"R = 8.3 \text{ J/(mol K)}": "R = 8.3*joule*mol^(-1)*kelvin^(-1)",
    r"a = 0.004/^\circ\mathrm{C}": "a = 0.004/degC",
    r"T = 25\,\text{°C}": "T = 25*degC",
    r"ω = 2πf²": "omega = 2*pi*f^2",
    r"\dv{f}{x} = \abs{x}": "Derivative(f, x) = Abs(x)",
    r"y = \begin{cases} x & \text{if } x > 0 \\ 0 & \text{otherwise} \end{cases}": (
        "y = Piecewise((x, x > 0), (0, True))"
    ),
    r"\begin{vmatrix} a & b \\ c & g \end{vmatrix} = 1": "det(Matrix([[a, b], [c, g]])) = 1",
    r"\mathbf y = \left[\begin{array}{cc} 1 & 0 \end{array}\right]^T": "y = transpose(Matrix([[1, 0]]))",
    r"a = b \approx c": "a = b; b ~= c",
    r"x = a \pm \sqrt{b} \mp c": "x = a + sqrt(b) - c; x = a - sqrt(b) + c",
    r"a &= b \\ &= c + g \\ &\quad + h \\ p &= q, \quad r = s": "a = b; b = c + g + h; p = q; r = s",
    r"a &= \left( b + \right. \\ & \left. c \right) g": "a = (b + c)*g",
    r"a &= b \intertext{and so} c &= g": "a = b; c = g",
    r"\left\{ \begin{array}{l} a = b \\ c = g \end{array} \right.": "a = b; c = g",
    r"\newcommand{\sq}[2][2]{#2^{#1}} y = \sq{x} + \sq[3]{x}": "y = x^2 + x^3",
}

DOUBTFUL = {
    r"y = 1/2 m v^2": ("y = 1/2*m*v^2", "not below the line"),
    r"y = \log x": ("y = log(x)", "natural logarithm"),
    r"U = e^2/r": ("U = e^2/r", "is a symbol"),
    r"y = J_0(x)": ("y = besselj(0, x)", "Bessel"),
    r"y = \sin{x + z}": ("y = sin(x + z)", "braces"),
    r"y = \cos\theta^2": ("y = cos(theta^2)", "of its argument"),
    r"d h = c_p d T": ("dh = c_p*dT", "differential"),
    r"I = 2.5 - 5x\;mA": ("I = (2.5 - 5*x)*mA", "italics"),
    r"R = R1 + R2": ("R = R_1 + R_2", "one symbol"),
    r"\sum F_x = ma": ("sum_F_x = m*a", "no range"),
    r"W = \int p\,dV": ("W = Integral(p, (V, V_from, V_to))", "lacks limits"),
    r"\frac{Du}{Dt} = g": ("Derivative(u, t_material) = g", "follows the flow"),
    r"E = (v_x)_0^2": ("E = v_x_0^2", "one symbol"),
    r"y = a \\ b": ("y = a*b", "carries on a product"),
    r"y = \cancel{a} + b": ("y = a + b", "struck out"),
    r"K = [A]": ("K = A_bracket", "one symbol"),
    r"y = \gm x": ("y = g_m*x", "not defined"),
    r"y \sim x": ("y ~= x", "order of magnitude"),
}

UNREAD = {
    r"y \propto x": "proportionality",
    r"y = 1 + x + \dots": "open-ended",
    r"Q = \oint \vec E \cdot d\vec A": "a surface",
    r"y = \lim_{x \to 0} x": "limit",
    r"y = (a + b": "no partner",
    r"y = \frac{a}{b": "do not balance",
    r"y = \foo{x}": "--preamble",
    r"g = 9.8 \pm 0.1": "uncertainty",
    r"T_{\mu\nu} = g^{\mu\nu}": "tensor",
    r"\mathbf T = \rho \mathbf v \mathbf v": "outer product",
    r"x = 1 \text{ or } -1": "one value or another",
    r"a + b": "no relation",
}


def texts(latex, prose=""):
    links, _ = read_latex(latex, prose)
    return "; ".join(to_text(link.node) if link.node else link.reason for link in links), links


@pytest.mark.parametrize(("latex", "meant"), PLAIN.items())
def test_plain_notation_is_read_with_nothing_assumed(latex, meant):
    text, links = texts(latex)
    assert (text, [link.assumed for link in links if link.assumed]) == (meant, [])


@pytest.mark.parametrize(("latex", "expected"), DOUBTFUL.items())
def test_a_doubtful_choice_is_stated(latex, expected):
    text, links = texts(latex)
    assert text == expected[0]
    assert expected[1] in " ".join(links[0].assumed)


@pytest.mark.parametrize(("latex", "reason"), UNREAD.items())
def test_what_cannot_be_read_is_left_with_its_reason(latex, reason):
    (link,), _ = read_latex(latex)
    assert link.node is None
    assert reason in link.reason


@pytest.mark.parametrize(
    ("elsewhere", "prose", "latex", "alone", "meant"),
    [
        (r"g(t) = t^2", "", r"y = g(t - a)", "y = g*(t - a)", "y = g(t - a)"),
        (r"z = e^{i\phi}", "", r"y = i x", "y = i*x", "y = j*x"),
        (r"z = \ln x", "", r"y = \log x", "y = log(x)", "y = log10(x)"),
        (r"z = 1", "Legendre polynomials", r"y = P_n(x)", "y = P_n(x)", "y = legendre(n, x)"),
        (r"z = j\omega", "a phasor", r"y = \dot X", "y = Derivative(X, t)", "y = X_dot"),
        (r"z = j\omega", "the conjugate", r"y = V^*", "y = V_star", "y = conjugate(V)"),
        (r"C = A/d", "", r"y = F dx", "y = F*dx", "y = F*d*x"),
    ],
)
def test_the_rest_of_the_document_settles_a_letter(elsewhere, prose, latex, alone, meant):
    assert texts(latex)[0] == alone
    assert texts(rf"{elsewhere} \\ {latex}", prose)[0].split("; ")[-1] == meant


def test_symbols_that_print_differently_are_never_confused():
    (link,), _ = read_latex(r"v + \mathbf v + \mathcal V + V + v' + \hat v + v_1 + v^{(1)} = 0")
    assert len(link.node.free) == 8


def test_a_side_condition_is_kept_apart():
    (link,), _ = read_latex(r"y = x \quad \text{for } 0 < x < 1")
    assert (to_text(link.node), to_text(link.condition)) == ("y = x", "0 < x and x < 1")
