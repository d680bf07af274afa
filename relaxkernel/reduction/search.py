"""Takes species, reactions and tracers away, for as long as runs on the sketches allow it.

Each candidate is first run alone and briefly, which ranks it. Then they are taken away in that
order, many at a time, and each such choice has a full run beside the one that the stage began with.
"""

import heapq
from collections.abc import Callable, Sequence
from concurrent.futures import Executor
from typing import NamedTuple

import numpy as np

from relaxkernel.physics.grid import Floats
from relaxkernel.reduction import measure
from relaxkernel.reduction.boxes import Boxes
from relaxkernel.reduction.carriers import carriers_in, inert_carriers
from relaxkernel.reduction.trial import Trial
from relaxkernel.reduction.whole import Choice, Stepper, Whole

_FIRST_BATCH = 8
_PATIENCE = 6  # a stage ends once so many candidates in a row have failed
_REBUILD = 0.75  # the step is recorded anew once only this share of its reactions is left
_SLIGHT = 0.03  # a share of the error that is as good as none
_FAR = 10  # times the error; the path of tracers ends there


class Outcome(NamedTuple):
    choice: Choice
    error: float  # as ``measure.error_of`` has it
    loss: float  # a smooth stand-in for that, which ranks choices


class Search:
    """``say`` is told of each stage, and of each run with an empty text."""

    def __init__(
        self,
        whole: Whole,
        trials: Sequence[Trial],
        boxes: Boxes,
        goal: float,
        pool: Executor,
        say: Callable[[str], None],
    ) -> None:
        self._whole, self._sketched, self._goal = whole, trials, goal
        self._trials: Sequence[Trial | Boxes] = [*trials, boxes]
        self._pool, self._say = pool, say
        choice, self.carriers = whole.everything(), inert_carriers(whole)
        self._stepper = Stepper(whole, choice, self.carriers)
        say("the whole network")
        list(pool.map(lambda trial: trial.settle(self._stepper), trials))
        self._references = self._run(choice)
        gas = np.concatenate([x.reshape(-1, len(whole.names)) for x in self._references[:-1]])
        self.carriers = carriers_in(whole, gas)

    def _run(self, choice: Choice) -> list[Floats]:
        self._say("")
        return list(self._pool.map(lambda trial: trial.run(self._stepper, choice), self._trials))

    def _judged(
        self, choice: Choice, ends: Sequence[Floats], references: Sequence[Floats]
    ) -> Outcome:
        runs = zip(self._trials, ends, references, strict=True)
        errors = [trial.errors(x, reference) for trial, x, reference in runs]
        loss = sum(measure.loss_of(part, self._goal) for part in errors)
        return Outcome(choice, max(map(measure.cautious_error_of, errors)), loss)

    def _tested(self, choice: Choice) -> Outcome:
        choice = self._whole.tidied(choice)
        return self._judged(choice, self._run(choice), self._references)

    def _prepare(self, choice: Choice) -> None:
        """Records a step of just this choice, which is then quicker to run."""
        self._stepper = Stepper(self._whole, choice, self.carriers)

    def begin(self, stage: str, choice: Choice) -> None:
        """From now on, errors are those that are added to this choice's."""
        self._say(stage)
        self._prepare(choice)
        self._references = self._run(choice)

    def ranked(self, choice: Choice, part: str, needed: np.ndarray) -> list[int]:
        """The candidates of one part, with the one that matters least first."""

        def glance(lesser: Choice) -> list[Floats]:
            self._say("")
            return [
                trial.glance(self._stepper, self._whole.tidied(lesser)) for trial in self._trials
            ]

        def loss(item: int) -> float:
            return self._judged(choice, glance(choice.without(part, [item])), before).loss

        before, items = glance(choice), np.flatnonzero(getattr(choice, part) & ~needed).tolist()
        return [item for _, item in sorted(zip(self._pool.map(loss, items), items, strict=True))]

    def pruned(self, choice: Choice, part: str, order: list[int], most: float) -> Choice:
        """Without as many of one part as leaves the error at ``most``, or less."""
        if self._stepper.choice is not choice:
            self._prepare(choice)
        size, failures = _FIRST_BATCH, 0
        while order and failures < _PATIENCE:
            outcome = self._tested(choice.without(part, order[:size]))
            if outcome.error <= most:
                choice, order, size, failures = outcome.choice, order[size:], 2 * size, 0
                if choice.reactions.sum() < _REBUILD * self._stepper.choice.reactions.sum():
                    self._prepare(choice)
            elif size > 1:
                size = max(min(size, len(order)) // 3, 1)
            else:
                order, failures = order[1:], failures + 1
        return choice

    def path_of_tracers(self, choice: Choice) -> list[Outcome]:
        """Ever fewer tracers, each time without the one that then matters least."""
        self._trials = self._sketched  # nothing moves between boxes
        self.begin("tracers", choice)
        # No step reads a carrier, so it is all the same whether that has moved.
        names, path = self._whole.names, [Outcome(choice, 0.0, 0.0)]
        is_carrier = np.isin(names, list(self.carriers.values()))
        lasting = is_carrier | np.isin(names, self._whole.chemistry.long_lived)
        first = self._tested(choice._replace(tracers=lasting))
        path += [first] * (first.error <= _SLIGHT * self._goal)
        # What a tracer's loss was some choices ago is a good guess at the least that it is now.
        waiting = [
            (-np.inf, s) for s in np.flatnonzero(path[-1].choice.tracers & ~is_carrier).tolist()
        ]
        known: dict[int, Outcome] = {}
        while len(waiting) > 1 and path[-1].error < _FAR * self._goal:
            _, s = heapq.heappop(waiting)
            if s in known:
                path.append(known[s])
                known = {}
            else:
                known[s] = self._tested(path[-1].choice.without("tracers", [s]))
                is_harmless = known[s].error <= _SLIGHT * self._goal
                rank = -np.inf if is_harmless else known[s].loss - path[-1].loss
                heapq.heappush(waiting, (rank, s))
        moved = (o.choice._replace(tracers=o.choice.tracers & ~is_carrier) for o in path)
        return [o._replace(choice=choice) for o, choice in zip(path, moved, strict=True)]
