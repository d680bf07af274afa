"""The constants of the coupled step: its stand-in for the exponential, and its controller.

With M = 1 / (1 - GAMMA h J), a try of length h changes the amounts by

    GAMMA h (M + M^2 + CUBIC M^3 + QUARTIC M^3 (1 - M)) f.

The first two terms make a very fast reaction end exactly at its balance, and CUBIC makes a slow one
run at exactly its rate. That leaves two free numbers. QUARTIC cancels the error over one e-folding
time, to 0.3%. A small GAMMA keeps the factorisation close to the true rates, and 0.22 lies just
above the least value, about 0.21, at which oscillating modes cannot grow. A try then ends within 8%
of the exact change however long it is. tests/coupled/test_control.py checks each of these claims.

Whatever the controller decides is a continuous function of the cell. So back ends that round
differently still agree, and the step has a derivative.
"""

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

MOST_TRIES = 48
# So that the tries suffice, each must cover a share of what is left. That grows by this factor.
URGENCY_GROWTH = 4.0
FIRST_URGENCY = URGENCY_GROWTH ** (1 - MOST_TRIES)
ACCEPTANCE_SLOPE = (
    6  # a try with an error over 1 counts for less, and from 1 + 1 / this for nothing
)
SAFETY = 0.8  # the next try aims this far below the length that would just pass
MOST_SHRINKING, MOST_GROWTH = 0.05, 8  # from one try to the next
FIRST_RETRY = 1e3  # s; a very long step that fails starts again from this, or less
LAST_REMNANT = 0.02  # of the step; what is done in less than this at its end fades out with it
LEAST_SURVIVING = 1e-3  # the share of an amount that a try must leave, so that it stays positive
NOT_FINITE = 1e30  # an error


def finality(length: Number, left: Number) -> Number:
    """The weight of errors that fast chemistry will undo: only the end of the step is seen."""
    share = LAST_QUARTER * length / maximum(left, 1e-30) - (LAST_QUARTER - 1)
    return clip(share, PASSING_WEIGHT, 1)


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
