"""A trace that keeps what makes C readable: formulas stay functions, and values keep names."""

import inspect
import sys
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from enum import Enum
from typing import Any, NamedTuple

from relaxkernel.backends.trace import INT, Node, Trace, Variant, prune
from relaxkernel.schemes import numbers


class Function(NamedTuple):
    source: Callable[..., Any]
    parameters: list[Node]
    body: list[Node]
    results: dict[str, Node]


def _label(key: Any) -> str:
    if isinstance(key, tuple):
        return "_".join(map(_label, key))
    return key.name if isinstance(key, Enum) else str(key)


def _items(value: Any) -> list[tuple[str, Any]] | None:
    """The labelled members of a container."""
    if isinstance(value, dict):
        return [(_label(key), member) for key, member in value.items()]
    if isinstance(value, list | tuple):
        return list(zip(getattr(value, "_fields", map(str, range(len(value)))), value, strict=True))
    return None


def _leaves(name: str, value: Any) -> Iterator[tuple[str, Node]]:
    if isinstance(value, Node):
        yield name, value
    for label, member in _items(value) or ():
        yield from _leaves(f"{name}_{label}".lstrip("_"), member)


def _replaced(value: Any, new: dict[Node, Node]) -> Any:
    if (items := _items(value)) is None:
        return new.get(value, value) if isinstance(value, Node) else value
    members = [_replaced(member, new) for _, member in items]
    if isinstance(value, dict):
        return dict(zip(value, members, strict=True))
    return getattr(value, "_make", type(value))(members)


def _frames() -> Iterator[Any]:
    """Those of the schemes' code that is running, innermost first."""
    frame: Any = sys._getframe()
    while frame:
        module = frame.f_globals.get("__name__", "")
        if module.startswith("relaxkernel.schemes") and module != numbers.__name__:
            yield frame
        frame = frame.f_back


class NamedTrace(Trace):
    def __init__(self, variant: Variant) -> None:
        super().__init__(variant)
        self.names: dict[Node, str] = {}
        self._origins: dict[Node, list[str]] = {}  # the functions that were running, inner first

    def record(self) -> "NamedTrace":
        token = numbers.caller.set(self._call)
        try:
            super().record()
        finally:
            numbers.caller.reset(token)
        return self

    def add(self, op: str, args: Sequence[Node], dtype: Any, detail: Any = None) -> Node:
        frames = list(_frames())
        names = [frame.f_code.co_name for frame in frames]
        # Python versions differ in whether a comprehension has a frame: it counts as its function.
        frames = frames[: [*map(str.isidentifier, names), True].index(True) + 1]
        if unnamed := {arg for arg in args if arg not in self.names and arg.op != "constant"}:
            variables = (pair for frame in frames for pair in frame.f_locals.items())
            leaves = (leaf for pair in variables if pair[0][0].isalpha() for leaf in _leaves(*pair))
            found = sorted((p for p in leaves if p[1] in unnamed), key=lambda p: (len(p[0]), p[0]))
            self.names |= {node: name for name, node in found}  # the longest says most
        if op == "store" and args[1].op == "result":
            self.names.setdefault(args[1], detail.name.removesuffix("s"))
        node = super().add(op, args, dtype, detail)
        self._origins[node] = [name.strip("_") for name in names if name.isidentifier()]
        return node

    def origin(self, nodes: Sequence[Node]) -> str:
        """The innermost function that made most of these."""
        counts = Counter(name for n in nodes for name in dict.fromkeys(self._origins[n][::-1]))
        return [name for name, count in counts.items() if count > 0.6 * len(nodes)][-1]

    def _call(self, function: Callable[..., Any], arguments: Sequence[Any]) -> Any:
        formal: dict[Node, Node] = {}
        for pair in zip(inspect.signature(function).parameters, arguments, strict=False):
            for name, node in _leaves(*pair):
                if node.op != "constant" and node not in formal:
                    formal[node] = Node(self, "parameter", (), node.dtype)
                    self.names[formal[node]] = name
        if not formal:
            return function(*arguments)
        body: list[Node] = []
        with self.inside(body):
            result = function(*_replaced(tuple(arguments), formal))
        results = dict(_leaves("" if hasattr(result, "_fields") else "out", result))
        live = set(results.values())
        prune(body, live)
        used = {node: parameter for node, parameter in formal.items() if parameter in live}
        outlined = Function(function, list(used.values()), body, results)
        if isinstance(result, Node):
            return self.add("call", list(used), result.dtype, outlined)
        call = self.add("call", list(used), INT, outlined)
        outputs = {r: self.add("result", [call], r.dtype, name) for name, r in results.items()}
        return _replaced(result, outputs)
