"""Whether a restart belongs to the run that would go on from it."""

import dataclasses
import zlib
from collections.abc import Mapping, Sequence
from pathlib import Path

import numpy as np

from relaxkernel.planet import Planet, Settings
from relaxkernel.planet.output.restart import Restart, is_unfinished, read
from relaxkernel.settings.star import ABOUT_FLUX

_FILES = {"winds", "network", "star", "table", *ABOUT_FLUX}  # these count by their content
_CHANGED = {
    "winds": "its winds or temperatures were others",
    "network": "its network had other reactions or data",
    "cross sections": "its cross sections were others",
    "starlight": "its star gave other light",
    "chemistry": "its scheme, gas or tracers were others",
}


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
