"""Reads a profile of temperature, pressure and perhaps Kzz, from text or NetCDF."""

import re
from pathlib import Path

import numpy as np

from relaxkernel.io.profiles.netcdf import read_netcdf
from relaxkernel.io.profiles.quantities import Choices, Profile
from relaxkernel.io.profiles.text import read_text
from relaxkernel.physics.grid import Floats

__all__ = ["Choices", "Profile", "read_kzz", "read_profile", "read_temperatures"]


def read_profile(path: Path, choices: Choices | None = None) -> Profile:
    with path.open("rb") as file:
        is_netcdf = file.read(4) in (b"CDF\x01", b"CDF\x02", b"CDF\x05", b"\x89HDF")
    try:
        return (read_netcdf if is_netcdf else read_text)(path, choices or Choices())
    except ValueError as error:
        raise (error if str(path) in str(error) else ValueError(f"{path}: {error}")) from None


def read_temperatures(path: Path) -> tuple[Floats, Floats]:
    """P and T, of a file that must explain itself."""
    profile = _read_unaided(path, Choices(wants_kzz=False), "temperature (K)")
    return profile.P, profile.T


def read_kzz(path: Path) -> tuple[Floats, Floats]:
    """P and Kzz, likewise."""
    profile = _read_unaided(path, Choices(wants_temperature=False), "Kzz (cm2/s)")
    if profile.kzz is None:
        raise ValueError(f"{path} has no column or variable that is named Kzz")
    return profile.P, profile.kzz


def _read_unaided(path: Path, choices: Choices, label: str) -> Profile:
    try:
        profile = read_profile(path, choices)
    except ValueError as error:
        # Only `column` has the flags that the reader would suggest.
        reason, suggested = re.subn(r"[:;] [^:;]*(?<=\s)--[a-z].*", "", str(error))
        advice = f". Label its columns, such as `pressure (bar), {label}`" if suggested else ""
        raise ValueError(reason + advice) from None
    steps = np.diff(profile.P)
    is_finite = all(np.isfinite(values).all() for values in profile if values is not None)
    is_positive = (profile.P > 0).all() and (profile.T > 0).all()
    if not (is_finite and is_positive and ((steps > 0).all() or (steps < 0).all())):
        raise ValueError(f"{path}: its values must be positive, and its pressures rise or fall")
    return profile
