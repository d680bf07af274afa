"""One step of Newton's method toward the state that a pair of time steps leaves as it is.

Chemistry is linearised, since it is the costly part. Transport is not: its limiter is solved for
by iteration, in which upwind transport and multigrid stand in for its derivative.
"""

from typing import NamedTuple

import numpy as np

from relaxkernel.chemistry import scheme_of
from relaxkernel.physics.grid import Floats
from relaxkernel.planet.anderson import Anderson
from relaxkernel.planet.model import Model, moved_species, moving_tracers, photolysis_in
from relaxkernel.planet.multigrid import Multigrid, by_column, by_species, inflows_of, upwind_gains
from relaxkernel.planet.steady import FLOOR
from relaxkernel.planet.steady_kinetics.condense import condense, may_outgrow
from relaxkernel.planet.steady_kinetics.unknowns import Unknowns

# Cycles of multigrid go on until they change so small a share of what the first did.
_MOST_CYCLES, _ENOUGH, CYCLES_KEPT = 20, 0.02, 10
CHUNK = 512  # cells whose whole Jacobians are held at once
# s; a leap is no longer for a resting species, which may have no sink at all. A reduced table
# leaves slower ones at rest on purpose.
_AT_REST, _AT_REST_IF_REDUCED = 1e5, 1e7
_FASTEST = 0.3  # per second; faster chemistry counts as this, which is still far beyond transport
_LEAST_INERTIA = 1e-12  # any less would be lost in the rounding of a span's change
_GROWTH = 0.3  # a mode that grows at this share of its cell's inflow is taken to decay


class Pair(NamedTuple):
    """The mass fractions before, between and after two time steps."""

    before: Floats
    between: Floats
    after: Floats


class Leap(NamedTuple):
    change: Floats  # of the mass fractions after the pair
    lifetimes: Floats  # s, of each resting species in each cell


class _Cells(NamedTuple):
    """What ``condense`` gives, with a row for each cell."""

    blocks: Floats
    right: Floats
    responses: np.ndarray
    pivots: Floats


class Leaper:
    def __init__(self, model: Model) -> None:
        self.model, grid, scheme = model, model.planet.grid, scheme_of(model.chemistry)
        self.unknowns = Unknowns(model.chemistry, moved_species(model))
        self._linearise, self.resets = scheme.linearisation(), scheme.is_reduced
        self.at_rest = _AT_REST_IF_REDUCED if self.resets else _AT_REST
        self._span, self._mass = 2 * model.dt, by_column(grid.mass[None])
        self._inflows = inflows_of(model.planet, model.exchange) * self._span
        self._air = [by_column(a[None]).ravel() for a in np.broadcast_arrays(model.T, grid.p)]
        self._masses = self.unknowns.masses[:, None, None, None]

    def leap(self, pair: Pair, seconds: float, origin: Floats) -> Leap:
        """Toward the end of an implicit step of so many seconds from the ``origin``."""
        unknowns, columns = self.unknowns, self._mass.shape[:3]
        cells = self._condensed(pair, max(self._span / seconds, _LEAST_INERTIA), origin)
        v = self._transported(pair, cells).reshape(cells.right.shape)
        change = np.empty((len(v), len(unknowns.order)))
        caused = cells.responses[..., :-1] @ v.astype(np.float32)[..., None]
        change[:, unknowns.linked] = v
        change[:, unknowns.resting] = cells.responses[..., -1] - caused[..., 0]
        lifetimes = by_species(self._span / cells.pivots.reshape(*columns, -1))
        return Leap(by_species(change.reshape(*columns, -1)) * self._masses, lifetimes)

    def _by_cell(self, values: Floats) -> Floats:
        return by_column(values).reshape(self._mass.size, -1)

    def _condensed(self, pair: Pair, inertia: float, origin: Floats) -> _Cells:
        model, unknowns, count = self.model, self.unknowns, self._mass.size
        linked, resting = len(unknowns.linked), len(unknowns.resting)
        J = photolysis_in(model, pair.after)
        J = None if J is None else self._by_cell(J)
        y = self._by_cell(pair.after / self._masses)
        change = pair.after - pair.before - inertia * (pair.after - origin)
        change = self._by_cell((change / self._masses)[unknowns.order])
        stiffest = _FASTEST * self._span
        weights = self._span, inertia, self._span / self.at_rest, stiffest
        renewal = (self._inflows.sum(axis=-1) / self._mass[..., 0]).ravel()
        cells = _Cells(
            np.empty((count, linked, linked)),
            np.empty((count, linked)),
            np.empty((count, resting, linked + 1), np.float32),
            np.empty((count, resting)),
        )
        for first in range(0, count, CHUNK):
            part = slice(first, first + CHUNK)
            T, P = (values[part] for values in self._air)
            slopes = self._linearise(y[part].T, T, P, None if J is None else J[part].T)
            kept, results = np.empty((len(T), linked, linked)), (array[part] for array in cells[1:])
            condense(slopes, change[part], unknowns.order, unknowns.sums, weights, kept, *results)
            amounts = y[part, unknowns.linked]
            if self.resets:
                kept = kept @ unknowns.resetting(amounts)
            blocks = stiffest * (np.eye(linked) - kept)
            _damp_growth(blocks, _GROWTH * renewal[part])
            masses = self._mass.reshape(-1, 1, 1)[part]
            np.multiply(blocks.swapaxes(1, 2), masses, out=cells.blocks[part])
        return cells

    def _carried(self, x: Floats, number: int) -> Floats:
        """What one step of transport adds to the moving species."""
        tracers = moving_tracers(self.model)
        tracers[...] = x
        self.model.move(number)
        return tracers - x

    def _transported(self, pair: Pair, cells: _Cells) -> Floats:
        """The linked species' v. The blocks are used up."""
        unknowns, columns = self.unknowns, self._mass.shape[:3]
        moving, linked = unknowns.moving, unknowns.linked
        solver = Multigrid(cells.blocks.reshape(*columns, len(linked), -1), self._inflows)
        places, masses = np.argmax(moving[:, None] == linked, axis=1), self._masses[moving]
        before, between, after = (x[moving] for x in pair)
        so_far = self._carried(before, 0) + self._carried(between, 1)
        between = between + (after - before)
        v = np.zeros((*columns, len(linked)))
        for cycle in range(_MOST_CYCLES):
            change = by_species(v[..., places]) * masses
            carried = self._carried(after + change, 0) + self._carried(between + change, 1)
            right = cells.right.reshape(v.shape).copy()
            right[..., places] += by_column((carried - so_far) / masses)
            new = solver.solve(right * self._mass - upwind_gains(self._inflows, v), v)
            if cycle == 0:
                scale = by_column((pair.after[linked] + FLOOR) / self._masses[linked]) + abs(new)
                history, first = Anderson(CYCLES_KEPT, scale), np.linalg.norm(new / scale)
            elif not np.linalg.norm((new - v) / scale) > _ENOUGH * first:
                return new
            v = history.following(new, new - v)
        return v


def _damp_growth(blocks: Floats, rates: Floats) -> None:
    """Modes that grow faster than these rates decay instead, as fast.

    Where a chain reaction is under way, Newton's method would run it backward, or without bound.
    """
    cells = np.flatnonzero(may_outgrow(blocks, rates))
    values, vectors = np.linalg.eig(blocks[cells])
    for cell, growth, modes in zip(cells, -values.real, vectors, strict=True):
        grows = growth > rates[cell]
        shifts = 2 * growth[grows] * modes[:, grows]
        blocks[cell] += (shifts @ np.linalg.inv(modes)[grows]).real
