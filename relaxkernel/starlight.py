"""Photolysis rates for the kinetics scheme. docs/starlight.md has the method."""

import math
import operator
import os
import warnings
from collections.abc import Mapping
from typing import Any, NamedTuple, Self

import numpy as np

from relaxkernel._calls import arguments, arrays, labels
from relaxkernel._calls.cells import Call, Cells
from relaxkernel._calls.quantities import in_unit
from relaxkernel._support.files import PathLike
from relaxkernel._support.stack import callers_level
from relaxkernel.backends import queue
from relaxkernel.backends.cuda import loans
from relaxkernel.backends.layout import NOTHING
from relaxkernel.chemistry import Array, Chemistry, Tabulated, scheme_of
from relaxkernel.physics import plausible
from relaxkernel.physics.constants import AU, SOLAR_RADIUS
from relaxkernel.report import AccuracyWarning, cell_indices
from relaxkernel.schemes.cell import Count, Operation
from relaxkernel.schemes.light import DEEPEST_TOP, LAYER_MEANS, MAX_LEVELS

_LOW_TOP = (
    f"the top level lies deeper than {DEEPEST_TOP / 1e5:g} bar, so photochemistry that belongs "
    "higher up happens in it, and the gas can be off by 30% as far down as 1 mbar: extend "
    "the columns to 1e-5 bar or higher"
)


def _metres(name: str, value: Any, least: float) -> Any:
    if value is None:
        return None
    length = float(in_unit(name, value, "m")[0])
    if not least <= length < math.inf:
        raise ValueError(f"{name} is in metres, so it must be at least {least:g}; got {length:g}")
    return length


def _placed(star_radius: float | None, distance: float | None) -> str:
    words = [f"at {distance / AU:.4g} AU"] if distance else []
    words += [f"of {star_radius / SOLAR_RADIUS:.4g} solar radii"] if star_radius else []
    return " and ".join(words)


class Beam(NamedTuple):
    """The arguments of ``Scheme.with_starlight``."""

    star: str
    read_as: str
    placed: str
    photons: np.ndarray
    planet_radius: float
    layer_mean: str


class Starlight(Tabulated):
    """One star's light in columns of one ``Chemistry``'s gas. Lengths are in metres.

    Args:
        chem: a kinetics scheme whose network has photolysis.
        star: the name of a built-in star, or a file of its spectrum.
        star_radius: None is that of the built-in star.
        distance: from the star to the planet. A flux that holds at the planet does not need it.
        planet_radius: at the bottom of the columns. With it the beam crosses spherical shells, and
            reaches past the terminator. None is a plane-parallel beam.
        layer_mean: the beam in a layer. "edges" is the mean of its two edges, as in 1-D codes, but
            at most twice the "exact" mean, which conserves photons however coarse the levels are.
        flux_at: where the flux of a spectrum's file holds, in place of what its header says. It is
            "surface", "planet", or a distance from the star, in metres or as text such as "1 AU".
        wavelength_unit, flux_unit: those of a spectrum's file, in place of what it says; such as
            "angstrom" and "erg/cm2/s/angstrom".
        flux_factor: scales the flux. 0.5 is the mean of day and night, on a planet that turns.
    """

    _has_warned = False
    _has_checked_gravity = False
    _beam: Beam | None = None  # a table file does not keep it

    def __init__(
        self,
        chem: Chemistry,
        star: str | PathLike = "Sun",
        star_radius: float | None = None,
        distance: float | None = None,
        planet_radius: float | None = None,
        *,
        layer_mean: str = "edges",
        flux_at: str | float | None = None,
        wavelength_unit: str | None = None,
        flux_unit: str | None = None,
        flux_factor: float = 1.0,
    ) -> None:
        from relaxkernel.io.stars import StarHints, illumination

        if not isinstance(chem, Chemistry):
            raise TypeError(f"Starlight needs a Chemistry, got {type(chem).__name__}")
        arguments.choice("layer_mean", layer_mean, list(LAYER_MEANS))
        scheme_of(chem).photolysis_count()
        lengths = _metres("star_radius", star_radius, 1e6), _metres("distance", distance, 1e6)
        if lengths[0]:
            plausible.check_star_radius(lengths[0])
        place = flux_at if isinstance(flux_at, str) else _metres("flux_at", flux_at, 1e8)
        units = (None if unit is None else str(unit) for unit in (wavelength_unit, flux_unit))
        flux, description = illumination(star, *lengths, StarHints(place, *units), flux_factor)
        radius = _metres("planet_radius", planet_radius, 1e5) or 0.0
        if radius:
            plausible.check_planet_radius(radius)
        self._beam = Beam(os.fspath(star), description, _placed(*lengths), flux, radius, layer_mean)
        self._adopt(scheme_of(chem).with_starlight(*self._beam))

    @property
    def description(self) -> str:
        """What the star's spectrum was taken to be, and the temperature that this implies."""
        return self._scheme.origin.starlight

    @property
    def reactions(self) -> tuple[str, ...]:
        """The photolysis reactions, such as "H2O -> H + OH", in the order of their rates."""
        return self._scheme.photolysis_equations

    @classmethod
    def load(cls, path: PathLike) -> Self:
        """Read a table file that ``Starlight.save`` or ``relaxkernel table --star`` wrote."""
        light = super().load(path)
        if not light._scheme.has_starlight:
            raise ValueError(f"{path} holds no starlight: write it with Starlight.save")
        return light

    def photolysis(
        self,
        x: Array | Mapping[str, Array],
        T: Array,
        P: Array,
        cos_zenith: Array,
        gravity: Array,
        level_axis: int | str = 0,
        *,
        species_axis: int = 0,
        check: bool = True,
    ) -> Array:
        """Each layer's mean rates per second, shaped ``(reaction, *cells)``.

        Args:
            x, T, P: as for ``Chemistry.step``. Levels may run up or down.
            cos_zenith, gravity: a value for each column; gravity in m/s2.
            level_axis: which axis of the cells, by position or by name, runs along a column.
            check: raise ValueError for a column that is not usable. With False it gives NaN.
        """
        if arrays.has_jax(x, T, P, cos_zenith, gravity):
            raise TypeError(arguments.NO_JAX)
        if isinstance(gravity, int | float) and not self._has_checked_gravity:
            self._has_checked_gravity = True
            plausible.check_gravity(gravity)
        scheme, call = self._scheme, Call(Operation.COMPOSITION, x, T, P, species_axis)
        try:
            cells = Cells(call, scheme.species, scheme.basis, written=False)
            tracers, (T, P) = cells.tracers, cells.air
            axis = _level_axis(level_axis, tracers.dims, cells.shape)
            given = {"cos_zenith": (cos_zenith, ""), "gravity": (gravity, "m/s**2")}
            fields = zip(given, labels.fields(given, tracers.dims), strict=True)
            sun = [_by_column(name, field, cells.shape, axis) for name, field in fields]
            rows = tracers.rows(tracers.given)
            arrays.on_device([*sun, *rows], ("cos_zenith", "gravity"))
            out = cells.new_rows(scheme.photolysis_count(), cells.itemsize(call))[0]
            T = T if cells.masked is None else np.where(cells.masked, np.nan, T)
            work = queue.of_columns([T, P, *rows], sun, out, axis)
            read = self._runner.work_through(work)
        finally:
            loans.give_back()
        counts = read() if check or isinstance(out, np.ndarray) else NOTHING
        if check and counts[Count.UNSOLVED]:
            where = cell_indices(counts[len(Count) :], work.shape)[0]
            raise ValueError(
                f"{f'column {list(where)}' if where else 'the column'} is not usable: P must rise "
                f"or fall throughout along axis {axis}; T, P, gravity and the tracers' sum must be "
                "positive, finite and not masked; and cos_zenith must lie from -1 to 1"
                + _bad_cell(cells)
            )
        if counts[Count.DOUBTFUL]:
            warn_of_a_low_top(self)
        return out


def warn_of_a_low_top(light: Starlight, how: str = "") -> None:
    if not light._has_warned:
        light._has_warned = True
        message = f"{_LOW_TOP}{how}. This is said once"
        warnings.warn(message, AccuracyWarning, stacklevel=callers_level())


def beam_of(light: Starlight) -> Beam:
    """For the rest of the package: the star's light itself, to shine on another network."""
    if light._beam is None:
        raise ValueError(
            "a Starlight that was loaded or copied does not hold its star's spectrum: make it anew"
        )
    return light._beam


def _bad_cell(cells: Cells) -> str:
    """The end of a message, if a T or P is at fault."""
    air = [field if isinstance(field, np.ndarray) else field.get() for field in cells.air]
    if all(((field > 0) & (field < math.inf)).all() for field in air):
        return ""
    return f". {arguments.invalid_cell_error(air, advice='')}"


def _level_axis(given: int | str, dims: Any, cells: tuple[int, ...]) -> int:
    axis = dims.index(given) if given in (dims or ()) else given
    if isinstance(axis, str) or not -len(cells) <= operator.index(axis) < len(cells):
        raise ValueError(f"level_axis is {given!r}; expected an axis of the cells, {dims or cells}")
    if not 2 <= cells[axis] <= MAX_LEVELS:
        raise ValueError(f"a column needs 2 to {MAX_LEVELS} levels; axis {axis} has {cells[axis]}")
    return axis % len(cells)


def _by_column(name: str, field: labels.Field, cells: tuple[int, ...], axis: int) -> Any:
    """Without the level axis, which it may have with a length of 1."""
    values = field.numbers if field.mask is None else np.where(field.mask, np.nan, field.numbers)
    shape, columns = values.shape, cells[:axis] + cells[axis + 1 :]
    if values.ndim == len(cells) and shape[axis] == 1:
        values = values[(slice(None),) * axis + (0, ...)]
    if not arguments.broadcasts(values.shape, columns):
        raise ValueError(f"{name} has shape {shape}; expected a value for each column, {columns}")
    return values
