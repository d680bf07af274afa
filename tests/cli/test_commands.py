from pathlib import Path

import pytest
import xarray as xr

import relaxkernel as rk
from relaxkernel.io.references import COLUMNS
from tests.support import chemistry


def test_timescales(cli):
    outcome = cli("timescales", "--temperature", 1200, "--pressure", 2, "--plot", "maps.png")
    row = next(line.split() for line in outcome.out.splitlines() if line.startswith("CH4"))
    assert float(row[1]) == pytest.approx(chemistry(method="direct").timescales(1200, 2e5)[0], 1e-4)
    assert Path("maps.png").read_bytes().startswith(b"\x89PNG")
    assert "3000" in cli("timescales").out
    assert "edge" in cli("timescales", "--temperature", 9000, "--pressure", 1).err


def test_table(cli):
    outcome = cli("table", "--output", "t.rkt", "--metallicity", 100, "--species", "CO,CH4")
    assert "interpolation error" in outcome.out
    assert repr(rk.Chemistry.load("t.rkt")) == repr(rk.Chemistry(100, species=["CO", "CH4"]))


@pytest.mark.parametrize(
    ("flags", "expected", "words"),
    [
        (
            "--metallicity 10 --abundance O=1e-3 --abundance He=0",
            {"C": 2.776e-3, "N": 8.185e-4, "O": 1e-3, "He": 0},
            "tsai2018, 10x solar except O/H = 0.001, He/H = 0, C/O = 2.78\n",
        ),
        (
            "--abundances C/H=1e-3,N=2e-4,O=4e-3",
            {"C": 1e-3, "N": 2e-4, "O": 4e-3, "He": 0.0969},
            "tsai2018, C/H = 0.001, N/H = 0.0002, O/H = 0.004, C/O = 0.25\n",
        ),
    ],
)
def test_element_ratios_reach_the_table(cli, flags, expected, words):
    assert words in cli("table", "--output", "t.rkt", *flags.split()).out
    assert rk.Chemistry.load("t.rkt").abundances == pytest.approx(expected)


def test_every_command_takes_element_ratios(cli):
    """Ten times solar, element by element, is a metallicity of 10."""
    xr.Dataset({"T": ("P", [900.0, 1500])}, {"P": ("P", [1, 2], {"units": "bar"})}).to_netcdf(
        "f.nc"
    )
    state = "--temperature", 1200, "--pressure", 2
    ratios = "--abundances", "C=2.776e-3,N=8.185e-4,O=6.062e-3"
    for words in (
        ("timescales", *state),
        ("pathway", "CH4", "CO", *state),
        ("column", COLUMNS / "warm_k1e9.csv", "--gravity", 21, "--output", "c.csv"),
    ):
        given, scaled = cli(*words, *ratios).out, cli(*words, "--metallicity", 10).out
        assert "C/H = 0.002776, N/H = 0.0008185, O/H = 0.006062" in given and "solar" not in given
        assert given.splitlines()[1:] == scaled.splitlines()[1:] != cli(*words).out.splitlines()[1:]
    cli("apply", "f.nc", "--output", "given.nc", *ratios)
    cli("apply", "f.nc", "--output", "scaled.nc", "--metallicity", 10)
    xr.testing.assert_allclose(*(xr.load_dataset(n)["CO_eq"] for n in ("given.nc", "scaled.nc")))


@pytest.mark.slow
def test_the_coupled_scheme(cli):
    assert cli("table", "--output", "t.rkt", "--scheme", "coupled").status == 0
    assert rk.Chemistry.load("t.rkt").scheme == "coupled"
    flags = "--scheme", "coupled", "--temperature", 1200, "--pressure", 2, "--plot", "maps.png"
    assert "HCN" in cli("timescales", *flags).out
    column = COLUMNS / "warm_k1e9.csv", "--gravity", 21, "--output", "c.csv", "--plot", "c.png"
    assert cli("column", *column, "--scheme", "coupled").status == 0
    assert ",HCN,C2H2," in Path("c.csv").read_text()


@pytest.mark.parametrize(
    ("arguments", "word"),
    [
        ("timescale", "No such command"),
        ("timescales --temperature 1000", "--pressure"),
        ("timescales --temperature nan --pressure 1", "--temperature"),
        ("timescales --metallicity 5000", "hydrogen-dominated"),
        ("timescales --plot maps.doc", ".png"),
        ("timescales --abundance O", "ELEMENT=RATIO"),
        ("timescales --abundance O=0,001", "ELEMENT=RATIO"),
        ("timescales --abundance O=nan", "ELEMENT=RATIO"),
        ("timescales --abundance O=1e-3 --abundance O=2e-3", "twice"),
        ("timescales --abundance Xx=1e-3", "'Xx'"),
        ("timescales --abundance O=-3.2", "positive"),
        ("timescales --abundance O=8.69", "at most"),
        ("pathway CH4 CO --abundance C=1e-3 --c-to-o 1", "give one"),
        ("pathway CH4 CO --network absent.yaml", "absent.yaml"),
        ("table", "--output"),
        ("table --output nowhere/t.rkt", "no folder"),
        ("table --output .", "folder"),
        ("table --output t --species CH5", "CH5"),
        ("apply absent.nc --output o.nc", "absent.nc"),
    ],
)
def test_mistakes_get_one_line(cli, arguments, word):
    cli(*arguments.split()).refused(word)
