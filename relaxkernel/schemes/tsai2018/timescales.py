"""Equilibrium, and the timescales of the paper's appendix A: the direct method and the table.

The paper's symbols (r1, tau, M) are kept. Its units are cm3, molecules and seconds. Every rate,
density and timescale here is a natural logarithm, since they span hundreds of decades. They reach
500, where float32 would keep only four digits of the result, so all is in float64.
"""

import math
from collections.abc import Mapping, Sequence

import numpy as np

from relaxkernel.physics.grid import P_MAX, P_MIN, T_MAX, T_MIN
from relaxkernel.schemes import equilibrium, lookup, tsai2018
from relaxkernel.schemes.cell import Cell, Store
from relaxkernel.schemes.elementary import exp, log
from relaxkernel.schemes.numbers import Number, formula, maximum, minimum, where
from relaxkernel.schemes.tsai2018 import CH4, CO, CO2, H2O, N2, NH3, TAU, Rate, Tracer


@formula
def add(a: Number, b: Number) -> Number:
    """ln(e^a + e^b)."""
    return maximum(a, b) + log(1 + exp(-abs(a - b)))


@formula
def appendix(
    n: Mapping[int, Number], r: Mapping[int, Number], is_carbon_rich: Number
) -> dict[int, Sequence[Number]]:
    """The timescales, from densities and rates. Of two for one tracer, the larger counts."""
    # tau_H2 * 3 / [H2], where tau_H2 = [H2] / (k_H [H] [H] [M])
    hydrogen = math.log(3) - r[Rate.H]

    oxygen_rich = maximum(minimum(r[Rate.R2], r[Rate.R3]), r[Rate.R4])
    parallel = where(is_carbon_rich, maximum(r[Rate.R8], r[Rate.R10]), oxygen_rich)
    parallel = add(add(r[Rate.R1], r[Rate.R9]), parallel)
    carbon = [
        add(parallel, where(is_carbon_rich, r[rich], r[poor]))
        for rich, poor in ((Rate.R2, Rate.R5), (Rate.R3, Rate.R6))
    ]
    tau: dict[int, Sequence[Number]] = {}
    for s in (CH4, CO, H2O):
        limits = [n[s] - rate for rate in carbon]
        tau[s] = [where(is_carbon_rich, time, add(time, hydrogen + n[CO])) for time in limits]

    nitrogen = add(maximum(r[Rate.R11], r[Rate.R12]), r[Rate.R13])
    nitrogen = add(nitrogen, add(r[Rate.R14], r[Rate.R15]))
    tau[CO2] = [n[CO2] - r[Rate.CO2]]
    tau[NH3] = [add(n[NH3] - nitrogen, hydrogen + n[N2]) - math.log(2)]
    tau[N2] = [add(n[N2] - nitrogen, hydrogen + n[N2])]
    return tau


def _rates(cell: Cell, n: Store, M: Number, log_T: Number, inverse: Number) -> Store:
    rates, r = cell.data(tsai2018.RATES), cell.store("r", len(Rate), np.float64)

    def arrhenius(i: Number, first: int) -> Number:
        return rates[i, first] + rates[i, first + 1] * log_T - rates[i, first + 2] * inverse

    for i in cell.each(len(Rate)):
        r[i] = arrhenius(i, 3)
        for _ in cell.only_if(rates[i, 2] > 2):
            r[i] = add(r[i], arrhenius(i, 9))
        for _ in cell.only_if(rates[i, 2] > 1):  # k0 M / (1 + k0 M / k_inf)
            r[i] = -add(-r[i] - M, -arrhenius(i, 6))
        for reactant in (rates[i, 0], rates[i, 1]):
            for _ in cell.only_if(reactant > -1):
                r[i] += n[reactant.astype(np.int32)]
    return r


def _guess(cell: Cell, log_T: Number, log_P: Number) -> list[Number]:
    temperatures, pressures, elements = cell.data(tsai2018.GUESS).shape
    place = (
        lookup.even_place(log_P, pressures, math.log(P_MIN), math.log(P_MAX)),
        lookup.even_place(log_T, temperatures, math.log(T_MIN), math.log(T_MAX)),
    )
    [guess] = lookup.interpolate(cell, [tsai2018.GUESS], place, [pressures])
    return [guess[e] for e in range(elements)]


def roots(cell: Cell, T: Number, P: Number) -> tuple[Store, Number]:
    """A cell's fields as a table holds them, and whether its equilibrium was found."""
    gas, balance, thermo = map(cell.data, (tsai2018.GAS, tsai2018.BALANCE, tsai2018.THERMO))
    log_T, log_P, inverse = log(T), log(P), 1 / T
    n = cell.store("n", tsai2018.GASES[-1], np.float64)  # energies at first
    for s in cell.each(thermo.shape[0]):
        energy = equilibrium.two_range_gibbs([thermo[s, k] for k in range(19)], T, log_T, inverse)
        n[s] = energy + (log_P - gas[tsai2018.LOG_BAR])
    guess = _guess(cell, log_T, log_P)
    potentials, is_solved = equilibrium.solve(cell, balance, n.__getitem__, guess)

    M = gas[tsai2018.LOG_DENSITY] + log_P - log_T
    hydrogen = cell.store("hydrogen", 1, np.float64)  # atoms a particle
    hydrogen[0] = 0
    for s in cell.each(thermo.shape[0]):
        log_x = equilibrium.log_mixing_ratio(balance, s, potentials, n[s])
        n[s] = log_x + M
        for _ in cell.only_if(gas[tsai2018.BY_MASS] > 0):
            hydrogen[0] += balance[0, s] * exp(log_x)
    r = _rates(cell, n, M, log_T, inverse)

    logs = cell.store("roots", tsai2018.FIELDS, np.float64)
    by_mass, log_hydrogen = gas[tsai2018.BY_MASS] > 0, log(maximum(hydrogen[0], 1e-3))
    for s in Tracer:
        logs[s] = n[s] - M + where(by_mass, gas[tsai2018.LOG_MASSES + s] - log_hydrogen, 0)
    logs[CO2] -= logs[CO] + logs[H2O]
    densities = dict[int, Number]({s: n[s] for s in Tracer})
    is_carbon_rich = gas[tsai2018.IS_CARBON_RICH] > 0
    for s, times in appendix(densities, {i: r[i] for i in Rate}, is_carbon_rich).items():
        for field, tau in zip(TAU[s], times, strict=True):
            logs[field] = tau
    logs[tsai2018.FIELDS - 1] = logs[TAU[CO2][0]]
    for field in cell.each(tsai2018.FIELDS):
        logs[field] = exp(logs[field] * 0.5**tsai2018.SQUARINGS)
    return logs, is_solved
