"""The scheme of Tsai et al. (2018): its coefficients, and the table that they give."""

import dataclasses
import functools
import math
import tomllib
from typing import Any, Self

import numpy as np

from relaxkernel.backends.cpu import CpuBackend
from relaxkernel.backends.layout import Setup, rows_task
from relaxkernel.networks.potentials import potentials_on_grid
from relaxkernel.physics.composition import Composition, make_composition
from relaxkernel.physics.constants import BAR, BOLTZMANN, DATA
from relaxkernel.physics.equilibrium import not_converged
from relaxkernel.physics.grid import P_MAX, P_MIN, T_MAX, T_MIN, Floats
from relaxkernel.physics.thermo import molar_masses, paper_thermo
from relaxkernel.schemes import kernels, tsai2018
from relaxkernel.schemes.cell import Operation
from relaxkernel.schemes.equilibrium import balance_matrix, two_range_gibbs
from relaxkernel.schemes.lookup import grid_axes
from relaxkernel.tables.scheme import METHODS, Origin, Request, Scheme, carried_indices
from relaxkernel.tables.sections import Nodes, Sections, StoredSections, empty_nodes, require

# The creases that min() and max() leave in the timescales set this size, not their curvature.
SHAPE = (705, 257)  # T, P
_GUESS_SHAPE = (96, 48)
_LARGEST_ROOT = 2 ** (500 / 2**tsai2018.SQUARINGS)  # so that the fourth root is still a float32


class Tsai2018(Scheme):
    name = "tsai2018"
    arithmetic = kernels.TSAI2018
    format_version = 1
    takes_network = False
    conserves_elements = False
    caveat = "is unreliable in hot, thin or metal-rich gas, where it can be off by decades"

    @classmethod
    def _build(cls, request: Request) -> Self:
        gas = make_composition(request.metallicity, request.c_to_o, request.abundances)
        carried = carried_indices(request.species, tsai2018.SPECIES)
        bare = cls(request.method, "", gas, tsai2018.SPECIES, carried, {}, origin=Origin("none"))
        return bare._on_basis(request.basis)

    def _on_basis(self, basis: str) -> Self:
        new = dataclasses.replace(self, basis=basis, sections=coefficients(self.composition, basis))
        return new._tabulated() if self.method == "table" else new

    def _tabulated(self) -> Self:
        """The direct method goes without the nodes, until they are needed."""
        if self.sections[tsai2018.NODES.name].size:
            return self
        nodes = {tsai2018.NODES.name: build_nodes(self.composition, self.basis)}
        return dataclasses.replace(self, sections={**self.sections, **nodes})

    def by_mass(self) -> Self:
        return self if self.basis == "mass" else self._on_basis("mass")

    def read(self, stored: StoredSections) -> Self:
        sections = stored.take_all(tsai2018.SECTIONS)
        gases, reactants = len(sections["thermo"]), sections["rates"][:, :2]
        require(sections["balance"].shape[1] == gases, "its lists of species differ")
        require(((reactants >= [0, -1]) & (reactants < gases)).all(), "a rate has no species")
        return dataclasses.replace(self, sections=sections)

    def check_restorable(self) -> None:
        if len(self.carried) < len(self.names):
            raise ValueError(f"to restore the elements, {self.name} needs all six of its tracers")

    def to_store(self) -> dict[str, Any]:
        return Scheme.to_store(self._tabulated())

    def table_error(
        self, temperature: tuple[float, float], pressure: tuple[float, float], samples: int
    ) -> dict[str, float]:
        if samples < 1:
            raise ValueError(f"samples must be at least 1, got {samples}")
        for name, (low, high) in (("temperature", temperature), ("pressure", pressure)):
            if not 0 < low <= high < np.inf:
                raise ValueError(f"{name} must be a positive (low, high), got {(low, high)}")
        random = np.random.default_rng(0)
        T, P = (
            low * (high / low) ** random.random(samples) for low, high in (temperature, pressure)
        )
        table, direct = (dataclasses.replace(self._tabulated(), method=m) for m in METHODS)
        ratios = [
            table.run(operation, np.empty((len(self.carried), samples)), T, P)
            / direct.run(operation, np.empty((len(self.carried), samples)), T, P)
            for operation in (Operation.EQUILIBRIUM, Operation.TIMESCALES)
        ]
        worst = np.abs(np.concatenate(ratios) - 1).max(axis=0)
        figures = np.percentile(worst, [50, 99, 100]).tolist()
        return dict(zip(("median", "p99", "max"), figures, strict=True))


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
        "abundances": np.array(composition[:4], float),
        "nodes": empty_nodes((0, 0, tsai2018.FIELDS)),
    }


@functools.lru_cache(maxsize=4)
def build_nodes(composition: Composition, basis: str) -> Nodes:
    (T, P), sections = grid_axes(SHAPE), coefficients(composition, basis)
    roots = np.empty((len(P), len(T), tsai2018.FIELDS))
    setup = Setup("tsai2018_nodes", tuple(range(tsai2018.FIELDS)), sections)
    task = rows_task(Operation.EQUILIBRIUM, np.moveaxis(roots, -1, 0), T, P[:, None])
    CpuBackend(setup).run(task, check=False)
    for i, j in np.argwhere(np.isnan(roots[..., 0]))[:1]:
        raise not_converged(T[j], P[i], composition)
    nodes = empty_nodes(roots.shape)
    np.clip(roots, 1 / _LARGEST_ROOT, _LARGEST_ROOT, out=nodes, casting="same_kind")
    nodes.flags.writeable = False
    return nodes
