"""What `selftest` says where things are missing or broken. test_cuda_launch.py runs it whole."""

import builtins
import itertools
import json
import sys
from pathlib import Path

import pytest

from relaxkernel.cli import selftest
from tests.support import run


@pytest.fixture(autouse=True)
def one_kernel(monkeypatch):
    cases = selftest.kernel_cases
    monkeypatch.setattr(selftest, "kernel_cases", lambda: itertools.islice(cases(), 1))
    monkeypatch.setattr("relaxkernel.validation.kernel_cases.TIMED_VALUES", 1)
    monkeypatch.setenv("CC", "no-such-compiler")


def report():
    return json.loads(Path("r.json").read_text())


@pytest.mark.parametrize(
    ("error", "words"),
    [
        (ModuleNotFoundError("No module named 'cupy'", name="cupy"), "CuPy is not installed"),
        (ImportError("libcuda.so.1: cannot open"), "CuPy cannot be loaded: libcuda.so.1"),
        (OSError("the driver is too old"), "no usable GPU: the driver is too old"),
    ],
)
def test_a_gpu_can_be_demanded(cli, monkeypatch, error, words):
    usual = builtins.__import__

    def failing(name, *arguments, **keywords):
        if name == "cupy":
            raise error
        return usual(name, *arguments, **keywords)

    monkeypatch.setattr(builtins, "__import__", failing)
    outcome = cli("selftest")
    assert outcome.status == 0 and words in outcome.out
    cli("selftest", "--require-gpu", "--report", "r.json").refused("no GPU ran", words)
    [on_cpu, *_] = report()["back_ends"].values()
    assert words in report()["error"] and on_cpu["results"][0]["passed"]


@pytest.mark.parametrize("error", [MemoryError("no room"), KeyboardInterrupt()])
def test_the_report_is_written_whatever_fails(cli, monkeypatch, error):
    def failing(*_):
        raise error

    monkeypatch.setattr(selftest, "_summary", failing)
    assert cli("selftest", "--report", "r.json").status != 0
    assert report()["error"] and report()["versions"]["relaxkernel"]
    assert [len(each["results"]) for each in report()["back_ends"].values()] == [1]


@pytest.mark.slow
def test_it_needs_no_reader_of_files_and_no_installation():
    code = (
        "import sys; sys.modules.update(xarray=None, pandas=None, netCDF4=None, matplotlib=None)\n"
        "import importlib.metadata, pathlib, tempfile, tqdm\n"
        "from relaxkernel.cli import selftest\n"
        "importlib.metadata.Distribution.from_name = None\n"
        "selftest._write(pathlib.Path(tempfile.mkdtemp(), 'r'), {}, None)\n"
        "print(*(case.name for case in selftest.kernel_cases()))"
    )
    assert "transport of 6 tracers" in run(sys.executable, "-c", code)
