"""The atoms in a chemical formula."""

import re
from collections import Counter


def atoms_in(name: str) -> dict[str, int] | None:
    """From a name such as CH3OH, or O_1 with its state; None if it is no formula."""
    formula = name.partition("_")[0]
    if not re.fullmatch(r"([A-Z][a-z]?\d{0,3})+", formula):
        return None
    atoms: Counter[str] = Counter()
    for element, count in re.findall(r"([A-Z][a-z]?)(\d*)", formula):
        atoms[element] += int(count or 1)
    return dict(atoms)
