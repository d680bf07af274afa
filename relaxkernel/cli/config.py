"""The keys of a TOML file, and the flags that change them."""

import codecs
import shlex
import tomllib
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from relaxkernel.physics.constants import BAR
from relaxkernel.settings.keys import Keys, checked, keys_of

MAX_FILE_BYTES = 1 << 20


def read_toml(keys: Keys, path: Path) -> dict[str, Any]:
    with path.open("rb") as file:
        raw = file.read(MAX_FILE_BYTES + 1)
    try:
        if len(raw) > MAX_FILE_BYTES:
            raise ValueError("it is larger than the limit of 1 MiB")
        is_wide = raw.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
        # Another code page can only spoil a comment unnoticed: keys and values are all checked.
        text = raw.decode("utf-16" if is_wide else "utf-8-sig", errors="replace")
        settings = tomllib.loads(text.replace("\r\n", "\n").replace("\r", "\n"))
        if not settings:
            raise ValueError("it holds no settings")
        return {key: checked(keys, key, value) for key, value in settings.items()}
    except (ValueError, RecursionError) as error:
        raise ValueError(f"{path}: {error}") from None


def chosen_keys(known: Keys, config: Path | None, flags: dict[str, Any]) -> dict[str, Any]:
    """Those of any TOML file, changed by the flags."""
    given = {key: value for key, value in flags.items() if value is not None}
    written = read_toml(known, config) if config else {}
    ratios = {**(written.get("abundances") or {}), **given.get("abundances", {})}
    return {**written, **given, "abundances": ratios or None}


def as_a_command(settings: Any) -> str:
    """The flags that stand for these settings, but for those that have their defaults."""
    words = []
    for key, field in keys_of(settings).items():
        value = getattr(settings, key)
        if key == "scale_rate":
            words += [f"{_flag(key, name)} {factor!r}" for name, factor in (value or {}).items()]
        elif isinstance(value, Mapping):
            words += [f"--abundance {element}={ratio!r}" for element, ratio in value.items()]
        elif value != field.default:
            words.append(_flag(key, value))
    hints = settings.hints.as_keywords()
    hints["reference_pressure"] = hints["reference_pressure"] and hints["reference_pressure"] / BAR
    words += [_flag(key, value) for key, value in hints.items() if value is not None]
    return " ".join(words)


def _flag(key: str, value: Any) -> str:
    name = f"--{key.replace('_', '-')}"
    if value is True:
        return name
    return (
        f"{name} {value:.12g}" if isinstance(value, float) else f"{name} {shlex.quote(str(value))}"
    )
