"""How much more memory this process can have."""

import contextlib
from collections.abc import Iterator
from pathlib import Path

import psutil

GROUPS, OWN_GROUPS = Path("/sys/fs/cgroup"), Path("/proc/self/cgroup")
# By the controller that a line of OWN_GROUPS names, which in version 2 is none.
_LIMIT_FILES = {"": "memory.max", "memory": "memory.limit_in_bytes"}


def _group_limits() -> Iterator[int]:
    """Batch systems and containers set these, and the machine's own figures do not show them."""
    with contextlib.suppress(OSError):
        for line in OWN_GROUPS.read_text().splitlines():
            _, controller, group = line.split(":", 2)
            if controller not in _LIMIT_FILES:
                continue
            place = Path(group.lstrip("/"))
            for folder in (place, *place.parents):
                with contextlib.suppress(OSError, ValueError):  # no limit, or "max"
                    yield int((GROUPS / controller / folder / _LIMIT_FILES[controller]).read_text())


def used_bytes() -> int:
    return psutil.Process().memory_info().rss


def free_bytes(processes: int = 1) -> int:
    """For each of so many like processes, which share the machine."""
    process, used = psutil.Process(), used_bytes()
    shared = [psutil.virtual_memory().available]
    shared += [limit - processes * used for limit in _group_limits()]
    room = [min(shared) // processes]
    if hasattr(psutil, "RLIMIT_AS") and (limit := process.rlimit(psutil.RLIMIT_AS)[0]) > 0:
        room.append(limit - process.memory_info().vms)  # that of ulimit -v
    return max(min(room), 0)
