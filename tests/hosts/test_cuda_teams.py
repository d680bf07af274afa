"""The CUDA source of kinetics and light, on the CPU with real threads and real barriers."""

import functools
import os
import shutil
import subprocess
from pathlib import Path

import numpy as np
import pytest

import relaxkernel as rk
from bench.gpu_counts import ARCHITECTURES, counts_of, resources
from relaxkernel.backends.cuda.source import queue_source
from relaxkernel.physics.constants import AU
from tests.cuda_compilers import nvrtc_ptx
from tests.support import ROOT, chemistry, need, run, sulphur_network
from tests.tables.test_released_files import unpacked

pytestmark = [
    pytest.mark.slow,
    pytest.mark.filterwarnings("ignore::relaxkernel.networks.NetworkNotice"),
]
SANITISED = "-DREAL_THREADS", "-fsanitize=thread", "-DSHARED_BYTES=100000"


@pytest.fixture(scope="module")
def build(tmp_path_factory):
    need(shutil.which("g++"), "emulating CUDA needs g++")

    @functools.cache
    def built(*flags, without=None):
        """``without`` is a file and the text of a barrier in it."""
        folder = tmp_path_factory.mktemp("host")
        shutil.copytree(rk.get_include(), folder / "include")
        if without:
            path = folder / "include/relaxkernel" / without[0]
            assert without[1] in path.read_text()
            path.write_text(path.read_text().replace(without[1], "", 1))
        source, common = Path(__file__).with_name("device.cpp"), ("-O1", "-DRK_PLAIN", "-pthread")
        run("g++", *common, *flags, "-I", folder / "include", source, "-o", folder / "host")
        return folder / "host"

    return built


def on_device(host, table, x, T, P, cosine, dt):
    data = table.with_suffix(".data")
    np.concatenate([a.ravel() for a in (T, P, x, cosine)]).tofile(data)
    # The sanitiser needs addresses that are not too random.
    words = "setarch", "-R", host, table, data, *T.shape, dt
    options = {**os.environ, "TSAN_OPTIONS": "halt_on_error=1"}
    done = subprocess.run(list(map(str, words)), env=options, text=True, capture_output=True)
    values = np.fromfile(data)[2 * T.size :]
    return done, values[: x.size].reshape(x.shape), values[x.size + cosine.size :]


@pytest.fixture(scope="module")
def lit(tmp_path_factory):
    """A column by day and one in twilight, with Numba's results."""
    chem = chemistry(10, scheme="kinetics", network=sulphur_network())
    light, path = rk.Starlight(chem, "Sun", None, 0.05 * AU, 9e7), tmp_path_factory.mktemp("lit")
    light.save(path / "lit.rkt")
    P, cosine = np.geomspace([1e3] * 2, 1, 2), np.array([0.5, -0.1])
    T = np.full(P.shape, 1200.0)
    x = chem.equilibrium(T, P)
    J = light.photolysis(x, T, P, cosine, 10)
    return (path / "lit.rkt", x, T, P, cosine, 1e-6), chem.advance(x, T, P, 1e-6, photolysis=J), J


def test_threads_match_numba_with_no_race(build, lit):
    given, expected, expected_J = lit
    done, x, J = on_device(build(*SANITISED), *given)
    assert done.returncode == 0, done.stderr[:3000]
    assert done.stdout.split() == ["rki_columns", "rki_teams", "rki_teams"]
    np.testing.assert_allclose(J, expected_J.ravel(), 1e-7, 1e-30)
    np.testing.assert_allclose(x, expected, 1e-7, 1e-25)
    assert abs(x / given[1] - 1).max() > 1


@pytest.mark.parametrize(
    "barrier",
    [("device.h", "__syncthreads(); /* ends a step */"), ("generated/light.h", "RKI_BARRIER;")],
    ids=["kinetics", "light"],
)
def test_a_missing_barrier_is_found(build, lit, barrier):
    done, *_ = on_device(build(*SANITISED, without=barrier), *lit[0])
    assert done.returncode and "data race" in done.stderr


@pytest.mark.parametrize(
    ("shared", "is_old", "kernel"),
    [(30_000, False, "rki_teams"), (10_000, False, "rki_threads"), (30_000, True, "rki_threads")],
    ids=["teams", "too large for them", "format 2"],
)
def test_long_work_is_cut_into_launches(build, tmp_path, shared, is_old, kernel):
    table = tmp_path / "table.rkt"
    if is_old:
        chem = rk.Chemistry.load(unpacked("format_2/kinetics.rkt", table))
    else:
        (chem := chemistry(scheme="kinetics")).save(table)
    T, P = np.linspace([1000] * 5, 2400, 12), np.geomspace([10] * 12, 1e6, 5).T
    x = chem.equilibrium(T[::-1], P)
    done, found, _ = on_device(build(f"-DSHARED_BYTES={shared}"), table, x, T, P, T[0], 1e6)
    assert done.returncode == 0 and set(done.stdout.split()) >= {kernel}
    assert done.stdout.split().count(kernel) > 2  # one is the repair's
    np.testing.assert_allclose(found, chem.advance(x, T, P, 1e6), 1e-3, 1e-15)


def test_the_example(lit, tmp_path):
    table, stand_ins = lit[0][0], ROOT / "tests/cuda_on_host.h"
    flags = (
        "-O1",
        "-DRK_PLAIN",
        "-DSHARED_BYTES=65536",
        "-I",
        rk.get_include(),
        "-include",
        stand_ins,
    )
    run("g++", *flags, "-x", "c++", ROOT / "examples/lit_host.cu", "-o", tmp_path / "host")
    lines = subprocess.check_output([tmp_path / "host", table], text=True).splitlines()
    chem, light, k = rk.Chemistry.load(table), rk.Starlight.load(table), np.arange(20)
    x = chem.equilibrium(T := 1500 - 25.0 * k, P := 1e6 * 10 ** (-0.35 * k))
    for _ in range(2):
        chem.step(x, T, P, 1800, photolysis=light.photolysis(x, T, P, 0.5, 10))
    printed = [float(line.split()[1]) for line in lines[-len(x) :]]
    np.testing.assert_allclose(printed, x[:, -1], 1e-4, 1e-18)


@pytest.mark.parametrize("architecture", ARCHITECTURES)
def test_the_kernels_spill_nothing(architecture):
    need(shutil.which("nvcc"), "needs nvcc")
    assert "bar.sync" in nvrtc_ptx(queue_source(), architecture)
    found = resources(queue_source(), architecture)
    assert {name: stack for name, (_, stack) in found.items()} == dict.fromkeys(
        ("rki_teams", "rki_threads", "rki_columns"), 0
    )


@pytest.mark.parametrize("has_sulphur", [False, True])
def test_a_team_is_at_work_and_fits_every_gpu(has_sulphur):
    network = sulphur_network() if has_sulphur else None
    counts = counts_of(chemistry(10, scheme="kinetics", network=network))
    assert counts.share_at_work >= 0.6 and counts.shared_bytes <= 48 << 10
    assert counts.turns < 1.5 * counts.accesses  # rows in the order of their making take 2.4


@pytest.mark.parametrize(("share", "count"), [(9e-4, 0), (1.1e-3, 1)])
def test_a_species_that_gathers_is_named(build, tmp_path, share, count):
    (chem := chemistry(scheme="kinetics")).save(table := tmp_path / "table.rkt")
    T, P = np.full((2, 3), 500.0), np.full((2, 3), 1e4)
    x = chem.equilibrium(T, P)
    x[chem.species.index("CH3OH"), 1, 2] = share * x[chem.species.index("CH4"), 1, 2]
    done, *_ = on_device(
        build("-DSHARED_BYTES=30000", "-DRKI_BETWEEN_LOOKS=1"), table, x, T, P, T[0], 1
    )
    assert done.returncode == 0 and done.stderr.count("CH3OH gathered") == count
