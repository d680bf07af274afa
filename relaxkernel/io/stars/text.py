"""A star's spectrum as columns of text, with or without a header."""

import re
from pathlib import Path

from relaxkernel._support.text_table import TextTable, words
from relaxkernel.io.stars import header
from relaxkernel.io.stars.samples import Samples, columns_named
from relaxkernel.networks.description import NetworkError, notify
from relaxkernel.networks.spectra.columns import read_columns
from relaxkernel.networks.spectra.stated_units import wavelength_unit

_ERRORS = re.compile(r"(?i)(?<![a-z])(err(or)?s?|uncertaint(y|ies)|sigma|std)(?![a-z])")


def _named(table: TextTable) -> tuple[int, ...]:
    """The wavelength and the flux, if a line above the rows names every column."""
    for note in sorted(table.notes, reverse=True):
        for names in (table.split(note.text), words(note.text)):
            if note.line < table.rows[0][0] and len(names) == table.width:
                wavelength, flux = columns_named(names)
                if wavelength is not None and flux is not None:
                    return wavelength, flux
    return ()


def read(path: Path) -> Samples:
    text, wavelengths, columns = read_columns(path, _named, has_noise=True)
    has_errors = len(columns) == 2 and _ERRORS.search(text) and columns[1].sum() < columns[0].sum()
    if has_errors:
        notify(f"{path}: the third column is taken as the flux's error, and is not used")
    elif len(columns) != 1:
        raise NetworkError(
            f"{path}: expected two columns, wavelength and flux; got {len(columns) + 1} columns. "
            "More need a header that names each, with `wavelength` and `flux` among them"
        )
    return Samples(
        wavelengths,
        columns[0],
        lambda: wavelength_unit(text, path),
        lambda: header.flux_unit(text, path),
        lambda: header.places(text, path),
    )
