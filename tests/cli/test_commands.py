from pathlib import Path

import pytest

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
        ("table", "--output"),
        ("table --output nowhere/t.rkt", "no folder"),
        ("table --output .", "folder"),
        ("table --output t --species CH5", "CH5"),
        ("apply absent.nc --output o.nc", "absent.nc"),
    ],
)
def test_mistakes_get_one_line(cli, arguments, word):
    cli(*arguments.split()).refused(word)
