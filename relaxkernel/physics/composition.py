"""The elemental composition of the gas."""

import math
from collections.abc import Mapping
from numbers import Real
from typing import NamedTuple

from relaxkernel.physics.constants import ATOMIC_MASS, SOLAR, SOLAR_SULPHUR

MAX_METALLICITY = 1000.0
_LEAST = 1e-20  # per H atom; products of scarcer elements would underflow
_MOST = {
    "C": 2 * MAX_METALLICITY * SOLAR["O"],
    "N": MAX_METALLICITY * SOLAR["N"],
    "O": MAX_METALLICITY * SOLAR["O"],
    "He": 10.0,
    "S": MAX_METALLICITY * SOLAR_SULPHUR,
}
_OPTIONAL = ("He", "S")  # these may be 0


class Composition(NamedTuple):
    """Atoms per H atom."""

    C: float
    N: float
    O: float  # noqa: E741
    He: float
    S: float = 0.0

    def ratios(self) -> dict[str, float]:
        """By element, with S only if the gas has some."""
        return {element: n for element, n in self._asdict().items() if element != "S" or n}

    @property
    def mass_per_hydrogen(self) -> float:
        """Grams of gas per mole of H atoms."""
        return ATOMIC_MASS["H"] + sum(ATOMIC_MASS[e] * n for e, n in self.ratios().items())


def _number(name: str, value: object, *, zero_allowed: bool = False) -> float:
    if getattr(value, "shape", None) == ():
        value = value.item()  # type: ignore[attr-defined]
    if isinstance(value, bool) or not isinstance(value, Real):
        raise TypeError(f"{name} must be a number, got {value!r}")
    number = float(value)
    if not math.isfinite(number) or number < 0 or (number == 0 and not zero_allowed):
        raise ValueError(f"{name} must be positive and finite, got {value!r}")
    return number


def make_composition(
    metallicity: float = 1.0,
    c_to_o: float | None = None,
    abundances: Mapping[str, float] | None = None,
    sulphur: bool = False,
) -> Composition:
    """Scale the solar metals, replace the elements in ``abundances``, then set C from C/O.

    The metals are C, N and O, and with ``sulphur`` S too.
    """
    metallicity = _number("metallicity (times solar, not its logarithm)", metallicity)
    if metallicity > MAX_METALLICITY:
        raise ValueError(
            f"metallicity must be at most {MAX_METALLICITY:g} times solar, got {metallicity:g}: "
            "beyond that the gas is no longer hydrogen-dominated"
        )
    if abundances is not None and not isinstance(abundances, Mapping):
        raise TypeError(f"abundances must be a dict by element, got {abundances!r}")
    given = dict(abundances or {})
    if "S" in given and not sulphur:
        raise ValueError(
            "abundances has 'S', but this scheme has no sulphur; "
            'scheme="kinetics" has, given a network with species of S'
        )
    solar = SOLAR | ({"S": SOLAR_SULPHUR} if sulphur else {})
    if metallicity != 1 and given.keys() >= solar.keys() - {"He"}:
        metals = "C, N, O and S" if sulphur else "C, N and O"
        raise ValueError(f"abundances sets {metals}, so metallicity would be ignored: give one")
    if c_to_o is not None and "C" in given:
        raise ValueError("c_to_o and abundances['C'] both set carbon: give one")

    atoms = {e: n if e == "He" else n * metallicity for e, n in solar.items()}
    for element, value in given.items():
        if element not in atoms:
            known = "C, N, O, S" if sulphur else "C, N, O"
            raise ValueError(f"abundances takes {known} and He (per H atom), got {element!r}")
        name = f"abundances[{element!r}]"
        atoms[element] = _number(name, value, zero_allowed=element in _OPTIONAL)
    if c_to_o is not None:
        atoms["C"] = _number("c_to_o", c_to_o) * atoms["O"]

    for element, value in atoms.items():
        if value > _MOST[element] * (1 + 1e-9):
            raise ValueError(
                f"{element}/H must be at most {_MOST[element]:.4g}, got {value:.4g}: "
                "beyond that the gas is no longer hydrogen-dominated"
            )
        if value < _LEAST and element != "He" and (value or element not in _OPTIONAL):
            raise ValueError(f"{element}/H must be at least {_LEAST:g}, got {value:.4g}")
    return Composition(**atoms)
