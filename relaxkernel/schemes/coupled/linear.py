"""The net reactions, linearised: the factors of 1 - J, for rates that are scaled to a step.

Rates span too many decades for plain elimination in float32. So the equations are those of each
kind of bond, which few reactions change, and of the three elements, which none does. With the bonds
eliminated first, the pivots are sums and seldom differences.
"""

from collections.abc import Sequence

from relaxkernel.schemes.coupled import (
    ATOMS,
    C2H2,
    CO,
    CO2,
    HCN,
    N2,
    NO,
    REACTANTS,
    REACTIONS,
    RESERVOIRS,
    H,
    N,
)
from relaxkernel.schemes.coupled.amounts import Amounts
from relaxkernel.schemes.coupled.reactions import Rate, changes_of, flow, spread
from relaxkernel.schemes.numbers import Number, maximum

# The species that each equation counts, whose sum is its unknown. That of H is ln(H / H2).
_BONDS = {CO2: (CO2,), N2: (N2,), NO: (NO,), C2H2: (C2H2,), HCN: (HCN,), N: (N,), CO: (CO, CO2)}
_ORDER = (*_BONDS, H, *RESERVOIRS)
_ROUNDING = 1e-6  # a pivot is known only to this share of what it came from
# What each reaction takes from H2, which its backward rate goes as.
HYDROGENATION = [
    sum(ATOMS[s][0] * n for s in REACTANTS for n in [made.count(s) - used.count(s)]) / 2
    for used, made in REACTIONS
]


def by_equation(net: Sequence[Number], rates: Sequence[Rate]) -> Amounts:
    """From a value for each reaction, or None."""
    found = {s: spread(net, changes_of(*counted)) for s, counted in _BONDS.items()}
    return found | {H: spread(net, [k.freed for k in rates])}


def by_species(unknowns: Amounts) -> Amounts:
    return unknowns | {CO: unknowns[CO] - unknowns[CO2]}


def _is_zero(value: Number) -> bool:
    return isinstance(value, int) and not value


class LinearSystem:
    def __init__(
        self,
        y: Amounts,
        rates: Sequence[Rate],
        hydrogen_demand: Amounts,
        capacity: Number,
        restoring: Number,
    ) -> None:
        """``hydrogen_demand`` is the share of the free hydrogen that a unit of each family takes.
        ``capacity`` is dH / d ln(H / H2), and ``restoring`` how fast H2 = 2 H restores that."""
        self._capacity, pairs = capacity, list(zip(REACTIONS, rates, strict=True))
        backward = [flow(k.backward, made, y) for (_, made), k in pairs]
        net = [
            flow(k.forward, used, y) - b for ((used, _), k), b in zip(pairs, backward, strict=True)
        ]
        self.sources = by_equation(net, rates)

        def loss(used: Sequence[int], made: Sequence[int], k: Rate, s: int) -> Number:
            if s in used:
                return flow(k.forward, used, y, s) * -used.count(s)
            return flow(k.backward, made, y, s) * made.count(s) if s in made else None

        columns = {s: [loss(*sides, k, s) for sides, k in pairs] for s in REACTANTS}
        columns[H] = [
            k.tilt_power * b - k.power * n for k, b, n in zip(rates, backward, net, strict=True)
        ]
        slopes = {s: by_equation(column, rates) for s, column in columns.items()}
        depletion = [b * n if n else None for b, n in zip(backward, HYDROGENATION, strict=True)]
        for row, slope in by_equation(depletion, rates).items():
            for s, share in hydrogen_demand.items():
                slopes[s][row] = slopes[s][row] + slope * share
        self.against_ratio = slopes[H]  # minus the sources' slopes by ln(H / H2)

        a = {(row, s): v for s in _ORDER for row, v in slopes[s].items() if not _is_zero(v)}
        a[H, H] = a[H, H] + capacity * (1 + restoring)
        for element, row in enumerate(RESERVOIRS, 1):
            a |= {(row, s): ATOMS[s][element] for s in REACTANTS if ATOMS[s][element]}
        for row in (row for row in _ORDER if (row, CO) in a):
            a[row, CO2] = a.get((row, CO2), 0) - a[row, CO]
        a = {place: value for place, value in a.items() if not _is_zero(value)}
        self._factorise(a | {(s, s): a[s, s] + 1 for s in _BONDS})

    def _factorise(self, a: dict[tuple[int, int], Number]) -> None:
        least = {s: abs(a[s, s]) * _ROUNDING for s in _ORDER}
        for place, k in enumerate(_ORDER):
            later = _ORDER[place + 1 :]
            a[k, k] = 1 / maximum(a[k, k], least[k])
            for j in (j for j in later if (k, j) in a):
                a[k, j] = a[k, j] * a[k, k]
                for i in (i for i in later if (i, k) in a):
                    a[i, j] = a.get((i, j), 0) - a[i, k] * a[k, j]
        self._factors = a

    def counted(self, change: Amounts) -> Amounts:
        """A change of the unknowns, as each equation counts it."""
        return {row: change[row] for row in _BONDS} | {H: change[H] * self._capacity}

    def solve(self, side: Amounts) -> Amounts:
        """The change of each unknown."""
        a, found = self._factors, dict[int, Number]()
        for k in _ORDER:
            rest = side.get(k, 0)
            for j, value in found.items():
                rest = rest - a[k, j] * value if (k, j) in a else rest
            found[k] = rest * a[k, k]
        for place, k in reversed(list(enumerate(_ORDER))):
            for j in reversed(_ORDER[place + 1 :]):
                found[k] = found[k] - a[k, j] * found[j] if (k, j) in a else found[k]
        return found
