"""The C back end: writes the generated part of the header, which also serves CUDA and Fortran."""

from pathlib import Path

INCLUDE = Path(__file__).parents[2] / "include"


def get_include() -> str:
    """The folder with ``relaxkernel.h``, the Fortran module and the CMake package."""
    return str(INCLUDE)
