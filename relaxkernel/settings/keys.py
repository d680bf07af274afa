"""The keys of a run's settings: how they are declared and checked."""

import dataclasses
import difflib
from collections.abc import Mapping
from typing import Any

Keys = Mapping[str, dataclasses.Field]


def setting(default: Any, meaning: str, *allowed: Any) -> Any:
    """Declare a field of ``Settings``, which becomes a flag and a key of the TOML file.

    Args:
        default: its value where it is not given.
        meaning: its help text.
        allowed: the least and the greatest number, or the possible words.
    """
    return dataclasses.field(default=default, metadata={"meaning": meaning, "allowed": allowed})


def keys_of(settings: Any) -> Keys:
    return {field.name: field for field in dataclasses.fields(settings) if field.metadata}


def kind_of(field: dataclasses.Field) -> type:
    return next((kind for kind in (int, str, bool) if field.type in (kind, kind | None)), float)


def takes_a_file(field: dataclasses.Field) -> bool:
    """In place of its number."""
    return field.type == float | str


def _checked_ratios(keys: Keys, value: Any) -> dict[str, float] | None:
    """Their form only: ``Chemistry`` knows the elements and their limits."""
    if not isinstance(value, dict):
        raise ValueError(f"abundances must be a table such as {{ O = 6e-4 }}, got {value!r}")
    for element, ratio in value.items():
        if element in keys:
            raise ValueError(f"{element} is no element: move it above [abundances]")
        if type(ratio) not in (int, float):
            raise ValueError(f"abundances.{element} must be a number, got {ratio!r}")
    return dict(value) or None


def _checked_factors(value: Any) -> dict[str, float] | None:
    """Likewise."""
    if not isinstance(value, dict) or any(type(n) not in (int, float) for n in value.values()):
        raise ValueError(
            f'scale_rate must be a table such as {{ "CO + OH = CO2 + H" = 2 }}, got {value!r}'
        )
    return dict(value) or None


def checked(keys: Keys, key: str, value: Any) -> Any:
    if key == "abundances":
        return _checked_ratios(keys, value)
    if key == "scale_rate" and key in keys:
        return _checked_factors(value)
    if key not in keys:
        close = difflib.get_close_matches(key.lower(), keys, 1)
        if isinstance(value, dict) and close != ["abundances"]:
            raise ValueError(f"unknown section [{key}]: its keys belong at the top level")
        hint = f"did you mean {close[0]!r}?" if close else f"the keys are {', '.join(keys)}"
        raise ValueError(f"unknown key {key!r}; {hint}")
    if takes_a_file(keys[key]) and isinstance(value, str) and value:
        return value
    kind = kind_of(keys[key])
    allowed = keys[key].metadata["allowed"]
    if kind is bool:
        if not isinstance(value, bool):
            raise ValueError(f"{key} must be true or false, got {value!r}")
    elif kind is str:
        if not isinstance(value, str) or (allowed and value not in allowed):
            raise ValueError(f"{key} must be {' or '.join(allowed) or 'text'}, got {value!r}")
    elif type(value) not in (int, kind) or not allowed[0] <= value <= allowed[1]:
        raise ValueError(
            f"{key} must be a {'whole ' * (kind is int)}number from {allowed[0]:g} to "
            f"{allowed[1]:g}, got {value!r}. {keys[key].metadata['meaning']}"
        )
    return kind(value)


def refuse(given: Mapping[str, Any], keys: tuple[str, ...], reason: str) -> None:
    """Raise ``ValueError`` if any of these keys was given, since it would have no effect."""
    if idle := [key for key in keys if key in given]:
        raise ValueError(f"{' and '.join(idle)} would have no effect {reason}")


def names_in(text: str | None) -> list[str] | None:
    """Of a list such as "CH4,CO2", as a key gives it."""
    return None if text is None else text.replace(",", " ").split()
