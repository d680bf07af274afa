"""The course of H through one try, and the net reactions' rates along it."""

from enum import IntEnum
from typing import Any, NamedTuple

from relaxkernel.schemes import coupled
from relaxkernel.schemes.cell import Cell, Store
from relaxkernel.schemes.coupled import C2H2, CH4, HEAVY, H, control
from relaxkernel.schemes.coupled.amounts import Amounts, splits
from relaxkernel.schemes.coupled.control import GAMMA
from relaxkernel.schemes.coupled.hydrogen import (
    Hydrogen,
    fed,
    held_by,
    hydrogen_after,
    hydrogen_of,
    log_ratio,
    recombination,
    supply_of,
)
from relaxkernel.schemes.coupled.reactions import Coefficients, Rate
from relaxkernel.schemes.coupled.table import Lookup, Table
from relaxkernel.schemes.elementary import LN2, log2
from relaxkernel.schemes.numbers import Number, clip, maximum, minimum, positive, sqrt

_LEAST_CAPACITY = 1e-18  # or rounding would move the logarithm of next to no H


class State(IntEnum):
    """What a cell keeps from one try to the next, beside its amounts."""

    LEFT = 0  # these two are shares of the step
    NEXT = 1
    URGENCY = 2  # a share of LEFT: what must be done now, if the tries are to suffice
    FORCED = 3  # positive once a try has been kept beyond its merits
    ACTIVITY = 4  # N over NH3, the two parts of that family
    POOL = 5
    BALANCE, OTHER, RATE = 6, 7, 8  # the last Hydrogen


def _single(y: Amounts, dtype: Any) -> Amounts:
    return {s: y[s].astype(dtype) for s in (*HEAVY, H)}


def begin(
    table: Table, state: Store, y: Amounts, bath: Lookup, ratio: Number, split: Amounts
) -> None:
    y = _single(y, ratio.dtype)
    supply = supply_of(table, y, held_by(split))
    hydrogen = hydrogen_of(table, supply, y[H], recombination(table, y, bath, ratio))
    for place, value in enumerate((0, supply.pool, *hydrogen), State.ACTIVITY):
        state[place] = value
    state[State.LEFT], state[State.NEXT] = 1, 1
    state[State.URGENCY], state[State.FORCED] = control.FIRST_URGENCY, 0


def resolve_any_burst(cell: Cell, state: Store, atoms: Number, dt: Number) -> None:
    """Shortens the first try where H is about to fall steeply."""
    hydrogen, fall = _last_hydrogen(state), 2.0**control.STEEP_FALL
    decay = hydrogen.rate * (atoms + hydrogen.other)
    is_steep = (atoms > fall * hydrogen.balance) & (decay * dt > control.STEEP_FALL / 2)
    for _ in cell.only_if(is_steep & (atoms > control.BURST_ATOMS)):
        at_end = hydrogen_after(hydrogen, atoms, dt)
        length = control.first_length(atoms, at_end, 1 / (decay + 1e-30), dt + 1e-30)
        state[State.NEXT] = cell.fixed(length)


def _last_hydrogen(state: Store) -> Hydrogen:
    return Hydrogen(*(state[k] for k in (State.BALANCE, State.OTHER, State.RATE)))


class Course(NamedTuple):
    """What H does in a try, but for a small correction."""

    amounts: Amounts  # at the start, in the precision of the rates
    pool: Number
    hydrogen_demand: Amounts  # the share of that which a unit of each family takes
    hydrogen: Hydrogen
    rates: list[Rate]  # at the mean of log(H / H2), for a time of GAMMA h
    rise: Number  # of ln(H / H2), from that mean to the end
    capacity: Number  # dH / d ln(H / H2)
    restoring: Number  # GAMMA h over the time in which H2 = 2 H undoes a change
    included: Number  # what it takes the net reactions to free, in a time of GAMMA h
    error: Number
    straying: Number  # of log2(H / H2) from its value at halfway, while that lasts


def _feeding(y: Amounts, k: Rate, atoms: Number, seconds: Number) -> tuple[Number, Number]:
    """The gain and the loss rate of H by the reaction that uses most. In cool gas that is rich in
    C2H2, they outweigh H2 = 2 H."""
    onward = k.forward * y[CH4]
    extent = (onward * y[CH4] - k.backward * y[C2H2]) / (GAMMA + k.backward + 4 * onward)
    freed = k.freed * extent / seconds
    return positive(freed), minimum(positive(-freed) / (atoms + 1e-30), 1e10)


def course_of(cell: Cell, table: Table, y: Amounts, state: Store, seconds: Number) -> Course:
    # The tables are read at the H / H2 that the rates of the last try give for halfway.
    single, narrow = cell.single, _single(y, cell.single)
    cell.pause()  # from here on, all is of one precision
    start, guessed = narrow[H], _last_hydrogen(state)
    guess = log_ratio(state[State.POOL], hydrogen_after(guessed, start, 0.5 * seconds), single)
    logs, (bath, powers) = (
        table.rates(),
        table.powers(guess, coupled.BATH_POWERS, coupled.RATE_POWERS),
    )

    supply, time = (
        supply_of(table, narrow, held_by(splits(table, bath, guess))),
        maximum(seconds, 1e-30),
    )
    pool, log_time = supply.pool, log2(GAMMA * time)
    coefficients, first = (
        Coefficients(table, supply, logs, powers, log_time),
        log_ratio(pool, start, single),
    )
    gain, loss = _feeding(narrow, coefficients.at(first)[coupled.COUPLING], start, time)
    alone = hydrogen_of(table, supply, start, recombination(table, narrow, bath, guess))
    hydrogen = fed(alone, gain, loss)
    halfway, end = (hydrogen_after(hydrogen, start, share * seconds) for share in (0.5, 1))
    middle, last = (log_ratio(pool, atoms, single) for atoms in (halfway, end))
    restoring = alone.rate * seconds * (2 * halfway + alone.other - alone.balance)
    restoring = clip(restoring, 0, 1e15)
    settling = restoring + minimum(loss * time, 1e15)
    # Simpson's rule, unless H settles early.
    mean = middle + (first + last - 2 * middle) / sqrt(36 + settling * settling)
    atoms, share = minimum(halfway, pool * 0.9999), table.logs[coupled.RESPONSE] / pool
    return Course(
        {s: narrow[s] for s in HEAVY},
        pool,
        {s: n * share for s, n in supply.held.items()},
        hydrogen,
        coefficients.at(mean),
        LN2 * (last - mean),
        maximum(atoms - atoms * atoms / pool, _LEAST_CAPACITY),
        GAMMA * restoring,
        (gain - loss * end) * (GAMMA * time),
        abs(middle - guess),
        abs(last - middle) + 3 * abs(mean - middle),
    )
