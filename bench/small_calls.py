"""What a Fortran host pays for calling one column, or one cell, at a time."""

import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

import numpy as np

import relaxkernel as rk
from bench.day_and_night import LEVELS, in_the_dark
from bench.measure import Effort, Row
from bench.sides import ROOT, extract


def _host(folder: Path, packages: Path, *flags: str | Path) -> Path:
    """Built from what the relaxkernel in ``packages`` exports."""
    export = [sys.executable, "-m", "relaxkernel", "export", "--output", folder, *flags]
    subprocess.run(export, cwd=packages, check=True, stdout=subprocess.DEVNULL)
    sources = [Path("relaxkernel.F90"), Path(__file__).with_suffix(".F90"), *folder.glob("*.c")]
    subprocess.run(["gfortran", "-O2", *sources, "-o", "host"], cwd=folder, check=True)
    return folder / "host"


def _write_case(scheme: str, folder: Path) -> int:
    """Returns the number of its cells."""
    chemistry = rk.Chemistry(scheme=scheme)
    chemistry.save(folder / "table")
    x, T, P, *_ = in_the_dark(chemistry, LEVELS)
    np.vstack([x, T, P]).tofile(folder / "states")
    return T.size


def _nanoseconds(host: Path, folder: Path, cells: int, rounds: int) -> list[float]:
    """For a cell: in one array, by columns and by cells."""
    out = subprocess.check_output([host], cwd=folder, input=f"{cells} {LEVELS} {rounds}", text=True)
    return [float(seconds) / cells * 1e9 for seconds in out.split()]


def run(effort: Effort) -> Iterator[Row]:
    if not shutil.which("gfortran"):
        print("  not measured: no gfortran")
        return
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        general = _host(folder / "general", ROOT)
        for scheme in ("tsai2018", "coupled", "kinetics"):
            cells = _write_case(scheme, folder)
            whole, by_column, by_cell = _nanoseconds(general, folder, cells, effort.rounds)
            yield Row(f"{scheme}: one array", whole, "ns/cell")
            yield Row(f"{scheme}: by columns / one array", by_column / whole, "x", at_most=1.3)
            most = 4 if scheme == "coupled" else None
            yield Row(f"{scheme}: by cells / one array", by_cell / whole, "x", at_most=most)

        hosts = {"own": _host(folder / "own", ROOT, "--table", folder / "table"), "now": general}
        if effort.against:
            (folder / "then").mkdir()
            extract(effort.against, str(folder / "then"))
            hosts["then"] = _host(folder / "earlier", folder / "then")
        turns = [
            [_nanoseconds(host, folder, cells, 1) for host in hosts.values()]
            for _ in range(effort.rounds)
        ]
        best = dict(zip(hosts, np.min(turns, axis=0), strict=True))
        for way, place in (("one array", 0), ("by cells", 2)):
            own = best["own"][place]
            title = f"kinetics with its own code, {way}"
            yield Row(title, own, "ns/cell")
            yield Row(f"{title}: general / own", best["now"][place] / own, "x")
            if effort.against:
                least = 1.5 if place else None
                yield Row(f"{title}: then / now", best["then"][place] / own, "x", at_least=least)
