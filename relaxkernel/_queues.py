"""Lays out the work of the kinetics scheme and of starlight for a back end."""

from collections.abc import Sequence
from typing import Any

from relaxkernel.backends import layout
from relaxkernel.backends.layout import Task
from relaxkernel.backends.queue import Queue, Strip
from relaxkernel.schemes import kinetics, light
from relaxkernel.schemes.cell import FOREVER, IN_PLACE, STEPS
from relaxkernel.schemes.kinetics import Program
from relaxkernel.schemes.workspace import Row
from relaxkernel.tables.model import Sections


def _spread(array: Any, ndim: int) -> layout.Strides:
    return layout.broadcast_strides(array.shape, array.strides, ndim)


def _stack(array: Any, ndim: int, row: int, is_result: bool = False) -> Strip:
    """Its first axis goes to consecutive rows."""
    strides = layout.broadcast_strides(array.shape[1:], array.strides[1:], ndim)
    return Strip(array, 0, strides, row, len(array), array.strides[0], is_result)


def of_cells(sections: Sections, task: Task, program: int | None = None) -> Queue:
    """By default, the program is that of the task's operation."""
    operation, arrays, target, source, dt, photolysis, _ = task
    if program is None:
        program = Program.ENDLESS if operation in STEPS and dt >= FOREVER else Program(operation)
    (species, reactions), ndim = sections["sizes"].tolist(), len(target.shape)
    strips = [
        Strip(a, 0, _spread(a, ndim), row) for a, row in zip(arrays, (Row.T, Row.P), strict=False)
    ]
    if program == Program.CHECK:  # it has no results, but the last strip says where the work is
        strips.append(Strip(arrays[2], 0, target.strides[0], Row.FIRST, length=0))
    else:
        strips += [] if photolysis is None else [_stack(photolysis, ndim, Row.FIRST + species)]
        layouts = [target] if source is None else [target, source]
        groups = list(zip(layouts, layout.tracer_operands(layouts), strict=True))
        uses = [(groups[-1], Row.FIRST, False)] * (operation in IN_PLACE or source is not None)
        for (own, places), first, is_result in [
            *uses,
            (groups[0], Row.FIRST + species + reactions, True),
        ]:
            strips += [
                Strip(arrays[array], offset, strides, first + s, is_result=is_result)
                for s, ((array, offset), strides) in enumerate(
                    zip(places, own.strides, strict=True)
                )
            ]
    rows = int(sections["programs"][program, kinetics.ROWS])
    return Queue("kinetics", program, rows, target.shape, strips, dt)


def linearising(sections: Sections, y: Any, T: Any, P: Any, photolysis: Any, out: Any) -> Queue:
    """For one axis of cells."""
    inputs = [_stack(a, 1, row) for a, row in ((T[None], Row.T), (P[None], Row.P), (y, Row.FIRST))]
    inputs.append(_stack(photolysis, 1, Row.FIRST + len(y)))
    results = _stack(out, 1, Row.FIRST + len(y) + len(photolysis), True)
    rows = int(sections["programs"][Program.LINEARISE, kinetics.ROWS])
    return Queue("kinetics", Program.LINEARISE, rows, T.shape, [*inputs, results])


def of_columns(
    sections: Sections, fields: Sequence[Any], sun: Sequence[Any], photolysis: Any, axis: int
) -> Queue:
    """``fields`` are T, P and each tracer. ``sun`` is cos_zenith and gravity, with no levels."""
    cells, (species, reactions, _, *powers) = photolysis.shape[1:], sections["plan"].tolist()
    levels, shape = cells[axis], cells[:axis] + cells[axis + 1 :]
    strips = [
        Strip(array, 0, _spread(array, len(shape)), row)
        for array, row in zip(sun, (light.COS_ZENITH, light.GRAVITY), strict=True)
    ]
    for k, array in enumerate([*fields, *(photolysis[r] for r in range(reactions))]):
        strides = list(_spread(array, len(cells)))
        step, row = strides.pop(axis), Row.FIRST + k * levels
        strips.append(Strip(array, 0, tuple(strides), row, levels, step, k >= 2 + species))
    return Queue("light", levels, sum(n * levels**k for k, n in enumerate(powers)), shape, strips)
