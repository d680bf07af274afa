"""NVRTC and nvcc, which need no GPU."""

import importlib.util
import re
import shutil
import subprocess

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


def nvcc_resources(source, architecture, folder):
    """For each kernel, its registers and the bytes it spills or keeps on the stack."""
    need(shutil.which("nvcc"), "needs nvcc")
    (folder / "kernels.cu").write_text(source)
    command = [
        "nvcc",
        "-cubin",
        "-std=c++17",
        "-ftz=true",
        f"-arch={architecture}",
        "-Xptxas",
        "-v",
    ]
    done = subprocess.run([*command, "kernels.cu"], cwd=folder, text=True, capture_output=True)
    assert done.returncode == 0, done.stderr[:3000]
    resources = {}
    for part in done.stderr.split("Compiling entry function '")[1:]:
        memory = re.search(r"(\d+) bytes stack frame, (\d+) bytes spill stores, (\d+)", part)
        registers = int(re.search(r"Used (\d+) registers", part)[1])
        resources[part.split("'")[0]] = registers, sum(map(int, memory.groups()))
    return resources
