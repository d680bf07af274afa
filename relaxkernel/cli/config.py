"""The keys of a TOML file, and the flags that change them."""

import codecs
import tomllib
from pathlib import Path
from typing import Any

from relaxkernel.settings.keys import Keys, checked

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
