"""The generated files of include/. ``python -m tools.generate`` writes them."""

import re
import textwrap
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from typing import Any

from relaxkernel.backends import queue
from relaxkernel.backends.c.emit import Functions, kernel_text
from relaxkernel.backends.c.fortran import module_text
from relaxkernel.backends.c.text import wrapped
from relaxkernel.backends.queue import LISTED, variant_of
from relaxkernel.backends.trace import Variant
from relaxkernel.physics import grid
from relaxkernel.physics.constants import ELEMENTS
from relaxkernel.physics.thermo import paper_species
from relaxkernel.schemes import kinetics, light
from relaxkernel.schemes.cell import (
    DRIFT_UNIT,
    FOREVER,
    MOST_ROWS,
    RESTORING,
    Count,
    Operation,
    Section,
)
from relaxkernel.schemes.coupled import format_1
from relaxkernel.schemes.kernels import ARITHMETIC, KERNELS, MAX_SECTIONS, Arithmetic
from relaxkernel.schemes.kinetics import Instruction, Program, schedule
from relaxkernel.schemes.kinetics.graph import Operator
from relaxkernel.schemes.mixture import PROPERTIES
from relaxkernel.schemes.workspace import BUSY, LANES, SIDING, Phase, Row, Status

_MARK = "Generated from relaxkernel/{} by `python -m tools.generate`. Do not edit."
# For each kernel without a workspace, the test in C of whether a table is one of its own.
_PICKED_BY = {
    kernel: f"rki_is(table, RK_{scheme.name.upper()}, RK_{method.upper()})"
    for scheme in ARITHMETIC
    for method, kernel in scheme.kernels.items()
    if not scheme.has_workspace
}


def _described(section: Section) -> str:
    axes = [n if isinstance(n, range) else [n] for n in (*section.shape, 1, 1)[:3]]
    least, most = (", ".join(str(axis[end]) for axis in axes) for end in (0, -1))
    kind, size = section.dtype[0], section.dtype[1]
    return f'{{"{section.name}", {size}, {int(kind == "f")}, {{{least}}}, {{{most}}}}}'


def _gas(name: str) -> str:
    atoms, mass, _ = paper_species()[name]
    return f'{{"{name}", {mass:.9g}, {{{", ".join(str(atoms.get(e, 0)) for e in ELEMENTS)}}}}}'


def _recipes() -> dict[str, list[str]]:
    found: dict[str, list[str]] = {"OLD_FORMS": [], "OLD_TERMS": []}
    for index, (source, terms) in enumerate(format_1.RECIPES.values()):
        found["OLD_FORMS"].append(_described(source))
        entries = [f"{{{index}, {new:d}, {old}, {weight:g}}}" for new, old, weight in terms]
        found["OLD_TERMS"] += [", ".join(entries[k : k + 4]) for k in range(0, len(entries), 4)]
    return found


def _those_with(feature: str, has_it: Callable[[Arithmetic], bool]) -> str:
    return f"RKI_WITH_{feature} = {sum(has_it(s) << code for code, s in enumerate(ARITHMETIC))}"


class _Text(str):
    """Arithmetic on whole numbers, as C."""

    def __add__(self, other: Any) -> "_Text":
        return _Text(f"({self} + {other})")

    def __mul__(self, other: Any) -> "_Text":
        return _Text(f"({self} * {other})")

    def __floordiv__(self, other: Any) -> "_Text":
        return _Text(f"({self} / {other})")

    __radd__, __rmul__ = __add__, __mul__


def _light_rows() -> str:
    names = "levels", "species", "reactions", "absorbers", "width"
    lines = textwrap.wrap(light.rows_of(*map(_Text, names)).end, 92)
    return " \\\n    ".join([f"#define RKI_LIGHT_ROWS({', '.join(names)})", *lines])


def layout_text() -> str:
    names = [scheme.name for scheme in ARITHMETIC]
    limits = {name: getattr(grid, name) for name in ("T_MIN", "T_MAX", "P_MIN", "P_MAX")}
    limits |= {"FOREVER": FOREVER, "MAX_SPECIES": MOST_ROWS}
    limits |= {"LISTED": LISTED, "MAX_LEVELS": light.MAX_LEVELS}
    lines = [f"#define RK_{name} {value!r}" for name, value in limits.items()]
    lines += [f"#define RKI_DRIFT_UNIT {DRIFT_UNIT!r}", f"#define RKI_RESTORING {RESTORING!r}"]
    lines += [f"#define RKI_QUEUE_LANES {LANES}", f"#define RKI_SIDING {SIDING}"]
    lines += [f"#define RKI_BUSY {BUSY}"]
    codes = {
        "operations": [
            f"{'RK' if o < Operation.TENDENCIES else 'RKI'}_{o.name}" for o in Operation
        ],
        "schemes": [*(f"RK_{name.upper()}" for name in names), "RKI_SCHEMES"],
        "schemes that have each feature, as bits": [
            _those_with("DIRECT_METHOD", lambda scheme: "direct" in scheme.kernels),
            _those_with("EXPONENTIAL", lambda scheme: "exponential" in scheme.integrators),
            _those_with("WORKSPACE", lambda scheme: scheme.has_workspace),
        ],
        "what a kernel counts": [*(f"RKI_{count.name}" for count in Count), "RKI_COUNTS"],
        "kernels with a workspace": ["RKI_KERNEL_KINETICS", "RKI_KERNEL_LIGHT"],
        "columns of a plan of transfers": [f"RKI_PLAN_{name}" for name in queue.PLAN_COLUMNS],
        "operators of a team": [f"RKI_OP_{operator.name}" for operator in Operator],
        "layout of a team's schedule": [
            f"RKI_TEAM_WORDS = {kinetics.TEAMS.fields}",
            *(
                f"RKI_{name} = {getattr(kinetics, name)}"
                for name in ("THREADS", "TEAM_ROWS", "FIRST_SLOT")
            ),
            *(
                f"RKI_{name} = {getattr(schedule, name)}"
                for name in ("NAME_BITS", "AHEAD", "MOST_THREADS")
            ),
        ],
        "rows of a workspace": [f"RKI_{row.name}" for row in Row],
        "states of a lane": [f"RKI_{status.name} = {status:d}" for status in Status],
        "phases of such a kernel": [*(f"RKI_{phase.name}" for phase in Phase), "RKI_PHASES"],
        "programs of kinetics": [f"RKI_{p.name} = {p:d}" for p in (Program.ENDLESS, Program.RATES)],
        "items of a cell's properties": [
            *(f"RK_{name.upper()}" for name in PROPERTIES),
            "RK_PROPERTIES",
        ],
        "columns of the programs": [
            f"RKI_ROWS_COLUMN = {kinetics.ROWS}",
            f"RKI_PROGRAM_WORDS = {kinetics.PROGRAMS.shape[1]}",
        ],
        "shapes of light": [
            f"RKI_CHUNK = {light.CHUNK}",
            f"RKI_BATCH = {light.BATCH}",
            f"RKI_WIDTH_UNIT = {light.WIDTH_UNIT}",
        ],
        "shapes of a GPU's launches": [
            f"RKI_{name} = {getattr(queue, name)}"
            for name in (
                "LIGHT_THREADS",
                "LIGHT_TURNS",
                "BLOCK_THREADS",
            )
        ],
        "instruction with constants": [
            f"RKI_LINEAR = {Instruction.LINEAR:d}",
            f"RKI_NUMBERS_EACH = {kinetics.NUMBERS_EACH}",
        ],
    }
    for meaning, members in codes.items():
        lines += [
            "",
            f"/* The {meaning}. */".replace("The w", "W"),
            wrapped([f"enum {{ {', '.join(members)} }};"]).rstrip(),
        ]
    lines += [
        "",
        "/* For each scheme: its numbers of species, and the sections of its table files. */",
    ]
    lines += [f"enum {{ RKI_MAX_SECTIONS = {MAX_SECTIONS} }};"]
    extras = (kinetics.KEPT, kinetics.TEAMS, kinetics.SLOTS, kinetics.CONSTANTS)
    lines += ["#define RKI_EXTRA_FORMS \\\n    " + ", \\\n    ".join(map(_described, extras))]
    lines += [_light_rows()]
    lines += [f"#define RKI_OPERANDS {', '.join(map(str, kinetics.OPERANDS))}"]
    lines += [
        "",
        "/* Coupled tables of format 1: each new section, its source, and its fields' terms. */",
    ]
    for name, rows in _recipes().items():
        lines.append(f"#define RKI_{name} \\\n    " + ", \\\n    ".join(rows))
    forms = []
    for scheme in ARITHMETIC:
        sections = (*scheme.sections, *scheme.light_sections)
        slots = ", ".join(f"RKI_{scheme.name}_{section.name}".upper() for section in sections)
        lines.append(f"enum {{\n    {slots}\n}};".replace(", ", ",\n    "))
        described = ", \\\n      ".join(map(_described, sections))
        counts = f"{len(scheme.species)}, {len(scheme.gases)}, {len(scheme.sections)}"
        forms.append(f"{{{counts}, rki_{scheme.name}_agrees, \\\n     {{{described}}}}}")
    gases = (", \\\n     ".join(map(_gas, s.gases)) or '{"", 0, {0}}' for s in ARITHMETIC)
    lines.append("#define RKI_GASES \\\n    " + ", \\\n    ".join(f"{{{row}}}" for row in gases))
    return "\n".join([*lines, "#define RKI_FORMS \\\n    " + ", \\\n    ".join(forms)]) + "\n"


def _family(functions: Functions, name: str, kernels: Sequence[str], operation: Any) -> str:
    """Kernels in both precisions, and for each a function that picks that of a table."""
    parts = []
    for size, real in ((4, "float"), (8, "double")):
        head = f"RKI_NAME({name}_f{8 * size})(RKI_PARAMETERS({real}, {real}, {real}))"
        lines = [f"RKI_KERNEL void {head} {{"]
        for kernel in kernels:
            function_name = f"{kernel}_{name}_f{8 * size}"
            variant = Variant(kernel, operation, None, (size, size, size), None)
            parts.append(kernel_text(variant, function_name, functions))
            lines += [f"if ({_PICKED_BY[kernel]})"] if kernel in _PICKED_BY else []
            lines += [f"RKI_NAME({function_name})(table, operation, x, out, T, P, dt, cells, job);"]
        parts.append(wrapped([*lines, "}"]))
    stages, functions.text["stages"] = functions.text["stages"], ""
    return stages + "\n".join(parts)


def workspace_text(functions: Functions, kernels: Sequence[str]) -> str:
    functions.forget_stages()  # their loops are of another kind
    parts = [kernel_text(variant_of(kernel), kernel, functions) for kernel in kernels]
    stages, functions.text["stages"] = functions.text["stages"], ""
    return stages + "\n".join(parts)


def workspace_headers(functions: Functions) -> dict[str, str]:
    kernels = {"in_workspace": ["kinetics"], "light": ["light"], "around_team": ["admit", "judge"]}
    return {header: workspace_text(functions, names) for header, names in kernels.items()}


def generated_files() -> dict[str, str]:
    """By their paths within include/. The usual step stands apart, to be built for more targets."""
    functions, usual = Functions(), [name for name in _PICKED_BY if KERNELS[name].reads_table]
    step = _family(functions, "check", ["scan"], Operation.EQUILIBRIUM)
    step += "\n" + _family(functions, "step", usual, Operation.IMPLICIT)
    others = _family(functions, "any", list(_PICKED_BY), None)
    queued = workspace_headers(functions)
    formulas = functions.text["formulas"]
    headers = {"layout": layout_text(), "formulas": formulas, "step": step, "others": others}
    headers |= queued
    files = {
        f"relaxkernel/generated/{name}.h": f"/* {_MARK.format('schemes')} */\n\n{text.rstrip()}\n"
        for name, text in headers.items()
    }
    mark = _MARK.format("backends/c").replace("`", "")
    return files | {"fortran/relaxkernel.F90": f"! {mark}\n{module_text()}"}


def inlined(path: Path, folder: Path, given: Mapping[str, str]) -> str:
    """A file with the text of what it includes, from ``folder`` or, by name, from ``given``."""

    def expand(match: re.Match[str]) -> str:
        target = folder / match[1]
        return given[target.stem] if target.stem in given else inlined(target, target.parent, given)

    return re.sub(r'^#include "(.+)"$', expand, path.read_text(), flags=re.MULTILINE)
