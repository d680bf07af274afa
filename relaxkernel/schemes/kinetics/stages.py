"""Straight-line code, put in order and cut into *stages*, which pass their values through rows.

A compiler's time grows faster than the length of a function, so each stage becomes one.
"""

import itertools
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Any, NamedTuple

from relaxkernel.schemes import kinetics
from relaxkernel.schemes.kinetics import Program, machine
from relaxkernel.schemes.kinetics.straight import Operand, Operator, Value, changes_of

_IN_A_TIME_LOOP = Program.STEP, Program.REPAIR
_MOST_WORDS = 150_000  # of a program's list; longer code outgrows the cache, and gains nothing
_LENGTH = 300  # operations in a stage
_REACH = 40  # a value that rests for more operations than this waits in a row, and not a register


class Statement(NamedTuple):
    """Its result is named by its place in the stage. So an int operand is an earlier statement, but
    for READ it is a row. A float is itself."""

    operator: Operator
    operands: tuple[int | float, ...]
    rows: tuple[int, ...] = ()  # that take the result


Stage = list[Statement]


class Code(NamedTuple):
    phases: list[list[Stage]]
    rows: int  # of its workspace


_LEAVES = Operator.READ, Operator.CONSTANT


def _inputs(value: Value) -> list[Value]:
    return [v for v in value.operands if isinstance(v, Value) and v.operator not in _LEAVES]


def _after_their_inputs(roots: Iterable[Value], inputs: Any) -> list[Value]:
    done: dict[Value, None] = {}
    stack = [(value, False) for value in reversed(list(roots))]
    while stack:
        value, is_ready = stack.pop()
        if is_ready:
            done[value] = None
        elif value not in done:
            stack += [(value, True), *((part, False) for part in reversed(inputs(value)))]
    return list(done)


def _in_order(results: Sequence[Value]) -> list[Value]:
    """A value that is used once is worked out where it is used, so it stays in a register. What
    such an expression shares with others comes before all of it."""
    every = _after_their_inputs(results, _inputs)
    uses = Counter([*results, *results, *(part for value in every for part in _inputs(value))])

    def expression(root: Value) -> list[Value]:
        return _after_their_inputs([root], lambda v: [p for p in _inputs(v) if uses[p] == 1])

    expressions = {value: expression(value) for value in every if uses[value] > 1}

    def shared(root: Value) -> list[Value]:
        return [part for value in expressions[root] for part in _inputs(value) if uses[part] > 1]

    return [value for root in _after_their_inputs(results, shared) for value in expressions[root]]


def _with_homes(changes: Mapping[int, Operand]) -> tuple[list[Value], dict[Value, list[int]]]:
    """The operations, and the rows that last which each writes. A row that is still to be read
    gets a copy at the end."""
    results = {row: _worked_out(value) for row, value in changes.items()}
    order = _in_order(list(results.values()))
    turns = {value: turn for turn, value in enumerate(order)}
    last_read = {
        part.operands[0]: turn
        for turn, value in enumerate(order)
        for part in value.operands
        if isinstance(part, Value) and part.operator is Operator.READ
    }
    homes: dict[Value, list[int]] = {}
    for row, value in results.items():
        if last_read.get(row, -1) > turns[value]:
            order.append(value := Value(Operator.COPY, value))
        homes.setdefault(value, []).append(row)
    return order, homes


def _worked_out(value: Operand) -> Value:
    is_plain = not isinstance(value, Value) or value.operator in _LEAVES
    return Value(Operator.COPY, value) if is_plain else value  # type: ignore[return-value]


class _Cutter:
    """``rows`` is how many are used, of which the first ``kept`` last from phase to phase."""

    def __init__(self, changes: Mapping[int, Operand], kept: int) -> None:
        self.rows = self._kept = kept
        self._order, self._homes = _with_homes(changes)
        self._uses: dict[Value, list[int]] = {value: [] for value in self._order}
        for turn, value in enumerate(self._order):
            for part in _inputs(value):
                self._uses[part].append(turn)
        self._places: dict[Value, int] = {}  # the row in which a value waits
        self._free: list[int] = []

    def stages(self) -> Iterator[Stage]:
        for first in range(0, len(self._order), _LENGTH):
            self._stage: Stage = []
            self._held: dict[Value, tuple[int, int]] = {}  # its statement, and its last use so far
            for turn, value in enumerate(self._order[first : first + _LENGTH], first):
                operands = tuple(self._operand(part, turn) for part in value.operands)
                self._release(value, turn)
                self._held[value] = len(self._stage), turn
                self._stage.append(Statement(value.operator, operands, self._rows_for(value, turn)))
            yield self._stage

    def _operand(self, value: Operand, turn: int) -> int | float:
        if not isinstance(value, Value):
            return float(value)
        if value.operator is Operator.CONSTANT:
            return value.operands[0]
        name, last = self._held.get(value, (-1, turn - _REACH - 1))
        if turn - last > _REACH:
            row = value.operands[0] if value.operator is Operator.READ else self._places[value]
            name = len(self._stage)
            self._stage.append(Statement(Operator.READ, (row,)))
        self._held[value] = name, turn
        return name

    def _release(self, user: Value, turn: int) -> None:
        for part in dict.fromkeys(_inputs(user)):
            if self._uses[part][-1] == turn and self._places.get(part, 0) >= self._kept:
                self._free.append(self._places[part])

    def _rows_for(self, value: Value, turn: int) -> tuple[int, ...]:
        turns = [turn, *self._uses[value]]
        must_wait = turns[-1] // _LENGTH != turn // _LENGTH
        must_wait |= any(b - a > _REACH for a, b in itertools.pairwise(turns))
        rows = self._homes.get(value) or ([self._spare_row()] if must_wait else [])
        if rows:
            self._places[value] = rows[0]
        return tuple(rows)

    def _spare_row(self) -> int:
        """That which was last read, since it is still in the cache."""
        if self._free:
            return self._free.pop()
        self.rows += 1
        return self.rows - 1


def is_worth_code(sections: Mapping[str, Any], program: int) -> bool:
    if program not in _IN_A_TIME_LOOP:
        return False
    return machine.lists_of(sections, program)[kinetics.CODE.name].size <= _MOST_WORDS


def code_of(sections: Mapping[str, Any], program: int) -> Code:
    kept = int(sections[kinetics.KEPT.name][program])
    cutters = [_Cutter(changes, kept) for changes in changes_of(sections, program)]
    phases = [list(cutter.stages()) for cutter in cutters]
    return Code(phases, max(cutter.rows for cutter in cutters))
