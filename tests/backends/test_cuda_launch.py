"""How the CUDA back end uses CuPy: launches, transfers, streams, devices and foreign arrays."""

import gc
import json
import sys
import weakref
from types import SimpleNamespace

import numpy as np
import pytest

import relaxkernel as rk
from relaxkernel.backends import cuda
from relaxkernel.backends.cuda import tallies
from relaxkernel.planet.transport.devices import Cuda
from relaxkernel.validation import kernel_cases
from tests.support import (
    assert_same_step,
    chemistry,
    displaced,
    hd209458b,
    random_air,
)

pytestmark = pytest.mark.slow

T, P = random_air(1000, T=(100, 3000))


def events(cupy, kind):
    return [event[1:] for event in cupy.log if event[0] == kind]


def expected_after(x, steps):
    x = x.copy()
    for _ in range(steps):
        chemistry().step(x, T, P, 1e3)
    return x


@pytest.mark.parametrize(
    "options",
    [
        {},
        {"method": "direct"},
        {"basis": "mass", "method": "direct", "c_to_o": 2},
        {"scheme": "coupled"},
    ],
)
@pytest.mark.parametrize("dtype", ["f8", "f4"])
def test_matches_the_cpu_on_real_fields(cupy, options, dtype):
    chem, (T, P) = chemistry(**options), hd209458b()
    T, P = T[:, ::3, ::2].astype(dtype), P.astype(dtype)
    x = chem.equilibrium(np.roll(T, 9, axis=-1), P)
    on_device = cupy.asarray(x)
    report = chem.step(on_device, cupy.asarray(T), cupy.asarray(P), 1e3)
    assert report.clamped == chem.step(x, T, P, 1e3).clamped
    assert_same_step(on_device.get(), x, chem, T - np.roll(T, 9, axis=-1))


def test_one_launch_one_upload_and_no_waiting(emulated_cupy):
    cupy, chem = emulated_cupy, rk.Chemistry()
    arrays = [cupy.asarray(a) for a in (displaced(chem, T, P), T, P)]
    chem.step(*arrays, 1e3)
    assert len(events(cupy, "upload")) == 3 + 1
    cupy.log.clear()
    report = chem.step(*arrays, 1e3, check=False)
    assert cupy.log == [("launch", 0, cupy.cuda.get_current_stream(), 8)]
    assert report.clamped == (T < 200).sum()
    assert events(cupy, "wait")


def test_each_report_keeps_its_own_counts(cupy, monkeypatch):
    monkeypatch.setattr(tallies, "_PLACES", 3)
    chem, pressure = rk.Chemistry(), cupy.asarray(P)
    x = cupy.asarray(displaced(chem, T, P))
    reports = [chem.step(x, cupy.asarray(T / k), pressure, 1, check=False) for k in range(1, 9)]
    assert [report.clamped for report in reports] == [(T / k < 200).sum() for k in range(1, 9)]


def test_a_repeated_call_is_still_checked(cupy):
    chem, air = rk.Chemistry(), [cupy.asarray(a) for a in (T, P)]
    x = cupy.asarray(start := displaced(chem, T, P))
    for _ in range(2):
        chem.step(x, *air, 1e3)
    with pytest.raises(ValueError, match=r"T\[0\] is -"):
        chem.step(x, cupy.asarray(-T), air[1], 1e3)
    chem.step(x, cupy.asarray(T.repeat(2))[::2], air[1], 1e3)  # the same shape, with other strides
    np.testing.assert_allclose(x.get(), expected_after(start, 3), rtol=1e-3)


def test_a_run_leaves_the_current_gpu_as_it_was(emulated_cupy):
    with Cuda(local_rank=1):
        assert emulated_cupy.cuda.Device().id == 1
    assert emulated_cupy.cuda.Device().id == 0


def test_pytorch_can_capture_a_step(real_cupy):
    torch = pytest.importorskip("torch")
    chem, start = rk.Chemistry(), displaced(chemistry(), T, P)
    arrays = [torch.tensor(array, device="cuda") for array in (start, T, P)]
    chem.step(*arrays, 1e3, check=False)
    graph, stream = torch.cuda.CUDAGraph(), torch.cuda.Stream()
    with torch.cuda.graph(graph, stream=stream), real_cupy.cuda.ExternalStream(stream.cuda_stream):
        report = chem.step(*arrays, 1e3, check=False)
    graph.replay()
    graph.replay()
    assert report.clamped == (T < 200).sum()
    np.testing.assert_allclose(arrays[0].cpu().numpy(), expected_after(start, 3), rtol=1e-3)


def test_the_arrays_device_and_its_current_stream(emulated_cupy):
    cupy, chem = emulated_cupy, rk.Chemistry()
    for index in (1, 0, 1):
        with cupy.cuda.Device(index), cupy.cuda.Stream() as stream:
            air = cupy.asarray(T)
            with cupy.cuda.Device(1 - index):
                assert chem.equilibrium(air, 1e5).device.id == index
        assert events(cupy, "launch")[-1][:2] == (index, stream)
    assert sum(size > 1e6 for (size,) in events(cupy, "upload")) == 2
    with pytest.raises(TypeError, match="T on GPU 1, P on GPU 0"):
        chem.equilibrium(air, cupy.asarray(P))


def test_graph_capture(cupy):
    chem, start = rk.Chemistry(), displaced(chemistry(), T, P)
    with cupy.cuda.Stream(non_blocking=True) as stream:
        arrays = [cupy.asarray(a) for a in (start, T, P)]
        chem.step(*arrays, 1e3, check=False)
        stream.begin_capture()
        with pytest.raises(RuntimeError, match="check=False"):
            chem.step(*arrays, 1e3)
        report = chem.step(*arrays, 1e3, check=False)
        graph = stream.end_capture()
        graph.launch()
        graph.launch()
        assert report.clamped == (T < 200).sum()
        np.testing.assert_allclose(arrays[0].get(), expected_after(start, 3), rtol=1e-3)


def test_captures_may_outnumber_the_reserve(cupy, monkeypatch):
    monkeypatch.setattr(tallies, "_PLACES", 2)
    chem, reports = rk.Chemistry(), []
    with cupy.cuda.Stream(non_blocking=True) as stream:
        x, pressure = cupy.asarray(displaced(chem, T, P)), cupy.asarray(P)
        airs = [cupy.asarray(T / k) for k in range(1, 5)]
        chem.step(x, airs[0], pressure, 1, check=False)
        for air in airs:
            stream.begin_capture()
            reports.append(chem.step(x, air, pressure, 1, check=False))
            stream.end_capture().launch()
    assert [report.clamped for report in reports] == [(T / k < 200).sum() for k in range(1, 5)]


def test_a_graph_outlives_its_chemistry_and_is_replayed_anywhere(emulated_cupy, monkeypatch):
    cupy, chem, start = emulated_cupy, rk.Chemistry(), displaced(chemistry(), T, P)
    x, pressure = cupy.asarray(start), cupy.asarray(P)
    allocations, make = [], cupy.ndarray.__init__

    def noted(array, *arguments):
        make(array, *arguments)
        allocations.append(weakref.ref(array))

    with cupy.cuda.Stream(non_blocking=True) as stream:
        monkeypatch.setattr(cupy.ndarray, "__init__", noted)
        chem.step(x, 1500.0, pressure, 0, check=False)
        del allocations[1:]  # but for the table
        stream.begin_capture()
        report = chem.step(x, cupy.ndarray(np.full(1000, 1500)), pressure, 1e3, check=False)
        graph = stream.end_capture()
    del chem, allocations[1]  # the caller's own integers
    gc.collect()
    assert len(allocations) == 3 and all(alive() is not None for alive in allocations)
    graph.launch(cupy.cuda.Stream())
    cupy.log.clear()
    assert report.skipped + report.clamped == 0 and cupy.log[0] == ("wait", "device", 0)


class ByInterface:
    def __init__(self, array, read_only=False, stream=None):
        self.array, interface = array, array.__cuda_array_interface__
        self.__cuda_array_interface__ = {**interface, "data": (interface["data"][0], read_only)}
        self.__cuda_array_interface__["stream"] = stream


class FrozenByDlpack:
    def __init__(self, array):
        self.array = array

    def __dlpack_device__(self):
        return 2, 0

    def __dlpack__(self, **options):
        export = getattr(self.array, "__dlpack__", None)
        return export(**options) if export else self.array  # the double needs no capsule


class ByDlpack(FrozenByDlpack):
    def __setitem__(self, index, value):
        self.array[index] = value


@pytest.mark.parametrize("foreign", [ByInterface, ByDlpack])
def test_foreign_arrays_are_stepped_where_they_lie(cupy, foreign):
    start = displaced(chemistry(), T, P)
    x = cupy.asarray(start)
    chemistry().step(foreign(x), foreign(cupy.asarray(T)), foreign(cupy.asarray(P)), 1e3)
    np.testing.assert_allclose(x.get(), expected_after(start, 1), rtol=1e-3)


@pytest.mark.parametrize("operation", ["step", "tendencies", "equilibrium"])
@pytest.mark.parametrize("lender", ["torch", "interface", "same stream", "unknown"])
def test_the_lender_of_an_array_waits_for_us(emulated_cupy, monkeypatch, lender, operation):
    cupy = emulated_cupy

    class Tensor(ByDlpack):
        device = "cuda:0"

    streams = SimpleNamespace(current_stream=lambda device: SimpleNamespace(cuda_stream=77))
    monkeypatch.setitem(sys.modules, "torch", SimpleNamespace(Tensor=Tensor, cuda=streams))
    with cupy.cuda.Stream(non_blocking=True) as ours:
        air = {
            "torch": Tensor,
            "interface": lambda array: ByInterface(array, stream=77),
            "same stream": lambda array: ByInterface(array, stream=ours.ptr),
            "unknown": ByDlpack,
        }[lender](cupy.asarray(T))
        x = cupy.asarray(displaced(chemistry(), T, P))
        arguments = {"step": (x, air, 1e5, 1), "tendencies": (x, air, 1e5)}
        getattr(chemistry(), operation)(*arguments.get(operation, (air, 1e5)), check=False)
    after = cupy.log[[event[0] for event in cupy.log].index("launch") + 1 :]
    if lender in ("torch", "interface"):
        assert after == [("record", ours, after[0][2]), ("stream waits", 77, after[0][2])]
    else:
        assert after == [("wait", ours)] * (lender == "unknown")


def test_immutable_and_mixed_arrays(cupy):
    host = displaced(chemistry(), T, P)
    x, air = cupy.asarray(host), cupy.asarray(T)
    for frozen in (ByInterface(x, read_only=True), FrozenByDlpack(x)):
        with pytest.raises(ValueError, match="x is immutable"):
            chemistry().step(frozen, air, 1e5, 1)
        assert chemistry().tendencies(frozen, air, 1e5).shape == x.shape
    with pytest.raises(TypeError, match="P on the host, x on GPU 0"):
        chemistry().step(x, air, P, 1)
    with pytest.raises(TypeError, match="T on GPU 0, x on the host"):
        chemistry().step(host, air, 1e5, 1)


def test_64_bit_indices(cupy, monkeypatch):
    kernel = cuda._kernel
    monkeypatch.setattr(
        cuda, "_kernel", lambda cupy, v, n: kernel(cupy, v, n._replace(is_huge=True))
    )
    x = chemistry().equilibrium(cupy.asarray(T[:, None]), cupy.asarray(P[:3]))
    np.testing.assert_allclose(x.get(), chemistry().equilibrium(T[:, None], P[:3]), rtol=1e-3)


def test_the_double_notices_a_mistyped_argument(emulated_cupy):
    kernel = emulated_cupy.RawKernel('extern "C" __global__ void k(int n, float a) {}', "k")
    kernel((1,), (1,), (np.int32(1), np.float32(1)))
    for wrong in [(np.int32(1), 1.0), (np.float32(1), np.int32(1)), (np.int32(1),)]:
        with pytest.raises(TypeError):
            kernel((1,), (1,), wrong)


def test_without_cupy(emulated_cupy, monkeypatch):
    air = ByInterface(emulated_cupy.asarray(T))
    monkeypatch.setitem(sys.modules, "cupy", None)
    assert rk.Chemistry().equilibrium(T, P).shape == (6, 1000)
    with pytest.raises(ImportError, match="cuda12 or cuda13"):
        chemistry().equilibrium(air, 1e5)


def test_selftest_checks_and_times_every_kernel(cupy, cli, monkeypatch, tmp_path):
    monkeypatch.setenv("CC", "cc -DRK_PLAIN")  # which builds sooner
    monkeypatch.setattr(cupy.cuda.runtime, "getDeviceCount", lambda: 1)
    monkeypatch.setattr(kernel_cases, "TIMED_VALUES", 1)
    outcome = cli("selftest", "--require-gpu", "--report", tmp_path / "report.json")
    assert outcome.status == 0, outcome.out
    assert "GPU 0 (CuPy): ok" in outcome.out and "C header: ok" in outcome.out
    gpu = json.loads((tmp_path / "report.json").read_text())["back_ends"]["GPU 0 (CuPy)"]
    times = {result["kernel"]: result["seconds_a_cell"] for result in gpu["results"]}
    assert min(times.values()) > 0
    assert {"starlight", "kinetics lit step", "coupled repair", "direct step"} <= times.keys()
    assert {"kinetics composition", "transport of 6 tracers"} <= times.keys()


def test_selftest_notices_a_wrong_kernel(emulated_cupy, cli, monkeypatch):
    monkeypatch.setattr(emulated_cupy.RawKernel, "__call__", lambda *_, **__: None)
    monkeypatch.setenv("CC", "no-such-compiler")
    outcome = cli("selftest")
    outcome.refused("disagrees")
    assert "GPU 0 (CuPy): FAILED" in outcome.out and "no C compiler" in outcome.out
