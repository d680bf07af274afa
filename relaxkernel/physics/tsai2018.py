"""Equilibrium and the timescales of Tsai et al. 2018 (ApJ 862, 31, appendix A) in one cell.

The paper's symbols (r1, tau, M) are kept. Its units are cm3, molecules and seconds. Every rate,
density and timescale here is a natural logarithm, since they span hundreds of decades.
"""

import functools
import math
import tomllib
from typing import NamedTuple

import numpy as np

from relaxkernel._jit import compiled, inlined
from relaxkernel.physics import equilibrium
from relaxkernel.physics.composition import Composition
from relaxkernel.physics.constants import BAR, BOLTZMANN, DATA
from relaxkernel.physics.equilibrium import HYDROGEN, WORK_SHAPE, fill_log_mixing_ratios, solve
from relaxkernel.physics.grid import P_MAX, P_MIN, T_MAX, T_MIN, Floats
from relaxkernel.physics.thermo import fill_gibbs, molar_masses, paper_thermo

SPECIES = ("CH4", "CO", "H2O", "CO2", "NH3", "N2")
CH4, CO, H2O, CO2, NH3, N2, H2 = range(7)  # also their rows in thermo.json
R1, R2, R3, R4, R5, R6, R8, R9, R10, R11, R12, R13, R14, R15, RH, RCO2 = range(16)

# A cell's fields are base-2 logarithms: six equilibrium abundances, then the timescales.
# In CO2's place stands CO2 / (CO H2O), which serves the pseudo-equilibrium too.
# The paper's min() puts a sharp crease in the CH4, CO and H2O timescales, which interpolation
# would round off by 10%. So each of the last four has a twin, four places on, for the other side
# of its crease, and the larger of the two counts.
TAU = (8, 9, 10, 11, 6, 7)  # by species
TWIN = 4
FIELDS = 16

_GUESS_SHAPE = (96, 48)
_LOG_2, _LOG_3 = math.log(2), math.log(3)


class Coefficients(NamedTuple):
    """All that the direct method reads, in Python and in C."""

    gas: Floats  # C/O > 1; mass basis; ln(cm-3 at 1 Pa and 1 K); ln(1 bar); six ln(mass ratios)
    balance: Floats  # (10, species): see equilibrium.balance_matrix
    thermo: Floats  # (species, 19): see thermo.Thermo
    rates: Floats  # (16, 12): two reactants, the number of terms, then ln A, b, E of each term
    guess: Floats  # (T, P, 4): element potentials from which Newton's method starts


@functools.cache
def _rates() -> Floats:
    names = paper_thermo().names
    reactions = tomllib.loads((DATA / "tsai2018_rates.toml").read_text())
    table = np.zeros((len(reactions), 12))
    for row, reaction in zip(table, reactions.values(), strict=True):
        row[:2] = [*map(names.index, reaction["reactants"]), -1][:2]
        terms = reaction["k"][:1]
        if "k_inf" in reaction:
            terms += [reaction["k_inf"], *reaction["k"][1:]]
        row[2] = len(terms)
        row[3 : 3 + 3 * len(terms)] = np.ravel([(math.log(A), b, E) for A, b, E in terms])
    return table


@functools.lru_cache(maxsize=16)
def coefficients(composition: Composition, basis: str) -> Coefficients:
    _, atoms, polynomials = paper_thermo()
    T, P = np.geomspace(T_MIN, T_MAX, _GUESS_SHAPE[0]), np.geomspace(P_MIN, P_MAX, _GUESS_SHAPE[1])
    gibbs = np.empty((len(T), len(atoms)))
    for row, temperature in zip(gibbs, T, strict=True):
        fill_gibbs(polynomials, temperature, math.log(temperature), 0.0, row)
    mass_ratios = molar_masses(atoms[: len(SPECIES)]) / composition.mass_per_hydrogen
    flags = [composition.C > composition.O, basis == "mass"]
    return Coefficients(
        gas=np.array([*flags, math.log(1e-6 / BOLTZMANN), math.log(BAR), *np.log(mass_ratios)]),
        balance=equilibrium.balance_matrix(atoms, composition),
        thermo=polynomials,
        rates=_rates(),
        guess=equilibrium.potentials_on_grid(atoms, gibbs, composition, T, P),
    )


@compiled
def _add(a: float, b: float) -> float:
    """ln(e^a + e^b)."""
    gap = abs(a - b)
    return max(a, b) + (math.log(1 + math.exp(-gap)) if gap < 37 else 0.0)


@inlined
def _interpolate_guess(guess: Floats, log_T: float, log_P: float, potentials: Floats) -> None:
    u = (log_T - math.log(T_MIN)) * ((guess.shape[0] - 1) / math.log(T_MAX / T_MIN))
    v = (log_P - math.log(P_MIN)) * ((guess.shape[1] - 1) / math.log(P_MAX / P_MIN))
    i, j = min(int(u), guess.shape[0] - 2), min(int(v), guess.shape[1] - 2)
    u, v = u - i, v - j
    for e in range(4):
        cold = guess[i, j, e] + v * (guess[i, j + 1, e] - guess[i, j, e])
        hot = guess[i + 1, j, e] + v * (guess[i + 1, j + 1, e] - guess[i + 1, j, e])
        potentials[e] = cold + u * (hot - cold)


@inlined
def _fill_rates(rates: Floats, n: Floats, M: float, T: float, log_T: float, r: Floats) -> None:
    inverse = 1 / T
    for i in range(rates.shape[0]):
        k = rates[i, 3] + rates[i, 4] * log_T - rates[i, 5] * inverse
        if rates[i, 2] > 2:
            k = _add(k, rates[i, 9] + rates[i, 10] * log_T - rates[i, 11] * inverse)
        if rates[i, 2] > 1:
            k_inf = rates[i, 6] + rates[i, 7] * log_T - rates[i, 8] * inverse
            k = -_add(-k - M, -k_inf)
        r[i] = k + n[int(rates[i, 0])] + (n[int(rates[i, 1])] if rates[i, 1] >= 0 else 0.0)


@inlined
def _fill_timescales(n: Floats, r: Floats, carbon_rich: bool, tau: Floats, cell: int) -> None:
    # tau_H2 * 3 / [H2], where tau_H2 = [H2] / (k_H [H] [H] [M])
    hydrogen = _LOG_3 - r[RH]

    parallel = max(r[R8], r[R10]) if carbon_rich else max(min(r[R2], r[R3]), r[R4])
    parallel = _add(_add(r[R1], r[R9]), parallel)
    in_series = (r[R2], r[R3]) if carbon_rich else (r[R5], r[R6])
    for side in range(2):
        carbon = _add(parallel, in_series[side])
        for species in range(H2O + 1):
            own = n[species] - carbon
            total = own if carbon_rich else _add(own, hydrogen + n[CO])
            tau[cell, TAU[species] + side * TWIN] = total
        tau[cell, TAU[CO2] + side * TWIN] = n[CO2] - r[RCO2]

    nitrogen = _add(_add(max(r[R11], r[R12]), r[R13]), _add(r[R14], r[R15]))
    tau[cell, TAU[NH3]] = _add(n[NH3] - nitrogen, hydrogen + n[N2]) - _LOG_2
    tau[cell, TAU[N2]] = _add(n[N2] - nitrogen, hydrogen + n[N2])


@compiled
def fill_fields(
    gas: Floats,
    balance: Floats,
    thermo: Floats,
    rates: Floats,
    guess: Floats,
    temperatures: Floats,
    pressures: Floats,
    fields: Floats,
) -> int:
    """Fill ``fields[cell]`` for cells within range. Returns how many failed; those hold NaN."""
    energy, n, r = np.empty(len(thermo)), np.empty(len(thermo)), np.empty(len(rates))
    potentials, work = np.empty(4), np.empty(WORK_SHAPE)
    failures = 0
    for cell in range(len(temperatures)):
        T = temperatures[cell]
        log_T, log_P = math.log(T), math.log(pressures[cell])
        fill_gibbs(thermo, T, log_T, log_P - gas[3], energy)
        _interpolate_guess(guess, log_T, log_P, potentials)
        converged = solve(balance, energy, potentials, n, work)
        failures += not converged

        M = gas[2] + log_P - log_T
        fill_log_mixing_ratios(balance, energy, potentials, n)
        for species in range(len(n)):
            n[species] += M
        _fill_rates(rates, n, M, T, log_T, r)
        _fill_timescales(n, r, gas[0] != 0, fields, cell)

        for species in range(len(SPECIES)):
            fields[cell, species] = n[species] - M
        if gas[1] != 0:
            hydrogen_atoms = 0.0
            for species in range(len(n)):
                hydrogen_atoms += balance[4 + HYDROGEN, species] * math.exp(n[species] - M)
            for species in range(len(SPECIES)):
                fields[cell, species] += gas[4 + species] - math.log(hydrogen_atoms)
        fields[cell, CO2] -= fields[cell, CO] + fields[cell, H2O]
        for field in range(FIELDS):
            fields[cell, field] *= 1 / _LOG_2 if converged else np.nan
    return failures


def molar_mass_and_timescales(
    composition: Composition, T: Floats, P: Floats
) -> tuple[Floats, Floats]:
    """The gas's mean molar mass in equilibrium (g/mol), and the timescales by species and cell."""
    T, P = np.clip(T, T_MIN, T_MAX), np.clip(P, P_MIN, P_MAX)
    by_volume, by_mass = np.empty((2, len(T), FIELDS))
    fill_fields(*coefficients(composition, "volume"), T, P, by_volume)
    fill_fields(*coefficients(composition, "mass"), T, P, by_mass)
    twins = by_volume[:, -2 * TWIN : -TWIN]
    np.maximum(twins, by_volume[:, -TWIN:], out=twins)
    molar_mass = molar_masses(paper_thermo().atoms[CO]) * np.exp2(by_volume[:, CO] - by_mass[:, CO])
    return molar_mass, np.exp2(by_volume[:, TAU]).T
