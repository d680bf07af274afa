"""The loops of transport, for the CPU. sweeps.cu has the same for the GPU.

A state has the axes (field, latitude, level, longitude), and a halo of two cells all round. Each
sweep copies a sheet of it into ``cells``, shaped (field, place), so that its loops are long. There,
neighbours lie ``along`` places apart, and face i lies before cell i + HALO * along.
"""

import numpy as np

from relaxkernel._support.kernel_cache import compiled, inlined
from relaxkernel.physics.grid import Floats
from relaxkernel.planet.transport.balance import match_elements

HALO = 2

# The shares of air that a sweep is given for each face.
COURANT = 0  # what crosses it, over what its upwind cell holds
DRAINED = 1  # what leaves that cell by both faces, likewise
LOWER = 2  # what crosses it, over what the cell after it ends with
UPPER = 3  # what crosses the next face, likewise
SHARES = 4

_SPENDABLE = 0.9  # of what upwind values would leave in a cell; the rest is a margin for rounding
_MISMATCH = 1e-12  # of an element's total; match_elements misses by less unless it hit its bounds
_TRACE = 1e-150  # a total that is too small to be matched

_BALANCE = "planet/transport/balance.py"


@inlined
def _slope(behind: float, centre: float, ahead: float) -> float:
    """Half the central difference, but no more than 3/4 of either one-sided difference.

    Van Leer's bound of 1 lets a face take the downwind value. A cell's own value can then be
    anything in a steady state.
    """
    left = centre - behind
    right = ahead - centre
    most = max(min(left, right), 0.0)
    least = min(max(left, right), 0.0)
    return min(max((left + right) / 4, 0.75 * least), 0.75 * most)


@compiled()
def _crossing_values(cells: Floats, courant: Floats, along: int) -> Floats:
    """The limited mean value of what crosses each face, shaped (field, face)."""
    crossing = np.empty((len(cells), len(courant)))
    for field in range(len(cells)):
        two_before = cells[field]
        before = cells[field, along:]
        after = cells[field, 2 * along :]
        two_after = cells[field, 3 * along :]
        value = crossing[field]
        for face in range(len(courant)):
            a, b, c, d = two_before[face], before[face], after[face], two_after[face]
            is_onward = courant[face] > 0
            behind = a if is_onward else d
            upwind = b if is_onward else c
            ahead = c if is_onward else b
            value[face] = upwind + (1 - abs(courant[face])) * _slope(behind, upwind, ahead)
    return crossing


@compiled()
def _is_carrier(atoms: Floats, field: int) -> bool:
    return atoms[field].sum() > 0


@compiled()
def _element_totals(values: Floats, atoms: Floats) -> Floats:
    totals = np.zeros((atoms.shape[1], values.shape[1]))
    for field in range(len(values)):
        for element in range(len(totals)):
            count = atoms[field, element]
            if count != 0:
                for place in range(values.shape[1]):
                    totals[element, place] += count * values[field, place]
    return totals


@compiled(_BALANCE)
def _keep_elements(
    crossing: Floats, cells: Floats, shares: Floats, along: int, atoms: Floats, levers: Floats
) -> None:
    """Give what crosses each face the elements that the limiter finds from their totals."""
    faces = crossing.shape[1]
    courant = shares[COURANT, :faces]
    drained = shares[DRAINED, :faces]
    wanted = _crossing_values(_element_totals(cells, atoms), courant, along)
    match_elements(crossing, atoms, levers, wanted)

    # Upwind values have the right elements too, and so has any blend of the two.
    kept = np.ones(faces)  # the weight of the matched values
    found = _element_totals(crossing, atoms)
    for element in range(len(wanted)):
        for face in range(faces):
            total = wanted[element, face]
            is_matched = abs(found[element, face] - total) <= _MISMATCH * total + _TRACE
            kept[face] = kept[face] if is_matched else 0.0

    carriers = [field for field in range(len(cells)) if _is_carrier(atoms, field)]
    for field in carriers:
        before = cells[field, along:]
        after = cells[field, 2 * along :]
        for face in range(faces):
            b, c = before[face], after[face]
            upwind = b if courant[face] > 0 else c
            excess = drained[face] * (crossing[field, face] - upwind)
            spare = max(_SPENDABLE * (1 - drained[face]) * upwind, 0.0)
            kept[face] = min(kept[face], spare / excess if excess > spare else 1.0)

    for face in range(faces):
        if kept[face] == 1:
            continue
        upwind_cell = face + (along if courant[face] > 0 else 2 * along)
        for field in carriers:
            upwind = cells[field, upwind_cell]
            # Where the match failed, its values may not be finite.
            change = kept[face] * (crossing[field, face] - upwind) if kept[face] > 0 else 0.0
            crossing[field, face] = upwind + change


@compiled(_BALANCE)
def _sweep(cells: Floats, shares: Floats, along: int, atoms: Floats, levers: Floats) -> None:
    """Advect all but the first and last HALO * along places of ``cells``."""
    inside = cells.shape[1] - 2 * HALO * along
    crossing = _crossing_values(cells, shares[COURANT, : inside + along], along)
    if atoms.size:
        _keep_elements(crossing, cells, shares, along, atoms, levers)
    lower = shares[LOWER]
    upper = shares[UPPER]
    for field in range(len(cells)):
        q = cells[field, HALO * along :]
        at_lower = crossing[field]
        at_upper = crossing[field, along:]
        # Where a cell loses all its air, rounding can leave a little less than nothing.
        least = 0.0 if _is_carrier(atoms, field) else -np.inf
        for i in range(inside):
            new = q[i] + (lower[i] * (at_lower[i] - q[i]) - upper[i] * (at_upper[i] - q[i]))
            q[i] = least if new < least else new


@inlined
def _copy(source: Floats, start: int, target: Floats, place: int, length: int) -> None:
    """Slices would cost more than the copying. Unsigned indices let the loop be vectorised."""
    for i in range(length):
        target[np.uint64(place + i)] = source[np.uint64(start + i)]


@compiled(_BALANCE)
def across(
    state: Floats,
    shares: Floats,
    along: int,
    aside: int,
    atoms: Floats,
    levers: Floats,
    start: int,
    stop: int,
) -> None:
    """Advect along latitude or level, in the sheets from ``start`` to ``stop``.

    In the state, neighbours lie ``along`` values apart, and sheets ``aside``. ``shares`` is shaped
    (sheet, share, face, longitude).
    """
    _, _, faces, size = shares.shape
    rings = faces - 1 + 2 * HALO
    flat = state.reshape(len(state), -1)
    cells = np.empty((len(state), rings * size))
    for sheet in range(start, stop):
        corner = (sheet + HALO) * aside + HALO
        for field in range(len(state)):
            for ring in range(rings):
                _copy(flat[field], corner + ring * along, cells[field], ring * size, size)
        _sweep(cells, shares[sheet].reshape(SHARES, -1), size, atoms, levers)
        for field in range(len(state)):
            for ring in range(HALO, rings - HALO):
                _copy(cells[field], ring * size, flat[field], corner + ring * along, size)


@compiled(_BALANCE)
def around(
    state: Floats,
    shares: Floats,
    first_parts: np.ndarray,
    atoms: Floats,
    levers: Floats,
    start: int,
    stop: int,
) -> None:
    """Advect along longitude, in the latitudes from ``start`` to ``stop``.

    ``shares`` is shaped (part, share, face). Rings are counted by latitude and then by level, and
    ring r takes the parts from ``first_parts[r]`` up to ``first_parts[r + 1]``.
    """
    levels = state.shape[2] - 2 * HALO
    width = state.shape[3]
    size = width - 2 * HALO
    flat = state.reshape(len(state), -1)
    for row in range(start, stop):
        firsts = first_parts[row * levels : (row + 1) * levels + 1]
        parts = firsts[1:] - firsts[:-1]
        for part in range(parts.max()):
            unfinished = np.flatnonzero(parts > part)
            corners = ((row + HALO) * state.shape[2] + unfinished + HALO) * width + HALO
            # The rings lie end to end, each with its halo, through which no air moves.
            sheet_shares = np.zeros((SHARES, len(unfinished) * width))
            for ring, level in enumerate(unfinished):
                for share in range(SHARES):
                    given = shares[firsts[level] + part, share]
                    _copy(given, 0, sheet_shares[share], ring * width, size + 1)
            cells = np.empty((len(state), len(unfinished) * width))
            for field in range(len(state)):
                for ring, corner in enumerate(corners):
                    place = ring * width + HALO
                    _copy(flat[field], corner + size - HALO, cells[field], place - HALO, HALO)
                    _copy(flat[field], corner, cells[field], place, size)
                    _copy(flat[field], corner, cells[field], place + size, HALO)
            along = np.int64(1)  # for a plain 1, Numba would compile _sweep again
            _sweep(cells, sheet_shares, along, atoms, levers)
            for field in range(len(state)):
                for ring, corner in enumerate(corners):
                    _copy(cells[field], ring * width + HALO, flat[field], corner, size)


@compiled()
def mix(state: Floats, weights: Floats, start: int, stop: int) -> None:
    """Diffuse vertically, in the latitudes from ``start`` to ``stop``. See ``mixing_weights``."""
    _, _, levels, size = weights.shape
    for row in range(start, stop):
        for field in range(len(state)):
            q = state[field, row + HALO]
            for level in range(1, levels):
                here = q[level + HALO, HALO:]
                below = q[level + HALO - 1, HALO:]
                weight = weights[0, row, level]
                for i in range(size):
                    here[i] += weight[i] * (below[i] - here[i])
            for level in range(levels - 2, -1, -1):
                here = q[level + HALO, HALO:]
                above = q[level + HALO + 1, HALO:]
                weight = weights[1, row, level]
                for i in range(size):
                    here[i] += weight[i] * (above[i] - here[i])
