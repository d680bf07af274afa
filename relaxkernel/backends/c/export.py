"""include/ as one flat folder, for cores that compile every source that they find in a folder."""

import re
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from relaxkernel._version import __version__
from relaxkernel.backends.c import INCLUDE, own_code

MARK = "Exported by relaxkernel"


def _flat_name(path: str) -> str:
    name = Path(path).name
    return name if name.startswith("relaxkernel") else f"relaxkernel_{name}"


def exported_files(sections: Mapping[str, Any] | None = None) -> dict[str, str]:
    """By name. The kernels are compiled once, in the C file, and not by each user of the header.

    With the ``sections`` of a kinetics table, they hold that table's step and repair as code.
    """
    mark = f"{MARK} {__version__}. Do not edit."
    heads = {
        "relaxkernel.h": "#define RKI_EXPORTED\n",
        "relaxkernel_bridge.c": "#define RKI_DEFINITIONS\n",
    }
    paths = sorted(p for p in INCLUDE.rglob("*") if p.suffix in (".h", ".c", ".F90"))
    texts = {path.name: path.read_text() for path in paths}
    if sections:
        settings, texts["own_stages.h"] = own_code.settings_and_code(sections)
        heads["relaxkernel.h"] += settings
    files = {}
    for name, text in texts.items():
        head = f"! {mark}\n" if name.endswith(".F90") else f"/* {mark} */\n"
        flat = re.sub(r'(?<=#include ")[^"]+', lambda m: _flat_name(m[0]), text)
        files[_flat_name(name)] = head + heads.get(name, "") + flat
    return files
