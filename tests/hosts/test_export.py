"""The flat folder. The `backend` fixture and test_fortran.py run what is built from it."""

import platform
import re
from collections import Counter

import pytest

from tests.every_backend import exported_build
from tests.support import run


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
