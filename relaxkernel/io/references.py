"""The reference columns (by VULCAN) and parcels (by Cantera), and errors against them."""

from pathlib import Path
from typing import NamedTuple

import numpy as np

from relaxkernel.physics.constants import BAR, DATA, SOLAR
from relaxkernel.physics.grid import Floats

COLUMNS, PARCELS = DATA / "reference" / "columns", DATA / "reference" / "parcels"
FLOOR = 1e-9  # errors count where the reference's mixing ratio exceeds this


class Reference(NamedTuple):
    name: str
    setup: dict[str, str]
    data: dict[str, Floats]

    @property
    def abundances(self) -> dict[str, float]:
        return {element: float(self.setup[f"{element}/H"]) for element in SOLAR}

    @property
    def atmosphere(self) -> tuple[Floats, Floats, Floats, float]:
        """A column's T, P, Kzz and gravity, in SI units."""
        T, bars, kzz = (self.data[key] for key in ("temperature_K", "pressure_bar", "kzz_cm2_s"))
        return T, bars * BAR, kzz * 1e-4, float(self.setup["gravity_cm_s2"]) / 100

    def error(self, name: str, values: Floats, per_helium: bool = False) -> float:
        """The worst factor between a species and ``values``, which may be ratios to He."""
        expected = self.data[name] / (self.data["He"] if per_helium else 1)
        ratios = (
            np.maximum(values, 1e-300)[self.data[name] > FLOOR] / expected[self.data[name] > FLOOR]
        )
        return float(np.exp(np.abs(np.log(ratios)).max(initial=0)))


def read_reference(path: Path) -> Reference:
    lines = path.read_text().splitlines()
    setup = dict(line[2:].split(": ", 1) for line in lines if line[0] == "#" and ": " in line)
    header, *rows = (line.split(",") for line in lines if line[0] != "#")
    return Reference(path.stem, setup, dict(zip(header, np.array(rows, float).T, strict=True)))


def floored_factor(ours: Floats, truth: Floats, floor: float = FLOOR) -> Floats:
    """The factor between two mixing ratios, once both are raised to a floor."""
    ratio = np.maximum(ours, floor) / np.maximum(truth, floor)
    return np.maximum(ratio, 1 / ratio)
