import pytest

from gcm_stub.__main__ import main
from tests.conftest import Outcome


@pytest.fixture
def gcm(capsys, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return lambda *words: Outcome(main(list(map(str, words))), *capsys.readouterr())
