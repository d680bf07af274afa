"""Errors on parcels that ride a real GCM's winds. Run as a module, it prints those of the docs."""

import itertools
import warnings

import numpy as np
import xarray as xr

import relaxkernel as rk
from relaxkernel.validation.parcels import COMPARED, factors, history
from tests.support import SIX, third_party

ENSEMBLES = ("hot_builtin", "warm", "hot_10x", "hot_co1.2", "cool_100x", "cool_1000x")


def _ensemble(name):
    data = xr.load_dataset(third_party(f"trajectories/{name}.nc"))
    network = third_party(data.network) if data.network.startswith("vulcan") else None
    return data, network, *(data[own].values.astype(float) for own in ("temperature", "pressure"))


def sample_errors(name, scheme, species=COMPARED):
    """Each sample's worst factor from kinetics, and its pressure."""
    data, network, T, P = _ensemble(name)
    chem = rk.Chemistry(
        data.metallicity, data.c_to_o, scheme, None if scheme == "tsai2018" else network
    )
    truth = {name: values.values for name, values in data.items()}
    errors = factors(history(chem, zip(T, P, strict=True), 1800), truth, species)
    return np.max(list(errors.values()), axis=0), P[24:]


def subset_errors(name, species):
    """Each sample's worst factor from all 13 tracers, and the share of cells that were doubtful."""
    (data, network, T, P), gases = _ensemble(name), []
    for own in (None, species):
        chem = rk.Chemistry(data.metallicity, data.c_to_o, "coupled", network, species=own)
        x = np.array(list(history(chem, zip(T, P, strict=True), 1800).values()))
        gases.append(chem.composition(x, T, P))
    errors = np.max(list(factors(*gases, COMPARED).values()), axis=0)
    return errors, chem.step(x, T, P, 1800).doubtful / T.size


def main():
    for name, scheme in itertools.product(ENSEMBLES, ("kinetics", "coupled", "C2H2", "tsai2018")):
        own = ("coupled", ["C2H2"]) if scheme == "C2H2" else [scheme]
        errors, P = sample_errors(name, *own)
        figures = np.percentile(errors, 99), errors.max(), errors[P >= 1e4].max()
        print(
            name, scheme, f"{(errors < 1.1).mean():.1%}", *(f"{f:.3g}" for f in figures), flush=True
        )
    for name, species in itertools.product(ENSEMBLES, (SIX, (*SIX, "NO"))):
        errors, doubtful = subset_errors(name, species)
        print(name, len(species), *np.percentile(errors, [99, 100]).round(3), f"{doubtful:.0%}")


if __name__ == "__main__":
    with warnings.catch_warnings(action="ignore"):
        main()
