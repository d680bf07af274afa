"""Restart files, and whether one belongs to the run that would go on from it."""

import dataclasses
import json
import zlib
from collections.abc import Mapping
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
import xarray as xr

from relaxkernel.physics.grid import Floats
from relaxkernel.planet.grid import Planet
from relaxkernel.planet.output import files
from relaxkernel.planet.settings import ABOUT_FLUX, Settings
from relaxkernel.planet.steady_kinetics import Progress

NAME = "restart.nc"
_FILES = {"winds", "network", "star", "table", *ABOUT_FLUX}  # these count by their content
_CHANGED = {
    "winds": "its winds or temperatures were others",
    "network": "its network had other reactions or data",
    "cross sections": "its cross sections were others",
    "starlight": "its star gave other light",
    "chemistry": "its scheme, gas or tracers were others",
}


class Restart(NamedTuple):
    fields: Floats
    seconds: float
    transported: tuple[str, ...] | None  # if it says which species moved
    progress: Progress | None  # of a steady solve, whose fields may be on a coarser grid


def _checksum(fields: Floats) -> int:
    return zlib.crc32(fields.astype("<f8").tobytes())


def write(path: Path, data: xr.Dataset, state: Restart, step: int, finished: bool) -> None:
    marks = {"step": step, "finished": int(finished), "checksum": _checksum(state.fields)}
    notes = {"transported": json.dumps(state.transported), "progress": json.dumps(state.progress)}
    files.write(data.assign_attrs(marks | notes), path)


def is_unfinished(path: Path) -> bool:
    try:
        with xr.open_dataset(path, engine="netcdf4", decode_cf=False) as data:
            return bool(data.attrs["step"]) and not data.attrs["finished"]
    except (OSError, KeyError):
        return False


def read(
    path: Path, version_key: str, settings: Settings, planet: Planet, sums: Mapping
) -> Restart:
    """``sums`` are the checksums of what shapes the present run."""
    try:
        data = xr.load_dataset(path, engine="netcdf4", decode_cf=False)
        if data.attrs[version_key] > files.FORMAT_VERSION:
            raise ValueError("it has a newer format: upgrade relaxkernel")
        # A key that an earlier release lacked had its default.
        old = dataclasses.asdict(type(settings)()) | json.loads(data.attrs["config"])
        old_sums = json.loads(data.attrs.get("checksums", "{}"))
        seconds = float(data["elapsed"])
        fields = np.array([v.transpose(*files.AXES) for v in data.values() if v.ndim == 3])
        if _checksum(fields) != data.attrs["checksum"]:
            raise ValueError("it is damaged")
        moved, counts = (json.loads(data.attrs.get(k, "null")) for k in ("transported", "progress"))
        moved, progress = moved and tuple(moved), counts and Progress(*map(int, counts))
    except (OSError, RuntimeError, KeyError, ValueError, TypeError) as error:
        reason = f"it lacks {error}" if isinstance(error, KeyError) else error
        raise ValueError(f"cannot resume from {path}: {reason}") from None

    free = settings.may_change | (_FILES if old_sums else {"winds"})
    changes = [
        f"{key} was {old[key]} and is now {value}"
        for key, value in dataclasses.asdict(settings).items()
        if key not in free and old[key] != value
    ]
    changes = changes or [
        _CHANGED[k] for k in _CHANGED if old_sums and old_sums.get(k) != sums.get(k)
    ]
    if not (changes or old_sums or _has_same_winds(data.attrs, settings, planet)):
        changes = [_CHANGED["winds"]]
    if changes:
        raise ValueError(f"{path} is from another grid or set-up: {'; '.join(changes)}")
    if fields.shape[1:] != planet.grid.shape and not (progress and settings.steady):
        raise ValueError(
            f"{path} holds a steady solve that is still on a coarser grid: finish that first"
        )
    return Restart(fields, seconds, moved, progress)


def _has_same_winds(attributes: Mapping[Any, Any], settings: Settings, planet: Planet) -> bool:
    """Earlier releases kept one checksum, of the temperatures and of the mean wind speed."""
    values = np.concatenate([planet.T.ravel(), list(planet.figures.values())[:1]])
    expected = zlib.crc32(values.astype("<f4").tobytes()) if settings.winds else 0
    return attributes.get("winds_checksum", 0) == expected
