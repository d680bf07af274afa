"""What a step tells its caller."""

from collections.abc import Callable, Sequence

import numpy as np

from relaxkernel.schemes.cell import DRIFT_UNIT, Count


class ClampWarning(UserWarning):
    """Some cells lay outside the range of T and P, and were held at its edge."""


class SubsetWarning(UserWarning):
    """In some cells, the tracers or the species that are carried may not be enough."""


class ColumnWarning(UserWarning):
    """The steady state was found, but should not be trusted."""


class AccuracyWarning(UserWarning):
    """A result was found, but may be far off. The message says why, and what to do."""


def cell_indices(flat: Sequence[int], shape: tuple[int, ...]) -> list[tuple[int, ...]]:
    return [tuple(map(int, np.unravel_index(index, shape))) for index in flat]


class StepReport:
    """Counts from one step. On a GPU, reading one waits for the step to finish."""

    __slots__ = ("_read", "_shape")

    def __init__(self, read: Callable[[], Sequence[int]], shape: tuple[int, ...] = ()) -> None:
        self._read, self._shape = read, shape

    @property
    def clamped(self) -> int:
        """Cells whose T or P was held at the edge of the range."""
        return int(self._read()[Count.CLAMPED])

    @property
    def negative(self) -> int:
        """Tracer values that were negative before the step."""
        return int(self._read()[Count.NEGATIVE])

    @property
    def skipped(self) -> int:
        """Cells left as they were, with ``check=False``, for a T or P that is not usable."""
        return int(self._read()[Count.INVALID])

    @property
    def unsolved(self) -> int:
        """Cells left as they were, with ``check=False``, since kinetics could not solve them."""
        return int(self._read()[Count.UNSOLVED])

    @property
    def doubtful(self) -> int:
        """Cells in which a species found by subtraction is scarce, or a dropped NO is not.

        With a reduced table, the cells that lie well outside the range that it was made for.
        """
        return int(self._read()[Count.DOUBTFUL])

    @property
    def inaccurate(self) -> int:
        """Cells whose coupled step missed its own error test, so that shorter ones may differ."""
        return int(self._read()[Count.INACCURATE])

    @property
    def unsolved_cells(self) -> list[tuple[int, ...]]:
        """The indices of up to 100 of the cells that ``unsolved`` counts."""
        return cell_indices(self._read()[len(Count) :], self._shape)

    def __repr__(self) -> str:
        counts = f"clamped={self.clamped}, negative={self.negative}, skipped={self.skipped}"
        names = "unsolved", "doubtful", "inaccurate"
        rare = (f", {name}={n}" for name in names if (n := getattr(self, name)))
        return f"StepReport({counts}{''.join(rare)})"

    def __reduce__(self) -> tuple[object, ...]:
        # Hosts gather reports from other processes.
        return StepReport, (list(map(int, self._read())).copy, self._shape)


class RepairReport(int):
    """What a repair found. As an integer, it is the number of cells whose atoms could not be kept.

    Attributes:
        drift: the largest share by which any cell's C, N, O or S differed from the gas's own,
            before the repair. It is good to 1e-6.
    """

    drift: float


def repair_report(report: StepReport) -> RepairReport:
    counts = report._read()
    found = RepairReport(counts[Count.UNREPAIRED])
    found.drift = int(counts[Count.DRIFT]) * DRIFT_UNIT
    return found
