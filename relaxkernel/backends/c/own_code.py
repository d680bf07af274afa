"""One table's step as straight-line C. include/relaxkernel/own_code.h builds and calls it."""

import zlib
from collections.abc import Iterator, Mapping
from typing import Any

from relaxkernel.schemes.kinetics import KEPT, Program, machine, stages
from relaxkernel.schemes.kinetics.straight import Operator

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


def _step_lines(code: stages.Code) -> Iterator[str]:
    calls = []
    for phase, its_stages in enumerate(code.phases):
        calls.append(f"    case {phase}:")
        for number, stage in enumerate(its_stages):
            yield from _stage_lines(f"stage_{phase}_{number}", stage)
            calls.append(f"        RKI_RUN(stage_{phase}_{number});")
        calls.append("        break;")
    yield "RKI_OWN_STAGE void RKI_OWN(phase)(int phase, double *w) {"
    yield from ("    switch (phase) {", *calls, "    }", "}")


def _slot(section: str) -> str:
    """Its place among the sections of a loaded table."""
    return (
        "RKI_MAX_SECTIONS + RKI_KEPT" if section == KEPT.name else f"RKI_KINETICS_{section.upper()}"
    )


def settings_and_step(sections: Mapping[str, Any]) -> tuple[str, str]:
    """The macros that tell the header which table the code is for, and the code."""
    code = stages.code_of(sections, Program.STEP)
    # The step is the first program, so its lists are those with which the sections begin.
    lists = [
        f"    {{{_slot(name)}, {values.nbytes}u, {zlib.crc32(values.tobytes()):#x}u}}"
        for name, values in machine.lists_of(sections, Program.STEP).items()
    ]
    settings = f"#define RKI_OWN_ROWS {code.rows}\n#define RKI_OWN_LISTS \\\n"
    return settings + ", \\\n".join(lists) + "\n", "\n".join(_step_lines(code)) + "\n"
