"""Made-up tables of opacity."""

from pathlib import Path

import h5py
import numpy as np

MICRONS = np.array([8.0, 10, 12, 15])  # where Rayleigh scattering is nothing
SECTIONS = np.array([1e-28, 1e-26, 1e-24])  # m2


def write_table(path, sections=SECTIONS, microns=MICRONS, kelvins=(100.0, 3000), weights=(1.0,)):
    """In photochem's layout. ``sections`` are for each bin, and perhaps for each weight."""
    Path(path).parent.mkdir(parents=True, exist_ok=True)
    logs = np.log10(1e4 * np.reshape(sections, (len(microns) - 1, 1, 1, -1)))
    with h5py.File(path, "w") as file:
        file.update(wavelengths=microns, T=kelvins, log10P=[-12.0, 4], weights=weights)
        file["log10k"] = logs + np.zeros((1, 2, 2, len(weights)))
