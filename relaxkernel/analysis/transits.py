"""The cloud-free spectrum of each limb."""

import math
import warnings
from collections.abc import Iterable, Iterator, Sequence

import numpy as np
import xarray as xr
from threadpoolctl import threadpool_limits

from relaxkernel._support.files import PathLike
from relaxkernel._support.options import pressure_option
from relaxkernel._support.stack import callers_level
from relaxkernel.analysis import doubts
from relaxkernel.analysis.atmosphere import Atmosphere, atmosphere_of
from relaxkernel.analysis.extinction import Extinction
from relaxkernel.analysis.rays import Limb
from relaxkernel.io.opacities import Collisions, Lines, exo_k, files_in, read_tables
from relaxkernel.physics import plausible
from relaxkernel.physics.constants import BAR
from relaxkernel.physics.grid import Floats
from relaxkernel.planet.grid import midpoints
from relaxkernel.planet.output.limbs import LIMBS
from relaxkernel.planet.planet import checked_number
from relaxkernel.planet.result import Result
from relaxkernel.report import AccuracyWarning

MICRONS = 0.3, 30.0  # the bins that reach into this range are kept
WAVELENGTH = "wavelength_um"
IN_EQUILIBRIUM = "equilibrium_"  # before the name of a depth
_STAR_RADII = 1e6, 1e12  # m


def transit(
    run: Result | PathLike,
    *,
    star_radius: float,
    opacities: PathLike,
    radius_at: float | None = None,
) -> xr.Dataset:
    """Return each limb's transit depth, by straight rays through the gas in three dimensions.

    It needs the extra ``transit``. On the axis ``wavelength_um``, the dataset has ``morning_ppm``,
    ``evening_ppm`` and their mean, ``total_ppm``. A limb's depth is that of a planet which is like
    it all round. The same three, with ``equilibrium_`` before their names, are those of the gas in
    chemical equilibrium. Each doubt is an ``AccuracyWarning``, and is kept in the attributes.

    Args:
        run: what ``steady_state`` returned, or the folder of a run.
        star_radius: in m.
        opacities: "photochem", or a folder of tables.
        radius_at: the pressure in Pa at which the planet has its radius and its gravity. None is
            the bottom of the model.
    """
    return spectrum_of(atmosphere_of(run), star_radius, opacities, radius_at)


def spectrum_of(
    atmosphere: Atmosphere, star_radius: float, opacities: PathLike, radius_at: float | None
) -> xr.Dataset:
    grid, gas, balanced, provenance = atmosphere
    star_radius = checked_number("star_radius", star_radius, "m", *_STAR_RADII)
    plausible.check_star_radius(star_radius)
    if star_radius < grid.radius:
        raise ValueError("the star is smaller than the planet: check the unit of its radius")
    radius_at = _checked_pressure(atmosphere, radius_at)
    exo_k()
    paths = files_in(opacities)

    states = {"": gas} | ({IN_EQUILIBRIUM: balanced} if balanced else {})
    views = {
        (prefix, limb): Extinction(Limb(grid, state, math.radians(degrees), radius_at))
        for prefix, state in states.items()
        for limb, degrees in LIMBS.items()
    }
    gases = [name for name in gas.ratios if all(name in s.ratios for s in states.values())]
    tables = _Tables(gases)
    with threadpool_limits(1, "blas"):  # our own threads share out the bins
        for table in tables.that_serve(read_tables(paths)):
            for view in views.values():
                view.add(table)
    edges = tables.edges(opacities)

    depths, rays = {}, []
    for (prefix, limb), view in views.items():
        through = view.transmission(edges, gases)
        depths[f"{prefix}{limb}_ppm"] = 1e6 * view.limb.squared_radius(through) / star_radius**2
        rays += [] if prefix else [(view.limb, through)]
    for prefix in states:
        depths[f"{prefix}total_ppm"] = np.mean([depths[f"{prefix}{m}_ppm"] for m in LIMBS], axis=0)

    lacking = doubts.gases_without_opacity(atmosphere, tables.gases)
    remarks = _remarks(atmosphere, tables, lacking, rays, edges)
    for remark in remarks:
        warnings.warn(remark, AccuracyWarning, stacklevel=callers_level())
    about = {
        "star_radius_m": star_radius,
        "radius_at_bar": float(f"{radius_at / BAR:.6g}"),
        "opacities": str(opacities),
        "tables": " ".join(tables.ranges),
        "without_opacity": " ".join(lacking) or "none",
        "doubts": ". ".join(remarks) or "none",
    }
    coordinates = {WAVELENGTH: midpoints(edges), "bin_width_um": (WAVELENGTH, np.diff(edges))}
    variables = {name: (WAVELENGTH, depth) for name, depth in depths.items()}
    return xr.Dataset(variables, coordinates, provenance | about)


def _checked_pressure(atmosphere: Atmosphere, radius_at: float | None) -> float:
    bottom, top = atmosphere.grid.p_edges[[0, -1], 0]
    if radius_at is None:
        return bottom
    pressure = checked_number("radius_at", radius_at, "Pa", 0, math.inf)
    if not top <= pressure <= bottom * (1 + 1e-9):
        raise ValueError(
            f"{pressure_option('radius_at', pressure)} lies outside the model, which reaches from "
            f"{bottom / BAR:.4g} to {top / BAR:.4g} bar"
        )
    return pressure


class _Tables:
    """What is kept of the tables, once they have been used."""

    def __init__(self, present: Sequence[str]) -> None:
        self._present = set(present)
        self._grids: list[Floats] = []
        self._others: list[str] = []
        self.gases: list[str] = []
        self.ranges: dict[str, dict[str, tuple[float, float]]] = {}

    def that_serve(self, tables: Iterable[Lines | Collisions]) -> Iterator[Lines | Collisions]:
        for table in tables:
            if isinstance(table, Collisions):
                if self._present.issuperset(table.gases):
                    # Hardly any reach far in T, and only those of the bulk gas matter.
                    matters = set(table.gases) <= {"H2", "He"}
                    self.ranges["-".join(table.gases)] = {"T": _ends(table.T)} if matters else {}
                    yield table
            elif table.gas not in self._present or (kept := _within_the_range(table)) is None:
                self._others.append(table.gas)
            else:
                self.gases.append(kept.gas)
                self._grids.append(kept.edges)
                axes = {"P": kept.P, "T": kept.T, "wavelength": kept.edges}
                self.ranges[kept.gas] = {name: _ends(axis) for name, axis in axes.items()}
                yield kept

    def edges(self, opacities: PathLike) -> Floats:
        """Those of the table that covers the most; of several, those of the coarsest."""
        if not self._grids:
            found = f", but only of {', '.join(self._others)}" if self._others else ""
            raise ValueError(
                f"{opacities} has no table of a gas of this run, from {MICRONS[0]:g} to "
                f"{MICRONS[1]:g} microns{found}"
            )
        spans = [np.ptp(np.log(edges.clip(*MICRONS))) for edges in self._grids]
        widest = (e for e, span in zip(self._grids, spans, strict=True) if span > 0.95 * max(spans))
        return min(widest, key=len)


def _ends(axis: Floats) -> tuple[float, float]:
    return float(axis[0]), float(axis[-1])


def _within_the_range(table: Lines) -> Lines | None:
    bins = np.flatnonzero((table.edges[1:] > MICRONS[0]) & (table.edges[:-1] < MICRONS[1]))
    if not len(bins):
        return None
    first, last = bins[0], bins[-1] + 1
    return table._replace(edges=table.edges[first : last + 1], logs=table.logs[:, :, first:last])


def _remarks(
    atmosphere: Atmosphere,
    tables: _Tables,
    lacking: dict[str, float],
    rays: Sequence[tuple[Limb, np.ndarray]],
    edges: Floats,
) -> list[str]:
    remarks = []
    if lacking:
        listed = ", ".join(f"{name} ({1e6 * mean:.3g} ppm)" for name, mean in lacking.items())
        remarks.append(f"these abundant gases have no table, and so absorb nothing: {listed}")
    if "H2-H2" not in tables.ranges:
        remarks.append("there is no table of H2-H2 collisions, so the windows are too deep")
    remarks += doubts.beyond_the_tables(doubts.ranges_seen(rays, edges), tables.ranges)
    remarks += doubts.about_the_ends(rays, midpoints(edges))
    if atmosphere.balanced is None:
        remarks.append("the folder does not hold this gas's equilibrium: run it again for that")
    return remarks
