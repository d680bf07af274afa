import numpy as np
import pytest

from relaxkernel.io.profiles import Choices, read_profile
from relaxkernel.io.references import COLUMNS, read_reference
from tests.support import third_party

pytestmark = pytest.mark.filterwarnings("ignore:the file gives no unit for Kzz")
ROWS = "10.5 1500 2e9\n1 1200.5 2e9\n0.001 900 3e9\n"


def read(tmp_path, text, encoding="utf-8", **choices):
    (tmp_path / "profile.txt").write_bytes(text.encode(encoding))
    return read_profile(tmp_path / "profile.txt", Choices(**choices))


@pytest.mark.parametrize(
    ("name", "unit", "levels", "first"),
    [
        ("vulcan_HD189_Kzz.txt", None, 182, (2600, 1.672e8, 1e6)),
        ("vulcan_HD209_Kzz.txt", None, 183, (2754, 9.998e7, 1e6)),
        ("photochem_W39b_evening.txt", None, 52, (4504, 1.816e7)),
        ("picaso_HJ.pt", "bar", 90, (839.0716837, 0.110775685, 1e5)),
    ],
)
def test_other_codes_files(name, unit, levels, first):
    profile = read_profile(third_party(f"profiles/{name}"), Choices(pressure_unit=unit))
    assert len(profile.T) == levels
    assert [values[0] for values in profile if values is not None] == pytest.approx(first)


def test_netcdf_and_an_unstated_unit():
    profile = read_profile(third_party("profiles/picaso_profile_100x.nc"))
    assert profile.P[[0, -1]] == pytest.approx([0.1, 2e7]) and profile.kzz is None
    with pytest.raises(ValueError, match="--pressure-unit"):
        read_profile(third_party("profiles/picaso_HJ.pt"))
    with pytest.raises(ValueError, match="one column"):
        read_profile(third_party("gcm/hd209458b.nc"))


@pytest.mark.parametrize("path", sorted(COLUMNS.glob("*.csv")), ids=lambda path: path.stem)
def test_reference_columns(path):
    np.testing.assert_allclose(read_profile(path), read_reference(path).atmosphere[:3])


@pytest.mark.parametrize(
    ("text", "options"),
    [
        ("P (bar) T (K) Kzz (cm2/s)\n" + ROWS, {}),
        ("# Pressure[bar] Temperature[K] Kzz[cm^2 s^-1]\n" + ROWS, {}),
        ("My planet, run 3\n\npress temp eddy\nbar K cm2/s\n" + ROWS, {}),
        ("# pressure in bar; T = 1500 K at P = 10 Pa\nP T Kzz\n" + ROWS.replace("e9", "D+09"), {}),
        ("Pressure Bar,Temperature K,KZZ CM2 S\n" + ROWS.replace(" ", ","), {}),
        ("#(bar) (K) (cm2/s);;\nP;T;Kzz\n" + ROWS.replace(" ", ";"), {}),
        ("# units: bar, K, cm2/s\nP T Kzz\n" + ROWS, {}),
        (
            "P/bar,T/K,Kzz\r\n" + ROWS.replace(" ", ",").replace("\n", "\r\n") + ",,\r\n",
            {"encoding": "utf-8-sig"},
        ),
        ("p_bar;T_K;kzz_cm2_s\n" + ROWS.replace(" ", ";").replace(".", ","), {}),
        (
            "pressure (bar)\ttemperature (K)\tKzz (cm\u00b2/s)\n" + ROWS.replace(" ", "\t"),
            {"encoding": "utf-16"},
        ),
        ("T (\u00b0C),Kzz (m2/s),P (hPa)\n1226.85,2e5,10500\n927.35,2e5,1000\n626.85,3e5,1\n", {}),
        (ROWS, {"pressure": "1", "temperature": "2", "kzz": "3", "pressure_unit": "bar"}),
        (
            "a b c\n" + ROWS,
            {"pressure": "a", "temperature": "b", "kzz": "c", "pressure_unit": "bar"},
        ),
    ],
)
def test_as_people_write_them(tmp_path, text, options):
    expected = [1500, 1200.5, 900], [1.05e6, 1e5, 100], [2e5, 2e5, 3e5]
    np.testing.assert_allclose(read(tmp_path, text, **options), expected)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (ROWS, "--pressure-column"),
        ("P T Kzz\n" + ROWS, "--pressure-unit"),
        ("# from 10 bar up\nP T Kzz\n" + ROWS, "--pressure-unit"),
        ("# P in bar\n# P in Pa\nP T Kzz\n" + ROWS, "--pressure-unit"),
        ("P(psi) T Kzz\n" + ROWS, "psi"),
        ("P(bar) T(F) Kzz\n" + ROWS, "'F'"),
        ("P(bar) T temp\n" + ROWS, "--temperature-column"),
        ("P(bar) T\n" + ROWS, "2 names"),
        ("P(bar) T Kzz\n" + ROWS.replace("1200.5", "nan"), "line 3"),
        ("P(bar) T Kzz\n" + ROWS.replace("10.5 1500 2e9", "nan nan 2e9"), "line 2"),
        ("P(bar) T Kzz\n" + ROWS.replace("1200.5 ", ""), "line 3 has 2 values"),
        ("P(bar) T Kzz\n" + ROWS.replace("10.5", "#DIV/0!"), "line 2"),
        ("P(bar) T Kzz\n" + ROWS.replace("0.001", "#N/A"), "line 4"),
        ("P(bar) T Kzz\n" + ROWS.replace("900", "-900"), "line 4"),
        ("P(bar) T Kzz\n" + ROWS + "5 1000 1e9\n", "line 5"),
        ("P(bar);T\n10;1,500\n1;1,200\n", "ambiguous"),
        ("P(bar) T Kzz\n" + ROWS * 2000, "limit"),
        ("", "no rows"),
        ("\0\1\2binary", "not a text file"),
    ],
)
def test_refusals(tmp_path, text, message):
    with pytest.raises(ValueError, match=f"profile.txt.*{message}"):
        read(tmp_path, text)
