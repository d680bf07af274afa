"""The JAX back end: a program becomes JAX's own operations, so every transformation applies.

With float64 tracers the table is interpolated in float64 too, which keeps derivatives smooth.
"""

import copy
import functools
from collections import Counter
from collections.abc import Callable, Sequence
from typing import Any

import jax
import jax.numpy as jnp
import numpy as np
from jax.custom_derivatives import SymbolicZero

from relaxkernel.backends import trace
from relaxkernel.backends.layout import Setup
from relaxkernel.backends.trace import Node, Store, Trace, Variant
from relaxkernel.schemes.cell import DESCRIPTIONS, FOREVER, Count, Operation
from relaxkernel.schemes.kernels import KERNELS

_MOST_WORK = 30  # operations that XLA may repeat for each use of a value
_LEAST_SCALE = 1e-12
# Derivatives are linear, so a smaller change gives the same one. In float32 it leaves room for the
# slopes by ln H, in cold gas that has next to no H.
_HEADROOM = 2.0**-30
Places = dict[tuple[Store, int | None], Any]  # a row of a store; or with None, all its rows


@jax.custom_jvp
def _divide(a: Any, b: Any) -> Any:
    return a / b


@_divide.defjvp
def _divide_slope(primals: Any, tangents: Any) -> Any:
    # JAX's own rule squares the divisor, which overflows for the timescales of cold gas.
    quotient = _divide(*primals)
    return quotient, (tangents[0] - quotient * tangents[1]) / primals[1]


def _like(rows: Any, fields: Sequence[Any]) -> Any:
    """A field for each row. In a second derivative, a row has more axes in front of the cells'."""
    stacked = jnp.stack([field.astype(rows.dtype) for field in fields])
    return jnp.expand_dims(stacked, range(1, 1 + rows.ndim - stacked.ndim))


def _cell_by_cell(function: Callable[..., list[Any]]) -> Callable[..., list[Any]]:
    """For a function in which no cell depends on another, whose arguments are tables and fields.

    Its derivative goes through each cell's own Jacobian, which is found in forward mode. That needs
    no record of a loop's passes, so the loop can stop when it is done, and compiles sooner. And a
    try that overflows is simply not chosen, where reverse mode would multiply it by 0.
    """
    wrapped = jax.custom_jvp(function)

    def rule(arguments: Any, changes: Any) -> Any:
        tangents = changes[1:]
        moving = [k for k, tangent in enumerate(tangents) if not isinstance(tangent, SymbolicZero)]

        def with_jacobian(tables: Any, *fields: Any) -> list[Any]:
            # Relative changes, since the slope of a scarce tracer's logarithm could overflow.
            scales = [jax.lax.stop_gradient(abs(fields[k]) + _LEAST_SCALE) for k in moving]
            scales = [jnp.where(jnp.isfinite(scale), scale, 1) * _HEADROOM for scale in scales]

            def of_moving(*values: Any) -> list[Any]:
                changed = dict(zip(moving, values, strict=True))
                return function(tables, *(changed.get(k, field) for k, field in enumerate(fields)))

            def along(direction: Any) -> Any:
                seeds = [scale * (direction == n) for n, scale in enumerate(scales)]
                return jax.jvp(of_moving, [fields[k] for k in moving], seeds)

            # One after another: XLA takes far longer to compile them side by side.
            copies, slopes = jax.lax.map(along, np.arange(len(moving)))
            values = [copy[0] for copy in copies]
            return [*values, *(slope / _like(slope, scales) for slope in slopes)]

        found = _cell_by_cell(with_jacobian)(*arguments)
        values, jacobian = found[: len(found) // 2], found[len(found) // 2 :]
        changes = [tangents[k] for k in moving]
        return values, [(rows * _like(rows, changes)).sum(axis=0) for rows in jacobian]

    wrapped.defjvp(rule, symbolic_zeros=True)
    return wrapped


def _kept(value: Any) -> Any:
    """XLA works a value out anew for each use, unless it comes from a division; so divide by 1."""
    return value / jax.lax.optimization_barrier(jnp.ones_like(value))


def _costly(program: Trace) -> set[Node]:
    """The values that have several uses, and are too much work to repeat."""
    nodes = [node for node in trace.walk(program.body) if not node.is_uniform]
    uses, found = Counter(arg for node in nodes for arg in node.args), set()
    work: dict[Node, set[Node]] = {}  # since the last values that were kept
    for node in nodes:
        chain = {node}.union(*(work.get(arg, ()) for arg in node.args))
        is_shared = uses[node] > 1 and node.dtype.kind == "f"
        if is_shared and len(chain) > _MOST_WORK and node.op != "divide":
            found.add(node)
        work[node] = set() if node in found or (is_shared and node.op == "divide") else chain
    return found


class _Evaluation:
    """Values that are known while tracing stay NumPy numbers, so they can index and branch."""

    def __init__(
        self, program: Trace, sections: Sequence[Any], tables: Any, dt: Any, T: Any
    ) -> None:
        self._sections, self._tables, self._costly = sections, tables, _costly(program)
        self._values: dict[Node, Any] = {program.dt: dt}
        self.flags: dict[Count, Any] = {}  # what a repair reports of each cell
        self._spread = lambda value, dtype: jnp.zeros_like(T, dtype) + value

    def _value(self, node: Node) -> Any:
        return node.dtype.type(node.detail) if node.op == "constant" else self._values[node]

    def _arithmetic(self, node: Node, args: list[Any]) -> Any:
        op, library = node.op, jnp if any(isinstance(arg, jax.Array) for arg in args) else np
        if op in ("min", "max"):
            return library.where(args[0] < args[1] if op == "min" else args[0] > args[1], *args)
        if op in ("astype", "view"):
            return getattr(args[0], op)(node.dtype)
        if op == "fixed":
            return _frozen(args[0])
        if op == "data":
            return library.asarray(self._sections[node.detail].ravel())[args[0]]
        if op in ("rint", "trunc") and library is jnp:
            args = [jax.lax.stop_gradient(args[0])]
        if op == "divide" and library is jnp:
            return _divide(*jnp.broadcast_arrays(*args))
        return args[0] if op == "any" else getattr(library, op)(*args)

    def block(self, body: Sequence[Node], places: Places) -> Places:
        for node in body:
            op, detail = node.op, node.detail
            args = [] if op == "repeat" else [self._value(arg) for arg in node.args]
            whole: Any = places.get((detail, None)) if op in ("load", "store") else None
            if op == "load":
                self._values[node] = (
                    places[detail, int(args[0])] if whole is None else whole[args[0]]
                )
            elif op == "store" and whole is None:
                places[detail, int(args[0])] = args[1]
            elif op == "store":
                places[detail, None] = whole.at[args[0]].set(args[1])
            elif op == "length":
                self._values[node] = np.int32(self._sections[detail[0]].shape[detail[1]])
            elif op in ("blend", "each", "only_if", "repeat", "persist"):
                getattr(self, f"_{op}")(node, places, *args)
            elif op == "tally":
                self.flags[detail] = args[0]
            elif node.dtype is not None and op != "argument":
                value = self._arithmetic(node, args)
                self._values[node] = _kept(value) if node in self._costly else value
        return places

    def _blend(self, node: Node, places: Places, far: Any) -> None:
        slot, corners, weights, fields = node.detail
        offsets, total = [places[corners, corner] for corner in range(corners.size)], 0
        for corner, offset in enumerate([*offsets, offsets[0] + far]):
            index = offset // fields.size
            layout = jax.typeof(index).sharding  # of the rows too, if the mesh has explicit axes
            spec = layout.update(spec=(*layout.spec, None)) if any(layout.spec) else None
            rows = self._tables[slot].at[index].get(mode="clip", out_sharding=spec)
            total = total + _kept(places[weights, corner])[..., None] * rows.astype(fields.dtype)
        places |= {(fields, k): row for k, row in enumerate(jnp.unstack(_kept(total), axis=-1))}

    def _changed(self, node: Node, places: Places) -> Places:
        """The places that a body may change and that hold something, with a value for each cell."""
        stores = {inner.detail for inner in trace.walk(node.body) if inner.op == "store"}
        return {k: self._spread(v, k[0].dtype) for k, v in places.items() if k[0] in stores}

    def _pass(self, node: Node, places: Places, keys: Any, values: Any) -> list[Any]:
        after = self.block(node.body, places | dict(zip(keys, values, strict=True)))
        return [self._spread(after[key], key[0].dtype) for key in keys]

    def _each(self, node: Node, places: Places, count: Any) -> None:
        accesses = (trace.place(n) for n in trace.walk(node.body) if n.op in ("load", "store"))
        indexed = dict.fromkeys(s for s, row in accesses if row is None and (s, None) not in places)
        for store in indexed:
            rows = (places.pop((store, row), 0) for row in range(store.size))
            places[store, None] = jnp.stack([self._spread(row, store.dtype) for row in rows])
        before, inner = self._changed(node, places), copy.copy(self)

        def turn(values: Any, index: Any) -> Any:
            inner._values = self._values | {node: index}
            return inner._pass(node, places, before, values), None

        after, _ = jax.lax.scan(turn, list(before.values()), np.arange(count, dtype=np.int32))
        places |= zip(before, after, strict=True)
        for store in indexed:
            places |= {(store, k): row for k, row in enumerate(places.pop((store, None)))}

    def _only_if(self, node: Node, places: Places, flag: Any) -> None:
        if node.args[0].op == "any" or not isinstance(flag, jax.Array):
            self.block(node.body if node.args[0].op == "any" or flag else (), places)
            return
        flag = flag.any()  # one that follows from dt has a copy in each cell
        before = self._changed(node, places)
        inner = copy.copy(self)
        inner._values = dict(self._values)
        taken = functools.partial(inner._pass, node, places, before)
        places |= zip(before, jax.lax.cond(flag, taken, list, list(before.values())), strict=True)

    def _persist(self, node: Node, places: Places) -> None:
        flags, inner = (node.detail.flags, 0), copy.copy(self)
        places[flags] = np.int32(1)
        before = self._changed(node, places)

        def goes_on(state: Any) -> Any:
            return (state[0] < node.detail.limit) & state[1][list(before).index(flags)].any()

        def turn(state: Any) -> Any:
            inner._values = dict(self._values)
            return state[0] + 1, inner._pass(node, places, before, state[1])

        _, after = jax.lax.while_loop(goes_on, turn, (0, list(before.values())))
        places |= zip(before, after, strict=True)

    def _repeat(self, node: Node, places: Places) -> None:
        """The search has no derivative. One more pass, from where it ends, has."""
        fixed, frozen = copy.copy(self), {key: _frozen(value) for key, value in places.items()}
        fixed._values = {known: _frozen(value) for known, value in self._values.items()}
        before = self._changed(node, frozen)

        def turn(state: Any) -> Any:
            after = fixed._pass(node, frozen, before, state[2])
            return state[0] + 1, fixed._value(node.args[0]).any(), after

        first = 1, True, list(before.values())
        _, _, end = jax.lax.while_loop(lambda s: (s[0] < node.detail) & s[1], turn, first)
        places |= zip(before, end, strict=True)
        self.block(node.body, places)


def _frozen(value: Any) -> Any:
    return jax.lax.stop_gradient(value) if isinstance(value, jax.Array) else value


def _has_x64() -> bool:
    return jax.dtypes.canonicalize_dtype(float) == np.float64


@functools.cache
def _program(variant: Variant) -> Trace:
    return Trace(variant, single=f"f{variant.sizes[2]}", has_derivatives=True).record()


class JaxBackend:
    def __init__(self, setup: Setup) -> None:
        self._setup, self._sections = setup, list(setup.sections.values())
        self._tables: dict[tuple[int, bool], Any] = {}
        self._compiled = jax.jit(self._evaluate, static_argnums=(0, 1))

    def _table(self, slot: int) -> Any:
        key, section = (slot, _has_x64()), self._sections[slot]
        if key not in self._tables:
            with jax.ensure_compile_time_eval():  # or it would belong to the caller's trace
                self._tables[key] = jnp.asarray(section.reshape(-1, section.shape[-1]))
        return self._tables[key]

    def _evaluate(self, variant: Variant, axis: int, tables: Any, x: Any, *given: Any) -> Any:
        program, carried, (T, P, dt, *density) = _program(variant), self._setup.carried, given
        rows = x if isinstance(x, list) else () if x is None else jnp.unstack(x, axis=axis)
        fields = jnp.broadcast_arrays(T, P, *density, *rows)
        keys = [*((store, 0) for store in program.air), *((program.x, s) for s in carried)]
        flags: dict[Count, Any] = {}

        def evaluate(tables: Any, dt: Any, *fields: Any) -> list[Any]:
            places: Places = dict(zip(keys, fields, strict=False))
            run = _Evaluation(program, self._sections, tables, dt, fields[0])
            with np.errstate(all="ignore"):
                run.block(program.body, places)
            flags.update(run.flags if variant.operation == Operation.REPAIR else {})
            shape = fields[0].shape
            return [jnp.broadcast_to(places[program.out, s], shape) for s in variant.results]

        if any(node.op == "persist" for node in trace.walk(program.body)):
            results = _cell_by_cell(evaluate)(
                tables, jnp.zeros_like(fields[0], dt.dtype) + dt, *fields
            )
        else:
            results = evaluate(tables, dt, *fields)
        unrepaired, drift = (jnp.asarray(flags.get(k, 0)) for k in (Count.UNREPAIRED, Count.DRIFT))
        is_apart = isinstance(x, list) or variant.operation in DESCRIPTIONS
        return results if is_apart else jnp.stack(results, axis), (
            unrepaired.sum(),
            drift.max(initial=0),
        )

    def run(
        self, operation: Operation, x: Any, axis: int, air: Sequence[Any], dt: Any, real: str
    ) -> tuple[Any, Any]:
        """The results; and for a repair, the count of cells that it failed in and the drift.

        ``x`` is one array with species along ``axis``, a list of arrays, or None. ``air`` is T, P
        and any density.
        """
        kernel, carried = self._setup[:2]
        if KERNELS[kernel].needs_float64 and not _has_x64():
            raise ValueError("method='direct' computes in float64: turn on jax_enable_x64")
        is_endless = None if isinstance(dt, jax.Array) else bool(dt >= FOREVER)
        given = [jnp.asarray(value, jax.dtypes.canonicalize_dtype(value.dtype)) for value in air]
        given.insert(2, jnp.asarray(dt, jax.dtypes.canonicalize_dtype(real)))
        sizes: Any = tuple(value.dtype.itemsize for value in given)
        variant = Variant(kernel, operation, carried, sizes[:3], is_endless, *sizes[3:])
        blends = (node for node in trace.walk(_program(variant).body) if node.op == "blend")
        tables = {node.detail.slot: self._table(node.detail.slot) for node in blends}
        return self._compiled(variant, axis, tables, x, *given)
