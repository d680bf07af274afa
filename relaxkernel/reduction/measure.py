"""The error of a reduction: a cell's is the worst factor among its observed species."""

import numpy as np

from relaxkernel.physics.grid import Floats

FLOOR = 1e-8  # mixing ratios below this count as this
TAIL = 5  # nine cells in ten must be within the error, and 99 in 100 within this many times it


def log_errors(found: Floats, wanted: Floats) -> Floats:
    """The logarithm of the factor between mixing ratios. The last axis is that of the species."""
    return abs(np.log(np.maximum(found, FLOOR) / np.maximum(wanted, FLOOR)))


def error_of(errors: Floats) -> float:
    """The least ``error`` that these logarithms meet."""
    if not np.isfinite(errors).all():
        return np.inf
    most, nearly_all = np.expm1(np.percentile(errors.max(axis=-1), [90, 99]))
    return float(max(most, nearly_all / TAIL))


def cautious_error_of(errors: Floats) -> float:
    """For few cells, of which the worst stands for many."""
    few, worst = np.expm1(np.percentile(errors.max(axis=-1), [96, 100]))
    return float(max(error_of(errors), few / 2, worst / (3 * TAIL)))


def loss_of(errors: Floats, goal: float) -> float:
    """It rises smoothly with the number of cells that miss the goal, and with how far they do."""
    squares = np.minimum(np.nan_to_num(errors.max(axis=-1), nan=np.inf), 3) ** 2
    return float(np.mean(squares / (squares + goal**2) + squares / (TAIL * goal) ** 2))
