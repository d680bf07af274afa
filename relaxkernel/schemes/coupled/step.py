"""The coupled scheme's step, and its limit as dt shrinks. See docs/coupled.md."""

import math

from relaxkernel.schemes import coupled
from relaxkernel.schemes.cell import Cell, Operation
from relaxkernel.schemes.coupled import HEAVY, REACTIONS, RESERVOIRS, H, Tracer, reactions
from relaxkernel.schemes.coupled.amounts import (
    Amounts,
    amounts,
    dilution,
    hydrogen_density,
    merged,
    share_out,
    splits,
)
from relaxkernel.schemes.coupled.equilibrium import Results, equilibrium, settle, timescales
from relaxkernel.schemes.coupled.hydrogen import excess_of, hydrogen_after, hydrogen_of, log_ratio
from relaxkernel.schemes.coupled.reactions import SIDES
from relaxkernel.schemes.coupled.table import Table
from relaxkernel.schemes.elementary import LN2, exp2, fine_exp2, log2
from relaxkernel.schemes.numbers import (
    Number,
    by_precision,
    formula,
    maximum,
    minimum,
    positive,
    where,
)


@formula
def updated(x: Number, old: Number, new: Number, unit: Number, shrink: Number) -> Number:
    """A tracer whose amount went from old to new. A negative part of it is given back.

    Adding the change, rather than converting back, leaves a quiet tracer as it was.
    """
    start, is_quiet = positive(x), new + new > old
    value = where(is_quiet, new - old, new) * unit + where(is_quiet, start, 0)
    return value * shrink + (x - start)


def step(cell: Cell, table: Table) -> Results:
    dt = where(cell.is_endless, by_precision(cell.dt, 1e30, 1e200), cell.dt)
    log_dt = where(cell.is_endless, 2000, log2(maximum(cell.dt.astype(cell.single), 1e-37)))
    density, y = hydrogen_density(cell, table), cell.store("y", len(Tracer), cell.real)
    for s, amount in amounts(cell, table, density).items():
        y[s] = amount
    for _ in cell.only_if(cell.is_endless):
        settle(cell, table, y)

    # 1. Hydrogen. The other rates take H / H2 from halfway.
    hydrogen, start = hydrogen_of(table, y), y[H]
    y[H] = hydrogen_after(hydrogen, start, dt)
    halfway = log_ratio(hydrogen.pool, hydrogen_after(hydrogen, start, dt * 0.5), cell.single)
    last_excess = excess_of(log_ratio(hydrogen.pool, y[H], cell.single), table.log(H))
    for s, amount in merged(y).items():
        y[s] = amount
    excess, powers = excess_of(halfway, table.log(H)), table.powers(halfway)

    # 2. The net reactions in turn. Without a pause, each would wait for the root of the one before.
    split = splits(table, powers, last_excess)
    logs = [reactions.logs_for_turn(table, powers, j, excess, log_dt) for j in range(len(SIDES))]
    k = []
    for speed, tilt in logs:
        cell.pause()
        k.append(reactions.scale(speed, tilt))
    for index in coupled.SWEEP:
        cell.pause()
        reactions.react(y, index, k[index])
    cell.pause()

    # 3. Each family is shared between its parent and its reservoir.
    old, new = amounts(cell, table, density), {s: y[s] for s in Tracer}
    unexchanged = exp2(dt * (-1 / LN2 / coupled.EXCHANGE_TIME))
    for parent, reservoir in RESERVOIRS.items():
        ratio = split[parent].astype(cell.real)
        lag = (old[reservoir] - old[parent] * ratio) * unexchanged
        new[parent], new[reservoir] = share_out(new[parent], ratio, lag)
    shrink = 1 / (1 + dilution(table, {s: new[s] - old[s] for s in Tracer}, density))
    for s in Tracer:
        unit = density * table.constants[coupled.WEIGHTS + s]
        yield s, updated(cell.x[s], old[s], new[s], unit, shrink)


def tendencies(cell: Cell, table: Table) -> Results:
    density = hydrogen_density(cell, table)
    y = amounts(cell, table, density)
    hydrogen, families = hydrogen_of(table, y), merged(y)
    rates: Amounts = dict.fromkeys(HEAVY, 0)
    rates[H] = hydrogen.rate * (hydrogen.balance - y[H]) * (y[H] + hydrogen.other)
    now = log_ratio(hydrogen.pool, y[H], cell.single)
    excess, powers = excess_of(now, table.log(H)), table.powers(now)

    for index, (consumed, made) in enumerate(REACTIONS):
        logs = reactions.log_coefficients(table, powers, index, excess)
        forward, tilt = (log.astype(cell.real) for log in logs)
        onward, back = (
            math.prod((families[s] for s in side), start=fine_exp2(minimum(log, 100)))
            for log, side in ((forward, consumed), (forward + tilt, made))
        )
        flow = onward - back
        for s in dict.fromkeys(consumed + made):
            rates[s] = rates[s] + flow * (made.count(s) - consumed.count(s))

    for parent, split in splits(table, powers, excess).items():
        reservoir, ratio = RESERVOIRS[parent], split.astype(cell.real)
        exchange = (y[parent] * ratio - y[reservoir]) * (1 / coupled.EXCHANGE_TIME)
        family, share = rates[parent], 1 / (1 + ratio)
        rates[parent] = (family - exchange) * share
        rates[reservoir] = family * (ratio * share) + exchange * share
    swelling = dilution(table, rates, density)
    for s in Tracer:
        unit = density * table.constants[coupled.WEIGHTS + s]
        yield s, rates[s] * unit - positive(cell.x[s]) * swelling


OPERATIONS = {
    Operation.IMPLICIT: step,
    Operation.TENDENCIES: tendencies,
    Operation.EQUILIBRIUM: equilibrium,
    Operation.TIMESCALES: timescales,
}
