"""One way to run a Chemistry on each back end: NumPy arrays in and out, as with check=False."""

import ctypes
import functools

import numpy as np
from filelock import FileLock

from relaxkernel.backends.c.export import exported_files
from tests.support import run

_SHIM = """
#include "relaxkernel.h"
#define CALL(real, F)                                                                             \\
    int call##F(rk_table *t, int what, long long n, real *x, real *T, real *P, double dt,         \\
                int by_cell) {                                                                    \\
        const rk_grid g = rk_contiguous(n);                                                       \\
        for (long long i = 0; by_cell && i < n; i++) {                                            \\
            if (what < 2) rk_step_cell##F(t, x + i, n, T[i], P[i], (real)dt, what);               \\
            if (what == 2) rk_tendencies_cell##F(t, x + i, x + i, n, T[i], P[i]);                 \\
            if (what == 3) rk_equilibrium_cell##F(t, x + i, n, T[i], P[i]);                       \\
            if (what == 4) rk_timescales_cell##F(t, x + i, n, T[i], P[i]);                        \\
        }                                                                                         \\
        return by_cell     ? 0                                                                    \\
               : what < 2  ? rk_step##F(t, &g, x, T, P, (real)dt, what, 0, NULL)                  \\
               : what == 2 ? rk_tendencies##F(t, &g, x, x, T, P, 0, NULL)                         \\
               : what == 3 ? rk_equilibrium##F(t, &g, x, T, P, 0, NULL)                           \\
                           : rk_timescales##F(t, &g, x, T, P, 0, NULL);                           \\
    }
CALL(float, _f32)
CALL(double, _f64)
rk_table *load(const char *path) {
    rk_table *table = malloc(sizeof *table);
    return rk_load(table, path) ? NULL : table;
}
"""


class InPython:
    """``put`` takes a NumPy array to the back end, and ``get`` brings it back."""

    def __init__(self, put=np.asarray, get=np.asarray):
        self.put, self.get = put, get

    def stepped(self, chem, x, T, P, dt, steps=1, **options):
        x, T, P = map(self.put, (x, T, P))
        for _ in range(steps):
            x = chem.advance(x, T, P, dt, check=False, **options)
        return self.get(x)

    def fields(self, chem, T, P):
        air = self.put(T), self.put(P)
        return [self.get(f(*air, check=False)) for f in (chem.equilibrium, chem.timescales)]

    def tendencies(self, chem, x, T, P):
        return self.get(chem.tendencies(*map(self.put, (x, T, P)), check=False))


class InJax(InPython):
    """Each shape would be compiled anew, so all are made one."""

    def __init__(self, jax):
        def put(array):
            self._cells = array.shape[-1]
            return jax.numpy.asarray(array[..., np.arange(3000) % self._cells])

        super().__init__(put, lambda array: np.asarray(array)[..., : self._cells])


@functools.cache
def exported_build(shared_folder):
    """A folder with the export, compiled once as a careless host would: at -O0."""
    folder = shared_folder / "export"
    with FileLock(shared_folder / "export.lock"):
        if not (folder / "shim.so").exists():
            folder.mkdir(exist_ok=True)
            for name, text in (exported_files() | {"shim.c": _SHIM}).items():
                (folder / name).write_text(text)
            flags = "-O0", "-fPIC", "-Wall", "-Werror", "-c"
            log = "-fopt-info-vec-optimized=vectorised.txt"
            run("gcc", *flags, log, "relaxkernel_bridge.c", cwd=folder)
            run("gcc", *flags, "shim.c", cwd=folder)
            run("gcc", "-shared", *folder.glob("*.o"), "-o", "shim.so", "-lm", cwd=folder)
    return folder


@functools.cache
def _table(library, chem, path):
    chem.save(path)
    library.load.restype = ctypes.c_void_p
    return ctypes.c_void_p(library.load(bytes(path)))


class InC:
    _open = staticmethod(functools.cache(ctypes.CDLL))

    def __init__(self, shared_folder, worker, by_cell):
        folder = exported_build(shared_folder)
        self._library, self._path = self._open(folder / "shim.so"), folder / f"{worker}.rkt"
        self._by_cell = by_cell

    def _call(self, chem, what, x, T, P, dt=1):
        T, P = (np.ascontiguousarray(np.broadcast_to(a, x.shape[1:]), x.dtype) for a in (T, P))
        x, call = np.array(x, order="C"), getattr(self._library, f"call_f{8 * x.itemsize}")
        arrays = [ctypes.c_void_p(array.ctypes.data) for array in (x, T, P)]
        table, cells = _table(self._library, chem, self._path), ctypes.c_longlong(T.size)
        dt = ctypes.c_double(min(dt, 1e38))
        assert call(table, what, cells, *arrays, dt, self._by_cell) == 0
        return x

    def stepped(self, chem, x, T, P, dt, steps=1, integrator="implicit"):
        for _ in range(steps):
            x = self._call(chem, integrator != "implicit", x, T, P, dt)
        return x

    def fields(self, chem, T, P):
        x = np.zeros((len(chem.species), *np.broadcast(T, P).shape), np.result_type(T, P))
        return [self._call(chem, what, x, T, P) for what in (3, 4)]

    def tendencies(self, chem, x, T, P):
        return self._call(chem, 2, x, T, P)
