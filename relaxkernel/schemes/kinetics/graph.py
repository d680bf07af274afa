"""A phase of a program, as single operations that say which others they wait for."""

from __future__ import annotations

import itertools
import math
from collections import Counter
from collections.abc import Callable, Mapping, Sequence
from enum import IntEnum
from typing import Any, NamedTuple

from relaxkernel.schemes import kinetics
from relaxkernel.schemes.kinetics import Instruction
from relaxkernel.schemes.kinetics.machine import replay
from relaxkernel.schemes.workspace import Phase, Row

_MOST_LAG = 12  # steps; a sum that would end this long after its last term is known is split
# A long sum is several of these in turn. Its terms may be added in any order.
_GATHERING = {
    *(*kinetics.DOTS.values(), *kinetics.SCALED_DOTS.values(), *kinetics.BLOCKS.values()),
    *(Instruction.BALANCE, Instruction.SPREAD),
    *(Instruction.SUBTRACT_PRODUCT, Instruction.SUBTRACT_PRODUCTS),
}


class Operator(IntEnum):
    """Of the operands a, b and c, and a constant k. include/relaxkernel/device.h does them."""

    IDLE = 0
    ADD = 1  # a + b c
    SUBTRACT = 2  # a - b c
    SCALE = 3  # a + b k
    CONSTANT = 4
    DIVIDE = 5  # a / b
    LESS = 6  # 1 if a < b, and otherwise 0
    CHOOSE = 7  # b if a > 0, and otherwise c
    LESSER = 8  # a if a < b, and otherwise b
    GREATER = 9
    ABSOLUTE = 10
    EXP2 = 11
    LOG2 = 12


class Operation(NamedTuple):
    operator: Operator
    operands: tuple[int, ...]  # each is an earlier operation, or the complement of a row that lasts
    waits_for: tuple[int, ...]  # the operations among those, each once
    constant: float | None = None
    home: int | None = None  # the lasting row that it writes, if any


class _Value:
    """An operator on other values; or a sum of terms, each a factor times one value or two."""

    __array_ufunc__ = None
    __slots__ = "is_gathered", "is_open", "operands", "operator", "terms"

    def __init__(
        self, operator: Any, operands: Sequence[Any] = (), terms: Sequence[Any] = ()
    ) -> None:
        self.operator, self.operands, self.terms = operator, operands, terms
        self.is_open = bool(terms)  # so that arithmetic may add to its terms
        self.is_gathered = False

    def _terms(self) -> list[Any]:
        return list(self.terms) if self.is_open else [(1.0, self)]

    def __add__(self, other: Any) -> _Value:
        more = other._terms() if isinstance(other, _Value) else [(float(other),)] * bool(other)
        return _Value(None, (), self._terms() + more)

    def __mul__(self, other: Any) -> Any:
        if isinstance(other, _Value):
            return _Value(None, (), [(1.0, self, other)])
        return _Value(None, (), [(float(other), self)]) if other else 0.0

    __radd__, __rmul__ = __add__, __mul__

    def __sub__(self, other: _Value) -> _Value:
        return _Value(None, (), self._terms() + [(-k, *rest) for k, *rest in other._terms()])

    def __truediv__(self, other: _Value) -> _Value:
        return _Value(Operator.DIVIDE, (self, other))

    def __pos__(self) -> _Value:
        return self

    def __abs__(self) -> _Value:
        return _Value(Operator.ABSOLUTE, (self,))

    def __lt__(self, other: _Value) -> _Value:
        return _Value(Operator.LESS, (self, other))

    def __array_function__(self, function: Any, types: Any, operands: Any, named: Any) -> _Value:
        flag, yes, no = operands
        picks = {flag.operands: Operator.LESSER, flag.operands[::-1]: Operator.GREATER}
        if (yes, no) in picks:
            return _Value(picks[yes, no], (yes, no))
        return _Value(Operator.CHOOSE, operands)


class _Rows(dict[int, Any]):
    size, kind = 0, Instruction.COPY

    def __missing__(self, row: int) -> _Value:
        super().__setitem__(row, _Value(None, (row,)))
        return self[row]

    def __setitem__(self, row: int, value: Any) -> None:
        if not isinstance(value, _Value):
            value = _Value(None, (), [(float(value),)])
        for made in (value, *(part for _, *parts in value.terms for part in parts)):
            made.is_gathered |= made.is_open and self.kind in _GATHERING
            made.is_open = False
        super().__setitem__(row, value)


def _call(function: Callable[..., Any], arguments: Any) -> _Value:
    return _Value(Operator[function.__name__.upper()], arguments)


def _results(
    sections: Mapping[str, Any], program: int, phase: Phase, known: Mapping[int, float]
) -> dict[int, _Value]:
    """What the rows that last are changed to. Those that are ``known`` start as constants."""
    rows, kept = _Rows(), sections[kinetics.KEPT.name][program]
    for row, constant in known.items():
        rows[row] = constant
    before = dict(rows)
    for kind in replay(sections, program, phase, rows, _call):
        rows.kind = kind
    changed = {row: v for row, v in rows.items() if row < kept and v is not before.get(row)}
    return {row: value for row, value in changed.items() if tuple(value.operands) != (row,)}


def _inputs(value: _Value) -> list[_Value]:
    given = (*value.operands, *(part for _, *parts in value.terms for part in parts))
    return [part for part in given if isinstance(part, _Value)]


def _in_order(results: Sequence[_Value]) -> list[_Value]:
    """Each after those that it needs."""
    done, stack = dict[_Value, None](), [(value, False) for value in results]
    while stack:
        value, is_ready = stack.pop()
        if is_ready:
            done[value] = None
        elif value not in done:
            stack += [(value, True), *((part, False) for part in _inputs(value))]
    return list(done)


def _constant_in(value: _Value) -> float | None:
    return value.terms[0][0] if len(value.terms) == 1 and len(value.terms[0]) == 1 else None


def _simplified(results: Sequence[_Value]) -> list[_Value]:
    """Blank terms are dropped, and the pieces of each long sum are joined."""
    values = _in_order(results)
    uses = Counter([*results, *(part for value in values for part in _inputs(value))])
    for value in values:
        terms = []
        for factor, *parts in value.terms:
            known = [_constant_in(part) for part in parts]
            factor *= math.prod(k for k in known if k in (0, 1, -1))
            parts = [part for part, k in zip(parts, known, strict=True) if k not in (0, 1, -1)]
            lone = parts[0] if len(parts) == 1 and factor == 1 else None
            if lone and lone.is_gathered and value.is_gathered and uses[lone] == 1:
                terms += lone.terms
            elif factor:
                terms.append((factor, *parts))
        value.terms = (terms or [(0.0,)]) if value.terms else ()
    return _in_order(results)


class _Lowering:
    def __init__(self) -> None:
        self.operations, self._depths = list[Operation](), list[int]()
        self._constants: dict[float, int] = {}

    def depth(self, names: Sequence[int]) -> int:
        return max([0, *[self._depths[k] for k in names if k >= 0]])

    def add(
        self, operator: Operator, operands: Sequence[int], constant: float | None = None
    ) -> int:
        earlier = tuple({k for k in operands if k >= 0})
        self._depths.append(self.depth(earlier) + 1)
        self.operations.append(Operation(operator, tuple(operands), earlier, constant))
        return len(self.operations) - 1

    def constant(self, value: float) -> int:
        if value not in self._constants:
            self._constants[value] = self.add(Operator.CONSTANT, (), value)
        return self._constants[value]

    def sum(self, terms: list[tuple[float, list[int]]]) -> int:
        """As a chain, in the order in which the terms are known; or as a few chains."""
        terms = [(k, names) if names else (1.0, [self.constant(k)]) for k, names in terms]
        terms.sort(key=lambda term: (self.depth(term[1]), len(term[1])))
        depths = [self.depth(names) for _, names in terms]
        lag = max(depth + len(terms) - k for k, depth in enumerate(depths)) - depths[-1]
        if lag > _MOST_LAG:
            count = math.isqrt(lag)
            return self.sum([(1.0, [self.sum(terms[k::count])]) for k in range(count)])
        plain = next((t for t in terms[:2] if t[0] == 1 and len(t[1]) == 1), None)
        total = terms.pop(terms.index(plain))[1][0] if plain else self.constant(0.0)
        for factor, names in terms:
            if abs(factor) == 1:
                operator = Operator.ADD if factor > 0 else Operator.SUBTRACT
                total = self.add(operator, [total, *names, self.constant(1.0)][:3])
            else:
                total = self.add(Operator.SCALE, [total, *names], factor)
        return total


def operations_of(sections: Mapping[str, Any], program: int) -> list[list[Operation]]:
    """For each phase. Those with a home come last, and read no row that lasts."""
    begun = _results(sections, program, Phase.BEGIN, {})
    # Sums are padded with a row of 0, which would be work for nothing. No try changes such a row.
    constants = {row: _constant_in(value) for row, value in begun.items() if row >= Row.FIRST}
    known = {row: k for row, k in constants.items() if k is not None and k in (0, 1, -1)}
    tried = _results(sections, program, Phase.TRY, known)
    finished = _results(sections, program, Phase.FINISH, known)
    return list(map(_lowered, (begun, tried, finished)))


def _lowered(results: Mapping[int, _Value]) -> list[Operation]:
    found = _Lowering()
    names: dict[_Value, int] = {}
    for value in _simplified(list(results.values())):
        if value.terms:
            names[value] = found.sum([(k, [names[p] for p in parts]) for k, *parts in value.terms])
        elif value.operator is None:
            names[value] = ~value.operands[0]
        else:
            names[value] = found.add(value.operator, [names[part] for part in value.operands])
    copies = (
        names[v] if names[v] >= 0 else found.add(Operator.LESSER, [names[v]] * 2)
        for v in results.values()
    )
    writes = [
        Operation(Operator.LESSER, (name, name), (name,), None, row)
        for row, name in zip(results, copies, strict=True)
    ]
    return list(itertools.chain(found.operations, writes))
