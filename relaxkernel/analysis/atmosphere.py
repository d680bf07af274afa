"""The gas that a transit looks through, from a result or from its folder."""

import json
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
import xarray as xr

from relaxkernel._support.files import PathLike
from relaxkernel.io.variables import open_netcdf
from relaxkernel.planet.grid import Grid
from relaxkernel.planet.output import files, spectra
from relaxkernel.planet.output.spectra import MixingRatios
from relaxkernel.planet.result import Result

_NOT_PROVENANCE = "Conventions", "comment", "config", "checksums", "source"


class Atmosphere(NamedTuple):
    grid: Grid
    gas: MixingRatios
    balanced: MixingRatios | None  # the same gas in equilibrium; early releases did not write it
    provenance: dict[str, Any]


def atmosphere_of(run: Result | PathLike) -> Atmosphere:
    if isinstance(run, Result):
        return Atmosphere(run.planet.grid, *run._for_spectra(), run._labels().provenance)
    folder = Path(run)
    if not (folder / spectra.NAME).is_file():
        raise FileNotFoundError(f"{folder} holds no {spectra.NAME}: give the folder of a run")
    grid, gas, attributes = _read(folder / spectra.NAME)
    balanced = None
    if (folder / spectra.EQUILIBRIUM).is_file():
        its_grid, balanced, _ = _read(folder / spectra.EQUILIBRIUM)
        balanced = balanced if its_grid.shape == grid.shape else None
    about = {
        key: value
        for key, value in attributes.items()
        if key not in _NOT_PROVENANCE and not key.endswith("format_version")
    }
    return Atmosphere(grid, gas, balanced, about)


def _read(path: Path) -> tuple[Grid, MixingRatios, dict[str, Any]]:
    with open_netcdf(path) as data:
        try:
            return *_gas_in(data), dict(data.attrs)
        except (KeyError, ValueError) as error:
            reason = f"it lacks {error}" if isinstance(error, KeyError) else error
            raise ValueError(f"{path} is not as a run writes it: {reason}") from None


def _gas_in(data: xr.Dataset) -> tuple[Grid, MixingRatios]:
    versions = [value for key, value in data.attrs.items() if key.endswith("format_version")]
    if max(versions, default=0) > files.FORMAT_VERSION:
        raise ValueError("it has a newer format: upgrade relaxkernel")
    settings = json.loads(data.attrs.get("config", "{}"))  # where early releases kept these two
    radius = data.attrs.get("radius_m") or settings["radius"]
    gravity = data.attrs.get("gravity_m_s2") or settings["gravity"]

    data = data.sortby(["lat", "lon"]).sortby("pressure", ascending=False).transpose(*files.AXES)
    fields = {str(name): field.values.astype(float) for name, field in data.items()}
    gas = MixingRatios(fields.pop("temperature"), fields.pop("mu"), fields)
    for name, values in (("temperature", gas.temperature), ("mu", gas.mu), *fields.items()):
        least = values.min() if name in fields else values.min() - np.finfo(float).tiny
        if values.ndim != 3 or not (least >= 0 and values.max() < np.inf):
            raise ValueError(f"its {name} must be on all three axes, finite and not negative")
    return Grid(files.axes_in(data), float(radius), float(gravity)), gas
