"""Finds the steady state of a choice of species, reactions and tracers, on a sketch.

A table takes seconds to build. So one is built with a switch on each reaction, and serves every
lesser choice.
"""

from typing import NamedTuple

import numpy as np

from relaxkernel.chemistry import Chemistry, front_for
from relaxkernel.physics.grid import Floats
from relaxkernel.planet.steady import tuning
from relaxkernel.planet.steady.band import Band
from relaxkernel.planet.steady.continuation import Continuation
from relaxkernel.planet.steady.equations import Equations
from relaxkernel.planet.steady.newton import Roles, bounded, newton_change
from relaxkernel.planet.steady.sources import WholeNetwork
from relaxkernel.reduction.sketch import LONGEST_REST, Sketch
from relaxkernel.reduction.whole import Choice, Whole
from relaxkernel.starlight import Starlight

_MOST_ITERATIONS = 70  # gas that shades itself can swing for dozens
_TOLERANCE = 0.05  # of all species; the observed ones must also change by less than
_QUIET = 0.03  # times the error that was asked for
_HOPELESS = 4  # a trial ends if its error is this many times the allowed one, beyond its change


class Outcome(NamedTuple):
    choice: Choice
    x: Floats  # mass fractions of all the whole network's species
    error: float = 0.0  # it is infinite if the gas did not settle
    loss: float = 0.0  # a smooth stand-in for the error, which ranks choices


class _SwitchedEquations(Equations):
    switches: Floats  # on each photolysis rate, and then on each other reaction

    def photolysis(self, y: Floats) -> Floats:
        rates = np.ones((len(self.switches), y.shape[1]))
        if (light := super().photolysis(y)) is not None:
            rates[: len(light)] = light
        return rates * self.switches[:, None]


class Trials:
    """Of this choice and lesser ones. Without ``carriers``, all their species move."""

    def __init__(
        self, whole: Whole, sketch: Sketch, choice: Choice, carriers: dict[str, str] | None = None
    ) -> None:
        self.choice = choice
        self._goal = whole.goal
        self._sketch = sketch
        table = whole.table(choice, carriers, has_switches=True)
        self._chemistry = front_for(Chemistry, table)
        light = front_for(Starlight, table) if table.has_starlight else None
        band = Band(sketch.planet.grid.shape[0])
        self._equations = _SwitchedEquations(WholeNetwork(table), sketch.planet, light, band)
        self._species = list(map(whole.names.index, table.species))
        reactions = np.flatnonzero(choice.reactions)
        self._reactions = reactions[np.argsort(reactions < whole.thermal, kind="stable")]
        self._follow = np.isin(table.species, [*table.implied, "He"])  # from the elements

    def _switched_to(self, choice: Choice, x: Floats) -> tuple[Roles, Floats]:
        """And the amounts to start from."""
        equations = self._equations
        equations.switches = choice.reactions[self._reactions].astype(float)
        equations.sources.elements.can_form = choice.species[self._species]
        roles = Roles(equations.sources, LONGEST_REST)
        if equations.sources.scheme.is_reduced:
            roles.is_linked = choice.tracers[self._species] | self._follow
        else:
            roles.link_as_before(self._sketch.state._linked)
        return roles, equations.admissible(equations.amounts(x[self._species]))

    def _observed(self, y: Floats) -> Floats:
        return self._sketch.mixing_ratios(self._chemistry, self._equations.mass_fractions(y))

    def first_step(self, choice: Choice, x: Floats) -> Floats:
        """The observed mixing ratios after one step of Newton's method, which is enough to rank."""
        roles, y = self._switched_to(choice, x)
        steps = np.full(y.shape[1], tuning.HORIZON)
        with np.errstate(all="ignore"):
            change, _ = newton_change(self._equations, roles, y, steps)
            return self._observed(bounded(y + change, y, self._equations.sources.floors))

    def outcome(self, choice: Choice, x: Floats, allowed: float) -> Outcome:
        """From a nearby state. A species that would pile up in place becomes a tracer."""
        roles, y = self._switched_to(choice, x)
        solver = Continuation(self._equations, roles, y, tuning.HORIZON, _TOLERANCE)
        found = self._observed(y)
        for _ in range(_MOST_ITERATIONS):
            solver.advance()
            before, found = found, self._observed(solver.y)
            errors = self._sketch.errors(found)
            change = self._sketch.errors(found, before).error
            if solver.has_converged and change < _QUIET * self._goal:
                error = errors.error
                break
            error = np.inf
            if errors.error - change > _HOPELESS * allowed:
                break
        x = np.zeros_like(x)
        x[self._species] = self._equations.mass_fractions(solver.y)
        tracers = choice.tracers.copy()
        tracers[self._species] = roles.is_moving & ~self._follow & choice.species[self._species]
        return Outcome(choice._replace(tracers=tracers), x, error, errors.loss(self._goal))
