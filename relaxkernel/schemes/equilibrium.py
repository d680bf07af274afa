"""Gas-phase chemical equilibrium, by Newton's method on the potentials of the elements.

A species has the mixing ratio ``ln x = atoms . potentials - G/RT - ln(P / 1 bar)``. Each condition
is the logarithm of a ratio of sums over species, which is nearly linear in the potentials however
scarce the species are. ``solve`` takes its species from a table's section, and
``kinetics.equilibrium`` takes them from a network; both are made of the pieces here.
"""

import functools
from collections.abc import Callable, Iterable, Sequence

import numpy as np

from relaxkernel.physics.composition import Composition
from relaxkernel.physics.grid import Floats
from relaxkernel.schemes.cell import Cell, Data
from relaxkernel.schemes.elementary import exp, log
from relaxkernel.schemes.numbers import Number, formula, maximum, minimum, polynomial, total, where

MAX_ITERATIONS = 400
MAX_STEP = 2.0
TOLERANCE = 1e-5  # on the last step, which is taken: the error left is about its square

PARTICLES, HYDROGEN, CARBON, NITROGEN, MORE_OXYGEN, MORE_CARBON, SULPHUR = range(7)  # the sums
# Besides that the particles add up to 1, these pairs of sums are equal. Sulphur may be absent.
_EQUAL = ((CARBON, HYDROGEN), (NITROGEN, HYDROGEN), (MORE_OXYGEN, MORE_CARBON), (SULPHUR, HYDROGEN))

GUESSING_ORDER = ("H", "O", "C", "N", "S")


def oxygen_against_carbon(
    oxygen: Iterable[float], carbon: Iterable[float], ratio: Number
) -> tuple[list[Number], list[Number]]:
    """The weights of two sums that are equal in gas with this O/C, from each species' atoms.

    They leave out CO exactly at C/O = 1, where it would swamp the sums of all O and of all C.
    """
    surplus = [o - c * ratio for o, c in zip(oxygen, carbon, strict=True)]
    return [maximum(n, 0) for n in surplus], [maximum(-n, 0) for n in surplus]


def balance_matrix(atoms: Floats, composition: Composition) -> Floats:
    """Each species' atoms (H, C, N, O, perhaps S) and weights. Helium is counted with hydrogen."""
    hydrogen, carbon, nitrogen, oxygen, *sulphur = atoms.T
    weights = (
        1 + composition.He * hydrogen,
        hydrogen,
        carbon / composition.C,
        nitrogen / composition.N,
        *oxygen_against_carbon(oxygen, carbon, composition.O / composition.C),
        *(row / composition.S for row in sulphur),
    )
    return np.ascontiguousarray(np.vstack([atoms.T, *weights]), dtype=np.float64)


def first_guess(
    atoms: Floats, energies: Sequence[Number], log_ratios: Sequence[Number]
) -> list[Number]:
    """For each element in turn, the highest potential at which no species overdraws it.

    The elements come in ``GUESSING_ORDER``, and ``log_ratios`` are their abundances over H's.
    """
    found: list[Number] = []
    for e, log_ratio in enumerate(log_ratios):
        ready = (atoms[:, e] > 0) & ~atoms[:, e + 1 :].any(axis=1)
        rooms = []
        for s in np.flatnonzero(ready if ready.any() else atoms[:, e]).tolist():
            *earlier, count = atoms[s, : e + 1].tolist()
            taken = total(n * potential for n, potential in zip(earlier, found, strict=True))
            rooms.append((log_ratio + energies[s] - taken) / count)
        found.append(functools.reduce(minimum, rooms))
    return found


def newton_step(
    particles: Sequence[Number], equal: Iterable[Sequence[Sequence[Number]]], log: Callable = log
) -> tuple[list[Number], Number]:
    """What to take from the potentials, at most ``MAX_STEP`` in all; and its size before that cut.

    Each sum is its slopes by the potentials and then its value. The particles are to add up to 1,
    and each pair of sums is to be equal.
    """

    def logarithm(terms: Sequence[Number]) -> list[Number]:
        inverse = 1 / terms[-1]
        return [*(slope * inverse for slope in terms[:-1]), log(terms[-1])]

    rows = ([a - b for a, b in zip(*map(logarithm, pair), strict=True)] for pair in equal)
    step = eliminate([logarithm(particles), *rows])
    size = total(map(abs, step))
    damping = MAX_STEP / maximum(size, MAX_STEP)
    return [damping * change for change in step], size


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

        found = [[sums[k * width + index] for index in range(width)] for k in range(count)]
        pairs = ((found[p], found[q]) for p, q in _EQUAL[: len(guess) - 1])
        step, size = newton_step(found[PARTICLES], pairs)
        potentials = [current[e] - step[e] for e in elements]
        is_far = size > TOLERANCE  # a NaN ends the search too
        for e in elements:
            current[e] = where(is_far, potentials[e], current[e])
        go_on(is_far)
    return potentials, size <= TOLERANCE
