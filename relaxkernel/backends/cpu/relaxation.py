"""The paper's scheme on lanes: each tracer relaxes toward its own target.

``fields`` are those of ``physics.tsai2018``. Results are yielded as soon as they are known, so
that few values are alive at once.
"""

import math
from collections.abc import Iterator, Mapping

from relaxkernel.backends.cpu.elementary import split_exp2
from relaxkernel.backends.cpu.fields import Fields
from relaxkernel.backends.cpu.lanes import F32, Lanes, maximum, minimum, where
from relaxkernel.physics.tsai2018 import CO, CO2, H2O, TAU

State = Mapping[int, Lanes]  # the carried tracers, by the scheme's index
Results = Iterator[tuple[int, Lanes]]


def _target(fields: Fields, species: int, x: State) -> Lanes:
    """Equilibrium; for CO2, its pseudo-equilibrium with whichever of CO and H2O are in ``x``."""
    value = fields.value(species)
    if species != CO2:
        return value
    for parent in (CO, H2O):  # in this order of arguments, a NaN passes through
        value = value * (maximum(value.like(0), x[parent]) if parent in x else fields.value(parent))
    return minimum(value.like(1), value)


def _implicit(dt: Lanes, tau: Lanes) -> tuple[Lanes, Lanes]:
    slow = dt < tau
    return slow, where(slow, -dt, tau) / (dt + tau)


def _exponential(dt: Lanes, tau: Lanes) -> tuple[Lanes, Lanes]:
    scale, rest = split_exp2(dt * -math.log2(math.e) / tau)
    slow = scale > 0.75
    return slow, where(slow, rest, scale * rest + scale)


# Each says whether the step ends nearer its start than its target, and how far from that end.
# Measuring from the nearer end keeps both slow change and a tiny target from being rounded away.
_INTEGRATORS = {"implicit": _implicit, "exponential": _exponential}


def step(integrator: str, fields: Fields, x: State) -> Results:
    new: dict[int, Lanes] = {}
    for species in sorted(x):  # CO and H2O come before CO2
        slow, share = _INTEGRATORS[integrator](*fields.step_and_time(TAU[species]))
        target, old = _target(fields, species, new), x[species]
        new[species] = where(slow, old, target) + share * (old - target)
        yield species, new[species]


def tendencies(fields: Fields, x: State) -> Results:
    for species in x:
        yield species, (_target(fields, species, x) - x[species]) / fields.value(TAU[species])


def equilibrium(fields: Fields, carried: tuple[int, ...]) -> Results:
    return ((species, _target(fields, species, {})) for species in carried)


def timescales(fields: Fields, carried: tuple[int, ...]) -> Results:
    for species in carried:
        tau = fields.value(TAU[species])
        yield species, minimum(tau, 2.0**127) if tau.kind == F32 else tau
