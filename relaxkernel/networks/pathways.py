"""The fastest path between two species at equilibrium (Tsai et al. 2018, appendix B).

Species are nodes, and a reaction is an edge whose length is one over its rate. Left at that, the
path from CH4 to CO runs CH3 -> CH3CO -> CO, which only borrows a C-O bond from the CO that it
uses up. So a step may gain or lose a kind of bond only if its reaction as a whole does.

As in the paper, a path builds nothing larger than it must: by default no species on it has more
atoms of C, N and O than the larger of its ends, or two.
"""

import heapq
import itertools
from collections import defaultdict
from collections.abc import Iterable
from fractions import Fraction
from typing import NamedTuple

import numpy as np

from relaxkernel.networks.network import Network
from relaxkernel.networks.species import usual_name
from relaxkernel.physics.composition import Composition
from relaxkernel.physics.constants import BOLTZMANN
from relaxkernel.physics.grid import Floats


class Step(NamedTuple):
    source: str
    product: str
    reaction: str  # written in the direction of the path
    rate: float  # cm-3 s-1
    share: float  # of all that turns this source into this product
    time_share: float  # of the whole path's length


def _bonds(atoms: Floats) -> Floats:
    """Bonds between C, N and O, guessed from a formula, as a flattened 3 x 3 table.

    The atoms of the highest valence form a chain, and every other heavy atom hangs on it.
    """
    heavy, table = atoms[1:], np.zeros((3, 3))
    if heavy.any():
        backbone = np.flatnonzero(heavy)[0]
        table[backbone] = heavy
        table[backbone, backbone] -= 1
    return table.ravel()


class Graph:
    """The steps that lead from ``start`` toward ``end``, whatever the temperature and pressure."""

    def __init__(
        self, network: Network, start: str, end: str, max_atoms: int | None = None
    ) -> None:
        self.network = network
        self._start, self._end = (self._index(name) for name in (start, end))
        if self._start == self._end:
            raise ValueError(f"a pathway needs two different species, got {start} and {end}")
        for name, index in ((start, self._start), (end, self._end)):
            if not network.is_reactive[index]:
                raise ValueError(f"a pathway joins species of H, C, N and O only, unlike {name}")
        shared = np.flatnonzero(network.atoms[[self._start, self._end], 1:].all(axis=0))
        if not len(shared):
            raise ValueError(
                f"{start} and {end} share no atom of C, N or O for a pathway to follow"
            )
        sizes = network.atoms[:, 1:].sum(axis=1)
        largest = max(max_atoms or 2, sizes[self._start], sizes[self._end])
        carriers = network.is_reactive & (network.atoms[:, 1 + shared[0]] > 0) & (sizes <= largest)
        bonds = np.array([_bonds(atoms) for atoms in network.atoms])
        bonds = bonds[:, bonds[self._start] != bonds[self._end]]

        self._edges: dict[int, dict[int, list[int]]] = defaultdict(lambda: defaultdict(list))
        for reaction, change in enumerate(network.stoichiometry):
            made = np.sign(change @ bonds)
            sides = (np.flatnonzero(carriers & (sign * change > 0)).tolist() for sign in (-1, 1))
            for a, b in itertools.product(*sides):
                gained = np.sign(bonds[b] - bonds[a])
                if ((gained == 0) | (gained == made)).all():
                    self._edges[a][b].append(reaction)
                    self._edges[b][a].append(reaction)

    def _index(self, name: str) -> int:
        species = self.network.species
        for spelling in (name, usual_name(name), name.upper()):
            if spelling in species:
                return species.index(spelling)
        raise ValueError(
            f"{self.network.name} has no species {name!r}; it has {', '.join(species)}"
        )

    def unbounded(self) -> "Graph":
        """The same with species of any size."""
        names = self.network.species
        return Graph(self.network, names[self._start], names[self._end], len(names))

    def fastest_paths(
        self, composition: Composition, T: Floats, P: Floats
    ) -> list[list[list[Step]]]:
        """A row of paths for each pressure."""
        x = self.network.equilibrium(composition, T, P)
        self.network.note_range(T)
        if not composition.S:
            self.network.note_no_sulphur("the gas of a pathway")
        return [
            [self._fastest_path(t, p, x[i, j]) for i, t in enumerate(T)] for j, p in enumerate(P)
        ]

    def _fastest_path(self, T: float, P: float, x: Floats) -> list[Step]:
        """Dijkstra's algorithm, on gas with the equilibrium mixing ratios ``x``."""
        network = self.network
        rates = network.one_way_rates(T, P, x) * (P / (BOLTZMANN * T) * 1e-6)
        # Exact sums: in floating point, every route beyond the slowest step would tie.
        queue: list[tuple[Fraction, tuple[int, ...]]] = [(Fraction(0), (self._start,))]
        visited = set()
        while queue and queue[0][1][-1] != self._end:
            length, path = heapq.heappop(queue)
            if path[-1] in visited:
                continue
            visited.add(path[-1])
            for neighbour, reactions in self._edges[path[-1]].items():
                if neighbour not in visited and (rate := rates[reactions].max()) > 1e-300:
                    heapq.heappush(queue, (length + Fraction(1 / rate), (*path, neighbour)))
        if not queue:
            ends = f"{network.species[self._start]} to {network.species[self._end]}"
            raise ValueError(f"{network.name} has no path from {ends} (see --max-atoms)")

        length, path = queue[0]
        steps = []
        for a, b in itertools.pairwise(path):
            reactions = self._edges[a][b]
            fastest = reactions[rates[reactions].argmax()]
            rate = float(rates[fastest])
            shares = rate / float(rates[reactions].sum()), 1 / rate / float(length)
            names = network.species[a], network.species[b]
            steps.append(Step(*names, self._equation(fastest, a), rate, *shares))
        return steps

    def _equation(self, reaction: int, consumed: int) -> str:
        text = self.network.equations[reaction].replace("(+M)", "+ M").replace("<=>", "=>")
        sides = [
            " + ".join(
                self._in_order(name for term in side.split(" + ") for name in _spelt_out(term))
            )
            for side in text.split(" => ")
        ]
        return " -> ".join(
            sides[:: 1 if self.network.stoichiometry[reaction, consumed] < 0 else -1]
        )

    def _in_order(self, names: Iterable[str]) -> list[str]:
        """Heaviest first, and M last."""
        weights = dict(zip(self.network.species, self.network.gas.molecular_weights, strict=True))
        return sorted(names, key=lambda name: -weights.get(name, 0))


def _spelt_out(term: str) -> list[str]:
    count, _, name = term.partition(" ")
    return [name] * int(count) if count.isdigit() else [term]


def rate_limiting(path: list[Step]) -> Step:
    return min(path, key=lambda step: step.rate)
