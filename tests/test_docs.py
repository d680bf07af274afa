"""The docs' examples run, and their links lead somewhere."""

import os
import re
import shutil
import sys
from pathlib import Path

import numpy as np
import pytest
import xarray as xr

from relaxkernel.io.references import COLUMNS
from tests.planet.test_winds import made_up
from tests.support import ROOT, need, run

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
NOT_HERE = re.compile("pip install|-m bench")  # .ci/run installs, and test_bench.py runs the bench
PATH = f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"


def blocks(page, language):
    found = re.findall(rf"^```{language}\n(.*?)^```", page.read_text(), re.MULTILINE | re.DOTALL)
    return "".join(block for block in found if not NOT_HERE.search(block))


def pages_with(language):
    pages = [page for page in PAGES if blocks(page, language)]
    return pytest.mark.parametrize("page", pages, ids=lambda page: page.name)


@pytest.mark.slow
@pages_with("python")
def test_python(page, tmp_path, monkeypatch, request):
    if "import cupy" in blocks(page, "python"):
        request.getfixturevalue("emulated_cupy")
    monkeypatch.chdir(tmp_path)
    exec(compile(blocks(page, "python"), page.name, "exec"), {})


@pytest.mark.slow
@pages_with("sh")
def test_shell(page, tmp_path):
    script = blocks(page, "sh")
    for tool in ("cmake", "mpiexec"):
        need(tool not in script or shutil.which(tool, path=PATH), f"needs {tool}")
    (tmp_path / "examples").symlink_to(ROOT / "examples")
    shutil.copy(COLUMNS / "warm_k1e9.csv", tmp_path / "profile.csv")
    fields = {"T": (("P", "x"), np.full((2, 3), 1e3)), "P": ("P", [1, 2], {"units": "bar"})}
    xr.Dataset(fields).to_netcdf(tmp_path / "fields.nc")
    coarse = np.arange(-75.0, 90, 30), np.arange(0.0, 360, 30), np.geomspace(100, 1e7, 8)
    made_up(*coarse).to_netcdf(tmp_path / "winds.nc")
    quick = 'cc() { command cc -DRK_PLAIN "$@"; }\n'  # test_export.py builds the tuned kernels
    assert run("bash", "-ec", quick + script, cwd=tmp_path, PATH=PATH)


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links(page):
    for name, anchor in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)", page.read_text()):
        target = page.parent / name if name else page
        assert target.exists()
        if anchor:
            headings = re.findall(r"^#+ (.*)", target.read_text().lower(), re.MULTILINE)
            assert anchor in [
                re.sub(r"[^\w -]", "", heading).replace(" ", "-") for heading in headings
            ]
