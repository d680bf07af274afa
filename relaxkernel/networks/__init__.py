"""Full reaction networks, evaluated by Cantera. ``Kinetics`` and its notices are public."""

from typing import TYPE_CHECKING, Any

from relaxkernel.networks.description import NetworkNotice

if TYPE_CHECKING:
    from relaxkernel.networks.kinetics import Kinetics

__all__ = ["Kinetics", "NetworkNotice"]


def __getattr__(name: str) -> Any:
    """Cantera is slow to load, and the tsai2018 scheme uses this package without it."""
    if name != "Kinetics":
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    from relaxkernel.networks.kinetics import Kinetics

    return Kinetics
