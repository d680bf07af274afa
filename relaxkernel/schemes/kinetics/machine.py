"""The kernel of the kinetics scheme: it runs one phase of a program on a workspace."""

import hashlib
import itertools
import operator
from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import Any

import numpy as np

from relaxkernel.schemes import guard, kinetics
from relaxkernel.schemes.cell import DRIFT_UNIT, Cell, Count, Store
from relaxkernel.schemes.elementary import exp2, log2
from relaxkernel.schemes.kinetics import (
    BLOCKS,
    DOTS,
    GAINS,
    SCALED_DOTS,
    TILE,
    Instruction,
    Program,
)
from relaxkernel.schemes.numbers import (
    Number,
    bits,
    caller,
    maximum,
    positive,
    rounded,
    total,
    where,
)
from relaxkernel.schemes.workspace import Phase, Row, Status, row_of

MAX_TRIES = 20_000


def _less_products(start: Number, w: Store, pairs: Sequence[Number]) -> Number:
    """The start comes in last, since it is often the result of the instruction before."""
    factors = [w[row] for row in pairs]
    first, *rest = map(operator.mul, factors[::2], factors[1::2])
    return start - (sum(rest, rounded(first)) if rest else first)


def execute(kind: Instruction, w: Store, rows: Sequence[Number], k: Sequence[Number]) -> None:
    target, (a, b, c, d, e, f) = rows[0], (*rows[1:], *[None] * 5)[:6]
    match kind:
        case Instruction.COPY:
            w[target] = w[a]
        case Instruction.LINEAR:
            w[target] = k[0] * w[a] + (k[1] * w[b] + k[2])
        case Instruction.MULTIPLY:
            w[target] = w[a] * w[b]
        case Instruction.DIVIDE:
            w[target] = w[a] / w[b]
        case Instruction.SELECT:
            w[target] = where(w[a] < w[b], w[c], w[d])
        case Instruction.EXP2:
            w[target] = exp2(w[a])
        case Instruction.LOG2:
            w[target] = log2(w[a])
        case Instruction.NET_RATE:
            w[target] = w[a] * w[b] * w[c] - rounded(w[d] * w[e] * w[f])
        case _ if kind in DOTS.values():
            w[target] = _less_products(w[a], w, rows[2:])
        case _ if kind in SCALED_DOTS.values():
            w[target] = _less_products(w[a], w, rows[3:]) * w[b]
        case _ if kind in BLOCKS.values():  # a 2 x 2 block loses columns times rows
            sums = [w[row] for row in rows[4:8]]
            for term in range(8, len(rows), 4):
                factors = [w[row] for row in rows[term : term + 4]]
                products = itertools.starmap(
                    operator.mul, itertools.product(factors[:2], factors[2:])
                )
                sums = list(map(operator.sub, sums, products))
            for row, value in zip(rows, sums, strict=False):
                w[row] = value
        case Instruction.BALANCE:
            gains, losses = (total(w[row] for row in rows[k : k + GAINS]) for k in (2, 2 + GAINS))
            w[target] = w[a] + (gains - losses)
        case Instruction.LARGEST:
            w[target] = maximum(w[a], abs(w[b] * w[c]))
        # Only tables of format 2 have the last three, which change their targets.
        case Instruction.SUBTRACT_PRODUCT:
            w[target] -= w[a] * w[b]
        case Instruction.SPREAD:  # two rows lose a product, and two gain it
            flow = rounded(w[d] * w[e])
            for row, sign in zip(rows, (-1, -1, 1, 1), strict=False):
                w[row] = w[row] + flow if sign > 0 else w[row] - flow
        case Instruction.SUBTRACT_PRODUCTS:  # a block loses the product of two others
            targets, left, right = np.array(rows, object).reshape(3, TILE, TILE)
            factors = [[w[row] for row in line] for line in right]
            for line, left_line in zip(targets, left, strict=True):
                shares, sums = [w[row] for row in left_line], [w[row] for row in line]
                for n, j in itertools.product(range(TILE), repeat=2):
                    sums[j] = sums[j] - shares[n] * factors[n][j]
                for row, value in zip(line, sums, strict=True):
                    w[row] = value


def lists_of(sections: Mapping[str, Any], program: int) -> dict[str, Any]:
    """The parts of a table's sections that say what this program does, by those sections' names."""
    starts = sections[kinetics.PROGRAMS.name][program]
    runs = sections[kinetics.RUNS.name][starts[Phase.BEGIN] : starts[len(Phase)]]
    kinds, counts, words, constants = runs.T
    last_word = (words + counts * np.take(kinetics.OPERANDS, kinds)).max()
    last_number = (
        (constants + counts * kinetics.NUMBERS_EACH) * (kinds == Instruction.LINEAR)
    ).max()
    return {
        kinetics.PROGRAMS.name: starts,
        kinetics.KEPT.name: sections[kinetics.KEPT.name][program : program + 1],
        kinetics.RUNS.name: runs,
        kinetics.CODE.name: sections[kinetics.CODE.name][words.min() : last_word],
        kinetics.NUMBERS.name: sections[kinetics.NUMBERS.name][:last_number],
    }


def fingerprint(sections: Mapping[str, Any], program: int) -> list[str]:
    """It differs between any two programs that do."""
    lists = lists_of(sections, program).values()
    return [hashlib.sha256(values.tobytes()).hexdigest() for values in lists]


def replay(
    sections: Mapping[str, Any], program: int, phase: int, w: Store, call: Callable[..., Number]
) -> Iterator[Instruction]:
    """Does a table's phase on symbols, and yields each kind of instruction as its turn comes.

    ``call`` is given each formula, with its arguments.
    """
    first, stop = sections[kinetics.PROGRAMS.name][program, phase : phase + 2]
    token = caller.set(call)
    try:
        for number, count, start, constants in sections[kinetics.RUNS.name][first:stop].tolist():
            yield (kind := Instruction(number))
            words = sections[kinetics.CODE.name][start : start + count * kinetics.OPERANDS[kind]]
            for turn, rows in enumerate(row_of(words).reshape(count, -1).tolist()):
                k = sections[kinetics.NUMBERS.name][constants + turn * kinetics.NUMBERS_EACH :]
                execute(kind, w, rows, k[: kinetics.NUMBERS_EACH].tolist())
    finally:
        caller.reset(token)


def _run(cell: Cell, first: Number, stop: Number) -> None:
    runs, code, numbers = map(cell.data, (kinetics.RUNS, kinetics.CODE, kinetics.NUMBERS))
    for index in cell.each(stop - first):
        listed_kind, count, start, constants = (runs[first + index, column] for column in range(4))
        for kind, width in zip(Instruction, kinetics.OPERANDS, strict=True):
            for _ in cell.only_if(listed_kind == kind):
                for turn in cell.each(count):
                    at, k = start + turn * width, constants + turn * kinetics.NUMBERS_EACH
                    rows = [row_of(code[at + place]) for place in range(width)]
                    execute(kind, cell.x, rows, [numbers[k + place] for place in range(3)])


def _admit(cell: Cell, program: Number, species: Number, reactions: Number) -> Number:
    """Apply the input rules to the new cells. Returns the status that each will have."""
    w = cell.x
    is_new, is_step = w[Row.STATUS] < 0, program <= Program.ENDLESS
    w[Row.T], w[Row.P], is_usable = guard.held(cell, is_new)
    faults = cell.store("faults", 1, np.int32)
    faults[0] = 0
    for _ in cell.only_if((program <= Program.TENDENCIES) | (program == Program.LINEARISE)):
        for s in cell.each(species + reactions):
            value = w[Row.FIRST + s]
            is_negative = value < 0
            cell.tally(Count.NEGATIVE, is_new & is_negative & is_step & (s < species))
            is_bad = (bits(abs(value)) >= bits(np.float64(np.inf))) | (is_negative & (s >= species))
            faults[0] = where(is_bad, 1, faults[0])
    has_work = is_usable & (~is_step | (w[Row.DT] > 0))
    fresh = where(faults[0] > 0, Status.FAILED, np.float64(Status.RUNNING))
    w[Row.TRIES] = where(is_new, 0, w[Row.TRIES])
    return where(is_new, where(has_work, fresh, Status.SKIPPED), w[Row.STATUS])


def _program_and_phase(cell: Cell) -> tuple[Number, Number]:
    program = cell.operation // len(Phase)
    return program, cell.operation - program * len(Phase)


def kernel(cell: Cell) -> None:
    (program, phase), programs = _program_and_phase(cell), cell.data(kinetics.PROGRAMS)
    status = cell.store("status", 1, np.float64)
    _before(cell, status)
    _run(cell, programs[program, phase], programs[program, phase + 1])
    _after(cell, status)


def admit(cell: Cell) -> None:
    """This and ``judge`` are the kernel without its instructions, which a team of threads does in
    between. The first row of ``out`` goes from one to the other."""
    _before(cell, cell.out)


def judge(cell: Cell) -> None:
    _after(cell, cell.out)


def _before(cell: Cell, status: Store) -> None:
    (program, phase), sizes = _program_and_phase(cell), cell.data(kinetics.SIZES)
    status[0] = cell.x[Row.STATUS]
    for _ in cell.only_if(phase == Phase.BEGIN):
        status[0] = _admit(cell, program, sizes[0], sizes[1])


def _after(cell: Cell, status: Store) -> None:
    w, sizes, programs = cell.x, cell.data(kinetics.SIZES), cell.data(kinetics.PROGRAMS)
    program, phase = _program_and_phase(cell)
    for _ in cell.only_if(cell.operation == Program.REPAIR * len(Phase) + Phase.BEGIN):
        drift = where(status[0] == Status.RUNNING, positive(-w[kinetics.DRIFT_ROW]), 0)
        cell.tally(Count.DRIFT, (drift * (1 / DRIFT_UNIT) + 0.5).astype(np.int32))
    for _ in cell.only_if(phase < Phase.FINISH):
        tries, verdict = w[Row.TRIES] + phase, w[Row.VERDICT]
        going = where((verdict < 0) | (tries > MAX_TRIES), Status.FAILED, status[0])
        new = where(verdict > 0, Status.SOLVED, going)
        is_running = status[0] == Status.RUNNING
        cell.tally(Count.UNREPAIRED, is_running & (verdict == kinetics.FALLS_SHORT))
        cell.tally(Count.DOUBTFUL, is_running & (verdict == kinetics.OUT_OF_RANGE))
        w[Row.TRIES] = where(is_running, tries, w[Row.TRIES])
        w[Row.STATUS] = where(is_running, new, status[0])
    for _ in cell.only_if((phase == Phase.FINISH) & (program < Program.LINEARISE)):
        results = Row.FIRST + sizes[0] + sizes[1]
        for _ in cell.only_if(status[0] > Status.SOLVED):
            is_in_place = (program <= Program.ENDLESS) | (program == Program.REPAIR)
            for s in cell.each(programs[program, kinetics.RESULTS]):
                blank = where(program == Program.TENDENCIES, 0, np.float64(np.nan))
                kept = where(is_in_place, w[Row.FIRST + s], blank)
                w[results + s] = where(status[0] > Status.SOLVED, kept, w[results + s])
