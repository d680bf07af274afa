"""Runs a kernel of ``schemes`` on symbols, and records it for a back end to emit.

The record, or trace, is a list of nodes. Loops and branches are nodes with a body. Results leave
them through stores, which are the only things that change. A node is uniform if it is the same in
all cells.
"""

from __future__ import annotations

import contextlib
import functools
from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from typing import Any, NamedTuple

import numpy as np
from numpy.lib.mixins import NDArrayOperatorsMixin

from relaxkernel.schemes.cell import DESCRIPTIONS, FOREVER, Count, Operation, Section
from relaxkernel.schemes.density import by_mass
from relaxkernel.schemes.kernels import KERNELS
from relaxkernel.schemes.numbers import where

BOOL, INT = np.dtype(bool), np.dtype(np.int32)
COMPARISONS = {
    "less": "<",
    "greater": ">",
    "less_equal": "<=",
    "greater_equal": ">=",
    "equal": "==",
}
_NEUTRAL = {"add": 0, "subtract": 0, "multiply": 1, "bitwise_and": True, "bitwise_or": False}
_ENDS = ("each", "only_if", "repeat", "persist", "blend", "pause")  # of a stage


class Variant(NamedTuple):
    """What is known before a kernel runs. None leaves a matter to be settled while it runs."""

    kernel: str
    operation: Operation | None
    carried: tuple[int, ...] | None  # the scheme's index of each of the host's tracers
    sizes: tuple[int, int, int]  # the bytes of T, of P and of a tracer
    is_endless: bool | None
    density: int = 0  # its bytes, if the tracers are a density times a mass fraction

    @property
    def results(self) -> Sequence[int]:
        """The rows of the result that the host takes, in its order."""
        if self.carried is None or self.operation in DESCRIPTIONS:
            return range(KERNELS[self.kernel].results(self.operation))
        return self.carried


class Node(NDArrayOperatorsMixin):
    """A value, which behaves as a NumPy number does, or an action. ``op`` may name a ufunc."""

    def __init__(
        self, program: Trace, op: str, args: Sequence[Node], dtype: Any, detail: Any = None
    ) -> None:
        self.program, self.op, self.args, self.detail = program, op, tuple(args), detail
        self.dtype: Any = None if dtype is None else np.dtype(dtype)
        self.is_uniform: bool = op == "any" or (
            op not in ("load", "store", "tally", "lane") and all(arg.is_uniform for arg in args)
        )
        self.home, self.body = program.body, list[Node]()

    __hash__ = object.__hash__

    def __bool__(self) -> bool:
        raise TypeError("a cell's value cannot steer Python: use where or cell.only_if")

    def __array_ufunc__(self, ufunc: np.ufunc, method: str, *operands: Any, **_: Any) -> Any:
        op, program = ufunc.__name__, self.program
        for symbol, other in (operands, operands[::-1]) if op in _NEUTRAL else ():
            if not isinstance(other, Node) and (op != "subtract" or symbol is operands[0]):
                if other == _NEUTRAL[op]:
                    return symbol
                if symbol.dtype == BOOL:
                    return bool(other)
        args = program.alike(operands)
        return program.add(op, args, BOOL if op in COMPARISONS else args[0].dtype)

    def __array_function__(self, function: Any, types: Any, operands: Any, named: Any) -> Any:
        if function is not np.where:
            return NotImplemented
        flag, (yes, no) = operands[0], self.program.alike(operands[1:])
        if not isinstance(flag, Node):
            return yes if flag else no
        for op, pair in (("min", (yes, no)), ("max", (no, yes))):
            lesser_first = {"less": flag.args, "greater": flag.args[::-1]}.get(flag.op)
            if lesser_first and all(map(_same, lesser_first, pair)):
                return self.program.add(op, (yes, no), yes.dtype)
        return self.program.add("where", (flag, yes, no), yes.dtype)

    def astype(self, dtype: Any) -> Node:
        return self if dtype == self.dtype else self.program.add("astype", [self], dtype)

    def view(self, dtype: Any) -> Node:
        return self.program.add("view", [self], dtype)


def _same(a: Node, b: Node) -> bool:
    return a is b or (a.op == b.op == "constant" and a.detail == b.detail)


class Store:
    """Some numbers for each cell. The host's arrays, T, P, x and out, are stores too."""

    def __init__(self, program: Trace, name: str, size: int, dtype: Any, rows: Any = None) -> None:
        self.program, self.name, self.size, self.dtype = program, name, size, np.dtype(dtype)
        self._rows = rows  # those that exist, if not all do

    def _lacks(self, index: Any) -> bool:
        return self._rows is not None and index not in self._rows

    def __getitem__(self, index: Any) -> Node:
        program = self.program
        if self._lacks(index):
            return program.lift(0, self.dtype)
        known = program.known.get((self, index)) if isinstance(index, int) else None
        return (
            program.add("load", [program.lift(index, INT)], self.dtype, self)
            if known is None
            else known
        )

    def __setitem__(self, index: Any, value: Any) -> None:
        program = self.program
        if not self._lacks(index):
            args = program.lift(index, INT), program.lift(value, self.dtype)
            program.add("store", args, None, self)
            if isinstance(index, int) and not args[1].is_uniform:
                program.known[self, index] = args[1]
            else:
                program.known.clear()


class Memory(Store):
    """Neighbouring indices overlap, so no value is taken to be known."""

    def __getitem__(self, index: Any) -> Node:
        return super().__getitem__(self.program.lift(index, INT))

    def __setitem__(self, index: Any, value: Any) -> None:
        super().__setitem__(self.program.lift(index, INT), value)

    def pick(self, index: Any) -> Node:
        return self.program.add("pick", [self.program.lift(index, INT)], self.dtype, self)


class _Data:
    def __init__(self, program: Trace, section: Section) -> None:
        self._program, self._section = program, section
        self._slot = [listed.name for listed in program.sections].index(section.name)
        self.shape = [
            length
            if isinstance(length, int)
            else program.add("length", (), INT, (self._slot, axis))
            for axis, length in enumerate(section.shape)
        ]

    def __getitem__(self, index: Any) -> Node:
        flat, *rest = index if isinstance(index, tuple) else (index,)
        for length, place in zip(self.shape[1:], rest, strict=True):
            flat = flat * length + place if isinstance(flat, Node) or flat else place
        args = [self._program.lift(flat, INT)]
        return self._program.add("data", args, self._section.dtype, self._slot)


class Blend(NamedTuple):
    slot: int  # of the section
    offsets: Store
    weights: Store
    fields: Store


class Persistence(NamedTuple):
    limit: int
    flags: Store


class Trace:
    """The ``schemes.cell.Cell`` that records. ``record`` fills its ``body``."""

    def __init__(
        self, variant: Variant, single: Any = np.float32, has_derivatives: bool = False
    ) -> None:
        self.has_derivatives = has_derivatives
        self.variant, self.kernel = variant, KERNELS[variant.kernel]
        self.sections, self.body = self.kernel.sections, list[Node]()
        self.real, self.single = np.dtype(f"f{variant.sizes[2]}"), np.dtype(single)
        self.air = [
            Store(self, name, 1, f"f{n}") for name, n in zip("TP", variant.sizes, strict=False)
        ]
        results = self.kernel.results(variant.operation)
        self.x = Store(self, "x", self.kernel.rows, self.real, variant.carried)
        self.out = Store(self, "out", results, self.real, variant.results)
        if self.kernel.is_team:
            self.x = self.out = Memory(self, "x", 0, self.real)
        self.given = [*self.air, self.x, self.out]
        if variant.density:
            self.air.append(Store(self, "density", 1, f"f{variant.density}"))
            self.given.append(self.air[-1])
        self.known: dict[tuple[Store, int], Node] = {}  # what this stage has stored
        self._any: dict[Node, Node] = {}

    def record(self) -> Trace:
        operation, is_endless = self.variant.operation, self.variant.is_endless
        self.dt = self.add("argument", (), self.real, "dt")
        self.operation = (
            self.add("argument", (), INT, "operation") if operation is None else operation
        )
        self.is_endless = self.dt >= FOREVER if is_endless is None else is_endless
        cell: Any = self
        if self.variant.density:
            by_mass(self.kernel.run, cell, self.air[2][0])
        else:
            self.kernel.run(cell)
        size = None
        while size != (size := sum(1 for _ in walk(self.body))):
            read = {place(node) for node in walk(self.body) if node.op == "load"}
            read |= {(s, None) for n in walk(self.body) if n.op == "blend" for s in n.detail[1:3]}
            read |= {(n.detail.flags, 0) for n in walk(self.body) if n.op == "persist"}
            prune(self.body, set(), read | {(self.out, None)})
        return self

    def add(self, op: str, args: Sequence[Node], dtype: Any, detail: Any = None) -> Node:
        if op in _ENDS:
            self.known.clear()
        self.body.append(Node(self, op, args, dtype, detail))
        return self.body[-1]

    def lift(self, value: Any, dtype: Any) -> Node:
        if isinstance(value, Node):
            return value.astype(dtype)
        return Node(self, "constant", (), dtype, value.item() if hasattr(value, "item") else value)

    def alike(self, values: Sequence[Any]) -> list[Node]:
        """In the widest of the symbols' types."""
        symbols = [value for value in values if isinstance(value, Node)]
        dtype = widest(value.dtype for value in symbols or values if hasattr(value, "dtype"))
        return [self.lift(value, dtype) for value in values]

    T = property(lambda self: self.air[0][0])
    P = property(lambda self: self.air[1][0])

    def carries(self, species: int) -> Any:
        carried = self.variant.carried
        return self.add("carries", (), BOOL, species) if carried is None else species in carried

    def data(self, section: Section) -> _Data:
        return _Data(self, section)

    def store(self, name: str, size: int, dtype: Any) -> Store:
        return Store(self, name, size, dtype)

    def blend(self, section: Section, offsets: Any, weights: Any, far: Node) -> Store:
        rows = self.store("offsets", len(offsets), INT)
        shares = self.store("weights", len(weights), weights[0].dtype)
        for store, values in ((rows, offsets), (shares, weights)):
            for corner, value in enumerate(values):
                store[corner] = value
        fields = self.store(section.name, section.fields, shares.dtype)
        self.add("blend", [far], None, Blend(self.sections.index(section), rows, shares, fields))
        return fields

    @contextlib.contextmanager
    def inside(self, body: list[Node]) -> Iterator[None]:
        outer, self.body = self.body, body
        yield
        self.body = outer

    def _anywhere(self, flag: Node) -> Node:
        """Whether it holds in any cell of a block, found in the stage that finds the flag."""
        if not flag.is_uniform and flag not in self._any:
            self._any[flag] = self.add("any", [flag], BOOL)
            flag.home.insert([n is flag for n in flag.home].index(True) + 1, self.body.pop())
        return self._any.get(flag, flag)

    def each(self, count: Any) -> Iterator[Node]:
        loop = self.add("each", [self.lift(count, INT)], INT)
        with self.inside(loop.body):
            yield loop
        self.known.clear()

    @property
    def lane(self) -> Node:
        return self.add("lane", (), INT)

    def across(self, count: Any) -> Iterator[Node]:
        for loop in self.each(count):
            loop.detail = "across"
            yield loop

    def each_while(self, count: Any) -> Iterator[tuple[Node, Callable[[Node], None]]]:
        for loop in self.each(count):
            yield loop, functools.partial(self._go_on_if, loop)

    def _go_on_if(self, loop: Node, flag: Node) -> None:
        loop.args += (self._anywhere(flag),)

    def only_if(self, flag: Any) -> Iterator[None]:
        if isinstance(flag, Node):
            with self.inside(self.add("only_if", [self._anywhere(flag)], None).body):
                yield
            self.known.clear()
        elif flag:
            yield

    def repeat(self, limit: int) -> Iterator[Callable[[Node], None]]:
        loop = self.add("repeat", (), None, limit)
        with self.inside(loop.body):
            yield functools.partial(self._go_on_if, loop)
        self.known.clear()

    def persist(self, limit: int) -> Iterator[Callable[[Node], None]]:
        loop, flags = self.add("persist", (), None), self.store("goes_on", 1, INT)
        loop.detail = Persistence(limit, flags)
        with self.inside(loop.body):
            yield lambda flag: flags.__setitem__(0, where(flag, np.int32(1), 0))
        self.known.clear()

    def fixed(self, value: Node) -> Node:
        return self.add("fixed", [value], value.dtype) if self.has_derivatives else value

    def pause(self) -> None:
        self.add("pause", (), None)

    def tally(self, count: Count, flag: Node) -> None:
        self.add("tally", [flag], None, count)


def widest(dtypes: Iterable[np.dtype]) -> np.dtype:
    return max(dtypes, key=lambda dtype: (dtype.kind == "f", dtype.itemsize))


def walk(body: Sequence[Node]) -> Iterator[Node]:
    for node in body:
        yield node
        yield from walk(node.body)


def place(node: Node) -> tuple[Store, int | None]:
    """The store and row of a load or a store. The row is None if it is not fixed."""
    return node.detail, node.args[0].detail if node.args[0].op == "constant" else None


def prune(body: list[Node], live: set[Node], read: Collection[Any] = ()) -> None:
    """Drop the values that nothing needs, and stores to places that are not ``read``."""
    kept = []
    for node in reversed(body):
        is_needed = node.dtype is None or node.op == "each" or node in live
        if node.op == "store":
            store, row = place(node)
            is_needed = (store, row) in read or (store, None) in read
            is_needed = is_needed or (row is None and any(store is other for other, _ in read))
        if is_needed:
            live.update(node.args)
            prune(node.body, live, read)
            kept.append(node)
    body[:] = reversed(kept)


def stages(body: Sequence[Node]) -> Iterator[tuple[list[Node], Node | None]]:
    """Runs of nodes that one loop over cells can do, each with the node that ends it."""
    run: list[Node] = []
    for node in body:
        if node.op in _ENDS:
            yield run, node
            run = []
        else:
            run.append(node)
    yield run, None


def is_per_cell(node: Node) -> bool:
    return node.op == "any" or not node.is_uniform


def crossing(body: Sequence[Node]) -> set[Node]:
    """The cells' values that a later stage needs, and so must be kept for a whole block."""
    found: set[Node] = set()
    for run, end in stages(body):
        members = set(run)
        found |= {
            arg for node in run for arg in node.args if not arg.is_uniform and arg not in members
        }
        found |= crossing(end.body) if end is not None else set()
    return found


def brought(program: Trace, loop: Node) -> list[Any]:
    """The stores and the cells' values that a loop shares with what lies outside it."""
    inner = dict.fromkeys(walk(loop.body))
    outer = _stores(node for node in walk(program.body) if node not in inner)
    values = (arg for node in inner for arg in node.args if not arg.is_uniform and arg not in inner)
    return [*(store for store in _stores(inner) if store in outer), *dict.fromkeys(values)]


def _stores(nodes: Iterable[Node]) -> list[Store]:
    used = (
        part for node in nodes for part in (node.detail if node.op == "blend" else [node.detail])
    )
    return list(dict.fromkeys(store for store in used if isinstance(store, Store)))


def local_stores(program: Trace) -> list[Store]:
    """Those that are not the host's, in the order of their first use."""
    return [store for store in _stores(walk(program.body)) if store not in program.given]


def listing(program: Trace) -> str:
    """All that a trace computes, as text that holds no name of a variable or a store."""
    numbers: dict[object, int] = {store: k for k, store in enumerate(program.given)}

    def word(thing: Any) -> object:
        if isinstance(thing, Node) and thing.op == "constant":
            return thing.dtype.char, float(
                thing.detail
            ) if thing.dtype.kind == "f" else +thing.detail
        if isinstance(thing, Node):
            return numbers.setdefault(thing, len(numbers))
        if isinstance(thing, Store):
            return numbers.setdefault(thing, len(numbers)), thing.size, thing.dtype.char
        return list(map(word, thing)) if isinstance(thing, tuple) else thing

    lines = [
        (word(n), n.op, n.dtype is None or n.dtype.char, word(n.args), word(n.detail), len(n.body))
        for n in walk(program.body)
    ]
    return repr([word(tuple(program.given)), lines])


def counted_by(program: Trace) -> set[Count]:
    return {node.detail for node in walk(program.body) if node.op == "tally"}
