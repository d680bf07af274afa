"""A whole run: the time loop, its files and its summary."""

import dataclasses
import json
import math
import time
import warnings
from pathlib import Path
from typing import Any

import numpy as np
from tqdm import tqdm

import relaxkernel as rk
from gcm_stub import files, profiles
from gcm_stub.config import Config
from gcm_stub.devices import Device
from gcm_stub.model import Model, initial_fields
from gcm_stub.planet import DAY, Floats, World, radiative_time
from gcm_stub.ranks import Ranks
from relaxkernel.physics.constants import ATOMIC_MASS

RESTART = "restart.nc"
_MOST_STEPS = 200_000


class Run:
    def __init__(
        self, config: Config, chemistry: rk.Chemistry, world: World, folder: Path, ranks: Ranks
    ) -> None:
        self.config, self.world, self.folder, self.ranks = config, world, folder, ranks
        self.began, self.chemistry = time.perf_counter(), chemistry
        self.name = Path(config.winds).name if config.winds else config.planet

    def go(self, restart: tuple[Floats, float] | None, device: Device) -> None:
        config, initial = self.config, initial_fields(self.config, self.chemistry, self.world)
        fields, seconds = restart or (initial, 0.0)
        if config.steady and not config.winds:
            fields = np.concatenate([self._settled_temperature(fields, device), fields[1:]])
        model = Model(config, self.chemistry, fields, self.ranks, device, self.world, config.steady)
        first = round(seconds / model.dt)
        final, summary = (self._settle if config.steady else self._march)(model, first)
        if final is None:
            return
        with model.timing("files"):
            self._write_results(final, summary["steps"] * model.dt)
        before, after = map(self._element_masses, (initial, final))
        summary = {
            "format_version": files.FORMAT_VERSION,
            **summary,
            "dt_s": model.dt,
            "seconds": model.seconds,
            "drift": {element: after[element] / before[element] - 1 for element in before},
            **({"winds": self.world.figures} if config.winds else {}),
        }
        with files.replacing(self.folder / "summary.json") as scratch:
            scratch.write_text(json.dumps(summary, indent=1) + "\n")
        self._print_summary(summary)

    def _settled_temperature(self, fields: Floats, device: Device) -> Floats:
        """A preset's forgets its start in the radiative time, whatever the tracers do."""
        config = dataclasses.replace(self.config, scheme="none")
        model = Model(config, self.chemistry, fields, self.ranks, device, self.world)
        slowest = radiative_time(config, self.world.grid).max()
        if (steps := math.ceil(10 * slowest / model.dt)) > _MOST_STEPS:
            raise ValueError("radiative_time is too long for the temperature to become steady")
        for step in tqdm(range(steps), "temperature", unit=" steps", leave=False, disable=None):
            model.step(step)
        return model.T[None].copy()

    def _save(self, model: Model, fields: Floats | None, step: int, is_last: bool) -> Floats | None:
        if fields is not None:
            with model.timing("files"):
                data = self._dataset(fields, step * model.dt)
                files.write_restart(self.folder / RESTART, data, fields, step, is_last)
        return fields

    def _dataset(self, fields: Floats, seconds: float) -> Any:
        return files.dataset(self.config, self.world, self.chemistry.species, fields, seconds)

    def _march(self, model: Model, first: int) -> tuple[Floats | None, dict[str, Any]]:
        config, quiet = self.config, True if self.ranks.rank else None
        last = max(first, model.period * math.ceil(config.days * DAY / (model.period * model.dt)))
        interval = math.ceil(config.restart_days * DAY / model.dt)
        self._save(model, model.fields(), first, first == last)
        for step in tqdm(
            range(first, last), self.name, last, initial=first, unit=" steps", disable=quiet
        ):
            model.step(step)
            if step == first + model.period - 1:  # so far, the kernels were compiled
                model.seconds.clear()
                model.seconds["set-up and compiling"] = time.perf_counter() - self.began
            if (step + 1) % interval == 0 and step + 1 < last:
                self._save(model, model.fields(), step + 1, False)
        return self._save(model, model.fields(), last, True), {"steps": last}

    def _settle(self, model: Model, first: int) -> tuple[Floats | None, dict[str, Any]]:
        from gcm_stub.steady import steady_state

        found = steady_state(self.config, self.chemistry, model)
        model.seconds.clear()
        model.seconds["set-up and solving"] = time.perf_counter() - self.began
        figures = {"iterations": found.iterations, "correction": found.correction}
        return self._save(model, found.fields, first, True), {"steps": first, "steady": figures}

    def _element_masses(self, fields: Floats) -> dict[str, float]:
        """kg of C, N, O and any S in the tracers, unless some of those are left out."""
        chemistry, masses = self.chemistry, (fields[1:] * self.world.grid.mass).sum(axis=(1, 2, 3))
        totals = dict.fromkeys((e for e in chemistry.abundances if e != "He"), 0.0)
        for name, mass in zip(chemistry.species, masses.tolist(), strict=True):
            moles = mass / chemistry.molar_masses[name]
            for element in chemistry.atoms[name].keys() & totals:
                totals[element] += (
                    moles * chemistry.atoms[name][element] * ATOMIC_MASS[element] / 1e3
                )
        return {e: total for e, total in totals.items() if total and not self.config.species}

    def _write_results(self, fields: Floats, seconds: float) -> None:
        from gcm_stub.figure import draw

        config, chemistry = self.config, self.chemistry
        data = files.with_winds(self._dataset(fields, seconds), self.world)
        P = data["pressure"].values[:, None, None]
        equilibrium = chemistry.equilibrium(data["T"].values, P)
        for name, values in zip(chemistry.species, equilibrium, strict=True):
            about = {"long_name": f"equilibrium mass fraction of {name}", "units": "kg kg-1"}
            data[f"{name}_eq"] = data["T"].dims, values, about
        files.write(data, self.folder / "output.nc")
        with warnings.catch_warnings(action="ignore", category=rk.ClampWarning):
            profiles.write_profiles(chemistry, self.world.grid, fields, self.folder)
        when = "in its steady state" if config.steady else f"after {seconds / DAY:.3g} days"
        wanted = ("SO2", "HCN", "CH4") if config.star else ("CH4",)
        shown = next(name for name in (*wanted, *chemistry.species) if name in chemistry.species)
        way = (
            "light" if config.star else "kinetics" if config.scheme == "kinetics" else "relaxation"
        )
        title = f"{self.name} {when}, chemistry: {config.scheme}".replace("$", r"\$")
        draw(data, title, self.folder / "figure.png", shown, f"with {way}", config.substellar)

    def _print_summary(self, summary: dict[str, Any]) -> None:
        config, (nlat, nlev, nlon) = self.config, self.world.grid.shape
        work = f"{summary['steps']} steps of {summary['dt_s']:.0f} s"
        if found := summary.get("steady"):
            work = (
                f"steady after {found['iterations']} iterations: the last correction was "
                f"{found['correction']:.1e}, and the tolerance {config.tolerance:g}"
            )
        print(f"{self.name}: {nlon} x {nlat} x {nlev} cells, {work}")
        total = sum(summary["seconds"].values())
        for part, seconds in summary["seconds"].items():
            print(f"  {part:22}{seconds:7.1f} s {seconds / total:5.0%}")
        if drifts := ", ".join(f"{e} {drift:+.1e}" for e, drift in summary["drift"].items()):
            print(f"relative drift of each element: {drifts}")
        if drifts and config.scheme == "tsai2018":
            print("  (tsai2018 relaxes each tracer by itself, so it does not conserve elements)")
        if config.scheme == "kinetics" and config.transport != "all":
            print("  (the short-lived species stay in place, and so do their atoms)")
        written = ", ".join(["output.nc", "figure.png", *profiles.NAMES, "summary.json"])
        print(f"wrote {written} and {RESTART} in {self.folder}")
