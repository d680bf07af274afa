"""Made-up files in the layouts of many models. T and P are known beforehand, in closed form."""

import tracemalloc

import numpy as np
import pytest
import xarray as xr

from relaxkernel._support.options import as_flags
from relaxkernel.fields import windows
from relaxkernel.io.air import find_air
from relaxkernel.io.hints import Hints
from relaxkernel.io.variables import open_netcdf

DIMS = "lev", "lat"
T = np.array([[900.0, 950], [1200, 1250], [1500, 1550]])
PS = np.array([2e6, 3e6])
A_EDGES, B_EDGES = np.array([100.0, 4e3, 2e3, 0]), np.array([0, 0.1, 0.5, 1])
A, B = np.array([2050.0, 3e3, 1e3]), np.array([0.05, 0.3, 0.75])
P = A[:, None] + B[:, None] * PS
KAPPA, P0, R = 0.3, 7e6, 3700.0
THETA, EXNER = T * (P0 / P) ** KAPPA, (P / P0) ** KAPPA
GAS = {"kappa": KAPPA, "reference_pressure": P0}
PA, HPA = {"units": "Pa"}, {"units": "hPa"}
SURFACE = {"T": (DIMS, T), "ps": ("lat", PS, PA)}


@pytest.fixture
def read(tmp_path):
    def run(variables, **hints):
        """T and P, read from a file in windows of two cells."""
        is_dataset = isinstance(variables, xr.Dataset)
        (variables if is_dataset else xr.Dataset(variables)).to_netcdf(tmp_path / "in.nc")
        with as_flags(), open_netcdf(tmp_path / "in.nc") as data:
            air = find_air(data, Hints(**hints))
            cells = air.grid.cells
            values = np.zeros((2, *cells.shape))
            for window in windows(cells.shape, 2):
                place = dict(zip(cells.dims, window, strict=True))
                values[0, *window] = air.temperature.read(place)
                values[1, *window] = air.pressure.read(place)
        return values

    return run


def assert_air(got, temperature=T, pressure=P):
    np.testing.assert_allclose(got, np.broadcast_arrays(temperature, pressure), rtol=1e-12)


def without(variables, *names):
    return {name: value for name, value in variables.items() if name not in names}


def axis(terms, values=(1.0, 2, 3), dim="lev", **attributes):
    return dim, np.array(values), {"formula_terms": terms, **attributes}


def bounds(edges):
    return ("lev", "bnds"), np.transpose([edges[:-1], edges[1:]])


CAM = SURFACE | {"hyam": ("lev", A / 1e5), "hybm": ("lev", B), "P0": ((), 1e5, PA)}
FMS = SURFACE | {"pk": ("phalf", A_EDGES, PA), "bk": ("phalf", B_EDGES)}
NOMINAL = "lev", (A + B * 1e5) / 100, HPA
EDGES = "phalf", (A_EDGES + B_EDGES * 1e5) / 100, HPA
HYBRIDS = {
    "ap, each term in its own unit": SURFACE | {
        "lev": axis("ap: x b: y ps: base"),
        "x": ("lev", A / 100, HPA),
        "y": ("lev", B),
        "base": ("lat", PS / 1e5, {"units": "bar"}),
    },
    "a and p0": SURFACE | {
        "lev": axis("A: x  B: y P0: top PS: ps", units="hPa", standard_name="air_pressure"),
        "x": ("lev", A / 1e5),
        "y": ("lev", B),
        "top": ("scalar", [1000.0], HPA),
    },
    "bounds only": SURFACE | {
        "lev": axis("ap: gone b: lost ps: ps", bounds="lev_bnds"),
        "lev_bnds": (*bounds(B_EDGES), {"formula_terms": "ap: x b: y ps: ps"}),
        "x": (*bounds(A_EDGES), PA),
        "y": bounds(B_EDGES),
    },
    "interfaces only": SURFACE | {
        "ilev": axis("ap: x b: y ps: ps", B_EDGES, "ilev"),
        "x": ("ilev", A_EDGES, PA),
        "y": ("ilev", B_EDGES),
    },
    "CAM": CAM | {"lev": NOMINAL},
    "CAM's mid-levels before its interfaces": CAM | {
        "ilev": axis("a: hyai b: hybi p0: P0 ps: ps", B_EDGES, "ilev"),
        "hyai": ("ilev", A_EDGES / 2e5),
        "hybi": ("ilev", B_EDGES),
    },
    "CAM's interfaces": without(CAM, "hyam", "hybm") | {
        "hyai": ("ilev", A_EDGES / 1e5),
        "hybi": ("ilev", B_EDGES),
    },
    "ECHAM's hyam, in Pa": CAM | {"hyam": ("lev", A, PA)},
    "CDO, some of the levels": SURFACE | {
        "lev": axis("ap: hyam b: hybm ps: ps", [2, 3, 5]),
        "hyam": ("nhym", [9, A[0], A[1], 9, A[2]], PA),
        "hybm": ("nhym", [0, B[0], B[1], 0, B[2]]),
    },
    "FMS": FMS | {"lev": NOMINAL, "phalf": EDGES},
    "FMS, edges in the other order": SURFACE | {
        "lev": NOMINAL,
        "phalf": ("phalf", EDGES[1][::-1] * 100, PA),
        "ak": ("phalf", A_EDGES[::-1], PA),
        "bk": ("phalf", B_EDGES[::-1]),
    },
    "FV3, whose hyam has no P0": FMS | {
        "hyam": ("lev", A / 1e5, {"units": "1E-5 Pa"}),
        "hybm": ("lev", B),
    },
    "Isca's pres_full": FMS | {"ps": ("lat", 2 * PS, PA), "pres_full": (DIMS, P, PA)},
    "LMD": SURFACE | {"aps": ("lev", A, PA), "bps": ("lev", B), "presnivs": NOMINAL},
    "ROCKE-3D": {
        "temp": (("plm", "lat"), T - 273.15, {"units": "C"}),
        "plm": ("plm", *NOMINAL[1:]),
        "p_3d": (("plm", "lat"), P / 100, {"units": "mb"}),
    },
    "pressure on edges": {
        "T": (DIMS, T),
        "pressure": (("edge", "lat"), A_EDGES[:, None] + B_EDGES[:, None] * PS, PA),
    },
    "a temperature that tells its origin": {
        "T": (DIMS, T, {"long_name": "temperature, from theta"}),
        "p": (DIMS, P, PA),
    },
    "remarks in a description": {
        "T": (DIMS, T, {"long_name": "TEMPERATURE ON THETA LEVELS"}),
        "p": (DIMS, P, PA | {"long_name": "pressure on hybrid levels = a + b * surface pressure"}),
    },
}  # fmt: skip


@pytest.mark.parametrize("layout", HYBRIDS)
@pytest.mark.filterwarnings("error::UserWarning")
def test_hybrid_levels(read, layout):
    assert_air(read(HYBRIDS[layout]))


def test_one_level_and_one_column(read):
    data = xr.Dataset(CAM | {"lev": axis("a: hyam b: hybm p0: P0 ps: ps", NOMINAL[1], **HPA)})
    assert_air(read(data.isel(lev=1)), T[1], P[1])
    assert_air(read(data.isel(lev=[1])), T[1:2], P[1:2])
    assert_air(read(data.isel(lat=1)), T[:, 1], P[:, 1])
    assert_air(read(data.transpose()), T.T, P.T)


def test_sigma_levels(read):
    cf = SURFACE | {"lev": axis("sigma: lev ps: ps ptop: top", B), "top": ((), 5.0, HPA)}
    assert_air(read(cf), T, 500 + B[:, None] * (PS - 500))
    assert_air(read(SURFACE | {"lev": axis("sigma: lev ps: ps", B)}), T, B[:, None] * PS)
    edges = SURFACE | {"ilev": axis("sigma: ilev ps: ps", B_EDGES, "ilev")}
    assert_air(read(edges), T, B[:, None] * PS)
    exoplasim = SURFACE | {"lev": ("lev", B, {"long_name": "sigma at layer midpoints"})}
    assert_air(read(exoplasim), T, B[:, None] * PS)


def test_ln_pressure_levels(read):
    variables = SURFACE | {"lev": axis("p0: p0 lev: lev"), "p0": ((), 10.0, {"units": "bar"})}
    assert_air(read(variables), T, 1e6 * np.exp([[-1], [-2], [-3]]))


def test_pressure_levels_that_kept_the_models_coefficients(read):
    levels = [3e3, 2e4, 8e4]
    for model in (CAM, FMS):
        variables = model | {"T": (("plev", "lat"), T), "plev": ("plev", levels, PA)}
        assert_air(read(variables), T, np.c_[levels])


def test_levels_that_may_be_true_or_nominal(read):
    variables = FMS | {"lev": (*NOMINAL[:2], HPA | {"long_name": "pressure"})}
    with pytest.raises(ValueError, match=r"remove 'bk'.*long_name of 'lev' to 'nominal pressure'"):
        read(variables)
    assert_air(read(without(variables, "bk")), T, 100 * np.c_[NOMINAL[1]])
    assert_air(read(FMS | {"lev": (*NOMINAL[:2], HPA | {"long_name": "nominal pressure"})}))


def test_terms_with_no_unit(read):
    variables = FMS | {"ps": ("lat", PS / 100), "pk": ("phalf", A_EDGES, PA)}
    with pytest.raises(ValueError, match="'ps' states no unit: give --pressure-unit"):
        read(variables)
    assert_air(read(variables, pressure_unit="hPa"))
    with pytest.warns(UserWarning, match="'P0' states no unit; taking it as Pa"):
        assert_air(read(CAM | {"P0": ((), 1e5)}))
    with pytest.warns(UserWarning, match="--pressure-unit was not used"):
        assert_air(read(CAM, pressure_unit="bar"))


@pytest.mark.parametrize(("whole", "name"), [(CAM, "ps"), (CAM, "P0"), (CAM, "hyam"), (FMS, "pk")])
def test_a_missing_term_is_named(read, whole, name):
    with pytest.raises(ValueError, match=f"needs '{name}'(: add that|.*--reference-pressure)"):
        read(without(whole, name) | {"lev": NOMINAL})


def test_a_missing_surface_pressure_leaves_its_column_missing(read):
    assert_air(read(CAM | {"ps": ("lat", [np.nan, PS[1]], PA)}), T, P * [np.nan, 1])


HEIGHTS = {"standard_name": "atmosphere_hybrid_height_coordinate", "units": "m"}


@pytest.mark.parametrize(
    ("variables", "words"),
    [
        (CAM | {"ps": ("lat", [0, 1e5], PA)}, r"ps\[lat=0\] is 0 Pa"),
        (CAM | {"hyam": ("lev", A / 1e5, PA)}, "the term a has no unit"),
        (CAM | {"hybm": ("lev", 1000 * B)}, "from 0 to 1"),
        (CAM | {"ps": ("lat", np.log(PS), {"units": "1"})}, "must be a pressure"),
        (CAM | {"lev": axis("a: hyam b: hybm p0: P0 ps: ps"), "ps": ("x", PS, PA)}, "on the grid"),
        (SURFACE | {"lev": axis("sigma: lev ptop: ps")}, "fit no formula"),
        (SURFACE | {"lev": axis("a: lev b: sigma orog: ps", **HEIGHTS), "sigma": ("lev", B)},
         "no pressure"),
        (SURFACE | {"lev": ("lev", B, HEIGHTS), "sigma": ("lev", B)}, "no pressure"),
        (SURFACE | {"lev": (*NOMINAL[:2], HPA | {"long_name": "approx full pressure level"})},
         "nominal.*pk and bk"),
        (SURFACE | {"lev": (*NOMINAL[:2], HPA | {"long_name": "hybrid level"})}, "nominal"),
        ({"T": (("pfull", "lat"), T), "pfull": ("pfull", *NOMINAL[1:]), "phalf": EDGES,
          "ps": SURFACE["ps"]}, "nominal"),
        (without(HYBRIDS["ROCKE-3D"], "p_3d"), "nominal"),
        ({"T": (DIMS, T), "p": ("lat", PS, PA)}, "same on every level"),
        ({"T": (("k", "lat"), T), "p": ("lat", PS, PA)}, "same on every level"),
        ({"T": (DIMS, T), "p": (DIMS, EXNER, {"units": "1"})}, "unit is '1'"),
        ({"T": (DIMS, T), "p": (("other", "lat"), P, PA)}, "not on the grid"),
        ({"T": (DIMS, T), "p": (("lev", "lat_0"), P, PA)}, "not on the grid"),
        ({"T": ("lat", T[0]), "p": (DIMS, P, PA)}, "has no levels"),
    ],
)  # fmt: skip
def test_refusals(read, variables, words):
    with pytest.raises(ValueError, match=words):
        read(variables)


@pytest.mark.parametrize(
    "labels",
    [
        {"long_name": "perturbation pressure"},
        {"description": "BASE STATE PRESSURE"},
        {"long_name": "Pressure difference between levels"},
        {"standard_name": "water_vapor_partial_pressure_in_air"},
        {"standard_name": "surface_air_pressure"},
        {"standard_name": "air_pressure_at_mean_sea_level"},
        {"long_name": "Exner function", "units": "J/kg/K"},
        {"long_name": "log10 of pressure", "units": ""},
        {"long_name": "height", "units": "m"},
    ],
)
def test_no_flag_makes_a_pressure_of_it(read, labels):
    variables = {"T": (DIMS, T), "x": (DIMS, P, PA | labels)}
    with pytest.raises(ValueError, match=r"'x' is .*Add the pressure of each cell"):
        read(variables, pressure="x", pressure_unit="Pa")


def test_potential_temperature(read):
    assert_air(read(without(CAM, "T") | {"theta": (DIMS, THETA)}, **GAS))
    assert_air(read(CAM | {"teta": (DIMS, THETA)}, temperature="teta", **GAS))
    celsius = DIMS, THETA - 273.15, {"long_name": "Potential temperature", "units": "degC"}
    assert_air(read({"TH": celsius, "P": (DIMS, P, PA)}, **GAS))
    assert_air(read({"theta": (DIMS, THETA), "exner": (DIMS, EXNER)}, **GAS))
    assert_air(read({"theta": (DIMS, THETA), "exner": (DIMS, EXNER), "P": (DIMS, P, PA)}))
    with pytest.raises(ValueError, match=r"exner\[lev=0, lat=0\] is -"):
        read({"theta": (DIMS, THETA), "exner": (DIMS, -EXNER)}, **GAS)


def test_the_temperature_at_the_screen_is_not_that_aloft(read):
    screen = "lat", T[-1], {"standard_name": "air_temperature"}
    variables = {"air_temperature": screen, "theta": (DIMS, THETA), "P": (DIMS, P, PA)}
    assert_air(read(variables, **GAS))
    with pytest.raises(ValueError, match=r"has no levels.*--temperature-var"):
        read(variables, temperature="air_temperature")
    assert_air(read(variables, temperature="theta", **GAS))


@pytest.mark.parametrize(
    "kind", ["virtual", "virtual potential", "equivalent potential", "reference potential"]
)
def test_other_kinds_of_temperature(read, kind):
    variables = {"temp": (DIMS, THETA, {"long_name": f"{kind} temperature"}), "P": (DIMS, P, PA)}
    with pytest.raises(ValueError, match="another kind"):
        read(variables, **GAS)
    variables["T"] = DIMS, T
    with pytest.raises(ValueError, match="leave out --temperature-var, to use 'T'"):
        read(variables, temperature="temp")
    assert_air(read(variables))


def test_wrf(read):
    variables = {
        "T": (DIMS, THETA - 300, {"description": "perturbation potential temperature theta-t0"}),
        "P": (DIMS, P - 1e5, PA | {"description": "perturbation pressure"}),
        "PB": (DIMS, 0 * P + 1e5, PA | {"description": "BASE STATE PRESSURE"}),
    }
    with pytest.raises(ValueError, match=r"'T' is a perturbation.*Add the temperature itself"):
        read(variables, **GAS)
    assert_air(read(variables | {"tk": (DIMS, T)}))


def test_density(read):
    density = P / (R * T)
    thor = {"Rho": (DIMS, density, {"units": "Kg/m^3"}), "Pressure": (DIMS, P, PA)}
    with pytest.raises(ValueError, match="give the model's --gas-constant"):
        read(thor)
    assert_air(read(thor, gas_constant=R))
    assert_air(read(thor | {"Rd": (DIMS, 0 * T + R, {"units": "J/K/kg"})}))
    cgs = {"rho": (DIMS, density / 1e3), "P": (DIMS, 10 * P, {"units": "dyn/cm2"})}
    with pytest.raises(ValueError, match="'rho' states no unit"):
        read(cgs, gas_constant=R)
    assert_air(read(cgs | {"rho": (*cgs["rho"], {"units": "g/cm3"})}, gas_constant=R))
    assert_air(read({"T": (DIMS, T), "rho": thor["Rho"]}, gas_constant=R))


def isothermal(height):
    return PS * np.exp(-np.c_[height] / 2e5)


@pytest.mark.parametrize("name", ["air_pressure", "exner"])
def test_unified_model_with_pressure_on_rho_levels(read, name):
    on_theta, on_rho = np.array([1e5, 3e5, 7e5]), np.array([0.5e5, 2e5, 5e5])
    P, staggered = isothermal(on_theta), isothermal(on_rho)
    values = (staggered, PA) if name == "air_pressure" else ((staggered / P0) ** KAPPA,)
    data = xr.Dataset(
        {"theta": (DIMS, T * (P0 / P) ** KAPPA), name: (("lev_0", "lat"), *values)},
        {
            "level_height": ("lev", on_theta, {"units": "m"}),
            "level_height_0": ("lev_0", on_rho / 1e3, {"units": "km"}),
        },
    )
    assert_air(read(data, **GAS), T, P)
    assert_air(read(data.isel(lev_0=[2, 1, 0]), **GAS), T, P)
    with pytest.raises(ValueError, match="not on the grid"):
        read(data.isel(lev_0=[0, 1]), **GAS)  # too far to extrapolate


def test_lfric(read):
    full, half = np.arange(3.0), np.arange(2) + 0.5
    P = isothermal(1e5 * full)
    variables = {
        "full_levels": full,
        "half_levels": half,
        "theta": (("full_levels", "nMesh2d_face"), T * (P0 / P) ** KAPPA),
        "exner": (("half_levels", "nMesh2d_face"), (isothermal(1e5 * half) / P0) ** KAPPA),
    }
    assert_air(read(variables, **GAS), T, P)
    variables["exner_in_wth"] = variables["theta"][0], EXNER
    assert_air(read(variables, **GAS), variables["theta"][1] * EXNER, P0 * EXNER ** (1 / KAPPA))


def test_unnamed_axes(read):
    cube, profile = (
        np.random.default_rng(0).uniform(900, 2000, (3, 3, 3)),
        np.array([1e3, 1e4, 1e5]),
    )
    variables = {"T": xr.DataArray(cube), "P": xr.DataArray(profile, attrs=PA)}
    with pytest.raises(ValueError, match="--level-axis 0 or --level-axis 1 or --level-axis 2"):
        read(variables)
    assert_air(read(variables, level_axis=1), cube, profile[:, None])
    assert_air(read(variables | {"P": xr.DataArray(cube * 9, attrs=PA)}), cube, cube * 9)
    with pytest.raises(ValueError, match="name the axes"):
        read({"T": xr.DataArray(profile), "P": xr.DataArray(cube, attrs=PA)})
    with pytest.raises(ValueError, match="leave out --level-axis"):
        read(CAM, level_axis=1)


def test_a_pressure_with_two_of_three_unnamed_axes(read):
    cube = np.broadcast_to(T[..., None], (3, 2, 4))
    variables = {"T": xr.DataArray(cube), "P": xr.DataArray(P, attrs=PA)}
    with pytest.raises(ValueError, match=r"like a surface pressure.*--level-axis"):
        read(variables)
    assert_air(read(variables, level_axis=0), cube, P[..., None])
    with pytest.raises(ValueError, match="like a surface pressure"):
        read(variables, level_axis=2)


def test_staggered_fields_are_not_read_until_asked_for(tmp_path):
    edges = np.broadcast_to(np.c_[1e3, 2e3, 3e3].T, (3, 1 << 18))
    variables = {"T": (DIMS, edges[:2]), "p": (("edge", "lat"), edges, PA)}
    xr.Dataset(variables).to_netcdf(tmp_path / "in.nc")
    with open_netcdf(tmp_path / "in.nc") as data:
        tracemalloc.start()
        try:
            got = find_air(data, Hints()).pressure.read({"lev": slice(2), "lat": slice(1)})
            assert tracemalloc.get_traced_memory()[1] < edges[0].nbytes
        finally:
            tracemalloc.stop()
    assert got.tolist() == [[1500], [2500]]
