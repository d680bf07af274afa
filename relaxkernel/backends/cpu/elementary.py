"""exp2 and log2 on lanes, as polynomials: LLVM cannot vectorise those of the C library."""

import math
from collections.abc import Sequence

from relaxkernel.backends.cpu.lanes import F32, I32, I64, Lanes, maximum, minimum

# (2^f - 1) / f for |f| <= 1/2, lowest order first: minimax fits that join up at the ends.
_ROUGH = (0.69328293, 0.24221096, 0.05500893)  # 2^f to 1e-4
_FINE = (0.6931469776, 0.2402224209, 0.0555073374, 0.0096715126, 0.0013264729)  # to 1e-7


def _polynomial(x: Lanes, coefficients: Sequence[float]) -> Lanes:
    total = x.like(coefficients[-1])
    for coefficient in coefficients[-2::-1]:
        total = total * x + coefficient
    return total


def _reduce(x: Lanes, negative: bool = False) -> tuple[Lanes, Lanes]:
    """A power of two, or 0 where that would underflow, and the fraction that is left of x."""
    bias, mantissa, integer = (127, 23, I32) if x.kind == F32 else (1023, 52, I64)
    x = maximum(x, -bias) if negative else minimum(maximum(x, -bias), bias)
    # Adding this leaves the nearest whole number, biased, in the lowest bits.
    rounder = 1.5 * 2.0**mantissa + bias
    shifted = x + rounder
    return (shifted.bits(integer) << mantissa).bits(x.kind), x - (shifted - rounder)


def split_exp2(x: Lanes) -> tuple[Lanes, Lanes]:
    """``(scale, rest)`` with 2^x = scale (1 + rest), to full precision even where x is tiny."""
    scale, fraction = _reduce(x)
    series = [math.log(2) ** k / math.factorial(k) for k in range(1, 7 if x.kind == F32 else 13)]
    return scale, _polynomial(fraction, series) * fraction


def exp2(x: Lanes) -> Lanes:
    scale, rest = split_exp2(x)
    return scale * rest + scale


def rough_exp2(x: Lanes, negative: bool = False) -> Lanes:
    scale, fraction = _reduce(x, negative)
    return scale * _polynomial(fraction, (1, *_ROUGH))


def fine_exp2(x: Lanes, negative: bool = False) -> Lanes:
    scale, fraction = _reduce(x, negative)
    return scale * _polynomial(fraction, (1, *_FINE))


def log2(x: Lanes) -> Lanes:
    """Of positive, normal float32 values, by the series of artanh."""
    bits = x.bits(I32)
    exponent = (bits - 0x3F3504F3) >> 23  # so that the rest lies within a factor sqrt(2) of 1
    rest = (bits - (exponent << 23)).bits(F32)
    t = (rest - 1) / (rest + 1)
    return t * _polynomial(t * t, [2 / math.log(2) / k for k in (1, 3, 5, 7)]) + exponent.to(F32)
