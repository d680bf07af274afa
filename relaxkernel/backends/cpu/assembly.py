"""Machine code for one program of one table, which takes the place of the general kernel's lists.

Numba is passed by: its optimiser would take minutes over such code, and has nothing to gain.
"""

import struct
from collections.abc import Iterator
from typing import Any

from llvmlite import binding, ir
from numba.core import registry
from numba.core.compiler_lock import global_compiler_lock

from relaxkernel.backends.cpu.lanes import Lanes, kind_of
from relaxkernel.backends.queue import variant_of
from relaxkernel.backends.trace import Trace
from relaxkernel.schemes.elementary import exp2, log2
from relaxkernel.schemes.kinetics.stages import Code, Stage
from relaxkernel.schemes.kinetics.straight import Operator
from relaxkernel.schemes.workspace import LANES

_ENTRY = "own_phase"
_OPTIMISATION = 1  # of 3; more only takes longer
# In LLVM's own language: {r} is the result, {V} the type of a vector, and {v} its short name.
_TEXTS = {
    Operator.ADD: "{r} = fadd {V} {0}, {1}",
    Operator.SUBTRACT: "{r} = fsub {V} {0}, {1}",
    Operator.MULTIPLY: "{r} = fmul {V} {0}, {1}",
    Operator.DIVIDE: "{r} = fdiv {V} {0}, {1}",
    Operator.PRODUCT_PLUS: "{r} = call {V} @llvm.fmuladd.{v}({V} {0}, {V} {1}, {V} {2})",
    Operator.PRODUCT_LESS: "{r}.n = fneg {V} {2}\n"
    "{r} = call {V} @llvm.fmuladd.{v}({V} {0}, {V} {1}, {V} {r}.n)",
    Operator.LESS_PRODUCT: "{r}.n = fneg {V} {0}\n"
    "{r} = call {V} @llvm.fmuladd.{v}({V} {r}.n, {V} {1}, {V} {2})",
    Operator.SELECT: "{r}.f = fcmp olt {V} {0}, {1}\n{r} = select {F} {r}.f, {V} {2}, {V} {3}",
    Operator.ABSOLUTE: "{r} = call {V} @llvm.fabs.{v}({V} {0})",
    Operator.EXP2: "{r} = call {V} @own_exp2({V} {0})",
    Operator.LOG2: "{r} = call {V} @own_log2({V} {0})",
    Operator.COPY: "{r} = bitcast {V} {0} to {V}",
}


def processor() -> tuple[str, str, str]:
    """Its triple, its name and its features, as Numba compiles for them."""
    return registry.cpu_target.target_context.codegen().magic_tuple()


def _formulas(width: int) -> str:
    module, vector = ir.Module(), ir.VectorType(ir.DoubleType(), width)
    for formula in (exp2, log2):
        function = ir.Function(module, ir.FunctionType(vector, [vector]), f"own_{formula.__name__}")
        function.linkage = "internal"
        builder, trace = Lanes(function.append_basic_block()), Trace(variant_of("kinetics"))
        values = {trace.T: function.args[0]}
        result = formula(*values)
        for node in trace.body[1:]:
            operands = [
                values.get(arg) or ir.VectorType(kind_of(arg.dtype), width)([arg.detail] * width)
                for arg in node.args
            ]
            values[node] = builder.arithmetic(node, operands)
        builder.ret(values[result])
    return "\n".join(str(function) for function in module.functions)


def _stage_lines(name: str, stage: Stage, width: int) -> Iterator[str]:
    types = {"V": f"<{width} x double>", "v": f"v{width}f64", "F": f"<{width} x i1>"}

    def operand(given: int | float) -> str:
        if isinstance(given, int):
            return f"%v{given}"
        lane = "double 0x" + struct.pack(">d", given).hex()
        return f"<{', '.join([lane] * width)}>"

    def address(name: str, row: Any) -> str:
        return f"{name} = getelementptr inbounds double, ptr %w, i64 {row * LANES}"

    # Volatile accesses stay as ``stages`` ordered them, which also makes compiling quick.
    yield f"define internal void @{name}(ptr %w) noinline nounwind {{"
    for place, (operator, operands, rows) in enumerate(stage):
        result = f"%v{place}"
        if operator is Operator.READ:
            yield address(f"{result}.at", operands[0])
            yield f"{result} = load volatile {types['V']}, ptr {result}.at"
        else:
            yield _TEXTS[operator].format(*map(operand, operands), r=result, **types)
        for row in rows:
            yield address(f"{result}.{row}", row)
            yield f"store volatile {types['V']} {result}, ptr {result}.{row}"
    yield "ret void\n}"


def _module_lines(code: Code, width: int) -> Iterator[str]:
    """Its entry has the arguments of any kernel, and takes the phase from the operation."""
    V, v = f"<{width} x double>", f"v{width}f64"
    yield _formulas(width)
    yield f"declare {V} @llvm.fmuladd.{v}({V}, {V}, {V})\ndeclare {V} @llvm.fabs.{v}({V})"
    for phase, stages in enumerate(code.phases):
        for number, stage in enumerate(stages):
            yield from _stage_lines(f"stage_{phase}_{number}", stage, width)

    yield f"define void @{_ENTRY}(i64 %job, ptr %w, i64 %operation, double %dt) nounwind {{"
    parts = range(0, LANES, width)
    yield from (f"%w{lane} = getelementptr double, ptr %w, i64 {lane}" for lane in parts)
    yield f"%phase = urem i64 %operation, {len(code.phases)}"
    cases = " ".join(f"i64 {phase}, label %phase_{phase}" for phase in range(len(code.phases)))
    yield f"switch i64 %phase, label %phase_0 [{cases}]"
    for phase, stages in enumerate(code.phases):
        yield f"phase_{phase}:"
        for number in range(len(stages)):
            yield from (f"call void @stage_{phase}_{number}(ptr %w{lane})" for lane in parts)
        yield "ret void"
    yield "}"


def _machine() -> binding.TargetMachine:
    triple, name, features = processor()
    target = binding.Target.from_triple(triple)
    return target.create_target_machine(name, features, _OPTIMISATION, "pic", "small", jit=True)


def object_file(code: Code) -> bytes:
    width = LANES if "+avx512f" in processor()[2] else LANES // 2
    with global_compiler_lock:
        module = binding.parse_assembly("\n".join(_module_lines(code, width)))
        module.triple = processor()[0]
        return _machine().emit_object(module)


class Loaded:
    """The code lives as long as this does."""

    def __init__(self, object_code: bytes) -> None:
        with global_compiler_lock:
            self._engine = binding.create_mcjit_compiler(
                binding.parse_assembly(""), _machine(), True
            )
            self._engine.add_object_file(binding.ObjectFileRef.from_data(object_code))
            self._engine.finalize_object()
            self.address: int = self._engine.get_function_address(_ENTRY)
