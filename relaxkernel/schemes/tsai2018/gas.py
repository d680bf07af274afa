"""The whole gas that the paper's tracers lie in, and their repair.

What the host does not carry is in equilibrium, and so is H2 = 2 H.
"""

import functools
import math
from collections.abc import Mapping
from typing import NamedTuple

from relaxkernel.physics.composition import Composition
from relaxkernel.physics.constants import BAR
from relaxkernel.physics.thermo import paper_species
from relaxkernel.schemes import mixture, repair, tsai2018
from relaxkernel.schemes.cell import Cell, Store
from relaxkernel.schemes.elementary import fine_exp2, log, log2
from relaxkernel.schemes.elements import Amounts, Elements
from relaxkernel.schemes.numbers import Number, maximum, minimum, positive, sqrt, total, where
from relaxkernel.schemes.tsai2018 import CH4, CO, H2O, N2, NH3, OTHERS, SPECIES, SQUARINGS, Tracer
from relaxkernel.schemes.tsai2018.dissociation import atoms_of, formation, implied_by, made_from
from relaxkernel.schemes.tsai2018.relaxation import equilibrium

_PASSES = 4  # the other species and hydrogen dilute each other
_SLIGHT_DRIFT = 2e-3  # below this, it is not worth asking whether the gas is hot


_ELEMENTS = Elements(
    {s: [atoms_of(s.name, element) for element in "CNO"] for s in Tracer}, {0: CH4, 1: NH3, 2: H2O}
)


def _units(cell: Cell) -> Amounts:
    """Each tracer's value per unit amount."""
    ratios, by_mass = cell.data(tsai2018.ABUNDANCES), cell.data(tsai2018.GAS)[tsai2018.BY_MASS] > 0
    each = 1e3 / Composition(*(ratios[e] for e in range(4))).mass_per_hydrogen
    masses = {s: each * paper_species()[s.name].molar_mass for s in Tracer}
    return {s: where(by_mass, mass, 1).astype(cell.real) for s, mass in masses.items()}


class _Hydrogen(NamedTuple):
    molecules: Number  # these two are mixing ratios
    atoms: Number
    density: Number  # all H atoms, for each particle


def _hydrogen(cell: Cell, y: Amounts, others: Mapping[str, Number], root: Number) -> _Hydrogen:
    """``y`` is per H atom by mass, and per particle by volume. ``root`` is H over √H2."""
    by_mass = cell.data(tsai2018.GAS)[tsai2018.BY_MASS].astype(cell.real)
    helium = cell.data(tsai2018.ABUNDANCES)[3].astype(cell.real)
    count, bound = total(y.values()), total(y[s] * atoms_of(s.name, "H") for s in Tracer)
    held = (1 - by_mass) * bound + sum(x * atoms_of(name, "H") for name, x in others.items())
    each = 1 / maximum(1 - by_mass * bound, 1e-5)
    company = (helium + by_mass * count) * each  # particles that come with each H atom
    room = 1 - (1 - by_mass) * count - sum(others.values()) - company * held
    room, slope = maximum(room, 1e-6), (1 + company) * root
    half = 2 * room / (slope + sqrt(slope * slope + 4 * (1 + 2 * company) * room))
    return _Hydrogen(half * half, half * root, (half * (2 * half + root) + held) * each)


def describe(cell: Cell, roots: Store, T: Number, P: Number) -> None:
    by_mass, units = cell.data(tsai2018.GAS)[tsai2018.BY_MASS] > 0, _units(cell)
    balanced = {s: x / units[Tracer(s)] for s, x in equilibrium(cell, roots)}
    logs = {
        s.name: 2**SQUARINGS * log2(roots[s].astype(cell.real)) - log2(units[s])
        for s in (CO, H2O, N2)
    }
    log_T, log_bars = log(T), log2(P) - math.log2(BAR)
    root = fine_exp2(0.5 * (mixture.log2_constant({"H2": -1, "H": 2}, T, log_T) - log_bars))
    constants = {}
    for name in OTHERS:
        change = formation(name)
        constants[name] = mixture.log2_constant(change, T, log_T) - log_bars * sum(change.values())

    stored = cell.store("others", len(OTHERS), cell.real)
    for k in range(len(OTHERS)):
        stored[k] = 0
    for _ in cell.each(_PASSES):
        molecular = _hydrogen(
            cell, balanced, {name: stored[k] for k, name in enumerate(OTHERS)}, root
        )
        shift = where(by_mass, log2(molecular.density), 0)
        sources = {name: value + shift for name, value in logs.items()}
        sources["H2"] = log2(molecular.molecules)
        for k, name in enumerate(OTHERS):
            power = total(sources[source] * n for source, n in made_from(name).items() if n)
            stored[k] = fine_exp2(minimum(constants[name] + power, -1))

    others = {name: stored[k] for k, name in enumerate(OTHERS)}
    y: Amounts = {
        s: where(cell.carries(s), positive(cell.x[s]) / units[s], balanced[s]) for s in Tracer
    }
    molecular = _hydrogen(cell, y, others, root)
    gas = {name: y[s] * where(by_mass, molecular.density, 1) for s, name in enumerate(SPECIES)}
    helium = molecular.density * cell.data(tsai2018.ABUNDANCES)[3].astype(cell.real)
    gas |= {"H2": molecular.molecules, "He": helium, "H": molecular.atoms, **others}
    mixture.describe(cell, gas, T, lambda: gas)


def _misfit(totals: list[Number], wanted: list[Number]) -> Number:
    """By how many factors of 2 the worst element is off."""
    pairs = zip(totals, wanted, strict=True)
    gaps = (log2(maximum(own, 1e-37)) - log2(maximum(goal, 1e-37)) for own, goal in pairs)
    return functools.reduce(maximum, map(abs, gaps))


def _totals_wanted(
    cell: Cell, y: Amounts, totals: list[Number], if_cool: list[Number]
) -> list[Number]:
    """A cell keeps its own totals, if the species of hot gas account for most of what it lacks."""
    wanted = cell.store("wanted", len(totals), cell.real)
    for e, goal in enumerate(if_cool):
        wanted[e] = goal
    misfit = _misfit(totals, if_cool)
    for _ in cell.only_if(is_off := misfit > _SLIGHT_DRIFT):
        ratios = [cell.data(tsai2018.ABUNDANCES)[e].astype(cell.real) for e in range(4)]
        hot = implied_by({s.name: y[s] for s in Tracer}, helium=ratios[3])
        density = where(cell.data(tsai2018.GAS)[tsai2018.BY_MASS] > 0, 1, hot.hydrogen)
        if_hot = [density * ratios[e] * share for e, share in enumerate(hot.shares)]
        is_hot = is_off & (hot.is_too_hot | (_misfit(totals, if_hot) < 0.5 * misfit))
        for e, own in enumerate(totals):
            wanted[e] = where(is_hot, own, if_cool[e])
    return [wanted[e] for e in range(len(totals))]


def mend(cell: Cell) -> None:
    units = _units(cell)
    y: Amounts = {s: cell.x[s] / units[s] for s in Tracer}
    for home in _ELEMENTS.homes.values():  # one that is not carried has atoms to spare
        y[home] = where(cell.carries(home), y[home], 1)
    # By volume, the gas's own atoms for each particle are those of hydrogen that is all H2.
    ratios, by_mass = cell.data(tsai2018.ABUNDANCES), cell.data(tsai2018.GAS)[tsai2018.BY_MASS] > 0
    room = 1 - total(y[s] * (1 - atoms_of(s.name, "H") / 2) for s in Tracer)
    density = where(by_mass, 1, room / (0.5 + ratios[3]).astype(cell.real))
    is_whole, totals = True, _ELEMENTS.totals(y)
    for s in Tracer:
        is_whole = is_whole & cell.carries(s)
    if_cool = [where(is_whole, density * ratios[e].astype(cell.real), totals[e]) for e in range(3)]
    wanted = _totals_wanted(cell, y, totals, if_cool)

    def to_tracers(new: Amounts) -> Amounts:
        return {s: new[s] * units[s] for s in Tracer}

    repair.repair(cell, list(Tracer), _ELEMENTS, y, wanted, to_tracers)
