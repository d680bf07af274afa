"""A star's spectrum in FITS or ECSV: tables, as of MUSCLES, and PHOENIX's arrays."""

import contextlib
import gzip
import io
import math
import re
import warnings
import zlib
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

import numpy as np
from astropy import units
from astropy.io import fits
from astropy.table import Table

from relaxkernel._support.text import read_lines
from relaxkernel._support.text_table import MAX_MEGABYTES
from relaxkernel.io.stars import header
from relaxkernel.io.stars.header import SURFACE
from relaxkernel.io.stars.samples import Samples, columns_named
from relaxkernel.networks.description import NetworkError, notify, some_of
from relaxkernel.networks.spectra.columns import MAX_ROWS, in_order, is_noisy
from relaxkernel.physics.grid import Floats
from relaxkernel.physics.units import FluxUnit

_FITS_MEGABYTES = 256
_PHOENIX_WAVELENGTHS = "WAVE_PHOENIX-ACES-AGSS-COND-2011.fits"
_PHOENIX_FLUX = "erg/cm2/s/cm"  # its interpolated spectra do not state it
_GRAVITY = re.compile(r"(?i)g\d\d")  # a column of STScI's grids of models
_SI_FLUXES = {
    units.Unit("J / (m2 s nm)"): FluxUnit(1.0, is_photons=False),
    units.Unit("J / (m2 s Hz)"): FluxUnit(1.0, is_photons=False, is_per_hertz=True),
    units.Unit("ph / (m2 s nm)"): FluxUnit(1.0, is_photons=True),
    units.Unit("ph / (m2 s Hz)"): FluxUnit(1.0, is_photons=True, is_per_hertz=True),
}


@contextlib.contextmanager
def _reading(path: Path) -> Iterator[None]:
    """astropy warns of every quirk of a header, and has many kinds of error for a damaged file."""
    try:
        with warnings.catch_warnings(action="ignore"):
            yield
    except NetworkError:
        raise
    except (
        *(OSError, EOFError, ValueError, TypeError, LookupError, AttributeError),
        *(RecursionError, zlib.error, fits.VerifyError),
    ) as error:
        raise NetworkError(f"{path} is damaged or cut short: {str(error)[:200]}") from None


def read_ecsv(path: Path, column: str | None) -> Samples:
    lines = read_lines(path, MAX_MEGABYTES)
    if len(lines) > MAX_ROWS + 10_000:
        raise NetworkError(f"{path} has more than the limit of {MAX_ROWS} rows")
    with _reading(path):
        table = Table.read(lines, format="ascii.ecsv")
        about = {str(key).upper(): value for key, value in table.meta.items()}
        found = {name: (table[name], _unit_text(table[name])) for name in table.colnames}
        columns = _from_table(path, found, column)
    return _samples(path, columns, about, _is_grid(found))


def _unit_text(column: Any) -> str:
    return str(getattr(column, "unit", None) or "")


def _opened(path: Path) -> fits.HDUList:
    with path.open("rb") as file:
        is_packed = file.read(2) == b"\x1f\x8b"
    with (gzip.open if is_packed else open)(path, "rb") as file:
        raw = file.read((_FITS_MEGABYTES << 20) + 1)
    if len(raw) > _FITS_MEGABYTES << 20:
        raise NetworkError(f"{path} is larger than the limit of {_FITS_MEGABYTES} MiB")
    return fits.open(io.BytesIO(raw), disable_image_compression=True)


def read_fits(path: Path, column: str | None) -> Samples:
    with _reading(path), _opened(path) as parts:
        first = parts[0]
        tables = [part for part in parts if isinstance(part, fits.BinTableHDU | fits.TableHDU)]
        if first.data is not None and not column:
            about = dict(first.header)
            columns = _from_arrays(path, parts)
            is_model = "PHXTEFF" in about
        elif tables:
            table = tables[0]
            about = dict(first.header) | dict(table.header)
            found = {c.name: (table.data[c.name], c.unit or "") for c in table.columns}
            columns = _from_table(path, found, column)
            is_model = _is_grid(found)
        else:
            raise NetworkError(f"{path} holds no {'table' if column else 'spectrum'}")
    return _samples(path, columns, about, is_model)


Values = tuple[Floats, str]  # with their unit


def _numbers(values: Any) -> Floats:
    """Some archives keep a whole spectrum in one row."""
    return np.squeeze(np.ma.filled(np.ma.array(values, dtype=float, subok=False), np.nan))


def _is_grid(columns: Mapping[str, Any]) -> bool:
    return any(map(_GRAVITY.fullmatch, columns))


def _from_table(path: Path, columns: Mapping[str, Values], chosen: str | None) -> list[Values]:
    names = list(columns)
    wavelength, flux = columns_named(names)
    if chosen:
        flux = next((k for k, name in enumerate(names) if name.lower() == chosen.lower()), None)
    if wavelength is None:
        raise NetworkError(f"{path} has no column WAVELENGTH; it has {some_of(names, 12)}")
    if flux is None:
        raise NetworkError(
            f"{path} has no column {chosen or 'FLUX'}; it has {some_of(names, 12)}. "
            f"Name the flux's in brackets, as in '{path.name}[{names[-1]}]'"
        )
    pairs = (columns[names[k]] for k in (wavelength, flux))
    return [(_numbers(values), unit) for values, unit in pairs]


def _from_arrays(path: Path, parts: fits.HDUList) -> list[Values]:
    about = parts[0].header
    flux = _numbers(parts[0].data)
    if flux.ndim == 2 and "MU" in parts:  # PHOENIX's intensities, at cosines of the angle
        cosines = _numbers(parts["MU"].data)
        order = np.argsort(cosines)
        flux = 2 * np.pi * np.array(np.trapezoid((flux.T * cosines)[:, order], cosines[order]))
        unit = re.sub(r"(?i)/ ?sr|sr-1", "", str(about.get("BUNIT", "")))
    else:
        unit = str(about.get("BUNIT", ""))
    if "PHXTEFF" in about and not unit.strip():
        unit = _PHOENIX_FLUX
    if flux.ndim != 1:
        raise NetworkError(f"{path} holds an array of the shape {flux.shape}, not one spectrum")
    if "CRVAL1" not in about:
        return [_wavelengths_beside(path, about), (flux, unit)]
    kind = str(about.get("CTYPE1", "WAVE")).upper()
    step = about.get("CDELT1", about.get("CD1_1"))
    if not re.fullmatch("(A?WAVE?|WAVELENGTH|LINEAR)(-LOG)?", kind) or step is None:
        raise NetworkError(f"{path}: its axis, {kind}, is not one of evenly spaced wavelengths")
    start = about["CRVAL1"]
    steps = step * (np.arange(len(flux)) + 1 - about.get("CRPIX1", 1))
    is_phoenix = "PHXTEFF" in about
    if about.get("DC-FLAG") == 1:  # IRAF's
        wavelengths = 10 ** (start + steps)
    elif kind.endswith("LOG"):  # PHOENIX gives the logarithm, where the standard gives the value
        wavelengths = np.exp(start + steps) if is_phoenix else start * np.exp(steps / start)
    else:
        wavelengths = start + steps
    wavelength_unit = str(about.get("CUNIT1", "Angstrom" if is_phoenix else ""))
    return [(wavelengths, wavelength_unit), (flux, unit)]


def _wavelengths_beside(path: Path, about: Mapping[str, Any]) -> Values:
    """PHOENIX keeps one file of them, two folders above its spectra."""
    name = Path(str(about.get("WAVE") or _PHOENIX_WAVELENGTHS)).name
    for folder in path.absolute().parents[:3]:
        if (found := folder / name).is_file() and not found.samefile(path):
            with _reading(found), _opened(found) as parts:
                return _numbers(parts[0].data), str(parts[0].header.get("UNIT", "Angstrom"))
    raise NetworkError(f"{path} holds no wavelengths: put their file, {name}, in the same folder")


def _wavelength_unit(path: Path, text: str) -> float | None:
    with (
        contextlib.suppress(ValueError, units.UnitsError),
        warnings.catch_warnings(action="ignore"),
    ):
        return float(f"{units.Unit(text).to('nm'):.12g}")
    return header.wavelength_named(text, f"the unit of wavelength in {path}") if text else None


def _flux_unit(path: Path, text: str) -> FluxUnit | None:
    """FITS and ECSV have a grammar of units, which astropy knows. We know what departs from it."""
    with contextlib.suppress(ValueError), warnings.catch_warnings(action="ignore"):
        unit = units.Unit(text)
        for flux, ours in _SI_FLUXES.items():
            for whole, is_intensity in ((flux, False), (flux / units.sr, True)):
                if unit.is_equivalent(whole):
                    size = float(f"{unit.to(whole):.12g}")
                    return ours._replace(size=size, is_intensity=is_intensity)
    return header.flux_named(text, f"the unit of flux in {path}") if text else None


def _samples(
    path: Path, columns: list[Values], about: Mapping[str, Any], is_model: bool
) -> Samples:
    wavelengths, flux = columns
    shapes = wavelengths[0].shape, flux[0].shape
    if shapes[0] != shapes[1] or len(shapes[0]) != 1 or not 2 <= shapes[0][0] <= MAX_ROWS:
        raise NetworkError(
            f"{path}: its wavelengths and its flux have the shapes {shapes[0]} and {shapes[1]}; "
            f"expected 2 to {MAX_ROWS} of each"
        )
    rows = np.column_stack([wavelengths[0], flux[0]])
    is_known = np.isfinite(rows).all(axis=1)
    rows = rows[is_known]
    if (
        len(rows) < 2
        or (rows[:, 0] <= 0).any()
        or (rows[:, 1].min() < 0 and not is_noisy(rows[:, 1]))
    ):
        raise NetworkError(
            f"{path}: expected positive wavelengths, and a flux that is not negative"
        )
    if not is_known.all():
        notify(f"{path} lacks {np.sum(~is_known)} of its values; the gaps are bridged by lines")
    remarks = (about.get(key, "") for key in ("COMMENT", "COMMENTS", "HISTORY"))
    if said := re.search(r"(?i)normali[sz]ed to [^\n']*", "\n".join(map(str, remarks))):
        notify(
            f"{path} says that it is {said[0].rstrip('.')!r}, so its flux may be at no real place"
        )
    rows = in_order(rows)
    stated = about.get("PHXTEFF", about.get("TEFF"))
    return Samples(
        rows[:, 0],
        rows[:, 1],
        lambda: _wavelength_unit(path, wavelengths[1]),
        lambda: _flux_unit(path, flux[1]),
        lambda: [SURFACE] if is_model else [],
        is_in_angstroms=True,
        temperature=stated if isinstance(stated, int | float) and 100 < stated < math.inf else None,
    )
