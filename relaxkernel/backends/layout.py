"""What a back end is asked to do, and the simplest loop nest over its arrays."""

import functools
import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from relaxkernel.schemes.cell import Count, Operation, Section

Strides = tuple[int, ...]
Form = tuple[tuple[int, ...], Strides, int]  # an array's shape, strides and itemsize
Counts = Sequence[int]  # see schemes.cell.Count; the flat indices of failed cells may follow
Reader = Callable[[], Counts]  # on a GPU, it waits for the work that it counts
NOTHING: Counts = (0,) * len(Count)


class Setup(NamedTuple):
    kernel: str  # of schemes.kernels
    carried: tuple[int, ...]  # the kernel's index of each of the host's tracers
    sections: Mapping[str, Any]  # NumPy arrays by name, in the kernel's order
    kept: Any = None  # see kinetics.KEPT

    def section(self, section: Section) -> Any:
        return self.sections[section.name]


@dataclass(frozen=True, eq=False)
class Layout:
    """How a set of tracers lies in memory. Equal layouts are usually one cached object."""

    places: tuple[tuple[int, int], ...]  # for each species, its array and an offset in bytes
    strides: tuple[Strides, ...]  # in bytes, for each species along each axis of the cells
    shape: tuple[int, ...]  # of the cells
    itemsize: int
    packed: bool  # the species of a cell lie side by side


class Task(NamedTuple):
    """One operation on all cells. A step or a repair reads and writes its target."""

    operation: Operation
    arrays: tuple[Any, ...]  # T, P, then those of the target and of the source
    target: Layout
    source: Layout | None = None
    dt: float = 0.0
    photolysis: Any = None
    density: Any = None

    @property
    def air(self) -> list[Any]:
        """T, P and any density."""
        return [*self.arrays[:2], *[self.density] * (self.density is not None)]


def stacked(shape: Sequence[int], strides: Strides, itemsize: int, axis: int = 0) -> Layout:
    """Of one array with species along its first or its last axis."""
    cells = slice(1, None) if axis == 0 else slice(-1)
    places = tuple((0, index * strides[axis]) for index in range(shape[axis]))
    packed = strides[axis] == itemsize and math.prod(shape[cells]) > 1
    return Layout(places, (strides[cells],) * shape[axis], tuple(shape[cells]), itemsize, packed)


shared_stacked = functools.lru_cache(maxsize=256)(stacked)  # so that plans for it are found again


def address(array: Any) -> int:
    """Of the first element of a NumPy or CuPy array."""
    return array.ctypes.data if isinstance(array, np.ndarray) else array.data.ptr


def rows_task(operation: Operation, x: Any, T: Any, P: Any, out: Any = None) -> Task:
    """For plain arrays with species first. Results go to ``out``, or else to ``x``."""
    arrays = (x,) if out is None else (out, x)
    layouts: list[Any] = [shared_stacked(a.shape, a.strides, a.itemsize) for a in arrays]
    return Task(operation, (T, P, *arrays), *layouts)


def tracer_operands(task_layouts: Sequence[Layout]) -> list[list[tuple[int, int]]]:
    """For the target and the source, each species' index in ``Task.arrays`` and its offset."""
    first, groups = 2, []
    for layout in task_layouts:
        groups.append([(first + array, offset) for array, offset in layout.places])
        first = groups[-1][-1][0] + 1
    return groups


@functools.lru_cache(maxsize=256)
def broadcast_strides(shape: tuple[int, ...], strides: Strides, ndim: int) -> Strides:
    steps = (0 if length == 1 else stride for length, stride in zip(shape, strides, strict=True))
    return (0,) * (ndim - len(shape)) + tuple(steps)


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
