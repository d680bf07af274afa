"""A whole run: the time loop, its files and its summary."""

import json
import math
import time
from pathlib import Path

from tqdm import tqdm

import relaxkernel as rk
from gcm_stub import files
from gcm_stub.config import Config
from gcm_stub.devices import Device
from gcm_stub.model import Model, initial_fields, make_chemistry
from gcm_stub.planet import DAY, Floats, Grid
from gcm_stub.ranks import Ranks
from relaxkernel.physics.constants import ATOMIC_MASS

RESTART = "restart.nc"


def run(
    config: Config, folder: Path, restart: tuple[Floats, int] | None, ranks: Ranks, device: Device
) -> None:
    began = time.perf_counter()
    chemistry = make_chemistry(config)
    initial = initial_fields(config, chemistry)
    fields, first = restart or (initial, 0)
    model = Model(config, chemistry, fields, ranks, device)
    last = max(first, math.ceil(config.days * DAY / model.dt))
    interval = math.ceil(config.restart_days * DAY / model.dt)

    def save(step: int) -> Floats | None:
        with model.timing("files"):
            fields = model.fields()
            if fields is not None:
                data = files.dataset(config, chemistry.species, fields, step * model.dt)
                files.write_restart(folder / RESTART, data, fields, step, step == last)
        return fields

    save(first)
    quiet = True if ranks.rank else None
    for step in tqdm(
        range(first, last), config.planet, last, initial=first, unit=" steps", disable=quiet
    ):
        model.step(step)
        if step == first:  # that step compiled the kernels
            model.seconds.clear()
            model.seconds["set-up and compiling"] = time.perf_counter() - began
        if (step + 1) % interval == 0 and step + 1 < last:
            save(step + 1)
    final = save(last)

    if final is not None:
        with model.timing("files"):
            _write_results(config, chemistry, final, last * model.dt, folder)
        before, after = (element_masses(config, chemistry, f) for f in (initial, final))
        summary = {
            "format_version": files.FORMAT_VERSION,
            "steps": last,
            "dt_s": model.dt,
            "seconds": model.seconds,
            "drift": {element: after[element] / before[element] - 1 for element in before},
        }
        with files.replacing(folder / "summary.json") as scratch:
            scratch.write_text(json.dumps(summary, indent=1) + "\n")
        _print_summary(config, summary, folder)


def element_masses(config: Config, chemistry: rk.Chemistry, fields: Floats) -> dict[str, float]:
    """kg of C, N, O and any S in the tracers."""
    masses = (fields[1:] * Grid(config).mass).sum(axis=(1, 2, 3))
    totals = dict.fromkeys((e for e in chemistry.abundances if e != "He"), 0.0)
    for name, mass in zip(chemistry.species, masses.tolist(), strict=True):
        moles = mass / chemistry.molar_masses[name]
        for element in chemistry.atoms[name].keys() & totals:
            totals[element] += moles * chemistry.atoms[name][element] * ATOMIC_MASS[element] / 1e3
    return {element: total for element, total in totals.items() if total}


def _write_results(
    config: Config, chemistry: rk.Chemistry, fields: Floats, seconds: float, folder: Path
) -> None:
    from gcm_stub.figure import draw

    data = files.dataset(config, chemistry.species, fields, seconds)
    equilibrium = chemistry.equilibrium(data["T"].values, data["pressure"].values[:, None, None])
    for name, values in zip(chemistry.species, equilibrium, strict=True):
        about = {"long_name": f"equilibrium mass fraction of {name}", "units": "kg kg-1"}
        data[f"{name}_eq"] = data["T"].dims, values, about
    files.write(data, folder / "output.nc")
    title = f"{config.planet} after {seconds / DAY:.3g} days, chemistry: {config.scheme}"
    shown = [name for name in ("SO2", "HCN") if config.star and name in chemistry.species]
    way = (
        "with light"
        if config.star
        else "with kinetics"
        if config.scheme == "kinetics"
        else "with relaxation"
    )
    draw(data, title, folder / "figure.png", [*shown, "CH4"][0], way)


def _print_summary(config: Config, summary: dict, folder: Path) -> None:
    shape = f"{config.nlon} x {config.nlat} x {config.nlev} cells"
    print(f"{config.planet}: {shape}, {summary['steps']} steps of {summary['dt_s']:.0f} s")
    total = sum(summary["seconds"].values())
    for part, seconds in summary["seconds"].items():
        print(f"  {part:22}{seconds:7.1f} s {seconds / total:5.0%}")
    drifts = ", ".join(f"{element} {drift:+.1e}" for element, drift in summary["drift"].items())
    print(f"relative drift of each element: {drifts}")
    if config.scheme == "tsai2018":
        print("  (tsai2018 relaxes each tracer by itself, so it does not conserve elements)")
    if config.scheme == "kinetics" and config.transport != "all":
        print("  (the short-lived species stay in place, and so do their atoms)")
    print(f"wrote output.nc, figure.png, summary.json and {RESTART} in {folder}")
