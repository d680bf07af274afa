"""When a table's program gets machine code of its own, and where that is kept."""

import threading
from collections.abc import Mapping
from typing import Any, NamedTuple

import llvmlite

from relaxkernel._support import user_cache
from relaxkernel._support.fingerprint import code_fingerprint, digest
from relaxkernel.backends.cpu import assembly
from relaxkernel.schemes.kinetics import machine, stages

# The time to compile and the time for a cell both go with a program's length. So compiling repays
# itself after about so many cells, whatever the network.
_CELLS_TO_COMPILE = 100_000
_CELLS_TO_LOOK = 2_000  # in the cache
_SOURCES = "backends/cpu/*.py", "schemes/elementary.py", "schemes/kinetics/*.py"
_ROWS_BYTES = 4


class Compiled(NamedTuple):
    code: assembly.Loaded
    rows: int  # of its workspace


class OwnCode:
    """Of one program. It gives the general kernel's very results, so no caller sees it begin."""

    def __init__(self, sections: Mapping[str, Any], program: int) -> None:
        self._sections = sections
        self._program = program
        self._is_worth_it = stages.is_worth_code(sections, program)
        self._cells = 0
        self._compiled: Compiled | None = None
        self._lock = threading.Lock()

    def for_cells(self, count: int) -> Compiled | None:
        """None while the general kernel is the better choice."""
        if self._compiled or not self._is_worth_it:
            return self._compiled
        with self._lock:
            before, self._cells = self._cells, self._cells + count
            content = None
            if self._cells >= _CELLS_TO_COMPILE and not self._compiled:
                content = user_cache.fetch_bytes(self._name(), self._built, "a kernel")
            elif before < _CELLS_TO_LOOK <= self._cells:
                content = user_cache.find(self._name(), user_cache.read_checked)
            if content:
                rows = int.from_bytes(content[:_ROWS_BYTES])
                self._compiled = Compiled(assembly.Loaded(content[_ROWS_BYTES:]), rows)
        return self._compiled

    def _name(self) -> str:
        tools = assembly.processor(), llvmlite.__version__, code_fingerprint(*_SOURCES)
        return f"{digest(machine.fingerprint(self._sections, self._program), tools)}.code"

    def _built(self) -> bytes:
        code = stages.code_of(self._sections, self._program)
        return code.rows.to_bytes(_ROWS_BYTES) + assembly.object_file(code)
