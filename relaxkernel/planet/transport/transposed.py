"""The transpose of the Jacobian of the antidiffusion in ``faces``, which an adjoint needs."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from relaxkernel._support.kernel_cache import compiled
from relaxkernel._support.threads import split
from relaxkernel.physics.grid import Floats
from relaxkernel.planet.transport.balance import find_multipliers, levers_of, match_elements
from relaxkernel.planet.transport.faces import Faces, SteadyTransport, half_slope

_NUDGE = 1e-5  # of the differences around a face, for the slopes of the limiter


class _FaceSlopes(NamedTuple):
    """Shaped (face, species), but for the last."""

    crossing: Floats  # before its elements are matched
    factors: Floats  # that match them
    by_behind: Floats  # the slopes of the crossing gas by the two differences of the amounts
    by_ahead: Floats
    inverse_moments: Floats  # (face, element, element)


def _linearised(y: Floats, faces: Faces, atoms: Floats) -> _FaceSlopes:
    """``y`` is shaped (cell, species)."""
    limited = half_slope.py_func
    own = y[faces.upwind]
    behind = (own - y[faces.behind]) * faces.behind_scale[:, None]
    ahead = (y[faces.downwind] - own) * faces.ahead_scale[:, None]
    nudge = _NUDGE * (abs(behind) + abs(ahead)) + 1e-140
    by_behind = limited(behind + nudge, ahead) - limited(behind - nudge, ahead)
    by_ahead = limited(behind, ahead + nudge) - limited(behind, ahead - nudge)
    crossing = own + limited(behind, ahead)

    levers = levers_of(atoms)
    amounts = crossing.T.copy()
    inverse = np.repeat(np.eye(atoms.shape[1])[..., None], len(own), axis=2)
    for lacking in inverse:
        find_multipliers(amounts, atoms, levers, lacking)
    match_elements(amounts, atoms, levers, (own @ atoms).T.copy())
    return _FaceSlopes(
        crossing,
        np.ascontiguousarray(amounts.T) / (crossing + 1e-300),
        by_behind * faces.behind_scale[:, None] / (2 * nudge),
        by_ahead * faces.ahead_scale[:, None] / (2 * nudge),
        np.ascontiguousarray(inverse.transpose(2, 0, 1)),
    )


@compiled(may_reorder=True)
def _add_transposed(
    weights: Floats,
    faces: Faces,
    slopes: _FaceSlopes,
    atoms: Floats,
    levers: Floats,
    found: Floats,
) -> None:
    """``_find_excess`` and ``_add_crossings`` backward, for changes that keep the elements."""
    count, elements = atoms.shape
    across = np.empty(count)
    moved = np.empty(elements)
    atoms_of, levers_on = atoms.T.copy(), levers.T.copy()
    for face in range(len(faces.flux)):
        behind, upwind, downwind = faces.behind[face], faces.upwind[face], faces.downwind[face]
        for s in range(count):
            across[s] = faces.flux[face] * (weights[downwind, s] - weights[upwind, s])
            found[upwind, s] -= across[s]
        for e in range(elements):
            total = 0.0
            for s in range(count):
                total += levers_on[e, s] * slopes.crossing[face, s] * across[s]
            moved[e] = total
        for e in range(elements):
            multiplier = 0.0
            for other in range(elements):
                multiplier += slopes.inverse_moments[face, e, other] * moved[other]
            for s in range(count):
                across[s] -= atoms_of[e, s] * multiplier
        for s in range(count):
            weight = across[s] * slopes.factors[face, s]
            by_behind = weight * slopes.by_behind[face, s]
            by_ahead = weight * slopes.by_ahead[face, s]
            found[behind, s] -= by_behind
            found[upwind, s] += weight + by_behind - by_ahead
            found[downwind, s] += by_ahead


def transposed_antidiffusion(
    transport: SteadyTransport, y: Floats, atoms: Floats
) -> Callable[[Floats], Floats]:
    """At these amounts, on the whole grid. It takes and gives arrays shaped (cell, species)."""
    by_cell = np.ascontiguousarray(y.T)
    axes = [(faces, _linearised(by_cell, faces, atoms)) for faces in transport.faces]
    levers = levers_of(atoms)

    def applied(weights: Floats) -> Floats:
        parts = np.zeros((len(axes), *weights.shape))

        def along(start: int, stop: int) -> None:
            for axis in range(start, stop):
                _add_transposed(weights, *axes[axis], atoms, levers, parts[axis])

        split(along, len(axes), 1)
        return parts.sum(axis=0)

    return applied
