"""Each cheap scheme against kinetics in three dimensions: error, and the cost of a whole run."""

import dataclasses
import math
import time
from collections.abc import Iterator
from pathlib import Path

import numpy as np

from bench.gcm import SIX, model_of
from bench.measure import Effort, Row, threads
from gcm_stub.config import Config
from relaxkernel.cli.config import read_toml
from relaxkernel.io.references import floored_factor
from relaxkernel.physics.constants import DAY
from relaxkernel.physics.grid import Floats
from relaxkernel.settings.keys import keys_of
from relaxkernel.validation.parcels import COMPARED

_SMALL = {"nlon": 16, "nlat": 8, "nlev": 20, "days": 5.0}


def _outcome(config: Config) -> tuple[dict[str, Floats], float, float]:
    """The gas at the end, and the seconds of the run and of its chemistry."""
    model = model_of(config)
    model.step(0)  # which compiles
    model.seconds.clear()
    began = time.perf_counter()
    for number in range(1, math.ceil(config.days * DAY / model.dt)):
        model.step(number)
    seconds = time.perf_counter() - began
    gas = model.chemistry.composition(model.x, model.T, model.P)
    return gas, seconds, model.seconds["chemistry"]


def run(effort: Effort) -> Iterator[Row]:
    keys = read_toml(keys_of(Config), Path(effort.config)) if effort.config else _SMALL
    config = Config.from_keys(keys)
    config = dataclasses.replace(config, network=effort.network, transport="all")
    variants = {
        "kinetics": dataclasses.replace(config, scheme="kinetics"),
        "coupled": dataclasses.replace(config, scheme="coupled"),
        "six tracers": dataclasses.replace(config, scheme="coupled", species=SIX),
        "tsai2018": dataclasses.replace(config, scheme="tsai2018", network=None),
    }
    with threads(1):
        outcomes = {name: _outcome(variant) for name, variant in variants.items()}
    truth, whole, chemistry = outcomes.pop("kinetics")
    yield Row("kinetics: the run", whole, "s")
    for name, (gas, seconds, in_chemistry) in outcomes.items():
        # tsai2018 only implies its HCN.
        names = [s for s in COMPARED if (name, s) != ("tsai2018", "HCN")]
        errors = np.max([floored_factor(gas[s], truth[s]) for s in names], axis=0)
        yield Row(f"{name}: cells within 10%", 100 * float((errors < 1.1).mean()), "%")
        yield Row(f"{name}: error, 99th percentile", float(np.percentile(errors, 99)), "x")
        yield Row(f"{name}: error, worst", float(errors.max()), "x")
        yield Row(f"{name}: kinetics / it, the run", whole / seconds, "x")
        yield Row(f"{name}: kinetics / it, chemistry alone", chemistry / in_chemistry, "x")
