"""Kernels whose data outgrow registers. Each cell has a column of a workspace, in float64; or, in
the kernel of a ``cell.Team``, a whole one.

A back end fills a lane with a new cell's inputs, and calls the kernel's phases on all lanes at once
until the lane stops running. Then it takes the results and gives the lane another cell. A phase
leaves a lane's results as they are unless it is new or running, so no cell depends on another.

Beginning costs much, and most cells need one try. So on a CPU all lanes begin together, and go on
together while ``BUSY`` of them run. The cells that are left wait in a siding, until there are
enough such to fill the lanes.
"""

from enum import IntEnum

from relaxkernel.schemes.numbers import Number

LANES = 8  # on a CPU
SIDING = 32  # cells
BUSY = 6  # lanes


class Row(IntEnum):
    """The first rows of every workspace. A kernel's own start at ``FIRST``."""

    STATUS = 0
    TRIES = 1
    VERDICT = 2  # of a try: above 0 when finished, and below when there is no hope
    T = 3
    P = 4
    DT = 5
    FIRST = 6


class Status(IntEnum):
    NEW = -1
    RUNNING = 0
    SOLVED = 1
    SKIPPED = 2
    FAILED = 3


class Phase(IntEnum):
    """A kernel's ``operation`` is one of these, plus 3 times a number of its own."""

    BEGIN = 0  # after any lane is new
    TRY = 1  # while any is running
    FINISH = 2  # before results are taken


def row_of(word: Number) -> Number:
    """A table names a row by LANES times its number, which a CPU can use as it stands."""
    return word >> (LANES.bit_length() - 1)
