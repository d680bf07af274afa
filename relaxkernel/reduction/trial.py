"""Runs a choice of species, reactions and tracers on a sketch, and finds its error.

A run is a few steps of transport and chemistry, as a host would take them. Slow errors cannot show
in so few. So whatever is still changing is then carried forward by Newton's method, for weeks or
for years, and more steps follow. Tracers are mass fractions, shaped (level, column, species).
"""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from relaxkernel.physics.grid import P_MAX, P_MIN, T_MAX, T_MIN, Floats
from relaxkernel.reduction.linear import Factors
from relaxkernel.reduction.sketch import Sketch
from relaxkernel.reduction.whole import Choice, Stepper, Whole

STEP = 3600.0  # s
_NUDGE, _LEAST = 0.03, 1e-11  # a derivative is by this share of a tracer plus the least
_MOST_LEAP = 5  # a factor on a tracer


class Plan(NamedTuple):
    """A run is given as groups of steps, with a leap forward between each group and the next."""

    turn: float  # of its sketch
    horizon: float  # a leap is an implicit step of so many seconds
    settling: Sequence[Sequence[int]]  # the whole network's runs from equilibrium to the start
    run: Sequence[int]
    glance: Sequence[int]  # a brief run


_HALF_A_DAY = (12,)
_FOUR_LEAPS = 1, 4, 4, 4, 4
_AFTER_YEARS = Plan(
    turn=0.0,
    horizon=1e8,
    settling=[_HALF_A_DAY, _FOUR_LEAPS, _FOUR_LEAPS],
    run=(5, 5, 3),
    glance=(1, 0),
)
_FIRST_WEEKS = Plan(turn=0.5, horizon=5e5, settling=[_HALF_A_DAY], run=(5, 5, 3), glance=(1, 0))
# These leave a mark that lasts for days.
_FIRST_HOURS = Plan(turn=0.25, horizon=0, settling=[], run=(3,), glance=(1,))
PLANS = (_AFTER_YEARS, _FIRST_WEEKS, _FIRST_HOURS)


class Trial:
    def __init__(self, whole: Whole, sketch: Sketch, plan: Plan, observed: Sequence[int]) -> None:
        self._whole, self.sketch, self._plan, self._observed = whole, sketch, plan, observed
        self._air = sketch.T.clip(T_MIN, T_MAX), sketch.P.clip(P_MIN, P_MAX)
        cells = sketch.T.size
        arrivals = sketch.arrivals(np.eye(cells).reshape(*sketch.T.shape, cells))
        exchange = np.diag(sketch.inflow.ravel()) - arrivals.reshape(cells, cells)
        self._moving = np.linalg.inv(np.eye(cells) + STEP * exchange).clip(0)
        self._is_slow = np.isin(whole.names, whole.chemistry.long_lived)
        self._factors: tuple[bytes, Factors] | None = None
        self._start = np.moveaxis(whole.chemistry.equilibrium(*self._air), 0, -1)

    def photolysis(self, x: Floats) -> Floats:
        if not (light := self._whole.light):
            return np.zeros((0, *x.shape[:2]))
        sun = self.sketch.cos_zenith, self.sketch.gravity
        return light.photolysis(x, self._air[0], self.sketch.P, *sun, species_axis=-1)

    def _moved(self, x: Floats, tracers: np.ndarray) -> Floats:
        moved = x.copy()
        flat = moved.reshape(-1, len(tracers))
        flat[:, tracers] = self._moving @ flat[:, tracers]
        return moved

    def _stepped(
        self, stepper: Stepper, choice: Choice, x: Floats, steps: int
    ) -> tuple[Floats, Floats]:
        """And what the last step changed."""
        before = x
        for turn in range(steps):
            before, x = x, self._moved(x, choice.tracers)
            if turn % 3 == 0:
                rates = stepper.rates(choice.reactions, self.photolysis(x))
            x = stepper.step(x, *self._air, STEP, rates)
        return x, x - before

    def _linearise(self, stepper: Stepper, choice: Choice, x: Floats) -> None:
        """Finds how the step answers to a little more of each species that may last."""
        self._slow = slow = np.flatnonzero(self._is_slow & choice.species)
        x = self._moved(x, choice.tracers)
        rates = stepper.rates(choice.reactions, self.photolysis(x))
        after = stepper.step(x, *self._air, STEP, rates)[..., slow]
        self._unit = np.maximum(x[..., slow], after) + _LEAST
        self._answers, self._factors = np.empty((*after.shape, len(slow))), None
        for place, s in enumerate(slow):
            nudged, nudge = x.copy(), _NUDGE * (x[..., s, None] + _LEAST)
            nudged[..., s, None] += nudge
            change = stepper.step(nudged, *self._air, STEP, rates)[..., slow] - after
            self._answers[..., place] = change / nudge

    def _leap(self, choice: Choice, x: Floats, drift: Floats) -> Floats:
        slow, moves = self._slow, (choice.tracers | ~choice.species)[self._slow]
        if not (known := self._factors) or known[0] != moves.tobytes():
            decay = (np.eye(len(slow)) * (1 + STEP / self._plan.horizon) - self._answers) / STEP
            self._factors = known = moves.tobytes(), Factors(self.sketch, decay, moves, self._unit)
        # The unknown is the change after transport, and the step makes the tracers' from that.
        moved = known[1].solve(drift[..., slow] / STEP)
        change = np.nan_to_num((self._answers @ moved[..., None])[..., 0])
        old, x = x[..., slow], x.copy()
        x[..., slow] = np.clip(old + change, old / _MOST_LEAP, (old + _LEAST) * _MOST_LEAP)
        return x * choice.species

    def _run(self, stepper: Stepper, choice: Choice, x: Floats, groups: Sequence[int]) -> Floats:
        x, drift = self._stepped(stepper, choice, x * choice.species, groups[0])
        for steps in groups[1:]:
            x, drift = self._stepped(stepper, choice, self._leap(choice, x, drift), steps)
        return x

    def settle(self, whole: Stepper) -> None:
        for groups in self._plan.settling:
            self._start = self._run(whole, whole.choice, self._start, groups)
            self._linearise(whole, whole.choice, self._start)

    def run(self, stepper: Stepper, choice: Choice) -> Floats:
        return self._run(stepper, choice, self._start, self._plan.run)

    def glance(self, stepper: Stepper, choice: Choice) -> Floats:
        return self._run(stepper, choice, self._start, self._plan.glance)

    def errors(self, x: Floats, reference: Floats) -> Floats:
        return self._whole.errors(x, reference, self._observed)
