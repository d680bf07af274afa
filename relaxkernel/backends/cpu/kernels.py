"""Compiles a variant of a kernel with Numba, which keeps the machine code between runs."""

import functools
from typing import Any

from numba import types
from numba.extending import intrinsic

from relaxkernel._support.fingerprint import code_fingerprint, digest
from relaxkernel._support.kernel_cache import c_function
from relaxkernel.backends.cpu.emit import Emitter
from relaxkernel.backends.cpu.lanes import Lanes
from relaxkernel.backends.cpu.memory import KERNEL_SIGNATURE
from relaxkernel.backends.trace import Trace, Variant, listing

# The code that turns a trace into machine code. The schemes count only through their traces.
_EMITTER = "backends/cpu/*.py", "backends/trace.py", "schemes/cell.py", "schemes/workspace.py"
_TO_EMIT: dict[str, tuple[Trace, tuple[bool, ...]]] = {}


def _width(context: Any) -> int:
    """Cells in a vector: as many float32 values as a register holds, or at least 8."""
    return 16 if "+avx512f" in context.codegen().magic_tuple()[2] else 8


@intrinsic(prefer_literal=True)
def _body(context: Any, name: Any, job: Any, operands: Any, cells: Any, dt: Any) -> Any:
    def generate(context: Any, builder: Any, signature: Any, arguments: Any) -> None:
        trace, packed = _TO_EMIT[name.literal_value]
        lanes, (_, job, operands, cells, dt) = Lanes(builder.block), arguments
        emitter = Emitter(lanes, trace, job, dt, _width(context))
        if trace.kernel.has_workspace:  # these take a workspace and an operation
            emitter.in_workspace(operands, cells)
        else:
            emitter.kernel(operands, cells, packed)
        builder.position_at_end(lanes.block)

    return types.void(name, *KERNEL_SIGNATURE.args), generate


@functools.cache
def compiled_kernel(variant: Variant, packed: tuple[bool, ...] = (False, False)) -> Any:
    trace = Trace(variant).record()
    name = digest(variant, packed, listing(trace), code_fingerprint(*_EMITTER))
    _TO_EMIT[name] = trace, packed

    def kernel(job: int, operands: int, cells: int, dt: float) -> None:
        _body(name, job, operands, cells, dt)

    # Numba makes a symbol of this name, and code from other processes must not share it.
    kernel.__qualname__ = f"kernel_{name}"
    return c_function(KERNEL_SIGNATURE, kernel, name)
