"""Helpers that several test modules share."""

import functools
import os
import subprocess
from pathlib import Path

import numpy as np
import pytest

import relaxkernel as rk
from bench.accuracy.trajectories import read_ensemble
from relaxkernel.io.references import COLUMNS, PARCELS, read_reference

ROOT = Path(__file__).parents[1]
CASES = ROOT / "tests" / "cases"  # made-up inputs, in the layouts of other tools
THIRD_PARTY = Path(os.environ.get("THIRD_PARTY", ROOT.parent / "shared" / "third-party"))

SIX = ("CH4", "CO2", "NH3", "HCN", "C2H2", "H")
chemistry = functools.cache(rk.Chemistry)


_WATER = """
phases:
- name: gas
  thermo: ideal-gas
  kinetics: gas
  species: [{nasa_gas.yaml/species: [H2, H, H2O, OH, O, He]}]
reactions:
- {equation: O + H2 <=> H + OH, rate-constant: {A: 38.7, b: 2.7, Ea: 2.6e+7}}
- {equation: OH + H2 <=> H + H2O, rate-constant: {A: 2.2e+5, b: 1.5, Ea: 1.4e+7}}
- {equation: 2 H + M <=> H2 + M, type: three-body, rate-constant: {A: 1.0e+12, b: -1, Ea: 0}}
"""


def of_water(folder, **keywords):
    """A new Chemistry of a tiny network."""
    (folder / "water.yaml").write_text(_WATER)
    return rk.Chemistry(scheme="kinetics", network=folder / "water.yaml", **keywords)


def need(condition, reason):
    """Skip where something optional is absent. CI has everything, so there it fails."""
    if not condition:
        (pytest.fail if os.environ.get("CI") else pytest.skip)(reason)


def third_party(name):
    need((THIRD_PARTY / name).exists(), f"needs ../shared/third-party/{name}, which is not ours")
    return THIRD_PARTY / name


def random_air(shape, seed=0, T=(500, 3000), P=(10, 1e8), dtype=float):
    random = np.random.default_rng(seed)
    return tuple(np.exp(random.uniform(*np.log(span), shape)).astype(dtype) for span in (T, P))


def displaced(chem, T, P):
    """Tracers far from equilibrium: each cell holds that of another."""
    T, P = np.broadcast_arrays(T, P)
    return chem.equilibrium(*random_air(T.shape, seed=99, dtype=np.result_type(T, P)))


def worst_factor(a, b):
    return np.exp(np.abs(np.log(a / b)).max())


@functools.cache
def hd209458b():
    """T (float32) and P (a float64 profile) of real GCM output."""
    import xarray as xr

    with xr.open_dataset(third_party("gcm/hd209458b.nc")) as data:
        return data["T"].values, data["pressure"].values[:, None, None]


def run(*words, cwd=None, **environment):
    """A program's standard output. It must succeed."""
    words, env = list(map(str, words)), {**os.environ, **environment}
    done = subprocess.run(words, cwd=cwd, env=env, text=True, capture_output=True, timeout=600)
    assert done.returncode == 0, done.stdout[-2000:] + done.stderr[-3000:]
    return done.stdout


def assert_same_chemistry(got, expected, scale=0, rtol=5e-4):
    """Equal but for the rounding of a look-up: docs/compiled.md derives the tolerance."""
    close = abs(got - expected) <= rtol * (abs(expected) + scale) + 1e-32
    assert (close | (np.isnan(got) & np.isnan(expected))).all(), (got[~close], expected[~close])


def assert_same_tendencies(got, chem, x, T, P):
    """A tendency is gain less loss, so each is compared on the scale of those.

    That scale is the scheme's own, so most must also agree without it.
    """
    expected = chem.tendencies(x, T, P)
    assert np.mean(abs(got - expected) <= 1e-3 * abs(expected)) > 0.5
    if chem.scheme == "coupled":  # a little more of a tracer shows what its terms are worth
        nudges = 1 + 0.1 * np.eye(len(x), dtype=x.dtype).reshape(len(x), -1, *[1] * (x.ndim - 1))
        scale = sum(10 * abs(chem.tendencies(x * nudge, T, P) - expected) for nudge in nudges)
        # That misses a reservoir that lies at the end of the range in which it is shared out,
        # and its exchange with CH4. In float32, a change that takes 1e15 s is noise.
        scale[[0, 10]] += 1e3 * x[10]
        scale += 1e-12 * x * (x.dtype == "f4")
    else:
        scale = (x + chem.equilibrium(T, P)) / chem.timescales(T, P)
    assert_same_chemistry(got, expected, scale)


def assert_same_step(got, expected, chem, heating):
    """The coupled scheme's many tries widen a rounding, in gas that is heated by 1000 K at once."""
    rtol = np.where((heating > 1000) & (chem.scheme == "coupled"), 0.015, 5e-4)
    assert_same_chemistry(got, expected, exchanged(chem, expected), rtol)


def exchanged(chem, x):
    """The coupled scheme subtracts, so a tracer that all but vanishes is known only so well."""
    return 1e-3 * x[:3].sum(axis=0) if chem.scheme == "coupled" else 0


def network_2018():
    return third_party("vulcan/ncho_2018_network.txt")


def sulphur_network():
    return third_party("vulcan/SNCHO_photo_network_2024.txt")


def vulcan_checkout(folder):
    """VULCAN's files, where its repository has them."""
    (folder / "thermo").mkdir(parents=True)
    for name in (
        "NASA9",
        "photo_cross",
        "SNCHO_photo_network_2024.txt",
        "NCHO_photo_network_2025.txt",
    ):
        (folder / "thermo" / name.replace("_2025", "")).symlink_to(third_party(f"vulcan/{name}"))
    return folder


def photochem_network():
    return third_party("photochem/reaction_mechanisms/zahnle_earth.yaml")


def reference_column(name):
    is_ours = not name.startswith("hd")
    return read_reference(
        COLUMNS / f"{name}.csv" if is_ours else third_party(f"columns/{name}.csv")
    )


def reference_case(name):
    is_parcel = name.startswith("T")
    return read_reference(PARCELS / f"{name}.csv") if is_parcel else reference_column(name)


@functools.cache
def ensemble(name):
    """Parcels on real winds, with Cantera's solution."""
    network = third_party("vulcan/NCHO_photo_network_2025.txt")
    found = read_ensemble(third_party(f"trajectories/{name}.nc"), network)
    if found.network:
        return found
    # The file's solution rests on the built-in network before its CO + OH was corrected.
    return found._replace(T=found.T[:, ::6], P=found.P[:, ::6]).with_cantera()
