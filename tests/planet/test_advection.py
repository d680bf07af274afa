"""Advection and mixing by themselves, with no model around them."""

import importlib.util
import sys
from pathlib import Path

import numpy as np
import pytest
from scipy.linalg import solve

from gcm_stub.flow import curl
from relaxkernel._support import threads
from relaxkernel.planet.fluxes import on_faces, without_divergence
from relaxkernel.planet.grid import Fluxes, Grid
from relaxkernel.planet.transport.advection import INSIDE, Transport, cfl_limit, mixing_weights
from relaxkernel.planet.transport.devices import MOST_GPU_ELEMENTS, Cpu, Cuda, cuda_source
from relaxkernel.planet.transport.ranks import Ranks
from tests.cuda_compilers import ARCHITECTURES, nvcc_resources, nvrtc_ptx
from tests.support import ROOT, need, run

RADIUS = 9e7
GRAVITY = 10.0

# The atoms of C, O and S in each field. Values are moles, so that no molar masses are needed.
FORMULAS = {
    "CH4": (1, 0, 0),
    "CO": (1, 1, 0),
    "CO2": (1, 2, 0),
    "H2O": (0, 1, 0),
    "H2S": (0, 0, 1),
    "S2": (0, 0, 2),
    "SO2": (0, 2, 1),
    "temperature": (0, 0, 0),
}
ATOMS = np.array(list(FORMULAS.values()), float)
WITH_AND_WITHOUT_ATOMS = pytest.mark.parametrize("atoms", [None, ATOMS], ids=["apart", "atoms"])


def gas(methane, dioxide, s2, so2, carbon=1.0, oxygen=2.0, sulphur=0.1):
    """The fields of FORMULAS. The first four arguments, from 0 to 1, say how far reactions went."""
    CH4 = carbon * methane
    spare_oxygen = oxygen - (carbon - CH4)
    CO2 = dioxide * np.minimum(carbon - CH4, spare_oxygen / 2)
    SO2 = so2 * np.minimum(sulphur, spare_oxygen / 4)
    S2 = s2 * (sulphur - SO2) / 2
    CO = carbon - CH4 - CO2
    H2O = spare_oxygen - CO2 - 2 * SO2
    H2S = sulphur - SO2 - 2 * S2
    return np.array([CH4, CO, CO2, H2O, H2S, S2, SO2, 1000 + 500 * methane])


def smooth_gas(bell):
    """With oxygen to spare, no reaction runs short of it, which would make a kink."""
    return gas(0.9 * bell, 0.4 * bell**2, 0.8 * bell**2, 0.5 * bell, oxygen=3.0)


def gas_with_fronts(shape, **elements):
    """Each reaction is complete in some cells, and has not begun in others."""
    extents = np.random.default_rng(1).uniform(-1, 2, (4, *shape)).clip(0, 1)
    return gas(*extents, **elements)


def totals(fields):
    return np.tensordot(ATOMS, fields, (0, 0))


def advected(fields, grid, fluxes, dt, steps, atoms, device=None):
    device = device or Cpu()
    ranks = Ranks()
    transport = Transport(fields, grid.mass, fluxes, dt, ranks, device, atoms)
    for step in range(steps):
        transport.advect(step)
    return ranks.gather(device.get(transport.state[INSIDE]))


def after_unit_time(fields, grid, fluxes, atoms):
    steps = 2 * int(0.5 / (0.9 * cfl_limit(grid.mass, fluxes)) + 1)
    return advected(fields, grid, fluxes, 1 / steps, steps, atoms)


def storm(shape=(8, 6, 12)):
    """A grid, random winds on a jet, and nearly the longest step that they allow."""
    grid = Grid.even(shape, 1e6, 1e3, RADIUS, GRAVITY)
    u, v = np.random.default_rng(0).normal(0, 1e3, (2, *shape))
    fluxes = without_divergence(grid, *on_faces(grid, u + 8e3, v))
    return grid, fluxes, 0.999 * cfl_limit(grid.mass, fluxes)


def relative_error(found, expected, mass):
    """In the L2 norm."""
    return np.sqrt(np.sum((found - expected) ** 2 * mass) / np.sum(expected**2 * mass))


def bell_error(nlat, tilt, atoms):
    """After one turn of solid-body rotation: test 1 of Williamson et al. (1992)."""
    grid = Grid.even((nlat, 1, 2 * nlat), 1e6, 1e3, RADIUS, GRAVITY)
    lat = grid.lat_edges
    lon = grid.lon_edges
    stream = -(np.sin(lat) * np.cos(tilt) - np.cos(lon) * np.cos(lat) * np.sin(tilt))
    stream[[0, -1]] = stream[[0, -1], :, :1]
    stream[..., -1] = stream[..., 0]
    level = stream * 2 * np.pi * RADIUS**2 * grid.layer_mass
    winds = curl(level, np.zeros((nlat, 2, 2 * nlat + 1)), np.zeros((nlat + 1, 2, 2 * nlat)))

    distance = np.arccos(np.cos(grid.lat) * np.cos(grid.lon + np.pi / 2))
    bell = (1 + np.cos(np.pi * np.minimum(distance, 1))) / 2
    start = bell[None] if atoms is None else smooth_gas(bell)
    after = after_unit_time(start, grid, winds, atoms)[0]
    assert after.min() > -1e-15 and after.max() <= start[0].max()
    return relative_error(after, start[0], grid.mass)


@pytest.mark.parametrize(
    "atoms", [None, pytest.param(ATOMS, marks=pytest.mark.slow)], ids=["apart", "atoms"]
)
@pytest.mark.parametrize(
    "tilt", [0, np.pi / 4, np.pi / 2], ids=["equator", "slanted", "over the poles"]
)
def test_cosine_bell_converges_at_second_order(tilt, atoms):
    # The bell's curvature jumps at its rim, which holds a second-order scheme to 2/3 of 5/2 in L2.
    coarse = bell_error(16, tilt, atoms)
    fine = bell_error(64, tilt, atoms)
    assert fine < 0.03 and np.log2(coarse / fine) / 2 > 5 / 3 - 0.1


def overturning_errors(cells, atoms):
    """Of each field, in a vortex in longitude and pressure. Its circles turn at known rates."""
    grid = Grid.even((2, cells, cells), 3e5, 1e5, RADIUS, GRAVITY)
    turn = 2.0  # radians, at the centre

    def place(lon, p):
        """Both run from -1 to 1, and equal areas hold equal masses."""
        return lon / np.pi + 1j * (2e5 - p) / 1e5

    def inside(z):
        return np.maximum(1 - abs(z) ** 2, 0)

    def bell(z):
        return np.exp(-(abs(z - 0.3) ** 2) / 0.2)

    mass_per_area = grid.mass[0].sum() / 4
    stream = mass_per_area * turn / 8 * inside(place(grid.lon_edges, grid.p_edges)) ** 4
    no_level_flow = np.zeros((3, cells, cells + 1))
    no_meridional_flow = np.zeros((3, cells + 1, cells))
    winds = curl(no_level_flow, np.array([stream, stream]), no_meridional_flow)

    z = np.broadcast_to(place(grid.lon, grid.p), grid.shape)
    origin = z * np.exp(-1j * turn * inside(z) ** 3)
    found = after_unit_time(smooth_gas(bell(z)), grid, winds, atoms)
    return np.sum(abs(found - smooth_gas(bell(origin))) * grid.mass, axis=(1, 2, 3))


@WITH_AND_WITHOUT_ATOMS
def test_overturning_converges_at_second_order(atoms):
    orders = np.log2(overturning_errors(48, atoms) / overturning_errors(96, atoms))
    assert orders.min() > 1.9


@pytest.mark.parametrize(
    "elements",
    [{}, {"oxygen": 1 + 1e-6}, {"oxygen": 1.0}, {"sulphur": 0.0}, {"sulphur": 1e-30}],
    ids=["oxygen-rich", "C/O near 1", "C/O of 1", "no sulphur", "a trace of sulphur"],
)
def test_even_elements_stay_even_across_fronts(elements):
    grid, fluxes, dt = storm()
    start = gas_with_fronts(grid.shape, **elements)
    assert (start == 0).any()
    transport = Transport(start, grid.mass, fluxes, dt, Ranks(), Cpu(), ATOMS)
    fields = transport.state[INSIDE]
    for step in range(100):
        transport.advect(step)
        assert fields.min() >= 0
        np.testing.assert_allclose(totals(fields), totals(start), rtol=1e-11)
    np.testing.assert_allclose(
        np.sum(fields * grid.mass, axis=(1, 2, 3)),
        np.sum(start * grid.mass, axis=(1, 2, 3)),
        rtol=1e-13,
    )


def test_without_atoms_fronts_make_the_elements_uneven():
    grid, fluxes, dt = storm()
    start = gas_with_fronts(grid.shape)
    drift = totals(advected(start, grid, fluxes, dt, 10, None)) / totals(start) - 1
    assert abs(drift).max(axis=(1, 2, 3)).min() > 0.01


@pytest.mark.parametrize("cells_a_second", [7e-5, 1e-3, 1.0])
def test_cells_that_lose_all_their_air_do_not_go_negative(cells_a_second):
    grid = Grid.even((4, 5, 12), 1e6, 1e3, RADIUS, GRAVITY)
    east = grid.mass[..., :1] * np.ones(13) * cells_a_second
    fluxes = Fluxes(north=np.zeros((5, 5, 12)), up=np.zeros((4, 6, 12)), east=east)
    start = gas_with_fronts(grid.shape)
    dt = cfl_limit(grid.mass, fluxes)
    transport = Transport(start, grid.mass, fluxes, dt, Ranks(), Cpu(), ATOMS)
    fields = transport.state[INSIDE]
    for step in range(20):
        transport.advect(step)
        assert fields.min() >= 0
    np.testing.assert_allclose(fields.sum(axis=-1), start.sum(axis=-1), rtol=1e-13)


def gas_with_uneven_elements(shape):
    """Some cells have no carbon or no sulphur, and some have as much carbon as oxygen."""
    carbon, sulphur = np.random.default_rng(2).uniform(-1, 2, (2, *shape)).clip(0, 1)
    return gas_with_fronts(shape, carbon=carbon, oxygen=1.0, sulphur=sulphur)


def test_uneven_elements_stay_within_their_bounds():
    grid, fluxes, dt = storm()
    start = gas_with_uneven_elements(grid.shape)
    transport = Transport(start, grid.mass, fluxes, dt, Ranks(), Cpu(), ATOMS)
    fields = transport.state[INSIDE]
    for step in range(30):
        transport.advect(step)
        assert fields.min() >= 0
        assert totals(fields).max() < 1 + 1e-11
        np.testing.assert_allclose(totals(fields)[1], 1, rtol=1e-11)


def test_a_total_moves_as_a_field_by_itself_would():
    grid, fluxes, dt = storm()
    start = np.random.default_rng(3).uniform(1, 1.2, (len(ATOMS), *grid.shape))
    found = totals(advected(start, grid, fluxes, dt / 2, 10, ATOMS))
    expected = advected(totals(start), grid, fluxes, dt / 2, 10, None)
    np.testing.assert_allclose(found, expected, rtol=1e-12)


def test_a_field_without_atoms_is_advected_by_itself():
    grid, fluxes, dt = storm()
    start = gas_with_uneven_elements(grid.shape)
    among_others = advected(start, grid, fluxes, dt, 10, ATOMS)[-1]
    alone = advected(start[-1:], grid, fluxes, dt, 10, None)[0]
    np.testing.assert_array_equal(among_others, alone)


@pytest.mark.parametrize(
    ("atoms", "words"),
    [(ATOMS.T, "8 fields"), (ATOMS[:, 0], "8 fields"), (-ATOMS, "negative")],
    ids=["transposed", "flat", "negative"],
)
def test_bad_atoms_are_refused(atoms, words):
    grid, fluxes, dt = storm()
    with pytest.raises(ValueError, match=words):
        Transport(gas_with_fronts(grid.shape), grid.mass, fluxes, dt, Ranks(), Cpu(), atoms)


def after_a_storm(shape, atoms=ATOMS, device=None):
    grid, fluxes, dt = storm(shape)
    return advected(gas_with_uneven_elements(shape), grid, fluxes, dt, 4, atoms, device)


def test_threads_match_one_thread(monkeypatch):
    found = []
    for count in (1, 3):
        monkeypatch.setattr(threads, "thread_count", lambda count=count: count)
        found.append(after_a_storm((24, 20, 48)))
    np.testing.assert_array_equal(*found)


@pytest.mark.slow
def test_ranks_match_one_rank(tmp_path):
    mpiexec = Path(sys.executable).with_name("mpiexec")
    need(mpiexec.exists() and importlib.util.find_spec("mpi4py"), "needs the mpi extra")
    code = (
        "import sys, numpy; from tests.planet.test_advection import after_a_storm\n"
        "fields = after_a_storm((7, 6, 12))\n"
        "if fields is not None: numpy.save(sys.argv[1], fields)"
    )
    run(mpiexec, "-n", 3, sys.executable, "-c", code, tmp_path / "fields.npy", cwd=ROOT)
    np.testing.assert_array_equal(np.load(tmp_path / "fields.npy"), after_a_storm((7, 6, 12)))


def test_diffusion_is_backward_euler():
    random = np.random.default_rng(0)
    mass = random.random(9) + 0.1
    exchange = np.pad(random.random(8), 1)
    q = random.random(9)
    inner = 50 * exchange[1:-1]
    matrix = (
        np.diag(mass + 50 * (exchange[1:] + exchange[:-1])) - np.diag(inner, 1) - np.diag(inner, -1)
    )
    state = np.zeros((1, 5, 13, 5))
    state[0, 2, 2:-2, 2] = q
    Cpu.mix(state, mixing_weights(mass, exchange, 50))
    np.testing.assert_allclose(state[0, 2, 2:-2, 2], solve(matrix, mass * q), rtol=1e-12)


@WITH_AND_WITHOUT_ATOMS
@pytest.mark.parametrize("shape", [(9, 5, 14), (6, 3, 150)], ids=["short rings", "long rings"])
def test_cuda_matches_the_cpu(cupy, shape, atoms):
    grid, fluxes, dt = storm(shape)
    polar_courant = fluxes.east[0, :, 1:] * dt / grid.mass[0]
    assert polar_courant.max() > 2  # so that some rings take several parts
    found = after_a_storm(shape, atoms, Cuda())
    np.testing.assert_allclose(found, after_a_storm(shape, atoms), rtol=1e-9, atol=1e-12)


def test_the_gpu_refuses_too_many_elements(emulated_cupy):
    grid, fluxes, dt = storm()
    fields = np.ones((9, *grid.shape))
    with pytest.raises(ValueError, match="at most 8 elements, but the tracers hold 9"):
        Transport(fields, grid.mass, fluxes, dt, Ranks(), Cuda(), np.eye(9))
    one_is_absent = np.diag([0] + [1] * 8)
    Transport(fields, grid.mass, fluxes, dt, Ranks(), Cuda(), one_is_absent)


@pytest.mark.slow
@pytest.mark.parametrize("elements", [0, 3, MOST_GPU_ELEMENTS])
@pytest.mark.parametrize("architecture", ARCHITECTURES)
def test_kernels_compile(architecture, elements):
    source = cuda_source(elements)
    assert ".entry cross_faces" in nvrtc_ptx(source, architecture)
    resources = nvcc_resources(source, architecture)
    assert resources.keys() == {"cross_faces", "advance_cells", "around", "mix"}
    assert not any(spilt for _, spilt in resources.values())
