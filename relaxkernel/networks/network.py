"""A network that Cantera evaluates: where it comes from, its rates and its equilibrium."""

import functools
import hashlib
import json
import math
from collections import Counter
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

import numpy as np

from relaxkernel._support.files import PathLike
from relaxkernel.networks import (
    built_in,
    cantera_yaml,
    fetched,
    freckll,
    photochem,
    solution,
    vulcan,
)
from relaxkernel.networks.description import (
    Description,
    NetworkError,
    Photolysis,
    check_size,
    notify,
    past_fits,
    some_of,
)
from relaxkernel.networks.potentials import potentials_on_grid
from relaxkernel.networks.yaml_document import Document
from relaxkernel.physics.composition import Composition, make_composition
from relaxkernel.physics.constants import (
    AVOGADRO,
    BAR,
    BOLTZMANN,
    ELEMENTS,
    GAS_CONSTANT,
    WITH_SULPHUR,
)
from relaxkernel.physics.grid import T_MAX, Floats

BUILT_IN = built_in.REDUCED
BUILT_IN_LABEL = "built-in"  # what outputs call it
PER_CM3 = AVOGADRO * 1e-3  # molecules/cm3 in 1 kmol/m3, Cantera's unit
_COLLISION_AREA = 4 * math.pi * 2.19e-10**2  # m2, FRECKLL's for every pair
_TRACE = 1e-30  # atoms per H atom; too few to count among the particles


def describe(path: PathLike | None) -> Description:
    """Read a network in any format, by its path or by its name."""
    if path is None:
        return built_in.read(BUILT_IN)
    if _name_of(path) == built_in.FULL.stem:
        return built_in.read(built_in.FULL)
    path = _located(Path(path))
    if path.is_dir():
        return freckll.read(path)
    if path.suffix.lower() in (".yaml", ".yml"):
        return _from_yaml(path)
    if path.suffix.lower() == ".dat" and freckll.is_network(path.parent):
        raise NetworkError(f"{path} is part of a FRECKLL network: name its folder, {path.parent}")
    return vulcan.read(path)


def _from_yaml(path: Path) -> Description:
    maker = "Cantera"
    try:
        document = Document(path)
        if photochem.is_its(document):
            maker = "photochem"
            return photochem.read(document)
        return cantera_yaml.read(document)
    except (RecursionError, TypeError, AttributeError, KeyError) as error:
        raise NetworkError(f"{path} is not laid out as a {maker} YAML file: {error!r}") from None


def _name_of(path: PathLike) -> str | None:
    """As the name of a known network. The user's own file or network of that name wins."""
    path = Path(path)
    return None if path.is_file() or freckll.is_network(path) else str(path).lower()


def _located(path: Path) -> Path:
    """The file of a named network, a path as it stands, or one of Cantera's own files."""
    if (name := _name_of(path)) in fetched.NETWORKS:
        return fetched.NETWORKS[name].installed_file()
    if name == photochem.NAME:
        return photochem.installed_file()
    if path.exists():
        return path
    if found := cantera_yaml.find(path):
        return found
    for guess in (Path("example_data", path.name), Path(f"{path.name}.yaml")):
        if path.name == str(path) and cantera_yaml.find(guess):
            raise FileNotFoundError(f"the network {path} does not exist; Cantera has {guess}")
    names = ", ".join([built_in.FULL.stem, *fetched.NETWORKS, photochem.NAME])
    raise FileNotFoundError(
        f"the network {path} does not exist, here or among Cantera's files; the names are {names}"
    )


class Network:
    """One thread's network: its ``gas`` holds the state that was last set.

    ``thermo`` has each species' ``Polynomials``, which are exactly what ``gas`` evaluates.
    ``lit`` says that the caller uses the photolysis: it is then checked, and not called left out.
    With a description ``given``, the path only names it.
    """

    def __init__(
        self, path: PathLike | None = None, lit: bool = False, given: Description | None = None
    ) -> None:
        self.name = "the built-in network" if path is None else str(path)
        self.label = BUILT_IN_LABEL if path is None else str(path)  # as outputs name it
        self.is_built_in = path is None or _name_of(path) == built_in.FULL.stem
        self.description = description = given or describe(path)
        species, reactions, left_out, self.light = description[:4]
        check_size(self.name, len(species), len(reactions))
        if not (reactions and species):
            raise NetworkError(f"{self.name} holds no {'species' if reactions else 'reactions'}")
        content = json.dumps(
            [[entry.data for entry in part] for part in (species, reactions)], sort_keys=True
        )
        self.fingerprint = hashlib.sha256(content.encode()).hexdigest()

        self.gas, self.thermo, faults = solution.build(description, self.name)
        gas, members = self.gas, self.gas.species()
        self.species = tuple(gas.species_names)
        # What the network's own files call each species.
        self.spellings = {
            s: str(e.data["name"]) for s, e in zip(self.species, species, strict=False)
        }
        self._atoms = np.array(
            [[s.composition.get(e, 0) for e in WITH_SULPHUR] for s in members], dtype=float
        )
        self.atoms = self._atoms[:, : len(ELEMENTS)].copy()
        # Species of other elements are absent, since the gas holds only these and helium.
        self.is_reactive = np.array([s.composition.keys() <= set(ELEMENTS) for s in members])
        self.in_gas = np.array([s.composition.keys() <= set(WITH_SULPHUR) for s in members])
        self.has_sulphur = bool((self.in_gas & ~self.is_reactive).any())
        self.helium = self.species.index("He")
        self.sides = np.array(gas.reactant_stoich_coeffs), np.array(gas.product_stoich_coeffs)
        self.stoichiometry = (self.sides[1] - self.sides[0]).T  # (reaction, species)
        self.reactions = [entry.data for entry in reactions]
        self._prepare_corrections(self.reactions)
        self.lacks = [
            element
            for element, count in zip(ELEMENTS, self.atoms[self.is_reactive].sum(0), strict=True)
            if not count
        ]
        self._said: set[str] = set()
        if lit and self.light and self.photolysis:
            left_out = [part for part in left_out if part != self.light.left_out]
        self._report(left_out, {} if self.is_built_in else faults)  # the manual lists those

    @functools.cached_property
    def photolysis(self) -> list[Photolysis]:
        """In the order of the file. Without ``lit``, a faulty line is refused only here."""
        usual = {spelling: name for name, spelling in self.spellings.items()}
        found: dict[tuple[str, int], Photolysis] = {}
        for place, (written, products, branch) in self.light.reactions() if self.light else ():
            if unknown := [name for name in (written, *products) if name not in usual]:
                raise NetworkError(f"{place}: {unknown[0]} is not among the network's species")
            if branch < 1 or (written, branch) in found:
                raise NetworkError(
                    f"{place}: the branches of {written} count from 1, each once; got {branch}"
                )
            before, *after = (
                Counter(self.gas.species(usual[name]).composition) for name in (written, *products)
            )
            if before != sum(after, Counter()):
                raise NetworkError(f"{place}: {written} -> {' + '.join(products)} is unbalanced")
            found[written, branch] = Photolysis(
                usual[written], tuple(usual[s] for s in products), branch
            )
        return list(found.values())

    def _report(self, left_out: Sequence[str], faults: dict[str, str]) -> None:
        """One notice for all that is not used as the files have it."""
        parts = [f"Left out: {'; '.join(left_out)}"] if left_out else []
        if faults:
            fits = some_of(f"{name} ({fault})" for name, fault in faults.items())
            parts.append(f"Impossible thermodynamic fits: {fits}")
        rates = ((r.get("equation"), r.get("rate-constant")) for r in self.reactions)
        if any((e, k.get("A")) == freckll.SLOW_CO_OH for e, k in rates if isinstance(k, dict)):
            parts.append(
                "Its CO + OH = CO2 + H is 200 times slower than in other networks, so lit CO2 is "
                "far too low; the built-in networks have it corrected"
            )
        if elements := [e for e in self.gas.element_names if e not in (*WITH_SULPHUR, "He")]:
            absent = (s.name for s in self.gas.species() if s.composition.keys() & set(elements))
            parts.append(
                f"The gas holds no {some_of('ions' if e == 'E' else e for e in elements)}, so "
                f"these species are absent from equilibrium and columns: {some_of(absent)}"
            )
        if parts:
            notify(f"{self.name}: {'. '.join(parts)}")

    def _say_once(self, topic: str, message: str) -> None:
        if topic not in self._said:
            self._said.add(topic)
            notify(message)

    def note_no_sulphur(self, user: str) -> None:
        """Give a notice, once, if ``user`` leaves out species that the network has."""
        if self.has_sulphur:
            absent = some_of(np.array(self.species)[self.in_gas & ~self.is_reactive])
            message = f"{self.name}: {user} holds no S, so these species are left out: {absent}"
            self._say_once("sulphur", message)

    def note_range(self, T: Floats) -> None:
        """Give a notice the first time that a temperature lies past a species' fit."""
        if notice := past_fits(self.name, self.fitted, T):
            self._say_once("range", notice)

    @functools.cached_property
    def fitted(self) -> dict[str, list[float]]:
        """The ends of the fit of each species whose thermodynamics matter."""
        names = np.array(self.species)[self.in_gas | self.stoichiometry.any(axis=0)].tolist()
        return {name: list(map(float, self.thermo[name].fitted)) for name in names}

    def composition(
        self,
        metallicity: float = 1.0,
        c_to_o: float | None = None,
        abundances: Mapping[str, float] | None = None,
    ) -> Composition:
        """The gas that is asked for, with sulphur if the network has species of it."""
        if not self.has_sulphur and isinstance(abundances, Mapping) and "S" in abundances:
            raise ValueError(
                f"abundances has 'S', but {self.name} has no species of sulphur: "
                "name a network that has, such as vulcan-sncho or photochem"
            )
        return make_composition(metallicity, c_to_o, abundances, self.has_sulphur)

    def carriers(self, composition: Composition) -> tuple[Any, Floats]:
        """Which species may form in this gas, and every species' atoms: H, C, N, O and any S."""
        if composition.S and self.has_sulphur:
            return self.in_gas, self._atoms
        return self.is_reactive, self.atoms

    def held(self, composition: Composition) -> Composition:
        """The gas without the elements that this network has no species of."""
        lacking = [e for e in self.lacks if e != "H"] + ["S"] * (not self.has_sulphur)
        return composition._replace(**dict.fromkeys(lacking, 0.0))

    def _prepare_corrections(self, reactions: list[dict[str, Any]]) -> None:
        self._two_terms = {i: r for i, r in enumerate(reactions) if "second-low-P-term" in r}
        self._multipliers = np.ones(len(reactions))
        self._corrected_at = (0.0, 0.0)
        # For each direction with two reactants, the rate of collisions over sqrt(T), in m3/kmol/s.
        is_limited = np.array([bool(reaction.get("collision-limit")) for reaction in reactions])
        self.collision_limits = []
        for side, runs in zip(
            self.sides, (True, [r.reversible for r in self.gas.reactions()]), strict=True
        ):
            mean_mass = self.gas.molecular_weights @ side / 2e3
            limit = (
                _COLLISION_AREA * np.sqrt(8 * GAS_CONSTANT / (np.pi * mean_mass)) * AVOGADRO * 1e3
            )
            self.collision_limits.append(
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
            for limit, k in zip(self.collision_limits, constants, strict=True):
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
        possible, atoms = self.carriers(composition)
        among = possible if among is None else among
        if "H" in self.lacks:
            raise NetworkError(f"{self.name} has no species of H, and the gas is mostly hydrogen")
        if self.lacks:
            self._say_once(
                "elements",
                f"{self.name} has no species of {' or '.join(self.lacks)}, so the gas is made "
                "without it. The other elements keep their ratios to H",
            )
        # The solver follows the solution down from hot gas, in small steps.
        ladder = np.geomspace(np.min(T), max(T_MAX, np.max(T)), 96)
        steps, position = np.unique(np.concatenate([T, ladder[1:]]).round(9), return_inverse=True)
        atoms, gibbs = atoms[among], np.array([self.gibbs(t)[among] for t in steps])
        # The solver balances C, N and O, so each that is lacking gets a trace of lone atoms.
        lone = np.eye(atoms.shape[1])[[ELEMENTS.index(element) for element in self.lacks]]
        potentials = potentials_on_grid(
            np.vstack([atoms, lone]),
            np.pad(gibbs, ((0, 0), (0, len(lone)))),
            composition._replace(**dict.fromkeys(self.lacks, _TRACE)),
            steps,
            P,
        )[position[: len(T)]]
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
