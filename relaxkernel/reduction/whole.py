"""The whole network, a choice among its parts, and a step that can leave out any of them."""

import itertools
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from relaxkernel.backends.cpu import CpuBackend
from relaxkernel.backends.layout import Setup, rows_task
from relaxkernel.chemistry import Chemistry, scheme_of
from relaxkernel.networks.network import Network
from relaxkernel.networks.part import part_of
from relaxkernel.physics.grid import Floats
from relaxkernel.reduction.measure import log_errors
from relaxkernel.schemes import kinetics
from relaxkernel.schemes.cell import Operation
from relaxkernel.starlight import Starlight
from relaxkernel.tables.kinetics_programs import mechanism_of, step_sections
from relaxkernel.tables.reduced import closed_mechanism, ratios_in


class Choice(NamedTuple):
    """Flags, in the order of the whole network. Its photolysis reactions come last."""

    species: np.ndarray
    reactions: np.ndarray  # one counts only if all its species are kept
    tracers: np.ndarray

    def without(self, part: str, items: list[int]) -> "Choice":
        flags = getattr(self, part).copy()
        flags[items] = False
        return self._replace(**{part: flags})


class Whole:
    """``chemistry`` has mass fractions, and is of ``network``."""

    def __init__(self, network: Network, chemistry: Chemistry, light: Starlight | None) -> None:
        self.network, self.chemistry, self.light = network, chemistry, light
        self.names, self.composition = chemistry.species, scheme_of(chemistry).composition
        self.tolerances = scheme_of(chemistry).tolerances
        mechanism = mechanism_of(network, self.names, "mass")
        self.masses, self.thermal = mechanism.masses, len(network.reactions)
        self.ratios = ratios_in(self.composition, mechanism.elements)
        self.atoms = mechanism.atoms[:, list(map(mechanism.elements.index, self.ratios))]
        is_foreign = ~np.isin(mechanism.elements, list(self.ratios))
        self._can_form = ~mechanism.atoms[:, is_foreign].any(axis=1) | np.isin(self.names, "He")
        self.takes_part = np.zeros((len(mechanism.reactions), len(self.names)), bool)
        for flags, reaction in zip(self.takes_part, mechanism.reactions, strict=True):
            flags[[*reaction.change, *reaction.forward, *reaction.backward]] = True
            if reaction.partners and not reaction.partners[0] and len(reaction.partners[1]) == 1:
                flags[list(reaction.partners[1])] = True  # its equation may name this third body

    def everything(self) -> Choice:
        """That can happen in this gas and this light."""
        is_thermal = np.arange(len(self.takes_part)) < self.thermal
        return self.tidied(Choice(self._can_form, is_thermal | bool(self.light), self._can_form))

    def tidied(self, choice: Choice) -> Choice:
        """Without the reactions and the tracers of species that are left out."""
        reactions = choice.reactions & ~self.takes_part[:, ~choice.species].any(axis=1)
        return Choice(choice.species, reactions, choice.tracers & choice.species)

    def without_idle(self, choice: Choice, essential: np.ndarray) -> Choice:
        """Without the species that have no reaction left, unless they are essential."""
        is_used = self.takes_part[choice.reactions].any(axis=0) | essential
        return self.tidied(choice._replace(species=choice.species & is_used))

    def part(self, choice: Choice) -> Network:
        names = set(itertools.compress(self.names, choice.species))
        return part_of(self.network, names, self.tidied(choice).reactions.tolist())

    def amounts(self, x: Floats) -> Floats:
        """From mass fractions, with species last."""
        return x / self.masses

    def errors(self, x: Floats, reference: Floats, observed: Sequence[int]) -> Floats:
        """Those of ``log_errors``, likewise."""
        amounts = map(self.amounts, (x, reference))
        return log_errors(*(y[..., observed] / y.sum(axis=-1)[..., None] for y in amounts))


class Stepper:
    """The step of a reduced table, with a switch on each reaction. It serves any lesser choice."""

    def __init__(self, whole: Whole, choice: Choice, carriers: dict[str, str]) -> None:
        part, self.choice, self._thermal = whole.part(choice), choice, whole.thermal
        mechanism = closed_mechanism(part, "mass", whole.composition, carriers)
        sections = step_sections(mechanism._replace(has_switches=True), whole.tolerances)
        arrays = {section.name: sections[section.name] for section in kinetics.SECTIONS}
        setup = Setup(scheme_of(whole.chemistry).setup.kernel, (), arrays)
        self._backend = CpuBackend(setup._replace(kept=sections[kinetics.KEPT.name]))
        self._species = np.array(list(map(whole.names.index, part.species)))
        self._reactions = np.flatnonzero(whole.tidied(choice).reactions)

    def rates(self, reactions: np.ndarray, photolysis: Floats) -> Floats:
        """For ``step``, from a choice's flags and the whole network's rates (reaction, *cells)."""
        is_lit = self._reactions >= self._thermal
        rates = np.ones((len(is_lit), *photolysis.shape[1:]))
        rates[: is_lit.sum()] = photolysis[self._reactions[is_lit] - self._thermal]
        flags = reactions[self._reactions]
        rates[~np.r_[flags[is_lit], flags[~is_lit]]] = 0
        return rates

    def step(self, x: Floats, T: Floats, P: Floats, dt: float, rates: Floats) -> Floats:
        """``x`` has all the whole network's species, along its last axis."""
        own, found = np.moveaxis(x, -1, 0)[self._species], np.zeros(x.shape)
        task = rows_task(Operation.IMPLICIT, own, T, P)._replace(dt=dt, photolysis=rates)
        self._backend.run(task, check=False)
        found[..., self._species] = np.moveaxis(own, 0, -1)
        return found
