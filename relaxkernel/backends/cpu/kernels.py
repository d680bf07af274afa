"""Compiles a variant of a kernel with Numba, which keeps the machine code between runs."""

import functools
import hashlib
from typing import Any

from numba import types
from numba.extending import intrinsic

from relaxkernel._jit import c_function
from relaxkernel.backends.cpu.emit import Emitter
from relaxkernel.backends.cpu.lanes import Lanes
from relaxkernel.backends.cpu.memory import KERNEL_SIGNATURE
from relaxkernel.backends.trace import Program, Variant
from relaxkernel.schemes.kernels import WORKSPACE_KERNELS

_VARIANTS: dict[str, tuple[Variant, tuple[bool, ...]]] = {}


def _width(context: Any) -> int:
    """Cells in a vector: as many float32 values as a register holds, or at least 8."""
    return 16 if "+avx512f" in context.codegen().magic_tuple()[2] else 8


@intrinsic(prefer_literal=True)
def _body(context: Any, name: Any, job: Any, operands: Any, cells: Any, dt: Any) -> Any:
    def generate(context: Any, builder: Any, signature: Any, arguments: Any) -> None:
        variant, packed = _VARIANTS[name.literal_value]
        lanes, (_, job, operands, cells, dt) = Lanes(builder.block), arguments
        emitter = Emitter(lanes, Program(variant).trace(), job, dt, _width(context))
        if variant.kernel in WORKSPACE_KERNELS:  # these take a workspace and an operation
            emitter.in_workspace(operands, cells)
        else:
            emitter.kernel(operands, cells, packed)
        builder.position_at_end(lanes.block)

    return types.void(name, *KERNEL_SIGNATURE.args), generate


@functools.cache
def compiled_kernel(variant: Variant, packed: tuple[bool, ...] = (False, False)) -> Any:
    name = f"{variant.kernel}_{hashlib.sha256(repr((variant, packed)).encode()).hexdigest()[:12]}"
    _VARIANTS[name] = variant, packed

    def kernel(job: int, operands: int, cells: int, dt: float) -> None:
        _body(name, job, operands, cells, dt)

    return c_function(KERNEL_SIGNATURE, kernel, f"_{name}")
