"""The front door: what users call. ``_runner`` takes their arrays to a back end."""

import dataclasses
import itertools
from collections.abc import Iterable, Mapping
from typing import Any, NamedTuple, Self

import numpy as np

from relaxkernel import _arguments as arguments
from relaxkernel._files import PathLike
from relaxkernel._runner import Call, Runner
from relaxkernel.physics.composition import make_composition
from relaxkernel.physics.constants import GAS_CONSTANT
from relaxkernel.report import StepReport
from relaxkernel.schemes.cell import Operation
from relaxkernel.tables.file import read_model, write_model
from relaxkernel.tables.model import BASES, METHODS, SCHEME_SPECIES, SCHEMES, Model
from relaxkernel.tables.tsai2018 import build_nodes, coefficients

Array = Any
INTEGRATORS = {"implicit": Operation.IMPLICIT, "exponential": Operation.EXPONENTIAL}


class Properties(NamedTuple):
    """Of the whole gas, in each cell."""

    molar_mass: Array  # kg/mol
    heat_capacity: Array  # J/kg/K, at constant pressure and a frozen composition
    enthalpy: Array  # J/kg, with that of formation

    @property
    def gas_constant(self) -> Array:
        """J/kg/K"""
        return GAS_CONSTANT / self.molar_mass


class Chemistry:
    """Disequilibrium chemistry for gas of one elemental composition. Units are K, Pa and s.

    The arrays choose the back end: NumPy runs on the CPU; CuPy, and whatever else lives on a CUDA
    device, runs on that device and CuPy's current stream; JAX arrays give JAX operations, in which
    bad cells behave as with ``check=False``. A unit on T or P is converted, named axes are matched
    by name, and a cell with any masked value is left alone.

    Args:
        metallicity: times solar, linear, at most 1000. It scales C, N, O and S.
        c_to_o: the number ratio C/O, with O held fixed. None is solar, 0.458.
        scheme: "tsai2018", the relaxation of Tsai et al. (2018); "coupled", a reduction of a
            whole network that conserves C, N and O; or "kinetics", the whole network itself.
        network: not for "tsai2018": a Cantera YAML file, a VULCAN file, a FRECKLL folder, or
            "venot2020", which has photolysis. None is the built-in reduced network.
        method: "table" interpolates; "direct" (tsai2018 only) solves equilibrium in each cell.
        basis: whether tracers are "volume" mixing ratios or "mass" fractions.
        abundances: atoms of "C", "N", "O", "He" or (for kinetics) "S" per H atom, in place of the
            scaled solar ones.
        species: the tracers that the host carries, in its order. None is all of them.
            "tsai2018" takes any subset, and "coupled" any that determines the rest.
        rtol: for "kinetics": the relative error allowed in each of its steps. None is 0.03.
    """

    def __init__(
        self,
        metallicity: float = 1.0,
        c_to_o: float | None = None,
        scheme: str = "tsai2018",
        network: PathLike | None = None,
        method: str = "table",
        basis: str = "volume",
        *,
        abundances: Mapping[str, float] | None = None,
        species: Iterable[str] | None = None,
        rtol: float | None = None,
    ) -> None:
        arguments.choice("scheme", scheme, SCHEMES)
        arguments.choice("method", method, METHODS)
        arguments.choice("basis", basis, BASES)
        if scheme == "kinetics":
            from relaxkernel.networks.network import Network  # loads Cantera
            from relaxkernel.tables.kinetics import kinetics_model

            rtol, own = arguments.tolerance(method, rtol), Network(network, lit=True)
            composition = own.composition(metallicity, c_to_o, abundances)
            self._adopt(kinetics_model(own, composition, basis, species, rtol))
            return
        if rtol is not None:
            raise ValueError(f"rtol has no meaning for the {scheme} scheme; only kinetics has one")
        composition = make_composition(metallicity, c_to_o, abundances)
        carried = arguments.carried_indices(species, SCHEME_SPECIES[scheme])
        if scheme == "coupled":
            arguments.check_coupled(method, carried)
            from relaxkernel.tables.coupled import coupled_model  # loads Cantera

            self._adopt(coupled_model(network, composition, basis, carried))
            return
        if network is not None:
            raise ValueError("scheme 'tsai2018' has its own rates, so it takes no network")
        model = Model(scheme, method, basis, composition, carried, coefficients(composition, basis))
        self._adopt(_tabulated(model) if method == "table" else model)

    def _adopt(self, model: Model) -> None:
        self._model = model
        self._species = model.species
        self._runner = Runner(model)

    @classmethod
    def _of(cls, model: Model) -> Self:
        chemistry = cls.__new__(cls)
        chemistry._adopt(model)
        return chemistry

    def __reduce__(self) -> tuple[object, ...]:
        # A copy must not share the back end's raw addresses.
        return self._of, (self._model,)

    def __repr__(self) -> str:
        return (
            f"Chemistry(scheme={self.scheme!r}, method={self.method!r}, basis={self.basis!r}, "
            f"abundances={self.abundances}, species={self.species})"
        )

    @property
    def species(self) -> tuple[str, ...]:
        """The tracers, in the order of the species axis."""
        return self._species

    @property
    def long_lived(self) -> tuple[str, ...]:
        """The species that a host must transport. With kinetics, the rest may stay in place."""
        flags = self._model.sections.get("lasting", [True] * len(self._species))
        return tuple(itertools.compress(self._species, flags))

    @property
    def scheme(self) -> str:
        return self._model.scheme

    @property
    def method(self) -> str:
        return self._model.method

    @property
    def basis(self) -> str:
        return self._model.basis

    @property
    def abundances(self) -> dict[str, float]:
        """Atoms of C, N, O and He per H atom."""
        return self._model.composition.ratios()

    @property
    def atoms(self) -> dict[str, dict[str, float]]:
        """Each tracer's atoms, by element."""
        return self._model.atoms

    @property
    def molar_masses(self) -> dict[str, float]:
        """Each tracer's, in kg/mol."""
        return self._model.molar_masses

    def equilibrium(self, T: Array, P: Array, *, check: bool = True) -> Array:
        """Equilibrium abundances, shaped ``(species, *cells)``.

        With ``check=False``, a cell whose T or P is not positive and finite gives NaN.
        """
        return self._runner.evaluate(Operation.EQUILIBRIUM, T, P, check)

    def timescales(self, T: Array, P: Array, *, check: bool = True) -> Array:
        """Chemical timescales in seconds, shaped like ``equilibrium``; at most 2e38 in float32."""
        return self._runner.evaluate(Operation.TIMESCALES, T, P, check)

    def step(
        self,
        x: Array | Mapping[str, Array],
        T: Array,
        P: Array,
        dt: float,
        *,
        species_axis: int = 0,
        integrator: str = "implicit",
        check: bool = True,
        photolysis: Array | None = None,
        density: Array | None = None,
    ) -> StepReport:
        """Advance the tracers ``x`` by ``dt`` seconds, in place.

        Args:
            x: float32 or float64: one array with a species axis, or a dict of arrays by name.
            T, P: anything that broadcasts to the shape of one tracer.
            dt: any length is stable. 1e30 or more gives equilibrium.
            species_axis: 0 or -1.
            integrator: "implicit" (backward Euler) or, for tsai2018, "exponential".
            check: if a T or P is not positive and finite, raise ValueError and change nothing.
                With False, only those cells are left as they were. With kinetics, False also
                reports the cells that cannot be solved, where True raises ConvergenceError.
            photolysis: for kinetics, rates per second, shaped (reaction, *cells).
            density: in kg/m3, if ``x`` holds it times the mass fractions.
        """
        return self._runner.step(
            Call(self._stepping(integrator), x, T, P, species_axis, check, density, dt, photolysis)
        )

    def advance(
        self,
        x: Array | Mapping[str, Array],
        T: Array,
        P: Array,
        dt: Any,
        *,
        species_axis: int = 0,
        integrator: str = "implicit",
        check: bool = True,
        photolysis: Array | None = None,
        density: Array | None = None,
    ) -> Any:
        """As ``step``, but ``x`` stays as it is, and the new tracers are returned in its form."""
        return self._runner.advance(
            Call(self._stepping(integrator), x, T, P, species_axis, check, density, dt, photolysis)
        )

    def tendencies(
        self,
        x: Array | Mapping[str, Array],
        T: Array,
        P: Array,
        *,
        species_axis: int = 0,
        check: bool = True,
        photolysis: Array | None = None,
        density: Array | None = None,
    ) -> Any:
        """dx/dt per second, in the form of ``x``. With ``check=False``, 0 in unusable cells."""
        return self._runner.tendencies(
            Call(Operation.TENDENCIES, x, T, P, species_axis, check, density, 0.0, photolysis)
        )

    def composition(
        self,
        x: Array | Mapping[str, Array],
        T: Array,
        P: Array,
        *,
        species_axis: int = 0,
        check: bool = True,
        density: Array | None = None,
    ) -> dict[str, Array]:
        """Volume mixing ratios of the whole gas, by name: H2, He and what is not carried, too."""
        call = Call(Operation.COMPOSITION, x, T, P, species_axis, check, density)
        names = self._model.gases
        return dict(zip(names, self._runner.describe(call, len(names)), strict=True))

    def properties(
        self,
        x: Array | Mapping[str, Array],
        T: Array,
        P: Array,
        *,
        species_axis: int = 0,
        check: bool = True,
        density: Array | None = None,
    ) -> Properties:
        """The heat that a step releases, per kg, is the fall of the enthalpy at one T."""
        call = Call(Operation.PROPERTIES, x, T, P, species_axis, check, density)
        return Properties(*self._runner.describe(call, len(Properties._fields)))

    def repair(
        self,
        x: Array | Mapping[str, Array],
        *,
        species_axis: int = 0,
        density: Array | None = None,
        return_count: bool = False,
    ) -> Any:
        """Remove negative values from ``x`` in place, and keep each cell's atoms.

        Returns the number of cells whose atoms could not be kept, as where an element's total is
        negative. JAX arrays cannot change, so for those it returns the new tracers; and with
        ``return_count``, a pair of them and that number.
        """
        new, count = self._runner.repair(x, species_axis, density)
        return count if new is None else (new, count) if return_count else new

    def table_error(
        self,
        temperature: tuple[float, float] = (500.0, 3000.0),
        pressure: tuple[float, float] = (10.0, 1e8),
        samples: int = 100_000,
    ) -> dict[str, float]:
        """The table's relative error against the direct method, at random points in these ranges.

        Each point counts with its worst abundance or timescale. The keys are "median", "p99"
        (the 99th percentile) and "max".
        """
        self._tsai2018_only(
            "table_error", "it has no direct method; `relaxkernel validate` checks it"
        )
        if samples < 1:
            raise ValueError(f"samples must be at least 1, got {samples}")
        for name, (low, high) in (("temperature", temperature), ("pressure", pressure)):
            if not 0 < low <= high < np.inf:
                raise ValueError(f"{name} must be a positive (low, high), got {(low, high)}")
        random = np.random.default_rng(0)
        T, P = (
            low * (high / low) ** random.random(samples) for low, high in (temperature, pressure)
        )
        table, direct = (
            self._of(dataclasses.replace(_tabulated(self._model), method=m)) for m in METHODS
        )
        ratios = [
            table.equilibrium(T, P) / direct.equilibrium(T, P),
            table.timescales(T, P) / direct.timescales(T, P),
        ]
        worst = np.abs(np.concatenate(ratios) - 1).max(axis=0)
        figures = np.percentile(worst, [50, 99, 100]).tolist()
        return dict(zip(("median", "p99", "max"), figures, strict=True))

    def save(self, path: PathLike) -> None:
        """Write a table file, which Python, C and Fortran can load."""
        write_model(_tabulated(self._model), path)

    @classmethod
    def load(cls, path: PathLike) -> Self:
        """Read a table file. A truncated, damaged or newer one raises ValueError."""
        return cls._of(read_model(path))

    def _tsai2018_only(self, what: str, reason: str) -> None:
        if self.scheme != "tsai2018":
            raise ValueError(f"{what} has no meaning for the {self.scheme} scheme: {reason}")

    def _stepping(self, integrator: str) -> Operation:
        if integrator != "implicit":
            arguments.choice("integrator", integrator, list(INTEGRATORS))
            self._tsai2018_only("integrator='exponential'", "it has one integrator")
        return INTEGRATORS[integrator]


def _tabulated(model: Model) -> Model:
    if model.scheme != "tsai2018" or model.sections["nodes"].size:
        return model
    nodes = build_nodes(model.composition, model.basis)
    return dataclasses.replace(model, sections={**model.sections, "nodes": nodes})
