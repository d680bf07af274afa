"""The paper's species as a Cantera gas, from the data file that relaxkernel ships."""

import json
from importlib.resources import files

import cantera


def paper_gas() -> cantera.Solution:
    entries = json.loads((files("relaxkernel") / "data" / "thermo.json").read_text())
    monatomic = [0, 0, 2.5, 0, 0, 0, 0, 0, 0]
    entries["He"] = {"atoms": {"He": 1}, "switch_K": 1000, "below": monatomic, "above": monatomic}
    species = []
    for name, entry in entries.items():
        switch = entry["switch_K"]
        regions = [2, 200, switch, *entry["below"], switch, 6000, *entry["above"]]
        species.append(cantera.Species(name, entry["atoms"]))
        species[-1].thermo = cantera.Nasa9PolyMultiTempRegion(200, 6000, 1e5, regions)
    return cantera.Solution(thermo="ideal-gas", species=species)
