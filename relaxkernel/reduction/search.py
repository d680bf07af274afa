"""Takes species, reactions and tracers away, for as long as a sketch's steady state allows it."""

import heapq
from collections.abc import Callable

import numpy as np

from relaxkernel.planet.steady.start import FirstGuess
from relaxkernel.reduction.carriers import carriers_in
from relaxkernel.reduction.sketch import Sketch
from relaxkernel.reduction.trial import Outcome, Trials
from relaxkernel.reduction.whole import Whole

# What is pruned in turn, and the share of the error that the network may have after that.
_STAGES = ("species", 0.2), ("reactions", 0.35)
_GROUP = 8  # reactions that are ranked together at first
_IDLE, _BUSY = 1e-3, 0.1  # losses below which such a group stays whole, or is only halved
_FIRST_BATCH = 8
_PATIENCE = 16  # a stage ends once so many candidates in a row have failed
_REBUILD = 0.6  # the table is built anew once only this share of its reactions is left
_SLIGHT = 0.02  # a share of the error that is as good as none
_FAR = 3  # times the error; the path of tracers ends there


class Search:
    """``say`` is told of each stage, and of each trial with an empty text."""

    def __init__(self, whole: Whole, sketch: Sketch, say: Callable[[str], None]) -> None:
        self._whole = whole
        self._sketch = sketch
        self._say = say
        x = sketch.state.x
        self.carriers = carriers_in(whole, x.reshape(len(x), -1).T)
        self._essential = np.isin(whole.names, [*whole.observed, *self.carriers.values(), "He"])
        self._losses: dict[tuple[str, int], float] = {}  # of each candidate, if it alone goes

    def as_a_start(self, outcome: Outcome) -> FirstGuess:
        fractions = dict(zip(self._whole.names, outcome.x, strict=True))
        return FirstGuess(fractions, self._sketch.planet.grid.axes)

    def network(self, leniency: float) -> Outcome:
        """The fewest species and reactions, with all of them transported."""
        kept = Outcome(self._whole.everything(), self._sketch.state.x)
        for part, share in _STAGES:
            self._say(part)
            trials = Trials(self._whole, self._sketch, kept.choice)
            order = self._ranked(trials, kept, part)
            kept = self._pruned(trials, kept, part, order, leniency * share * self._whole.goal)
            kept = kept._replace(choice=self._whole.without_idle(kept.choice, self._essential))
        return kept

    def _tried(
        self, trials: Trials, kept: Outcome, part: str, items: list[int], allowed: float
    ) -> Outcome:
        self._say("")
        return trials.outcome(self._whole.without(kept.choice, part, items), kept.x, allowed)

    def _ranked(self, trials: Trials, kept: Outcome, part: str) -> list[int]:
        """The candidates of one part, with the one that matters least first."""
        is_candidate = getattr(kept.choice, part) & (
            ~self._essential if part == "species" else True
        )
        items = np.flatnonzero(is_candidate).tolist()
        before = trials.first_step(kept.choice, kept.x)
        unknown = [item for item in items if (part, item) not in self._losses]
        groups = [[item] for item in unknown]
        if part == "reactions":  # most are idle, and one step shows that of many at once
            unknown.sort(key=self._sketch.flows.__getitem__)
            groups = [unknown[k : k + _GROUP] for k in range(0, len(unknown), _GROUP)]
        while groups:
            self._say("")
            group = groups.pop()
            after = trials.first_step(self._whole.without(kept.choice, part, group), kept.x)
            loss = self._sketch.errors(after, before).loss(self._whole.goal)
            if len(group) == 1 or loss < _IDLE:
                self._losses |= {(part, item): loss / len(group) for item in group}
            elif len(group) == _GROUP and loss < _BUSY:
                groups += [group[: _GROUP // 2], group[_GROUP // 2 :]]
            else:
                groups += [[item] for item in group]
        return sorted(items, key=lambda item: self._losses[part, item])

    def _pruned(
        self, trials: Trials, kept: Outcome, part: str, order: list[int], allowed: float
    ) -> Outcome:
        """The candidates go in their order, many at a time."""
        size = _FIRST_BATCH
        failures = 0
        while order and failures < _PATIENCE:
            outcome = self._tried(trials, kept, part, order[:size], allowed)
            if outcome.error <= allowed:
                kept, order, size, failures = outcome, order[size:], 2 * size, 0
                if kept.choice.reactions.sum() < _REBUILD * trials.choice.reactions.sum():
                    trials = Trials(self._whole, self._sketch, kept.choice)
            elif size > 1:
                size = max(min(size, len(order)) // 3, 1)
            else:
                order, failures = order[1:], failures + 1
        return kept

    def path_of_tracers(self, network: Outcome) -> list[Outcome]:
        """Ever fewer tracers, each time without the one that then matters least."""
        self._say("tracers")
        whole = self._whole
        trials = Trials(whole, self._sketch, network.choice, self.carriers)
        far = _FAR * whole.goal
        path = [self._tried(trials, network, "tracers", [], np.inf)]
        short_lived = np.flatnonzero(~np.isin(whole.names, whole.chemistry.long_lived)).tolist()
        usual = self._tried(trials, path[0], "tracers", short_lived, far)
        if usual.error <= path[0].error + _SLIGHT * whole.goal:
            path.append(usual)

        # What a tracer's loss was some choices ago is a good guess at the least that it is now.
        waiting = [(-np.inf, s) for s in np.flatnonzero(path[-1].choice.tracers).tolist()]
        known: dict[int, Outcome] = {}
        while len(waiting) > 1 and path[-1].error < far:
            _, s = heapq.heappop(waiting)
            if s in known:
                path.append(known[s])
                known = {}
            elif outcome := self._without_tracer(trials, path[-1], s, far):
                known[s] = outcome
                is_harmless = outcome.error <= path[-1].error + _SLIGHT * whole.goal
                rise = outcome.loss - path[-1].loss
                heapq.heappush(waiting, (-np.inf if is_harmless and rise < 1e-3 else rise, s))
        return path

    def _without_tracer(
        self, trials: Trials, kept: Outcome, s: int, allowed: float
    ) -> Outcome | None:
        """The species stays in place; or if it would pile up there, it goes altogether."""
        for part in ("tracers",) if self._essential[s] else ("tracers", "species"):
            outcome = self._tried(trials, kept, part, [s], allowed / _FAR)
            has_fewer = outcome.choice.tracers.sum() < kept.choice.tracers.sum()
            if has_fewer and np.isfinite(outcome.error):
                return outcome
        return None
