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
#define STATE(real, F)                                                                            \\
    int state##F(rk_table *t, int what, long long n, real *x, real *T, real *P, real *density,    \\
                 real *out, double dt, int by_cell) {                                             \\
        const rk_grid g = rk_contiguous(n);                                                       \\
        const rk_strides rows = {{t->gases, 0, 0}, 1};                                            \\
        real *each[200];                                                                          \\
        rk_state##F s = {.species = each, .T = T, .P = P, .density = density};                    \\
        rk_outcome found = {0};                                                                   \\
        for (int k = 0; k < t->species; k++) each[k] = x + k * n;                                 \\
        for (long long i = 0; by_cell && i < n; i++) {                                            \\
            real rho = density ? density[i] : 1, *own = out + i * t->gases;                       \\
            if (what == 0) rk_step_density_cell##F(t, x + i, n, T[i], P[i], rho, (real)dt, 0);    \\
            if (what == 1) rk_composition_cell##F(t, x + i, n, T[i], P[i], rho, own);             \\
            if (what == 2) rk_properties_cell##F(t, x + i, n, T[i], P[i], rho, own);              \\
            const int status = what == 3 ? rk_repair_cell##F(t, x + i, n, rho) : 0;               \
            if (what == 4) rk_restore_elements_cell##F(t, x + i, n, rho);                         \\
            found.unrepaired += status == RK_UNREPAIRED;                                          \\
        }                                                                                         \\
        const int status = by_cell     ? 0                                                        \\
                           : what == 0 ? rk_step_state##F(t, &g, &s, (real)dt, 0, 0, NULL)        \\
                           : what == 1 ? rk_composition##F(t, &g, &s, out, &rows, 0, NULL)        \\
                           : what == 2 ? rk_properties##F(t, &g, &s, out, &rows, 0, NULL)         \\
                           : what == 3 ? rk_repair##F(t, &g, &s, &found)                          \\
                                       : rk_restore_elements##F(t, &g, &s, &found);               \\
        if (what == 4 && !by_cell) out[0] = (real)found.drift;                                    \\
        return status ? -status : (int)found.unrepaired;                                          \\
    }
STATE(float, _f32)
STATE(double, _f64)
const char *gas_name(rk_table *t, int index) { return rk_gas_name(t, index); }
const char *message(int status) { return rk_message(status); }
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
        options |= self._density(options.pop("density", None))
        for _ in range(steps):
            x = chem.advance(x, T, P, dt, check=False, **options)
        return self.get(x)

    def fields(self, chem, T, P):
        air = self.put(T), self.put(P)
        return [self.get(f(*air, check=False)) for f in (chem.equilibrium, chem.timescales)]

    def tendencies(self, chem, x, T, P):
        return self.get(chem.tendencies(*map(self.put, (x, T, P)), check=False))

    def _density(self, density):
        return {} if density is None else {"density": self.put(density)}

    def composition(self, chem, x, T, P, density=None):
        found = chem.composition(*map(self.put, (x, T, P)), check=False, **self._density(density))
        return {name: self.get(values) for name, values in found.items()}

    def properties(self, chem, x, T, P, density=None):
        found = chem.properties(*map(self.put, (x, T, P)), check=False, **self._density(density))
        return list(map(self.get, found))

    def repaired(self, chem, x, density=None):
        """With the count of the cells that failed."""
        count = chem.repair(x := self.put(x.copy()), **self._density(density))
        return self.get(x), count

    def restored(self, chem, x):
        """With the drift that was found."""
        report = chem.repair(x := self.put(x.copy()), restore_elements=True)
        return self.get(x), report.drift


class InJax(InPython):
    """Each shape would be compiled anew, so all are made one."""

    def __init__(self, jax):
        def put(array):
            self._cells = array.shape[-1]
            return jax.numpy.asarray(array[..., np.arange(3000) % self._cells])

        super().__init__(put, lambda array: np.asarray(array)[..., : self._cells])
        self._jax = jax

    def repaired(self, chem, x, density=None):
        x, count = chem.repair(self._jax.numpy.asarray(x), density=density, return_count=True)
        return np.asarray(x), int(count)

    def restored(self, chem, x):
        x, drift = chem.repair(self._jax.numpy.asarray(x), restore_elements=True, return_drift=True)
        return np.asarray(x), float(drift)


@functools.cache
def exported_build(shared_folder, is_plain=False):
    """A folder with the export, compiled once as a careless host would: at -O0.

    ``is_plain`` leaves out the tuned kernels, which take most of the time to compile.
    """
    folder = shared_folder / ("plain" if is_plain else "export")
    with FileLock(folder.with_suffix(".lock")):
        if not (folder / "shim.so").exists():
            folder.mkdir(exist_ok=True)
            for name, text in (exported_files() | {"shim.c": _SHIM}).items():
                (folder / name).write_text(text)
            flags = "-O0", "-fPIC", "-Wall", "-Werror", "-c", *["-DRK_PLAIN"] * is_plain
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

    def __init__(self, shared_folder, worker, by_cell, is_plain=False):
        folder = exported_build(shared_folder, is_plain)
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

    def _on_state(self, chem, what, x, T, P, density, dt=1):
        """With an array for each species. Returns x, what describes it, and a count."""
        x, call = np.array(x, order="C"), getattr(self._library, f"state_f{8 * x.itemsize}")
        air = [
            None if a is None else np.ascontiguousarray(np.broadcast_to(a, x.shape[1:]), x.dtype)
            for a in (T, P, density)
        ]
        table, names = _table(self._library, chem, self._path), []
        self._library.gas_name.restype = self._library.message.restype = ctypes.c_char_p
        while name := self._library.gas_name(table, len(names)):
            names.append(name.decode())
        out = np.zeros((x.shape[1], len(names)), x.dtype)
        arrays = [ctypes.c_void_p(None if a is None else a.ctypes.data) for a in (x, *air, out)]
        count = call(
            table, what, ctypes.c_longlong(len(out)), *arrays, ctypes.c_double(dt), self._by_cell
        )
        assert count >= 0, self._library.message(-count).decode()
        return x, dict(zip(names, out.T, strict=True)), count

    def composition(self, chem, x, T, P, density=None):
        return self._on_state(chem, 1, x, T, P, density)[1]

    def properties(self, chem, x, T, P, density=None):
        return list(self._on_state(chem, 2, x, T, P, density)[1].values())[:3]

    def repaired(self, chem, x, density=None):
        return self._on_state(chem, 3, x, None, None, density)[::2]

    def restored(self, chem, x):
        """The functions for one cell give no drift."""
        x, described, _ = self._on_state(chem, 4, x, None, None, None)
        return x, None if self._by_cell else next(iter(described.values()))[0]

    def stepped(self, chem, x, T, P, dt, steps=1, integrator="implicit", density=None):
        if density is not None:
            return self._on_state(chem, 0, x, T, P, density, dt)[0]
        for _ in range(steps):
            x = self._call(chem, integrator != "implicit", x, T, P, dt)
        return x

    def fields(self, chem, T, P):
        x = np.zeros((len(chem.species), *np.broadcast(T, P).shape), np.result_type(T, P))
        return [self._call(chem, what, x, T, P) for what in (3, 4)]

    def tendencies(self, chem, x, T, P):
        return self._call(chem, 2, x, T, P)
