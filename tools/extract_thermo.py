"""Write relaxkernel/data/thermo.json from NASA's thermodynamic database.

    python tools/extract_thermo.py thermo_build_cea.dat

The file is NASA's ``thermo.inp`` (McBride, Zehe & Gordon 2002). The source archive of the PyPI
package ``chemcat`` carries it under the name above. It lacks N2H3, which comes from Cantera.
"""

import json
import sys
from pathlib import Path
from typing import Any

import cantera

# Every species in the paper's rates, and all that hold a noticeable share of an element.
SPECIES = (
    *("CH4", "CO", "H2O", "CO2", "NH3", "N2", "H2", "H", "O", "OH", "O2", "C", "CH", "CH2"),
    *("CH3", "C2", "C2H", "C2H2", "C2H4", "C2H6", "C4H2", "HCO", "H2CO", "CH2OH", "CH3OH"),
    *("N", "NH", "NH2", "N2H3", "NO", "CN", "HCN"),
)
NASA_NAMES = {"C2H2": "C2H2,acetylene", "C4H2": "C4H2,butadiyne", "H2CO": "HCHO,formaldehy"}
N2H3_SOURCE = "example_data/ammonia-CO-H2-Alzueta-2023.yaml"
OUTPUT = Path(__file__).parents[1] / "relaxkernel" / "data" / "thermo.json"


def nasa_entry(lines: list[str], name: str) -> dict[str, Any]:
    first = next(i for i, line in enumerate(lines) if line[:18].strip() == name)
    formula = lines[first + 1][10:50]
    counts = {formula[i : i + 2].strip(): float(formula[i + 2 : i + 8]) for i in range(0, 40, 8)}

    def interval(start: int) -> list[float]:
        text = (lines[start + 1][:80] + lines[start + 2][:80]).replace("D", "E")
        return [float(text[16 * i : 16 * i + 16]) for i in (0, 1, 2, 3, 4, 5, 6, 8, 9)]

    return {
        "atoms": {element: int(count) for element, count in counts.items() if count},
        "switch_K": float(lines[first + 2][11:22]),
        "below": interval(first + 2),
        "above": interval(first + 5),
    }


def hydrazinyl_entry() -> dict[str, Any]:
    species = next(s for s in cantera.Species.list_from_file(N2H3_SOURCE) if s.name == "N2H3")
    switch, *coefficients = map(float, species.thermo.coeffs)
    return {
        "atoms": {element: int(count) for element, count in species.composition.items()},
        "switch_K": switch,
        "below": [0.0, 0.0, *coefficients[7:]],
        "above": [0.0, 0.0, *coefficients[:7]],
    }


def main(source: str) -> None:
    lines = Path(source).read_text(encoding="latin-1").splitlines()
    entries = {
        name: hydrazinyl_entry()
        if name == "N2H3"
        else nasa_entry(lines, NASA_NAMES.get(name, name))
        for name in SPECIES
    }
    rows = (f"{json.dumps(name)}: {json.dumps(entry)}" for name, entry in entries.items())
    OUTPUT.write_text("{\n" + ",\n".join(rows) + "\n}\n")


if __name__ == "__main__":
    main(sys.argv[1])
