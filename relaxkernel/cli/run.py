"""A whole run of ``relaxkernel winds``: its set-up, its progress and its output folder."""

import dataclasses
import json
import math
import time
import warnings
from pathlib import Path
from typing import Any

import numpy as np
from tqdm import tqdm

from relaxkernel._support.fingerprint import digest, rounded_checksum
from relaxkernel._support.memory import used_bytes
from relaxkernel._version import __version__
from relaxkernel.chemistry import Chemistry, moving, scheme_of
from relaxkernel.cli.config import as_a_command
from relaxkernel.cli.diagnostics import Diagnostics
from relaxkernel.cli.resume import on_the_restart_s_longitudes, restart_to_resume
from relaxkernel.cli.summary import print_summary, print_wrapped
from relaxkernel.cli.trials import repeat_on_trial_grids
from relaxkernel.physics.constants import DAY
from relaxkernel.physics.equilibrium import ConvergenceError
from relaxkernel.planet import Host, Model, Planet, Settings, SteadyState, steady_state
from relaxkernel.planet.diagnostics.steady_gas import NOT_SEEN
from relaxkernel.planet.grid import size_in_words
from relaxkernel.planet.host.planet_keys import kzz_of, planet_of
from relaxkernel.planet.output import files, restart, trial_states
from relaxkernel.planet.output.folder import DIAGNOSTICS, RESULTS, OutputFolder, bytes_needed
from relaxkernel.planet.output.limbs import transit_weights
from relaxkernel.planet.output.restart import Marks, Restart
from relaxkernel.planet.planet import with_kzz
from relaxkernel.planet.provenance import provenance_of
from relaxkernel.planet.result import (
    Labels,
    Result,
    write_files,
    write_summary,
)
from relaxkernel.planet.result_checks import check_top, warn_of_the_gas
from relaxkernel.planet.room import free_on_each_rank
from relaxkernel.planet.steady import memory
from relaxkernel.planet.steady.driver import check_scheme
from relaxkernel.planet.steady.start import FirstGuess
from relaxkernel.planet.stepping import check_room_to_step
from relaxkernel.planet.transport.devices import Device
from relaxkernel.planet.transport.ranks import Ranks

_MOST_SHOWN = 8  # species in the figure
_SHARE_FOR_SAVING = 0.05  # of a steady solve's time, at most
_OVERRUN = 1.25  # times the days that were asked for
_ERRORS = "errors of the limbs"  # a part of the time
_ADVICE = (
    "Go on with --resume, perhaps with a larger --tolerance; or try some --kzz or another grid, "
    "with --overwrite"
)


class Run:
    """Making one finds any fault in the set-up, and changes no file. It can go to other ranks.

    Its folder must be claimed from ``find_start`` on.
    """

    def __init__(self, host: Host, settings: Settings, folder: Path) -> None:
        self.host = host
        self.settings = settings
        self.folder = OutputFolder(folder)
        if settings.steady and not settings.reacts:
            raise ValueError(
                f"the steady state needs chemistry; run {settings.scheme} for some --days"
            )
        self.chemistry = settings.make_chemistry()
        self._light = settings.make_light(self.chemistry)
        scheme = scheme_of(self._light or self.chemistry)
        self.starlight = scheme.origin.starlight if scheme.has_starlight else None
        self.planet = planet_of(settings, self.chemistry)
        if settings.steady:
            check_scheme(scheme_of(self.chemistry))
        else:
            check_room_to_step(scheme, self.planet.T.size)
        self._bytes_needed = bytes_needed(self.planet.T.size, len(scheme.gases))
        self._observed = settings.observed(scheme.gases) if settings.observe else []
        if len(self._observed) > _MOST_SHOWN:
            raise ValueError(f"observe takes at most {_MOST_SHOWN} species, to fit in the figure")
        self._diagnostics = Diagnostics(scheme, settings)
        if settings.sensitivity and transit_weights(self.planet.grid) is None:
            raise ValueError(f"{NOT_SEEN}, so the limbs have no sensitivities")
        self._names = *RESULTS, *self._diagnostics.names()
        written = {(folder / name).resolve() for name in (*self._names, restart.NAME)}
        inputs = settings.winds, settings.kzz, settings.deep_profile, settings.rate_uncertainty
        for given in inputs:
            if isinstance(given, str) and Path(given).resolve() in written:
                raise ValueError(f"the results would replace {given}: give another --output")

        self._version_key = f"{host.name}_format_version"
        self._caption = scheme.caption if settings.reacts else "no chemistry"
        gas = [f"{ratio:.9g}" for ratio in self.chemistry.abundances.values()]
        tracers = digest(scheme.name, scheme.species, gas)
        self._checksums = {"winds": self.planet.checksum, "chemistry": tracers, **scheme.checksums}
        if isinstance(settings.kzz, str):
            self._checksums["kzz"] = rounded_checksum(with_kzz(self.planet, kzz_of(settings)).kzz)  # type: ignore[arg-type]
        self.keeps_old_results = False
        self._restart: Restart | None = None
        self._start: FirstGuess | None = None
        self._started_from: dict[str, str] = {}

    def find_start(self, resume: bool, overwrite: bool, earlier: Path | None) -> None:
        """From the folder's restart; or else from an ``earlier`` result, or from equilibrium."""
        if earlier and not self.settings.steady:
            raise ValueError("--start is for a steady state; time steps go on with --resume")
        restarts = self.folder.restarts
        self.keeps_old_results = self.folder.has_results
        self.folder.check_room(self._bytes_needed)
        if resume and restarts:
            self.planet = on_the_restart_s_longitudes(restarts, self.planet)
            self._restart = restart_to_resume(
                restarts, self._version_key, self.settings, self.planet, self._checksums, overwrite
            )
            if self.settings.steady:
                self._start = FirstGuess.of(self._restart.data)._replace(is_resumed=True)
            elif self._restart.config.get("steady") or "start" in self._restart.data.attrs:
                self._started_from = {"start": "a steady state"}
        elif not overwrite and (unfinished := list(filter(restart.is_unfinished, restarts))):
            raise ValueError(
                f"{self.folder.path} holds an unfinished run, in {unfinished[0]}: pass --resume, "
                "or --overwrite to drop it"
            )
        elif earlier:
            self._start = FirstGuess.of(earlier)
            self._started_from = {"start": str(earlier)}

    def go(self, ranks: Ranks, device: Device) -> None:
        self._began = time.perf_counter()
        if self.settings.steady:
            self._check_memory(ranks)
        model = self._model(ranks, device)
        if ranks.rank == 0:
            check_top(model.light, self.planet)
        step = round(self._restart.seconds / model.dt) if self._restart else 0
        result: Result | None
        trials = None
        if self.settings.steady:
            result = state = self._settle(model, step, ranks)
            moved = state._moved
        else:
            result, step = self._march(model, step, is_quiet=ranks.rank > 0)
            trials = self._trials(model, step, ranks, result)
            moved = model.moved
        if result is None or ranks.rank:
            return

        seconds = step * model.dt
        when = self._when(seconds, is_finished=True)
        title = f"{self.settings.name} {when}: {self._caption}"
        about = self._provenance(when, result.planet)
        attributes = self._attributes(when, result.planet)
        labels = Labels(attributes, about, title, self.host.comments, seconds)
        if diagnostics := self._diagnostics:
            with model.timing("diagnostics"):
                diagnostics.find(result)
        with self.folder.replacing_results(with_restart=True) as staged:
            with model.timing("files"):
                diagnostics.write({n: staged / n for n in diagnostics.names()}, "", about, title)
                observed = write_files(result, staged, labels, self._observed)
                if trials:
                    trial_states.write(staged / trial_states.NAME, trials, attributes)
            figures = {"steps": step, **result._figures(), "dt_s": model.dt}
            figures["seconds"] = model.seconds
            if diagnostics:
                figures |= {
                    DIAGNOSTICS: diagnostics.names(),
                    "rate_errors": diagnostics.rate_errors,
                }
            summary = write_summary(result, staged, labels, observed, figures)
        self.keeps_old_results = False
        print_summary(self.settings, result, moved, summary, self._caption)
        explained = list(diagnostics.sensitivities)
        diagnostics.report(result.limb_errors(explained) if explained else {})
        print_wrapped(f"wrote {', '.join(self._names)} and {restart.NAME} in {self.folder.path}")
        if not self.settings.steady and self.settings.reacts:  # a solve has looked for itself
            result.planet = with_kzz(result.planet, kzz_of(self.settings))
            warn_of_the_gas(result, seconds)

    def _trials(
        self, model: Model, steps: int, ranks: Ranks, result: Result | None
    ) -> trial_states.TrialStates | None:
        """Another host's step may not hold on other grids, nor can a steady start be repeated."""
        is_seen = transit_weights(self.planet.grid) is not None
        if self.host.model is not Model or self._started_from or not (is_seen and steps):
            return None
        saved = self.folder.path / trial_states.NAME if self._restart else None
        keys = dataclasses.asdict(self.settings)
        fixed = [keys[key] for key in keys if key not in self.settings.may_change]
        run = digest(self._checksums, fixed, model.moved)
        with model.timing(_ERRORS):
            return repeat_on_trial_grids(model, steps, run, saved, ranks, result)

    def _model(self, ranks: Ranks, device: Device) -> Model:
        earlier = self._restart
        fields = None
        if earlier and earlier.fields.shape[1:] == self.planet.grid.shape:
            fields = earlier.fields
        model = self.host.model(self.settings, self.chemistry, self.planet, fields, ranks, device)
        moved = earlier and earlier.marks.transported
        if moved and not self.settings.steady and self._keeps(moved, model):
            model._load(moved, fields)
        return model

    def _keeps(self, moved: tuple[str, ...], model: Model) -> bool:
        """Whether the species that a restart moved go on moving, in place of the model's own."""
        if self.settings.transport is None:
            return moved != model.moved
        return set(model.moved) < set(moved) < set(self.chemistry.species)  # a solve added some

    def _when(self, seconds: float, is_finished: bool) -> str:
        if not self.settings.steady:
            return f"after {seconds / DAY:.3g} days"
        return "in its steady state" if is_finished else "not yet steady"

    def _provenance(self, when: str, planet: Planet) -> dict[str, Any]:
        """The planet of a steady state has all its Kzz, and a grid of its own."""
        settings = self.settings
        planet = planet if settings.steady else with_kzz(planet, kzz_of(settings))
        planet = planet._replace(name=settings.name)
        about = provenance_of(scheme_of(self._light or self.chemistry), planet, self._light, when)
        if not settings.reacts:
            about["scheme"] = settings.scheme
        about["limb"] = settings.limb
        if settings.steady:
            about["tolerance"] = settings.tolerance
        options = as_a_command(settings)
        if self.host == Host():  # which takes the winds as its argument
            options = options.removeprefix("--winds ")
        return about | self._started_from | {"options": options}

    def _attributes(self, when: str, planet: Planet) -> dict[str, Any]:
        programs = dict.fromkeys([self.host.name, "relaxkernel"])
        return {
            "source": f"{', '.join(programs)} {__version__}",
            self._version_key: files.FORMAT_VERSION,
            **self._provenance(when, planet),
            "config": json.dumps(dataclasses.asdict(self.settings)),
            "checksums": json.dumps(self._checksums),
        }

    def _save(self, result: Result, seconds: float, marks: Marks) -> None:
        attributes = self._attributes(self._when(seconds, marks.is_finished), result.planet)
        restart.write(self.folder.next_restart, result._state(seconds, attributes), marks)

    def _march(self, model: Model, first: int, is_quiet: bool) -> tuple[Result | None, int]:
        """Returns the last step's result and its number."""
        settings = self.settings
        unit = model.period
        if scheme_of(self.chemistry).is_whole_network:
            unit = math.lcm(unit, 2)  # its sharp fronts differ with the order of the axes
        asked = (settings.days or 0) * DAY / model.dt
        last = max(first, unit * math.ceil(asked / unit))
        interval = math.ceil(settings.restart_days * DAY / model.dt)

        def save(step: int) -> Result | None:
            if (fields := model.fields()) is None:
                return None
            planet = self.planet._replace(T=fields[0])
            result = Result(
                self.chemistry, planet, model.light, fields[1:], self.planet.T, settings.limb
            )
            with model.timing("files"):
                self._save(result, step * model.dt, Marks(step, step == last, model.moved))
            return result

        if model.period > 1 and last > max(first, _OVERRUN * asked):
            warnings.warn(
                f"the run ends on a whole step of the chemistry, after {last * model.dt / DAY:.3g} "
                "days: give a shorter --chemistry-step",
                stacklevel=1,
            )
        if not self.keeps_old_results:  # there is nothing to lose
            save(first)
        steps = range(first, last)
        shown = {"initial": first, "unit": " steps", "disable": is_quiet or None}
        for step in tqdm(steps, settings.name, last, **shown):
            model.step(step)
            if step == first + model.period - 1:  # so far, the kernels were compiled
                model.seconds.clear()
                model.seconds["set-up and compiling"] = time.perf_counter() - self._began
            if (step + 1) % interval == 0 and step + 1 < last:
                save(step + 1)
        return save(last), last

    def _settle(self, model: Model, step: int, ranks: Ranks) -> SteadyState:
        """The model gives only the temperature, which a host may have changed, and the light."""
        settings = self.settings
        T = ranks.broadcast(ranks.gather(np.array(model.T)[None]))[0]
        earlier = self._restart and self._restart.marks.progress
        progress = _Progress(self, step * model.dt, earlier[1] if earlier else 0, ranks.rank > 0)
        with progress:
            try:
                state = steady_state(
                    self._with_tracers(model.moved),
                    self.planet._replace(T=T),
                    light=model.light,
                    kzz=kzz_of(settings),
                    start=self._start,  # type: ignore[arg-type]
                    callback=progress.note,
                    tolerance=settings.tolerance,
                    iterations=settings.iterations,
                    limb=settings.limb,
                    limb_error=settings.limb_error,
                    observe=self._observed if settings.limb_error and self._observed else None,
                    comm=ranks.world,
                )
            except ConvergenceError as error:
                if error.state is not None:
                    ranks.leave_the_report_to_the_first()
                if error.state is None or error.state.iterations < settings.iterations:
                    raise
                progress.save(error.state)
                raise ConvergenceError(f"{error}. {_ADVICE}") from None
        if ranks.rank:
            return state
        model.seconds.clear()
        solving = time.perf_counter() - self._began - state._trial_seconds
        model.seconds["set-up and solving"] = solving
        with model.timing("files"):
            self._save(state, step * model.dt, Marks(step, True, state._moved, progress.of(state)))
        if state._run_trials and not state._trials:
            state._find_trials(state._run_trials)
        model.seconds[_ERRORS] = state._trial_seconds
        state.iterations = progress.of(state)[1]
        return state

    def _with_tracers(self, moved: tuple[str, ...]) -> Chemistry:
        """A reduced table's steady state moves its own tracers, unless all are to be moved."""
        return moving(self.chemistry, moved) if self.chemistry.is_reduced else self.chemistry

    def _check_memory(self, ranks: Ranks) -> None:
        comm = ranks.world if ranks.size > 1 else None
        needed = memory.foreseen_bytes(scheme_of(self.chemistry), self.planet.grid.shape, comm)
        try:
            memory.check_room(self.planet.T.size, needed, comm)
        except ValueError:
            ranks.leave_the_report_to_the_first()
            raise
        peak, most = (used_bytes() + more for more in (needed, free_on_each_rank(comm)))
        if ranks.rank == 0:
            where = " on each rank" if comm else ""
            words = f"up to about {peak / 1e9:.1f} GB{where}, of {most / 1e9:.1f} GB available"
            print(f"memory: {words}", flush=True)


class _Progress(tqdm):
    """Shows each iteration of a steady solve, and saves it unless that would take too long."""

    def __init__(self, run: Run, seconds: float, iterations_before: int, is_quiet: bool) -> None:
        super().__init__(desc="steady state", unit=" iterations", disable=is_quiet or None)
        self._run = run
        self._seconds = seconds
        self._iterations_before = iterations_before
        self._save_after = 0.0

    def of(self, state: SteadyState) -> tuple[int, int]:
        """The number of its grid, and all its iterations."""
        return state._stages[0], self._iterations_before + state.iterations

    def note(self, state: SteadyState) -> None:
        stage, iterations = self.of(state)
        words = (
            f"stage {stage + 1} of {state._stages[1]}, {size_in_words(state.planet.grid)}, "
            f"correction {state.correction:.1e}"
        )
        self.set_postfix_str(words, refresh=False)
        self.update()
        if self.disable:  # a log gets lines
            print(f"iteration {iterations}: {words}", flush=True)
        if (began := time.perf_counter()) >= self._save_after and not state.converged:
            self.save(state)
            self._save_after = began + (time.perf_counter() - began) / _SHARE_FOR_SAVING

    def save(self, state: SteadyState) -> None:
        progress = self.of(state)
        self._run._save(state, self._seconds, Marks(progress[1], False, state._moved, progress))
