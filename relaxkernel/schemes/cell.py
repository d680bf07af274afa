"""What a scheme may ask of whatever runs it."""

from collections.abc import Callable, Iterator, Sequence
from enum import IntEnum
from typing import Any, NamedTuple, Protocol

import numpy as np

from relaxkernel.schemes.numbers import Number

FOREVER = 1e30  # s; a step this long means "go to equilibrium", however slow the chemistry
MOST_ROWS = 16  # of the tracers and of a result, in a kernel with no workspace


class Operation(IntEnum):
    """The values are the codes in C."""

    IMPLICIT = 0
    EXPONENTIAL = 1
    TENDENCIES = 2
    EQUILIBRIUM = 3
    TIMESCALES = 4
    COMPOSITION = 5
    PROPERTIES = 6
    REPAIR = 7


STEPS = (Operation.IMPLICIT, Operation.EXPONENTIAL)
IN_PLACE = (*STEPS, Operation.REPAIR)
DESCRIPTIONS = (Operation.COMPOSITION, Operation.PROPERTIES)  # their results are not tracers
WITH_SOURCE = (Operation.TENDENCIES, *DESCRIPTIONS)  # these read tracers, and write elsewhere


class Count(IntEnum):
    CLAMPED = 0  # cells
    NEGATIVE = 1  # values
    INVALID = 2  # cells
    UNSOLVED = 3  # cells, as are the rest
    DOUBTFUL = 4
    UNREPAIRED = 5
    INACCURATE = 6
    DRIFT = 7  # no count, but the largest of the cells' values, in units of DRIFT_UNIT


DRIFT_UNIT = 1e-6
RESTORING = FOREVER  # the dt that tells a repair to restore the gas's own elements as well


def merged_counts(parts: Sequence[Sequence[int]]) -> list[int]:
    return [(max if k == Count.DRIFT else sum)(part[k] for part in parts) for k in Count]


class Section(NamedTuple):
    """An array of a table file. A range is the lengths that an axis may have."""

    name: str
    dtype: str
    shape: tuple[int | range, ...]

    @property
    def fields(self) -> int:
        """The length of the last axis, where that is fixed."""
        length = self.shape[-1]
        assert isinstance(length, int)
        return length


AXIS = range(2, 4097)


class Data(Protocol):
    """A section's values. Indices and results are the same for all cells."""

    shape: Sequence[Number]

    def __getitem__(self, index: Any) -> Number: ...


class Store(Protocol):
    """Numbers of one cell that can be changed, and so carry results out of loops and branches."""

    size: int

    def __getitem__(self, index: Any) -> Number: ...

    def __setitem__(self, index: Any, value: Number) -> None: ...


class Cell(Protocol):
    """A cell, which may be one of many that go through the code together."""

    real: np.dtype  # of the tracers
    single: np.dtype  # enough for a table's fields
    T: Number  # as the host gave them, in either precision
    P: Number
    x: Store  # the tracers, by the scheme's index
    out: Store  # the results; for a step, these are the tracers themselves
    # These are the same in all cells.
    operation: Number
    dt: Number
    is_endless: Number

    def carries(self, species: int) -> Number:
        """Whether the host has this tracer. One that it lacks reads as 0."""

    def data(self, section: Section) -> Data: ...

    def blend(
        self, section: Section, offsets: Sequence[Number], weights: Sequence[Number], far: Number
    ) -> Store:
        """The weighted sum of the rows of a section that start at these offsets, and of one more
        that starts ``far`` after the first."""

    def store(self, name: str, size: int, dtype: Any) -> Store: ...

    def each(self, count: Number) -> Iterator[Number]:
        """A loop over an index that is the same in all cells."""

    def only_if(self, flag: Number) -> Iterator[None]:
        """A branch, used as a loop. If cells differ in ``flag`` all may take it, so it must do no
        harm where the flag is false."""

    def repeat(self, limit: int) -> Iterator[Callable[[Number], None]]:
        """A loop that goes on while any cell calls the given function with true. It must leave a
        finished cell as it is. Derivatives are those of the last pass."""

    def persist(self, limit: int) -> Iterator[Callable[[Number], None]]:
        """As ``repeat``, for costly passes: cells that go on are put side by side, and derivatives
        are those of all passes. It may not touch the host's arrays."""

    def fixed(self, value: Number) -> Number:
        """The same value, which derivatives treat as a constant."""

    def pause(self) -> None:
        """A hint: finish the work so far on a block of cells before going on."""

    def tally(self, count: Count, flag: Number) -> None:
        """For ``Count.DRIFT``, the flag is an int32."""


class Memory(Store, Protocol):
    """Numbers that the lanes of a team share. Lane k reads and writes the k-th after an index."""

    def pick(self, index: Number) -> Number:
        """The number at just this index, which may differ from lane to lane. Whatever wrote it must
        have come before the last loop, branch or pause."""


class Team(Cell, Protocol):
    """Lanes that work on one item together. Their ``data`` may take an index for each lane."""

    x: Memory
    lane: Number  # 0 where a lane is a thread, which has its own loop indices

    def across(self, count: Number) -> Iterator[Number]:
        """A loop whose indices are shared among the lanes: each has the index plus its ``lane``.

        Up to seven past the count may be done too. All lanes have finished before any goes on.
        """

    def each_while(self, count: Number) -> Iterator[tuple[Number, Callable[[Number], None]]]:
        """As ``each``, but it may end once no lane calls the given function with true."""
