import numpy as np
import pytest


@pytest.fixture
def phasor_sum():
    """The complex field of a ring, 1 along the beam, from plane geometry. The wavelength is 1."""

    def field(radius, count, theta, beta=0.0, weight=np.ones_like, element=np.ones_like):
        phi = 2 * np.pi * np.arange(count) / count
        position = radius * np.exp(1j * phi)

        def total(bearing):
            bearing = np.asarray(bearing, dtype=float)[..., None]
            lead = (position * (np.exp(-1j * bearing) - np.exp(-1j * beta))).real
            return (weight(phi - beta) * element(phi - bearing) * np.exp(2j * np.pi * lead)).sum(axis=-1)

        return total(theta) / total(beta)

    return field
