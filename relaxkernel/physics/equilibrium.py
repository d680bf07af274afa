"""What equilibrium of H, C, N, O, S and He must balance. ``schemes.equilibrium`` solves it."""

import math

import numpy as np

from relaxkernel.physics.composition import Composition
from relaxkernel.physics.grid import Floats


class ConvergenceError(RuntimeError):
    """A solver found no answer. The message says where."""


def balance_matrix(atoms: Floats, composition: Composition) -> Floats:
    """Each species' atoms (H, C, N, O, perhaps S) and weights. Helium is counted with hydrogen."""
    hydrogen, carbon, nitrogen, oxygen, *sulphur = atoms.T
    # Balancing O against C cancels CO exactly at C/O = 1, where it would swamp both sums.
    surplus = oxygen - carbon * (composition.O / composition.C)
    weights = (
        1 + composition.He * hydrogen,
        hydrogen,
        carbon / composition.C,
        nitrogen / composition.N,
        np.maximum(surplus, 0),
        np.maximum(-surplus, 0),
        *(row / composition.S for row in sulphur),
    )
    return np.ascontiguousarray(np.vstack([atoms.T, *weights]), dtype=np.float64)


def first_guess(atoms: Floats, energy: Floats, composition: Composition) -> Floats:
    """For H, O, C, N and S in turn, the highest potential at which no species overdraws it."""
    potentials = np.zeros(atoms.shape[1])
    pending = [0, 3, 1, 2, 4][: len(potentials)]
    amounts = (1.0, composition.C, composition.N, composition.O, composition.S)
    while pending:
        element = pending.pop(0)
        ready = (atoms[:, element] > 0) & ~atoms[:, pending].any(axis=1)
        if not ready.any():  # as where a network has oxygen only in CO and CO2
            ready = atoms[:, element] > 0
        room = math.log(amounts[element]) + energy[ready] - atoms[ready] @ potentials
        potentials[element] = np.min(room / atoms[ready, element])
    return potentials


def not_converged(T: float, P: float, composition: Composition) -> ConvergenceError:
    gas = ", ".join(f"{element}/H = {n:.4g}" for element, n in composition.ratios().items())
    return ConvergenceError(f"equilibrium did not converge at {T:.6g} K and {P:.6g} Pa for {gas}")
