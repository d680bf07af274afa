"""The error of a solver that fails."""

from typing import Any

from relaxkernel.physics.composition import Composition


class ConvergenceError(RuntimeError):
    """A solver found no answer. The message says where.

    Attributes:
        state: the last one that a planet's steady solve reached, and otherwise None.
    """

    def __init__(self, *args: object, state: Any = None) -> None:
        super().__init__(*args)
        self.state = state


def not_converged(T: float, P: float, composition: Composition) -> ConvergenceError:
    gas = ", ".join(f"{element}/H = {n:.4g}" for element, n in composition.ratios().items())
    return ConvergenceError(f"equilibrium did not converge at {T:.6g} K and {P:.6g} Pa for {gas}")
