"""A kinetics table for one planet, whose host transports only a few tracers."""

import json
from collections.abc import Collection, Mapping

from relaxkernel.networks.network import Network
from relaxkernel.physics.composition import Composition
from relaxkernel.schemes.kinetics.gas import Mechanism
from relaxkernel.schemes.kinetics.reduced import Closure, Range
from relaxkernel.tables.kinetics import DEFAULT_TOLERANCES, FACTS, REDUCED, Kinetics
from relaxkernel.tables.kinetics_programs import build_sections, mechanism_of
from relaxkernel.tables.scheme import Origin
from relaxkernel.tables.sections import as_bytes


def ratios_in(composition: Composition, elements: Collection[str]) -> dict[str, float]:
    """The gas's atoms per H atom, of those elements that both it and a network have."""
    return {e: n for e, n in {"H": 1.0, **composition.ratios()}.items() if n and e in elements}


def closed_mechanism(
    network: Network, basis: str, composition: Composition, carriers: Mapping[str, str]
) -> Mechanism:
    """``carriers`` names, by element, the species that follows from its total."""
    mechanism = mechanism_of(network, network.species, basis)
    places = {element: network.species.index(name) for element, name in carriers.items()}
    return mechanism._replace(closure=Closure(ratios_in(composition, mechanism.elements), places))


def reduced_table(
    network: Network,
    basis: str,
    composition: Composition,
    carriers: Mapping[str, str],
    made_for: Range,
    lasting: Collection[str],
    tolerances: Mapping[str, float] = DEFAULT_TOLERANCES,
) -> Kinetics:
    """``lasting`` are the whole network's long-lived species. So far, all species are tracers."""
    mechanism = closed_mechanism(network, basis, composition, carriers)._replace(made_for=made_for)
    sections = build_sections(network, mechanism, composition, tolerances)
    names = network.species
    facts = json.loads(sections[FACTS.name].tobytes())
    facts[REDUCED.name] = {
        "carriers": list(carriers.values()),
        "lasting": [name for name in names if name in lasting],
        "range": made_for._asdict(),
    }
    sections[FACTS.name] = as_bytes(json.dumps(facts))
    about = network.fingerprint, Origin(f"{network.label}, reduced")
    return Kinetics("table", basis, composition, names, tuple(range(len(names))), sections, *about)
