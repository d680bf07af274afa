"""Hosts built as a core's debug build is, and what they are told."""

import platform
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

import relaxkernel as rk
from tests.every_backend import exported_build
from tests.support import ROOT, chemistry, need, run

pytestmark = [
    pytest.mark.slow,
    pytest.mark.skipif(platform.machine() != "x86_64", reason="many other CPUs have no traps"),
    pytest.mark.filterwarnings("ignore::relaxkernel.networks.NetworkNotice"),
]
SETUPS = {
    "tsai2018": {},
    "direct": {"method": "direct"},
    "coupled": {"scheme": "coupled"},
    "lit": {"scheme": "kinetics", "network": "venot2020"},
}


@pytest.fixture(scope="module")
def hosts(tmp_path_factory, shared_folder):
    need(shutil.which("gfortran"), "needs gfortran")
    folder, export = tmp_path_factory.mktemp("strict"), exported_build(shared_folder)
    here, bridge = Path(__file__).parent, export / "relaxkernel_bridge.o"
    traps = "-ffpe-trap=invalid,zero,overflow", "-fcheck=bounds", "-fno-backtrace"
    sources = export / "relaxkernel.F90", here / "strict.f90"
    run("gfortran", *traps, *sources, bridge, "-o", "fortran", cwd=folder)
    run("gcc", "-I", export, here / "strict.c", bridge, "-lm", "-o", "c", cwd=folder)
    return folder


@pytest.fixture(params=SETUPS)
def table(request, tmp_path):
    chem = chemistry(basis="mass", **SETUPS[request.param])
    front = rk.Starlight(chem, "Sun", None, 7e9, 8e7) if request.param == "lit" else chem
    front.save(path := tmp_path / f"{request.param}.rkt")
    return path, front


def test_fortran(hosts, table):
    path, front = table
    done = subprocess.run([hosts / "fortran", path], text=True, capture_output=True)
    printed, is_lit, is_coupled = done.stdout.split(), path.stem == "lit", path.stem == "coupled"
    assert printed[:2] == ["F", "T"], done.stderr
    assert int(printed[2]) >= 25 and printed[3:6] == ["0", "0", str(int(is_coupled))]
    assert printed[6:] == [*(front.reactions[0].split() if is_lit else ()), "7", "3"]
    assert done.returncode > 0 and "(7, 3)" in done.stderr
    assert done.stderr.count("in the dark") == is_lit
    assert done.stderr.count("too violently") == is_coupled


def test_c(hosts, table):
    path, _ = table
    flags = path.stem == "coupled", path.stem == "lit"
    assert list(map(int, run(hosts / "c", path).split())) == [0, 0, 1, *flags]


def test_python():
    code = """
import ctypes, ctypes.util, numpy as np
from tests.support import *
libm = ctypes.CDLL(ctypes.util.find_library("m"))
T, P = random_air(99, 0, (200, 6000), (1e-3, 1e9))
for scheme in "tsai2018", "coupled", "kinetics":
    chem = chemistry(scheme=scheme)
    x = displaced(chem, T, P)
    for traps in 0, 1 | 4 | 8:  # the first round compiles
        libm.feclearexcept(63), libm.feenableexcept(traps)
        chem.timescales(T, P), chem.tendencies(x, T, P), chem.advance(x, T, P, 1800)
        print(libm.fedisableexcept(63))
"""
    assert run(sys.executable, "-c", code, cwd=ROOT).split() == ["0", "13"] * 3
