"""The C array step against the Numba kernel, on one thread."""

import ctypes
import itertools
import shutil
import subprocess
import tempfile
from collections.abc import Iterator
from functools import partial
from pathlib import Path

import relaxkernel as rk
from bench.cpu import DT
from bench.measure import Effort, Row, air, best_seconds, threads

_SOURCE = """
#include <relaxkernel.h>
static rk_table table;
int load(const char *path) { rk_free(&table); return rk_load(&table, path); }
int step(long long n, int size, void *x, void *T, void *P, double dt) {
    const rk_grid grid = rk_contiguous(n);
    return size == 4 ? rk_step_f32(&table, &grid, x, T, P, (float)dt, RK_IMPLICIT, 1, NULL)
                     : rk_step_f64(&table, &grid, x, T, P, dt, RK_IMPLICIT, 1, NULL);
}
"""


def run(effort: Effort) -> Iterator[Row]:
    if not shutil.which("cc"):
        print("  not measured: no C compiler")
        return
    with tempfile.TemporaryDirectory() as name, threads(1):
        source, built, table = (Path(name) / file for file in ("step.c", "step.so", "table"))
        source.write_text(_SOURCE)
        flags = ["-O3", "-march=native", "-shared", "-fPIC", "-I", rk.get_include()]
        subprocess.run(["cc", *flags, str(source), "-o", str(built), "-lm"], check=True)
        library = ctypes.CDLL(str(built))
        library.step.argtypes = [
            ctypes.c_longlong,
            ctypes.c_int,
            *[ctypes.c_void_p] * 3,
            ctypes.c_double,
        ]

        for scheme in ("tsai2018", "coupled"):
            chemistry = rk.Chemistry(scheme=scheme)
            chemistry.save(table)
            if library.load(bytes(table)):
                raise RuntimeError("the C loader refused the table")
            for dtype, kind in itertools.product(("float64", "float32"), ("smooth", "random")):
                T, P = air(kind, effort.cells, dtype)
                x = chemistry.equilibrium(T[::-1], P)
                in_c = partial(
                    library.step, T.size, x.itemsize, *(a.ctypes.data for a in (x, T, P)), DT
                )
                if in_c():
                    raise RuntimeError("the C step failed")
                time = best_seconds(
                    effort.rounds, c=in_c, numba=partial(chemistry.step, x, T, P, DT)
                )
                ratio = time["c"] / time["numba"]
                yield Row(f"{scheme} {dtype} {kind}: C / Numba", ratio, "x", at_most=1.5)
