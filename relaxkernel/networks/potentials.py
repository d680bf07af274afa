"""Equilibrium over a grid of T and P, followed down from hot gas where a first guess is easy."""

import numpy as np

from relaxkernel.backends.cpu import CpuBackend
from relaxkernel.backends.cpu.blocks import WIDTH
from relaxkernel.backends.layout import Setup, rows_task
from relaxkernel.physics.composition import Composition
from relaxkernel.physics.constants import BAR, WITH_SULPHUR
from relaxkernel.physics.equilibrium import not_converged
from relaxkernel.physics.grid import Floats
from relaxkernel.schemes.cell import Operation
from relaxkernel.schemes.equilibrium import GUESSING_ORDER, balance_matrix, first_guess


def potentials_on_grid(
    atoms: Floats, gibbs: Floats, composition: Composition, T: Floats, P: Floats
) -> Floats:
    """Potentials shaped (T, P, element). ``T`` rises in small steps; ``gibbs`` is G/RT there."""
    # The kernel would pad its vectors with cells that never converge.
    count, P = len(P), np.resize(P, len(P) + -len(P) % WIDTH)
    energies, bars, elements = np.empty(len(atoms)), np.array(P / BAR, float), atoms.shape[1]
    sections = {"balance": balance_matrix(atoms, composition), "gibbs": energies}
    solver = CpuBackend(Setup(f"potentials_{elements}", tuple(range(elements)), sections))
    result = np.empty((len(T), len(P), elements))
    order = [WITH_SULPHUR.index(element) for element in GUESSING_ORDER[:elements]]
    ratios = np.array([1.0, composition.C, composition.N, composition.O, composition.S])[order]
    guess = first_guess(
        atoms[:, order], list(gibbs[-1][:, None] + np.log(bars)), np.log(ratios).tolist()
    )
    current = np.empty((len(P), elements))
    current[:, order] = np.transpose(guess)
    task = rows_task(Operation.IMPLICIT, current.T, bars, bars)
    for node in reversed(range(len(T))):
        if node < len(T) - 2:  # potentials are nearly linear in 1/T
            reach = (1 / T[node] - 1 / T[node + 1]) / (1 / T[node + 1] - 1 / T[node + 2])
            current += (current - result[node + 2]) * reach
        energies[:] = gibbs[node]
        solver.run(task, check=False)
        if (failed := np.isnan(current[:, 0])).any():
            raise not_converged(T[node], P[failed.argmax()], composition)
        result[node] = current
    return result[:, :count]
