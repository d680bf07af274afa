"""What the step of a reduced table does besides kinetics. docs/reduce.md has the method."""

import itertools
import math
from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np

from relaxkernel.physics.grid import Floats
from relaxkernel.schemes.elements import Elements
from relaxkernel.schemes.kinetics.rates import Ambient
from relaxkernel.schemes.kinetics.symbols import add_up, dot, pairwise
from relaxkernel.schemes.numbers import Number, clip, maximum, positive

# The factors by which a cell may pass the range that the table was made for, and not be counted.
T_MARGIN, P_MARGIN, LIGHT_MARGIN = 1.2, 10.0, 3.0


class Closure(NamedTuple):
    """The gas has one composition, so a few carriers follow from the other species."""

    ratios: Mapping[str, float]  # atoms per H atom, of H too
    carriers: Mapping[str, int]  # by element; one that has none is scaled to its total

    def applied(self, y: Sequence[Number], atoms: Floats, weights: Floats) -> list[Number]:
        """The amounts with the gas's own elements, where their weights add up to 1.

        ``atoms`` has a column for each of the ``ratios``. The carriers' own amounts are not read.
        """
        carriers, ratios = list(self.carriers.values()), np.array(list(self.ratios.values()))
        columns = [list(self.ratios).index(element) for element in self.carriers]
        inverse = np.linalg.inv(atoms[np.ix_(carriers, columns)]).round(12)
        others = [0.0 if s in carriers else amount for s, amount in enumerate(y)]
        # A carrier has so much for each H atom of the gas, less what the others take from it.
        whole, taken = ratios[columns] @ inverse, atoms[:, columns] @ inverse
        room = 1 - dot((weights - taken @ weights[carriers]).tolist(), others)
        hydrogen = room / float(whole @ weights[carriers])
        closed = dict(enumerate(others))
        for s, share, counts in zip(carriers, whole.tolist(), taken.T.tolist(), strict=True):
            closed[s] = positive(share * hydrogen - dot(counts, others))
        elements = Elements(
            {s: row for s, row in enumerate(atoms.tolist()) if any(row)}, {}, add_up
        )
        totals = [hydrogen * ratio for ratio in ratios.tolist()]
        return list((closed | elements.nearer(closed, totals)).values())


class Range(NamedTuple):
    """The gas that a table was made for."""

    pressures: Sequence[float]  # Pa, rising
    coldest: Sequence[float]  # K, at each of those
    hottest: Sequence[float]
    photolysis: Sequence[float]  # the largest rate of each reaction, per second

    def excess(self, air: Ambient, photolysis: Sequence[Number]) -> Number:
        """Positive in a cell that lies well outside."""
        nodes = np.log(self.pressures).tolist()
        spans = itertools.pairwise(nodes)
        shares = [clip((air.log_P - low) / (high - low), 0, 1) for low, high in spans]
        cold, hot = (
            ends[0] + dot(np.diff(ends).tolist(), shares) for ends in (self.coldest, self.hottest)
        )
        gaps = [cold / T_MARGIN - air.T, air.T - hot * T_MARGIN]
        gaps += [
            nodes[0] - math.log(P_MARGIN) - air.log_P,
            air.log_P - math.log(P_MARGIN) - nodes[-1],
        ]
        gaps += [
            J - LIGHT_MARGIN * most for J, most in zip(photolysis, self.photolysis, strict=True)
        ]
        return pairwise(maximum, gaps)
