"""The whole network, a choice among its parts, and the table of such a choice."""

import itertools
from typing import NamedTuple

import numpy as np

from relaxkernel.chemistry import front_for, scheme_of
from relaxkernel.networks.network import Network
from relaxkernel.networks.part import part_of
from relaxkernel.physics.grid import P_MAX, P_MIN, T_MAX, T_MIN
from relaxkernel.planet.output.limbs import observed_among
from relaxkernel.reduction.brief import Brief
from relaxkernel.schemes import light
from relaxkernel.schemes.kinetics.reduced import Range
from relaxkernel.starlight import Starlight
from relaxkernel.tables.kinetics import Kinetics
from relaxkernel.tables.kinetics_programs import mechanism_of
from relaxkernel.tables.reduced import closed, ratios_in, table_of

_RANGE_NODES = 8


class Choice(NamedTuple):
    """Flags, in the order of the whole network. Its photolysis reactions come last."""

    species: np.ndarray
    reactions: np.ndarray
    tracers: np.ndarray


class Whole:
    def __init__(self, brief: Brief) -> None:
        self._brief = brief
        self.chemistry = brief.chemistry
        self.names = brief.chemistry.species
        self.goal = brief.error
        self.observed = observed_among(self.names, brief.observe)
        self._scheme = scheme_of(brief.chemistry)
        self.light = None
        if brief.beam:
            self.light = front_for(Starlight, self._scheme.with_starlight(*brief.beam))

        mechanism = mechanism_of(brief.network, self.names, "mass")
        self.masses = mechanism.masses
        self.thermal = len(brief.network.reactions)
        self.ratios = ratios_in(self._scheme.composition, mechanism.elements)
        self.atoms = mechanism.atoms[:, list(map(mechanism.elements.index, self.ratios))]
        is_foreign = ~np.isin(mechanism.elements, list(self.ratios))
        self._can_form = ~mechanism.atoms[:, is_foreign].any(axis=1) | np.isin(self.names, "He")
        self.takes_part = np.zeros((len(mechanism.reactions), len(self.names)), bool)
        for flags, reaction in zip(self.takes_part, mechanism.reactions, strict=True):
            flags[[*reaction.change, *reaction.forward, *reaction.backward]] = True
            if reaction.partners and not reaction.partners[0] and len(reaction.partners[1]) == 1:
                flags[list(reaction.partners[1])] = True  # its equation may name this third body

    def named(self, flags: np.ndarray) -> list[str]:
        return list(itertools.compress(self.names, flags))

    def everything(self) -> Choice:
        """That can happen in this gas and this light."""
        is_thermal = np.arange(len(self.takes_part)) < self.thermal
        return self._tidied(Choice(self._can_form, is_thermal | bool(self.light), self._can_form))

    def _tidied(self, choice: Choice) -> Choice:
        """Without the reactions and the tracers of species that are left out."""
        reactions = choice.reactions & ~self.takes_part[:, ~choice.species].any(axis=1)
        return Choice(choice.species, reactions, choice.tracers & choice.species)

    def without(self, choice: Choice, part: str, items: list[int]) -> Choice:
        flags = getattr(choice, part).copy()
        flags[items] = False
        return self._tidied(choice._replace(**{part: flags}))

    def without_idle(self, choice: Choice, essential: np.ndarray) -> Choice:
        """Without the species that have no reaction left, unless they are essential."""
        is_used = self.takes_part[choice.reactions].any(axis=0) | essential
        return self._tidied(choice._replace(species=choice.species & is_used))

    def part(self, choice: Choice) -> Network:
        names = set(self.named(choice.species))
        return part_of(self._brief.network, names, choice.reactions.tolist())

    def _range(self, choice: Choice) -> Range:
        planet = self._brief.planet
        P = planet.grid.p[::-1, 0]
        T = planet.T[:, ::-1].clip(T_MIN, T_MAX)
        top, bottom = np.clip(P[0], P_MIN, P_MAX / 2), np.clip(P[-1], 2 * P_MIN, P_MAX)
        nodes = np.geomspace(top, bottom, _RANGE_NODES)
        reach = 1.01 * np.diff(np.log(nodes))[0] + np.diff(np.log(P)).max()
        near = [T[:, abs(np.log(P / node)) < reach] for node in nodes]
        brightest = []
        if self.light:
            unshielded = scheme_of(self.light).sections[light.UNSHIELDED.name].sum(axis=1)
            brightest = unshielded.clip(1e-30)[choice.reactions[self.thermal :]].tolist()
        coldest = [float(values.min()) for values in near]
        hottest = [float(values.max()) for values in near]
        return Range(nodes.tolist(), coldest, hottest, brightest)

    def table(
        self,
        choice: Choice,
        carriers: dict[str, str] | None,
        basis: str = "mass",
        has_switches: bool = False,
    ) -> Kinetics:
        """With ``carriers`` it is a reduced one, whose host moves only the choice's tracers."""
        part = self.part(choice)
        scheme = self._scheme
        mechanism = mechanism_of(part, part.species, basis)._replace(has_switches=has_switches)
        moved = set(scheme.long_lived)
        if carriers is not None:
            mechanism = closed(mechanism, scheme.composition, carriers, self._range(choice))
            moved = set(self.named(choice.tracers)) - set(carriers.values())
        about = scheme.composition, scheme.may_be_abundant, scheme.tolerances
        table = table_of(part, mechanism, *about)
        if self._brief.beam and part.photolysis:
            table = table.with_starlight(*self._brief.beam)
        return table.transporting(moved)
