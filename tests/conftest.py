import importlib.util
import os
import re
import shutil
import sys
from typing import NamedTuple

import pytest
from hypothesis import settings

from relaxkernel.cli import main
from tests import cupy_double
from tests.every_backend import InC, InJax, InPython
from tests.support import chemistry, need

# pytest-xdist's workers inherit this. Idle BLAS threads would spin on each other's cores.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
os.environ.setdefault("OMP_WAIT_POLICY", "passive")
os.environ.setdefault("XLA_FLAGS", "--xla_cpu_use_fusion_emitters=false")  # it compiles sooner

settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=60, database=None)
settings.load_profile("seeded")


# Most of the suite's time goes into compiling. Each of these needs its own build or table, for
# a variant of what another test shows, and so runs only with `-m slow`.
_SLOW = (
    r"\[jax-.*direct|fixed_point\[jax-.*volume\]|host_s_order\[jax|jax-coupled-float32",
    r"test_jax.py.*(coupled|direct)|(gas/|test_subset).*jax.*(six|coupled)|test_subset.*\[jax",
    r"gas/.*(cupy-six|cupy-coupled|six-emulated|coupled-emulated)",
    r"test_layouts.*(broadcast.*coupled|cupy-coupled|coupled.*float32)",
    r"test_bad_cells.*(cupy-coupled|direct-float32)",
    r"test_a_short_run_reports|test_the_change_in_the_docs|test_so2_on_a_planet",
    r"test_against_kinetics.*(built_in_network.*(co2|100x)|dense_gas|short_of_hydrogen)",
    r"test_ranks_match_one_rank\[3|test_cantera_against_vulcan",
    r"networks/test_kinetics.py::test_reference_parcels\[T(900|1200|2000)",
    r"test_dinosaur.*(spectral|gradient)|test_harsher_planets|test_starlight_and_restarts",
    r"test_the_gas_is_the_same\[species[12]|bad_cells\[jax-coupled|from_any_state\[jax-1(e|0)",
    r"test_shell\[(gcm-stub|networks|validation|winds)|time_stepping_ends\[tsai|lit\.c",
    r"against_vulcan\[hd189|never_worse.*(co2|100x)|is_reported\[species1|left\[cpu-coupled-float32",
    r"test_views\[cpu-coupled|test_the_coupled_scheme$|test_six_tracers_give",
    r"hosts/test_c.py|test_fortran.*fields\[coupled",
    r"test_the_2018_network.*(co2|100x)|test_selftest\[emulated|edge.*coupled-float32",
    r"test_labelled_arrays.*\[kinetics-.*(astropy|column|pint)",
)


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    for item in items:
        if re.search("|".join(_SLOW), item.nodeid):
            item.add_marker(pytest.mark.slow)


@pytest.fixture(scope="session")
def shared_folder(tmp_path_factory, worker_id):
    """One scratch folder for all of pytest-xdist's workers."""
    return tmp_path_factory.getbasetemp() / ("." if worker_id == "master" else "..")


@pytest.fixture(scope="session", autouse=True)
def table_cache(shared_folder):
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("RELAXKERNEL_CACHE", str(shared_folder / "tables"))
        patch.setenv("RELAXKERNEL_CACHE_MB", "2000")
        yield


@pytest.fixture
def emulated_cupy(monkeypatch, shared_folder):
    need(shutil.which("g++"), "emulating CUDA needs g++")
    monkeypatch.setitem(sys.modules, "cupy", cupy_double)
    monkeypatch.setenv("CUPY_DOUBLE_CACHE", str(shared_folder))
    cupy_double.log.clear()
    return cupy_double


@pytest.fixture
def real_cupy():
    cupy = pytest.importorskip("cupy", reason="no GPU: CuPy is not installed")
    try:
        cupy.cuda.runtime.getDeviceCount()
    except RuntimeError:
        pytest.skip("no GPU")
    # What the double has uploaded must not reach a real GPU, nor the other way round.
    chemistry.cache_clear()
    yield cupy
    chemistry.cache_clear()


@pytest.fixture(params=["emulated_cupy", "real_cupy"])
def cupy(request):
    return request.getfixturevalue(request.param)


class Outcome(NamedTuple):
    status: int
    out: str
    err: str

    def refused(self, *words):
        """The command failed with one line on stderr, which holds these words."""
        assert self.status != 0
        assert self.err.startswith("error: ") and self.err.count("\n") == 1, self.err
        assert all(word in self.err for word in words), self.err


@pytest.fixture
def cli(capsys, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)

    def run(*arguments):
        with pytest.raises(SystemExit) as stop:
            main(list(map(str, arguments)))
        return Outcome(stop.value.code, *capsys.readouterr())

    return run


def _device(request):
    if request.param == "cpu":
        return InPython()
    return InPython(request.getfixturevalue(request.param).asarray, lambda array: array.get())


@pytest.fixture(params=["cpu", "emulated_cupy", "real_cupy"])
def device(request):
    """Runs a test on each back end that steps Python arrays in place."""
    return _device(request)


@pytest.fixture
def jax():
    """With float64 turned on, and quick to compile."""
    need(importlib.util.find_spec("jax"), "needs JAX")
    import jax

    jax.config.update("jax_disable_most_optimizations", True)
    with jax.enable_x64():
        yield jax


@pytest.fixture(params=["cpu", "emulated_cupy", "real_cupy", "c", "c_cell", "jax"])
def backend(request, shared_folder, worker_id):
    """Runs a test of a scheme on every back end."""
    if request.param == "jax":
        return InJax(request.getfixturevalue("jax"))
    if request.param in ("c", "c_cell"):
        need(shutil.which("gcc"), "needs gcc")
        return InC(shared_folder, worker_id, by_cell=request.param == "c_cell")
    return _device(request)
