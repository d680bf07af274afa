"""What a back end is asked to do, and the simplest loop nest over its arrays."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

Strides = tuple[int, ...]

# Operations, in the order of their codes in the C header.
OPERATIONS = ("implicit", "exponential", "tendencies", "equilibrium", "timescales")
STEPS = OPERATIONS[:2]

Counts = Sequence[int]  # cells clamped, values negative, cells invalid, cells unsolved


@dataclass(frozen=True, eq=False)
class Layout:
    """How a set of tracers lies in memory. Equal layouts are usually one cached object."""

    places: tuple[tuple[int, int], ...]  # for each species, its array and an offset in bytes
    strides: tuple[Strides, ...]  # in bytes, for each species along each axis of the cells
    shape: tuple[int, ...]  # of the cells
    itemsize: int
    packed: bool  # the species of a cell lie side by side


class Task(NamedTuple):
    """One operation on all cells. A step reads and writes its target."""

    operation: str
    arrays: Sequence[Any]  # T, P, then those of the target and of the source
    target: Layout
    source: Layout | None = None
    dt: float = 0.0


def tracer_operands(task_layouts: Sequence[Layout]) -> list[list[tuple[int, int]]]:
    """For the target and the source, each species' index in ``Task.arrays`` and its offset."""
    first, groups = 2, []
    for layout in task_layouts:
        groups.append([(first + array, offset) for array, offset in layout.places])
        first = groups[-1][-1][0] + 1
    return groups


def broadcast_strides(shape: Sequence[int], strides: Sequence[int], ndim: int) -> Strides:
    own = (0 if length == 1 else stride for length, stride in zip(shape, strides, strict=True))
    return (0,) * (ndim - len(shape)) + tuple(own)


def simplify(
    shape: Sequence[int], operands: Sequence[Strides], leader: int
) -> tuple[list[int], list[list[int]]]:
    """Order the axes as operand ``leader`` lies in memory, and merge those that all can merge.

    Returns the lengths and each operand's strides, fastest axis first.
    """
    axes = [axis for axis, length in enumerate(shape) if length != 1]
    axes.sort(key=lambda axis: abs(operands[leader][axis]))
    lengths: list[int] = []
    merged: list[list[int]] = [[] for _ in operands]
    for axis in axes:
        pairs = list(zip(merged, operands, strict=True))
        if lengths and all(new[-1] * lengths[-1] == old[axis] for new, old in pairs):
            lengths[-1] *= shape[axis]
        else:
            lengths.append(shape[axis])
            for new, old in pairs:
                new.append(old[axis])
    return (lengths, merged) if lengths else ([1], [[0] for _ in operands])
