"""exp2 on lanes, as a polynomial: LLVM cannot vectorise that of the C library."""

import math

from relaxkernel.backends.cpu.lanes import F32, I32, I64, Lanes, maximum, minimum


def split_exp2(x: Lanes) -> tuple[Lanes, Lanes]:
    """``(scale, rest)`` with 2^x = scale (1 + rest), to full precision even where x is tiny.

    The scale is a power of two, or 0 where that would underflow.
    """
    bias, mantissa, terms, integer = (127, 23, 6, I32) if x.kind == F32 else (1023, 52, 12, I64)
    x = minimum(maximum(x, -bias), bias)
    # Adding this leaves the nearest whole number, biased, in the lowest bits.
    rounder = 1.5 * 2.0**mantissa + bias
    shifted = x + rounder
    fraction = x - (shifted - rounder)
    *lower, highest = (math.log(2) ** k / math.factorial(k) for k in range(1, terms + 1))
    series = x.like(highest)
    for coefficient in reversed(lower):
        series = series * fraction + coefficient
    return (shifted.bits(integer) << mantissa).bits(x.kind), series * fraction


def exp2(x: Lanes) -> Lanes:
    scale, rest = split_exp2(x)
    return scale * rest + scale
