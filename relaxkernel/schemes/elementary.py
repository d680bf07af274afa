"""Exponentials and logarithms as polynomials, since those of the C library do not vectorise."""

import math

import numpy as np

from relaxkernel.schemes.numbers import (
    Number,
    bits,
    by_precision,
    clip,
    formula,
    maximum,
    polynomial,
    where,
)

LN2 = math.log(2)
# 2^f for |f| <= 1/2: minimax fits that join up at the ends.
_ROUGH = (1, 0.69328293, 0.24221096, 0.05500893)
_FINE = (1, 0.6931469776, 0.2402224209, 0.0555073374, 0.0096715126, 0.0013264729)


def _form(x: Number) -> tuple[int, int]:
    """The bias of a float's exponent, and the bits of its mantissa."""
    return by_precision(x, (127, 23), (1023, 52))


def binade(x: Number, origin: int = 0) -> tuple[Number, Number]:
    """``(e - origin, m)`` for a positive, normal x = 2^e m, with m from 1 up to 2."""
    bias, width = _form(x)
    biased = bits(x) >> width
    inverse = ((2 * bias - biased) << width).view(x.dtype)
    return (biased.astype(np.int32) - (bias + origin)).astype(x.dtype), x * inverse


def _reduced(x: Number, is_negative: bool = False) -> tuple[Number, Number]:
    """A power of two, or 0 where that would underflow, and the fraction that is left of x."""
    bias, width = _form(x)
    held = maximum(x, -bias) if is_negative else clip(x, -bias, bias)
    whole = np.rint(held)
    # This sum has the whole number, biased, in its lowest bits.
    scale = (bits(whole + (1.5 * 2**width + bias)) << width).view(x.dtype)
    return scale, held - whole


@formula
def rough_exp2(x: Number, is_negative: bool = False) -> Number:
    """To 1e-4."""
    scale, fraction = _reduced(x, is_negative)
    return scale * polynomial(fraction, _ROUGH)


@formula
def fine_exp2(x: Number, is_negative: bool = False) -> Number:
    """To 1e-7."""
    scale, fraction = _reduced(x, is_negative)
    return scale * polynomial(fraction, _FINE)


@formula
def split_exp2(x: Number) -> tuple[Number, Number]:
    """2^x = scale (1 + rest), to full precision even where x is tiny."""
    scale, fraction = _reduced(x)
    orders = range(1, by_precision(x, 7, 13))
    rest = polynomial(fraction, [LN2**k / math.factorial(k) for k in orders]) * fraction
    return scale, rest


@formula
def exp2(x: Number) -> Number:
    scale, rest = split_exp2(x)
    return scale * rest + scale


@formula
def log2(x: Number) -> Number:
    """Of a positive, normal value, by the series of artanh."""
    exponent, mantissa = binade(x)
    is_high = mantissa > math.sqrt(2)
    centre = where(is_high, 2, x.dtype.type(1))
    t = (mantissa - centre) / (mantissa + centre)
    series = polynomial(t * t, [2 / LN2 / k for k in range(1, by_precision(x, 9, 21), 2)])
    return t * series + (exponent + (centre - 1))


def exp(x: Number) -> Number:
    return exp2(x * (1 / LN2))


def log(x: Number) -> Number:
    return log2(x) * LN2
