"""Conservative, monotone, second-order advection, and implicit vertical diffusion.

Advection is van Leer's scheme in flux form, one axis at a time. One axis alone does compress the
air, so each sweep keeps track of the air's mass (Easter 1993), and a uniform tracer stays uniform.
The order of the axes reverses from step to step, which makes the splitting second order.
"""

import itertools
from typing import Any, NamedTuple

import numpy as np

from gcm_stub.devices import Device
from gcm_stub.kernels import HALO
from gcm_stub.planet import Floats, Fluxes
from gcm_stub.ranks import Ranks

LAT, LEVEL, LON = range(3)
_ORDERS = (LON, LAT, LEVEL), (LEVEL, LAT, LON)
INSIDE = (slice(None), *[slice(HALO, -HALO)] * 3)


class Sweep(NamedTuple):
    axis: int
    # For each cell's lower and upper face: the air that crosses it in a step, as a share of the
    # upwind cell's mass; then the same as a share of this cell's mass afterwards.
    shares: Any


def _faces(flux: Floats, axis: int) -> tuple[Floats, Floats]:
    return np.delete(flux, -1, axis), np.delete(flux, 0, axis)


def cfl_limit(mass: Floats, fluxes: Fluxes) -> float:
    """The longest step in which no sweep takes more air from a cell than it then holds."""
    fastest = 0.0
    for order in _ORDERS:
        lost = np.zeros(mass.shape)
        for axis in order:
            lower, upper = _faces(fluxes[axis], axis)
            leaving = np.maximum(upper, 0) - np.minimum(lower, 0)
            fastest = max(fastest, ((lost + leaving) / mass).max())
            lost += upper - lower
    return 1 / fastest if fastest else np.inf


def column_factors(layer_mass: Floats, exchange: Floats, cooling_time: Floats, dt: float) -> Floats:
    """For each level: the pull of radiation, and the weights of Thomas's two passes.

    In this form each pass of backward Euler's tridiagonal solve is a weighted mean.
    """
    upward, downward = np.zeros((2, len(layer_mass)))
    linked = 0.0  # how strongly the levels below hold this one
    for k, (own, above) in enumerate(zip(layer_mass, exchange[1:] * dt, strict=True)):
        upward[k], downward[k] = linked / (own + linked), above / (own + linked + above)
        linked = downward[k] * (own + linked)
    return np.array([-np.expm1(-dt / cooling_time), upward, downward])


class Transport:
    """Holds this rank's part of the fields, and advects them."""

    def __init__(
        self, fields: Floats, mass: Floats, fluxes: Fluxes, dt: float, ranks: Ranks, device: Device
    ) -> None:
        self._ranks, self._device, rows = ranks, device, ranks.rows(len(mass))
        padded = np.pad(fields[:, rows], [(0, 0), *[(HALO, HALO)] * 3], mode="edge")
        self.state, self._spare = device.put(padded), device.put(padded.copy())
        self._sweeps: tuple[list[Sweep], ...] = [], []
        for sweeps, order in zip(self._sweeps, _ORDERS, strict=True):
            before = mass
            for axis in order:
                lower, upper = _faces(fluxes[axis] * dt, axis)
                after = before + (lower - upper)
                shares = [
                    lower / np.where(lower > 0, np.roll(before, 1, axis), before),
                    upper / np.where(upper > 0, before, np.roll(before, -1, axis)),
                    lower / after,
                    upper / after,
                ]
                sweeps.append(Sweep(axis, device.put(np.stack(shares, axis=2)[rows])))
                before = after

    def advect(self, step: int) -> None:
        for axis, shares in self._sweeps[step % 2]:
            self._fill_halo(axis)
            stride = self.state.strides[1 + axis] // self.state.itemsize
            self._device.sweep(self.state, self._spare, shares, stride)
            self.state, self._spare = self._spare, self.state

    def _fill_halo(self, axis: int) -> None:
        q = self.state
        if axis == LON:
            for layer in range(HALO):
                q[..., layer] = q[..., layer - 2 * HALO]
                q[..., layer - HALO] = q[..., layer + HALO]
        elif axis == LEVEL:  # no gradient across the closed top and bottom
            q[:, :, HALO - 1], q[:, :, -HALO] = q[:, :, HALO], q[:, :, -HALO - 1]
        else:
            # Neighbours pair off, so that nobody waits for a whole chain of ranks.
            for northward in (self._ranks.rank % 2 == 0, self._ranks.rank % 2 == 1):
                self._fill_latitudes(northward)

    def _fill_latitudes(self, northward: bool) -> None:
        q, device, neighbour = self.state, self._device, self._ranks.rank + (1 if northward else -1)
        if 0 <= neighbour < self._ranks.size:
            own = q[:, -2 * HALO : -HALO] if northward else q[:, HALO : 2 * HALO]
            halo = q[:, -HALO:] if northward else q[:, :HALO]
            halo[...] = device.put(self._ranks.swap(device.get(own), neighbour))
        else:  # beyond a pole lies the opposite longitude
            last, beyond = (-HALO - 1, -HALO) if northward else (HALO, HALO - 1)
            halves = slice(HALO, q.shape[-1] // 2), slice(q.shape[-1] // 2, -HALO)
            for here, opposite in itertools.permutations(halves):
                q[:, beyond, :, here] = q[:, last, :, opposite]
