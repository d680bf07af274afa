"""The steady state of the kinetics scheme, lit or dark. docs/steady.md has the method."""

from relaxkernel.planet.steady_kinetics.solve import Progress, foreseen_bytes, steady_state

__all__ = ["Progress", "foreseen_bytes", "steady_state"]
