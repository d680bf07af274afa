"""Records a program of the kinetics scheme, and lays it out as runs of like instructions."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from relaxkernel.schemes.kinetics import NUMBERS_EACH, OPERANDS, Instruction
from relaxkernel.schemes.kinetics.symbols import Symbol
from relaxkernel.schemes.numbers import Number
from relaxkernel.schemes.workspace import LANES, Phase, Row, Status

Rows = NDArray[np.int32]


class Batch(NamedTuple):
    kind: Instruction
    rows: Rows  # (instruction, operand)
    constants: Any = None
    in_place: bool = False


class Listing(NamedTuple):
    phases: list[list[Batch]]
    results: int
    rows: int


class Tape:
    """What is the same in every try goes to the first phase, and nothing is done twice."""

    def __init__(self, species: int, reactions: int, results: int) -> None:
        self._given = Row.FIRST + species + reactions + results
        self._made = [(Phase.BEGIN, 0)] * self._given  # each row's phase, and its level there
        self._levels: dict[tuple[Phase, int, Instruction], list[Any]] = defaultdict(list)
        self._in_place: dict[tuple[Phase, int, Instruction], Rows] = {}
        self._known: dict[Any, int] = {}
        self._floor, self._top = [0] * len(Phase), [0] * len(Phase)
        self.phase = Phase.BEGIN
        self._made[Row.TRIES] = Phase.TRY, 0
        self.T, self.P, self.dt, self.tries = self.symbols([Row.T, Row.P, Row.DT, Row.TRIES])
        given = self.symbols(range(Row.FIRST, self._given - results))
        self.x, self.photolysis = given[:species], given[species:]
        self._results = range(self._given - results, self._given)

    def symbols(self, rows: Iterable[int]) -> list[Symbol]:
        return [Symbol(self, {int(row): 1.0}) for row in rows]

    def _record(self, kind: Instruction, rows: Sequence[int], *constants: float) -> int:
        key = kind, *rows, *constants
        if key not in self._known:
            phase = self.phase if any(self._made[row][0] for row in rows) else Phase.BEGIN
            levels = (
                level for made_in, level in map(self._made.__getitem__, rows) if made_in == phase
            )
            level = max([self._floor[phase], *levels]) + 1
            self._known[key], self._top[phase] = len(self._made), max(self._top[phase], level)
            self._levels[phase, level, kind].append((len(self._made), *rows, *constants))
            self._made.append((phase, level))
        return self._known[key]

    def row(self, value: Number) -> int:
        if not isinstance(value, Symbol):
            return self._record(Instruction.LINEAR, (Row.T, Row.T), 0.0, 0.0, float(value))
        (a, p), (b, q), *_ = *value.terms.items(), (-1, 0.0)
        if b < 0 and p == 1 and not value.constant:
            return a
        return self._record(Instruction.LINEAR, (a, Row.T if b < 0 else b), p, q, value.constant)

    def rows(self, values: Iterable[Number]) -> Rows:
        return np.array(list(map(self.row, values)), np.int32)

    def settled(self, value: Number) -> Symbol:
        return Symbol(self, {self.row(value): 1.0})

    def work_out(self, kind: Instruction, *operands: Number) -> Symbol:
        return Symbol(self, {self._record(kind, list(map(self.row, operands))): 1.0})

    def in_place(self, kind: Instruction, *columns: Any) -> None:
        """Instructions that change rows, in this order and after all that came before."""
        rows = np.stack(np.broadcast_arrays(*columns), axis=-1).reshape(-1, OPERANDS[kind])
        if len(rows):
            self._floor[self.phase] = self._top[self.phase] = self._top[self.phase] + 1
            self._in_place[self.phase, self._top[self.phase], kind] = rows.astype(np.int32)

    def scratch(self, start: Any) -> Rows:
        """New rows that ``in_place`` may change, as copies of these."""
        start = np.asarray(start)
        new = np.arange(len(self._made), len(self._made) + start.size, dtype=np.int32)
        self._made += [(self.phase, 0)] * start.size
        self.in_place(Instruction.COPY, new, start.ravel())
        return new.reshape(start.shape)

    def variables(self, *start: Number) -> list[Symbol]:
        """Values that last from try to try. They are made in the first phase."""
        new = range(len(self._made), len(self._made) + len(start))
        self._made += [(Phase.TRY, 0)] * len(start)
        self._set(new, start, Status.NEW)
        return self.symbols(new)

    def _set(self, rows: Any, values: Iterable[Number], status: Status) -> None:
        limit, given = self.row(status + 0.5), self.rows(values)
        self.in_place(Instruction.SELECT, rows, Row.STATUS, limit, given, rows)

    def _end(self, verdict: Number) -> None:
        self.in_place(Instruction.COPY, Row.VERDICT, self.row(verdict))
        self._known = {key: row for key, row in self._known.items() if not self._made[row][0]}
        self.phase = Phase(self.phase + 1)

    def begun(self, is_finished: Number = False) -> None:
        self._end(is_finished)

    def tried(self, variables: Sequence[Symbol], values: Iterable[Number], verdict: Number) -> None:
        """No value may be another of the variables."""
        verdict = self.settled(verdict)
        self._set(self.rows(variables), values, Status.RUNNING)
        self._end(verdict)

    def finished(self, results: Iterable[Number]) -> Listing:
        self.phase = Phase.FINISH
        self.in_place(Instruction.COPY, np.array(self._results), self.rows(results))
        runs = {key: Batch(key[2], rows, None, True) for key, rows in self._in_place.items()}
        for key, entries in self._levels.items():
            table, width = np.array(entries), OPERANDS[key[2]]
            runs[key] = Batch(key[2], table[:, :width].astype(np.int32), table[:, width:])
        phases = [[runs[key] for key in sorted(runs) if key[0] == phase] for phase in Phase]
        phases, rows = _allocated(_pruned(phases, len(self._made)), self._given, len(self._made))
        return Listing(phases, len(self._results), rows)


def _pruned(phases: list[list[Batch]], count: int) -> list[list[Batch]]:
    """Without the instructions whose results nothing needs. No phase is left empty."""
    is_needed, kept = np.zeros(count, bool), [list[Batch]() for _ in phases]
    for runs, needed_runs in reversed(list(zip(phases, kept, strict=True))):
        for run in reversed(runs):
            if not run.in_place:
                wanted = is_needed[run.rows[:, 0]]
                run = Batch(run.kind, run.rows[wanted], run.constants[wanted])
            is_needed[run.rows] = True
            needed_runs[:0] = [run] * bool(len(run.rows))
    idle = Batch(Instruction.COPY, np.array([[Row.VERDICT] * 2], np.int32))
    return [runs or [idle] for runs in kept]


def _allocated(phases: list[list[Batch]], given: int, count: int) -> tuple[list[list[Batch]], int]:
    """Rows that only one phase has are used again once they are free, to stay in the cache."""
    uses, last = np.zeros((len(phases), count), bool), np.zeros(count, int)
    for is_used, runs in zip(uses, phases, strict=True):
        for turn, run in enumerate(runs):
            is_used[run.rows], last[run.rows] = True, turn
    is_kept = (uses.sum(axis=0) > 1) | (np.arange(count) < given)
    place = np.where(is_kept, np.cumsum(is_kept) - 1, -1).astype(np.int32)
    size = kept = int(is_kept.sum())
    for runs in phases:
        free = list(range(kept, size))[::-1]
        for turn, run in enumerate(runs):
            rows = np.unique(run.rows)
            new = rows[place[rows] < 0]
            lacking = max(len(new) - len(free), 0)
            free[:0], size = range(size, size + lacking)[::-1], size + lacking
            place[new] = sorted(free.pop() for _ in new)
            free += place[rows[(last[rows] == turn) & ~is_kept[rows]]].tolist()
    return [[run._replace(rows=place[run.rows]) for run in runs] for runs in phases], size


def assembled(listings: Sequence[Listing]) -> dict[str, Any]:
    """The sections that hold these programs."""
    programs, runs, code, numbers = [], list[Any](), [], [np.zeros(NUMBERS_EACH)]
    words, constants = 0, NUMBERS_EACH
    for listing in listings:
        starts = len(runs) + np.cumsum([0, *map(len, listing.phases)])
        programs.append([*starts, listing.results, listing.rows])
        for run in (run for phase in listing.phases for run in phase):
            is_linear = run.kind == Instruction.LINEAR
            runs.append([run.kind, len(run.rows), words, constants * is_linear])
            code.append(run.rows.ravel())
            numbers += [run.constants.ravel()] if is_linear else []
            words, constants = words + run.rows.size, constants + numbers[-1].size * is_linear
    return {
        "programs": np.array(programs, np.int32),
        "runs": np.array(runs, np.int32),
        "code": np.concatenate(code) * LANES,
        "numbers": np.concatenate(numbers),
    }


def with_program(sections: Mapping[str, Any], program: int, listing: Listing) -> dict[str, Any]:
    """The same sections, with this listing in the place of one program."""
    new, programs = assembled([listing]), sections["programs"].copy()
    programs[program] = new["programs"][0]
    programs[program, : len(Phase) + 1] += len(sections["runs"])
    new["runs"][:, 2:] += len(sections["code"]), len(sections["numbers"])
    joined = {key: np.concatenate([sections[key], new[key]]) for key in ("runs", "code", "numbers")}
    return {"programs": programs, **joined}
