"""Chooses the lanes and rows of a team's operations, so that few accesses meet in one bank.

Shared memory serves half a warp's doubles at a time, from 16 banks. Lanes that want different rows
of one bank take turns, so an access costs as many turns as its busiest bank has rows to serve.
"""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from relaxkernel.schemes.kinetics.graph import Operation, Operator

BANKS = 16  # and the lanes of half a warp
_COMMUTING = Operator.ADD, Operator.SUBTRACT  # in b and c
_CROWDING = [3**rows - 1 for rows in range(2 * BANKS + 1)]  # the cost of joining so many others

Steps = Sequence[Sequence[Sequence[int]]]  # for each step and warp, the operations that it does
_Access = tuple[int, int, int, int]  # its step, warp, half and operand


class Seat(NamedTuple):
    """Where and when an operation is done, and the rows that it writes and reads."""

    step: int
    thread: int
    operation: Operation
    target: int
    operands: tuple[int, ...]


class _Half:
    """For each operand and bank, the rows that half a warp reads."""

    def __init__(self) -> None:
        self._rows = [[Counter[int]() for _ in range(BANKS)] for _ in range(3)]

    def add(self, rows: Sequence[int]) -> None:
        for banks, row in zip(self._rows, rows, strict=False):
            banks[row % BANKS][row] += 1

    def remove(self, rows: Sequence[int]) -> None:
        for banks, row in zip(self._rows, rows, strict=False):
            bank = banks[row % BANKS]
            bank[row] -= 1
            if not bank[row]:
                bank.pop(row)

    def cost(self, rows: Sequence[int]) -> int:
        total = 0
        for banks, row in zip(self._rows, rows, strict=False):
            bank = banks[row % BANKS]
            if row not in bank:  # lanes that want one row share a turn
                total += _CROWDING[len(bank)]
        return total

    def cheapest(self, rows: tuple[int, ...], commutes: bool) -> tuple[int, tuple[int, ...]]:
        as_given = self.cost(rows), rows
        if not commutes or not as_given[0]:
            return as_given
        swapped = rows[0], rows[2], rows[1]
        return min(as_given, (self.cost(swapped), swapped))


def _seated(
    reads: dict[int, tuple[int, ...]], operations: Sequence[Operation]
) -> tuple[list[int], list[int]]:
    """A warp's operations in two halves. It may swap the factors of a product in ``reads``."""
    lanes = list(reads)[:BANKS], list(reads)[BANKS:]
    halves = _Half(), _Half()
    commutes = {index: operations[index].operator in _COMMUTING for index in reads}
    for half, members in zip(halves, lanes, strict=True):
        for index in members:
            half.add(reads[index])
    for side in (0, 1):
        here, there = halves[side], halves[1 - side]
        for lane, index in enumerate(lanes[side]):
            here.remove(reads[index])
            staying, reads[index] = here.cheapest(reads[index], commutes[index])
            best_gain, trade = 0, None
            for other_lane, other in enumerate(lanes[1 - side] if staying else ()):
                coming, other_rows = here.cheapest(reads[other], commutes[other])
                there.remove(reads[other])
                going, own_rows = there.cheapest(reads[index], commutes[index])
                gain = staying + there.cost(reads[other]) - coming - going
                there.add(reads[other])
                if gain > best_gain:
                    best_gain, trade = gain, (other_lane, other, other_rows, own_rows)
            if trade:
                other_lane, other, other_rows, own_rows = trade
                there.remove(reads[other])
                there.add(own_rows)
                reads[index], reads[other] = own_rows, other_rows
                lanes[side][lane], lanes[1 - side][other_lane] = other, index
            here.add(reads[lanes[side][lane]])
    return lanes


def _readings(operations: Sequence[Operation], steps: Steps) -> dict[int, list[_Access]]:
    """For each value, the accesses that will read it if no lanes are traded, in their order."""
    found = defaultdict[int, dict[_Access, None]](dict)
    for step, warps in enumerate(steps):
        for warp, members in enumerate(warps):
            for lane, index in enumerate(members):
                for operand, value in enumerate(operations[index].operands):
                    found[value][step, warp, lane // BANKS, operand] = None
    return {value: list(accesses) for value, accesses in found.items()}


def _last_step(readings: dict[int, list[_Access]], index: int, step: int) -> int:
    """A row is free only after the barrier that follows the last use of its value."""
    return readings[index][-1][0] if index in readings else step


def rows_needed(operations: Sequence[Operation], steps: Steps, kept: int) -> int:
    """The rows that last, and as many as the other values ever fill at once."""
    readings = _readings(operations, steps)
    ending = Counter[int]()
    alive = most = 0
    for step, warps in enumerate(steps):
        for index in (index for members in warps for index in members):
            if operations[index].home is None:
                alive += 1
                ending[_last_step(readings, index, step)] += 1
        most = max(most, alive)
        alive -= ending.pop(step, 0)
    return kept + most


class _Rows:
    """Hands out free rows, each in the bank where its value will least be in the way."""

    def __init__(self, readings: dict[int, list[_Access]], kept: int, rows: int) -> None:
        self._readings = readings
        self._crowds = defaultdict[_Access, list[int]](lambda: [0] * BANKS)
        self._free: list[list[int]] = [[] for _ in range(BANKS)]
        self._ending = defaultdict[int, list[int]](list)
        self.of_value: dict[int, int] = {}
        for row in range(kept, rows):
            self._free[row % BANKS].append(row)
        for value in readings:
            if value < 0:
                self.place(value, ~value)

    def place(self, value: int, row: int) -> None:
        self.of_value[value] = row
        for access in self._readings.get(value, ()):
            self._crowds[access][row % BANKS] += 1

    def choose(self, value: int, step: int, written: list[int]) -> int:
        """``written`` counts the rows of each bank that the same access already writes."""
        crowds = [written, *(self._crowds[access] for access in self._readings.get(value, ()))]
        costs = [sum(_CROWDING[rows] for rows in bank) for bank in zip(*crowds, strict=True)]
        offers = [(cost, -len(free), free) for cost, free in zip(costs, self._free, strict=True)]
        *_, free = min((offer for offer in offers if offer[2]), key=lambda offer: offer[:2])
        row = free.pop()
        self._ending[_last_step(self._readings, value, step)].append(row)
        return row

    def end(self, step: int) -> None:
        for row in self._ending.pop(step, ()):
            self._free[row % BANKS].append(row)


def seats(operations: Sequence[Operation], steps: Steps, kept: int, size: int) -> Iterator[Seat]:
    """``size`` is the number of rows to use, which ``rows_needed`` bounds from below."""
    rows = _Rows(_readings(operations, steps), kept, size)
    for step, warps in enumerate(steps):
        for warp, members in enumerate(warps):
            reads = {
                index: tuple(rows.of_value[value] for value in operations[index].operands)
                for index in members
            }
            for half, lanes in enumerate(_seated(reads, operations)):
                written = [0] * BANKS
                for thread, index in enumerate(lanes, (2 * warp + half) * BANKS):
                    home = operations[index].home
                    target = rows.choose(index, step, written) if home is None else home
                    rows.place(index, target)
                    written[target % BANKS] += 1
                    yield Seat(step, thread, operations[index], target, reads[index])
        rows.end(step)
