"""The source of a CUDA kernel, and its arguments as C lays them out."""

import functools
from collections.abc import Mapping
from pathlib import Path
from typing import NamedTuple

import numpy as np

from relaxkernel.backends.c import INCLUDE
from relaxkernel.backends.c.emit import Functions, kernel_text
from relaxkernel.backends.c.generate import inlined, layout_text, workspace_headers
from relaxkernel.backends.trace import Variant
from relaxkernel.schemes.cell import IN_PLACE, WITH_SOURCE
from relaxkernel.schemes.kernels import KERNELS, MAX_SECTIONS

KERNEL_NAME = "relaxkernel"
THREADS = 128

TABLE_STRUCT = np.dtype([("image", "u8"), ("sections", "u4", (MAX_SECTIONS, 4))])  # in kernel.cu


class Nest(NamedTuple):
    """The loops over a launch's cells."""

    axes: int
    strides_differ: bool  # between species
    is_huge: bool  # cells cannot be counted in 32 bits


def _sizes(variant: Variant, nest: Nest) -> tuple[int, int]:
    """The numbers of species, and of their sets of strides."""
    kernel = KERNELS[variant.kernel]
    species = max(kernel.rows, kernel.results(variant.operation), 1)
    return species, species if nest.strides_differ else 1


def arrays_struct(variant: Variant, nest: Nest) -> np.dtype:
    """``Arrays`` in kernel.cu."""
    (species, sets), axes = _sizes(variant, nest), nest.axes
    tracers = [("start", "i8", (species,)), ("stride", "i8", (sets, axes))]
    grid = [("cells", "i8"), ("shape", "i8", (axes,))]
    air = [("air_start", "i8", (3,)), ("air_stride", "i8", (3, axes))]
    return np.dtype([*grid, ("counts", "i8"), *air, ("target", tracers), ("source", tracers)])


@functools.cache
def kernel_source(variant: Variant, nest: Nest) -> str:
    """All in one text, since CuPy's cache would not notice a new version of a header."""
    T, P, real, density = (
        "double" if n == 8 else "float" for n in (*variant.sizes, variant.density)
    )
    species, sets = _sizes(variant, nest)
    reads = variant.operation in (*IN_PLACE, *WITH_SOURCE)
    definitions = {
        "OPERATION": int(variant.operation or 0),
        "READ": f"{sum(1 << s for s in variant.carried or ()) * reads}u",
        "WRITTEN": f"{sum(1 << s for s in variant.results)}u",
        "GIVEN": "source" if variant.operation in WITH_SOURCE else "target",
        "DENSITY": "&density," * bool(variant.density),
        "DENSITY_REAL": density,
        "SPECIES": species,
        "REAL": real,
        "T_REAL": T,
        "P_REAL": P,
        "INDEX": "size_t" if nest.is_huge else "unsigned",
        "AXES": nest.axes,
        "STRIDE_SETS": sets,
        "THREADS": THREADS,
    }
    functions = Functions()
    kernel = kernel_text(variant, "scheme", functions)
    parts = {"layout": layout_text(), **functions.text, "others": ""}
    parts["step"] = functions.text["stages"] + kernel
    return _joined("kernel.cu", definitions, parts)


@functools.cache
def queue_source() -> str:
    """The three kernels of device.h."""
    functions = Functions()
    parts = {**workspace_headers(functions), "layout": layout_text()}
    return _joined("queue.cu", {}, parts | functions.text)


def _joined(name: str, definitions: Mapping[str, object], parts: Mapping[str, str]) -> str:
    here = Path(__file__).parent
    given = {"prelude": inlined(here / "prelude.cuh", INCLUDE, parts), **parts}
    lines = "".join(f"#define {key} {value}\n" for key, value in definitions.items())
    return lines + inlined(here / name, INCLUDE, given)
