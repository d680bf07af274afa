"""All that shaped a run, as each of its files says it."""

import dataclasses
import math
from typing import Any

from relaxkernel.chemistry import Chemistry, scheme_of
from relaxkernel.physics.constants import BAR
from relaxkernel.planet.grid import size_in_words
from relaxkernel.planet.planet import Planet
from relaxkernel.starlight import Starlight
from relaxkernel.tables.scheme import Origin, Scheme


def lit_scheme(chemistry: Chemistry, light: Starlight | None) -> Scheme:
    """For its provenance: the gas is that of the chemistry, and the star that of the light."""
    scheme = scheme_of(chemistry)
    star = scheme_of(light).origin if light else Origin()
    return dataclasses.replace(scheme, origin=star._replace(network=scheme.origin.network))


def kzz_in_cm2_s(planet: Planet) -> float | str:
    """One number, or else its value at each inner edge of the levels, from the bottom up."""
    if planet.kzz is None:
        return 0.0
    values = [f"{1e4 * kzz:.6g}" for kzz in planet.kzz[1:-1]]
    return float(values[0]) if len(set(values)) == 1 else " ".join(values)


def _beam(light: Starlight | None) -> dict[str, str]:
    if light is None:
        return {}
    radius, layer_mean = scheme_of(light).beam
    shape = f"spherical on {radius:g} m" if radius else "plane-parallel"
    return {"beam": f"{shape} with the layer mean {layer_mean}"}


def provenance_of(
    scheme: Scheme, planet: Planet, light: Starlight | None, state: str
) -> dict[str, Any]:
    """``planet`` has all its Kzz."""
    grid = planet.grid
    bottom, top = grid.p[[0, -1], 0] / BAR
    checksums = {"winds": planet.checksum, **scheme.checksums}
    if light:
        checksums |= scheme_of(light).checksums
    return {
        **scheme.provenance,
        **_beam(light),
        "planet": planet.name,
        **{f"{name}_read_as": recipe for name, recipe in planet.recipes.items()},
        "cells": f"{size_in_words(grid)} from {bottom:.4g} to {top:.4g} bar",
        "radius_m": grid.radius,
        "gravity_m_s2": grid.gravity,
        "noon_degrees_east": round(math.degrees(grid.noon), 9),
        "kzz_cm2_s": kzz_in_cm2_s(planet),
        "state": state,
        "inputs": " ".join(f"{key} {text[:16]}" for key, text in checksums.items() if text),
    }
