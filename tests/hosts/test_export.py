"""The flat folder. The `backend` fixture and test_fortran.py run what is built from it."""

import platform
import re
import shutil
import subprocess
from collections import Counter
from pathlib import Path

import numpy as np
import pytest

from tests.every_backend import exported_build
from tests.support import ROOT, chemistry, displaced, need, of_water, random_air, run


def test_the_folder_is_flat_and_whole(cli, tmp_path):
    assert cli("export", "--output", "core/chemistry").status == 0
    files = {path.name: path.read_text() for path in (tmp_path / "core/chemistry").iterdir()}
    assert {name for name in files if not name.endswith(".h")} == {
        "relaxkernel.F90",
        "relaxkernel_bridge.c",
    }
    assert all(name.startswith("relaxkernel") for name in files)
    assert set(re.findall(r'#include "(.+)"', "".join(files.values()))) <= set(files)
    # What a core's scan for modules would find.
    found = re.findall(r"^\s*((?:module|use|include)\s.*|#.*)", files["relaxkernel.F90"], re.M)
    assert found == ["module relaxkernel"]


def test_only_an_earlier_export_is_replaced(cli, tmp_path):
    cli("export", "--output", ".")
    (tmp_path / "relaxkernel_glue.c").write_text("mine")
    (tmp_path / "relaxkernel_cell.h").rename(tmp_path / "relaxkernel_gone.h")
    assert cli("export", "--output", ".").status == 0
    assert (tmp_path / "relaxkernel_glue.c").read_text() == "mine"
    assert not (tmp_path / "relaxkernel_gone.h").exists()

    (tmp_path / "relaxkernel.F90").write_text("mine")
    cli("export", "--output", ".").refused("relaxkernel.F90", "not from an export")
    assert (tmp_path / "relaxkernel.F90").read_text() == "mine"
    cli("export", "--output", "relaxkernel.F90").refused("is a file")


@pytest.mark.slow
def test_only_the_bridge_holds_the_kernels(shared_folder):
    symbols = run("nm", exported_build(shared_folder) / "shim.o")
    # The functions for one cell are compiled where they are called, and the shim calls them.
    for_one_cell = {"rki_phase_with_avx2", "rki_step_with_avx2_f32", "rki_step_with_avx2_f64"}
    assert " U rki_run_f64" in symbols and set(re.findall(r"\w*avx\w*", symbols)) <= for_one_cell


@pytest.mark.slow
@pytest.mark.skipif(platform.machine() != "x86_64", reason="the vector instances are for x86")
def test_every_stage_is_vectorised_at_O0(shared_folder):
    folder = exported_build(shared_folder)
    log = (folder / "vectorised.txt").read_text()
    done = Counter(re.findall(r"(\w+\.h):(\d+):\d+: optimized: loop vectorized", log))
    for name, instances in (("relaxkernel_step.h", 2), ("relaxkernel_others.h", 1)):
        lines = (folder / name).read_text().splitlines()
        loops = [number for number, line in enumerate(lines, 1) if "RKI_EACH_CELL" in line]
        assert loops and [n for n in loops if done[name, str(n)] < instances] == []


@pytest.mark.slow
@pytest.mark.filterwarnings("ignore::relaxkernel.networks.NetworkNotice")
@pytest.mark.parametrize(
    "compiler", [("gcc", "-O0"), ("clang", "-O1", "-DRK_PLAIN")], ids=lambda words: words[0]
)
def test_one_table_s_code_agrees_with_python_and_refuses_another(cli, tmp_path, compiler):
    need(shutil.which(compiler[0]), f"needs {compiler[0]}")
    chem = of_water(tmp_path)
    chem.save("water.rkt")
    assert cli("export", "--output", ".", "--table", "water.rkt").status == 0
    sources = "relaxkernel_bridge.c", ROOT / "tests/hosts/own.c"
    run(*compiler, "-Wall", "-Werror", "-I.", *sources, "-lm", "-o", "own")

    T, P = random_air(50)
    x = displaced(chem, T, P) * np.linspace(0.9, 1.1, len(chem.species))[:, None]
    np.vstack([T, P, x]).tofile("data")
    run("./own", "water.rkt", "data", len(T))
    _, together, one_by_one, repaired = np.fromfile("data")[2 * len(T) :].reshape(4, *x.shape)
    for stepped in (together, one_by_one):
        np.testing.assert_allclose(stepped, chem.advance(x, T, P, 1800), 1e-6, 1e-20)
    chem.repair(x, restore_elements=True)
    np.testing.assert_allclose(repaired, x, 1e-10)

    of_water(tmp_path, rtol=0.01).save("tighter.rkt")
    refused = subprocess.run(["./own", "tighter.rkt", "data", "1"], capture_output=True, text=True)
    assert refused.returncode == 16 and "the code of another table" in refused.stdout
    chemistry().save("tsai2018.rkt")
    np.vstack([T, P, chemistry().equilibrium(T, P)]).tofile("data")
    run("./own", "tsai2018.rkt", "data", len(T))


def test_only_kinetics_has_code_of_its_own(cli):
    chemistry().save("tsai2018.rkt")
    cli("export", "--output", "out", "--table", "tsai2018.rkt").refused("leave out --table")
    Path("text.rkt").write_text("no table")
    cli("export", "--output", "out", "--table", "text.rkt").refused("text.rkt")
    assert not Path("out").exists()
