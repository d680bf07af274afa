"""More levels, below a GCM's bottom and above its top."""

import math
import warnings
from collections.abc import Callable
from pathlib import Path

import numpy as np
from scipy.integrate import solve_ivp

from relaxkernel._support.files import PathLike
from relaxkernel._support.options import are_flags, option, pressure_option
from relaxkernel._support.stack import callers_level
from relaxkernel.chemistry import Chemistry
from relaxkernel.io.interpolation import as_power_laws
from relaxkernel.io.profiles import read_temperatures
from relaxkernel.physics.constants import BAR
from relaxkernel.physics.grid import P_MAX, P_MIN, T_MAX, T_MIN, Floats
from relaxkernel.planet.fluxes import without_divergence
from relaxkernel.planet.grid import LEVEL, Axis, Fluxes, Grid, midpoints
from relaxkernel.report import ClampWarning

Temperatures = Callable[[Floats], Floats]  # in K, at pressures in Pa

_SAME_PRESSURE = 0.02  # in ln P
_MOST_JUMP = 1.25  # in temperature, where a user's profile meets the model


def _as_given(way: str, pressure: float) -> str:
    return pressure_option(f"extend_{way}" if are_flags() else way, pressure)


def _thickness(grid: Grid) -> float:
    return float(np.median(-np.diff(grid.axes[LEVEL].edges)))


def edges_to(grid: Grid, pressure: float | None, is_top: bool) -> Floats:
    """In ln P, from the bottom up: the model's own end, and those of levels out to a pressure."""
    centres, edges = grid.axes[LEVEL]
    end = -1 if is_top else 0
    if pressure is None or abs(math.log(pressure) - centres[end]) < _SAME_PRESSURE:
        return edges[[end]]
    way = -1 if is_top else 1
    if way * (math.log(pressure) - centres[end]) < 0:
        raise ValueError(
            f"{_as_given('up' if is_top else 'down', pressure)} would add nothing: the levels "
            f"already reach {math.exp(centres[end]) / BAR:.3g} bar"
        )
    distance = way * (math.log(pressure) - edges[end])
    count = max(1, math.ceil(distance / _thickness(grid) + 0.5 - _SAME_PRESSURE))
    thickness = max(distance / (count - 0.5), _thickness(grid) / 2)
    return (edges[end] + way * thickness * np.arange(count + 1))[::-way]


def respaced(grid: Grid, edges: Floats) -> Floats:
    """Between the same ends, but about as far apart as this grid's."""
    count = math.ceil((edges[0] - edges[-1]) / _thickness(grid) - _SAME_PRESSURE)
    return np.linspace(edges[0], edges[-1], max(count + 1, len(edges)))


def _bottom_level(grid: Grid, T: Floats) -> tuple[float, float]:
    """Its pressure, and its mean temperature."""
    return grid.p[0, 0], np.average(T[:, 0], weights=grid.mass[:, 0])


def adiabat(grid: Grid, T: Floats, gas: Chemistry) -> Temperatures:
    """Through the bottom level's mean, with the heat capacity of the gas in equilibrium."""

    def slope(log_P: float, log_T: Floats) -> Floats:
        air = np.exp(log_T).clip(T_MIN, T_MAX), np.exp([log_P]).clip(P_MIN, P_MAX)
        with warnings.catch_warnings(action="ignore", category=ClampWarning):
            found = gas.properties(gas.equilibrium(*air), *air)
        return found.gas_constant / found.heat_capacity

    log_P, log_T = np.log(_bottom_level(grid, T))
    span = log_P, max(log_P, math.log(P_MAX)) + _thickness(grid)
    path = solve_ivp(slope, span, [log_T], rtol=1e-6, dense_output=True).sol
    return lambda P: np.exp(path(np.log(P))[0])


def own_profile(
    grid: Grid, T: Floats, given: PathLike | Callable[[float], float], deepest: float
) -> Temperatures:
    """A file that starts deeper than the bottom level is joined to that level."""
    bottom, mean = _bottom_level(grid, T)
    if callable(given):
        found = np.vectorize(given, [float])
    else:
        P, kelvins = read_temperatures(Path(given))
        if math.log(deepest / P.max()) > _SAME_PRESSURE:
            raise ValueError(
                f"{given} ends at {P.max() / BAR:.4g} bar, short of {_as_given('down', deepest)}"
            )
        if P.min() > bottom:
            P, kelvins = np.r_[P, bottom], np.r_[kelvins, mean]
        found = as_power_laws(P, kelvins)  # type: ignore[assignment]
    there = float(found(bottom))
    if not mean / _MOST_JUMP < there < mean * _MOST_JUMP:
        warnings.warn(
            f"{option('deep_profile')} has {there:.0f} K at {bottom / BAR:.3g} bar, where the "
            f"model's bottom level has {mean:.0f} K",
            stacklevel=callers_level(),
        )
    return found


def with_more_levels(
    grid: Grid, fluxes: Fluxes, T: Floats, lower: Floats, upper: Floats, deep: Temperatures | None
) -> tuple[Grid, Fluxes, Floats, tuple[int, int]]:
    """With these edges in ln P. Also returns how many came below, and how many above.

    The gas below is at rest. That above has the winds and the temperatures of the top level.
    """
    centres, edges = grid.axes[LEVEL]
    added = len(lower) - 1, len(upper) - 1
    levels = Axis(
        np.r_[midpoints(lower), centres, midpoints(upper)], np.r_[lower[:-1], edges, upper[1:]]
    )
    taller = grid.with_axes([grid.axes[0], levels, grid.axes[2]])
    padding = (0, 0), added, (0, 0)

    T = np.pad(T, padding, "edge")
    if deep and added[0]:
        T[:, : added[0]] = deep(taller.p[: added[0], 0])[:, None]
        if not (np.isfinite(T) & (T > 0)).all():
            raise ValueError(f"{option('deep_profile')} must give finite, positive temperatures")

    # The winds are balanced above the old bottom alone, so that none start below it.
    moving = Axis(levels.centres[added[0] :], levels.edges[added[0] :])
    windy = grid.with_axes([grid.axes[0], moving, grid.axes[2]])
    if added[1]:
        north, east = (
            np.pad(flux / grid.layer_mass, [(0, 0), (0, added[1]), (0, 0)], "edge")
            for flux in (fluxes.north, fluxes.east)
        )
        fluxes = without_divergence(windy, north * windy.layer_mass, east * windy.layer_mass)
    at_rest = (0, 0), (added[0], 0), (0, 0)
    return taller, Fluxes(*(np.pad(flux, at_rest) for flux in fluxes)), T, added
