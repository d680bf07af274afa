"""Shares one cell's instructions among a team of threads, whose workspace is in shared memory.

``machine.execute`` runs a program on symbols, which gives a graph of single operations. Those are
dealt out to steps, the most urgent first. In a step, each thread does one operation, and then all
wait at a barrier. ``banks`` then gives each operation its lane and its row. That threads should
share a cell is from maxichem (github.com/imalsky/maxichem).
"""

import heapq
import io
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np

from relaxkernel._support import user_cache
from relaxkernel._support.fingerprint import code_fingerprint, digest
from relaxkernel.schemes import kinetics
from relaxkernel.schemes.kinetics import Program, banks, machine
from relaxkernel.schemes.kinetics.graph import Operation, Operator, operations_of
from relaxkernel.schemes.workspace import Phase

# A slot has the operator in its highest byte, and below that the target and three operands.
NAME_BITS = 14
_MASK = (1 << NAME_BITS) - 1
AHEAD = 4  # a thread fetches its slots this many steps at a time, and a phase has whole such groups
WARP, MOST_THREADS = 32, 128
PROGRAMS = Program.STEP, Program.TENDENCIES, Program.REPAIR  # those of a host's time loop
# Operators that device.h does in one branch.
_TOGETHER = (
    (Operator.ADD, Operator.SUBTRACT),
    (Operator.SCALE, Operator.CONSTANT),
    (Operator.LESS, Operator.CHOOSE, Operator.LESSER, Operator.GREATER, Operator.ABSOLUTE),
)
_BRANCHES = {op: op for op in Operator} | {op: group[0] for group in _TOGETHER for op in group}
_PATIENCE = 12  # steps
_OPERATIONS_A_LEVEL = 0.9  # for each thread, on average; with fewer, a team is idle too often


class Schedule(NamedTuple):
    phases: list[np.ndarray]  # of slots, shaped (step, thread)
    rows: int

    @property
    def threads(self) -> int:
        return self.phases[0].shape[1]

    def share_at_work(self, phase: Phase) -> float:
        """No warp's threads take different branches, so only idle threads count against it."""
        return float(np.mean(self.phases[phase] >> 4 * NAME_BITS != Operator.IDLE))


def _urgencies(operations: Sequence[Operation]) -> list[int]:
    """The length of the longest chain that each begins."""
    found = [1] * len(operations)
    for index in reversed(range(len(operations))):
        for earlier in operations[index].waits_for:
            found[earlier] = max(found[earlier], found[index] + 1)
    return found


def _steps(operations: Sequence[Operation], threads: int) -> list[list[list[int]]]:
    """For each step, what each warp does. Its threads all take one branch."""
    urgency, users = _urgencies(operations), defaultdict[int, list[int]](list)
    waits = [len(operation.waits_for) for operation in operations]
    ready = defaultdict[Operator, list[tuple[int, int]]](list)

    def release(index: int) -> None:
        if not waits[index] and operations[index].home is None:
            heapq.heappush(ready[_BRANCHES[operations[index].operator]], (-urgency[index], index))

    def for_a_warp() -> list[int]:
        """What cannot fill a warp can wait a little."""
        heaps = [heap for heap in ready.values() if heap]
        best = min(heaps, key=lambda h: h[0][0] - _PATIENCE * min(len(h) / WARP, 1), default=[])
        return [heapq.heappop(best)[1] for _ in range(min(WARP, len(best)))]

    for index, operation in enumerate(operations):
        for earlier in operation.waits_for:
            users[earlier].append(index)
        release(index)
    steps = []
    while any(ready.values()):
        steps.append([for_a_warp() for _ in range(threads // WARP)])
        for user in (user for warp in steps[-1] for index in warp for user in users[index]):
            waits[user] -= 1
            release(user)
    # Rows that last may be overwritten only when all else is done.
    last = [index for index, operation in enumerate(operations) if operation.home is not None]
    warps = [last[k : k + WARP] for k in range(0, len(last), WARP)]
    return steps + [warps[k : k + threads // WARP] for k in range(0, len(warps), threads // WARP)]


def _slots(
    seats: Iterable[banks.Seat], steps: int, threads: int, constants: dict[float, int]
) -> np.ndarray:
    slots = np.zeros((-(-steps // AHEAD) * AHEAD, threads), np.uint64)
    for step, thread, operation, target, operands in seats:
        a, b, c = [*operands, 0, 0, 0][:3]
        if operation.constant is not None:
            c = constants.setdefault(operation.constant, len(constants))
        word = 0
        for field in (operation.operator, c, b, a, target):
            word = word << NAME_BITS | field & _MASK
        slots[step, thread] = word
    return slots


def schedule_of(
    sections: Mapping[str, Any], program: int, constants: dict[float, int]
) -> Schedule | None:
    """None if its rows cannot all be named. It adds to ``constants``, which maps them to places."""
    starts, kept = sections["programs"][program], int(sections[kinetics.KEPT.name][program])
    if starts[kinetics.ROWS] >> NAME_BITS:
        return None
    phases = operations_of(sections, program)
    largest, threads = max(phases, key=len), MOST_THREADS
    width = len(largest) / max(_urgencies(largest))
    while threads > WARP and width < _OPERATIONS_A_LEVEL * threads:
        threads //= 2
    dealt = [(operations, _steps(operations, threads)) for operations in phases]
    rows = max(banks.rows_needed(operations, steps, kept) for operations, steps in dealt)
    slots = [
        _slots(banks.seats(operations, steps, kept, rows), len(steps), threads, constants)
        for operations, steps in dealt
    ]
    return None if max(rows, len(constants)) >> NAME_BITS else Schedule(slots, rows)


def sections_for_teams(sections: Mapping[str, Any]) -> dict[str, Any]:
    """They take seconds to derive, so they are cached."""

    def packed() -> bytes:
        np.savez(buffer := io.BytesIO(), **_derived(sections))
        return buffer.getvalue()

    programs = [machine.fingerprint(sections, program) for program in PROGRAMS]
    name = digest(programs, code_fingerprint("schemes/kinetics/*.py"))
    content = user_cache.fetch_bytes(f"{name}.slots", packed, "a table's schedule for GPUs")
    return dict(np.load(io.BytesIO(content), allow_pickle=False))


def _derived(sections: Mapping[str, Any]) -> dict[str, Any]:
    teams, slots = (
        np.zeros((len(Program), kinetics.TEAMS.fields), np.int32),
        [np.zeros(1, np.uint64)],
    )
    constants = {0.0: 0}
    for program in PROGRAMS:
        if found := schedule_of(sections, program, constants):
            starts = np.cumsum([0, *map(len, found.phases)])
            teams[program] = *starts, found.threads, found.rows, sum(map(len, slots))
            slots += [phase.ravel() for phase in found.phases]
    return {
        kinetics.TEAMS.name: teams,
        kinetics.SLOTS.name: np.concatenate(slots),
        kinetics.CONSTANTS.name: np.array(list(constants)),
    }
