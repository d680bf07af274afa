"""Reads a profile of temperature, pressure and perhaps Kzz, from text or NetCDF."""

from pathlib import Path

from relaxkernel.io.profiles.netcdf import read_netcdf
from relaxkernel.io.profiles.quantities import Choices, Profile
from relaxkernel.io.profiles.text import read_text

__all__ = ["Choices", "Profile", "read_profile"]


def read_profile(path: Path, choices: Choices | None = None) -> Profile:
    with path.open("rb") as file:
        is_netcdf = file.read(4) in (b"CDF\x01", b"CDF\x02", b"CDF\x05", b"\x89HDF")
    try:
        return (read_netcdf if is_netcdf else read_text)(path, choices or Choices())
    except ValueError as error:
        raise (error if str(path) in str(error) else ValueError(f"{path}: {error}")) from None
