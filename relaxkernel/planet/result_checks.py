"""Warnings for a result that lacks physics which it would need."""

import warnings

import numpy as np

from relaxkernel._support.options import are_flags, option, pressure_option
from relaxkernel._support.stack import callers_level
from relaxkernel.chemistry import Chemistry, scheme_of
from relaxkernel.physics.grid import P_MAX, P_MIN, T_MAX, T_MIN
from relaxkernel.physics.saturation import check_saturation
from relaxkernel.planet.grid import specific_gas_constant
from relaxkernel.planet.planet import Planet
from relaxkernel.planet.result import Result
from relaxkernel.report import AccuracyWarning, ColumnWarning
from relaxkernel.schemes.light import DEEPEST_TOP
from relaxkernel.starlight import Starlight, warn_of_a_low_top
from relaxkernel.tables.bottom import bottom_fault

_SOON = 0.1  # of the mixing time; a shorter run has not felt its bottom yet
_DEEPER = 100  # times the pressure of a shallow bottom, that is suggested
_SUGGESTED_BOTTOMS = 1e7, P_MAX
_USUAL_TOP = 1e-2  # Pa


def warn_of_the_gas(result: Result, seconds: float) -> None:
    """After a run of this length, on a planet that has all its Kzz."""
    mixing_time = _mixing_time(result)
    if seconds > _SOON * mixing_time:
        _check_bottom(result, mixing_time)
    ratios = result._gas(result.x).ratios
    check_saturation(ratios, result.planet.T, result.planet.grid.p, AccuracyWarning)


def _mixing_time(result: Result) -> float:
    """Across a scale height, by the eddies and the winds just above the bottom level."""
    planet, grid = result.planet, result.planet.grid
    T = np.average(planet.T[:, 0], weights=grid.mass[:, 0])
    height = specific_gas_constant(result.chemistry.abundances) * T / grid.gravity
    by_eddies = 0 if planet.kzz is None else planet.kzz[1] / height**2
    in_a_height = grid.area.sum() * grid.p_edges[1, 0] / grid.gravity  # kg
    by_winds = 0.5 * abs(planet.fluxes.up[:, 1]).sum() / in_a_height
    return 1 / (by_eddies + by_winds + 1e-300)


def _check_bottom(result: Result, mixing_time: float) -> None:
    planet, grid = result.planet, result.planet.grid
    found, balanced = (
        np.average(x[:, :, 0], (1, 2), grid.mass[:, 0]) + 1e-300
        for x in (result.x, result._equilibrium(planet.T))
    )
    gaps = dict(zip(result.chemistry.species, abs(np.log(found / balanced)), strict=True))
    gas = scheme_of(result.chemistry).composition._replace(S=0).ratios()
    hottest = np.clip(planet.T[:, 0].max(), T_MIN, T_MAX), np.clip(grid.p[0, 0], P_MIN, P_MAX)
    tau = Chemistry(method="direct", abundances=gas).timescales(*hottest)
    if fault := bottom_fault(gaps, tau, mixing_time):
        how = _how_to_extend(
            "down", np.clip(_DEEPER * grid.p[0, 0], *_SUGGESTED_BOTTOMS), "deep_profile"
        )
        message = f"the bottom of the model {fault}, with {how}"
        warnings.warn(message, ColumnWarning, stacklevel=callers_level())


def check_top(light: Starlight | None, planet: Planet) -> None:
    """Before the light is used, whose own warning could not name the remedy."""
    if light and planet.grid.p[-1, 0] > DEEPEST_TOP:
        warn_of_a_low_top(light, f", with {_how_to_extend('up', _USUAL_TOP)}")


def _how_to_extend(way: str, pressure: float, perhaps: str = "") -> str:
    rounded = float(f"{pressure:.0e}")
    if not are_flags():
        return f"Planet.extended({way}={rounded:g})"
    flag = pressure_option(f"extend_{way}", rounded)
    return f"{flag} and perhaps {option(perhaps)}" if perhaps else flag
