"""Photolysis rates for the kinetics scheme. docs/starlight.md has the method."""

import dataclasses
import math
import operator
from collections.abc import Mapping
from typing import Any, Self

import numpy as np

from relaxkernel import _arguments as arguments
from relaxkernel import _arrays, _cells, _queues
from relaxkernel._files import PathLike
from relaxkernel._quantities import in_unit
from relaxkernel._runner import Runner
from relaxkernel.backends.cuda.loans import Borrowing
from relaxkernel.chemistry import Array, Chemistry
from relaxkernel.schemes.cell import Count
from relaxkernel.schemes.light import MAX_LEVELS
from relaxkernel.tables.file import read_model, write_model
from relaxkernel.tables.light import LAYER_MEANS, light_sections
from relaxkernel.tables.model import Model


def _metres(name: str, value: Any, least: float) -> Any:
    if value is None:
        return None
    length = float(in_unit(name, value, "m")[0])
    if not least <= length < math.inf:
        raise ValueError(f"{name} is in metres, so it must be at least {least:g}; got {length:g}")
    return length


class Starlight:
    """One star's light in columns of one ``Chemistry``'s gas. Lengths are in metres.

    Args:
        chem: a kinetics scheme whose network has photolysis.
        star: the name of a built-in star, or a file of its spectrum.
        star_radius: None is that of the built-in star.
        distance: from the star to the planet.
        planet_radius: at the bottom of the columns. With it the beam crosses spherical shells, and
            reaches past the terminator. None is a plane-parallel beam.
        layer_mean: the beam in a layer. "edges" is the mean of its two edges, as in 1-D codes, but
            at most twice the "exact" mean, which conserves photons however coarse the levels are.
    """

    def __init__(
        self,
        chem: Chemistry,
        star: str | PathLike = "Sun",
        star_radius: float | None = None,
        distance: float | None = None,
        planet_radius: float | None = None,
        *,
        layer_mean: str = "edges",
    ) -> None:
        from relaxkernel.networks.spectra import WAVELENGTHS, photons

        if not isinstance(chem, Chemistry):
            raise TypeError(f"Starlight needs a Chemistry, got {type(chem).__name__}")
        model = chem._model
        arguments.choice("layer_mean", layer_mean, list(LAYER_MEANS))
        arguments.check_lit(model.scheme, model.reactions)
        if "spectra" not in model.sections:
            raise ValueError(f"the network has no cross sections: {model.facts['no_spectra']}")
        if distance is None:
            raise TypeError("Starlight needs the distance from the star to the planet, in metres")
        flux = photons(
            star, _metres("star_radius", star_radius, 1e6), _metres("distance", distance, 1e6)
        )
        radius = _metres("planet_radius", planet_radius, 1e5) or 0.0
        sections = {
            **model.sections,
            **light_sections(model, WAVELENGTHS, flux, radius, layer_mean),
        }
        self._adopt(dataclasses.replace(model, sections=sections))

    def _adopt(self, model: Model) -> None:
        self._model, self._runner = model, Runner(model)

    @classmethod
    def _of(cls, model: Model) -> Self:
        light = cls.__new__(cls)
        light._adopt(model)
        return light

    def __reduce__(self) -> tuple[object, ...]:
        return self._of, (self._model,)

    @property
    def reactions(self) -> tuple[str, ...]:
        """Such as "H2O -> H + OH", in the order of the rates."""
        return tuple(
            f"{name} -> {' + '.join(rest)}" for name, *rest in self._model.facts["photolysis"]
        )

    def save(self, path: PathLike) -> None:
        """Write a table file with both the chemistry and this light."""
        write_model(self._model, path)

    @classmethod
    def load(cls, path: PathLike) -> Self:
        model = read_model(path)
        if "plan" not in model.sections:
            raise ValueError(f"{path} holds no starlight: write it with Starlight.save")
        return cls._of(model)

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
        if _arrays.has_jax(x, T, P, cos_zenith, gravity):
            raise TypeError(arguments.NO_JAX)
        model = self._model
        with Borrowing():
            tracers = _cells.Tracers(x, model.species, species_axis, model.basis, written=False)
            _, layout = self._runner.laid_out(tracers.arranged(tracers.given), tracers.axis, False)
            air, cells = _cells.air(T, P, tracers), layout.shape
            arguments.check_cells(air.fields, cells)
            axis = _level_axis(level_axis, tracers.dims, cells)
            given = {"cos_zenith": (cos_zenith, ""), "gravity": (gravity, "m/s**2")}
            fields = zip(given, _cells.fields(given, tracers.dims), strict=True)
            sun = [_by_column(name, field, cells, axis) for name, field in fields]
            T = np.where(air.masked(cells), np.nan, air.T) if air.masks else air.T
            columns = [T, air.P, *tracers.rows(tracers.given)]
            _arrays.on_device([*sun, *columns[2:]], ("cos_zenith", "gravity"))
            out = _arrays.empty_beside(columns, (model.reactions, *cells), f"f{layout.itemsize}")
            queue = _queues.of_columns(model.sections, columns, sun, out, axis)
            read = self._runner.work_through(queue)
        if check and (counts := read())[Count.UNSOLVED]:
            where = arguments.indices(counts[len(Count) :], queue.shape)[0]
            raise ValueError(
                f"{f'column {list(where)}' if where else 'the column'} is not usable: P must rise "
                f"or fall throughout along axis {axis}; T, P, gravity and the tracers' sum must be "
                "positive, finite and not masked; and cos_zenith must lie from -1 to 1"
            )
        return out


def _level_axis(given: int | str, dims: Any, cells: tuple[int, ...]) -> int:
    axis = dims.index(given) if given in (dims or ()) else given
    if isinstance(axis, str) or not -len(cells) <= operator.index(axis) < len(cells):
        raise ValueError(f"level_axis is {given!r}; expected an axis of the cells, {dims or cells}")
    if not 2 <= cells[axis] <= MAX_LEVELS:
        raise ValueError(f"a column needs 2 to {MAX_LEVELS} levels; axis {axis} has {cells[axis]}")
    return axis % len(cells)


def _by_column(name: str, field: _cells.Field, cells: tuple[int, ...], axis: int) -> Any:
    """Without the level axis, which it may have with a length of 1."""
    values = field.numbers if field.mask is None else np.where(field.mask, np.nan, field.numbers)
    shape, columns = values.shape, cells[:axis] + cells[axis + 1 :]
    if values.ndim == len(cells) and shape[axis] == 1:
        values = values[(slice(None),) * axis + (0, ...)]
    pairs = zip(reversed(values.shape), reversed(columns), strict=False)
    if values.ndim > len(columns) or any(own not in (1, wanted) for own, wanted in pairs):
        raise ValueError(f"{name} has shape {shape}; expected a value for each column, {columns}")
    return values
