"""The field of a weighted ring, against spherical waves added at a distant point."""

import numpy as np
import pytest
from numpy.testing import assert_allclose
from scipy.special import jv

import eqarchive
from eqarchive_fenby import weighted


def ring_field(**arguments):
    return eqarchive.get("fenby:ring_field")(**{"radius": 0.9, "wavelength": 0.7} | arguments)


def distant_field(currents, theta, alpha, power=0):
    """Waves exp(-jkd) from points in space, relative to one from the centre, 10,000 km away."""
    phi = 2 * np.pi * np.arange(len(currents)) / len(currents)
    outwards = np.column_stack([np.cos(phi), np.sin(phi), 0 * phi])
    sight = np.array([np.cos(alpha) * np.cos(theta), np.cos(alpha) * np.sin(theta), np.sin(alpha)])
    further = np.linalg.norm(1e7 * sight - 0.9 * outwards, axis=1) - 1e7
    gain = np.maximum(outwards @ sight, 0) ** power
    return np.sum(currents * gain * np.exp(-2j * np.pi * further / 0.7)) / np.abs(currents).sum()


@pytest.mark.parametrize("power", [0, 1.5])
def test_any_currents_give_the_field_of_spherical_waves(power):
    random = np.random.default_rng(1)
    currents = random.normal(size=11) + 1j * random.normal(size=11)
    theta, alpha = random.uniform(-4, 4, 9), random.uniform(-1.5, 1.5, 9)
    found = ring_field(weights=currents, theta=theta, alpha=alpha, element_power=power, phasing="none")
    expected = [distant_field(currents, *direction, power) for direction in zip(theta, alpha, strict=True)]
    assert_allclose(found, expected, atol=1e-6)


def test_real_weights_all_add_along_the_beam():
    assert ring_field(weights=[1, 3, 0, 2, 5], theta="40 deg", beta="40 deg") == pytest.approx(1)


def test_a_phase_mode_has_a_bessel_amplitude_and_a_phase_that_turns_with_the_bearing():
    theta = np.linspace(0, 6, 7)
    found = ring_field(weights=np.exp(3j * 2 * np.pi * np.arange(64) / 64), theta=theta, phasing="none")
    assert_allclose(found, 1j**3 * jv(3, 2 * np.pi * 0.9 / 0.7) * np.exp(3j * theta), atol=1e-13)


def test_weights_that_sum_to_zero_put_a_null_on_the_beam():
    along, beside = ring_field(weights=np.sin(2 * np.pi * np.arange(16) / 16), theta=[0, 0.2])
    assert abs(along) < 1e-15
    assert abs(beside) > 0.5


def test_sets_of_weights_broadcast_with_bearings_in_any_size_of_block(monkeypatch):
    weights, theta = np.array([[1, 2j, 3], [0, 1, -1]]), np.array([0.1, 1, 2, np.nan])
    each = [[ring_field(weights=row, theta=bearing) for bearing in theta[:3]] + [np.nan] for row in weights]
    monkeypatch.setattr(weighted, "BLOCK", 10)
    assert_allclose(ring_field(weights=weights[:, None], theta=theta), each, atol=1e-15)


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        ({"weights": 1}, "one for each element"),
        ({"weights": [0, 0]}, "not all zero"),
        ({"weights": [1, np.nan]}, "finite"),
        ({"weights": [1, 1], "phasing": "off"}, "'beam' or 'none'"),
        ({"weights": [1, 1], "radius": 1e12}, "kR"),
        ({"weights": [1, 1], "alpha": [0, 1, 2]}, "broadcast"),
    ],
)
def test_bad_arguments_are_named(arguments, words):
    with pytest.raises(eqarchive.Error, match=words):
        ring_field(theta=[0, 1], **arguments)
