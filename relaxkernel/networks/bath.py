"""A network's routes between tracers, in a bath of H and H2. docs/coupled.md has the method.

A molecule that leaves the tracers wanders among intermediates until it rejoins them. Its route is a
Markov chain. Adding up routes by what they take from the tracers and give back yields each net
reaction's one-way rates, at any H / H2, with nothing to fit.
"""

import functools
import itertools
import math
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from typing import Any

from relaxkernel.networks.markov import Chain, Rate
from relaxkernel.networks.reduction import Conditions, Edge, Reduction
from relaxkernel.physics.grid import Floats
from relaxkernel.schemes import coupled

_HOPS = 3  # between skeletons on one route; longer routes carry next to nothing

Change = tuple[int, ...]  # of each tracer


def change_of(consumed: Iterable[int], made: Iterable[int]) -> Change:
    change = [0] * len(coupled.SPECIES)
    for sign, side in ((-1, consumed), (1, made)):
        for tracer in side:
            change[tracer] += sign
    return tuple(change)


_NO_CHANGE = change_of((), ())
_SHIFT = change_of(*coupled.REACTIONS[1])
_STRIPPING = change_of(*coupled.REACTIONS[coupled.STRIPPING])
_METHANES = coupled.REACTIONS[coupled.COUPLING][0]
_KEPT = {change_of(*sides[::direction]) for sides in coupled.REACTIONS for direction in (1, -1)}


@functools.cache
def _plus(a: Change, b: Change, times: int = 1) -> Change:
    return tuple(p + times * q for p, q in zip(a, b, strict=True))


@functools.cache
def _lumped(change: Change) -> Change:
    """Outside the net reactions, N and NH3 count as each other, and CO2 as CO and H2O."""
    for version in (change, _plus(change, _SHIFT, -change[coupled.CO2])):
        for times in (0, -version[coupled.N], version[coupled.NH3]):
            if (candidate := _plus(version, _STRIPPING, times)) in _KEPT:
                return candidate
    return change


@functools.cache
def _is_worth_following(change: Change) -> bool:
    """A route that has done much goes on only if it is on the way to a net reaction."""
    return sum(map(abs, change)) <= 3 or any(
        all(min(n, 0) <= wanted <= max(n, 0) for wanted, n in zip(change, kept, strict=True))
        for kept in _KEPT
    )


class Bath:
    """The network at some H / H2, with the heavy tracers at their given amounts."""

    def __init__(self, reduction: Reduction, conditions: Conditions, ratio: Floats) -> None:
        self._reduction, self._conditions = reduction, conditions
        molecule = conditions.pool / (ratio + 2)
        self._atom, helium = molecule * ratio, reduction.composition.He
        self.particles = self._atom + molecule + helium + conditions.amounts.sum(axis=0)
        light = {
            reduction.atom: self._atom,
            reduction.molecule: molecule,
            reduction.network.helium: helium,
        }
        self._x: dict[int, Rate] = {s: amount / self.particles for s, amount in light.items()}
        self.splits: dict[int, Rate] = {}  # the other members over the parent, by parent
        self.amounts: dict[int, Rate] = dict(enumerate(conditions.amounts))  # of the reactants
        for tracer, species in reversed(reduction.parents.items()):  # CH4's family needs C2H2
            members = self._family(species) if tracer in coupled.RESERVOIRS else {}
            self.splits[tracer] = sum(members.values())
            self._x[species] = (
                conditions.amounts[tracer] / self.particles / (1 + self.splits[tracer])
            )
            self._x |= {member: share * self._x[species] for member, share in members.items()}
        # For each member of a family: the shares of it that came from each reactant, and that will
        # go to each.
        self._ends = {s: ({tracer: 1.0},) * 2 for s, tracer in reduction.tracer_of.items()}
        self._fluxes: dict[Change, Rate] = defaultdict(float)
        self._part_nitrogen()
        self.saturation: Rate = 0.0  # how often a second C2H4 is replaced

    def _rate(self, edge: Edge, per: int | None = None) -> Rate:
        """Per molecule of gas, or per molecule of the reactant ``per``."""
        rate, others = self._conditions.coefficients[edge.place], list(edge.reactants)
        if per is not None:
            others.remove(per)
        for species in others:
            rate = rate * self._x.get(species, 0.0)
        return rate

    def _within(self, skeleton: tuple[int, ...]) -> list[Edge]:
        """The edges on which one species of this skeleton meets only the bath."""
        edges, skeletons = self._reduction.edges, self._reduction.skeletons
        return [e for e in edges if len(e.heavy_in) == 1 and skeletons[e.heavy_in[0]] == skeleton]

    def _moves(self, parent: int) -> dict[Any, Rate]:
        moves: dict[Any, Rate] = defaultdict(float)
        for edge in self._within(self._reduction.skeletons[parent]):
            moves[edge.heavy_in + edge.heavy_out] += self._rate(edge, edge.heavy_in[0])
        if self._reduction.tracer_of[parent] == coupled.CH4:
            for pair, rate in self._moves_on_acetylene():
                moves[pair] += rate
        return moves

    def _part_nitrogen(self) -> None:
        """Shares NH3's family between the reactants NH3 and N."""
        ends: dict[int, int] = {
            coupled.NH3: self._reduction.parents[coupled.NH3],
            coupled.N: self._reduction.stripped,
        }
        if ends[coupled.NH3] == ends[coupled.N]:
            return
        moves = self._moves(ends[coupled.NH3])
        members = sorted({species for pair in moves for species in pair} - {*ends.values()})
        within = {pair: rate for pair, rate in moves.items() if {*pair} <= {*members}}
        leaks = {s: sum(moves.get((s, end), 0) for end in ends.values()) for s in members}
        chain, held = Chain(members, within, leaks), {}

        def arriving(amounts: dict[int, Rate], tracer: int) -> Rate:
            return sum(amount * moves.get((s, ends[tracer]), 0) for s, amount in amounts.items())

        for tracer, end in ends.items():
            sources = {s: moves[end, s] * self._x[end] for s in members if (end, s) in moves}
            held[tracer] = {end: self._x[end], **chain.amounts(sources)}
            self._ends[end] = ({tracer: 1.0},) * 2
            self.amounts[tracer] = sum(held[tracer].values()) * self.particles
        for one, other in itertools.permutations(ends):
            self._fluxes[change_of([one], [other])] = arriving(held[one], other) * self.particles
        for s in members:
            origins = {
                t: holdings.get(s, 0) / (self._x.get(s, 0) + 1e-300) for t, holdings in held.items()
            }
            self._ends[s] = origins, {t: arriving(chain.amounts({s: 1.0}), t) for t in ends}
        parent, *others = held[coupled.NH3].values()
        self.splits[coupled.NH3] = sum(others) / (parent + 1e-300)

    def _changes(self, edge: Edge) -> Iterator[tuple[Change, Rate]]:
        """What an edge may do to the reactants, and the share of its rate that does each."""
        sides = [
            [self._ends[s][d].items() for s in side if s in self._ends]
            for d, side in enumerate((edge.heavy_in, edge.heavy_out))
        ]
        for used, made in itertools.product(*(itertools.product(*side) for side in sides)):
            change = change_of(*([tracer for tracer, _ in side] for side in (used, made)))
            yield change, math.prod(share for _, share in used + made)

    def _family(self, parent: int) -> dict[int, Rate]:
        """The other members of a family, relative to its parent."""
        moves = self._moves(parent)
        members = sorted({species for pair in moves for species in pair} - {parent})
        sources = {s: moves.pop((parent, s)) for s in members if (parent, s) in moves}
        leaks = {s: moves.pop((s, parent)) for s in members if (s, parent) in moves}
        moves.pop((parent, parent), None)
        return Chain(members, moves, leaks).amounts(sources)

    def _moves_on_acetylene(self) -> Iterator[tuple[Any, Rate]]:
        """A radical of CH4 may join C2H2, and leave it again as another."""
        reduction, methane = self._reduction, coupled.ATOMS[coupled.CH4][1:]
        acetylene, joined = reduction.parents.get(coupled.C2H2), (3, 0, 0)
        members, moves = reduction.groups.get(joined, ()), defaultdict[Any, Rate](float)
        entries, exits = (defaultdict[int, Any](lambda: defaultdict(float)) for _ in range(2))
        for edge in reduction.edges if acetylene is not None else ():
            sides = edge.heavy_in, edge.heavy_out
            for (pair, whole), is_entry in ((sides, True), (sides[::-1], False)):
                rest = [s for s in pair if s != acetylene and reduction.skeletons[s] == methane]
                if len(whole) != 1 or whole[0] not in members or len(rest) != 1 or len(pair) != 2:
                    continue
                if is_entry and acetylene in pair:
                    entries[rest[0]][whole[0]] += self._rate(edge, rest[0])
                elif not is_entry:
                    exits[whole[0]][rest[0]] += self._rate(edge, whole[0])
        for edge in self._within(joined):
            if len(edge.heavy_out) == 1:
                moves[edge.heavy_in + edge.heavy_out] += self._rate(edge, edge.heavy_in[0])
        chain = Chain(members, moves, {s: sum(exits[s].values()) for s in members})
        for start, sources in entries.items():
            for s, amount in chain.amounts(sources).items():
                yield from (((start, end), amount * rate) for end, rate in exits[s].items())

    def fluxes(self) -> dict[Change, Rate]:
        """The one-way rate of every net change that some route makes, in amount per second."""
        reduction = self._reduction
        moves: dict[Any, dict[Any, Rate]] = defaultdict(lambda: defaultdict(float))
        exits: dict[int | None, dict[Any, Rate]] = defaultdict(lambda: defaultdict(float))
        for edge in reduction.edges:
            sides = edge.heavy_in, edge.heavy_out
            loose = [[s for s in side if s not in reduction.tracer_of] for side in sides]
            if max(map(len, loose)) > 1:
                continue  # two intermediates hardly ever meet
            source, target = (side[0] if side else None for side in loose)
            if (
                len(edge.heavy_in) == 1
                and reduction.tracer_of.get(edge.heavy_in[0]) in coupled.RESERVOIRS
            ):
                continue  # within a family
            rate = self._rate(edge, source)
            for change, share in self._changes(edge):
                if any(change):
                    exits[source][target, change] += rate * share
                elif source is not None:
                    moves[reduction.skeletons[source]][source, target] += rate * share
        chains = {
            skeleton: Chain(members, moves[skeleton], {s: sum(exits[s].values()) for s in members})
            for skeleton, members in reduction.groups.items()
        }

        fluxes = self._fluxes.copy()
        under_way: list[tuple[int | None, Change, Rate]] = [(None, _NO_CHANGE, self.particles)]
        for hop in range(_HOPS + 1):
            sources: dict[Any, dict[int, Rate]] = defaultdict(lambda: defaultdict(float))
            for species, so_far, amount in under_way:
                for (target, change), rate in exits[species].items():
                    total = _plus(so_far, change)
                    if target is None and any(total):
                        fluxes[_lumped(total)] += amount * rate
                    elif target is not None and hop < _HOPS and _is_worth_following(total):
                        sources[reduction.skeletons[target], total][target] += amount * rate
            under_way = [
                (species, so_far, amount)
                for (skeleton, so_far), supply in sources.items()
                for species, amount in chains[skeleton].amounts(supply).items()
            ]
            if not hop:
                self._gather_acetylene(under_way, chains)
        return fluxes

    def _gather_acetylene(self, under_way: Sequence[Any], chains: dict[Any, Chain]) -> None:
        """What has left C2H2 and only gained hydrogen is its family."""
        skeleton, taken = coupled.ATOMS[coupled.C2H2][1:], change_of([coupled.C2H2], [])
        hydrogen, least = self._reduction.network.atoms[:, 0], coupled.ATOMS[coupled.C2H2][0]
        others = sum(n for s, so_far, n in under_way if so_far == taken and hydrogen[s] > least)
        self.splits[coupled.C2H2] = others / (self.amounts[coupled.C2H2] + 1e-300)
        self.amounts[coupled.C2H2] = self._conditions.amounts[coupled.C2H2] + others
        ethylene, self.saturation = self._reduction.ethylene, 1 / coupled.EXCHANGE_TIME
        if ethylene in self._reduction.groups.get(skeleton, ()):
            self.saturation = 1 / chains[skeleton].amounts({ethylene: 1.0})[ethylene]

    def recombination(self, catalysts: Sequence[int]) -> Rate:
        """k in dH/dt = -k H^2, by H and H2 alone or for each unit amount of the catalysts."""
        reduction = self._reduction
        if not set(catalysts) <= set(reduction.parents):
            return 0.0
        if not catalysts or (len(catalysts) == 1 and catalysts[0] in coupled.RESERVOIRS):
            edges = [edge for edge in reduction.edges if not edge.heavy_in]
            if catalysts:
                edges = self._within(coupled.ATOMS[catalysts[0]][1:])
            lost = sum(-edge.radicals * self._rate(edge) for edge in edges if edge.radicals < 0)
        else:
            lost = sum(
                -n * rate for n, rate in self._counted(catalysts, catalysts, -4, 4).items() if n < 0
            )
        if list(catalysts) == [
            coupled.C2H2
        ]:  # it may also fall apart by one route and form by another
            for n, rate in self._counted(catalysts, _METHANES, -8, 2).items():
                lost = lost + rate * sum(
                    max(-n - m, 0) * share for m, share in self._couplings.items()
                )
        amount = math.prod(self.amounts[s] for s in catalysts)
        return lost * self.particles / amount / self._atom / self._atom

    @functools.cached_property
    def _couplings(self) -> dict[int, Rate]:
        """The share of the routes from CH4 to C2H2 that has each count of radicals."""
        rates = self._counted(_METHANES, [coupled.C2H2], -2, 8)
        return {n: rate / (sum(rates.values()) + 1e-300) for n, rate in rates.items()}

    @property
    def freed(self) -> Rate:
        """The H atoms that those routes free."""
        spare = sum(coupled.ATOMS[s][0] for s in _METHANES) - coupled.ATOMS[coupled.C2H2][0]
        return sum((n - spare) * share for n, share in self._couplings.items())

    def _counted(
        self, start: Sequence[int], end: Sequence[int], least: int, most: int
    ) -> dict[int, Rate]:
        """The rates of routes through one skeleton, by the radicals that they free. A state is a
        species with the count so far."""
        reduction = self._reduction
        skeleton = tuple(map(sum, zip(*(coupled.ATOMS[s][1:] for s in start), strict=True)))
        members = reduction.groups.get(skeleton, ())
        states = list(itertools.product(members, range(least, most + 1, 2)))
        moves, leaks, sources, ends, found = (defaultdict[Any, Rate](float) for _ in range(5))

        def are(side: Sequence[int], tracers: Sequence[int]) -> bool:
            return sorted(reduction.tracer_of.get(s, -1) for s in side) == sorted(tracers)

        for edge in reduction.edges:
            if are(edge.heavy_in, start) and (*edge.heavy_out, edge.radicals) in states:
                sources[*edge.heavy_out, edge.radicals] += self._rate(edge)
            if len(edge.heavy_in) != 1 or edge.heavy_in[0] not in members:
                continue
            rate = self._rate(edge, edge.heavy_in[0])
            for state in (s for s in states if s[0] == edge.heavy_in[0]):
                if (after := (*edge.heavy_out, state[1] + edge.radicals)) in states:
                    moves[state, after] += rate
                else:
                    leaks[state] += rate
                    if are(edge.heavy_out, end):
                        ends[state, after[-1]] += rate
        held = Chain(states, moves, leaks).amounts(sources)
        for (state, count), rate in ends.items():
            found[count] += held.get(state, 0) * rate
        return found
