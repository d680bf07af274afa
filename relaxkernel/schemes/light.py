"""Photolysis rates in a column: the star's beam, and two streams of scattered light.

docs/starlight.md has the method. This is a kernel of ``workspace``, whose cells are whole columns
and whose own number is that of their levels. Layers and their edges are counted from the top.
"""

from typing import NamedTuple

import numpy as np

from relaxkernel.physics.constants import AVOGADRO, GAS_CONSTANT
from relaxkernel.schemes.cell import Cell, Count, Section
from relaxkernel.schemes.elementary import LN2, log, split_exp2
from relaxkernel.schemes.guard import is_between
from relaxkernel.schemes.numbers import Number, formula, maximum, minimum, sqrt, total, where
from relaxkernel.schemes.workspace import Phase, Row, Status

# All of this is part of the table file format. A band is wavelengths that the gas treats alike.
CHUNK = 16  # bands are worked on this many at a time, and come in whole chunks
BATCH = 4  # likewise absorbers
SCATTERERS = 2  # the first absorbers
_MANY = range(1, 4097)
# The numbers of species, of reactions and of bands; then the rows for n levels, as a polynomial.
PLAN = Section("plan", "i4", (6,))
ABSORBERS = Section("absorbers", "i4", (_MANY,))  # their species
MOLECULES = Section("molecules", "f8", (_MANY, 2))  # a tracer's amount for a unit value; kg/mol
# The radius at the bottom, 0 for a plane; and the most that a layer's beam may be of its mean.
BEAM_FORM = Section("beam", "f8", (2,))
LAYER_MEANS = {"edges": 2.0, "exact": 1.0}  # the second of those, by its name
EXTINCTION = Section("extinction", "f8", (_MANY, _MANY))  # (band, absorber): m2
SCATTERING = Section("scattering", "f8", (_MANY, SCATTERERS))
UNSHIELDED = Section("unshielded", "f8", (_MANY, _MANY))  # (reaction, band): per second
SECTIONS = (PLAN, ABSORBERS, MOLECULES, BEAM_FORM, EXTINCTION, SCATTERING, UNSHIELDED)

MAX_LEVELS = 1000
COS_ZENITH, GRAVITY = Row.T, Row.P
_DARK = 700.0  # an optical depth
DEEPEST_TOP = 3.0  # Pa; a lit column that ends below this counts as doubtful
_FIELDS = range(11)  # of each edge and band: see _scatter_down


class Rows(NamedTuple):
    """Where each array starts. Levels are the last axis, in the host's order for the first four."""

    T: Number
    P: Number
    x: Number
    J: Number
    molecules: Number  # per m2, of each absorber
    radii: Number
    fields: Number  # (field, edge, band)
    paths: Number  # (edge, layer): the beam's length in a layer, over the layer's thickness


def rows_of(levels: Number, species: Number, reactions: Number, absorbers: Number) -> Rows:
    sizes = [levels * n for n in (1, 1, species, reactions, absorbers)]
    sizes += [(levels + 1) * n for n in (1, len(_FIELDS) * CHUNK)]
    return Rows(*(total([int(Row.FIRST), *sizes[:k]]) for k in range(len(sizes) + 1)))


def row_counts(species: int, reactions: int, absorbers: int, is_round: bool) -> list[int]:
    """The coefficients of the number of rows, as a polynomial in that of the levels."""
    fixed, first = (rows_of(levels, species, reactions, absorbers).paths for levels in (0, 1))
    return [fixed, first - fixed + is_round, int(is_round)]


@formula
def fading(depth: Number) -> tuple[Number, Number]:
    """exp(-depth), and its mean from 0 to that depth."""
    scale, rest = split_exp2(depth * (-1 / LN2))
    left = scale * rest + scale
    return left, where(scale > 0.75, -rest, 1 - left) / depth


class _Column:
    def __init__(self, cell: Cell, levels: Number) -> None:
        self.cell, self.w, self.levels, plan = cell, cell.x, levels, cell.data(PLAN)
        self.species, self.reactions, self.absorbers = (
            plan[0],
            plan[1],
            cell.data(ABSORBERS).shape[0],
        )
        self.rows = rows_of(levels, self.species, self.reactions, self.absorbers)
        self.radius, self.excess = cell.data(BEAM_FORM)[0], cell.data(BEAM_FORM)[1]

    def is_upward(self) -> Number:
        return self.w[self.rows.P] > self.w[self.rows.P + 1]

    def given(self, start: Number, layer: Number) -> Number:
        return where(
            self.is_upward(), self.w[start + self.levels - 1 - layer], self.w[start + layer]
        )

    def field(self, field: int, edge: Number, band: Number) -> Number:
        return self.rows.fields + (edge * len(_FIELDS) + field) * CHUNK + band


def _weigh(column: _Column) -> None:
    """Each layer's molecules, and the radii of its edges, which lie halfway in ln P."""
    cell, w, rows, levels = column.cell, column.w, column.rows, column.levels
    molecules, sums = cell.data(MOLECULES), cell.store("sums", 2, np.float64)
    w[rows.radii + levels] = column.radius
    for height in cell.each(levels):
        layer = levels - 1 - height
        T, P = column.given(rows.T, layer), column.given(rows.P, layer)
        above = column.given(rows.P, maximum(layer - 1, 0)) / P
        below = column.given(rows.P, minimum(layer + 1, levels - 1)) / P
        top, bottom = (
            sqrt(where(layer > 0, above, 1 / below)),
            sqrt(where(height > 0, below, 1 / above)),
        )
        sums[0], sums[1] = 0, 0
        for s in cell.each(column.species):
            amount = maximum(0, column.given(rows.x + s * levels, layer)) * molecules[s, 0]
            sums[0], sums[1] = sums[0] + amount, sums[1] + amount * molecules[s, 1]
        is_good = (top < 1) & (bottom > 1)
        for value in (T, P, sums[1], w[GRAVITY]):
            is_good = is_good & is_between(value, 0, np.inf)
        w[Row.STATUS] = where(is_good, w[Row.STATUS], Status.FAILED)
        weight = sums[1] * w[GRAVITY]
        thickness = GAS_CONSTANT * T * sums[0] / weight * log(bottom / top)
        w[rows.radii + layer] = w[rows.radii + layer + 1] + thickness
        sums[0] = AVOGADRO * P * (bottom - top) / weight
        for a in cell.each(column.absorbers):
            s = cell.data(ABSORBERS)[a]
            amount = maximum(0, column.given(rows.x + s * levels, layer)) * molecules[s, 0]
            w[rows.molecules + a * levels + layer] = amount * sums[0]


def _aim(column: _Column) -> None:
    """The beam's paths through spherical shells. Past the terminator it comes from below too."""
    cell, w, rows, levels = column.cell, column.w, column.rows, column.levels
    for edge in cell.each(levels + 1):
        for layer in cell.each(levels):
            cosine, edge_radius = w[COS_ZENITH], w[rows.radii + edge]
            outer, inner = w[rows.radii + layer], w[rows.radii + layer + 1]
            nearest = (
                edge_radius * edge_radius * (1 - cosine * cosine)
            )  # the square of its least radius
            chord = sqrt(maximum(outer * outer - nearest, 0)) - sqrt(
                maximum(inner * inner - nearest, 0)
            )
            path = where(layer < edge, chord, where(cosine < 0, 2 * chord, 0)) / (outer - inner)
            is_shaded = (cosine < 0) & (nearest < column.radius * column.radius)
            w[rows.paths + edge * levels + layer] = where(is_shaded, 1e100, path)


DEPTH, SLANT, BEAM, ECHO, DOWN, UP, PASSED, RISING, LOCAL, SHAPE, LIGHT = _FIELDS


def _depths(column: _Column, first: Number) -> None:
    """Each layer's optical depth, and that along the beam to each edge."""
    cell, w, rows, levels, at = column.cell, column.w, column.rows, column.levels, column.field
    extinction = cell.data(EXTINCTION)
    for band in cell.each(CHUNK):
        w[at(SLANT, 0, band)] = 0
    for layer in cell.each(levels):
        for band in cell.each(CHUNK):
            w[at(DEPTH, layer, band)] = 1e-30
        for batch in cell.each(column.absorbers // BATCH):
            members = [batch * BATCH + k for k in range(BATCH)]
            molecules = [w[rows.molecules + a * levels + layer] for a in members]
            for band in cell.each(CHUNK):
                terms = zip(members, molecules, strict=True)
                w[at(DEPTH, layer, band)] += total(
                    extinction[first + band, a] * n for a, n in terms
                )
        secant = where(w[COS_ZENITH] > 0, 1 / w[COS_ZENITH], 1e100)
        for band in cell.each(CHUNK):
            w[at(SLANT, layer + 1, band)] = (
                w[at(SLANT, layer, band)] + w[at(DEPTH, layer, band)] * secant
            )
    for _ in cell.only_if(column.radius > 0):
        for edge in cell.each(levels + 1):
            for band in cell.each(CHUNK):
                w[at(SLANT, edge, band)] = 0
            for layer in cell.each(levels):
                path = w[rows.paths + edge * levels + layer]
                for _ in cell.only_if(path > 0):
                    for band in cell.each(CHUNK):
                        w[at(SLANT, edge, band)] += path * w[at(DEPTH, layer, band)]


def _scatter_down(column: _Column, first: Number) -> None:
    """The exact two-stream solution of each layer, added to those above.

    At an edge, the flux down is DOWN + ECHO x the flux up. At a layer's top, the flux up is RISING
    + PASSED x that at its bottom. Its mean intensity is LOCAL + SHAPE x the fluxes at both edges.
    """
    cell, w, at, scattering = column.cell, column.w, column.field, column.cell.data(SCATTERING)
    for band in cell.each(CHUNK):
        w[at(BEAM, 0, band)] = fading(w[at(SLANT, 0, band)] + 1e-30)[0]
        w[at(ECHO, 0, band)] = w[at(DOWN, 0, band)] = w[at(UP, column.levels, band)] = 0
    for layer in cell.each(column.levels):
        for band in cell.each(CHUNK):
            depth, top, echo, down = (w[at(f, layer, band)] for f in (DEPTH, BEAM, ECHO, DOWN))
            gain = w[at(SLANT, layer + 1, band)] - w[at(SLANT, layer, band)]
            slant, thinness = minimum(maximum(gain, 1e-3 * depth), _DARK + 1e6 * depth), 1 / depth
            molecules = (
                w[column.rows.molecules + a * column.levels + layer] for a in range(SCATTERERS)
            )
            scattered = total(scattering[first + band, a] * n for a, n in enumerate(molecules))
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
            excess = where(layer > 0, column.excess, 1)
            beam = minimum(0.5 * (top + bottom), excess * top * mean)
            w[at(BEAM, layer + 1, band)] = bottom
            w[at(ECHO, layer + 1, band)] = R + T * echo * passed
            w[at(DOWN, layer + 1, band)] = sent_down + T * (down + echo * risen)
            w[at(PASSED, layer, band)], w[at(RISING, layer, band)] = passed, risen
            w[at(LOCAL, layer, band)] = beam + 4 * forced * (
                2 * top * mean - shape * (top + bottom)
            )
            w[at(SHAPE, layer, band)] = shape


def _gather_up(column: _Column, first: Number) -> None:
    """Nothing comes back from below the column."""
    cell, w, at, levels = column.cell, column.w, column.field, column.levels
    unshielded = cell.data(UNSHIELDED)
    for height in cell.each(levels):
        layer = levels - 1 - height
        for band in cell.each(CHUNK):
            below = w[at(UP, layer + 1, band)]
            above = w[at(UP, layer, band)] = (
                w[at(RISING, layer, band)] + w[at(PASSED, layer, band)] * below
            )
            fluxes = total(
                w[at(DOWN, edge, band)] + up * (1 + w[at(ECHO, edge, band)])
                for edge, up in ((layer, above), (layer + 1, below))
            )
            w[at(LIGHT, 0, band)] = maximum(
                w[at(LOCAL, layer, band)] + w[at(SHAPE, layer, band)] * fluxes, 0
            )
        for batch in cell.each(CHUNK // 8):
            bands = [batch * 8 + k for k in range(8)]
            light = [w[at(LIGHT, 0, band)] for band in bands]
            for reaction in cell.each(column.reactions):
                terms = zip(bands, light, strict=True)
                rate = total(
                    unshielded[reaction, first + band] * intensity for band, intensity in terms
                )
                w[column.rows.J + reaction * levels + layer] += rate


def kernel(cell: Cell) -> None:
    levels = cell.operation // len(Phase)
    for _ in cell.only_if(cell.operation == levels * len(Phase) + Phase.BEGIN):
        column = _Column(cell, levels)
        w, J = column.w, column.rows.J
        is_new, is_aimed = w[Row.STATUS] < 0, abs(w[COS_ZENITH]) <= 1 + 1e-6
        w[Row.STATUS] = where(is_aimed, Status.SOLVED, np.float64(Status.FAILED))
        _weigh(column)
        for row in cell.each(column.reactions * levels):
            w[J + row] = 0
        is_low = column.given(column.rows.P, 0) > DEEPEST_TOP
        cell.tally(Count.DOUBTFUL, is_new & is_low & (w[Row.STATUS] == Status.SOLVED))
        top = w[column.rows.radii]
        is_twilight = (
            top * top * (1 - w[COS_ZENITH] * w[COS_ZENITH]) > column.radius * column.radius
        )
        for _ in cell.only_if((w[COS_ZENITH] > 0) | (is_twilight & (column.radius > 0))):
            for _ in cell.only_if(column.radius > 0):
                _aim(column)
            for chunk in cell.each(cell.data(PLAN)[2] // CHUNK):
                for part in (_depths, _scatter_down, _gather_up):
                    part(column, chunk * CHUNK)
        for reaction in cell.each(column.reactions):
            for layer in cell.each((levels + 1) // 2):
                ends = [J + reaction * levels + k for k in (layer, levels - 1 - layer)]
                is_lit = (w[COS_ZENITH] > 0) | (column.radius > 0)
                values = [where(is_lit, w[row], 0) for row in ends]
                for row, value, other in zip(ends, values, values[::-1], strict=True):
                    w[row] = where(
                        w[Row.STATUS] > Status.SOLVED,
                        np.nan,
                        where(column.is_upward(), other, value),
                    )
