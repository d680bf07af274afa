"""gcm_stub's default grid: the share of chemistry, two ranks against one, and fewer tracers."""

import itertools
import json
import os
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from functools import partial
from pathlib import Path

from bench.measure import Effort, Row, best_seconds, threads
from gcm_stub.config import Config
from gcm_stub.model import ToyModel
from relaxkernel.planet import Model

SIX = "CH4,CO2,NH3,HCN,C2H2,H"
_STEP = ("advection", "mixing and radiation", "chemistry")


def _seconds(*launcher: str) -> dict[str, float]:
    with tempfile.TemporaryDirectory() as folder:
        command = [*launcher, sys.executable, "-m", "gcm_stub", "--days", "1.5", "--output", folder]
        command += ["--scheme", "tsai2018"]
        environment = {**os.environ, "NUMBA_NUM_THREADS": "1"}
        subprocess.run(command, env=environment, check=True, stdout=subprocess.DEVNULL)
        seconds = json.loads((Path(folder) / "summary.json").read_text())["seconds"]
    return {"chemistry": seconds["chemistry"], "step": sum(seconds[part] for part in _STEP)}


def model_of(config: Config) -> Model:
    chemistry = config.make_chemistry()
    return ToyModel(config, chemistry, config.make_planet(chemistry))


def _take(model: Model, numbers: Iterator[int]) -> None:
    for number in itertools.islice(numbers, 2 * model.period):
        model.step(number)


def _fewer_tracers(effort: Effort) -> Iterator[Row]:
    for seconds, how in ((0, "each step"), (1800, "each 1800 s"), (3600, "each hour")):
        settings = {"scheme": "coupled", "chemistry_step": seconds}
        six, whole = (
            model_of(Config.from_keys(settings | more)) for more in ({"species": SIX}, {})
        )
        best = best_seconds(
            2 * effort.rounds,
            six=partial(_take, six, itertools.count()),
            whole=partial(_take, whole, itertools.count()),
        )
        share = whole.seconds["chemistry"] / sum(whole.seconds.values())
        yield Row(f"coupled {how}: its share, with 13 tracers", 100 * share, "%")
        ratio = best["six"] / best["whole"]
        yield Row(f"coupled {how}: six tracers / 13", ratio, "x", at_most=0.65)


def run(effort: Effort) -> Iterator[Row]:
    with threads(1):
        yield from _fewer_tracers(effort)
    mpiexec = shutil.which("mpiexec", path=Path(sys.executable).parent) or shutil.which("mpiexec")
    one, two = [], []
    for _ in range(max(1, effort.rounds // 5)):
        one.append(_seconds())
        if mpiexec:
            two.append(_seconds(mpiexec, "-n", "2")["step"])
    best = min(one, key=lambda seconds: seconds["step"])
    yield Row("tsai2018's share of a step", 100 * best["chemistry"] / best["step"], "%")
    if two:
        yield Row("one rank / two, each on one thread", best["step"] / min(two), "x", at_least=1.6)
    else:
        print("  ranks not measured: no mpiexec")
