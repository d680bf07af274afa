import shutil
from pathlib import Path

import numpy as np
import pytest

from relaxkernel.io.references import COLUMNS, read_reference
from tests.support import third_party

WARM = COLUMNS / "warm_k1e9.csv"


@pytest.mark.parametrize("scheme", ["tsai2018", "kinetics"])
@pytest.mark.parametrize(
    "name",
    [
        "vulcan_HD189_Kzz.txt",
        "vulcan_HD209_Kzz.txt",
        "photochem_W39b_evening.txt",
        "picaso_HJ.pt",
        "picaso_profile_100x.nc",
    ],
)
def test_other_codes_profiles(cli, name, scheme):
    flags = (
        ["--pressure-unit", "bar"]
        if name.endswith(".pt")
        else []
        if "Kzz" in name
        else ["--kzz", 1e9]
    )
    path = third_party(f"profiles/{name}")
    outcome = cli("column", path, "--gravity", 10, "--output", "c.csv", "--scheme", scheme, *flags)
    assert outcome.status == 0 and "quench levels" in outcome.out
    data = read_reference(Path("c.csv")).data
    assert list(data)[:3] == ["pressure_bar", "temperature_K", "kzz_cm2_s"]
    assert (data["pressure_bar"][0] < data["pressure_bar"][1]) == name.startswith("picaso")
    assert all(np.isfinite(values).all() and (values >= 0).all() for values in data.values())


def test_units_plot_and_an_awkward_name(cli):
    name = shutil.copyfile(WARM, "$x^$,=1\n.csv")
    assert (
        cli("column", name, "--gravity", 21.4, "--output", "c.csv", "--plot", "c.png").status == 0
    )
    assert all(
        line[0] == "#" and "," not in line for line in Path("c.csv").read_text().splitlines()[:10]
    )
    CO = read_reference(Path("c.csv")).data["CO"]
    assert (
        read_reference(WARM).error("CO", CO) == pytest.approx(1.8, 0.05) and Path("c.png").exists()
    )
    assert cli("column", "c.csv", "--gravity", 21.4, "--output", "again.csv").status == 0


def test_mistakes(cli):
    Path("p.txt").write_text("P(bar) T\n1 1000\n2 1100\n3 1200\n")
    cli("column", "p.txt", "--gravity", 10, "--output", "c.csv").refused("--kzz")
    cli("column", "p.txt", "--kzz", 1, "--output", "c.csv").refused("--gravity")
    cli("column", "p.txt", "--kzz", 1, "--gravity", 10, "--output", "p.txt").refused(
        "profile itself"
    )
    cli("column", WARM, "--gravity", 10, "--output", "c.csv", "--network", "p.txt").refused(
        "no network"
    )
    assert not Path("c.csv").exists()


def test_validate(cli):
    outcome = cli("validate")
    row = next(line.split() for line in outcome.out.splitlines() if line.startswith("warm_100x"))
    assert float(row[1]) == pytest.approx(29, rel=0.1)
    assert {"hot.png", "warm.png", "cool.png"} < {
        path.name for path in Path("validation").iterdir()
    }
