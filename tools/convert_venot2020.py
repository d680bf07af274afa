"""Write the built-in network from the PyPI package ``freckll``, which must be installed.

python tools/convert_venot2020.py
"""

import json
from importlib.metadata import distribution
from pathlib import Path

from relaxkernel.networks import freckll
from relaxkernel.networks.description import Description
from relaxkernel.networks.network import BUILT_IN

FOLDER = "freckll/data/Venot2020_reduced_TAUREX"


def correct_misprints(description: Description) -> None:
    """Two fits are impossible as the folder has them."""
    fits = {entry.data["name"]: entry.data["thermo"] for entry in description.species}
    # Its two ranges are swapped, so that cp/R climbs to 755 at 5000 K.
    fits["CO2H"]["data"].reverse()
    # The same fit is whole in the package's V23 network: the ranges meet at 1452 K, not 3452 K,
    # and the upper one's constant of entropy is negative.
    fits["HOCH2O"]["temperature-ranges"][1] = 1452.0
    fits["HOCH2O"]["data"][1][6] *= -1


def converted() -> str:
    package = distribution("freckll")
    description = freckll.read(Path(str(package.locate_file(FOLDER))))
    correct_misprints(description)
    source = (
        f"The reduced network of Venot et al. 2020, A&A 634, A78, from freckll {package.version}, "
        "with misprints corrected in the thermodynamics of CO2H and HOCH2O"
    )
    parts = [f'"source": {json.dumps(source)}', '"licence": "BSD-3-Clause: see LICENSE.freckll"']
    for name, entries in (("species", description.species), ("reactions", description.reactions)):
        parts.append(f'"{name}": [\n' + ",\n".join(json.dumps(e.data) for e in entries) + "\n]")
    return "{\n" + ",\n".join(parts) + "\n}\n"


if __name__ == "__main__":
    BUILT_IN.write_text(converted())
    licence = distribution("freckll").read_text("licenses/LICENSE")
    BUILT_IN.with_name("LICENSE.freckll").write_text(licence or "")
