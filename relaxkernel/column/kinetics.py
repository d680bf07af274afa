"""A column with a full network: by the kinetics scheme, or by Cantera.

The unknowns are molecules per H atom. That is an amount per unit mass, so it is what eddies mix
even where hydrogen dissociates. Arrays are shaped (level, species). ``T`` and ``P`` are the
atmosphere's, held within range.
"""

from collections.abc import Callable
from typing import TYPE_CHECKING, Any

import numpy as np

from relaxkernel import _queues
from relaxkernel.chemistry import Chemistry
from relaxkernel.column.mixing import Atmosphere, mixing
from relaxkernel.column.newton import Linearised, solve
from relaxkernel.physics.composition import Composition
from relaxkernel.physics.grid import Floats
from relaxkernel.schemes import kinetics

if TYPE_CHECKING:
    from relaxkernel.networks.network import Network

_ELEMENTS = ("H", "C", "N", "O", "S")
# From mixing ratios: each species' source per molecule of gas, and its slopes by the amounts.
Slopes = Callable[[Floats], tuple[Floats, Floats]]


def _steady(
    slopes: Slopes,
    atmosphere: Atmosphere,
    x: Floats,
    atoms: Floats,
    active: Any,
    composition: Composition,
) -> Floats:
    """Volume mixing ratios, from a start ``x``. Only the ``active`` species change."""
    totals = np.array([1, composition.C, composition.N, composition.O, composition.S])
    every = x / (x @ atoms[:, :1])

    def linearise(amounts: Floats) -> Linearised:
        every[:, active] = amounts
        particles = every.sum(axis=1, keepdims=True)
        source, jacobian = slopes(every / particles)
        mix = mixing(atmosphere, composition.mass_per_hydrogen / particles[:, 0], by_mass=True)
        return Linearised(mix, source[:, active] * particles, jacobian[:, active][:, :, active])

    counted = atoms[active][:, np.flatnonzero(totals)]
    every[:, active] = solve(linearise, every[:, active], counted, totals[totals > 0])
    return every / every.sum(axis=1, keepdims=True)


def cantera_column(
    network: "Network",
    composition: Composition,
    atmosphere: Atmosphere,
    T: Floats,
    P: Floats,
    start: Floats,
) -> Floats:
    gas, composition = network.gas, network.held(composition)

    def slopes(x: Floats) -> tuple[Floats, Floats]:
        source, jacobian = np.empty(x.shape), np.empty((*x.shape, x.shape[1]))
        for level, state in enumerate(zip(T, P, x, strict=True)):
            network.set_state(*state)
            by_concentration = gas.net_production_rates_ddCi
            source[level] = gas.net_production_rates / gas.density_mole
            # More particles dilute all the rest, since the pressure is fixed.
            jacobian[level] = by_concentration + (source[level] - by_concentration @ gas.X)[:, None]
        return source, jacobian

    active, atoms = network.carriers(composition)
    return _steady(slopes, atmosphere, start, atoms, active, composition)


def kernel_column(
    chemistry: Chemistry,
    photolysis: Callable[[Floats], Floats] | None,
    atmosphere: Atmosphere,
    T: Floats,
    P: Floats,
    start: Floats,
) -> Floats:
    """``start``, the result and what ``photolysis`` takes are tracers in the chemistry's basis."""
    model, count = chemistry._model, start.shape[1]
    if not model.sections["programs"][kinetics.Program.LINEARISE, kinetics.RESULTS]:
        raise ValueError(f"a column takes at most {kinetics.MOST_FOR_COLUMNS} species, not {count}")
    weights = np.array(model.facts["molar_masses"]) ** (model.basis == "mass")
    counts = dict(zip(model.facts["elements"], np.transpose(model.facts["atoms"]), strict=True))
    atoms = np.transpose([counts.pop(element, np.zeros(count)) for element in _ELEMENTS])
    lacking = [e for e, own in zip(_ELEMENTS, atoms.T, strict=True) if not own.any()]
    composition = model.composition._replace(**dict.fromkeys(lacking, 0.0))
    active = ~np.any([np.zeros(count), *counts.values()], axis=0)
    active &= (atoms[:, -1] == 0) | (composition.S > 0)

    def slopes(x: Floats) -> tuple[Floats, Floats]:
        # The light is that of the state before: as steps lengthen, the two settle together.
        J = photolysis((x * weights).T) if photolysis else np.zeros((model.reactions, len(T)))
        out = np.empty((len(T), count + 1, count))
        results = out.reshape(len(T), -1).T
        chemistry._runner.work_through(_queues.linearising(model.sections, x.T, T, P, J, results))
        return out[:, 0], out[:, 1:]

    x = _steady(slopes, atmosphere, start / weights, atoms, active, composition) * weights
    return x / x.sum(axis=1, keepdims=True)
