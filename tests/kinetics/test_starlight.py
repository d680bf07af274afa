"""Light against closed forms, a direct integration, and VULCAN."""

import functools
import pickle
import warnings

import numpy as np
import pytest
import xarray as xr
from scipy.integrate import solve_bvp

import relaxkernel as rk
from bench.accuracy.tops import lit_case
from relaxkernel.io.stars import photons
from relaxkernel.networks.spectra import WAVELENGTHS
from relaxkernel.physics.constants import AU, AVOGADRO, GAS_CONSTANT, SOLAR_RADIUS
from tests.support import chemistry, third_party

pytestmark = pytest.mark.filterwarnings("ignore::relaxkernel.networks.NetworkNotice")
P, GRAVITY = np.geomspace(1e-2, 1e5, 15), 10.0


def venot(**options):
    return chemistry(scheme="kinetics", network="venot2020", **options)


@functools.cache
def sunlight(planet_radius=None, **options):
    return rk.Starlight(venot(**options), "Sun", SOLAR_RADIUS, 0.05 * AU, planet_radius)


def grey(extinction, albedo, planet_radius=None):
    """Pure H2 with one cross section. Its first rate is the light, over the star's."""
    light = rk.Starlight(venot(), distance=AU, planet_radius=planet_radius, layer_mean="exact")
    sections = light._scheme.sections
    sections["extinction"][:, 0], sections["scattering"][:, 0] = extinction, extinction * albedo
    sections["unshielded"][0] = 1 / len(sections["extinction"])
    return light, np.array([s == "H2" for s in venot().species], float)[:, None]


def depth_at(pressures, top, extinction):
    return extinction * AVOGADRO * (pressures - top) / (venot().molar_masses["H2"] * GRAVITY)


@pytest.mark.parametrize(("albedo", "cosine"), [(0, 0.3), (0.5, 0.5**0.5), (0.9, 0.2), (1, 1)])
def test_a_grey_column_against_the_two_stream_equations(albedo, cosine):
    light, x = grey(1e-30, albedo)
    edges = np.geomspace(P[0] / 10**0.25, P[-1] * 10**0.25, 16)
    depths = depth_at(edges, edges[0], 1e-30)

    def slopes(t, F):  # down, up, and the integral of the mean intensity
        beam = np.exp(-t / cosine)
        scattered = albedo * (F[0] + F[1] + beam / 2)
        return [scattered - 2 * F[0], 2 * F[1] - scattered, beam + 2 * (F[0] + F[1])]

    grid = np.linspace(0, depths[-1], 200)
    exact = solve_bvp(
        slopes, lambda a, b: [a[0], b[1], a[2]], grid, np.zeros((3, 200)), tol=1e-8, max_nodes=9999
    )
    got = light.photolysis(x * np.ones(15), 1000, P, cosine, GRAVITY)[0]
    np.testing.assert_allclose(got, np.diff(exact.sol(depths)[2]) / np.diff(depths), rtol=2e-4)


@pytest.mark.parametrize("degrees", [40, 88, 90, 95, 140])
def test_the_spherical_beam_against_a_ray(degrees):
    levels, radius, cosine = np.geomspace(1e-2, 1e5, 300), 7e7, np.cos(np.radians(degrees))
    light, x = grey(1e-28, 0, radius)
    got = light.photolysis(x * np.ones(300), 1000, levels, cosine, GRAVITY)[0]
    height = GAS_CONSTANT * 1000 / (venot().molar_masses["H2"] * GRAVITY)
    for level in (30, 90, 150):
        start, along = radius + height * np.log(1e5 / levels[level]), np.linspace(0, 1e8, 200_001)
        r = np.sqrt(start**2 + along**2 + 2 * start * along * cosine)
        pressure = 1e5 * np.exp((radius - r).clip(None, 1) / height)
        depth = np.trapezoid(depth_at(pressure * (pressure > 1e-2), 0, 1e-28) / height, along)
        assert got[level] == pytest.approx(np.exp(-depth) * (r.min() > radius), rel=0.02, abs=1e-4)


def test_bands_give_what_every_wavelength_does():
    chem, light = venot(), rk.Starlight(venot(), "Sun", None, AU, layer_mean="exact")
    light._scheme.sections["extinction"][:, :2] -= light._scheme.sections["scattering"]
    light._scheme.sections["scattering"][:] = 0
    x, spectra = chem.equilibrium(np.full(15, 1100.0), 1e6), chem._scheme.sections["spectra"]
    absorbers = [chem.species.index(name) for name in chem._scheme.facts["absorbers"]]
    molecules = x[absorbers] / (list(chem.molar_masses.values()) @ x) * AVOGADRO / GRAVITY
    depths = (molecules * P * (10**0.25 - 10**-0.25)).T @ spectra[: len(absorbers)] + 1e-30
    beam = np.exp(depths - depths.cumsum(axis=0)) * -np.expm1(-depths) / depths
    flux = photons("Sun", None, AU) * (WAVELENGTHS >= 112)  # the gas above takes the rest
    expected = spectra[len(absorbers) :] * flux @ beam.T
    seen = expected > 0.01 * expected[:, :1]
    assert seen.mean() > 0.3
    np.testing.assert_allclose(light.photolysis(x, 1100, P, 1, GRAVITY)[seen], expected[seen], 0.05)


def field():
    T = np.random.default_rng(0).uniform(700, 1800, (15, 3, 4))
    return venot().equilibrium(T, 1e5), T, P[:, None, None], np.linspace(-0.3, 1, 12).reshape(3, 4)


@pytest.mark.parametrize("radius", [None, 7e7])
def test_any_layout_gives_the_same_rates(radius):
    light, (x, T, P, cosine) = sunlight(radius), field()
    J = light.photolysis(x, T, P, cosine, GRAVITY)
    assert J.shape == (len(light.reactions), 15, 3, 4) and J.min() >= 0
    assert J[:, :, 0, 2].any() == bool(radius)  # just past the terminator
    np.testing.assert_array_equal(
        light.photolysis(x[:, ::-1], T[::-1], P[::-1], cosine[None], GRAVITY)[:, ::-1], J
    )
    turned = light.photolysis(x.T, T.T, P.T, cosine.T, GRAVITY, -1, species_axis=-1)
    np.testing.assert_array_equal(turned.transpose(0, 3, 2, 1), J)
    np.testing.assert_array_equal(
        light.photolysis(x[..., 2, 1], T[:, 2, 1], P.ravel(), cosine[2, 1], GRAVITY), J[..., 2, 1]
    )
    named = xr.DataArray(x, dims=("species", "level", "lat", "lon"))
    sun, bars = (
        xr.DataArray(cosine.T, dims=("lon", "lat")),
        xr.DataArray(P.ravel() / 1e5, dims="level", attrs={"units": "bar"}),
    )
    np.testing.assert_allclose(
        light.photolysis(named, T, bars, sun, GRAVITY, "level"), J, 1e-9, 1e-200
    )


def test_by_mass_on_a_device_and_from_a_file(device, tmp_path):
    x, T, P, cosine = (array[..., :2, :1] for array in field())
    expected = sunlight(7e7).photolysis(x, T, P, cosine, GRAVITY)
    sunlight(7e7, basis="mass").save(tmp_path / "lit.rkt")
    light, chem = (
        pickle.loads(pickle.dumps(rk.Starlight.load(tmp_path / "lit.rkt"))),
        rk.Chemistry.load(tmp_path / "lit.rkt"),
    )
    x, T, P, cosine = map(device.put, (chem.equilibrium(T, 1e5), T, P, cosine))
    J = light.photolysis(x, T, P, cosine, GRAVITY)
    np.testing.assert_allclose(device.get(J), expected, 1e-6, 1e-30)
    lit, dark = (device.get(chem.tendencies(x, T, P, photolysis=rates)) for rates in (J, None))
    water, lost = chem.species.index("H2O"), [r.startswith("H2O ->") for r in light.reactions]
    np.testing.assert_allclose(
        (dark - lit)[water, 0, 1], expected[lost, 0, 1].sum() * device.get(x)[water, 0, 1], 1e-5
    )


def test_mistakes():
    light, (x, T, P, cosine) = sunlight(), field()
    bad = P * np.ones((3, 4))
    bad[4, 2, 1] *= 100
    with pytest.raises(ValueError, match=r"column \[2, 1\].*rise or fall"):
        light.photolysis(x, T, bad, cosine, GRAVITY)
    is_nan = np.isnan(light.photolysis(x, T, bad, cosine, GRAVITY, check=False)).all(axis=(0, 1))
    assert np.argwhere(is_nan).tolist() == [[2, 1]]
    for call, word in [
        (lambda: light.photolysis(x, T, P, 48, GRAVITY), "from -1 to 1"),
        (lambda: light.photolysis(x, T, P, cosine, GRAVITY, 1), "for each column"),
        (lambda: light.photolysis(x, T, P, 1, GRAVITY, 3), "level_axis"),
        (
            lambda: venot().step(x, T, P, 1, photolysis=np.ones((3, 15, 3, 4))),
            "photolysis has shape",
        ),
        (lambda: rk.Starlight(chemistry(), distance=AU), "no photolysis"),
        (lambda: rk.Starlight(venot(), distance=0.05), "metres"),
    ]:
        with pytest.raises(ValueError, match=word):
            call()
    with pytest.raises(rk.ConvergenceError, match="not negative"):
        venot().step(x, T, P, 1, photolysis=-np.ones(len(light.reactions)))


@pytest.mark.slow
@pytest.mark.parametrize("name", ["hd189", "w39b"])
def test_columns_against_vulcan(name, monkeypatch):
    files = third_party(f"columns/{name}_light.csv"), third_party("vulcan")
    case = lit_case(*files)
    column, data = case.solved(), case.reference.data
    is_deep, x = data["pressure_bar"] > 0.999e-6, dict(zip(column.species, column.x, strict=True))

    # VULCAN's light includes that below 112 nm, so its rates are compared with those of all light.
    monkeypatch.setattr("relaxkernel.tables.light.SHORTEST", 0)
    T, levels, _, gravity = case.reference.atmosphere
    cosine = np.cos(np.radians(float(case.reference.setup["zenith_degrees"])))
    J = lit_case(*files).light.photolysis(column.x, T, levels, cosine, gravity)
    for key in (key for key in data if key.startswith("J_")):
        branches = [r.startswith(f"{key[2:]} ->") for r in case.light.reactions]
        seen = is_deep & (data[key] > 0.01 * data[key][-1])
        np.testing.assert_allclose(J[branches].sum(axis=0)[seen], data[key][seen], rtol=0.2)
        ours, rtol = column.photolysis[branches].sum(axis=0), 0.35 if key == "J_CO2" else 0.2
        np.testing.assert_allclose(ours[seen], data[key][seen], rtol)
    compared = {"CH4", "CO", "H2O", "CO2", "NH3", "N2", "HCN", "H2S", "SO2"} & set(x)
    errors = np.concatenate([np.log(x[s] / data[s])[is_deep & (data[s] > 1e-8)] for s in compared])
    assert np.mean(abs(errors) < np.log(1.3)) > 0.9
    if "SO2" in x:
        assert x["SO2"].max() == pytest.approx(data["SO2"].max(), rel=0.25)


def test_an_endless_step_in_the_light_is_refused():
    x, T, P, cosine = field()
    J, before = sunlight().photolysis(x, T, P, cosine, GRAVITY), x.copy()
    with pytest.raises(ValueError, match="photolysis"):
        venot().step(x, T, P, 1e30, photolysis=J)
    np.testing.assert_array_equal(x, before)


def test_a_lit_table_that_is_stepped_in_the_dark_says_so(tmp_path):
    sunlight().save(tmp_path / "lit.rkt")
    chem = rk.Chemistry.load(tmp_path / "lit.rkt")
    with warnings.catch_warnings(record=True, action="always") as caught:
        for _ in range(2):
            chem.step(chem.equilibrium(1000, 1e5), 1000, 1e5, 1)
    assert ["photolysis" in str(w.message) for w in caught] == [True]


@pytest.mark.parametrize(("top", "count"), [(1, 0), (10, 1)])
def test_a_top_deeper_than_1e_5_bar_gets_one_warning(top, count):
    light, levels = rk.Starlight(venot(), distance=AU), np.geomspace(top, 1e5, 9)
    x = venot().equilibrium(1000, levels)
    with warnings.catch_warnings(record=True, action="always") as caught:
        for _ in range(2):
            light.photolysis(x, 1000, levels, 1, GRAVITY)
    assert [w.category for w in caught] == [rk.AccuracyWarning] * count
