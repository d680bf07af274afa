"""What all figures share."""

import re
from pathlib import Path
from typing import Any

import numpy as np
from matplotlib.figure import Figure

from relaxkernel._support.files import replacing

# The paper's range, in K and bar.
TEMPERATURES = (500.0, 3000.0)
PRESSURES = (1e-4, 1e3)


def panels(rows: int, columns: int, size: tuple[float, float], **shared: Any) -> tuple[Figure, Any]:
    figure = Figure(figsize=(size[0] * columns, size[1] * rows), layout="constrained")
    return figure, figure.subplots(rows, columns, squeeze=False, **shared)


def pressure_axis(axes: Any, bars: Any) -> None:
    axes.set(yscale="log", ylim=(np.max(bars), np.min(bars)), ylabel="pressure (bar)")


def formula(text: str) -> str:
    """With subscripts for the counts of atoms."""
    subscripts = str.maketrans("0123456789", "".join(map(chr, range(0x2080, 0x208A))))
    return literal(re.sub(r"(?<=[A-Za-z])\d+", lambda m: m[0].translate(subscripts), text))


def literal(text: object) -> str:
    """Matplotlib would take dollar signs in a user's names for mathematics."""
    return str(text).replace("$", r"\$")


def save(figure: Figure, path: Path) -> None:
    with replacing(path) as scratch:
        figure.savefig(scratch, dpi=130, format=path.suffix[1:].lower())
