"""A whole run: the time loop, its files and its summary."""

import dataclasses
import json
import math
import time
import warnings
from collections.abc import Callable
from pathlib import Path
from typing import Any, NamedTuple

from tqdm import tqdm

from relaxkernel._support.files import replacing
from relaxkernel._support.fingerprint import digest
from relaxkernel._support.memory import free_bytes, used_bytes
from relaxkernel._version import __version__
from relaxkernel.chemistry import scheme_of
from relaxkernel.physics.constants import DAY
from relaxkernel.physics.equilibrium import ConvergenceError
from relaxkernel.physics.grid import Floats
from relaxkernel.planet import steady, steady_kinetics
from relaxkernel.planet.elements import MUCH, element_masses, element_shares
from relaxkernel.planet.model import Model, initial_fields, moved_species, rearrange
from relaxkernel.planet.output import files, restart, results
from relaxkernel.planet.settings import Settings
from relaxkernel.planet.steady_kinetics import Progress
from relaxkernel.planet.summary import print_summary, print_wrapped
from relaxkernel.planet.transport.devices import Device
from relaxkernel.planet.transport.ranks import Ranks
from relaxkernel.report import AccuracyWarning, ClampWarning
from relaxkernel.tables import FOR_THE_DARK

# Of an element, in a steady state, by whether the scheme conserves it.
_MOST_DRIFT = {True: 1e-3, False: 0.2}
_DRIFT_ADVICE = f"Check the file's temperatures, or use --scheme {FOR_THE_DARK.name}"
_FOR_COMPILING = 400_000_000  # bytes
_SHARE_FOR_SAVING = 0.05  # of a steady solve's time, at most


class Host(NamedTuple):
    """A program that runs chemistry on a planet. The defaults are those of ``relaxkernel winds``.

    Attributes:
        name: that of its package, which its files carry.
        settings, model: the classes that it uses.
        comments: makes the comment lines of its profiles, from the ``key: value`` lines that
            say what made them.
    """

    name: str = "relaxkernel"
    settings: type[Settings] = Settings
    model: type[Model] = Model
    comments: Callable[[list[str]], list[str]] = list


class Run:
    """Making one finds any fault in the set-up, and changes no file. It can go to other ranks."""

    def __init__(self, host: Host, settings: Settings, folder: Path) -> None:
        self.host, self.settings, self.folder = host, settings, folder
        self.chemistry = settings.make_chemistry()
        if settings.steady:
            steady.check_solvable(settings, self.chemistry)
        scheme = scheme_of(settings.make_light(self.chemistry) or self.chemistry)
        self.planet = settings.make_planet(self.chemistry)
        self._needed_bytes = self._check_size() if settings.steady else 0
        results.named_species(settings, scheme.gases)
        written = {(folder / name).resolve() for name in (*results.NAMES, restart.NAME)}
        if settings.winds and Path(settings.winds).resolve() in written:
            raise ValueError(f"the results would replace {settings.winds}: give another --output")

        self._version_key = f"{host.name}_format_version"
        self._provenance, self._caption = scheme.provenance, scheme.caption
        self.starlight = scheme.origin.starlight if scheme.has_starlight else None
        if not settings.reacts:
            self._provenance["scheme"], self._caption = settings.scheme, "no chemistry"
        gas = [f"{ratio:.9g}" for ratio in self.chemistry.abundances.values()]
        tracers = digest(scheme.name, scheme.species, gas)
        self._checksums = {"winds": self.planet.checksum, "chemistry": tracers, **scheme.checksums}
        self._restart: restart.Restart | None = None

    def _check_size(self) -> int:
        """The bytes that the steady solve will add to the process."""
        cells, chemistry = self.planet.T.size, self.chemistry
        if cells > steady.MAX_CELLS:
            raise ValueError(f"steady takes at most {steady.MAX_CELLS:,} cells: give --coarsen")
        needed = _FOR_COMPILING + (
            steady_kinetics.foreseen_bytes(cells, self.settings, chemistry)
            if scheme_of(chemistry).is_whole_network
            else cells * steady.BYTES_A_CELL
        )
        steady.check_memory(needed)
        return needed

    def find_start(self, resume: bool, overwrite: bool) -> None:
        path = self.folder / restart.NAME
        if resume and path.exists():
            same = self.settings, self.planet, self._checksums
            self._restart = restart.read(path, self._version_key, *same)
        elif not overwrite and restart.is_unfinished(path):
            raise ValueError(
                f"{self.folder} holds an unfinished run: pass --resume, or --overwrite to drop it"
            )

    def go(self, ranks: Ranks, device: Device) -> None:
        self._began, settings = time.perf_counter(), self.settings
        if settings.steady:
            used = used_bytes()
            peak, most = (used + self._needed_bytes) / 1e9, (used + free_bytes()) / 1e9
            print(f"memory: up to about {peak:.1f} GB, of {most:.1f} GB available", flush=True)
        fields, seconds, moved, progress = self._restart or (None, 0.0, None, None)
        resumed = (fields, progress) if progress and fields is not None else None
        if fields is not None and fields.shape[1:] != self.planet.grid.shape:
            fields = None
        model = self.host.model(settings, self.chemistry, self.planet, fields, ranks, device)
        if moved and moved != moved_species(model):  # a steady solve found that more must move
            rearrange(model, moved, model.dt, fields)
        first = round(seconds / model.dt)
        if settings.steady:
            seconds = first * model.dt
            final, summary = self._settle(model, first, resumed)
        else:
            final, summary = self._march(model, first, is_quiet=ranks.rank > 0)
            seconds = summary["steps"] * model.dt
        if final is None:
            return
        with model.timing("files"), warnings.catch_warnings(action="ignore", category=ClampWarning):
            labels = results.Labels(
                self._about, self._provenance, self._caption, self.host.comments
            )
            means = results.write(model, final, seconds, labels, self.folder)
        summary = {
            "format_version": files.FORMAT_VERSION,
            **summary,
            "dt_s": model.dt,
            "seconds": model.seconds,
            "drift": self._drift(final),
            "limbs": means,
            **({"winds": self.planet.figures} if settings.winds else {}),
            **self._provenance,
        }
        with replacing(self.folder / "summary.json") as scratch:
            scratch.write_text(json.dumps(summary, indent=1) + "\n")
        print_summary(model, summary, self._caption)
        written = ", ".join([*results.NAMES, "summary.json"])
        print_wrapped(f"wrote {written} and {restart.NAME} in {self.folder}")
        _warn_of_piles(model, final)

    def _save(
        self,
        model: Model,
        state: tuple[Floats | None, float],
        step: int,
        is_last: bool,
        progress: Progress | None = None,
    ) -> None:
        """``state`` is the fields, which only one rank has, and their time."""
        if (fields := state[0]) is not None:
            with model.timing("files"):
                data = files.dataset(
                    model.planet.grid, self.chemistry.species, fields, state[1], self._about
                )
                whole = restart.Restart(fields, state[1], moved_species(model), progress)
                restart.write(self.folder / restart.NAME, data, whole, step, is_last)

    @property
    def _about(self) -> dict[str, Any]:
        programs = dict.fromkeys([self.host.name, "relaxkernel"])
        return {
            "source": f"{', '.join(programs)} {__version__}",
            self._version_key: files.FORMAT_VERSION,
            **self._provenance,
            "config": json.dumps(dataclasses.asdict(self.settings)),
            "checksums": json.dumps(self._checksums),
        }

    def _march(
        self, model: Model, first: int, is_quiet: bool
    ) -> tuple[Floats | None, dict[str, Any]]:
        settings, quiet, unit = self.settings, is_quiet or None, model.period
        if scheme_of(self.chemistry).is_whole_network:
            # Its sharp fronts differ with the order of the axes. The steady state ends a pair too.
            unit = math.lcm(unit, 2)
        last = max(first, unit * math.ceil((settings.days or 0) * DAY / (unit * model.dt)))
        interval = math.ceil(settings.restart_days * DAY / model.dt)

        def save(step: int) -> Floats | None:
            self._save(model, (fields := model.fields(), step * model.dt), step, step == last)
            return fields

        save(first)
        for step in tqdm(
            range(first, last), settings.name, last, initial=first, unit=" steps", disable=quiet
        ):
            model.step(step)
            if step == first + model.period - 1:  # so far, the kernels were compiled
                model.seconds.clear()
                model.seconds["set-up and compiling"] = time.perf_counter() - self._began
            if (step + 1) % interval == 0 and step + 1 < last:
                save(step + 1)
        return save(last), {"steps": last}

    def _settle(
        self, model: Model, first: int, resumed: tuple[Floats, Progress] | None
    ) -> tuple[Floats | None, dict[str, Any]]:
        seconds, progress, due = first * model.dt, None, 0.0

        def save(stage: Model, fields: Floats, so_far: Progress, is_failing: bool) -> None:
            nonlocal due
            if (start := time.perf_counter()) >= due or is_failing:
                self._save(stage, (fields, seconds), so_far.iterations, False, so_far)
                due = start + (time.perf_counter() - start) / _SHARE_FOR_SAVING

        if scheme_of(self.chemistry).is_whole_network:
            found, progress = steady_kinetics.steady_state(model, resumed, save)
        else:
            found = steady.steady_state(model)
        model.seconds.clear()
        model.seconds["set-up and solving"] = time.perf_counter() - self._began
        self._check_elements(found.fields)
        self._save(model, (found.fields, seconds), first, True, progress)
        figures = {"iterations": found.iterations, "correction": found.correction}
        return found.fields, {"steps": first, "steady": figures}

    def _drift(self, fields: Floats) -> dict[str, float]:
        """Each element's relative change over the whole planet, since equilibrium."""
        before, after = (
            element_masses(self.chemistry, self.planet.grid, state[1:])
            for state in (initial_fields(self.chemistry, self.planet), fields)
        )
        return {element: after.get(element, 0) / before[element] - 1 for element in before}

    def _check_elements(self, fields: Floats) -> None:
        most = _MOST_DRIFT[scheme_of(self.chemistry).conserves_elements]
        for element, drift in self._drift(fields).items():
            if not abs(drift) <= most:
                raise ConvergenceError(
                    f"the tracers settled, but with {1 + drift:.3g} times the planet's {element}, "
                    f"so that is no steady state of its gas. {_DRIFT_ADVICE}"
                )


def _warn_of_piles(model: Model, fields: Floats) -> None:
    """In cool gas, a species that is not transported can gather where it is made."""
    chemistry, moved = model.chemistry, moved_species(model)
    if moved == chemistry.species or scheme_of(chemistry).is_reduced:
        return
    shares = element_shares(chemistry, fields[1:]).max(axis=(1, 2, 3))
    pairs = zip(chemistry.species, shares, strict=True)
    if piles := [name for name, share in pairs if share > MUCH and name not in moved]:
        warnings.warn(
            f"{', '.join(piles)} stayed in place, yet came to hold over {MUCH:.0%} of an element "
            "in some cells, so the result is unreliable there: give --transport all",
            AccuracyWarning,
            stacklevel=2,
        )
