"""Tables of opacity. exo_k reads the field's formats, but for photochem's and HITRAN's."""

import contextlib
import io
import itertools
import re
from collections.abc import Iterator
from pathlib import Path
from types import ModuleType
from typing import Any, NamedTuple

import numpy as np

from relaxkernel._support.files import PathLike
from relaxkernel.io import hitran_cia
from relaxkernel.networks import photochem
from relaxkernel.physics.constants import BAR
from relaxkernel.physics.grid import Floats

MAX_FILES = 200
MAX_FILE_BYTES = 2 << 30
_HDF5 = ".h5", ".hdf5"
_SUFFIXES = *_HDF5, ".kta", ".cia", ".fits"
_PICKLES = ".pickle", ".pkl"
_PHOTOCHEM = "kdistributions", "CIA"  # its folders
_LEAST = 1e-100  # m2 or m5; it stands for 0, so that there is a logarithm
_MOST = 1e-10  # likewise; a larger one is in another unit
_MAIN_ISOTOPES = re.compile(r"(?:^|-)(?:1(?=H)|12(?=C)|14(?=N)|16(?=O)|32(?=S))")
_PER_CENTIMETRE = "cm^-1", "cm-1", "1/cm", "cm**-1"


class Lines(NamedTuple):
    """A gas's k-table. A table of cross sections is one with a single weight."""

    gas: str
    edges: Floats  # of its bins, in microns; all axes rise
    P: Floats
    T: Floats
    weights: Floats
    logs: np.ndarray  # ln(m2 for each molecule), shaped (P, T, bin, weight)


class Collisions(NamedTuple):
    """A pair's collision-induced absorption."""

    gases: tuple[str, str]
    microns: Floats
    T: Floats
    logs: np.ndarray  # ln(m5 for each pair), shaped (T, wavelength)


def exo_k() -> ModuleType:
    try:
        import exo_k
    except ImportError as error:
        raise ValueError(
            f"a transit needs the extra `transit`: pip install 'relaxkernel[transit]' ({error})"
        ) from None
    return exo_k


def files_in(opacities: PathLike) -> list[Path]:
    """Those of a folder and of its subfolders, or those of photochem's installed data."""
    folder: Path | None = Path(opacities)
    if opacities == photochem.NAME:
        folder = photochem.installed_data()
    if folder is None:
        raise FileNotFoundError(
            f"photochem's opacities are in the package {photochem.PACKAGE}, which is not installed "
            f"here: run `{photochem.HOW_TO_INSTALL}`, or give the folder of a copy of that package"
        )
    if not folder.is_dir():
        raise FileNotFoundError(f"the opacities must be photochem or a folder: {folder} is neither")
    folders = [folder]
    for home in (folder, folder / "data", *[folder.parent] * (folder.name == _PHOTOCHEM[0])):
        if (home / _PHOTOCHEM[0]).is_dir():
            folders = [home / name for name in _PHOTOCHEM]
    named = (
        path
        for place in folders
        for path in place.rglob("*")
        if path.name.lower().endswith(_SUFFIXES + _PICKLES) and not path.name.startswith(".")
    )
    paths = sorted(itertools.islice(named, MAX_FILES + 1))
    if not 0 < len(paths) <= MAX_FILES:
        raise ValueError(
            f"{folder} must hold 1 to {MAX_FILES} tables, whose names end in {', '.join(_SUFFIXES)}"
        )
    for path in paths:
        if path.suffix.lower() in _PICKLES:
            raise ValueError(f"{path} is a pickle, which could run code: convert it to HDF5")
        if not path.stat().st_size:
            raise ValueError(f"{path} is empty")
        if path.stat().st_size > MAX_FILE_BYTES:
            raise ValueError(f"{path} is over the limit of 2 GiB: bin it down, as exo_k can")
    return paths


def read_tables(paths: list[Path]) -> Iterator[Lines | Collisions]:
    """One at a time, since each can be large."""
    sources: dict[Any, Path] = {}
    for path in paths:
        try:
            with contextlib.redirect_stdout(io.StringIO()):  # exo_k prints its remarks
                table = _read(path)
        except MemoryError:
            raise
        except Exception as error:  # exo_k lets through whatever a damaged file causes
            reason = " ".join(str(error).split()) or type(error).__name__
            raise ValueError(f"cannot read {path} as a table of opacity: {reason}") from None
        if table is None:
            continue
        key = table.gas if isinstance(table, Lines) else "-".join(sorted(table.gases))
        if key in sources:
            raise ValueError(f"{sources[key]} and {path} are both of {key}: keep one")
        sources[key] = path
        yield table


def _read(path: Path) -> Lines | Collisions | None:
    library = exo_k()
    units = {"filename": str(path), "p_unit": "Pa", "kdata_unit": "m^2/molecule"}
    names: set[str] = set()
    if path.suffix.lower() in _HDF5:
        import h5py

        with h5py.File(path, "r") as file:
            names = set(file)
            if "log10k" in names:
                return _photochem_lines(path.stem, file)
            if "log10xs" in names:
                return _photochem_collisions(path.stem, file)
        if path.name == "bins.h5":  # photochem's list of its bins
            return None
    if path.suffix.lower() == ".cia":
        given = hitran_cia.read(path)
        gases = _usual_name(given.gases[0]), _usual_name(given.gases[1])
        return _collisions(gases, _in_microns(given.wavenumbers), given.T, given.values)
    if "abs_coeff" in names:
        pair = library.Cia_table(filename=str(path), mks=True)
        gases = _usual_name(pair.mol1), _usual_name(pair.mol2)
        return _collisions(gases, _microns(pair, pair.wns), pair.tgrid, pair.abs_coeff)
    if "xsecarr" in names:
        table = library.Xtable(**units)
        weights, values = np.ones(1), table.kdata[..., None]
    else:
        table = library.Ktable(**units)
        weights, values = table.weights, table.kdata
    edges = _microns(table, table.wnedges)
    return _lines(table.mol, edges, table.pgrid, table.tgrid, weights, values)


def _microns(table: Any, wavenumbers: Floats) -> Floats:
    unit = table.wn_unit.decode() if isinstance(table.wn_unit, bytes) else str(table.wn_unit)
    if unit.replace(" ", "") not in _PER_CENTIMETRE:
        raise ValueError(f"its wavenumbers must be in cm^-1, not {unit}")
    return _in_microns(wavenumbers)


def _in_microns(wavenumbers: Floats) -> Floats:
    return 1e4 / np.where(wavenumbers == 0, 1e-6, wavenumbers)


def _photochem_lines(gas: str, file: Any) -> Lines:
    values = 1e-4 * 10 ** np.asarray(file["log10k"], float).transpose(2, 1, 0, 3)
    P = BAR * 10 ** np.asarray(file["log10P"], float)
    return _lines(gas, file["wavelengths"][:], P, file["T"][:], file["weights"][:], values)


def _photochem_collisions(pair: str, file: Any) -> Collisions:
    first, second = map(_usual_name, pair.split("-"))
    values = 1e-10 * 10 ** np.asarray(file["log10xs"], float).T
    return _collisions((first, second), file["wavelengths"][:], file["T"][:], values)


def _usual_name(name: str) -> str:
    """As our networks spell it. ExoMol's 12C-16O2 is CO2, but its 13C-16O2 is no gas of ours."""
    plain = _MAIN_ISOTOPES.sub("", re.split("[_.]", str(name).strip())[0])
    return photochem.USUAL_NAMES.get(plain, plain)


def _rising(name: str, axis: Floats, values: np.ndarray, place: int) -> tuple[Floats, np.ndarray]:
    axis = np.asarray(axis, float)
    if len(axis) > 1 and axis[0] > axis[-1]:
        axis, values = axis[::-1], np.flip(values, place)
    if not (np.isfinite(axis).all() and axis[0] > 0 and (np.diff(axis) > 0).all()):
        raise ValueError(f"its {name} must be positive, and rise or fall throughout")
    return axis, values


def _logarithms(values: np.ndarray, shape: tuple[int, ...]) -> np.ndarray:
    if values.shape != shape:
        raise ValueError(f"its values have the shape {values.shape}, and its axes {shape}")
    if not -_MOST < values.min() <= values.max() < _MOST:
        raise ValueError("its values are missing, or too large to be those of one molecule")
    logs = np.empty(shape, np.float32)
    for first, part in enumerate(values):  # a whole copy could double the memory
        logs[first] = np.log(np.maximum(part, _LEAST, dtype=float))
    return logs


def _lines(
    gas: str, edges: Floats, P: Floats, T: Floats, weights: Floats, values: np.ndarray
) -> Lines:
    P, values = _rising("pressures", P, values, 0)
    T, values = _rising("temperatures", T, values, 1)
    edges, values = _rising("wavelengths", edges, values, 2)
    if not (abs(weights.sum() - 1) < 1e-3 and (weights >= 0).all()):
        raise ValueError("its weights must add up to 1")
    logs = _logarithms(values, (len(P), len(T), len(edges) - 1, len(weights)))
    return Lines(_usual_name(gas), edges, P, T, np.asarray(weights, float) / weights.sum(), logs)


def _collisions(
    gases: tuple[str, str], microns: Floats, T: Floats, values: np.ndarray
) -> Collisions:
    T, values = _rising("temperatures", T, values, 0)
    microns, values = _rising("wavelengths", microns, values, 1)
    return Collisions(gases, microns, T, _logarithms(values, (len(T), len(microns))))
