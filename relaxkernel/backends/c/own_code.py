"""One table's step and repair as straight-line C, which include/relaxkernel/own_code.h builds."""

import zlib
from collections.abc import Iterator, Mapping
from typing import Any

from relaxkernel.schemes import kinetics
from relaxkernel.schemes.kinetics import Program, stages
from relaxkernel.schemes.kinetics.straight import Operator
from relaxkernel.schemes.workspace import Phase

_TEXTS = {
    Operator.READ: "RKI_READ({})",
    Operator.COPY: "{}",
    Operator.ADD: "{} + {}",
    Operator.SUBTRACT: "{} - {}",
    Operator.MULTIPLY: "{} * {}",
    Operator.DIVIDE: "{} / {}",
    Operator.PRODUCT_PLUS: "{} * {} + {}",
    Operator.PRODUCT_LESS: "{} * {} - {}",
    Operator.LESS_PRODUCT: "{2} - {0} * {1}",
    Operator.SELECT: "RKI_SELECT({} < {}, {}, {})",
    Operator.ABSOLUTE: "RKI_ABSOLUTE({})",
    Operator.EXP2: "RKI_OWN(exp2)({})",
    Operator.LOG2: "RKI_OWN(log2)({})",
}

# The sections that the code takes the place of, and where a loaded table has them.
_SLOTS = {
    kinetics.PROGRAMS.name: "RKI_KINETICS_PROGRAMS",
    kinetics.RUNS.name: "RKI_KINETICS_RUNS",
    kinetics.CODE.name: "RKI_KINETICS_CODE",
    kinetics.NUMBERS.name: "RKI_KINETICS_NUMBERS",
    kinetics.KEPT.name: "RKI_MAX_SECTIONS + RKI_KEPT",
}


def _operand(given: int | float) -> str:
    if isinstance(given, int):
        return f"v{given}"
    return f"RKI_ALL({repr(given).replace('inf', 'HUGE_VAL').replace('nan', 'NAN')})"


def _stage_lines(name: str, stage: stages.Stage) -> Iterator[str]:
    yield f"RKI_OWN_STAGE void RKI_OWN({name})(double *w) {{"
    for place, (operator, operands, rows) in enumerate(stage):
        texts = operands if operator is Operator.READ else map(_operand, operands)
        yield f"    const RKI_V v{place} = {_TEXTS[operator].format(*texts)};"
        yield from (f"    RKI_WRITE({row}, v{place});" for row in rows)
    yield "}"


def _lines(codes: Mapping[Program, stages.Code]) -> Iterator[str]:
    calls = []
    for program, code in codes.items():
        for operation, its_stages in enumerate(code.phases, program * len(Phase)):
            calls.append(f"    case {operation}:")
            for number, stage in enumerate(its_stages):
                yield from _stage_lines(f"stage_{operation}_{number}", stage)
                calls.append(f"        RKI_RUN(stage_{operation}_{number});")
            calls.append("        break;")
    yield "RKI_OWN_STAGE void RKI_OWN(phase)(int operation, double *w) {"
    yield from ("    switch (operation) {", *calls, "    }", "}")


def programs_with_code(sections: Mapping[str, Any]) -> list[Program]:
    return [program for program in Program if stages.is_worth_code(sections, program)]


def settings_and_code(sections: Mapping[str, Any]) -> tuple[str, str]:
    """The macros that tell the header which table the code is for, and the code."""
    codes = {program: stages.code_of(sections, program) for program in programs_with_code(sections)}
    lists = [
        f"    {{{slot}, {sections[name].nbytes}u, {zlib.crc32(sections[name].tobytes()):#x}u}}"
        for name, slot in _SLOTS.items()
    ]
    settings = [
        f"#define RKI_OWN_PROGRAMS {sum(1 << program for program in codes)}",
        f"#define RKI_OWN_ROWS {max(code.rows for code in codes.values())}",
        "#define RKI_OWN_LISTS \\\n" + ", \\\n".join(lists),
    ]
    return "\n".join(settings) + "\n", "\n".join(_lines(codes)) + "\n"
