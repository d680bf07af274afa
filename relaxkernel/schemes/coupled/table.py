"""What the coupled scheme knows of a cell from its tables."""

import copy
from typing import Self

import numpy as np

from relaxkernel.schemes import coupled, lookup
from relaxkernel.schemes.cell import Cell, Section, Store
from relaxkernel.schemes.numbers import Number, bits, clip, where


class Lookup:
    def __init__(self, stored: "Store | Lookup", dtype: np.dtype) -> None:
        self._stored, self._dtype = stored, dtype

    def __getitem__(self, field: int) -> Number:
        return self._stored[field].astype(self._dtype)


class Table:
    def __init__(self, cell: Cell, T: Number, P: Number) -> None:
        self._cell, self._air, self._dtype = cell, (T, P), cell.single
        sizes = cell.data(coupled.BATH_POWERS).shape[1], cell.data(coupled.CUBE)[1]
        self._place = lookup.places(T, P, *sizes)
        self.logs = Lookup(lookup.fields_at(coupled.GAS, cell, T, P), cell.single)
        self.constants = coupled.constants_of(cell)

    def widened(self) -> Self:
        """The same, in the precision of the tracers."""
        wide = copy.copy(self)
        wide._dtype, wide.logs = self._cell.real, Lookup(self.logs, self._cell.real)
        return wide

    def helium(self, dtype: np.dtype) -> Number:
        return coupled.constants_of(self._cell, dtype)[coupled.HELIUM]

    def rates(self) -> Lookup:
        return Lookup(lookup.fields_at(coupled.RATES, self._cell, *self._air), self._dtype)

    def powers(self, log_ratio: Number, *sections: Section) -> list[Lookup]:
        """At this log2(H / H2)."""
        cell, ends = self._cell, coupled.LOG_RATIO_AXIS
        cube, temperatures = cell.data(coupled.CUBE), cell.data(coupled.BATH_POWERS).shape[1]
        along = lookup.even_place(clip(log_ratio.astype(cell.single), *ends), cube[0], *ends)
        # Compared as bits, even a NaN stays within the table in a host built for fast maths.
        last = (cube[0] - 1).astype(along.dtype) * (1 - 1e-6)
        along = where(bits(abs(along)) > bits(last), last, along)
        found = lookup.interpolate(cell, sections, (*self._place, along), [temperatures, cube[1]])
        return [Lookup(stored, self._dtype) for stored in found]
