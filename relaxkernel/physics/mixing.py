"""Eddy diffusion between layers, with closed ends. Levels run from the bottom up."""

from typing import NamedTuple

import numpy as np

from relaxkernel.physics.constants import GAS_CONSTANT
from relaxkernel.physics.grid import Floats


class Atmosphere(NamedTuple):
    T: Floats
    P: Floats
    kzz: Floats
    gravity: float


class Mixing(NamedTuple):
    """A layer's tracer changes at ``sum(exchange * (neighbour - itself)) / content``."""

    content: Floats  # per unit area
    exchange: Floats  # content per second, between neighbours
    scale_height: Floats

    def tendency(self, x: Floats) -> Floats:
        """``x`` is shaped (level, species)."""
        flux = np.pad(self.exchange[:, None] * np.diff(x, axis=0), [(1, 1), (0, 0)])
        return np.diff(flux, axis=0) / self.content[:, None]


def mixing(atmosphere: Atmosphere, molar_mass: Floats, by_mass: bool) -> Mixing:
    """Contents in kg or in moles. Each level is the middle of a layer in ln P.

    Levels are the first axis. Any others hold more columns.
    """
    T, P, kzz, gravity = atmosphere
    height = GAS_CONSTANT * T / (molar_mass * 1e-3 * gravity)
    density = P / (GAS_CONSTANT * T) * (molar_mass * 1e-3 if by_mass else 1)
    gaps = -np.diff(np.log(P), axis=0)
    widths = _between(np.concatenate([gaps[:1], gaps, gaps[-1:]]))
    conductivity = np.sqrt(density[1:] * density[:-1]) * np.sqrt(kzz[1:] * kzz[:-1])
    return Mixing(density * height * widths, conductivity / (_between(height) * gaps), height)


def _between(values: Floats) -> Floats:
    return (values[1:] + values[:-1]) / 2


def relaxed(mix: Mixing, target: Floats, tau: Floats) -> Floats:
    """Where diffusion balances relaxation to ``target``, for arrays shaped (level, species).

    Thomas's algorithm, as weighted means: with no subtraction, it is exact to rounding even where
    the chemistry is 1e80 times slower than the mixing.
    """
    x, weight = target.copy(), mix.content[:, None] / tau
    for level, exchange in enumerate(mix.exchange):
        linked = weight[level] * exchange / (weight[level] + exchange)
        remainder = weight[level + 1].copy()
        weight[level + 1] += linked
        x[level + 1] = (remainder * x[level + 1] + linked * x[level]) / weight[level + 1]
    for level, exchange in reversed(list(enumerate(mix.exchange))):
        x[level] = (weight[level] * x[level] + exchange * x[level + 1]) / (weight[level] + exchange)
    return x
