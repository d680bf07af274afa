"""gcm_stub's default grid: the share of chemistry, and two ranks against one."""

import json
import os
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

from bench.measure import Effort, Row

_STEP = ("advection", "mixing and radiation", "chemistry")


def _seconds(*launcher: str) -> dict[str, float]:
    with tempfile.TemporaryDirectory() as folder:
        command = [*launcher, sys.executable, "-m", "gcm_stub", "--days", "1.5", "--output", folder]
        environment = {**os.environ, "NUMBA_NUM_THREADS": "1"}
        subprocess.run(command, env=environment, check=True, stdout=subprocess.DEVNULL)
        seconds = json.loads((Path(folder) / "summary.json").read_text())["seconds"]
    return {"chemistry": seconds["chemistry"], "step": sum(seconds[part] for part in _STEP)}


def run(effort: Effort) -> Iterator[Row]:
    mpiexec = shutil.which("mpiexec", path=Path(sys.executable).parent) or shutil.which("mpiexec")
    one, two = [], []
    for _ in range(max(1, effort.rounds // 5)):
        one.append(_seconds())
        if mpiexec:
            two.append(_seconds(mpiexec, "-n", "2")["step"])
    best = min(one, key=lambda seconds: seconds["step"])
    yield Row(
        "chemistry's share of a step", 100 * best["chemistry"] / best["step"], "%", at_most=15
    )
    if two:
        yield Row("one rank / two, each on one thread", best["step"] / min(two), "x", at_least=1.6)
    else:
        print("  ranks not measured: no mpiexec")
