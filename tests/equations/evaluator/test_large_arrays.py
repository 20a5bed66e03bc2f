"""What only a large array meets: blocks, threads, and short cuts."""

import multiprocessing

import mpmath as mp
import numpy as np
import pytest
from numpy.testing import assert_allclose

from eqengine.errors import DomainWarning
from eqengine.numeric import blocks, program

pytestmark = pytest.mark.slow

MANY = 5 * blocks.SIZE


@pytest.mark.parametrize("by_tangents", [False, True])
@pytest.mark.parametrize("name", ["sin", "cos"])
@pytest.mark.usefixtures("both_ways")
def test_a_sinusoid_keeps_its_digits_at_its_zeros_and_never_exceeds_one(
    equation, monkeypatch, name, by_tangents
):
    monkeypatch.setattr(program, "has_vector_tangent", lambda: by_tangents)
    quarters = np.pi / 2 * np.arange(-200, 201)
    steps = [quarters, np.nextafter(quarters, 1e3), quarters + 1e-8, np.geomspace(1e-300, 1e300, 500)]
    x = np.concatenate([*steps, np.random.default_rng(0).uniform(-50, 50, 1000)])
    found = equation(f"y = {name}(x)")(x=x)
    with mp.workdps(30):
        assert_allclose(found, [float(getattr(mp, name)(value)) for value in x], rtol=2e-15)
    assert abs(found).max() == 1


def test_an_identity_gives_zero_throughout(equation):
    x = np.random.default_rng(0).uniform(0, 3, 5000)
    assert not equation("y = sin(2*x) - 2*sin(x)*cos(x)")(x=x).any()


@pytest.mark.usefixtures("both_ways")
def test_a_value_hidden_by_rounding_is_not_taken_for_zero(equation):
    x = np.linspace(1, 2, 3000)
    small = np.where(x < 1.9, 0, 1e-30)
    found = equation("y = sin(2*x) + small - 2*sin(x)*cos(x)")(x=x, small=small)
    assert_allclose(found, small, rtol=1e-10)


@pytest.mark.parametrize(
    ("assume", "bad"), [("positive", 0), ("nonnegative", -1), ("integer", 1.5), ("positive integer", 0)]
)
@pytest.mark.parametrize("place", [0, MANY // 2, MANY - 1])
def test_one_element_that_breaks_an_assumption_is_found_in_any_block(equation, assume, bad, place):
    x = np.full(MANY, 2.0)
    x[place] = bad
    with pytest.warns(DomainWarning, match="1 of"):
        found = equation("y = 3*x", x=assume)(x=x)
    assert np.flatnonzero(found != 6).tolist() == [place]


@pytest.mark.parametrize("bad", [0, 39])
def test_a_failure_in_any_thread_reaches_the_caller(monkeypatch, bad):
    monkeypatch.setenv("EQARCHIVE_THREADS", "4")
    with pytest.raises(ZeroDivisionError):
        blocks.share(list(range(40)), lambda tasks: [1 / (task - bad) for task in tasks])


def test_shared_work_may_nest_and_each_task_is_done_once(monkeypatch):
    monkeypatch.setenv("EQARCHIVE_THREADS", "8")
    done = []

    def outer(rows):
        for row in rows:
            blocks.share(list(range(50)), lambda tasks, row=row: done.extend([50 * row + t for t in tasks]))

    blocks.share(list(range(50)), outer)
    assert sorted(done) == list(range(2500))


@pytest.mark.skipif("fork" not in multiprocessing.get_all_start_methods(), reason="there is no fork here")
@pytest.mark.filterwarnings("ignore:.*multi-threaded:DeprecationWarning")
def test_a_forked_process_can_evaluate(equation, monkeypatch):
    monkeypatch.setenv("EQARCHIVE_THREADS", "2")
    f, x = equation("y = 2*x"), np.arange(float(MANY))
    f(x=x)
    with multiprocessing.get_context("fork").Pool(1) as pool:
        assert_allclose(pool.apply_async(f, kwds={"x": x}).get(60), 2 * x)


@pytest.mark.parametrize(
    ("text", "reference"),
    [
        ("3*sqrt(4 - x^2)", lambda x: 3 * mp.sqrt(4 - x**2)),
        ("x/sqrt(x^2 - 5)", lambda x: x / mp.sqrt(x**2 - 5)),
        ("sqrt(x)*sqrt(x - 1)*cos(sqrt(x))", lambda x: mp.sqrt(x) * mp.sqrt(x - 1) * mp.cos(mp.sqrt(x))),
        ("conjugate(exp(j*x))/(1 + j*x)^0.3", lambda x: mp.expj(-x) / (1 + 1j * x) ** mp.mpf("0.3")),
        ("Abs(1 + j*x) + im(log(-2 + j*x))", lambda x: abs(1 + 1j * x) + mp.log(-2 + 1j * x).imag),
    ],
)
@pytest.mark.usefixtures("both_ways")
def test_a_complex_value_is_the_same_alone_and_among_many(equation, text, reference):
    f, x = equation(f"y = {text}", y="complex"), np.linspace(-4, 4, 2049)
    with mp.workdps(30):
        expected = [complex(reference(mp.mpf(value))) for value in x]
    assert_allclose(f(x=x), expected, rtol=1e-11)
    alone = [f(x=value) for value in x.tolist()]
    assert_allclose(alone, expected, rtol=1e-11)
    assert {type(value) for value in alone} == {complex}
