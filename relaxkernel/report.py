"""What a step tells its caller."""

from collections.abc import Callable, Sequence


class ClampWarning(UserWarning):
    """Some cells lay outside the range of T and P, and were held at its edge."""


class StepReport:
    """Counts from one step. On a GPU, reading one waits for the step to finish."""

    __slots__ = ("_read",)

    def __init__(self, read: Callable[[], Sequence[int]]) -> None:
        self._read = read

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

    def __repr__(self) -> str:
        return (
            f"StepReport(clamped={self.clamped}, negative={self.negative}, skipped={self.skipped})"
        )

    def __reduce__(self) -> tuple[object, ...]:
        # Hosts gather reports from other processes.
        return StepReport, (list(map(int, self._read())).copy,)
