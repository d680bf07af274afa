"""Anderson's acceleration of an iteration."""

import numpy as np

from relaxkernel.physics.grid import Floats


class Anderson:
    """Combines the corrected states so far into the one whose correction would be least.

    It remembers the last ``most`` of them.
    """

    def __init__(self, most: int, scale: Floats) -> None:
        self._scale, self._count = scale, 0
        self._states: Floats | None = None  # they may hold more than is corrected
        self._corrections, self._products = np.empty((most, scale.size)), np.empty((most, most))

    def following(self, corrected: Floats, correction: Floats) -> Floats:
        most, self._count = len(self._products), self._count + 1
        k, n = (self._count - 1) % most, min(self._count, most)
        if self._states is None:
            self._states = np.empty((most, corrected.size))
        self._states[k], self._corrections[k] = (
            corrected.ravel(),
            (correction / self._scale).ravel(),
        )
        self._products[k, :n] = self._products[:n, k] = self._corrections[:n] @ self._corrections[k]
        if not 0 < self._products[k, k] < np.inf:  # there is nothing to correct, or no way to
            self._count = 0
            return corrected
        weights = np.linalg.solve(self._products[:n, :n] * (1 + 1e-8 * np.eye(n)), np.ones(n))
        return (weights / weights.sum() @ self._states[:n]).reshape(corrected.shape)
