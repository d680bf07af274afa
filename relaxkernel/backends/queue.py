"""What a back end is asked to do with a kernel of ``schemes.workspace``."""

import math
from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from relaxkernel.backends.layout import Strides, simplify
from relaxkernel.backends.trace import Variant

LISTED = 100  # cells that failed are listed up to this many
# A plan has a line for each strip. These are its columns, and then its stride along each axis.
# Two last lines have the strides of a cell's flat index, and the axes' lengths.
ADDRESS, ITEMSIZE, ROW, COUNT, STEP, IS_RESULT, AXES = range(7)


class Strip(NamedTuple):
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
    shape: tuple[int, ...]
    strips: Sequence[Strip]
    dt: float = 0.0

    def plan(self) -> NDArray[np.int64]:
        flat = tuple(math.prod(self.shape[axis + 1 :]) for axis in range(len(self.shape)))
        operands = [*(strip.strides for strip in self.strips), flat]
        lengths, strides = simplify(self.shape, operands, len(self.strips) - 1)
        heads = [[_address(s.array) + s.offset, s.array.itemsize, *s[3:]] for s in self.strips]
        lines = zip([*heads, [0] * AXES, [0] * AXES], [*strides, lengths], strict=True)
        return np.array([[*head, *rest] for head, rest in lines], np.int64)


def _address(array: Any) -> int:
    return array.ctypes.data if isinstance(array, np.ndarray) else array.data.ptr


def variant_of(kernel: str) -> Variant:
    return Variant(kernel, None, None, (8, 8, 8), None)
