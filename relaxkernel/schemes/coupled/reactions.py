"""A net reaction a + b = c + d, whose rate is forward a b - backward c d."""

import math
from typing import NamedTuple

from relaxkernel.schemes import coupled
from relaxkernel.schemes.cell import Store
from relaxkernel.schemes.coupled import REACTIONS
from relaxkernel.schemes.coupled.table import Table
from relaxkernel.schemes.elementary import fine_exp2, rough_exp2
from relaxkernel.schemes.numbers import Number, formula, maximum, minimum, sqrt, total, where

SIDES = (*REACTIONS, coupled.SHORT_CUT)
# Coefficients are scaled so that the largest is this, which centres their squares in float32.
_HEADROOM = 2.0**40


class Scaled(NamedTuple):
    """In a unit of time that keeps all three within float32."""

    forward: Number
    backward: Number
    pace: Number  # (2 / time)^2


def log_coefficients(
    table: Table, powers: Store, index: int, excess: Number
) -> tuple[Number, Number]:
    """The forward coefficient, and backward over forward."""
    consumed, made = (total(map(table.log, side)) for side in SIDES[index])
    forward = table.log(coupled.FORWARD + index)
    if index < len(REACTIONS):
        forward = forward + powers[2 * index] * excess
    parts = coupled.SUMS.get(index, {index: 1}).items()
    tilt = consumed - made + total(powers[2 * part + 1] * sign for part, sign in parts) * excess
    return forward, tilt


def logs_for_turn(
    table: Table, powers: Store, index: int, excess: Number, log_dt: Number
) -> tuple[Number, Number]:
    """The larger coefficient times the length of a turn in the sweep, and backward over forward."""
    log_time = log_dt - math.log2(coupled.SWEEP.count(index))
    if index == len(REACTIONS):
        log_time = log_time + minimum(table.log(coupled.TURNOVER) + log_dt, 0)
    forward, tilt = log_coefficients(table, powers, index, excess)
    return forward + maximum(tilt, 0) + log_time, tilt


@formula
def scale(speed: Number, tilt: Number) -> Scaled:
    """From the two logarithms of `logs_for_turn`."""
    lesser, is_fast = rough_exp2(-abs(speed), True) * _HEADROOM, speed > 0
    larger = where(is_fast, _HEADROOM, lesser)
    smaller = larger * fine_exp2(-abs(tilt), True)
    pace = 2 * where(is_fast, lesser, _HEADROOM)
    never_zero = pace * pace + 1e-36
    return Scaled(where(tilt > 0, smaller, larger), where(tilt > 0, larger, smaller), never_zero)


@formula
def extent(k: Scaled, a: Number, b: Number | None, c: Number, d: Number | None) -> Number:
    """How far the reaction runs: the solution of its Riccati equation, with no cancellation."""
    forward, backward, pace = (value.astype(a.dtype) for value in k)
    if b is None:  # a reacts with itself
        a = b = a * 0.5
        forward, spread = forward * 4, pace
    else:
        gap = forward * (a - b)
        spread = pace + gap * gap
    both = a + b
    if d is None:  # c is the only product
        drive, slope, least = forward * a * b - backward * c, forward * both + backward, c
        spread = spread + backward * (backward + 2 * forward * (both + c + c))
    else:
        drive, slope = forward * a * b - backward * c * d, forward * both + backward * (c + d)
        lag, least = backward * (c - d), minimum(c, d)
        spread = (
            spread + lag * lag + 2 * forward * backward * (both * (c + d) + 2 * (a * b + c * d))
        )
    free = (drive + drive) / (slope + sqrt(spread))
    return minimum(minimum(a, b), maximum(-least, free))


def react(y: Store, index: int, k: Scaled) -> None:
    consumed, made = SIDES[index]
    before = {s: y[s] for s in (*consumed, *made)}
    a, b, c, d = (
        before[side[i]] if i < len(set(side)) else None for side in (consumed, made) for i in (0, 1)
    )
    moved = extent(k, a, b, c, d)
    for s, amount in before.items():
        y[s] = amount + moved * (made.count(s) - consumed.count(s))
