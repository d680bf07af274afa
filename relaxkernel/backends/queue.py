"""What a back end is asked to do with a kernel of ``schemes.workspace``."""

import itertools
import math
from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from relaxkernel.backends import layout
from relaxkernel.backends.layout import Setup, Strides, Task, simplify
from relaxkernel.backends.trace import Variant
from relaxkernel.schemes import kinetics, light
from relaxkernel.schemes.cell import FOREVER, IN_PLACE, STEPS
from relaxkernel.schemes.kinetics import Program
from relaxkernel.schemes.workspace import Row

LISTED = 100  # cells that failed are listed up to this many
# A plan has a line for each transfer. These are its columns, and then its stride along each axis.
# Two last lines have the strides of a cell's flat index, and the axes' lengths.
ADDRESS, ITEMSIZE, ROW, COUNT, STEP, IS_RESULT, AXES = range(7)
PLAN_COLUMNS = "ADDRESS", "ITEMSIZE", "ROW", "COUNT", "STEP", "IS_RESULT", "AXES"
# On a GPU: the threads of a column's block, and the most columns that it takes in one launch.
LIGHT_THREADS, LIGHT_TURNS = 64, 16
BLOCK_THREADS = 128  # where each has a cell
GPU_BYTES = 1 << 30  # the most workspace in global memory


class Transfer(NamedTuple):
    """Values of each cell in a host's array, and where they go in the workspace or come from."""

    array: Any
    offset: int  # in bytes, as all strides are
    strides: Strides  # along the axes of the cells
    row: int
    length: int = 1
    step: int = 0
    is_result: bool = False


class Queue(NamedTuple):
    kernel: str
    number: int  # the kernel's own
    rows: int
    kept: int  # the first rows, which last from phase to phase
    shape: tuple[int, ...]
    transfers: Sequence[Transfer]
    dt: float = 0.0

    def plan(self) -> NDArray[np.int64]:
        flat = tuple(math.prod(self.shape[axis + 1 :]) for axis in range(len(self.shape)))
        operands = [*(transfer.strides for transfer in self.transfers), flat]
        lengths, strides = simplify(self.shape, operands, len(self.transfers) - 1)
        arrays = {id(s.array): s.array for s in self.transfers}
        starts = {key: layout.address(array) for key, array in arrays.items()}
        heads = [[starts[id(s.array)] + s.offset, s.array.itemsize, *s[3:]] for s in self.transfers]
        lines = zip([*heads, [0] * AXES, [0] * AXES], [*strides, lengths], strict=True)
        return np.array([[*head, *rest] for head, rest in lines], np.int64)


def variant_of(kernel: str) -> Variant:
    return Variant(kernel, None, None, (8, 8, 8), None)


def _spread(array: Any, ndim: int) -> Strides:
    return layout.broadcast_strides(array.shape, array.strides, ndim)


def _stack(array: Any, ndim: int, row: int, is_result: bool = False) -> Transfer:
    """Its first axis goes to consecutive rows."""
    strides = layout.broadcast_strides(array.shape[1:], array.strides[1:], ndim)
    return Transfer(array, 0, strides, row, len(array), array.strides[0], is_result)


def _air(T: Any, P: Any, ndim: int) -> list[Transfer]:
    return [Transfer(T, 0, _spread(T, ndim), Row.T), Transfer(P, 0, _spread(P, ndim), Row.P)]


def _of_program(
    setup: Setup, program: int, shape: tuple[int, ...], transfers: list[Transfer], dt: float = 0.0
) -> Queue:
    rows = int(setup.section(kinetics.PROGRAMS)[program, kinetics.ROWS])
    kept = int(setup.kept[program])
    return Queue(setup.kernel, program, rows, kept, shape, transfers, dt)


def joined(transfers: Sequence[Transfer]) -> list[Transfer]:
    """Rows that lie evenly in one array become one transfer."""
    found = [transfers[0]]
    for new in transfers[1:]:
        old = found[-1]
        step = old.step if old.length > 1 else new.offset - old.offset
        following = old.offset + step * old.length, old.strides, old.row + old.length, 1
        if new.array is old.array and new[1:5] == following and new.is_result == old.is_result:
            found[-1] = old._replace(length=old.length + 1, step=step)
        else:
            found.append(new)
    return found


def of_task(setup: Setup, task: Task) -> Queue:
    """These tracers are the whole gas, in any unit, so a density plays no part."""
    operation, arrays, target, source, dt, photolysis, _ = task
    (species, reactions), ndim = setup.section(kinetics.SIZES).tolist(), len(target.shape)
    transfers = _air(arrays[0], arrays[1], ndim)
    if photolysis is not None:
        transfers.append(_stack(photolysis, ndim, Row.FIRST + species))
    layouts = [target] if source is None else [target, source]
    operands = layout.tracer_operands(layouts)

    def tracers(group: int, first_row: int, is_result: bool) -> list[Transfer]:
        places = zip(operands[group], layouts[group].strides, strict=True)
        return [
            Transfer(arrays[array], offset, strides, row, is_result=is_result)
            for row, ((array, offset), strides) in enumerate(places, first_row)
        ]

    if operation in IN_PLACE or source is not None:
        transfers += tracers(-1, Row.FIRST, is_result=False)
    transfers += tracers(0, Row.FIRST + species + reactions, is_result=True)
    program = Program.ENDLESS if operation in STEPS and dt >= FOREVER else Program(operation)
    return _of_program(setup, program, target.shape, transfers, dt)


def of_amounts(
    setup: Setup, program: Program, y: Any, T: Any, P: Any, photolysis: Any, out: Any
) -> Queue:
    """For one axis of cells, and a program that only Python calls."""
    transfers = [
        *_air(T, P, 1),
        _stack(y, 1, Row.FIRST),
        _stack(photolysis, 1, Row.FIRST + len(y)),
        _stack(out, 1, Row.FIRST + len(y) + len(photolysis), is_result=True),
    ]
    return _of_program(setup, program, T.shape, transfers)


def of_columns(fields: Sequence[Any], sun: Sequence[Any], photolysis: Any, axis: int) -> Queue:
    """``fields`` are T, P and each tracer. ``sun`` is cos_zenith and gravity, with no levels."""
    cells = photolysis.shape[1:]
    levels, shape = cells[axis], cells[:axis] + cells[axis + 1 :]
    transfers = [
        Transfer(array, 0, _spread(array, len(shape)), row)
        for array, row in zip(sun, (light.COS_ZENITH, light.GRAVITY), strict=True)
    ]
    rows = itertools.count(Row.FIRST, levels)

    def add(array: Any, offsets: Iterable[int], along: Strides, is_result: bool) -> None:
        across = along[:axis] + along[axis + 1 :]
        for offset in offsets:
            place = array, offset, across, next(rows), levels, along[axis]
            transfers.append(Transfer(*place, is_result))

    for array in fields:
        add(array, [0], _spread(array, len(cells)), is_result=False)
    rates = _stack(photolysis, len(cells), 0)
    add(photolysis, (k * rates.step for k in range(rates.length)), rates.strides, is_result=True)
    return Queue("light", levels, 0, 0, shape, transfers)


def for_team(setup: Setup, columns: Queue, width: int) -> Queue:
    """With the number and the rows that light needs when it takes this many bands at a time."""
    species, reactions = setup.section(light.PLAN)[:2].tolist()
    absorbers = len(setup.section(light.ABSORBERS))
    rows = light.rows_of(columns.number, species, reactions, absorbers, width).end
    return columns._replace(number=columns.number + light.WIDTH_UNIT * width, rows=rows)
