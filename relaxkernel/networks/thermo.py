"""Every species' thermodynamics in one form, which is physical at any temperature.

Whatever model a file uses becomes pieces of NASA-9 polynomial for a standard state of 1 bar:

    cp/R = a0/T^2 + a1/T + a2 + a3 T + a4 T^2 + a5 T^3 + a6 T^4

with a7 and a8 the constants of H/R and S/R. The first piece and the last hold the heat capacity
that the fit ends on, and join it without a step in H or S.
"""

import itertools
import math
from collections.abc import Mapping
from typing import Any, NamedTuple

import cantera
import numpy as np

from relaxkernel.physics.constants import BAR
from relaxkernel.physics.grid import T_MAX, T_MIN, Floats

_COLDEST, _HOTTEST = 1.0, 1e6  # K; stand for no limit, since Cantera wants numbers
ROOM_TEMPERATURE = 298.15  # K; enthalpies of formation are known here, so a fit is trusted from it
_LARGEST_STEP = math.log(10)  # in G/RT between two pieces; published fits seldom join up exactly
_POWERS = np.arange(-2.0, 5)


class Polynomials(NamedTuple):
    joins: Floats  # K, rising. Piece i holds from joins[i - 1] up to, but not at, joins[i].
    coefficients: Floats  # (len(joins) + 1, 9)

    @property
    def fitted(self) -> tuple[float, float]:
        """The range outside which the heat capacity is held constant."""
        return float(self.joins[0]), float(self.joins[-1])

    def for_cantera(self) -> cantera.SpeciesThermo:
        edges = np.array([_COLDEST / 2, *self.joins, _HOTTEST * 2])
        rows = np.column_stack([edges[:-1], edges[1:], self.coefficients])[np.diff(edges) > 0]
        return cantera.Nasa9PolyMultiTempRegion(edges[0], edges[-1], BAR, [len(rows), *rows.flat])


class _Fit(NamedTuple):
    edges: list[float]
    pieces: list[Floats]

    def heat_capacity(self, T: Floats) -> Floats:
        rows = np.array(self.pieces)[np.searchsorted(self.edges[1:-1], T, "right"), :7]
        return np.sum(rows * T[:, None] ** _POWERS, axis=1)

    def between(self, low: float, high: float) -> "_Fit":
        first = int(np.searchsorted(self.edges[1:-1], low, "right"))
        joins = [T for T in self.edges[1:-1] if low < T < high]
        return _Fit([low, *joins, high], self.pieces[first : first + len(joins) + 1])


def extended(species: cantera.Species, mends: bool = True) -> tuple[Polynomials, str | None]:
    """A species' polynomials, and what was wrong with its fit inside its own range, if anything."""
    fit, faults = _as_nasa9(species.thermo), list[str]()
    if not isinstance(species.thermo, cantera.ConstantCp | cantera.Mu0Poly):
        mended, faults = _mended(fit, _classical_heat_capacity(species.composition))
        fit, faults = (mended, faults) if mends else (fit, ["used as it is"] * bool(faults))
    below, above = (
        _joined(_constant(np.dot(fit.pieces[end][:7], fit.edges[end] ** _POWERS)), fit, end)
        for end in (0, -1)
    )
    polynomials = Polynomials(np.array(fit.edges), np.array([below, *fit.pieces, above]))
    return polynomials, ", ".join(faults) or None


def of_an_atom(enthalpy: float, entropy: float) -> Polynomials:
    """With one level, from its H/R and S/R at room temperature."""
    piece = _through(_constant(2.5), ROOM_TEMPERATURE, np.array([enthalpy, entropy]))
    return Polynomials(np.array([T_MIN, T_MAX]), np.array([piece] * 3))


def _constant(heat_capacity: float) -> Floats:
    return np.array([0, 0, heat_capacity, 0, 0, 0, 0, 0, 0])


def _enthalpy_and_entropy(a: Floats, T: float) -> Floats:
    """H/R and S/R."""
    h = [-1 / T, math.log(T), T, T**2 / 2, T**3 / 3, T**4 / 4, T**5 / 5, 1, 0]
    s = [-0.5 / T**2, -1 / T, math.log(T), T, T**2 / 2, T**3 / 3, T**4 / 4, 0, 1]
    return np.array([h, s]) @ a


def _through(piece: Floats, T: float, enthalpy_and_entropy: Floats) -> Floats:
    """The piece with the constants that give it these values at T."""
    return np.r_[piece[:7], piece[7:] + enthalpy_and_entropy - _enthalpy_and_entropy(piece, T)]


def _joined(piece: Floats, fit: _Fit, end: int) -> Floats:
    return _through(piece, fit.edges[end], _enthalpy_and_entropy(fit.pieces[end], fit.edges[end]))


def nasa9_row(model: str, row: Floats) -> Floats:
    """One range of a NASA9, NASA7 or Shomate fit, as NASA-9 coefficients."""
    if model != "Shomate":
        return np.r_[np.zeros(9 - len(row)), row]
    # Shomate's are in J/mol/K, and the constant of H in kJ/mol, in powers of T / 1000 K.
    A, B, C, D, E, F, G = row * 1e3 / cantera.gas_constant
    return np.array([E * 1e6, 0, A, B / 1e3, C / 1e6, D / 1e9, 0, F * 1e3, G - A * math.log(1e3)])


def _as_nasa9(thermo: cantera.SpeciesThermo) -> _Fit:
    data: dict[str, Any] = dict(thermo.input_data)
    R = cantera.gas_constant
    low, high = max(thermo.min_temp, _COLDEST), min(thermo.max_temp, _HOTTEST)
    if data["model"] in ("NASA7", "NASA9", "Shomate"):
        joins, rows = data["temperature-ranges"][1:-1], np.array(data["data"])
    else:  # constant-cp, or piecewise-Gibbs, which has a constant cp between its points
        joins, rows = sorted(map(float, data.get("data", ()))), None
    if not low < high or joins != sorted(joins):
        raise ValueError("its temperature ranges do not rise")
    if data["model"] != "NASA9":  # at a join, Cantera takes the colder piece of the others
        joins = [math.nextafter(T, math.inf) if low < T < high else T for T in joins]

    edges = [low, *sorted({T for T in joins if low < T < high}), high]
    pieces = []
    for start, end in itertools.pairwise(edges):
        T = min(max(ROOM_TEMPERATURE, start + (end - start) / 1e3), end - (end - start) / 1e3)
        piece = _constant(thermo.cp(T) / R)
        if rows is not None:
            piece = nasa9_row(data["model"], rows[np.searchsorted(joins, T)])
        entropy = thermo.s(T) / R + math.log(thermo.reference_pressure / BAR)
        pieces.append(_through(piece, T, np.array([thermo.h(T) / R, entropy])))
    return _Fit(edges, pieces)


def _classical_heat_capacity(composition: Mapping[str, float]) -> float:
    """cp/R with every vibration fully excited."""
    atoms = sum(count for element, count in composition.items() if element != "E")
    return max(3 * atoms - 1.5, 2.5)


def _mended(fit: _Fit, classical: float) -> tuple[_Fit, list[str]]:
    """Only what no gas could do is changed: a fit that is merely poor is its author's choice."""
    faults, span = [], _physical_span(fit, classical)
    if span != [fit.edges[0], fit.edges[-1]]:
        swapped = _Fit(fit.edges, fit.pieces[::-1])
        if len(fit.pieces) == 2 and _physical_span(swapped, classical) == fit.edges[::2]:
            fit, faults = swapped, ["its two ranges were swapped"]
        elif span is None:
            return fit, ["impossible heat capacity throughout; used as it is"]
        else:
            fit, faults = fit.between(*span), ["used only from {:.0f} to {:.0f} K".format(*span)]

    pieces, anchor = list(fit.pieces), int(np.searchsorted(fit.edges[1:-1], ROOM_TEMPERATURE))
    for i in [*range(anchor + 1, len(pieces)), *range(anchor - 1, -1, -1)]:
        T, inner = (
            (fit.edges[i], pieces[i - 1]) if i > anchor else (fit.edges[i + 1], pieces[i + 1])
        )
        wanted = _enthalpy_and_entropy(inner, T)
        step = (_enthalpy_and_entropy(pieces[i], T) - wanted) @ [1 / T, -1]
        if abs(step) > _LARGEST_STEP and T_MIN < T < T_MAX:
            pieces[i] = _through(pieces[i], T, wanted)
            faults.append(f"a step at {T:.0f} K was closed")
    return _Fit(fit.edges, pieces), faults


def _physical_span(fit: _Fit, classical: float) -> list[float] | None:
    """The part of a fit's range, around room temperature, that has a credible heat capacity."""
    span = [fit.edges[0], fit.edges[-1]]
    coldest, hottest = np.clip([T_MIN, T_MAX], span[0], span[1])
    for side, end in enumerate((coldest, hottest)):
        T = np.linspace(np.clip(ROOM_TEMPERATURE, coldest, hottest), end, 400)
        cp = fit.heat_capacity(T)
        # Translation alone gives 2.5. Electronic states and anharmonicity add to the classical
        # value: calcium vapour has 7.3 at 6000 K.
        impossible = (cp < 2) | (cp > 1.5 * classical + 7)
        if impossible[0]:
            return None
        if impossible.any():
            first = int(impossible.argmax())
            if cp[first] > classical:  # stop where it left the classical value behind
                span[side] = T[max(np.flatnonzero(cp[:first] <= classical), default=0)]
            else:  # cp falls on cooling, but not on heating
                span[side] = T[cp[:first].argmax() if side else first - 1]
    return span
