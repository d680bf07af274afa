"""The figures of a budget and of sensitivities."""

from pathlib import Path
from typing import Any

import numpy as np
import xarray as xr
from matplotlib import colormaps
from matplotlib.colors import ListedColormap
from matplotlib.patches import Patch

from relaxkernel.io import figures
from relaxkernel.physics.constants import BAR
from relaxkernel.planet.diagnostics.budgets import TRANSPORT, terms_of
from relaxkernel.planet.diagnostics.sensitivities import STRONGEST
from relaxkernel.planet.output.figure import COLOURS, LONGITUDES

_PALETTE = [colormaps["tab20"](k) for k in (0, 2, 4, 6, 8, 10, 12, 18, 16, 1, 3, 5)]
_TRANSPORT_COLOURS = dict(zip(TRANSPORT, ("black", "dimgrey"), strict=True))
_OTHERS = "gainsboro"
_DECADES = 7  # of rates, below the largest
_HIGHEST = 10 * BAR  # the deepest level that is shown, if there are enough above it


def _title(figure: Any, data: xr.Dataset, what: str, caption: str) -> None:
    species = figures.formula(data.attrs["species"])
    figure.suptitle(f"{what} {species}\n{figures.literal(caption)}", wrap=True)


def _profiles(budget: xr.Dataset, terms: xr.DataArray) -> dict[str, xr.DataArray]:
    """Of a column, or of each limb on the levels that a transit sees."""
    if "lon" not in terms.dims:
        return {"column": terms}
    found = {}
    for view in budget["view"].values.tolist() if "view" in budget.dims else ():
        share = budget["share"].sel(view=view)
        on_levels = share.sum(("lat", "lon"))
        means = xr.dot(terms, share, dim=("lat", "lon")) / on_levels.where(on_levels > 0)
        found[f"{view} limb"] = means.dropna("pressure")
    return found


def _leaders(terms: xr.DataArray) -> list[np.ndarray]:
    """In each cell, the place of the largest gain and that of the largest loss."""
    return [terms.argmax("term").values, terms.argmin("term").values]


def _draw_profile(axes: Any, profile: xr.DataArray, colours: dict[str, Any], title: str) -> None:
    bars = profile["pressure"] / BAR
    for name, colour in colours.items():
        values = profile.sel(term=name)
        axes.plot(values.where(values > 0), bars, "-", color=colour, marker=".", markersize=3)
        axes.plot(-values.where(values < 0), bars, "--", color=colour, marker=".", markersize=3)
    most = float(abs(profile).max()) or 1.0
    axes.set(xscale="log", xlim=(most / 10**_DECADES, 3 * most), title=title)
    axes.set_xlabel("gain (solid) or loss (dashed), mixing ratio / s")
    figures.pressure_axis(axes, bars.values)


def draw_budget(budget: xr.Dataset, caption: str, path: Path) -> None:
    if (budget["pressure"] < _HIGHEST).sum() > 2:
        budget = budget.sel(pressure=budget["pressure"] < _HIGHEST)
    terms = terms_of(budget)
    names = terms["term"].values.tolist()
    profiles = _profiles(budget, terms)
    is_a_planet = "lon" in terms.dims
    section = terms.sel(lat=0, method="nearest") if is_a_planet else terms
    leaders = _leaders(section)
    ruling = [part.ravel() for field in (section, *profiles.values()) for part in _leaders(field)]
    cells = np.bincount(np.concatenate(ruling), minlength=len(names))
    by_reach = [names[k] for k in np.argsort(-cells, kind="stable") if cells[k]]
    colours: dict[str, Any] = dict(
        zip((n for n in by_reach if n not in TRANSPORT), _PALETTE, strict=False)
    )
    colours |= {n: colour for n, colour in _TRANSPORT_COLOURS.items() if terms.sel(term=n).any()}

    figure, rows = figures.panels(1 + bool(is_a_planet and profiles), 2, (6.8, 4.6))
    for axes, (title, profile) in zip(rows[-1], profiles.items(), strict=False):
        _draw_profile(axes, profile, colours, title)
    bars = budget["pressure"].values / BAR
    if is_a_planet:
        palette = ListedColormap([colours.get(name, _OTHERS) for name in names])
        east = (budget["lon"].values - budget.attrs["noon_degrees_east"] + 180) % 360 - 180
        order = np.argsort(east)
        for axes, leader, kind in zip(rows[0], leaders, ("gain", "loss"), strict=True):
            style = {"cmap": palette, "vmin": -0.5, "vmax": len(names) - 0.5}
            axes.pcolormesh(east[order], np.log10(bars), leader[:, order], **style)
            axes.set_xticks(list(LONGITUDES), list(LONGITUDES.values()))
            axes.set(title=f"the largest {kind}, near the equator", ylabel="log₁₀ pressure (bar)")
            axes.invert_yaxis()
    else:
        axes = rows[0][1]
        axes.plot(budget["chemical_lifetime"], bars, "C3", label="against chemistry")
        axes.plot(budget["transport_lifetime"], bars, "k", label="against transport")
        axes.set(xscale="log", xlabel="lifetime (s)")
        figures.pressure_axis(axes, bars)
        axes.legend()

    entries = colours | (
        {"others": _OTHERS} if is_a_planet and set(by_reach) - set(colours) else {}
    )
    handles = [Patch(color=colour, label=figures.formula(name)) for name, colour in entries.items()]
    figure.legend(handles=handles, loc="outside right center")
    _title(figure, budget, "The budget of", caption)
    figures.save(figure, path)


def draw_sensitivity(sensitivity: xr.Dataset, caption: str, path: Path) -> None:
    strongest = sensitivity.isel(parameter=slice(STRONGEST))
    figure, ((axes,),) = figures.panels(1, 1, (9, 5.5))
    places = np.arange(strongest.sizes["parameter"])
    height = 0.8 / len(strongest)
    for k, (view, values) in enumerate(strongest.items()):
        label = f"{view}: {values.attrs['error_from_rates']:.0%} from all rates"
        offsets = places - 0.4 + (k + 0.5) * height
        axes.barh(offsets, values, height, color=COLOURS.get(str(view), "tab:blue"), label=label)
    axes.set_yticks(places, list(map(figures.formula, strongest["parameter"].values)))
    axes.invert_yaxis()
    axes.axvline(0, color="k", linewidth=0.8)
    axes.set_xlabel("d ln(mean) / d ln(parameter)")
    axes.legend(loc="lower right")
    _title(figure, sensitivity, "The strongest sensitivities of", caption)
    figures.save(figure, path)
