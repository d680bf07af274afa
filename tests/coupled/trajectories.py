"""Errors on parcels that ride a real GCM's winds. Run as a module, it prints those of the docs."""

import itertools
import warnings

import numpy as np
import xarray as xr

import relaxkernel as rk
from relaxkernel.validation.parcels import COMPARED, factors, history
from tests.support import third_party

ENSEMBLES = ("hot_builtin", "warm", "hot_10x", "hot_co1.2", "cool_100x", "cool_1000x")


def sample_errors(name, scheme, species=COMPARED):
    """Each sample's worst factor from kinetics, and its pressure."""
    data = xr.load_dataset(third_party(f"trajectories/{name}.nc"))
    is_own = scheme != "tsai2018" and data.network.startswith("vulcan")
    network = third_party(data.network) if is_own else None
    chem = rk.Chemistry(data.metallicity, data.c_to_o, scheme, network)
    T, P = (data[name].values.astype(float) for name in ("temperature", "pressure"))
    truth = {name: values.values for name, values in data.items()}
    errors = factors(history(chem, zip(T, P, strict=True), 1800), truth, species)
    return np.max(list(errors.values()), axis=0), P[24:]


def main():
    for name, scheme in itertools.product(ENSEMBLES, ("kinetics", "coupled", "C2H2", "tsai2018")):
        own = ("coupled", ["C2H2"]) if scheme == "C2H2" else [scheme]
        errors, P = sample_errors(name, *own)
        figures = np.percentile(errors, 99), errors.max(), errors[P >= 1e4].max()
        print(
            name, scheme, f"{(errors < 1.1).mean():.1%}", *(f"{f:.3g}" for f in figures), flush=True
        )


if __name__ == "__main__":
    with warnings.catch_warnings(action="ignore"):
        main()
