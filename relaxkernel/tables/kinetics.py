"""The kinetics scheme: a whole network, as lists of instructions, with any starlight."""

import dataclasses
import functools
import itertools
import json
import warnings
from collections.abc import Callable, Collection, Mapping, Sequence
from numbers import Real
from typing import Any, Self

import numpy as np

from relaxkernel._support.fingerprint import rounded_checksum
from relaxkernel._support.options import option
from relaxkernel._support.stack import callers_level
from relaxkernel.backends import queue
from relaxkernel.backends.cpu import CpuBackend
from relaxkernel.backends.layout import Setup
from relaxkernel.networks.description import NetworkNotice, past_fits
from relaxkernel.networks.reaction_names import Reactions
from relaxkernel.physics.column_equations import ColumnEquations, whole_gas_equations
from relaxkernel.physics.constants import BAR, WITH_SULPHUR
from relaxkernel.physics.grid import T_MAX, T_MIN, Floats
from relaxkernel.report import AccuracyWarning
from relaxkernel.schemes import kernels, kinetics, light
from relaxkernel.schemes.cell import Operation, Section
from relaxkernel.schemes.kinetics import description
from relaxkernel.schemes.kinetics.gas import Mechanism, Reaction
from relaxkernel.schemes.kinetics.listing import with_program
from relaxkernel.tables import kinetics_checks
from relaxkernel.tables.resting import resting_limits
from relaxkernel.tables.scheme import (
    Linearisation,
    Origin,
    ReactionRates,
    Request,
    Scheme,
    carried_indices,
)
from relaxkernel.tables.sections import (
    FINGERPRINT,
    StoredSections,
    TableFileError,
    as_bytes,
    as_labels,
    require,
)

FACTS = Section("facts", "u1", (range(1, 1 << 28),))  # JSON
SPECTRA = Section("spectra", "f4", (range(1, 8192), range(1, 8192)))  # absorbers, then reactions
# Each tolerance's default, and the least and the most that it may be.
TOLERANCES = {"rtol": (0.03, 1e-8, 0.5), "atol": (1e-12, 1e-40, 1e-6)}
# The tables of earlier releases lack this section, and their repair cannot restore the elements.
RESTORES = Section("restores", "i4", (1,))
DEFAULT_TOLERANCES = {name: default for name, (default, _, _) in TOLERANCES.items()}
REDUCED = Section("reduced", "i4", (1,))  # tells compiled hosts what the fact of that name does
LIMITS = Section("limits", "f8", (kinetics.COUNT,))  # their resting_limits, or 0


class Kinetics(Scheme):
    name = "kinetics"
    arithmetic = kernels.KINETICS
    format_version = 3
    tolerance_names = tuple(TOLERANCES)
    is_whole_network = True
    can_fail_in_a_cell = True

    @classmethod
    def _build(cls, request: Request) -> Self:
        tolerances = {name: _tolerance(name, request.tolerances.get(name)) for name in TOLERANCES}

        from relaxkernel.networks.network import Network  # these load Cantera
        from relaxkernel.tables.kinetics_programs import build_sections, mechanism_of, scaled
        from relaxkernel.tables.long_lived import long_lived_species

        network = Network(request.network, lit=True)
        gas = network.composition(request.metallicity, request.c_to_o, request.abundances)
        order = carried_indices(request.species, network.species)
        if lacking := [name for s, name in enumerate(network.species) if s not in order]:
            raise ValueError(
                f"species lacks {', '.join(lacking)}: the kinetics scheme needs them all, so "
                "species can only set their order. A host need transport only those of long_lived"
            )
        network.equilibrium(gas, np.array([T_MAX]), np.array([BAR]))  # says what it lacks
        names, every = tuple(network.species[s] for s in order), tuple(range(len(order)))
        mechanism = mechanism_of(network, names, request.basis)
        factors: dict[str, float] = {}
        if request.rate_factors is not None:
            mechanism, factors = scaled(network, mechanism, request.rate_factors)
        sections = build_sections(network, mechanism, gas, tolerances)
        if factors:
            facts = json.loads(sections[FACTS.name].tobytes()) | {"rate_factors": factors}
            sections[FACTS.name] = as_bytes(json.dumps(facts))
        about = network.fingerprint, Origin(network.label)
        scheme = cls("table", request.basis, gas, names, every, sections, *about)
        flags = long_lived_species(scheme, sections.get(SPECTRA.name))
        return dataclasses.replace(scheme, sections=sections | {kinetics.LASTING.name: flags})

    @property
    def is_reduced(self) -> bool:
        return REDUCED.name in self.facts

    @property
    def implied(self) -> tuple[str, ...]:
        return tuple(self.facts[REDUCED.name]["carriers"]) if self.is_reduced else ()

    @property
    def may_be_abundant(self) -> tuple[str, ...]:
        facts = self.facts.get(REDUCED.name, self.facts)
        return tuple(facts.get("lasting", self.long_lived))

    def transporting(self, species: Collection[str]) -> Self:
        flags = np.array([name in species for name in self.names], kinetics.LASTING.dtype)
        changed = {kinetics.LASTING.name: flags}
        if not self.is_reduced:  # the bands of starlight must not depend on what a host moves
            facts = {**self.facts, "lasting": self.may_be_abundant}
            changed[FACTS.name] = as_bytes(json.dumps(facts))
        return dataclasses.replace(self, sections={**self.sections, **changed})

    @property
    def resting_limits(self) -> Mapping[str, float]:
        return {} if self.is_reduced else resting_limits(self)

    @property
    def tolerances(self) -> dict[str, float]:
        return {name: self.facts.get(name, usual) for name, usual in DEFAULT_TOLERANCES.items()}

    @property
    def rate_factors(self) -> dict[str, float]:
        return dict(self.facts.get("rate_factors", {}))

    def doubts(self) -> str:
        return (
            "T, P or the light lies well outside the range that this reduced table was made for, "
            "so its error there is unknown: reduce the network again, on such gas"
        )

    def by_mass(self) -> Self:
        if self.basis != "mass":
            raise ValueError(
                "this kinetics table is for volume mixing ratios, and transport needs mass "
                f"fractions: write it again with {option('basis', 'mass')}"
            )
        return self

    def read(self, stored: StoredSections) -> Self:
        require(self.carried == tuple(range(len(self.names))), "its set-up is impossible")
        forms = [*kinetics.SECTIONS, FACTS, *[SPECTRA] * (SPECTRA in stored)]
        sections = stored.take_all(forms + [*light.SECTIONS] * (light.PLAN in stored))
        every_row = sections[kinetics.PROGRAMS.name][:, kinetics.ROWS].copy()  # as format 2 has it
        sections[kinetics.KEPT.name] = (
            stored.take(kinetics.KEPT) if kinetics.KEPT in stored else every_row
        )
        fits = kinetics_checks.is_sound(sections, len(self.names))
        require(fits, "its programs do not fit its other sections")
        found = dataclasses.replace(self, sections=sections, fingerprint=stored.text(FINGERPRINT))
        found._check_excited_nitrogen()
        return found if RESTORES in stored or found.is_reduced else found._upgraded()

    def _check_excited_nitrogen(self) -> None:
        """Earlier releases took VULCAN's and FRECKLL's impossible fit of N(2D) as it was."""
        if self.facts.get("states_are_screened") or not {"N", "N_2D"} <= set(self.names):
            return
        x = np.empty((len(self.names), 1))
        self.run(Operation.EQUILIBRIUM, x, np.array([3000.0]), np.array([100.0]))
        if x[self.names.index("N_2D"), 0] > 0.1 * x[self.names.index("N"), 0]:  # and not 2.5e-4
            warnings.warn(
                "this table is from a release that gave N(2D) thousands of times its share, which "
                "spoils the nitrogen of gas above about 2000 K: write it again",
                AccuracyWarning,
                stacklevel=callers_level(),
            )

    def _upgraded(self) -> Self:
        """A repair needs only atoms, so it can be recorded anew. The step needs the network."""
        if self.has_starlight or ("S" in self.facts["elements"] and self.photolysis_reactions):
            warnings.warn(
                "this table is from a release that can lose sulphur in cool, lit gas, and that "
                "makes too much HCN near the top of a lit column: write it again",
                AccuracyWarning,
                stacklevel=callers_level(),
            )
        count, facts = len(self.photolysis_reactions), self.facts
        light = [Reaction({}, {}, {}, k) for k in range(count)]  # a workspace has rows for them
        atoms, masses = np.array(facts["atoms"], float), np.array(facts["molar_masses"], float)
        gas = self.names, tuple(facts["elements"]), atoms, (), light, masses, self.basis == "mass"
        try:
            listing = description.repair(Mechanism(*gas), self.composition.ratios())
        except (KeyError, ValueError, TypeError, IndexError):
            raise TableFileError("is damaged: its species' atoms are impossible") from None
        programs = with_program(self.sections, kinetics.Program.REPAIR, listing)
        return dataclasses.replace(self, sections={**self.sections, **programs})

    def to_store(self) -> dict[str, Any]:
        # Compiled hosts read no JSON, so they get these facts as arrays.
        arrays: dict[str, Any] = {
            key: np.array(self.facts[key], float) for key in ("atoms", "molar_masses")
        }
        mark = REDUCED if self.is_reduced else RESTORES
        arrays |= {"elements": as_labels(self.facts["elements"]), mark.name: np.ones(1, mark.dtype)}
        limits = self.resting_limits
        arrays[LIMITS.name] = np.array([limits.get(name, 0) for name in self.names], LIMITS.dtype)
        if self.photolysis_reactions:
            arrays["reactions"] = as_labels(self.photolysis_equations)
        return {**self.sections, **arrays, **self._schedules}

    @functools.cached_property
    def _schedules(self) -> dict[str, Any]:
        """For CUDA hosts. Python does not read these, but derives them again."""
        from relaxkernel.schemes.kinetics.schedule import sections_for_teams

        return sections_for_teams(self.sections)

    @property
    def setup(self) -> Setup:
        return super().setup._replace(kept=self.sections[kinetics.KEPT.name])

    @functools.cached_property
    def facts(self) -> dict[str, Any]:
        """What Python, but no kernel, needs to know of the network."""
        return json.loads(self.sections[FACTS.name].tobytes())

    @property
    def checksums(self) -> dict[str, str]:
        if not self.has_starlight:
            return super().checksums
        return super().checksums | {"cross sections": rounded_checksum(self.sections[SPECTRA.name])}

    @property
    def long_lived(self) -> tuple[str, ...]:
        return tuple(itertools.compress(self.names, self.sections[kinetics.LASTING.name]))

    @property
    def atoms(self) -> dict[str, dict[str, float]]:
        def by_element(counts: Sequence[float]) -> dict[str, float]:
            pairs = zip(self.facts["elements"], counts, strict=True)
            return {element: int(n) if n == int(n) else n for element, n in pairs if n}

        return dict(zip(self.names, map(by_element, self.facts["atoms"]), strict=True))

    @property
    def molar_masses(self) -> dict[str, float]:
        return dict(zip(self.names, self.facts["molar_masses"], strict=True))

    @property
    def photolysis_reactions(self) -> Sequence[Sequence[str]]:
        return self.facts["photolysis"]

    def photolysis_count(self) -> int:
        if not self.photolysis_reactions:
            raise ValueError("this network has no photolysis; network='venot2020' is one that has")
        return len(self.photolysis_reactions)

    def with_starlight(
        self, star: str, read_as: str, placed: str, photons: Floats, radius: float, layer_mean: str
    ) -> Self:
        from relaxkernel.tables.light import light_sections

        if SPECTRA.name not in self.sections:
            raise ValueError(f"the network has no cross sections: {self.facts['no_spectra']}")
        spectra = self.sections[SPECTRA.name].astype(float)
        lit = light_sections(self, self.facts["absorbers"], spectra, photons)
        origin = Origin(self.origin.network, star, rounded_checksum(photons), read_as, placed)
        found = dataclasses.replace(self, sections={**self.sections, **lit}, origin=origin)
        return found.with_beam(radius, layer_mean)

    @property
    def beam(self) -> tuple[float, str]:
        radius, excess = self.sections[light.BEAM_FORM.name].tolist()
        return radius, "exact" if excess == light.LAYER_MEANS["exact"] else "edges"

    def with_beam(self, radius: float, layer_mean: str) -> Self:
        form = np.array([radius, light.LAYER_MEANS[layer_mean]], float)
        return dataclasses.replace(self, sections={**self.sections, light.BEAM_FORM.name: form})

    def with_light_for(self, reactions: Sequence[int]) -> Self:
        from relaxkernel.tables.light import for_fewer_reactions

        facts = {**self.facts, "photolysis": [self.photolysis_reactions[k] for k in reactions]}
        changed = {FACTS.name: as_bytes(json.dumps(facts)), **for_fewer_reactions(self, reactions)}
        return dataclasses.replace(self, sections={**self.sections, **changed})

    @functools.cached_property
    def _fitted_range(self) -> tuple[float, float]:
        """The temperatures at which the thermodynamics of every species hold."""
        lows, highs = zip((T_MIN, T_MAX), *self.facts["fitted"].values(), strict=True)
        return max(lows), min(highs)

    @property
    def has_fitted_range(self) -> bool:
        return self._fitted_range != (T_MIN, T_MAX)

    def past_fits(self, T: np.ndarray) -> Warning | None:
        low, high = self._fitted_range
        span = np.fmin.reduce(T, None, initial=low), np.fmax.reduce(T, None, initial=high)
        if span == (low, high):
            return None
        notice = past_fits("the network", self.facts["fitted"], np.clip(span, T_MIN, T_MAX))
        return NetworkNotice(notice) if notice else None

    def _results_of(self, program: kinetics.Program) -> int:
        return int(self.sections[kinetics.PROGRAMS.name][program, kinetics.RESULTS])

    def linearisation(self) -> Linearisation:
        count, setup = len(self.names), self.setup
        if not self._results_of(kinetics.Program.LINEARISE):
            raise ValueError(
                f"a steady state takes at most {kinetics.MOST_FOR_COLUMNS} species, not {count}"
            )
        backend = CpuBackend(setup)

        def linearise(
            y: Floats, T: Floats, P: Floats, photolysis: Floats | None, out: Floats
        ) -> None:
            if photolysis is None:
                photolysis = np.zeros((len(self.photolysis_reactions), len(T)))
            rows = out.reshape(len(T), -1).T
            program = kinetics.Program.LINEARISE
            backend.work_through(queue.of_amounts(setup, program, y, T, P, photolysis, rows))

        return linearise

    @functools.cached_property
    def reactions(self) -> Reactions:
        return Reactions(self.names, self.facts["equations"], self.photolysis_reactions)

    def reaction_rates(self) -> ReactionRates:
        self.linearisation()
        program, setup = kinetics.Program.RATES, self.setup
        count = self._results_of(program)
        if count != len(self.facts.get("equations", ())) + len(self.photolysis_reactions) or (
            "equations" not in self.facts
        ):
            raise ValueError(
                "this table is from a release that kept no single reactions: write it again"
            )
        backend = CpuBackend(setup)

        def rates(y: Floats, T: Floats, P: Floats, photolysis: Floats) -> Floats:
            out = np.empty((count, len(T)))
            backend.work_through(queue.of_amounts(setup, program, y, T, P, photolysis, out))
            return out

        return rates

    def column_equations(
        self, T: Floats, P: Floats, start: Floats, photolysis: Callable[[Floats], Floats] | None
    ) -> ColumnEquations:
        count, linearise = len(self.names), self.linearisation()
        weights = np.array(self.facts["molar_masses"]) ** (self.basis == "mass")
        counts = dict(zip(self.facts["elements"], np.transpose(self.facts["atoms"]), strict=True))
        atoms = np.transpose([counts.pop(element, np.zeros(count)) for element in WITH_SULPHUR])
        lacking = itertools.compress(WITH_SULPHUR, np.count_nonzero(atoms, axis=0) == 0)
        gas = self.composition._replace(**dict.fromkeys(lacking, 0.0))
        is_active = ~np.any([np.zeros(count), *counts.values()], axis=0)
        is_active &= (atoms[:, -1] == 0) | (gas.S > 0)

        def slopes(x: Floats) -> tuple[Floats, Floats]:
            # The light is that of the state before: as steps lengthen, the two settle together.
            out = np.empty((len(T), count + 1, count))
            linearise(x.T, T, P, photolysis((x * weights).T) if photolysis else None, out)
            return out[:, 0], out[:, 1:]

        return whole_gas_equations(slopes, start, atoms, is_active, gas, weights)


def _tolerance(name: str, given: Any) -> float:
    default, least, most = TOLERANCES[name]
    if given is None:
        return default
    if isinstance(given, bool) or not isinstance(given, Real) or not least <= float(given) <= most:
        span = f"from {least:g} to {most:g}".replace("e-0", "e-")
        raise ValueError(f"{name} must be a number {span}, got {given!r}")
    return float(given)
