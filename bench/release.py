"""The kernels of this checkout against those of another commit."""

import itertools
import math
import statistics
import warnings
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np

from bench import day_and_night
from bench.measure import Effort, Row, air, with_halos
from bench.sides import beside

_SETUPS = 5  # where the arrays and the table happen to lie in memory is worth 10%
Call = Callable[[], Any]


def _step(options: dict[str, str], dtype: str, kind: str, form: str, cells: int) -> Call:
    import relaxkernel as rk  # only now, when the process knows which

    chemistry, (T, P) = rk.Chemistry(**dict[str, Any](options)), air(kind, cells, dtype)
    x, axis = chemistry.equilibrium(T[::-1], P), -1 if form == "species last" else 0
    arrays: Any = with_halos(x, T, P) if form == "halos" else (x.T.copy() if axis else x, T, P)
    step: Any = chemistry.step
    warnings.simplefilter("ignore")  # the first step is a violent jump
    return partial(step, *arrays, dt=100.0, species_axis=axis)


def _circling() -> Call:
    """One coupled call on gas that goes from day to night. Each side has stepped it itself."""
    import relaxkernel as rk

    warnings.simplefilter("ignore")
    chemistry = rk.Chemistry(scheme="coupled")
    return partial(chemistry.advance, *day_and_night.in_the_dark(chemistry)[:3], day_and_night.DT)


def _parcels(path: Path, network: Path) -> Call:
    """One coupled call on all the states of an ensemble of ``bench.accuracy trajectories``."""
    import xarray as xr

    import relaxkernel as rk

    warnings.simplefilter("ignore")
    data = xr.load_dataset(path)
    source = None if data.network == "built-in" else network.with_name(Path(data.network).name)
    chemistry = rk.Chemistry(data.metallicity, data.attrs.get("c_to_o"), "coupled", source)
    T, P = data.temperature.values.astype(float), data.pressure.values.astype(float)
    states = [chemistry.equilibrium(1500 + 0 * T[0], 1e6)]
    for parcels in zip(T[:-1], P[:-1], strict=True):
        states.append(chemistry.advance(states[-1], *parcels, day_and_night.DT))
    return partial(chemistry.advance, np.stack(states, axis=1), T, P, day_and_night.DT)


def _can_make(options: dict[str, str]) -> bool:
    import relaxkernel as rk

    try:
        rk.Chemistry(**dict[str, Any](options))
    except ValueError:  # a scheme that came later
        return False
    return True


def _cases(cells: int) -> Iterator[tuple[dict[str, str], str, str, str, int]]:
    precisions, kinds = ("float64", "float32"), ("smooth", "random")
    for scheme, dtype, kind in itertools.product(("tsai2018", "coupled"), precisions, kinds):
        forms = ("plain", "species last", "halos") if scheme == "tsai2018" else ("plain",)
        yield from (({"scheme": scheme}, dtype, kind, form, cells) for form in forms)
    yield {"scheme": "kinetics"}, "float64", "smooth", "plain", cells // 500
    yield {"method": "direct"}, "float64", "random", "plain", cells // 100
    yield {"scheme": "tsai2018"}, "float64", "random", "one column", 64


def run(effort: Effort) -> Iterator[Row]:
    if not effort.against:
        print("  not measured: give --against, with a commit")
        return
    with beside(effort.against) as sides:
        sides.prepare(_circling)
        yield Row("coupled, day to night: then / now", sides.compared(20, effort.rounds)[1], "x")
        for path in sorted(Path(effort.ensembles).glob("*.nc")) if effort.ensembles else ():
            sides.prepare(_parcels, path, Path(effort.network or ""))
            yield Row(
                f"coupled, {path.stem}: then / now", sides.compared(10, effort.rounds)[1], "x"
            )
        for options, dtype, kind, form, cells in _cases(effort.cells):
            if not sides.then.submit(_can_make, options).result():
                continue
            calls, ratios = 2000 if form == "one column" else 1, []
            for _ in range(_SETUPS):
                sides.prepare(_step, options, dtype, kind, form, cells)
                turns = (sides.turn(calls) for _ in range(math.ceil(effort.rounds / _SETUPS)))
                ratios += [now / then for now, then in turns]
            name = f"{' '.join(options.values())} {dtype} {kind}, {form}"
            yield Row(f"{name}: now / then", statistics.median(ratios), "x", at_most=1.05)
