import warnings

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from relaxkernel.io.profiles import Choices, read_profile
from relaxkernel.io.references import COLUMNS, read_reference
from tests.support import CASES, third_party

pytestmark = pytest.mark.filterwarnings("ignore:the file gives no unit for Kzz")
ROWS = "10.5 1500 2e9\n1 1200.5 2e9\n0.001 900 3e9\n"


def read(tmp_path, text, encoding="utf-8", **choices):
    (tmp_path / "profile.txt").write_bytes(text.encode(encoding))
    return read_profile(tmp_path / "profile.txt", Choices(**choices))


@pytest.mark.slow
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


@pytest.mark.slow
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
        ("P(bar) T\n1 10.5 1500\n2 1 1200\n3 0.001 900\n", "2 names"),  # perhaps an index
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


EXPECTED = np.array([[1500, 1200.5, 900], [1.05e6, 1e5, 100], [2e5, 2e5, 3e5]])
SI_ROWS = "1.05e6 1500 2e5\n1e5 1200.5 2e5\n100 900 3e5\n"
BY_NUMBER = {"pressure": "1", "temperature": "2", "kzz": "3"}
LAYOUTS = {
    "HELIOS": (
        "This file contains the layer temperatures and pressures, and the altitude of each layer.\n"
        "layer   temp.[K]   press.[10^-6bar]   altitude[cm]   height.of.layer[cm]   "
        "conv.unstable?[1:yes,0:no]   conv.lapse-rate?[1:yes,0:no]   pl.eff.temp.[K]\n"
        "BOA  1500  1.05e+07  0  not_avail.  not_calculated  not_calculated  1100\n"
        "0  1200.5  1e+06  1e7  1e7  not_calculated  not_calculated\n"
        "1  900  1000  2e7  1e7  not_calculated  not_calculated\n"
    ),
    "NEMESIS": (
        "1\n1\n87 0.0 3 2\n1 0\n2 0\n height (km)  press (bar)  temp (K)  VMR gas 1  VMR gas 2\n"
        "0 10.5 1500 .1 .9\n50 1 1200.5 .1 .9\n90 0.001 900 .1 .9\n"
    ),
    "NEMESIS in blocks": (
        "0\n87 0.0 3 5 2.3\n1 0\n2 0\n5 0\n6 0\n39 0\nheight (km) press (bar) temp (K) vmrs....\n"
        "0 10.5 1500 .1 .1 .1\n50 1 1200.5 .1 .1 .1\n90 0.001 900 .1 .1 .1\n"
        "vmrs....\n.1 .6\n.1 .6\n.1 .6\n"
    ),
    "FastChem with phosphorus": (
        "#p (bar)  \tT (K)  \tn_<tot> (cm-3)\tH  \tHe  \tC\tK\tP  \tSi\n"
        + ROWS.replace("\n", " .1 .1 .1 .1 .1 .1\n").replace(" ", "   \t")
    ),
    "AGNI": (
        "# pressure  , temperature, radius \n# [Pa]      , [K]        , [m]  \n"
        + SI_ROWS.replace(" ", " , ")
    ),
    "capitals": "1500 316 solar\n  J  P(BARS)  TEMP\n1 10.5 1500\n2 1 1200.5\n3 0.001 900\n",
    "numpy.savetxt": "# Pressure [bar], Temperature [K], mean weight\n" + ROWS,
    "a legend": "# Column 1: pressure (Pa)\n# Column 2: temperature\n# Column 3: z\n" + SI_ROWS,
    "a rule and a footer": "P T z\n--- --- ---\n" + SI_ROWS + "Pressure is in Pa\n",
    "a phrase in another order": "# temperature in K, pressure in Pa, z in m\nP T z\n" + SI_ROWS,
    "remarks about other things": (
        "# T-P atm file, evenly spaced in log P, enriched in C, C/O = 1, log g = 3\n"
        "# surface pressure in Pa; cloud base in mbar; converted from dyn/cm2\nP(bar) T z\n" + ROWS
    ),
}


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("layout", LAYOUTS)
def test_layouts(tmp_path, layout):
    T, P, kzz = read(tmp_path, LAYOUTS[layout])
    np.testing.assert_allclose([T, P], EXPECTED[:2])
    assert kzz is None


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize(
    "header",
    [
        "# SI units\nP T Kzz\n",
        "# pressure, temperature and eddy diffusion are in Pa, K and m2 s-1\nP T Kzz\n",
        "#pressure in Pa, temperature in K, eddy diffusion coefficient in m^2/s\n",
        "$P$ (Pa),$T$ (K),$K_{zz}$ (m$^2$ s$^{-1}$)\n",
        "# pressure in Pa, temperature in K and Kzz in m2/s\n",
        "# Kzz unit m2/s\n# P unit Pa\nP T Kzz\n",
        "P_Pa; T_K; Kzz(m2/s)\n",
        "# 1:P(Pa) 2:T(K) 3:Kzz(m2/s)\n",
        "P (Pa) T (K) Eddy diffusion (m2/s)\n",
        "# units are Pa, K and sq m per sec\nP T Kzz\n",
        "# pressure in kg/m/s2; Kzz [10^4 cm2/s]\nP T Kzz\n",
        "# - {name: P, unit: Pa}\n# - {name: Kzz, unit: m2 / s}\nP T Kzz\n",
        "P T Kzz  # Pa, K, m2/s\n",
        "P(Pa) T Kzz\n# Kzz in units of 1e4 cm2/s\n",
        "# cgs units\nP(Pa) T Kzz(m2/s)\n",
    ],
)
def test_ways_to_say_si(tmp_path, header):
    np.testing.assert_allclose(read(tmp_path, header + SI_ROWS), EXPECTED)


@pytest.mark.parametrize(
    ("text", "message", "advice"),
    [
        (
            "# Kzz = 2e5 m2/s at depth\nP(Pa) T Kzz\n",
            "mentions m2/s.*--kzz-unit",
            {"kzz_unit": "m2/s"},
        ),
        ("# Kzz in m2/s\nP(Pa) T Kzz(cm2/s)\n", "both.*--kzz-unit", {"kzz_unit": "m2/s"}),
        ("# P in Pa\nP(bar) T Kzz(m2/s)\n", "both.*--pressure-unit", {"pressure_unit": "Pa"}),
        ("# Kzz in m2/s x 1e5\nP(Pa) T Kzz\n", "unknown.*--kzz-unit", {"kzz_unit": "m2/s"}),
        ("P(Pa) T Kzz(m2/s) z\n", "4 names.*a number from 1", BY_NUMBER),
    ],
)
@pytest.mark.filterwarnings("ignore:the file gives")
def test_advice_leads_to_the_right_values(tmp_path, text, message, advice):
    with pytest.raises(ValueError, match=message):
        read(tmp_path, text + SI_ROWS)
    np.testing.assert_allclose(read(tmp_path, text + SI_ROWS, **advice), EXPECTED)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("P(bar) T Kzz\n" + ROWS.replace("10.5 ", ""), "line 3 has 3 values"),
        ("P(bar) T Kzz\n" + ROWS + "1e-4 800\n", "line 5 has 2 values"),
        ("P(bar) T Kzz\n" + ROWS + "1e-4\n", "line 5 has 1 values"),
        ("P(bar) T Kzz\n" + ROWS + "P(bar) T Kzz\n" + ROWS, "line 5"),
        ("P(bar) Teff T z\n10 1100 1500 0\n1 1200 5e4\n0.1 900 9e4\n", "line 2 has more values"),
        ("# temperature versus pressure\n" + ROWS, "--pressure-column"),
        ("P(bar)\tT\n10\t1,500.5\n1\t1,200.5\n", "'1,500.5' is not a number"),
        ("# Kzz unit: furlongs\nP(bar) T Kzz\n" + ROWS, "furlongs"),
        ("# Kzz (1e9 cm2/s)\nP(bar) T Kzz\n" + ROWS, "mentions 1e9 cm2/s"),
        ("P(bar) T log10(Kzz)\n" + ROWS, "said to be a logarithm"),
        ("# a long story\n" * 20_000 + "P(bar) T Kzz\n" + ROWS, "limit"),
    ],
    ids=lambda value: value[:30],
)
def test_damage_is_not_passed_over(tmp_path, text, message):
    with pytest.raises(ValueError, match=message):
        read(tmp_path, text)


@pytest.mark.parametrize(
    "header",
    [
        "P (\u00b5bar),T (\u00b0C),Kzz (m\u00b2/s)\n",
        "# P in \u00b5bar, T in \u00b0C, Kzz in m\u00b2/s\nP,T,Kzz\n",
    ],
)
def test_signs_in_a_code_page(tmp_path, header):
    text = header + "1.05e7,1226.85,2e5\n1e6,927.35,2e5\n1000,626.85,3e5\n"
    np.testing.assert_allclose(read(tmp_path, text, "cp1252"), EXPECTED)
    with pytest.raises(ValueError, match="unknown unit"):
        read(tmp_path, text, "cp437")


@pytest.mark.parametrize("gap", ",\t")
def test_an_empty_last_column(tmp_path, gap):
    text = "P(bar),T,Kzz\n10.5,1500,\n1,1200.5,2e9\n0.001,900,\n".replace(",", gap)
    np.testing.assert_allclose(read(tmp_path, text, wants_kzz=False)[:2], EXPECTED[:2])
    with pytest.raises(ValueError, match="line 2 has 2 values, and no kzz"):
        read(tmp_path, text)


def test_a_flag_that_contradicts_the_file(tmp_path):
    text = "P(psi) T(K) Kzz(m2/s)\n" + SI_ROWS
    with pytest.warns(UserWarning, match="in psi; reading it in Pa"):
        np.testing.assert_allclose(read(tmp_path, text, pressure_unit="Pa"), EXPECTED)
    with pytest.raises(ValueError, match="'K', so it is not the pressure"):
        read(tmp_path, text, pressure="2", temperature="1", pressure_unit="Pa")


# For each column, its names, and its units with their factors to SI. None is one that we refuse.
NAMES = ["P", "pressure", "Press"], ["T", "temp"], ["Kzz", "K_zz", "eddy_diffusion_coefficient"]
UNITS = (
    {"bar": 1e5, "Pa": 1, "mPa": 1e-3, "dyn/cm2": 0.1, "atm": 101325, "mbar": 100, "psi": None},
    {"K": 0, "C": 273.15, "degC": 273.15, "\u00b0C": 273.15, "Celsius": 273.15, "F": None},
    {"cm2/s": 1e-4, "m2/s": 1, "m2.s-1": 1, "m^2/s": 1, "m\u00b2/s": 1, "m2/day": None},
)
IN_LABEL = ["{n}({u})", "{n} [{u}]", "{n}_{u}", "{n}/{u}", "{n} in {u}"]
IN_COMMENT = ["{n} in {u}", "the {n} is given in {u}.", "{n}: {u}", "{n} unit = {u}", "{n} [{u}]"]
IN_PASSING = ["we use {u} for {n}", "{n} was converted to {u}"]
LOGS = ["log10({n})", "log10_{n}", "lg{n}"]


@st.composite
def stated_profiles(draw):
    """A file in which each unit is stated once, and whether it is stated plainly enough to read."""
    labels, unit_row, comments, columns, is_plain = [], [], [], [], True
    for names, units, values in zip(NAMES, UNITS, EXPECTED[[1, 0, 2]], strict=True):
        name, unit = draw(st.sampled_from(names)), draw(st.sampled_from(list(units)))
        values = values - (units[unit] or 0) if "K" in units else values / (units[unit] or 1)
        label = name
        if "K" not in units and draw(st.booleans()):
            label, values = draw(st.sampled_from(LOGS)).format(n=name), np.log10(values)
        form = draw(
            st.sampled_from([*IN_LABEL, "row", "row", *(f"#{c}" for c in IN_COMMENT + IN_PASSING)])
        )
        labels.append(form.format(n=label, u=unit) if form in IN_LABEL else label)
        unit_row.append(unit if form == "row" else "-")
        comments += [form.format(n=name, u=unit)] * form.startswith("#")
        columns.append(values)
        is_plain &= units[unit] is not None and form[1:] not in IN_PASSING
    gap = draw(st.sampled_from([" ", "\t", ",", "; "]))
    cell, remark = draw(st.sampled_from([("({})", ""), ("[{}]", " made up"), ("{}", "")]))
    head = [draw(st.sampled_from(["", "# "])) + gap.join(labels)]
    if set(unit_row) != {"-"}:
        head.insert(draw(st.integers(0, 1)), f"# {gap.join(map(cell.format, unit_row))}{remark}")
    extra = [0.5] * draw(st.integers(0, 1))  # a column that the header leaves out
    rows = [gap.join(map(str, [*row, *extra])) for row in np.transpose(columns).tolist()]
    lines = head + rows
    for comment in comments:
        lines.insert(draw(st.integers(0, len(lines))), comment)
    return "\n".join(lines), BY_NUMBER if extra or draw(st.booleans()) else {}, is_plain


@settings(max_examples=300)
@given(stated_profiles())
def test_a_stated_unit_is_used_or_the_file_is_refused(tmp_path_factory, case):
    text, choices, is_plain = case
    try:
        with warnings.catch_warnings(action="ignore"):
            profile = read(tmp_path_factory.getbasetemp(), text, **choices)
    except ValueError:
        assert not is_plain
    else:
        np.testing.assert_allclose(profile, EXPECTED)


def test_logarithms_of_other_bases(tmp_path):
    text = "ln(P/Pa) T logKzz[m2/s]\n" + "".join(
        f"{np.log(P)} {T} {np.log10(kzz)}\n" for T, P, kzz in EXPECTED.T
    )
    with pytest.warns(UserWarning, match="no stated base"):
        np.testing.assert_allclose(read(tmp_path, text), EXPECTED)
    text = text.replace("logKzz", "Kzz") + "# Kzz is given as log10\n"
    with pytest.warns(UserWarning, match="as a comment says"):
        np.testing.assert_allclose(read(tmp_path, text), EXPECTED)


def test_last_columns_with_no_names():
    with pytest.warns(UserWarning, match="last columns are taken to have no names"):
        profile = read_profile(CASES / "unnamed_last_columns.dat")
    assert (profile.P[0], profile.T[0]) == (1e7, 1870.9)


@pytest.mark.parametrize("delimiter", ",;|\t")
@pytest.mark.parametrize("damaged", [",900", "1,", "1,,", ",,1e9"])
@pytest.mark.parametrize("place", [0, 1, 2])
def test_a_row_with_one_cell_left_is_refused(tmp_path, delimiter, damaged, place):
    width = damaged.count(",") + 1
    rows = [["p(bar)", "T(K)", "Kzz(cm2/s)"], ["0.1", "800", "1e9"], ["10", "1200", "1e9"]]
    lines = [",".join(row[:width]) for row in rows]
    lines.insert(place + 1, damaged)
    (tmp_path / "profile.csv").write_text("\n".join(lines).replace(",", delimiter))
    with pytest.raises(ValueError, match=r"line \d"):
        read_profile(tmp_path / "profile.csv")
