"""The iteration on one grid: real time steps, and then a leap toward where they would end."""

import itertools

import numpy as np

from relaxkernel.physics.grid import Floats
from relaxkernel.planet.anderson import Anderson
from relaxkernel.planet.elements import MUCH, element_shares, restored
from relaxkernel.planet.model import Model, moved_species, rearrange
from relaxkernel.planet.steady import FLOOR
from relaxkernel.planet.steady_kinetics.leap import Leaper, Pair

HORIZON = 1e15  # s; the longest leap
HISTORY = 5  # iterations that Anderson's acceleration combines
# The seconds of the first leaps: from any start, and from the steady state of a like problem.
FROM_AFAR, FROM_NEARBY = (1e4, 1e5, 1e5, 1e6, 1e6, 1e7, 1e8), (1e5, 1e6)
_MOST_FACTOR, _SEED = 3.0, 1e-12  # by which a leap may change a mass fraction, plus the seed
_ACCELERATED_BELOW = 1.0  # a correction; while they are larger, earlier ones are no guide
# Below this one, all leaps start from one state. Or what takes longer still would drift for ever.
_ANCHORED_BELOW = 0.2
_SLOW = 8  # iterations in which the correction has not halved
_PAIRS = 2, 5, 8  # of steps before a leap; the next is taken whenever the iteration is slow
# A resting species is transported once it lasts beyond a leap and passes this mass fraction; or
# lasts beyond a pair of steps and holds this share of an element; or holds much of one.
_SEEN, _LASTING_SHARE = 1e-8, 1e-3


def measure(sizes: Floats) -> float:
    """Of corrections shaped (species, *cells). A few cells may flicker, so they count for less."""
    most, nearly_all = np.percentile(sizes.max(axis=0), [99.5, 99.95])
    return float(max(most, nearly_all / 10))


class _Damping:
    """Where radicals recombine within a step, the Jacobian at its end can overshoot many times
    over. So a species of a cell whose changes swing to and fro takes only a share of them."""

    _SWING, _CUT, _GROWTH, _LEAST = 0.01, 0.4, 1.3, 0.01

    def __init__(self, shape: tuple[int, ...]) -> None:
        self._shares, self._taken = np.ones(shape), np.zeros(shape)

    def weights(self, relative: Floats) -> Floats:
        agreement = (relative * self._shares).clip(-1, 1) * self._taken
        cut = self._CUT * np.minimum(self._shares, 1 / abs(relative))
        grown = self._shares * np.where(agreement > 0, self._GROWTH, 1)
        self._shares = np.where(agreement < -(self._SWING**2), cut, grown).clip(self._LEAST, 1)
        self._taken = (relative * self._shares).clip(-1, 1)
        return self._shares


class Iteration:
    """Brings the mass fractions ``x`` toward a model's steady state.

    Attributes:
        sizes: the last relative correction of each transported species, in each cell.
        correction: its measure; infinite if it says nothing of how far the steady state is.
        has_stalled: whether the corrections have ever stopped falling for long.
    """

    def __init__(self, model: Model, x: Floats, first_leaps: tuple[float, ...]) -> None:
        self.model, self._leaper = model, Leaper(model)
        self._is_even = self._leaper.resets or is_still(model)
        self.x, self.correction, self.has_stalled = self._with_elements(x, x), np.inf, False
        self._start_over(first_leaps)

    def _start_over(self, first_leaps: tuple[float, ...]) -> None:
        self._leaps = itertools.chain(first_leaps, itertools.repeat(HORIZON))
        self._history: Anderson | None = None
        self._corrections: list[float] = []
        self._pairs = list(_PAIRS)
        self._origin: Floats | None = None
        self._damping = _Damping(self.x.shape)

    def settled(self) -> Pair:
        """The last of some pairs of steps. In the others, radicals recover from the last leap."""
        states = [self.x]
        for tracer, values in zip(self.model.x.values(), self.x, strict=True):
            tracer[...] = values
        for number in range(2 * self._pairs[0]):
            self.model.step(number)
            states = [*states[-2:], np.array(list(self.model.x.values()))]
        return Pair(*states)

    def advance(self) -> None:
        pair, seconds, moving = self.settled(), next(self._leaps), self._leaper.unknowns.moving
        x = pair.after
        with np.errstate(all="ignore"):
            change, lifetimes = self._leaper.leap(
                pair, seconds, x if self._origin is None else self._origin
            )
            if is_lost := not np.isfinite(change).all():
                change[...] = 0
            share = self._damping.weights(change / (x + FLOOR)) if seconds == HORIZON else 1
            limits = x / _MOST_FACTOR, (x + _SEED) * _MOST_FACTOR
            new = self._with_elements((x + share * change).clip(*limits), x + change)
            correction = (new - self.x)[moving]
            self.sizes = abs(correction) / (np.minimum(new, self.x)[moving] + FLOOR)
            self.correction = measure(self.sizes) if seconds == HORIZON and not is_lost else np.inf
            self.x = self._accelerated(new, correction)
        if self._origin is None and self.correction < _ANCHORED_BELOW:
            self._origin = self.x
        self._corrections += [self.correction] * (seconds == HORIZON)
        self._adapt(self._piling_up(x, lifetimes), is_lost)

    def _adapt(self, piling: list[str], is_lost: bool) -> None:
        earlier, lately = self._corrections[:-_SLOW], self._corrections[-_SLOW:]
        is_slow = bool(earlier) and min(lately) > min(earlier) / 2
        if piling:
            rearrange(self.model, [*moved_species(self.model), *piling], self.model.dt)
            self._leaper, self._history, self._corrections = Leaper(self.model), None, []
            self.correction = np.inf
        elif is_slow and self._pairs[1:]:  # real steps settle the fronts that a leap disturbs
            self._pairs, self._corrections = self._pairs[1:], []
        elif is_lost or (is_slow and len(earlier) > _SLOW):
            # Short leaps follow time stepping, which leaves a state that is only nearly steady.
            self.has_stalled = True
            self._start_over(FROM_AFAR[1:])

    def _accelerated(self, new: Floats, correction: Floats) -> Floats:
        if self.correction > _ACCELERATED_BELOW:
            self._history = None
            return new
        scale = new[self._leaper.unknowns.moving] + FLOOR
        self._history = self._history or Anderson(HISTORY, scale)
        combined = self._history.following(new, correction)
        return self._with_elements(combined.clip(new / 2, new * 2), combined)

    def _with_elements(self, x: Floats, unlimited: Floats) -> Floats:
        """Each cell gets the elements of ``unlimited``, scaled so that the planet has its own.

        Only advection's limiter lets cells differ, and a reduced table does not let it.
        """
        unknowns, mass = self._leaper.unknowns, self.model.planet.grid.mass.ravel()
        masses, own = unknowns.masses[:, None], unknowns.totals
        totals = ((unlimited.reshape(len(x), -1) / masses).T @ unknowns.atoms).clip(
            own / 2, own * 2
        )
        totals = own if self._is_even else totals * own / (mass @ totals / mass.sum())
        y = restored(x.reshape(len(x), -1) / masses, unknowns.atoms, totals)
        return (y * masses).reshape(x.shape)

    def _piling_up(self, x: Floats, lifetimes: Floats) -> list[str]:
        """The list of long-lived species is for hot planets and short runs. In cool gas, others
        would gather where they are made, until they held all of an element."""
        chemistry, resting = self.model.chemistry, self._leaper.unknowns.resting
        must_move = (x[resting] > _SEEN) & (lifetimes > 0.99 * self._leaper.at_rest)
        if not self._leaper.resets:  # a reduced table's tracers were chosen for this planet
            shares = element_shares(chemistry, x)[resting]
            must_move |= (shares > _LASTING_SHARE) & (lifetimes > 2 * self.model.dt)
            must_move |= shares > MUCH
        return [chemistry.species[s] for s in resting[must_move.any(axis=(1, 2, 3))]]


def is_still(model: Model) -> bool:
    return not any(flux.any() for flux in model.planet.fluxes)
