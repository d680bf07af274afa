"""The kinetics scheme's instructions and table layout. docs/kinetics.md has the method.

A network is data, so its arithmetic cannot be compiled beforehand. The modules here run once for
each network, on symbols, and ``tape`` records what they do as lists of row numbers. A table file
holds those lists, and ``machine`` is the one kernel that works through them.

All that this module defines is part of the table file format.
"""

from enum import IntEnum

from relaxkernel.schemes.cell import Section
from relaxkernel.schemes.workspace import Row


class Program(IntEnum):
    """Where an ``Operation`` has the name, it has the same number."""

    STEP = 0
    ENDLESS = 1
    TENDENCIES = 2
    EQUILIBRIUM = 3
    TIMESCALES = 4
    COMPOSITION = 5
    PROPERTIES = 6
    REPAIR = 7
    LINEARISE = 8
    SPARE = 9  # does nothing


class Instruction(IntEnum):
    """``machine`` says what each does."""

    SUBTRACT_PRODUCT = 0
    MULTIPLY = 1
    LINEAR = 2
    SPREAD = 3
    NET_RATE = 4
    SELECT = 5
    COPY = 6
    DIVIDE = 7
    EXP2 = 8
    LOG2 = 9
    SUBTRACT_PRODUCTS = 10


TILE = 4  # the side of the blocks that SUBTRACT_PRODUCTS multiplies
OPERANDS = (3, 3, 3, 6, 7, 5, 2, 3, 2, 2, 3 * TILE**2)  # the rows that each names, targets first
NUMBERS_EACH = 3  # LINEAR also takes this many constants

FALLS_SHORT = 2  # the verdict of a repair that ends without the cell's atoms
DRIFT_ROW = Row.P  # a repair has no use for P, and puts minus the cell's drift there
MOST_FOR_COLUMNS = 300  # species; beyond it LINEARISE, whose results are dense, does nothing

_LIST = range(1, 1 << 26)
COUNT = range(1, 2002)  # of species
# A program's workspace has the tracers, then the photolysis rates, then the results.
SIZES = Section("sizes", "i4", (2,))  # the numbers of species and of photolysis reactions
# The first run of each phase and the end of the last; the number of results; that of all rows.
PROGRAMS = Section("programs", "i4", (len(Program), 6))
RESULTS, ROWS = 4, 5
# Instructions of one kind in a row: that kind, how many, and where their rows and constants start.
RUNS = Section("runs", "i4", (_LIST, 4))
CODE = Section("code", "i4", (_LIST,))  # see workspace.row_of
NUMBERS = Section("numbers", "f8", (_LIST,))
LASTING = Section("lasting", "i4", (COUNT,))  # 1 for each species that a host must transport
SECTIONS = (SIZES, PROGRAMS, RUNS, CODE, NUMBERS, LASTING)
