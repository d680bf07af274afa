"""Reduces any network to the coupled scheme's net reactions. docs/coupled.md has the method.

In a bath of H and H2, a molecule that leaves the tracers wanders among intermediates until it
rejoins them. Its route is a Markov chain. Adding up routes by what they take from the tracers and
give back yields each net reaction's one-way rates, at any H / H2, with nothing to fit.
"""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple

import numpy as np

from relaxkernel.networks.description import NetworkError
from relaxkernel.networks.markov import Chain, Rate
from relaxkernel.networks.network import Network
from relaxkernel.physics.composition import Composition
from relaxkernel.physics.constants import BAR
from relaxkernel.physics.grid import Floats
from relaxkernel.schemes import coupled

REQUIRED = ("H", "H2", "CH4", "CO", "H2O", "NH3", "N2")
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
_KEPT = {change_of(*sides[::direction]) for sides in coupled.REACTIONS for direction in (1, -1)}


def _plus(a: Change, b: Change, times: int = 1) -> Change:
    return tuple(p + times * q for p, q in zip(a, b, strict=True))


def _without_co2(change: Change) -> Change:
    """CO2 follows CO and H2O closely, so outside the net reactions it counts as those two."""
    return change if change in _KEPT else _plus(change, _SHIFT, -change[coupled.CO2])


class Conditions(NamedTuple):
    """Equilibrium at a set of temperatures and pressures: the last axis of each array."""

    coefficients: Floats  # (direction, reaction, :), for mixing ratios and seconds
    amounts: Floats  # (tracer, :), with each family's total in its parent's place
    ratio: Floats  # H / H2
    pool: Floats  # the share of hydrogen that is in H and H2


class _Edge(NamedTuple):
    """One direction of a reaction."""

    place: tuple[int, int]  # of its coefficient
    reactants: tuple[int, ...]
    heavy_in: tuple[int, ...]
    heavy_out: tuple[int, ...]
    radicals: int  # H atoms freed, once every abstraction has run its course


class Reduction:
    def __init__(self, network: Network, composition: Composition) -> None:
        self.network, self.composition = network, composition
        names = network.species
        if network.lacks:
            elements = {"H": "hydrogen", "C": "carbon", "N": "nitrogen", "O": "oxygen"}
            advice = "" if "H" in network.lacks else "; full kinetics and pathways work without"
            raise NetworkError(
                f"the coupled scheme needs {' and '.join(elements[e] for e in network.lacks)} "
                f"({', '.join(name for name in REQUIRED if name not in names)}), which "
                f"{network.name} lacks{advice}"
            )
        if lacking := [name for name in REQUIRED if name not in names]:
            raise NetworkError(
                f"the coupled scheme needs {', '.join(lacking)}, which {network.name} lacks"
            )
        network.note_no_sulphur("the coupled scheme")
        self.atom, self.molecule = names.index("H"), names.index("H2")
        self.skeletons = [tuple(atoms[1:].astype(int).tolist()) for atoms in network.atoms]

        # Which tracer each species counts toward. The other heavy species are intermediates.
        self.parents = {
            t: names.index(coupled.SPECIES[t]) for t in coupled.HEAVY if coupled.SPECIES[t] in names
        }
        self.tracer_of = {species: tracer for tracer, species in self.parents.items()}
        families = {coupled.ATOMS[parent][1:]: parent for parent in coupled.RESERVOIRS}
        self.groups: dict[tuple[int, ...], list[int]] = defaultdict(list)
        for species in np.flatnonzero(network.is_reactive).tolist():
            skeleton = self.skeletons[species]
            if skeleton in families:
                self.tracer_of[species] = families[skeleton]
            elif any(skeleton) and species not in self.tracer_of:
                self.groups[skeleton].append(species)

        self.edges: list[_Edge] = []
        present = network.is_reactive | (np.arange(len(names)) == network.helium)
        for reaction, counts in enumerate(zip(*(side.T for side in network.sides), strict=True)):
            if np.any(np.mod(counts, 1)):
                raise NetworkError(
                    f"the coupled scheme needs whole molecules: {network.equations[reaction]}"
                )
            if not np.any(counts, axis=0)[~present].any():
                sides = [
                    tuple(np.repeat(range(len(names)), side.astype(int)).tolist())
                    for side in counts
                ]
                self.edges += [self._edge((d, reaction), sides[d], sides[1 - d]) for d in range(2)]

    def _edge(
        self, place: tuple[int, int], reactants: tuple[int, ...], products: Sequence[int]
    ) -> _Edge:
        heavy = [tuple(s for s in side if any(self.skeletons[s])) for side in (reactants, products)]
        before, after = (
            side.count(self.atom) - int(sum(self.network.atoms[s, 0] for s in own))
            for side, own in zip((reactants, products), heavy, strict=True)
        )
        return _Edge(place, reactants, heavy[0], heavy[1], after - before)

    def equilibrium(self, T: Floats, P: Floats) -> Floats:
        """Mixing ratios shaped (T, P, species), among the species that the tracers stand for.

        Intermediates hold none of it, so that the tracers hold every atom.
        """
        among = np.isin(range(len(self.skeletons)), [*self.tracer_of, self.atom, self.molecule])
        return self.network.equilibrium(self.composition, T, P, among)

    def conditions(self, T: Floats, P: Floats, x: Floats) -> Conditions:
        """For temperatures and pressures that pair off, and their equilibrium (:, species)."""
        network, some = self.network, np.maximum(x, 1e-30)
        rates = np.array([network.one_way_rates(*state) for state in zip(T, P, some, strict=True)])
        forward = np.log(np.maximum(rates, 1e-300)) - np.log(some) @ network.sides[0]
        gibbs = {t: network.gibbs(t) for t in set(T.tolist())}
        energy = np.array([gibbs[t] for t in T.tolist()]) + np.log(P / BAR)[:, None]
        # Every reaction is taken as reversible, or there would be no equilibrium to return to.
        logs = np.array([forward.T, forward.T + network.stoichiometry @ energy.T])
        logs[:, ~(rates > 0).T] = -np.inf
        logs -= np.maximum(logs.max(axis=0) - 200, 0)  # a fit far outside its range can explode

        y = x.T / (x @ network.atoms[:, 0])
        amounts = np.zeros((len(coupled.SPECIES), len(T)))
        for species, tracer in self.tracer_of.items():
            amounts[tracer] += y[species]
        atom, molecule = y[self.atom], y[self.molecule]
        return Conditions(
            np.ascontiguousarray(np.exp(logs)), amounts, atom / molecule, atom + 2 * molecule
        )


class Bath:
    """The network at some H / H2, with every heavy tracer at its equilibrium amount."""

    def __init__(self, reduction: Reduction, conditions: Conditions, ratio: Floats) -> None:
        self._reduction, self._conditions = reduction, conditions
        molecule = conditions.pool / (ratio + 2)
        self._atom, helium = molecule * ratio, reduction.composition.He
        self._particles = self._atom + molecule + helium + conditions.amounts.sum(axis=0)
        light = {
            reduction.atom: self._atom,
            reduction.molecule: molecule,
            reduction.network.helium: helium,
        }
        self._x: dict[int, Rate] = {s: amount / self._particles for s, amount in light.items()}
        self.splits = {}  # reservoir / parent, by parent
        for tracer, species in reduction.parents.items():
            members = self._family(species) if tracer in coupled.RESERVOIRS else {}
            self.splits[tracer] = sum(members.values())
            self._x[species] = (
                conditions.amounts[tracer] / self._particles / (1 + self.splits[tracer])
            )
            self._x |= {member: share * self._x[species] for member, share in members.items()}

    def _rate(self, edge: _Edge, per: int | None = None) -> Rate:
        """Per molecule of gas, or per molecule of the reactant ``per``."""
        rate, others = self._conditions.coefficients[edge.place], list(edge.reactants)
        if per is not None:
            others.remove(per)
        for species in others:
            rate = rate * self._x.get(species, 0.0)
        return rate

    def _within(self, skeleton: tuple[int, ...]) -> list[_Edge]:
        """The edges on which one species of this skeleton meets only the bath."""
        edges, skeletons = self._reduction.edges, self._reduction.skeletons
        return [e for e in edges if len(e.heavy_in) == 1 and skeletons[e.heavy_in[0]] == skeleton]

    def _family(self, parent: int) -> dict[int, Rate]:
        """The other members of a family, relative to its parent."""
        moves: dict[Any, Rate] = defaultdict(float)
        for edge in self._within(self._reduction.skeletons[parent]):
            moves[edge.heavy_in + edge.heavy_out] += self._rate(edge, edge.heavy_in[0])
        members = sorted({species for pair in moves for species in pair} - {parent})
        sources = {s: moves.pop((parent, s)) for s in members if (parent, s) in moves}
        leaks = {s: moves.pop((s, parent)) for s in members if (s, parent) in moves}
        moves.pop((parent, parent), None)
        return Chain(members, moves, leaks).amounts(sources)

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
            change = change_of(
                *(
                    [reduction.tracer_of[s] for s in side if s in reduction.tracer_of]
                    for side in sides
                )
            )
            if any(change):
                exits[source][target, change] += self._rate(edge, source)
            elif source is not None:
                moves[reduction.skeletons[source]][source, target] += self._rate(edge, source)
        chains = {
            skeleton: Chain(members, moves[skeleton], {s: sum(exits[s].values()) for s in members})
            for skeleton, members in reduction.groups.items()
        }

        fluxes: dict[Change, Rate] = defaultdict(float)
        under_way: list[tuple[int | None, Change, Rate]] = [(None, _NO_CHANGE, self._particles)]
        for hop in range(_HOPS + 1):
            sources: dict[Any, dict[int, Rate]] = defaultdict(lambda: defaultdict(float))
            for species, so_far, amount in under_way:
                for (target, change), rate in exits[species].items():
                    total = _plus(so_far, change)
                    if target is None and any(total):
                        fluxes[_without_co2(total)] += amount * rate
                    elif target is not None and hop < _HOPS and sum(map(abs, total)) <= 3:
                        sources[reduction.skeletons[target], total][target] += amount * rate
            under_way = [
                (species, so_far, amount)
                for (skeleton, so_far), supply in sources.items()
                for species, amount in chains[skeleton].amounts(supply).items()
            ]
        return fluxes

    def recombination(self, catalyst: int | None) -> Rate:
        """k in dH/dt = -k H^2, by H and H2 alone or for each unit amount of a catalyst."""
        reduction = self._reduction
        if catalyst is None or catalyst in coupled.RESERVOIRS:
            edges = [edge for edge in reduction.edges if not edge.heavy_in]
            if catalyst is not None:
                edges = self._within(coupled.ATOMS[catalyst][1:])
            lost = sum(-edge.radicals * self._rate(edge) for edge in edges if edge.radicals < 0)
        elif catalyst in reduction.parents:
            lost = self._cycles(reduction.parents[catalyst])
        else:
            return 0.0
        amount = 1 if catalyst is None else self._conditions.amounts[catalyst]
        return lost * self._particles / amount / self._atom / self._atom

    def _cycles(self, parent: int) -> Rate:
        """H atoms used by routes that return to ``parent``. A state counts the atoms so far."""
        skeleton = self._reduction.skeletons[parent]
        states = [(s, n) for s in self._reduction.groups.get(skeleton, ()) for n in range(-4, 5, 2)]
        moves, leaks, sources, returns = (defaultdict[Any, Rate](float) for _ in range(4))
        for edge in self._within(skeleton):
            rate = self._rate(edge, edge.heavy_in[0])
            for state in (s for s in [(parent, 0), *states] if s[0] == edge.heavy_in[0]):
                after = (*edge.heavy_out, state[1] + edge.radicals)
                if state[0] == parent:
                    if after in states:
                        sources[after] += rate * self._x[parent]
                elif after in states:
                    moves[state, after] += rate
                else:
                    leaks[state] += rate
                    if edge.heavy_out == (parent,) and after[1] < 0:
                        returns[state] -= after[1] * rate
        held = Chain(states, moves, leaks).amounts(sources)
        return sum(amount * returns[state] for state, amount in held.items())
