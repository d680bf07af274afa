"""Starlight and a lit step, from Fortran on whole arrays and from C cell by cell."""

import shutil
from pathlib import Path

import numpy as np
import pytest

import relaxkernel as rk
from tests.every_backend import exported_build
from tests.support import chemistry, need, run

pytestmark = [
    pytest.mark.slow,
    pytest.mark.filterwarnings("ignore::relaxkernel.networks.NetworkNotice"),
]


@pytest.mark.parametrize("source", ["lit.c", "lit.f90"])
def test_matches_python(source, shared_folder, tmp_path):
    export, path = exported_build(shared_folder), Path(__file__).with_name(source)
    if source == "lit.c":
        command = "gcc", "-std=c99", "-Wall", "-Werror", "-fsanitize=address", "-I", export
    else:
        need(shutil.which("gfortran"), "needs gfortran")
        command = "gfortran", "-fcheck=bounds", export / "relaxkernel.F90"
    run(*command, path, export / "relaxkernel_bridge.o", "-lm", cwd=tmp_path)

    chem = chemistry(scheme="kinetics", network="venot2020")
    light = rk.Starlight(chem, "Sun", None, 7e9, 8e7)
    light.save(tmp_path / "lit.rkt")
    P, sun = np.geomspace(1e5, 0.1, 6)[:, None], np.array([-0.1, 0.4, 1])
    x = chem.equilibrium(T := np.random.default_rng(0).uniform(800, 1600, (6, 3)), P)
    np.concatenate([a.ravel() for a in (P, sun, T, x)]).tofile(tmp_path / "data")
    printed = run(tmp_path / "a.out", "lit.rkt", "data", *T.shape, cwd=tmp_path).split()

    J = light.photolysis(x, T, P, sun, 10)
    got = np.fromfile(tmp_path / "data")[: J.size + x.size].reshape(-1, *T.shape)
    np.testing.assert_allclose(got[: len(J)], J, 1e-7, 1e-30)
    np.testing.assert_allclose(got[len(J) :], chem.advance(x, T, P, 100, photolysis=J), 1e-4, 1e-15)
    if source == "lit.f90":
        assert printed == [str(len(chem.long_lived)), "T", "1", "8", "T", "T"]
