"""NVRTC and nvcc, which need no GPU."""

import importlib.util
import shutil

from bench.gpu_counts import resources
from tests.support import need

ARCHITECTURES = ["sm_75", "sm_80", "sm_90", "sm_100"]
# What cupy/cuda/compiler.py and cupy/_core/core.pyx add to a RawKernel's options in CuPy 14.
CUPY_OPTIONS = ["--std=c++17", "-ftz=true", "--device-as-default-execution-space"]


def nvrtc_ptx(source, architecture):
    need(importlib.util.find_spec("cupy"), "needs CuPy, for its NVRTC")
    from cupy.cuda import nvrtc

    program = nvrtc.createProgram(source, "kernel.cu", [], [])
    try:
        try:
            nvrtc.compileProgram(program, [*CUPY_OPTIONS, f"-arch={architecture}"])
        except nvrtc.NVRTCError:
            raise AssertionError(nvrtc.getProgramLog(program)) from None
        assert nvrtc.getCUBIN(program)
        return nvrtc.getPTX(program).decode()
    finally:
        nvrtc.destroyProgram(program)


def nvcc_resources(source, architecture):
    need(shutil.which("nvcc"), "needs nvcc")
    return resources(source, architecture)
