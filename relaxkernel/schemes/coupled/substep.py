"""One try at a part of a step: hydrogen by its own solution, and then all net reactions at once.

The reactions are linearised, and their exponential is a polynomial in M = 1 / (1 - GAMMA h J).
Whatever is decided here is a continuous function of the cell, so back ends that round differently
still agree, and the step has a derivative.
"""

from collections.abc import Sequence
from typing import NamedTuple

from relaxkernel.schemes.cell import Cell, Store
from relaxkernel.schemes.coupled import HEAVY, NH3, REACTANTS, REACTIONS, H, N
from relaxkernel.schemes.coupled.amounts import Amounts
from relaxkernel.schemes.coupled.course import GAMMA, Course, State, course_of
from relaxkernel.schemes.coupled.elements import fit, misses
from relaxkernel.schemes.coupled.hydrogen import hydrogen_after
from relaxkernel.schemes.coupled.linear import HYDROGENATION, Linearised, by_equation, by_species
from relaxkernel.schemes.coupled.reactions import activity, flow, with_atoms
from relaxkernel.schemes.coupled.table import Table
from relaxkernel.schemes.numbers import Number, clip, maximum, minimum, positive, sqrt, total, where

MOST_TRIES, HASTE = 48, 4.0  # the least that a try must cover grows by this factor each time
RTOL, ATOL = 0.07, 1e-10  # of a try's last correction, which is far larger than what it leaves
# The change is GAMMA h (M + M^2 + _CUBIC M^3 + _QUARTIC M^3 (1 - M)) f, which is within 2% of the
# exponential's over one e-folding time, and 10% over two.
_CUBIC, _QUARTIC = 1 / GAMMA - 2, -0.15
# The weight with which a rate that ramps about its mean changes nothing that is slow.
_RAMP = 1 / GAMMA / (_CUBIC + _QUARTIC * (_CUBIC - 1) / _CUBIC**2)
_SCARCE_H = 1e-13  # less drives no chemistry that matters
_FIRST_RETRY = 1e3  # s; a very long step that fails starts again from this, or less
_SLIVER = 0.02  # of the step; what is done in less than this at its end fades out with it


class _Change(NamedTuple):
    whole: Amounts
    correction: Amounts  # the last that went into it
    lasting: Amounts  # what fast chemistry will not soon undo of the correction


def _sources_after(y: Amounts, change: Amounts, thirst: Amounts, course: Course) -> Amounts:
    there, rise = {s: y[s] + change[s] for s in REACTANTS}, course.rise + change[H]
    drying, net = total(change[s] * share for s, share in thirst.items()), []
    for (used, made), k, taken in zip(REACTIONS, course.rates, HYDROGENATION, strict=True):
        onward = k.power * rise
        back = k.tilt_power * rise + onward + (drying * taken if taken else 0)
        forward, backward = (1 + x * (1 + 0.5 * x) for x in (onward, back))
        net.append(
            flow(k.forward * forward, used, there) - flow(k.backward * backward, made, there)
        )
    found = by_equation(net, course.rates)
    return found | {H: found[H] - course.included - course.restoring * course.capacity * change[H]}


def _change(y: Amounts, thirst: Amounts, system: Linearised, course: Course) -> _Change:
    ramp = {row: slope * course.rise for row, slope in system.against_ratio.items()}
    f = {row: source - ramp[row] for row, source in system.sources.items()}
    f[H] = f[H] - course.included

    def stage(before: Amounts, weight: Number, more: Amounts) -> Amounts:
        own = system.counted(before)
        return system.solve({row: own[row] * weight + more[row] for row in f})

    first = system.solve({row: f[row] + ramp[row] * _RAMP for row in f})
    second = stage(first, _CUBIC, f)
    third = stage(second, 1, f)
    gap = {s: third[s] - second[s] for s in first}  # the sources at the end, if they were linear
    bow = {s: ((second[s] - first[s]) * (1 / _CUBIC) - gap[s]) * (1 / _CUBIC) for s in first}
    sources = _sources_after(y, by_species(third), thirst, course)
    correction = stage({s: bow[s] * _QUARTIC - gap[s] for s in gap}, 1, sources)
    whole = {s: third[s] + correction[s] for s in third}
    doubt = {s: correction[s] - 0.25 * bow[s] for s in bow}  # the polynomial's own error too
    return _Change(*map(by_species, (whole, correction, system.solve(system.counted(doubt)))))


def _errors(y: Amounts, change: _Change) -> tuple[Number, Number, Number]:
    """Each over 1 if too large: the error seen at once, that which would last, and the change."""
    seen, lasting, sizes = [], [], []
    for s in HEAVY:
        parts = (s, N) if s == NH3 else (s,)
        before, whole, correction, slow = (total(own[p] for p in parts) for own in (y, *change))
        after = before + whole
        weight = 1 / (ATOL + RTOL * abs(after))
        seen.append(maximum(abs(correction), -4 * after) * weight)
        lasting.append(maximum(abs(slow) * weight, -after / (10 * ATOL + 0.1 * before)))
        sizes.append(abs(whole - correction))
    return _largest(seen), _largest(lasting), _largest(sizes) / (total(y.values()) + 1e-30)


def _largest(values: list[Number]) -> Number:
    """NaN if the last is."""
    half = len(values) // 2
    return maximum(_largest(values[:half]), _largest(values[half:])) if half else values[0]


def attempt(
    cell: Cell, table: Table, y: Store, state: Store, totals: Sequence[Number], dt: Number
) -> Number:
    """Moves the merged amounts on by as much as can be trusted. Returns whether time is left."""
    start, left, length = {s: y[s] for s in (*HEAVY, H)}, state[State.LEFT], state[State.NEXT]
    seconds = length * dt.astype(cell.single)
    course = course_of(cell, table, start, state, seconds)
    rates, pool, thirst = course.rates, course.pool, course.thirst
    own = with_atoms(course.amounts, rates)
    system = Linearised(own, rates, thirst, course.capacity, course.restoring)
    change = _change(own, thirst, system, course)

    # Only the end of the step is seen. Before then, an error that will soon be undone counts less.
    seen, lasting, overdraft = _errors(own, change)
    drift = change.whole[H] * course.capacity / (course.capacity + _SCARCE_H)
    drying = total(change.whole[s] * share for s, share in thirst.items())
    finality = clip(4 * length / maximum(left, 1e-30) - 3, 0.02, 1)
    error = _largest(
        [course.error, 4 * drift * drift, 4 * abs(drying), 1.5 * lasting, finality * seen]
    )
    is_finite, earned = error < 1e30, clip(7 - 6 * error, 0, 1)
    forced = clip(2 - length / maximum(state[State.SHORTEST] * left, 1e-30), 0, 1)
    trust = maximum(earned, forced)

    # A try that is taken only because tries are running out goes without its correction.
    fading = minimum(left * (1 / _SLIVER), 1) / maximum(overdraft, 1)
    weights = trust * fading, (earned - trust) * fading
    moved = {
        s: where(is_finite, total(w * part[s] for w, part in zip(weights, change, strict=False)), 0)
        for s in change.whole
    }
    parent, stripped = (maximum(own[s] + moved[s], 1e-3 * own[s]) for s in (NH3, N))
    kept = (
        activity(parent, stripped),
        pool * where(is_finite, clip(1 - earned * drying, 0.1, 10), 1),
        *course.hydrogen,
    )
    for place, value in enumerate(kept, State.ACTIVITY):
        state[place] = where(left > 0, value, state[place])
    rest = left - trust * length
    growth = where(is_finite, clip(0.8 / sqrt(minimum(error, 1e30) + 1e-6), 0.05, 8), 0.05)
    state[State.SHORTEST] = floor = minimum(HASTE * state[State.SHORTEST], 1)
    longest = 8 * (1 - rest + length * trust) + _FIRST_RETRY / maximum(dt.astype(cell.single), 1)
    state[State.LEFT] = rest
    state[State.NEXT] = clip(minimum(length * growth, longest), floor * rest, rest)

    cell.pause()
    for s in HEAVY:
        gain = moved[s] + moved[N] if s == NH3 else moved[s]
        y[s] = maximum(start[s] * 1e-3, start[s] + gain.astype(cell.real))
    atoms = hydrogen_after(course.hydrogen, start[H], trust * seconds)
    atoms = atoms + atoms * positive(1 - atoms / pool) * clip(moved[H], -0.9, 9)
    y[H] = where(trust * left > 0, atoms, start[H])
    for _ in cell.only_if(is_off := misses({s: y[s] for s in HEAVY}, totals, 1e-3)):
        fit(y, totals, is_off)  # keeping amounts positive has made atoms
    return rest > 0
