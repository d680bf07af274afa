"""Finds a gridded file's tracers, and gives their CF standard names."""

import re
import warnings
from collections.abc import Mapping, Sequence

import xarray as xr

from relaxkernel._support.names import as_spelt
from relaxkernel.io import meanings
from relaxkernel.io.grid import FileGrid
from relaxkernel.io.variables import Variable, named, numeric, only, plain, unit_of
from relaxkernel.physics import units

CF_BASES = {"volume": "mole", "mass": "mass"}
_CF_SPECIES = {
    "CH4": "methane",
    "CO": "carbon_monoxide",
    "H2O": "water_vapor",
    "CO2": "carbon_dioxide",
    "NH3": "ammonia",
    "HCN": "hydrogen_cyanide",
    "C2H2": "ethyne",
}


def standard_name(formula: str, basis: str) -> str | None:
    if (formula, basis) == ("H2O", "mass"):
        return "specific_humidity"
    return _fraction(formula, basis) if formula in _CF_SPECIES else None


def _fraction(formula: str, basis: str) -> str:
    """No CF name for water by mass, though files have it, our earlier ones among them."""
    return f"{CF_BASES[basis]}_fraction_of_{_CF_SPECIES.get(formula)}_in_air"


def find_tracers(
    grid: FileGrid, species: Sequence[str], names: Mapping[str, str], basis: str | None
) -> tuple[dict[str, Variable], str]:
    """The tracers that the file has, and whether they are by "volume" or by "mass"."""
    names = {as_spelt(formula, species): name for formula, name in names.items()}
    for unknown in names.keys() - set(species):
        raise ValueError(f"--tracer names {unknown!r}; expected one of {', '.join(species)}")
    arrays = numeric(grid.data)
    tracers = {}
    for formula in species:
        array = named(grid.data, names[formula]) if formula in names else _tracer(arrays, formula)
        if array is None:
            continue
        tracers[formula], tracer_basis = _mixing_ratio(array)
        if tracer_basis and basis and tracer_basis != basis:
            raise ValueError(
                f"the tracer {array.name!r} is by {tracer_basis}, but the basis is {basis}"
            )
        basis = basis or tracer_basis

    if "H2O" in species and "H2O" not in tracers and (array := _humidity(arrays, grid)) is not None:
        # Models keep humidity by mass whatever their other tracers are in, so it sets no basis.
        if basis == "mass" or not (basis or tracers):
            tracers["H2O"], basis = _mixing_ratio(array)[0], "mass"
        else:
            message = f"{array.name!r} is by mass, but the basis is volume: not using it as H2O"
            warnings.warn(message, stacklevel=2)
    return {s: grid.checked(tracers[s]) for s in species if s in tracers}, basis or "volume"


def _mixing_ratio(array: xr.DataArray) -> tuple[Variable, str | None]:
    """With its basis, if the variable tells it."""
    unit = units.abundance_unit(unit_of(array) or "1")
    if unit is None:
        raise ValueError(
            f"the tracer {array.name!r} has the unit {unit_of(array)!r}; "
            "expected a mixing ratio, such as mol/mol, ppmv or kg/kg"
        )
    text = meanings.description(array)
    basis = unit[0] or (
        "mass" if re.search(r"mass (frac|mix)|mmr|specific humidity", text)
        else "volume" if re.search(r"mole frac|volume mix|vmr", text)
        else None
    )  # fmt: skip
    return Variable(array, unit[1]), basis


def _tracer(arrays: list[xr.DataArray], formula: str) -> xr.DataArray | None:
    is_letter = len(formula) == 1  # XC is a coordinate, QC cloud water and H a height
    affix = "(vmr|mmr|tracer)?" if is_letter else "(vmr|mmr|x|q|tracer)?"
    spelling = re.compile(f"{affix}{re.escape(plain(formula))}{affix}")
    standard = {_fraction(formula, basis) for basis in CF_BASES}

    def is_spelt_so(array: xr.DataArray) -> bool:
        if is_letter and len(plain(array.name)) == 1:
            return array.name == formula and units.abundance_unit(unit_of(array) or "?") is not None
        is_buoyancy = re.search(r"s\W*-2|/s\W*2", unit_of(array))  # also called N2
        return bool(spelling.fullmatch(plain(array.name))) and not is_buoyancy

    return only(
        arrays,
        f"{formula} tracer",
        f"choose with --tracer {formula}=NAME",
        is_spelt_so,
        lambda a: meanings.standard_name(a) in standard,
    )


def _humidity(arrays: list[xr.DataArray], grid: FileGrid) -> xr.DataArray | None:
    return only(
        [array for array in arrays if grid.holds(array) and not grid.lacks_levels(array)],
        "H2O tracer",
        "choose with --tracer H2O=NAME",
        lambda a: meanings.standard_name(a) == "specific_humidity",
        lambda a: plain(a.attrs.get("long_name")) == "specifichumidity",
    )
