"""The C header under the sanitizers, with fast maths, and by Clang."""

import shutil
from pathlib import Path

import numpy as np
import pytest
from filelock import FileLock

import relaxkernel as rk
from tests.support import (
    assert_same_chemistry,
    assert_same_step,
    assert_same_tendencies,
    chemistry,
    displaced,
    exchanged,
    hd209458b,
    need,
    random_air,
    run,
)
from tests.tables.test_file import COUPLED_DAMAGE, DAMAGE, KINETICS_DAMAGE

pytestmark = pytest.mark.slow

SANITIZERS = "address,undefined,float-cast-overflow"
BUILDS = {
    "sanitized": f"gcc -DRK_PLAIN -fsanitize={SANITIZERS} -fno-sanitize-recover",
    "native": "gcc -O2 -march=native -fopenmp -ffast-math",
    "clang": "clang -O2 -ffast-math",
}
BAD_DT, BAD_OPTION, BAD_CELL = 9, 10, 11


@pytest.fixture(scope="session")
def build(shared_folder):
    def build(name):
        program = shared_folder / f"driver-{name}"
        strict = "-std=c99", "-Wall", "-Wextra", "-pedantic", "-Werror", "-I", rk.get_include()
        with FileLock(program.with_suffix(".lock")):
            if not program.exists():
                source = Path(__file__).with_name("driver.c")
                compiler, *flags = BUILDS[name].split()
                need(shutil.which(compiler), f"needs {compiler}")
                run(compiler, *strict, *flags, source, "-o", program, "-lm")
        return program

    return build


def drive(program, table, x, T, P, dt, integrator=0, check=1, packed=0, threads=2):
    """Results shaped (precision, operation, *x.shape), and a status and report for each."""
    data, stored = table.with_name("data"), np.moveaxis(x, 0, -1) if packed else x
    np.concatenate([P.ravel(), T.ravel(), stored.ravel()]).tofile(data)
    arguments = *T.shape[::-1], dt, integrator, check, packed
    reports = run(program, table, data, *arguments, OMP_NUM_THREADS=str(threads))
    results = np.fromfile(data).reshape(2, 5, *stored.shape)
    reports = np.array(reports.split(), int).reshape(2, 5, 4)
    return np.moveaxis(results, -1, 2) if packed else results, reports


@pytest.mark.parametrize(
    ("name", "integrator", "packed"),
    [("native", 0, 0), ("native", 1, 1), ("clang", 0, 1), ("sanitized", 1, 0)],
)
def test_matches_python_on_real_fields(build, saved, name, integrator, packed):
    (chem, table), (T, P) = saved, hd209458b()
    integrator *= chem.scheme == "tsai2018"
    T = T[:, ::5] if chem.method == "direct" or name == "sanitized" else T
    x = chem.equilibrium(np.roll(T, 9, axis=-1), P)
    results, reports = drive(build(name), table, x, T, P, 1e3, integrator, packed=packed)
    for dtype, got in zip(("f8", "f4"), results, strict=True):
        new, *air = (array.astype(dtype) for array in (x, T, P))
        assert_same_chemistry(got[0], chem.equilibrium(*air))
        assert_same_chemistry(got[1], chem.timescales(*air))
        assert_same_tendencies(got[2], chem, new, *air)
        chem.step(new, *air, 1e3, integrator=("implicit", "exponential")[integrator])
        for stepped in got[3:]:
            assert_same_step(stepped, new, chem, T - np.roll(T, 9, axis=-1))
    assert (reports[:, [0, 3, 4]] == [0, (T > 6000).sum(), 0, 0]).all()


@pytest.mark.parametrize("name", BUILDS)
def test_bad_cells(build, saved, name):
    (chem, table), T = saved, random_air((3, 2, 150))[0]
    P = np.array([1e-9, 1e5, 1e30])[:, None, None]
    x = chem.equilibrium(0.9 * T, P) if chem.scheme == "coupled" else displaced(chem, T, P)
    x[0, 1, 1, 3] = -1e-12
    T[1, 0, :7] = np.nan, np.inf, -np.inf, 0, -1, 1e-30, 1e30

    results, reports = drive(build(name), table, x, T, P, 1e3)
    assert (reports[:, :4, 0] == BAD_CELL).all()
    np.testing.assert_array_equal(results[0, 3], x)

    results, reports = drive(build(name), table, x, T, P, 1e3, check=0)
    chem.step(x, T, P, 1e3, check=False)
    assert (reports[:, 3] == [0, 602, 1, 5]).all() and (reports[:, 4] == [0, 602, 0, 5]).all()
    assert_same_chemistry(results[0, 3], x, exchanged(chem, x))
    assert_same_chemistry(results[0, 0], chem.equilibrium(T, P, check=False))


def test_special_steps_and_threads(build, saved):
    (chem, table), T = saved, random_air((3, 20, 150), T=(200, 6000))[0]
    P = np.array([1, 1e4, 1e8])[:, None, None]
    x = displaced(chem, T, P)

    def step(*arguments, **options):
        return drive(build("native"), table, x, T, P, *arguments, **options)

    np.testing.assert_array_equal(step(0)[0][0, 3], x)
    endless = step(1e30)[0]
    assert_same_chemistry(endless[:, 3], endless[:, 0], exchanged(chem, x))
    np.testing.assert_array_equal(step(1e3, threads=1)[0], step(1e3, threads=3)[0])
    for arguments, status in [((-1,), BAD_DT), (("nan",), BAD_DT), ((1, 2), BAD_OPTION)]:
        results, reports = step(*arguments)
        assert (reports[:, 3, 0] == status).all() and (results[0, 3:] == x).all()


@pytest.mark.parametrize(
    ("scheme", "kinds"),
    [("tsai2018", DAMAGE), ("coupled", COUPLED_DAMAGE), ("kinetics", KINETICS_DAMAGE)],
)
def test_damaged_files(build, tmp_path, scheme, kinds):
    path = tmp_path / "table.rkt"
    assert "cannot be opened" in run(build("sanitized"), path)
    chemistry(scheme=scheme).save(path)
    assert run(build("sanitized"), path) == "no error\n"
    image = path.read_bytes()
    for kind, (damage, word) in kinds.items():
        path.write_bytes(damage(image))
        assert word.replace("empty", "truncated") in run(build("sanitized"), path), kind
