"""Gas-phase chemical equilibrium, by Newton's method on the potentials of the elements.

A species has the mixing ratio ``ln x = atoms . potentials - G/RT - ln(P / 1 bar)``. Each condition
is the logarithm of a ratio of sums over species, which is nearly linear in the potentials however
scarce the species are. ``physics.equilibrium.balance_matrix`` has the atoms and the sums' weights.
"""

from collections.abc import Callable, Sequence

import numpy as np

from relaxkernel.schemes.cell import Cell, Data
from relaxkernel.schemes.elementary import exp, log
from relaxkernel.schemes.numbers import Number, formula, maximum, polynomial, total, where

MAX_ITERATIONS = 400
MAX_STEP = 2.0
TOLERANCE = 1e-5  # on the last step, which is taken: the error left is about its square

PARTICLES, HYDROGEN, CARBON, NITROGEN, MORE_OXYGEN, MORE_CARBON, SULPHUR = range(7)  # the sums
# Besides that the particles add up to 1, these pairs of sums are equal. Sulphur may be absent.
_EQUAL = ((CARBON, HYDROGEN), (NITROGEN, HYDROGEN), (MORE_OXYGEN, MORE_CARBON), (SULPHUR, HYDROGEN))


@formula
def gibbs(a: Sequence[Number], T: Number, log_T: Number, inverse: Number) -> Number:
    """G/RT from the nine coefficients of a NASA-9 polynomial. ``inverse`` is 1 / T."""
    powers = polynomial(T, [a[3] * 0.5, a[4] * (1 / 6), a[5] * (1 / 12), a[6] * 0.05]) * T
    return (a[7] + a[1] * (log_T + 1) - a[0] * 0.5 * inverse) * inverse + (
        a[2] * (1 - log_T) - powers - a[8]
    )


def two_range_gibbs(row: Sequence[Number], T: Number, log_T: Number, inverse: Number) -> Number:
    """``row`` is the switching temperature, nine coefficients below it, and nine above."""
    below, above = (gibbs(a, T, log_T, inverse) for a in (row[1:10], row[10:19]))
    return where(row[0] < T, above, below)


def log_mixing_ratio(
    balance: Data, gas: Number, potentials: Sequence[Number], energy: Number
) -> Number:
    return total(balance[e, gas] * potential for e, potential in enumerate(potentials)) - energy


@formula
def eliminate(system: list[list[Number]]) -> list[Number]:
    """Solves a linear system, whose last column is its right side, with partial pivoting."""
    rows, size = list(system), len(system)
    for k in range(size):
        for i in range(k + 1, size):
            swap = abs(rows[i][k]) > abs(rows[k][k])
            rows[k], rows[i] = (
                [where(swap, a, b) for a, b in zip(rows[p], rows[q], strict=True)]
                for p, q in ((i, k), (k, i))
            )
        scale = 1 / rows[k][k]
        rows[k] = [value * scale for value in rows[k]]
        for i in (*range(k), *range(k + 1, size)):
            rows[i] = [a - rows[i][k] * b for a, b in zip(rows[i], rows[k], strict=True)]
    return [row[-1] for row in rows]


def solve(
    cell: Cell, balance: Data, energy_of: Callable[[Number], Number], guess: Sequence[Number]
) -> tuple[list[Number], Number]:
    """The potentials, and whether they converged. An energy is G/RT + ln(P / 1 bar)."""
    elements = range(len(guess))
    width, count = len(guess) + 1, len(guess) + 2
    current = cell.store("potentials", len(guess), np.float64)
    sums = cell.store("sums", count * width, np.float64)  # each one's derivatives, then itself
    for e in elements:
        current[e] = guess[e]

    for go_on in cell.repeat(MAX_ITERATIONS):
        for index in range(count * width):
            sums[index] = 0
        for gas in cell.each(balance.shape[1]):
            x = exp(log_mixing_ratio(balance, gas, [current[e] for e in elements], energy_of(gas)))
            for k in range(count):
                share = x * balance[len(guess) + k, gas]
                for e in elements:
                    sums[k * width + e] += share * balance[e, gas]
                sums[k * width + len(guess)] += share

        logs = []
        for k in range(count):
            *slopes, value = (sums[k * width + index] for index in range(width))
            inverse = 1 / value
            logs.append([*(slope * inverse for slope in slopes), log(value)])
        pairs = _EQUAL[: len(guess) - 1]
        others = ([a - b for a, b in zip(logs[p], logs[q], strict=True)] for p, q in pairs)
        step = eliminate([logs[PARTICLES], *others])
        size = total(map(abs, step))
        potentials = [current[e] - step[e] for e in elements]
        is_far = size > TOLERANCE  # a NaN ends the search too
        damping = where(is_far, MAX_STEP / maximum(size, MAX_STEP), 0)
        for e in elements:
            current[e] -= damping * step[e]
        go_on(is_far)
    return potentials, size <= TOLERANCE
