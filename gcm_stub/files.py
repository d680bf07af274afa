"""CF NetCDF output and restart files, each written whole or not at all."""

import contextlib
import dataclasses
import json
import os
import zlib
from collections.abc import Iterator, Sequence
from pathlib import Path

import numpy as np
import xarray as xr

import relaxkernel as rk
from gcm_stub.config import Config
from gcm_stub.planet import Floats, World

FORMAT_VERSION = 1
# Between a run and its continuation.
_MAY_CHANGE = {"days", "restart_days", "planet", "steady", "tolerance", "iterations"}
_MAY_CHANGE |= {"winds", "hints"}  # what they lead to is compared instead
_AXES = "lat", "pressure", "lon"


@contextlib.contextmanager
def replacing(path: Path) -> Iterator[Path]:
    scratch = path.with_name(f".part.{path.name}")
    try:
        yield scratch
        with scratch.open("rb+") as written:
            os.fsync(written.fileno())
        scratch.replace(path)
    finally:
        scratch.unlink(missing_ok=True)


def described(axes: object, values: object, standard_name: str, units: str, **more: str) -> tuple:
    return axes, values, {"standard_name": standard_name, "units": units, **more}


def with_winds(data: xr.Dataset, world: World) -> xr.Dataset:
    u, v, omega = world.grid.velocities(world.fluxes)
    return data.assign(
        u=described(_AXES, u, "eastward_wind", "m s-1"),
        v=described(_AXES, v, "northward_wind", "m s-1"),
        omega=described(_AXES, omega, "lagrangian_tendency_of_air_pressure", "Pa s-1"),
    ).transpose(*data["T"].dims)


def _fingerprint(config: Config, world: World) -> int:
    """Of what was read from a file. In float32, so that another machine's rounding agrees."""
    values = np.concatenate([world.T.ravel(), list(world.figures.values())[:1]])
    return zlib.crc32(values.astype("<f4").tobytes()) if config.winds else 0


def dataset(
    config: Config, world: World, species: Sequence[str], fields: Floats, seconds: float
) -> xr.Dataset:
    grid = world.grid
    data = xr.Dataset(
        {"T": described(_AXES, fields[0], "air_temperature", "K")},
        coords={
            "lat": described(
                "lat", np.degrees(grid.lat.ravel()).round(10), "latitude", "degrees_north"
            ),
            "lon": described("lon", np.degrees(grid.lon).round(10), "longitude", "degrees_east"),
            "pressure": described(
                "pressure", grid.p.ravel(), "air_pressure", "Pa", positive="down"
            ),
            "elapsed": described((), seconds, "forecast_period", "s"),
        },
        attrs={
            "Conventions": "CF-1.8",
            "source": f"gcm_stub, relaxkernel {rk.__version__}",
            "comment": f"Noon is at longitude {config.substellar:g}.",
            "winds_checksum": _fingerprint(config, world),
            "gcm_stub_format_version": FORMAT_VERSION,
            "config": json.dumps(dataclasses.asdict(config)),
        },
    )
    for name, values in zip(species, fields[1:], strict=True):
        data[name] = _AXES, values, {"long_name": f"mass fraction of {name}", "units": "kg kg-1"}
    return data.transpose("pressure", "lat", "lon")


def write(data: xr.Dataset, path: Path) -> None:
    with replacing(path) as scratch:
        data.to_netcdf(scratch, encoding={name: {"_FillValue": None} for name in data.variables})


def _checksum(fields: Floats) -> int:
    return zlib.crc32(fields.astype("<f8").tobytes())


def write_restart(path: Path, data: xr.Dataset, fields: Floats, step: int, finished: bool) -> None:
    write(data.assign_attrs(step=step, finished=int(finished), checksum=_checksum(fields)), path)


def is_unfinished(path: Path) -> bool:
    try:
        with xr.open_dataset(path, engine="netcdf4", decode_cf=False) as data:
            return bool(data.attrs["step"]) and not data.attrs["finished"]
    except (OSError, KeyError):
        return False


def read_restart(path: Path, config: Config, world: World) -> tuple[Floats, float]:
    """The fields and the seconds that have passed, if the file belongs to this run."""
    try:
        data = xr.load_dataset(path, engine="netcdf4", decode_cf=False)
        if data.attrs["gcm_stub_format_version"] > FORMAT_VERSION:
            raise ValueError("it has a newer format: upgrade relaxkernel")
        # A key that an earlier release lacked had its default.
        old = dataclasses.asdict(Config()) | json.loads(data.attrs["config"])
        seconds = float(data["elapsed"])
        fields = np.array([v.transpose(*_AXES) for v in data.values() if v.ndim == 3])
        if _checksum(fields) != data.attrs["checksum"]:
            raise ValueError("it is damaged")
    except (OSError, RuntimeError, KeyError, ValueError) as error:
        reason = f"it lacks {error}" if isinstance(error, KeyError) else error
        raise ValueError(f"cannot resume from {path}: {reason}") from None
    changes = [
        f"{key} was {old.get(key)} and is now {value}"
        for key, value in dataclasses.asdict(config).items()
        if key not in _MAY_CHANGE and old.get(key) != value
    ]
    if not changes and data.attrs.get("winds_checksum", 0) != _fingerprint(config, world):
        changes.append("its winds or temperatures were others")
    if changes:
        raise ValueError(f"{path} is from another grid or set-up: {'; '.join(changes)}")
    return fields, seconds
