"""Checks the arguments of Chemistry's methods, and describes their arrays to a back end."""

import functools
import math
from collections.abc import Mapping, Sequence
from numbers import Real
from typing import Any

import numpy as np

from relaxkernel._calls.arrays import FLOAT32, FLOAT64, strides_of
from relaxkernel._calls.quantities import in_unit
from relaxkernel.backends.layout import Layout, Strides, address, stacked

Shape = tuple[int, ...]
Names = tuple[str, ...]

SKIP_ADVICE = ". Pass check=False to skip such cells"
AIR = {"T": "K", "P": "Pa", "density": "kg/m**3"}
NO_JAX = "the kinetics scheme and Starlight do not run in JAX: give them NumPy or CuPy arrays"


def choice(name: str, value: object, options: Sequence[str]) -> str:
    if not isinstance(value, str) or value not in options:
        raise ValueError(f"{name} must be {' or '.join(map(repr, options))}, got {value!r}")
    return value


def check_density(basis: str) -> None:
    if basis != "mass":
        raise ValueError("with a density, x holds it times mass fractions: use basis='mass'")


def seconds(dt: Any) -> float:
    if type(dt) is not float:
        dt, mask = in_unit("dt", dt, "s")
        if getattr(dt, "ndim", None) == 0 and mask is None:
            dt = np.asarray(dt)[()]
        if isinstance(dt, bool | np.timedelta64) or not isinstance(dt, Real):
            raise TypeError(f"dt must be one number, in seconds; got {type(dt).__name__}")
        dt = float(dt)
    if not 0 <= dt < math.inf:
        raise ValueError(f"dt must be finite and not negative, got {dt!r}")
    return dt


def invalid_cell_error(air: Sequence[Any], advice: str = SKIP_ADVICE) -> ValueError:
    for (name, unit), given in zip(AIR.items(), air, strict=False):
        array = given if isinstance(given, np.ndarray) else given.get()
        bad = ~((array > 0) & (array < np.inf))
        if bad.any():
            index = tuple(map(int, np.unravel_index(int(bad.argmax()), array.shape)))
            place = f"{name}[{', '.join(map(str, index))}]" if index else name
            return ValueError(
                f"{place} is {float(array[index])}; {name} must be positive and finite "
                f"({unit.replace('**', '')}){advice}"
            )
    return ValueError("T or P changed during the call")


def cell_shape(T: Any, P: Any) -> tuple[int, ...]:
    try:
        return np.broadcast_shapes(T.shape, P.shape)
    except ValueError:
        raise ValueError(
            f"T has shape {T.shape} and P has shape {P.shape}; expected shapes that broadcast. "
            "A pressure profile along the first of three axes is P[:, None, None]"
        ) from None


def broadcasts(shape: Shape, cells: Shape) -> bool:
    pairs = zip(reversed(shape), reversed(cells), strict=False)
    return len(shape) <= len(cells) and all(length in (1, wanted) for length, wanted in pairs)


def check_cells(air: Sequence[Any], cells: Shape) -> None:
    for index, field in enumerate(air):
        if (shape := field.shape) != cells and not broadcasts(shape, cells):
            name = list(AIR)[index]
            raise ValueError(
                f"{name} has shape {shape}; expected the shape of one tracer in x, {cells}, "
                "or one that broadcasts to it"
            )


def _check_tracer(name: str, shape: Shape, strides: Strides, dtype: Any, written: bool) -> None:
    if dtype not in (FLOAT64, FLOAT32):
        order = "" if dtype.isnative else " in this machine's byte order"
        raise TypeError(f"{name} has dtype {dtype}; expected float32 or float64{order}")
    repeats = any(n > 1 and stride == 0 for n, stride in zip(shape, strides, strict=True))
    if written and repeats and 0 not in shape:
        raise ValueError(f"{name} is a broadcast view; expected memory for each of its cells")


def check_species_axis(species_axis: int, ndim: int) -> None:
    if species_axis not in (0, -1, ndim - 1):
        raise ValueError(f"species_axis must be 0 or -1, got {species_axis!r}")


@functools.lru_cache(maxsize=256)
def stacked_layout(
    shape: Shape, strides: Strides, dtype: Any, species: Names, species_axis: int, written: bool
) -> Layout:
    _check_tracer("x", shape, strides, dtype, written)
    count = len(species)
    check_species_axis(species_axis, len(shape))
    if not shape or shape[species_axis] != count:
        hint = "; for species last, pass species_axis=-1" if shape[-1:] == (count,) else ""
        raise ValueError(
            f"x has shape {shape}; expected {count} species ({', '.join(species)}) "
            f"along axis {species_axis}{hint}"
        )
    return stacked(shape, strides, dtype.itemsize, species_axis)


def check_names(x: Mapping[str, Any], species: Sequence[str]) -> None:
    for name in x:
        if name not in species:
            raise ValueError(f"x holds the unknown species {name!r}; expected {', '.join(species)}")
    if len(x) < len(species):
        raise ValueError(
            f"x lacks {', '.join(name for name in species if name not in x)}; expected "
            f"{', '.join(species)}. To carry fewer, use Chemistry(species=[...])"
        )


@functools.lru_cache(maxsize=256)
def _separate_layout(species: Names, written: bool, *arrays: tuple[Shape, Strides, Any]) -> Layout:
    cells, _, kind = arrays[0]
    for name, (shape, strides, dtype) in zip(species, arrays, strict=True):
        _check_tracer(f"x[{name!r}]", shape, strides, dtype, written)
        if shape != cells or dtype != kind:
            raise ValueError(
                f"x[{name!r}] is {dtype} of shape {shape}; expected "
                f"{kind} of shape {cells}, like x[{species[0]!r}]"
            )
    places = tuple((index, 0) for index in range(len(arrays)))
    return Layout(places, tuple(array[1] for array in arrays), cells, kind.itemsize, False)


def separate_layout(arrays: Sequence[Any], species: Names, written: bool) -> Layout:
    layout = _separate_layout(
        species, written, *[(a.shape, strides_of(a), a.dtype) for a in arrays]
    )
    starts = list(map(address, arrays)) if written and arrays[0].size else []
    if len(set(starts)) < len(starts):
        shared = [s for s, at in zip(species, starts, strict=True) if starts.count(at) > 1]
        raise ValueError(f"x holds one array for {', '.join(shared)}; expected one for each")
    return layout
