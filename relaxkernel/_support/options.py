"""Names an option in a message as its reader would write it: a keyword, or a command's flag."""

import contextlib
from collections.abc import Iterator
from contextvars import ContextVar

_IS_COMMAND = ContextVar("is_command", default=False)
_BAR = 1e5  # Pa; physics/ lies above this package


@contextlib.contextmanager
def as_flags() -> Iterator[None]:
    """Within this, options are named as flags."""
    token = _IS_COMMAND.set(True)
    try:
        yield
    finally:
        _IS_COMMAND.reset(token)


def are_flags() -> bool:
    return _IS_COMMAND.get()


def option(name: str, value: object = None) -> str:
    """``u_var`` or ``time=-1``; as flags, ``--u-var`` or ``--time -1``."""
    if are_flags():
        flag = "--" + name.replace("_", "-")
        return flag if value is None else f"{flag} {value}"
    return name if value is None else f"{name}={value!r}"


def pressure_option(name: str, pascals: float) -> str:
    """``top=100``, in Pa; as a flag, ``--top 0.001``, in bar."""
    if are_flags():
        return f"{option(name)} {pascals / _BAR:g}"
    return f"{name}={pascals:g}"
