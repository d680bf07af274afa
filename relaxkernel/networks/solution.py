"""Makes Cantera's gas from a description, and names the line of whatever it refuses."""

import contextlib
import json
import re
from collections.abc import Iterator
from typing import Any, NamedTuple

import cantera

from relaxkernel.networks.description import Description, Entry, NetworkError, undeclared
from relaxkernel.networks.species import usual_names
from relaxkernel.networks.states import screened
from relaxkernel.networks.thermo import Polynomials, extended

# For a network that lacks it. It is then inert, so any entropy would do.
_HELIUM = Entry(
    "",
    {
        "composition": {"He": 1},
        "thermo": {"model": "constant-cp", "cp0": 2.5 * cantera.gas_constant},
    },
)


class Solution(NamedTuple):
    gas: cantera.Solution
    thermo: dict[str, Polynomials]  # what the gas evaluates, in the order of its species
    faults: dict[str, str]  # of the fits that were impossible inside their own range


def build(description: Description, label: str) -> Solution:
    written = (str(entry.data["name"]) for entry in description.species)
    names = usual_names(written, description.usual_names)
    if len(names) < len(description.species):
        raise NetworkError(f"{label} lists a species twice")
    entries = dict(zip(names.values(), description.species, strict=True))
    entries.setdefault("He", _HELIUM)
    members, thermo, faults = [], {}, {}
    for name, entry in entries.items():
        species, thermo[name], fault = _species(entry, name, description.mends_fits)
        members.append(species)
        if fault:
            faults[name] = fault
    by_name = {species.name: species for species in members}
    for name, species in by_name.items():
        if entries[name].data["thermo"].get("model") == "constant-cp":  # a stand-in, and no fit
            continue
        better, fault = screened(species, by_name, description.mends_fits)
        if better:
            thermo[name] = better
            species.thermo = better.for_cantera()
        if fault:
            faults[name] = f"{faults[name]}, {fault}" if name in faults else fault

    try:
        gas = _gas(members, [])
    except cantera.CanteraError as error:
        raise NetworkError(f"{label}: {_reason(error)}") from None
    reactions = []
    for entry in description.reactions:
        with _blaming(entry):
            if unknown := undeclared(entry.data, names):  # on which Cantera would crash
                raise NetworkError(
                    f"{entry.place}: {unknown[0]} is not among the network's species"
                )
            # As text, since from_dict would ignore the units.
            text = json.dumps(renamed(entry.data, names))
            reactions.append(cantera.Reaction.from_yaml(text, gas))
    try:
        gas = _gas(members, reactions)
    except cantera.CanteraError:  # adding them one by one is slow, but finds the line
        for entry, reaction in zip(description.reactions, reactions, strict=True):
            with _blaming(entry):
                gas.add_reaction(reaction)
    return Solution(gas, thermo, faults)


def _gas(species: list[cantera.Species], reactions: list[cantera.Reaction]) -> cantera.Solution:
    return cantera.Solution(
        thermo="ideal-gas", kinetics="gas", species=species, reactions=reactions
    )


@contextlib.contextmanager
def _blaming(reaction: Entry) -> Iterator[None]:
    try:
        yield
    except (cantera.CanteraError, TypeError, AttributeError, KeyError) as error:
        equation = reaction.data.get("equation")
        raise NetworkError(f"{reaction.place}: {equation}: {_reason(error)}") from None


def _reason(error: Exception) -> str:
    noise = re.compile(r"\*+$|.*thrown by|Error on line|[|>]|\^")
    lines = [line.strip() for line in str(error).splitlines()]
    return " ".join(" ".join(line for line in lines if not noise.match(line)).split())[:300]


def _species(
    entry: Entry, name: str, mends: bool
) -> tuple[cantera.Species, Polynomials, str | None]:
    data = {key: entry.data[key] for key in ("composition", "thermo", "units") if key in entry.data}
    if "thermo" not in data:
        raise NetworkError(f"{entry.place}: no thermodynamics for {name}")
    try:
        given = cantera.Species.from_yaml(json.dumps({**data, "name": name}))
        for element in given.composition:
            cantera.Element(element)
        polynomials, fault = extended(given, mends)
    except (cantera.CanteraError, TypeError, ValueError) as error:
        raise NetworkError(f"{entry.place}: species {name}: {_reason(error)}") from None
    species = cantera.Species(name, given.composition)
    species.thermo = polynomials.for_cantera()
    return species, polynomials, fault


def renamed(data: dict[str, Any], names: dict[str, str]) -> dict[str, Any]:
    def word(text: str) -> str:
        partner = re.fullmatch(r"(\(\+)?(.+)\)", text) if text not in names else None
        if partner and partner[2] in names:
            return f"{partner[1] or ''}{names[partner[2]]})"
        return names.get(text, text)

    new = {**data, "equation": " ".join(map(word, str(data.get("equation", "")).split()))}
    for key in {"efficiencies", "orders"} & data.keys():
        new[key] = {names.get(name, name): value for name, value in data[key].items()}
    if "colliders" in data:
        new["colliders"] = [
            {**c, "name": names.get(c["name"], c["name"])} for c in data["colliders"]
        ]
    return new
