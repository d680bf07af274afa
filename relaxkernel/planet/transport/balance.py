"""Gives gas the elements that it should have, by the least relative change of its species.

A limiter treats each species apart, so the gas that it puts on a face has the wrong elements.
Plewa and Mueller (1999, A&A 342, 179) rescale that gas, which keeps the fluxes conservative.

Amounts are shaped (species, place), atoms (species, element), and totals (element, place).
"""

import numpy as np

from relaxkernel._support.kernel_cache import compiled
from relaxkernel.physics.grid import Floats

LEAST_FACTOR = 0.1  # on an amount, in one pass
MOST_FACTOR = 3.0
_STIFFENING = 1 + 1e-13  # where CO holds all carbon and oxygen, their equations are all but one
_NOTHING = 1e-200  # the moment of an element that is absent


def levers_of(atoms: Floats) -> Floats:
    """How each species answers to each element's multiplier. S8 changes no more than S does."""
    largest = atoms.max(axis=1, keepdims=True, initial=0)
    return atoms / np.where(largest > 0, largest, 1)


@compiled()
def find_multipliers(amounts: Floats, atoms: Floats, levers: Floats, lacking: Floats) -> None:
    """Replaces the atoms that are ``lacking`` by a multiplier for each element.

    Changes of amounts x (levers . multipliers) then supply those atoms.
    """
    elements, places = lacking.shape
    moments = np.zeros((elements, elements, places))  # symmetric, so only the upper half is used
    for species in range(len(amounts)):
        amount = amounts[species]
        for row in range(elements):
            for column in range(row, elements):
                weight = atoms[species, row] * levers[species, column]
                if weight != 0:
                    moment = moments[row, column]
                    for place in range(places):
                        moment[place] += weight * amount[place]

    ratio = np.empty(places)
    for pivot in range(elements):
        diagonal = moments[pivot, pivot]
        for place in range(places):
            diagonal[place] = diagonal[place] * _STIFFENING + _NOTHING
    for pivot in range(elements):
        for row in range(pivot + 1, elements):
            for place in range(places):
                ratio[place] = moments[pivot, row, place] / moments[pivot, pivot, place]
                lacking[row, place] -= ratio[place] * lacking[pivot, place]
            for column in range(row, elements):
                for place in range(places):
                    moments[row, column, place] -= ratio[place] * moments[pivot, column, place]
    for row in range(elements - 1, -1, -1):
        for column in range(row + 1, elements):
            for place in range(places):
                lacking[row, place] -= moments[row, column, place] * lacking[column, place]
        for place in range(places):
            lacking[row, place] /= moments[row, row, place]


@compiled()
def match_elements(amounts: Floats, atoms: Floats, levers: Floats, totals: Floats) -> None:
    """In place. The totals are met exactly, unless a factor on some amount reaches its bounds."""
    elements, places = totals.shape
    multipliers = totals.copy()
    for species in range(len(amounts)):
        for element in range(elements):
            count = atoms[species, element]
            if count != 0:
                for place in range(places):
                    multipliers[element, place] -= count * amounts[species, place]
    find_multipliers(amounts, atoms, levers, multipliers)

    factor = np.empty(places)
    for species in range(len(amounts)):
        factor[:] = 1
        for element in range(elements):
            lever = levers[species, element]
            if lever != 0:
                for place in range(places):
                    factor[place] += lever * multipliers[element, place]
        for place in range(places):
            amounts[species, place] *= min(max(factor[place], LEAST_FACTOR), MOST_FACTOR)
