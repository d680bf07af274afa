"""An earlier result as the start of a solve. Its grid, its gas and its scheme may be others."""

import math
import os
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import NamedTuple

import numpy as np
import xarray as xr

from relaxkernel._support.files import PathLike
from relaxkernel.io.interpolation import linear_weights
from relaxkernel.io.variables import open_netcdf
from relaxkernel.physics.grid import Floats
from relaxkernel.planet.grid import LONGITUDE, Axis, Grid
from relaxkernel.planet.output import files
from relaxkernel.planet.output.folder import OutputFolder
from relaxkernel.planet.result import Result, SteadyState

_TINY = 1e-100
_PERIODS = None, None, 2 * np.pi  # of a grid's axes


def _latest_in(folder: Path) -> Path:
    """A solve that gave up wrote only its restart."""
    paths = folder / files.OUTPUT, *OutputFolder(folder).restarts
    there = [path for path in paths if path.exists()]
    return max(there, key=lambda path: path.stat().st_mtime, default=folder / files.OUTPUT)


class FirstGuess(NamedTuple):
    fractions: Mapping[str, Floats]  # by mass, of each species
    axes: Sequence[Axis]  # of their grid
    linked: tuple[str, ...] = ()  # the species that its own solve had linked
    is_resumed: bool = False  # it is on its way to the same state, so coarser grids cannot help

    @classmethod
    def of(cls, earlier: "FirstGuess | Result | xr.Dataset | PathLike") -> "FirstGuess":
        if isinstance(earlier, FirstGuess):
            return earlier
        if isinstance(earlier, Result):
            fractions = dict(zip(earlier.chemistry.species, earlier.x, strict=True))
            is_resumed = isinstance(earlier, SteadyState) and not earlier.converged
            return cls(fractions, earlier.planet.grid.axes, earlier._linked, is_resumed)
        if isinstance(earlier, str | os.PathLike):
            path = _latest_in(Path(earlier)) if Path(earlier).is_dir() else Path(earlier)
            with open_netcdf(path) as data:
                return cls._in(data, path)
        if isinstance(earlier, xr.Dataset):
            return cls._in(earlier, "start")
        kind = type(earlier).__name__
        raise TypeError(f"start must be an earlier result, its dataset or its folder; got {kind}")

    @classmethod
    def _in(cls, data: xr.Dataset, whose: object) -> "FirstGuess":
        linked = str(data.attrs.get(files.LINKED, "")).split()
        return cls(files.mass_fractions_in(data, whose), files.axes_in(data), tuple(linked))

    @property
    def cells(self) -> int:
        return math.prod(len(axis.centres) for axis in self.axes)

    def refines(self, grid: Grid) -> bool:
        """Whether it has more cells, between the same ends."""
        pairs = zip(self.axes[:LONGITUDE], grid.axes, strict=False)
        has_its_ends = all(np.allclose(a.edges[[0, -1]], b.edges[[0, -1]]) for a, b in pairs)
        return has_its_ends and self.cells > math.prod(grid.shape)

    def on_grid(self, grid: Grid, species: Sequence[str], otherwise: Floats) -> Floats:
        """Its mass fractions, or ``otherwise`` for the species that it lacks.

        They are linear in the logarithm, since they differ by decades from one cell to the next.
        """
        is_known = np.isin(species, list(self.fractions))
        if not is_known.any():
            raise ValueError(f"start has none of the species {', '.join(species[:6])}, and so on")
        logs = np.log([self.fractions[s].clip(_TINY) for s in species if s in self.fractions])
        for axis, (known, wanted, period) in enumerate(
            zip(self.axes, grid.axes, _PERIODS, strict=True), 1
        ):
            weights = linear_weights(wanted.centres, known.centres, period)
            logs = np.moveaxis(np.moveaxis(logs, axis, -1) @ weights, -1, axis)
        x = otherwise.copy()
        x[is_known] = np.exp(logs)
        return x
