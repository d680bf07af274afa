import shutil
from pathlib import Path

import numpy as np
import pytest

from tests.every_backend import exported_build
from tests.support import (
    SIX,
    assert_same_chemistry,
    assert_same_tendencies,
    chemistry,
    exchanged,
    hd209458b,
    need,
    random_air,
    run,
)

pytestmark = pytest.mark.slow


@pytest.fixture(scope="module")
def driver(tmp_path_factory, shared_folder):
    need(shutil.which("gfortran"), "needs gfortran")
    folder, export = tmp_path_factory.mktemp("fortran"), exported_build(shared_folder)
    flags = "-std=f2008", "-Wall", "-Werror", "-fcheck=bounds,pointer"
    run("gfortran", *flags, "-c", export / "relaxkernel.F90", cwd=folder)
    objects = "relaxkernel.o", export / "relaxkernel_bridge.o"
    run("gfortran", Path(__file__).with_name("driver.f90"), *objects, cwd=folder)
    return folder / "a.out"


def test_matches_python_on_real_fields(driver, saved, tmp_path):
    (chem, table), (T, P) = saved, hd209458b()
    T = T[:, ::5] if chem.method == "direct" else T
    x = chem.equilibrium(np.roll(T, 9, axis=-1), P)
    np.concatenate([P.ravel(), T.ravel(), x.ravel()]).tofile(tmp_path / "data")
    printed = run(driver, table, tmp_path / "data", *T.shape[::-1]).split()
    assert printed == [str((T > 6000).sum()), "0", *"TTTTTT", chem.species[0], *"TT"]

    got = np.fromfile(tmp_path / "data").reshape(6, *x.shape)
    assert_same_chemistry(got[0], chem.equilibrium(T, P))
    assert_same_chemistry(got[1], chem.timescales(T, P))
    assert_same_tendencies(got[2], chem, x, T, P)
    single = [array.astype("f4") for array in (x, T, P)]
    chem.step(*single, 1e3)
    chem.step(x, T, P, 1e3)
    for result, expected in zip(got[3:], (x, single[0], x), strict=True):
        assert_same_chemistry(result, expected, exchanged(chem, x))


def build_host(name, driver, shared_folder, folder):
    bridge = exported_build(shared_folder) / "relaxkernel_bridge.o"
    files = Path(__file__).with_name(name), driver.with_name("relaxkernel.o"), bridge
    run("gfortran", "-fcheck=bounds", "-I", driver.parent, *files, cwd=folder)


@pytest.mark.parametrize(
    "setup",
    [{}, {"scheme": "coupled"}, {"scheme": "coupled", "species": SIX}, {"scheme": "kinetics"}],
)
def test_short_rows_give_what_one_array_does(driver, shared_folder, tmp_path, setup):
    build_host("columns.f90", driver, shared_folder, tmp_path)
    chemistry(**setup).save(tmp_path / "table.rkt")
    assert run(tmp_path / "a.out", cwd=tmp_path).split() == ["T"] * 28


def test_an_array_for_each_species(driver, shared_folder, tmp_path):
    build_host("fields.f90", driver, shared_folder, tmp_path)
    chem = chemistry(scheme="coupled", basis="mass", species=SIX)
    chem.save(tmp_path / "t.rkt")
    T, P = random_air((2, 37))[0], np.array([[1e3], [1e6]])
    x, density = chem.equilibrium(T * 0.97, P), P / T / 4000
    x[1, :, ::2] *= -1
    arrays = T, P, density, np.moveaxis(x * density, 0, -1)
    np.concatenate([a.ravel() for a in arrays]).tofile(tmp_path / "data")
    printed = run(tmp_path / "a.out", "t.rkt", "data", 37, cwd=tmp_path).split()

    chem.repair(x)
    enthalpy, doubtful = chem.properties(x, T, P).enthalpy, chem.step(x, T, P, 100).doubtful
    expected = np.array([x[0] * density, *chem.composition(x, T, P).values(), enthalpy])
    assert_same_chemistry(np.fromfile(tmp_path / "data").reshape(expected.shape), expected, 1e-9)
    assert doubtful and printed == [str(doubtful), "T", "H2", "44009", "2", "T", "T"]
