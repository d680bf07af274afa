"""What the readers of stars' files return, and which of a table's columns they take."""

import re
from collections.abc import Callable, Sequence
from typing import NamedTuple

from relaxkernel.physics.grid import Floats
from relaxkernel.physics.units import FluxUnit

_WAVELENGTH = re.compile(r"(?i)(wave(length)?s?|wl|wav|lam(bda)?|spectral_axis)(?![a-z\d])")
_FLUX = re.compile(
    r"(?i)(flux|f_?lam(bda)?|f_?nu|intensity)(?![a-z\d])(?!.*(err|unc|sig|ivar|std))"
)


class Samples(NamedTuple):
    """A spectrum as its file has it. What the file states is asked for only if the user does not
    say, since that may fail; the answer is None, or empty, where it is silent."""

    wavelengths: Floats  # rising
    values: Floats
    wavelength_unit: Callable[[], float | None]  # in nm
    flux_unit: Callable[[], FluxUnit | None]
    places: Callable[[], list[float]]
    is_in_angstroms: bool = False  # by the custom of its format, if it states no units
    temperature: float | None = None  # the star's, in K


def columns_named(names: Sequence[str]) -> tuple[int | None, int | None]:
    """Which is the wavelength, and which the flux; None if none is, or several might be."""

    def only(pattern: re.Pattern[str]) -> int | None:
        for matches in (pattern.fullmatch, pattern.match):
            if len(found := [k for k, name in enumerate(names) if matches(name)]) == 1:
                return found[0]
        return None

    return only(_WAVELENGTH), only(_FLUX)
