"""Every number that tunes the steady solver. Only the first group shows in a converged result.

The rest were chosen on ``python -m bench.accuracy sweep``, and only decide how soon it is reached.
"""

from typing import NamedTuple


class Pace(NamedTuple):
    aimed_change: float  # in ln(amount); a step grows by this over the change that it made
    least_growth: float
    most_growth: float


# The equations.
HORIZON = 1e15  # s; gas that neither moves nor reacts in this time stays in equilibrium
SHARING_TIME = 10.0  # s; see ``sources.ByDifferences``
# A reduced table's species is transported after all, if it lasts this long at this mass fraction.
LONGEST_REST = 1e7  # s
SEEN = 1e-8

# When a solve ends. A correction is relative to a mass fraction plus the floor.
FLOOR = 1e-9
RESERVOIR_FLOOR = 1e-6  # a reservoir follows its parents, and flickers where two of them share it
MOST_CELLS = 99.5  # percent; these must be within the tolerance
WORST_CELL = 10  # and all within this many times it, since the limiter keeps a few flickering
NEAR = 0.1  # the correction at which one grid gives the next its start
FAR = 0.5  # a start whose median cell needs a larger correction goes through the coarse grids
ASTRAY = 1.0  # a trial whose median cell needs a larger one starts again, with a shorter step
MOST_ON_A_COARSE_GRID = 0.25  # of the iterations that are left
MOST_IN_A_TRIAL = 60  # iterations, on a grid that only serves to find the errors of the limbs
LIMBS_CHANGE = 0.01  # such a trial also ends if no limb mean changes by more in an iteration
MOST_STEPS = 0.75  # and if this share of its cells took the longest step

# The grids.
FEW_CELLS = 400  # a grid of no more starts from equilibrium
LEAST_LATITUDES = 2
LEAST_LEVELS = 20
LEAST_LONGITUDES = 6

# The pseudo-time steps, which are each cell's own.
FIRST_STEP_FROM_AFAR = 1e2  # s
FIRST_STEP_FROM_A_COARSER_GRID = 1e4
FIRST_STEP_ON_A_REFINED_GRID = 1e5
FIRST_STEP_ON_A_TRIAL_GRID = 1e9
LOST_STEP = 10.0  # a cell that needs a shorter one reacts by itself instead
REACTION_TIME = 1e3  # for this long, as does gas that was interpolated onto a grid
MAJOR_FLOOR = 1e-7  # traces below this mass fraction follow the rest, and set no step
BOLD = Pace(aimed_change=2.0, least_growth=2.0, most_growth=1e3)
CAUTIOUS = Pace(aimed_change=0.7, least_growth=0.5, most_growth=10.0)
PATIENCE = 40  # bold iterations on a grid, before the cautious ones
MOST_OVERDRAFT = 2.0  # a step that takes this much more of a species than there is, is too long
STEP_CUT = 0.3
ENDLESS = 100.0  # renewals of a cell's air; a longer step is cut from this length
CALM = 0.02  # an endless step that makes a smaller change becomes the horizon at once
NEIGHBOURS_RATIO = 100.0  # the most by which the steps of two adjacent cells differ

# The change that is taken.
MOST_FACTOR = 10.0  # on an amount
SEED = 10.0  # floors, to which any amount may rise at once
SWING = 0.5  # a cell swings if it takes back this share of its last change
DAMPING_CUT = 0.5
# The damping rises again by this share, over the number of its cell's swings so far. Gas that
# shades itself can swing for ever otherwise, since the light lags an iteration behind.
DAMPING_RECOVERY = 0.5
LEAST_DAMPING = 0.1

# The linear solve.
MOST_CYCLES = 12  # of multigrid
CYCLES_KEPT = 8  # by Anderson's acceleration
ENOUGH = 0.03  # of the first cycle's change
# A local species becomes linked if it may pass this share of the floor, and either lasts for this
# share of its cell's renewal, or holds this share of what a linked species exchanges with it.
LINKED_FLOOR = 0.3
LINKED_LIFETIME = 0.3
LINKED_SHARE = 0.25
SLUGGISH = 100.0  # that share counts only where the linked one reacts fewer times in a renewal
