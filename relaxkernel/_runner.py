"""Takes a call's arrays to the back end that they belong to, and judges what it counted."""

import functools
import warnings
from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

import numpy as np

from relaxkernel import _arguments as arguments
from relaxkernel import _arrays, _cells, _queues
from relaxkernel._stack import callers_level
from relaxkernel.backends.cpu import CpuBackend
from relaxkernel.backends.cuda import CudaBackend
from relaxkernel.backends.cuda.loans import Borrowing
from relaxkernel.backends.layout import Counts, Layout, Task, stacked
from relaxkernel.backends.queue import Queue
from relaxkernel.physics.equilibrium import ConvergenceError
from relaxkernel.physics.grid import P_MAX, P_MIN, T_MAX, T_MIN
from relaxkernel.report import ClampWarning, StepReport, SubsetWarning
from relaxkernel.schemes import coupled
from relaxkernel.schemes.cell import DESCRIPTIONS, FOREVER, STEPS, Count, Operation
from relaxkernel.schemes.coupled.subset import SCARCE
from relaxkernel.schemes.kinetics import Program
from relaxkernel.tables.model import Model

_NOTHING = (0,) * len(Count)
_ANY_AIR = 1000.0, 1e5  # for a repair, which needs no T and no P


class Call(NamedTuple):
    """The arguments of a call with tracers, as the user gave them."""

    operation: Operation
    x: Any
    T: Any
    P: Any
    axis: int
    check: bool
    density: Any = None
    dt: Any = 0.0
    photolysis: Any = None

    @property
    def has_jax(self) -> bool:
        return _arrays.has_jax(self.x, self.T, self.P, self.density, self.dt, self.photolysis)


class Runner:
    def __init__(self, model: Model) -> None:
        self._setup, self._species, self._basis = model.setup, model.species, model.basis
        self._cpu, self._cuda = CpuBackend(self._setup), CudaBackend(self._setup)
        self._model, self._is_queued = model, model.scheme == "kinetics"
        self._warned: set[type] = set()
        ends = model.facts["fitted"].values() if self._is_queued else ()
        # The temperatures at which every species' thermodynamics hold; until that has been said.
        self._fitted: Any = ends and (max(own[0] for own in ends), min(own[1] for own in ends))

    @functools.cached_property
    def _jax(self) -> Any:
        if self._is_queued:
            raise TypeError(arguments.NO_JAX)
        from relaxkernel.backends.jax import JaxBackend

        return JaxBackend(self._setup)

    def step(self, call: Call) -> StepReport:
        operation, x, T, P, axis, check, density, dt, J = call
        dt = min(arguments.seconds(dt), FOREVER)
        is_bare = type(x) is np.ndarray and type(T) in _cells.BARE and type(P) in _cells.BARE
        if is_bare and J is None and density is None and not self._is_queued:
            # A column's step takes microseconds, so plain arrays take no detour.
            T, P, x = _arrays.air("T", T), _arrays.air("P", P), _arrays.tracer("x", x, True)
            layout = arguments.stacked_layout(
                x.shape, x.strides, x.dtype, self._species, axis, True
            )
            arguments.check_cells((T, P), layout.shape)
            return StepReport(self._on_cpu(Task(operation, (T, P, x), layout, None, dt), check))
        return StepReport(*self._in_place(call._replace(dt=dt)))

    def _in_place(self, call: Call) -> tuple[Callable[[], Counts], tuple[int, ...]]:
        with Borrowing():
            tracers, air = self._lined_up(call, written=True)
            arrays, layout = self.laid_out(tracers.arranged(tracers.given), tracers.axis, True)
            air = air._replace(fields=list(map(_arrays.shared, arguments.AIR, air.fields)))
            J = self._photolysis(call.photolysis, tracers, layout.shape)
            read = self._start(
                Task(call.operation, arrays, layout, None, call.dt, J), air, call.check
            )
        if not air.masks:
            return read, layout.shape
        # What lies under a mask is no tracer, though it be negative.
        masked, (clamped, negative, *rest) = air.masked(layout.shape), read()
        negative -= sum(int((row[masked] < 0).sum()) for row in tracers.rows(tracers.given))
        return lambda: (clamped, negative, *rest), layout.shape

    def advance(self, call: Call) -> Any:
        if call.has_jax:
            return self._with_jax(call)[0]
        new = _arrays.fresh(call.x)
        self.step(call._replace(x=new))
        return new

    def repair(self, x: Any, axis: int, density: Any) -> tuple[Any, Any]:
        """New tracers, if ``x`` is of JAX, and the count of cells that it failed in."""
        call = Call(Operation.REPAIR, x, *_ANY_AIR, axis, density is not None, density)
        if call.has_jax:
            return self._with_jax(call)
        return None, int(self._in_place(call)[0]()[Count.UNREPAIRED])

    def tendencies(self, call: Call) -> Any:
        if call.has_jax:
            return self._with_jax(call)[0]
        with Borrowing():
            tracers, air = self._lined_up(call, written=False)
            arrays, source = self.laid_out(tracers.arranged(tracers.given), tracers.axis, False)
            out = tracers.map(_arrays.empty_like, tracers.given)
            blanks, target = self.laid_out(tracers.arranged(out), tracers.axis, True)
            J = self._photolysis(call.photolysis, tracers, source.shape)
            task = Task(call.operation, (*blanks, *arrays), target, source, 0.0, J)
            self._start(task, air, call.check)
        return tracers.with_mask(out, air.masked(source.shape)) if air.masks else out

    def describe(self, call: Call, count: int) -> list[Any]:
        """``count`` values for each cell."""
        if call.has_jax:
            return self._with_jax(call)[0]
        with Borrowing():
            tracers, air = self._lined_up(call, written=False)
            arrays, source = self.laid_out(tracers.arranged(tracers.given), tracers.axis, False)
            shape, dtype = (count, *source.shape), f"f{source.itemsize}"
            out = _arrays.empty_beside([air.T, air.P, *arrays], shape, dtype)
            target = stacked(shape, out.strides, source.itemsize)
            self._start(Task(call.operation, (out, *arrays), target, source), air, call.check)
        out = _cells.with_mask(out, air.masked(source.shape)) if air.masks else out
        return [out[row] for row in range(count)]

    def evaluate(self, operation: Operation, T: Any, P: Any, check: bool) -> Any:
        """An operation that needs no tracers."""
        with Borrowing():
            air = _cells.air(T, P)
            # As in NumPy, a Python number does not widen a float32 array.
            pairs = (air.T, T), (air.P, P)
            dtype = (
                f"f{max((a.dtype.itemsize for a, v in pairs if _arrays.is_typed(v)), default=8)}"
            )
            shape = arguments.cell_shape(air.T, air.P)
            if _arrays.has_jax(air.T, air.P):
                return self._jax.run(operation, None, 0, air.fields, 0.0, dtype)[0]
            out = _arrays.empty_beside(air.fields, (len(self._species), *shape), dtype)
            self._start(Task(operation, [out], self.laid_out(out, 0, True)[1]), air, check)
        return _cells.with_mask(out, air.masked(shape)) if air.masks else out

    def _lined_up(self, call: Call, written: bool) -> tuple[_cells.Tracers, _cells.Air]:
        if call.density is not None:
            arguments.check_density(self._basis)
        basis = self._basis if call.density is None else "density"
        tracers = _cells.Tracers(call.x, self._species, call.axis, basis, written)
        return tracers, _cells.air(call.T, call.P, tracers, call.density)

    def _with_jax(self, call: Call) -> tuple[Any, Any]:
        if call.photolysis is not None:
            arguments.check_lit(self._model.scheme, self._model.reactions)
        (tracers, air), dt = self._lined_up(call, written=False), call.dt
        if tracers.dims is not None or tracers.masks():
            raise TypeError("beside JAX arrays, x can have no named axes and no mask")
        # Only their shapes and types matter here.
        x = tracers.given
        forms = tracers.map(lambda a: np.broadcast_to(np.empty((), a.dtype), a.shape), x)
        layout = self.laid_out(forms, call.axis, written=False)[1]
        arguments.check_cells(air.fields, layout.shape)
        if not _arrays.has_jax(dt) or dt.ndim:
            dt = min(arguments.seconds(dt), FOREVER)
        given, real = list(x.values()) if isinstance(x, dict) else x, f"f{layout.itemsize}"
        new, count = self._jax.run(call.operation, given, call.axis, air.fields, dt, real)
        is_named = isinstance(x, dict) and call.operation not in DESCRIPTIONS
        return dict(zip(x, new, strict=True)) if is_named else new, count

    def _photolysis(self, J: Any, tracers: _cells.Tracers, cells: tuple[int, ...]) -> Any:
        if J is None:
            return None
        arguments.check_lit(self._model.scheme, count := self._model.reactions)
        own = [dim for dim in getattr(J, "dims", ()) if dim not in (tracers.dims or ())][:1]
        dims = (*own, *tracers.dims) if tracers.dims else None
        [(J, mask)] = _cells.fields({"photolysis": (J, "1/s")}, dims)
        J = _arrays.shared("photolysis", J if mask is None else np.where(mask, np.nan, J))
        pairs = zip(reversed(J.shape[1:]), reversed(cells), strict=False)
        if (
            J.shape[:1] != (count,)
            or J.ndim > 1 + len(cells)
            or any(n not in (1, m) for n, m in pairs)
        ):
            raise ValueError(
                f"photolysis has shape {J.shape}; expected {(count, *cells)}: a rate for each "
                "reaction in each cell, as Starlight.photolysis gives"
            )
        return J

    def laid_out(self, x: Any, axis: int, written: bool) -> tuple[list[Any], Layout]:
        """The one array of ``x``, or its arrays in the order of the species, and their layout."""
        if isinstance(x, dict):
            arrays = list(x.values())
            return arrays, arguments.separate_layout(arrays, self._species, written)
        return [x], arguments.stacked_layout(
            x.shape, x.strides, x.dtype, self._species, axis, written
        )

    def _on_cpu(self, task: Task, check: bool) -> Callable[[], Counts]:
        counts = _NOTHING if 0 in task.target.shape else self._cpu.run(task, check)
        if any(counts):
            self._review(counts, task if check else None)
        return lambda: counts

    def _start(self, task: Task, air: _cells.Air, check: bool) -> Callable[[], Counts]:
        """Start a task whose arrays still lack the air, and return the way to its counts."""
        (T, P, *density), shape = air.fields, task.target.shape
        arguments.check_cells(air.fields, shape)
        if air.masks:  # the back end passes over those cells, and no others
            if check:
                _cells.check_unmasked(air, air.masked(shape), arguments.SKIP_ADVICE)
            T, check = np.where(air.masked(shape), np.nan, T), False
        task = task._replace(arrays=(T, P, *task.arrays), density=[*density, None][0])
        more = {"photolysis": task.photolysis, "density": task.density}
        more = {name: array for name, array in more.items() if array is not None}
        is_remote = _arrays.on_device([*more.values(), *task.arrays], [*more, "T", "P"])
        if self._is_queued:
            return self._run_queued(task, check, is_remote)
        if not is_remote or 0 in shape:
            return self._on_cpu(task, check)
        first, last = self._cuda.run(task, check)
        if check:  # only the step itself finds what is doubtful
            self._review((last if self._model.left_out else first)(), task)
        return lambda: self._review(last(), None)

    def work_through(self, queue: Queue) -> Callable[[], Counts]:
        if 0 in queue.shape:
            return lambda: _NOTHING
        if not isinstance(queue.strips[-1].array, np.ndarray):
            return self._cuda.work_through(queue)
        counts = self._cpu.work_through(queue)
        return lambda: counts

    def _run_queued(self, task: Task, check: bool, is_remote: bool) -> Callable[[], Counts]:
        """These tracers are the whole gas, in any unit, so a density is only checked."""
        sections = self._model.sections
        suspects = [task.arrays[:2]] * (task.operation in STEPS) + [[a, a] for a in task.air[2:]]
        for pair in suspects if check else ():
            trial = task._replace(arrays=(*pair, *task.arrays[2:]))
            if self.work_through(_queues.of_cells(sections, trial, Program.CHECK))()[Count.INVALID]:
                raise arguments.invalid_cell_error(task.air)
        if not is_remote and self._fitted:
            self._note_range(task.arrays[0])
        read = self.work_through(_queues.of_cells(sections, task))
        if check or not is_remote:
            self._review(read(), task if check else None)
        return lambda: self._review(read(), None)

    def _note_range(self, T: np.ndarray) -> None:
        low, high = self._fitted
        span = np.clip(
            [np.fmin.reduce(T, None, initial=low), np.fmax.reduce(T, None, initial=high)],
            T_MIN,
            T_MAX,
        )
        if span[0] < low or span[1] > high:
            from relaxkernel.networks import NetworkNotice, network  # loads Cantera

            self._fitted = ()
            self._warn(
                NetworkNotice,
                str(network.past_fits("the network", self._model.facts["fitted"], span)),
            )

    def _review(self, counts: Counts, checked: Task | None) -> Counts:
        clamped, unsolved, failed = (
            counts[Count.CLAMPED],
            counts[Count.UNSOLVED],
            counts[len(Count) :],
        )
        if counts[Count.INVALID] and checked:
            advice = arguments.SKIP_ADVICE * (checked.operation != Operation.REPAIR)
            raise arguments.invalid_cell_error(checked.air, advice)
        if failed and checked:
            raise _unsolved_error(unsolved, failed, checked)
        if unsolved and not failed:
            raise ConvergenceError(f"equilibrium did not converge in {unsolved} cells")
        if clamped and ClampWarning not in self._warned:
            self._warn(
                ClampWarning,
                f"{clamped} cells lie outside {T_MIN:g}-{T_MAX:g} K or {P_MIN:g}-{P_MAX:g} Pa and "
                "are held at the edge. This is said once; each step's report.clamped has the count",
            )
        if counts[Count.DOUBTFUL] and SubsetWarning not in self._warned:
            self._warn(SubsetWarning, _doubts(self._model, counts[Count.DOUBTFUL]))
        return counts

    def _warn(self, kind: type[Warning], message: str) -> None:
        self._warned.add(kind)
        warnings.warn(message, kind, stacklevel=callers_level())


def _doubts(model: Model, count: int) -> str:
    causes, implied = [], [name for name in model.left_out if name != "NO"]
    if implied:
        causes.append(
            f"{' or '.join(implied)}, found by subtraction, is so scarce (under {SCARCE:.0%} of "
            "the atoms) that it may be noise: leave out the most abundant carriers instead, which "
            "are CO, H2O and N2 in hot gas, and CH4, H2O and NH3 in cool gas"
        )
    if "NO" in model.left_out and model.sections["gas_nodes"][..., coupled.NO].max() > -40:
        causes.append("NO is not idle, which spoils NH3: carry it too")
    return (
        f"in {count} cells, {'. Or else '.join(causes)}. This is said once; each step's "
        "report.doubtful has the count"
    )


def _unsolved_error(count: int, failed: Sequence[int], task: Task) -> ConvergenceError:
    cells = ", ".join(map(str, map(list, arguments.indices(failed[:5], task.target.shape))))
    cells += ", ..." * (count > 5)
    message = f"kinetics could not solve {count} cell{'s' * (count > 1)}, at {cells}"
    if task.operation <= Operation.TENDENCIES:
        message += (
            ". Are the tracers and photolysis rates there finite, and the rates not negative?"
        )
    if task.operation in STEPS:
        message += " Such cells are as they were, and all others were stepped. With check=False, "
        message += "report.unsolved_cells lists them instead"
    return ConvergenceError(message)
