"""C's spelling of types, numbers and operators, and the layout of its lines."""

import itertools
import math
import re
from collections.abc import Sequence
from enum import IntEnum

import numpy as np

from relaxkernel.backends.trace import COMPARISONS, Node

_TYPES = {"f4": "float", "f8": "double", "i4": "int", "u4": "rki_u32", "u8": "rki_u64", "b1": "int"}
# A symbol, and how tightly it binds. Those that compilers warn of always get brackets.
OPERATORS = {
    **{"multiply": ("*", 3), "divide": ("/", 3), "floor_divide": ("/", 3)},
    **{"add": ("+", 2), "subtract": ("-", 2)},
    **{"left_shift": ("<<", 0), "right_shift": (">>", 0), "bitwise_and": ("&", 0)},
    **{"bitwise_or": ("|", 0)} | {op: (symbol, 1) for op, symbol in COMPARISONS.items()},
}
UNARY, ATOM = 4, 5
# Names that Python allows, and that C, C++ or their usual headers have taken.
RESERVED = re.split(
    " ",
    "auto case char const default delete do double exp explicit far float free index int log log2 "
    "long near new operator private public register short signed small static switch template "
    "this union unix virtual void y0 y1 I",
)


def type_of(dtype: np.dtype) -> str:
    return _TYPES[dtype.str[1:]]


def suffix(dtype: np.dtype) -> str:
    return f"{dtype.kind}{8 * dtype.itemsize}"


def literal(node: Node) -> str:
    value, kind = node.detail, node.dtype.str[1:]
    if isinstance(value, IntEnum):
        return f"{value:d}/*{value.name}*/"
    if node.dtype.kind != "f":
        return f"{int(value)}" + {"u4": "u", "u8": "ull"}.get(kind, "")
    if math.isnan(value):
        return f"({type_of(node.dtype)})rki_view_u32(0x7fc00000u)"
    return f"{np.float32(value)!s}f" if kind == "f4" else repr(float(value))


def wrapped(lines: Sequence[str]) -> str:
    """Indented by braces, and broken at 100 columns: after a comma if there is one."""
    depth, text = 0, ""
    for before, line in itertools.pairwise(["", *lines]):
        depth -= line.startswith("}")
        is_lone = before.startswith("if") and before.endswith(")")
        indent, depth = "    " * (depth + is_lone), depth + line.endswith("{")
        rest, more = indent + line, indent + ("   " if line.startswith("/*") else "    ")
        while len(rest) > 100:
            cuts = (rest.rfind(mark, 60, 100) + len(mark) for mark in (", ", " + ", " = ", " "))
            cut = next((cut for cut in cuts if cut > 60), len(rest))
            text, rest = text + rest[:cut].rstrip() + "\n", more + rest[cut:]
        text += rest + "\n"
    return text
