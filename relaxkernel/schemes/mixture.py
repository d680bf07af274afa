"""The molar mass, heat capacity and enthalpy of an ideal gas, from NASA-9 polynomials."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence

import numpy as np

from relaxkernel.physics.constants import GAS_CONSTANT
from relaxkernel.physics.grid import T_MAX, T_MIN
from relaxkernel.physics.thermo import Fit, paper_species
from relaxkernel.schemes.cell import Cell, Operation
from relaxkernel.schemes.elementary import LN2, log
from relaxkernel.schemes.equilibrium import gibbs
from relaxkernel.schemes.numbers import Number, total, where

Add = Callable[[Iterable[Number]], Number]
Gas = Mapping[str, Number]  # amounts by name, in any unit
PROPERTIES = ("molar_mass", "heat_capacity", "enthalpy")


def heat_capacity_terms(T: Number, inverse: Number) -> list[Number]:
    """Times a fit's coefficients, they add up to Cp/R."""
    return [inverse * inverse, inverse, 1.0, T, square := T * T, square * T, square * square, 0, 0]


def enthalpy_terms(T: Number, log_T: Number, inverse: Number) -> list[Number]:
    """Likewise, for H/R."""
    powers = [T, square := T * T, square * T, fourth := square * square, fourth * T]
    return [-inverse, log_T, *(power * (1 / n) for n, power in enumerate(powers, 1)), 1.0, 0]


def in_pieces(fit: Fit, T: Number, value: Callable[[list[float]], Number]) -> Number:
    """``value`` of the coefficients that hold at T."""
    joins, pieces = fit
    first, last = np.searchsorted(joins, [T_MIN, T_MAX], "right")
    found = value(pieces[last].tolist())
    for k in reversed(range(first, last)):
        found = where(float(joins[k]) > T, value(pieces[k].tolist()), found)
    return found


def weighted(fit: Fit, T: Number, terms: Sequence[Number], add: Add = total) -> Number:
    def value(coefficients: list[float]) -> Number:
        return add(term * a for a, term in zip(coefficients, terms, strict=True) if a)

    return in_pieces(fit, T, value)


def properties(
    amounts: Sequence[Number],
    masses: Sequence[float],
    fits: Sequence[Fit],
    T: Number,
    log_T: Number,
    add: Add = total,
) -> Iterator[Number]:
    """In kg/mol, J/kg/K and J/kg. The heat capacity is that at a fixed composition."""
    mass, inverse = add(n * m for n, m in zip(amounts, masses, strict=True)), 1 / T
    yield mass / add(amounts)
    for terms in (heat_capacity_terms(T, inverse), enthalpy_terms(T, log_T, inverse)):
        each = (n * weighted(fit, T, terms, add) for n, fit in zip(amounts, fits, strict=True))
        yield add(each) * GAS_CONSTANT / mass


def log2_constant(change: Mapping[str, float], T: Number, log_T: Number) -> Number:
    """The equilibrium constant, in bar, of a reaction among the paper's species."""
    fits = [(paper_species()[name].fit, count) for name, count in change.items()]
    whole = fits[0][0][0], np.sum([pieces * (-count / LN2) for (_, pieces), count in fits], 0)
    return in_pieces(whole, T, lambda coefficients: gibbs(coefficients, T, log_T, 1 / T))


def describe(cell: Cell, gas: Gas, T: Number, in_detail: Callable[[], Gas]) -> None:
    """Write the composition of ``gas``, or the properties of the same gas ``in_detail``."""
    for _ in cell.only_if(cell.operation == Operation.COMPOSITION):
        each = 1 / total(gas.values())
        for row, amount in enumerate(gas.values()):
            cell.out[row] = amount * each
    for _ in cell.only_if(cell.operation == Operation.PROPERTIES):
        detailed = in_detail()
        masses, fits = zip(*(paper_species()[name][1:] for name in detailed), strict=True)
        for row, value in enumerate(
            list(properties(list(detailed.values()), masses, fits, T, log(T)))
        ):
            cell.out[row] = value
