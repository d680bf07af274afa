"""The scheme of Cooper & Showman (2006, ApJ 649, 1048), as Tsai et al. (2018) set it beside theirs.

CO relaxes at the rate of one reaction, and CH4 is the carbon that it leaves.
"""

import numpy as np

from relaxkernel.networks.network import Network
from relaxkernel.physics.composition import Composition
from relaxkernel.physics.grid import Floats
from relaxkernel.physics.mixing import Atmosphere, mixing, relaxed

LIMITING = "H2CO + H + M -> CH3O + M"
_CHANGE = {"H2CO": -1, "H": -1, "CH3O": 1}


def limiting_reactions(network: Network) -> np.ndarray:
    """A mask. The network may write it either way round, and once for each kind of partner."""
    change = np.array([_CHANGE.get(name, 0) for name in network.species])
    return np.any(
        [(network.stoichiometry == sign * change).all(axis=1) for sign in (1, -1)], axis=0
    )


def co_timescales(network: Network, T: Floats, P: Floats, x: Floats) -> Floats:
    """In equilibrium, ``x``, which is shaped (level, species)."""
    is_limiting = limiting_reactions(network)
    rates = [
        network.one_way_rates(*state)[is_limiting].sum() for state in zip(T, P, x, strict=True)
    ]
    return x[:, network.species.index("CO")] / rates


def cooper_showman(
    network: Network, composition: Composition, air: Atmosphere
) -> dict[str, Floats]:
    """A steady column's mixing ratios of CO and CH4. Levels run from the bottom up."""
    x = np.einsum("iis->is", network.equilibrium(composition, air.T, air.P))
    mix = mixing(air, x @ network.gas.molecular_weights, by_mass=False)
    monoxide, methane = (x[:, network.species.index(name)] for name in ("CO", "CH4"))
    tau = co_timescales(network, air.T, air.P, x)
    found = relaxed(mix, monoxide[:, None], tau[:, None])[:, 0]
    return {"CO": found, "CH4": np.maximum(monoxide + methane - found, 0)}
