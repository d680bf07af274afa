"""``relaxkernel selftest``."""

import os
import shlex
import shutil
import subprocess
import tempfile
from collections.abc import Callable
from pathlib import Path
from typing import Any

import click
import numpy as np

from relaxkernel import Chemistry, get_include
from relaxkernel._support.threads import thread_count
from relaxkernel.backends.cuda import import_cupy
from relaxkernel.chemistry import scheme_of

# Back ends may round a cell's place in the table differently: see docs/compiled.md.
TOLERANCE = 5e-4
_DT = 1e3
_Step = Callable[[Chemistry, np.ndarray, np.ndarray, np.ndarray], np.ndarray]

_PROGRAM = r"""
#include <relaxkernel.h>
#define STEP(step, T) step(&table, &grid, T + 2 * n, T, T + n, atof(argv[4]), RK_IMPLICIT, 1, NULL)
int main(int argc, char **argv) {
    rk_table table;
    if (argc != 5 || rk_load(&table, argv[1])) return 1;
    const size_t n = (size_t)atol(argv[2]), size = (size_t)atol(argv[3]);
    const size_t count = n * (size_t)(2 + table.species);
    const rk_grid grid = rk_contiguous((long long)n);
    void *data = malloc(count * size);
    int status = !data || fread(data, size, count, stdin) != count;
    if (status) return status;
    status = size == 4 ? STEP(rk_step_f32, (float *)data) : STEP(rk_step_f64, (double *)data);
    return status || fwrite(data, size, count, stdout) != count;
}
"""


def _on_cpu(chemistry: Chemistry, x: np.ndarray, T: np.ndarray, P: np.ndarray) -> np.ndarray:
    chemistry.step(x, T, P, _DT)
    return x


def _on_gpu(cupy: Any, device: int) -> _Step:
    def step(chemistry: Chemistry, *arrays: np.ndarray) -> np.ndarray:
        with cupy.cuda.Device(device):
            x, T, P = map(cupy.asarray, arrays)
            chemistry.step(x, T, P, _DT)
            return x.get()

    return step


def _in_c(compiler: list[str], folder: Path) -> _Step:
    program, table = folder / "step", folder / "table"

    def step(chemistry: Chemistry, x: np.ndarray, T: np.ndarray, P: np.ndarray) -> np.ndarray:
        if not program.exists():
            (folder / "step.c").write_text(_PROGRAM)
            _call([*compiler, "-O1", "-I", get_include(), folder / "step.c", "-o", program, "-lm"])
        chemistry.save(table)
        out = _call([program, table, T.size, x.itemsize, _DT], np.vstack([T, P, x]).tobytes())
        return np.frombuffer(out, x.dtype).reshape(-1, T.size)[2:]

    return step


def _call(words: list[Any], given: bytes = b"") -> bytes:
    done = subprocess.run(list(map(str, words)), input=given, capture_output=True)
    if done.returncode:
        raise RuntimeError(done.stderr.decode(errors="replace")[:300] or f"exit {done.returncode}")
    return done.stdout


def _back_ends(folder: Path) -> dict[str, _Step | str]:
    """By name, a way to step, or why there is none."""
    found: dict[str, _Step | str] = {f"CPU (Numba, {thread_count()} threads)": _on_cpu}
    compiler = shlex.split(os.environ.get("CC") or "cc")
    found["C header"] = _in_c(compiler, folder) if shutil.which(compiler[0]) else "no C compiler"
    try:
        cupy = import_cupy()
        for device in range(cupy.cuda.runtime.getDeviceCount()):
            found[f"GPU {device} (CuPy)"] = _on_gpu(cupy, device)
    except ImportError:
        found["GPU (CuPy)"] = "CuPy is not installed"
    except RuntimeError as error:
        found["GPU (CuPy)"] = f"no usable GPU: {error}"
    return found


def _worst_difference(step: _Step, chemistries: list[Chemistry]) -> float:
    random = np.random.default_rng(0)
    T, P = random.uniform(500, 3000, 1001), 10 ** random.uniform(1, 8, 1001)
    differences = []
    for chemistry in chemistries:
        rounding = scheme_of(chemistry).rounding_floor
        # After a shock, a scheme that subtracts takes many tries, and each magnifies the rounding.
        start = chemistry.equilibrium(0.9 * T if rounding else T[::-1], P)
        expected = _on_cpu(chemistry, start.copy(), T, P)
        floor = 1e-25 + rounding * start[:3].sum(axis=0)
        for dtype in (np.float64, np.float32):
            got = step(chemistry, *(array.astype(dtype) for array in (start, T, P)))
            differences.append(np.abs(got - expected) / (expected + floor))
    return float(np.max(np.concatenate(differences)))


@click.command()
def command() -> None:
    """List the back ends found, and check each against the CPU in float64."""
    chemistries = [Chemistry(), Chemistry(method="direct"), Chemistry(scheme="coupled")]
    failed = False
    with tempfile.TemporaryDirectory() as folder:
        for name, step in _back_ends(Path(folder)).items():
            if isinstance(step, str):
                click.echo(f"{name}: not found ({step})")
                continue
            try:
                difference = _worst_difference(step, chemistries)
                passed, detail = difference <= TOLERANCE, f"worst difference {difference:.1e}"
            except Exception as error:  # whatever a broken driver or compiler raises is the result
                passed, detail = False, " ".join(str(error).split())
            click.echo(f"{name}: {'ok' if passed else 'FAILED'} ({detail})")
            failed |= not passed
    if failed:
        raise click.ClickException("a back end failed or disagrees with the CPU")
