"""The front door: checks arguments and picks a back end."""

import dataclasses
import functools
import warnings
from collections.abc import Callable, Iterable, Mapping
from typing import Any, ParamSpec, Self, TypeVar

import numpy as np

from relaxkernel import _arguments as arguments
from relaxkernel import _arrays, _cells
from relaxkernel._files import PathLike
from relaxkernel._stack import callers_level
from relaxkernel.backends.cpu import CpuBackend
from relaxkernel.backends.cuda import CudaBackend
from relaxkernel.backends.cuda.loans import Borrowing
from relaxkernel.backends.layout import STEPS, Counts, Layout, Task
from relaxkernel.physics import tsai2018
from relaxkernel.physics.composition import make_composition
from relaxkernel.physics.equilibrium import ConvergenceError
from relaxkernel.physics.grid import P_MAX, P_MIN, T_MAX, T_MIN
from relaxkernel.report import ClampWarning, StepReport
from relaxkernel.tables.file import read_model, write_model
from relaxkernel.tables.model import BASES, METHODS, SCHEME_SPECIES, SCHEMES, Model, empty_nodes
from relaxkernel.tables.tsai2018 import build_nodes

Array = Any
_Arguments = ParamSpec("_Arguments")
_Result = TypeVar("_Result")


def _borrowing(method: Callable[_Arguments, _Result]) -> Callable[_Arguments, _Result]:
    @functools.wraps(method)
    def call(*given: _Arguments.args, **named: _Arguments.kwargs) -> _Result:
        with Borrowing():
            return method(*given, **named)

    return call


class Chemistry:
    """Disequilibrium chemistry for gas of one elemental composition. Units are K, Pa and s.

    The arrays choose the back end: NumPy runs on the CPU; CuPy, and whatever else lives on a CUDA
    device, runs on that device and CuPy's current stream. A unit on T or P is converted, named axes
    are matched by name, and a cell with any masked value is left alone.

    Args:
        metallicity: times solar, linear, at most 1000. It scales C, N and O.
        c_to_o: the number ratio C/O, with O held fixed. None is solar, 0.458.
        scheme: "tsai2018", the relaxation of Tsai et al. (2018); or "coupled", a reduction of a
            whole network that conserves C, N and O.
        network: for "coupled": a Cantera YAML file, a VULCAN file or a FRECKLL folder. None is
            the built-in network.
        method: "table" interpolates; "direct" (tsai2018 only) solves equilibrium in each cell.
        basis: whether tracers are "volume" mixing ratios or "mass" fractions.
        abundances: atoms of "C", "N", "O" or "He" per H atom, in place of the scaled solar ones.
        species: the tracers that the host carries, in its order. None is all of them, which
            "coupled" needs in any case.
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
    ) -> None:
        composition = make_composition(metallicity, c_to_o, abundances)
        arguments.choice("scheme", scheme, SCHEMES)
        arguments.choice("method", method, METHODS)
        arguments.choice("basis", basis, BASES)
        carried = arguments.carried_indices(species, SCHEME_SPECIES[scheme])
        if scheme == "coupled":
            arguments.check_coupled(method, carried)
            from relaxkernel.tables.coupled import coupled_model  # loads Cantera

            self._adopt(coupled_model(network, composition, basis, carried))
            return
        if network is not None:
            raise ValueError("scheme 'tsai2018' has its own rates, so it takes no network")
        nodes = build_nodes(composition, basis) if method == "table" else empty_nodes((0, 0, 0))
        coefficients = tsai2018.coefficients(composition, basis)
        self._adopt(Model(scheme, method, basis, composition, carried, nodes, coefficients))

    def _adopt(self, model: Model) -> None:
        self._model = model
        self._species = model.species
        self._cpu, self._cuda = CpuBackend(model), CudaBackend(model)
        self._warned = False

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
        return self._model.composition._asdict()

    def equilibrium(self, T: Array, P: Array, *, check: bool = True) -> Array:
        """Equilibrium abundances, shaped ``(species, *cells)``.

        With ``check=False``, a cell whose T or P is not positive and finite gives NaN.
        """
        return self._evaluate("equilibrium", T, P, check)

    def timescales(self, T: Array, P: Array, *, check: bool = True) -> Array:
        """Chemical timescales in seconds, shaped like ``equilibrium``; at most 2e38 in float32."""
        return self._evaluate("timescales", T, P, check)

    @_borrowing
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
    ) -> StepReport:
        """Advance the tracers ``x`` by ``dt`` seconds, in place.

        Args:
            x: float32 or float64: one array with a species axis, or a dict of arrays by name.
            T, P: anything that broadcasts to the shape of one tracer.
            dt: any length is stable. 1e30 or more gives equilibrium.
            species_axis: 0 or -1.
            integrator: "implicit" (backward Euler) or, for tsai2018, "exponential".
            check: if a T or P is not positive and finite, raise ValueError and change nothing.
                With False, only those cells are left as they were.
        """
        if integrator != "implicit":
            arguments.choice("integrator", integrator, STEPS)
            self._tsai2018_only(
                "integrator='exponential'", "it solves each reaction in closed form"
            )
        dt = arguments.time_step(dt)
        if type(x) is type(T) is type(P) is np.ndarray:  # a column's step takes microseconds
            tracers, air = None, _cells.air(T, P)
            arrays, layout = self._laid_out(_arrays.tracer("x", x, True), species_axis, True)
        else:
            tracers = _cells.Tracers(x, self._species, species_axis, self.basis, written=True)
            arrays, layout = self._laid_out(tracers.arranged(tracers.given), tracers.axis, True)
            air = _cells.air(T, P, tracers)
        T, P, check = _skipping_masked(air, layout.shape, check)
        read = self._run(Task(integrator, (T, P, *arrays), layout, None, dt), check)
        if tracers and air.masks:  # what lies under a mask is no tracer, though it be negative
            masked, (clamped, negative, *rest) = air.masked(layout.shape), read()
            negative -= sum(int((row[masked] < 0).sum()) for row in tracers.rows(tracers.given))
            return StepReport(lambda: (clamped, negative, *rest))
        return StepReport(read)

    @_borrowing
    def tendencies(
        self,
        x: Array | Mapping[str, Array],
        T: Array,
        P: Array,
        *,
        species_axis: int = 0,
        check: bool = True,
    ) -> Any:
        """dx/dt per second, in the form of ``x``. With ``check=False``, 0 in unusable cells."""
        tracers = _cells.Tracers(x, self._species, species_axis, self.basis, written=False)
        arrays, source = self._laid_out(tracers.arranged(tracers.given), tracers.axis, False)
        air = _cells.air(T, P, tracers)
        T, P, check = _skipping_masked(air, source.shape, check)
        out = tracers.map(_arrays.empty_like, tracers.given)
        blanks, target = self._laid_out(tracers.arranged(out), tracers.axis, True)
        self._run(Task("tendencies", (T, P, *blanks, *arrays), target, source), check)
        return tracers.with_mask(out, air.masked(source.shape)) if air.masks else out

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
            self._of(dataclasses.replace(self._tabulated(), method=m)) for m in METHODS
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
        write_model(self._tabulated(), path)

    @classmethod
    def load(cls, path: PathLike) -> Self:
        """Read a table file. A truncated, damaged or newer one raises ValueError."""
        return cls._of(read_model(path))

    def _tsai2018_only(self, what: str, reason: str) -> None:
        if self.scheme != "tsai2018":
            raise ValueError(f"{what} has no meaning for the {self.scheme} scheme: {reason}")

    def _tabulated(self) -> Model:
        model = self._model
        if model.nodes.size:
            return model
        return dataclasses.replace(model, nodes=build_nodes(model.composition, model.basis))

    def _laid_out(self, x: Any, species_axis: int, written: bool) -> tuple[list[Any], Layout]:
        """The one array of ``x``, or its arrays in the order of ``species``, and their layout."""
        if isinstance(x, dict):
            arrays = list(x.values())
            return arrays, arguments.separate_layout(arrays, self._species, written)
        form = x.shape, x.strides, x.dtype
        return [x], arguments.stacked_layout(*form, self._species, species_axis, written)

    @_borrowing
    def _evaluate(self, operation: str, T: Array, P: Array, check: bool) -> Array:
        # As in NumPy, a Python number does not widen a float32 array.
        typed = [type(value) not in (int, float) for value in (T, P)]
        air = _cells.air(T, P)
        sizes = [a.itemsize for a, counts in zip(air[:2], typed, strict=True) if counts]
        shape = arguments.cell_shape(air.T, air.P)
        out = _arrays.empty_beside(
            air[:2], (len(self._species), *shape), f"f{max(sizes, default=8)}"
        )
        T, P, check = _skipping_masked(air, shape, check)
        self._run(Task(operation, (T, P, out), self._laid_out(out, 0, written=True)[1]), check)
        return _cells.with_mask(out, air.masked(shape)) if air.masks else out

    def _run(self, task: Task, check: bool) -> Callable[[], Counts]:
        """Start the task, and return the way to its counts."""
        on_device = _arrays.on_device(task.arrays)
        if 0 in task.target.shape:
            return lambda: (0, 0, 0, 0)
        if not on_device:
            counts = self._review(self._cpu.run(task, check), task if check else None)
            return lambda: counts
        first, last = self._cuda.run(task, check)
        if check:
            self._review(first(), task)
        return lambda: self._review(last(), None)

    def _review(self, counts: Counts, checked: Task | None) -> Counts:
        clamped, _, invalid, unsolved = counts
        if invalid and checked:
            raise arguments.invalid_cell_error(*checked.arrays[:2])
        if unsolved:
            raise ConvergenceError(f"equilibrium did not converge in {unsolved} cells")
        if clamped and not self._warned:
            self._warned = True
            warnings.warn(
                f"{clamped} cells lie outside {T_MIN:g}-{T_MAX:g} K or {P_MIN:g}-{P_MAX:g} Pa and "
                "are held at the edge. This is said once; each step's report.clamped has the count",
                ClampWarning,
                stacklevel=callers_level(),
            )
        return counts


def _skipping_masked(air: _cells.Air, shape: tuple[int, ...], check: bool) -> tuple[Any, Any, bool]:
    """T, P and ``check`` with which a back end passes over the masked cells, and no others."""
    arguments.check_cells(air.T, air.P, shape)
    if not air.masks:
        return air.T, air.P, check
    masked = air.masked(shape)
    if check:
        _cells.check_unmasked(air, masked, arguments.SKIP_ADVICE)
    return np.where(masked, np.nan, air.T), air.P, False
