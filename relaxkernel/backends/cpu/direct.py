"""The direct method: fills a block's fields from the physics, ahead of the kernel."""

import functools
import math
from typing import Any

import numpy as np
from numba import carray

from relaxkernel._jit import c_function, inlined
from relaxkernel.backends.cpu.blocks import FIELDS_AT, MODEL, P_SIZE, T_SIZE, UNSOLVED
from relaxkernel.backends.cpu.memory import KERNEL_SIGNATURE, as_pointer
from relaxkernel.physics.grid import P_MAX, P_MIN, T_MAX, T_MIN, Floats
from relaxkernel.physics.tsai2018 import FIELDS, Coefficients, fill_fields


def describe(coefficients: Coefficients) -> list[int]:
    """The five arrays' addresses, then the numbers of species and rates and the guess's shape."""
    sizes = len(coefficients.thermo), len(coefficients.rates), *coefficients.guess.shape[:2]
    return [*(array.ctypes.data for array in coefficients), *sizes]


@inlined
def _within(address: int, size: int, cells: int, low: float, high: float) -> Floats:
    values = np.empty(cells)
    for i in range(cells):
        value = (
            as_pointer(address, np.float32)[i] if size == 4 else as_pointer(address, np.float64)[i]
        )
        values[i] = high if math.isnan(value) else min(max(value, low), high)
    return values


def _prepare(job_at: int, operands_at: int, cells: int, dt: float) -> None:
    job, operands = as_pointer(job_at, np.int64), as_pointer(operands_at, np.int64)
    model = as_pointer(job[MODEL], np.int64)
    job[UNSOLVED] += fill_fields(
        carray(as_pointer(model[0], np.float64), 10),
        carray(as_pointer(model[1], np.float64), (10, model[5])),
        carray(as_pointer(model[2], np.float64), (model[5], 19)),
        carray(as_pointer(model[3], np.float64), (model[6], 12)),
        carray(as_pointer(model[4], np.float64), (model[7], model[8], 4)),
        _within(operands[0], job[T_SIZE], cells, T_MIN, T_MAX),
        _within(operands[1], job[P_SIZE], cells, P_MIN, P_MAX),
        carray(as_pointer(job[FIELDS_AT], np.float64), (cells, FIELDS)),
    )


@functools.cache
def compiled_prepare() -> Any:
    return c_function(KERNEL_SIGNATURE, _prepare, "")
