"""The stiff step: RODAS3, the Rosenbrock method of Sandu et al. 1997 (Atmos. Environ. 31, 3459)."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

import numpy as np

from relaxkernel.schemes.kinetics import OUT_OF_RANGE, elements, linear, sums
from relaxkernel.schemes.kinetics.gas import Gas, Mechanism, Slopes, mixing_ratios
from relaxkernel.schemes.kinetics.listing import Listing
from relaxkernel.schemes.kinetics.symbols import add_up, exp, log, pairwise
from relaxkernel.schemes.kinetics.tape import Tape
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
# Radicals that recombine drive a burst of chemistry, and a try that passes over it shows no error.
# Nor does the error of a plain decay fade, beside what is left.
# So one try may lower an amount of over so many times atol only by this factor.
FALLING_ATOLS, MOST_FALL = 1000, 2.5
LAST_SHARE = 0.7  # a try that covers this much of what is left is judged as the last
PASSING_WEIGHT = 0.02  # before that, of an error that fast chemistry will soon undo
# What is left of it after half a try more adds up from try to try. So its weight starts at the
# first of these, and rises by the second with each try, up to the third.
LASTING_WEIGHT, LASTING_RISE, MOST_LASTING_WEIGHT = 0.5, 0.15, 4
# After so many tries it falls back to this, or a tight rtol would use them all up.
MANY_TRIES, LATE_LASTING_WEIGHT = 1000, 1.3
# In stiff gas the error goes as h^2, not as the method's h^3, and a refused try costs a whole one.
ERROR_ORDER, SAFETY = 2, 0.7
# From one try to the next. After a refusal the error seldom falls until h is far shorter.
MOST_GROWTH, LEAST_SHRINKING, MOST_SHRINKING = 30, 0.2, 0.03
# Gas is unsettled if a species, or this many times atol, would change by this share of itself.
UNSETTLED, UNSETTLED_ATOLS = 0.1, 30
EARLY_SHARE = 0.2  # of the step, for a first try that would fail if it were the last
LAST_GROWTH = 2  # after a good try, the transients are gone: one this much longer may end the step
SHORTEST = 1e-60  # s; a cell that needs shorter tries has failed


def _factorised(
    gas: Gas, slopes: Slopes, losses: Sequence[Number], h: Number
) -> tuple[linear.Factors, list[bool]]:
    """Of 1 / (gamma h) - J, with S as one more unknown; and which equations are of that form.

    The fastest rates times h can pass 1e16, and rounding would then lose the elements' sums. So
    each takes the place of the equation of a main carrier.
    """
    count, pace = len(losses), gas.tape.settled(1 / GAMMA / h)
    fixed = {s: np.append(row, 0) for s, row in elements.invariants(gas.mechanism).items()}
    fixed[count] = np.append(-np.ones(count), 1)
    matrix = {place: linear.Entry(0, terms) for place, terms in slopes.items()}
    matrix |= {(s, s): linear.Entry(loss + pace, []) for s, loss in enumerate(losses)}
    matrix = {place: entry for place, entry in matrix.items() if place[0] not in fixed}
    for s, row in fixed.items():
        matrix |= {(s, int(j)): linear.Entry(float(row[j]), []) for j in np.flatnonzero(row)}
    return linear.Factors(gas.tape, matrix, list(fixed)), [s not in fixed for s in range(count + 1)]


class _Try(NamedTuple):
    start: Sequence[Number]
    length: Number
    amounts: list[Number]
    errors: list[Number]
    faded: list[Number]  # what would be left of the errors after half a try more
    stability: Number  # negative if some mode grows faster than the try can follow


def _first_length(
    tape: Tape,
    y: Sequence[Number],
    sources: Sequence[Number],
    losses: Sequence[Number],
    atol: Number,
) -> Number:
    """A try that ends the step fails if some radical is far from its balance. So there, the first
    is a shorter one, which may leave errors that fade."""
    rate = tape.settled(1 / tape.dt)
    scales = (
        1 / ((maximum(loss, 0) + rate) * (amount + UNSETTLED_ATOLS * atol))
        for amount, loss in zip(y, losses, strict=True)
    )
    return where(sums.largest(tape, sources, scales) > UNSETTLED, EARLY_SHARE * tape.dt, tape.dt)


def _tried(gas: Gas, y: Sequence[Number], h: Number, atol: Number) -> _Try:
    tape, first, stages = gas.tape, gas.sources(y), list[list[Number]]()
    slopes = gas.slopes(y, first)
    losses = [sums.less_products(tape, 0, slopes[s, s]) for s in range(len(y))]
    h = where(tape.tries < 0.5, _first_length(tape, y, first, losses, atol), h)
    factors, is_stiff = _factorised(gas, slopes, losses, h)

    def plus_stages(start: Sequence[Number], weights: Iterable[Number]) -> list[Number]:
        used = [(-w, K) for w, K in zip(weights, stages, strict=True) if not sums.is_zero(w)]
        return [
            sums.less_products(tape, value, [(w, K[s]) for w, K in used])
            for s, value in enumerate(start)
        ]

    def solved(side: Iterable[Number]) -> list[Number]:
        pairs = zip([*side, 0], is_stiff, strict=True)
        return factors.solve([value if flag else 0 for value, flag in pairs])

    for place, more in STAGES:
        sources = gas.sources(plus_stages(y, place)) if place else first
        stages.append(solved(plus_stages(sources, [weight / h for weight in more])))
    new = plus_stages(y, WEIGHTS)
    # A negative amount counts as an error.
    errors = [where(-y > abs(K), -y, K) for y, K in zip(new, stages[-1], strict=False)]
    faded = solved(error * (1 / GAMMA / h) for error in errors)
    return _Try(y, h, new, errors, faded, factors.sign())


def _errors(tape: Tape, tolerances: Sequence[Number], tried: _Try, atol: Number) -> list[Number]:
    """If the try ends the step, and if it does not. Over 1, or NaN, it is to be refused.

    Only the end of the step is seen. So before then, an error that fast chemistry will soon undo
    counts for little, and the transients of radicals need not be followed.
    """
    shares, nan_if_any = [1 / tolerance for tolerance in tolerances], 1e-9 * abs(tried.faded[-1])
    whole, lasting = (
        maximum(sums.largest(tape, estimate[: len(shares)], shares), nan_if_any)
        for estimate in (tried.errors, tried.faded)
    )
    limits = (
        1 / (FALLING_ATOLS * atol + MOST_FALL * maximum(amount, 0)) for amount in tried.amounts
    )
    fall = sums.largest(tape, tried.start, limits)
    least = where(tried.stability < 0, RUNAWAY_ERROR, where(fall > 1, fall, 0))
    weight = minimum(LASTING_WEIGHT + LASTING_RISE * tape.tries, MOST_LASTING_WEIGHT)
    weight = where(tape.tries > MANY_TRIES, LATE_LASTING_WEIGHT, weight)
    passing = maximum(PASSING_WEIGHT * whole, weight * lasting)
    return [maximum(least, whole), maximum(least, passing)]


def _next_length(h: Number, rest: Number, error: Number, passing: Number) -> Number:
    """After a refusal the next try is not the last, so it goes by the ``passing`` error."""
    is_good = error < 1
    wanted = SAFETY * exp(log(where(is_good, error, passing) + 1e-30) / -ERROR_ORDER)
    most = where(is_good, MOST_GROWTH, where(passing < 1, EARLY_SHARE, LEAST_SHRINKING))
    following = h * where(error < 1e30, clip(wanted, MOST_SHRINKING, most), MOST_SHRINKING)
    can_end = maximum(following, LAST_GROWTH * h) > LAST_SHARE * rest
    return where(is_good, where(can_end, rest, following), following)


def step(mechanism: Mechanism, rtol: float, atol: float) -> Listing:
    gas = Gas(mechanism, len(mechanism.species))
    tape, (scale, start) = gas.tape, gas.amounts()
    totals = gas.totals(start)
    scarcest = pairwise(minimum, [where(total > 0, total, 1) for total in totals])
    atol = clip(SCARCE_SHARE * scarcest, min(LEAST_ATOL, atol), atol)
    possible = elements.possible(mechanism, totals)
    photolysis = tape.photolysis[: mechanism.photolysis]
    excess = mechanism.made_for.excess(gas.air, photolysis) if mechanism.made_for else 0
    solved = where(excess > 0, OUT_OF_RANGE, 1)
    left, h, *y = variables = tape.variables(tape.dt, tape.dt, *start)
    tape.begun()

    tried = _tried(gas, y, h, atol)
    h, new = tried.length, [a * flag for a, flag in zip(tried.amounts, possible, strict=True)]
    strict = atol * exp(clip((PATIENCE - tape.tries) / TRIES_PER_FOLD, -MOST_FOLDS, 0))
    # The main carriers keep their atol, as they bear the rounding of the elements' sums.
    carriers = elements.invariants(mechanism)
    floors = [atol if s in carriers else strict for s in range(len(y))]
    tolerances = [
        f + rtol * maximum(START_WEIGHT * a, b) for f, a, b in zip(floors, y, new, strict=True)
    ]
    final, passing = _errors(tape, tolerances, tried, atol)
    error = where(h > LAST_SHARE * left, final, passing)
    is_good = error < 1
    rest = where(is_good, left - h, left)
    following = _next_length(h, rest, error, passing)
    kept = [where(is_good, maximum(after, 0), before) for before, after in zip(y, new, strict=True)]
    verdict = where(rest > 0, where(following < minimum(SHORTEST, rest), -1, 0), solved)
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
    tape, y = gas.tape, mixing_ratios(gas.tape.x)[1]
    sources = gas.sources(y)
    slopes, jacobian = gas.slopes(y, sources), []
    for s in range(count):
        *row, by_sum = (sums.less_products(tape, 0, slopes[s, j]) for j in range(count + 1))
        jacobian += [-slope - by_sum for slope in row]
    tape.begun(is_finished=True)
    return tape.finished([*sources, *jacobian])


def net_rates(mechanism: Mechanism) -> Listing:
    gas = Gas(mechanism, len(mechanism.reactions))
    rates = list(gas.net_rates(mixing_ratios(gas.tape.x)[1]))
    gas.tape.begun(is_finished=True)
    return gas.tape.finished(rates)
