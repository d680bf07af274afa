"""The generated files of include/. ``python -m tools.generate`` writes them."""

import re
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

from relaxkernel.backends.c.emit import Functions, kernel_text
from relaxkernel.backends.c.fortran import module_text
from relaxkernel.backends.c.text import wrapped
from relaxkernel.backends.trace import Variant
from relaxkernel.physics import grid
from relaxkernel.schemes.cell import FOREVER, Count, Operation, Section
from relaxkernel.schemes.kernels import MAX_SECTIONS, MAX_SPECIES, SCHEME_KERNELS, SCHEMES

_MARK = "Generated from relaxkernel/{} by `python -m tools.generate`. Do not edit."


def _described(section: Section) -> str:
    axes = [n if isinstance(n, range) else [n] for n in (*section.shape, 1, 1)[:3]]
    least, most = (", ".join(str(axis[end]) for axis in axes) for end in (0, -1))
    kind, size = section.dtype[0], section.dtype[1]
    return f'{{"{section.name}", {size}, {int(kind == "f")}, {{{least}}}, {{{most}}}}}'


def layout_text() -> str:
    limits = {name: getattr(grid, name) for name in ("T_MIN", "T_MAX", "P_MIN", "P_MAX")}
    limits |= {"FOREVER": FOREVER, "MAX_SPECIES": MAX_SPECIES}
    lines = [f"#define RK_{name} {value!r}" for name, value in limits.items()]
    codes = {
        "operations": [
            f"{'RK' if o < Operation.TENDENCIES else 'RKI'}_{o.name}" for o in Operation
        ],
        "schemes": [*(f"RK_{name.upper()}" for name in SCHEMES), "RKI_SCHEMES"],
        "what a kernel counts": [*(f"RKI_{count.name}" for count in Count), "RKI_COUNTS"],
    }
    for meaning, names in codes.items():
        lines += [
            "",
            f"/* The {meaning}. */".replace("The w", "W"),
            f"enum {{ {', '.join(names)} }};",
        ]
    lines += [
        "",
        "/* For each scheme: its number of species, and the sections of its table files. */",
    ]
    lines += [f"enum {{ RKI_MAX_SECTIONS = {MAX_SECTIONS} }};"]
    forms = []
    for name, scheme in SCHEMES.items():
        slots = ", ".join(f"RKI_{name}_{section.name}".upper() for section in scheme.SECTIONS)
        lines.append(f"enum {{\n    {slots}\n}};".replace(", ", ",\n    "))
        sections = ", \\\n      ".join(map(_described, scheme.SECTIONS))
        forms.append(f"{{{len(scheme.SPECIES)}, {len(scheme.SECTIONS)}, \\\n     {{{sections}}}}}")
    return "\n".join([*lines, "#define RKI_FORMS \\\n    " + ", \\\n    ".join(forms)]) + "\n"


def _family(functions: Functions, name: str, kernels: Sequence[str], operation: Any) -> str:
    """Kernels in both precisions, and for each a function that picks that of a table."""
    parts = []
    for size, real in ((4, "float"), (8, "double")):
        head = f"RKI_NAME({name}_f{8 * size})(RKI_PARAMETERS({real}, {real}, {real}))"
        lines = [f"RKI_KERNEL void {head} {{"]
        for kernel in kernels:
            own = f"{kernel}_{name}_f{8 * size}"
            variant = Variant(kernel, operation, None, (size, size, size), None)
            parts.append(kernel_text(variant, own, functions))
            scheme, _, method = kernel.upper().partition("_")
            lines += [f"if (table->scheme == RK_{scheme} && table->method == RK_{method})"] * bool(
                method
            )
            lines += [f"RKI_NAME({own})(table, operation, x, out, T, P, dt, cells, job);"]
        parts.append(wrapped([*lines, "}"]))
    stages, functions.text["stages"] = functions.text["stages"], ""
    return stages + "\n".join(parts)


def generated_files() -> dict[str, str]:
    """By their paths within include/. The usual step stands apart, to be built for more targets."""
    functions, usual = Functions(), [name for name in SCHEME_KERNELS if "direct" not in name]
    step = _family(functions, "check", ["scan"], Operation.EQUILIBRIUM)
    step += "\n" + _family(functions, "step", usual, Operation.IMPLICIT)
    others = _family(functions, "any", list(SCHEME_KERNELS), None)
    formulas = functions.text["formulas"]
    headers = {"layout": layout_text(), "formulas": formulas, "step": step, "others": others}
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
