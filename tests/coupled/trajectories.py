"""Errors on parcels that ride a real GCM's winds. Run as a module, it prints those of the docs."""

import warnings

import numpy as np
import xarray as xr

import relaxkernel as rk
from tests.support import third_party

ENSEMBLES = ("hot_builtin", "warm", "hot_10x", "hot_co1.2", "cool_100x", "cool_1000x")
COMPARED = ("CH4", "CO", "H2O", "CO2", "NH3", "N2", "HCN")
SPIN_UP, FLOOR = 24, 1e-9


def sample_errors(name, scheme):
    """Each sample's worst factor from kinetics, and its pressure."""
    data = xr.load_dataset(third_party(f"trajectories/{name}.nc"))
    is_own = scheme != "tsai2018" and data.network.startswith("vulcan")
    network = third_party(data.network) if is_own else None
    chem = rk.Chemistry(data.metallicity, data.c_to_o, scheme, network)
    T, P = data["temperature"].values, data["pressure"].values
    x, history = chem.equilibrium(np.full(T.shape[1], 1500.0), 1e6), []
    for state in zip(T, P, strict=True):
        chem.step(x, *state, 1800)
        history.append(x.copy())
    ours = dict(zip(chem.species, np.swapaxes(history, 0, 1), strict=True))
    ratios = [
        np.maximum(ours[s], FLOOR) / np.maximum(data[s].values, FLOOR)
        for s in COMPARED
        if s in ours
    ]
    return np.exp(np.abs(np.log(ratios)).max(axis=0))[SPIN_UP:], P[SPIN_UP:]


def main():
    for name in ENSEMBLES:
        cells = []
        for scheme in ("kinetics", "coupled", "tsai2018"):
            errors, P = sample_errors(name, scheme)
            figures = np.percentile(errors, 99), errors.max(), errors[P >= 1e4].max()
            cells += [f"{(errors < 1.1).mean():.0%}", *(f"{float(f'{f:.2g}'):g}" for f in figures)]
        print("|", " | ".join([name, *cells]), "|", flush=True)


if __name__ == "__main__":
    with warnings.catch_warnings(action="ignore"):
        main()
