"""Everything that a back end can be asked to run."""

import functools
from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

import numpy as np

from relaxkernel.schemes import coupled, equilibrium, guard, kinetics, light, lookup, tsai2018
from relaxkernel.schemes.cell import Cell, Section
from relaxkernel.schemes.coupled import step as coupled_step
from relaxkernel.schemes.coupled.table import Table
from relaxkernel.schemes.elementary import log
from relaxkernel.schemes.kinetics import machine
from relaxkernel.schemes.numbers import where
from relaxkernel.schemes.tsai2018 import relaxation, timescales


class Kernel(NamedTuple):
    run: Callable[[Cell], None]
    rows: int  # of x and of the result
    sections: Sequence[Section]


def _tsai2018_table(cell: Cell) -> None:
    look_up = functools.partial(lookup.fields_at, tsai2018.NODES)
    guard.guarded(cell, list(tsai2018.Tracer), relaxation.OPERATIONS, look_up)


def _tsai2018_direct(cell: Cell) -> None:
    guard.guarded(cell, list(tsai2018.Tracer), relaxation.OPERATIONS, solve=timescales.roots)


def _coupled_table(cell: Cell) -> None:
    guard.guarded(cell, list(coupled.Tracer), coupled_step.OPERATIONS, Table)


def _tsai2018_nodes(cell: Cell) -> None:
    """A table's fields, or NaN."""
    roots, is_solved = timescales.roots(cell, cell.T, cell.P)
    for field in range(tsai2018.FIELDS):
        cell.out[field] = where(is_solved, roots[field], np.nan)


_GASES = range(1, 2000)
ANY_BALANCE = tsai2018.BALANCE._replace(shape=(range(10, 13), _GASES))
GIBBS = Section("gibbs", "f8", (_GASES,))


def _potentials(elements: int, cell: Cell) -> None:
    """From a guess in x, for any species at one temperature. P is in bar. A failure gives NaN."""
    gibbs, log_P, guess = cell.data(GIBBS), log(cell.P), [cell.x[e] for e in range(elements)]
    potentials, is_solved = equilibrium.solve(
        cell, cell.data(ANY_BALANCE), lambda gas: log_P + gibbs[gas], guess
    )
    for e, potential in enumerate(potentials):
        cell.out[e] = where(is_solved, potential, np.nan)


MAX_SPECIES = 16
# In the order of their codes.
SCHEMES: dict[str, Any] = {"tsai2018": tsai2018, "coupled": coupled, "kinetics": kinetics}
# Those of a scheme and a method, which compiled hosts get too.
SCHEME_KERNELS = {
    "tsai2018_table": Kernel(_tsai2018_table, len(tsai2018.Tracer), tsai2018.SECTIONS),
    "tsai2018_direct": Kernel(_tsai2018_direct, len(tsai2018.Tracer), tsai2018.SECTIONS),
    "coupled_table": Kernel(_coupled_table, len(coupled.Tracer), coupled.SECTIONS),
}
WORKSPACE_KERNELS = {
    "kinetics": Kernel(machine.kernel, 0, kinetics.SECTIONS),
    "light": Kernel(light.kernel, 0, kinetics.SECTIONS + light.SECTIONS),
}
KERNELS = (
    SCHEME_KERNELS
    | WORKSPACE_KERNELS
    | {
        "scan": Kernel(guard.scan, 0, ()),
        "tsai2018_nodes": Kernel(_tsai2018_nodes, tsai2018.FIELDS, tsai2018.SECTIONS),
        "potentials_4": Kernel(functools.partial(_potentials, 4), 4, (ANY_BALANCE, GIBBS)),
        "potentials_5": Kernel(functools.partial(_potentials, 5), 5, (ANY_BALANCE, GIBBS)),
    }
)
MAX_SECTIONS = max(len(kernel.sections) for kernel in KERNELS.values())
