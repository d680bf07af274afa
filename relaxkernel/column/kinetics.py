"""A column with a full network."""

import numpy as np

from relaxkernel.column.mixing import Atmosphere, mixing
from relaxkernel.column.newton import Linearised, solve
from relaxkernel.networks.network import Network
from relaxkernel.physics.composition import Composition
from relaxkernel.physics.grid import Floats


def kinetics_column(
    network: Network,
    composition: Composition,
    atmosphere: Atmosphere,
    T: Floats,
    P: Floats,
    equilibrium: Floats,
) -> Floats:
    """Volume mixing ratios shaped (level, species), like ``equilibrium``.

    ``T`` and ``P`` are the atmosphere's, held within range.

    The unknowns are molecules per H atom. That is an amount per unit mass, so it is what eddies
    mix even where hydrogen dissociates.
    """
    gas, composition = network.gas, network.held(composition)
    active, atoms = network.carriers(composition)
    totals = np.array([1, composition.C, composition.N, composition.O, composition.S])
    atoms = atoms[active][:, np.flatnonzero(totals)]

    def with_helium(amounts: Floats) -> Floats:
        every = np.zeros(equilibrium.shape)
        every[:, active], every[:, network.helium] = amounts, composition.He
        return every

    def linearise(amounts: Floats) -> Linearised:
        every = with_helium(amounts)
        particles = every.sum(axis=1)
        source, jacobian = np.empty(amounts.shape), np.empty((*amounts.shape, len(atoms)))
        for level, state in enumerate(zip(T, P, every, strict=True)):
            network.set_state(*state)
            by_concentration = gas.net_production_rates_ddCi[active]
            source[level] = gas.net_production_rates[active] / gas.density_mole
            # More particles dilute all the rest, since the pressure is fixed.
            dilution = source[level] - by_concentration @ gas.X
            jacobian[level] = by_concentration[:, active] + dilution[:, None]
        mix = mixing(atmosphere, composition.mass_per_hydrogen / particles, by_mass=True)
        return Linearised(mix, source * particles[:, None], jacobian)

    start = equilibrium[:, active] / (equilibrium @ network.atoms[:, :1])
    every = with_helium(solve(linearise, start, atoms, totals[totals > 0]))
    return every / every.sum(axis=1, keepdims=True)
