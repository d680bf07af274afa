"""Rate coefficients, in every form that Cantera has for a gas. Its names and units are kept:
kmol, m3, s and J."""

import itertools
import math
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from relaxkernel.physics.constants import GAS_CONSTANT
from relaxkernel.schemes.kinetics.symbols import add_up, dot, exp, log
from relaxkernel.schemes.numbers import Number, clip, maximum, minimum, where

R = GAS_CONSTANT * 1e3
LN10 = math.log(10)
_TINY = 1e-300
Rate = Mapping[str, Any]


class Ambient(NamedTuple):
    T: Number
    log_T: Number
    inverse_T: Number
    log_P: Number  # of Pa

    @property
    def log_density(self) -> Number:
        return self.log_P - self.log_T - math.log(R)


def arrhenius(terms: Rate, air: Ambient) -> Number:
    """A T^b exp(-Ea / RT)"""
    if not (A := terms["A"]):
        return 0.0
    power = terms["b"] * air.log_T - terms["Ea"] / R * air.inverse_T
    return math.copysign(1, A) * exp(math.log(abs(A)) + power)


def _log(value: Number) -> Number:
    return log(maximum(value, _TINY))


def _broadening(rate: Rate, air: Ambient, reduced: Number) -> Number:
    """The factor F of a falloff curve, at the reduced pressure k0 M / k_inf."""
    log_reduced = _log(reduced) / LN10

    def decay(scale: float) -> Number:
        return exp(air.T / -scale) if abs(scale) > _TINY else 0.0

    if sri := rate.get("SRI"):
        base = sri["A"] * exp(-sri["B"] * air.inverse_T) + decay(sri["C"])
        power = _log(base) / (1 + log_reduced * log_reduced)
        return sri.get("D", 1) * exp(power + sri.get("E", 0) * air.log_T)
    if troe := rate.get("Troe"):
        last = exp(-troe["T2"] * air.inverse_T) if troe.get("T2") else 0
        centre = (1 - troe["A"]) * decay(troe["T3"]) + troe["A"] * decay(troe["T1"]) + last
    elif tsang := rate.get("Tsang"):
        centre = tsang["A"] + tsang.get("B", 0) * air.T
    else:
        return 1.0
    log_centre = _log(centre) / LN10
    shifted = log_reduced - 0.4 - 0.67 * log_centre
    f = shifted / (0.75 - 1.27 * log_centre - 0.14 * shifted)
    return exp(LN10 * log_centre / (1 + f * f))


def falloff(rate: Rate, air: Ambient, M: Number) -> Number:
    low, high = (arrhenius(rate[f"{end}-P-rate-constant"], air) for end in ("low", "high"))
    if "second-low-P-term" in rate:
        low = low + arrhenius(rate["second-low-P-term"], air)
    reduced = M * (low / (high + _TINY))
    limit = low if rate["type"] == "chemically-activated" else high * reduced
    return limit / (1 + reduced) * _broadening(rate, air, reduced)


def _by_pressure(rate: Rate, air: Ambient) -> Number:
    """ln k is linear in ln P between the pressures given, and constant beyond them."""
    entries = sorted(rate["rate-constants"], key=lambda terms: terms["P"])
    nodes = [
        (math.log(P), _log(add_up(arrhenius(terms, air) for terms in group)))
        for P, group in itertools.groupby(entries, lambda terms: terms["P"])
    ]
    rises = (
        (after - before) * clip((air.log_P - low) / (high - low), 0, 1)
        for (low, before), (high, after) in itertools.pairwise(nodes)
    )
    return exp(add_up([nodes[0][1], *rises]))


def _chebyshev(rate: Rate, air: Ambient) -> Number:
    def series(value: Number, low: float, high: float, count: int) -> Sequence[Number]:
        terms = [1.0, (2 * value - low - high) / (high - low)]
        while len(terms) < count:
            terms.append(2 * terms[1] * terms[-1] - terms[-2])
        return terms[:count]

    (cold, hot), (thin, dense), data = (
        rate["temperature-range"],
        rate["pressure-range"],
        rate["data"],
    )
    by_T = series(air.inverse_T, 1 / cold, 1 / hot, len(data))
    by_P = series(air.log_P, math.log(thin), math.log(dense), len(data[0]))
    return exp(LN10 * dot(by_T, [dot(row, by_P) for row in data]))


def blowers_masel(terms: Rate, air: Ambient, heat: Number) -> Number:
    """The barrier follows the reaction's enthalpy, ``heat``."""
    barrier, bond = terms["Ea0"], terms["w"]
    V = 2 * bond * (bond + barrier) / (bond - barrier)
    rise = V - 2 * bond + heat
    middle = (bond + heat / 2) * rise * rise / (V * V - 4 * bond * bond + heat * heat)
    energy = where(heat < -4 * barrier, 0, where(heat > 4 * barrier, heat, middle))
    return arrhenius({**terms, "Ea": 0}, air) * exp(energy * air.inverse_T / -R)


def linear_burke(rate: Rate, air: Ambient, X: Mapping[str, Number]) -> Number:
    """Each partner has its own curve, or that of M, at a pressure that the whole mixture sets."""
    default, *partners = rate["colliders"]
    efficiencies = [arrhenius(partner["efficiency"], air) for partner in partners]
    shares = [
        X[partner["name"]] * efficiency
        for partner, efficiency in zip(partners, efficiencies, strict=True)
    ]
    rest = 1 - add_up(X[partner["name"]] for partner in partners)
    mixture = rest + add_up(shares)

    def curve(collider: Rate, efficiency: Number) -> Number:
        effective = air._replace(log_P=air.log_P + _log(mixture / efficiency))
        return coefficient(collider, effective, exp(effective.log_density))

    curves = [
        curve(partner, efficiency) if "type" in partner else curve(default, 1)
        for partner, efficiency in zip(partners, efficiencies, strict=True)
    ]
    return dot([rest, *shares], [curve(default, 1), *curves]) / mixture


def coefficient(rate: Rate, air: Ambient, M: Number | None) -> Number:
    """``M`` is the concentration of partners, if the reaction has any."""
    match rate.get("type", "Arrhenius"):
        case "Arrhenius":
            return arrhenius(rate["rate-constant"], air) * (1 if M is None else M)
        case "falloff" | "chemically-activated":
            return falloff(rate, air, M)
        case "pressure-dependent-Arrhenius":
            return _by_pressure(rate, air)
        case "Chebyshev":
            return _chebyshev(rate, air)
        case "two-temperature-plasma":  # electrons have the temperature of the gas
            terms = rate["rate-constant"]
            return arrhenius({**terms, "Ea": terms["Ea-gas"]}, air)
    raise ValueError(f"the kinetics scheme has no rate of the type {rate['type']}")


def collision_limited(
    k: Number, backward_share: Number, limits: Sequence[float], air: Ambient
) -> Number:
    """Neither direction outruns its collisions, whose rate over sqrt(T) is in ``limits``."""
    root, (forward, backward) = exp(air.log_T / 2), limits
    caps = [forward * root] if forward < math.inf else []
    caps += [backward * root / (backward_share + _TINY)] if backward < math.inf else []
    return minimum(k, minimum(*caps) if len(caps) > 1 else caps[0]) if caps else k
