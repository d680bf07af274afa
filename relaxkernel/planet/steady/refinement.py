"""Which finer grid would bring the limbs' errors down at the least cost."""

import math
from collections.abc import Callable, Sequence

import numpy as np

from relaxkernel.physics.grid import Floats
from relaxkernel.planet.grid import LATITUDE, LEVEL, LONGITUDE, Axis, Grid, midpoints
from relaxkernel.planet.remapping import spread_like
from relaxkernel.schemes.light import MAX_LEVELS

_NOTCH = 2**0.25  # by which one axis is refined at a time
# On each axis, in one refinement: errors say little of grids further off. Longitudes get more,
# since only those near the terminators need narrow at first.
_MOST_NOTCHES = np.array([4, 5, 13])
_LEAST_GROWTH = 1.3  # of the number of cells, that is worth another solve
_MOST_GROWTH = 4.0
_ANY_GAIN = 1e-12
_AIM = 0.9  # of the error that was asked for, if that is near
# The aim falls as this power of the distance. A miss costs a whole solve, and sharper fronts on one
# axis raise the errors of the others.
_CAUTION = 1.1
_LEAST_AIM = 0.39  # below that, axes of little error would be refined for nothing
# The finer cells fade out as a Gaussian of this width, which is about twice a ray's reach.
_TERMINATOR = math.radians(10)
_MOST_STRETCH = 6.0  # of the cells at noon and midnight, over those at the terminators
_ALOFT = 3e3  # Pa
_MADE_ALOFT = 10.0  # times the mixing ratio at that pressure; the deep levels then matter little
_MOST_THINNING = 2.5
_SAME = 1e-8  # edges that differ by less were only rounded in a file


def finer_longitudes(grid: Grid, factor: float) -> Axis:
    """The terminators' cells narrow by this factor. The others follow only when they must."""
    edges = grid.lon_edges
    places = grid.noon + np.linspace(-np.pi, np.pi, 3601)
    offsets = (midpoints(places) - grid.noon) % np.pi - np.pi / 2
    nearness = np.exp(-((offsets / _TERMINATOR) ** 2))
    densities = np.interp(midpoints(places), grid.lon, 1 / np.diff(edges), period=2 * np.pi)
    more_when_near, far = np.polyfit(nearness, densities, 1)
    near = factor * (far + more_when_near)
    far = max(far, near / _MOST_STRETCH)
    counts = np.r_[0, np.cumsum((far + (near - far) * nearness) * np.diff(places))]
    count = 4 * math.ceil(counts[-1] / 4)  # so that each terminator is an edge, of a trial grid too
    finer = np.interp(np.linspace(0, counts[-1], count + 1), counts, places)
    return Axis(midpoints(finer), finer)


def _finer_levels(grid: Grid, source: Grid, factor: float, is_aloft_first: bool) -> Axis:
    """Spaced like the source's. The deep ones may stay, until those aloft are far the thinner."""
    own, given = grid.axes[LEVEL], source.axes[LEVEL]
    numbers = np.arange(len(given.edges))
    places = np.interp(-own.edges, -given.edges, numbers)
    first = int((grid.p[:, 0] > _ALOFT).sum())
    widths = np.diff(places)
    if not (is_aloft_first and first) or _MOST_THINNING * widths[first:].mean() < widths[0]:
        first = 0
        places = places if widths.max() > _MOST_THINNING * widths.min() else places[[0, -1]]
    count = 2 * math.ceil((len(widths) - first) * factor / 2 - 1e-9)
    upper = places[first:]
    upper = np.interp(np.linspace(0, len(upper) - 1, count + 1), np.arange(len(upper)), upper)
    edges = np.r_[own.edges[first], np.interp(upper[1:], numbers, given.edges)]
    return Axis(np.r_[own.centres[:first], midpoints(edges)], np.r_[own.edges[:first], edges])


def _axes(grid: Grid, source: Grid, notches: Sequence[int], is_aloft_first: bool) -> list[Axis]:
    axes = list(grid.axes)
    factors = [_NOTCH**count for count in notches]
    if notches[LATITUDE]:
        count = 2 * math.ceil(grid.shape[LATITUDE] * factors[LATITUDE] / 2 - 1e-9)
        axes[LATITUDE] = spread_like(source.axes[LATITUDE], count)
    if notches[LEVEL]:
        axes[LEVEL] = _finer_levels(grid, source, factors[LEVEL], is_aloft_first)
    if notches[LONGITUDE]:
        axes[LONGITUDE] = finer_longitudes(grid, factors[LONGITUDE])
    return axes


def are_made_aloft(grid: Grid, ratios: Sequence[Floats], means: Floats) -> np.ndarray:
    """Whether the limbs, (limb, species), have far more of each gas than comes up from below."""
    level = int(abs(np.log(grid.p[:, 0] / _ALOFT)).argmin())
    below = [np.average(ratio[:, level], weights=grid.mass[:, level]) for ratio in ratios]
    return means > _MADE_ALOFT * np.array(below)


def finer_axes(
    grid: Grid,
    source: Grid,
    errors: Floats,
    wanted: float,
    fits: Callable[[tuple[int, ...]], bool],
    is_aloft_first: bool = False,
) -> list[Axis] | None:
    """None if no grid that is worth a solve ``fits``.

    Args:
        grid: the present one.
        source: the file's own, whose spacing is followed.
        errors: of the means that count, shaped (axis, mean).
        wanted: the error that each should have at most.
        fits: whether a solve of this shape has room.
        is_aloft_first: whether the deep levels can wait.
    """

    def shape(notches: np.ndarray) -> tuple[int, ...]:
        return tuple(
            len(axis.centres) for axis in _axes(grid, source, notches.tolist(), is_aloft_first)
        )

    def growth(notches: np.ndarray) -> float:
        return math.prod(shape(notches)) / math.prod(grid.shape)

    def foreseen(notches: np.ndarray) -> float:
        return float((errors / _NOTCH ** notches[:, None]).sum(axis=0).max())

    def best_after(notches: np.ndarray) -> np.ndarray:
        """It gains the most for the cells that it adds."""
        steps = notches + np.eye(3, dtype=int)
        gains = [foreseen(notches) - foreseen(step) + _ANY_GAIN for step in steps]
        return steps[np.argmax(np.array(gains) / costs)]

    # Over two notches, since one can be lost in the rounding of the counts.
    costs = np.log([growth(notches) for notches in 2 * np.eye(3, dtype=int)])
    ideal = np.zeros(3, int)  # it goes on past an axis's limit, to see what the others will need
    path = [ideal]
    aim = wanted * max(_AIM * min(wanted / foreseen(ideal), 1) ** _CAUTION, _LEAST_AIM)
    while growth(path[-1]) < _MOST_GROWTH and ideal.sum() < 2 * _MOST_NOTCHES.sum():
        if foreseen(ideal) <= aim and growth(path[-1]) >= _LEAST_GROWTH:
            break
        ideal = best_after(ideal)
        path.append(np.minimum(ideal, _MOST_NOTCHES))
    for notches in path[:0:-1]:
        if shape(notches)[LEVEL] <= MAX_LEVELS and fits(shape(notches)):
            is_worth_it = growth(notches) >= _LEAST_GROWTH or foreseen(notches) <= wanted
            is_worth_it |= notches is path[-1]  # nothing has held it back
            return _axes(grid, source, notches.tolist(), is_aloft_first) if is_worth_it else None
    return None


def resumed_axes(grid: Grid, found: Sequence[Axis]) -> list[Axis]:
    """Those of a restart, which an earlier refinement of this grid had reached."""
    axes = []
    for axis, (own, other) in enumerate(zip(grid.axes, found, strict=True)):
        is_own = len(own.edges) == len(other.edges) and abs(own.edges - other.edges).max() < _SAME
        first, last = (other if axis == LONGITUDE else own).edges[[0, -1]]
        axes.append(own if is_own else Axis(other.centres, np.r_[first, other.edges[1:-1], last]))
    return axes
