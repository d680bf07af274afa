"""The stiff step: RODAS3, the Rosenbrock method of Sandu et al. 1997 (Atmos. Environ. 31, 3459)."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

import numpy as np

from relaxkernel.schemes.kinetics import elements, linear
from relaxkernel.schemes.kinetics.gas import Gas, Mechanism, mixing_ratios
from relaxkernel.schemes.kinetics.symbols import add_up, dot, exp, log, pairwise
from relaxkernel.schemes.kinetics.tape import Listing, Rows
from relaxkernel.schemes.numbers import Number, clip, maximum, minimum, where

GAMMA = 0.5
# For each stage K: where the sources are taken, in earlier K; and what of those is added, over h.
STAGES = (((), ()), ((), (4,)), ((2, 0), (1, -1)), ((2, 0, 1), (1, -1, -8 / 3)))
WEIGHTS = (2, 0, 1, 1)  # the last K is also the estimate of the error

# Where an element is scarce, atol is at most this share of it, down to the least.
SCARCE_SHARE, LEAST_ATOL = 1e-6, 1e-18
START_WEIGHT = 0.3  # an amount that falls is judged against this share of its start, or its end
# A cell that takes more tries than this has radicals that matter even below atol, as in cold, dense
# gas. Its atol then falls by e with every few tries, down to exp(-40) of itself.
PATIENCE, TRIES_PER_FOLD, MOST_FOLDS = 100, 4, 40
# Radicals in cool, lit gas can multiply from any seed, however far under atol. A try that is long
# beside their growth would damp them, with no error to show for it. But it changes the sign of the
# determinant, and so counts as having this error.
RUNAWAY_ERROR = 10
LAST_SHARE = 0.7  # a try that covers this much of what is left is judged as the last
PASSING_WEIGHT = 0.02  # before that, of an error that fast chemistry will soon undo
LASTING_WEIGHT = 2  # and of what is left of it after half a try more, which adds up
# In stiff gas the error goes as h^2, not as the method's h^3, and a refused try costs a whole one.
ERROR_ORDER, SAFETY = 2, 0.6
# From one try to the next. After a refusal the error seldom falls until h is far shorter.
MOST_GROWTH, LEAST_SHRINKING, MOST_SHRINKING = 30, 0.2, 0.03
SHORTEST = 1e-60  # s; a cell that needs shorter tries has failed


def _factorised(
    gas: Gas, y: Sequence[Number], sources: Sequence[Number], h: Number
) -> tuple[linear.Factors, np.ndarray]:
    """Of 1 / (gamma h) - J, with S as one more unknown; and which equations are of that form.

    The fastest rates times h can pass 1e16, and rounding would then lose the elements' sums. So
    each takes the place of the equation of a main carrier.
    """
    tape, count = gas.tape, len(y)
    sums = {s: np.append(row, 0) for s, row in elements.invariants(gas.mechanism).items()}
    sums[count] = np.append(-np.ones(count), 1)
    pattern = np.pad(gas.pattern(), [(0, 1), (0, 0)])
    start = np.full(pattern.shape, tape.row(0))
    np.fill_diagonal(start, tape.row(1 / GAMMA / h))
    for s, row in sums.items():
        pattern[s], start[s] = row != 0, tape.rows(row)
    order, filled, dense = linear.ordered(pattern, list(sums))
    matrix, is_stiff = np.full(pattern.shape, -1), ~np.isin(range(count + 1), list(sums))
    in_order = np.ix_(order, order)
    permuted = matrix[in_order]
    permuted[filled[in_order]] = tape.scratch(start[in_order][filled[in_order]])
    matrix[in_order] = permuted
    gas.subtract_slopes(y, sources, np.where(is_stiff[:, None], matrix, -1)[:-1])
    return linear.Factors(tape, matrix, order, dense), is_stiff


class _Try(NamedTuple):
    amounts: list[Number]
    errors: list[Number]
    faded: list[Number]  # what would be left of the errors after half a try more
    stability: Number  # negative if some mode grows faster than the try can follow


def _tried(gas: Gas, y: Sequence[Number], h: Number) -> _Try:
    tape, first, stages = gas.tape, gas.sources(y), list[list[Number]]()
    factors, is_stiff = _factorised(gas, y, first, h)

    def right_side(values: Iterable[Number]) -> Rows:
        pairs = zip([*values, 0], is_stiff, strict=True)
        return tape.scratch(tape.rows(value if flag else 0 for value, flag in pairs))

    for place, more in STAGES:
        earlier = [[K[s] for K in stages] for s in range(len(y))]
        known_sources = [0] * len(y) if place else first
        side = right_side(
            dot(more, K) * (1 / h) + f for K, f in zip(earlier, known_sources, strict=True)
        )
        if place:
            there = [amount + dot(place, K) for amount, K in zip(y, earlier, strict=True)]
            gas.add_sources(there, np.where(is_stiff, side, -1))
        factors.solve(side)
        stages.append(list(tape.symbols(side)))
    new = [amount + dot(WEIGHTS, K) for amount, *K in zip(y, *stages, strict=False)]
    # A negative amount counts as an error.
    errors = [where(-y > abs(K), -y, K) for y, K in zip(new, stages[-1], strict=False)]
    side = right_side(error * (1 / GAMMA / h) for error in errors)
    factors.solve(side)
    return _Try(new, errors, list(tape.symbols(side)), factors.sign())


def _error(
    tolerances: Sequence[Number], errors: Sequence[Number], faded: Sequence[Number], is_last: Number
) -> Number:
    """Over 1, or NaN, if a try is to be refused.

    Only the end of the step is seen. So before then, an error that fast chemistry will soon undo
    counts for little, and the transients of radicals need not be followed.
    """
    shares, nan_if_any = [1 / tolerance for tolerance in tolerances], 1e-9 * abs(faded[-1])
    whole, lasting = (
        pairwise(
            maximum, [*(abs(e * w) for e, w in zip(estimate, shares, strict=False)), nan_if_any]
        )
        for estimate in (errors, faded)
    )
    return where(is_last, whole, maximum(PASSING_WEIGHT * whole, LASTING_WEIGHT * lasting))


def step(mechanism: Mechanism, rtol: float, atol: float) -> Listing:
    gas = Gas(mechanism, len(mechanism.species))
    tape, (scale, start) = gas.tape, gas.amounts()
    totals = gas.totals(start)
    scarcest = pairwise(minimum, [where(total > 0, total, 1) for total in totals])
    atol = clip(SCARCE_SHARE * scarcest, min(LEAST_ATOL, atol), atol)
    possible = elements.possible(mechanism, totals)
    left, h, *y = variables = tape.variables(tape.dt, tape.dt, *start)
    tape.begun()

    new, errors, faded, stability = _tried(gas, y, h)
    new = [amount * flag for amount, flag in zip(new, possible, strict=True)]
    strict = atol * exp(clip((PATIENCE - tape.tries) / TRIES_PER_FOLD, -MOST_FOLDS, 0))
    # The main carriers keep their atol, as they bear the rounding of the elements' sums.
    carriers = elements.invariants(mechanism)
    floors = [atol if s in carriers else strict for s in range(len(y))]
    tolerances = [
        f + rtol * maximum(START_WEIGHT * a, b) for f, a, b in zip(floors, y, new, strict=True)
    ]
    error = _error(tolerances, errors, faded, h > LAST_SHARE * left)
    error = where(stability < 0, maximum(RUNAWAY_ERROR, error), error)
    is_good = error < 1
    rest = where(is_good, left - h, left)
    wanted = SAFETY * exp(log(error + 1e-30) / -ERROR_ORDER)
    wanted = clip(wanted, MOST_SHRINKING, where(is_good, MOST_GROWTH, LEAST_SHRINKING))
    growth = where(error < 1e30, wanted, MOST_SHRINKING)
    following = minimum(h * growth, rest)
    kept = [where(is_good, maximum(after, 0), before) for before, after in zip(y, new, strict=True)]
    verdict = where(rest > 0, where(following < minimum(SHORTEST, rest), -1, 0), 1)
    tape.tried(variables, [rest, following, *kept], verdict)
    return tape.finished(tracers(gas, elements.restored(mechanism, y, totals), scale))


def tracers(gas: Gas, y: Sequence[Number], scale: Number) -> list[Number]:
    """The way back from ``Gas.amounts``. A negative part of a tracer is given back."""
    mechanism = gas.mechanism
    unit = scale if mechanism.by_mass else scale / add_up([*y, 1e-300])
    parts = zip(y, mechanism.weights, gas.tape.x, strict=True)
    return [amount * unit * weight + minimum(x, 0) for amount, weight, x in parts]


def tendencies(mechanism: Mechanism) -> Listing:
    """The limit of the step as dt shrinks."""
    gas = Gas(mechanism, len(mechanism.species))
    scale, y = gas.amounts()
    rates = gas.sources(y)
    swelling = 0 if mechanism.by_mass else add_up(rates)
    results = [
        (f - amount * swelling) * scale * w
        for f, amount, w in zip(rates, y, mechanism.weights, strict=True)
    ]
    gas.tape.begun(is_finished=True)
    return gas.tape.finished(results)


def linearised(mechanism: Mechanism) -> Listing:
    """For amounts that add up to 1: their sources, then the Jacobian row by row."""
    count = len(mechanism.species)
    gas = Gas(mechanism, count * (count + 1))
    tape, pattern, y = gas.tape, gas.pattern(), mixing_ratios(gas.tape.x)[1]
    sources, slopes = gas.sources(y), np.full(pattern.shape, tape.row(0))
    slopes[pattern] = tape.scratch(slopes[pattern])
    gas.subtract_slopes(y, sources, np.where(pattern, slopes, -1))
    jacobian = [-slope - row[-1] for row in map(tape.symbols, slopes) for slope in row[:-1]]
    tape.begun(is_finished=True)
    return tape.finished([*sources, *jacobian])
