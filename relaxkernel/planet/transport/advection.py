"""Conservative, monotone, second-order advection, and implicit vertical diffusion.

Advection is van Leer's scheme in flux form, one axis at a time. One axis alone does compress the
air, so each sweep keeps track of the air's mass (Easter 1993), and a uniform tracer stays uniform.
The order of the axes reverses from step to step, which makes the splitting second order. Near the
poles, cells are narrow, so there a ring of latitude takes its sweep in several parts.
"""

from typing import Any

import numpy as np

from relaxkernel.physics.grid import Floats
from relaxkernel.planet.grid import Fluxes
from relaxkernel.planet.transport.devices import Device
from relaxkernel.planet.transport.ranks import Ranks
from relaxkernel.planet.transport.sweeps import HALO

LAT, LEVEL, LON = range(3)
_ORDERS = (LON, LAT, LEVEL), (LEVEL, LAT, LON)
INSIDE = (slice(None), *[slice(HALO, -HALO)] * 3)
_POLAR = 0.7  # a ring with less than this share of the largest one's mass may take parts
_DRAINED = 0.8  # the most of a cell's air that it may then be short of


def _faces(flux: Floats, axis: int) -> tuple[Floats, Floats]:
    return np.delete(flux, -1, axis), np.delete(flux, 0, axis)


def _leaving(lower: Floats, upper: Floats) -> Floats:
    return np.maximum(upper, 0) - np.minimum(lower, 0)


def cfl_limit(mass: Floats, fluxes: Fluxes) -> float:
    """The longest step in which no sweep takes more air from a cell than it then holds."""
    fastest, is_polar = 0.0, mass < _POLAR * mass.max(axis=LAT)
    for order in _ORDERS:
        lost = np.zeros(mass.shape)
        for axis in order:
            lower, upper = _faces(fluxes[axis], axis)
            taken, lost = lost + _leaving(lower, upper), lost + (upper - lower)
            taken = np.where(is_polar & (axis == LON), lost / _DRAINED, taken)
            fastest = max(fastest, (taken / mass).max())
    return 1 / fastest if fastest else np.inf


def mixing_weights(layer_mass: Floats, exchange: Floats, dt: float) -> Floats:
    """For each cell, the weights of the two passes of Thomas's algorithm.

    In this form each pass of backward Euler's tridiagonal solve is a weighted mean. ``exchange``
    is that of ``eddy_exchange``, or of one column.
    """
    swapped = np.atleast_3d(exchange)[:, 1:] * dt
    upward, downward = weights = np.zeros((2, *swapped.shape))
    linked = 0.0  # how strongly the levels below hold this one
    for k, mass in enumerate(layer_mass):
        upward[:, k] = linked / (mass + linked)
        downward[:, k] = swapped[:, k] / (mass + linked + swapped[:, k])
        linked = downward[:, k] * (mass + linked)
    return weights


def _shares(moved: Floats, before: Floats, after: Floats, axis: int, rows: slice) -> Floats:
    """Shaped (line, face, 3, longitude). For each face: the air that crosses it, as a share of the
    upwind cell's; then for the cell before it, the air through each face over what it ends with."""
    lower, upper = _faces(moved, axis)
    padding = [(int(other == axis),) * 2 for other in range(3)]
    upwind = np.where(moved > 0, *_faces(np.pad(before, padding, "edge"), axis))
    ends = [_faces(np.pad(flux / after, padding), axis)[0] for flux in (lower, upper)]
    shares = np.stack([moved / upwind, *ends], axis=2)[rows.start : rows.stop + (axis == LAT)]
    shares = shares.swapaxes(0, 1) if axis == LAT else shares
    shares[:, 0, 1:] = 0
    return shares


class Transport:
    """Holds this rank's part of the fields, and advects them in place."""

    def __init__(
        self, fields: Floats, mass: Floats, fluxes: Fluxes, dt: float, ranks: Ranks, device: Device
    ) -> None:
        self._ranks, self._device, rows = ranks, device, ranks.rows(len(mass))
        self.state = device.put(np.pad(fields[:, rows], [(0, 0), *[(HALO, HALO)] * 3], "edge"))
        self._sweeps: tuple[list[tuple[int, list[Any]]], ...] = [], []
        for sweeps, order in zip(self._sweeps, _ORDERS, strict=True):
            before = mass
            for axis in order:
                moved = fluxes[axis] * dt
                lower, upper = _faces(moved, axis)
                after = before + (lower - upper)
                if axis == LON:
                    # Of n parts, the last starts with after + (upper - lower) / n.
                    leaving = _leaving(lower, upper)
                    needed = np.maximum(leaving / before, (leaving + lower - upper) / after)
                    parts = np.ceil(needed.max(axis=LON)).clip(1).astype(np.int32)
                    arrays = [array[rows] for array in (moved / parts[..., None], before, parts)]
                else:
                    arrays = [_shares(moved, before, after, axis, rows)]
                sweeps.append((axis, list(map(device.put, arrays))))
                before = after

    def advect(self, step: int) -> None:
        q = self.state
        strides = [stride // q.itemsize for stride in q.strides[1:]]
        for axis, arrays in self._sweeps[step % 2]:
            if axis == LON:
                self._device.around(q, *arrays)
                continue
            if axis == LEVEL:  # no gradient across the closed top and bottom
                q[:, :, HALO - 1], q[:, :, -HALO] = q[:, :, HALO], q[:, :, -HALO - 1]
            else:  # neighbours pair off, so that nobody waits for a whole chain of ranks
                for northward in (self._ranks.rank % 2 == 0, self._ranks.rank % 2 == 1):
                    self._fill_latitudes(northward)
            self._device.across(q, arrays[0], strides[axis], strides[1 - axis])

    def _fill_latitudes(self, northward: bool) -> None:
        q, device, neighbour = self.state, self._device, self._ranks.rank + (1 if northward else -1)
        if 0 <= neighbour < self._ranks.size:
            sent = q[:, -2 * HALO : -HALO] if northward else q[:, HALO : 2 * HALO]
            halo = q[:, -HALO:] if northward else q[:, :HALO]
            halo[...] = device.put(self._ranks.swap(device.get(sent), neighbour))
        else:  # beyond a pole lies the opposite longitude
            last, beyond = (-HALO - 1, -HALO) if northward else (HALO, HALO - 1)
            ring, opposite = q[:, beyond, :, HALO:-HALO], q[:, last, :, HALO:-HALO]
            half = ring.shape[-1] // 2
            ring[..., :half], ring[..., half:] = opposite[..., -half:], opposite[..., :-half]
