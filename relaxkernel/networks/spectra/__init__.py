"""Cross sections, on one grid of wavelengths. docs/networks.md has the formats."""

from relaxkernel.networks.spectra.absorbers import CrossSections, cross_sections
from relaxkernel.networks.spectra.grid import WAVELENGTHS, WIDTHS

__all__ = ["WAVELENGTHS", "WIDTHS", "CrossSections", "cross_sections"]
