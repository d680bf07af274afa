"""Raw memory access for the block loop, which takes arrays as addresses and strides.

That way one compiled loop serves every rank, order and precision.
"""

import platform
from typing import Any

from llvmlite import ir
from numba import types
from numba.core import cgutils
from numba.extending import intrinsic

from relaxkernel.backends.cpu.lanes import I8, I32, I64, Lanes

_ON_X86 = platform.machine().lower() in ("x86_64", "amd64")
_FLUSH_TO_ZERO, _NO_TRAPS = 0x8000, 0x1F80  # bits of MXCSR

# A kernel's arguments: the job's address, that of the operands' addresses, cells, and dt.
KERNEL_SIGNATURE = types.void(types.int64, types.int64, types.int64, types.float64)


@intrinsic(prefer_literal=True)
def stack_space(context: Any, size: Any) -> Any:
    """The address of ``size`` bytes, aligned to a cache line, on the caller's stack."""

    def generate(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        space = cgutils.alloca_once(builder, I8, size=size.literal_value)
        space.align = 64
        return builder.ptrtoint(space, I64)

    return types.int64(size), generate


@intrinsic
def as_pointer(context: Any, address: Any, dtype: Any) -> Any:
    target = types.CPointer(dtype.instance_type)

    def generate(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        return builder.inttoptr(arguments[0], context.get_value_type(target))

    return target(types.int64, dtype), generate


@intrinsic
def copy_bytes(context: Any, target: Any, source: Any, size: Any) -> Any:
    def generate(context: Any, builder: Any, signature: Any, arguments: Any) -> None:
        to, origin = (builder.inttoptr(address, I8.as_pointer()) for address in arguments[:2])
        cgutils.raw_memcpy(builder, to, origin, arguments[2], 1)

    return types.void(types.int64, types.int64, types.int64), generate


@intrinsic
def call_kernel(context: Any, kernel: Any, job: Any, operands: Any, cells: Any, dt: Any) -> Any:
    def generate(context: Any, builder: Any, signature: Any, arguments: Any) -> None:
        kind = ir.FunctionType(ir.VoidType(), [argument.type for argument in arguments[1:]])
        builder.call(builder.inttoptr(arguments[0], kind.as_pointer()), arguments[1:])

    return types.void(types.int64, *KERNEL_SIGNATURE.args), generate


def _control_register(builder: Any, instruction: str, slot: Any) -> None:
    lanes = Lanes(builder.block)
    lanes.intrinsic(f"x86.sse.{instruction}", ir.VoidType(), lanes.at(slot, 0))
    builder.position_at_end(lanes.block)


@intrinsic
def enter_kernel_mode(context: Any) -> Any:
    """Make this thread round denormal results to zero and trap nothing. Returns its old mode.

    x86 processors can take a hundred times longer over a denormal. And a kernel works out both
    sides of each choice, so it may divide by zero on good input.
    """

    def generate(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        if not _ON_X86:
            return I32(0)
        slot = cgutils.alloca_once(builder, I32)
        _control_register(builder, "stmxcsr", slot)
        old = builder.load(slot)
        builder.store(builder.or_(old, I32(_FLUSH_TO_ZERO | _NO_TRAPS)), slot)
        _control_register(builder, "ldmxcsr", slot)
        return old

    return types.int32(), generate


@intrinsic
def set_float_mode(context: Any, mode: Any) -> Any:
    """Go back to a mode, and to the exception flags that it had."""

    def generate(context: Any, builder: Any, signature: Any, arguments: Any) -> None:
        if _ON_X86:
            _control_register(builder, "ldmxcsr", cgutils.alloca_once_value(builder, arguments[0]))

    return types.void(types.int32), generate
