"""Pseudo-transient continuation on one grid, with a step for each cell.

Short steps follow the gas as time would. They lengthen wherever it is calm, until the iteration is
Newton's method. No step appears in the residual, so none shows in the result.
"""

import numpy as np
from scipy.ndimage import minimum_filter1d

from relaxkernel.physics.grid import Floats
from relaxkernel.planet.steady import tuning
from relaxkernel.planet.steady.equations import Equations
from relaxkernel.planet.steady.newton import Roles, bounded, newton_change


def _log_change(new: Floats, old: Floats, floors: Floats) -> Floats:
    return np.log((new + floors) / (old + floors))


class Continuation:
    """Brings the amounts ``y`` toward the solution of the equations.

    Attributes:
        corrections: the last one of each species in each cell, as a change of its logarithm.
        sizes: the largest of them in each cell of the whole planet.
        correction: their measure, which the tolerance applies to.
        are_most_steps_endless: whether most cells took that correction with no short step.
    """

    def __init__(
        self, equations: Equations, roles: Roles, y: Floats, first_step: float, tolerance: float
    ) -> None:
        self.equations = equations
        self.y = y
        self.corrections = np.zeros_like(y)
        self.sizes = np.array([np.inf])
        self.correction = np.inf
        self._roles = roles
        self._tolerance = tolerance
        self._steps = np.full(y.shape[1], first_step)
        self._damping = np.ones(y.shape[1])
        self._swings = np.zeros(y.shape[1], int)
        self.are_most_steps_endless = False
        self._is_newton = False
        self._iterations = 0

    @property
    def has_converged(self) -> bool:
        """A short step makes a small change anyway, so only the longest count."""
        return self._is_newton and self.correction < self._tolerance

    def advance(self) -> None:
        sources = self.equations.sources
        band = self.equations.band
        self._iterations += 1
        with np.errstate(all="ignore"):
            change, has_missed = newton_change(self.equations, self._roles, self.y, self._steps)
        self._is_newton = self._are_steps_endless() and not has_missed
        endless = band.joined(self._steps == tuning.HORIZON)
        self.are_most_steps_endless = bool(endless.mean() > tuning.MOST_STEPS)
        if band.anywhere(not np.isfinite(change).all()):
            self.are_most_steps_endless = False
            self.correction = np.inf
            self._steps = self._cut(self._steps)
            self._rescue_lost_cells()
            return

        wanted = self.y + change
        new = bounded(wanted, self.y, sources.floors)
        corrections = _log_change(new, self.y, sources.floors)
        sizes = abs(corrections).max(axis=0)
        swings = self._swinging(corrections, sizes)
        if self._is_newton:
            reversals = -corrections * self.corrections
            self._roles.link_swinging(band.anywhere(reversals.max(axis=1) > self._tolerance**2))
        self.corrections = corrections
        self.sizes = band.joined(sizes)
        most_cells = np.percentile(self.sizes, tuning.MOST_CELLS)
        self.correction = float(max(most_cells, self.sizes.max() / tuning.WORST_CELL))

        self._swings += swings
        recovery = 1 + tuning.DAMPING_RECOVERY / self._swings.clip(1)
        factor = np.where(swings, tuning.DAMPING_CUT, recovery)
        self._damping = (self._damping * factor).clip(tuning.LEAST_DAMPING, 1)
        self._steps = self._next_steps(wanted, new, swings)
        self.y = sources.elements.restored(self.y + self._damping * (new - self.y))
        self._rescue_lost_cells()

    def _are_steps_endless(self) -> bool:
        """A few may be shorter than the horizon, if each outlasts its cell's air many times."""
        band = self.equations.band
        is_shorter = self._steps < tuning.HORIZON
        renewals = (self._steps * self.equations.renewal)[is_shorter]
        are_few = 100 * band.joined(is_shorter).mean() < 100 - tuning.MOST_CELLS
        return bool(are_few and not band.anywhere((renewals <= tuning.ENDLESS).any()))

    def _rescue_lost_cells(self) -> None:
        """No step is short enough for the fastest chemistry, but the scheme's own can follow it."""
        is_lost = self._steps < tuning.LOST_STEP
        if is_lost.any():
            self.y[:, is_lost] = self.equations.reacted(self.y, is_lost)
            self._steps[is_lost] = tuning.REACTION_TIME

    def _swinging(self, corrections: Floats, sizes: Floats) -> np.ndarray:
        """The cells in which a species takes back much of the largest change that was made."""
        taken = self.corrections * self._damping
        reversal = -(corrections * taken).min(axis=0)
        largest = np.maximum(sizes, abs(taken).max(axis=0))
        return (reversal > tuning.SWING * largest**2) & (sizes > self._tolerance / 3)

    def _cut(self, steps: Floats) -> Floats:
        endless = tuning.ENDLESS / (self.equations.renewal + 1 / tuning.HORIZON)
        return tuning.STEP_CUT * np.minimum(steps, endless)

    def _next_steps(self, wanted: Floats, new: Floats, swings: np.ndarray) -> Floats:
        floors = self.equations.sources.floors * (tuning.MAJOR_FLOOR / tuning.FLOOR)
        sizes = abs(_log_change(new, self.y, floors)).max(axis=0)
        overdraft = (-wanted / (self.y + floors)).max(axis=0)
        is_too_long = (overdraft > tuning.MOST_OVERDRAFT) | (swings & (sizes > 1))
        is_calm = (sizes < tuning.CALM) & (self._steps * self.equations.renewal > tuning.ENDLESS)

        pace = tuning.BOLD if self._iterations <= tuning.PATIENCE else tuning.CAUTIOUS
        growth = pace.aimed_change / sizes.clip(pace.aimed_change / pace.most_growth)
        steps = np.where(is_calm, tuning.HORIZON, self._steps * growth.clip(pace.least_growth))
        steps = np.where(is_too_long, self._cut(self._steps), steps)
        band = self.equations.band
        steps = band.joined(steps.clip(max=tuning.HORIZON).reshape(self.equations.shape))
        for axis, ends in enumerate(("nearest", "wrap", "nearest")):
            shortest_near = minimum_filter1d(steps, 3, axis, mode=ends)
            steps = np.minimum(steps, tuning.NEIGHBOURS_RATIO * shortest_near)
        return steps[band.rows].ravel()
