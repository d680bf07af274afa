"""H2 = 2 H, with its dilution of the gas: dH/dt = -rate (H - balance)(H + other)."""

import math
from typing import NamedTuple

import numpy as np

from relaxkernel.schemes import coupled
from relaxkernel.schemes.cell import Store
from relaxkernel.schemes.coupled import ATOMS, HEAVY, H
from relaxkernel.schemes.coupled.amounts import Amounts, bath_value
from relaxkernel.schemes.coupled.table import Lookup, Table
from relaxkernel.schemes.elementary import fine_exp2, log2
from relaxkernel.schemes.numbers import (
    Number,
    clip,
    formula,
    maximum,
    minimum,
    sqrt,
    total,
    where,
)

LEAST_POOL = 1e-5


class Supply(NamedTuple):
    """What the heavy molecules leave of the hydrogen. In metal-rich gas the chemistry alters it."""

    held: Amounts  # H atoms for each unit of a family, which are those of its parent
    bound: Number  # the share of all hydrogen that they hold
    pool: Number  # the rest, which is in H and H2
    particles: Number  # if H2 were not dissociated
    log_pool: Number  # these two are over their values at equilibrium
    log_particles: Number

    def log_amount(self, table: Table, s: int) -> Number:
        """A reactant's amount, in gas with the table's potentials and this much hydrogen."""
        shift = self.held[s] * (0.5 * (self.log_pool - self.log_particles)) if s in self.held else 0
        return table.logs[s] + self.log_particles + shift

    def log_balance(self, table: Table) -> Number:
        """Of H / H2."""
        return table.logs[H] - 0.5 * (self.log_pool - self.log_particles)


def held_by(split: Amounts) -> Amounts:
    counts = {s: ATOMS[s][0] for s in HEAVY if ATOMS[s][0]}
    return {s: n / (1 + split[s]) if s in split else n for s, n in counts.items()}


def bound_in(y: Amounts | Store) -> Number:
    """Of tracers that are not merged."""
    return total(y[s] * ATOMS[s][0] for s in HEAVY if ATOMS[s][0])


def supply_of(table: Table, y: Amounts, held: Amounts) -> Supply:
    bound, single = total(y[s] * n for s, n in held.items()), table.logs[H].dtype
    pool = maximum(1 - bound, LEAST_POOL)
    particles = 0.5 * pool + table.helium(pool.dtype) + total(y[s] for s in HEAVY)
    logs = (
        table.logs[coupled.RESPONSE] * (log2(value.astype(single)) - table.logs[field])
        for value, field in ((pool, coupled.POOL), (particles, coupled.PARTICLES))
    )
    return Supply(held, bound, pool, particles, *logs)


def recombination(
    table: Table, y: Amounts, powers: Lookup | None = None, log_ratio: Number = 0
) -> Number:
    """k in dH/dt = -k H^2, by H and H2 alone and on the catalysts among these merged amounts."""
    found = []
    for field, catalysts in enumerate(coupled.CATALYSTS, coupled.RECOMBINATION):
        k = bath_value(table, powers, field, log_ratio)
        found.append(math.prod((y[s].astype(k.dtype) for s in catalysts), start=k))
    return total(found)


class Hydrogen(NamedTuple):
    balance: Number
    other: Number
    rate: Number


def hydrogen_of(table: Table, supply: Supply, atoms: Number, k: Number) -> Hydrogen:
    ratio, pool, rest = fine_exp2(supply.log_balance(table)), supply.pool, supply.particles
    balance = pool * ratio / (ratio + 2)
    particles = rest + balance * 0.5
    pull = 1 + ratio * balance / (4 * particles)
    crowding = particles / (rest + minimum(atoms, pool) * 0.5)
    other = ratio * rest * pool / (2 * particles * pull)
    return Hydrogen(balance, other, k * pull * crowding * crowding)


@formula
def fed(h: Hydrogen, gain: Number, loss: Number) -> Hydrogen:
    """With gain - loss H added to dH/dt."""
    each = 1 / (h.rate + 1e-20)
    gap = h.other - h.balance + minimum(loss * each, 1e15)
    source = minimum(gain * each, 1e30)
    # In this unit, squares fit in float32, and so do their derivatives.
    unit = abs(gap) + h.balance + h.other + minimum(source, 1) + 1e-15
    scale = 1 / unit
    slant, product = gap * scale, h.balance * scale * (h.other * scale) + source * scale * scale
    larger = 0.5 * (abs(slant) + sqrt(slant * slant + 4 * product + 1e-30))
    larger, lesser = unit * larger, unit * product / larger
    return Hydrogen(where(gap > 0, lesser, larger), where(gap > 0, larger, lesser), h.rate + 1e-20)


@formula
def hydrogen_after(h: Hydrogen, start: Number, seconds: Number) -> Number:
    """The exact solution, with a cubic for its exponential."""
    exposure = minimum(h.rate * seconds, 1e28)
    z = minimum(exposure * (h.balance + h.other), 1e3)
    first = minimum(exposure * (start + h.other), 1e30)
    weight = first * (1 + z * (0.5 + z * (1 / 6)))
    is_slow = weight < 1
    share = where(is_slow, -weight, 1) / (1 + weight)
    return where(is_slow, start, h.balance) + share * (start - h.balance)


@formula
def log_ratio(pool: Number, atoms: Number, single: np.dtype) -> Number:
    """log2(H / H2)."""
    low, high = (2.0**limit for limit in coupled.LOG_RATIO_LIMITS)
    return log2(clip(2 * atoms / maximum(pool - atoms, 1e-20), low, high).astype(single))
