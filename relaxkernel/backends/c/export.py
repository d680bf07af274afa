"""include/ as one flat folder, for cores that compile every source that they find in a folder."""

import re
from pathlib import Path

from relaxkernel._version import __version__
from relaxkernel.backends.c import INCLUDE

MARK = "Exported by relaxkernel"


def _flat_name(path: str) -> str:
    name = Path(path).name
    return name if name.startswith("relaxkernel") else f"relaxkernel_{name}"


def exported_files() -> dict[str, str]:
    """By name. The kernels are compiled once, in the C file, and not by each user of the header."""
    mark = f"{MARK} {__version__}. Do not edit."
    settings = {"relaxkernel.h": "RKI_EXPORTED", "relaxkernel_bridge.c": "RKI_DEFINITIONS"}
    files = {}
    for path in sorted(p for p in INCLUDE.rglob("*") if p.suffix in (".h", ".c", ".F90")):
        text = re.sub(r'(?<=#include ")[^"]+', lambda m: _flat_name(m[0]), path.read_text())
        head = f"! {mark}\n" if path.suffix == ".F90" else f"/* {mark} */\n"
        head += f"#define {settings[path.name]}\n" if path.name in settings else ""
        files[_flat_name(path.name)] = head + text
    return files
