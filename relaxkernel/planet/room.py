"""Refuses a run that the memory cannot hold, before it starts."""

import socket
from typing import Any

from relaxkernel._support.memory import free_bytes
from relaxkernel._support.options import option


def how_to_shrink() -> str:
    return f"merge cells, with {option('coarsen')} or {option('nlev')}"


def free_on_each_rank(comm: Any = None) -> int:
    """With an MPI communicator it is collective, and the ranks of a node share its memory."""
    if comm is None:
        return free_bytes()
    node = socket.gethostname()
    return min(comm.allgather(free_bytes(comm.allgather(node).count(node))))


def check_free(what: str, needed: int, comm: Any = None) -> None:
    if needed > (free := free_on_each_rank(comm)):
        where = "" if comm is None else " on each rank"
        raise ValueError(
            f"{what} needs {needed / 1e9:.1f} GB more memory{where}, and only {free / 1e9:.1f} GB "
            f"is free: {how_to_shrink()}"
        )
