"""Gas-phase chemical equilibrium of H, C, N, O and He, by Newton's method on element potentials.

A species has the mixing ratio ``ln x = atoms . potentials - G/RT - ln(P / 1 bar)``. Each of the
four conditions is the logarithm of a ratio of sums over species, which is nearly linear in the
potentials however scarce the species are.
"""

import math

import numpy as np

from relaxkernel._jit import compiled, inlined, vectorised
from relaxkernel.physics.composition import Composition
from relaxkernel.physics.constants import BAR
from relaxkernel.physics.grid import Floats

MAX_ITERATIONS = 400
MAX_STEP = 2.0
TOLERANCE = 1e-5  # on the last step, which is taken: the error left is about its square

# Rows of a balance matrix: four counts of atoms, then each species' weight in six sums.
_PARTICLES, HYDROGEN, _CARBON, _NITROGEN, _MORE_OXYGEN, _MORE_CARBON = range(6)
SUMS = 6
WORK_SHAPE = (SUMS + 4, 5)


class ConvergenceError(RuntimeError):
    """A solver found no answer. The message says where."""


def balance_matrix(atoms: Floats, composition: Composition) -> Floats:
    """Each species' atoms (H, C, N, O) and weights. Helium is inert, and counted with hydrogen."""
    hydrogen, carbon, nitrogen, oxygen = atoms.T
    # Balancing O against C cancels CO exactly at C/O = 1, where it would swamp both sums.
    surplus = oxygen - carbon * (composition.O / composition.C)
    weights = (
        1 + composition.He * hydrogen,
        hydrogen,
        carbon / composition.C,
        nitrogen / composition.N,
        np.maximum(surplus, 0),
        np.maximum(-surplus, 0),
    )
    return np.ascontiguousarray(np.vstack([atoms.T, *weights]), dtype=np.float64)


@inlined
def fill_log_mixing_ratios(balance: Floats, energy: Floats, potentials: Floats, x: Floats) -> None:
    h, c, n, o = potentials[0], potentials[1], potentials[2], potentials[3]
    for s in range(len(x)):
        x[s] = h * balance[0, s] + c * balance[1, s] + n * balance[2, s] + o * balance[3, s]
        x[s] -= energy[s]


@inlined
def _exp(value: float) -> float:
    """e^value to 1e-11, in a form that LLVM vectorises, as it does not libm's."""
    value = min(max(value, -700.0), 700.0)
    whole = np.floor(value * (1 / math.log(2)) + 0.5)
    rest = value - whole * math.log(2)
    series = 1.0
    for order in range(9, 0, -1):
        series = 1 + series * (rest * (1 / order))
    return series * np.int64((np.int64(np.int32(whole)) + 1023) << 52).view(np.float64)


@inlined
def _eliminate(work: Floats) -> None:
    """Solve the 4 x 4 system in the last rows of ``work``; column 4 becomes the solution."""
    for column in range(4):
        top = pivot = SUMS + column
        for row in range(top + 1, SUMS + 4):
            if abs(work[row, column]) > abs(work[pivot, column]):
                pivot = row
        scale = 1 / work[pivot, column]
        for k in range(5):
            value = work[pivot, k]
            work[pivot, k] = work[top, k]
            work[top, k] = value * scale
        for row in range(SUMS, SUMS + 4):
            if row != top:
                factor = work[row, column]
                for k in range(5):
                    work[row, k] -= factor * work[top, k]


@inlined
def _set_condition(work: Floats, row: int, above: int, below: int) -> None:
    over, under = 1 / work[above, 4], 1 / work[below, 4]
    for element in range(4):
        work[SUMS + row, element] = work[above, element] * over - work[below, element] * under
    work[SUMS + row, 4] = math.log(work[above, 4] * under)


@vectorised
def solve(balance: Floats, energy: Floats, potentials: Floats, x: Floats, work: Floats) -> bool:
    """Improve ``potentials`` in place, and say whether they converged.

    ``energy`` is G/RT + ln(P / 1 bar). ``x`` and ``work`` are scratch space.
    """
    for _ in range(MAX_ITERATIONS):
        fill_log_mixing_ratios(balance, energy, potentials, x)
        for species in range(len(x)):
            x[species] = _exp(x[species])
        for k in range(SUMS):
            total = h = c = n = o = 0.0
            for species in range(len(x)):
                share = balance[4 + k, species] * x[species]
                h += share * balance[0, species]
                c += share * balance[1, species]
                n += share * balance[2, species]
                o += share * balance[3, species]
                total += share
            work[k, 0], work[k, 1], work[k, 2], work[k, 3], work[k, 4] = h, c, n, o, total
        for element in range(4):
            work[SUMS, element] = work[_PARTICLES, element] / work[_PARTICLES, 4]
        work[SUMS, 4] = math.log(work[_PARTICLES, 4])
        _set_condition(work, 1, _CARBON, HYDROGEN)
        _set_condition(work, 2, _NITROGEN, HYDROGEN)
        _set_condition(work, 3, _MORE_OXYGEN, _MORE_CARBON)
        _eliminate(work)

        size = 0.0
        for element in range(4):
            size += abs(work[SUMS + element, 4])
        if not math.isfinite(size):
            return False
        damping = MAX_STEP / max(size, MAX_STEP)
        for element in range(4):
            potentials[element] -= damping * work[SUMS + element, 4]
        if size < TOLERANCE:
            return True
    return False


@compiled
def _march(
    balance: Floats, gibbs: Floats, T: Floats, log_bar: float, result: Floats, work: Floats
) -> int:
    """Solve from hot to cold, each node from the last. Returns the node that failed, or -1."""
    energy, x = np.empty(balance.shape[1]), np.empty(balance.shape[1])
    last = len(T) - 1
    for node in range(last, -1, -1):
        if node < last:
            # Potentials are nearly linear in 1/T.
            for element in range(4):
                result[node, element] = result[node + 1, element]
                if node < last - 1:
                    slope = result[node + 1, element] - result[node + 2, element]
                    slope /= 1 / T[node + 1] - 1 / T[node + 2]
                    result[node, element] += slope * (1 / T[node] - 1 / T[node + 1])
        for species in range(len(energy)):
            energy[species] = gibbs[node, species] + log_bar
        if not solve(balance, energy, result[node], x, work):
            return node
    return -1


def _first_guess(atoms: Floats, energy: Floats, composition: Composition) -> Floats:
    """For H, O, C and N in turn, the highest potential at which no species overdraws it."""
    potentials = np.zeros(4)
    pending = [0, 3, 1, 2]
    for amount in (1.0, composition.O, composition.C, composition.N):
        element = pending.pop(0)
        ready = (atoms[:, element] > 0) & ~atoms[:, pending].any(axis=1)
        if not ready.any():  # as where a network has oxygen only in CO and CO2
            ready = atoms[:, element] > 0
        room = math.log(amount) + energy[ready] - atoms[ready] @ potentials
        potentials[element] = np.min(room / atoms[ready, element])
    return potentials


def potentials_on_grid(
    atoms: Floats, gibbs: Floats, composition: Composition, T: Floats, P: Floats
) -> Floats:
    """Element potentials, shaped (T, P, 4). ``T`` rises in small steps; ``gibbs`` is G/RT there."""
    balance = balance_matrix(atoms, composition)
    gibbs = np.ascontiguousarray(gibbs)
    result = np.empty((len(P), len(T), 4))
    work = np.empty(WORK_SHAPE)
    for column, pressure in zip(result, P, strict=True):
        log_bar = math.log(pressure / BAR)
        column[-1] = _first_guess(atoms, gibbs[-1] + log_bar, composition)
        failed = _march(balance, gibbs, T, log_bar, column, work)
        if failed >= 0:
            raise not_converged(T[failed], pressure, composition)
    return np.ascontiguousarray(result.transpose(1, 0, 2))


def not_converged(T: float, P: float, composition: Composition) -> ConvergenceError:
    gas = ", ".join(f"{element}/H = {n:.4g}" for element, n in composition._asdict().items())
    return ConvergenceError(f"equilibrium did not converge at {T:.6g} K and {P:.6g} Pa for {gas}")
