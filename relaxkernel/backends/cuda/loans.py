"""Gives another library's device arrays back only once our kernels are done with them.

DLPack makes our stream wait for the lender's. Nothing in it makes the lender wait for us, so its
next operation would race with a step, and it could reuse the memory of a temporary T.
"""

import sys
import threading
from typing import Any

_LEGACY_STREAM = 1  # what CUDA, DLPack and the array interface also call stream 0


class _Ledger(threading.local):
    """What this thread's present call has borrowed: CuPy, its view, and the lender's stream."""

    loans: tuple[tuple[Any, Any, int | None], ...] = ()


_ledger = _Ledger()


def is_capturing(stream: Any) -> bool:
    # The default stream cannot capture, and asking it fails while another stream does.
    return bool(stream.ptr) and stream.is_capturing()


def note(cupy: Any, array: Any, lender: Any, interface: dict[str, Any] | None) -> None:
    """``array`` is CuPy's view of ``lender``."""
    torch = sys.modules.get("torch")
    if torch and isinstance(lender, torch.Tensor):
        stream = torch.cuda.current_stream(lender.device).cuda_stream
    else:
        stream = (interface or {}).get("stream")
    _ledger.loans += ((cupy, array, stream),)


def give_back() -> None:
    """At the end of a call, each lender's stream waits for ours; or else the host does."""
    if not (loans := _ledger.loans):
        return
    _ledger.loans = ()
    lenders = {(array.device.id, stream): cupy for cupy, array, stream in loans}
    for (device, theirs), cupy in lenders.items():
        with cupy.cuda.Device(device):
            ours = cupy.cuda.get_current_stream()
            if is_capturing(ours):  # nothing runs now, and a replay is the caller's to order
                continue
            if theirs is None:
                ours.synchronize()
            elif (theirs or _LEGACY_STREAM) != (ours.ptr or _LEGACY_STREAM):
                done = ours.record(cupy.cuda.Event(disable_timing=True))
                cupy.cuda.runtime.streamWaitEvent(theirs, done.ptr)
