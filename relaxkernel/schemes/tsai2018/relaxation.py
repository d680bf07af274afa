"""The paper's scheme: each tracer relaxes toward its own target. See docs/tsai2018.md."""

import functools
from collections.abc import Callable, Iterator
from typing import NamedTuple

import numpy as np

from relaxkernel.schemes.cell import Cell, Operation, Store
from relaxkernel.schemes.elementary import LN2, split_exp2
from relaxkernel.schemes.guard import Operations
from relaxkernel.schemes.numbers import Number, formula, maximum, minimum, positive, sqrt, where
from relaxkernel.schemes.tsai2018 import CO, CO2, H2O, SQUARINGS, TAU, Tracer

Results = Iterator[tuple[int, Number]]


class Targets(NamedTuple):
    """Fourth roots, by tracer. So far the squarings fit in float32, at half the cost."""

    equilibrium: dict[Tracer, Number]
    tau: dict[Tracer, Number]


@formula
def fourth_power(value: Number) -> Number:
    square = value * value
    return square * square


def _fields(cell: Cell, roots: Store, unit: Number = 1, longest: float = 2.0**127) -> Targets:
    """Timescales are multiplied by the 16th power of `unit`. In float32 they stop at `longest`."""
    tau = {s: functools.reduce(maximum, (roots[field] for field in TAU[s])) * unit for s in Tracer}
    if cell.real == np.float32:
        tau = {s: minimum(root, longest**0.5**SQUARINGS) for s, root in tau.items()}
    fields = Targets(*({s: fourth_power(stored[s]) for s in Tracer} for stored in (roots, tau)))
    cell.pause()
    return fields


def _value(cell: Cell, root: Number) -> Number:
    return fourth_power(root.astype(cell.real))


def _target(cell: Cell, fields: Targets, s: Tracer, known: Store | dict | None) -> Number:
    """Equilibrium; for CO2, its pseudo-equilibrium with whichever of CO and H2O are known."""
    target = _value(cell, fields.equilibrium[s])
    if s != CO2:
        return target
    for parent in (CO, H2O):
        amount = _value(cell, fields.equilibrium[parent])
        if known is not None:
            amount = where(cell.carries(parent), positive(known[parent]), amount)
        target = target * amount
    return minimum(1, target)


# Each integrator measures from the nearer end of the way from x to its target. That keeps both slow
# change and a tiny target from being rounded away.
@formula
def implicit(x: Number, target: Number, dt: Number, tau: Number) -> Number:
    """x + (target - x) dt / (tau + dt)"""
    is_slow = dt < tau
    share = where(is_slow, -dt, tau) / (dt + tau)
    return where(is_slow, x, target) + share * (x - target)


@formula
def exponential(x: Number, target: Number, dt: Number, tau: Number) -> Number:
    """x + (target - x) (1 - exp(-dt / tau))"""
    scale, rest = split_exp2(dt * (-1 / LN2) / maximum(tau, dt * 1e-4))
    is_slow = scale > 0.75
    share = where(is_slow, rest, scale * rest + scale)
    return where(is_slow, x, target) + share * (x - target)


def _step(integrator: Callable[..., Number], cell: Cell, roots: Store) -> Results:
    if cell.real == np.float32:  # which cannot hold every timescale, so it counts time in steps
        root = functools.reduce(lambda v, _: sqrt(v), range(SQUARINGS), maximum(cell.dt, 1e-37))
        dt, per_step = cell.real.type(1), where(cell.is_endless, 0, 1 / root)
    else:
        dt, per_step = where(cell.is_endless, 1e200, cell.dt), 1
    fields, new = _fields(cell, roots, per_step, 2.0**120), dict[int, Number]()
    for s in sorted(Tracer, key=lambda s: (s == CO2, s not in (CO, H2O))):  # CO2 waits for those
        tau = _value(cell, fields.tau[s])
        new[s] = integrator(cell.x[s], _target(cell, fields, s, new), dt, tau)
        yield s, new[s]


def tendencies(cell: Cell, roots: Store) -> Results:
    fields = _fields(cell, roots)
    for s in Tracer:
        yield s, (_target(cell, fields, s, cell.x) - cell.x[s]) / _value(cell, fields.tau[s])


def equilibrium(cell: Cell, roots: Store) -> Results:
    fields = _fields(cell, roots)
    return ((s, _target(cell, fields, s, None)) for s in Tracer)


def timescales(cell: Cell, roots: Store) -> Results:
    return ((s, _value(cell, root)) for s, root in _fields(cell, roots).tau.items())


OPERATIONS: Operations = {
    Operation.IMPLICIT: functools.partial(_step, implicit),
    Operation.EXPONENTIAL: functools.partial(_step, exponential),
    Operation.TENDENCIES: tendencies,
    Operation.EQUILIBRIUM: equilibrium,
    Operation.TIMESCALES: timescales,
}
