"""What a Fortran host pays for calling one column, or one cell, at a time."""

import shutil
import subprocess
import tempfile
from collections.abc import Iterator
from pathlib import Path

import numpy as np

import relaxkernel as rk
from bench.day_and_night import LEVELS, in_the_dark
from bench.measure import Effort, Row
from relaxkernel.backends.c.export import exported_files


def run(effort: Effort) -> Iterator[Row]:
    if not shutil.which("gfortran"):
        print("  not measured: no gfortran")
        return
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        for file, text in exported_files().items():
            (folder / file).write_text(text)
        sources = [Path("relaxkernel.F90"), Path(__file__).with_suffix(".F90"), *folder.glob("*.c")]
        subprocess.run(["gfortran", "-O2", *sources, "-o", "host"], cwd=folder, check=True)
        for scheme in ("tsai2018", "coupled", "kinetics"):
            (chemistry := rk.Chemistry(scheme=scheme)).save(folder / "table")
            x, T, P, *_ = in_the_dark(chemistry, LEVELS)
            np.vstack([x, T, P]).tofile(folder / "states")
            given = f"{T.size} {LEVELS} {effort.rounds}"
            out = subprocess.check_output(["./host"], cwd=folder, input=given, text=True)
            whole, by_column, by_cell = map(float, out.split())
            yield Row(f"{scheme}: one array", whole / T.size * 1e9, "ns/cell")
            yield Row(f"{scheme}: by columns / one array", by_column / whole, "x", at_most=1.3)
            most = 4 if scheme == "coupled" else None
            yield Row(f"{scheme}: by cells / one array", by_cell / whole, "x", at_most=most)
