"""The light that gets through along each ray of a limb.

A gas's k-distribution is taken to be correlated along a ray. Different gases' lines overlap at
random, so their transmissions multiply.
"""

from collections.abc import Iterable

import numpy as np
from scipy import sparse

from relaxkernel._support.threads import split
from relaxkernel.analysis.rays import Limb
from relaxkernel.io.interpolation import linear_weights
from relaxkernel.io.opacities import Collisions, Lines, exo_k
from relaxkernel.physics.grid import Floats
from relaxkernel.planet.grid import midpoints
from relaxkernel.planet.room import free_on_each_rank

_AT_ONCE = 256  # spectral points, whose depths along all rays stay in the cache


def overlaps(edges: Floats, own: Floats) -> sparse.csr_array:
    """The share of each bin, in wavenumber, that each of a table's ``own`` bins covers."""
    cuts = np.union1d(edges, own)
    cuts = cuts[(max(edges[0], own[0]) <= cuts) & (cuts <= min(edges[-1], own[-1]))]
    bins, its_bins = (np.searchsorted(axis, midpoints(cuts)) - 1 for axis in (edges, own))
    shares = np.diff(1 / cuts) / np.diff(1 / edges)[bins]
    return sparse.csr_array((shares, (its_bins, bins)), (len(own) - 1, len(edges) - 1))


class Extinction:
    """Takes tables one at a time, and keeps only what they let through."""

    def __init__(self, limb: Limb) -> None:
        self.limb = limb
        self._through_lines: dict[bytes, np.ndarray] = {}  # by the edges of their bins
        self._collisions: list[Collisions] = []

    def add(self, table: Lines | Collisions) -> None:
        if isinstance(table, Collisions):
            self._collisions.append(table)
            return
        amounts = self.limb.amounts(table.gas)
        rays, bins = amounts.shape[0], len(table.edges) - 1
        if 8 * rays * bins > free_on_each_rank():
            raise ValueError(
                f"the memory cannot hold the {bins:,} bins of {table.gas}: bin it down"
            )
        key = table.edges.tobytes()
        if key not in self._through_lines:
            self._through_lines[key] = np.ones((rays, bins), np.float32)
        through = self._through_lines[key]
        at_nodes = self._bilinear(table)
        logs = table.logs.reshape(-1, *table.logs.shape[2:])
        batch = max(1, _AT_ONCE // len(table.weights))

        def dim(start: int, stop: int) -> None:
            for first in range(start, stop, batch):
                part = slice(first, min(first + batch, stop))
                depths = amounts @ np.exp(at_nodes @ logs[:, part].reshape(len(logs), -1))
                passed = np.exp(-depths).reshape(rays, -1, len(table.weights))
                through[:, part] *= passed @ table.weights

        split(dim, bins, batch)

    def _bilinear(self, table: Lines) -> sparse.csr_array:
        """From its points to the nodes, in ln P and T. Beyond its ends, values are held."""
        in_P = linear_weights(np.log(self.limb.P), np.log(table.P)).T
        in_T = linear_weights(self.limb.T, table.T).T
        return sparse.csr_array((in_P[:, :, None] * in_T[:, None]).reshape(len(in_P), -1))

    def transmission(self, edges: Floats, scatterers: Iterable[str]) -> np.ndarray:
        """Shaped (ray, bin). Beyond its own wavelengths, a table absorbs nothing."""
        wavenumbers = midpoints(1e4 / edges)
        through = np.ones((self.limb.amounts().shape[0], len(wavenumbers)), np.float32)
        for own, passed in self._through_lines.items():
            through *= 1 - (1 - passed) @ overlaps(edges, np.frombuffer(own)).astype(np.float32)

        columns, sections = [], []
        for gas in scatterers:
            is_known, section = exo_k().Rayleigh().sigma_mol(gas, wavenumbers**2, wavenumbers**4)
            if is_known:
                columns.append(self.limb.amounts(gas).sum(axis=1))
                sections.append(section)
        for pair in self._collisions:
            kelvins, nodes = np.unique(self.limb.T, return_inverse=True)
            by_T = self.limb.amounts(*pair.gases) @ np.eye(len(kelvins))[nodes]
            columns += list(by_T.T)
            sections += list(_collisions_at(pair, kelvins, 1e4 / wavenumbers))
        for first in range(0, len(wavenumbers) if columns else 0, _AT_ONCE):
            part = slice(first, first + _AT_ONCE)
            through[:, part] *= np.exp(-np.transpose(columns) @ [row[part] for row in sections])
        return through


def _collisions_at(pair: Collisions, T: Floats, microns: Floats) -> Floats:
    logs = linear_weights(T, pair.T).T @ pair.logs
    return np.array([np.interp(microns, pair.microns, np.exp(row), 0, 0) for row in logs])
