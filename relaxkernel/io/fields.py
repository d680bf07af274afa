"""Applies chemistry to a gridded file, one chunk at a time, and writes CF NetCDF."""

import itertools
import math
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any, NamedTuple

import netCDF4
import numpy as np
from tqdm import tqdm

from relaxkernel._files import replacing
from relaxkernel._version import __version__
from relaxkernel.chemistry import Chemistry
from relaxkernel.io.variables import CF_BASES, CF_SPECIES, Variable
from relaxkernel.physics.grid import Floats

FORMAT_VERSION = 1
CHUNK_CELLS = 1 << 19

Window = tuple[slice, ...]


class Fields(NamedTuple):
    path: Path
    temperature: Variable
    pressure: Variable
    tracers: Mapping[str, Variable]


class Summary(NamedTuple):
    cells: int
    missing: int
    clamped: int
    negative: int


def windows(shape: Sequence[int], cells: int) -> Iterator[Window]:
    """Blocks of at most ``cells`` that cover ``shape``, each contiguous in C order."""
    steps = []
    for length in reversed(shape):
        steps.append(max(1, min(length, cells)))
        cells //= max(length, 1)
    axes = [
        [slice(start, min(start + step, length)) for start in range(0, length, step)]
        for length, step in zip(shape, reversed(steps), strict=True)
    ]
    return itertools.product(*axes)


def apply_chemistry(
    chemistry: Chemistry, fields: Fields, output: Path, dt: float | None, integrator: str
) -> Summary:
    """Write equilibrium and timescales and, given ``dt``, the tracers after one step."""
    if output.exists() and output.samefile(fields.path):
        raise ValueError(f"--output is the input file, {output}: choose another name")
    inputs = [fields.temperature, fields.pressure, *fields.tracers.values()]
    grid = max((variable.array for variable in inputs), key=lambda array: array.ndim)
    for variable in inputs:
        if not set(variable.array.dims) <= set(grid.dims):
            raise ValueError(
                f"{variable.array.name!r} {variable.array.dims} is not on the grid of "
                f"{grid.name!r} {grid.dims}"
            )

    totals = np.zeros(3, dtype=int)
    with replacing(output) as scratch, netCDF4.Dataset(scratch, "w") as out:
        _copy_grid(fields, grid, out)
        targets = _define(out, chemistry, grid, dt, integrator)
        with tqdm(total=grid.size, unit=" cells", unit_scale=True, disable=None) as progress:
            for window in windows(grid.shape, CHUNK_CELLS):
                place = dict(zip(grid.dims, window, strict=True))
                results, counts = _evaluate(chemistry, fields, place, dt, integrator)
                for target, values in zip(targets, itertools.chain(*results), strict=True):
                    target[window or ...] = values
                totals += counts
                progress.update(math.prod(part.stop - part.start for part in window))
    return Summary(grid.size, *totals.tolist())


def _positive(variable: Variable, place: Mapping[Any, slice], unit: str) -> Floats:
    values = variable.read(place)
    bad = (values <= 0) | np.isinf(values)
    if bad.any():
        index = np.unravel_index(bad.argmax(), bad.shape)
        where = {dim: part.start + i for (dim, part), i in zip(place.items(), index, strict=True)}
        at = ", ".join(f"{dim}={where[dim]}" for dim in variable.array.dims)
        raise ValueError(
            f"{variable.array.name}[{at}] is {values[index]:g} {unit}; expected a positive, finite "
            "value. If it stands for a missing one, declare it as the variable's _FillValue"
        )
    return values


def _evaluate(
    chemistry: Chemistry,
    fields: Fields,
    place: Mapping[Any, slice],
    dt: float | None,
    integrator: str,
) -> tuple[list[Floats], tuple[int, int, int]]:
    shape = tuple(part.stop - part.start for part in place.values())
    T = np.broadcast_to(_positive(fields.temperature, place, "K"), shape)
    P = _positive(fields.pressure, place, "Pa")
    equilibrium = chemistry.equilibrium(T, P, check=False)
    x = equilibrium.copy()
    for name, tracer in fields.tracers.items():
        x[chemistry.species.index(name)] = tracer.read(place)
    report = chemistry.step(x, T, P, dt or 0.0, integrator=integrator, check=False)
    results = [equilibrium, chemistry.timescales(T, P, check=False)]
    if dt is not None:
        results.append(np.where(np.isnan(equilibrium), np.nan, x))
    return results, (report.skipped, report.clamped, report.negative)


def _copy_grid(fields: Fields, grid: Any, out: netCDF4.Dataset) -> None:
    """Copy T, P, the coordinates and whatever their attributes refer to, as they are stored."""
    with netCDF4.Dataset(fields.path) as source:
        source.set_auto_maskandscale(False)
        source.set_auto_chartostring(False)
        for dim, length in grid.sizes.items():
            out.createDimension(dim, length)
        pending = [fields.temperature.array.name, fields.pressure.array.name, *grid.coords]
        for name in pending:
            if name in out.variables or name not in source.variables:
                continue
            old = source[name]
            attributes = {key: old.getncattr(key) for key in old.ncattrs()}
            for key in ("bounds", "coordinates", "grid_mapping", "formula_terms", "climatology"):
                pending += str(attributes.get(key, "")).split()
            for dim in set(old.dimensions) - set(out.dimensions):
                out.createDimension(dim, len(source.dimensions[dim]))
            kind = old.dtype if old.dtype is str else old.dtype.newbyteorder("=")
            fill = attributes.pop("_FillValue", None)
            new = out.createVariable(name, kind, old.dimensions, fill_value=fill)
            new.setncatts(attributes)
            new.set_auto_maskandscale(False)
            new.set_auto_chartostring(False)
            for window in windows(old.shape, CHUNK_CELLS):
                new[window or ...] = old[window or ...]


def _define(
    out: netCDF4.Dataset, chemistry: Chemistry, grid: Any, dt: float | None, integrator: str
) -> list[Any]:
    out.setncatts(
        {
            "Conventions": "CF-1.8",
            "title": "Chemical equilibrium and relaxation timescales",
            "source": f"relaxkernel {__version__}",
            "references": "Tsai et al. 2018, ApJ 862, 31, and the documentation of relaxkernel",
            "relaxkernel_format_version": np.int32(FORMAT_VERSION),
            "scheme": chemistry.scheme,
            "method": chemistry.method,
            "basis": chemistry.basis,
            **{f"{element}_per_H": n for element, n in chemistry.abundances.items()},
            **({} if dt is None else {"dt_s": dt, "integrator": integrator}),
        }
    )
    fraction = f"{CF_BASES[chemistry.basis]} fraction"
    unit = "mol mol-1" if chemistry.basis == "volume" else "kg kg-1"
    kinds = [("_eq", f"equilibrium {fraction}", unit), ("_timescale", "chemical timescale", "s")]
    if dt is not None:
        kinds.append(("", fraction, unit))
    auxiliary = " ".join(str(name) for name in grid.coords if name not in grid.dims)

    targets = []
    for (suffix, meaning, units), name in itertools.product(kinds, chemistry.species):
        if name + suffix in out.variables:
            raise ValueError(f"the grid has a variable {name + suffix!r}, which the output needs")
        target = out.createVariable(name + suffix, "f8", grid.dims, fill_value=np.nan)
        target.setncatts({"long_name": f"{meaning} of {name}", "units": units})
        if not suffix and name in CF_SPECIES:
            target.standard_name = f"{fraction} of {CF_SPECIES[name]} in air".replace(" ", "_")
        if auxiliary:
            target.coordinates = auxiliary
        targets.append(target)
    return targets
