"""Anderson's acceleration of an iteration."""

from collections.abc import Callable

import numpy as np

from relaxkernel.physics.grid import Floats

_STIFFENING = 1e-8  # corrections that repeat each other would make the weights singular


class Anderson:
    """Combines the corrected states so far into the one whose correction would be least.

    It remembers the last ``most`` of them, and measures corrections over ``scale``. Where
    other ranks hold parts of the states, ``total`` sums over them.
    """

    def __init__(self, most: int, scale: Floats, total: Callable = np.asarray) -> None:
        self._total = total
        self._scale = scale
        self._count = 0
        self._states = np.empty((most, scale.size))
        self._corrections = np.empty((most, scale.size))
        self._products = np.empty((most, most))

    def following(self, corrected: Floats, correction: Floats) -> Floats:
        newest = self._count % len(self._products)
        self._count += 1
        kept = min(self._count, len(self._products))
        self._states[newest] = corrected.ravel()
        np.divide(correction.ravel(), self._scale.ravel(), out=self._corrections[newest])
        products = self._total(self._corrections[:kept] @ self._corrections[newest])
        if not 0 < products[newest] < np.inf:  # there is nothing to correct, or no way to
            self._count = 0
            return corrected
        self._products[newest, :kept] = self._products[:kept, newest] = products
        matrix = self._products[:kept, :kept] * (1 + _STIFFENING * np.eye(kept))
        weights = np.linalg.solve(matrix, np.ones(kept))
        return (weights / weights.sum() @ self._states[:kept]).reshape(corrected.shape)
