"""The adjoint of the steady equations: by how much a mean rises with a source in each cell.

It is solved as Newton's step is. Local species are eliminated, and multigrid takes chemistry with
upwind transport. GMRES then brings in the rest: the limiter, the shading, and the shifts that kept
multigrid stable. Only the transport of the local species is left out.
"""

import warnings
from functools import partial

import numpy as np
from scipy.sparse.linalg import LinearOperator, gmres

from relaxkernel._support.stack import callers_level
from relaxkernel._support.threads import split
from relaxkernel.physics.grid import Floats
from relaxkernel.planet.diagnostics.shading import Shading
from relaxkernel.planet.diagnostics.steady_gas import SteadyGas
from relaxkernel.planet.steady import schur, tuning
from relaxkernel.planet.steady.multigrid import Multigrid
from relaxkernel.planet.steady.newton import CELLS_FOR_A_THREAD, Roles, cell_terms
from relaxkernel.planet.steady.sources import Linearised
from relaxkernel.report import AccuracyWarning

_ROUGH = 0.1  # the residual of a first solve, which only finds what shading matters
_TOLERANCE = 5e-5
_VECTORS = 30  # that GMRES keeps
_RESTARTS = 6


class Adjoint:
    """Its results are shaped (species, cell), for sources in amount x kg/s."""

    def __init__(self, gas: SteadyGas, photolysis: Floats, species: int) -> None:
        self._gas = gas
        self._roles = roles = Roles(gas.sources)
        roles.is_linked = gas.is_linked.copy()
        roles.is_linked[species] |= not gas.scheme.is_reduced
        self._linked = linked = roles.linked
        self._grid = gas.inflows.shape[:3]
        complement = self._complement(photolysis)
        self._responses = complement.responses
        atoms = gas.sources.elements.conserved[linked]
        blocks = complement.blocks.reshape(*self._grid, len(linked), len(linked))
        self._multigrid = Multigrid.transposed(blocks, gas.inflows, self._on_grid(gas.y), atoms)
        self._antidiffusion = gas.transposed_antidiffusion(linked)
        self._shading: Shading | None = None
        throughput = (gas.y + gas.sources.floors) * gas.mass * (gas.renewal + 1 / tuning.HORIZON)
        self._scale = self._on_grid(throughput)

        lit = slice(len(gas.reactions.names) - len(photolysis), None)
        self._lit_changes = gas.reactions.changes[lit]
        self._lit_flows = gas.mass * np.hstack(
            [gas.net_rates(gas.y, photolysis, cells)[lit] for cells in gas.batches()]
        )

    def _on_grid(self, values: Floats) -> Floats:
        """Those of the linked species, as multigrid takes them."""
        return np.ascontiguousarray(values[self._linked].T).reshape(*self._grid, -1)

    def _complement(self, photolysis: Floats) -> schur.Complement:
        """With the responses of the transposed Jacobian, and the blocks of the Jacobian itself."""
        gas, roles = self._gas, self._roles
        steps = np.full(len(gas.mass), tuning.HORIZON)
        terms = cell_terms(roles, gas.mass, gas.renewal, steps)
        order = np.concatenate([roles.local, roles.linked])
        found = schur.Complement.empty(len(gas.mass), len(roles.local), len(roles.linked))
        for cells in gas.batches():
            air = gas.T[cells], gas.P[cells]
            given = gas.sources.linearised(gas.y[:, cells], *air, photolysis[:, cells])
            none = np.zeros(given.sources.shape)
            part = schur.Complement(*(values[cells] for values in found))
            transposed = Linearised(none, given.jacobians.swapaxes(1, 2), none)
            own_terms = schur.CellTerms(*(values[cells] for values in terms))
            eliminate = partial(schur.eliminate, transposed, order, own_terms, part)
            split(eliminate, len(none), CELLS_FOR_A_THREAD)
            part.blocks[...] = part.blocks.swapaxes(1, 2).copy()
        return found

    def _of_all_species(self, linked: Floats) -> Floats:
        by_cell = linked.reshape(-1, len(self._linked))
        found = np.zeros(self._gas.y.shape)
        found[self._linked] = by_cell.T
        found[self._roles.local] = schur.local_changes(self._responses, by_cell)
        return found

    def _light_weights(self, linked: Floats) -> Floats:
        """The mean's slopes by the logarithm of each photolysis rate."""
        return self._lit_changes @ self._of_all_species(linked) * self._lit_flows

    def _beyond_multigrid(self, linked: Floats) -> Floats:
        found = self._multigrid.shifts[..., None] * linked
        by_cell = found.reshape(-1, len(self._linked))
        if self._antidiffusion:
            by_cell += self._antidiffusion(linked.reshape(by_cell.shape))
        if self._shading:
            by_cell += self._shading.transposed(self._light_weights(linked)).T
        return found

    def _solved(self, right: Floats, guess: Floats, tolerance: float) -> tuple[Floats, bool]:
        """And whether it met the tolerance."""
        scale = self._scale

        def unexplained(scaled: Floats) -> Floats:
            linked = scaled.reshape(scale.shape) / scale
            cycled = self._multigrid.cycle(self._beyond_multigrid(linked), linked)
            return ((linked - cycled) * scale).ravel()

        operator = LinearOperator((scale.size, scale.size), unexplained, dtype=float)
        first = (self._multigrid.cycle(right) * scale).ravel()
        limits = {"rtol": tolerance, "restart": _VECTORS, "maxiter": _RESTARTS}
        found, status = gmres(operator, first, (guess * scale).ravel(), **limits)
        return found.reshape(scale.shape) / scale, status == 0

    def of_means(self, slopes: list[Floats]) -> list[Floats]:
        """``slopes`` are those of each mean by the amounts."""
        rights = [self._on_grid(each) for each in slopes]
        found = [np.zeros(self._scale.shape) for _ in rights]
        if sunlit := self._gas.sunlit:
            found = [self._solved(*pair, _ROUGH)[0] for pair in zip(rights, found, strict=True)]
            weights = np.max([abs(self._light_weights(each)) for each in found], axis=0)
            self._shading = Shading(self._gas, sunlit, self._linked, weights)
        solved = [self._solved(*pair, _TOLERANCE) for pair in zip(rights, found, strict=True)]
        if not all(has_converged for _, has_converged in solved):
            warnings.warn(
                "the adjoint did not converge, so the sensitivities are uncertain: the gas may be "
                "near a jump to another state. Check the strongest by scaling their rates",
                AccuracyWarning,
                stacklevel=callers_level(),
            )
        return [self._of_all_species(linked) for linked, _ in solved]
