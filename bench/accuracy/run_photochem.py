"""Runs photochem on one column. This is a script for photochem's own Python, which lacks ours.

python run_photochem.py CASE.json RESULT.npz
"""

import json
import sys
import tempfile
from pathlib import Path
from typing import Any

import numpy as np
from photochem.extensions.gasgiants import EvoAtmosphereGasGiant
from photochem.utils import zahnle_rx_and_thermo_files

_G = 6.6743e-8  # cgs, as is all here


def solved(case: dict[str, Any], scratch: Path) -> dict[str, Any]:
    mechanism, thermo = str(scratch / "reactions.yaml"), str(scratch / "thermo.yaml")
    zahnle_rx_and_thermo_files(
        rxns_filename=mechanism, thermo_filename=thermo, remove_particles=True
    )
    model = EvoAtmosphereGasGiant(
        case.get("mechanism") or mechanism,
        case["star"],
        case["gravity"] * case["radius"] ** 2 / _G,
        case["radius"],
        solar_zenith_angle=case["zenith"],
        thermo_file=mechanism,
    )
    model.gdat.verbose, model.var.diurnal_fac = False, case["flux_factor"]
    model.var.toa_pressure_maintenance.target_pressure = case["top"]
    gas = model.gdat.gas
    atoms = np.array([{"H": 1, **case["ratios"]}[element] for element in gas.atoms_names])
    gas.molfracs_atoms_sun = atoms / atoms.sum()
    air = (np.array(case[key]) for key in ("P", "T", "kzz"))
    model.initialize_to_climate_equilibrium_PT(*air, 1.0, 1.0, rainout_condensed_atoms=False)
    if "temperatures" in case:  # at its bottom and its top
        model.clear_press_temp_edd_profile()
        bottom, top = case["temperatures"]
        model.set_temperature(np.linspace(bottom, top, model.var.nz))
    if case["steady"] and not model.find_steady_state():
        raise SystemExit("photochem found no steady state")
    model.prep_atmosphere(model.wrk.usol)
    count = model.dat.nsp
    return {
        "species": model.dat.species_names[:count],
        "equations": model.dat.reaction_equations,
        "T": model.var.temperature,
        "P": model.wrk.pressure_hydro,
        "kzz": model.var.edd,
        "density": model.wrk.density,
        "densities": model.wrk.densities[:count],
        "coefficients": model.wrk.rx_rates,
    }


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        np.savez(sys.argv[2], **solved(json.loads(Path(sys.argv[1]).read_text()), Path(folder)))
