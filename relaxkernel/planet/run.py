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
from relaxkernel._version import __version__
from relaxkernel.chemistry import scheme_of
from relaxkernel.physics.constants import ATOMIC_MASS, DAY
from relaxkernel.physics.equilibrium import ConvergenceError
from relaxkernel.physics.grid import Floats
from relaxkernel.planet import files, limbs, restart, steady
from relaxkernel.planet.devices import Device
from relaxkernel.planet.model import Model, initial_fields
from relaxkernel.planet.ranks import Ranks
from relaxkernel.planet.settings import Settings
from relaxkernel.report import ClampWarning
from relaxkernel.tables import FOR_THE_DARK

# Of an element, in a steady state, by whether the scheme conserves it.
_MOST_DRIFT = {True: 1e-3, False: 0.2}
_DRIFT_ADVICE = f"Check the file's temperatures, or use --scheme {FOR_THE_DARK.name}"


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
        if settings.steady and self.planet.T.size > steady.MAX_CELLS:
            raise ValueError(f"steady takes at most {steady.MAX_CELLS:,} cells: give --coarsen")
        if settings.winds and (folder / "output.nc").resolve() == Path(settings.winds).resolve():
            raise ValueError(f"the results would replace {settings.winds}: give another --output")

        self._version_key, self._is_lit = f"{host.name}_format_version", scheme.has_starlight
        self._provenance, self._caption = scheme.provenance, scheme.caption
        self.starlight = scheme.origin.starlight if scheme.has_starlight else None
        if not settings.reacts:
            self._provenance["scheme"], self._caption = settings.scheme, "no chemistry"
        gas = [f"{ratio:.9g}" for ratio in self.chemistry.abundances.values()]
        tracers = digest(scheme.name, scheme.species, gas)
        self._checksums = {"winds": self.planet.checksum, "chemistry": tracers, **scheme.checksums}
        self._restart: restart.Restart | None = None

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
        fields, seconds = self._restart or (None, 0.0)
        model = self.host.model(settings, self.chemistry, self.planet, fields, ranks, device)
        first = round(seconds / model.dt)
        if settings.steady:
            final, summary = self._settle(model, first)
        else:
            final, summary = self._march(model, first, is_quiet=ranks.rank > 0)
        if final is None:
            return
        with model.timing("files"):
            self._write_results(final, summary["steps"] * model.dt)
        summary = {
            "format_version": files.FORMAT_VERSION,
            **summary,
            "dt_s": model.dt,
            "seconds": model.seconds,
            "drift": self._drift(final),
            **({"winds": self.planet.figures} if settings.winds else {}),
            **self._provenance,
        }
        with replacing(self.folder / "summary.json") as scratch:
            scratch.write_text(json.dumps(summary, indent=1) + "\n")
        self._print_summary(summary)

    def _save(self, model: Model, fields: Floats | None, step: int, is_last: bool) -> Floats | None:
        if fields is not None:
            with model.timing("files"):
                data = self._dataset(fields, step * model.dt)
                restart.write(self.folder / restart.NAME, data, fields, step, is_last)
        return fields

    def _dataset(self, fields: Floats, seconds: float) -> Any:
        programs = dict.fromkeys([self.host.name, "relaxkernel"])
        about = {
            "source": f"{', '.join(programs)} {__version__}",
            self._version_key: files.FORMAT_VERSION,
            **self._provenance,
            "config": json.dumps(dataclasses.asdict(self.settings)),
            "checksums": json.dumps(self._checksums),
        }
        return files.dataset(self.planet.grid, self.chemistry.species, fields, seconds, about)

    def _march(
        self, model: Model, first: int, is_quiet: bool
    ) -> tuple[Floats | None, dict[str, Any]]:
        settings, quiet = self.settings, is_quiet or None
        last = max(
            first, model.period * math.ceil((settings.days or 0) * DAY / (model.period * model.dt))
        )
        interval = math.ceil(settings.restart_days * DAY / model.dt)
        self._save(model, model.fields(), first, first == last)
        for step in tqdm(
            range(first, last), settings.name, last, initial=first, unit=" steps", disable=quiet
        ):
            model.step(step)
            if step == first + model.period - 1:  # so far, the kernels were compiled
                model.seconds.clear()
                model.seconds["set-up and compiling"] = time.perf_counter() - self._began
            if (step + 1) % interval == 0 and step + 1 < last:
                self._save(model, model.fields(), step + 1, False)
        return self._save(model, model.fields(), last, True), {"steps": last}

    def _settle(self, model: Model, first: int) -> tuple[Floats | None, dict[str, Any]]:
        found = steady.steady_state(model)
        model.seconds.clear()
        model.seconds["set-up and solving"] = time.perf_counter() - self._began
        figures = {"iterations": found.iterations, "correction": found.correction}
        self._check_elements(found.fields)
        return self._save(model, found.fields, first, True), {"steps": first, "steady": figures}

    def _drift(self, fields: Floats) -> dict[str, float]:
        """Each element's relative change over the whole planet, since equilibrium."""
        before = self._element_masses(initial_fields(self.chemistry, self.planet))
        after = self._element_masses(fields)
        return {element: after.get(element, 0) / before[element] - 1 for element in before}

    def _check_elements(self, fields: Floats) -> None:
        most = _MOST_DRIFT[scheme_of(self.chemistry).conserves_elements]
        for element, drift in self._drift(fields).items():
            if not abs(drift) <= most:
                raise ConvergenceError(
                    f"the tracers settled, but with {1 + drift:.3g} times the planet's {element}, "
                    f"so that is no steady state of its gas. {_DRIFT_ADVICE}"
                )

    def _element_masses(self, fields: Floats) -> dict[str, float]:
        """kg of C, N, O and any S in the tracers, unless some of those are left out."""
        chemistry, masses = self.chemistry, (fields[1:] * self.planet.grid.mass).sum(axis=(1, 2, 3))
        totals = dict.fromkeys((e for e in chemistry.abundances if e != "He"), 0.0)
        for name, mass in zip(chemistry.species, masses.tolist(), strict=True):
            moles = mass / chemistry.molar_masses[name]
            for element in chemistry.atoms[name].keys() & totals:
                totals[element] += (
                    moles * chemistry.atoms[name][element] * ATOMIC_MASS[element] / 1e3
                )
        is_whole = len(chemistry.species) == len(scheme_of(chemistry).names)
        return {element: total for element, total in totals.items() if total and is_whole}

    def _write_results(self, fields: Floats, seconds: float) -> None:
        from relaxkernel.planet.figure import draw

        settings, chemistry = self.settings, self.chemistry
        data = files.with_winds(self._dataset(fields, seconds), self.planet)
        P = data["pressure"].values[:, None, None]
        equilibrium = chemistry.equilibrium(data["T"].values, P)
        for name, values in zip(chemistry.species, equilibrium, strict=True):
            label = {"long_name": f"equilibrium mass fraction of {name}", "units": "kg kg-1"}
            data[f"{name}_eq"] = data["T"].dims, values, label
        files.write(data, self.folder / "output.nc")
        with warnings.catch_warnings(action="ignore", category=ClampWarning):
            about = {"format_version": files.FORMAT_VERSION, **self._provenance}
            comments = self.host.comments(limbs.comment_lines(about))
            limbs.write_profiles(chemistry, self.planet.grid, fields, comments, self.folder)
        when = "in its steady state" if settings.steady else f"after {seconds / DAY:.3g} days"
        wanted = ("SO2", "HCN", "CH4") if self._is_lit else ("CH4",)
        shown = next(name for name in (*wanted, *chemistry.species) if name in chemistry.species)
        way = "light" if self._is_lit else "transport"
        title = f"{settings.name} {when}: {self._caption}"
        draw(data, title, self.folder / "figure.png", shown, f"with {way}", settings.substellar)

    def _print_summary(self, summary: dict[str, Any]) -> None:
        settings, (nlat, nlev, nlon) = self.settings, self.planet.grid.shape
        work = f"{summary['steps']} steps of {summary['dt_s']:.0f} s"
        if found := summary.get("steady"):
            work = (
                f"steady after {found['iterations']} iterations: the last correction was "
                f"{found['correction']:.1e}, and the tolerance {settings.tolerance:g}"
            )
        print(f"{settings.name}: {nlon} x {nlat} x {nlev} cells, {work}")
        print(f"chemistry: {self._caption}")
        total = sum(summary["seconds"].values())
        for part, seconds in summary["seconds"].items():
            print(f"  {part:22}{seconds:7.1f} s {seconds / total:5.0%}")
        if drifts := ", ".join(f"{e} {drift:+.1e}" for e, drift in summary["drift"].items()):
            print(f"relative drift of each element: {drifts}")
        scheme = scheme_of(self.chemistry)
        if drifts and settings.reacts and not scheme.conserves_elements:
            print(f"  ({scheme.name} relaxes each tracer by itself, and conserves no element)")
        if scheme.is_reduced:
            print("  (the step of a reduced table resets each cell to the gas's own elements)")
        elif scheme.long_lived != scheme.species and settings.transport != "all":
            print("  (the short-lived species stay in place, and so do their atoms)")
        written = ", ".join(["output.nc", "figure.png", *limbs.NAMES, "summary.json"])
        print(f"wrote {written} and {restart.NAME} in {self.folder}")
