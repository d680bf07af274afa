"""Solves a sketch's linearised equations exactly, as a tridiagonal system of one block a level."""

import numpy as np

from relaxkernel.physics.grid import Floats
from relaxkernel.reduction.sketch import Sketch


class Factors:
    """Of ``blocks`` z - the transport of z = a right side, where only ``moves`` species move.

    Arrays have the axes (level, column), and then species. ``unit`` is the size of each unknown.
    """

    def __init__(self, sketch: Sketch, blocks: Floats, moves: np.ndarray, unit: Floats) -> None:
        levels, columns, count = unit.shape
        blocks = blocks + sketch.inflow[..., None, None] * np.diag(moves)
        self._local = np.linalg.inv(blocks * unit[..., None, :] / unit[..., None])
        self._sketch, self._unit, self._moves = sketch, unit, moves
        # Only the species that move link cells. This is how they answer to what arrives.
        size, count = unit[..., moves], int(moves.sum())
        answer, width = self._local[:, :, moves][..., moves] / size[..., None, :], columns * count
        self._below = answer * (sketch.below[..., None] * np.roll(size, 1, 0))[..., None, :]
        self._above = answer * (sketch.above[..., None] * np.roll(size, -1, 0))[..., None, :]
        self._inverses = np.zeros((levels, width, width))
        for k in range(levels):
            block = -answer[k, :, :, None] * (sketch.sideways[k, :, :, None] * size[k])[:, None]
            if k:
                carried = self._below[k] @ self._inverses[k - 1].reshape(columns, count, width)
                by_source = carried.reshape(width, columns, count).swapaxes(0, 1)
                block -= (by_source @ self._above[k - 1]).swapaxes(0, 1).reshape(block.shape)
            self._inverses[k] = np.linalg.inv(block.reshape(width, width) + np.eye(width))

    def _alone(self, right: Floats) -> Floats:
        return (self._local @ (right / self._unit)[..., None])[..., 0]

    def solve(self, right: Floats) -> Floats:
        moves = self._moves
        z = self._alone(right)[..., moves, None]
        for k, inverse in enumerate(self._inverses):
            side = z[k] + self._below[k] @ z[k - 1] if k else z[k]
            z[k] = (inverse @ side.ravel()).reshape(side.shape)
        for k in reversed(range(len(z) - 1)):
            z[k] += (self._inverses[k] @ (self._above[k] @ z[k + 1]).ravel()).reshape(z[k].shape)
        whole = right.copy()
        whole[..., moves] += self._sketch.arrivals(z[..., 0] * self._unit[..., moves])
        return self._alone(whole) * self._unit
