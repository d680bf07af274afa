"""The constants of the coupled step: its stand-in for the exponential, and its controller.

With M = 1 / (1 - GAMMA h J), a try of length h changes the amounts by

    GAMMA h (M + M^2 + CUBIC M^3 + QUARTIC M^3 (1 - M)) f.

The first two terms make a very fast reaction end exactly at its balance, and CUBIC makes a slow one
run at exactly its rate. That leaves two free numbers. QUARTIC cancels the error over one e-folding
time, to 0.31%. A small GAMMA keeps the factorisation close to the true rates, and 0.22 lies just
above the least value, about 0.21, at which oscillating modes cannot grow. A try then ends within 8%
of the exact change however long it is. tests/coupled/test_control.py checks each of these claims.

Whatever the controller decides is a continuous function of the cell. So back ends that round
differently still agree. Derivatives hold its decisions fixed.
"""

from relaxkernel.schemes.coupled import C2H2, CH4, H
from relaxkernel.schemes.elementary import log2, rough_exp2
from relaxkernel.schemes.elements import Amounts
from relaxkernel.schemes.numbers import Number, clip, maximum, minimum, sqrt, where

GAMMA, QUARTIC = 0.22, -0.15
CUBIC = 1 / GAMMA - 2

# A try's error is its last correction, which is far larger than the error that it leaves.
RTOL, ATOL = 0.07, 1e-10
TRUNCATION_WEIGHT = 0.25  # of the last term of the polynomial, which is about its own error
OVERSHOOT_WEIGHT = 4  # an amount that turns negative counts as this many times that error
MOST_OVERSHOOT = 0.1  # of an amount before the try; a negative one beyond that fails it
LASTING_WEIGHT = 1.5  # an error that no fast reaction undoes adds up from try to try
HYDROGEN_WEIGHT = 4  # rates go as high powers of H and of H2, so those may change by less
PASSING_WEIGHT = 0.02  # of an error that will be undone before the step ends
LAST_QUARTER = 4  # a try that covers all but 1 / this of what is left may be the last
# An error above this is never passing. The try is then one of Newton's iterations, in which a
# molecule that reacts with itself only halves, and its products are shared out wrongly.
NONLINEAR = 1.5
# Rates are taken along a straight ramp of log2(H / H2). The relative change of an amount, times the
# doublings by which H strays from its value at halfway, may be this much.
MOST_STRAYING = 1.0

MOST_TRIES = 256
# So that the tries suffice, each must cover a share of what is left, which grows by this factor up
# to 1 at the last. A try that is forced through so makes its cell count as inaccurate.
URGENCY_GROWTH = 1.3
FIRST_URGENCY = URGENCY_GROWTH ** (1 - MOST_TRIES) * 1.001  # with room for rounding
ACCEPTANCE_SLOPE = (
    6  # a try with an error over 1 counts for less, and from 1 + 1 / this for nothing
)
SAFETY = 0.8  # the next try aims this far below the length that would just pass
MOST_SHRINKING, MOST_GROWTH = 0.05, 8  # from one try to the next
FIRST_RETRY = 1e3  # s; a very long step that fails starts again from this, or less
LAST_REMNANT = 0.02  # of the step; what is done in less than this at its end fades out with it
LEAST_SURVIVING = 1e-3  # the share of an amount that a try must leave, so that it stays positive
NOT_FINITE = 1e30  # an error

# H that recombines at once still drives a burst of chemistry, which no long try can see. So where
# it falls by over this many doublings, from at least this much, the first try is one lifetime of H.
STEEP_FALL, BURST_ATOMS = 4, 1e-11

# Where hydrocarbons turn over more H than H2 = 2 H does, a try follows H only roughly, and its own
# error does not show that. So a whole step has one more test, whose limits are those within which
# random jumps agree with short steps. Gas is rich in C2H2 if that holds this share of its carbon.
RICH_IN_C2H2 = 0.1
MOST_CH4_CHANGE, MOST_C2H2_FALL = 4, 2  # factors, in such gas
MOST_CH4_FALL = 100  # in any gas
SOME_C2H2, COLLAPSE_OF_C2H2 = 0.01, 100  # a far smaller share matters if it falls by this factor
HYDROCARBON_SHARE = 0.03  # of the H atoms; a fall of less leaves them alone
LEAST_SEEN = 5e-10  # an amount


def weighted_error(seen: Number, length: Number, left: Number) -> Number:
    """An error that fast chemistry will undo counts for little before the end of the step."""
    share = length / maximum(left, 1e-30)
    finality = clip(LAST_QUARTER * share - (LAST_QUARTER - 1), PASSING_WEIGHT, 1)
    return clip(seen / NONLINEAR - 1, finality, 1) * seen


def earned_share(error: Number) -> Number:
    """How much of a try is kept on its merits."""
    return clip(1 + ACCEPTANCE_SLOPE - ACCEPTANCE_SLOPE * error, 0, 1)


def forced_share(length: Number, least: Number) -> Number:
    """How much is kept regardless: all of a try of the least length, and none of twice that."""
    return clip(2 - length / maximum(least, 1e-30), 0, 1)


def growth(error: Number) -> Number:
    """Of the next try's length. The error goes as the square of the length."""
    wanted = SAFETY / sqrt(minimum(error, NOT_FINITE) + 1e-6)
    return where(error < NOT_FINITE, clip(wanted, MOST_SHRINKING, MOST_GROWTH), MOST_SHRINKING)


def first_length(atoms: Number, at_end: Number, lifetime: Number, dt: Number) -> Number:
    """As a share of the step. H goes from ``atoms`` to ``at_end``, at first in its ``lifetime``."""
    fall = clip(log2(atoms / (at_end + 1e-30) + 1e-30) / STEEP_FALL - 1, 0, 1)
    plenty = clip(atoms / BURST_ATOMS - 1, 0, 1)
    return rough_exp2(fall * plenty * minimum(log2(lifetime / dt + 1e-30), 0), True)


def is_upheaval(before: Amounts, after: Amounts, carbon: Number) -> Number:
    """Whether a step changed the hydrocarbons by more than its tries can vouch for."""
    old, new = before[CH4] + LEAST_SEEN, after[CH4] + LEAST_SEEN
    atoms, is_seen = HYDROCARBON_SHARE * maximum(before[H], after[H]), after[CH4] > LEAST_SEEN / 2
    is_rich = maximum(before[C2H2], after[C2H2]) > RICH_IN_C2H2 / 2 * carbon
    ch4_moved = is_seen & (maximum(old, new) > MOST_CH4_CHANGE * minimum(old, new))
    c2h2_fell = before[C2H2] > maximum(MOST_C2H2_FALL * after[C2H2], atoms)
    ch4_fell = is_seen & (before[CH4] > maximum(MOST_CH4_FALL * new, atoms))
    least = maximum(SOME_C2H2 / 2 * carbon, atoms)
    c2h2_collapsed = before[C2H2] > maximum(COLLAPSE_OF_C2H2 * after[C2H2], least)
    return (is_rich & (ch4_moved | c2h2_fell)) | ch4_fell | c2h2_collapsed
