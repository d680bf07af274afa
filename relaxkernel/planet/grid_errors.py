"""How far the limbs' means may lie from those of an infinitely fine grid.

The run is repeated on three *trial* grids. Each keeps the cells of one axis, and has half as many
along the other two. So each costs about a quarter, and together they tell the three axes apart.
"""

import math
from collections.abc import Sequence

import numpy as np

from relaxkernel.physics.grid import Floats
from relaxkernel.planet.grid import LEVEL, Axis, midpoints
from relaxkernel.planet.planet import Planet, with_axes, with_day_and_night_apart

# For each axis. Errors from the levels are the least regular. docs/validation.md tests these.
_SAFETY = 1.0, 1.25, 1.0
_MOST_LINEAR = 0.4
_TINY = 1e-150
_FEWEST_LEVELS = 2  # that starlight takes


def trial_planets(planet: Planet) -> list[Planet]:
    """In the order of the axis that each keeps."""
    halved = [math.ceil(count / 2) for count in planet.grid.shape]
    if halved[LEVEL] < _FEWEST_LEVELS:  # then the levels are doubled instead
        finer = with_axes(planet, _with_twice_the_levels(planet.grid.axes))
        sources = finer, planet, finer
        halved[LEVEL] = finer.grid.shape[LEVEL]
    else:
        sources = planet, planet, planet
    return [
        with_day_and_night_apart(
            source, [*halved[:kept], planet.grid.shape[kept], *halved[kept + 1 :]]
        )
        for kept, source in enumerate(sources)
    ]


def _with_twice_the_levels(axes: Sequence[Axis]) -> list[Axis]:
    edges = np.sort(np.r_[axes[LEVEL].edges, midpoints(axes[LEVEL].edges)])[::-1]
    return [axes[0], Axis(midpoints(edges), edges), axes[2]]


def errors_by_axis(means: Floats, trials: Floats, shapes: Sequence[Sequence[int]]) -> Floats:
    """In the logarithms of the means. The first axis of both arrays is that of the grid.

    Richardson's estimate, for an error of first order, as it is at a front. The axes' errors are
    meant to be ``combined``, whatever their signs. ``shapes`` are those of the trial grids.
    """
    changes = np.log(trials.clip(_TINY) / means.clip(_TINY))
    # Each trial has changed two axes, so half their sum has changed all three.
    of_each_axis = changes.sum(axis=0) / 2 - changes
    widenings = [shapes[axis][axis] / shapes[axis - 1][axis] for axis in range(3)]
    return np.array(
        [
            safety * abs(change / (widening - 1))
            for safety, change, widening in zip(_SAFETY, of_each_axis, widenings, strict=True)
        ]
    )


def combined(by_axis: Floats) -> Floats:
    """Their sum, which counts by its logarithm where it is large.

    Rates are exponential in T. So once a grid is too coarse for them, its error grows much faster
    than its cells do, and a trial that is far off overstates the error of the grid that it halves.
    """
    total = by_axis.sum(axis=0)
    beyond = np.log(np.maximum(total / _MOST_LINEAR, 1))
    return np.minimum(total, _MOST_LINEAR * (1 + beyond))
