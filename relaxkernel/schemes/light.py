"""Photolysis rates in a column: the star's beam, and two streams of scattered light.

docs/starlight.md has the method. This is the kernel of a ``Team``, whose lanes share out first the
layers and then the bands. Layers and their edges are counted from the top.
"""

import operator
from typing import NamedTuple

import numpy as np

from relaxkernel.physics.constants import AVOGADRO, GAS_CONSTANT
from relaxkernel.schemes.cell import Count, Section, Team
from relaxkernel.schemes.elementary import LN2, log, split_exp2
from relaxkernel.schemes.guard import is_between
from relaxkernel.schemes.numbers import Number, formula, maximum, minimum, sqrt, total, where
from relaxkernel.schemes.workspace import LANES, Row, Status

# All of this is part of the table file format. A band is wavelengths that the gas treats alike.
CHUNK = 16  # bands come in whole chunks
BATCH = 4  # likewise absorbers
SCATTERERS = 2  # the first absorbers
_MANY = range(1, 4097)
# The numbers of species, of reactions and of bands. Format 2 has three more, which are not used.
PLAN = Section("plan", "i4", (range(3, 7),))
ABSORBERS = Section("absorbers", "i4", (_MANY,))  # their species
MOLECULES = Section("molecules", "f8", (_MANY, 2))  # a tracer's amount for a unit value; kg/mol
# The radius at the bottom, 0 for a plane; and the most that a layer's beam may be of its mean.
BEAM_FORM = Section("beam", "f8", (2,))
LAYER_MEANS = {"edges": 2.0, "exact": 1.0}  # the second of those, by its name
EXTINCTION = Section("extinction", "f8", (_MANY, _MANY))  # (band, absorber): m2
SCATTERING = Section("scattering", "f8", (_MANY, SCATTERERS))
# (reaction, band): per second. Eight bands that give a reaction nothing may start with NO_RATE.
UNSHIELDED, NO_RATE = Section("unshielded", "f8", (_MANY, _MANY)), -1e-300
SECTIONS = (PLAN, ABSORBERS, MOLECULES, BEAM_FORM, EXTINCTION, SCATTERING, UNSHIELDED)

MAX_LEVELS = 1000
WIDTH_UNIT = 1024  # the kernel's operation is the levels, plus this times the bands at a time
COS_ZENITH, GRAVITY = Row.T, Row.P
_DARK = 700.0  # an optical depth
_SPENT = 40.0  # one below which neither the beam nor the scattered light is followed
DEEPEST_TOP = 3.0  # Pa; a lit column that ends below this counts as doubtful
# Of each band at each edge. The flux up at a layer's top is RISING + PASSED x that at its bottom,
# and the layer's mean intensity is LIGHT + SHAPE x the same.
DEPTH, SCATTERED, RISING, PASSED, SHAPE, LIGHT = _FIELDS = range(6)


class Rows(NamedTuple):
    """Where each array starts. Levels are the last axis, in the host's order, and after the
    first four arrays they are padded. Layers and edges are counted from the top."""

    T: Number
    P: Number
    x: Number
    J: Number
    molecules: Number  # per m2, of each absorber
    thickness: Number
    radii: Number
    paths: Number  # (layer, edge): the beam's length in a layer, over the layer's thickness
    rates: Number
    sections: Number  # (absorber, band): those of the bands in hand
    reached: Number  # how many layers their light reaches
    fields: Number  # (edge, field, band)
    end: Number


def _padded(levels: Number) -> Number:
    return (levels + LANES) // LANES * LANES


def rows_of(
    levels: Number, species: Number, reactions: Number, absorbers: Number, width: Number
) -> Rows:
    sizes = [levels, levels, levels * species, levels * reactions + LANES]
    sizes += [_padded(levels) * n for n in (absorbers, 1, 1, levels + BATCH, reactions)]
    sizes += [width * n for n in (absorbers + SCATTERERS, 1, (levels + BATCH) * len(_FIELDS))]
    return Rows(*(total([int(Row.FIRST), *sizes[:k]]) for k in range(len(sizes) + 1)))


@formula
def fading(depth: Number) -> tuple[Number, Number]:
    """exp(-depth), and its mean from 0 to that depth."""
    scale, rest = split_exp2(depth * (-1 / LN2))
    left = scale * rest + scale
    return left, where(scale > 0.75, -rest, 1 - left) / depth


class _Column:
    def __init__(self, team: Team) -> None:
        self.team, self.w, plan = team, team.x, team.data(PLAN)
        self.width = team.operation // WIDTH_UNIT
        self.levels = team.operation - self.width * WIDTH_UNIT
        self.species, self.reactions, self.bands = plan[0], plan[1], plan[2]
        self.absorbers, self.stride = team.data(ABSORBERS).shape[0], _padded(self.levels)
        self.rows = rows_of(self.levels, self.species, self.reactions, self.absorbers, self.width)
        self.radius, self.excess = team.data(BEAM_FORM)[0], team.data(BEAM_FORM)[1]
        self.cosine, self.gravity = self.w.pick(COS_ZENITH), self.w.pick(GRAVITY)
        self._is_upward = self.w.pick(self.rows.P) > self.w.pick(self.rows.P + 1)

    def turned(self, layer: Number) -> Number:
        """The host's level of a layer, or the reverse. An index past the ends is held."""
        held = minimum(maximum(layer, 0), self.levels - 1)
        return where(self._is_upward, self.levels - 1 - held, held)

    def field(self, field: int, edge: Number, band: Number) -> Number:
        return self.rows.fields + (edge * len(_FIELDS) + field) * self.width + band

    def molecules(self, absorber: Number, level: Number) -> Number:
        return self.w.pick(self.rows.molecules + absorber * self.stride + level)


def _weigh(column: _Column) -> None:
    """Each layer's molecules, and its thickness, which is NaN if the layer is not usable."""
    team, w, rows, levels = column.team, column.w, column.rows, column.levels
    molecules, sums = team.data(MOLECULES), team.store("sums", 2, np.float64)
    for first in team.across(levels):
        layer, T, P = column.turned(first + team.lane), w[rows.T + first], w[rows.P + first]
        above, below = (w.pick(rows.P + column.turned(layer + k)) / P for k in (-1, 1))
        top = sqrt(where(layer > 0, above, 1 / below))  # edges lie halfway in ln P
        bottom = sqrt(where(layer < levels - 1, below, 1 / above))
        sums[0], sums[1] = 0, 0
        for s in team.each(column.species):
            amount = maximum(0, w[rows.x + s * levels + first]) * molecules[s, 0]
            sums[0], sums[1] = sums[0] + amount, sums[1] + amount * molecules[s, 1]
        is_good = (top < 1) & (bottom > 1)
        for value in (T, P, sums[1], column.gravity):
            is_good = is_good & is_between(value, 0, np.inf)
        weight = sums[1] * column.gravity
        thickness = GAS_CONSTANT * T * sums[0] / weight * log(bottom / top)
        w[rows.thickness + first] = where(is_good, thickness, np.nan)
        each = AVOGADRO * P * (bottom - top) / weight
        for a in team.each(column.absorbers):
            s = team.data(ABSORBERS)[a]
            amount = maximum(0, w[rows.x + s * levels + first]) * molecules[s, 0]
            w[rows.molecules + a * column.stride + first] = amount * each
        for reaction in team.each(column.reactions):
            w[rows.rates + reaction * column.stride + first] = 0
    for first in team.across(levels + 1):
        sums[0] = column.radius
        for height in team.each(levels):
            level = column.turned(layer := levels - 1 - height)
            sums[0] += where(layer < first + team.lane, 0, w.pick(rows.thickness + level))
        w[rows.radii + first] = sums[0]


def _aim(column: _Column) -> None:
    """The beam's paths through spherical shells. Past the terminator it comes from below too."""
    team, w, rows, cosine = column.team, column.w, column.rows, column.cosine
    for first in team.across(column.levels + 1):
        edge, edge_radius = first + team.lane, w[rows.radii + first]
        nearest = edge_radius * edge_radius * (1 - cosine * cosine)  # its least radius, squared
        is_shaded = (cosine < 0) & (nearest < column.radius * column.radius)
        for layer in team.each(column.levels):
            outer, inner = w.pick(rows.radii + layer), w.pick(rows.radii + layer + 1)
            far, near = (sqrt(maximum(r * r - nearest, 0)) for r in (outer, inner))
            crossings = where(layer < edge, 1, where(cosine < 0, 2, np.float64(0)))
            path = where(is_shaded, 1e100, crossings * (far - near) / (outer - inner))
            w[rows.paths + layer * column.stride + first] = path
        for more in range(BATCH):
            w[rows.paths + (column.levels + more) * column.stride + first] = 0


def _depths(column: _Column, group: Number, band: Number) -> None:
    """Each layer's optical depth, as far as any light gets. Below that it is 0."""
    team, w, at, rows = column.team, column.w, column.field, column.rows
    sums, index = (
        team.store("depths", 2, np.float64),
        minimum(group + band + team.lane, column.bands - 1),
    )

    def section(absorber: Number) -> Number:
        return rows.sections + absorber * column.width + band

    for a in team.each(column.absorbers):
        w[section(a)] = team.data(EXTINCTION)[index, a]
    for a in range(SCATTERERS):
        w[section(column.absorbers + a)] = team.data(SCATTERING)[index, a]
    sums[1] = 0
    for layer in team.each(column.levels + BATCH):
        w[at(DEPTH, layer, band)] = w[at(LIGHT, layer, band)] = 0
    for layer, go_on_if in team.each_while(column.levels):
        sums[0], level = 1e-30, column.turned(layer)
        for batch in team.each(column.absorbers // BATCH):
            members = [batch * BATCH + k for k in range(BATCH)]
            sums[0] += total(w[section(a)] * column.molecules(a, level) for a in members)
        depth, passed = sums[0], sums[1]
        scattered = total(
            w[section(column.absorbers + a)] * column.molecules(a, level) for a in range(SCATTERERS)
        )
        w[at(DEPTH, layer, band)] = where(passed < _SPENT, depth, 0)
        w[at(SCATTERED, layer, band)] = scattered
        w[rows.reached + band] = (layer + 1).astype(np.float64)
        # Scattered light fades at least this fast, and so does the beam.
        sums[1] = passed = passed + sqrt(maximum(depth * (depth - scattered), 0))
        go_on_if(passed < _SPENT)


def _slant(column: _Column, edge: Number, band: Number, reached: Number, above: Number) -> Number:
    """The optical depth along the beam to an edge. ``above`` is that of the layers above it."""
    team, w, rows = column.team, column.w, column.rows
    slant = team.store("slant", 1, np.float64)
    slant[0] = above * where(column.cosine > 0, 1 / column.cosine, 1e100)
    for _ in team.only_if(column.radius > 0):
        slant[0] = 0
        for batch in team.each(
            where(column.cosine < 0, reached - 1, maximum(edge - 1, 0)) // BATCH + 1
        ):
            layers = [batch * BATCH + k for k in range(BATCH)]
            paths = [w.pick(rows.paths + layer * column.stride + edge) for layer in layers]
            depths = [w[column.field(DEPTH, layer, band)] for layer in layers]
            slant[0] += total(path * depth for path, depth in zip(paths, depths, strict=True))
    return slant[0]


def _scatter(column: _Column, band: Number) -> None:
    """The exact two-stream solution of each layer, added to those above; and then the light that
    comes back up. At an edge, the flux down is ``down`` + ``echo`` x the flux up."""
    team, w, at = column.team, column.w, column.field
    reached, edge = (
        w.pick(column.rows.reached + band).astype(np.int32),
        team.store("edge", 5, np.float64),
    )
    first = _slant(column, np.int32(0), band, reached, 0.0)
    for place, value in enumerate((0, first, fading(first + 1e-30)[0], 0, 0)):
        edge[place] = value
    for layer in team.each(reached):
        edge[0] += w[at(DEPTH, layer, band)]
        further = _slant(column, layer + 1, band, reached, edge[0])
        before, top, echo, down = (edge[place] for place in range(1, 5))
        is_lit, scattered = w[at(DEPTH, layer, band)] > 0, w[at(SCATTERED, layer, band)]
        depth = where(is_lit, w[at(DEPTH, layer, band)], 1)
        slant = minimum(maximum(further - before, 1e-3 * depth), _DARK + 1e6 * depth)
        thinness = 1 / depth
        albedo = minimum(scattered * thinness, 1 - 1e-8)
        k = 2 * sqrt(1 - albedo)
        # The solution is 0 / 0 where the beam fades just as fast as the scattered light.
        slant = where(abs(slant * thinness - k) < 1e-6 * k, k * depth * (1 + 2e-6), slant)
        (left, mean), (e, e_mean) = fading(slant), fading(k * depth)
        bottom, secant = top * left, slant * thinness
        forced = 0.5 * albedo / (k * k - secant * secant)
        falling, rising, thick = (
            forced * (2 + secant),
            forced * (2 - secant),
            albedo / (2 - albedo + k),
        )
        bounce = 1 / (1 - thick * thick * e * e)
        R, T = thick * (1 - e * e) * bounce, e * (1 - thick * thick) * bounce
        sent_up = rising * (top - T * bottom) - R * falling * top
        sent_down = falling * (bottom - T * top) - R * rising * bottom
        again = 1 / (1 - R * echo)
        passed, risen, shape = T * again, (sent_up + R * down) * again, 2 * e_mean / (1 + e)
        # The top layer may be opaque however fine the levels are, so it conserves photons.
        beam = minimum(0.5 * (top + bottom), where(layer > 0, column.excess, 1) * top * mean)
        echo_below, down_below = R + T * echo * passed, sent_down + T * (down + echo * risen)
        light = beam + 4 * forced * (2 * top * mean - shape * (top + bottom))
        light += shape * (down + down_below + risen * (1 + echo))
        found = risen, passed, shape * (passed * (1 + echo) + 1 + echo_below), light
        for field, value in zip((RISING, PASSED, SHAPE, LIGHT), found, strict=True):
            w[at(field, layer, band)] = where(is_lit, value, 0)
        for place, value in enumerate((further, bottom, echo_below, down_below), 1):
            edge[place] = value
    edge[0] = 0  # nothing comes back from below
    for height in team.each(reached):
        rising, passed, shape, light = (at(f, reached - 1 - height, band) for f in _FIELDS[RISING:])
        w[light] = maximum(w[light] + w[shape] * edge[0], 0)
        edge[0] = w[rising] + w[passed] * edge[0]


def _add_rates(column: _Column, group: Number) -> None:
    team, w, unshielded = column.team, column.w, column.team.data(UNSHIELDED)
    for first in team.across(column.levels):
        layer = column.turned(first + team.lane)
        for batch in team.each(minimum(column.width, column.bands - group) // LANES):
            bands = [batch * LANES + k for k in range(LANES)]
            light = [w.pick(column.field(LIGHT, layer, band)) for band in bands]
            for _ in team.only_if(total(light) > 0):
                for reaction in team.each(column.reactions):
                    rates = [unshielded[reaction, group + band] for band in bands]
                    for _ in team.only_if(rates[0] >= 0):
                        rate = total(map(operator.mul, rates, light))
                        w[column.rows.rates + reaction * column.stride + first] += rate


def kernel(team: Team) -> None:
    column = _Column(team)
    w, rows, cosine, radius = column.w, column.rows, column.cosine, column.radius
    _weigh(column)
    top = w.pick(rows.radii)
    is_good = is_between(top, 0, np.inf) & is_between(abs(cosine) + 1, 0, 2 + 1e-6)
    is_low = w.pick(rows.P + column.turned(np.int32(0))) > DEEPEST_TOP
    is_twilight = (top * top * (1 - cosine * cosine) > radius * radius) & (radius > 0)
    for _ in team.only_if(is_good & ((cosine > 0) | is_twilight)):
        for _ in team.only_if(radius > 0):
            _aim(column)
        for turn in team.each((column.bands + column.width - 1) // column.width):
            for band in team.across(column.width):
                _depths(column, turn * column.width, band)
                _scatter(column, band)
            _add_rates(column, turn * column.width)
    for reaction in team.each(column.reactions):  # in turn, as each may write past its own end
        for first in team.across(column.levels):
            rate = w[rows.rates + reaction * column.stride + first]
            w[rows.J + reaction * column.levels + first] = where(is_good, rate, np.nan)
    for first in team.across(1):
        team.tally(Count.DOUBTFUL, (first + team.lane < 1) & is_good & is_low)
        w[Row.STATUS] = where(is_good, Status.SOLVED, np.float64(Status.FAILED))
