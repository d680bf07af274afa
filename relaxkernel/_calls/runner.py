"""Takes a call to the back end that its arrays belong to, and judges what the kernel counted."""

import functools
import warnings
from collections.abc import Mapping, Sequence
from typing import Any, Protocol

import numpy as np

from relaxkernel._calls import arguments, arrays, labels
from relaxkernel._calls.cells import Call, Cells
from relaxkernel._calls.watch import Watch
from relaxkernel._support.stack import callers_level
from relaxkernel.backends.cpu import CpuBackend
from relaxkernel.backends.cuda import CudaBackend, loans
from relaxkernel.backends.layout import NOTHING, Counts, Layout, Reader, Setup, Task
from relaxkernel.backends.queue import Queue
from relaxkernel.physics.equilibrium import ConvergenceError
from relaxkernel.physics.grid import RANGE
from relaxkernel.report import (
    AccuracyWarning,
    ClampWarning,
    StepReport,
    SubsetWarning,
    cell_indices,
)
from relaxkernel.schemes.cell import DESCRIPTIONS, FOREVER, IN_PLACE, STEPS, Count, Operation
from relaxkernel.schemes.kernels import KERNELS

_NO_EQUILIBRIUM_IN_LIGHT = (
    f"a dt of {FOREVER:g} s or more means thermochemical equilibrium, which has no photolysis: "
    "leave out photolysis, or take a finite step such as 1e12 s"
)
_NO_DENSITY = (
    "a reduced table takes no density, since most of its species stay in place while the density "
    "changes: divide the transported tracers by the density, and keep all as mass fractions"
)
_MOST_FORMS = 64
_IN_THE_DARK = (
    "this table was written with a star, but no photolysis rates were given, so the gas is in the "
    "dark: pass those of Starlight.load(path).photolysis, or else zeros. This is said once"
)


class Runnable(Protocol):
    """What a runner needs of a scheme. ``tables.scheme.Scheme`` explains each."""

    @property
    def setup(self) -> Setup: ...
    @property
    def species(self) -> tuple[str, ...]: ...
    @property
    def basis(self) -> str: ...
    @property
    def has_fitted_range(self) -> bool: ...
    @property
    def has_starlight(self) -> bool: ...
    @property
    def is_reduced(self) -> bool: ...
    @property
    def resting_limits(self) -> Mapping[str, float]: ...
    def rows(self, operation: Operation) -> int: ...
    def photolysis_count(self) -> int: ...
    def doubts(self) -> str: ...
    def past_fits(self, T: np.ndarray) -> Warning | None: ...


class Runner:
    def __init__(self, scheme: Runnable) -> None:
        self._scheme, self._setup = scheme, scheme.setup
        self._species, self._basis = scheme.species, scheme.basis
        self._cpu, self._cuda = CpuBackend(self._setup), CudaBackend(self._setup)
        self._expects_light = scheme.has_starlight
        self._watches_range = scheme.has_fitted_range
        limits = scheme.resting_limits
        self._watch = Watch(self._species, limits) if limits else None
        self._warned: set[object] = set()
        self._layouts: dict[object, Layout] = {}  # of the bare arrays that have passed the checks

    def run(self, call: Call) -> tuple[Any, StepReport]:
        """The results, which are None if the tracers were changed in place, and the counts."""
        operation, x, T, P, _, check, _, dt, _ = call
        dt, form = arguments.seconds(dt), call.bare_form()
        # A host's loop repeats one call. Checking its arrays anew would cost more than a column.
        watch = self._watch if operation in STEPS else None
        if (layout := self._layouts.get(form)) and not (watch and watch.is_due):
            if watch:
                watch.count(layout.shape)
            task = Task(operation, (T, P, x), layout, None, dt if dt < FOREVER else FOREVER)
            backend = self._cpu if type(x) is np.ndarray else self._cuda
            return None, StepReport(self._start(task, check, backend), layout.shape)
        if call.density is not None and self._scheme.is_reduced:
            raise ValueError(_NO_DENSITY)
        is_in_place = operation in IN_PLACE
        try:
            cells = Cells(call, self._species, self._basis, is_in_place)
            results, tracers, target, source = None, cells.tracer_arrays, cells.layout, None
            if not is_in_place:
                results, blanks, target = self._room(call, cells)
                tracers, source = blanks + tracers, cells.layout
            J = call.photolysis
            if J is not None:
                J = cells.photolysis(J, self._scheme.photolysis_count())
                if dt >= FOREVER:
                    raise ValueError(_NO_EQUILIBRIUM_IN_LIGHT)
            elif self._expects_light and operation <= Operation.TENDENCIES and dt < FOREVER:
                self._expects_light = False
                warnings.warn(_IN_THE_DARK, AccuracyWarning, stacklevel=callers_level())
            T, P, density = _air_for_kernel(cells, check)
            check = check and cells.masked is None  # the kernel must pass over masked cells
            task = Task(operation, (T, P, *tracers), target, source, min(dt, FOREVER), J, density)
            read = self._start(
                task, check, self._cuda if arrays.task_on_device(task) else self._cpu
            )
            if watch:
                watch.count(cells.shape)
                watch.look(cells)
        finally:
            loans.give_back()
        if form and T is call.T and P is call.P and not self._expects_light:
            self._layouts = {form: target, **dict(list(self._layouts.items())[:_MOST_FORMS])}
        if cells.masked is not None:
            results, read = _with_mask(call, cells, results, read)
        return results, StepReport(read, cells.shape)

    def run_in_jax(self, call: Call) -> tuple[Any, Any]:
        """The results, which are always new arrays, and a repair's count and drift."""
        if KERNELS[self._setup.kernel].has_workspace:
            raise TypeError(arguments.NO_JAX)
        if call.photolysis is not None:
            self._scheme.photolysis_count()  # which says that there is none
        cells, dt, x = Cells(call, self._species, self._basis, written=False), call.dt, None
        if cells.tracers:
            if cells.tracers.dims is not None or cells.tracers.masks():
                raise TypeError("beside JAX arrays, x can have no named axes and no mask")
            x = cells.tracers.given
        if not arrays.has_jax(dt) or dt.ndim:
            dt = min(arguments.seconds(dt), FOREVER)
        given, real = list(x.values()) if isinstance(x, dict) else x, f"f{cells.itemsize(call)}"
        results, count = self._jax.run(call.operation, given, call.axis, cells.air, dt, real)
        if isinstance(x, dict) and call.operation not in DESCRIPTIONS:
            results = dict(zip(x, results, strict=True))
        return results, count

    def results(self, call: Call) -> Any:
        """Of an operation that leaves the tracers as they are."""
        return (self.run_in_jax if call.has_jax else self.run)(call)[0]

    def work_through(self, queue: Queue) -> Reader:
        if 0 in queue.shape:
            return lambda: NOTHING
        is_on_host = isinstance(queue.transfers[-1].array, np.ndarray)
        return (self._cpu if is_on_host else self._cuda).work_through(queue)

    @functools.cached_property
    def _jax(self) -> Any:
        from relaxkernel.backends.jax import JaxBackend

        return JaxBackend(self._setup)

    def _room(self, call: Call, cells: Cells) -> tuple[Any, tuple[Any, ...], Any]:
        if call.operation == Operation.TENDENCIES:
            return cells.new_like_tracers()
        return cells.new_rows(self._scheme.rows(call.operation), cells.itemsize(call))

    def _start(self, task: Task, check: bool, backend: CpuBackend | CudaBackend) -> Reader:
        if 0 in task.target.shape:
            return lambda: NOTHING
        counts, read = backend.run(task, check)
        if any(counts):
            self._review(counts, task if check else None)
        if backend is self._cuda:
            return lambda: self._review(read(), None)
        if self._watches_range and (notice := self._scheme.past_fits(task.arrays[0])):
            self._watches_range = False
            warnings.warn(notice, stacklevel=callers_level())
        return read

    def _review(self, counts: Counts, checked: Task | None) -> Counts:
        unsolved, failed = counts[Count.UNSOLVED], counts[len(Count) :]
        if counts[Count.INVALID] and checked:
            advice = arguments.SKIP_ADVICE * (checked.operation != Operation.REPAIR)
            raise arguments.invalid_cell_error(checked.air, advice)
        if failed and checked:
            raise _unsolved_error(unsolved, failed, checked)
        if unsolved and not failed:
            raise ConvergenceError(f"equilibrium did not converge in {unsolved} cells")
        if count := self._first(counts, Count.CLAMPED):
            message = f"{count} cells lie outside {RANGE} and are held at the edge"
            _warn(ClampWarning, message, "clamped")
        if count := self._first(counts, Count.DOUBTFUL):
            _warn(SubsetWarning, f"in {count} cells, {self._scheme.doubts()}", "doubtful")
        if count := self._first(counts, Count.INACCURATE):
            message = (
                f"in {count} cells the gas changed too violently for one step, so they may be off "
                "by over a factor of 2: take shorter steps, or check them with scheme='kinetics'"
            )
            _warn(AccuracyWarning, message, "inaccurate")
        return counts

    def _first(self, counts: Counts, kind: Count) -> int:
        """The count, the first time that it is not zero."""
        if not counts[kind] or kind in self._warned:
            return 0
        self._warned.add(kind)
        return counts[kind]


def _warn(kind: type[Warning], message: str, attribute: str) -> None:
    message += f". This is said once; each step's report.{attribute} has the count"
    warnings.warn(message, kind, stacklevel=callers_level())


def _air_for_kernel(cells: Cells, check: bool) -> list[Any]:
    """T, P and a density or None. T is NaN in masked cells."""
    air = cells.air
    if cells.masked is not None:
        if check:
            labels.check_unmasked(air, cells.masked, arguments.SKIP_ADVICE)
        air = [np.where(cells.masked, np.nan, air[0]), *air[1:]]
    for field in air:
        if type(field) is not np.ndarray:  # beside other tracers, JAX's T and P are only borrowed
            air = list(map(arrays.shared, arguments.AIR, air))
            break
    return air if len(air) == 3 else [*air, None]


def _with_mask(call: Call, cells: Cells, results: Any, read: Reader) -> tuple[Any, Reader]:
    assert cells.masked is not None
    if results is None:  # what lies under a mask is no tracer, though it be negative
        counts = list(read())
        counts[Count.NEGATIVE] -= cells.negative_under_mask()
        return None, lambda: counts
    if call.operation == Operation.TENDENCIES:
        return cells.tracers.with_mask(results, cells.masked), read
    return labels.with_mask(results, cells.masked), read


def _unsolved_error(count: int, failed: Sequence[int], task: Task) -> ConvergenceError:
    cells = ", ".join(map(str, map(list, cell_indices(failed[:5], task.target.shape))))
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
