"""Full reaction networks, evaluated by Cantera. ``Kinetics`` and its notices are public."""

from relaxkernel.networks.description import NetworkNotice
from relaxkernel.networks.kinetics import Kinetics

__all__ = ["Kinetics", "NetworkNotice"]
