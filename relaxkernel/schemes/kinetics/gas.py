"""A network's equations for gas at a fixed T and P.

The unknowns y are amounts in a fixed mass of gas, and S is their sum. With the mixing ratios
X = y / S, dy/dt is S times the sum over reactions of their change, times their net rate in X.
"""

import functools
import itertools
import math
from collections.abc import Iterator, Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np

from relaxkernel.physics.constants import BAR
from relaxkernel.physics.grid import Floats
from relaxkernel.physics.thermo import Fit
from relaxkernel.schemes import mixture
from relaxkernel.schemes.equilibrium import gibbs
from relaxkernel.schemes.kinetics import Instruction, rates
from relaxkernel.schemes.kinetics.symbols import add_up, dot, exp, log
from relaxkernel.schemes.kinetics.tape import Rows, Tape
from relaxkernel.schemes.numbers import Number, maximum, positive

Counts = Mapping[int, float]  # by species


class Reaction(NamedTuple):
    change: Counts
    forward: Counts  # the orders
    backward: Counts  # empty if it is irreversible
    rate: rates.Rate | int  # or the index of a photolysis rate
    partners: tuple[float, Counts] | None = None  # the usual efficiency, and others
    limits: Sequence[float] = (math.inf, math.inf)  # see rates.collision_limited


class Mechanism(NamedTuple):
    species: tuple[str, ...]
    elements: tuple[str, ...]
    atoms: Floats  # (species, element)
    thermo: Sequence[Fit]
    reactions: Sequence[Reaction]
    masses: Floats  # kg/mol
    by_mass: bool

    @property
    def weights(self) -> Floats:
        """A tracer's value for a unit amount."""
        return (1e3 * self.masses) ** self.by_mass

    @property
    def photolysis(self) -> int:
        return sum(isinstance(reaction.rate, int) for reaction in self.reactions)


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


def _spreads(change: Counts) -> Iterator[tuple[float, list[int]]]:
    """A change as multiples of: two species lose one, and two gain one. -1 is no species."""
    is_whole = all(n == int(n) and abs(n) < 9 for n in change.values())
    for size in [1.0] if is_whole else sorted(set(map(abs, change.values()))):
        multiples = {s: round(n / size) for s, n in change.items() if is_whole or abs(n) == size}
        lost, gained = (
            [s for s, n in multiples.items() for _ in range(sign * n)] for sign in (-1, 1)
        )
        for first in range(0, max(len(lost), len(gained)), 2):
            yield size, [s for side in (lost, gained) for s in [*side[first:], -1, -1][:2]]


class Gas:
    def __init__(self, mechanism: Mechanism, results: int) -> None:
        self.mechanism = mechanism
        self.tape = tape = Tape(len(mechanism.species), mechanism.photolysis, results)
        self.air = rates.Ambient(tape.T, log(tape.T), 1 / tape.T, log(tape.P))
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
        change, forward, backward, rate, partners, limits = reaction
        if isinstance(rate, int):
            return self.tape.photolysis[rate], 0.0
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
        k = rates.collision_limited(k, ratio * (crowding[0] / crowding[1]), limits, air)
        return k * crowding[0], k * crowding[0] * ratio

    def coefficients(self, X: Sequence[Number]) -> Iterator[tuple[Reaction, Number, Number]]:
        for index, reaction in enumerate(self.mechanism.reactions):
            pair = self._coefficients.get(index) or self._coefficient(reaction, X)
            if not reaction.partners and "Burke" not in str(reaction.rate):
                self._coefficients[index] = pair
            yield reaction, *pair

    def _spread(self, flows: Sequence[tuple[Counts, Rows, Number, Number]]) -> None:
        """Each flow is a change, the rows of the species (-1 for none), and two factors."""
        row, lines = self.tape.row, []
        for change, targets, a, b in flows:
            for size, species in _spreads(change):
                rows = [targets[s] if s >= 0 else -1 for s in species]
                lines += [[*rows, row(a), row(b * size)]] * bool(max(rows) >= 0)
        table = np.array(lines, np.int32).reshape(-1, 6)
        sinks = self.tape.scratch([row(0)] * 8)  # in turn, so that none waits for the last sum
        table[table < 0] = np.resize(sinks, (table < 0).sum())
        self.tape.in_place(Instruction.SPREAD, *table.T)

    def add_sources(self, y: Sequence[Number], targets: Rows) -> None:
        """Add dy/dt to these rows. Each net rate is formed before it is spread over its species."""
        S, X = mixing_ratios(y)
        flows = []
        for reaction, *coefficients in self.coefficients(X):
            operands = []
            for k, orders in zip(coefficients, (reaction.forward, reaction.backward), strict=True):
                first, *rest = [factor for _, factor, _ in _factors(orders, X)] or [1.0]
                operands += [k, first, math.prod(rest)]
            net = self.tape.work_out(Instruction.NET_RATE, *operands)
            flows.append((reaction.change, targets, net, S))
        self._spread(flows)

    def sources(self, y: Sequence[Number]) -> list[Number]:
        rows = self.tape.scratch([self.tape.row(0)] * len(y))
        self.add_sources(y, rows)
        return list(self.tape.symbols(rows))

    def pattern(self) -> Any:
        """Which of dy/dt depend on which of y, and in the last column on S."""
        count = len(self.mechanism.species)
        found = np.eye(count, count + 1, dtype=bool)
        for reaction in self.mechanism.reactions:
            found[np.ix_(list(reaction.change), [*reaction.forward, *reaction.backward, count])] = (
                True
            )
        return found

    def subtract_slopes(
        self, y: Sequence[Number], sources: Sequence[Number], targets: Rows
    ) -> None:
        """Take the Jacobian from rows laid out as ``pattern``.

        The partners' share in it is left out: it is of the order of the net rates, never stiff.
        """
        (S, X), flows = mixing_ratios(y), []
        for reaction, *coefficients in self.coefficients(X):
            opposite = {s: -n for s, n in reaction.change.items()}
            sides = (reaction.forward, opposite), (reaction.backward, reaction.change)
            for k, (orders, change) in zip(
                coefficients, sides[: 1 + bool(reaction.backward)], strict=False
            ):
                factors = _factors(orders, X)
                for place, (s, _, slope) in enumerate(factors):
                    others = (f for other, (_, f, _) in enumerate(factors) if other != place)
                    flows.append((change, targets[:, s], k, math.prod(others, start=slope)))
                # A flow goes as S^(1 - order). Below, all are taken to be of the second order.
                if excess := 2 - sum(orders.values()):
                    product = math.prod((f for _, f, _ in factors), start=excess)
                    flows.append((change, targets[:, -1], k, product))
        self._spread(flows)
        has_row = targets[:, -1] >= 0
        source_rows = self.tape.rows(itertools.compress(sources, has_row))
        self.tape.in_place(
            Instruction.SUBTRACT_PRODUCT, targets[has_row, -1], source_rows, self.tape.row(-1 / S)
        )

    def amounts(self) -> tuple[Number, list[Number]]:
        """The sum of the tracers' amounts, and each over that. A negative part takes no part."""
        weights = self.mechanism.weights
        return mixing_ratios([positive(x) / w for x, w in zip(self.tape.x, weights, strict=True)])

    def totals(self, y: Sequence[Number]) -> list[Number]:
        return [dot(atoms.tolist(), y) for atoms in self.mechanism.atoms.T]


def mixing_ratios(y: Sequence[Number]) -> tuple[Number, list[Number]]:
    S = add_up(y) + 1e-300
    share = 1 / S
    return S, [amount * share for amount in y]
