"""Each cheap scheme against kinetics in three dimensions: error, and the cost of a whole run."""

import dataclasses
import math
import time
from collections.abc import Iterator
from pathlib import Path

import numpy as np

from bench.gcm import SIX, model_of
from bench.measure import Effort, Row, threads
from gcm_stub.config import Config, make_config, read_toml
from gcm_stub.planet import DAY, Floats
from relaxkernel.io.references import FLOOR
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
    assert model.chemistry
    gas = model.chemistry.composition(model.x, model.T, model.pressure)
    return gas, seconds, model.seconds["chemistry"]


def run(effort: Effort) -> Iterator[Row]:
    config = make_config(read_toml(Path(effort.config)) if effort.config else _SMALL)
    config = dataclasses.replace(config, network=effort.network, transport="all")
    variants = {
        "kinetics": dataclasses.replace(config, scheme="kinetics"),
        "coupled": dataclasses.replace(config, scheme="coupled"),
        "six tracers": dataclasses.replace(config, scheme="coupled", species=SIX),
        "tsai2018": dataclasses.replace(config, scheme="tsai2018", network=None),
    }
    with threads(1):
        outcomes = {name: _outcome(own) for name, own in variants.items()}
    truth, whole, chemistry = outcomes.pop("kinetics")
    yield Row("kinetics: the run", whole, "s")
    for name, (gas, seconds, own) in outcomes.items():
        # tsai2018 only implies its HCN.
        names = [s for s in COMPARED if (name, s) != ("tsai2018", "HCN")]
        ratios = [np.maximum(gas[s], FLOOR) / np.maximum(truth[s], FLOOR) for s in names]
        errors = np.exp(abs(np.log(ratios)).max(axis=0))
        yield Row(f"{name}: cells within 10%", 100 * float((errors < 1.1).mean()), "%")
        yield Row(f"{name}: error, 99th percentile", float(np.percentile(errors, 99)), "x")
        yield Row(f"{name}: error, worst", float(errors.max()), "x")
        yield Row(f"{name}: kinetics / it, the run", whole / seconds, "x")
        yield Row(f"{name}: kinetics / it, chemistry alone", chemistry / own, "x")
