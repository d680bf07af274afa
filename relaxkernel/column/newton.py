"""Finds a non-linear column's steady state, by ever longer linearly implicit steps.

At first all levels take the same step, as in time. In cool, lit gas, a front of sulphur chemistry
can then creep down for thousands of steps, since each level that it reaches needs short ones. So
a column that is slow to settle goes on with a length of step for each level.
"""

from typing import NamedTuple

import numpy as np
from scipy.linalg import lapack
from threadpoolctl import threadpool_limits

from relaxkernel.physics.column_equations import NEGLIGIBLE, ColumnEquations, Sources
from relaxkernel.physics.equilibrium import ConvergenceError
from relaxkernel.physics.grid import Floats
from relaxkernel.physics.mixing import Atmosphere, Mixing, mixing

MAX_STEPS, STEPS_TOGETHER = 2500, 200
SHORTEST_STEP, FIRST_STEP, LONGEST_STEP = 1e-8, 1e-2, 1e18  # s; the last is older than any planet
# A linear step can take more of a species than there is. The excess is measured against the amount.
_SLIGHT_EXCESS, _MOST_EXCESS, _EXCESS_FLOOR = 0.1, 2, 1e-14
_GROWTH, _CAUTIOUS_GROWTH, _CUT = 4, 1.3, 8  # factors on the step
_STEEPEST_FALL = 20  # a factor on an amount, which keeps it positive
_NEIGHBOURS_RATIO = 30.0  # the most by which the steps of two adjacent levels differ


def solve(equations: ColumnEquations, atmosphere: Atmosphere) -> Floats:
    """The host's tracers. Every layer ends with the elements' totals, as in any steady state."""
    with threadpool_limits(1, "blas"):  # on blocks this small, its threads only wait for each other
        return _solve(equations, atmosphere)


def _solve(equations: ColumnEquations, atmosphere: Atmosphere) -> Floats:
    x, linearise, atoms, totals, tracers, tolerance, floor = equations
    dt, state = np.full(len(x), FIRST_STEP), linearise(x)
    for number in range(MAX_STEPS):
        by_level = number >= STEPS_TOGETHER
        with np.errstate(all="ignore"):
            mix = mixing(atmosphere, state.molar_mass, True)
            change, dt = _solved(_system(state, mix, x, dt, atoms, totals), dt, by_level)
            relative = np.abs(change) / (x + floor)
            excess = np.max(-(x + change) / (x + _EXCESS_FLOOR), axis=1 if by_level else None)
        is_too_long = ((excess > _MOST_EXCESS) & (dt > SHORTEST_STEP)) | ~np.isfinite(change).all()
        if is_too_long.any():
            dt = np.where(is_too_long, dt / _CUT, dt)
            continue
        x = np.maximum(x + change, x / _STEEPEST_FALL)
        if dt.min() == LONGEST_STEP and relative.max() < tolerance:
            return tracers(x)
        growth = np.where(excess > _SLIGHT_EXCESS * by_level, _CAUTIOUS_GROWTH, _GROWTH)
        dt, state = _smoothed(np.minimum(dt * growth, LONGEST_STEP)), linearise(x)
    level = np.unravel_index(np.nan_to_num(relative, nan=np.inf).argmax(), x.shape)[0]
    raise ConvergenceError(
        f"the column did not converge in {MAX_STEPS} steps; it changes most at "
        f"{atmosphere.P[level] / 1e5:.2g} bar, in level {level + 1} from the bottom. Its chemistry "
        "may oscillate, or have a front that is thinner than a level: try another number of "
        "levels or a larger Kzz, or step the column in time"
    )


def _smoothed(dt: Floats) -> Floats:
    if dt.min() == dt.max():
        return dt
    dt = dt.copy()
    for way in (dt, dt[::-1]):
        for k in range(1, len(way)):
            way[k] = min(way[k], _NEIGHBOURS_RATIO * way[k - 1])
    return dt


class _System(NamedTuple):
    """Block-tridiagonal equations for the change over ``unit``, with a block for each level."""

    blocks: Floats
    inertia: Floats  # over dt, this adds to a block's diagonal
    below: Floats
    above: Floats
    right: Floats
    unit: Floats
    sign: Floats  # of each block's determinant, as dt goes to zero


def _system(
    state: Sources, mix: Mixing, x: Floats, dt: Floats, atoms: Floats, totals: Floats
) -> _System:
    levels, count = x.shape
    padded = np.pad(mix.exchange, 1)
    below, above = (
        np.repeat((side / mix.content)[:, None], count, 1) for side in (padded[:-1], padded[1:])
    )
    blocks = -state.jacobian
    blocks[:, range(count), range(count)] += below + above
    right = state.rates + mix.tendency(x)

    # The elements' sums are what rounding would lose among rates 30 decades apart. So each
    # replaces the equation of its main carrier.
    every, free = np.arange(levels), np.ones(x.shape, bool)
    carriers = np.empty((levels, len(totals)), int)
    for element in reversed(range(len(totals))):
        carrier = carriers[:, element] = (x * atoms[:, element] * free).argmax(axis=1)
        free[every, carrier] = below[every, carrier] = above[every, carrier] = 0
        blocks[every, carrier] = atoms[:, element]
        right[every, carrier] = totals[element] - x @ atoms[:, element]

    # The unknowns are the changes relative to x, and each row is scaled to its largest entry.
    unit = x + NEGLIGIBLE
    blocks *= unit[:, None, :]
    rows = 1 / np.maximum(np.abs(blocks).max(axis=2), free * unit / dt[:, None])
    blocks *= rows[:, :, None]
    below, above = below * rows * np.roll(unit, 1, 0), above * rows * np.roll(unit, -1, 0)
    sign = np.sign(np.linalg.det(atoms[carriers]))
    return _System(blocks, free * unit * rows, below, above, right * rows, unit, sign)


def _solved(system: _System, dt: Floats, by_level: bool) -> tuple[Floats, Floats]:
    """The change, by Thomas's algorithm, and the steps that it is for.

    A step that is longer than a chain reaction takes to grow turns the growth into decay, and
    changes the sign of the determinant. With ``by_level``, that level's step is shortened.
    """
    (levels, count), dt = system.unit.shape, dt.copy()
    solved = np.zeros((levels, count, count + 1))
    for k in range(levels):
        carried = system.below[k, :, None] * solved[k - 1]
        sides = np.column_stack([np.diag(system.above[k]), system.right[k] + carried[:, -1]])
        while True:
            block = system.blocks[k] - carried[:, :-1] + np.diag(system.inertia[k] / dt[k])
            factors, pivots, singular = lapack.dgetrf(block)
            flips = np.sum(factors.diagonal() < 0) + np.sum(pivots != np.arange(count))
            if not by_level or (-1) ** flips * system.sign[k] >= 0 or dt[k] < SHORTEST_STEP:
                break
            dt[k] /= _GROWTH
        solved[k] = np.nan if singular else lapack.dgetrs(factors, pivots, sides)[0]
    change = solved[:, :, -1]
    for k in reversed(range(levels - 1)):
        change[k] += solved[k, :, :-1] @ change[k + 1]
    return change * system.unit, dt
