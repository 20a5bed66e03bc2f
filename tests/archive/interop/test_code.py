"""Generated code is compiled and run, and must give what the evaluator gives."""

import inspect
import shutil
import subprocess
import warnings

import numpy as np
import pytest
from typer.testing import CliRunner

import eqarchive
from eqarchive import equation
from eqarchive.cli.app import app
from eqengine.functions.table import FUNCTIONS

WHOLE, COMPLEX = {"assume": "integer"}, {"assume": "complex"}
SQUARE = {"shape": [2, 2]}
REMOVABLE = [{"when": "u = 0", "value": "1", "variable": "u"}]


def cases():
    """Equations that every language can hold, each with rows of arguments."""
    lobe = equation("y = sin(u)/u + u", using=equation("u = pi*(x - 1)"), removable=REMOVABLE)
    hostile = 'ends */ """ $x \\N ??/ \\'
    yield lobe, [[1], [0.3]]
    yield equation("y = n/m + 1/2 + 7/2*n^-1 + (-1)^n*2^m", {"n": WHOLE, "m": WHOLE}), [[3, 2], [-4, 70]]
    yield equation("y = 1.38e-23*x*10^30 + 12345678901234567890123/x^(1/3)", meaning=hostile), [[2.5]]
    yield (
        equation("y = a - (b - c) - a/(b/c)/(-a) + (a*b)^-2 - (-c)^2 + (a^b)^c + a^b^c - 2^-c + a/a"),
        [[1.5, 2, 3]],
    )
    yield equation("y = x/x + (x - x) + -x*-x/-(x + 1) + 1/(1/x) + (x/x)*x^0 + 1/x/x^2"), [[1.5]]
    yield (
        equation("Y = y + 2*R + 3*r + lambda*int/double - end^I + e*exp(real) + gamma*np + im + y0*M_PI"),
        [list(np.linspace(0.5, 2, 15))],
    )
    yield (
        equation("y = Mod(x, 3) + floor(x) + ceiling(x) + sign(x) + cbrt(x) + Max(x, 1, -x)"),
        [[-7.5], [0], [4]],
    )
    yield (
        equation("y = sinc(x) + acot(x) + Heaviside(x) + atan2(x, -1) + sec(x) + arg(x - 1)"),
        [[0], [-2], [3]],
    )
    yield (
        equation("y = Piecewise((1, 0 < x < 1 or x = 5), (2, Max(sinc(x), 0) > 0.3 and x != 1), (3, True))"),
        [[0.5], [5], [1.5], [1], [4]],
    )
    yield (
        equation("y = Sum(Product(x + k/m, (m, 1, k))*Sum(k, (k, 0, 2)), (k, 1, n)) + k", {"n": WHOLE}),
        [[0.5, 2, 4]],
    )
    yield equation("y = Derivative(x^3*log10(x), x) + log(x, 3)*EulerGamma"), [[2]]
    yield equation("1/f = 1/u + 1/v", subject="f"), [[2, 3]]
    yield (
        equation(
            "w = sqrt(x) + log(x) + x^0.3 + asin(x) + acos(x)*2 + atanh(x)*3 + acosh(x)", {"w": COMPLEX}
        ),
        [[-2], [3], [0.5]],
    )
    yield (
        equation(
            "w = sqrt(-z) + conjugate(z)^2/z + log10(z) + atan(z) + asinh(z) + sign(z)",
            {"w": COMPLEX, "z": COMPLEX},
        ),
        [[4], [1 - 2j], [-3j]],
    )
    yield equation("y = Abs(1/(R + j*X)) + arg(R + j*X) + re(sqrt(X)) + (R + j)*(R - j)"), [[2, -3]]
    yield (
        equation("y = Sum(w[k]*x^k, (k, 1, 3))", {"w": {"indexed": True, "first_index": 1}}),
        [[[1, 2, 4], 0.5]],
    )
    yield equation("y = " + " + ".join(f"sin({k}*x)/{k}" for k in range(1, 40))), [[0.7]]
    yield equation("B = inverse(A)*x", {"A": SQUARE, "B": SQUARE}), [[[[1, 2], [3, 5]], 2]]


def special_cases():
    """The same for functions that Julia has only in a package."""
    yield (
        equation("y = besselj(n, x) + bessely(1, x) + erf(x)*factorial(x)", {"n": WHOLE}),
        [[2, 1.5], [-3, 2]],
    )
    yield equation("y = binomial(n, k)", {"n": WHOLE}), [[5, 2], [3, 5], [-3, 2], [4, -1], [4, 0.5]]
    yield equation("y = besselj(n, -x) + Sum(besselj(k, -k*x), (k, 1, 2))", {"n": WHOLE}), [[2, 0], [1, 0.5]]
    yield equation("w = hankel2(0, x)*binomial(5, x)", {"w": COMPLEX}), [[2]]


def spell(value, variable, language):
    if isinstance(value, list):
        rows = [spell(entry, variable, language) for entry in value]
        if language == "c":
            return "{" + ", ".join(rows) + "}"
        if language == "fortran" and isinstance(value[0], list):
            return "transpose(reshape([" + ", &\n".join(rows) + "], [2, 2]))"
        if isinstance(value[0], list):
            return "[" + "; ".join(row[1:-1].replace(",", "") for row in rows) + "]"
        return f"[{', '.join(rows)}]"
    real, imag = (
        f"{part + 0:.17e}".replace("e", "d" if language == "fortran" else "e")
        for part in (value.real + 0.0, value.imag + 0.0)
    )
    if variable.assume != "complex":
        return real
    return {"c": f"({real} + {imag}*I)", "fortran": f"({real}, {imag})"}.get(
        language, f"complex({real}, {imag})"
    )


def program(language, chosen):
    """One program that prints the two parts of every entry of every result."""
    functions, calls = [], []
    for place, (made, rows) in enumerate(chosen):
        functions.append(made.code(language, name=f"case{place}"))
        is_matrix = bool(made.formula.variables[made.subject].shape)
        for row in rows:
            given = [spell(value, v, language) for value, v in zip(row, made.parameters, strict=True)]
            if language == "c":
                kinds = ["(double[2][2])" if v.shape else "(double[])" * v.indexed for v in made.parameters]
                given = [kind + text for kind, text in zip(kinds, given, strict=True)] + ["out"] * is_matrix
            call = f"case{place}({(', &' + chr(10) if language == 'fortran' else ', ').join(given)})"
            calls.append(
                {
                    "c": f"{call}; for (int k = 0; k < 4; k++) show(out[k/2][k%2]);"
                    if is_matrix
                    else f"show({call});",
                    "fortran": f"print '(2es26.17e3)', (1d0, 0d0)*{'transpose' * is_matrix}({call})",
                    "julia": f"for z in permutedims(hcat({call})); println(real(z), ' ', imag(z)); end",
                    "octave": f"z = {call}.'(:).'; printf('%.17g %.17g\\n', [real(z); imag(z)]);",
                }[language]
            )
    show = 'static void show(double complex z) { printf("%.17g %.17g\\n", creal(z), cimag(z)); }'
    return "\n".join(
        {
            "c": [
                *functions,
                "#include <stdio.h>",
                "#include <complex.h>",
                show,
                "int main(void) { double out[2][2];",
                *calls,
                "}",
            ],
            "fortran": ["module cases", "contains", *functions, "end module", "use cases", *calls, "end"],
            "julia": [*functions, *calls],
            "octave": ["1;", *functions, *calls],
        }[language]
    )


def expected(chosen):
    values = (
        made(**{v.name: x for v, x in zip(made.parameters, row, strict=True)})
        for made, rows in chosen
        for row in rows
    )
    return [entry for value in values for entry in np.ravel(value)]


COMMANDS = {
    "c": ("main.c", [["gcc", "-std=c99", "-pedantic", "-Wall", "-Werror", "main.c", "-lm"], ["./a.out"]]),
    "fortran": ("main.f90", [["gfortran", "-std=f2008", "-Werror", "main.f90"], ["./a.out"]]),
    "julia": ("main.jl", [["julia", "--compile=min", "main.jl"]]),
    "octave": ("main.m", [["octave-cli", "--quiet", "main.m"]]),
}


@pytest.mark.slow
@pytest.mark.parametrize("language", COMMANDS)
def test_the_code_runs_and_agrees_with_the_evaluator(language, tmp_path):
    file, commands = COMMANDS[language]
    if not shutil.which(commands[0][0]):
        pytest.skip(f"{commands[0][0]} is not installed")
    chosen = [*cases(), *(special_cases() if language != "julia" else ())]
    (tmp_path / file).write_text(program(language, chosen), "utf-8")
    for command in commands:
        done = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, check=False)
        assert done.returncode == 0, done.stderr
    found = [complex(*map(float, line.split())) for line in done.stdout.splitlines()]
    assert found == pytest.approx(expected(chosen), rel=1e-12)


def defined(made):
    exec(made.code("python", name="function"), names := {})
    return names["function"]


def test_the_python_agrees_with_the_evaluator():
    chosen = [*cases(), *special_cases(), (equation("y = Integral(exp(-x*t)*sinc(t), (t, 0, oo))"), [[2]])]
    found = [entry for made, rows in chosen for row in rows for entry in np.ravel(defined(made)(*row))]
    assert found == pytest.approx(expected(chosen), rel=1e-10)


def test_lambdify_agrees_with_the_evaluator():
    chosen = [
        case
        for case in (*cases(), *special_cases())
        if not any(word in case[0].text for word in ("sqrt(x)", "sqrt(X)", "Product", "(n, k)"))
    ]
    with np.errstate(all="ignore"):
        for made, rows in chosen:
            bare = made.lambdify()
            for row in rows:
                if not (made.parameters[0].name == "z" and row != [1 - 2j]):  # on a branch cut
                    given = [
                        np.array(x, complex if v.assume == "complex" else float)[()]
                        if not v.is_integer
                        else x
                        for x, v in zip(row, made.parameters, strict=True)
                    ]
                    assert list(np.ravel(bare(*given))) == pytest.approx(
                        expected([(made, [row])]), rel=1e-12
                    ), made


@pytest.mark.slow
@pytest.mark.parametrize("way", ["python", "numpy", "scipy", "math", "mpmath"])
def test_every_function_is_right_or_refused(way):
    wrong, right = [], 0
    for record in FUNCTIONS.values():
        if len(record.parameters) > 4:
            continue
        names = [f"p{place}" for place in range(len(record.parameters))]
        orders = {"n", "k", "nu", *getattr(record, "orders", ())} | ({"m"} if record.name == "Ynm" else set())
        is_whole = [name in orders for name in record.parameters]
        row = [3 - place if whole else 0.7 - 0.15 * place for place, whole in enumerate(is_whole)]
        declared = {name: WHOLE for name, whole in zip(names, is_whole, strict=True) if whole}
        made = equation(f"y = {record.spell(names)}", declared)
        try:
            value = made(**dict(zip(names, row, strict=True)))
            bare = defined(made) if way == "python" else made.lambdify(way)
        except eqarchive.Error:
            continue
        with warnings.catch_warnings(action="ignore"):
            try:
                found = complex(bare(*row))
            except ValueError:
                assert (way, record.name) == ("numpy", "rf"), "which SymPy writes with poles of gamma"
                continue
        if found == pytest.approx(value, rel=1e-10):
            right += 1
        else:
            wrong.append((record.signature, found, value))
    assert not wrong, "\n".join(map(str, wrong))
    assert right > 35


def test_lambdify_takes_parameters_in_order_and_hides_no_constant():
    made = equation("y = e*exp(1) + lambda/pi_1 + c", {"c": {"value": 3}})
    bare = made.lambdify("numpy")
    assert list(inspect.signature(bare).parameters) == ["e_", "lambda_", "pi_1", "c"]
    assert bare(np.array([2.0]), 6, 3, 1) == pytest.approx([2 * np.e + 3])


def test_lambdify_takes_a_plain_number_at_a_removable_point():
    point = {"when": "x = 1", "value": 2, "variable": "x"}
    bare = equation("y = (x^2 - 1)/(x - 1)", removable=[point]).lambdify("numpy")
    assert [bare(1), bare(x=1.0), *bare(np.array([1, 3]))] == [2, 2, 2, 4]
    assert equation("2*x = y").lambdify()(3) == 6


def test_show_prints_the_function():
    done = CliRunner().invoke(app, ["show", "pearson:1", "--code", "fortran"], catch_exceptions=False)
    assert done.stdout == eqarchive.get("pearson:1").code("fortran")
    with pytest.raises(eqarchive.ArgumentError, match="needs an equation"):
        CliRunner().invoke(app, ["show", "pearson", "--code", "c"], catch_exceptions=False)


def test_the_function_is_documented():
    noise = eqarchive.get("pearson:1")
    text = " ".join(noise.code("python").split())
    assert f"def pearson_1({', '.join(v.name for v in noise.parameters)}):" in text
    assert all(v.meaning.rstrip(".") in text for v in noise.parameters)
    limited = equation("y = R*r", {"r": {"unit": "m"}}, conditions="r > 0").code("fortran")
    assert "r_: the symbol r, in m" in limited
    assert "r > 0" in limited


@pytest.mark.parametrize(
    ("text", "language", "words"),
    [
        ("y = besseli(0, x)", "c", "in C: it has no besseli"),
        ("y = besselj(x, 2)", "fortran", "whole number"),
        ("y = Abs(erf(j*x))", "c", "complex"),
        ("y = Integral(t^x, (t, 0, 1))", "julia", "integral"),
        ("y = Sum(x^k, (k, 0, oo))", "python", "no end"),
        ("y = 1e400*x", "c", "double precision"),
        ("x^2 + y^2 = 1", "c", "no subject"),
        ("y = cos(x*y)", "c", "solve"),
        ("y = x", "fortan", "Did you mean 'fortran'"),
    ],
)
def test_what_a_language_lacks_is_named(text, language, words):
    with pytest.raises(eqarchive.Error, match=words):
        equation(text).code(language)


def test_a_bad_name_and_a_missing_function_are_refused_at_once():
    for name in ("double", "2x", "a b", "sin"):
        with pytest.raises(eqarchive.ArgumentError, match="cannot name"):
            equation("y = x").code("c", name=name)
    with pytest.raises(eqarchive.ExpressionError, match="besselj"):
        equation("y = besselj(0, x)").lambdify("numpy")
    with pytest.raises(eqarchive.ExpressionError, match="no end"):
        equation("y = Sum(x^k, (k, 0, oo))").lambdify()
