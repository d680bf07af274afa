"""Loads a run's folder in PICASO, petitRADTRANS and TauREx, and writes what they saw as JSON.

It runs in their own environment: python load_for_spectra.py FOLDER RESULT.json
"""

import json
import os
import sys
from pathlib import Path

import numpy as np
import pandas as pd
import xarray as xr

LIMB = "morning_limb"


def in_picaso(folder, scratch):
    # PICASO's defaults come with its opacities. These few are enough to read an atmosphere.
    defaults = {"version": "4.1", "disco": {}, "atmosphere": {}, "calculation": "planet"}
    defaults["approx"] = {"rt_params": {"common": {"raman": 2}}, "chem_params": {}}
    (scratch / "config.json").write_text(json.dumps(defaults))
    os.environ["picaso_refdata"] = os.environ["PYSYN_CDBS"] = str(scratch)  # noqa: SIM112
    from picaso import justdoit
    from picaso.atmsetup import ATMSETUP

    def seen(atmosphere):
        atmosphere.get_mmw()
        return {
            "masses": {name: mass.item() for name, mass in atmosphere.weights.items()},
            "mu": atmosphere.level["mmw"].tolist(),
            "temperature": atmosphere.level["temperature"].tolist(),
            "warnings": atmosphere.warnings,
        }

    case = justdoit.inputs()
    case.phase_angle(0)
    case.atmosphere(filename=str(folder / f"{LIMB}.csv"), comment="#")
    (column := ATMSETUP(case.inputs)).get_profile()

    case = justdoit.inputs()
    case.phase_angle(0, num_gangle=2, num_tangle=2)
    lon, lat = (case.inputs["disco"][axis] * 180 / np.pi for axis in ("longitude", "latitude"))
    # Its own regridding needs xESMF, which is not on PyPI.
    data = xr.load_dataset(folder / "atmosphere.nc").interp(lon=lon, lat=lat)
    case.atmosphere_3d(data, regrid=False, plot=False, verbose=False)
    planet = ATMSETUP(case.inputs)
    planet.c.ngangle = planet.c.ntangle = 2
    planet.get_profile_3d()
    return {"column": seen(column), "planet": seen(planet) | {"lon": list(lon), "lat": list(lat)}}


def in_petitradtrans(folder):
    from petitRADTRANS.chemistry import utils

    table = pd.read_csv(folder / f"{LIMB}.csv", comment="#")
    ratios = {name: table[name].to_numpy() for name in table.columns[3:]}
    fractions = utils.volume_mixing_ratios2mass_fractions(ratios)
    return {
        "mu": utils.compute_mean_molar_masses(fractions).tolist(),
        "fractions": {name: values.tolist() for name, values in fractions.items()},
    }


def in_taurex(folder):
    from taurex.constants import AMU
    from taurex.parameter import ParameterParser

    os.chdir(folder / "taurex")
    parser = ParameterParser()
    parser.read(f"{LIMB}.par")
    gas, pressure = parser.generate_chemistry_profile(), parser.generate_pressure_profile()
    temperature = parser.generate_temperature_profile()
    pressure.compute_pressure_profile()
    temperature.initialize_profile(None, pressure.nLayers, pressure.profile)
    gas.initialize_chemistry(pressure.nLayers, temperature.profile, pressure.profile, None)
    return {
        "pressure": pressure.profile.tolist(),
        "temperature": temperature.profile.tolist(),
        "mu": (gas.muProfile / AMU).tolist(),
        "ratios": {name: gas.get_gas_mix_profile(name).tolist() for name in gas.gases},
    }


if __name__ == "__main__":
    folder, result = (Path(word).resolve() for word in sys.argv[1:])
    found = {
        "picaso": in_picaso(folder, result.parent),
        "petitradtrans": in_petitradtrans(folder),
        "taurex": in_taurex(folder),
    }
    result.write_text(json.dumps(found))
