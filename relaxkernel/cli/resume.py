"""Whether a restart belongs to the run that would go on from it."""

import dataclasses
import zlib
from collections.abc import Mapping
from pathlib import Path

import numpy as np

from relaxkernel.planet import Planet, Settings
from relaxkernel.planet.output.restart import Restart
from relaxkernel.settings.star import ABOUT_FLUX

_FILES = {"winds", "network", "star", "table", *ABOUT_FLUX}  # these count by their content
_CHANGED = {
    "winds": "its winds or temperatures were others",
    "network": "its network had other reactions or data",
    "cross sections": "its cross sections were others",
    "starlight": "its star gave other light",
    "chemistry": "its scheme, gas or tracers were others",
}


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
