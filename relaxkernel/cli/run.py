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

from relaxkernel._support.fingerprint import digest
from relaxkernel._support.memory import free_bytes, used_bytes
from relaxkernel._version import __version__
from relaxkernel.chemistry import Chemistry, moving, scheme_of
from relaxkernel.cli.config import as_a_command
from relaxkernel.cli.resume import restart_to_resume
from relaxkernel.cli.summary import print_summary, print_wrapped
from relaxkernel.physics.constants import DAY
from relaxkernel.physics.equilibrium import ConvergenceError
from relaxkernel.planet import Host, Model, Settings, SteadyState, steady_state
from relaxkernel.planet.grid import size_in_words
from relaxkernel.planet.host.planet_keys import kzz_of
from relaxkernel.planet.output import files, restart
from relaxkernel.planet.output.folder import RESULTS, OutputFolder, bytes_needed
from relaxkernel.planet.output.restart import Marks, Restart
from relaxkernel.planet.planet import with_kzz
from relaxkernel.planet.provenance import provenance_of
from relaxkernel.planet.result import (
    Labels,
    Result,
    write_files,
    write_summary,
)
from relaxkernel.planet.result_checks import warn_of_the_gas
from relaxkernel.planet.steady import grids, memory
from relaxkernel.planet.steady.driver import check_scheme
from relaxkernel.planet.steady.start import FirstGuess
from relaxkernel.planet.stepping import check_room_to_step
from relaxkernel.planet.transport.devices import Device
from relaxkernel.planet.transport.ranks import Ranks

_MOST_SHOWN = 8  # species in the figure
_SHARE_FOR_SAVING = 0.05  # of a steady solve's time, at most
_OVERRUN = 1.25  # times the days that were asked for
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
        self.planet = settings.make_planet(self.chemistry)
        if settings.steady:
            self._check_solvable()
        else:
            check_room_to_step(scheme, self.planet.T.size)
        self._bytes_needed = bytes_needed(self.planet.T.size, len(scheme.gases))
        self._observed = settings.observed(scheme.gases) if settings.observe else []
        if len(self._observed) > _MOST_SHOWN:
            raise ValueError(f"observe takes at most {_MOST_SHOWN} species, to fit in the figure")
        written = {(folder / name).resolve() for name in (*RESULTS, restart.NAME)}
        if settings.winds and Path(settings.winds).resolve() in written:
            raise ValueError(f"the results would replace {settings.winds}: give another --output")

        self._version_key = f"{host.name}_format_version"
        self._caption = scheme.caption if settings.reacts else "no chemistry"
        gas = [f"{ratio:.9g}" for ratio in self.chemistry.abundances.values()]
        tracers = digest(scheme.name, scheme.species, gas)
        self._checksums = {"winds": self.planet.checksum, "chemistry": tracers, **scheme.checksums}
        self.keeps_old_results = False
        self._restart: Restart | None = None
        self._start: FirstGuess | None = None
        self._started_from: dict[str, str] = {}

    def _check_solvable(self) -> None:
        scheme = scheme_of(self.chemistry)
        check_scheme(scheme)
        memory.check_room(self.planet.T.size, memory.foreseen_bytes(scheme, self.planet.T.size))

    def find_start(self, resume: bool, overwrite: bool, earlier: Path | None) -> None:
        """From the folder's restart; or else from an ``earlier`` result, or from equilibrium."""
        if earlier and not self.settings.steady:
            raise ValueError("--start is for a steady state; time steps go on with --resume")
        restarts = self.folder.restarts
        self.keeps_old_results = self.folder.has_results
        self.folder.check_room(self._bytes_needed)
        if resume and restarts:
            self._restart = restart_to_resume(
                restarts, self._version_key, self.settings, self.planet, self._checksums, overwrite
            )
            if self.settings.steady:
                self._start = FirstGuess.of(self._restart.data)._replace(is_resumed=True)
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
        model = self._model(ranks, device)
        step = round(self._restart.seconds / model.dt) if self._restart else 0
        figures: dict[str, Any] = {}
        result: Result | None
        if self.settings.steady:
            result = state = self._settle(model, step)
            figures = state._figures()
            moved = state._moved
        else:
            result, step = self._march(model, step, is_quiet=ranks.rank > 0)
            moved = model.moved
        if result is None:  # only one rank has it
            return

        seconds = step * model.dt
        when = self._when(seconds, is_finished=True)
        title = f"{self.settings.name} {when}: {self._caption}"
        about = self._provenance(when)
        labels = Labels(self._attributes(when), about, title, self.host.comments, seconds)
        with self.folder.replacing_results(with_restart=True) as staged:
            with model.timing("files"):
                means = write_files(result, staged, labels, self._observed)
            figures = {"steps": step, **figures, "dt_s": model.dt, "seconds": model.seconds}
            summary = write_summary(result, staged, labels, means, figures)
        self.keeps_old_results = False
        print_summary(self.settings, result, moved, summary, self._caption)
        print_wrapped(f"wrote {', '.join(RESULTS)} and {restart.NAME} in {self.folder.path}")
        if not self.settings.steady and self.settings.reacts:  # a solve has looked for itself
            result.planet = with_kzz(result.planet, lambda _: kzz_of(self.settings))
            warn_of_the_gas(result, seconds)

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

    def _provenance(self, when: str) -> dict[str, Any]:
        settings = self.settings
        planet = with_kzz(self.planet, lambda _: kzz_of(settings))._replace(name=settings.name)
        about = provenance_of(scheme_of(self._light or self.chemistry), planet, self._light, when)
        if not settings.reacts:
            about["scheme"] = settings.scheme
        if settings.steady:
            about["tolerance"] = settings.tolerance
        options = as_a_command(settings)
        if self.host == Host():  # which takes the winds as its argument
            options = options.removeprefix("--winds ")
        return about | self._started_from | {"options": options}

    def _attributes(self, when: str) -> dict[str, Any]:
        programs = dict.fromkeys([self.host.name, "relaxkernel"])
        return {
            "source": f"{', '.join(programs)} {__version__}",
            self._version_key: files.FORMAT_VERSION,
            **self._provenance(when),
            "config": json.dumps(dataclasses.asdict(self.settings)),
            "checksums": json.dumps(self._checksums),
        }

    def _save(self, result: Result, seconds: float, marks: Marks) -> None:
        attributes = self._attributes(self._when(seconds, marks.is_finished))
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
            result = Result(self.chemistry, planet, model.light, fields[1:], self.planet.T)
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

    def _settle(self, model: Model, step: int) -> SteadyState:
        """The model gives only the temperature, which a host may have changed, and the light."""
        planet = self.planet._replace(T=np.array(model.T))
        self._print_memory()
        earlier = self._restart and self._restart.marks.progress
        with _Progress(self, step * model.dt, earlier[1] if earlier else 0) as progress:
            try:
                state = steady_state(
                    self._with_tracers(model.moved),
                    planet,
                    light=model.light,
                    kzz=kzz_of(self.settings),
                    start=self._start,  # type: ignore[arg-type]
                    callback=progress.note,
                    tolerance=self.settings.tolerance,
                    iterations=self.settings.iterations,
                )
            except ConvergenceError as error:
                if error.state is None or error.state.iterations < self.settings.iterations:
                    raise
                progress.save(error.state)
                raise ConvergenceError(f"{error}. {_ADVICE}") from None
        model.seconds.clear()
        model.seconds["set-up and solving"] = time.perf_counter() - self._began
        with model.timing("files"):
            self._save(state, step * model.dt, Marks(step, True, state._moved, progress.of(state)))
        state.iterations = progress.of(state)[1]
        return state

    def _with_tracers(self, moved: tuple[str, ...]) -> Chemistry:
        """A reduced table's steady state moves its own tracers, unless all are to be moved."""
        return moving(self.chemistry, moved) if self.chemistry.is_reduced else self.chemistry

    def _print_memory(self) -> None:
        used = used_bytes()
        peak = used + memory.foreseen_bytes(scheme_of(self.chemistry), self.planet.T.size)
        most = used + free_bytes()
        print(
            f"memory: up to about {peak / 1e9:.1f} GB, of {most / 1e9:.1f} GB available", flush=True
        )


class _Progress(tqdm):
    """Shows each iteration of a steady solve, and saves it unless that would take too long."""

    def __init__(self, run: Run, seconds: float, iterations_before: int) -> None:
        super().__init__(desc="steady state", unit=" iterations", disable=None)
        self._run = run
        self._seconds = seconds
        self._iterations_before = iterations_before
        self._shapes = grids.sequence(run.planet.grid.shape)
        self._save_after = 0.0

    def of(self, state: SteadyState) -> tuple[int, int]:
        """The number of its grid, and all its iterations."""
        stage = self._shapes.index(state.planet.grid.shape)
        return stage, self._iterations_before + state.iterations

    def note(self, state: SteadyState) -> None:
        stage, iterations = self.of(state)
        words = (
            f"stage {stage + 1} of {len(self._shapes)}, {size_in_words(state.planet.grid)}, "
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
