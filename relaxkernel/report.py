"""What a step tells its caller."""

from collections.abc import Callable, Sequence

from relaxkernel._arguments import indices


class ClampWarning(UserWarning):
    """Some cells lay outside the range of T and P, and were held at its edge."""


class StepReport:
    """Counts from one step. On a GPU, reading one waits for the step to finish."""

    __slots__ = ("_read", "_shape")

    def __init__(self, read: Callable[[], Sequence[int]], shape: tuple[int, ...] = ()) -> None:
        self._read, self._shape = read, shape

    @property
    def clamped(self) -> int:
        """Cells whose T or P was held at the edge of the range."""
        return int(self._read()[0])

    @property
    def negative(self) -> int:
        """Tracer values that were negative before the step."""
        return int(self._read()[1])

    @property
    def skipped(self) -> int:
        """Cells left as they were, with ``check=False``, for a T or P that is not usable."""
        return int(self._read()[2])

    @property
    def unsolved(self) -> int:
        """Cells left as they were, with ``check=False``, since kinetics could not solve them."""
        return int(self._read()[3])

    @property
    def unsolved_cells(self) -> list[tuple[int, ...]]:
        """The indices of up to 100 of those."""
        return indices(self._read()[4:], self._shape)

    def __repr__(self) -> str:
        counts = f"clamped={self.clamped}, negative={self.negative}, skipped={self.skipped}"
        return f"StepReport({counts}{f', unsolved={self.unsolved}' if self.unsolved else ''})"

    def __reduce__(self) -> tuple[object, ...]:
        # Hosts gather reports from other processes.
        return StepReport, (list(map(int, self._read())).copy, self._shape)
