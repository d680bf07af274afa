"""The latitudes that one MPI rank solves, and what it exchanges with the others."""

import contextlib
from collections.abc import Iterator
from typing import Any

import numpy as np

from relaxkernel.physics.grid import Floats
from relaxkernel.planet.transport.faces import REACH

Communicator = Any  # mpi4py's, or None for one process


class Band:
    """Its methods are collective. With no communicator, it is the whole planet.

    Attributes:
        rows: its own latitudes, among all ``nlat``.
    """

    def __init__(self, nlat: int, team: Communicator = None) -> None:
        self._team = team
        self._rank: int = 0 if team is None else team.rank
        self._size: int = 1 if team is None else team.size
        self.rows = slice(nlat * self._rank // self._size, nlat * (self._rank + 1) // self._size)
        self.is_whole = self._size == 1

    def halos(self, width: int) -> tuple[int, int]:
        """The rows to its south and to its north. A pole has none."""
        return width * (self._rank > 0), width * (self._rank < self._size - 1)

    def widened(self, values: Floats, width: int, axis: int = 0) -> Floats:
        """With so many rows of each neighbour's values."""
        if self.is_whole:
            return values
        padding = [(0, 0)] * values.ndim
        padding[axis] = self.halos(width)
        wide = np.pad(values, padding)
        self.fill_halos(np.moveaxis(wide, axis, 0), width)
        return wide

    def fill_halos(self, wide: Floats, width: int) -> None:
        """In place, along the first axis."""
        south, north = self.halos(width)
        swaps = [(-1, wide[south : 2 * south], wide[:south])] if south else []
        swaps += [(1, wide[-2 * north : -north], wide[-north:])] if north else []
        for way, sent, halo in swaps[:: 1 if self._rank % 2 else -1]:  # so that pairs meet at once
            received = np.empty(halo.shape)
            other = self._rank + way
            self._team.Sendrecv(np.ascontiguousarray(sent), other, recvbuf=received, source=other)
            halo[...] = received

    def joined(self, values: np.ndarray) -> np.ndarray:
        """Those of all bands, along the first axis."""
        return values if self.is_whole else np.concatenate(self._team.allgather(values))

    def gathered(self, fields: Floats) -> Floats | None:
        """On the first rank alone, the fields (species, latitude, ...) of all bands."""
        if self.is_whole:
            return fields
        parts = self._team.gather(fields)
        return None if parts is None else np.concatenate(parts, axis=1)

    def total(self, values: Any) -> Any:
        """Summed in one order, so that every rank takes the same decisions."""
        return values if self.is_whole else sum(self._team.allgather(values))

    def anywhere(self, flags: Any) -> Any:
        return self.total(flags) > 0

    def norm(self, values: Floats) -> float:
        return float(np.sqrt(self.total(np.vdot(values, values))))


def working_ranks(nlat: int, comm: Communicator) -> int:
    """A band holds all the rows that its neighbours' faces reach."""
    return 1 if comm is None else max(1, min(comm.size, nlat // REACH))


@contextlib.contextmanager
def band_of(nlat: int, comm: Communicator) -> Iterator[Band | None]:
    """None for a rank that this grid has no rows for."""
    if comm is None:
        yield Band(nlat)
        return
    works = comm.rank < working_ranks(nlat, comm)
    team = comm.Split(int(works), comm.rank)
    yield Band(nlat, team) if works else None
    team.Free()


def from_the_first(comm: Communicator, value: Any) -> Any:
    return value if comm is None else comm.bcast(value)


def is_first(comm: Communicator) -> bool:
    return comm is None or comm.rank == 0
