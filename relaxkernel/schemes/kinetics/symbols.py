"""Numbers whose arithmetic is put on a tape. Where all are known, it is simply done."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable
from typing import Any, NamedTuple, Protocol

import numpy as np

from relaxkernel.schemes.elementary import LN2
from relaxkernel.schemes.kinetics import Instruction
from relaxkernel.schemes.numbers import Number, maximum


class Recorder(Protocol):
    def work_out(self, kind: Instruction, *operands: Number) -> Symbol: ...

    def settled(self, value: Number) -> Symbol: ...


class Symbol:
    """A constant plus multiples of one row or two, which costs one instruction when needed."""

    __array_ufunc__ = None
    dtype = np.dtype(np.float64)

    def __init__(self, tape: Recorder, terms: dict[int, float], constant: float = 0.0) -> None:
        self.tape, self.terms, self.constant = tape, terms, constant

    def __add__(self, other: Number) -> Number:
        if not isinstance(other, Symbol):
            return Symbol(self.tape, self.terms, self.constant + float(other))
        a, b = (v if len(v.terms) == 1 else self.tape.settled(v) for v in (self, other))
        terms = {row: a.terms.get(row, 0) + b.terms.get(row, 0) for row in a.terms | b.terms}
        return Symbol(self.tape, terms, a.constant + b.constant)

    def __mul__(self, other: Number) -> Number:
        if isinstance(other, Symbol):
            return self.tape.work_out(Instruction.MULTIPLY, self, other)
        if not (factor := float(other)):
            return 0.0
        terms = {row: multiple * factor for row, multiple in self.terms.items()}
        return Symbol(self.tape, terms, self.constant * factor)

    __radd__, __rmul__ = __add__, __mul__

    def __neg__(self) -> Number:
        return self * -1

    def __sub__(self, other: Number) -> Number:
        return self + -other

    def __rsub__(self, other: Number) -> Number:
        return -self + other

    def __truediv__(self, other: Number) -> Number:
        return other.__rtruediv__(self) if isinstance(other, Symbol) else self * (1 / other)

    def __rtruediv__(self, other: Number) -> Number:
        return self.tape.work_out(Instruction.DIVIDE, other, self)

    def __abs__(self) -> Number:
        return maximum(-self, self)

    def __lt__(self, other: Number) -> Less:
        return Less(self.tape, self, other)

    def __gt__(self, other: Number) -> Less:
        return Less(self.tape, other, self)

    def __array_function__(self, function: Any, types: Any, operands: Any, named: Any) -> Number:
        """``where``, with a flag that is known."""
        flag, yes, no = operands
        return yes if flag else no


class Less(NamedTuple):
    """A flag for ``where``."""

    tape: Recorder
    lesser: Number
    greater: Number

    def __bool__(self) -> bool:
        raise TypeError("a cell's value cannot steer Python: use where")

    def __array_function__(self, function: Any, types: Any, operands: Any, named: Any) -> Number:
        return self.tape.work_out(Instruction.SELECT, self.lesser, self.greater, *operands[1:])


def exp(x: Number) -> Number:
    return x.tape.work_out(Instruction.EXP2, x / LN2) if isinstance(x, Symbol) else math.exp(x)


def log(x: Number) -> Number:
    """Of a positive value."""
    return x.tape.work_out(Instruction.LOG2, x) * LN2 if isinstance(x, Symbol) else math.log(x)


def pairwise(combine: Callable[[Number, Number], Number], values: Iterable[Number]) -> Number:
    """As a tree, whose branches need not wait for each other. The last value stays last."""
    level = list(values)
    while len(level) > 1:
        odd = len(level) % 2
        level = level[:odd] + list(map(combine, level[odd::2], level[odd + 1 :: 2]))
    return level[0]


def add_up(values: Iterable[Number]) -> Number:
    symbols, constant = [], 0.0
    for value in values:
        if isinstance(value, Symbol):
            symbols.append(value)
        else:
            constant += value
    return pairwise(Symbol.__add__, symbols) + constant if symbols else constant


def dot(weights: Iterable[Number], values: Iterable[Number]) -> Number:
    return add_up(weight * value for weight, value in zip(weights, values, strict=True))
