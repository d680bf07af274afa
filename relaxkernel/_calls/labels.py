"""Takes the labels off a call's arrays: it converts units, matches named axes and merges masks."""

from collections.abc import Callable, Hashable, Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np

from relaxkernel._calls import arguments, arrays
from relaxkernel._calls.quantities import as_fraction, in_unit
from relaxkernel.backends.layout import Layout

Dims = tuple[Hashable, ...]
_BARE = (np.ndarray, float, int)


def _dims(value: Any) -> Dims | None:
    dims = getattr(value, "dims", None) or getattr(value, "dimensions", None)
    return dims if isinstance(dims, tuple) and len(dims) == getattr(value, "ndim", -1) else None


def _along(array: Any, array_dims: Dims | None, dims: Dims | None) -> Any:
    """A view with the axes ``dims``, of length 1 where it lacks one. Unnamed axes stay put."""
    if array_dims is None or dims is None or array_dims == dims:
        return array
    ordered = array.transpose([array_dims.index(dim) for dim in dims if dim in array_dims])
    return ordered[tuple(slice(None) if dim in array_dims else None for dim in dims)]


def _check_axes(values: Mapping[str, Any]) -> None:
    """Axes of one name must have one length and the same coordinates."""
    seen: dict[Hashable, tuple[str, int, Any]] = {}
    for name, value in values.items():
        for dim, length in zip(_dims(value) or (), getattr(value, "shape", ()), strict=False):
            index = getattr(value, "indexes", {}).get(dim)
            first, its_length, its_index = seen.setdefault(dim, (name, length, index))
            if length != its_length:
                raise ValueError(f"{dim!r} has length {its_length} in {first}, {length} in {name}")
            if its_index is None:
                seen[dim] = name, length, index
            elif index is not None and not index.equals(its_index):
                raise ValueError(
                    f"{first} and {name} have different coordinates along {dim!r}; "
                    "expected the same, in the same order"
                )


class Field(NamedTuple):
    numbers: Any
    mask: np.ndarray | None


def fields(values: Mapping[str, tuple[Any, str]], dims: Dims | None = None) -> list[Field]:
    """Each ``name: (value, unit)`` as floats in that unit, with named axes in the order ``dims``.

    By default that is the order of the value with the most, and then any others.
    """
    _check_axes({name: value for name, (value, _) in values.items()})
    named = [field_dims for value, _ in values.values() if (field_dims := _dims(value))]
    if dims is None and named:
        dims = tuple(dict.fromkeys(sum(sorted(named, key=len, reverse=True), ())))
    found = []
    for name, (value, unit) in values.items():
        field_dims, (numbers, mask) = _dims(value), in_unit(name, value, unit)
        if field_dims and dims is not None and not set(field_dims) <= set(dims):
            raise ValueError(
                f"{name} has the axes {field_dims}; expected some of a tracer's, {dims}"
            )
        numbers = _along(arrays.air(name, numbers), field_dims, dims)
        found.append(Field(numbers, None if mask is None else _along(mask, field_dims, dims)))
    return found


class Tracers:
    """The caller's ``x``. ``given`` is it without labels: one array, or a dict of them."""

    dims: Dims | None = None  # of the cells
    _places: tuple[int, list[int]] | None = None  # an axis, and each species along it
    _masks: Sequence[np.ndarray | None] = ()  # of each array; empty if nothing is masked

    def __init__(
        self, x: Any, species: tuple[str, ...], axis: int, basis: str, written: bool
    ) -> None:
        self.species, self.axis, self.values = species, axis, {"x": x}
        if type(x) is np.ndarray:
            self.given = arrays.tracer("x", x, written)
        else:
            self.given = self._unlabelled(x, basis, written)

    def _unlabelled(self, x: Any, basis: str, written: bool) -> Any:
        species = self.species
        if isinstance(x, Mapping):
            arguments.check_names(x, species)
            self.values = {f"x[{s!r}]": x[s] for s in species}
            self.dims = next(filter(None, map(_dims, self.values.values())), None)
            for name, value in self.values.items():
                if (found_dims := _dims(value)) and set(found_dims) != set(self.dims or ()):
                    raise ValueError(f"{name} has the axes {found_dims}; expected {self.dims}")
        elif found_dims := _dims(x):
            self._find_species(x, found_dims)
        found = [self._take(name, value, basis, written) for name, value in self.values.items()]
        if any(mask is not None for _, mask in found):
            self._masks = [mask for _, mask in found]
        return self._in_form([array for array, _ in found])

    def _in_form(self, parts: Sequence[Any]) -> Any:
        return parts[0] if "x" in self.values else dict(zip(self.species, parts, strict=True))

    def map(self, function: Callable[..., Any], *forms: Any) -> Any:
        """``function`` of each array of these, which have the form of ``given``."""
        if "x" in self.values:
            return function(*forms)
        return {s: function(*(form[s] for form in forms)) for s in self.species}

    @staticmethod
    def _take(name: str, value: Any, basis: str, written: bool) -> Field:
        if type(value) is np.ndarray:
            return Field(arrays.tracer(name, value, written), None)
        if isinstance(value, list | tuple) and value and not written:
            taken = (Tracers._take(name, item, basis, written) for item in value)
            value = np.ma.stack([np.ma.array(a, mask=False if m is None else m) for a, m in taken])
        numbers, mask, *_ = as_fraction(name, value, basis)
        array = arrays.tracer(name, numbers, written)
        if written and _dims(value) and isinstance(array, np.ndarray) and array.size:
            again = np.asarray(as_fraction(name, value, basis).numbers)
            if not np.may_share_memory(array, again):
                raise TypeError(f"{name} is changed in place, so it must be in memory: use .load()")
        return Field(array, mask)

    def _find_species(self, x: Any, x_dims: Dims) -> None:
        """The axis with species as its labels, or named "species", or else the one given."""
        indexes, species = getattr(x, "indexes", {}), list(self.species)
        labels = {dim: list(indexes[dim]) for dim in x_dims if dim in indexes}
        named = [dim for dim in labels if set(labels[dim]) & set(species)]
        if named := named or [dim for dim in x_dims if dim == "species"]:
            self.axis = x_dims.index(named[0])
        else:
            arguments.check_species_axis(self.axis, len(x_dims))
        dim, length = x_dims[self.axis], x.shape[self.axis]
        names = [name for name in labels.get(dim, ()) if isinstance(name, str)]
        if length != len(species) or sorted(names or species) != sorted(species):
            raise ValueError(
                f"x has {', '.join(names) or length} along {dim!r}; "
                f"expected {len(species)} species ({', '.join(species)})"
            )
        self.dims = tuple(other for other in x_dims if other != dim)
        if names not in ([], species) or dim not in (x_dims[0], x_dims[-1]):
            self._places = x_dims.index(dim), [(names or species).index(s) for s in species]

    def arranged(self, x: Any) -> Any:
        """Views of ``x``, which has the form of ``given``, in which positions say it all."""
        if isinstance(x, dict):
            pairs = zip(x.items(), self.values.values(), strict=True)
            return {s: _along(array, _dims(value), self.dims) for (s, array), value in pairs}
        if self._places is None:
            return x
        axis, order = self._places
        before = (slice(None),) * axis
        return {s: x[(*before, i, ...)] for s, i in zip(self.species, order, strict=True)}

    def laid_out(self, x: Any, written: bool) -> tuple[tuple[Any, ...], Layout]:
        """The one array of ``x``, or its arrays in the order of the species, and their layout."""
        x = self.arranged(x)
        if isinstance(x, dict):
            separate = tuple(x.values())
            return separate, arguments.separate_layout(separate, self.species, written)
        return (x,), arguments.stacked_layout(
            x.shape, arrays.strides_of(x), x.dtype, self.species, self.axis, written
        )

    def rows(self, x: Any) -> list[Any]:
        """A view of each species in ``x``, which has the form of ``given``."""
        x = self.arranged(x)
        if isinstance(x, dict):
            return list(x.values())
        count = x.shape[self.axis] if x.ndim else 0
        return [x[i, ...] if self.axis == 0 else x[..., i] for i in range(count)]

    def masks(self) -> list[np.ndarray]:
        if not self._masks:
            return []
        masks = self.map(
            lambda array, mask: np.zeros(array.shape, bool) if mask is None else mask,
            self.given,
            self._in_form(self._masks),
        )
        return self.rows(masks)

    def with_mask(self, x: Any, masked: np.ndarray) -> Any:
        """``x``, which has the form of ``given``, with these cells masked."""
        masks = self.map(lambda array: np.empty(array.shape, bool), x)
        for row in self.rows(masks):
            row[...] = masked
        return self.map(np.ma.MaskedArray, x, masks)


class CellAir(NamedTuple):
    fields: list[Any]  # T, P and any density
    masks: list[np.ndarray]  # each broadcasts to the cells


def merged(masks: Sequence[np.ndarray], shape: tuple[int, ...]) -> np.ndarray:
    """The cells that any of these masks."""
    masked = np.zeros(shape, bool)
    for mask in masks:
        masked |= mask
    return masked


def air(T: Any, P: Any, x: Tracers | None = None, density: Any = None) -> CellAir:
    """In SI units, lined up with each other and with ``x``. Masked values become NaN."""
    masks = x.masks() if x else []
    if type(T) in _BARE and type(P) in _BARE and density is None:  # no labels to take off
        return CellAir([arrays.air("T", T), arrays.air("P", P)], masks)
    given = dict(zip(arguments.AIR, [T, P, *[density] * (density is not None)], strict=False))
    _check_axes({**(x.values if x else {}), **given})
    found = fields({n: (v, arguments.AIR[n]) for n, v in given.items()}, x.dims if x else None)
    values = [a if mask is None else np.where(mask, np.nan, a) for a, mask in found]
    return CellAir(values, masks + [mask for _, mask in found if mask is not None])


def check_unmasked(air: Sequence[Any], masked: np.ndarray, advice: str = "") -> None:
    """Raise ValueError for a value that is unusable, unless only masked cells have it."""
    visible = []
    for values in air:
        spread = (1,) * (masked.ndim - values.ndim) + values.shape
        repeated = tuple(axis for axis, length in enumerate(spread) if length == 1)
        visible.append(np.where(masked.all(axis=repeated).reshape(values.shape), 1, values))
    if not all(((values > 0) & (values < np.inf)).all() for values in visible):
        raise arguments.invalid_cell_error(visible, advice)


def with_mask(values: Any, masked: np.ndarray) -> Any:
    """``values`` shaped (species, *cells), with these cells masked."""
    return np.ma.array(values, mask=np.broadcast_to(masked, values.shape).copy())
