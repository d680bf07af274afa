"""Long sums, as instructions that gather many terms before they store anything."""

import itertools
from collections.abc import Iterable, Mapping, Sequence

from relaxkernel.schemes.kinetics import DOTS, GAINS, SCALED_DOTS, Instruction
from relaxkernel.schemes.kinetics.symbols import pairwise
from relaxkernel.schemes.kinetics.tape import Tape
from relaxkernel.schemes.numbers import Number, maximum

Products = list[tuple[Number, Number]]
Pairs = Sequence[tuple[int, int]]  # the rows of each product's factors
_CHAINS = 4  # of a maximum, so that none waits for the last result


def is_zero(value: Number) -> bool:
    return isinstance(value, int | float) and not value


def pieces(count: int, sizes: Iterable[int]) -> list[int]:
    """Sizes that hold this many terms, the smallest first. A blank term costs half a piece."""
    *lesser, largest = sorted(sizes)
    if count >= largest:
        return [*pieces(count % largest, sizes), *[largest] * (count // largest)]
    if count and (not lesser or count > largest - 2 >= 2 or count > 2 * lesser[-1]):
        return [largest]
    return pieces(count, lesser) if count else []


def dot_rows(
    tape: Tape, start: int, pairs: Pairs, scale: int | None = None, size: int | None = None
) -> int:
    """The row of (start - the products) x scale. Later pairs should be those that are known later.

    With ``size``, all instructions are of one kind, which suits sums that wait for each other.
    """
    if scale is None:
        kinds = [(n, DOTS) for n in pieces(len(pairs), [size] if size else DOTS)]
    elif size:
        kinds = [(size, SCALED_DOTS) for _ in pieces(len(pairs), [size]) or [size]]
    elif pairs:
        last = 4 if len(pairs) > 2 and len(pairs) % 8 not in (1, 2, 5) else 1
        kinds = [*((n, DOTS) for n in pieces(max(len(pairs) - last, 0), DOTS)), (last, SCALED_DOTS)]
    else:
        return tape.record(Instruction.MULTIPLY, (start, scale))
    blanks = 2 * (sum(n for n, _ in kinds) - len(pairs))
    rows = itertools.chain([tape.row(0)] * blanks, *pairs)
    for turn, (n, family) in enumerate(kinds, 1):
        factor = (
            []
            if family is DOTS
            else [scale if turn == len(kinds) and scale is not None else tape.row(1)]
        )
        start = tape.record(family[n], (start, *factor, *itertools.islice(rows, 2 * n)))
    return start


def rows_of(tape: Tape, products: Products) -> list[tuple[int, int]]:
    return [(tape.row(a), tape.row(b)) for a, b in products if not (is_zero(a) or is_zero(b))]


def less_products(tape: Tape, start: Number, products: Products) -> Number:
    pairs = rows_of(tape, products)
    return tape.symbols([dot_rows(tape, tape.row(start), pairs)])[0] if pairs else start


def balance(tape: Tape, terms: Iterable[tuple[float, Number]]) -> Number:
    """The sum of these multiples of values. Most multiples are 1 or -1."""
    sides: Mapping[bool, list[int]] = {True: [], False: []}
    for n, value in terms:
        sides[n > 0].extend([tape.row(value)] * 2 if abs(n) == 2 else [tape.row(value * abs(n))])
    if not (sides[True] or sides[False]):
        return 0.0
    # A reaction's direction is only a convention, so one side may be much the longer.
    total = zero = tape.row(0)
    for first in range(0, max(map(len, sides.values())), GAINS):
        parts = ((side[first : first + GAINS] + [zero] * GAINS)[:GAINS] for side in sides.values())
        total = tape.record(Instruction.BALANCE, (total, *itertools.chain(*parts)))
    return tape.symbols([total])[0]


def largest(tape: Tape, values: Iterable[Number], weights: Iterable[Number]) -> Number:
    """Of the sizes of the values times their weights."""
    chains: list[Number] = [0.0] * _CHAINS
    for turn, (value, weight) in enumerate(zip(values, weights, strict=True)):
        chains[turn % _CHAINS] = tape.work_out(
            Instruction.LARGEST, chains[turn % _CHAINS], value, weight
        )
    return pairwise(maximum, chains)
