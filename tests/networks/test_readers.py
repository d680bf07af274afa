import re
import shutil
from collections import defaultdict
from pathlib import Path

import numpy as np
import pytest
from scipy import constants

from relaxkernel.networks import built_in
from relaxkernel.networks.description import NetworkError, NetworkNotice
from relaxkernel.networks.network import BUILT_IN, PER_CM3, Network
from relaxkernel.networks.species import usual_name
from tests.support import network_2018, third_party

STATES = [(500, 1e2), (1200, 1e5), (2000, 1e3), (2800, 1e8)]


def mixture(network):
    x = np.random.default_rng(0).uniform(1e-5, 1e-3, len(network.species))
    x[network.species.index("H2")], x[network.helium] = 0.8, 0.15
    return x / x.sum()


def our_rates(network, T, P, x):
    """In cm-3 s-1, summed by (reactants, products) with any partner cancelled."""
    network.set_state(T, P, x)
    rates, gas = defaultdict(float), network.gas
    both = gas.forward_rates_of_progress, gas.reverse_rates_of_progress
    for change, forward, reverse in zip(network.stoichiometry, *both, strict=True):
        rates[tuple(change + 0.0)] += forward * PER_CM3
        rates[tuple(0.0 - change)] += reverse * PER_CM3
    return {key: rate for key, rate in rates.items() if rate}


def key(network, left, right):
    return tuple(float(right.count(s) - left.count(s)) for s in network.species)


def plain_vulcan_rates(path, network, T, P, x):
    M = P / (1.380649e-23 * T) / 1e6
    n = {"M": M, **dict(zip(network.species, x * M, strict=True))}

    def from_the_fit(name, T):
        a = np.loadtxt(path.parent / "NASA9" / f"{name}.txt").ravel()[0 if T < 1000 else 10 :]
        h = (
            -a[0] / T**2
            + a[1] * np.log(T) / T
            + sum(a[2 + i] * T**i / (i + 1) for i in range(5))
            + a[8] / T
        )
        s = (
            -a[0] / T**2 / 2
            - a[1] / T
            + a[2] * np.log(T)
            + sum(a[2 + i] * T**i / i for i in range(1, 5))
        )
        return h, s + a[9]

    def gibbs(name):
        h, s = from_the_fit(name, T)
        if name == "N_2D":  # its fit is impossible, so it is an ideal atom with ten states
            h = 2.5 + (from_the_fit(name, 298.15)[0] - 2.5) * 298.15 / T
            momentum = np.sqrt(2 * np.pi * 14.007e-3 / constants.N_A * constants.k * T)
            s = 2.5 + np.log(10 * constants.k * T / 1e5 * (momentum / constants.h) ** 3)
        return h - s - np.log(1e5 / P * M)

    def arrhenius(A, b, E):
        return float(A) * T ** float(b) * np.exp(-float(E) / T)

    rates, text = defaultdict(float), path.read_text()
    for found in re.finditer(
        r"^\d+\s*\[(.*)->(.*?)\](.*)", text[: text.index("# reverse stops")], re.M
    ):
        left, right = (side.replace("+", " ").split() for side in found.groups()[:2])
        numbers = found[3].split()
        if not numbers:
            k = arrhenius(1.932e3, -9.88, 7544) + arrhenius(5.109e-11, -6.25, 1433)
            k /= 1 + k * M / arrhenius(1.031e-10, -0.018, -16.74)
        else:
            k = arrhenius(*numbers[:3])
            if (
                text.index("# 3-body and")
                < found.start()
                < text.index("# 3-body reactions without")
            ):
                k /= 1 + k * M / arrhenius(*numbers[3:6])
        k *= M if "M" in left else 1
        left, right = ([s for s in side if s != "M"] for side in (left, right))
        back = k * np.exp(sum(map(gibbs, right)) - sum(map(gibbs, left)))
        if k:
            rates[key(network, left, right)] += k * np.prod([n[s] for s in left])
            rates[key(network, right, left)] += back * np.prod([n[s] for s in right])
    return rates


@pytest.mark.slow
@pytest.mark.filterwarnings("ignore::relaxkernel.networks.description.NetworkNotice")
@pytest.mark.parametrize("name", ["ncho_2018_network.txt", "NCHO_photo_network_2025.txt"])
def test_vulcan_rates(name):
    path = third_party(f"vulcan/{name}")
    network = Network(path)
    for state in STATES:
        expected = plain_vulcan_rates(path, network, *state, mixture(network))
        assert our_rates(network, *state, mixture(network)) == pytest.approx(
            expected, rel=1e-9, abs=0
        )


@pytest.mark.slow
def test_photolysis_is_skipped_with_a_notice():
    with pytest.warns(NetworkNotice, match="48 photolysis"):
        Network(third_party("vulcan/NCHO_photo_network_2025.txt"))


@pytest.mark.slow
def test_one_notice_for_all_that_a_vulcan_file_leaves_out(notices):
    Network(network_2018())
    assert not notices()
    Network(third_party("vulcan/SNCHO_photo_network_2024.txt"))
    [notice] = notices()
    for words in ("1 condensation reaction;", "60 photolysis", "fit of HO2, SH"):
        assert words in notice
    assert "holds no" not in notice


def freckll_folder(name):
    return Path(pytest.importorskip("freckll").__file__).parent / "data" / name


@pytest.mark.filterwarnings("ignore")
@pytest.mark.parametrize("state", STATES)
def test_built_in_rates_are_freckll_s(tmp_path, state):
    folder = shutil.copytree(freckll_folder("Venot2020_reduced_TAUREX"), tmp_path / "network")
    # Its two misprinted fits are put right, one by swapping rows and one from its newer network.
    rows = (folder / "coeff_NASA.dat").read_text().splitlines()
    newer = freckll_folder("V23_FRECKLL/network/new_coeff_nasa.dat").read_text().splitlines()
    i, j, k = (
        next(n for n, row in enumerate(lines) if row.startswith(f"{name} "))
        for lines, name in ((rows, "CO2H"), (rows, "HOCH2O"), (newer, "HOCH2O"))
    )
    rows[i + 1], rows[i + 2], rows[j : j + 3] = rows[i + 2], rows[i + 1], newer[k : k + 3]
    (folder / "coeff_NASA.dat").write_text("\n".join(rows))
    from astropy import units
    from freckll.venot import VenotChemicalNetwork

    ours, theirs, (T, P) = Network(), VenotChemicalNetwork(folder), state
    x, M = mixture(ours), P / (1.380649e-23 * T) / 1e6
    theirs.compile_reactions(np.array([T], float) << units.K, np.array([P]) << units.Pa)
    expected = defaultdict(float)
    for call in theirs.reaction_calls:
        for one in call(x[:, None] * M):
            sides = (
                [usual_name(s.input_formula) for s in side]
                for side in (one.reactants, one.products)
            )
            expected[key(ours, *sides)] += one.dens_krate[0]
    got = our_rates(ours, T, P, x)
    assert got.keys() == expected.keys()
    # We have corrected CO + OH, by one factor both ways.
    sides = ["CO", "OH"], ["CO2", "H"]
    forward, backward = (
        got.pop(k) / expected[k] for k in (key(ours, *sides), key(ours, *sides[::-1]))
    )
    assert forward > 100 and backward == pytest.approx(forward, rel=1e-3)
    # Where freckll holds a reaction to the collision rate, it leaves the reverse as it was, which
    # shifts the equilibrium. Ours slows both, so the reverse alone may be lower.
    off = [k for k in got if got[k] != pytest.approx(expected[k], rel=1e-3, abs=0)]
    assert len(off) <= (T > 2500)
    for reverse in off:
        index = ours.stoichiometry.tolist().index([-n for n in reverse])
        assert got[reverse] / expected[reverse] == pytest.approx(
            ours.gas.multiplier(index), rel=1e-3
        )


def test_the_built_in_network_is_what_the_script_writes():
    freckll_folder("")
    from tools import convert_venot2020

    assert BUILT_IN.read_text() == convert_venot2020.converted()
    assert built_in.FULL.read_text() == convert_venot2020.converted("full")
    for path, arrays in (
        (built_in.CROSS_SECTIONS, convert_venot2020.cross_sections()),
        (built_in.STAR_SPECTRA, convert_venot2020.stars()),
    ):
        with np.load(path) as data:
            np.testing.assert_equal(dict(data), arrays)
    network = Network()
    assert {"O", "CH2", "N2H", "HO2"} < set(network.species) and len(network.species) == 44
    assert sum(not reaction.reversible for reaction in network.gas.reactions()) == 6


@pytest.mark.filterwarnings("ignore::relaxkernel.networks.description.NetworkNotice")
@pytest.mark.parametrize(
    ("name", "count"),
    [("Venot2020_Taurex", 108), ("V23_FRECKLL/network", 176), ("V23_FRECKLL", 176)],
)
def test_freckll_s_other_folders(name, count):
    assert len(Network(freckll_folder(name)).species) == count


def test_folders_that_are_not_one_network():
    with pytest.raises(NetworkError, match="name one of V23_FRECKLL/network, Venot2020_Taurex"):
        Network(freckll_folder(""))
    with pytest.raises(NetworkError, match="holds no composes"):
        Network(freckll_folder("Stars"))
    with pytest.raises(NetworkError, match="name its folder"):
        Network(freckll_folder("Venot2020_Taurex/decompo_rev.dat"))


def test_what_a_freckll_folder_leaves_out(tmp_path, notices):
    folder = shutil.copytree(freckll_folder("Venot2020_reduced_TAUREX"), tmp_path / "network")
    (tmp_path / "run.par").touch()
    (folder / "decompo_irrev.txt").touch()
    (folder / "condensation.dat").write_text("H2O\n")
    (folder / "decompo_k0_rev.dat").rename(folder / "decompo_k0_rev.DAT")
    fit = "300 5000 1000\n" + "3.5 0 0 0 0 -12000 2\n" * 2
    for name, more in {
        "decompo_rev.dat": " 2.5",
        "coeff_NASA.dat": f"\nHCl {fit}H2O {fit}",
        "composes.dat": "\n45 HCl 36.46 0 1 0 0 0 0 0 1",
    }.items():
        (folder / name).write_text((folder / name).read_text().rstrip() + more)
    assert len(Network(tmp_path).equations) == 294
    [notice] = notices()
    for words in (
        *("run.par", "decompo_irrev.txt", "condensation.dat (1 line", "undeclared species (Ar"),
        *("past the fifth on 1 line", "last thermodynamic fit of H2O", "holds no Cl"),
    ):
        assert words in notice


IMPORTING = """
units: {length: cm, quantity: mol, activation-energy: cal/mol}
phases:
- {name: gas, thermo: ideal-gas, kinetics: gas, species: [{gri30.yaml/species: [H2, H, O, OH]}]}
reactions:
- equation: O + H2 <=> H + OH
  rate-constant: {A: 3.87e+04, b: 2.7, Ea: 6260.0}
"""


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("H + OH", "H + H", "line 6.*unbalanced"),
        ("H + OH", "H2O", "line 6.*H2O"),
        ("H2, H, O", "H2, Q, O", "line 4.*no thermodynamics for Q"),
        ("units:", "extensions: [{type: python, name: marker}]\nunits:", "would run code"),
        ("units:", '"ext\\x65nsions": [{type: python, name: marker}]\nunits:', "would run code"),
        ("3.87e+04", "!!python/object/apply:os.mkdir [marker]", "line 6"),
        ("reactions:", "reactions: [", "not YAML"),
        ("phases:", "phases: &loop\n- *loop", "laid out"),
    ],
)
def test_bad_yaml(tmp_path, monkeypatch, old, new, message):
    monkeypatch.chdir(tmp_path)
    monkeypatch.syspath_prepend(tmp_path)
    Path("marker.py").write_text("import os; os.mkdir('marker')")
    Path("net.yaml").write_text(IMPORTING)
    assert len(Network("net.yaml").equations) == 1
    Path("net.yaml").write_text(IMPORTING.replace(old, new))
    with pytest.raises(NetworkError, match=message):
        Network("net.yaml")
    assert not Path("marker").exists()


@pytest.fixture
def vulcan_copy(tmp_path):
    (tmp_path / "NASA9").symlink_to(network_2018().parent / "NASA9")
    return Path(shutil.copyfile(network_2018(), tmp_path / "net.txt"))


@pytest.mark.slow
@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("[ H + H2O -> OH + H ] 1e-10 0 0", "unbalanced"),
        ("[ H + C9H9 -> C9H10 ] 1e-10 0 0", "no thermodynamics for C9H9"),
        ("[ H + H2O -> OH + H2 ] 1,5e-10 0 0", "needs 3 numbers"),
        ("[ H + H2O -> OH + H2 ] __import__('os') 0 0", "needs 3 numbers"),
        ("[ H + ../x -> OH ] 1 0 0", "not the name"),
        ("H + H2O = OH + H2 1 0 0", "expected"),
    ],
)
def test_bad_vulcan_lines(vulcan_copy, line, message):
    lines = vulcan_copy.read_text().splitlines()
    vulcan_copy.write_text("\n".join([*lines[:9], f"9 {line}", *lines[9:]]))
    with pytest.raises(NetworkError, match=f"net.txt, line 10: .*{message}"):
        Network(vulcan_copy)


@pytest.mark.slow
def test_vulcan_s_end_mark_and_a_misplaced_high_pressure_limit(vulcan_copy, notices):
    vulcan_copy.write_text(
        "1 [ H + H + M -> H2 + M ] 2.7e-31 -0.6 0 3.31e-6 -1 0\n"
        "# re_end\nnotes\n# 3-body\n3 [ O + H2 -> OH + H ] 1e-10 0 0\n"
    )
    assert len(Network(vulcan_copy).equations) == 1
    [notice] = notices()
    assert "1 trailing reaction" in notice and "no place for (line 1)" in notice


@pytest.mark.slow
def test_vulcan_as_windows_saves_it(vulcan_copy):
    vulcan_copy.write_text(vulcan_copy.read_text(), "utf-16", newline="\r\n")
    assert Network(vulcan_copy).fingerprint == Network(network_2018()).fingerprint


@pytest.mark.parametrize("name", ["net.txt", "net.yaml"])
@pytest.mark.parametrize("count", [30_000, 400_000])
def test_past_the_limits(tmp_path, name, count):
    (tmp_path / name).write_text("- equation: [ H + H -> H2 ] 1 0 0\n" * count)
    with pytest.raises(ValueError, match="limit"):
        Network(tmp_path / name)


@pytest.mark.parametrize(
    ("name", "message"), [("composes.dat", "no species"), ("efficacites.dat", "names 0 partners")]
)
def test_an_emptied_freckll_file(tmp_path, name, message):
    folder = shutil.copytree(freckll_folder("Venot2020_reduced_TAUREX"), tmp_path / "network")
    (folder / name).write_text("")
    with pytest.raises(NetworkError, match=message):
        Network(folder)
