"""Points a warning at the user's line, however deep in the package it arises."""

import sys


def callers_level() -> int:
    """The ``stacklevel`` of the first frame outside this package."""
    level, frame = 1, sys._getframe(1)
    while frame.f_back and frame.f_globals.get("__name__", "").startswith("relaxkernel."):
        level, frame = level + 1, frame.f_back
    return level
