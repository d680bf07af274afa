"""What the paper's scheme reads: the direct method's coefficients, and the table that it builds."""

import functools
import math
import tomllib

import numpy as np

from relaxkernel._equilibrium import potentials_on_grid
from relaxkernel.backends.cpu import CpuBackend
from relaxkernel.backends.layout import Setup, rows_task
from relaxkernel.physics.composition import Composition
from relaxkernel.physics.constants import BAR, BOLTZMANN, DATA
from relaxkernel.physics.equilibrium import balance_matrix, not_converged
from relaxkernel.physics.grid import P_MAX, P_MIN, T_MAX, T_MIN, Floats
from relaxkernel.physics.thermo import molar_masses, paper_thermo
from relaxkernel.schemes import tsai2018
from relaxkernel.schemes.cell import Operation
from relaxkernel.schemes.equilibrium import two_range_gibbs
from relaxkernel.schemes.lookup import grid_axes
from relaxkernel.tables.model import Nodes, Sections, empty_nodes

# The creases that min() and max() leave in the timescales set this size, not their curvature.
SHAPE = (705, 257)  # T, P
_GUESS_SHAPE = (96, 48)
_LARGEST_ROOT = 2 ** (500 / 2**tsai2018.SQUARINGS)  # so that the fourth root is still a float32


@functools.cache
def _rates() -> Floats:
    names = paper_thermo().names
    reactions = tomllib.loads((DATA / "tsai2018_rates.toml").read_text())
    table = np.zeros(np.array(tsai2018.RATES.shape))
    for row, reaction in zip(table, reactions.values(), strict=True):
        row[:2] = [*map(names.index, reaction["reactants"]), -1][:2]
        terms = reaction["k"][:1]
        if "k_inf" in reaction:
            terms += [reaction["k_inf"], *reaction["k"][1:]]
        row[2] = len(terms)
        row[3 : 3 + 3 * len(terms)] = np.ravel([(math.log(A), b, E) for A, b, E in terms])
    return table


@functools.lru_cache(maxsize=16)
def coefficients(composition: Composition, basis: str) -> Sections:
    """The sections of the direct method, with no nodes."""
    _, atoms, polynomials = paper_thermo()
    T, P = np.geomspace(T_MIN, T_MAX, _GUESS_SHAPE[0]), np.geomspace(P_MIN, P_MAX, _GUESS_SHAPE[1])
    gibbs = two_range_gibbs(list(polynomials.T), T[:, None], np.log(T)[:, None], 1 / T[:, None])
    mass_ratios = molar_masses(atoms[: len(tsai2018.SPECIES)]) / composition.mass_per_hydrogen
    flags = [composition.C > composition.O, basis == "mass"]
    return {
        "gas": np.array([*flags, math.log(1e-6 / BOLTZMANN), math.log(BAR), *np.log(mass_ratios)]),
        "balance": balance_matrix(atoms, composition),
        "thermo": polynomials,
        "rates": _rates(),
        "guess": potentials_on_grid(atoms, gibbs, composition, T, P),
        "abundances": np.array(composition[:4]),
        "nodes": empty_nodes((0, 0, tsai2018.FIELDS)),
    }


@functools.lru_cache(maxsize=4)
def build_nodes(composition: Composition, basis: str) -> Nodes:
    (T, P), sections = grid_axes(SHAPE), coefficients(composition, basis)
    roots = np.empty((len(P), len(T), tsai2018.FIELDS))
    setup = Setup("tsai2018_nodes", tuple(range(tsai2018.FIELDS)), tuple(sections.values()))
    task = rows_task(Operation.EQUILIBRIUM, np.moveaxis(roots, -1, 0), T, P[:, None])
    CpuBackend(setup).run(task, check=False)
    for i, j in np.argwhere(np.isnan(roots[..., 0]))[:1]:
        raise not_converged(T[j], P[i], composition)
    nodes = empty_nodes(roots.shape)
    np.clip(roots, 1 / _LARGEST_ROOT, _LARGEST_ROOT, out=nodes, casting="same_kind")
    nodes.flags.writeable = False
    return nodes
