"""What a spectrum lacks, in words."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence

import numpy as np

from relaxkernel._support.options import are_flags
from relaxkernel.analysis.atmosphere import Atmosphere
from relaxkernel.analysis.rays import Limb
from relaxkernel.physics.constants import BAR
from relaxkernel.physics.formulae import atoms_in
from relaxkernel.physics.grid import Floats
from relaxkernel.planet.output import limbs

Ranges = Mapping[str, Mapping[str, tuple[float, float]]]  # of each table: P, T and wavelength

ABUNDANT = 1e-7  # a limb's mean mixing ratio
_WITHOUT_BANDS = "H2", "N2"  # and single atoms
_SEEN = 0.01  # the transmission of a ray that counts, and the share of its gas that does
_CLEAR_BOTTOM = 0.05  # the transmission above which the model is too shallow
_DARK_TOP = 0.8  # and that below which it is too low
_UNITS = {"P": ("bar", BAR), "T": ("K", 1.0), "wavelength": ("microns", 1.0)}
_SLACK = {"P": 1.3, "T": 1.03, "wavelength": 1.001}  # nodes lie up to a step beyond the gas


def gases_without_opacity(atmosphere: Atmosphere, tables: Sequence[str]) -> dict[str, float]:
    """The abundant ones, each with its larger limb mean, from the most abundant down."""
    grid, gas, *_ = atmosphere
    names = [
        name
        for name, ratio in gas.ratios.items()
        if name not in (*tables, *_WITHOUT_BANDS)
        and sum((atoms_in(name) or {}).values()) != 1
        and ratio.max() > ABUNDANT
    ]
    if limbs.transit_weights(grid) is None:
        means = np.array([gas.ratios[name][:, -1].mean() for name in names])
    else:
        means = limbs.means_of(grid, gas, names, limbs.RAYS).max(axis=0) if names else np.empty(0)
    return {names[k]: float(means[k]) for k in np.argsort(-means) if means[k] > ABUNDANT}


def ranges_seen(rays: Sequence[tuple[Limb, np.ndarray]], edges: Floats) -> dict[str, Floats]:
    """Of the gas on the rays that let some light through."""
    P, T = [], []
    for limb, through in rays:
        air = limb.amounts()[through.max(axis=1) > _SEEN].toarray()
        counts = (air > _SEEN * air.sum(axis=1, keepdims=True)).any(axis=0)
        P += limb.P[counts].tolist()
        T += limb.T[counts].tolist()
    return {"P": np.array(P), "T": np.array(T), "wavelength": edges}


def beyond_the_tables(seen: Mapping[str, Floats], tables: Ranges) -> Iterator[str]:
    leaving = defaultdict(list)
    for name, ranges in tables.items():
        for quantity, (least, most) in ranges.items():
            values = seen[quantity]
            if (values * _SLACK[quantity] < least).any() or (
                values > most * _SLACK[quantity]
            ).any():
                leaving[quantity, least, most].append(name)
    for (quantity, least, most), names in leaving.items():
        unit, scale = _UNITS[quantity]
        then = "they absorb nothing" if quantity == "wavelength" else "their last values are held"
        yield (
            f"the tables of {', '.join(names)} cover {least / scale:.4g} to {most / scale:.4g} "
            f"{unit}, but the rays meet {seen[quantity].min() / scale:.3g} to "
            f"{seen[quantity].max() / scale:.4g} {unit}; beyond their range, {then}"
        )


def about_the_ends(rays: Sequence[tuple[Limb, np.ndarray]], microns: Floats) -> Iterator[str]:
    bottom = np.max([through[limb.lowest].mean(axis=0) for limb, through in rays], axis=0)
    top = np.min([through[limb.highest].mean(axis=0) for limb, through in rays], axis=0)
    if bottom.max() > _CLEAR_BOTTOM:
        yield (
            f"near {microns[bottom.argmax()]:.3g} microns, light reaches the bottom of the model, "
            f"which counts as a surface: run it with {_extension('down')}"
        )
    if top.min() < _DARK_TOP:
        yield (
            f"near {microns[top.argmin()]:.3g} microns, the top level still takes "
            f"{1 - top.min():.0%} of the light, and there is no gas above it, so strong bands are "
            f"too weak: run the model with {_extension('up')}"
        )


def _extension(way: str) -> str:
    return f"--extend-{way}" if are_flags() else f"Planet.extended({way}=...)"
