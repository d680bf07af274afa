"""What makes a species, and what destroys it."""

from typing import NamedTuple

import numpy as np

from relaxkernel.networks.network import Network
from relaxkernel.physics.grid import Floats


class Term(NamedTuple):
    reaction: str  # in the direction in which it runs; empty if there is none
    rate: float  # of the mixing ratio, per second


def dominant_terms(
    network: Network, name: str, T: float, P: float, x: Floats, photolysis: Floats | None
) -> tuple[Term, Term]:
    """The reactions with the greatest net gain and the greatest net loss."""
    network.set_state(T, P, x)
    gas, index = network.gas, network.species.index
    flows = gas.net_rates_of_progress / gas.density_mole
    terms = [Term("", 0.0)]
    for k in np.flatnonzero(network.stoichiometry[:, index(name)]):
        sides = network.equations[k].replace("<=>", "=>").split(" => ")
        text = " -> ".join(sides if flows[k] >= 0 else sides[::-1])
        terms.append(Term(text, flows[k] * network.stoichiometry[k, index(name)]))
    for (parent, products, _), J in zip(
        network.photolysis, () if photolysis is None else photolysis, strict=False
    ):
        gain = products.count(name) - (parent == name)
        terms.append(Term(f"{parent} + hv -> {' + '.join(products)}", gain * J * x[index(parent)]))
    source, sink = (pick(terms, key=lambda term: term.rate) for pick in (max, min))
    return source, sink._replace(rate=abs(sink.rate))
