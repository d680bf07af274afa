"""Mean profiles of the limbs and the day side, and their files for codes that compute spectra."""

import math
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

import numpy as np

from relaxkernel._support.files import replacing
from relaxkernel._support.names import as_spelt
from relaxkernel._support.text import one_line
from relaxkernel.io.interpolation import linear_weights
from relaxkernel.physics.constants import BAR
from relaxkernel.physics.grid import Floats
from relaxkernel.planet.grid import Grid
from relaxkernel.planet.output.spectra import MixingRatios

LIMBS = {"morning": -90, "evening": 90}  # degrees east of noon
TRANSIT = 1e-5 * BAR, 1e-2 * BAR  # the pressures that a transit sees
UNITS = "pressure in bar, temperature in K, mu in g/mol; the rest are volume mixing ratios"
_STEMS = {**{limb: f"{limb}_limb" for limb in LIMBS}, "day": "day_side"}
NAMES = tuple(f"{stem}.csv" for stem in _STEMS.values())
TAUREX = "taurex"  # a folder
OBSERVED = ("H2O", "CO", "CO2", "CH4", "NH3", "HCN", "H2S", "SO2")  # unless others are named


def observed_among(species: Sequence[str], named: Sequence[str] | None) -> list[str]:
    """Those that are named, or else the usual ones."""
    if named is None:
        named = [name for name in OBSERVED if name in species]
    typed = [named] if isinstance(named, str) else named
    names = list(dict.fromkeys(as_spelt(name, species) for name in typed))
    if unknown := [name for name in names if name not in species]:
        raise ValueError(f"observe names {unknown[0]!r}; expected some of {', '.join(species)}")
    if not names:
        raise ValueError(f"no species is observed: name some of {', '.join(species)}")
    return names


def weights_of(grid: Grid) -> dict[str, Floats]:
    """Of each column: evenly along a limb, and by its share of the disc that the star sees."""
    arcs, found = np.diff(grid.lat_edges, axis=0), {}
    for limb, degrees in LIMBS.items():
        place = grid.noon + np.radians(degrees)
        found[limb] = arcs * linear_weights(place, grid.lon, 2 * np.pi)
    found["day"] = grid.area * np.maximum(grid.cos_zenith, 0)
    return {part: weights / weights.sum() for part, weights in found.items()}


def profiles(grid: Grid, gas: MixingRatios) -> dict[str, MixingRatios]:
    """Of each limb and of the day side, from the bottom up."""
    found, fields = {}, (gas.temperature, gas.mu, *gas.ratios.values())
    for part, weights in weights_of(grid).items():
        T, mu, *ratios = ((field * weights).sum(axis=(0, 2)) for field in fields)
        found[part] = MixingRatios(T, mu, dict(zip(gas.ratios, ratios, strict=True)))
    return found


def transit_means(
    grid: Grid, means: Mapping[str, MixingRatios], names: Sequence[str]
) -> dict[str, Any]:
    """Each limb's mixing ratios, averaged in ln P over as much of ``TRANSIT`` as the grid has."""
    edges = grid.p_edges[:, 0].clip(*TRANSIT)
    if not (depth := math.log(edges[0] / edges[-1])):
        return {}
    weights = -np.diff(np.log(edges)) / depth
    return {
        "bottom_bar": float(edges[0] / BAR),
        "top_bar": float(edges[-1] / BAR),
        **{limb: {s: float(means[limb].ratios[s] @ weights) for s in names} for limb in LIMBS},
    }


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
