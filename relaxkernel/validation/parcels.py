"""Closed parcels of gas that ride a GCM's winds, and a scheme's error along their paths."""

from collections.abc import Callable, Iterable, Mapping

import numpy as np
from scipy.integrate import cumulative_trapezoid
from scipy.interpolate import RegularGridInterpolator

from relaxkernel.chemistry import Chemistry, moving
from relaxkernel.io.references import floored_factor
from relaxkernel.io.winds import Winds
from relaxkernel.physics.grid import Floats

COMPARED = ("CH4", "CO", "H2O", "CO2", "NH3", "N2", "HCN")
START = 1500.0, 1e6  # K and Pa: parcels start in this equilibrium, as gas from the deep would
SPAN = 10.0, 1e7  # Pa; they stay within these pressures
_LONGEST_MOVE = 600.0  # s


def omega_of(winds: Winds, radius: float) -> Floats:
    """From continuity, down from the top, once the divergence of each whole column is taken out."""
    latitude, P = winds.latitude.clip(-1.55, 1.55), winds.pressure
    cosine, around = np.cos(latitude)[:, None], np.unwrap(np.pad(winds.longitude, 1, "wrap"))
    eastward = np.gradient(np.pad(winds.u, [(0, 0), (0, 0), (1, 1)], "wrap"), around, axis=2)
    spreading = eastward[..., 1:-1] + np.gradient(winds.v * cosine, winds.latitude, axis=1)
    omega = -cumulative_trapezoid(spreading / (radius * cosine), P, axis=0, initial=0)
    return omega - omega[-1] * ((P - P[0]) / (P[-1] - P[0]))[:, None, None]


def _sampler(winds: Winds, radius: float) -> Callable[[Floats], Floats]:
    """From places (x, y, z on the unit sphere, and ln P) to their rates of change, and T."""
    latitude, longitude = winds.latitude[:, None], winds.longitude
    u, v, north = winds.u / radius, winds.v / radius, np.sin(latitude)
    omega = omega_of(winds, radius) if winds.omega is None else winds.omega
    fields = (
        -u * np.sin(longitude) - v * north * np.cos(longitude),
        u * np.cos(longitude) - v * north * np.sin(longitude),
        v * np.cos(latitude),
        omega / winds.pressure[:, None, None],
        winds.T,
    )
    axes = np.log(winds.pressure), winds.latitude, np.append(longitude, longitude[0] + 2 * np.pi)
    values = np.pad(np.stack(fields, -1), [(0, 0), (0, 0), (0, 1), (0, 0)], "wrap")
    between = RegularGridInterpolator(axes, values)

    def sample(place: Floats) -> Floats:
        x, y, z, log_P = place
        east = (np.arctan2(y, x) - longitude[0]) % (2 * np.pi) + longitude[0]
        point = log_P, np.arctan2(z, np.hypot(x, y)), east
        return between(
            tuple(coordinate.clip(a[0], a[-1]) for coordinate, a in zip(point, axes, strict=True))
        ).T

    return sample


def paths(winds: Winds, radius: float, count: int, steps: int, dt: float) -> tuple[Floats, Floats]:
    """T and P, shaped (step, parcel). Parcels start evenly in area and in ln P."""
    ends = np.log(np.clip(SPAN, winds.pressure[0], winds.pressure[-1]))
    if ends[0] == ends[1]:
        raise ValueError(
            "the file has no gas between 0.1 mbar and 100 bar: check its unit of pressure"
        )
    directions = np.random.default_rng(0).normal(size=(3, count))
    place, sample = (
        np.vstack([directions, np.linspace(ends[0], ends[1], count)]),
        _sampler(winds, radius),
    )
    moves, found = int(np.ceil(dt / _LONGEST_MOVE)), []
    for _ in range(steps):
        for _ in range(moves):
            place[:3] /= np.linalg.norm(place[:3], axis=0)
            place += sample(place + sample(place)[:4] * (dt / moves / 2))[:4] * (dt / moves)
            place[3] = place[3].clip(*ends)
        found.append((sample(place)[4], np.exp(place[3])))
    T, P = np.swapaxes(found, 0, 1)
    return T, P


def history(
    chemistry: Chemistry, air: Iterable[tuple[Floats, Floats]], dt: float
) -> dict[str, Floats]:
    """Each tracer after each step, shaped (step, parcel)."""
    chemistry = moving(chemistry, chemistry.species)  # a parcel leaves none behind
    states = [chemistry.equilibrium(*START)[:, None]]
    for T, P in air:
        states.append(chemistry.advance(states[-1] + 0 * T, T, P, dt))
    return dict(zip(chemistry.species, np.swapaxes(states[1:], 0, 1), strict=True))


def factors(
    ours: Mapping[str, Floats], truth: Mapping[str, Floats], names: Iterable[str]
) -> dict[str, Floats]:
    """By how much the two differ, for those of the names that both have. A quarter is spin-up."""
    found = {s: floored_factor(ours[s], truth[s]) for s in names if s in ours and s in truth}
    return {name: errors[len(errors) // 4 :] for name, errors in found.items()}
