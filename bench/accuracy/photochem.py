"""photochem's network in our hands, beside photochem itself."""

import json
import subprocess
import tempfile
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any, NamedTuple

import click
import numpy as np

import relaxkernel as rk
from bench.accuracy import OBSERVED, OBSERVED_FLOOR, print_header, print_row
from relaxkernel.column import Column, steady_state
from relaxkernel.io.references import Reference, floored_factor, read_reference
from relaxkernel.io.stars import photons
from relaxkernel.networks.network import Network
from relaxkernel.networks.photochem import sides_of
from relaxkernel.networks.spectra import WAVELENGTHS, cross_sections
from relaxkernel.physics.constants import AVOGADRO, BAR, BOLTZMANN, GAS_CONSTANT
from relaxkernel.physics.grid import Floats
from relaxkernel.tables.light import SHORTEST

COMPARED = 1e-5, 10  # bar
_RADIUS, _MOLAR_MASS = 9.14e7, 2.5e-3  # WASP-39b's, in m at 1 bar and in kg/mol
THIN_TOP = 1e-7  # dyn/cm2; a top layer this thin shields nothing
# The temperature at the top, the metals over those of the given column, gravity and Kzz in cm2/s.
_PLANETS = {"Solar, 950 K": (950, 0.1, 21.4, 1e9), "30 times solar, 750 K": (750, 3, 10, 1e8)}


class Case(NamedTuple):
    """A column whose header gives its set-up. ``star`` has the flux at the planet."""

    reference: Reference
    network: Path
    star: Path

    @property
    def ratios(self) -> dict[str, float]:
        setup = self.reference.setup
        return {key[:-2]: float(value) for key, value in setup.items() if key.endswith("/H")}

    def number(self, key: str) -> float:
        return float(self.reference.setup[key])

    @property
    def cos_zenith(self) -> float:
        return float(np.cos(np.radians(self.number("zenith_degrees"))))

    def lit_chemistry(self) -> tuple[rk.Chemistry, rk.Starlight]:
        chem = rk.Chemistry(scheme="kinetics", network=self.network, abundances=self.ratios)
        factor = self.number("flux_factor")
        return chem, rk.Starlight(chem, self.star, flux_at="planet", flux_factor=factor)

    def ours(self, gravity_factor: float = 1) -> Column:
        chem, light = self.lit_chemistry()
        T, P, kzz, gravity = self.reference.atmosphere
        air = T, P, kzz, gravity * gravity_factor
        return steady_state(chem, *air, light=light, cos_zenith=self.cos_zenith)

    def theirs(self, python: Path, radius: float = _RADIUS, **more: Any) -> dict[str, Any]:
        """photochem's first state, or with ``steady`` its last. Its arrays are in cgs."""
        T, P, kzz, gravity = self.reference.atmosphere
        case = {
            **{"P": (P * 10).tolist(), "T": T.tolist(), "kzz": (kzz * 1e4).tolist()},
            **{"gravity": gravity * 100, "radius": radius * 100, "ratios": self.ratios},
            **{"zenith": self.number("zenith_degrees"), "flux_factor": self.number("flux_factor")},
            **{"star": str(self.star), "steady": False, "top": 0.1, **more},
        }
        with tempfile.TemporaryDirectory() as folder:
            given, result = Path(folder, "case.json"), Path(folder, "result.npz")
            given.write_text(json.dumps(case))
            script = Path(__file__).with_name("run_photochem.py")
            subprocess.run([python, "-I", script, given, result], check=True)
            with np.load(result) as arrays:
                return dict(arrays)


def _key(left: Any, right: Any) -> tuple[tuple[str, ...], ...]:
    return tuple(tuple(sorted(s for s in side if s not in ("M", "hv"))) for side in (left, right))


def _their_coefficients(
    network: Network, theirs: Mapping[str, Any], lit: bool
) -> dict[Any, Floats]:
    """Summed over the reactions that have the same species."""
    usual = {spelling: name for name, spelling in network.spellings.items()}
    found: dict[Any, Floats] = {}
    for equation, k in zip(theirs["equations"], theirs["coefficients"].T, strict=True):
        sides = sides_of(equation)
        assert sides
        if ("hv" in sides.left) == lit:
            key = _key(*([usual.get(name, name) for name in side] for side in sides[:2]))
            found[key] = found.get(key, 0) + k
    return found


def _their_gas(network: Network, theirs: Mapping[str, Any]) -> Floats:
    densities = dict(zip(theirs["species"], theirs["densities"], strict=True))
    return np.array([densities[network.spellings[s]] for s in network.species]) / theirs["density"]


def _partner(reaction: Any) -> list[str]:
    """Cantera takes a species that stands on both sides out of them."""
    body = reaction.third_body
    return [body.name] if body and body.name != "M" else []


def thermal_ratios(network: Network, theirs: Mapping[str, Any]) -> dict[Any, Floats]:
    """Our coefficients over photochem's at each of its levels, for both directions."""
    gas, x, ours = network.gas, _their_gas(network, theirs), dict[Any, Floats]()
    pressures, constants = theirs["density"] * 1e6 * BOLTZMANN * theirs["T"], []
    is_linear = np.array(
        [r.reaction_type.startswith("three-body") and not _partner(r) for r in gas.reactions()]
    )
    for T, P, fractions in zip(theirs["T"], pressures, x.T, strict=True):
        network.set_state(T, P, fractions)
        partners = np.where(is_linear, gas.third_body_concentrations, 1)
        constants.append(partners * [gas.forward_rate_constants, gas.reverse_rate_constants])
    for reaction, both in zip(gas.reactions(), np.transpose(constants), strict=True):
        sides = [
            [name for name, count in side.items() for _ in range(int(count))] + _partner(reaction)
            for side in (reaction.reactants, reaction.products)
        ]
        for k, (left, right) in zip(
            both, [sides, sides[::-1]][: 1 + reaction.reversible], strict=False
        ):
            key = _key(left, right)
            ours[key] = ours.get(key, 0) + k * (1e3 / AVOGADRO) ** (len(left) - 1)
    expected = _their_coefficients(network, theirs, lit=False)
    assert ours.keys() == expected.keys(), ours.keys() ^ expected.keys()
    return {key: (ours[key] + 1e-200) / (k + 1e-200) for key, k in expected.items()}


def photolysis_rates(case: Case, theirs: Mapping[str, Any]) -> dict[str, Floats]:
    """Each species' rates in photochem's own gas: ours, then its, at each level; and last ours
    with the shortest light added, undimmed."""
    light, network = case.lit_chemistry()[1], Network(case.network, lit=True)
    air = theirs["T"], theirs["P"] / 10
    gravity = case.reference.atmosphere[3]
    ours = light.photolysis(_their_gas(network, theirs), *air, case.cos_zenith, gravity)
    expected, found = _their_coefficients(network, theirs, lit=True), dict[str, Floats]()
    star = photons(case.star, None, None, "planet") * case.number("flux_factor")
    omitted = cross_sections(network).dissociation @ (star * (WAVELENGTHS < SHORTEST))
    for (name, products, _), J, more in zip(network.photolysis, ours, omitted, strict=True):
        rates = J, expected[_key([name], products)], J + more
        found[name] = found.get(name, 0) + np.array(rates)
    return found


def errors(column: Column, reference: Reference) -> dict[str, Floats]:
    """Of each observed species, at the levels that are compared."""
    is_compared = (column.pressure >= COMPARED[0] * BAR) & (column.pressure <= COMPARED[1] * BAR)
    is_compared &= np.isfinite(reference.data["SO2"])
    ours = dict(zip(column.species, column.x, strict=True))
    return {
        s: floored_factor(ours[s], reference.data[s], OBSERVED_FLOOR)[is_compared] for s in OBSERVED
    }


def _other_columns(case: Case, python: Path) -> Iterator[Case]:
    """Made-up planets under the same star, with photochem's steady states."""
    bars = np.geomspace(300, 5e-8, 80)
    for name, (top, metals, gravity, kzz) in _PLANETS.items():
        T = top + (2150 - top) / (1 + (10 / bars) ** 0.6)
        air = {"pressure_bar": bars, "temperature_K": T, "kzz_cm2_s": np.full(len(bars), kzz)}
        ratios = {f"{e}/H": r * (1 if e == "He" else metals) for e, r in case.ratios.items()}
        own = {**ratios, "gravity_cm_s2": gravity * 100, "zenith_degrees": 60}
        setup = case.reference.setup | {key: str(value) for key, value in own.items()}
        start = case._replace(reference=Reference(name, setup, air))
        theirs = start.theirs(python, 8e7, steady=True)
        is_deeper = bars * 1e6 > theirs["P"][0]  # where photochem takes the gas as in equilibrium
        its = theirs["P"] / 1e6, theirs["T"], theirs["kzz"]
        data = {key: np.append(air[key][is_deeper], its[k]) for k, key in enumerate(air)}
        for species, density in zip(theirs["species"], theirs["densities"], strict=True):
            data[species] = np.append(np.full(is_deeper.sum(), np.nan), density / theirs["density"])
        yield case._replace(reference=Reference(name, setup, data))


def _weakening(case: Case) -> float:
    """Gravity at 0.1 mbar, over that at 1 bar."""
    T, P, _, gravity = case.reference.atmosphere
    between = (P < BAR) & (P > 10)
    potential = GAS_CONSTANT / _MOLAR_MASS * np.trapezoid(T[between], -np.log(P[between]))
    return float(1 - potential / (gravity * _RADIUS)) ** 2


def _print_column(case: Case, label: str, gravity_factor: float = 1) -> None:
    column = case.ours(gravity_factor)
    found = errors(column, case.reference)
    worst = max(found, key=lambda name: found[name].max())
    peak = column.x[column.species.index("SO2")].max() / np.nanmax(case.reference.data["SO2"])
    share = np.mean(np.max(list(found.values()), axis=0) < 1.5)
    print_row(label, f"{share:.0%}", f"{worst}, {found[worst].max():.2f}", f"{peak:.2f}")


_FILE = click.Path(exists=True, dir_okay=False, path_type=Path)


@click.command()
@click.argument("column", type=_FILE)
@click.option("--star", type=_FILE, required=True, help="Its flux, at the planet.")
@click.option("--network", type=Path, default="photochem")
@click.option("--python", type=_FILE, required=True, help="One that has photochem.")
def command(column: Path, star: Path, network: Path, python: Path) -> None:
    """photochem's rates, its steady COLUMN, and two more that it solves now."""
    case = Case(read_reference(column), network, star)
    theirs = case.theirs(python, top=THIN_TOP)
    thermal = np.array(list(thermal_ratios(Network(network), theirs).values()))
    print(f"{len(thermal)} rate coefficients: the worst is off by {abs(thermal - 1).max():.1e}")
    rates = photolysis_rates(case, theirs)
    for row, light in ((0, "as we use it"), (2, "with the light below 112 nm")):
        tops = {name: J[row, -1] / J[1, -1] for name, J in rates.items()}
        off = ", ".join(f"{name} {r:.2f}" for name, r in tops.items() if abs(r - 1) > 0.15)
        print(f"photolysis of {len(tops)} species at the top, {light}; off by over 15%: {off}")
    print_header("Steady columns", ["Column", "Levels within 1.5", "Worst", "Peak SO2 over its"])
    _print_column(case, column.stem)
    _print_column(case, "The same, with the gravity that it has at 0.1 mbar", _weakening(case))
    for other in _other_columns(case, python):
        _print_column(other, other.reference.name)
