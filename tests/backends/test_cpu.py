"""Threads, processes and installs."""

import multiprocessing
import shutil
import sys
import tracemalloc
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest

from tests.support import ROOT, chemistry, displaced, random_air, run

pytestmark = pytest.mark.slow


def digest(chem, cells=150_001):
    T, P = random_air(cells, T=(100, 7000))
    x = displaced(chem, T, P)
    x[0, ::1000] *= -1
    report = chem.step(x, T, P, 1e4)
    return x.tobytes(), report.clamped, report.negative


def python(code, cwd=ROOT, **environment):
    return run(sys.executable, "-c", code, cwd=cwd, **environment)


def test_results_do_not_depend_on_the_thread_count():
    code = (
        "import zlib; from tests.backends.test_cpu import *\n"
        "for method in 'table', 'direct':\n"
        "    print(zlib.crc32(repr(digest(chemistry(method=method))).encode()))"
    )
    assert len({python(code, NUMBA_NUM_THREADS=count) for count in ("1", "2", "7")}) == 1


def test_calls_from_many_threads():
    with ThreadPoolExecutor(6) as pool:
        assert set(pool.map(digest, [chemistry()] * 12)) == {digest(chemistry())}


@pytest.mark.filterwarnings("ignore:.*fork:DeprecationWarning")
def test_after_a_fork():
    expected = digest(chemistry())
    with multiprocessing.get_context("fork").Pool(1) as pool:
        assert pool.apply_async(digest, [chemistry()]).get(120) == expected


def test_a_bad_cell_in_another_threads_share_changes_nothing():
    T, P = random_air(200_000)
    x = displaced(chemistry(), T, P)
    before, T[-1] = x.copy(), np.nan
    with pytest.raises(ValueError, match=r"T\[199999\]"):
        chemistry().step(x, T, P, 1e4)
    np.testing.assert_array_equal(x, before)


def test_views_are_not_copied():
    T, P = random_air((100, 100, 50))[0][1:-1, 1:-1], np.geomspace(1e7, 10, 50)
    x = np.zeros((6, 100, 100, 50), "f4", order="F")[:, 1:-1, 1:-1]
    chemistry().step(x, T, P, 1)
    tracemalloc.start()
    chemistry().step(x, T, P, 1)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < T.size / 4


def test_from_an_install_with_nowhere_to_write(tmp_path):
    # Files where the caches' folders would go stop even root.
    ignore = shutil.ignore_patterns("__pycache__")
    package = shutil.copytree(ROOT / "relaxkernel", tmp_path / "relaxkernel", ignore=ignore)
    for folder in {path.parent for path in package.rglob("*.py")}:
        (folder / "__pycache__").touch()
    (tmp_path / "file").touch()
    code = (
        "import sys, relaxkernel as rk\n"
        "chem = rk.Chemistry(); x = chem.equilibrium(1000, 1e5); chem.step(x, 900, 1e4, 1)\n"
        "print(rk.__file__, {'cantera', 'xarray', 'matplotlib', 'cupy'} & set(sys.modules))"
    )
    nowhere = dict.fromkeys(["HOME", "XDG_CACHE_HOME", "NUMBA_CACHE_DIR"], str(tmp_path / "file"))
    assert python(code, tmp_path, **nowhere).split() == [str(package / "__init__.py"), "set()"]
