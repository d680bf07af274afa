"""``relaxkernel selftest``."""

import json
import os
import platform
import shlex
import shutil
import subprocess
import tempfile
from collections.abc import Callable, Iterator, Sequence
from pathlib import Path
from typing import Any, NamedTuple

import click
import numba
import numpy as np

from relaxkernel import __version__, get_include
from relaxkernel._support.files import check_writable, replacing
from relaxkernel._support.threads import thread_count
from relaxkernel.backends.cuda import gpu_name, import_cupy
from relaxkernel.validation.kernel_cases import DT, GRAVITY, TOLERANCE, Case, kernel_cases

FORMAT_VERSION = 1
_GPU = "GPU"

# It reads x, T, P and any cosines or rates, and writes x, or the rates that it found.
_PROGRAM = r"""
#include <relaxkernel.h>
#define RUN(Real, f) { \
    Real *x = (Real *)data, *T = x + n * table.species, *last = T + 2 * n; \
    rk_state_##f state = {x, NULL, T, T + n}; \
    if (is_light) { \
        status = rk_photolysis_##f(&table, &grid, 1, &state, last, by_column, number, \
                                   last + columns, &strides); \
        result = last + columns; \
    } else { \
        if (table.has_light) state.photolysis = last, state.photolysis_strides = &strides; \
        status = rk_step_state_##f(&table, &grid, &state, number, RK_IMPLICIT, 1, NULL); \
    } \
}
int main(int argc, char **argv) {
    rk_table table;
    if (argc != 7 || rk_load(&table, argv[1])) return 1;
    const long long levels = atol(argv[2]), columns = atol(argv[3]), n = levels * columns;
    const long long by_column[3] = {1}, size = atol(argv[4]), is_light = atol(argv[5]);
    const double number = atof(argv[6]);
    const rk_grid grid = {{columns, levels, 1}, {1, columns}, {1, columns}, {1, columns}, n};
    const rk_strides strides = {{1, columns}, n};
    const size_t room = (size_t)(n * (3 + table.species + table.photolysis));
    const size_t count = (size_t)(n * (is_light ? table.photolysis : table.species));
    void *data = calloc(room, (size_t)size), *result = data;
    int status = !data || !fread(data, (size_t)size, room, stdin);
    if (status) return status;
    if (size == 4) RUN(float, f32) else RUN(double, f64)
    return status || fwrite(result, (size_t)size, count, stdout) != count;
}
"""


class _BackEnd(NamedTuple):
    run: Callable[[Case, list[np.ndarray]], np.ndarray]
    time: Callable[[Case], float] | None = None
    operations: Sequence[str] = ()  # all, if this is empty
    hardware: str = platform.machine()


def _on_gpu(cupy: Any, number: int) -> _BackEnd:
    def run(case: Case, arrays: list[np.ndarray]) -> np.ndarray:
        with cupy.cuda.Device(number):
            return case.call(*map(cupy.asarray, arrays)).get()

    def time(case: Case) -> float:
        with cupy.cuda.Device(number) as device:
            return case.seconds_a_cell(cupy.asarray, device.synchronize)

    return _BackEnd(run, time, hardware=f"{gpu_name(cupy, number)}, CuPy {cupy.__version__}")


def _in_c(compiler: list[str], folder: Path) -> _BackEnd:
    program = folder / "step"

    def run(case: Case, arrays: list[np.ndarray]) -> np.ndarray:
        if not program.exists():
            (folder / "step.c").write_text(_PROGRAM)
            _call([*compiler, "-O1", "-I", get_include(), folder / "step.c", "-o", program, "-lm"])
        if not (table := folder / str(id(case.table))).exists():
            case.table.save(table)
        T, is_light = arrays[1], case.operation == "photolysis"
        words = program, table, *T.shape, T.itemsize, int(is_light), GRAVITY if is_light else DT
        out = _call(words, b"".join(array.tobytes() for array in arrays))
        return np.frombuffer(out, T.dtype).reshape(-1, *T.shape)

    return _BackEnd(run, operations=("step", "lit step", "photolysis"))


def _call(words: Sequence[Any], given: bytes = b"") -> bytes:
    done = subprocess.run(list(map(str, words)), input=given, capture_output=True)
    if done.returncode:
        raise RuntimeError(done.stderr.decode(errors="replace")[:300] or f"exit {done.returncode}")
    return done.stdout


def _back_ends(folder: Path) -> dict[str, _BackEnd | str]:
    """By name, a back end, or why there is none."""
    on_cpu = _BackEnd(
        lambda case, arrays: case.call(*arrays),
        lambda case: case.seconds_a_cell(np.asarray, lambda: None),
    )
    found: dict[str, _BackEnd | str] = {f"CPU (Numba, {thread_count()} threads)": on_cpu}
    compiler = shlex.split(os.environ.get("CC") or "cc")
    found["C header"] = _in_c(compiler, folder) if shutil.which(compiler[0]) else "no C compiler"
    return found | _gpus()


def _gpus() -> dict[str, _BackEnd | str]:
    try:
        cupy = import_cupy()
        count = cupy.cuda.runtime.getDeviceCount()
        found: dict[str, _BackEnd | str] = {
            f"{_GPU} {device} (CuPy)": _on_gpu(cupy, device) for device in range(count)
        }
        reason = "no usable GPU: the driver counts none"
    except ImportError as error:
        cause = error.__cause__ or error
        is_absent = isinstance(cause, ModuleNotFoundError) and cause.name == "cupy"
        found = {}
        reason = "CuPy is not installed" if is_absent else f"CuPy cannot be loaded: {_said(cause)}"
    except Exception as error:  # a broken driver may raise anything
        found = {}
        reason = f"no usable GPU: {_said(error)}"
    return found or {f"{_GPU} (CuPy)": reason}


def _said(error: BaseException) -> str:
    return " ".join(str(error).split()) or type(error).__name__


def _results(back_end: _BackEnd, cases: list[Case], is_timed: bool) -> Iterator[dict[str, Any]]:
    for case in cases:
        if back_end.operations and case.operation not in back_end.operations:
            continue
        result: dict[str, Any] = {"kernel": case.name, "passed": False}
        try:
            difference = case.difference(back_end.run)
            if not difference <= TOLERANCE:
                raise ValueError(f"differs by {difference:.1e}")
            if is_timed and back_end.time:
                result["seconds_a_cell"] = back_end.time(case)
            result |= {"passed": True, "difference": difference}
        except Exception as error:  # whatever a broken driver or compiler raises is the result
            result["error"] = _said(error)
        yield result


def _summary(name: str, results: list[dict[str, Any]]) -> Iterator[str]:
    if failed := sum(not result["passed"] for result in results):
        yield f"{name}: FAILED ({failed} of {len(results)} kernels)"
    else:
        worst = max(result["difference"] for result in results)
        yield f"{name}: ok ({len(results)} kernels, worst difference {worst:.1e})"
    for result in results:
        if "error" in result:
            yield f"  {result['kernel']}: {result['error']}"
        elif "seconds_a_cell" in result:
            yield f"  {result['kernel']:28}{result['seconds_a_cell'] * 1e9:12,.1f} ns a cell"


def _check_all(found: dict[str, Any], is_timed: bool, save: Callable[[], None]) -> None:
    """It fills and saves ``found`` as it goes, so that even a crash leaves what was done."""
    cases = list(kernel_cases())
    with tempfile.TemporaryDirectory() as folder:
        for name, back_end in _back_ends(Path(folder)).items():
            if isinstance(back_end, str):
                click.echo(f"{name}: not found ({back_end})")
                found[name] = {"not_found": back_end, "results": []}
                continue
            results: list[dict[str, Any]] = []
            found[name] = {"hardware": back_end.hardware, "results": results}
            for result in _results(back_end, cases, is_timed):
                results.append(result)
                save()
            click.echo("\n".join(_summary(name, results)))


def _write(path: Path, found: dict[str, Any], error: str | None) -> None:
    versions = {"relaxkernel": __version__, "numpy": np.__version__, "numba": numba.__version__}
    content = {"format_version": FORMAT_VERSION, "versions": versions, "back_ends": found}
    with replacing(path) as scratch:
        ending = {"error": error} if error else {}
        scratch.write_text(json.dumps(content | ending, indent=1) + "\n")


def _fault(found: dict[str, Any], needs_gpu: bool) -> str | None:
    if not all(result["passed"] for each in found.values() for result in each["results"]):
        return "a back end failed or disagrees with the CPU"
    if needs_gpu and not any(name.startswith(_GPU) and found[name]["results"] for name in found):
        return f"no GPU ran: {found[f'{_GPU} (CuPy)']['not_found']}"
    return None


@click.command()
@click.option(
    "--report",
    type=click.Path(dir_okay=False, path_type=Path),
    help="Time the kernels too, and write all the results to this JSON file.",
)
@click.option("--require-gpu", is_flag=True, help="Fail unless the kernels ran on a GPU.")
def command(report: Path | None, require_gpu: bool) -> None:
    """List the back ends found, and check each kernel against the CPU in float64."""
    if report:
        check_writable(report)
    click.echo("Building the tables and compiling. The first time, this takes some minutes.")
    found: dict[str, Any] = {}
    fault: str | None = "the test did not finish"

    def save() -> None:
        if report:
            _write(report, found, fault)

    try:
        save()
        _check_all(found, report is not None, save)
        fault = _fault(found, require_gpu)
    except Exception as error:  # whatever stops the test belongs in its report
        fault = f"the test could not go on: {type(error).__name__}: {_said(error)}"
    finally:
        save()
    if report:
        click.echo(f"wrote {report}")
    if fault:
        raise click.ClickException(fault)
