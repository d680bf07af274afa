"""Finds the species that a host must transport, by following parcels from day to night."""

import itertools

import numpy as np

from relaxkernel.io.stars import photons
from relaxkernel.networks.spectra import WAVELENGTHS
from relaxkernel.physics.constants import AU
from relaxkernel.physics.grid import Floats
from relaxkernel.schemes.cell import Operation
from relaxkernel.tables.scheme import Scheme

SHARE = 0.05  # of an element's atoms; a species that ever holds this many must carry them along
TRACE = 1e-5  # and one that holds this many, if it outlives a step: it may feed one seen at 1e-8
STEP = 1800.0  # s
_DAY, _NIGHT = (1, 4, 16), (1, 20)  # in steps; a look after each, so that no transient is missed
_NIGHTS, _HEATING = (600, 900, 1300, 1800), 1.5  # K; and day over night
# Pa, and the shortest wavelength that reaches there, in nm.
_DEPTHS = ((1, 110), (10, 180), (1e2, 200), (1e3, 220), (1e5, np.inf), (1e7, np.inf))


def _sunlight(spectra: Floats | None, reactions: int, shortest: Floats) -> Floats:
    """Photolysis on a hot Jupiter, shaped (reaction, parcel)."""
    if spectra is None:
        return np.zeros((reactions, len(shortest)))
    reaching = photons("Sun", None, 0.05 * AU)[:, None] * (WAVELENGTHS[:, None] > shortest)
    return spectra[-reactions:] @ reaching


def long_lived_species(scheme: Scheme, spectra: Floats | None) -> np.ndarray:
    """A flag for each species. ``spectra`` end in the cross sections of the reactions."""
    run, count, formulae = scheme.run, len(scheme.species), scheme.atoms.values()
    parcels = [(T, *depth) for T, depth in itertools.product(_NIGHTS, _DEPTHS)]
    night, P, shortest = np.array(parcels).T.copy()
    by_day = _sunlight(spectra, len(scheme.photolysis_reactions), shortest)
    elements = sorted({element for formula in formulae for element in formula})
    atoms = np.array([[formula.get(e, 0) for e in elements] for formula in formulae]).clip(0)
    weights = np.array(list(scheme.molar_masses.values())) ** (scheme.basis == "mass")
    is_lasting = np.zeros(count, bool)
    x = run(Operation.EQUILIBRIUM, np.empty((count, len(P))), 400 + night, 0 * P + 1e6)
    for is_day, steps in 2 * [*((True, n) for n in _DAY), *((False, n) for n in _NIGHT)]:
        T, J = night * (_HEATING if is_day else 1), by_day * is_day
        run(Operation.IMPLICIT, x, T, P, dt=steps * STEP, photolysis=J)
        held = atoms[:, :, None] * (x / weights[:, None])[:, None]
        share = (held / (held.sum(axis=0) + 1e-300)).max(axis=1)
        is_lasting |= (share > SHARE).any(axis=1)
        # What a parcel would make again within a step, if some were taken away, can stay behind.
        doubtful, parcel = np.nonzero((share > TRACE) & ~is_lasting[:, None])
        trials, places = x[:, parcel], (doubtful, np.arange(len(parcel)))
        trials[places] *= 0.9
        whole, robbed = (
            run(Operation.IMPLICIT, y, T[parcel], P[parcel], dt=STEP, photolysis=J[:, parcel])[
                places
            ]
            for y in (x[:, parcel], trials)
        )
        is_lasting[doubtful[whole - robbed > 1e-3 * x[doubtful, parcel]]] = True
    return is_lasting.astype(np.int32)
