"""Compiled kernels on disk: named by what they compute, and never a reason to fail."""

import shutil
import sys

import pytest

from tests.support import ROOT, run

pytestmark = pytest.mark.slow
STEP = """
import relaxkernel as rk
chem = rk.Chemistry(method="direct")
x = chem.equilibrium(1900, 1e6)
chem.step(x, 1500, 1e6, 1e4)
print(x[0])
"""


@pytest.fixture(scope="module")
def copy(tmp_path_factory):
    folder = tmp_path_factory.mktemp("copy")
    ignore = shutil.ignore_patterns("__pycache__", "include")
    shutil.copytree(ROOT / "relaxkernel", folder / "relaxkernel", ignore=ignore)
    return folder


def step(copy, before="", cache="cache", **environment):
    """What it prints, and the files that the cache then has, with their times."""
    environment |= {"NUMBA_CACHE_DIR": str(copy / cache), "PYTHONPATH": "."}
    printed = run(sys.executable, "-c", before + STEP, cwd=copy, **environment)
    return float(printed), {path: path.stat().st_mtime_ns for path in (copy / cache).rglob("*.nb?")}


def test_a_comment_recompiles_nothing_and_a_formula_does(copy):
    value, files = step(copy)
    for path in (copy / "relaxkernel").rglob("*.py"):
        path.write_text(f"# A comment, which moves every line.\n{path.read_text()}")
    assert files and step(copy) == (value, files)

    path = copy / "relaxkernel/schemes/tsai2018/relaxation.py"
    text = path.read_text()
    path.write_text(text.replace("is_slow = dt < tau", "is_slow = dt < (tau := 10 * tau)"))
    changed, more = step(copy)
    path.write_text(text)
    assert changed != value and more.keys() > files.keys()


def test_two_kinds_of_cpu_share_no_file(copy):
    value, files = step(copy)
    other, more = step(copy, NUMBA_CPU_NAME="generic")
    assert other == pytest.approx(value, rel=1e-6)
    assert more.items() > files.items()


def test_a_damaged_entry_is_replaced(copy):
    value, files = step(copy)
    for path in files:
        path.write_bytes(path.read_bytes()[:99])
    assert step(copy)[0] == value


def test_a_full_quota(copy):
    limit = "import resource; resource.setrlimit(resource.RLIMIT_FSIZE, (100, 100))"
    value, files = step(copy, limit, "full", PYTHONDONTWRITEBYTECODE="1")
    assert value == step(copy)[0] and not files
