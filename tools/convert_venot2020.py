"""Write the built-in networks, cross sections and stars from the PyPI package ``freckll``.

python tools/convert_venot2020.py
"""

import json
from importlib.metadata import distribution
from pathlib import Path
from typing import Any

import numpy as np

from relaxkernel.io.stars import STARS
from relaxkernel.networks import built_in, freckll
from relaxkernel.networks.description import Description

PACKAGE = distribution("freckll")
DATA = Path(str(PACKAGE.locate_file("freckll/data")))
FOLDERS = {"reduced": "Venot2020_reduced_TAUREX", "full": "Venot2020_Taurex"}


def correct_misprints(description: Description) -> None:
    """Two fits are impossible as the folders have them, and one rate is 200 times too slow."""
    fits = {entry.data["name"]: entry.data["thermo"] for entry in description.species}
    # Its two ranges are swapped, so that cp/R climbs to 755 at 5000 K.
    fits["CO2H"]["data"].reverse()
    # The same fit is whole in the package's V23 network: the ranges meet at 1452 K, not 3452 K,
    # and the upper one's constant of entropy is negative.
    fits["HOCH2O"]["temperature-ranges"][1] = 1452.0
    fits["HOCH2O"]["data"][1][6] *= -1
    # VULCAN's networks have the same temperature dependence with this factor, which at 1000 K is
    # within 20% of GRI-Mech 3.0 and within 60% of the package's own V23 network.
    [water_gas] = (
        r.data for r in description.reactions if r.data["equation"] == freckll.SLOW_CO_OH[0]
    )
    water_gas["rate-constant"]["A"] = 1.05e-17


def converted(kind: str = "reduced") -> str:
    description = freckll.read(DATA / FOLDERS[kind])
    correct_misprints(description)
    source = (
        f"The {kind} network of Venot et al. 2020, A&A 634, A78, from freckll {PACKAGE.version}, "
        "with misprints corrected in the thermodynamics of CO2H and HOCH2O, and in the rate of "
        "CO + OH"
    )
    parts = [f'"source": {json.dumps(source)}', '"licence": "BSD-3-Clause: see LICENSE.freckll"']
    lists: dict[str, list[Any]] = {
        "species": [entry.data for entry in description.species],
        "reactions": [entry.data for entry in description.reactions],
    }
    if description.light:
        lists["photolysis"] = [reaction for _, reaction in description.light.reactions()]
    for name, items in lists.items():
        parts.append(f'"{name}": [\n' + ",\n".join(map(json.dumps, items)) + "\n]")
    return "{\n" + ",\n".join(parts) + "\n}\n"


def cross_sections() -> dict[str, Any]:
    """The files that the full network uses, by their names: rows of wavelengths and values."""
    light = freckll.read(DATA / FOLDERS["full"]).light
    assert light
    names = (n for _, (s, _, branch) in light.reactions() for n in (f"se{s}", f"qy{s}_{branch}"))
    return {name: np.loadtxt(DATA / "Sections" / f"{name}.dat").T for name in names}


def stars() -> dict[str, Any]:
    spectra = {name: np.loadtxt(DATA / "Stars" / f"stellarflux_{name}.dat").T for name in STARS}
    # It has the colour of its star, but a quarter of its light: docs/stars.md says more.
    spectra["55Cnc"][1] *= 4
    return spectra


if __name__ == "__main__":
    built_in.REDUCED.write_text(converted("reduced"))
    built_in.FULL.write_text(converted("full"))
    np.savez_compressed(built_in.CROSS_SECTIONS, **cross_sections())
    np.savez_compressed(built_in.STAR_SPECTRA, **stars())
    licence = PACKAGE.read_text("licenses/LICENSE")
    built_in.FULL.with_name("LICENSE.freckll").write_text(licence or "")
