"""Makes docs/api.md from the docstrings of the public names."""

import importlib
import inspect
import re
import textwrap
from collections.abc import Iterator
from typing import Any

import docstring_parser

MODULES = (
    "relaxkernel",
    "relaxkernel.column",
    "relaxkernel.networks",
    "relaxkernel.planet",
    "relaxkernel.analysis",
    "relaxkernel.reduction",
    "relaxkernel.cli",
)
_TOP = """# API reference

`python -m tools.generate` makes this page from the docstrings. It lists every public Python name.
[The Python guide](python.md) has examples, and the rules for arrays. Units are K, Pa, m and s.
"""


def _prose(text: str, indent: str = "") -> str:
    paragraphs = re.sub("``", "`", text).strip().split("\n\n")
    return "\n\n".join(
        textwrap.fill(" ".join(p.split()), 100, subsequent_indent=indent, break_on_hyphens=False)
        for p in paragraphs
    )


def _description(thing: Any) -> Iterator[str]:
    if not (text := thing.__doc__):
        raise ValueError(f"{thing} is public, so it needs a docstring")
    parsed = docstring_parser.parse(inspect.cleandoc(text), docstring_parser.DocstringStyle.GOOGLE)
    yield _prose(parsed.description or "")
    items = {"param": "Arguments", "attribute": "Attributes", "raises": "It raises"}
    for kind, title in items.items():
        found = [item for item in parsed.meta if item.args[0] == kind]
        if found:
            yield f"{title}:"
            yield "\n".join(_prose(f"- `{m.args[1]}`: {m.description}", "  ") for m in found)


def _signature(name: str, function: Any) -> str:
    given = inspect.signature(function).parameters.values()
    bare = [p.replace(annotation=p.empty) for p in given if p.name not in ("self", "cls")]
    text = re.sub(r"<class '[\w.]*?(\w+)'>|(Hints)\(.*?\)", r"\1\2", str(inspect.Signature(bare)))
    return textwrap.fill(f"    {name}{text}", 100, subsequent_indent=" " * 8)


def _members(kind: type) -> Iterator[tuple[str, Any]]:
    """The methods and properties that we wrote, in the order of the source."""
    for base in kind.__mro__:
        for name, member in vars(base).items() if base.__module__.startswith("relax") else ():
            if inspect.getattr_static(kind, name) is not member:  # it is overridden
                continue
            member = getattr(member, "__func__", member)
            if name[0] != "_" and (isinstance(member, property) or inspect.isfunction(member)):
                yield name, member


def _entry(name: str, thing: Any) -> Iterator[str]:
    yield f"### {name}"
    is_made_by_users = "Args:" in (thing.__doc__ or "") or inspect.isfunction(thing)
    if is_made_by_users:
        yield _signature(name, thing)
    yield from _description(thing)
    for member_name, member in _members(thing) if inspect.isclass(thing) else ():
        yield f"#### {name}.{member_name}"
        if not isinstance(member, property):
            yield _signature(member_name, member)
        yield from _description(member)


def page() -> str:
    from relaxkernel.chemistry import Properties

    parts = [_TOP.strip()]
    for module in map(importlib.import_module, MODULES):
        parts += [f"## {module.__name__}", *_description(module)]
        things = {name: getattr(module, name) for name in module.__all__ if name[0] != "_"}
        things |= {"Properties": Properties} if module.__name__ == MODULES[0] else {}
        for name in sorted(things, key=lambda name: name.endswith(("Warning", "Error", "Notice"))):
            parts += _entry(name, things[name])
    return "\n\n".join(parts) + "\n"
