"""A column with the coupled scheme, from its tendencies."""

import numpy as np

from relaxkernel.chemistry import Chemistry
from relaxkernel.column.mixing import Atmosphere, mixing
from relaxkernel.column.newton import Linearised, solve
from relaxkernel.physics.grid import Floats
from relaxkernel.schemes import coupled

# H / H2 is looked up in float32, which leaves a little noise; most of all in the reservoirs.
_TOLERANCE, _FLOOR = 2e-4, np.where(np.arange(len(coupled.SPECIES)) < coupled.C, 1e-14, 1e-9)


def coupled_column(chemistry: Chemistry, atmosphere: Atmosphere, T: Floats, P: Floats) -> Floats:
    """Tracers shaped (species, level). ``T`` and ``P`` are the atmosphere's, held within range."""
    model, count = chemistry._model, len(coupled.SPECIES)
    if len(model.carried) < count:
        raise ValueError("a column has nothing to gain from fewer tracers: leave out species=")
    by_mass = Chemistry._of(model.with_tracers("mass", tuple(range(count))))
    weights = coupled.mass_weights(model.composition)
    atoms = np.array(coupled.ATOMS, dtype=float)

    def particles(y: Floats) -> Floats:
        return 0.5 + model.composition.He + y @ (1 - atoms[:, 0] / 2)

    def linearise(y: Floats) -> Linearised:
        nudges = 1e-6 * (y + 1e-20)
        room = np.maximum(1 - y @ atoms[:, 0], 1e-4)  # the hydrogen that is still in H2
        nudges[:, coupled.H] = -1e-3 * np.minimum(y[:, coupled.H], room) - 1e-300
        trials = y[:, None] + np.eye(count + 1, count, -1) * nudges[:, None]
        rates = (
            by_mass.tendencies(trials * weights, T[:, None], P[:, None], species_axis=-1) / weights
        )
        jacobian = (rates[:, 1:] - rates[:, :1]).transpose(0, 2, 1) / nudges[:, None]
        molar_mass = model.composition.mass_per_hydrogen / particles(y)
        return Linearised(mixing(atmosphere, molar_mass, by_mass=True), rates[:, 0], jacobian)

    start = by_mass.equilibrium(T, P).T / weights
    y = solve(linearise, start, atoms[:, 1:], np.array(model.composition[:3]), _TOLERANCE, _FLOOR)
    return (y * weights if model.basis == "mass" else y / particles(y)[:, None]).T[
        list(model.carried)
    ]
