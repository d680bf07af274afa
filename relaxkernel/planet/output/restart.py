"""Restart files."""

import json
import zlib
from collections.abc import Mapping
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
import xarray as xr

from relaxkernel.physics.grid import Floats
from relaxkernel.planet.output import files

NAME = "restart.nc"


class Marks(NamedTuple):
    """How far a run has come."""

    step: int  # or the iteration, until a steady solve ends
    is_finished: bool
    transported: tuple[str, ...] | None  # early releases do not say
    progress: tuple[int, int] | None = None  # of a steady solve: its grid's number, its iterations


class Restart(NamedTuple):
    data: xr.Dataset  # during a steady solve, it may be on a coarser grid
    marks: Marks
    config: Mapping[str, Any]  # the settings of its run
    checksums: Mapping[str, str]  # of the files that shaped that; early releases have none

    @property
    def fields(self) -> Floats:
        return _fields_in(self.data)

    @property
    def seconds(self) -> float:
        return float(self.data["elapsed"])


def _fields_in(data: xr.Dataset) -> Floats:
    return np.array([field.transpose(*files.AXES) for field in data.values() if field.ndim == 3])


def _checksum(data: xr.Dataset) -> int:
    return zlib.crc32(_fields_in(data).astype("<f8").tobytes())


def write(path: Path, data: xr.Dataset, marks: Marks) -> None:
    marked = data.assign_attrs(
        step=marks.step,
        finished=int(marks.is_finished),
        checksum=_checksum(data),
        transported=json.dumps(marks.transported),
        progress=json.dumps(marks.progress),
    )
    files.write(marked, path)


def _marks_of(path: Path) -> tuple[bool, int] | None:
    """Whether it is finished, and its step. None if the file is no restart of ours."""
    try:
        with xr.open_dataset(path, engine="netcdf4", decode_cf=False) as data:
            return bool(data.attrs["finished"]), int(data.attrs["step"])
    except (OSError, KeyError, ValueError, TypeError):
        return None


def is_ours(path: Path) -> bool:
    return _marks_of(path) is not None


def is_finished(path: Path) -> bool:
    found = _marks_of(path)
    return found is not None and found[0]


def is_unfinished(path: Path) -> bool:
    found = _marks_of(path)
    return found is not None and not found[0] and found[1] > 0


def read(path: Path, version_key: str) -> Restart:
    try:
        data = xr.load_dataset(path, engine="netcdf4", decode_cf=False)
        about = data.attrs
        if about[version_key] > files.FORMAT_VERSION:
            raise ValueError("it has a newer format: upgrade relaxkernel")
        if _checksum(data) != about["checksum"] or "elapsed" not in data:
            raise ValueError("it is damaged")
        transported = json.loads(about.get("transported", "null"))
        progress = json.loads(about.get("progress", "null"))
        marks = Marks(
            int(about["step"]),
            bool(about["finished"]),
            transported and tuple(transported),
            progress and tuple(map(int, progress)),
        )
        config = dict(json.loads(about["config"]))
        return Restart(data, marks, config, json.loads(about.get("checksums", "{}")))
    except (OSError, RuntimeError, KeyError, ValueError, TypeError) as error:
        reason = f"it lacks {error}" if isinstance(error, KeyError) else error
        raise ValueError(f"cannot resume from {path}: {reason}") from None
