"""The exported C, built at -O0 as many cores would, against the Numba kernel on one thread."""

import ctypes
import itertools
import shutil
import subprocess
import tempfile
from collections.abc import Iterator
from functools import partial
from pathlib import Path
from time import perf_counter

import relaxkernel as rk
from bench.cpu import DT
from bench.measure import Effort, Row, air, best_seconds, threads
from relaxkernel.backends.c.export import exported_files

_SOURCE = """
#include "relaxkernel.h"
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
        folder, table = Path(name), Path(name) / "table"
        for file, text in (exported_files() | {"step.c": _SOURCE}).items():
            (folder / file).write_text(text)
        began, flags = perf_counter(), ["-O0", "-shared", "-fPIC", "-o", "step.so"]
        subprocess.run(["cc", *flags, *map(str, folder.glob("*.c")), "-lm"], cwd=folder, check=True)
        yield Row("building the export", perf_counter() - began, "s", at_most=20)
        library = ctypes.CDLL(str(folder / "step.so"))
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
