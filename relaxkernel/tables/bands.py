"""Merges wavelengths into bands. A band is a list of the wavelengths' indices.

``sigma`` has the cross sections (absorber, wavelength), those of H2 first. ``most`` has the largest
mixing ratio that each absorber may have.
"""

import heapq
from typing import NamedTuple

import numpy as np

from relaxkernel.physics.grid import Floats
from relaxkernel.schemes import light

MOST_BANDS = 64 * light.CHUNK
Band = np.ndarray

_PROBES = 2048
_LOG_COLUMNS = 23, 31  # molecules over a m2, along the beam; 1e-8 to 1 bar of a hot Jupiter
_DECADES = 6  # below its largest mixing ratio, over which an absorber's is drawn
_FAINT = 1e-3  # a rate below this share of its unshielded value is judged against that share
_ALLOWED = 0.02  # the error of any rate, beneath all probes but
_SPARED = 1  # so many percent


def _in_order(bands: list[Band]) -> list[Band]:
    return sorted(bands, key=lambda members: members[0])


def alike(sigma: Floats, most: Floats, weights: Floats) -> list[Band]:
    """Many bands, for any use. The least alike is cut in two, again and again."""
    # Each absorber counts only where it could rival H2, which may be mostly dissociated.
    traits = np.log(sigma * most[:, None] + 0.03 * sigma[0] + 1e-40)

    def entry(members: Band) -> tuple[float, int, Band, np.ndarray]:
        gaps = traits[:, members] - np.average(traits[:, members], 1, weights[members])[:, None]
        spreads = gaps**2 @ weights[members]
        return -spreads.max(), members[0], members, gaps[spreads.argmax()] > 1e-9

    heap = [entry(np.arange(len(weights)))]
    while len(heap) < MOST_BANDS and heap[0][3].any():
        *_, members, is_above = heapq.heappop(heap)
        for part in (members[is_above], members[~is_above]):
            heapq.heappush(heap, entry(part))
    return _in_order([members for _, _, members, _ in heap])


def _probes(most: Floats, count: int) -> Floats:
    """Columns of gas, as the molecules over a m2 of each absorber."""
    from scipy.stats import qmc  # it is slow to load, and a whole network never needs it

    points = qmc.Sobol(len(most) + 1, scramble=False).random(count)
    ratios = most * 10 ** (-_DECADES * points[:, 1:] ** 2)  # most often near the largest
    ratios[:, : light.SCATTERERS] = most[: light.SCATTERERS]
    return ratios * 10 ** np.interp(points[:, :1], [0, 1], _LOG_COLUMNS)


class _Merged(NamedTuple):
    members: Band
    errors: Floats  # that it makes in each rate beneath each probe, as shares of those rates
    loss: float


def fewest(
    sigma: Floats, most: Floats, rates: Floats, weights: Floats, probes: int = _PROBES
) -> list[Band]:
    """Only the bands that these reactions' ``rates`` tell apart, beneath many probing columns.

    The band that errs most is cut in two, by its optical depths in the probe where it does so.
    """
    depths = sigma.T @ _probes(most, probes).T  # (wavelength, probe)
    passed = np.exp(-depths)
    scale = rates @ passed + _FAINT * rates.sum(axis=1, keepdims=True) + 1e-300

    def merged(members: Band) -> _Merged:
        mean = np.average(depths[members], 0, weights[members])
        errors = rates[:, members] @ (np.exp(-mean) - passed[members]) / scale
        return _Merged(members, errors, float((errors**2).sum()) * (len(members) > 1))

    def halves(band: _Merged) -> list[_Merged]:
        probe = abs(band.errors).max(axis=0).argmax()
        order = band.members[np.argsort(depths[band.members, probe], kind="stable")]
        cuts = sorted({max(len(order) * k // 6, 1) for k in range(1, 6)})
        pairs = [[merged(np.sort(part)) for part in np.split(order, [cut])] for cut in cuts]
        return min(pairs, key=lambda pair: pair[0].loss + pair[1].loss)

    found = [merged(np.arange(len(weights)))]
    errors = found[0].errors
    while len(found) < MOST_BANDS and any(band.loss for band in found):
        worst = np.percentile(abs(errors).max(axis=0), 100 - _SPARED)
        if worst < _ALLOWED and not len(found) % light.CHUNK:
            break
        band = found.pop(int(np.argmax([band.loss for band in found])))
        found += halves(band)
        errors = errors - band.errors + found[-1].errors + found[-2].errors
    return _in_order([band.members for band in found])
