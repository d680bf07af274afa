"""Where the time steps of a run's trial grids ended, so that a resumed run need not repeat them."""

import json
import zipfile
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from relaxkernel.physics.grid import Floats

NAME = "trial_grids.npz"
FORMAT_VERSION = 1


class TrialStates(NamedTuple):
    run: str  # a digest of all that shapes the run
    seconds: float
    fields: Sequence[Floats]  # on each grid, the temperature and then the tracers


def write(path: Path, states: TrialStates, attributes: Mapping[str, Any]) -> None:
    """``attributes`` say what made it, as they do in the run's other files."""
    np.savez(
        path,
        *states.fields,
        format_version=FORMAT_VERSION,
        run=states.run,
        seconds=states.seconds,
        attributes=json.dumps(attributes, default=str).encode(),
    )


def read(path: Path, run: str, shapes: Sequence[tuple[int, ...]]) -> TrialStates | None:
    """None if the file is absent, damaged or of another run. That costs only time."""
    try:
        with np.load(path, allow_pickle=False) as data:
            if data["format_version"] != FORMAT_VERSION or data["run"] != run:
                return None
            fields = [data[f"arr_{number}"] for number in range(len(shapes))]
            states = TrialStates(run, float(data["seconds"]), fields)
    except (OSError, ValueError, KeyError, EOFError, zipfile.BadZipFile):
        return None
    return states if [each.shape for each in fields] == list(shapes) else None
