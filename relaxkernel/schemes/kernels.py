"""Everything that a back end can be asked to run."""

import functools
from collections.abc import Callable, Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np

from relaxkernel.schemes import coupled, equilibrium, guard, kinetics, light, lookup, tsai2018
from relaxkernel.schemes.cell import Cell, Operation, Section
from relaxkernel.schemes.coupled import gas as coupled_gas
from relaxkernel.schemes.coupled import step as coupled_step
from relaxkernel.schemes.coupled.table import Table
from relaxkernel.schemes.elementary import log
from relaxkernel.schemes.kinetics import machine
from relaxkernel.schemes.mixture import PROPERTIES
from relaxkernel.schemes.numbers import where
from relaxkernel.schemes.tsai2018 import gas as tsai2018_gas
from relaxkernel.schemes.tsai2018 import relaxation, timescales


class Kernel(NamedTuple):
    run: Callable[[Any], None]  # of a Cell, or a Team
    rows: int  # of x, and of most results
    sections: Sequence[Section]
    gases: int = 0  # rows of a composition
    has_workspace: bool = False  # see ``workspace``
    is_team: bool = False  # its lanes share one item, and one workspace
    needs_float64: bool = False  # whatever the precision of the tracers
    reads_table: bool = False  # so that a cell costs nanoseconds, not microseconds

    def results(self, operation: Operation | None) -> int:
        """The rows of an operation's result; the most, if it is not known."""
        if operation == Operation.PROPERTIES:
            return len(PROPERTIES)
        return (
            max(self.gases, self.rows) if operation in (None, Operation.COMPOSITION) else self.rows
        )


_TSAI2018 = guard.Formulas(
    list(tsai2018.Tracer),
    relaxation.OPERATIONS,
    tsai2018_gas.describe,
    tsai2018_gas.mend,
)
_COUPLED = guard.Formulas(
    list(coupled.Tracer),
    coupled_step.OPERATIONS,
    coupled_gas.describe,
    coupled_gas.mend,
)


def _kernel(
    formulas: guard.Formulas, layout: Any, look_up: Any = None, solve: Any = None
) -> Kernel:
    return Kernel(
        functools.partial(guard.guarded, formulas=formulas, look_up=look_up, solve=solve),
        len(formulas.tracers),
        layout.SECTIONS,
        len(layout.GAS_NAMES),
        needs_float64=solve is not None,
        reads_table=look_up is not None,
    )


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


KERNELS = {
    "tsai2018_table": _kernel(
        _TSAI2018, tsai2018, look_up=functools.partial(lookup.fields_at, tsai2018.NODES)
    ),
    "tsai2018_direct": _kernel(_TSAI2018, tsai2018, solve=timescales.roots),
    "coupled_table": _kernel(_COUPLED, coupled, look_up=Table),
    "kinetics": Kernel(machine.kernel, 0, kinetics.SECTIONS, has_workspace=True),
    "admit": Kernel(machine.admit, 1, kinetics.SECTIONS, has_workspace=True),
    "judge": Kernel(machine.judge, 1, kinetics.SECTIONS, has_workspace=True),
    "light": Kernel(light.kernel, 0, kinetics.SECTIONS + light.SECTIONS, 0, True, is_team=True),
    "scan": Kernel(guard.scan, 0, ()),
    "tsai2018_nodes": Kernel(_tsai2018_nodes, tsai2018.FIELDS, tsai2018.SECTIONS),
    "potentials_4": Kernel(functools.partial(_potentials, 4), 4, (ANY_BALANCE, GIBBS)),
    "potentials_5": Kernel(functools.partial(_potentials, 5), 5, (ANY_BALANCE, GIBBS)),
}
MAX_SECTIONS = max(len(kernel.sections) for kernel in KERNELS.values())


class Arithmetic(NamedTuple):
    """The part of a scheme that the back ends see. ``tables.scheme.Scheme`` is the whole."""

    name: str
    kernels: Mapping[str, str]  # by method, with the most exact last
    sections: Sequence[Section]
    species: tuple[str, ...] = ()  # these two are empty if the species are a network's
    gases: tuple[str, ...] = ()
    integrators: tuple[str, ...] = ("implicit",)
    light_sections: Sequence[Section] = ()  # which follow the others in a table with a star

    @property
    def has_workspace(self) -> bool:
        return any(KERNELS[kernel].has_workspace for kernel in self.kernels.values())


TSAI2018 = Arithmetic(
    "tsai2018",
    {"table": "tsai2018_table", "direct": "tsai2018_direct"},
    tsai2018.SECTIONS,
    tsai2018.SPECIES,
    tsai2018.GAS_NAMES,
    ("implicit", "exponential"),
)
COUPLED = Arithmetic(
    "coupled", {"table": "coupled_table"}, coupled.SECTIONS, coupled.SPECIES, coupled.GAS_NAMES
)
KINETICS = Arithmetic(
    "kinetics", {"table": "kinetics"}, kinetics.SECTIONS, light_sections=light.SECTIONS
)
ARITHMETIC = (TSAI2018, COUPLED, KINETICS)  # in the order of their codes in table files
