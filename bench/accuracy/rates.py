"""Screens a built-in network's rates against those of other networks."""

import itertools
from pathlib import Path
from unittest import mock

import click
import numpy as np

import relaxkernel as rk
from bench.accuracy import OBSERVED, OBSERVED_FLOOR, print_header, print_row
from relaxkernel.column import steady_state
from relaxkernel.io.references import COLUMNS, floored_factor, read_reference
from relaxkernel.networks import network as module
from relaxkernel.networks.network import Network
from relaxkernel.physics.constants import AU
from relaxkernel.physics.grid import Floats

TEMPERATURES, PRESSURE = (700.0, 1000.0, 1500.0, 2000.0), 1e5
AGREEING, APART = 5, 10  # factors: between two others, and between both of those and ours
Sides = tuple[tuple[str, ...], tuple[str, ...]]


def sides_of(network: Network) -> list[Sides]:
    """Without partners, and with each species once for each molecule."""
    names = np.array(network.species)
    left, right = (
        [tuple(sorted(np.repeat(names, counts.round().astype(int)).tolist())) for counts in side.T]
        for side in network.sides
    )
    return list(zip(left, right, strict=True))


def coefficients(network: Network) -> dict[Sides, Floats]:
    """Of each direction, at ``TEMPERATURES`` in H2, with any partners and any duplicates added."""
    gas, found = network.gas, dict[Sides, Floats]()
    hydrogen = np.array([name == "H2" for name in network.species], float)
    is_plain = [not r.reaction_type.startswith("three-body") for r in gas.reactions()]
    rows = []
    for T in TEMPERATURES:
        network.set_state(T, PRESSURE, hydrogen)
        partners = np.where(is_plain, 1, gas.third_body_concentrations)
        rows.append([gas.forward_rate_constants * partners, gas.reverse_rate_constants * partners])
    for (left, right), (forward, backward) in zip(
        sides_of(network), np.transpose(rows), strict=True
    ):
        for key, values in (((left, right), forward), ((right, left), backward)):
            found[key] = found.get(key, 0) + values
    return found


def suspects(ours: Network, others: list[Network]) -> dict[Sides, float]:
    """The reactions on which two of the others agree and we differ, with the factor toward them."""
    mine, theirs, found = coefficients(ours), list(map(coefficients, others)), {}
    for key in dict.fromkeys(sides_of(ours)):
        logs = [np.log(rates[key] / mine[key]) for rates in theirs if np.all(rates.get(key, 0))]
        gaps = [
            (a + b) / 2
            for pair in itertools.combinations(logs, 2)
            for a, b in zip(*pair, strict=True)
            if abs(a - b) < np.log(AGREEING) and min(abs(a), abs(b)) > np.log(APART)
        ]
        if gaps:
            found[key] = float(np.exp(np.median(gaps)))
    return found


def _effects(name: str | None, factors: dict[Sides, float]) -> dict[Sides, tuple[float, str]]:
    """The most that each factor does to an observed species, in steady columns."""
    sides = sides_of(Network(name))
    cases = [
        read_reference(COLUMNS / f"{case}.csv") for case in ("warm_100x_k1e9", "warm_co2_k1e9")
    ]

    def solved(changed: Sides | None) -> tuple[tuple[str, ...], Floats]:
        description = module.describe(name)
        for entry in itertools.compress(description.reactions, (s == changed for s in sides)):
            for terms in (value for key, value in entry.data.items() if "rate-constant" in key):
                terms["A"] *= factors[changed] if changed else 1
        columns = []
        with mock.patch.object(module, "describe", lambda _: description):
            for case in cases:
                chem = rk.Chemistry(scheme="kinetics", network=name, abundances=case.abundances)
                light = rk.Starlight(chem, "Sun", None, 0.05 * AU) if name else None
                columns.append(steady_state(chem, *case.atmosphere, light=light, cos_zenith=0.5).x)
        return chem.species, np.hstack(columns)

    species, before = solved(None)
    found = {}
    for key in factors:
        errors = floored_factor(solved(key)[1], before, OBSERVED_FLOOR).max(axis=1)
        found[key] = max(
            (float(e), s) for e, s in zip(errors, species, strict=True) if s in OBSERVED
        )
    return found


@click.command()
@click.argument("others", nargs=-1, required=True, type=click.Path(path_type=Path))
@click.option("--network", help="venot2020, which is then lit too.  [the reduced one]")
def command(others: tuple[Path, ...], network: str | None) -> None:
    """Rates of a built-in network on which OTHERS agree, and which lie far from theirs."""
    factors = suspects(Network(network), list(map(Network, others)))
    factors[("CO", "OH"), ("CO2", "H")] = 0.005  # as it once was, to show that the screen can see
    print_header("Suspects", ["Reaction", "Theirs over ours", "Its largest effect"])
    for key, (effect, species) in _effects(network, factors).items():
        equation = " = ".join(map(" + ".join, key))
        print_row(equation, f"{factors[key]:.2g}", f"{species} {effect:.2f}")
