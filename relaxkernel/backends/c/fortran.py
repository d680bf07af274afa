"""Writes the Fortran module: its template, with procedures for each kind of real and each rank.

The result is one module that needs no preprocessor and no other file, as Make-based cores expect.
"""

import itertools
from collections import defaultdict
from pathlib import Path
from string import Template

from relaxkernel.backends.queue import LISTED
from relaxkernel.schemes.cell import RESTORING

_KINDS = {"f32": "c_float", "f64": "c_double"}
_GENERICS = (
    "step",
    "tendencies",
    "equilibrium",
    "timescales",
    "composition",
    "properties",
    "photolysis",
)
# The two forms of x: how it is declared, and how it becomes a list of fields.
_FORMS = {
    "": (
        "real({kind}), intent({intent}), target :: x({axes}, :)\n"
        "    logical, intent(in), optional :: species_first",
        "separated(rk_field(x), species_first)",
    ),
    "_fields": ("type(rk_field), intent(in) :: x(:)", "x"),
}


def _element(rank: int, along: int | None = None) -> str:
    return f"c_loc(a({', '.join(f'n({k + 1})' if k == along else '1' for k in range(rank))}))"


def module_text() -> str:
    text = Path(__file__).with_name("module.F90.in").read_text()
    *templates, shortcut = text.split("\n! ----\n")
    module, field, arguments, procedures, repair = map(Template, templates)
    members = defaultdict[str, list[str]](list, rk_repair=["fields"])
    bodies = []
    for (label, kind), rank in itertools.product(_KINDS.items(), range(1, 5)):
        variant = {"kind": kind, "rank": rank, "axes": ", ".join(":" * rank)}
        name, following = f"{label}_{rank}", (_element(rank, axis) for axis in range(rank))
        places = {"first": _element(rank), "following": ", &\n      ".join(following)}
        bodies.append(field.substitute(variant, id=name, **places))
        members["rk_field"].append(name)
        if rank == 4:  # only the tracers have so many axes
            continue
        bodies.append(repair.substitute(variant, id=name))
        members["rk_repair"].append(name)
        for form, (declaration, fields) in _FORMS.items():
            declared = {use: declaration.format(**variant, intent=use) for use in ("in", "inout")}
            parts = {
                use: arguments.substitute(variant, declaration=d) for use, d in declared.items()
            }
            parts |= {"id": name + form, "id_1": name, "id_2": f"{label}_{rank + 1}"}
            parts |= {
                "first": "species_first, " * (not form),
                "and_first": ", species_first" * (not form),
                "shortcut": shortcut * (rank == 1 and not form),
            }
            arrays = f"&\n      {fields}, rk_field(T), rk_field(P)"
            bodies.append(
                procedures.substitute(variant, **parts, given=declared["in"], arrays=arrays)
            )
            for generic in _GENERICS:
                members[f"rk_{generic}"].append(name + form)
    interfaces = "".join(
        f"  interface {generic}\n"
        + "".join(f"    procedure :: {generic}_{name}\n" for name in names)
        + "  end interface\n"
        for generic, names in members.items()
    )
    constants = {"listed": LISTED, "restoring": RESTORING}
    return module.substitute(constants, interfaces=interfaces, procedures="\n".join(bodies)) + "\n"
