"""Closed, dark boxes of deep gas, which show whether a choice keeps the rates of quenching.

Those rates set the abundances of all the gas above, but act too slowly to show well on a sketch.
"""

from collections.abc import Sequence

import numpy as np

from relaxkernel.physics.constants import BAR
from relaxkernel.physics.grid import P_MAX, P_MIN, T_MAX, T_MIN, Floats
from relaxkernel.reduction.sketch import Sketch
from relaxkernel.reduction.whole import Choice, Stepper, Whole

_DEEP = 0.1 * BAR
_STARTS = 0.8, 1.25  # a box starts from the equilibrium at such a factor on its temperature
_SHORTEST, _LONGEST = 1e3, 1e10  # s
_WEIGHT = 0.4  # a quenched abundance changes by less than the rate that quenches it


class Boxes:
    """One for each deep cell of a sketch. It reacts for as long as gas stays in its level."""

    def __init__(self, whole: Whole, sketch: Sketch, observed: Sequence[int]) -> None:
        self._whole, self._observed = whole, observed
        deep = sketch.P[:, 0] >= min(_DEEP, sketch.P[0, 0])
        self._air = sketch.T[deep].clip(T_MIN, T_MAX), sketch.P[deep].clip(P_MIN, P_MAX)
        mixing = (sketch.below + sketch.above)[deep].mean(axis=1, keepdims=True)
        self._seconds = 1 / mixing.clip(1 / _LONGEST, 1 / _SHORTEST)
        T = (self._air[0] * np.resize(_STARTS, sketch.T.shape[1])).clip(T_MIN, T_MAX)
        self._start = np.moveaxis(whole.chemistry.equilibrium(T, self._air[1]), 0, -1)
        self._dark = np.zeros((len(whole.takes_part) - whole.thermal, *T.shape))

    def run(self, stepper: Stepper, choice: Choice) -> Floats:
        # A factor on all its rates gives each box a time of its own.
        rates = stepper.rates(choice.reactions, self._dark) * self._seconds / _LONGEST
        return stepper.step(self._start * choice.species, *self._air, _LONGEST, rates)

    glance = run

    def errors(self, x: Floats, reference: Floats) -> Floats:
        return _WEIGHT * self._whole.errors(x, reference, self._observed)
