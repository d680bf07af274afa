"""Imports point one way, and only a scheme's own class knows its name."""

import ast
import fnmatch
import re
import tomllib

import relaxkernel as rk
import relaxkernel.planet
from tests.support import ROOT

# From the top floor down, as in docs/development.md.
FLOORS = [
    {"__main__"},
    {"cli"},
    {"validation", "reduction", "analysis"},
    {"column"},
    {"planet"},
    {"fields", "settings"},
    {"__init__"},
    {"starlight"},
    {"chemistry"},
    {"_calls"},
    {"tables"},
    {"io"},
    {"networks", "report"},
    {"backends"},
    {"schemes"},
    {"physics"},
    {"_support", "_version"},
]
SOURCES = sorted((ROOT / "relaxkernel").rglob("*.py"))


def imports(path):
    """Pairs of a module of ours and a name that is taken from it."""
    for node in ast.walk(ast.parse(path.read_text())):
        if isinstance(node, ast.ImportFrom) and node.module.startswith("relaxkernel"):
            yield from ((node.module, alias.name) for alias in node.names)


def test_imports_point_down():
    depth = {name: number for number, names in enumerate(FLOORS) for name in names}
    for path in SOURCES:
        home = path.relative_to(ROOT / "relaxkernel").parts[0].removesuffix(".py")
        is_front_door = path.match("networks/kinetics.py")  # as chemistry.py is, for Cantera
        for module, name in imports(path):
            target = [*module.split("."), name if name in depth else "__init__"][1]
            floor = depth["chemistry" if is_front_door else home]
            assert target == home or depth[target] > floor, (path, module)
            assert not re.match("_[a-z]", name) or target == home, (path, name)


def test_the_toy_host_uses_public_names():
    public = {
        "relaxkernel": rk.__all__,
        "relaxkernel.planet": relaxkernel.planet.__all__,
        "relaxkernel.cli": ["run_host"],
    }
    for path in (ROOT / "gcm_stub").glob("*.py"):
        assert [pair for pair in imports(path) if pair[1] not in public.get(pair[0], ())] == []


def test_only_the_library_and_the_toy_host_are_installed():
    project = tomllib.loads((ROOT / "pyproject.toml").read_text())
    patterns = project["tool"]["setuptools"]["packages"]["find"]["include"]
    folders = {path.parent.name for path in ROOT.glob("*/*.py")}
    installed = {name for pattern in patterns for name in fnmatch.filter(folders, pattern)}
    assert installed == {"relaxkernel", "gcm_stub"}


def test_nothing_compares_with_a_scheme_s_name():
    for path in (*SOURCES, *(ROOT / "gcm_stub").glob("*.py")):
        for node in ast.walk(ast.parse(path.read_text())):
            if isinstance(node, ast.Compare):
                sides = [node.left, *node.comparators]
                members = (member for side in sides for member in getattr(side, "elts", [side]))
                words = {n.value for n in members if isinstance(n, ast.Constant)}
                assert not words & {"tsai2018", "coupled", "kinetics"}, (path, node.lineno)
