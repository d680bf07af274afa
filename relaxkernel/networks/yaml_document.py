"""A network's YAML file as plain data, with the line of each entry. Nothing in it is run."""

from pathlib import Path
from typing import Any

from ruamel.yaml import YAML, YAMLError, nodes

from relaxkernel._support.text import number, read_lines
from relaxkernel.networks.description import MAX_MEGABYTES, Entry, NetworkError, check_size

_MAX_VALUES = 2_000_000  # aliases can make a small file stand for a vast one


class Document:
    """``unread`` names the sections that nothing has asked for yet."""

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
            raise NetworkError(f"{path} is not a Cantera YAML file, nor one of photochem's")
        self._sections = self._mapping(root)
        self.unread = list(self._sections)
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
