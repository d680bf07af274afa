"""Screens the thermodynamics of atoms and of excited states against statistical mechanics.

An atom can only move, so its free energy is that of Sackur and Tetrode, less kT times the logarithm
of its degeneracy. An excited molecule has about its Boltzmann share, beside its ground state.
"""

import math
import re
from collections.abc import Mapping

import cantera
import numpy as np

from relaxkernel.networks.thermo import ROOM_TEMPERATURE, Polynomials, of_an_atom
from relaxkernel.physics.constants import AVOGADRO, BAR, BOLTZMANN, PLANCK
from relaxkernel.physics.grid import Floats

_TEMPERATURES = np.geomspace(ROOM_TEMPERATURE, 4000, 8)  # above these, higher states join in
_TERMS = {"H": "2S", "C": "3P", "N": "4S", "O": "3P", "S": "3P", "O_1": "1D"}
_TERM_IN_A_NAME = re.compile(r"[A-Z][a-z]?[_(]?([1-9][SPDF])\)?")
# Fine structure lowers the degeneracy that counts. For S at 298 K, it does so by a factor of 1.35.
_LEEWAY = 1.55
_MOST_DEGENERATE = 250  # a heavy atom whose term we do not know has many low states
_MOST_WEIGHT = 30  # of an excited molecule over its ground state, or the inverse


def _degeneracy(name: str) -> int | None:
    """Of an atom's term, which its name gives, as in N_2D."""
    named = _TERM_IN_A_NAME.fullmatch(name)
    term = named[1] if named else _TERMS.get(name)
    return int(term[0]) * (2 * "SPDF".index(term[1]) + 1) if term else None


def _entropy_of_motion(species: cantera.Species, T: Floats) -> Floats:
    """S/R at 1 bar."""
    grams = sum(cantera.Element(element).weight for element in species.composition)
    energy = BOLTZMANN * T
    thermal_volume = (PLANCK**2 / (2 * math.pi * grams * 1e-3 / AVOGADRO * energy)) ** 1.5
    return 2.5 + np.log(energy / BAR / thermal_volume)


def _enthalpy(species: cantera.Species) -> float:
    """H/R at room temperature."""
    return species.thermo.h(ROOM_TEMPERATURE) / cantera.gas_constant


def _log_weights(species: cantera.Species) -> Floats:
    """Minus G/RT, with the enthalpy counted from that at room temperature."""
    thermo = species.thermo
    gibbs = np.array([thermo.h(T) - T * thermo.s(T) for T in _TEMPERATURES]) / cantera.gas_constant
    return (_enthalpy(species) - gibbs) / _TEMPERATURES


def _farthest(log_factors: Floats) -> float:
    return math.exp(np.clip(log_factors[abs(log_factors).argmax()], -300, 300))


def _atom(species: cantera.Species, mends: bool) -> tuple[Polynomials | None, str | None]:
    T = _TEMPERATURES
    of_motion = _entropy_of_motion(species, T) - 2.5 * (1 - ROOM_TEMPERATURE / T)
    log_degeneracy = _log_weights(species) - of_motion
    degeneracy = _degeneracy(species.name)
    possible = np.log([degeneracy or 1, degeneracy or _MOST_DEGENERATE])
    factor = _farthest(log_degeneracy - log_degeneracy.clip(*possible))
    if 1 / _LEEWAY < factor < _LEEWAY:
        return None, None
    fault = f"{factor:.2g} times as abundant as such an atom can be"
    # One level describes an excited atom. A ground state may need its fine structure.
    if not (mends and degeneracy and species.name not in species.composition):
        return None, f"{fault}, used as it is"
    entropy = _entropy_of_motion(species, T)[0] + math.log(degeneracy)
    return of_an_atom(_enthalpy(species), entropy), f"{fault}, corrected"


def _excited_molecule(species: cantera.Species, ground: cantera.Species) -> str | None:
    if _enthalpy(species) <= _enthalpy(ground):
        return f"it lies below {ground.name}, used as it is"
    factor = _farthest(_log_weights(species) - _log_weights(ground))
    if 1 / _MOST_WEIGHT < factor < _MOST_WEIGHT:
        return None
    return f"{factor:.2g} times its Boltzmann share, used as it is"


def screened(
    species: cantera.Species, others: Mapping[str, cantera.Species], mends: bool
) -> tuple[Polynomials | None, str | None]:
    """A fit to take the place of the species' own, if there is one; and any fault of that."""
    composition = species.composition
    if list(composition.values()) == [1] and "E" not in composition:
        return _atom(species, mends)
    ground = others.get(species.name.partition("_")[0])
    if "_" in species.name and ground and ground.composition == composition:
        return None, _excited_molecule(species, ground)
    return None, None
