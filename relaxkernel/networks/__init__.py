"""Full reaction networks, evaluated by Cantera. ``Kinetics`` is the public part."""

from relaxkernel.networks.kinetics import Kinetics

__all__ = ["Kinetics"]
