"""Records a program of the kinetics scheme."""

from collections.abc import Iterable, Sequence
from typing import Any

from relaxkernel.schemes.kinetics import Instruction
from relaxkernel.schemes.kinetics.listing import Line, Listing, laid_out
from relaxkernel.schemes.kinetics.symbols import Symbol
from relaxkernel.schemes.numbers import Number
from relaxkernel.schemes.workspace import Phase, Row, Status


class Tape:
    """What is the same in every try goes to the first phase, and nothing is done twice."""

    def __init__(self, species: int, reactions: int, results: int) -> None:
        self._given = Row.FIRST + species + reactions + results
        self._made = [Phase.BEGIN] * self._given  # the phase in which each row gets its value
        self._phases: list[list[Line]] = [[] for _ in Phase]
        self._known: dict[Any, int] = {}
        self.phase = Phase.BEGIN
        self._made[Row.TRIES] = Phase.TRY
        self.T, self.P, self.dt, self.tries = self.symbols([Row.T, Row.P, Row.DT, Row.TRIES])
        given = self.symbols(range(Row.FIRST, self._given - results))
        self.x, self.photolysis = given[:species], given[species:]
        self._results = range(self._given - results, self._given)

    def symbols(self, rows: Iterable[int]) -> list[Symbol]:
        return [Symbol(self, {int(row): 1.0}) for row in rows]

    def record(
        self, kind: Instruction, rows: Sequence[int], *constants: float, targets: int = 1
    ) -> int:
        """Returns the first of the new rows that take its results."""
        key = kind, *rows, *constants
        if key not in self._known:
            phase = self.phase if any(map(self._made.__getitem__, rows)) else Phase.BEGIN
            new = self._known[key] = len(self._made)
            self._made += [phase] * targets
            self._phases[phase].append(Line(kind, range(new, new + targets), rows, constants))
        return self._known[key]

    def row(self, value: Number) -> int:
        if not isinstance(value, Symbol):
            return self.record(Instruction.LINEAR, (Row.T, Row.T), 0.0, 0.0, float(value))
        (a, p), (b, q), *_ = *value.terms.items(), (-1, 0.0)
        if b < 0 and p == 1 and not value.constant:
            return a
        return self.record(Instruction.LINEAR, (a, Row.T if b < 0 else b), p, q, value.constant)

    def settled(self, value: Number) -> Symbol:
        return Symbol(self, {self.row(value): 1.0})

    def work_out(self, kind: Instruction, *operands: Number) -> Symbol:
        return Symbol(self, {self.record(kind, list(map(self.row, operands))): 1.0})

    def overwrite(self, rows: Iterable[int], values: Iterable[Number]) -> None:
        """After all else in this phase."""
        for row, value in zip(rows, values, strict=True):
            self._phases[self.phase].append(
                Line(Instruction.COPY, [row], [self.row(value)], (), True)
            )

    def variables(self, *start: Number) -> list[Symbol]:
        """Values that last from try to try. They are made in the first phase."""
        new = range(len(self._made), len(self._made) + len(start))
        self._made += [Phase.TRY] * len(start)
        self._set(new, start, Status.NEW)
        return self.symbols(new)

    def _set(self, rows: Iterable[int], values: Iterable[Number], status: Status) -> None:
        limit = self.row(status + 0.5)
        for row, value in zip(rows, values, strict=True):
            choice = Row.STATUS, limit, self.row(value), row
            self._phases[self.phase].append(Line(Instruction.SELECT, [row], choice, (), True))

    def _end(self, verdict: Number) -> None:
        self.overwrite([Row.VERDICT], [verdict])
        self._known = {key: row for key, row in self._known.items() if not self._made[row]}
        self.phase = Phase(self.phase + 1)

    def begun(self, is_finished: Number = False) -> None:
        self._end(is_finished)

    def tried(self, variables: Sequence[Symbol], values: Iterable[Number], verdict: Number) -> None:
        """No value may be another of the variables."""
        verdict = self.settled(verdict)
        self._set(map(self.row, variables), values, Status.RUNNING)
        self._end(verdict)

    def finished(self, results: Iterable[Number]) -> Listing:
        self.phase = Phase.FINISH
        self.overwrite(self._results, results)
        return laid_out(self._phases, self._given, len(self._results))
