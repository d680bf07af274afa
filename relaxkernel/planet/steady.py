"""The state that time stepping ends in, without the wait.

Two steps, one in each order of the axes, must leave it as it is. What they do change is turned
into a correction by Newton's method, with upwind transport and linear chemistry standing in for
the true derivative. Anderson's acceleration makes up for the difference.

The limiter can make a state all but steady, which time stepping would leave and Newton's method
cannot. So when the corrections stop falling, the tracers are stepped in time for a while.
"""

import itertools
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from tqdm import tqdm

from relaxkernel._support.memory import free_bytes
from relaxkernel.chemistry import Chemistry, scheme_of
from relaxkernel.physics.equilibrium import ConvergenceError
from relaxkernel.physics.grid import Floats
from relaxkernel.planet.anderson import Anderson
from relaxkernel.planet.elements import restored
from relaxkernel.planet.model import Model
from relaxkernel.planet.multigrid import Multigrid, by_column, by_species, inflows_of
from relaxkernel.planet.settings import Settings

MAX_CELLS, BYTES_A_CELL = 2_000_000, 8000
FLOOR = 1e-9  # a correction is measured against the mass fraction plus this
HORIZON = 1e13  # s; what neither moves nor reacts in this time stays near its start
# A round is one linearisation: the implicit step that its corrections stand for, and how many.
_FIRST_ROUNDS, _ROUND = ((2e4, 3), (2e7, 3)), (HORIZON, 20)
_NUDGE, _NEAR = 1e-2, 0.1
_STALLED_ROUNDS = 4  # in which the correction has not halved
_STEPS_WHEN_STALLED = 400  # pairs of them
_STEEPEST = 5  # a larger derivative of one tracer by another is noise, or would unsettle the cycle
_ADVICE = "Try more --iterations, some --kzz, or time stepping"


class Steady(NamedTuple):
    fields: Floats
    iterations: int
    correction: float


def _tracers(model: Model) -> Floats:
    return np.array(list(model.x.values()))


def check_solvable(settings: Settings, chemistry: Chemistry) -> None:
    scheme = scheme_of(chemistry)
    if not settings.reacts:
        raise ValueError(f"the steady state needs chemistry; run {settings.scheme} for some --days")
    if scheme.is_whole_network:
        scheme.linearisation()
    elif len(scheme.implied) in (1, 2):
        raise ValueError("with steady, species must leave out a carrier of each element, or none")


def check_memory(needed: int) -> None:
    if needed > (free := free_bytes()):
        raise ValueError(
            f"the steady state needs {needed / 1e9:.1f} GB more memory, and only {free / 1e9:.1f} "
            "GB is free: merge cells with --coarsen or --nlev"
        )


class _Problem:
    def __init__(self, model: Model) -> None:
        chemistry, scheme = model.chemistry, scheme_of(model.chemistry)
        self._chemistry, self._model, self._span = chemistry, model, 2 * model.dt
        self._mass = by_column(model.planet.grid.mass[None])
        self._inflows = inflows_of(model.planet, model.exchange) * self._span

        self._masses = np.array(list(chemistry.molar_masses.values()))
        self._atoms = np.array(
            [[atoms.get(e, 0) for e in "CNO"] for atoms in chemistry.atoms.values()]
        )
        self._totals = chemistry.equilibrium(1000.0, 1e5) / self._masses @ self._atoms
        self._is_coupled = scheme.conserves_elements
        self._conserves = self._is_coupled and not scheme.implied
        # Until the end is near, every cell is held to the gas's own share of each element. In the
        # end only the planet is, since the limiter lets cells differ by some percent.
        self.is_even = self._conserves

    def _restored(self, x: Floats) -> Floats:
        """The least relative change that gives each column of ``x`` the elements' totals."""
        return (
            restored(x / self._masses[:, None], self._atoms, self._totals) * self._masses[:, None]
        )

    def evened(self, x: Floats) -> Floats:
        if self.is_even:
            return self._restored(x.reshape(len(x), -1)).reshape(x.shape)
        if not self._conserves:
            self._chemistry.repair(x)  # the tracers must not hold more atoms than there are
            return x
        mass = self._model.planet.grid.mass
        means = (x * mass).sum(axis=(1, 2, 3))[:, None] / mass.sum() + 1e-300
        return x * (self._restored(means) / means)[..., None, None]

    def stepped(self, x: Floats) -> Floats:
        for tracer, values in zip(self._model.x.values(), x, strict=True):
            tracer[...] = values
        for number in range(2):
            self._model.step(number)
        x = _tracers(self._model)
        return self.evened(x) if self.is_even else x

    def _decay(self, x: Floats) -> Floats:
        """For each cell, how much of a little more of each tracer the chemistry takes from each."""
        air = self._model.T, self._model.P, self._span
        change = self._chemistry.advance(x, *air, check=False) - x
        found = np.empty((*self._mass.shape[:3], len(x), len(x)))
        for s, nudge in enumerate(_NUDGE * (x + FLOOR)):
            nudged = x.copy()
            nudged[s] += nudge
            decay = (change - (self._chemistry.advance(nudged, *air, check=False) - nudged)) / nudge
            decay[s] = decay[s].clip(0)
            if self._is_coupled:  # H and the rest act on each other too steeply to be linearised
                decay[self._atoms.any(axis=1) != self._atoms[s].any()] = 0
                decay *= _STEEPEST / abs(decay).max(axis=0).clip(_STEEPEST)
            found[..., s, :] = by_column(decay)
        return found

    def linearise(self, x: Floats, patience: float) -> None:
        self._solver, blocks, every = None, self._decay(x), np.arange(len(x))
        # A tracer that the step resets follows from the others, so its own correction is noise.
        self.memory = 1 - blocks[..., every, every].clip(0, 1).transpose(3, 0, 2, 1) ** 2
        atoms = self._atoms / self._masses[:, None]
        for row, amounts in zip(blocks, by_column(x), strict=True) if self.is_even else ():
            # What `evened` does, exactly: differences would drown the slow chemistry.
            carriers = atoms.T * amounts[..., None, :]
            spread = np.linalg.inv(carriers @ atoms * (1 + 1e-12 * np.eye(3))) @ carriers
            row += atoms @ (spread - spread @ row)
        blocks[..., every, every] += self._span / patience
        blocks *= self._mass[..., None]
        self._solver = Multigrid(blocks, self._inflows)

    def correction(self, x: Floats) -> Floats:
        assert self._solver
        right = by_column(self.stepped(x) - x) * self._mass
        return by_species(self._solver.solve(right))


def _measure(sizes: Floats) -> float:
    """The limiter can keep a few cells flickering for ever, so the worst count for less."""
    return float(max(sizes.max() / 10, np.percentile(sizes.max(axis=0), 99.5)))


def _has_stalled(least: list[float]) -> bool:
    earlier, lately = least[:-_STALLED_ROUNDS], least[-_STALLED_ROUNDS:]
    return bool(earlier) and min(lately) > min(earlier) / 2


def steady_state(model: Model) -> Steady:
    """From the model's present tracers. It must hold its temperature."""
    problem, x, settings = _Problem(model), _tracers(model), model.settings
    rounds, done = itertools.chain(_FIRST_ROUNDS, itertools.repeat(_ROUND)), 0
    least: list[float] = []  # the least correction of each round since the last stall
    with tqdm(desc="steady state", unit=" iterations", disable=None) as progress:
        while True:
            patience, count = next(rounds)
            if _has_stalled(least):
                least.clear()
                for _ in range(_STEPS_WHEN_STALLED):
                    x = problem.stepped(x)
            problem.linearise(x := problem.stepped(problem.evened(x)), patience)
            least.append(np.inf)
            for turn in range(count):
                correction, done = problem.correction(x), done + 1
                sizes = abs(correction) * problem.memory / (x + FLOOR)
                size = _measure(sizes)
                if patience == HORIZON:
                    least[-1] = min(least[-1], size)
                progress.set_postfix_str(f"correction {size:.1e}", refresh=False)
                progress.update()
                if patience == HORIZON and problem.is_even and size < _NEAR:
                    problem.is_even = False
                    break
                if patience == HORIZON and size < settings.tolerance:
                    fields = np.concatenate([model.T[None], problem.stepped(x)])
                    return Steady(fields, done, size)
                if done >= settings.iterations or not np.isfinite(size):
                    raise failure(model, list(model.x), sizes, size, done, _ADVICE)
                if turn == 0:
                    scale = (x + FLOOR + abs(correction)) / problem.memory.clip(0.03)
                    history = Anderson(count, scale)
                new = x + correction
                new = history.following(new, correction) if patience == HORIZON else new
                x = problem.evened(new.clip(0.1 * x, 1))
            if progress.disable and patience == HORIZON:  # a log gets a line for each round
                print(f"iteration {done}: correction {size:.1e}", flush=True)


def failure(
    model: Model, names: Sequence[str], sizes: Floats, size: float, done: int, advice: str
) -> ConvergenceError:
    """``sizes`` are the corrections of the named species, and ``size`` is their measure."""
    (s, j, k, i), grid = np.unravel_index(sizes.argmax(), sizes.shape), model.planet.grid
    return ConvergenceError(
        f"no steady state after {done} iterations: the correction is {size:.2g}, "
        f"and the tolerance {model.settings.tolerance:g}. It is largest for {names[int(s)]} at "
        f"{grid.p[k, 0] / 1e5:.2g} bar, latitude {np.degrees(grid.lat[j, 0, 0]):.0f} and longitude "
        f"{np.degrees(grid.lon[i]):.0f}. {advice}"
    )
