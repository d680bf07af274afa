"""Lays out a recorded program as runs of like instructions, on as few rows as it needs."""

import itertools
from collections import defaultdict
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np

from relaxkernel.schemes.kinetics import KEPT, NUMBERS_EACH, Instruction
from relaxkernel.schemes.workspace import LANES, Phase, Row


class Line(NamedTuple):
    """One instruction."""

    kind: Instruction
    targets: Sequence[int]
    sources: Sequence[int]
    constants: Sequence[float] = ()
    overwrites: bool = False  # a row that others read; otherwise its targets are new


class Listing(NamedTuple):
    phases: list[list[Line]]
    results: int
    kept: int  # the first rows, which last from phase to phase
    rows: int


def laid_out(phases: list[list[Line]], given: int, results: int) -> Listing:
    """The first ``given`` rows keep their places."""
    phases = list(map(_in_runs, _pruned(phases)))
    used = [{row for line in lines for row in (*line.targets, *line.sources)} for lines in phases]
    shared = set(range(given)).union(
        *itertools.starmap(set.intersection, itertools.combinations(used, 2))
    )
    kept = {row: place for place, row in enumerate(sorted(shared))}
    placed = [allocated(lines, kept) for lines in phases]
    return Listing([lines for lines, _ in placed], results, len(kept), max(n for _, n in placed))


def _pruned(phases: list[list[Line]]) -> list[list[Line]]:
    """Without the instructions whose results nothing needs. No phase is left empty."""
    needed, kept = set[int](), [list[Line]() for _ in phases]
    for lines, needed_lines in reversed(list(zip(phases, kept, strict=True))):
        for line in reversed(lines):
            if line.overwrites or not needed.isdisjoint(line.targets):
                needed.update(line.sources)
                needed_lines.append(line)
    idle = Line(Instruction.COPY, [Row.VERDICT], [Row.VERDICT], (), True)
    return [lines[::-1] or [idle] for lines in kept]


def _in_runs(lines: list[Line]) -> list[Line]:
    """Each change of kind costs a mispredicted branch. So once a kind is begun, all of it that can
    be done is done, breadth first so that neighbours need not wait for each other."""
    new = [line for line in lines if not line.overwrites]
    maker = {row: index for index, line in enumerate(new) for row in line.targets}
    waits, users = [], defaultdict[int, list[int]](list)
    ready = defaultdict[Instruction, list[int]](list)
    for index, line in enumerate(new):
        makers = {maker[row] for row in line.sources if row in maker}
        waits.append(len(makers))
        for earlier in makers:
            users[earlier].append(index)
        if not makers:
            ready[line.kind].append(index)
    order = []
    while ready:
        kind = min(ready, key=lambda kind: min(ready[kind]))
        for index in ready[kind]:  # which grows meanwhile
            order.append(new[index])
            for user in users[index]:
                waits[user] -= 1
                if not waits[user]:
                    ready[new[user].kind].append(user)
        del ready[kind]
    return order + [line for line in lines if line.overwrites]


def allocated(lines: Sequence[Line], kept: Mapping[int, int]) -> tuple[list[Line], int]:
    """The lines, with a row used again while it is in the cache, and the number of rows."""
    last = {row: turn for turn, line in enumerate(lines) for row in line.sources}
    place, free, size, placed = dict(kept), list[int](), len(kept), []
    for turn, line in enumerate(lines):
        sources = [place[row] for row in line.sources]
        ending = (row for row in dict.fromkeys(line.sources[::-1]) if last[row] == turn)
        free += [place[row] for row in ending if row not in kept]
        for row in line.targets:
            if row not in place:
                place[row], size = (free.pop(), size) if free else (size, size + 1)
        placed.append(line._replace(targets=[place[row] for row in line.targets], sources=sources))
        free += [place[row] for row in line.targets if row not in last and row not in kept]
    return placed, size


def assembled(listings: Sequence[Listing]) -> dict[str, Any]:
    """The sections that hold these programs."""
    programs, runs, code, numbers = [], list[Any](), list[int](), [0.0] * NUMBERS_EACH
    for listing in listings:
        starts = [len(runs)]
        for lines in listing.phases:
            for kind, group in itertools.groupby(lines, lambda line: line.kind):
                run = list(group)
                runs.append([kind, len(run), len(code), len(numbers) * bool(run[0].constants)])
                code += [row for line in run for row in (*line.targets, *line.sources)]
                numbers += [constant for line in run for constant in line.constants]
            starts.append(len(runs))
        programs.append([*starts, listing.results, listing.rows])
    return {
        "programs": np.array(programs, np.int32),
        "runs": np.array(runs, np.int32),
        "code": np.array(code, np.int32) * LANES,
        "numbers": np.array(numbers),
        KEPT.name: np.array([listing.kept for listing in listings], np.int32),
    }


def with_program(sections: Mapping[str, Any], program: int, listing: Listing) -> dict[str, Any]:
    """The same sections, with this listing in the place of one program."""
    new, programs, kept = (
        assembled([listing]),
        sections["programs"].copy(),
        sections[KEPT.name].copy(),
    )
    programs[program], kept[program] = new["programs"][0], listing.kept
    programs[program, : len(Phase) + 1] += len(sections["runs"])
    new["runs"][:, 2:] += len(sections["code"]), len(sections["numbers"])
    joined = {key: np.concatenate([sections[key], new[key]]) for key in ("runs", "code", "numbers")}
    return {"programs": programs, KEPT.name: kept, **joined}
