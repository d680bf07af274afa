"""Finds the species that a host must transport, by following parcels from day to night."""

import itertools
from typing import Any

import numpy as np

from relaxkernel import _queues
from relaxkernel.backends.cpu import CpuBackend
from relaxkernel.backends.layout import rows_task
from relaxkernel.physics.constants import AU
from relaxkernel.physics.grid import Floats
from relaxkernel.schemes.cell import Operation
from relaxkernel.schemes.kinetics.gas import Mechanism
from relaxkernel.tables.model import Model

SHARE = 0.05  # of an element's atoms; a species that ever holds this many must carry them along
TRACE = 1e-5  # and one that holds this many, if it outlives a step: it may feed one seen at 1e-8
STEP = 1800.0  # s
_DAY, _NIGHT = (1, 4, 16), (1, 20)  # in steps; a look after each, so that no transient is missed
_NIGHTS, _HEATING = (600, 900, 1300, 1800), 1.5  # K; and day over night
# Pa, and the shortest wavelength that reaches there, in nm.
_DEPTHS = ((1, 110), (10, 180), (1e2, 200), (1e3, 220), (1e5, np.inf), (1e7, np.inf))


def _sunlight(model: Model, shortest: Floats) -> Floats:
    """Photolysis on a hot Jupiter, shaped (reaction, parcel)."""
    from relaxkernel.networks.spectra import WAVELENGTHS, photons

    reactions = model.sections["sizes"][1]
    if "spectra" not in model.sections:
        return np.zeros((reactions, len(shortest)))
    reaching = photons("Sun", None, 0.05 * AU)[:, None] * (WAVELENGTHS[:, None] > shortest)
    return model.sections["spectra"][-reactions:] @ reaching


def lasting_species(model: Model, mechanism: Mechanism) -> np.ndarray:
    """A flag for each species."""
    backend, count = CpuBackend(model.setup), len(mechanism.species)
    night, P, shortest = np.array(
        [(T, *d) for T, d in itertools.product(_NIGHTS, _DEPTHS)]
    ).T.copy()

    def run(operation: Operation, x: Floats, T: Floats, P: Floats, **more: Any) -> Floats:
        task = rows_task(operation, x, T, P)._replace(**more)
        backend.work_through(_queues.of_cells(model.sections, task))
        return x

    atoms, is_lasting = mechanism.atoms.clip(0), np.zeros(count, bool)
    x = run(Operation.EQUILIBRIUM, np.empty((count, len(P))), 400 + night, 0 * P + 1e6)
    for is_day, steps in 2 * [*((True, n) for n in _DAY), *((False, n) for n in _NIGHT)]:
        T, J = night * (_HEATING if is_day else 1), _sunlight(model, shortest) * is_day
        run(Operation.IMPLICIT, x, T, P, dt=steps * STEP, photolysis=J)
        held = atoms[:, :, None] * (x / mechanism.weights[:, None])[:, None]
        share = (held / (held.sum(axis=0) + 1e-300)).max(axis=1)
        is_lasting |= (share > SHARE).any(axis=1)
        # What a parcel would make again within a step, if some were taken away, can stay behind.
        doubtful, parcel = np.nonzero((share > TRACE) & ~is_lasting[:, None])
        trials, own = x[:, parcel], (doubtful, np.arange(len(parcel)))
        trials[own] *= 0.9
        whole, robbed = (
            run(Operation.IMPLICIT, y, T[parcel], P[parcel], dt=STEP, photolysis=J[:, parcel])[own]
            for y in (x[:, parcel], trials)
        )
        is_lasting[doubtful[whole - robbed > 1e-3 * x[doubtful, parcel]]] = True
    return is_lasting.astype(np.int32)
