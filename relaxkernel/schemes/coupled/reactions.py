"""The net reactions' rates: forward times the reactants, less backward times the products."""

import math
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from relaxkernel.schemes import coupled
from relaxkernel.schemes.coupled import NH3, REACTANTS, REACTIONS, STRIPPING, N
from relaxkernel.schemes.coupled.amounts import Amounts, excess_of
from relaxkernel.schemes.coupled.hydrogen import Supply
from relaxkernel.schemes.coupled.table import Lookup, Table
from relaxkernel.schemes.elementary import fine_exp2, rough_exp2
from relaxkernel.schemes.numbers import Number, clip, formula, maximum, minimum, total

_SLOWEST = 1e-15  # a coefficient; less would magnify what rounding leaves of the sources of N
_SCARCE = -20  # log2(H / H2); below it, a rough count of the H freed would do more harm than good
_FASTEST = 60  # log2 of a coefficient; beyond it a reaction is as good as instant


class Rate(NamedTuple):
    forward: Number
    backward: Number
    power: Number  # of H / H2 in the forward coefficient
    tilt_power: Number  # that in backward over forward
    freed: Number  # H atoms


def quenching(table: Table, supply: Supply) -> Number:
    """0 in gas at its equilibrium, and 1 in gas that has come from a hotter place."""
    here, hot = (rough_exp2(table.logs[field]) for field in (coupled.BOUND, coupled.QUENCHED))
    span, done = here - hot, supply.bound.astype(hot.dtype) - hot
    return 1 - clip(done * span / (span * span + 4e-4 * hot * hot + 1e-30), 0, 1)


@formula
def coefficients(log_forward: Number, tilt: Number, is_rough: bool) -> tuple[Number, Number]:
    """`tilt` is log2 of backward over forward."""
    held = minimum(log_forward, _FASTEST - maximum(tilt, 0))
    power = rough_exp2 if is_rough else fine_exp2
    return power(held, True), power(held + tilt, True)


class Coefficients:
    """Those of a time of 2^log_time seconds, near the H / H2 at which ``powers`` were read."""

    def __init__(
        self, table: Table, supply: Supply, logs: Lookup, powers: Lookup, log_time: Number = 0
    ) -> None:
        self._logs, self._powers, self._log_time = logs, powers, log_time
        self._balance, self._quenched = supply.log_balance(table), quenching(table, supply)
        self._amounts = {s: supply.log_amount(table, s) for s in REACTANTS}

    def at(self, log_ratio: Number, is_rough: bool = True) -> list[Rate]:
        excess, logs, found = excess_of(log_ratio, self._balance), self._logs, []
        plenty = 1 / (1 + rough_exp2(_SCARCE - log_ratio))
        for index, sides in enumerate(REACTIONS):
            power, tilt_power = self._powers[2 * index], self._powers[2 * index + 1]
            forward = logs[2 * index] + self._log_time + logs[2 * index + 1] * self._quenched
            used, made = (total(self._amounts[s] for s in side) for side in sides)
            k = coefficients(forward + power * excess, used - made + tilt_power * excess, is_rough)
            freed = (
                self._powers[coupled.FREED] if index == coupled.COUPLING else tilt_power * plenty
            )
            found.append(Rate(*k, power, tilt_power, freed))
        return found


def flow(k: Number, side: Sequence[int], y: Mapping[int, Number], per: int | None = None) -> Number:
    """One direction's rate; or that for each unit of the reactant ``per``."""
    others = list(side)
    if per is not None:
        others.remove(per)
    return math.prod((y[s] for s in others), start=k)


def with_atoms(y: Amounts, rates: Sequence[Rate]) -> Amounts:
    """The family of NH3 in its two parts, when N is lost as fast as it is made."""
    made, lost, (stripped, restored, *_) = [], [], rates[STRIPPING]
    for (consumed, products), k in zip(REACTIONS, rates, strict=True):
        if consumed.count(N) == 1:
            lost.append(flow(k.forward, consumed, y, N))
            made.append(flow(k.backward, products, y))
    # Where most of the family is N, it is NH3 that follows.
    family, share = y[NH3], (restored + _SLOWEST) / (stripped + restored + _SLOWEST)
    loss, gain = restored + _SLOWEST + share * total(lost), share * total(made)
    each = 1 / (stripped + loss)
    parts = (loss * family - gain) * each, (stripped * family + gain) * each
    return y | {s: clip(part, 0, family) for s, part in zip((NH3, N), parts, strict=True)}


def activity(parent: Number, stripped: Number) -> Number:
    """N over NH3."""
    return stripped / (parent + 1e-18 * stripped + 1e-37)


def spread(net: Sequence[Number], changes: Sequence[Number]) -> Number:
    """The sum of the reactions' net rates, each times what it changes. Most changes are 0 or 1."""
    found: Number = 0
    for rate, change in zip(net, changes, strict=True):
        if rate is None or (isinstance(change, int) and not change):
            continue
        found = found - rate if isinstance(change, int) and change == -1 else found + rate * change
    return found


def changes_of(*species: int) -> list[int]:
    return [sum(made.count(s) - used.count(s) for s in species) for used, made in REACTIONS]
