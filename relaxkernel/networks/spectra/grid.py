"""The grid of wavelengths, in nm, and how tabulated data are brought onto it."""

import numpy as np

from relaxkernel.physics.grid import Floats

# Fine where Lyman-alpha and the bands of H2, CO and N2 lie.
WAVELENGTHS: Floats = np.concatenate([np.arange(20, 2401) / 10, np.arange(242.0, 801, 2)])
_EDGES = np.concatenate([[1.95], (WAVELENGTHS[:-1] + WAVELENGTHS[1:]) / 2, [801]])
WIDTHS: Floats = np.diff(_EDGES)
WAVELENGTHS.flags.writeable = WIDTHS.flags.writeable = False

LARGEST = 1e-12  # cm2, far above any molecule's strongest line
MOST_SHARE = 1.01  # of a branch, with room for rounding
# One species' absorption, and the dissociation of each of the branches asked for, in cm2.
Spectra = tuple[Floats, list[Floats]]


def on_grid(nanometres: Floats, values: Floats) -> Floats:
    """Data at rising wavelengths, taken to be 0 outside their range.

    They are averaged over a bin only where they are finer than the grid: elsewhere that would
    smooth them, and fill the windows between H2's bands.
    """
    edges = _EDGES.clip(nanometres[0], nanometres[-1])
    distinct = np.unique(nanometres.round(6))  # a step is no finer than its surroundings
    intervals = np.diff(np.interp(edges, distinct, np.arange(len(distinct))))
    is_finer = intervals * WIDTHS > 1.05 * np.diff(edges)

    knots = np.union1d(edges, nanometres.clip(edges[0], edges[-1]))
    heights = np.interp(knots, nanometres, values)
    areas = np.diff(knots) * (heights[:-1] + heights[1:]) / 2
    bins = np.searchsorted(_EDGES, knots[:-1], side="right") - 1
    means = np.bincount(bins, areas, len(WIDTHS)) / WIDTHS
    return np.where(is_finer, means, np.interp(WAVELENGTHS, nanometres, values, left=0, right=0))


def as_steps(nanometres: Floats, values: Floats) -> tuple[Floats, Floats]:
    """FRECKLL's data, a value for each whole nm, hold across that nm. Others are left as they are.

    FRECKLL sums their products. Lines between the values would spill a sixth of Lyman-alpha onto
    each neighbour's cross section, which makes some rates several times too fast.
    """
    if not (np.diff(nanometres) == 1).all():
        return nanometres, values
    # The steps lie just short of the nodes, so that each value gets ten of them.
    ends = nanometres[:, None] + [-0.5 - 1e-8, 0.5 - 2e-8]
    return ends.ravel(), values.repeat(2)
