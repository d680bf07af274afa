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
    RATES = 9  # in the tables of earlier releases, it does nothing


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
    # The rest gather many terms in registers. Tables of format 2 lack them.
    DOT_1 = 11
    DOT_2 = 12
    DOT_4 = 13
    DOT_8 = 14
    SCALED_DOT_1 = 15
    SCALED_DOT_4 = 16
    BLOCK_2 = 17
    BLOCK_4 = 18
    BLOCK_8 = 19
    BALANCE = 20
    LARGEST = 21


# By their numbers of terms.
DOTS = {1: Instruction.DOT_1, 2: Instruction.DOT_2, 4: Instruction.DOT_4, 8: Instruction.DOT_8}
SCALED_DOTS = {1: Instruction.SCALED_DOT_1, 4: Instruction.SCALED_DOT_4}
BLOCKS = {2: Instruction.BLOCK_2, 4: Instruction.BLOCK_4, 8: Instruction.BLOCK_8}
GAINS = 4  # BALANCE adds this many rows, and subtracts as many
TILE = 4  # the side of the blocks that SUBTRACT_PRODUCTS multiplies
# The rows that each names, targets first.
OPERANDS = (
    *(3, 3, 3, 6, 7, 5, 2, 3, 2, 2, 3 * TILE**2),
    *(2 + 2 * terms for terms in DOTS),
    *(3 + 2 * terms for terms in SCALED_DOTS),
    *(8 + 4 * terms for terms in BLOCKS),
    *(2 + 2 * GAINS, 4),
)
NUMBERS_EACH = 3  # LINEAR also takes this many constants

FALLS_SHORT = 2  # the verdict of a repair that ends without the cell's atoms
OUT_OF_RANGE = 3  # that of a reduced table's step, in gas that the table was not made for
DRIFT_ROW = Row.P  # a repair has no use for P, and puts minus the cell's drift there
MOST_FOR_COLUMNS = 300  # species; beyond it LINEARISE, which is dense, and RATES do nothing

_LIST = range(1, 1 << 26)
COUNT = range(1, 2002)  # of species
# A program's workspace has the tracers, then the photolysis rates, then the results.
SIZES = Section("sizes", "i4", (2,))  # the numbers of species and of photolysis reactions
# The first run of each phase and the end of the last; the number of results; that of all rows.
PROGRAMS = Section("programs", "i4", (len(Program), 6))
RESULTS, ROWS = 4, 5
# For each program, how many of its first rows last from phase to phase. No kernel reads it.
KEPT = Section("kept", "i4", (len(Program),))
# Instructions of one kind in a row: that kind, how many, and where their rows and constants start.
RUNS = Section("runs", "i4", (_LIST, 4))
CODE = Section("code", "i4", (_LIST,))  # see workspace.row_of
NUMBERS = Section("numbers", "f8", (_LIST,))
LASTING = Section("lasting", "i4", (COUNT,))  # 1 for each species that a host must transport
SECTIONS = (SIZES, PROGRAMS, RUNS, CODE, NUMBERS, LASTING)

# For a team of threads: see ``schedule``. Of each program, the first step of each phase and the end
# of the last; the threads, or 0 if it has no schedule; its rows; and where its slots start.
TEAMS = Section("teams", "i4", (len(Program), 7))
THREADS, TEAM_ROWS, FIRST_SLOT = 4, 5, 6
SLOTS = Section("slots", "u8", (_LIST,))
CONSTANTS = Section("team_numbers", "f8", (_LIST,))
