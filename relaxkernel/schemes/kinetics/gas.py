"""A network's equations for gas at a fixed T and P.

The unknowns y are amounts in a fixed mass of gas, and S is their sum. With the mixing ratios
X = y / S, dy/dt is S times the sum over reactions of their change, times their net rate in X.
"""

import functools
import itertools
import math
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

import numpy as np

from relaxkernel.physics.constants import BAR
from relaxkernel.physics.grid import Floats
from relaxkernel.physics.thermo import Fit
from relaxkernel.schemes import mixture
from relaxkernel.schemes.equilibrium import gibbs
from relaxkernel.schemes.kinetics import Instruction, rates, sums
from relaxkernel.schemes.kinetics.reduced import Closure, Range
from relaxkernel.schemes.kinetics.symbols import add_up, dot, exp, log
from relaxkernel.schemes.kinetics.tape import Tape
from relaxkernel.schemes.numbers import Number, maximum, positive

Counts = Mapping[int, float]  # by species
Slopes = defaultdict[tuple[int, int], sums.Products]  # by row and column


class Reaction(NamedTuple):
    change: Counts
    forward: Counts  # the orders
    backward: Counts  # empty if it is irreversible
    rate: rates.Rate | int  # or the index of a photolysis rate
    partners: tuple[float, Counts] | None = None  # the usual efficiency, and others
    limits: Sequence[float] = (math.inf, math.inf)  # see rates.collision_limited
    factor: float = 1.0  # on both directions


class Mechanism(NamedTuple):
    species: tuple[str, ...]
    elements: tuple[str, ...]
    atoms: Floats  # (species, element)
    thermo: Sequence[Fit]
    reactions: Sequence[Reaction]
    masses: Floats  # kg/mol
    by_mass: bool
    closure: Closure | None = None  # these two are of a reduced table
    made_for: Range | None = None
    # For a search: after the photolysis rates, a cell has a factor on each other reaction's rate.
    has_switches: bool = False

    @property
    def weights(self) -> Floats:
        """A tracer's value for a unit amount."""
        return (1e3 * self.masses) ** self.by_mass

    @property
    def photolysis(self) -> int:
        return sum(isinstance(reaction.rate, int) for reaction in self.reactions)

    @property
    def given_rates(self) -> int:
        """How many numbers a cell brings beside its tracers."""
        return len(self.reactions) if self.has_switches else self.photolysis


def _factors(orders: Counts, X: Sequence[Number]) -> list[tuple[int, Number, Number]]:
    """Those of the law of mass action, each with its species and its slope."""
    found: list[tuple[int, Number, Number]] = []
    for s, order in orders.items():
        if order == int(order) and 0 <= order < 5:
            found += [(s, X[s], 1.0)] * int(order)
        else:
            base = maximum(X[s], 1e-30)
            power = exp(order * log(base))
            found.append((s, power, order * power / base))
    return found


class Gas:
    def __init__(self, mechanism: Mechanism, results: int) -> None:
        self.mechanism = mechanism
        self.tape = tape = Tape(len(mechanism.species), mechanism.given_rates, results)
        self.air = rates.Ambient(tape.T, log(tape.T), 1 / tape.T, log(tape.P))
        self._photolysis = mechanism.photolysis
        self._coefficients: dict[int, tuple[Number, Number]] = {}  # those that X does not affect

    def _thermo(self, terms: Sequence[Number]) -> list[Number]:
        settled = [self.tape.settled(term) for term in terms]
        return [mixture.weighted(fit, self.air.T, settled, add_up) for fit in self.mechanism.thermo]

    @functools.cached_property
    def energies(self) -> list[Number]:
        """G/RT + ln(P / 1 bar)"""
        terms = [gibbs(a, *self.air[:3]) for a in np.eye(9).tolist()]  # it is linear in them
        log_bars = self.air.log_P - math.log(BAR)
        return [self.tape.settled(energy + log_bars) for energy in self._thermo(terms)]

    @functools.cached_property
    def _enthalpies(self) -> list[Number]:
        return self._thermo(mixture.enthalpy_terms(*self.air[:3]))

    def _coefficient(self, reaction: Reaction, X: Sequence[Number]) -> tuple[Number, Number]:
        """Forward and backward, for mixing ratios and per second."""
        change, forward, backward, rate, partners, limits, factor = reaction
        if isinstance(rate, int):
            return self.tape.photolysis[rate] * factor, 0.0
        air, M = self.air, None
        if partners:
            usual, others = partners
            M = exp(air.log_density) * (
                usual + add_up(X[s] * (e - usual) for s, e in others.items())
            )
        if rate.get("type") == "linear-Burke":
            k = rates.linear_burke(rate, air, dict(zip(self.mechanism.species, X, strict=True)))
        elif rate.get("type") == "Blowers-Masel":
            heat = rates.R * add_up(self._enthalpies[s] * n for s, n in change.items())
            k = rates.blowers_masel(rate["rate-constant"], air, heat) * (1 if M is None else M)
        else:
            k = rates.coefficient(rate, air, M)
        crowding = [exp((sum(side.values()) - 1) * air.log_density) for side in (forward, backward)]
        ratio = exp(add_up(self.energies[s] * n for s, n in change.items())) if backward else 0.0
        k = rates.collision_limited(k, ratio * (crowding[0] / crowding[1]), limits, air) * factor
        return k * crowding[0], k * crowding[0] * ratio

    def coefficients(self, X: Sequence[Number]) -> Iterator[tuple[Reaction, Number, Number]]:
        for index, reaction in enumerate(self.mechanism.reactions):
            if (pair := self._coefficients.get(index)) is None:
                pair = self._coefficient(reaction, X)
                if self.mechanism.has_switches and not isinstance(reaction.rate, int):
                    switch = self.tape.photolysis[index + self._photolysis]
                    pair = pair[0] * switch, pair[1] * switch
            if not reaction.partners and "Burke" not in str(reaction.rate):
                self._coefficients[index] = pair
            yield reaction, *pair

    def net_rates(self, X: Sequence[Number]) -> Iterator[Number]:
        """Of each reaction, in mixing ratios per second."""
        for reaction, *coefficients in self.coefficients(X):
            operands = []
            for k, orders in zip(coefficients, (reaction.forward, reaction.backward), strict=True):
                first, *rest = [factor for _, factor, _ in _factors(orders, X)] or [1.0]
                operands += [k, first, math.prod(rest)]
            yield self.tape.work_out(Instruction.NET_RATE, *operands)

    def sources(self, y: Sequence[Number]) -> list[Number]:
        """dy/dt. Each net rate is formed before it is shared among its species."""
        S, X = mixing_ratios(y)
        flows: list[list[tuple[float, Number]]] = [[] for _ in y]
        for reaction, net in zip(self.mechanism.reactions, self.net_rates(X), strict=True):
            for s, n in reaction.change.items():
                flows[s].append((n, net))
        return [sums.balance(self.tape, terms) * S for terms in flows]

    def slopes(self, y: Sequence[Number], sources: Sequence[Number]) -> Slopes:
        """The Jacobian. Its last column is that of S.

        The partners' share in it is left out: it is of the order of the net rates, never stiff.
        """
        (S, X), found = mixing_ratios(y), Slopes(list)
        for reaction, *coefficients in self.coefficients(X):
            sides = (reaction.forward, 1), (reaction.backward, -1)
            for k, (orders, sign) in zip(
                coefficients, sides[: 1 + bool(reaction.backward)], strict=False
            ):
                factors, columns = _factors(orders, X), dict[int, Number]()
                for place, (s, _, slope) in enumerate(factors):
                    others = (f for other, (_, f, _) in enumerate(factors) if other != place)
                    columns[s] = columns.get(s, 0) + math.prod(others, start=slope)
                # A flow goes as S^(1 - order). Below, all are taken to be of the second order.
                if excess := 2 - sum(orders.values()):
                    columns[len(y)] = math.prod(f for _, f, _ in factors) * excess
                for (column, slope), (row, n) in itertools.product(
                    columns.items(), reaction.change.items()
                ):
                    found[row, column].append((k, slope * (sign * n)))
        for row in {row for row, _ in found}:
            found[row, len(y)].append((sources[row], -1 / S))
        return found

    def amounts(self) -> tuple[Number, list[Number]]:
        """The sum of the tracers' amounts, and each over that. A negative part takes no part."""
        mechanism, weights = self.mechanism, self.mechanism.weights
        y = [positive(x) / w for x, w in zip(self.tape.x, weights, strict=True)]
        if closure := mechanism.closure:
            atoms = mechanism.atoms[:, list(map(mechanism.elements.index, closure.ratios))]
            y = closure.applied(y, atoms, weights)
        return mixing_ratios(y)

    def totals(self, y: Sequence[Number]) -> list[Number]:
        return [dot(atoms.tolist(), y) for atoms in self.mechanism.atoms.T]


def mixing_ratios(y: Sequence[Number]) -> tuple[Number, list[Number]]:
    S = add_up(y) + 1e-300
    share = 1 / S
    return S, [amount * share for amount in y]
