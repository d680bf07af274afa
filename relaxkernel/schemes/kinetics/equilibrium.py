"""A whole network's equilibrium, by the method of ``schemes.equilibrium``, from a cell's atoms."""

from collections.abc import Mapping, Sequence

import numpy as np

from relaxkernel.schemes.equilibrium import (
    GUESSING_ORDER,
    TOLERANCE,
    first_guess,
    newton_step,
    oxygen_against_carbon,
)
from relaxkernel.schemes.kinetics import elements, sums
from relaxkernel.schemes.kinetics.gas import Gas, Mechanism
from relaxkernel.schemes.kinetics.listing import Listing
from relaxkernel.schemes.kinetics.step import tracers
from relaxkernel.schemes.kinetics.symbols import add_up, dot, exp, log
from relaxkernel.schemes.numbers import Number, maximum, where

_TRACE = 1e-30  # stands for none of an element


def _in_gas(mechanism: Mechanism) -> np.ndarray:
    return (
        np.count_nonzero(mechanism.atoms[:, ~np.isin(mechanism.elements, GUESSING_ORDER)], 1) == 0
    )


def _settled(gas: Gas, totals: Mapping[str, Number], inert: Sequence[Number]) -> list[Number]:
    """The amounts with these atoms, beside the ``inert`` ones of other elements' species."""
    mechanism, tape, members = gas.mechanism, gas.tape, np.flatnonzero(_in_gas(gas.mechanism))
    counts = dict(zip(mechanism.elements, mechanism.atoms[members].T, strict=True))
    counts = {e: counts[e] for e in GUESSING_ORDER if e in counts and counts[e].any()}
    atoms, hydrogen = np.transpose(list(counts.values())), maximum(totals["H"], _TRACE)
    ratios = {e: maximum(totals[e], _TRACE) / hydrogen for e in counts}
    energies, weights = (
        [gas.energies[s] for s in members],
        {e: n.tolist() for e, n in counts.items()},
    )

    # Each condition is that two weighted sums of the mixing ratios have a ratio.
    crowd = [1 + add_up(inert) / hydrogen * n for n in weights["H"]]
    conditions = {e: (weights[e], weights["H"], ratios[e]) for e in counts if e != "H"}
    if (
        "C" in counts
        and "O" in counts
        and (counts["C"] * (counts["O"] == 0)).any()
        and (counts["O"] * (counts["C"] == 0)).any()
    ):
        conditions["O"] = (
            *oxygen_against_carbon(weights["O"], weights["C"], ratios["O"] / ratios["C"]),
            1,
        )
    potentials = tape.variables(*first_guess(atoms, energies, list(map(log, ratios.values()))))
    tape.begun()

    def mixing_ratios() -> list[Number]:
        return [
            exp(dot(formula.tolist(), potentials) - g)
            for formula, g in zip(atoms, energies, strict=True)
        ]

    def weighted_sum(weights: Sequence[Number], factor: Number = 1) -> list[Number]:
        """Its slopes, and then itself."""
        shares = [weight * x for weight, x in zip(weights, X, strict=True)]
        terms = [*(dot(counts.tolist(), shares) for counts in atoms.T), add_up(shares) + 1e-300]
        return [term * factor for term in terms]

    X = mixing_ratios()
    pairs = [
        (weighted_sum(more, 1 / ratio), weighted_sum(less))
        for more, less, ratio in conditions.values()
    ]
    step, size = newton_step(weighted_sum(crowd), pairs, log)
    new = [potential - change for potential, change in zip(potentials, step, strict=True)]
    tape.tried(potentials, new, where(size < TOLERANCE * 1e-2, 1, where(size < 1e300, 0, -1)))

    X = mixing_ratios()
    y, particles = list(inert), hydrogen / dot(weights["H"], X)
    for s, x in zip(members, X, strict=True):
        y[s] = x * particles
    return y


def _of_composition(gas: Gas, ratios: Mapping[str, float]) -> list[Number]:
    inert = [ratios["He"] * (name == "He") for name in gas.mechanism.species]
    return _settled(gas, {"H": 1.0, "S": 0.0, **ratios}, inert)


def equilibrium(mechanism: Mechanism, ratios: Mapping[str, float]) -> Listing:
    gas = Gas(mechanism, len(mechanism.species))
    y = [a * w for a, w in zip(_of_composition(gas, ratios), mechanism.weights, strict=True)]
    share = 1 / add_up(y)
    return gas.tape.finished(amount * share for amount in y)


def timescales(mechanism: Mechanism, ratios: Mapping[str, float]) -> Listing:
    """How fast each species returns to equilibrium by itself, in the dark."""
    count = len(mechanism.species)
    gas = Gas(mechanism, count)
    tape, y = gas.tape, _of_composition(gas, ratios)
    tape.photolysis = list[Number]([0.0] * mechanism.photolysis)
    slopes = gas.slopes(y, [0.0] * count)
    rates = (sums.less_products(tape, 0, slopes[s, s]) for s in range(count))
    return tape.finished(1 / maximum(rate, 1e-38) for rate in rates)


def endless(mechanism: Mechanism) -> Listing:
    """Species of other elements stay as they are."""
    gas = Gas(mechanism, len(mechanism.species))
    (scale, start), in_gas = gas.amounts(), _in_gas(mechanism)
    reactive, inert = (
        [y * bool(flag) for y, flag in zip(start, flags, strict=True)]
        for flags in (in_gas, ~in_gas)
    )
    totals = gas.totals(start)
    y = _settled(gas, dict(zip(mechanism.elements, gas.totals(reactive), strict=True)), inert)
    y = [
        amount * flag for amount, flag in zip(y, elements.possible(mechanism, totals), strict=True)
    ]
    return gas.tape.finished(tracers(gas, elements.restored(mechanism, y, totals), scale))
