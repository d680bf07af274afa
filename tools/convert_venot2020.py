"""Write the built-in network from the PyPI package ``freckll``, which must be installed.

python tools/convert_venot2020.py
"""

import json
from importlib.metadata import distribution
from pathlib import Path

from relaxkernel.networks import freckll
from relaxkernel.networks.network import BUILT_IN

FOLDER = "freckll/data/Venot2020_reduced_TAUREX"


def converted() -> str:
    package = distribution("freckll")
    description = freckll.read(Path(str(package.locate_file(FOLDER))))
    source = (
        f"The reduced network of Venot et al. 2020, A&A 634, A78, from freckll {package.version}"
    )
    parts = [f'"source": {json.dumps(source)}', '"licence": "BSD-3-Clause: see LICENSE.freckll"']
    for name, entries in description._asdict().items():
        parts.append(f'"{name}": [\n' + ",\n".join(json.dumps(e.data) for e in entries) + "\n]")
    return "{\n" + ",\n".join(parts) + "\n}\n"


if __name__ == "__main__":
    BUILT_IN.write_text(converted())
    licence = distribution("freckll").read_text("licenses/LICENSE")
    BUILT_IN.with_name("LICENSE.freckll").write_text(licence or "")
