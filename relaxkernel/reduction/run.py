"""A whole reduction: the search on sketches, its confirmation, and the final check."""

import itertools
import os
import warnings
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from typing import Any

import numba
import numpy as np
from threadpoolctl import threadpool_limits

from relaxkernel._support.files import PathLike
from relaxkernel._support.options import as_flags
from relaxkernel._support.stack import callers_level
from relaxkernel._support.threads import thread_count
from relaxkernel.chemistry import Chemistry, front_for, scheme_of
from relaxkernel.io.hints import take_hints
from relaxkernel.physics.grid import P_MAX, P_MIN, T_MAX, T_MIN
from relaxkernel.planet import Planet
from relaxkernel.planet.output.limbs import observed_among
from relaxkernel.planet.planet import with_shape
from relaxkernel.planet.transport.eddies import eddy_exchange
from relaxkernel.reduction.boxes import Boxes
from relaxkernel.reduction.brief import Brief, brief_for
from relaxkernel.reduction.check import Check
from relaxkernel.reduction.measure import error_of
from relaxkernel.reduction.piling import piling_up
from relaxkernel.reduction.progress import Progress
from relaxkernel.reduction.result import Reduction, report_of
from relaxkernel.reduction.search import Outcome, Search
from relaxkernel.reduction.settings import ReductionSettings, brief_of
from relaxkernel.reduction.sketch import sketch_of
from relaxkernel.reduction.trial import PLANS, Trial
from relaxkernel.reduction.whole import Choice, Whole
from relaxkernel.report import AccuracyWarning
from relaxkernel.schemes import kinetics, light
from relaxkernel.schemes.kinetics.reduced import Range
from relaxkernel.starlight import Starlight
from relaxkernel.tables.kinetics import Kinetics
from relaxkernel.tables.reduced import reduced_table
from relaxkernel.tables.scheme import Scheme

MOST_SPECIES = kinetics.MOST_FOR_COLUMNS
# What is pruned in turn; the share of the error that this may add on the sketches; and the share
# that the network may then have in three dimensions. A stage may always add the leeway.
_STAGES = ("species", 0.15, 0.35), ("reactions", 0.22, 0.45)
_ATTEMPTS, _LEEWAY, _TRACERS_SHARE = 3, 0.1, 0.65
# The latitudes, levels and longitudes of the confirmation and of the final check, and their days.
CONFIRMATION, FINAL_CHECK = ((5, 20, 12), 5), ((7, 23, 16), 8)
_TRACERS_ON_SKETCHES = 1.0  # the share of the error that leaving species in place may add there
_RANGE_NODES, _MOST_THREADS = 8, 4


class Reducer:
    """Making one finds any fault in the set-up."""

    def __init__(self, brief: Brief) -> None:
        self.brief = brief
        self.planet = brief.planet
        species = brief.network.species
        if len(species) > MOST_SPECIES:
            raise ValueError(
                f"a reduction takes at most {MOST_SPECIES} species, not {len(species)}"
            )
        self.observed = observed_among(species, brief.observe)
        light = None
        if brief.beam:
            light = front_for(Starlight, scheme_of(brief.chemistry).with_starlight(*brief.beam))
        self.whole = Whole(brief.network, brief.chemistry, light)
        if absent := set(self.observed) - self._names(self.whole.everything().species):
            raise ValueError(f"{min(absent)} cannot form in this gas, so it cannot be observed")

    def _names(self, flags: np.ndarray) -> set[str]:
        return set(itertools.compress(self.whole.names, flags))

    def _range(self, choice: Choice) -> Range:
        P, T = self.planet.grid.p[::-1, 0], self.planet.T[:, ::-1].clip(T_MIN, T_MAX)
        top, bottom = np.clip(P[0], P_MIN, P_MAX / 2), np.clip(P[-1], 2 * P_MIN, P_MAX)
        nodes = np.geomspace(top, bottom, _RANGE_NODES)
        reach = 1.01 * np.diff(np.log(nodes))[0] + np.diff(np.log(P)).max()
        near = [T[:, abs(np.log(P / node)) < reach] for node in nodes]
        brightest = []
        if self.whole.light:
            unshielded = scheme_of(self.whole.light).sections[light.UNSHIELDED.name].sum(axis=1)
            brightest = unshielded.clip(1e-30)[choice.reactions[self.whole.thermal :]].tolist()
        coldest = [float(values.min()) for values in near]
        hottest = [float(values.max()) for values in near]
        return Range(nodes.tolist(), coldest, hottest, brightest)

    def _table(self, choice: Choice, carriers: dict[str, str], basis: str = "mass") -> Kinetics:
        whole, part = self.whole, self.whole.part(choice)
        lasting = scheme_of(whole.chemistry).may_be_abundant
        about = carriers, self._range(choice), lasting, whole.tolerances
        table = reduced_table(part, basis, whole.composition, *about)
        if self.brief.beam and part.photolysis:
            table = table.with_starlight(*self.brief.beam)
        return table.transporting(self._names(choice.tracers) - set(carriers.values()))

    def _check(self, whole: Scheme, shape: Sequence[int], days: int, progress: Progress) -> Check:
        return Check(with_shape(self.planet, shape), whole, self.observed, days, progress)

    def _trials(self) -> tuple[list[Trial], Boxes]:
        exchange = eddy_exchange(self.planet, self.whole.chemistry)
        observed = list(map(self.whole.names.index, self.observed))
        trials = [
            Trial(self.whole, sketch_of(self.planet, exchange, plan.turn), plan, observed)
            for plan in PLANS
        ]
        return trials, Boxes(self.whole, trials[0].sketch, observed)

    def _allowed(self, share: float, reached: float) -> float:
        return max(share * self.brief.error, reached + _LEEWAY * self.brief.error)

    def _network(
        self, search: Search, check: Check, progress: Progress
    ) -> tuple[Choice, Kinetics, float]:
        """The fewest species and reactions, and their error with all of them transported."""
        goal, choice, reached = self.brief.error, self.whole.everything(), 0.0
        essential = np.isin(self.whole.names, [*self.observed, *search.carriers.values(), "He"])
        for part, on_sketches, in_3d in _STAGES:
            needed = essential if part == "species" else ~choice.reactions
            search.begin(part, choice)
            order, attempts = search.ranked(choice, part, needed), []
            for attempt in range(_ATTEMPTS):
                most = on_sketches * goal / 2**attempt
                pruned = search.pruned(choice, part, order, most)
                pruned = self.whole.without_idle(pruned, essential)
                progress(f"confirming {getattr(pruned, part).sum()} {part}")
                errors = check.errors(table := self._table(pruned, search.carriers))[0]
                attempts.append((error_of(errors), pruned, table))
                if attempts[-1][0] <= self._allowed(in_3d, reached):
                    break
            reached, choice, table = min(attempts, key=lambda attempt: attempt[0])
        return choice, table, reached

    def _tracers(
        self, path: Sequence[Outcome], table: Kinetics, check: Check, reached: float
    ) -> tuple[Choice, dict[int, float]]:
        """The fewest that both the sketches and the check allow; and the check's error at each
        count that it tried."""
        goal, errors = self.brief.error, dict[int, float]()
        most, in_3d = _TRACERS_ON_SKETCHES * goal, self._allowed(_TRACERS_SHARE, reached)
        good, bad = 0, 1 + max(k for k, outcome in enumerate(path) if outcome.error <= most)
        while bad - good > 1:
            middle = bad - 1 if not errors else max((good + bad) // 2, bad - 3)
            tracers = self._names(path[middle].choice.tracers)
            errors[len(tracers)] = error = error_of(check.errors(table.transporting(tracers))[0])
            good, bad = (middle, bad) if error <= in_3d else (good, middle)
        return path[good].choice, errors

    def _without_piles(
        self, choice: Choice, table: Kinetics, carriers: dict[str, str], progress: Progress
    ) -> tuple[Choice, Kinetics]:
        """A species that piles up gets its reactions back. If it still does, it is transported."""
        possible = self.whole.everything().reactions
        for is_last in (False, True):
            progress("looking for species that pile up")
            names = piling_up(self.planet, table, progress)
            if not (piles := np.isin(self.whole.names, names)).any():
                break
            its_own = possible & self.whole.takes_part[:, piles].any(axis=1)
            tracers = choice.tracers | (piles & is_last)
            choice = self.whole.tidied(Choice(choice.species, choice.reactions | its_own, tracers))
            table = self._table(choice, carriers)
        return choice, table

    def _reduced(self, progress: Progress) -> Reduction:
        threads = min(thread_count(), _MOST_THREADS)
        with ThreadPoolExecutor(threads, initializer=numba.set_num_threads, initargs=(1,)) as pool:
            search = Search(self.whole, *self._trials(), self.brief.error, pool, progress)
            progress("the whole network, in three dimensions")
            everything = self._table(self.whole.everything(), search.carriers)
            check = self._check(everything, *CONFIRMATION, progress)
            choice, table, reached = self._network(search, check, progress)
            path = search.path_of_tracers(choice)
        progress("confirming the tracers")
        choice, confirmed = self._tracers(path, table, check, reached)
        table = table.transporting(self._names(choice.tracers))
        choice, table = self._without_piles(choice, table, search.carriers, progress)
        progress("the final check")
        untouched = scheme_of(self.whole.light or self.whole.chemistry)
        check = self._check(untouched, *FINAL_CHECK, progress)
        curve = [(sorted(self._names(o.choice.tracers)), o.error) for o in path]
        part = self.whole.part(choice)
        report = report_of(self.brief, self.whole, part, table, check, curve, confirmed)
        if self.brief.basis != table.basis:
            table = self._table(choice, search.carriers, self.brief.basis)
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
