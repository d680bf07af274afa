"""Writes the Fortran module: its template, with procedures for each kind of real and each rank.

The result is one module that needs no preprocessor and no other file, as Make-based cores expect.
"""

import itertools
from pathlib import Path
from string import Template

from relaxkernel.backends.queue import LISTED

_KINDS = {"f32": "c_float", "f64": "c_double"}
_GENERICS = ("rk_step", "rk_tendencies", "rk_equilibrium", "rk_timescales", "rk_photolysis")


def _element(rank: int, along: int | None = None) -> str:
    return f"c_loc(a({', '.join(f'n({k + 1})' if k == along else '1' for k in range(rank))}))"


def module_text() -> str:
    text = Path(__file__).with_name("module.F90.in").read_text()
    module, view, arguments, procedures = map(Template, text.split("\n! ----\n"))
    members: dict[str, list[str]] = {name: [] for name in (*_GENERICS, "view_of")}
    bodies = []
    for (label, kind), rank in itertools.product(_KINDS.items(), range(1, 5)):
        own = {"kind": kind, "rank": rank, "axes": ", ".join(":" * rank), "id": f"{label}_{rank}"}
        following = ", &\n      ".join(_element(rank, axis) for axis in range(rank))
        bodies.append(view.substitute(own, first=_element(rank), following=following))
        if rank < 4:  # the tracers have one axis more
            shared = {
                intent: arguments.substitute(own, intent=intent) for intent in ("in", "inout")
            }
            bodies.append(procedures.substitute(own, **shared))
        for name in members if rank < 4 else ["view_of"]:
            members[name].append(f"    procedure :: {name}_{own['id']}\n")
    interfaces = "".join(
        f"  interface {n}\n{''.join(m)}  end interface\n" for n, m in members.items()
    )
    return (
        module.substitute(interfaces=interfaces, listed=LISTED, procedures="\n".join(bodies)) + "\n"
    )
