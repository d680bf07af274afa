"""Arithmetic that the formulas share, beyond NumPy's operators."""

import functools
from collections.abc import Callable, Iterable, Sequence
from contextvars import ContextVar
from typing import Any, TypeVar, cast

import numpy as np

Number = Any  # a NumPy number or array, or a back end's symbol for one
Function = TypeVar("Function", bound=Callable[..., Any])

where: Callable[[Any, Any, Any], Number] = np.where
sqrt: Callable[[Number], Number] = np.sqrt

# A back end that keeps formulas as functions puts here the way to call one.
caller: ContextVar[Callable[..., Any] | None] = ContextVar("caller", default=None)


def formula(function: Function) -> Function:
    """Marks a pure function of numbers that stays a function in generated C."""

    @functools.wraps(function)
    def call(*arguments: Any) -> Any:
        outline = caller.get()
        return outline(function, arguments) if outline else function(*arguments)

    return cast(Function, call)


def maximum(a: Number, b: Number) -> Number:
    """``b`` where either is NaN, like the processor's own instruction."""
    return where(a > b, a, b)


def minimum(a: Number, b: Number) -> Number:
    """``b`` where either is NaN."""
    return where(a < b, a, b)


def clip(value: Number, low: Number, high: Number) -> Number:
    """``low`` for NaN."""
    return minimum(maximum(value, low), high)


def positive(value: Number) -> Number:
    """A NaN passes through."""
    return maximum(0, value)


def rounded(product: Number) -> Number:
    """Keeps a product out of a fused multiply-add, where the compiler would have a choice."""
    return +product


def total(terms: Iterable[Number]) -> Number:
    return sum(terms)


def polynomial(x: Number, coefficients: Sequence[Number]) -> Number:
    """The lowest order comes first."""
    return functools.reduce(lambda rest, term: rest * x + term, reversed(coefficients))


def by_precision(value: Number, single: Any, double: Any) -> Any:
    return single if value.dtype == np.float32 else double


def bits(value: Number) -> Number:
    return value.view(by_precision(value, np.uint32, np.uint64))
