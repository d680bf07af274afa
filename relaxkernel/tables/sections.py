"""The named arrays that a scheme holds, and the checks on those that come from a file."""

import math
from collections.abc import Iterable, Mapping, Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from relaxkernel.schemes.cell import Section

Nodes = NDArray[np.float32]
Sections = Mapping[str, NDArray[Any]]

NAME_BYTES = 16  # at least
FINGERPRINT = Section("network", "u1", (64,))


class TableFileError(ValueError):
    """A file is not a table that this version can read."""


def require(condition: Any, otherwise: str) -> None:
    if not condition:
        raise TableFileError(f"is damaged: {otherwise}")


def empty_nodes(shape: tuple[int, ...]) -> Nodes:
    """Aligned so that no node straddles a cache line."""
    size = math.prod(shape)
    raw = np.empty(size + 16, dtype=np.float32)
    return raw[-raw.ctypes.data % 64 // 4 :][:size].reshape(shape)


def as_bytes(text: str) -> NDArray[np.uint8]:
    return np.frombuffer(text.encode(), "u1")


def as_labels(names: Sequence[str]) -> NDArray[np.uint8]:
    """A row of bytes for each name, which ends in zeros."""
    labels = [name.encode() for name in names]
    width = max(NAME_BYTES, 1 + max(map(len, labels)))
    return np.array(labels, dtype=f"S{width}").view("u1").reshape(-1, width)


class StoredSections:
    """Those of a file: each is its bytes an item, its three lengths, and its bytes."""

    def __init__(self, found: Mapping[str, tuple[int, Sequence[int], memoryview]]) -> None:
        self._found = found

    def __contains__(self, section: Section) -> bool:
        return section.name in self._found

    def take(self, section: Section) -> Any:
        name, dtype, shape = section
        require(section in self, f"it has no section {name!r}")
        itemsize, lengths, content = self._found[name]
        require(itemsize == np.dtype(dtype).itemsize, f"its section {name!r} does not fit")
        for length, allowed in zip(lengths, (*shape, 1, 1), strict=False):
            fits = length in allowed if isinstance(allowed, range) else length == allowed
            require(fits, f"its section {name!r} has the shape {tuple(lengths)}")
        values = np.frombuffer(content, f"<{dtype}").reshape(lengths[: len(shape)])
        require(np.isfinite(values).all(), f"its section {name!r} is not finite")
        copy = empty_nodes(values.shape) if dtype == "f4" else np.empty(values.shape, dtype)
        copy[...] = values
        return copy

    def take_all(self, sections: Iterable[Section]) -> dict[str, Any]:
        return {section.name: self.take(section) for section in sections}

    def text(self, section: Section) -> str:
        return self.take(section).tobytes().decode(errors="replace")
