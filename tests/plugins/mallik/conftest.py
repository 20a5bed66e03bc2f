import mpmath as mp
import pytest

LOSSES = ("R", "g_m", "r_a", "r_g")


@pytest.fixture
def circuit():
    """Real magnitudes, a negative M_2, and the anode line above the cathode line."""
    return {
        "L": 14e-6, "C_d": 140e-12, "C_v": 2400e-12, "L_1": 33e-6, "C_ag": 12e-12, "L_2": 36e-6,
        "C_gk": 21e-12, "C_a": 200e-12, "M_1": 6.5e-6, "M_2": -4e-6,
        "R": 60e3, "g_m": 1e-3, "r_a": 24e3, "r_g": 20e3,
    }  # fmt: skip


@pytest.fixture
def lossless(circuit):
    return {name: value for name, value in circuit.items() if name not in LOSSES}


@pytest.fixture
def exact_roots():
    """Oscillatory roots of the circuit's nodal determinant, in 80 digits and with no state matrix."""

    def roots(L, C_d, C_v, L_1, C_ag, L_2, C_gk, C_a, M_1, M_2, R=mp.inf, g_m=0, r_a=mp.inf, r_g=mp.inf):
        with mp.workdps(80):
            scale, y_a, y_g, y = 1 / mp.sqrt(mp.mpf(L) * C_d), 1 / mp.mpf(r_a), 1 / mp.mpf(r_g), 1 / mp.mpf(R)

            def determinant(x):
                s = x * scale
                # The unknowns are the dee current and the potentials of anode and cathode.
                i_1 = [0, s * C_ag + y_a, -g_m - y_a]
                i_2 = [0, y_a, -(s * C_gk + g_m + y_a + y_g)]
                i, dee = [1, 0, 0], s * L + 1 / (s * C_v) + 1 / (s * C_d + y)
                rows = [
                    [dee * i[n] + s * M_1 * i_1[n] + s * M_2 * i_2[n] for n in range(3)],
                    [s * L_1 * i_1[n] + s * M_1 * i[n] + (n == 1) for n in range(3)],
                    [(s * L_2 + 1 / (s * C_a)) * i_2[n] + s * M_2 * i[n] - (n == 2) for n in range(3)],
                ]
                return mp.det(rows) * s**2 * (s * C_d + y)

            points = [mp.mpf(n) for n in range(1, 10)]
            vandermonde = mp.matrix([[x**n for n in range(8, -1, -1)] for x in points])
            coefficients = mp.lu_solve(vandermonde, [determinant(x) for x in points])
            found = mp.polyroots(list(coefficients), maxsteps=2000, extraprec=400)
            return sorted((complex(x * scale) for x in found if mp.im(x) > 1e-20), key=lambda s: s.imag)

    return roots
