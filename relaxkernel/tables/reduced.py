"""A kinetics table for one planet, whose host transports only a few tracers."""

import json
from collections.abc import Collection, Mapping

from relaxkernel.networks.network import Network
from relaxkernel.physics.composition import Composition
from relaxkernel.schemes.kinetics.gas import Mechanism
from relaxkernel.schemes.kinetics.reduced import Closure, Range
from relaxkernel.tables.kinetics import DEFAULT_TOLERANCES, FACTS, REDUCED, Kinetics
from relaxkernel.tables.kinetics_programs import build_sections
from relaxkernel.tables.scheme import Origin
from relaxkernel.tables.sections import as_bytes


def ratios_in(composition: Composition, elements: Collection[str]) -> dict[str, float]:
    """The gas's atoms per H atom, of those elements that both it and a network have."""
    return {e: n for e, n in {"H": 1.0, **composition.ratios()}.items() if n and e in elements}


def closed(
    mechanism: Mechanism, composition: Composition, carriers: Mapping[str, str], made_for: Range
) -> Mechanism:
    """``carriers`` names, by element, the species that follows from its total."""
    places = {element: mechanism.species.index(name) for element, name in carriers.items()}
    closure = Closure(ratios_in(composition, mechanism.elements), places)
    return mechanism._replace(closure=closure, made_for=made_for)


def table_of(
    network: Network,
    mechanism: Mechanism,
    composition: Composition,
    lasting: Collection[str],
    tolerances: Mapping[str, float] = DEFAULT_TOLERANCES,
) -> Kinetics:
    """A reduced one, if the mechanism is ``closed``. So far, all its species are tracers.

    ``lasting`` are the long-lived species of the network that this is a part of.
    """
    sections = build_sections(network, mechanism, composition, tolerances)
    names = mechanism.species
    facts = json.loads(sections[FACTS.name].tobytes())
    abundant = [name for name in names if name in lasting]
    if mechanism.closure and mechanism.made_for:
        facts[REDUCED.name] = {
            "carriers": [names[s] for s in mechanism.closure.carriers.values()],
            "lasting": abundant,
            "range": mechanism.made_for._asdict(),
        }
    else:
        facts["lasting"] = abundant
    sections[FACTS.name] = as_bytes(json.dumps(facts))
    basis = "mass" if mechanism.by_mass else "volume"
    about = network.fingerprint, Origin(f"{network.label}, reduced")
    return Kinetics("table", basis, composition, names, tuple(range(len(names))), sections, *about)
