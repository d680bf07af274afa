"""The timescales against THOR's table, and against appendix A written out plainly."""

from math import exp

import numpy as np
import pytest

from bench.cantera_gas import paper_gas
from tests.physics.test_equilibrium import cantera_equilibrium
from tests.support import chemistry, random_air, third_party, worst_factor


def appendix(n, M, T, carbon_rich):
    def falloff(k0, k_inf):
        return k0 / (1 + k0 * M / k_inf) * M

    k0 = 1.93e3 * T**-9.88 * exp(-7544 / T) + 5.11e-11 * T**-6.25 * exp(-1433 / T)
    r1 = falloff(k0, 1.03e-10 * T**-0.018 * exp(16.74 / T)) * n["CH3"] * n["OH"]
    r2 = 1.6e-10 * n["CH2OH"] * n["H"]
    r3 = falloff(1.66e-10 * exp(-12630 / T), 3e9 * exp(-14600 / T)) * n["CH2OH"]
    r4 = 1.4e-10 * n["CH3"] * n["O"]
    r5 = 1.05e-12 * T**0.5 * n["C"] * n["OH"]
    r6 = 2.2e-20 * T**3 * exp(-4040 / T) * n["CH4"] * n["H"]
    r8 = 6.78e-16 * T**1.5 * exp(-854 / T) * n["C2H2"] * n["O"]
    r9 = 4.91e-19 * T**2.485 * exp(-10380 / T) * n["CH3OH"] * n["H"]
    r10 = 8.04e-28 * T**4 * exp(1010 / T) * n["C2H2"] * n["OH"]
    r11 = 2.89e-16 * T**1.02 * exp(-5930 / T) * n["NH2"] ** 2
    r12 = falloff(3.49e38 * T**-13.13 * exp(-36825 / T), 7.95e13 * exp(-27463 / T)) * n["N2H3"]
    r13 = 6.98e-10 * T**-0.27 * exp(39 / T) * n["NH"] * n["NH2"]
    r14 = 7.9e-9 * T**-1.1 * exp(-98 / T) * n["NO"] * n["NH2"]
    r15 = 3.7e-11 * n["N"] * n["NO"]
    tau_H2 = n["H2"] / (falloff(2.7e-31 * T**-0.6, 3.31e-6 / T) * n["H"] ** 2)

    if carbon_rich:
        carbon, delay = r1 + min(r2, r3) + r9 + max(r8, r10), 0
    else:
        carbon = r1 + max(min(r2, r3), r4) + r9 + min(r5, r6)
        delay = tau_H2 * 3 * n["CO"] / n["H2"]
    nitrogen = max(r11, r12) + r13 + r14 + r15
    return [
        *(n[name] / carbon + delay for name in ("CH4", "CO", "H2O")),
        n["CO2"] / (1.05e-17 * T**1.5 * exp(259 / T) * n["CO"] * n["OH"]),
        (n["NH3"] / nitrogen + tau_H2 * 3 * n["N2"] / n["H2"]) / 2,
        n["N2"] / nitrogen + tau_H2 * 3 * n["N2"] / n["H2"],
    ]


@pytest.mark.parametrize(("metallicity", "c_to_o"), [(1, None), (1, 1), (1, 1.01), (100, 2)])
def test_appendix_a(metallicity, c_to_o):
    chem, gas = chemistry(metallicity, c_to_o, method="direct"), paper_gas()
    for T, P in zip(*random_air(120), strict=True):
        M = P / (1.380649e-23 * T) / 1e6
        X = cantera_equilibrium(gas, chem.abundances, T, P).X
        expected = appendix(
            dict(zip(gas.species_names, X * M, strict=True)), M, T, (c_to_o or 0) > 1
        )
        np.testing.assert_allclose(chem.timescales(T, P), expected, rtol=1e-4)


@pytest.mark.slow
@pytest.mark.parametrize("method", ["direct", "table"])
def test_thor_where_it_follows_the_paper(method):
    rows = np.loadtxt(third_party("thor/solar_chem_time.txt"))
    T, bars, CH4, CO, _, _, H2O, CO2, _, _ = rows[(rows[:, 0] >= 500) & (rows[:, 1] >= 1e-4)].T
    ours = chemistry(method=method).timescales(T, bars * 1e5)
    assert worst_factor(ours[3], CO2) < 1.03
    dense = (T <= 1700) & (bars >= 0.1)
    assert worst_factor(ours[:3, dense], np.array([CH4, CO, H2O])[:, dense]) < 1.03
