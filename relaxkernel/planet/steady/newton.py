"""One step of Newton's method, with a pseudo-time step for each cell.

Chemistry is linearised, and the light is that of the present gas. The limiter is not linearised.
Its antidiffusion is a deferred correction to upwind transport, which multigrid solves.
"""

from functools import partial

import numpy as np

from relaxkernel._support.threads import split
from relaxkernel.physics.grid import Floats
from relaxkernel.planet.steady import schur, tuning
from relaxkernel.planet.steady.anderson import Anderson
from relaxkernel.planet.steady.band import Band
from relaxkernel.planet.steady.equations import Equations
from relaxkernel.planet.steady.multigrid import Multigrid
from relaxkernel.planet.steady.sources import SourceTerms

CELLS_FOR_A_THREAD = 32


def bounded(new: Floats, old: Floats, floors: Floats) -> Floats:
    """The new amounts, kept positive, and within the reach of a linearisation."""
    return new.clip(old / tuning.MOST_FACTOR, old * tuning.MOST_FACTOR + tuning.SEED * floors)


class Roles:
    """Which species are linked, as ``schur`` defines that, and which move. Both only grow.

    All species move, unless the table is a reduced one. There, those that move are the linked ones.
    """

    def __init__(self, sources: SourceTerms, longest_rest: float = tuning.LONGEST_REST) -> None:
        scheme = sources.scheme
        self._longest_rest = longest_rest
        self._sources = sources
        self.is_linked = np.isin(scheme.species, [*scheme.long_lived, *scheme.implied, "He"])

    def link_as_before(self, names: tuple[str, ...]) -> None:
        """As an earlier solve did. That saves iterations, but must not change what moves."""
        if not self._sources.scheme.is_reduced:
            self.is_linked |= np.isin(self._sources.scheme.species, names)

    def link_swinging(self, is_swinging: np.ndarray) -> None:
        """A local species that goes to and fro depends on its neighbours after all."""
        if not self._sources.scheme.is_reduced:
            self.is_linked |= is_swinging

    def leaving(self, renewal: Floats) -> Floats | float:
        """The least rate at which a local species is taken to be lost."""
        return 1 / self._longest_rest if self._sources.scheme.is_reduced else renewal

    @property
    def is_moving(self) -> np.ndarray:
        return self.is_linked | (not self._sources.scheme.is_reduced)

    @property
    def linked(self) -> np.ndarray:
        return np.flatnonzero(self.is_linked & self._sources.elements.can_form)

    @property
    def local(self) -> np.ndarray:
        order = self._sources.order
        return order[(~self.is_linked & self._sources.elements.can_form)[order]]

    def update(
        self, y: Floats, complement: schur.Complement, cells: schur.CellTerms, band: Band
    ) -> bool:
        """Links the local species that turn out to last. Returns whether there were any."""
        local = self.local
        amounts = np.ascontiguousarray(y[local].T)
        losses = complement.losses
        # Where the least loss held a species back, it would rise by this much if it were free.
        is_held_back = losses < cells.least_loss[:, None]
        reach = amounts + is_held_back * complement.sources.clip(0) / losses
        if self._sources.scheme.is_reduced:
            is_seen = reach > tuning.SEEN / self._sources.elements.molar_masses[local]
            must_link = (is_held_back & is_seen).any(axis=0)
        else:
            least = tuning.LINKED_FLOOR * self._sources.floors[local, 0]
            renewal = cells.least_loss - cells.inertia
            lasts = tuning.LINKED_LIFETIME * losses < renewal[:, None]
            is_sluggish = complement.linked_losses < tuning.SLUGGISH * cells.least_loss[:, None]
            linked_amounts = np.where(is_sluggish, y[self.linked].T, np.inf)
            shares = schur.largest_shares(complement.responses, amounts, linked_amounts, least)
            must_link = (lasts & (reach > least)).any(axis=0) | (shares > tuning.LINKED_SHARE)
        must_link = band.anywhere(must_link)
        self.is_linked[local[must_link]] = True
        return bool(must_link.any())


def cell_terms(roles: Roles, mass: Floats, renewal: Floats, steps: Floats) -> schur.CellTerms:
    inertia = 1 / steps + 1 / tuning.HORIZON
    return schur.CellTerms(mass, inertia, inertia + roles.leaving(renewal))


def newton_change(
    equations: Equations, roles: Roles, y: Floats, steps: Floats
) -> tuple[Floats, bool]:
    """Over each cell's pseudo-time step, in seconds; and whether it missed a species that lasts."""
    cells = cell_terms(roles, equations.mass, equations.renewal, steps)
    complement = _complement(equations, roles, y, cells)
    linked_change = _solved(equations, roles.linked, y[roles.linked], complement)

    change = np.zeros_like(y)
    change[roles.linked] = linked_change.T
    change[roles.local] = schur.local_changes(complement.responses, linked_change)
    return change, roles.update(y, complement, cells, equations.band)


def _complement(
    equations: Equations, roles: Roles, y: Floats, cells: schur.CellTerms
) -> schur.Complement:
    sources = equations.sources
    photolysis = equations.photolysis(y)
    besides = equations.besides_chemistry(y, roles.is_moving)
    order = np.concatenate([roles.local, roles.linked])
    complement = schur.Complement.empty(len(cells.mass), len(roles.local), len(roles.linked))
    for first in range(0, len(cells.mass), sources.batch):
        part = slice(first, first + sources.batch)
        rates = None if photolysis is None else photolysis[:, part]
        given = sources.linearised(y[:, part], equations.T[part], equations.P[part], rates)
        residual = np.ascontiguousarray(given.sources + besides[:, part].T)
        eliminate = partial(
            schur.eliminate,
            given._replace(sources=residual),
            order,
            schur.CellTerms(*(values[part] for values in cells)),
            schur.Complement(*(values[part] for values in complement)),
        )
        split(eliminate, len(residual), CELLS_FOR_A_THREAD)
    return complement


def _solved(
    equations: Equations, linked: np.ndarray, y: Floats, complement: schur.Complement
) -> Floats:
    """The change of the linked amounts ``y``, shaped (cell, species). The blocks are used up."""
    band = equations.band
    atoms = equations.sources.elements.conserved[linked]
    floors = equations.sources.floors[linked]

    def on_grid(values: Floats) -> Floats:
        return np.ascontiguousarray(values).reshape(*equations.shape, *values.shape[1:])

    amounts = on_grid(y.T)
    multigrid = Multigrid(on_grid(complement.blocks), equations.inflows, amounts, atoms, band)
    right = on_grid(complement.right)
    change = multigrid.cycle(right)

    scale = amounts + floors[:, 0] + abs(change)
    enough = tuning.ENOUGH * band.norm(change / scale)
    history = Anderson(tuning.CYCLES_KEPT, scale, band.total)
    history.following(change, change)
    right = right - on_grid(equations.antidiffusion(y, atoms).T)
    for _ in range(tuning.MOST_CYCLES):
        trial = bounded(y + change.reshape(-1, len(y)).T, y, floors)
        antidiffusion = equations.antidiffusion(np.ascontiguousarray(trial), atoms)
        cycled = multigrid.cycle(right + on_grid(antidiffusion.T), change)
        step = cycled - change
        change = history.following(cycled, step)
        if not band.norm(step / scale) > enough:
            break
    return change.reshape(-1, len(y))
