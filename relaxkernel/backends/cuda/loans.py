"""Gives another library's device arrays back only once our kernels are done with them.

DLPack makes our stream wait for the lender's. Nothing in it makes the lender wait for us, so its
next operation would race with a step, and it could reuse the memory of a temporary T.
"""

import sys
from contextvars import ContextVar
from typing import Any

_LEGACY_STREAM = 1  # what CUDA, DLPack and the array interface also call stream 0
_loans: ContextVar[list[tuple[Any, Any, int | None]] | None] = ContextVar("loans", default=None)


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
    if (loans := _loans.get()) is not None:
        loans.append((cupy, array, stream))


class Borrowing:
    """The span of one call. At its end, each lender's stream waits for ours; or else the host."""

    def __enter__(self) -> None:
        self._loans: list[tuple[Any, Any, int | None]] = []
        self._token = _loans.set(self._loans)

    def __exit__(self, *_: object) -> None:
        _loans.reset(self._token)
        if not self._loans:
            return
        lenders = {(array.device.id, stream): cupy for cupy, array, stream in self._loans}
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
