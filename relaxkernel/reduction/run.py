"""A whole reduction: the search on a sketch, and its check on a finer one."""

import os
import warnings
from collections.abc import Sequence
from typing import Any

import numpy as np
from threadpoolctl import threadpool_limits

from relaxkernel._support.files import PathLike
from relaxkernel._support.options import as_flags
from relaxkernel._support.stack import callers_level
from relaxkernel.chemistry import Chemistry
from relaxkernel.io.hints import take_hints
from relaxkernel.planet import Planet
from relaxkernel.reduction.brief import Brief, brief_for
from relaxkernel.reduction.check import Check, checked
from relaxkernel.reduction.progress import Progress
from relaxkernel.reduction.result import Reduction, report_of
from relaxkernel.reduction.search import Search
from relaxkernel.reduction.settings import ReductionSettings, brief_of
from relaxkernel.reduction.sketch import Sketch
from relaxkernel.reduction.trial import Outcome
from relaxkernel.reduction.whole import Whole
from relaxkernel.report import AccuracyWarning
from relaxkernel.schemes import kinetics

MOST_SPECIES = kinetics.MOST_FOR_COLUMNS
# The latitudes, levels and longitudes of the two sketches.
SEARCH_GRID = 5, 29, 10
CHECK_GRID = 9, 41, 16
LENIENCIES = 1, 0.4, 0.15  # of each search in turn, until one passes its check
# Shares of the error. The check leaves a margin for the user's own grid.
_ON_THE_SKETCH = 0.55
_IN_THE_CHECK = 0.8
_MORE_TRACERS = 0, 1, 3, 7  # than the search allows, in each check in turn
_NEARLY = 1.15  # times the least error of those checks


class Reducer:
    """Making one finds any fault in the set-up."""

    def __init__(self, brief: Brief) -> None:
        self.brief = brief
        count = len(brief.network.species)
        if count > MOST_SPECIES:
            raise ValueError(f"a reduction takes at most {MOST_SPECIES} species, not {count}")
        self.whole = whole = Whole(brief)
        if absent := set(whole.observed) - set(whole.named(whole.everything().species)):
            raise ValueError(f"{min(absent)} cannot form in this gas, so it cannot be observed")

    def _checks_along(
        self, path: Sequence[Outcome], search: Search, sketch: Sketch, progress: Progress
    ) -> list[Check]:
        """From the fewest tracers that the search allows, back until one passes."""
        goal = self.brief.error
        allowed = (k for k, outcome in enumerate(path) if outcome.error <= _ON_THE_SKETCH * goal)
        last = max(allowed, default=0)
        checks: list[Check] = []
        for place in dict.fromkeys(max(last - more, 0) for more in _MORE_TRACERS):
            choice = path[place].choice
            progress(f"checking {choice.tracers.sum()} tracers")
            start = checks[-1].state if checks else search.as_a_start(path[place])
            checks.append(checked(self.whole, sketch, choice, search.carriers, start, progress))
            if checks[-1].error <= _IN_THE_CHECK * goal:
                break
        return checks

    def _best(self, checks: Sequence[Check]) -> Check:
        """That with the fewest tracers, among those that pass or that do nearly as well as any."""
        goal = self.brief.error
        least = min(check.error for check in checks)
        enough = max(_IN_THE_CHECK * goal, least, min(_NEARLY * least, goal))
        good = [check for check in checks if check.error <= enough]
        return min(good, key=lambda check: len(check.table.long_lived))

    def _reduced(self, progress: Progress) -> Reduction:
        whole, planet = self.whole, self.brief.planet
        progress("the whole network")
        coarse = Sketch(whole, planet, SEARCH_GRID, None, progress)
        fine = Sketch(whole, planet, CHECK_GRID, coarse.state, progress)
        search = Search(whole, coarse, progress)
        attempts = {}
        for leniency in LENIENCIES:
            path = search.path_of_tracers(search.network(leniency))
            checks = self._checks_along(path, search, fine, progress)
            best = self._best(checks)
            attempts[best.error] = best, path, checks
            if best.error <= whole.goal:
                break
        best, path, checks = attempts[min(attempts)]
        part = whole.part(best.choice)
        report = report_of(self.brief, whole, part, fine, best, path, checks)
        table = best.table
        if self.brief.basis != table.basis:
            table = whole.table(best.choice, search.carriers, self.brief.basis)
        return Reduction(table, part, report)

    def run(self, shows_progress: bool) -> Reduction:
        progress = Progress(shows_progress)
        # Trials go wrong by design, so their warnings mean nothing. BLAS's threads would only wait.
        try:
            with warnings.catch_warnings(action="ignore"), threadpool_limits(1, "blas"):
                return self._reduced(progress)
        finally:
            progress.close()


def reduce(
    fields: PathLike | Chemistry,
    planet: Planet | None = None,
    *,
    progress: bool = True,
    **keys: Any,
) -> Reduction:
    """Reduce a network to the species, reactions and tracers that one planet needs.

    Call it as ``reduce(chemistry, planet, light=..., kzz=...)``, with the objects and the SI units
    of ``steady_state``; or with a file's name, and the flags of ``relaxkernel reduce``. If the
    error cannot be met, it gives an ``AccuracyWarning`` that says what was reached.

    Args:
        fields: the ``Chemistry`` of a whole network, whose basis the table gets. Or a GCM's NetCDF
            file with T, u and v; or with ``contrast``, a profile.
        planet: the ``Planet``, if a ``Chemistry`` is given.
        progress: whether to show it.
        keys: with a planet, ``light``, ``kzz`` in m2/s, ``observe`` and ``error``. With a file, the
            flags, with their own units and with _ for -. So ``distance`` is then in AU and ``kzz``
            in cm2/s. ``observe`` may be a list.

    Raises:
        ConvergenceError: if the whole network has no steady state to judge by.
    """
    if isinstance(fields, Chemistry) and isinstance(planet, Planet):
        brief = brief_for(fields, planet, **keys)
    elif isinstance(fields, str | os.PathLike) and planet is None:
        hints = take_hints(keys)
        flags = {key: _as_a_flag(value) for key, value in {**keys, "winds": fields}.items()}
        with as_flags():  # advice must be in the flags' units
            brief = brief_of(ReductionSettings.from_keys(flags, hints))
    else:
        raise TypeError("reduce takes a Chemistry and then a Planet, or else the name of a file")
    reduction = Reducer(brief).run(progress)
    if not reduction.report["is_met"]:
        warnings.warn(reduction.verdict, AccuracyWarning, stacklevel=callers_level())
    return reduction


def _as_a_flag(value: Any) -> Any:
    if isinstance(value, list | tuple):
        return ",".join(map(str, value))
    if isinstance(value, np.generic):
        return value.item()
    return os.fspath(value) if isinstance(value, os.PathLike) else value
