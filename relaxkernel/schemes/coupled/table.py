"""What the coupled scheme knows of a cell from its tables."""

import numpy as np

from relaxkernel.schemes import coupled, lookup
from relaxkernel.schemes.cell import Cell, Store
from relaxkernel.schemes.elementary import fine_exp2
from relaxkernel.schemes.numbers import Number, bits, clip, where


class Table:
    def __init__(self, cell: Cell, T: Number, P: Number) -> None:
        self._cell, self._air = cell, (T, P)
        self._logs = lookup.fields_at(coupled.NODES, cell, T, P)
        self.constants = cell.data(
            coupled.CONSTANTS32 if cell.real == np.float32 else coupled.CONSTANTS
        )

    def log(self, field: int) -> Number:
        """Those of the heavy amounts are rounded to a grid, so that their sums are exact."""
        rounder = 1.5 * 2**9 if field in coupled.HEAVY else 0
        return self._logs[field] + rounder - rounder

    def value(self, field: int) -> Number:
        return fine_exp2(self.log(field).astype(self._cell.real))

    def powers(self, log_ratio: Number) -> Store:
        """At this log2(H / H2)."""
        cell, ends = self._cell, coupled.LOG_RATIO_AXIS
        cube, temperatures = cell.data(coupled.CUBE), cell.data(coupled.POWER_NODES).shape[1]
        along = lookup.even_place(clip(log_ratio, *ends), cube[0], *ends)
        # Compared as bits, even a NaN stays within the table in a host built for fast maths.
        last = (cube[0] - 1).astype(along.dtype) * (1 - 1e-6)
        along = where(bits(abs(along)) > bits(last), last, along)
        place = *lookup.places(*self._air, temperatures, cube[1]), along
        return lookup.interpolate(cell, coupled.POWER_NODES, place, [temperatures, cube[1]])
