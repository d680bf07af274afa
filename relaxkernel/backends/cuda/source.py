"""The source of a CUDA kernel, and its arguments as C lays them out."""

import functools
import math
import re
from pathlib import Path
from typing import NamedTuple

import numpy as np

from relaxkernel.backends.layout import OPERATIONS
from relaxkernel.physics.coupled import EXCHANGE_TIME
from relaxkernel.tables.model import MAX_SPECIES, METHODS, SCHEME_SPECIES, SCHEMES, SQUARINGS

INCLUDE = Path(__file__).parents[2] / "include"
KERNEL_NAME = "relaxkernel"
THREADS = 128
SCAN = "scan"

SECTIONS = (
    "nodes",
    "gas",
    "balance",
    "thermo",
    "rates",
    "guess",
    "names",
    "powers",
    "constants",
    "constants32",
)
TABLE_STRUCT = np.dtype(  # rk_table
    [
        ("image", "u8"),
        ("allocation", "u8"),
        ("bytes", "u4"),
        ("species", "i4"),
        ("setup", "i4", 3),
        ("slot", "i4", MAX_SPECIES),
        ("sections", "u4", len(SECTIONS)),
        ("nodes_shape", "i4", 2),
        ("gases", "i4"),
        ("guess_shape", "i4", 2),
        ("powers_shape", "i4", 3),
    ],
    align=True,
)


def get_include() -> str:
    """The folder with ``relaxkernel.h``, the Fortran module and the CMake package."""
    return str(INCLUDE)


class Variant(NamedTuple):
    operation: str
    scheme: str
    method: str
    carried: frozenset[int]
    itemsizes: tuple[int, int, int]  # of T, P and the tracers
    axes: int
    strides_differ: bool  # between species
    is_huge: bool  # cells cannot be counted in 32 bits
    is_endless: bool = False  # a coupled step to equilibrium

    @property
    def species(self) -> int:
        return len(SCHEME_SPECIES[self.scheme])

    @property
    def stride_sets(self) -> int:
        return self.species if self.strides_differ else 1


def arrays_struct(variant: Variant) -> np.dtype:
    """``Arrays`` in kernel.cu."""
    axes = variant.axes
    tracers = [("start", "i8", (variant.species,)), ("stride", "i8", (variant.stride_sets, axes))]
    grid = [("cells", "i8"), ("shape", "i8", (axes,))]
    air = [("air_start", "i8", (2,)), ("air_stride", "i8", (2, axes))]
    return np.dtype([*grid, *air, ("target", tracers), ("source", tracers)])


def interval(dt: float, itemsize: int) -> np.ndarray:
    """What ``rki_interval_of`` gives, worked out once for all cells."""
    seconds = min(dt, 1e30 if itemsize == 4 else 1e200)
    inverse_root = dt ** -(0.5**SQUARINGS) if dt else 0
    log2 = min(math.log2(dt), 2000) if dt else -2000
    values = seconds, inverse_root, log2, math.exp(-dt / EXCHANGE_TIME)
    return np.array([values], ",".join([f"f{itemsize}"] * len(values)))


@functools.cache
def _inlined(path: Path) -> str:
    # CuPy keys its cache on the source text, and would not notice a new version of a header.
    def expand(match: re.Match[str]) -> str:
        return _inlined(path.parent / match[1])

    return re.sub(r'^#include "(.+)"$', expand, path.read_text(), flags=re.MULTILINE)


def kernel_source(variant: Variant) -> str:
    T, P, real = ("float" if size == 4 else "double" for size in variant.itemsizes)
    definitions = {
        "OPERATION": "SCAN" if variant.operation == SCAN else OPERATIONS.index(variant.operation),
        "SCHEME": SCHEMES.index(variant.scheme),
        "METHOD": METHODS.index(variant.method),
        "CARRIED": f"{sum(1 << species for species in variant.carried)}u",
        "ENDLESS": str(variant.is_endless).lower(),
        "SPECIES": variant.species,
        "REAL": real,
        "SUFFIXED(name)": f"name##_f{8 * variant.itemsizes[2]}",
        "T_REAL": T,
        "P_REAL": P,
        "INDEX": "size_t" if variant.is_huge else "unsigned",
        "AXES": variant.axes,
        "STRIDE_SETS": variant.stride_sets,
        "THREADS": THREADS,
    }
    lines = "".join(f"#define {name} {value}\n" for name, value in definitions.items())
    return (
        _inlined(INCLUDE / "relaxkernel.h") + lines + _inlined(Path(__file__).parent / "kernel.cu")
    )
