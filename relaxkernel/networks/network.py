"""A network that Cantera evaluates, checked line by line."""

import functools
import hashlib
import json
import math
import re
import warnings
from pathlib import Path
from typing import Any

import cantera
import numpy as np

from relaxkernel._files import PathLike
from relaxkernel.networks import cantera_yaml, freckll, vulcan
from relaxkernel.networks.description import (
    Description,
    Entry,
    NetworkError,
    check_size,
    undeclared,
)
from relaxkernel.networks.species import usual_names
from relaxkernel.physics.composition import Composition
from relaxkernel.physics.constants import AVOGADRO, BAR, BOLTZMANN, DATA, ELEMENTS, GAS_CONSTANT
from relaxkernel.physics.equilibrium import potentials_on_grid
from relaxkernel.physics.grid import T_MAX, Floats

BUILT_IN = DATA / "venot2020_reduced.json"
PER_CM3 = AVOGADRO * 1e-3  # molecules/cm3 in 1 kmol/m3, Cantera's unit
_COLLISION_AREA = 4 * math.pi * 2.19e-10**2  # m2, FRECKLL's for every pair


def describe(path: PathLike | None) -> Description:
    """Read a Cantera YAML file, a VULCAN file or a FRECKLL folder; None is the built-in network."""
    if path is None:
        data = json.loads(BUILT_IN.read_text())
        return Description(
            *([Entry(BUILT_IN.name, item) for item in data[k]] for k in Description._fields)
        )
    path = Path(path)
    if not path.exists():
        raise FileNotFoundError(f"the network {path} does not exist")
    if path.is_dir():
        return freckll.read(path)
    return (cantera_yaml if path.suffix.lower() in (".yaml", ".yml") else vulcan).read(path)


def _reason(error: Exception) -> str:
    noise = re.compile(r"\*+$|.*thrown by|Error on line|[|>]|\^")
    lines = [line.strip() for line in str(error).splitlines()]
    return " ".join(" ".join(line for line in lines if not noise.match(line)).split())[:300]


def _species(entry: Entry, name: str) -> cantera.Species:
    data = {key: entry.data[key] for key in ("composition", "thermo", "units") if key in entry.data}
    if "thermo" not in data:
        raise NetworkError(f"{entry.place}: no thermodynamics for {name}")
    try:
        species = cantera.Species.from_yaml(json.dumps({**data, "name": name}))
        for element in species.composition:
            cantera.Element(element)
    except (cantera.CanteraError, TypeError) as error:
        raise NetworkError(f"{entry.place}: species {name}: {_reason(error)}") from None
    return species


def _renamed(data: dict[str, Any], names: dict[str, str]) -> dict[str, Any]:
    def word(text: str) -> str:
        partner = re.fullmatch(r"(\(\+)?(.+)\)", text) if text not in names else None
        if partner and partner[2] in names:
            return f"{partner[1] or ''}{names[partner[2]]})"
        return names.get(text, text)

    new = {**data, "equation": " ".join(map(word, str(data.get("equation", "")).split()))}
    for key in {"efficiencies", "orders"} & data.keys():
        new[key] = {names.get(name, name): value for name, value in data[key].items()}
    if "colliders" in data:
        new["colliders"] = [
            {**c, "name": names.get(c["name"], c["name"])} for c in data["colliders"]
        ]
    return new


class Network:
    """One thread's network: its ``gas`` holds the state that was last set."""

    def __init__(self, path: PathLike | None = None) -> None:
        self.name = "the built-in network" if path is None else str(path)
        species, reactions = description = describe(path)
        check_size(self.name, len(species), len(reactions))
        if not (reactions and species):
            raise NetworkError(f"{self.name} holds no {'species' if reactions else 'reactions'}")
        content = json.dumps(
            [[entry.data for entry in part] for part in description], sort_keys=True
        )
        self.fingerprint = hashlib.sha256(content.encode()).hexdigest()

        names = usual_names(str(entry.data["name"]) for entry in species)
        if len(names) < len(species):
            raise NetworkError(f"{self.name} lists a species twice")
        members = [
            _species(entry, name) for entry, name in zip(species, names.values(), strict=True)
        ]
        if "He" not in names.values():  # inert, so its thermodynamics do not matter
            members.append(cantera.Species("He", {"He": 1}))
            members[-1].thermo = cantera.ConstantCp(
                1, 1e5, members[0].thermo.reference_pressure, [298, 0, 0, 2e4]
            )
        try:
            with warnings.catch_warnings():  # published fits seldom join up exactly
                warnings.filterwarnings("ignore", "NasaPoly2::validate")
                self.gas = gas = cantera.Solution(
                    thermo="ideal-gas", kinetics="gas", species=members, reactions=[]
                )
        except cantera.CanteraError as error:
            raise NetworkError(f"{self.name}: {_reason(error)}") from None
        for place, data in reactions:
            try:
                if unknown := undeclared(data, names):  # on which Cantera would crash
                    raise NetworkError(f"{place}: {unknown[0]} is not among the network's species")
                # As text, since from_dict would ignore the units.
                gas.add_reaction(cantera.Reaction.from_yaml(json.dumps(_renamed(data, names)), gas))
            except (cantera.CanteraError, TypeError, AttributeError, KeyError) as error:
                raise NetworkError(f"{place}: {data.get('equation')}: {_reason(error)}") from None

        self.species = tuple(gas.species_names)
        self.atoms = np.array(
            [[s.composition.get(e, 0) for e in ELEMENTS] for s in members], dtype=float
        )
        # Species of other elements are absent, since the gas holds only H, He, C, N and O.
        self.is_reactive = np.array([s.composition.keys() <= set(ELEMENTS) for s in members])
        self.helium = self.species.index("He")
        self.sides = np.array(gas.reactant_stoich_coeffs), np.array(gas.product_stoich_coeffs)
        self.stoichiometry = (self.sides[1] - self.sides[0]).T  # (reaction, species)
        self._prepare_corrections([entry.data for entry in reactions])

    def _prepare_corrections(self, reactions: list[dict[str, Any]]) -> None:
        self._two_terms = {i: r for i, r in enumerate(reactions) if "second-low-P-term" in r}
        self._multipliers = np.ones(len(reactions))
        self._corrected_at = (0.0, 0.0)
        # For each direction with two reactants, the rate of collisions over sqrt(T), in m3/kmol/s.
        is_limited = np.array([bool(reaction.get("collision-limit")) for reaction in reactions])
        self._limits = []
        for side, runs in zip(
            self.sides, (True, [r.reversible for r in self.gas.reactions()]), strict=True
        ):
            mean_mass = self.gas.molecular_weights @ side / 2e3
            limit = (
                _COLLISION_AREA * np.sqrt(8 * GAS_CONSTANT / (np.pi * mean_mass)) * AVOGADRO * 1e3
            )
            self._limits.append(
                np.where(is_limited & runs & (side.sum(axis=0) == 2), limit, np.inf)
            )
        self._is_limited = bool(is_limited.any())
        self._has_partner = np.array(
            [r.reaction_type.startswith("three-body") for r in self.gas.reactions()]
        )

    def set_state(self, T: float, P: float, x: Floats) -> None:
        """Set the gas, and the two kinds of rate that Cantera has no form for.

        Each is a multiplier on both directions of a reaction, so equilibrium is not affected.
        """
        gas = self.gas
        gas.TPX = T, P, x
        if self._corrected_at == (T, P):
            return
        self._corrected_at = T, P
        wanted = np.ones(len(self._multipliers))
        if self._is_limited:
            partners = np.where(self._has_partner, gas.third_body_concentrations, 1)
            constants = gas.forward_rate_constants, gas.reverse_rate_constants
            for limit, k in zip(self._limits, constants, strict=True):
                excess = k / self._multipliers * partners / (limit * math.sqrt(T))
                wanted = np.minimum(wanted, 1 / np.maximum(excess, 1))
        for index, data in self._two_terms.items():
            terms = (data[f"{end}-P-rate-constant"].values() for end in ("low", "high"))
            k0, k_inf, more = (
                A * T**b * math.exp(-E / T) for A, b, E in (*terms, data["second-low-P-term"])
            )
            M = P / (BOLTZMANN * T) * 1e-6
            wanted[index] = (k0 + more) / k0 * (k_inf + k0 * M) / (k_inf + (k0 + more) * M)
        for index in np.flatnonzero(wanted != self._multipliers).tolist():
            gas.set_multiplier(wanted[index], index)
        self._multipliers = wanted

    def equilibrium(
        self, composition: Composition, T: Floats, P: Floats, among: Any = None
    ) -> Floats:
        """Mixing ratios shaped (T, P, species), by this network's own thermodynamics.

        ``among`` is a mask of the species that may form; by default, all.
        """
        among = self.is_reactive if among is None else among
        for element, count in zip(ELEMENTS, self.atoms[among].sum(axis=0), strict=True):
            if not count:
                raise NetworkError(
                    f"{self.name} has no species of {element}; it needs H, C, N and O"
                )
        # The solver follows the solution down from hot gas, in small steps.
        ladder = np.geomspace(np.min(T), max(T_MAX, np.max(T)), 96)
        steps, position = np.unique(np.concatenate([T, ladder[1:]]).round(9), return_inverse=True)
        atoms, gibbs = self.atoms[among], np.array([self.gibbs(t)[among] for t in steps])
        potentials = potentials_on_grid(atoms, gibbs, composition, steps, P)[position[: len(T)]]
        logs = potentials @ atoms.T - gibbs[position[: len(T)], None] - np.log(P / BAR)[:, None]
        x = np.zeros((len(T), len(P), len(self.species)))
        x[..., among] = np.exp(logs)
        x[..., self.helium] = composition.He * x @ self.atoms[:, 0]
        return x

    def gibbs(self, T: float) -> Floats:
        """G/RT at 1 bar."""
        self.gas.TP = T, BAR
        return self.gas.standard_gibbs_RT

    def one_way_rates(self, T: float, P: float, x: Floats) -> Floats:
        """Each reaction's forward rate, per molecule of gas and per second."""
        self.set_state(T, P, x)
        return self.gas.forward_rates_of_progress / self.gas.density_mole

    @functools.cached_property
    def equations(self) -> list[str]:
        return self.gas.reaction_equations()
