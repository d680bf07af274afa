import importlib.util
import os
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
os.environ.setdefault("MPIR_CVAR_ENABLE_HEAVY_YIELD", "1")  # as would MPI's idle ranks
os.environ.setdefault("XLA_FLAGS", "--xla_cpu_use_fusion_emitters=false")  # it compiles sooner

settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=60, database=None)
settings.load_profile("seeded")


# Each back end but the CPU's needs builds of its own. test_overview.py tries each of them quickly.
CUPY = [pytest.param(name, marks=pytest.mark.slow) for name in ("emulated_cupy", "real_cupy")]
C = [pytest.param(name, marks=pytest.mark.slow) for name in ("c", "c_cell")]
JAX = pytest.param("jax", marks=pytest.mark.slow)


@pytest.fixture(scope="session")
def shared_folder(tmp_path_factory, worker_id):
    """One scratch folder for all of pytest-xdist's workers."""
    return tmp_path_factory.getbasetemp() / ("." if worker_id == "master" else "..")


@pytest.fixture(scope="session", autouse=True)
def table_cache(shared_folder):
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("RELAXKERNEL_CACHE", str(shared_folder / "tables"))
        patch.setenv("RELAXKERNEL_DATA", str(shared_folder / "data"))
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


@pytest.fixture(params=CUPY)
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


@pytest.fixture(params=["cpu", *CUPY])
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


def _backend(request):
    if request.param == "jax":
        return InJax(request.getfixturevalue("jax"))
    if request.param in ("c", "c_cell"):
        need(shutil.which("gcc"), "needs gcc")
        place = map(request.getfixturevalue, ("shared_folder", "worker_id"))
        return InC(*place, by_cell=request.param == "c_cell")
    return _device(request)


@pytest.fixture(params=["cpu", *CUPY, *C, JAX])
def backend(request):
    """Runs a test of a scheme on every back end."""
    return _backend(request)


@pytest.fixture(params=["cpu", *CUPY, *C])
def backend_without_jax(request):
    return _backend(request)
