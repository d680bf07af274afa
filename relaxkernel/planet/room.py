"""Refuses a run that the memory cannot hold, before it starts."""

from relaxkernel._support.memory import free_bytes
from relaxkernel._support.options import option


def how_to_shrink() -> str:
    return f"merge cells, with {option('coarsen')} or {option('nlev')}"


def check_free(what: str, needed: int) -> None:
    if needed > (free := free_bytes()):
        raise ValueError(
            f"{what} needs {needed / 1e9:.1f} GB more memory, and only {free / 1e9:.1f} GB is "
            f"free: {how_to_shrink()}"
        )
