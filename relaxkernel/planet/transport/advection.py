"""Conservative, second-order advection that keeps the elements, and implicit vertical diffusion.

Advection is van Leer's scheme in flux form, one axis at a time. One axis alone does compress the
air, so each sweep keeps track of the air's mass (Easter 1993), and a uniform tracer stays uniform.
The order of the axes reverses from step to step, which makes the splitting second order. Near the
poles, cells are narrow, so there a ring of latitude takes its sweep in several parts.

The limiter treats each field apart, which would change a cell's elements. So the tracers that cross
a face are rescaled to hold the limited value of each element's total (Plewa and Mueller 1999).
Those totals are then advected monotonically, as is a field without atoms. A rescaled tracer may
overshoot, but it does not go negative.
"""

from typing import Any, NamedTuple

import numpy as np

from relaxkernel.physics.grid import Floats
from relaxkernel.planet.grid import Fluxes
from relaxkernel.planet.transport.balance import levers_of
from relaxkernel.planet.transport.devices import Device
from relaxkernel.planet.transport.ranks import Ranks
from relaxkernel.planet.transport.sweeps import COURANT, DRAINED, HALO, LOWER, SHARES, UPPER

LAT, LEVEL, LON = range(3)
_ORDERS = (LON, LAT, LEVEL), (LEVEL, LAT, LON)
INSIDE = (slice(None), *[slice(HALO, -HALO)] * 3)
_POLAR = 0.7  # a ring with less than this share of the largest one's mass may take parts
_MOST_SHORTFALL = 0.8  # the most of a cell's air that it may then be short of


def _faces(flux: Floats, axis: int) -> tuple[Floats, Floats]:
    """The flux through each cell's lower face, and through its upper one."""
    return np.delete(flux, -1, axis), np.delete(flux, 0, axis)


def _leaving(lower: Floats, upper: Floats) -> Floats:
    return np.maximum(upper, 0) - np.minimum(lower, 0)


def cfl_limit(mass: Floats, fluxes: Fluxes) -> float:
    """The longest step in which no sweep takes more air from a cell than it then holds."""
    is_polar = mass < _POLAR * mass.max(axis=LAT)
    fastest = 0.0
    for order in _ORDERS:
        lost = np.zeros(mass.shape)
        for axis in order:
            lower, upper = _faces(fluxes[axis], axis)
            taken = lost + _leaving(lower, upper)
            lost = lost + (upper - lower)
            if axis == LON:
                taken = np.where(is_polar, lost / _MOST_SHORTFALL, taken)
            fastest = max(fastest, (taken / mass).max())
    return 1 / fastest if fastest else np.inf


def mixing_weights(layer_mass: Floats, exchange: Floats, dt: float) -> Floats:
    """For each cell, the weights of the two passes of Thomas's algorithm.

    In this form each pass of backward Euler's tridiagonal solve is a weighted mean. ``exchange``
    is that of ``eddy_exchange``, or of one column.
    """
    swapped = np.atleast_3d(exchange)[:, 1:] * dt
    weights = np.zeros((2, *swapped.shape))
    upward, downward = weights
    linked = 0.0  # how strongly the levels below hold this one
    for k, mass in enumerate(layer_mass):
        upward[:, k] = linked / (mass + linked)
        downward[:, k] = swapped[:, k] / (mass + linked + swapped[:, k])
        linked = downward[:, k] * (mass + linked)
    return weights


def _upwind_shares(moved: Floats, air: Floats, axis: int) -> Floats:
    """Shaped (share, *faces), with COURANT and DRAINED filled in."""
    cells = air.shape[axis]
    upwind = np.indices(moved.shape)[axis] - (moved > 0)
    upwind %= cells  # longitude wraps; no air crosses the ends of the other axes
    drained = _leaving(*_faces(moved, axis)) / air
    shares = np.zeros((SHARES, *moved.shape))
    shares[COURANT] = moved / np.take_along_axis(air, upwind, axis)
    shares[DRAINED] = np.take_along_axis(drained, upwind, axis)
    return shares


def _shares_across(moved: Floats, before: Floats, after: Floats, axis: int, rows: slice) -> Floats:
    """Shaped (sheet, share, face, longitude), for a sweep along latitude or level."""
    shares = _upwind_shares(moved, before, axis)
    lower, upper = _faces(moved, axis)
    padding = [(0, int(other == axis)) for other in (LAT, LEVEL, LON)]
    shares[LOWER] = np.pad(lower / after, padding)
    shares[UPPER] = np.pad(upper / after, padding)
    if axis == LAT:
        return shares[:, rows.start : rows.stop + 1].transpose(2, 0, 1, 3)
    return shares[:, rows].transpose(1, 0, 2, 3)


def _shares_around(moved: Floats, before: Floats, after: Floats) -> tuple[Floats, np.ndarray]:
    """For a sweep along longitude: shares shaped (part, share, face), and rings' first parts."""
    lower, upper = _faces(moved, LON)
    leaving = _leaving(lower, upper)
    # Of n parts, the last starts with after + (upper - lower) / n.
    needed = np.maximum(leaving / before, (leaving + lower - upper) / after)
    parts = np.ceil(needed.max(axis=LON)).clip(1).astype(np.int32).ravel()
    first_parts = np.append(0, parts.cumsum()).astype(np.int32)

    moved_in_part = moved.reshape(len(parts), -1) / parts[:, None]
    air = before.reshape(len(parts), -1).copy()
    shares = np.empty((first_parts[-1], SHARES, moved.shape[LON]))
    for part in range(parts.max()):
        rings = np.flatnonzero(parts > part)
        part_shares = _upwind_shares(moved_in_part[rings], air[rings], axis=1)
        lower, upper = _faces(moved_in_part[rings], axis=1)
        air[rings] += lower - upper
        per_air = 1 / air[rings]
        part_shares[LOWER, :, :-1] = lower * per_air
        part_shares[UPPER, :, :-1] = upper * per_air
        shares[first_parts[rings] + part] = part_shares.swapaxes(0, 1)
    return shares, first_parts


def _atoms_to_keep(atoms: Floats | None, fields: int) -> Floats:
    """The columns of those elements that some field holds."""
    if atoms is None:
        return np.zeros((fields, 0))
    atoms = np.asarray(atoms, dtype=float)
    if atoms.ndim != 2 or len(atoms) != fields:
        raise ValueError(f"atoms must be shaped ({fields} fields, elements), got {atoms.shape}")
    if not (np.isfinite(atoms) & (atoms >= 0)).all():
        raise ValueError("atoms must be finite, and not negative")
    return atoms[:, atoms.any(axis=0)]


class _Sweep(NamedTuple):
    """The arrays are on the device. Only a sweep along longitude has parts."""

    axis: int
    shares: Any
    first_parts: Any = None


class Transport:
    """Holds this rank's part of the fields, and advects them in place.

    Args:
        fields: shaped (field, latitude, level, longitude), on the whole grid.
        mass, fluxes: the kg of air in each cell, and the kg/s through each face.
        dt: the seconds in a step, at most ``cfl_limit``.
        ranks, device: where it runs.
        atoms: shaped (field, element), the moles of each element in a unit of each field. A field
            with atoms must not be negative. One whose row is zero is advected by itself, as all
            are if this is None.

    Attributes:
        state: the fields on the device, with a halo. ``state[INSIDE]`` leaves that out.
    """

    def __init__(
        self,
        fields: Floats,
        mass: Floats,
        fluxes: Fluxes,
        dt: float,
        ranks: Ranks,
        device: Device,
        atoms: Floats | None = None,
    ) -> None:
        self._ranks = ranks
        self._device = device
        atoms = _atoms_to_keep(atoms, len(fields))
        device.check_elements(atoms.shape[1])
        self._atoms = device.put(atoms)
        self._levers = device.put(levers_of(atoms))
        rows = ranks.rows(len(mass))
        self.state = device.put(np.pad(fields[:, rows], [(0, 0), *[(HALO, HALO)] * 3], "edge"))
        self._sweeps = [self._plan(order, mass, fluxes, dt, rows) for order in _ORDERS]

    def _plan(
        self, order: tuple[int, ...], mass: Floats, fluxes: Fluxes, dt: float, rows: slice
    ) -> list[_Sweep]:
        put = self._device.put
        sweeps = []
        before = mass
        for axis in order:
            moved = fluxes[axis] * dt
            lower, upper = _faces(moved, axis)
            after = before + (lower - upper)
            if axis == LON:
                shares, first_parts = _shares_around(moved[rows], before[rows], after[rows])
                sweeps.append(_Sweep(axis, put(shares), put(first_parts)))
            else:
                sweeps.append(_Sweep(axis, put(_shares_across(moved, before, after, axis, rows))))
            before = after
        return sweeps

    def advect(self, step: int) -> None:
        """Take one step. ``step`` counts the steps before it, and sets the order of the axes."""
        state = self.state
        device = self._device
        next_row = state.strides[1 + LAT] // state.itemsize
        next_level = state.strides[1 + LEVEL] // state.itemsize
        for axis, shares, first_parts in self._sweeps[step % 2]:
            if axis == LON:
                device.around(state, shares, first_parts, self._atoms, self._levers)
            elif axis == LAT:
                self._fill_latitudes()
                device.across(state, shares, next_row, next_level, self._atoms, self._levers)
            else:
                self._fill_levels()
                device.across(state, shares, next_level, next_row, self._atoms, self._levers)

    def _fill_levels(self) -> None:
        """There is no gradient across the closed bottom and top."""
        self.state[:, :, HALO - 1] = self.state[:, :, HALO]
        self.state[:, :, -HALO] = self.state[:, :, -HALO - 1]

    def _fill_latitudes(self) -> None:
        # Neighbours pair off, so that nobody waits for a whole chain of ranks.
        is_even = self._ranks.rank % 2 == 0
        for northward in (is_even, not is_even):
            neighbour = self._ranks.rank + (1 if northward else -1)
            if 0 <= neighbour < self._ranks.size:
                self._swap_halos(neighbour, northward)
            else:
                self._fill_beyond_pole(northward)

    def _swap_halos(self, neighbour: int, northward: bool) -> None:
        sent = self.state[:, -2 * HALO : -HALO] if northward else self.state[:, HALO : 2 * HALO]
        halo = self.state[:, -HALO:] if northward else self.state[:, :HALO]
        halo[...] = self._device.put(self._ranks.swap(self._device.get(sent), neighbour))

    def _fill_beyond_pole(self, northward: bool) -> None:
        """Beyond a pole lies the opposite longitude."""
        last = self.state[:, -HALO - 1 if northward else HALO, :, HALO:-HALO]
        beyond = self.state[:, -HALO if northward else HALO - 1, :, HALO:-HALO]
        half = last.shape[-1] // 2
        beyond[..., :half] = last[..., -half:]
        beyond[..., half:] = last[..., :-half]
