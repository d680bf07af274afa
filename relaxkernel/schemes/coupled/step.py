"""The coupled scheme's step, and its limit as dt shrinks. See docs/coupled.md."""

from typing import NamedTuple

import numpy as np

from relaxkernel.schemes import coupled
from relaxkernel.schemes.cell import FOREVER, Cell, Count, Operation, Store
from relaxkernel.schemes.coupled import (
    ATOMS,
    FAMILIES,
    HCN,
    HEAVY,
    NH3,
    REACTIONS,
    H,
    N,
    Tracer,
)
from relaxkernel.schemes.coupled.amounts import (
    Amounts,
    amounts,
    dilution,
    exchange_rates,
    merged,
    share_out,
    splits,
    unmerged,
)
from relaxkernel.schemes.coupled.control import MOST_TRIES, is_upheaval
from relaxkernel.schemes.coupled.course import State, begin, resolve_any_burst
from relaxkernel.schemes.coupled.elements import ELEMENTS, moment, restore
from relaxkernel.schemes.coupled.equilibrium import (
    Results,
    balanced_activity,
    equilibrium,
    settle,
    timescales,
    whole_split,
)
from relaxkernel.schemes.coupled.hydrogen import (
    LEAST_POOL,
    bound_in,
    held_by,
    hydrogen_of,
    log_ratio,
    recombination,
    supply_of,
)
from relaxkernel.schemes.coupled.reactions import (
    Coefficients,
    activity,
    changes_of,
    flow,
    spread,
    with_atoms,
)
from relaxkernel.schemes.coupled.subset import as_carried, count_doubts, is_scarce
from relaxkernel.schemes.coupled.substep import attempt
from relaxkernel.schemes.coupled.table import Lookup, Table
from relaxkernel.schemes.elementary import LN2, fine_exp2
from relaxkernel.schemes.numbers import Number, formula, maximum, minimum, positive, where


class Start(NamedTuple):
    density: Number
    amounts: Amounts
    log_ratio: Number
    bath: Lookup
    split: Amounts
    families: Amounts
    others: Amounts  # the members of each family but its parent


def start_of(cell: Cell, table: Table, dt: Number) -> Start:
    density, y = amounts(cell)
    ratio = log_ratio(maximum(1 - bound_in(y), LEAST_POOL), y[H], table.logs[H].dtype)
    [bath] = table.powers(ratio, coupled.BATH_POWERS)
    split = splits(table, bath, ratio)
    return Start(
        density,
        y,
        ratio,
        bath,
        split,
        *merged(y, split, exchange_rates(table, bath, ratio, split), dt),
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
    dt = minimum(cell.dt, FOREVER)
    start = start_of(cell, table, dt.astype(cell.single))
    y, state = cell.store("y", len(Tracer), cell.real), cell.store("state", len(State), cell.single)
    totals = [moment(start.families, e) for e in ELEMENTS]
    for s, amount in (start.families | {H: start.amounts[H]}).items():
        y[s] = amount
    begin(
        table,
        state,
        start.families | {H: start.amounts[H]},
        start.bath,
        start.log_ratio,
        start.split,
    )
    for _ in cell.only_if(cell.is_endless):
        supply = settle(cell, table, y, totals, 12)
        state[State.POOL], state[State.ACTIVITY] = supply.pool, balanced_activity(table, supply)
    for _ in cell.only_if(np.invert(cell.is_endless)):
        resolve_any_burst(cell, state, y[H].astype(cell.single), dt.astype(cell.single))
        for go_on_if in cell.persist(MOST_TRIES):
            go_on_if(attempt(cell, table, y, state, totals, dt))
        restore(cell, y, totals)

    # Each family is shared between its parent and its reservoir.
    new = {s: y[s] for s in (*HEAVY, H)}
    ratio = log_ratio(state[State.POOL], new[H].astype(cell.single), cell.single)
    [bath], old = table.powers(ratio, coupled.BATH_POWERS), start.amounts
    split, parts = splits(table, bath, ratio), {}
    split[NH3] = whole_split(split[NH3], state[State.ACTIVITY])
    for parent, rate in exchange_rates(table, bath, ratio, split).items():
        share = split[parent].astype(cell.real)
        unexchanged = where(
            cell.is_endless, 0, fine_exp2(dt.astype(cell.single) * (-1 / LN2) * rate, True)
        )
        parts[parent] = share_out(
            new[parent], share, (start.others[parent] - old[parent] * share) * unexchanged
        )
    for s, amount in unmerged(new, parts).items():
        y[s] = amount
    _keep_within_hydrogen(cell, y)
    count_doubts(cell, is_scarce(cell, old), new)
    is_off = is_upheaval(old, {s: y[s] for s in Tracer}, totals[0]) | (state[State.FORCED] > 0)
    if cell.is_endless is not True:
        cell.tally(Count.INACCURATE, is_off & np.invert(cell.is_endless))
    new = as_carried(cell, {s: y[s] for s in Tracer}, new)
    shrink = 1 / (1 + dilution(table, {s: new[s] - old[s] for s in Tracer}, start.density))
    for s in Tracer:
        unit = start.density * table.constants[coupled.WEIGHTS + s]
        yield s, updated(cell.x[s], old[s], new[s], unit, shrink)


def _keep_within_hydrogen(cell: Cell, y: Store) -> None:
    """Tracers cannot hold more hydrogen than there is. The reservoirs hold none."""
    bound = bound_in(y)
    for _ in cell.only_if(bound + y[H] > 1):
        stripped = minimum(positive(bound - 1) / maximum(bound - y[HCN], 1e-30), 1)
        y[H] = minimum(positive(1 - bound), y[H])
        for parent, reservoir in FAMILIES.items():
            y[reservoir] += y[parent] * stripped * sum(ATOMS[parent][1:])
            y[parent] -= y[parent] * stripped


def tendencies(cell: Cell, table: Table) -> Results:
    """dt is 0, unless a solver wants each family to take that much longer to share itself out."""
    table = table.widened()  # so that differences of tendencies are smooth
    density, y, ratio, bath, split, families, others = start_of(cell, table, cell.dt)
    count_doubts(cell, is_scarce(cell, y))
    supply = supply_of(table, families, held_by(split))
    hydrogen = hydrogen_of(table, supply, y[H], recombination(table, families, bath, ratio))
    [powers], logs = table.powers(ratio, coupled.RATE_POWERS), table.rates()
    k = Coefficients(table, supply, logs, powers).at(ratio, is_rough=False)
    reactants = with_atoms(families, k)
    net = [
        flow(rate.forward, used, reactants) - flow(rate.backward, made, reactants)
        for (used, made), rate in zip(REACTIONS, k, strict=True)
    ]
    rates = {s: spread(net, changes_of(s, *[N] * (s == NH3))) for s in HEAVY}
    rates[H] = hydrogen.rate * (hydrogen.balance - y[H]) * (y[H] + hydrogen.other)
    rates[H] += spread(net, [rate.freed for rate in k])

    split[NH3], parts = whole_split(split[NH3], activity(reactants[NH3], reactants[N])), {}
    for parent, rate in exchange_rates(table, bath, ratio, split).items():
        slowed = rate / (1 + rate * cell.dt)
        exchange = (y[parent] * split[parent] - others[parent]) * slowed
        family, share = rates[parent], 1 / (1 + split[parent].astype(cell.real))
        parts[parent] = (family - exchange) * share, (family * split[parent] + exchange) * share
    rates = as_carried(cell, unmerged(rates, parts), rates)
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
