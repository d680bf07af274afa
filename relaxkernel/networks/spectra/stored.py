"""Cross sections as ``relaxkernel reduce`` writes them: an array for each, in cm2, on our grid."""

import zipfile
import zlib
from collections.abc import Sequence
from pathlib import Path

import numpy as np

from relaxkernel.networks.description import NetworkError, Photolysis
from relaxkernel.networks.spectra.grid import LARGEST, WAVELENGTHS, Spectra
from relaxkernel.physics.grid import Floats


def key_of(species: str, branch: int = 0) -> str:
    """The branch 0 is all that the species absorbs."""
    return f"{species} {branch}"


def _read(path: Path, key: str) -> Floats | None:
    try:
        with zipfile.ZipFile(path) as archive:
            if f"{key}.npy" not in archive.namelist():
                return None
            with archive.open(f"{key}.npy") as file:
                np.lib.format.read_magic(file)
                form = np.lib.format.read_array_header_1_0(file)
                values = np.frombuffer(file.read(8 * len(WAVELENGTHS)), "<f8")
    except (OSError, ValueError, EOFError, zipfile.BadZipFile, zlib.error) as error:
        raise NetworkError(f"cannot read the cross sections {path}: {error}") from None
    is_whole = form == (WAVELENGTHS.shape, False, np.dtype("<f8")) and len(values) == len(
        WAVELENGTHS
    )
    if not (is_whole and ((values >= 0) & (values <= LARGEST)).all()):
        raise NetworkError(f"{path}: {key!r} is not {len(WAVELENGTHS)} cross sections in cm2")
    return values


def has(path: Path, name: str) -> bool:
    return _read(path, key_of(name)) is not None


def spectra(path: Path, name: str, reactions: Sequence[Photolysis]) -> Spectra:
    found = []
    for key in (key_of(name), *(key_of(name, reaction.branch) for reaction in reactions)):
        if (values := _read(path, key)) is None:
            raise NetworkError(f"{path} has no cross section {key!r}")
        found.append(values)
    return found[0], found[1:]
