"""A call's arrays, lined up as a back end takes them."""

from typing import Any, NamedTuple

import numpy as np

from relaxkernel._calls import arguments, arrays, labels
from relaxkernel.backends.layout import Layout, shared_stacked
from relaxkernel.schemes.cell import IN_PLACE, Operation


class Call(NamedTuple):
    """The arguments of a method of ``Chemistry``, as the user gave them."""

    operation: Operation
    x: Any  # None if the operation needs no tracers
    T: Any
    P: Any
    axis: int = 0
    check: bool = True
    density: Any = None
    dt: Any = 0.0
    photolysis: Any = None

    @property
    def has_jax(self) -> bool:
        return arrays.has_jax(self.x, self.T, self.P, self.density, self.dt, self.photolysis)

    def bare_form(self) -> tuple[Any, ...] | None:
        """All that the checks go by, if the call changes one NumPy or CuPy array by two others."""
        operation, x, T, P, axis, _, density, _, photolysis = self
        kind = type(x)
        if not (kind is type(T) is type(P) and operation in IN_PLACE):
            return None
        if density is not None or photolysis is not None or type(axis) is not int:
            return None
        if kind is np.ndarray:
            place = x.flags.num
        elif kind.__module__ == "cupy":
            place = x.data.device_id, T.data.device_id, P.data.device_id
        else:
            return None
        return axis, x.shape, x.strides, x.dtype, place, T.shape, T.dtype, P.shape, P.dtype


class Cells:
    """Plain arrays in SI units, whose axes match by position. Nothing is copied if they are so."""

    __slots__ = "air", "layout", "masked", "shape", "tracer_arrays", "tracers"

    def __init__(self, call: Call, species: tuple[str, ...], basis: str, written: bool) -> None:
        operation, x, T, P, axis, _, density, _, _ = call
        if density is not None:
            arguments.check_density(basis)
            basis = "density"
        self.tracers: Any = None
        self.tracer_arrays: tuple[Any, ...] = ()
        self.layout: Any = None
        if x is not None or operation not in _WITHOUT_TRACERS:
            self.tracers = labels.Tracers(x, species, axis, basis, written)
            self.tracer_arrays, self.layout = self.tracers.laid_out(self.tracers.given, written)
        self.air, masks = labels.air(T, P, self.tracers, density)
        self.shape = self.layout.shape if self.layout else arguments.cell_shape(*self.air)
        arguments.check_cells(self.air, self.shape)
        self.masked = labels.merged(masks, self.shape) if masks else None

    def itemsize(self, call: Call) -> int:
        """Of the results. As in NumPy, a Python number does not widen a float32 array."""
        if self.layout:
            return self.layout.itemsize
        pairs = zip(self.air, (call.T, call.P), strict=False)
        return max((a.dtype.itemsize for a, given in pairs if arrays.is_typed(given)), default=8)

    def new_like_tracers(self) -> tuple[Any, tuple[Any, ...], Layout]:
        """Room for results in the form of the tracers; its arrays; and their layout."""
        results = self.tracers.map(arrays.empty_like, self.tracers.given)
        return results, *self.tracers.laid_out(results, True)

    def new_rows(self, count: int, itemsize: int) -> tuple[Any, tuple[Any, ...], Layout]:
        """Likewise, for ``count`` values in each cell."""
        beside = [*self.air[:2], *self.tracer_arrays]
        results = arrays.empty_beside(beside, (count, *self.shape), f"f{itemsize}")
        return results, (results,), shared_stacked(results.shape, results.strides, itemsize)

    def photolysis(self, given: Any, count: int) -> Any:
        """``count`` rates for each cell."""
        dims = self.tracers.dims
        reaction = [dim for dim in getattr(given, "dims", ()) if dim not in (dims or ())][:1]
        [(J, mask)] = labels.fields({"photolysis": (given, "1/s")}, dims and (*reaction, *dims))
        J = arrays.shared("photolysis", J if mask is None else np.where(mask, np.nan, J))
        if J.shape[:1] != (count,) or not arguments.broadcasts(J.shape[1:], self.shape):
            raise ValueError(
                f"photolysis has shape {J.shape}; expected {(count, *self.shape)}: a rate for each "
                "reaction in each cell, as Starlight.photolysis gives"
            )
        return J

    def negative_under_mask(self) -> int:
        rows = self.tracers.rows(self.tracers.given)
        return sum(int((row[self.masked] < 0).sum()) for row in rows)


_WITHOUT_TRACERS = Operation.EQUILIBRIUM, Operation.TIMESCALES
