"""Disequilibrium chemistry for exoplanet general circulation models."""

from relaxkernel._version import __version__
from relaxkernel.backends.c import get_include
from relaxkernel.chemistry import Chemistry
from relaxkernel.physics.equilibrium import ConvergenceError
from relaxkernel.report import (
    AccuracyWarning,
    ClampWarning,
    RepairReport,
    StepReport,
    SubsetWarning,
)
from relaxkernel.starlight import Starlight

__all__ = [
    "AccuracyWarning",
    "Chemistry",
    "ClampWarning",
    "ConvergenceError",
    "RepairReport",
    "Starlight",
    "StepReport",
    "SubsetWarning",
    "__version__",
    "get_include",
]
