"""One source for every back end."""

import ast
import re
import shutil
import sys

import pytest

from relaxkernel.backends.c import INCLUDE
from relaxkernel.backends.c.emit import Functions, kernel_text
from relaxkernel.backends.c.generate import generated_files
from relaxkernel.backends.trace import Variant
from relaxkernel.schemes.cell import Operation
from tests.support import ROOT, need, run

pytestmark = pytest.mark.slow


def test_the_generated_files_are_fresh():
    files = generated_files()
    stale = [name for name, text in files.items() if (INCLUDE / name).read_text() != text]
    assert not stale, "run: python -m tools.generate"
    assert {str(p.relative_to(INCLUDE)) for p in INCLUDE.glob("*/generated/*")} <= set(files)


def test_a_kernel_is_written_for_a_caller_that_is_in_no_module():
    variant = Variant("tsai2018_table", Operation.IMPLICIT, tuple(range(6)), (4, 4, 4), False)
    names = {"write": lambda: kernel_text(variant, "step", Functions())}
    exec("text = write()", names)
    assert names["text"] == names["write"]()


def test_schemes_know_no_back_end():
    for path in (ROOT / "relaxkernel" / "schemes").rglob("*.py"):
        nodes = ast.walk(ast.parse(path.read_text()))
        imports = [ast.unparse(n) for n in nodes if isinstance(n, ast.Import | ast.ImportFrom)]
        assert not re.search("backends|numba|llvm|jax|cupy", "\n".join(imports)), path


_EVERYWHERE = """
import sys, jax, numpy as np, relaxkernel as rk
from pathlib import Path
from tests import cupy_double as cupy
from tests.every_backend import InPython
from tests.support import run
sys.modules["cupy"] = cupy
chem, T, P = rk.Chemistry(), np.full(1, 1500, "f4"), np.full(1, 1e6, "f4")
dt, x = float(chem.timescales(T, P)[0, 0]), np.zeros((6, 1), "f4")
for way in InPython(), InPython(cupy.asarray, lambda a: a.get()), InPython(jax.numpy.asarray):
    print(way.stepped(chem, x, T, P, dt)[0, 0] / chem.equilibrium(T, P)[0, 0])
chem.save("t.rkt")
Path("main.c").write_text('''#include <relaxkernel.h>
int main(void) { rk_table t; float x[6] = {0}; rk_load(&t, "t.rkt");
    rk_step_cell_f32(&t, x, 1, 1500, 1e6f, %r, RK_IMPLICIT); printf("%%g", (double)x[0]); }''' % dt)
run("gcc", "-DRK_PLAIN", "-I", rk.get_include(), "main.c", "-lm")
print(float(run("./a.out")) / chem.equilibrium(T, P)[0, 0])
"""


def test_the_change_in_the_docs_reaches_every_back_end(jax, tmp_path):
    need(shutil.which("g++"), "needs gcc and g++")
    for name in ("relaxkernel", "tools", "tests", "bench"):
        shutil.copytree(ROOT / name, tmp_path / name, ignore=shutil.ignore_patterns("__pycache__"))
    page = (ROOT / "docs" / "development.md").read_text()
    name, old, new = re.search(r"```diff\n--- (.*)\n-(.*)\n\+(.*)\n```", page).groups()
    text = (tmp_path / name).read_text()
    assert text.count(old) == 1
    (tmp_path / name).write_text(text.replace(old, new))
    run(sys.executable, "-m", "tools.generate", cwd=tmp_path, PYTHONPATH=".")
    shares = run(sys.executable, "-c", _EVERYWHERE, cwd=tmp_path, PYTHONPATH=".").split()
    assert list(map(float, shares)) == pytest.approx([1 / 11] * 4, rel=1e-3)
