"""Every scheme on every back end, once. The slow tests go through each in depth."""

import shutil

import numpy as np
import pytest

from relaxkernel.backends.cuda.source import Nest, kernel_source
from relaxkernel.backends.trace import Variant
from relaxkernel.networks import Kinetics
from relaxkernel.schemes.cell import Operation
from tests.cuda_compilers import nvrtc_ptx
from tests.every_backend import InC, InJax, InPython, exported_build
from tests.support import ROOT, assert_same_chemistry, chemistry, need, run

SCHEMES = "tsai2018", "coupled", "kinetics"
T, P, DT = np.array([1250.0, 1450]), np.array([1e7, 1e6]), 1e4


def check(backend, scheme):
    """Gas that has cooled by 50 K. The paper's scheme has a closed form, and others a network."""
    chem = chemistry(scheme=scheme)
    new = backend.stepped(chem, x := chem.equilibrium(T + 50, P), T, P, DT)
    methane = chem.species.index("CH4")
    if scheme == "tsai2018":
        target, tau = chem.equilibrium(T, P)[methane], chem.timescales(T, P)[methane]
        expected = target + (x[methane] - target) * tau / (tau + DT)
        np.testing.assert_allclose(new[methane] - x[methane], expected - x[methane], 0.01)
        return
    cantera = Kinetics()
    start = cantera.equilibrium(T + 50, P)
    cantera.step(end := start.copy(), T, P, DT)
    gain = (end - start)[cantera.species.index("CH4")]
    np.testing.assert_allclose(new[methane] - x[methane], gain, 0.1)


@pytest.mark.parametrize("scheme", SCHEMES)
def test_numba(scheme):
    check(InPython(), scheme)


@pytest.mark.parametrize("scheme", SCHEMES)
def test_emulated_cuda(emulated_cupy, scheme):
    check(InPython(emulated_cupy.asarray, lambda array: array.get()), scheme)


def test_nvrtc():
    variant = Variant("tsai2018_table", Operation.IMPLICIT, tuple(range(6)), (4, 4, 4), False)
    assert ".entry" in nvrtc_ptx(kernel_source(variant, Nest(1, False, False)), "sm_80")


def test_jax(jax):
    check(InJax(jax), "tsai2018")


def test_c_and_fortran(shared_folder, worker_id, tmp_path):
    need(shutil.which("gfortran"), "needs gcc and gfortran")
    for scheme in SCHEMES:
        check(InC(shared_folder, worker_id, by_cell=False, is_plain=True), scheme)

    export, chem = exported_build(shared_folder, is_plain=True), chemistry()
    sources = export / "relaxkernel.F90", ROOT / "examples/host.f90"
    run("gfortran", *sources, export / "relaxkernel_bridge.o", cwd=tmp_path)
    chem.save(tmp_path / "solar.rkt")
    x = chem.equilibrium(1900, 10**6.25)
    for _ in range(144):
        chem.step(x, 1600, 10**6.25, 600)
    assert_same_chemistry(np.array(run("./a.out", cwd=tmp_path).split()[1::2], float), x)
