"""photochem's cross sections: an HDF5 file for each species."""

from collections.abc import Sequence
from pathlib import Path
from typing import Any

import numpy as np

from relaxkernel.networks.description import NetworkError, Photolysis
from relaxkernel.networks.spectra.columns import MAX_ROWS
from relaxkernel.networks.spectra.grid import LARGEST, MOST_SHARE, WAVELENGTHS, Spectra, on_grid
from relaxkernel.physics.grid import Floats

_SHARES = "photodissociation-qy"


def folder_of_sections(beside: Path) -> Path:
    """For a network in the folder ``beside``. As in photochem, the last resort is its package."""
    from relaxkernel.networks import photochem  # which loads Cantera

    places = [beside / "xsections", beside.resolve().parent / "xsections"]
    if not any(map(Path.is_dir, places)) and (package := photochem.installed_data()):
        places.append(package / "xsections")
    if found := next(filter(Path.is_dir, places), None):
        return found
    raise NetworkError(
        f"there is no folder {' or '.join(map(str, places))}: put one there, or run "
        f"`{photochem.HOW_TO_INSTALL}`"
    )


def has(folder: Path, name: str) -> bool:
    return (folder / f"{name}.h5").is_file()


def spectra(folder: Path, name: str, reactions: Sequence[Photolysis]) -> Spectra:
    """Cross sections are 0 past their ends, and shares keep their end values."""
    import netCDF4

    path = folder / f"{name}.h5"
    try:
        with netCDF4.Dataset(path) as file:
            file.set_auto_mask(False)
            absorption = on_grid(*_curve(file, "photoabsorption", LARGEST))
            if not reactions:
                return absorption, []
            dissociation = on_grid(*_curve(file, "photodissociation", LARGEST))
            if _SHARES not in file.groups:
                raise ValueError(f"it lacks the group {_SHARES}")
            shares = [_curve(file[_SHARES], _key(file[_SHARES], r), MOST_SHARE) for r in reactions]
    except (OSError, RuntimeError, ValueError) as error:
        raise NetworkError(f"cannot read {path}: {getattr(error, 'strerror', error)}") from None
    return absorption, [dissociation * np.interp(WAVELENGTHS, *share) for share in shares]


def _key(group: Any, reaction: Photolysis) -> str:
    from relaxkernel.networks.photochem import sides_of

    for key in group.variables:
        if (sides := sides_of(key)) and sorted(sides.right) == sorted(reaction.products):
            return key
    raise ValueError(f"it has no share for {reaction.species} => {' + '.join(reaction.products)}")


def _curve(group: Any, key: str, most: float) -> tuple[Floats, Floats]:
    """The wavelengths in nm, and the values at them."""
    for name in ("wavelengths", key):
        if name not in group.variables:
            raise ValueError(f"it lacks {name}")
        if group[name].ndim != 1 or not 2 <= group[name].size <= MAX_ROWS:
            raise ValueError(f"{name} must be a list of 2 to {MAX_ROWS} numbers")
    # The files hold float32, in which 121.6 is not quite the grid's node.
    nanometres = np.asarray(group["wavelengths"][:], float).round(4)
    values = np.asarray(group[key][:], float)
    if len(values) != len(nanometres) or not (np.diff(nanometres) >= 0).all():
        raise ValueError(f"{key} needs a value at each wavelength, and those must rise")
    if not ((values >= 0) & (values <= most)).all():
        raise ValueError(f"{key} must lie from 0 to {most:g}; cross sections are in cm2")
    return nanometres, values
