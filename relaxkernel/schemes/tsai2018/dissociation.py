"""Tells gas that has lost atoms in transport from gas whose atoms lie in other species.

The six tracers hold all the C, N and O only in cool gas. Hot gas has OH, O and N too, and atomic
H dilutes it. A repair knows neither T nor P. But such gas is close to equilibrium, where three
ratios of the tracers give both, and so give what the tracers ought to hold.
"""

from collections.abc import Mapping
from typing import NamedTuple

from relaxkernel.physics.grid import T_MAX, T_MIN
from relaxkernel.physics.thermo import paper_species
from relaxkernel.schemes.elementary import LN2, fine_exp2, log, log2
from relaxkernel.schemes.mixture import log2_constant
from relaxkernel.schemes.numbers import Number, by_precision, clip, maximum, minimum, total
from relaxkernel.schemes.tsai2018 import OTHERS

_AMMONIA = {"NH3": 2, "N2": -1, "H2": -3}
_SHIFT = {"CO2": 1, "H2": 1, "CO": -1, "H2O": -1}
# Methane's formation, less ammonia's. Neither H2 nor the pressure plays a part in it.
_THERMOMETER = {"CH4": 1, "H2O": 1, "CO": -1, "NH3": -2, "N2": 1}
_HEAT = 14_000  # K; the heat of that reaction, over R
_HEAT_HALVES = 5000  # K; it fades in hot gas. Newton's method needs it only roughly
_IN_DENSE_GAS = "NH", "NH2", "CH2", "CH3", "C2H", "C2H4", "CN", "NO"
_PASSES = 4
_MOST_POWER = 40  # of 2, between the partial pressures of H2 and any other species


def atoms_of(name: str, element: str) -> int:
    return paper_species()[name].atoms.get(element, 0)


def made_from(name: str) -> dict[str, float]:
    """The molecules that make one of a species."""
    h, c, n, o = (atoms_of(name, element) for element in "HCNO")
    return {"CO": c, "H2O": o - c, "N2": n / 2, "H2": h / 2 - (o - c)}


def formation(name: str) -> dict[str, float]:
    return {name: 1, **{source: -n for source, n in made_from(name).items()}}


class Implied(NamedTuple):
    shares: list[Number]  # of C, N and O, that the tracers hold
    hydrogen: Number  # all H atoms, for each particle
    is_too_hot: Number  # to tell, since CH4 is lost to underflow


def _quotient(change: Mapping[str, float], logs: Mapping[str, Number]) -> Number:
    return total(logs[name] * count for name, count in change.items() if count and name in logs)


def _temperature(logs: Mapping[str, Number]) -> Number:
    wanted = _quotient(_THERMOMETER, logs)
    T = 0 * wanted + 2000
    for _ in range(_PASSES):
        square = T * T * _HEAT_HALVES**-2
        gap = wanted - log2_constant(_THERMOMETER, T, log(T))
        inverse = 1 / T + gap * (LN2 / _HEAT) * (1 + square * square)
        T = 1 / clip(inverse, 1 / T_MAX, 1 / T_MIN)
    return T


def implied_by(amounts: Mapping[str, Number], helium: Number) -> Implied:
    """If these amounts, in any unit, were in equilibrium. ``helium`` is per H atom."""
    least = by_precision(amounts["CO"], 1e-37, 1e-300)
    logs = {name: log2(maximum(amount, least)) for name, amount in amounts.items()}
    T = _temperature(logs)
    log_T = log(T)

    # Partial pressures, as logarithms: that of H2 in bar, and the others over that.
    shift = _quotient(_SHIFT, logs) - log2_constant(_SHIFT, T, log_T)
    bars = 0.5 * (shift + _quotient(_AMMONIA, logs) - log2_constant(_AMMONIA, T, log_T))
    relative = {name: value + shift for name, value in logs.items()}
    for name in ("H", *OTHERS, *_IN_DENSE_GAS):
        change = {source: count for source, count in formation(name).items() if count}
        constant = log2_constant(change, T, log_T) - bars * sum(change.values())
        relative[name] = constant + _quotient(made_from(name), relative)
    gas = {name: fine_exp2(minimum(value, _MOST_POWER)) for name, value in relative.items()}

    def held(element: str, names: Mapping[str, Number]) -> Number:
        counts = {name: atoms_of(name, element) for name in names}
        return total(gas[name] * count for name, count in counts.items() if count) + least

    hydrogen = 2 + held("H", gas)
    particles = 1 + total(gas.values()) + helium * hydrogen
    shares = [held(element, amounts) / held(element, gas) for element in "CNO"]
    is_too_hot = (abs(amounts["CH4"]) < 1e3 * least) & (abs(amounts["NH3"]) < 1e-12)
    return Implied(shares, hydrogen / particles, is_too_hot)
