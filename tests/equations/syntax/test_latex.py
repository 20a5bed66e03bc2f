import pytest

from eqengine.syntax import name_to_latex, parse, to_latex


@pytest.mark.parametrize(
    ("text", "latex"),
    [
        ("m*c^2", "m c^{2}"),
        ("2*(a + b)/(4*c)", r"\frac{2 (a + b)}{4 c}"),
        ("a - (b - c)", "a - (b - c)"),
        ("a*(b + c*(d + e))", "a [b + c (d + e)]"),
        ("(-a)^2", "(- a)^{2}"),
        ("(a^b)^c", "{(a^{b})}^{c}"),
        ("a*2*3", r"a \cdot 2 \cdot 3"),
        ("2*(1/3)", r"2 \cdot \frac{1}{3}"),
        ("a/(b/c)", r"\frac{a}{b/c}"),
        ("a^(b/c/d)", "a^{b/(c d)}"),
        ("a^(b/(c*d))", "a^{b/(c d)}"),
        ("a^((b/c)*d)", "a^{(b/c) d}"),
        ("a^(b/c*d)", r"a^{\frac{b}{c} d}"),
        ("a^((b + c)/2)", "a^{(b + c)/2}"),
        ("sin(x)^2", r"\sin^{2}(x)"),
        ("log(x)^2", r"[\ln(x)]^{2}"),
        ("Sum(a, (n, 1, 3))*b", r"(\sum_{n = 1}^{3} a) b"),
        ("0 < x <= 2", r"0 < x \leq 2"),
        ("0 < x and y < 2", r"0 < x \text{ and } y < 2"),
    ],
)
def test_a_formula_keeps_its_order_and_the_brackets_that_it_needs(text, latex):
    node = parse(text, undeclared=True, expect="condition" if "<" in text else "value")
    assert to_latex(node).replace(r"\left", "").replace(r"\right", "") == latex


@pytest.mark.parametrize(
    ("name", "latex"),
    [("lambda_0", r"\lambda_{0}"), ("eps_r", r"\varepsilon_{r}"), ("Rabs", r"\mathrm{Rabs}")],
)
def test_a_name_is_set_as_a_symbol(name, latex):
    assert name_to_latex(name) == latex
