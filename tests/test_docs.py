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
from relaxkernel.networks import fetched
from relaxkernel.networks.install import install
from tests.analysis.tables import write_table
from tests.planet import other_cores
from tests.planet.cases import made_up
from tests.support import ROOT, need, run, vulcan_checkout
from tools import reference

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
NOT_HERE = re.compile("pip install|-m bench")  # .ci/run installs, and test_bench.py runs the bench
PATH = f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"
QUICK_CC = 'cc() { command cc -DRK_PLAIN "$@"; }\n'  # test_export.py builds the tuned kernels


def examples(page):
    found = re.findall(r"^```(python|sh|fortran)\n(.*?)^```", page.read_text(), re.M | re.DOTALL)
    return [(language, text) for language, text in found if not NOT_HERE.search(text)]


def write_inputs(folder):
    """The files that the docs take the reader to have."""
    (folder / "examples").symlink_to(ROOT / "examples")
    shutil.copy(COLUMNS / "warm_k1e9.csv", folder / "profile.csv")
    fields = {"T": (("P", "x"), np.full((2, 3), 1e3)), "P": ("P", [1, 2], {"units": "bar"})}
    xr.Dataset(fields).to_netcdf(folder / "fields.nc")
    coarse = np.arange(-67.5, 90, 45), np.arange(0.0, 360, 45), np.geomspace(100, 1e7, 8)
    made_up(*coarse).to_netcdf(folder / "winds.nc")
    write_table(folder / "tables" / "H2O.h5")
    other_cores.write_thor(folder)
    other_cores.write_mitgcm(folder / "run")


@pytest.mark.slow
@pytest.mark.parametrize("page", list(filter(examples, PAGES)), ids=lambda page: page.name)
def test_examples(page, tmp_path, monkeypatch, request):
    monkeypatch.chdir(tmp_path)
    if page.name == "README.md":  # its reader has no files yet
        (tmp_path / ".venv").symlink_to(sys.prefix)
    else:
        write_inputs(tmp_path)
    names = {}
    for language, text in examples(page):
        if "import cupy" in text:
            request.getfixturevalue("emulated_cupy")
        if (
            "relaxkernel fetch" in text
        ):  # tests contact no host, so the example finds its files there
            monkeypatch.setenv("RELAXKERNEL_DATA", str(tmp_path / "data"))
            if not (tmp_path / "VULCAN").exists():
                vulcan_checkout(tmp_path / "VULCAN")
            for network in fetched.NETWORKS.values():
                install(network, "VULCAN", lambda size: None)
        if language == "python":
            exec(compile(text, page.name, "exec"), names)
        elif language == "fortran":
            Path("core.f90").write_text(text)
        else:
            for tool in ("cmake", "mpiexec", "gfortran"):
                need(tool not in text or shutil.which(tool, path=PATH), f"needs {tool}")
            run("bash", "-ec", QUICK_CC + text, PATH=PATH)


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_every_example_names_its_scheme(page):
    calls = r"rk\.Chemistry\(|gcm_stub |relaxkernel (winds|column|apply|table|timescales|validate)"
    lines = (line for _, text in examples(page) for line in text.splitlines())
    named = (line for line in lines if re.search(calls, line) and "--table" not in line)
    assert [line for line in named if "scheme" not in line] == []


def test_the_api_reference_is_fresh():
    assert (ROOT / "docs" / "api.md").read_text() == reference.page(), "python -m tools.generate"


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
