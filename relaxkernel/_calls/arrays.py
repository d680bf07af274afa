"""Takes in the caller's arrays, wherever they live, without copying or moving them."""

import copy
import sys
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from relaxkernel.backends.cuda import import_cupy, loans
from relaxkernel.backends.layout import Task

FLOAT32, FLOAT64 = np.dtype(np.float32), np.dtype(np.float64)
_DLPACK_HOST, _DLPACK_CUDA = (1, 3), (2, 13)  # CPU and pinned; device and managed


def shared(name: str, value: Any, writable: bool = False) -> Any:
    """A CuPy or NumPy array over the memory of another library's array; else ``value``."""
    if isinstance(value, np.ndarray) or type(value).__module__ == "cupy":
        return value
    try:
        place = value.__dlpack_device__()[0] if hasattr(value, "__dlpack_device__") else None
        interface = (
            None if place in _DLPACK_HOST else getattr(value, "__cuda_array_interface__", None)
        )
        if place is None and interface is None:
            return value
        is_mutable = not interface["data"][1] if interface else hasattr(value, "__setitem__")
        if writable and not is_mutable:
            raise ValueError(f"{name} is immutable; step changes it in place. Use advance instead")
        if place in _DLPACK_HOST:
            return _on_host(value)
        if place not in _DLPACK_CUDA and interface is None:
            raise TypeError(f"{name} is on a device that is neither the CPU nor a CUDA GPU")
        cupy = import_cupy()
        # DLPack comes first: unlike the other way, it always makes our stream wait for the lender.
        array = cupy.from_dlpack(value) if place in _DLPACK_CUDA else cupy.asarray(value)
        loans.note(cupy, array, value, interface)
        return array
    except (BufferError, RuntimeError) as error:
        raise TypeError(f"{name} cannot be shared without a copy: {error}") from None


def _on_host(value: Any) -> np.ndarray:
    array = np.from_dlpack(value)
    if array.flags.writeable or not hasattr(value, "__array__"):
        return array
    # Whatever comes through DLPack before its version 1 is read-only, as on NumPy 2.0.
    other = np.asarray(value)
    return other if (other.ctypes.data, other.shape) == (array.ctypes.data, array.shape) else array


def _is_cupy(array: Any) -> bool:
    return not isinstance(array, np.ndarray) and hasattr(array, "__cuda_array_interface__")


def has_jax(*values: Any) -> bool:
    """Whether any is a JAX array, or a dict that holds one."""
    if (jax := sys.modules.get("jax")) is None:
        return False
    members = (m for v in values for m in (v.values() if isinstance(v, Mapping) else [v]))
    return any(isinstance(getattr(member, "magnitude", member), jax.Array) for member in members)


def is_typed(value: Any) -> bool:
    return type(value) not in (int, float) and not getattr(value, "weak_type", False)


def fresh(x: Any) -> Any:
    """A copy in memory that can be written, of the same kind and with the same labels."""
    if hasattr(x, "compute"):  # xarray and dask, whose values may not have been read
        return x.compute().copy(**{"deep": True} if hasattr(x, "dims") else {})
    if isinstance(x, Mapping):
        return {name: fresh(value) for name, value in x.items()}
    if isinstance(x, list | tuple | float):
        return np.array(x)
    return x.clone() if hasattr(x, "clone") else copy.deepcopy(x)


def air(name: str, value: Any) -> Any:
    """T or P as a float array."""
    if type(value) is np.ndarray and value.dtype in (FLOAT64, FLOAT32):
        return value
    array = value if has_jax(value) else shared(name, value)
    array = array if has_jax(array) or _is_cupy(array) else np.asarray(array)
    if array.dtype.kind not in "fiu":
        raise TypeError(f"{name} must hold real numbers, got {array.dtype}")
    if array.dtype not in (FLOAT64, FLOAT32):
        is_short = array.dtype.kind == "f" and array.dtype.itemsize <= 4
        array = array.astype(FLOAT32 if is_short else float)
    return array


def tracer(name: str, value: Any, writable: bool) -> Any:
    if not isinstance(value, np.ndarray):
        if has_jax(value):
            if writable:
                raise ValueError(f"{name} is immutable; step changes it in place. Use advance")
            return value
        array = shared(name, value, writable)
        if _is_cupy(array):
            return array
        if writable and not isinstance(array, np.ndarray):
            hint = "; load it into memory first" if hasattr(value, "shape") else ""
            raise TypeError(
                f"{name} is changed in place, so it must be a NumPy or CUDA array, "
                f"got {type(value).__name__}{hint}"
            )
        value = np.asarray(array)
    if writable and not value.flags.writeable:
        raise ValueError(f"{name} is read-only; step changes it in place, so it must be writeable")
    return value


def on_device(arrays: Sequence[Any], names: Sequence[str] = "TP") -> bool:
    """Whether T, P and the tracers are on one GPU. A lone number goes with either kind."""
    for array in arrays:
        if not isinstance(array, np.ndarray):
            break
    else:
        return False
    places = {
        f"{name} on " + (f"GPU {array.device.id}" if _is_cupy(array) else "the host"): None
        for name, array in zip([*names, *"x" * len(arrays)], arrays, strict=False)
        if _is_cupy(array) or array.ndim or name == "x"
    }
    if len({place.partition(" ")[2] for place in places}) > 1:
        raise TypeError(
            f"got {', '.join(places)}; expected all on the host or all on one device. "
            "Nothing is moved silently"
        )
    return True


def task_on_device(task: Task) -> bool:
    if task.photolysis is None and task.density is None:
        return on_device(task.arrays)
    given = {"photolysis": task.photolysis, "density": task.density}
    extras = {name: array for name, array in given.items() if array is not None}
    return on_device([*extras.values(), *task.arrays], [*extras, "T", "P"])


def strides_of(array: Any) -> tuple[int, ...]:
    """JAX's arrays have none, and JAX needs none."""
    return getattr(array, "strides", None) or (0,) * array.ndim


def empty_like(array: Any) -> Any:
    if isinstance(array, np.ndarray):
        return np.empty_like(array, subok=False)
    with array.device:
        return import_cupy().empty_like(array)


def empty_beside(arrays: Sequence[Any], shape: tuple[int, ...], dtype: str) -> Any:
    """A new array where ``arrays`` are."""
    if not on_device(arrays):
        return np.empty(shape, dtype)
    with next(filter(_is_cupy, arrays)).device:
        return import_cupy().empty(shape, dtype)
