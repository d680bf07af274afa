"""A test double for CuPy. Its RawKernel compiles the real source with g++ and runs it.

It has only what relaxkernel and gcm_stub call, and is as strict as CuPy 14: device arrays never
turn into host arrays by themselves, and kernel arguments are passed as CuPy passes them.
``log`` records launches, transfers, events and waits.
"""

import ctypes
import functools
import hashlib
import os
import re
import subprocess
import tempfile
from pathlib import Path
from types import SimpleNamespace

import numpy as np

__version__ = "0"
log = []
_current = {"device": 0, "streams": {}}
_STAND_INS = (Path(__file__).parent / "cuda_on_host.h").read_text()
_KERNEL = r"(?:__global__|RKI_GLOBAL) void (?:__launch_bounds__.*\s+)?(\w+)\("
_scratch = tempfile.TemporaryDirectory()


class Device:
    attributes = {  # noqa: RUF012
        "MultiProcessorCount": 2,
        "MaxSharedMemoryPerBlockOptin": 64 << 10,
    }

    def __init__(self, id=None):
        self.id, self._before = _current["device"] if id is None else id, []

    def __enter__(self):
        self._before.append(_current["device"])
        self.use()
        return self

    def __exit__(self, *_):
        _current["device"] = self._before.pop()

    def use(self):
        _current["device"] = self.id

    def synchronize(self):
        log.append(("wait", "device", self.id))


class Event:
    def __init__(self, disable_timing=False):
        self.ptr = id(self)


class Stream:
    def __init__(self, non_blocking=False, null=False):
        self.ptr, self._graph = 0 if null else id(self), None

    def __enter__(self):
        _current["streams"][_current["device"]] = self
        return self

    def __exit__(self, *_):
        del _current["streams"][_current["device"]]

    def submit(self, work):
        work() if self._graph is None else self._graph.append(work)

    def synchronize(self):
        assert self._graph is None, "the host may not wait for a stream that is capturing"
        log.append(("wait", self))

    def record(self, event):
        log.append(("record", self, event.ptr))
        return event

    def is_capturing(self):
        return self._graph is not None

    def begin_capture(self):
        self._graph = []

    def end_capture(self):
        graph, self._graph = self._graph, None
        return SimpleNamespace(launch=lambda stream=None: [work() for work in graph])


_null_stream = Stream(null=True)


def _stream():
    return _current["streams"].get(_current["device"], _null_stream)


cuda = SimpleNamespace(
    Device=Device,
    Event=Event,
    Stream=Stream,
    get_current_stream=_stream,
    driver=SimpleNamespace(
        occupancyMaxActiveBlocksPerMultiprocessor=lambda kernel, threads, shared: 2
    ),
    runtime=SimpleNamespace(
        getDeviceCount=lambda: 2,
        getDeviceProperties=lambda device: {"name": b"test double"},
        streamWaitEvent=lambda stream, event: log.append(("stream waits", stream, event)),
    ),
)


class ndarray:
    __module__ = "cupy"

    def __init__(self, values, device=None):
        self._values, self.device = np.asarray(values), device or Device()
        self.data = SimpleNamespace(ptr=self._values.ctypes.data, device_id=self.device.id)
        for name in ("shape", "strides", "dtype", "itemsize", "ndim", "size", "nbytes", "flags"):
            setattr(self, name, getattr(self._values, name))

    @property
    def __cuda_array_interface__(self):
        return self._values.__array_interface__

    def __array__(self, *_, **__):
        raise TypeError("Implicit conversion to a NumPy array is not allowed")

    def __len__(self):
        return len(self._values)

    def __getitem__(self, index):
        return ndarray(self._values[index], self.device)

    def __setitem__(self, index, other):
        assert isinstance(other, ndarray) and other.device.id == self.device.id
        self._values[index] = other._values

    def __imul__(self, other):
        self._values *= other._values
        return self

    def __iadd__(self, other):
        self._values += other._values
        return self

    def transpose(self, *axes):
        return ndarray(self._values.transpose(*axes), self.device)

    T = property(transpose)

    def __deepcopy__(self, memo):
        return ndarray(self._values.copy("K"), self.device)

    def copy(self):
        return ndarray(self._values.copy("C"), self.device)

    def fill(self, value):
        _stream().submit(lambda: self._values.fill(value))

    def astype(self, dtype):
        return ndarray(self._values.astype(dtype), self.device)

    def get(self, stream=None):
        (stream or _stream()).synchronize()
        log.append(("download", self.nbytes))
        return self._values.copy()


def asarray(array):
    if isinstance(array, ndarray):
        return array
    if hasattr(array, "__cuda_array_interface__"):
        holder = SimpleNamespace(__array_interface__=array.__cuda_array_interface__, owner=array)
        return ndarray(np.asarray(holder))
    assert not _stream().is_capturing()
    log.append(("upload", np.asarray(array).nbytes))
    return ndarray(np.array(array))


def nanmax(array):
    _stream().synchronize()
    return ndarray(np.nanmax(array._values), array.device)


def stack(arrays):
    return ndarray(np.stack([array._values for array in arrays]), arrays[0].device)


def from_dlpack(array):
    assert array.__dlpack_device__()[0] == 2
    return array.__dlpack__(stream=_stream().ptr or 1)


def empty(shape, dtype=float):
    return ndarray(np.full(shape, 123, dtype))


def empty_like(array):
    return ndarray(np.full_like(array._values, 123))


def zeros(shape, dtype=float):
    assert not _stream().is_capturing(), "a capture in CUDA's global mode forbids allocation"
    array = empty(shape, dtype)
    array.fill(0)
    return array


def copyto(target, source):
    _stream().submit(lambda: np.copyto(target._values, source._values))


@functools.cache
def _compile(code):
    exports = "".join(f"EXPORT({name})\n" for name in re.findall(_KERNEL, code))
    source = f"{_STAND_INS}\n#define __CUDACC_RTC__\n{code}\n{exports}"
    folder = Path(os.environ.get("CUPY_DOUBLE_CACHE", _scratch.name))
    library = folder / f"{hashlib.sha256(source.encode()).hexdigest()[:24]}.so"
    if not library.exists():
        built = library.with_suffix(f".{os.getpid()}")
        level = "-O1" if "__syncthreads" in code else "-Og"  # a team takes many steps
        command = ["g++", "-x", "c++", "-std=c++17", level, "-shared", "-fPIC", "-", "-o", built]
        done = subprocess.run(command, input=source, text=True, capture_output=True)
        assert done.returncode == 0, done.stderr[:3000]
        built.replace(library)
    return ctypes.CDLL(str(library))


def _by_value(argument):
    """The bytes that CuPy would pass, and their kind."""
    if isinstance(argument, ndarray):
        assert argument.device.id == _current["device"], "an argument is on another device"
        return np.array(argument.data.ptr, np.uint64), "p"
    value = np.array(argument)  # a Python float is a double, and a Python int has 64 bits
    assert value.size == 1, "only a host array of size 1 can be passed"
    return value, value.dtype.kind.replace("u", "i")


class RawKernel:
    def __init__(self, code, name):
        self.code, self.name, self.max_dynamic_shared_size_bytes = code, name, 48 << 10
        self.kernel = SimpleNamespace(ptr=id(self))

    def __call__(self, grid, block, args, shared_mem=0):
        assert shared_mem <= self.max_dynamic_shared_size_bytes <= 64 << 10
        (blocks,), (threads,) = grid, block
        assert 0 < blocks < 2**31 and 0 < threads <= 1024
        values, kinds = zip(*map(_by_value, args), strict=True)
        log.append(("launch", _current["device"], _stream(), blocks))

        def work():
            status = getattr(_compile(self.code), f"run_{self.name}")(
                (ctypes.c_uint * 4)(blocks, threads, shared_mem, "__syncthreads" in self.code),
                (ctypes.c_void_p * len(values))(*(value.ctypes.data for value in values)),
                (ctypes.c_int * len(values))(*(value.itemsize for value in values)),
                "".join(kinds).encode(),
            )
            if status:
                raise TypeError(f"argument {status} of {self.name} does not match its declaration")

        _stream().submit(work)
