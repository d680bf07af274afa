"""Applies chemistry to a gridded file, one chunk at a time, and writes CF NetCDF."""

import itertools
import math
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any, NamedTuple

import netCDF4
import numpy as np
from tqdm import tqdm

from relaxkernel._support.files import replacing
from relaxkernel._version import __version__
from relaxkernel.chemistry import Chemistry, scheme_of
from relaxkernel.io.tracers import CF_BASES, standard_name
from relaxkernel.io.variables import RECIPE, Derived, Positive, Quantity, Variable
from relaxkernel.physics.grid import Floats

FORMAT_VERSION = 1
CHUNK_CELLS = 1 << 19

Window = tuple[slice, ...]


class Source(NamedTuple):
    path: Path
    temperature: Quantity
    pressure: Quantity
    tracers: Mapping[str, Variable]


class Summary(NamedTuple):
    cells: int
    missing: int
    clamped: int
    negative: int
    unsolved: int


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
    chemistry: Chemistry, fields: Source, output: Path, dt: float | None, integrator: str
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

    totals = np.zeros(4, dtype=int)
    with replacing(output) as scratch, netCDF4.Dataset(scratch, "w") as out:
        _copy_grid(fields, grid, out)
        targets = _define(out, chemistry, grid, dt, integrator)
        air_targets = _define_air(out, fields, grid)
        with tqdm(total=grid.size, unit=" cells", unit_scale=True, disable=None) as progress:
            for window in windows(
                grid.shape, max(1, CHUNK_CELLS * 13 // max(len(chemistry.species), 13))
            ):
                place = dict(zip(grid.dims, window, strict=True))
                air = _read_air(fields, place)
                results, counts = _evaluate(chemistry, fields, air, place, dt, integrator)
                for index, target in air_targets.items():
                    target[window or ...] = air[index]
                for target, values in zip(targets, itertools.chain(*results), strict=True):
                    target[window or ...] = values
                totals += counts
                progress.update(math.prod(part.stop - part.start for part in window))
    return Summary(grid.size, *totals.tolist())


def _read_air(fields: Source, place: Mapping[Any, slice]) -> tuple[Floats, Floats]:
    shape = tuple(part.stop - part.start for part in place.values())
    T = Positive(fields.temperature, "K").read(place)
    P = Positive(fields.pressure, "Pa").read(place)
    return np.broadcast_to(T, shape), np.broadcast_to(P, shape)


def _evaluate(
    chemistry: Chemistry,
    fields: Source,
    air: tuple[Floats, Floats],
    place: Mapping[Any, slice],
    dt: float | None,
    integrator: str,
) -> tuple[list[Floats], tuple[int, ...]]:
    T, P = air
    equilibrium = chemistry.equilibrium(T, P, check=False)
    x = equilibrium.copy()
    for name, tracer in fields.tracers.items():
        x[chemistry.species.index(name)] = tracer.read(place)
    before = x.copy() if scheme_of(chemistry).can_fail_in_a_cell else None
    report = chemistry.step(x, T, P, dt or 0.0, integrator=integrator, check=False)
    if report.unsolved:
        x[:, (x == before).all(axis=0) | np.isnan(x).any(axis=0)] = np.nan
    results = [equilibrium, chemistry.timescales(T, P, check=False)]
    if dt is not None:
        results.append(np.where(np.isnan(equilibrium), np.nan, x))
    return results, (report.skipped, report.clamped, report.negative, report.unsolved)


def _copy_grid(fields: Source, grid: Any, out: netCDF4.Dataset) -> None:
    """Copy the coordinates, a stored T and P, and whatever their attributes refer to."""
    with netCDF4.Dataset(fields.path) as source:
        source.set_auto_maskandscale(False)
        source.set_auto_chartostring(False)
        for dim, length in grid.sizes.items():
            out.createDimension(dim, length)
        air = fields.temperature, fields.pressure
        stored = [field.array for field in air if isinstance(field, Variable)]
        # The source's own axes would be wrong for a variable that was put on others.
        pending = [a.name for a in stored if source[str(a.name)].dimensions == a.dims]
        pending += grid.coords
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
            **scheme_of(chemistry).origin.names,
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

    targets = []
    for (suffix, meaning, units), name in itertools.product(kinds, chemistry.species):
        if name + suffix in out.variables:
            raise ValueError(f"the grid has a variable {name + suffix!r}, which the output needs")
        target = _create(out, name + suffix, grid)
        target.setncatts({"long_name": f"{meaning} of {name}", "units": units})
        if not suffix and (standard := standard_name(name, chemistry.basis)):
            target.standard_name = standard
        targets.append(target)
    return targets


def _define_air(out: netCDF4.Dataset, fields: Source, grid: Any) -> dict[int, Any]:
    """T (0) and P (1) in SI units, unless the copy from the input says all. With them, the output
    is an input that needs no flags."""
    targets = {}
    air = (fields.temperature, "air_temperature", "K"), (fields.pressure, "air_pressure", "Pa")
    for index, (field, standard, unit) in enumerate(air):
        if isinstance(field, Derived) or field.by_flag or field.array.name not in out.variables:
            for variable in out.variables.values():
                if (
                    RECIPE in variable.ncattrs()
                    and variable.__dict__.get("standard_name") == standard
                ):
                    variable.delncattr(RECIPE)  # of an earlier run
            name = standard
            while name in out.variables or name in out.dimensions:
                name += "_used"
            targets[index] = _create(out, name, grid)
            targets[index].setncatts(
                {"standard_name": standard, "units": unit, RECIPE: field.recipe}
            )
    return targets


def _create(out: netCDF4.Dataset, name: str, grid: Any) -> Any:
    target = out.createVariable(name, "f8", grid.dims, fill_value=np.nan)
    if auxiliary := " ".join(str(name) for name in grid.coords if name not in grid.dims):
        target.coordinates = auxiliary
    return target
