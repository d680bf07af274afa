"""How the photolysis rates in each column answer to the gas that shades them."""

import numpy as np

from relaxkernel.physics.grid import Floats
from relaxkernel.planet.diagnostics.steady_gas import SteadyGas, Sunlit

_NUDGE = 1e-4  # of an amount
_NEGLIGIBLE = 1e-3  # in d ln(mean) / d ln(anything)


class Shading:
    """By differences of the light itself, so it has the spherical beam and the scattering too.

    Each costs a call of the light. So it leaves out the reactions, absorbers and levels that hardly
    matter by ``weights``, which say roughly how the means depend on each rate in each cell.
    """

    def __init__(self, gas: SteadyGas, sunlit: Sunlit, linked: np.ndarray, weights: Floats) -> None:
        self._shape = len(linked), *sunlit.T.shape
        weights = weights.reshape(-1, *sunlit.T.shape)
        self._reactions = np.flatnonzero(weights.sum(axis=(1, 2)) > _NEGLIGIBLE)
        self._columns = np.flatnonzero(weights.any(axis=(0, 2)))
        self._bottom = int((weights.sum(axis=(0, 1)).cumsum() < _NEGLIGIBLE).sum())
        self._absorbers: list[int] = []  # by their places among the linked species
        self._slopes: list[np.ndarray] = []  # shaped (column, nudged level, rate)
        if not self._reactions.size:
            return
        self._sunlit = sunlit.among(self._reactions, self._columns)
        self._tracers = gas.tracers(gas.y)[:, self._columns]
        self._before = self._log_rates()
        self._amounts = gas.y[linked].reshape(self._shape)[:, self._columns, self._bottom :]

        weights = self._kept(weights[self._reactions][:, self._columns])
        levels = range(self._bottom, sunlit.T.shape[1])
        for place in range(len(linked)):  # H absorbs nothing, but it thickens the layers
            if (weights * abs(self._slope(linked[place], slice(None)))).sum() > _NEGLIGIBLE:
                self._absorbers.append(place)
                self._slopes.append(np.stack([self._slope(linked[place], k) for k in levels], 1))

    def _kept(self, values: Floats) -> Floats:
        """From (reaction, column, level) to (column, each rate that is kept)."""
        return values[..., self._bottom :].swapaxes(0, 1).reshape(values.shape[1], -1)

    def _log_rates(self) -> Floats:
        return np.log(self._kept(self._sunlit.photolysis(self._tracers)) + 1e-30)

    def _slope(self, species: int, levels: int | slice) -> np.ndarray:
        before = self._tracers[species].copy()
        self._tracers[species, :, levels] *= 1 + _NUDGE
        after = self._log_rates()
        self._tracers[species] = before
        return ((after - self._before) / _NUDGE).astype(np.float32)

    def transposed(self, weights: Floats) -> Floats:
        """From a sum's slopes by each ln(rate), to those by each linked amount."""
        found = np.zeros(self._shape)
        if self._absorbers:
            by_column = weights.reshape(-1, *self._shape[1:])[self._reactions][:, self._columns]
            kept = self._kept(by_column).astype(np.float32)[..., None]
            for place, slopes in zip(self._absorbers, self._slopes, strict=True):
                by_log = (slopes @ kept)[..., 0]
                found[place, self._columns, self._bottom :] = by_log / self._amounts[place]
        return found.reshape(len(found), -1)
