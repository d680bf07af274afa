"""The error of a reduction: a cell's is the worst factor among its observed species."""

from typing import NamedTuple

import numpy as np

from relaxkernel.physics.constants import BAR
from relaxkernel.physics.grid import Floats

FLOOR = 1e-8  # mixing ratios below this count as this
TAIL = 5  # nine cells in ten must be within the error, and 99 in 100 within this many times it
ALOFT = 0.01 * BAR  # the levels above this, which a transit sees, are also judged by themselves
_LOST = 3  # a larger logarithm ranks no worse


def log_errors(found: Floats, wanted: Floats) -> Floats:
    """The logarithm of the factor between mixing ratios."""
    return abs(np.log(np.maximum(found, FLOOR) / np.maximum(wanted, FLOOR)))


class Errors(NamedTuple):
    logs: Floats  # shaped (species, latitude, level, longitude)
    pressures: Floats  # of the levels

    def worst(self, below: float = np.inf) -> Floats:
        """The logarithm in each cell whose pressure is below this."""
        return np.nan_to_num(self.logs, nan=np.inf).max(axis=0)[:, self.pressures < below].ravel()

    def _groups(self) -> list[Floats]:
        return [cells for cells in (self.worst(), self.worst(ALOFT)) if cells.size]

    @property
    def error(self) -> float:
        """The least that both the whole planet and its upper levels meet."""
        if not np.isfinite(self.logs).all():
            return np.inf
        ends = np.expm1([np.percentile(cells, [90, 99]) for cells in self._groups()])
        return float((ends / [1, TAIL]).max())

    def loss(self, goal: float) -> float:
        """It rises smoothly with the number of cells that miss the goal, and with how far."""
        total = 0.0
        for cells in self._groups():
            squares = np.minimum(cells, _LOST) ** 2
            total += np.mean(squares / (squares + goal**2) + squares / (TAIL * goal) ** 2)
        return float(total)
