"""Cantera's YAML format.

Cantera is never handed the file itself, since it imports the Python modules that a file lists
under ``extensions``. It gets each species and reaction as plain data.
"""

from collections.abc import Iterator
from pathlib import Path
from typing import Any

import cantera
from ruamel.yaml import YAML, YAMLError, nodes

from relaxkernel._text import number, read_lines
from relaxkernel.networks.description import (
    MAX_MEGABYTES,
    Description,
    Entry,
    NetworkError,
    check_size,
    undeclared,
)

_MAX_VALUES = 2_000_000  # aliases can make a small file stand for a vast one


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
        self._sections = {str(key.value): value for key, value in root.value}
        if "extensions" in self._sections:
            raise NetworkError(
                f"{path} has `extensions`, which would run code; they are not loaded"
            )

    def _plain(self, node: Any) -> Any:
        self._values_left -= 1
        if self._values_left < 0:
            raise NetworkError(f"{self.path} holds more than {_MAX_VALUES} values")
        if isinstance(node, nodes.MappingNode):
            return {str(key.value): self._plain(value) for key, value in node.value}
        if isinstance(node, nodes.SequenceNode):
            return [self._plain(item) for item in node.value]
        if str(node.tag).endswith("bool"):
            return node.value.lower() == "true"
        value = None if node.style else number(node.value)
        return node.value if value is None else value

    def has(self, section: str) -> bool:
        return section in self._sections

    def entries(self, section: str) -> list[Entry]:
        items = self._sections.get(section)
        if not isinstance(items, nodes.SequenceNode):
            raise NetworkError(f"{self.path} has no list `{section}`")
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

    def lists(self, choice: list[Any]) -> Iterator[tuple[list[Entry], Any]]:
        """For a phase's `[section, {file/section: selection}]`, the entries and each selection."""
        for item in choice:
            for source, selection in (item if isinstance(item, dict) else {item: "all"}).items():
                file, _, section = source.rpartition("/")
                yield (self._beside(file) if file else self).entries(section), selection

    def _beside(self, name: str) -> "_Document":
        for folder in (self.path.parent, *map(Path, cantera.get_data_directories())):
            if (folder / name).is_file():
                return _Document(folder / name)
        raise NetworkError(f"{self.path} refers to {name}, which is not found")


def read(path: Path) -> Description:
    try:
        return _describe(_Document(path))
    except (RecursionError, TypeError, AttributeError, KeyError) as error:
        raise NetworkError(f"{path} is not laid out as a Cantera YAML file: {error!r}") from None


def _describe(document: _Document) -> Description:
    gases = [
        entry for entry in document.entries("phases") if entry.data.get("thermo") == "ideal-gas"
    ]
    if not gases:
        raise NetworkError(f"{document.path} has no ideal-gas phase")
    place, phase = gases[0]

    choice, species = phase.get("species", "all"), []
    is_nested = isinstance(choice, list) and all(isinstance(item, dict) for item in choice)
    for entries, selection in document.lists(choice if is_nested else [{"species": choice}]):
        by_name = {entry.data.get("name"): entry for entry in entries}
        for name in by_name if selection == "all" else selection:
            if name not in by_name:
                raise NetworkError(f"{place}: no thermodynamics for {name}")
            species.append(by_name[name])
    names = {entry.data["name"] for entry in species}

    choice, reactions = phase.get("reactions", "all") if "kinetics" in phase else "none", []
    for entries, selection in document.lists(
        choice if isinstance(choice, list) else [{"reactions": choice}] if choice != "none" else []
    ):
        for entry in entries if selection != "none" else ():
            if selection == "declared-species" and undeclared(entry.data, names):
                continue
            if isinstance(partners := entry.data.get("efficiencies"), dict):
                entry.data["efficiencies"] = {s: e for s, e in partners.items() if s in names}
            reactions.append(entry)
    return Description(species, reactions)
