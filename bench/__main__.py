"""``python -m bench``: prints a table and writes it as JSON, with the hardware."""

import importlib
import json
import os
import platform
import re
import sys
from importlib.metadata import version
from pathlib import Path
from typing import Any

import click

import relaxkernel
from bench.measure import Effort, Row

SECTIONS = ["cpu", "release", "lit", "c", "small_calls", "jax", "gpu", "gpu_counts"]
SECTIONS += ["gcm", "kinetics", "stiff", "planet", "steady"]
FORMAT_VERSION = 1


def _machine() -> dict[str, object]:
    listing = Path("/proc/cpuinfo")
    model = re.search(r"model name\s*: (.*)", listing.read_text()) if listing.exists() else None
    return {
        "processor": model[1] if model else platform.processor() or platform.machine(),
        "cores": os.cpu_count(),
        "system": f"{platform.system()} {platform.machine()}",
        "python": platform.python_version(),
        "relaxkernel": relaxkernel.__version__,
        **{package: version(package) for package in ("numpy", "numba", "cantera")},
    }


def _line(row: Row) -> str:
    target = (
        "" if row.met is None else f">= {row.at_least:g}" if row.at_least else f"<= {row.at_most:g}"
    )
    verdict = {None: "", True: "met", False: "MISSED"}[row.met]
    value = f"{row.value:,.0f}" if row.value >= 1000 else f"{row.value:.3g}"
    return f"  {row.name:58}{value:>10} {row.unit:8}{target:>9}  {verdict}".rstrip()


@click.command()
@click.option("--only", type=click.Choice(SECTIONS), multiple=True, help="Run only these parts.")
@click.option("--cells", type=click.IntRange(1000), default=4_000_000, show_default=True)
@click.option("--rounds", type=click.IntRange(1), default=15, show_default=True)
@click.option("--output", type=click.Path(dir_okay=False, path_type=Path), default="bench.json")
@click.option("--network", type=click.Path(), help="[the built-in one]")
@click.option("--against", metavar="COMMIT", help="Compare with this commit, in a checkout.")
@click.option(
    "--config", type=click.Path(), help="A TOML file of gcm_stub's, for 'planet' and 'steady'."
)
@click.option(
    "--ensembles",
    type=click.Path(exists=True, file_okay=False),
    help="For the part 'release': the parcels of `bench.accuracy trajectories`.",
)
@click.option(
    "--table",
    type=click.Path(exists=True, dir_okay=False),
    help="For the part 'lit': a reduced table that has photolysis.",
)
def main(only: tuple[str, ...], output: Path, **options: Any) -> None:
    """Measure relaxkernel on this machine. Each time is the best of --rounds."""
    if not os.access(output.resolve().parent, os.W_OK):
        raise click.ClickException(f"cannot write {output}: its folder is absent or read-only")
    machine, effort = _machine(), Effort(**options)
    if "gpu" in (only or SECTIONS):
        machine["gpu"] = importlib.import_module("bench.gpu").name()
    click.echo(", ".join(f"{key} {value}" for key, value in machine.items()))
    rows = []
    for section in only or SECTIONS:
        click.echo(f"\n{section}")
        for row in importlib.import_module(f"bench.{section}").run(effort):
            click.echo(_line(row))
            rows.append({"section": section, **row._asdict(), "met": row.met})

    report = {
        "format_version": FORMAT_VERSION,
        "hardware": machine,
        **effort._asdict(),
        "results": rows,
    }
    scratch = output.with_name(f".{output.name}.part")
    scratch.write_text(json.dumps(report, indent=1) + "\n")
    scratch.replace(output)
    click.echo(f"\nwrote {output}")
    sys.exit(any(row["required"] and not row["met"] for row in rows))


if __name__ == "__main__":
    main()
