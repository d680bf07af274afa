"""What the coupled scheme knows of a cell from its tables."""

import numpy as np

from relaxkernel.schemes import coupled, lookup
from relaxkernel.schemes.cell import Cell, Section, Store
from relaxkernel.schemes.numbers import Number, bits, clip, where


class Table:
    def __init__(self, cell: Cell, T: Number, P: Number) -> None:
        self._cell, self._air = cell, (T, P)
        sizes = cell.data(coupled.BATH_POWERS).shape[1], cell.data(coupled.CUBE)[1]
        self._place = lookup.places(T, P, *sizes)
        self.logs = lookup.fields_at(coupled.GAS, cell, T, P)
        self.constants = cell.data(
            coupled.CONSTANTS32 if cell.real == np.float32 else coupled.CONSTANTS
        )

    def rates(self) -> Store:
        return lookup.fields_at(coupled.RATES, self._cell, *self._air)

    def powers(self, log_ratio: Number, *sections: Section) -> list[Store]:
        """At this log2(H / H2)."""
        cell, ends = self._cell, coupled.LOG_RATIO_AXIS
        cube, temperatures = cell.data(coupled.CUBE), cell.data(coupled.BATH_POWERS).shape[1]
        along = lookup.even_place(clip(log_ratio, *ends), cube[0], *ends)
        # Compared as bits, even a NaN stays within the table in a host built for fast maths.
        last = (cube[0] - 1).astype(along.dtype) * (1 - 1e-6)
        along = where(bits(abs(along)) > bits(last), last, along)
        return lookup.interpolate(cell, sections, (*self._place, along), [temperatures, cube[1]])
