"""The examples build with CMake, and compute what Python does."""

import shutil
import subprocess

import numpy as np
import pytest

import relaxkernel as rk
from tests.support import ROOT, assert_same_chemistry, chemistry, need, run

pytestmark = pytest.mark.slow


def test_examples(tmp_path):
    need(all(map(shutil.which, ("cmake", "gfortran", "nvcc"))), "needs cmake, gfortran and nvcc")
    flags = f"-Drelaxkernel_DIR={rk.get_include()}", "-DCMAKE_C_FLAGS=-DRK_PLAIN"  # built sooner
    run("cmake", "-S", ROOT / "examples", "-B", tmp_path, *flags, "-DCMAKE_BUILD_TYPE=Debug")
    run("cmake", "--build", tmp_path)
    chem = chemistry()
    chem.save(tmp_path / "solar.rkt")
    x = chem.equilibrium(1900, 10**6.25)
    for _ in range(144):
        chem.step(x, 1600, 10**6.25, 600)

    outputs = [run(tmp_path / name, cwd=tmp_path) for name in ("host_c", "host_fortran")]
    cuda = subprocess.run([tmp_path / "host_cuda"], cwd=tmp_path, text=True, capture_output=True)
    if cuda.returncode:
        assert "driver" in cuda.stderr or "no CUDA-capable device" in cuda.stderr
    else:
        outputs.append(cuda.stdout)
    for output in outputs:
        assert tuple(output.split()[::2]) == chem.species
        assert_same_chemistry(np.array(output.split()[1::2], float), x)
