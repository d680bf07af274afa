"""Loads and stores a group of cells' tracers, from one operand a species or a packed one."""

import itertools
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from llvmlite import ir

from relaxkernel.backends.cpu.lanes import REAL, WIDTH, Lanes, advance, columns, load, prefetch
from relaxkernel.backends.cpu.scratch import Scratch, entry

_AHEAD = 128  # cells; the processor's own prefetcher does not keep up with eight streams


class Planar(Mapping[int, Lanes]):
    def __init__(
        self, builder: ir.IRBuilder, operands: Any, first: int, carried: Sequence[int], size: int
    ) -> None:
        self.builder, self.carried, self.size = builder, carried, size
        self.operands, self.first = operands, first
        self.end = first + len(carried)
        self.cell: Any = None

    def __iter__(self) -> Iterator[int]:
        return iter(self.carried)

    def __len__(self) -> int:
        return len(self.carried)

    def __contains__(self, species: object) -> bool:
        return species in self.carried

    def __getitem__(self, species: int) -> Lanes:
        return load(self.builder, self._at(species), REAL[self.size])

    def _at(self, species: int) -> Any:
        start = entry(self.builder, self.operands, self.first + self.carried.index(species))
        return advance(self.builder, start, self.cell, self.size)

    def _ahead(self, species: int) -> Any:
        return advance(self.builder, self._at(species), _AHEAD, self.size)

    def store(self, species: int, value: Lanes) -> None:
        value.store(self._at(species))

    def look_ahead(self, species: int) -> None:
        for line in range(0, WIDTH * self.size, 64):
            prefetch(self.builder, advance(self.builder, self._ahead(species), line))

    def open(self, cell: Any, read: bool) -> None:
        self.cell = cell

    def close(self) -> None:
        """Called once the group's results are stored."""


class Packed(Planar):
    """Transposes the group through scratch space, 16 bytes of a cell at a time.

    A cell must be at least that long. Its last 16 bytes may overlap those before.
    """

    def __init__(
        self, builder: ir.IRBuilder, operands: Any, first: int, carried: Sequence[int], size: int
    ) -> None:
        super().__init__(builder, operands, first, carried, size)
        self.end = first + 1
        self._planes = [Scratch(builder, REAL[size], WIDTH) for _ in carried]
        self._side = side = 16 // size
        self._starts = [min(start, len(self) - side) for start in range(0, len(self), side)]

    def _at(self, species: int) -> Any:
        return self._planes[self.carried.index(species)].at(0)

    def _packed_at(self, cell: int, position: int) -> Any:
        start = entry(self.builder, self.operands, self.first)
        group = advance(self.builder, start, self.cell, self.size * len(self))
        return advance(self.builder, group, cell * len(self) + position, self.size)

    def _ahead(self, species: int) -> Any:
        return self._packed_at(_AHEAD, WIDTH * self.carried.index(species))

    def _tiles(self) -> Iterator[tuple[int, list[Scratch], list[list[Any]]]]:
        """A first cell, some planes, and the two halves of each vector that holds their cells."""
        side = self._side
        for first, start in itertools.product(range(0, WIDTH, 2 * side), self._starts):
            cells = range(first, first + side)
            places = [[self._packed_at(cell + half, start) for half in (0, side)] for cell in cells]
            yield first, self._planes[start : start + side], places

    def open(self, cell: Any, read: bool) -> None:
        self.cell = cell
        for first, planes, places in self._tiles() if read else ():
            rows = []
            for pair in places:
                low, high = (load(self.builder, at, REAL[self.size], self._side) for at in pair)
                rows.append(low.shuffle(high, range(2 * self._side)))
            for plane, column in zip(planes, columns(rows), strict=True):
                column.store(plane.at(first))

    def close(self) -> None:
        side = self._side
        for first, planes, places in self._tiles():
            rows = columns([plane.lanes(first, 2 * side) for plane in planes])
            for row, (low, high) in zip(rows, places, strict=True):
                row.shuffle(row, range(side)).store(low)
                row.shuffle(row, range(side, 2 * side)).store(high)
