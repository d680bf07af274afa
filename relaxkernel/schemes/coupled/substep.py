"""One try at a part of a step: hydrogen by its own solution, and then all net reactions at once.

The reactions are linearised. ``control`` has the polynomial that stands for their exponential.
"""

from collections.abc import Sequence
from typing import NamedTuple

from relaxkernel.schemes.cell import Cell, Store
from relaxkernel.schemes.coupled import HEAVY, NH3, REACTANTS, REACTIONS, H, N, control
from relaxkernel.schemes.coupled.amounts import Amounts
from relaxkernel.schemes.coupled.control import ATOL, CUBIC, GAMMA, LEAST_SURVIVING, QUARTIC, RTOL
from relaxkernel.schemes.coupled.course import Course, State, course_of
from relaxkernel.schemes.coupled.elements import fit, misses
from relaxkernel.schemes.coupled.hydrogen import hydrogen_after
from relaxkernel.schemes.coupled.linear import HYDROGENATION, LinearSystem, by_equation, by_species
from relaxkernel.schemes.coupled.reactions import activity, flow, with_atoms
from relaxkernel.schemes.coupled.table import Table
from relaxkernel.schemes.numbers import Number, clip, maximum, minimum, positive, total, where

# The weight with which a rate that ramps about its mean changes nothing that is slow.
_RAMP = 1 / GAMMA / (CUBIC + QUARTIC * (CUBIC - 1) / CUBIC**2)
_SCARCE_H = 1e-13  # less drives no chemistry that matters
_POOL_CHANGE = 0.1, 10  # the least and the most that a try may multiply H2, or H, by


class _Change(NamedTuple):
    whole: Amounts
    correction: Amounts  # the last that went into it
    lasting: Amounts  # what fast chemistry will not soon undo of the correction


def _sources_after(
    y: Amounts, change: Amounts, hydrogen_demand: Amounts, course: Course
) -> Amounts:
    there, rise = {s: y[s] + change[s] for s in REACTANTS}, course.rise + change[H]
    depletion, net = total(change[s] * share for s, share in hydrogen_demand.items()), []
    for (used, made), k, taken in zip(REACTIONS, course.rates, HYDROGENATION, strict=True):
        onward = k.power * rise
        back = k.tilt_power * rise + onward + (depletion * taken if taken else 0)
        forward, backward = (1 + x * (1 + 0.5 * x) for x in (onward, back))
        net.append(
            flow(k.forward * forward, used, there) - flow(k.backward * backward, made, there)
        )
    found = by_equation(net, course.rates)
    return found | {H: found[H] - course.included - course.restoring * course.capacity * change[H]}


def _change(y: Amounts, hydrogen_demand: Amounts, system: LinearSystem, course: Course) -> _Change:
    ramp = {row: slope * course.rise for row, slope in system.against_ratio.items()}
    f = {row: source - ramp[row] for row, source in system.sources.items()}
    f[H] = f[H] - course.included

    def stage(before: Amounts, weight: Number, more: Amounts) -> Amounts:
        counted = system.counted(before)
        return system.solve({row: counted[row] * weight + more[row] for row in f})

    first = system.solve({row: f[row] + ramp[row] * _RAMP for row in f})
    second = stage(first, CUBIC, f)
    third = stage(second, 1, f)
    gap = {s: third[s] - second[s] for s in first}  # the sources at the end, if they were linear
    fourth_term = {s: ((second[s] - first[s]) * (1 / CUBIC) - gap[s]) * (1 / CUBIC) for s in first}
    sources = _sources_after(y, by_species(third), hydrogen_demand, course)
    correction = stage({s: fourth_term[s] * QUARTIC - gap[s] for s in gap}, 1, sources)
    whole = {s: third[s] + correction[s] for s in third}
    doubt = {
        s: correction[s] - control.TRUNCATION_WEIGHT * fourth_term[s] for s in fourth_term
    }  # the polynomial's own error too
    return _Change(*map(by_species, (whole, correction, system.solve(system.counted(doubt)))))


def _errors(y: Amounts, change: _Change) -> tuple[Number, Number, Number, Number]:
    """The error seen at once, that which would last, the relative change, and the change over all
    the amounts."""
    seen, lasting, changes, sizes = [], [], [], []
    for s in HEAVY:
        parts = (s, N) if s == NH3 else (s,)
        before, whole, correction, slow = (total(part[p] for p in parts) for part in (y, *change))
        after = before + whole
        weight = 1 / (ATOL + RTOL * abs(after))
        seen.append(maximum(abs(correction), -control.OVERSHOOT_WEIGHT * after) * weight)
        overshoot = -after / (10 * ATOL + control.MOST_OVERSHOOT * before)
        lasting.append(maximum(abs(slow) * weight, overshoot))
        changes.append(minimum(abs(whole) * weight * RTOL, 1))
        sizes.append(abs(whole - correction))
    overdraft = _largest(sizes) / (total(y.values()) + 1e-30)
    return _largest(seen), _largest(lasting), _largest(changes), overdraft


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
    rates, pool, hydrogen_demand = course.rates, course.pool, course.hydrogen_demand
    reactants = with_atoms(course.amounts, rates)
    system = LinearSystem(reactants, rates, hydrogen_demand, course.capacity, course.restoring)
    change = _change(reactants, hydrogen_demand, system, course)

    # Only the end of the step is seen. Before then, an error that will soon be undone counts less.
    seen, lasting, relative_change, overdraft = _errors(reactants, change)
    drift = change.whole[H] * course.capacity / (course.capacity + _SCARCE_H)
    depletion = total(change.whole[s] * share for s, share in hydrogen_demand.items())
    error = _largest(
        [
            course.error,
            course.straying * relative_change * (1 / control.MOST_STRAYING),
            control.HYDROGEN_WEIGHT * drift * drift,
            control.HYDROGEN_WEIGHT * abs(depletion),
            control.LASTING_WEIGHT * lasting,
            control.weighted_error(seen, length, left),
        ]
    )
    error = cell.fixed(error)  # so derivatives are those of a step with these same tries
    earned = control.earned_share(error)
    forced = control.forced_share(length, state[State.URGENCY] * left)
    trust = maximum(earned, forced)
    is_taken = (trust > 0) & (error < control.NOT_FINITE)  # the rest may have overflowed

    # A try that is taken only because tries are running out goes without its correction.
    fading = minimum(left * (1 / control.LAST_REMNANT), 1) / maximum(cell.fixed(overdraft), 1)
    weights = trust * fading, (earned - trust) * fading
    moved = {
        s: where(is_taken, total(w * part[s] for w, part in zip(weights, change, strict=False)), 0)
        for s in change.whole
    }
    parent, stripped = (
        maximum(reactants[s] + moved[s], LEAST_SURVIVING * reactants[s]) for s in (NH3, N)
    )
    kept = (
        activity(parent, stripped),
        pool * where(is_taken, clip(1 - earned * depletion, *_POOL_CHANGE), 1),
        *course.hydrogen,
    )
    for place, value in enumerate(kept, State.ACTIVITY):
        state[place] = where(left > 0, value, state[place])
    rest = left - trust * length
    state[State.URGENCY] = floor = minimum(control.URGENCY_GROWTH * state[State.URGENCY], 1)
    state[State.FORCED] += (trust - earned) * left
    longest = control.MOST_GROWTH * (1 - rest + length * trust)
    longest += minimum(length, control.FIRST_RETRY / maximum(dt.astype(cell.single), 1))
    state[State.LEFT] = rest
    state[State.NEXT] = clip(minimum(length * control.growth(error), longest), floor * rest, rest)

    cell.pause()
    for s in HEAVY:
        gain = moved[s] + moved[N] if s == NH3 else moved[s]
        y[s] = maximum(start[s] * LEAST_SURVIVING, start[s] + gain.astype(cell.real))
    atoms = hydrogen_after(course.hydrogen, start[H], trust * seconds)
    atoms = atoms + atoms * positive(1 - atoms / pool) * clip(
        moved[H], *(n - 1 for n in _POOL_CHANGE)
    )
    y[H] = where(trust * left > 0, atoms, start[H])
    for _ in cell.only_if(is_off := misses({s: y[s] for s in HEAVY}, totals, 1e-3)):
        fit(y, totals, is_off)  # keeping amounts positive has made atoms
    return rest > 0
