"""The mean profiles as text, for codes that compute spectra."""

from collections.abc import Mapping
from pathlib import Path
from typing import Any

import numpy as np

from relaxkernel._support.files import replacing
from relaxkernel._support.text import one_line
from relaxkernel.physics.constants import BAR
from relaxkernel.physics.grid import Floats
from relaxkernel.planet.grid import Grid
from relaxkernel.planet.output.limbs import DAY, LIMBS
from relaxkernel.planet.output.spectra import MixingRatios

UNITS = "pressure in bar, temperature in K, mu in g/mol; the rest are volume mixing ratios"
_STEMS = {**{limb: f"{limb}_limb" for limb in LIMBS}, DAY: "day_side"}
NAMES = tuple(f"{stem}.csv" for stem in _STEMS.values())
TAUREX = "taurex"  # a folder


def comment_lines(about: Mapping[str, Any]) -> list[str]:
    return [f"{key}: {one_line(value)}" for key, value in about.items()] + [f"units: {UNITS}"]


def _write_table(path: Path, header: list[str], columns: list[Floats], delimiter: str) -> None:
    with replacing(path) as scratch:
        about = {"header": "\n".join(header), "comments": "", "encoding": "utf-8"}
        np.savetxt(scratch, np.transpose(columns), "%.6e", delimiter, **about)  # type: ignore[arg-type]


def write_profiles(
    grid: Grid, means: Mapping[str, MixingRatios], comments: list[str], folder: Path
) -> None:
    for part, (T, mu, ratios) in means.items():
        columns = {"pressure": grid.p[:, 0] / BAR, "temperature": T, "mu": mu, **ratios}
        header = [*(f"# {line}" for line in comments), ",".join(columns)]
        downward = [values[::-1] for values in columns.values()]
        _write_table(folder / f"{_STEMS[part]}.csv", header, downward, ",")


def write_for_taurex(
    grid: Grid, means: Mapping[str, MixingRatios], about: Mapping[str, Any], folder: Path
) -> None:
    """TauREx takes bare columns from the bottom up, and their names from its own input file."""
    folder.mkdir(exist_ok=True)
    comments = [f"# {line}" for line in comment_lines(about)[:-1]]
    for part, (T, _, ratios) in means.items():
        gases, air = f"{_STEMS[part]}_gases.txt", f"{_STEMS[part]}_air.txt"
        names = f"# {' '.join(ratios)}"
        _write_table(folder / gases, [names, *comments], list(ratios.values()), " ")
        _write_table(
            folder / air, ["# pressure_Pa temperature_K", *comments], [grid.p[:, 0], T], " "
        )
        sections = [
            f"[Chemistry]\nchemistry_type = file\nfilename = {gases}\ngases = {', '.join(ratios)}",
            f"[Temperature]\nprofile_type = file\nfilename = {air}\npress_col = 0\ntemp_col = 1",
            f"[Pressure]\nprofile_type = file\nfilename = {air}\nusecols = 0\nunits = Pa",
        ]
        with replacing(folder / f"{_STEMS[part]}.par") as scratch:
            scratch.write_text("\n\n".join(["\n".join(comments), *sections]) + "\n", "utf-8")
