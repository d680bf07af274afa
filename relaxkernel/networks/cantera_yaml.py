"""Cantera's YAML format.

Cantera is never handed the file itself, since it imports the Python modules that a file lists
under ``extensions``. It gets each species and reaction as plain data.
"""

from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import cantera
from ruamel.yaml import YAML, YAMLError, nodes

from relaxkernel._support.text import number, read_lines
from relaxkernel.networks.description import (
    MAX_MEGABYTES,
    Description,
    Entry,
    NetworkError,
    check_size,
    counted,
    drop_undeclared_partners,
    some_of,
    undeclared,
)

_MAX_VALUES = 2_000_000  # aliases can make a small file stand for a vast one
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


def find(name: Path, *first: Path) -> Path | None:
    """The file that Cantera would take for this name, after looking in the folders ``first``."""
    folders = (*first, *map(Path, cantera.get_data_directories()))
    return next((folder / name for folder in folders if (folder / name).is_file()), None)


class _Document:
    def __init__(self, path: Path) -> None:
        self.path, self._values_left = path, _MAX_VALUES
        text = "\n".join(read_lines(path, MAX_MEGABYTES))
        check_size(path, 0, text.count("equation"))
        try:
            root = YAML(typ="safe").compose(text)
        except YAMLError as error:
            mark = getattr(error, "problem_mark", None)
            place = f"{path}, line {mark.line + 1}" if mark else path
            raise NetworkError(f"{place}: not YAML: {getattr(error, 'problem', error)}") from None
        if not isinstance(root, nodes.MappingNode):
            raise NetworkError(f"{path} is not a Cantera YAML file")
        self._sections = self._mapping(root)
        self.unread = [name for name in self._sections if name not in _HEADINGS]
        if "extensions" in self._sections:
            raise NetworkError(
                f"{path} has `extensions`, which would run code; they are not loaded"
            )

    def _mapping(self, node: Any) -> dict[str, Any]:
        mapping = {}
        for key, value in node.value:
            if str(key.value) in mapping:
                line = key.start_mark.line + 1
                raise NetworkError(f"{self.path}, line {line}: `{key.value}` is given twice")
            mapping[str(key.value)] = value
        return mapping

    def _plain(self, node: Any) -> Any:
        self._values_left -= 1
        if self._values_left < 0:
            raise NetworkError(f"{self.path} holds more than {_MAX_VALUES} values")
        if isinstance(node, nodes.MappingNode):
            return {key: self._plain(value) for key, value in self._mapping(node).items()}
        if isinstance(node, nodes.SequenceNode):
            return [self._plain(item) for item in node.value]
        # Not by the tag alone: under a %YAML 1.1 heading, that would make nitric oxide false.
        if str(node.tag).endswith("bool") and node.value.lower() in ("true", "false"):
            return node.value.lower() == "true"
        value = None if node.style else number(node.value)
        return node.value if value is None else value

    def has(self, section: str) -> bool:
        return section in self._sections

    def entries(self, section: str) -> list[Entry]:
        items = self._sections.get(section)
        if not isinstance(items, nodes.SequenceNode):
            raise NetworkError(f"{self.path} has no list `{section}`")
        self.unread = [name for name in self.unread if name != section]
        units = self._plain(self._sections["units"]) if self.has("units") else {}
        entries = []
        for item in items.value:
            place, data = f"{self.path}, line {item.start_mark.line + 1}", self._plain(item)
            if not isinstance(data, dict):
                raise NetworkError(f"{place}: expected a mapping")
            if data.keys() == {"units"}:
                units = {**units, **data["units"]}
            else:
                entries.append(Entry(place, {**data, "units": {**units, **data.get("units", {})}}))
        return entries

    def lists(self, choice: list[Any]) -> Iterator[tuple[list[Entry], Any, bool]]:
        """For a phase's `[section, {file/section: selection}]`: the entries, each selection, and
        whether the entries are this file's own."""
        for item in choice:
            for source, selection in (item if isinstance(item, dict) else {item: "all"}).items():
                file, _, section = source.rpartition("/")
                if selection != "none":
                    document = self._beside(file) if file else self
                    yield document.entries(section), selection, document is self

    def _beside(self, name: str) -> "_Document":
        if path := find(Path(name), self.path.parent):
            return _Document(path)
        raise NetworkError(f"{self.path} refers to {name}, which is not found")


def read(path: Path) -> Description:
    try:
        return _describe(_Document(path))
    except (RecursionError, TypeError, AttributeError, KeyError) as error:
        raise NetworkError(f"{path} is not laid out as a Cantera YAML file: {error!r}") from None


def _describe(document: _Document) -> Description:
    left_out: list[str] = []
    phase = _phase(document, left_out)
    species = _species(document, phase, left_out)
    reactions = _reactions(document, phase, {entry.data["name"] for entry in species}, left_out)
    if document.unread:
        left_out.append(f"the sections that the phase does not use ({some_of(document.unread)})")
    return Description(species, reactions, left_out)


def _phase(document: _Document, left_out: list[str]) -> Entry:
    """The first ideal gas that has kinetics."""
    if document.has("atoms") and not document.has("phases"):
        raise NetworkError(
            f"{document.path} is in photochem's format, not Cantera's: convert it with "
            "photochem.utils.photochem2cantera(infile, outfile)"
        )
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


def _species(document: _Document, phase: Entry, left_out: list[str]) -> list[Entry]:
    choice, species, offered = phase.data.get("species", "all"), [], []
    is_nested = isinstance(choice, list) and all(isinstance(item, dict) for item in choice)
    for entries, selection, is_in_this_file in document.lists(
        choice if is_nested else [{"species": choice}]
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
    document: _Document, phase: Entry, names: set[str], left_out: list[str]
) -> list[Entry]:
    choice, reactions, skipped = phase.data.get("reactions", "all"), [], 0
    skips_partners = _is_set(phase, "skip-undeclared-third-bodies")
    for entries, rule, _ in document.lists(
        choice if isinstance(choice, list) else [{"reactions": choice}]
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
    if strays := [key for _, data in reactions for key in data if key not in _REACTION_KEYS]:
        left_out.append(f"the keys of reactions that mean nothing to Cantera ({some_of(strays)})")
    return [
        Entry(place, {key: data[key] for key in data if key in _REACTION_KEYS})
        for place, data in reactions
    ]


def _is_partner(name: str, reaction: Entry) -> bool:
    sides = reaction.data["equation"].replace("(+", " ").split("=")
    return all({name, f"{name})"} & set(side.split()) for side in sides)
