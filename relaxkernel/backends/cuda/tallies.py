"""Zeroed places on a device for launches to count in, which spare a call its own allocation."""

import itertools
from typing import Any

import numpy as np

from relaxkernel.backends.layout import Counts
from relaxkernel.schemes.cell import Count

_PLACES = 4096  # that are allocated at once
_BYTES = 8 * len(Count)


class Tally:
    """One launch's place. With no stream it is a graph's, which may be replayed on any."""

    __slots__ = "_index", "_slab", "_stream", "address"

    def __init__(self, slab: Any, index: int, stream: Any) -> None:
        self._slab, self._index, self._stream = slab, index, stream
        self.address = slab.data.ptr + index * _BYTES

    def clear(self) -> None:
        self._slab[self._index].fill(0)

    def read(self) -> Counts:
        with self._slab.device as device:
            if self._stream is None:
                device.synchronize()
            return self._slab[self._index].get(stream=self._stream).tolist()


class Tallies:
    """Hands out each place once. They are zeroed in the current stream, and serve only that one.

    With no stream they are for graphs. Those are a reserve, since a capture may forbid allocation.
    """

    def __init__(self, cupy: Any, stream: Any) -> None:
        self._cupy, self.stream = cupy, stream
        self._renew()

    def _renew(self) -> None:
        # One assignment, and a counter that no two threads read alike, take the place of a lock.
        self._stock = self._cupy.zeros((_PLACES, len(Count)), np.uint64), itertools.count()

    def take(self) -> Tally:
        slab, taken = self._stock
        if (index := next(taken)) < _PLACES:
            return Tally(slab, index, self.stream)
        if self.stream is None:
            # CuPy's pool can usually serve so little without asking the device for memory.
            return Tally(self._cupy.empty((1, len(Count)), np.uint64), 0, None)
        self._renew()
        return self.take()
