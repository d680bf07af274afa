"""The networks that come with the package. tools/convert_venot2020.py writes their files."""

import json
from pathlib import Path

from relaxkernel.networks.description import Description, Entry, Light, Photolysis
from relaxkernel.physics.constants import DATA

REDUCED = DATA / "venot2020_reduced.json"
FULL = DATA / "venot2020.json"
CROSS_SECTIONS = DATA / "venot2020_cross_sections.npz"
STAR_SPECTRA = DATA / "stars.npz"


def read(path: Path) -> Description:
    data = json.loads(path.read_text())
    species, reactions = (
        [Entry(path.name, item) for item in data[part]] for part in ("species", "reactions")
    )
    lit = [
        (path.name, Photolysis(name, tuple(products), branch))
        for name, products, branch in data.get("photolysis", ())
    ]
    return Description(species, reactions, (), Light("built-in", CROSS_SECTIONS, lambda: lit))
