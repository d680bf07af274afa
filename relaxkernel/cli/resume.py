"""Whether a restart belongs to the run that would go on from it."""

import contextlib
import dataclasses
import zlib
from collections.abc import Mapping, Sequence
from pathlib import Path

import netCDF4
import numpy as np

from relaxkernel.physics.grid import Floats
from relaxkernel.planet import Planet, Settings
from relaxkernel.planet.output.restart import Restart, is_unfinished, read
from relaxkernel.planet.planet import with_shape
from relaxkernel.settings.star import ABOUT_FLUX

_FILES = {
    "winds",
    "network",
    "star",
    "table",
    "deep_profile",
    *ABOUT_FLUX,
}  # these count by their content
_CHANGED = {
    "winds": "its winds or temperatures were others",
    "network": "its network had other reactions or data",
    "cross sections": "its cross sections were others",
    "starlight": "its star gave other light",
    "kzz": "its profile of Kzz was another",
    "chemistry": "its scheme, gas or tracers were others",
}


def on_the_restart_s_longitudes(paths: Sequence[Path], planet: Planet) -> Planet:
    """Early releases merged any number of longitudes as blocks, across the terminators too."""
    if planet.origin.finer is None:
        return planet
    blocks = with_shape(planet.origin.finer, planet.grid.shape)
    for path in paths:
        with contextlib.suppress(OSError, KeyError), netCDF4.Dataset(path) as file:
            found = np.radians(file.variables["lon"][:])
            if _same(found, planet.grid.lon):
                return planet
            if _same(found, blocks.grid.lon):
                return planet._replace(grid=blocks.grid, fluxes=blocks.fluxes, T=blocks.T)
    return planet


def _same(angles: Floats, others: Floats) -> bool:
    return angles.shape == others.shape and np.allclose(angles, others, 0, 1e-8)


def restart_to_resume(
    paths: Sequence[Path],
    version_key: str,
    settings: Settings,
    planet: Planet,
    checksums: Mapping[str, str],
    may_drop: bool,
) -> Restart:
    """The one that has come furthest with this run. ``paths`` has the latest first."""
    found = []
    refusals = []
    for path in paths:
        try:
            candidate = read(path, version_key)
            check_same_run(candidate, path, settings, planet, checksums)
            found.append(candidate)
        except ValueError as error:
            if not found and not may_drop and is_unfinished(path):  # going on would lose it
                raise
            refusals.append(error)
    if not found:
        raise refusals[0]
    return found[0] if settings.steady else max(found, key=lambda restart: restart.seconds)


def check_same_run(
    restart: Restart, path: Path, settings: Settings, planet: Planet, checksums: Mapping[str, str]
) -> None:
    """``checksums`` are those of what shapes the present run."""
    changes = _changed_keys(restart, settings) or _changed_files(
        restart, settings, planet, checksums
    )
    if changes:
        raise ValueError(f"{path} is from another grid or set-up: {'; '.join(changes)}")
    is_solving = restart.marks.progress and settings.steady
    if restart.fields[0].size > planet.T.size and not is_solving:
        raise ValueError(
            f"{path} is on a grid that --limb-error refined: time steps cannot take it"
        )
    if restart.fields[0].size > planet.T.size and not settings.limb_error:
        raise ValueError(
            f"{path} is on a grid that --limb-error refined: give that flag again, or drop that "
            "grid with --overwrite in place of --resume"
        )
    if restart.fields.shape[1:] != planet.grid.shape and not is_solving:
        raise ValueError(
            f"{path} holds a steady solve that is still on a coarser grid: finish that first"
        )


def _changed_keys(restart: Restart, settings: Settings) -> list[str]:
    # A key that an earlier release lacked had its default.
    old = {**dataclasses.asdict(type(settings)()), **restart.config}
    free = {*settings.may_change, *(_FILES if restart.checksums else ["winds"])}
    if old["transport"] is None:
        moved_all = len(restart.marks.transported or ()) == len(restart.fields) - 1
        old["transport"] = "all" if moved_all else "long_lived"
    if settings.transport is None or settings.steady or old["steady"]:  # see Run._keeps
        free.add("transport")
    if isinstance(settings.kzz, str) and isinstance(old["kzz"], str):
        free.add("kzz")
    if settings.steady:
        free.add("cfl")
    return [
        f"{key} was {old[key]} and is now {value}"
        for key, value in dataclasses.asdict(settings).items()
        if key not in free and old[key] != value
    ]


def _changed_files(
    restart: Restart, settings: Settings, planet: Planet, checksums: Mapping[str, str]
) -> list[str]:
    if old := restart.checksums:
        return [words for key, words in _CHANGED.items() if old.get(key) != checksums.get(key)]
    # Early releases kept one checksum, of the temperatures and of the mean wind speed.
    values = np.concatenate([planet.T.ravel(), list(planet.figures.values())[:1]])
    expected = zlib.crc32(values.astype("<f4").tobytes()) if settings.winds else 0
    return [] if restart.data.attrs.get("winds_checksum", 0) == expected else [_CHANGED["winds"]]
