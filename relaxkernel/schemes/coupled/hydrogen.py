"""H2 = 2 H, with its dilution of the gas: dH/dt = -rate (H - balance)(H + other)."""

from collections.abc import Mapping
from typing import NamedTuple

import numpy as np

from relaxkernel.schemes import coupled
from relaxkernel.schemes.cell import Store
from relaxkernel.schemes.coupled import ATOMS, HEAVY, H
from relaxkernel.schemes.coupled.amounts import Amounts, merged
from relaxkernel.schemes.coupled.table import Table
from relaxkernel.schemes.elementary import log2, rough_exp2
from relaxkernel.schemes.numbers import (
    Number,
    by_precision,
    clip,
    formula,
    maximum,
    minimum,
    total,
    where,
)


class Hydrogen(NamedTuple):
    pool: Number  # the share of all hydrogen that is in H and H2
    balance: Number
    other: Number
    rate: Number


@formula
def balanced_hydrogen(y: Mapping[int, Number], ratio: Number) -> tuple[Number, Number]:
    """The pool that these amounts leave, and H if H / H2 is `ratio`."""
    pool = maximum(1 - total(y[s] * ATOMS[s][0] for s in HEAVY if ATOMS[s][0]), 1e-3)
    return pool, pool * ratio / (ratio + 2)


def hydrogen_of(table: Table, y: Amounts | Store) -> Hydrogen:
    ratio, families = table.value(H), merged(y)
    pool, balance = balanced_hydrogen({s: y[s] for s in HEAVY}, ratio)
    rest = pool * 0.5 + table.constants[coupled.HELIUM]
    particles = rest + balance * 0.5
    pull = 1 + ratio * balance / (4 * particles)
    crowding = particles / (rest + minimum(y[H], pool) * 0.5)
    own, *catalysed = (
        rough_exp2(table.log(field)) for field in range(coupled.RECOMBINATION, coupled.FORWARD)
    )
    recombination = own + total(
        k * families[s].astype(k.dtype) for k, s in zip(catalysed, coupled.CATALYSTS, strict=True)
    )
    other = ratio * rest * pool / (2 * particles * pull)
    return Hydrogen(pool, balance, other, recombination * pull * crowding * crowding)


@formula
def hydrogen_after(h: Hydrogen, start: Number, seconds: Number) -> Number:
    """The exact solution, with a cubic for its exponential."""
    exposure = minimum(h.rate * seconds, by_precision(start, 1e28, 1e200))
    z = minimum(exposure * (h.balance + h.other), by_precision(start, 1e3, 1e30))
    first = minimum(exposure * (start + h.other), by_precision(start, 1e30, 1e200))
    weight = first * (1 + z * (0.5 + z * (1 / 6)))
    is_slow = weight < 1
    share = where(is_slow, -weight, 1) / (1 + weight)
    return where(is_slow, start, h.balance) + share * (start - h.balance)


@formula
def log_ratio(pool: Number, atoms: Number, single: np.dtype) -> Number:
    """log2(H / H2)."""
    low, high = (2.0**limit for limit in coupled.LOG_RATIO_LIMITS)
    return log2(clip(2 * atoms / maximum(pool - atoms, 1e-20), low, high).astype(single))


@formula
def excess_of(actual: Number, balanced: Number) -> Number:
    """log2 of H / H2 over its equilibrium value; exactly 0 within rounding of that."""
    gap = actual - clip(balanced, *coupled.LOG_RATIO_LIMITS)
    return gap - clip(gap, -(2.0**-14), 2.0**-14)
