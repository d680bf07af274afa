"""The coupled scheme on lanes. docs/coupled.md derives it; the C header's coupled.h mirrors it."""

import functools
import math
from collections.abc import Sequence
from typing import Any

from relaxkernel.backends.cpu.elementary import fine_exp2, log2, rough_exp2
from relaxkernel.backends.cpu.fields import Block, CoupledFields
from relaxkernel.backends.cpu.lanes import F32, Lanes, maximum, minimum, where
from relaxkernel.backends.cpu.relaxation import Results, State
from relaxkernel.backends.cpu.scratch import Scratch, groups
from relaxkernel.backends.cpu.tracers import Planar
from relaxkernel.physics import coupled
from relaxkernel.physics.coupled import ATOMS, HEAVY, REACTIONS, RESERVOIRS, H

Amounts = dict[int, Lanes]
Sides = tuple[Sequence[int], Sequence[int]]

# Coefficients are scaled so that the largest is this, which centres their squares in float32.
_HEADROOM = 2.0**40
_LEAST_POOL = 1e-3
_ALL = (*REACTIONS, coupled.SHORT_CUT)


def _total(terms: Sequence[Lanes]) -> Lanes:
    return sum(terms[1:], terms[0])


def _positive(value: Lanes) -> Lanes:
    return maximum(value.like(0), value)  # in this order, a NaN passes through


def _pool(y: Amounts) -> Lanes:
    """The share of hydrogen that is in H and H2."""
    return maximum(1 - _total([y[s] * ATOMS[s][0] for s in HEAVY if ATOMS[s][0]]), _LEAST_POOL)


def _growth(y: Amounts) -> Lanes:
    """How many particles these amounts add to a gas of H2 and He."""
    return _total([y[s] * (1 - ATOMS[s][0] / 2) for s in y if ATOMS[s][0] != 2])


class _Cell:
    """The tracers as amounts per H atom. A negative part takes no part, and is given back."""

    def __init__(self, fields: CoupledFields, x: State, density: Lanes | None = None) -> None:
        self.fields, self.by_volume = fields, 1 - fields.constant(coupled.BY_MASS)
        given = {s: _positive(x[s]) * fields.constant(coupled.INVERSE_WEIGHTS + s) for s in x}
        if density is None:  # H atoms per particle by volume; 1 by mass
            atoms = (1 - _growth(given)) * (1 / (0.5 + fields.constant(coupled.HELIUM)))
            density = where(self.by_volume > 0, maximum(atoms, 0.01), 1)
        self.density, particles = density, 1 / density
        self.y = {s: amount * particles for s, amount in given.items()}

    def merged(self) -> Amounts:
        """With each family's total in its parent's place."""
        return {
            s: self.y[s] + self.y[RESERVOIRS[s]] if s in RESERVOIRS else self.y[s] for s in HEAVY
        }

    def unit(self, species: int) -> Lanes:
        return self.density * self.fields.constant(coupled.WEIGHTS + species)

    def dilution(self, changes: Amounts) -> Lanes:
        return _growth(changes) * self.density * self.by_volume


class _Hydrogen:
    """dH/dt = -rate (H - balance)(H + other), which is H2 = 2 H with its dilution of the gas."""

    def __init__(self, fields: CoupledFields, y: Amounts, merged: Amounts) -> None:
        self.fields, self.start, self.pool = fields, y[H], _pool(y)
        ratio = fields.value(H)
        self.balance = self.pool * ratio / (ratio + 2)
        rest = self.pool * 0.5 + fields.constant(coupled.HELIUM)
        particles = rest + self.balance * 0.5
        pull = ratio * self.balance / (4 * particles)
        self.other = ratio * rest * self.pool / (2 * particles * (1 + pull))
        catalysed = [
            rough_exp2(fields.log(coupled.RECOMBINATION + 1 + index)) * merged[species].to(F32)
            for index, species in enumerate(coupled.CATALYSTS)
        ]
        crowding = particles / (rest + minimum(self.start, self.pool) * 0.5)
        own = rough_exp2(fields.log(coupled.RECOMBINATION))
        self.rate = (own + _total(catalysed)).to(ratio.kind) * (1 + pull) * crowding * crowding

    def after(self, seconds: Lanes) -> Lanes:
        # The exact solution, with a cubic for its exponential.
        exposure = minimum(self.rate * seconds, 1e28 if seconds.kind == F32 else 1e200)
        z = minimum(exposure * (self.balance + self.other), 1e3 if seconds.kind == F32 else 1e30)
        weight = minimum(
            exposure * (self.start + self.other), 1e30 if seconds.kind == F32 else 1e200
        )
        weight = weight * (1 + z * (0.5 + z * (1 / 6)))
        slow = weight < 1
        share = where(slow, -weight, 1) / (1 + weight)
        return where(slow, self.start, self.balance) + share * (self.start - self.balance)

    def log_ratio(self, atoms: Lanes) -> Lanes:
        low, high = (2.0**limit for limit in coupled.LOG_RATIO_LIMITS)
        ratio = 2 * atoms / maximum(self.pool - atoms, 1e-20)
        return log2(minimum(maximum(ratio, low), high).to(F32))

    def excess(self, log_ratio: Lanes) -> Lanes:
        """log2 of H / H2 over its equilibrium value; exactly 0 within rounding of that."""
        low, high = coupled.LOG_RATIO_LIMITS
        gap = log_ratio - minimum(maximum(self.fields.log(H), low), high)
        return gap - minimum(maximum(gap, -(2.0**-14)), 2.0**-14)


def _log_coefficients(fields: CoupledFields, index: int, excess: Lanes) -> tuple[Lanes, Lanes]:
    """The forward coefficient, and backward over forward."""
    consumed, made = ([fields.log(s) for s in side] for side in _ALL[index])
    forward, tilt = fields.log(coupled.FORWARD + index), _total(consumed) - _total(made)
    if index < len(REACTIONS):
        forward = forward + fields.power(2 * index) * excess
    parts = coupled.SUMS.get(index, {index: 1}).items()
    return forward, tilt + _total(
        [fields.power(2 * part + 1) * sign for part, sign in parts]
    ) * excess


def _scaled(fields: CoupledFields, index: int, excess: Lanes) -> tuple[Lanes, Lanes, Lanes]:
    """The two coefficients and (2 / time)^2, in a unit of time that keeps all three in float32."""
    forward, tilt = _log_coefficients(fields, index, excess)
    speed = forward + maximum(tilt, 0) + (fields.log_dt - math.log2(coupled.SWEEP.count(index)))
    if index == len(REACTIONS):
        speed = speed + minimum(fields.log(coupled.TURNOVER) + fields.log_dt, 0)
    lesser, fast = rough_exp2(-abs(speed), negative=True) * _HEADROOM, speed > 0
    larger = where(fast, lesser.like(_HEADROOM), lesser)
    smaller = larger * fine_exp2(-abs(tilt), negative=True)
    pace = where(fast, lesser + lesser, 2 * _HEADROOM)
    floor = 1e-36  # so that 0 / 0 cannot arise
    return where(tilt > 0, smaller, larger), where(tilt > 0, larger, smaller), pace * pace + floor


def _react(y: Amounts, sides: Sides, forward: Lanes, backward: Lanes, pace: Lanes) -> None:
    """Run one reaction by the solution of its Riccati equation, with no cancellation."""
    (first, second), made = sides
    a, b, c = y[first], y[second], y[made[0]]
    if first == second:
        a = b = a * 0.5
        forward = forward * 4
    both = a + b
    if len(made) == 1:
        drive, slope, least = forward * a * b - backward * c, forward * both + backward, c
        spread = backward * (backward + 2 * forward * (both + c + c))
    else:
        d = y[made[1]]
        drive, slope = forward * a * b - backward * c * d, forward * both + backward * (c + d)
        gap, least = backward * (c - d), minimum(c, d)
        spread = gap * gap + 2 * forward * backward * (both * (c + d) + 2 * (a * b + c * d))
    if first != second:
        gap = forward * (a - b)
        spread = spread + gap * gap
    extent = (drive + drive) / (slope + (spread + pace).sqrt())
    extent = minimum(minimum(a, b), maximum(-least, extent))
    for species in sides[0]:
        y[species] = y[species] - extent
    for species in made:
        y[species] = y[species] + extent


def _split(fields: CoupledFields, family: int, excess: Lanes | None) -> Lanes:
    """Reservoir over parent."""
    log = fields.log(coupled.SPLITS + family)
    if excess is not None:
        log = log + fields.power(coupled.SPLIT_POWERS + family) * excess
    return rough_exp2(minimum(log, 100))


def _share_out(total: Lanes, split: Lanes, lag: Lanes | float = 0) -> tuple[Lanes, Lanes]:
    """A family's parent and reservoir; ``lag`` is how far the reservoir exceeds split x parent.

    The lesser of the two is never found as what the greater leaves.
    """
    is_small = split < 1
    lesser = where(is_small, total * split + lag, total - lag) / (1 + split)
    lesser = minimum(total, _positive(lesser))
    return where(is_small, total - lesser, lesser), where(is_small, lesser, total - lesser)


class Step:
    """A step over a whole block, in passes: hydrogen and the coefficients, each reaction, the end.

    As one piece of code it would overflow the processor's instruction cache, and each reaction
    would wait for the square root of the one before.
    """

    def __init__(self, block: Block, fields: CoupledFields, x: Planar, endless: bool) -> None:
        builder, self._fields, self._endless = block.builder, fields, endless
        self._y = {s: Scratch(builder, block.kind) for s in (*HEAVY, H)}
        self._density, self._splits = (
            Scratch(builder, block.kind),
            [Scratch(builder, F32) for _ in RESERVOIRS],
        )
        coefficients = [[Scratch(builder, F32) for _ in range(3)] for _ in _ALL]

        with groups(builder, block.cells) as (first, _):
            fields.move_to(first)
            x.open(first, read=True)
            excess = self._begin(x, first)
            for index, scratches in enumerate(coefficients):
                for value, scratch in zip(_scaled(fields, index, excess), scratches, strict=True):
                    value.store(scratch.at(first))

        for index in coupled.SWEEP:
            with groups(builder, block.cells) as (first, _):
                y = {s: self._y[s].lanes(first) for side in _ALL[index] for s in side}
                _react(
                    y, _ALL[index], *(k.lanes(first).to(block.kind) for k in coefficients[index])
                )
                for species, amount in y.items():
                    amount.store(self._y[species].at(first))

    def _begin(self, x: State, first: Any) -> Lanes:
        """Step hydrogen, and return its excess halfway, at which the reactions run."""
        fields, cell = self._fields, _Cell(self._fields, x)
        y, start = cell.merged(), cell.y
        if self._endless:
            y = _settled(fields, y)
            start = {**_unmerged(fields, y), H: start[H]}
        hydrogen = _Hydrogen(fields, start, y)
        early, y[H] = (
            hydrogen.balance if self._endless else hydrogen.after(fields.dt * share)
            for share in (0.5, 1)
        )
        for value, scratch in zip(
            (cell.density, *y.values()), (self._density, *self._y.values()), strict=True
        ):
            value.store(scratch.at(first))
        halfway, at_end = map(hydrogen.log_ratio, (early, y[H]))
        fields.move_to_ratio(halfway)
        for family, scratch in enumerate(self._splits):
            _split(fields, family, hydrogen.excess(at_end)).store(scratch.at(first))
        return hydrogen.excess(halfway)

    def finish(self, x: State, first: Any) -> Results:
        cell = _Cell(self._fields, x, self._density.lanes(first))
        old, y = cell.y, {s: scratch.lanes(first) for s, scratch in self._y.items()}
        for (parent, reservoir), scratch in zip(RESERVOIRS.items(), self._splits, strict=True):
            split = scratch.lanes(first).to(cell.density.kind)
            lag = (old[reservoir] - old[parent] * split) * self._fields.unexchanged
            y[parent], y[reservoir] = _share_out(y[parent], split, lag)

        changes = {s: y[s] - old[s] for s in y}
        shrink = 1 / (1 + cell.dilution(changes))
        for s in x:
            # Adding the change, rather than converting back, leaves a quiet tracer as it was.
            start, is_quiet = _positive(x[s]), y[s] + y[s] > old[s]
            new = where(is_quiet, changes[s], y[s]) * cell.unit(s) + where(is_quiet, start, 0)
            yield s, new * shrink + (x[s] - start)


def tendencies(fields: CoupledFields, x: State) -> Results:
    cell = _Cell(fields, x)
    y = cell.merged()
    hydrogen = _Hydrogen(fields, cell.y, y)
    now = hydrogen.log_ratio(cell.y[H])
    fields.move_to_ratio(now)
    excess = hydrogen.excess(now)
    rates = {s: cell.density.like(0) for s in HEAVY}
    for index, sides in enumerate(REACTIONS):
        forward, tilt = (log.to(fields.kind) for log in _log_coefficients(fields, index, excess))
        flows = [
            math.prod((y[s] for s in side), start=fine_exp2(minimum(log, 100)))
            for log, side in zip((forward, forward + tilt), sides, strict=True)
        ]
        for species in HEAVY:
            if count := sides[1].count(species) - sides[0].count(species):
                rates[species] = rates[species] + (flows[0] - flows[1]) * count
    rates[H] = hydrogen.rate * (hydrogen.balance - cell.y[H]) * (cell.y[H] + hydrogen.other)
    for family, (parent, reservoir) in enumerate(RESERVOIRS.items()):
        split = _split(fields, family, excess).to(fields.kind)
        exchange = (cell.y[parent] * split - cell.y[reservoir]) * (1 / coupled.EXCHANGE_TIME)
        total, share = rates[parent], 1 / (1 + split)
        rates[parent] = (total - exchange) * share
        rates[reservoir] = total * (split * share) + exchange * share
    dilution = cell.dilution(rates)
    return ((s, rates[s] * cell.unit(s) - _positive(x[s]) * dilution) for s in x)


def _moment(y: Amounts, *elements: int) -> Lanes:
    """The atoms of one of C, N and O in the heavy amounts; or a second moment, for two."""
    counts = {s: math.prod(ATOMS[s][1 + element] for element in elements) for s in HEAVY}
    return _total([y[s] * count for s, count in counts.items() if count])


def _conserve(y: Amounts, totals: Sequence[Lanes]) -> None:
    """One Newton step on the potentials of C, N and O, toward these totals.

    Interpolation misses them slightly. Shifting potentials leaves every reaction in balance.
    """
    stiffening = 1 + (
        1e-5 if y[HEAVY[0]].kind == F32 else 1e-12
    )  # at C/O = 1 it is all but singular
    rows = [[_moment(y, i, j) * (stiffening if i == j else 1) for j in range(3)] for i in range(3)]
    for element, row in enumerate(rows):
        row.append(totals[element] - _moment(y, element))
    for pivot in range(3):
        rows[pivot] = [value / rows[pivot][pivot] for value in rows[pivot]]
        for other in {0, 1, 2} - {pivot}:
            rows[other] = [
                a - rows[other][pivot] * b for a, b in zip(rows[other], rows[pivot], strict=True)
            ]
    factors = [1 + minimum(maximum(row[3], -0.3), 0.3) for row in rows]
    for s in HEAVY:
        y[s] = math.prod(
            (f for f, n in zip(factors, ATOMS[s][1:], strict=True) for _ in range(n)), start=y[s]
        )


def _tabulated(fields: CoupledFields, totals: Sequence[Lanes], passes: int) -> Amounts:
    merged = {s: fields.value(s) for s in HEAVY}
    for _ in range(passes):
        _conserve(merged, totals)
    return merged


def _unmerged(fields: CoupledFields, merged: Amounts) -> Amounts:
    y = dict(merged)
    for family, (parent, reservoir) in enumerate(RESERVOIRS.items()):
        split = _split(fields, family, None).to(fields.kind)
        y[parent], y[reservoir] = _share_out(merged[parent], split)
    return y


def _settled(fields: CoupledFields, merged: Amounts) -> Amounts:
    """Equilibrium with the cell's own atoms. Those that it has no room for go to the families.

    An endless step starts here, since reactions in turn pass atoms only slowly through a trace.
    """
    totals = [_moment(merged, element) for element in range(3)]
    y = _tabulated(fields, totals, 4)
    held = [_moment(y, element) for element in range(3)]
    fit = functools.reduce(minimum, (a / b for a, b in zip(totals, held, strict=True)))
    y = {s: amount * fit for s, amount in y.items()}
    for parent, total, own in zip(RESERVOIRS, totals, held, strict=True):
        rest, rounding = total - own * fit, total * (1e-6 if fit.kind == F32 else 4e-15)
        y[parent] = y[parent] + where(rest > rounding, rest, 0)
    return y


def _balanced(fields: CoupledFields) -> tuple[Amounts, _Hydrogen]:
    merged = _tabulated(fields, [fields.constant(coupled.TOTALS + e) for e in range(3)], 3)
    y, ratio = _unmerged(fields, merged), fields.value(H)
    y[H] = _pool(y) * ratio / (ratio + 2)
    return y, _Hydrogen(fields, y, merged)


def equilibrium(fields: CoupledFields, carried: Sequence[int]) -> Results:
    y, _ = _balanced(fields)
    particles = 0.5 + fields.constant(coupled.HELIUM) + _growth(y)
    density = where(fields.constant(coupled.BY_MASS) > 0, particles.like(1), 1 / particles)
    return ((s, y[s] * density * fields.constant(coupled.WEIGHTS + s)) for s in carried)


def timescales(fields: CoupledFields, carried: Sequence[int]) -> Results:
    """How fast a tracer returns to equilibrium by itself; a reservoir has its family's."""
    _, hydrogen = _balanced(fields)
    rates = {H: hydrogen.rate * (hydrogen.balance + hydrogen.other)}
    for s in HEAVY:
        terms = []
        for index, (consumed, made) in enumerate(REACTIONS):
            if count := (*consumed, *made).count(s):
                log = fields.log(coupled.FORWARD + index) + _total(
                    [fields.log(r) for r in consumed]
                )
                terms.append(fine_exp2((log - fields.log(s)).to(fields.kind)) * count**2)
        rates[s] = rates[RESERVOIRS.get(s, s)] = _total(terms)
    slowest = 2.0**-126 if rates[H].kind == F32 else 1e-300
    return ((s, 1 / maximum(rates[s], slowest)) for s in carried)
