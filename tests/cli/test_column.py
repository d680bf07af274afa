import shutil
from pathlib import Path

import numpy as np
import pytest

from relaxkernel.io.references import COLUMNS, read_reference
from tests.support import CASES, third_party

WARM = COLUMNS / "warm_k1e9.csv"


@pytest.mark.slow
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


NUMBERS = "--pressure-column 1 --temperature-column 2 --kzz-column 3"


@pytest.mark.parametrize(
    ("name", "flags"),
    [
        ("kzz_unit_lost_with_short_header.dat", f"{NUMBERS} --pressure-unit Pa"),
        ("first_row_longer.dat", "--kzz 1e9"),
        ("unit_with_power_of_ten.dat", "--kzz 1e9"),
        (
            "numbers_above_table.dat",
            "--kzz 1e9 --pressure-column 2 --temperature-column 3 --pressure-unit bar",
        ),
        ("names_in_comment_phrase.dat", "--kzz 1e9"),
        ("units_row_with_remark.dat", ""),
        ("kzz_long_name.dat", ""),
    ],
)
def test_other_codes_layouts(cli, name, flags):
    words = "--gravity", 10, "--output", "c.csv", "--scheme", "tsai2018"
    outcome = cli("column", CASES / name, *words, *flags.split())
    assert "gravity 10 m/s2; Kzz 1e+09 cm2/s" in outcome.out
    skipped = "warning: taking the table to start on line 2, since line 1 has 2 values"
    assert outcome.err.startswith(skipped) if "numbers" in name else outcome.err == ""
    np.testing.assert_allclose(
        list(read_reference(Path("c.csv")).data.values())[:3],
        [[100, 10, 1, 0.1, 0.001], [2400, 1700, 1250, 1000, 850], [1e9] * 5],
    )


def test_kzz_on_edges(cli):
    outcome = cli("column", CASES / "kzz_on_edges.nc", "--gravity", 9.5, "--output", "c.csv")
    assert outcome.out.startswith("4 levels, 0.01 to 30 bar, 920 to 2050 K")
    assert "gravity 9.5 m/s2; Kzz 1e+09 cm2/s, from the file" in outcome.out


def test_a_kzz_like_a_logarithm_and_the_advice_on_it(cli):
    Path("p.txt").write_text("P(bar) T Kzz(cm2/s)\n100 2400 8\n1 1250 9\n0.01 900 10\n")
    words = "column", "p.txt", "--gravity", 10, "--output", "c.csv", "--scheme", "tsai2018"
    outcome = cli(*words)
    assert "like a logarithm" in outcome.err and "--kzz-unit 'log10(cm2/s)'" in outcome.err
    assert "Kzz 8 to 10 cm2/s" in outcome.out
    outcome = cli(*words, "--kzz-unit", "log10(cm2/s)")
    assert "Kzz 1e+08 to 1e+10 cm2/s" in outcome.out and not outcome.err
    outcome = cli(*words, "--kzz", 9)
    assert "like a logarithm" in outcome.err and "give --kzz 1e+09" in outcome.err
    outcome = cli(*words, "--kzz", "1e+09")
    assert "Kzz 1e+09 cm2/s, from --kzz" in outcome.out and not outcome.err
    cli(*words, "--kzz", 1e5, "--kzz-unit", "m2/s").refused("give one")


def test_our_own_output_reads_back_whatever_its_source_was_called(cli):
    name = shutil.copyfile(CASES / "kzz_long_name.dat", "P in Pa, log10 Kzz in m2_s.dat")
    first = cli("column", name, "--gravity", 10, "--output", "c.csv")
    assert (
        cli("column", "c.csv", "--gravity", 10, "--output", "d.csv").out.replace("d.csv", "c.csv")
        == first.out
    )
