"""The files of a finished run."""

from collections.abc import Callable
from pathlib import Path
from typing import Any, NamedTuple

from relaxkernel.chemistry import Chemistry
from relaxkernel.physics.constants import DAY
from relaxkernel.physics.grid import Floats
from relaxkernel.planet.model import Model
from relaxkernel.planet.output import files, limbs, spectra
from relaxkernel.planet.settings import OBSERVED, Settings

NAMES = "output.nc", "figure.png", spectra.NAME, *limbs.NAMES, f"{limbs.TAUREX}/"
_MOST_SHOWN = 8  # species in the figure


class Labels(NamedTuple):
    """What made a run, as each kind of file says it."""

    attributes: dict[str, Any]  # of NetCDF
    provenance: dict[str, Any]
    caption: str
    comments: Callable[[list[str]], list[str]]  # see Host


def named_species(settings: Settings, gases: tuple[str, ...]) -> list[str]:
    names = settings.observed(gases) if settings.observe else []
    if len(names) > _MOST_SHOWN:
        raise ValueError(f"observe takes at most {_MOST_SHOWN} species, to fit in the figure")
    return names


def _usually_shown(chemistry: Chemistry, is_lit: bool) -> str:
    wanted = ("SO2", "HCN", "CH4") if is_lit else ("CH4",)
    return next(name for name in (*wanted, *chemistry.species) if name in chemistry.species)


def write(
    model: Model, fields: Floats, seconds: float, labels: Labels, folder: Path
) -> dict[str, Any]:
    """Returns the limbs' means over the pressures that a transit sees."""
    from relaxkernel.planet.output.figure import draw  # which loads Matplotlib

    settings, chemistry, grid, T = model.settings, model.chemistry, model.planet.grid, fields[0]
    data = files.dataset(grid, chemistry.species, fields, seconds, labels.attributes)
    equilibrium = chemistry.equilibrium(T, grid.p)
    for name, values in zip(chemistry.species, equilibrium, strict=True):
        label = {"long_name": f"equilibrium mass fraction of {name}", "units": "kg kg-1"}
        data[f"{name}_eq"] = files.AXES, values, label
    files.write(files.with_winds(data, model.planet), folder / "output.nc")

    gas, balanced = (spectra.gas_of(chemistry, grid, T, x) for x in (fields[1:], equilibrium))
    left_out = spectra.misleading_names(chemistry)
    plain, remark = spectra.without(gas, left_out), {"left_out": " ".join(left_out) or "none"}
    files.write(spectra.atmosphere(grid, plain, labels.attributes | remark), folder / spectra.NAME)
    about = {"format_version": files.FORMAT_VERSION, **labels.provenance, **remark}
    means = limbs.profiles(grid, plain)
    limbs.write_profiles(grid, means, labels.comments(limbs.comment_lines(about)), folder)
    limbs.write_for_taurex(grid, means, about, folder / limbs.TAUREX)

    named, is_lit = named_species(settings, tuple(gas.ratios)), bool(model.light)
    shown = named or [_usually_shown(chemistry, is_lit)]
    when = "in its steady state" if settings.steady else f"after {seconds / DAY:.3g} days"
    title = f"{settings.name} {when}: {labels.caption}"
    draw(model.planet, gas, balanced, shown, title, is_lit, folder / "figure.png")
    listed = named or [name for name in OBSERVED if name in gas.ratios] or shown
    return limbs.transit_means(grid, limbs.profiles(grid, gas), listed)
