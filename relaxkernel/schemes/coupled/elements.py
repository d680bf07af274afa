"""Brings merged amounts to given totals of C, N and O."""

from collections.abc import Sequence

from relaxkernel.schemes.cell import Cell, Store
from relaxkernel.schemes.coupled import ATOMS, HEAVY, RESERVOIRS
from relaxkernel.schemes.elements import Amounts, Elements
from relaxkernel.schemes.numbers import Number, formula, where

ELEMENTS = range(3)  # C, N and O
MERGED = Elements({s: ATOMS[s][1:] for s in HEAVY}, dict(enumerate(RESERVOIRS)))
moment = MERGED.moment


@formula
def conserve(y: Amounts, totals: Sequence[Number]) -> Amounts:
    """The least relative change that gives these totals; or a step toward them, if it is large."""
    return MERGED.conserve(y, totals)


def misses(y: Amounts, totals: Sequence[Number], share: float = 0) -> Number:
    return MERGED.miss(y, totals, share) > 0


def fit(y: Store, totals: Sequence[Number], is_off: Number) -> None:
    heavy = {s: y[s] for s in HEAVY}
    for s, amount in MERGED.fitted(heavy, totals).items():
        y[s] = where(is_off, amount, heavy[s])


def restore(cell: Cell, y: Store, totals: Sequence[Number]) -> None:
    for s, amount in conserve({s: y[s] for s in HEAVY}, totals).items():
        y[s] = amount
    for _ in cell.only_if(misses({s: y[s] for s in HEAVY}, totals)):
        for _ in cell.each(3):
            heavy = {s: y[s] for s in HEAVY}
            is_off = misses(heavy, totals)
            for s, amount in conserve(heavy, totals).items():
                y[s] = where(is_off, amount, heavy[s])
        fit(y, totals, misses({s: y[s] for s in HEAVY}, totals))
