"""The kinetics scheme's programs, from a network."""

import dataclasses
import functools
import json
import sys
from collections import Counter
from collections.abc import Mapping
from typing import Any

import numpy as np

from relaxkernel._support.fingerprint import digest
from relaxkernel.networks.description import NetworkError
from relaxkernel.networks.network import Network
from relaxkernel.networks.reaction_names import Reactions
from relaxkernel.networks.spectra import cross_sections
from relaxkernel.physics.composition import Composition
from relaxkernel.physics.constants import BAR
from relaxkernel.physics.grid import T_MAX, T_MIN, Floats
from relaxkernel.schemes.kinetics import (
    MOST_FOR_COLUMNS,
    Program,
    description,
    equilibrium,
    listing,
    rates,
    step,
)
from relaxkernel.schemes.kinetics.gas import Gas, Mechanism, Reaction
from relaxkernel.tables.sections import as_bytes

_MECHANISMS_KEPT = 5


def _rate(reaction: Any, described: Mapping[str, Any]) -> dict[str, Any]:
    rate = dict(reaction.rate.input_data)
    if "second-low-P-term" in described:  # which Cantera does not hold, in the units of the first
        A, b, E = described["second-low-P-term"]
        unit = rate["low-P-rate-constant"]["A"] / described["low-P-rate-constant"]["A"]
        rate["second-low-P-term"] = {"A": A * unit, "b": b, "Ea": E * rates.R}
    return rate


def _binding_limits(network: Network) -> Floats:
    """The collision limits of each direction, but not those that a rate never comes near."""
    gas, limits = network.gas, np.array(network.collision_limits)
    may_bind = np.array([[r.reaction_type != "Arrhenius" for r in gas.reactions()]] * 2)
    for T in np.geomspace(T_MIN, T_MAX, 200):
        gas.TPX = T, BAR, "He: 1"
        constants = np.array([gas.forward_rate_constants, gas.reverse_rate_constants])
        may_bind |= constants > 0.9 * limits * np.sqrt(T)
    return np.where(may_bind, limits, np.inf)


def mechanism_of(network: Network, species: tuple[str, ...], basis: str) -> Mechanism:
    gas, index = network.gas, {name: place for place, name in enumerate(species)}

    def counts(values: Mapping[str, float]) -> dict[int, float]:
        return {index[name]: float(count) for name, count in values.items() if count}

    def change(left: Mapping[str, float], right: Mapping[str, float]) -> dict[int, float]:
        return counts({name: right.get(name, 0) - left.get(name, 0) for name in {**left, **right}})

    reactions, limits = [], _binding_limits(network)
    for k, (reaction, described) in enumerate(zip(gas.reactions(), network.reactions, strict=True)):
        body = reaction.third_body
        others = {index[s]: e for s, e in body.efficiencies.items() if s in index} if body else {}
        reactions.append(
            Reaction(
                change(reaction.reactants, reaction.products),
                counts({**reaction.reactants, **reaction.orders}),
                counts(reaction.products if reaction.reversible else {}),
                _rate(reaction, described),
                (body.default_efficiency, others) if body else None,
                limits[:, k].tolist(),
            )
        )
    for k, (name, products, _) in enumerate(network.photolysis):
        reactions.append(Reaction(change({name: 1}, Counter(products)), counts({name: 1}), {}, k))
    order = [gas.species_index(name) for name in species]
    elements = tuple(gas.element_names)
    atoms = np.array([[gas.n_atoms(s, element) for element in elements] for s in order])
    masses = gas.molecular_weights[order] / 1e3
    thermo = [network.thermo[name] for name in species]
    return Mechanism(species, elements, atoms, thermo, reactions, masses, basis == "mass")


def _photolysis_of(network: Network) -> list[list[str]]:
    return [[name, *products] for name, products, _ in network.photolysis]


def scaled(
    network: Network, mechanism: Mechanism, given: Mapping[str, float]
) -> tuple[Mechanism, dict[str, float]]:
    """With a user's factors on its rates; and those, by the reactions' own names."""
    reactions = Reactions(mechanism.species, network.equations, _photolysis_of(network))
    factors = reactions.factors(given, "the factors on the rates")
    pairs = zip(mechanism.reactions, reactions.names, strict=True)
    changed = [reaction._replace(factor=factors.get(name, 1.0)) for reaction, name in pairs]
    return mechanism._replace(reactions=changed), factors


def _nothing(mechanism: Mechanism) -> listing.Listing:
    idle = Gas(mechanism, 0).tape
    idle.begun(is_finished=True)
    return idle.finished([])


def _program_sections(
    mechanism: Mechanism, programs: Mapping[Program, listing.Listing]
) -> dict[str, Any]:
    """All species count as long-lived so far."""
    count, idle = len(mechanism.species), _nothing(mechanism)
    return {
        "sizes": np.array([count, mechanism.given_rates], np.int32),
        **listing.assembled([programs.get(program, idle) for program in Program]),
        "lasting": np.ones(count, np.int32),
    }


def _content(mechanism: Mechanism) -> str:
    with np.printoptions(threshold=sys.maxsize, floatmode="unique"):
        return digest(mechanism)


@dataclasses.dataclass(frozen=True)
class _Keyed:
    content: str
    mechanism: Mechanism = dataclasses.field(compare=False)


@functools.lru_cache(_MECHANISMS_KEPT)
def _programs_for_any_gas(keyed: _Keyed, **tolerances: float) -> dict[Program, listing.Listing]:
    """They take seconds to record, and a scan over metallicity needs them again and again."""
    mechanism = keyed.mechanism
    is_small = len(mechanism.species) <= MOST_FOR_COLUMNS
    return {
        Program.STEP: step.step(mechanism, **tolerances),
        Program.ENDLESS: equilibrium.endless(mechanism),
        Program.TENDENCIES: step.tendencies(mechanism),
        Program.COMPOSITION: description.composition(mechanism),
        Program.PROPERTIES: description.properties(mechanism),
        Program.LINEARISE: (step.linearised if is_small else _nothing)(mechanism),
        Program.RATES: (step.net_rates if is_small else _nothing)(mechanism),
    }


def _programs(
    mechanism: Mechanism, ratios: Mapping[str, float], tolerances: Mapping[str, float]
) -> dict[Program, listing.Listing]:
    found = {Program.EQUILIBRIUM: equilibrium.equilibrium(mechanism, ratios)}
    if mechanism.has_switches:  # only the steady solver takes such a table
        found[Program.STEP] = step.step(mechanism, **tolerances)
        found[Program.PROPERTIES] = description.properties(mechanism)
        found[Program.LINEARISE] = step.linearised(mechanism)
        return found
    found[Program.TIMESCALES] = equilibrium.timescales(mechanism, ratios)
    found[Program.REPAIR] = description.repair(mechanism, ratios)
    return found | _programs_for_any_gas(_Keyed(_content(mechanism), mechanism), **tolerances)


def build_sections(
    network: Network,
    mechanism: Mechanism,
    composition: Composition,
    tolerances: Mapping[str, float],
) -> dict[str, Any]:
    try:
        found = _programs(mechanism, composition.ratios(), tolerances)
    except ValueError as error:
        raise NetworkError(f"{network.name}: {error}") from None
    facts: dict[str, Any] = {
        **tolerances,
        "fitted": network.fitted,
        "states_are_screened": True,
        "elements": mechanism.elements,
        "atoms": mechanism.atoms.tolist(),
        "molar_masses": mechanism.masses.tolist(),
        "photolysis": _photolysis_of(network),
        "equations": network.equations,
    }
    spectra = {}
    try:
        if network.photolysis:
            facts["absorbers"], *parts = cross_sections(network)
            spectra["spectra"] = np.vstack(parts).astype(np.float32)
    except NetworkError as error:  # only Starlight needs them
        facts["no_spectra"] = str(error)
    facts_section = {"facts": as_bytes(json.dumps(facts))}
    return _program_sections(mechanism, found) | spectra | facts_section
