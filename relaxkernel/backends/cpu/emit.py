"""Turns a program into LLVM vector code, which LLVM maps to whatever the processor has.

Cells go through it a span at a time. Each stage is a loop over the span, and what later stages
need stays in the first-level cache.
"""

import functools
import itertools
from collections import Counter
from collections.abc import Sequence
from typing import Any

import numpy as np
from llvmlite import ir
from numba.core import cgutils

from relaxkernel.backends import trace
from relaxkernel.backends.cpu.blocks import COUNTS, DATA, SECTION_WORDS
from relaxkernel.backends.cpu.lanes import FUSE, I32, I64, Lanes, kind_of
from relaxkernel.backends.trace import Node, Store, Trace
from relaxkernel.schemes.cell import IN_PLACE, WITH_SOURCE, Count
from relaxkernel.schemes.workspace import LANES, Row

SPAN = 64  # cells
_LONG_SPAN = 128  # where few cells go on to another pass, so that those fill more of a vector
_INDEXING = {"add": "add", "subtract": "sub", "multiply": "mul"}
_LOOK_UPS = "data", "pick"
_AHEAD = 128  # cells; the processor's own prefetcher does not keep up with so many streams


class Emitter:
    def __init__(self, builder: Lanes, program: Trace, job: Any, dt: Any, width: int) -> None:
        self._width = width  # cells in a vector, 8 or 16
        self._span = (
            _LONG_SPAN if any(n.op == "persist" for n in trace.walk(program.body)) else SPAN
        )
        self.b, self._program, self._job, self._dt = builder, program, job, dt
        self._crossing = trace.crossing(program.body)
        self._loads = Counter(trace.place(n) for n in trace.walk(program.body) if n.op == "load")
        self._values: dict[Any, Any] = {}
        self._space: dict[Any, Any] = {}
        self._rows: dict[tuple[Store, int | None], Any] = {}  # of the host's arrays, in this span
        self._streams: list[tuple[Any, int]] = []  # the same, with the bytes of a cell

    def kernel(self, operands: Any, cells: Any, packed: Sequence[bool]) -> None:
        """``packed`` says, for out and for x, that a cell's species lie side by side."""
        b, program = self.b, self._program
        carried, operation = program.variant.carried or (), program.variant.operation
        groups: list[Any] = [(store, (0,), False) for store in program.air]
        groups[2:2] = [(program.x, carried, packed[1])] * (operation in WITH_SOURCE)
        groups.insert(2, (program.out, program.variant.results, packed[0]))
        addresses, packs = (b.fetch(operands, k, I64) for k in itertools.count()), {}
        for run, _ in trace.stages(program.body):
            self._work_out(run)
        with cgutils.for_range_slice(b, I64(0), cells, I64(self._span)) as (first, _):
            left = b.sub(cells, first)
            self._cells = b.select(b.icmp_signed("<", left, I64(self._span)), left, I64(self._span))
            for store, rows, is_packed in groups:
                size, count = (len(rows), 1) if is_packed else (1, len(rows))
                size *= store.dtype.itemsize
                starts = [b.at(next(addresses), b.mul(first, I64(size))) for _ in range(count)]
                self._streams += [(start, size) for start in starts]
                if is_packed:
                    packs[store], starts = (
                        starts[0],
                        [self._scratch((store, r), store.dtype) for r in rows],
                    )
                for alias in (store, program.x) if store is program.out else (store,):
                    self._rows |= {
                        (alias, row): start for row, start in zip(rows, starts, strict=True)
                    }
            given = program.out if operation in IN_PLACE else program.x
            if given in packs:
                self._transpose(given, packs[given], inward=True)
            self._block(program.body, is_outermost=True)
            if program.out in packs:
                self._transpose(program.out, packs[program.out], inward=False)

    def in_workspace(self, start: Any, operation: Any) -> None:
        """The kernel of one phase, on one vector."""
        b, program = self.b, self._program
        self._width = self._span = LANES
        self._cells, self._space[program.x] = I64(LANES), start
        # The row before the workspace serves kernels that pass a result to each other.
        self._space.setdefault(program.out, b.at(start, -LANES, ir.DoubleType()))
        self._values[program.operation] = b.spread(b.trunc(operation, I32), 1)
        for store, row in zip(program.air, (Row.T, Row.P), strict=True):
            self._rows[store, 0] = self._row(program.x, row)
        self._block(program.body)

    def _scratch(self, key: Any, dtype: Any, rows: int = 1) -> Any:
        if key not in self._space:
            self._space[key] = cgutils.alloca_once(
                self.b, kind_of(dtype, True), size=rows * self._span
            )
            self._space[key].align = 64
        return self._space[key]

    def _row(self, store: Store, index: Node | int) -> Any:
        row = index if isinstance(index, int) else index.detail if index.op == "constant" else None
        if (store, row) in self._rows:
            return self._rows[store, row]
        pitch = 1 if isinstance(store, trace.Memory) else self._span
        offset = self.b.mul(self._number(index) if row is None else I64(row), I64(pitch))
        if isinstance(index, Node) and index.op == "right_shift":  # see workspace.row_of
            offset = self._number(index.args[0])
        start = self._scratch(store, store.dtype, store.size)
        return self.b.at(start, offset, kind_of(store.dtype, True))

    def _loop(self, step: int) -> Any:
        return cgutils.for_range_slice(self.b, I64(0), self._cells, I64(step))

    def _uniform(self, node: Node) -> Any:
        if node.op != "constant":
            return self._values[node]
        number = float(node.detail) if node.dtype.kind == "f" else int(node.detail)
        return ir.Constant(ir.VectorType(kind_of(node.dtype), 1), [number])

    def _number(self, node: Any) -> Any:
        value = self.b.extract_element(self._uniform(node), I32(0))
        return self.b.sext(value, I64) if node.dtype.kind == "i" else value

    def _section(self, slot: int, word: int = 0) -> Any:
        """Its address, or the length of an axis counted from 1."""
        return self.b.constant(
            self.b.constant(self._job, DATA, I64), slot * SECTION_WORDS + word, I64
        )

    def _block(self, body: Sequence[Node], is_outermost: bool = False) -> None:
        b, blend = self.b, None
        stages = [
            (list(filter(trace.is_per_cell, run)), run, end) for run, end in trace.stages(body)
        ]
        # Memory is idle while the results are worked out, so that is when to fetch more.
        writers = [
            stage for stage, _, _ in stages if any(n.detail is self._program.out for n in stage)
        ]
        last = (writers or [stages[0][0]])[-1]
        for stage_nodes, run, end in stages:
            self._work_out(run)
            if stage_nodes or blend is not None:
                self._stage(
                    stage_nodes,
                    blend,
                    self._streams if is_outermost and stage_nodes is last else (),
                )
            blend = end if end is not None and end.op == "blend" else None
            if end is not None and end.op == "only_if":
                with b.if_then(
                    self._number(end.args[0]), likely=False if end.args[0].op == "any" else None
                ):
                    self._block(end.body)
            elif end is not None and end.op == "persist":
                self._persist(end)
            elif end is not None and end.op in ("each", "repeat"):
                self._counted(
                    end, self._number(end.args[0]) if end.op == "each" else I64(end.detail)
                )

    def _counted(self, node: Node, count: Any) -> None:
        """A loop of at least one pass, so that what it finds is known after it."""
        b = self.b
        before, start, after = b.block, b.append_basic_block(), b.append_basic_block()
        b.branch(start)
        b.position_at_end(start)
        index = b.phi(I32)
        self._values[node] = b.spread(index, 1)
        self._block(node.body)
        following = b.add(index, I32(self._width if node.detail == "across" else 1), flags=["nsw"])
        goes_on = b.icmp_signed("<", following, b.trunc(count, I32))
        if node.args[-1].op == "any":
            goes_on = b.and_(goes_on, self._number(node.args[-1]))
        index.add_incoming(I32(0), before)
        index.add_incoming(following, b.block)
        b.cbranch(goes_on, start, after)
        b.position_at_end(after)

    def _persist(self, node: Node) -> None:
        """After each pass, cells that go on swap places with finished ones, to fill few vectors."""
        b, (limit, store), every = self.b, node.detail, self._cells
        flags, log = self._row(store, 0), self._scratch(node, np.dtype(np.int64), 2)
        cells, swaps, turn = (cgutils.alloca_once(b, I64) for _ in range(3))
        for slot, value in ((cells, every), (swaps, I64(0)), (turn, I64(0))):
            b.store(value, slot)
        rows = [
            (
                self._row(shared, k)
                if isinstance(shared, Store)
                else self._scratch(shared, shared.dtype),
                shared,
            )
            for shared in trace.brought(self._program, node)
            for k in range(shared.size if isinstance(shared, Store) else 1)
        ]

        def swap(index: Any) -> None:
            i, j = (b.fetch(log, b.add(index, I64(k * self._span)), I64) for k in (0, 1))
            for start, held in rows:
                first, second = (b.fetch(start, k, kind_of(held.dtype, True)) for k in (i, j))
                b.put(second, start, i)
                b.put(first, start, j)

        start, regroup, after = (b.append_basic_block() for _ in range(3))
        b.branch(start)
        b.position_at_end(start)
        self._cells = b.load(cells)
        self._block(node.body)
        count, done = cgutils.alloca_once(b, I64), b.add(b.load(turn), I64(1))
        b.store(I64(0), count)
        b.store(done, turn)
        with self._loop(1) as (cell, _):
            b.store(b.add(b.load(count), b.zext(b.fetch(flags, cell, I32), I64)), count)
        needed = b.and_(b.add(b.load(count), I64(self._width - 1)), I64(-self._width))
        is_over = b.or_(b.icmp_signed("==", needed, I64(0)), b.icmp_signed("==", done, I64(limit)))
        b.cbranch(is_over, after, regroup)

        b.position_at_end(regroup)
        first, hole = b.load(swaps), cgutils.alloca_once(b, I64)
        b.store(first, hole)
        for low, high, wanted, side in ((I64(0), needed, 0, hole), (needed, self._cells, 1, swaps)):
            with cgutils.for_range_slice(b, low, high, I64(1)) as (cell, _):
                b.put(cell, log, b.add(b.load(side), I64(wanted * self._span)))
                is_wanted = b.icmp_signed("==", b.fetch(flags, cell, I32), I32(wanted))
                b.store(b.add(b.load(side), b.zext(is_wanted, I64)), side)
        with cgutils.for_range_slice(b, first, b.load(swaps), I64(1)) as (index, _):
            swap(index)
        b.store(needed, cells)
        b.branch(start)

        b.position_at_end(after)
        with cgutils.for_range_slice(
            b, b.sub(b.load(swaps), I64(1)), I64(-1), I64(-1), inc=False
        ) as (index, _):
            swap(index)
        self._cells = every

    def _work_out(self, run: Sequence[Node]) -> None:
        for node in itertools.filterfalse(trace.is_per_cell, run):
            if node not in self._values:
                self._values[node] = self.b.spread(self._once(node), 1)

    def _once(self, node: Node) -> Any:
        b, kind = self.b, kind_of(node.dtype)
        if node.op == "argument":
            return self._dt if node.dtype.itemsize == 8 else b.fptrunc(self._dt, kind)
        if node.op == "length":
            return b.trunc(self._section(node.detail[0], 1 + node.detail[1]), I32)
        if node.op in _LOOK_UPS:
            return self._look_up(node, self._number(node.args[0]))
        if node.dtype == trace.INT and node.op in _INDEXING:  # as scalars, which loops simplify
            a, c = (b.extract_element(self._uniform(arg), I32(0)) for arg in node.args)
            return getattr(b, _INDEXING[node.op])(a, c, flags=["nsw"])
        return b.arithmetic(node, [self._uniform(arg) for arg in node.args])

    def _look_up(self, node: Node, index: Any) -> Any:
        if node.op == "pick":
            return self.b.fetch(self._space[node.detail], index, kind_of(node.dtype))
        return self.b.constant(self._section(node.detail), index, kind_of(node.dtype))

    def _gathered(self, node: Node, indices: Any) -> Any:
        b, values = self.b, ir.Constant(ir.VectorType(kind_of(node.dtype), self._width), None)
        for lane in map(I32, range(self._width)):
            index = b.sext(b.extract_element(indices, lane), I64)
            values = b.insert_element(values, self._look_up(node, index), lane)
        return values

    def _stage(self, run: Sequence[Node], blend: Node | None, streams: Sequence[Any]) -> None:
        """A blend shares the loop of the stage after it."""
        b, width = self.b, self._width
        zero, local = ir.Constant(ir.VectorType(I32, width), None), dict[Any, Any]()
        keys = (n if n.op == "any" else n.detail for n in run if n.op in ("any", "tally"))
        sums = {key: cgutils.alloca_once_value(b, zero) for key in dict.fromkeys(keys)}
        loads = Counter(trace.place(node) for node in run if node.op == "load")

        def read(start: Any, dtype: Any) -> Any:
            value = b.fetch(start, cell, kind_of(dtype, True), width)
            return b.icmp_signed("<", value, zero) if dtype == trace.BOOL else value

        def write(value: Any, start: Any, dtype: Any) -> None:
            b.put(b.sext(value, zero.type) if dtype == trace.BOOL else value, start, cell)

        def lanes(node: Node) -> Any:
            if node.is_uniform:
                return b.spread(self._uniform(node), width)
            return (
                local[node] if node in local else read(self._scratch(node, node.dtype), node.dtype)
            )

        with self._loop(width) as (cell, _):
            for start, size in streams:
                ahead = b.at(start, b.mul(b.add(cell, I64(_AHEAD)), I64(size)))
                for line in range(0, width * size, 64):
                    b.prefetch(b.at(ahead, line))
            if blend is not None:
                fields = enumerate(self._blend(blend, cell))
                local |= {(blend.detail.fields, row): field for row, field in fields}
            for place, field in local.items():
                if self._loads[place] > loads[place]:  # a later stage needs it too
                    b.put(field, self._row(*place), cell)
            for node in run:
                if node.op == "load":
                    local[node] = local.get(trace.place(node)) or read(
                        self._row(node.detail, node.args[0]), node.dtype
                    )
                elif node.op == "store":
                    write(
                        lanes(node.args[1]), self._row(node.detail, node.args[0]), node.detail.dtype
                    )
                elif node.op == "lane":
                    local[node] = ir.Constant(zero.type, list(range(width)))
                elif node.op in _LOOK_UPS:
                    local[node] = self._gathered(node, lanes(node.args[0]))
                elif node.op == "tally" and node.detail == Count.DRIFT:
                    old, new = b.load(sums[node.detail]), lanes(node.args[0])
                    b.store(b.select(b.icmp_signed(">", new, old), new, old), sums[node.detail])
                elif node.op in ("any", "tally"):
                    slot = sums[node if node.op == "any" else node.detail]
                    b.store(b.sub(b.load(slot), b.sext(lanes(node.args[0]), zero.type)), slot)
                else:
                    local[node] = b.arithmetic(node, [lanes(arg) for arg in node.args])
                if node in self._crossing:
                    write(local[node], self._scratch(node, node.dtype), node.dtype)
        for key, slot in sums.items():
            if isinstance(key, Node):
                found = b.on_vector(
                    "vector.reduce.or", b.icmp_signed("!=", b.load(slot), zero), ir.IntType(1)
                )
                self._values[key] = b.spread(found, 1)
            elif key == Count.DRIFT:
                new = b.sext(b.on_vector("vector.reduce.smax", b.load(slot), I32), I64)
                old = b.fetch(self._job, COUNTS + key, I64)
                b.put(b.select(b.icmp_signed(">", new, old), new, old), self._job, COUNTS + key)
            else:
                count = b.sext(b.on_vector("vector.reduce.add", b.load(slot), I32), I64)
                b.put(b.add(b.fetch(self._job, COUNTS + key, I64), count), self._job, COUNTS + key)

    def _blend(self, node: Node, first: Any) -> list[Any]:
        """A node's fields adjoin, so they blend as vectors, which are then transposed."""
        b, blend = self.b, node.detail
        kind, size = kind_of(blend.fields.dtype), blend.fields.size
        nodes, count = self._section(blend.slot), 32 // blend.fields.dtype.itemsize
        count = 16 if self._width == 16 <= size and count == 8 else count
        far = b.at(nodes, self._number(node.args[0]), kind)
        starts, rows = [min(k, size - count) for k in range(0, size, count)], []
        for cell in (b.add(first, I64(k)) for k in range(self._width)):
            terms = []
            for corner in range(blend.weights.size):
                corner_offset = b.fetch(
                    self._row(blend.offsets, corner % blend.offsets.size), cell, I32
                )
                node = b.at(
                    far if corner == blend.offsets.size else nodes, b.zext(corner_offset, I64), kind
                )
                weight = b.spread(b.fetch(self._row(blend.weights, corner), cell, kind), count)
                parts = (b.fetch(node, k, kind, count) for k in starts)
                terms.append([b.fmul(weight, part, flags=FUSE) for part in parts])
            add = functools.partial(b.fadd, flags=FUSE)
            rows.append([functools.reduce(add, addends) for addends in zip(*terms, strict=True)])
        fields: dict[int, Any] = {}
        for start, part in zip(starts, zip(*rows, strict=True), strict=True):
            squares = (b.transposed(part[k : k + count]) for k in range(0, self._width, count))
            fields |= enumerate(map(b.joined, zip(*squares, strict=True)), start)
        return list(fields.values())

    def _transpose(self, store: Store, packed: Any, inward: bool) -> None:
        """Between packed cells and rows, 16 bytes at a time. A cell's last 16 may overlap."""
        b, kind, variant = self.b, kind_of(store.dtype), self._program.variant
        carried = variant.results if store is self._program.out else variant.carried or ()
        side, count = 16 // store.dtype.itemsize, len(carried)
        with self._loop(2 * side) as (first, _):
            group = b.at(packed, b.mul(first, I64(count)), kind)
            for start in (min(start, count - side) for start in range(0, count, side)):
                planes = [self._rows[store, row] for row in carried[start : start + side]]
                places = [
                    [(cell + half) * count + start for half in (0, side)] for cell in range(side)
                ]
                if inward:
                    halves = ([b.fetch(group, at, kind, side) for at in pair] for pair in places)
                    rows = [b.shuffle(low, high, range(2 * side)) for low, high in halves]
                    for plane, column in zip(planes, b.columns(rows), strict=True):
                        b.put(column, plane, first)
                    continue
                rows = b.columns([b.fetch(plane, first, kind, 2 * side) for plane in planes])
                for row, pair in zip(rows, places, strict=True):
                    for half, at in enumerate(pair):
                        b.put(b.shuffle(row, row, range(half * side, (half + 1) * side)), group, at)
