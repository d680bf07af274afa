"""--budget, --sensitivity, --scale-rate and --rate-uncertainty."""

import csv
from pathlib import Path

import numpy as np
import pytest
import xarray as xr

from relaxkernel.io.rate_uncertainties import read_uncertainties
from relaxkernel.io.references import COLUMNS
from tests.planet.cases import PLANET, quenched, summary_of

pytestmark = pytest.mark.filterwarnings("ignore::relaxkernel.networks.NetworkNotice")

WINDS = "winds", "f.nc", *PLANET, "--kzz", 1e9, "--nlon", 8, "--nlat", 3, "--output", "out"
COLUMN = "column", COLUMNS / "warm_k1e9.csv", "--gravity", 21.4, "--output", "c.csv"
KINETICS = "--scheme", "kinetics"


def slopes_in(path):
    header, *rows = csv.reader(n for n in Path(path).read_text().splitlines() if n[0] != "#")
    return header, {name: np.array(values, float) for name, *values in rows}


@pytest.mark.slow
def test_a_planet_s_files_foretell_what_scaling_a_rate_does(cli):
    quenched().to_netcdf("f.nc")
    outcome = cli(*WINDS, *KINETICS, "--budget", "nh3", "--budget", "CH4", "--sensitivity", "NH3")
    assert outcome.status == 0 and "the budget of NH3 on the evening limb" in outcome.out
    assert "from the rates, and" in outcome.out and "is linear" in outcome.out
    first = summary_of("out")
    assert all(Path("out", name).stat().st_size for name in first["diagnostics"])
    assert len(first["diagnostics"]) == 6 and first["rate_errors"]["morning"]["NH3"] > 0.01
    assert xr.load_dataset("out/budget_CH4.nc").attrs["scheme"] == "kinetics"
    header, slopes = slopes_in("out/sensitivity_NH3.csv")
    assert header == ["parameter", "morning", "evening"]
    assert (np.diff([abs(values).max() for values in slopes.values()]) <= 0).all()

    Path("out/budget_mine.png").write_text("the user's")
    strongest = next(name for name in slopes if "=" in name)
    assert cli(*WINDS, *KINETICS, "--scale-rate", strongest, 1.1).status == 0
    second = summary_of("out")
    change = np.log(second["limbs"]["morning"]["NH3"] / first["limbs"]["morning"]["NH3"])
    assert change == pytest.approx(slopes[strongest][0] * np.log(1.1), rel=0.1)
    assert second["rate_factors"] == f"{strongest} times 1.1"
    assert [path.name for path in Path("out").glob("[bs][ue]*_*")] == ["budget_mine.png"]
    cli(*WINDS, *KINETICS, "--resume").refused("scale_rate was")


@pytest.mark.slow
def test_a_table_keeps_its_factors_and_explains_a_column(cli):
    scaled = "--scale-rate", "CO + OH = CO2 + H", 0.5
    assert cli("table", *KINETICS, *scaled, "--output", "t.rkt").status == 0
    Path("factors.csv").write_text("reaction,factor\nOH + CO = H + CO2,3\ndefault,1\n")
    asked = "--budget", "CO2", "--sensitivity", "CO2", "--rate-uncertainty", "factors.csv"
    outcome = cli(*COLUMN, "--table", "t.rkt", *asked)
    assert outcome.status == 0 and "the factors of factors.csv" in outcome.out
    text = Path("c.csv").read_text()
    assert "times 0.5" in text and "CO2_source,CO2_source_per_s,CO2_sink,CO2_sink_per_s\n" in text
    assert slopes_in("c_sensitivity_CO2.csv")[0] == ["parameter", "column"]
    assert all(Path(f"c_{kind}_CO2.png").stat().st_size for kind in ("budget", "sensitivity"))
    cli(*COLUMN, "--table", "t.rkt", *scaled).refused("--scale-rate does not go with --table")


@pytest.mark.parametrize("command", [WINDS, COLUMN], ids=["winds", "column"])
@pytest.mark.parametrize(
    ("flags", "words"),
    [
        (("--scheme", "tsai2018", "--sensitivity", "CH4"), "kinetics"),
        (("--scheme", "tsai2018", "--scale-rate", "H + H = H2", 2), "no single rates"),
        ((*KINETICS, "--scale-rate", "CO + OH = CO2 + H2", 2), "the nearest are 'CO + OH"),
        ((*KINETICS, "--sensitivity", "SO2"), "'SO2'"),
        ((*KINETICS, "--rate-uncertainty", 3), "sensitivity"),
        ((*KINETICS, "--sensitivity", "CH4", "--rate-uncertainty", 0.5), "from 1 to"),
    ],
)
def test_mistakes_are_refused_before_the_solve(cli, command, flags, words):
    quenched().to_netcdf("f.nc")
    cli(*command, *flags).refused(words)
    assert [path.name for path in Path().iterdir()] == ["f.nc"]


@pytest.mark.slow
def test_the_budget_of_an_inert_gas_has_no_reactions(cli):
    assert cli(*COLUMN, *KINETICS, "--budget", "He").status == 0
    assert Path("c.csv").read_text().endswith(",,0,,0\n")


def test_time_steps_have_no_budget(cli):
    quenched().to_netcdf("f.nc")
    cli(*WINDS, *KINETICS, "--days", 1, "--budget", "CH4").refused("without steady")


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
@pytest.mark.parametrize(
    "text",
    [
        "2 H = H2, 1.5\ndefault, 3\n",
        'reaction,factor\r\n"2 H = H2",1.5,\r\n\r\ndefault,3 # the rest',
        "# from a review\nreaction;factor\n2 H = H2;1,5\ndefault;3\n",
        "2 H = H2\t1,5\ndefault\t3\n",
        "factor,reaction,source\n1.5,2 H = H2,a review\n3,default,\n",
        "2 H = H2   1.5\ndefault 3\n",
    ],
)
def test_a_table_of_uncertainties_however_it_was_saved(tmp_path, text, encoding):
    (tmp_path / "f.csv").write_text(text, encoding, newline="")
    assert read_uncertainties(tmp_path / "f.csv") == {"2 H = H2": 1.5, "default": 3}


@pytest.mark.parametrize(
    "text",
    [
        "",
        "2 H = H2\n",
        "2 H = H2,1,5\n",
        "2 H = H2 1,5\n",
        "2 H = H2,2\n2 H = H2,3\n",
        "a,b\nc,d\n",
    ],
)
def test_a_doubtful_table_is_refused(cli, text):
    Path("f.csv").write_text(text)
    cli(*COLUMN, *KINETICS, "--sensitivity", "CH4", "--rate-uncertainty", "f.csv").refused()
