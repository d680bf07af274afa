"""A program of one table as straight-line code: single operations, with no lists to look up.

They come from running ``machine.execute`` on symbols, and round just as the general kernel does.
So a back end may change from one to the other between any two calls.
"""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from enum import Enum, auto
from typing import Any

from relaxkernel.schemes import kinetics
from relaxkernel.schemes.kinetics.machine import replay
from relaxkernel.schemes.workspace import Phase, Row


class Operator(Enum):
    """Of the operands a, b, c and d."""

    READ = auto()  # a is the number of a row, whose value as the phase began this is
    CONSTANT = auto()
    COPY = auto()
    ADD = auto()
    SUBTRACT = auto()
    MULTIPLY = auto()
    DIVIDE = auto()
    PRODUCT_PLUS = auto()  # a b + c; these three round once
    PRODUCT_LESS = auto()  # a b - c
    LESS_PRODUCT = auto()  # c - a b
    SELECT = auto()  # c if a < b, and otherwise d
    ABSOLUTE = auto()
    EXP2 = auto()
    LOG2 = auto()


class Value:
    """An operator on other values and on floats. Operations that change nothing are left out."""

    __array_ufunc__ = None
    __slots__ = "may_fuse", "operands", "operator"

    def __init__(self, operator: Operator, *operands: Any) -> None:
        self.operator = operator
        self.operands = operands
        self.may_fuse = operator is Operator.MULTIPLY

    def __pos__(self) -> Value:
        self.may_fuse = False
        return self

    def __add__(self, other: Operand) -> Value:
        if self.may_fuse and other != 0:
            return Value(Operator.PRODUCT_PLUS, *self.operands, other)
        if isinstance(other, Value) and other.may_fuse:
            return other + self
        return +self if other == 0 else Value(Operator.ADD, self, other)

    def __mul__(self, other: Operand) -> Operand:
        if other in (0, 1):
            return +self if other else 0.0
        return Value(Operator.MULTIPLY, self, other)

    __radd__, __rmul__ = __add__, __mul__

    def __sub__(self, other: Operand) -> Value:
        if other == 0:
            return +self
        if self.may_fuse:
            return Value(Operator.PRODUCT_LESS, *self.operands, other)
        return _difference(self, other)

    def __rsub__(self, other: float) -> Value:
        return _difference(other, self)

    def __truediv__(self, other: Operand) -> Value:
        return Value(Operator.DIVIDE, self, other)

    def __rtruediv__(self, other: float) -> Value:
        return Value(Operator.DIVIDE, other, self)

    def __abs__(self) -> Value:
        return Value(Operator.ABSOLUTE, self)

    def __lt__(self, other: Operand) -> _Less:
        return _Less(self, other)

    def __gt__(self, other: Operand) -> _Less:
        return _Less(other, self)

    def __array_function__(self, function: Any, types: Any, operands: Any, named: Any) -> Operand:
        """``where``, with a flag that is known."""
        flag, yes, no = operands
        return yes if flag else no


Operand = Value | float


def _difference(first: Operand, second: Operand) -> Value:
    if isinstance(second, Value) and second.may_fuse:
        return Value(Operator.LESS_PRODUCT, *second.operands, first)
    return Value(Operator.SUBTRACT, first, second)


class _Less:
    def __init__(self, lesser: Operand, greater: Operand) -> None:
        self._sides = lesser, greater

    def __array_function__(self, function: Any, types: Any, operands: Any, named: Any) -> Value:
        return Value(Operator.SELECT, *self._sides, *operands[1:])


class _Rows(dict[int, Any]):
    """Only 0 and 1 are kept as floats, so Python never does a sum that would round otherwise."""

    size = 0

    def __missing__(self, row: int) -> Value:
        self[row] = Value(Operator.READ, row)
        return self[row]

    def __setitem__(self, row: int, value: Any) -> None:
        super().__setitem__(row, +value if isinstance(value, Value) else _constant(float(value)))


def _constant(number: float) -> Operand:
    return number if number in (0, 1) else Value(Operator.CONSTANT, number)


def _call(function: Callable[..., Any], arguments: Sequence[Operand]) -> Value:
    return Value(Operator[function.__name__.upper()], *arguments)


def _is_constant(value: Operand) -> bool:
    return not isinstance(value, Value) or value.operator is Operator.CONSTANT


def _changes(
    sections: Mapping[str, Any], program: int, phase: Phase, known: Mapping[int, Operand]
) -> dict[int, Operand]:
    rows = _Rows(known)
    for _ in replay(sections, program, phase, rows, _call):
        pass
    kept = sections[kinetics.KEPT.name][program]
    return {
        row: value
        for row, value in sorted(rows.items())
        if row < kept and value is not known.get(row) and not _is_read_of(value, row)
    }


def _is_read_of(value: Operand, row: int) -> bool:
    return isinstance(value, Value) and value.operator is Operator.READ and value.operands == (row,)


def changes_of(sections: Mapping[str, Any], program: int) -> list[dict[int, Operand]]:
    """For each phase, what it puts into the rows that last."""
    begun = _changes(sections, program, Phase.BEGIN, {})
    known = {row: value for row, value in begun.items() if row >= Row.FIRST and _is_constant(value)}
    later = [_changes(sections, program, phase, known) for phase in (Phase.TRY, Phase.FINISH)]
    return [begun, *later]
