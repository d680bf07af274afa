"""Takes a call's arrays to the back end that they belong to, and judges what it counted."""

import functools
import warnings
from collections.abc import Callable
from typing import Any

import numpy as np

from relaxkernel import _arguments as arguments
from relaxkernel import _arrays, _cells, _queues
from relaxkernel._stack import callers_level
from relaxkernel.backends.cpu import CpuBackend
from relaxkernel.backends.cuda import CudaBackend
from relaxkernel.backends.cuda.loans import Borrowing
from relaxkernel.backends.layout import STEPS, Counts, Layout, Task
from relaxkernel.backends.queue import Queue
from relaxkernel.physics.equilibrium import ConvergenceError
from relaxkernel.physics.grid import P_MAX, P_MIN, T_MAX, T_MIN
from relaxkernel.report import ClampWarning, StepReport
from relaxkernel.schemes.cell import FOREVER, Count, Operation
from relaxkernel.schemes.kinetics import Program
from relaxkernel.tables.model import Model


class Runner:
    def __init__(self, model: Model) -> None:
        self._setup, self._species, self._basis = model.setup, model.species, model.basis
        self._cpu, self._cuda = CpuBackend(self._setup), CudaBackend(self._setup)
        self._model, self._is_queued, self._warned = model, model.scheme == "kinetics", False

    @functools.cached_property
    def _jax(self) -> Any:
        if self._is_queued:
            raise TypeError(arguments.NO_JAX)
        from relaxkernel.backends.jax import JaxBackend

        return JaxBackend(self._setup)

    def step(
        self, operation: Operation, x: Any, T: Any, P: Any, dt: Any, axis: int, check: bool, J: Any
    ) -> StepReport:
        dt = min(arguments.seconds(dt), FOREVER)
        is_bare = type(x) is np.ndarray and type(T) in _cells.BARE and type(P) in _cells.BARE
        if is_bare and J is None and not self._is_queued:
            # A column's step takes microseconds, so plain arrays take no detour.
            T, P, x = _arrays.air("T", T), _arrays.air("P", P), _arrays.tracer("x", x, True)
            layout = arguments.stacked_layout(
                x.shape, x.strides, x.dtype, self._species, axis, True
            )
            arguments.check_cells(T, P, layout.shape)
            return StepReport(self._on_cpu(Task(operation, (T, P, x), layout, None, dt), check))
        with Borrowing():
            tracers = _cells.Tracers(x, self._species, axis, self._basis, written=True)
            arrays, layout = self.laid_out(tracers.arranged(tracers.given), tracers.axis, True)
            air = _cells.air(T, P, tracers)
            air = air._replace(T=_arrays.shared("T", air.T), P=_arrays.shared("P", air.P))
            T, P, check = _skipping_masked(air, layout.shape, check)
            J = self._photolysis(J, tracers, layout.shape)
            read = self._run(Task(operation, (T, P, *arrays), layout, None, dt, J), check)
        if not air.masks:
            return StepReport(read, layout.shape)
        # What lies under a mask is no tracer, though it be negative.
        masked, (clamped, negative, *rest) = air.masked(layout.shape), read()
        negative -= sum(int((row[masked] < 0).sum()) for row in tracers.rows(tracers.given))
        return StepReport(lambda: (clamped, negative, *rest), layout.shape)

    def advance(
        self, operation: Operation, x: Any, T: Any, P: Any, dt: Any, axis: int, check: bool, J: Any
    ) -> Any:
        if _arrays.has_jax(x, T, P, dt, J):
            return self._with_jax(operation, x, T, P, dt, axis, J)
        new = _arrays.fresh(x)
        self.step(operation, new, T, P, dt, axis, check, J)
        return new

    def tendencies(self, x: Any, T: Any, P: Any, axis: int, check: bool, J: Any) -> Any:
        if _arrays.has_jax(x, T, P, J):
            return self._with_jax(Operation.TENDENCIES, x, T, P, 0.0, axis, J)
        with Borrowing():
            tracers = _cells.Tracers(x, self._species, axis, self._basis, written=False)
            arrays, source = self.laid_out(tracers.arranged(tracers.given), tracers.axis, False)
            air = _cells.air(T, P, tracers)
            T, P, check = _skipping_masked(air, source.shape, check)
            out = tracers.map(_arrays.empty_like, tracers.given)
            blanks, target = self.laid_out(tracers.arranged(out), tracers.axis, True)
            task = Task(Operation.TENDENCIES, (T, P, *blanks, *arrays), target, source)
            self._run(task._replace(photolysis=self._photolysis(J, tracers, source.shape)), check)
        return tracers.with_mask(out, air.masked(source.shape)) if air.masks else out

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
                return self._jax.run(operation, None, 0, air.T, air.P, 0.0, dtype)
            out = _arrays.empty_beside(air[:2], (len(self._species), *shape), dtype)
            T, P, check = _skipping_masked(air, shape, check)
            self._run(Task(operation, (T, P, out), self.laid_out(out, 0, True)[1]), check)
        return _cells.with_mask(out, air.masked(shape)) if air.masks else out

    def _with_jax(
        self, operation: Operation, x: Any, T: Any, P: Any, dt: Any, axis: int, J: Any
    ) -> Any:
        if J is not None:
            arguments.check_lit(self._model.scheme, self._model.reactions)
        tracers = _cells.Tracers(x, self._species, axis, self._basis, written=False)
        if tracers.dims is not None or tracers.masks():
            raise TypeError("beside JAX arrays, x can have no named axes and no mask")
        air, x = _cells.air(T, P, tracers), tracers.given
        # Only their shapes and types matter here.
        forms = tracers.map(lambda a: np.broadcast_to(np.empty((), a.dtype), a.shape), x)
        layout = self.laid_out(forms, axis, written=False)[1]
        arguments.check_cells(air.T, air.P, layout.shape)
        if not _arrays.has_jax(dt) or dt.ndim:
            dt = min(arguments.seconds(dt), FOREVER)
        given = list(x.values()) if isinstance(x, dict) else x
        new = self._jax.run(operation, given, axis, air.T, air.P, dt, f"f{layout.itemsize}")
        return dict(zip(x, new, strict=True)) if isinstance(x, dict) else new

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
        counts = (0, 0, 0, 0) if 0 in task.target.shape else self._cpu.run(task, check)
        if any(counts):
            self._review(counts, task if check else None)
        return lambda: counts

    def _run(self, task: Task, check: bool) -> Callable[[], Counts]:
        """Start the task, and return the way to its counts."""
        if self._is_queued:
            return self._run_queued(task, check)
        if not _arrays.on_device(task.arrays) or 0 in task.target.shape:
            return self._on_cpu(task, check)
        first, last = self._cuda.run(task, check)
        if check:
            self._review(first(), task)
        return lambda: self._review(last(), None)

    def work_through(self, queue: Queue) -> Callable[[], Counts]:
        if 0 in queue.shape:
            return lambda: (0, 0, 0, 0)
        if not isinstance(queue.strips[-1].array, np.ndarray):
            return self._cuda.work_through(queue)
        counts = self._cpu.work_through(queue)
        return lambda: counts

    def _run_queued(self, task: Task, check: bool) -> Callable[[], Counts]:
        sections, lit = self._model.sections, [task.photolysis] * (task.photolysis is not None)
        is_remote = _arrays.on_device([*lit, *task.arrays], ["photolysis"] * len(lit) + ["T", "P"])
        if check and task.operation in STEPS:
            found = self.work_through(_queues.of_cells(sections, task, Program.CHECK))()
            self._review(found, task if found[Count.INVALID] else None)
        read = self.work_through(_queues.of_cells(sections, task))
        if check or not is_remote:
            self._review(read(), task if check else None)
        return lambda: self._review(read(), None)

    def _review(self, counts: Counts, checked: Task | None) -> Counts:
        clamped, _, invalid, unsolved, *failed = counts
        if invalid and checked:
            raise arguments.invalid_cell_error(*checked.arrays[:2])
        if failed and checked:
            raise _unsolved_error(unsolved, failed, checked)
        if unsolved and not failed:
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


def _unsolved_error(count: int, failed: list[int], task: Task) -> ConvergenceError:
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


def _skipping_masked(air: _cells.Air, shape: tuple[int, ...], check: bool) -> tuple[Any, Any, bool]:
    """T, P and ``check`` with which a back end passes over the masked cells, and no others."""
    arguments.check_cells(air.T, air.P, shape)
    if not air.masks:
        return air.T, air.P, check
    masked = air.masked(shape)
    if check:
        _cells.check_unmasked(air, masked, arguments.SKIP_ADVICE)
    return np.where(masked, np.nan, air.T), air.P, False
