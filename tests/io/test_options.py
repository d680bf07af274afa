"""Messages name keywords in Python, and flags in a command."""

import ast
import re

import pytest

from relaxkernel._support.options import as_flags, option, pressure_option
from relaxkernel.io.stars import StarHints, illumination
from tests.support import ROOT


def examples():
    named = [option("u_var"), option("time", -1), option("time", 0), option("wind_unit", "m/s")]
    return [*named, pressure_option("top", 100.0)]


def test_keywords_and_flags():
    keywords = ["u_var", "time=-1", "time=0", "wind_unit='m/s'", "top=100"]
    assert examples() == keywords
    with pytest.raises(KeyError), as_flags():
        with as_flags():
            pass
        assert examples() == ["--u-var", "--time -1", "--time 0", "--wind-unit m/s", "--top 0.001"]
        raise KeyError
    assert examples() == keywords


def test_no_reader_of_winds_or_stars_spells_a_flag():
    folder = ROOT / "relaxkernel" / "io"
    for path in {*folder.glob("*.py"), *folder.glob("stars/*.py")} - {folder / "tracers.py"}:
        for node in ast.walk(ast.parse(path.read_text("utf-8"))):
            if isinstance(node, ast.Constant) and isinstance(node.value, str):
                assert not re.search("--[a-z]", node.value), (path, node.lineno)


def test_a_star_s_distance_is_asked_for_in_the_caller_s_unit():
    with pytest.raises(ValueError, match="give distance, in metres"):
        illumination("Sun", None, None, StarHints())
    with as_flags(), pytest.raises(ValueError, match="give --distance, in AU"):
        illumination("Sun", None, None, StarHints())
