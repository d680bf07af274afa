import importlib.util
import sys
from pathlib import Path

import pytest

from gcm_stub.__main__ import main
from relaxkernel.planet.output import figure
from tests.conftest import Outcome
from tests.support import need

MPIEXEC = Path(sys.executable).with_name("mpiexec")


@pytest.fixture
def mpiexec():
    need(MPIEXEC.exists() and importlib.util.find_spec("mpi4py"), "needs the mpi extra")
    return MPIEXEC


@pytest.fixture
def gcm(capsys, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return lambda *words: Outcome(main(list(map(str, words))), *capsys.readouterr())


@pytest.fixture(autouse=True)
def _figure_only_where_wanted(request, monkeypatch):
    """Drawing takes most of a small run's time."""
    if not request.node.get_closest_marker("draws"):
        monkeypatch.setattr(figure, "draw", lambda *arguments: None)
