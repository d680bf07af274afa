"""Names code and data by their content, so that a cache outlives edits to comments and layout."""

import ast
import functools
import hashlib
from pathlib import Path

import numpy as np

_PACKAGE = Path(__file__).parents[1]


def digest(*parts: object) -> str:
    return hashlib.sha256(repr(parts).encode()).hexdigest()[:32]


def rounded_checksum(*arrays: np.ndarray) -> str:
    """Of numbers rounded to float32's digits, so that another machine's arithmetic agrees."""
    found = hashlib.sha256()
    for array in arrays:
        fraction, exponent = np.frexp(array)
        found.update(fraction.astype("<f4").tobytes() + exponent.astype("<i2").tobytes())
    return found.hexdigest()[:16]


@functools.cache
def code_fingerprint(*patterns: str) -> str:
    """Of the package's files that match these patterns, without their comments and docstrings."""
    paths = sorted({path for pattern in patterns for path in _PACKAGE.glob(pattern)})
    if not paths:
        raise FileNotFoundError(f"relaxkernel lacks its source files {', '.join(patterns)}")
    return digest(*map(_syntax_of, paths))


@functools.cache
def _syntax_of(path: Path) -> str:
    words: list[object] = []
    pending: list[object] = [ast.parse(path.read_bytes())]
    while pending:
        node = pending.pop()
        if isinstance(node, list):
            members = [member for member in node if not _is_docstring(member)]
            words.append(len(members))
            pending += members
        elif isinstance(node, ast.AST):
            words.append(type(node).__name__)
            pending += [getattr(node, field, None) for field in node._fields]
        else:
            words.append(node)
    return digest(words)


def _is_docstring(node: object) -> bool:
    return isinstance(node, ast.Expr) and isinstance(node.value, ast.Constant)
