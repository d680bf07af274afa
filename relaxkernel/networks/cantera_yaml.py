"""Cantera's YAML format.

Cantera is never handed the file itself, since it imports the Python modules that a file lists
under ``extensions``. It gets each species and reaction as plain data.
"""

from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import cantera

from relaxkernel.networks.description import (
    Description,
    Entry,
    Light,
    NetworkError,
    Photolysis,
    counted,
    drop_undeclared_partners,
    some_of,
    undeclared,
)
from relaxkernel.networks.yaml_document import Document

# Sections that hold no chemistry, or that are used without being listed.
_HEADINGS = {
    *("description", "generator", "input-files", "cantera-version", "git-commit", "date", "note"),
    *("units", "elements"),
}
# Cantera passes over any other key in silence, such as a misspelt one.
_REACTION_KEYS = {
    *("equation", "type", "units", "duplicate", "id", "note"),
    *("rate-constant", "rate-constants", "low-P-rate-constant", "high-P-rate-constant"),
    *("Troe", "SRI", "Tsang", "efficiencies", "default-efficiency", "colliders"),
    *("orders", "negative-orders", "nonreactant-orders", "negative-A"),
    *("temperature-range", "pressure-range", "data"),
}
# What a file that we wrote may have besides. Cantera passes over these too.
OUR_SECTION, PHOTOLYSIS_SECTION, FORMAT_VERSION = "relaxkernel", "photolysis", 1
_OUR_REACTION_KEYS = {"collision-limit", "second-low-P-term"}


def find(name: Path, *first: Path) -> Path | None:
    """The file that Cantera would take for this name, after looking in the folders ``first``."""
    folders = (*first, *map(Path, cantera.get_data_directories()))
    return next((folder / name for folder in folders if (folder / name).is_file()), None)


def _lists(document: Document, choice: list[Any]) -> Iterator[tuple[list[Entry], Any, bool]]:
    """For a phase's `[section, {file/section: selection}]`: the entries, each selection, and
    whether the entries are this file's own."""
    for item in choice:
        for source, selection in (item if isinstance(item, dict) else {item: "all"}).items():
            file, _, section = source.rpartition("/")
            if selection != "none":
                holder = _beside(document, file) if file else document
                yield holder.entries(section), selection, holder is document


def _beside(document: Document, name: str) -> Document:
    if path := find(Path(name), document.path.parent):
        return Document(path)
    raise NetworkError(f"{document.path} refers to {name}, which is not found")


def read(document: Document) -> Description:
    left_out: list[str] = []
    phase, is_ours = _phase(document, left_out), document.has(OUR_SECTION)
    light = _our_light(document) if is_ours else None
    left_out += [light.left_out] if light else []
    species = _species(document, phase, left_out)
    reactions = _reactions(document, phase, {entry.data["name"] for entry in species}, left_out)
    if unread := [name for name in document.unread if name not in _HEADINGS]:
        left_out.append(f"the sections that the phase does not use ({some_of(unread)})")
    return Description(species, reactions, left_out, light, mends_fits=not is_ours)


def _our_light(document: Document) -> Light | None:
    entries = document.entries(OUR_SECTION)
    if len(entries) != 1 or entries[0].data.get("format-version") != FORMAT_VERSION:
        raise NetworkError(
            f"{document.path}: its section `{OUR_SECTION}` is not of the format {FORMAT_VERSION} "
            "that this relaxkernel reads: upgrade relaxkernel"
        )
    reactions = []
    for place, data in document.entries(PHOTOLYSIS_SECTION):
        products, branch = data.get("products"), data.get("branch")
        if not (isinstance(products, list) and isinstance(branch, float | int) and branch % 1 == 0):
            raise NetworkError(f"{place}: expected a species, a list of products and a branch")
        reaction = Photolysis(str(data.get("species")), tuple(map(str, products)), int(branch))
        reactions.append((place, reaction))
    if not reactions:
        return None
    path = document.path.parent / str(entries[0].data.get("cross-sections"))
    return Light("stored", path, lambda: reactions, counted(len(reactions), "photolysis reaction"))


def _phase(document: Document, left_out: list[str]) -> Entry:
    """The first ideal gas that has kinetics."""
    phases = document.entries("phases")
    gases = [entry for entry in phases if entry.data.get("thermo") == "ideal-gas"]
    if not gases:
        models = some_of(entry.data.get("thermo") for entry in phases) or "none"
        raise NetworkError(f"{document.path} has no ideal-gas phase; it has {models}")
    reacting = [
        entry
        for entry in gases
        if entry.data.get("kinetics", "none") != "none" and entry.data.get("reactions") != "none"
    ]
    if not reacting:
        raise NetworkError(
            f"{document.path} holds no reactions for a gas: no ideal-gas phase has "
            "`kinetics: gas` and reactions"
        )
    phase = reacting[0]
    if others := [entry.data.get("name") for entry in phases if entry is not phase]:
        left_out.append(f"every phase but {phase.data.get('name')} ({some_of(others)})")
    return phase


def _is_set(phase: Entry, flag: str) -> bool:
    value = phase.data.get(flag, False)
    if not isinstance(value, bool):
        raise NetworkError(f"{phase.place}: `{flag}` must be true or false, got {value!r}")
    return value


def _species(document: Document, phase: Entry, left_out: list[str]) -> list[Entry]:
    choice, species, offered = phase.data.get("species", "all"), [], []
    is_nested = isinstance(choice, list) and all(isinstance(item, dict) for item in choice)
    for entries, selection, is_in_this_file in _lists(
        document, choice if is_nested else [{"species": choice}]
    ):
        by_name = {entry.data["name"]: entry for entry in entries}
        copies = Counter(entry.data["name"] for entry in entries)
        for name in by_name if selection == "all" else selection:
            if name not in by_name:
                raise NetworkError(f"{phase.place}: no thermodynamics for {name}")
            if copies[name] > 1:
                raise NetworkError(f"{by_name[name].place}: the species {name} is defined twice")
            species.append(by_name[name])
        offered += list(by_name) if is_in_this_file else []
    listed = {entry.data["name"] for entry in species}
    if unlisted := [name for name in offered if name not in listed]:
        left_out.append(f"the species that the phase does not list ({some_of(unlisted)})")

    if not (_is_set(phase, "skip-undeclared-elements") and "elements" in phase.data):
        return species
    elements: set[str] = set()
    for item in phase.data["elements"]:  # a symbol, or {section: [symbols]}
        elements.update(*(item.values() if isinstance(item, dict) else [[item]]))
    kept = [entry for entry in species if entry.data["composition"].keys() <= elements]
    if others := {e for entry in species for e in entry.data["composition"]} - elements:
        left_out.append(
            f"{len(species) - len(kept)} species of undeclared elements ({some_of(sorted(others))})"
        )
    return kept


def _reactions(
    document: Document, phase: Entry, names: set[str], left_out: list[str]
) -> list[Entry]:
    choice, reactions, skipped = phase.data.get("reactions", "all"), [], 0
    skips_partners = _is_set(phase, "skip-undeclared-third-bodies")
    for entries, rule, _ in _lists(
        document, choice if isinstance(choice, list) else [{"reactions": choice}]
    ):
        if rule not in ("all", "declared-species"):
            raise NetworkError(
                f"{phase.place}: `reactions` takes all, declared-species or none, got {rule!r}"
            )
        for entry in entries:
            unknown = undeclared(entry.data, names)
            # An explicit third body stands on both sides.
            only_partner = skips_partners and len(unknown) == 2 and _is_partner(unknown[0], entry)
            if unknown and (rule == "declared-species" or only_partner):
                skipped += 1
            else:
                reactions.append(entry)
    if skipped:
        left_out.append(f"{counted(skipped, 'reaction')} of undeclared species")
    left_out += drop_undeclared_partners(reactions, names)
    known = _REACTION_KEYS | (_OUR_REACTION_KEYS if document.has(OUR_SECTION) else set())
    if strays := [key for _, data in reactions for key in data if key not in known]:
        left_out.append(f"the keys of reactions that mean nothing to Cantera ({some_of(strays)})")
    return [
        Entry(place, {key: data[key] for key in data if key in known}) for place, data in reactions
    ]


def _is_partner(name: str, reaction: Entry) -> bool:
    sides = reaction.data["equation"].replace("(+", " ").split("=")
    return all({name, f"{name})"} & set(side.split()) for side in sides)
