"""An output folder holds one run's files, whole, whatever happens."""

import csv
import errno
import itertools
import json
import os
import resource
import shutil
import signal
from pathlib import Path

import pytest
import xarray as xr

from relaxkernel._support.together import Exchange
from relaxkernel.cli import run as run_module
from relaxkernel.planet import Model, Planet, room, steady_state
from relaxkernel.planet.output import figure
from relaxkernel.planet.output.folder import WORK, OutputFolder
from tests.support import CASES, chemistry

WARM = CASES / "winds/warm.nc"
WINDS = "winds", WARM, "--radius", 9e7, "--gravity", 5, "--kzz", 1e9, "--output", "out"
DAYS = *WINDS, "--scheme", "tsai2018", "--days"
OLD = {"a": "old", "sub/b": "old", "stale": "old", "mine": "the user's"}
NEW = {"a": "new", "sub/b": "new", "c": "new", "mine": "the user's"}


def is_hidden(path):
    return WORK in path.parts or path.name.startswith(".")


def contents(folder, read=Path.read_bytes):
    paths = (path for path in Path(folder).rglob("*") if path.is_file() and not is_hidden(path))
    return {str(path.relative_to(folder)): read(path) for path in paths}


def fill(folder, texts):
    for name, text in texts.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(text)


def exchange(folder):
    with Exchange(folder, folder / WORK).staging(["stale"], last="a") as staged:
        fill(staged, {name: text for name, text in NEW.items() if name != "mine"})


def killed_at(count, folder):
    """Whether it died, in a process that is killed at that change to the file system."""
    if pid := os.fork():
        return os.waitpid(pid, 0)[1] != 0
    calls = itertools.count()

    def dying(function):
        def call(*arguments, **keywords):
            if next(calls) == count:
                os.kill(os.getpid(), signal.SIGKILL)
            return function(*arguments, **keywords)

        return call

    for name in ("replace", "symlink", "link", "unlink", "mkdir", "rmdir"):
        setattr(os, name, dying(getattr(os, name)))
    try:
        exchange(folder)
    finally:
        os._exit(0)


@pytest.mark.filterwarnings("ignore:.*fork")
def test_a_kill_at_any_moment_leaves_the_old_files_or_the_new(tmp_path):
    seen = []
    for count in itertools.count():
        folder = tmp_path / str(count)
        (folder / WORK).mkdir(parents=True)
        fill(folder, OLD)
        has_died = killed_at(count, folder)
        seen.append(contents(folder, Path.read_text))
        with OutputFolder(folder).claimed():  # which tidies up
            assert contents(folder, Path.read_text) == seen[-1]
        assert not list(folder.rglob(".*")) and not any(map(Path.is_symlink, folder.rglob("*")))
        if not has_died:
            break
    assert [texts for texts, _ in itertools.groupby(seen)] == [OLD, NEW] and len(seen) > 20


def test_on_a_file_system_with_no_links(tmp_path, monkeypatch):
    def refuse(*_, **__):
        raise OSError(errno.EPERM, "Operation not permitted")

    monkeypatch.setattr(os, "symlink", refuse)
    monkeypatch.setattr(os, "link", refuse)
    (tmp_path / WORK).mkdir()
    fill(tmp_path, OLD)
    exchange(tmp_path)
    assert contents(tmp_path, Path.read_text) == NEW


def interrupt_at(monkeypatch, seconds):
    step = Model.step

    def interrupted(self, number):
        if number * self.dt > seconds:
            raise KeyboardInterrupt
        step(self, number)

    monkeypatch.setattr(Model, "step", interrupted)


def elapsed(name):
    return float(xr.load_dataset(Path("out", name), decode_cf=False)["elapsed"]) / 86400


@pytest.mark.parametrize("restart_days", [5, 0.1])
def test_nothing_is_lost_until_there_is_a_result_to_replace_it(cli, monkeypatch, restart_days):
    assert cli(*DAYS, 1).status == 0
    before = contents("out")
    with monkeypatch.context() as patch:
        interrupt_at(patch, 0.5 * 86400)
        outcome = cli(*DAYS, 2, "--restart-days", restart_days)
    assert outcome.status == 1 and "still holds the results of the run before" in outcome.out
    assert contents("out") == before
    steps = []
    step = Model.step
    monkeypatch.setattr(Model, "step", lambda self, n: steps.append(n * self.dt) or step(self, n))
    assert cli(*DAYS, 2, "--resume").status == 0
    assert steps[0] >= 86400 and elapsed("restart.nc") == elapsed("output.nc") >= 2
    assert not Path("out", WORK).exists()


def test_a_solve_that_gives_up_beside_results_can_go_on(cli):
    assert cli(*DAYS, 0.1).status == 0
    before = contents("out")
    assert cli(*WINDS, "--iterations", 3).status == 1
    assert contents("out") == before
    cli(*WINDS).refused("unfinished run")
    cli(*DAYS, 0.2, "--resume").refused("another grid or set-up")
    outcome = cli(*WINDS, "--resume")
    assert (
        outcome.status == 0 and "iteration 4:" in outcome.out and "iteration 3:" not in outcome.out
    )
    assert json.loads(Path("out/summary.json").read_text())["state"] == "in its steady state"


def test_a_failure_among_the_files_changes_none(cli, monkeypatch):
    assert cli(*DAYS, 0.1).status == 0
    before = contents("out")

    def full(*_):
        raise OSError(errno.ENOSPC, "No space left on device")

    monkeypatch.setattr(figure, "draw", full)
    cli(*DAYS, 0.2).refused("No space left")
    assert contents("out") == before


def test_a_disk_that_fills_within_a_netcdf_file(cli):
    assert cli(*DAYS, 0.1).status == 0
    before, limits = contents("out"), resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (20_000, limits[1]))
    try:
        outcome = cli(*DAYS, 0.2)
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, limits)
    outcome.refused("cannot write", "disk full")
    assert contents("out") == before


def test_what_can_be_known_is_refused_at_the_start(cli, monkeypatch):
    monkeypatch.setattr(run_module.Run, "go", lambda *_: pytest.fail("it has begun"))
    with OutputFolder(Path("out")).claimed():
        cli(*WINDS).refused("another run is writing in out")
    assert not Path("out").exists()
    Path("out/figure.png").mkdir(parents=True)
    cli(*WINDS).refused("figure.png", "a folder")
    shutil.rmtree("out")
    Path("out").touch()
    cli(*WINDS).refused("cannot write in out")
    Path("out").unlink()
    with monkeypatch.context() as patch:
        patch.setattr(room, "free_bytes", lambda: 100_000)
        cli(*DAYS, 1).refused("stepping in time needs", "--coarsen")
    usage = shutil.disk_usage(".")._replace(free=1_000_000)
    monkeypatch.setattr(shutil, "disk_usage", lambda _: usage)
    cli(*WINDS).refused("only 1 MB free")
    assert not Path("out").exists()


def test_saving_from_python_leaves_no_restart_of_another_run(cli):
    assert cli(*DAYS, 0.1).status == 0
    planet = Planet.from_file(WARM, radius=9e7, gravity=5)
    state = steady_state(chemistry(scheme="coupled"), planet, kzz=lambda P: 1e5 + P)
    state.save("out")
    assert "restart.nc" not in contents("out")
    header = Path("out/day_side.csv").read_text()
    assert "# planet: warm.nc\n" in header and "# state: in its steady state\n" in header
    assert len(json.loads(Path("out/summary.json").read_text())["kzz_cm2_s"].split()) == 11
    assert cli(*WINDS, "--iterations", 2).status == 1
    with pytest.raises(ValueError, match="unfinished run"):
        state.save("out")


@pytest.mark.draws
@pytest.mark.slow
def test_every_file_says_all_that_shaped_it(cli):
    shutil.copy(WARM, name := "a, b,=1.nc")
    lit = "--star", "Sun", "--distance", 0.05, "--network", "venot2020", "--top", 1e-4
    assert cli("winds", name, *WINDS[2:], *lit, "--days", 0.01).status == 0
    said = "at 0.05 AU", "spherical on 9e+07 m", "gravity_m_s2", "--kzz 1000000000", "--top 0.0001"
    for path, content in contents("out").items():
        if path.endswith(".nc"):
            content = str(xr.load_dataset(Path("out", path)).attrs).encode()
        assert all(words.encode() in content for words in (*said, "a, b", "after 0.0")), path
    text = Path("out/morning_limb.csv").read_text()
    assert " K, and its colour" in text
    header = (line for line in text.splitlines() if line.startswith("#"))
    assert not any(cell.strip()[:1] in "=+-@" for row in csv.reader(header) for cell in row)


def test_another_program_s_restart_is_not_ours_to_delete(tmp_path):
    shutil.copy(WARM, tmp_path / "restart.nc")
    planet = Planet.from_file(WARM, radius=9e7, gravity=5, nlon=4, nlat=2)
    steady_state(chemistry(), planet, kzz=1e5).save(tmp_path)
    assert (tmp_path / "restart.nc").read_bytes() == WARM.read_bytes()


def test_a_finished_restart_is_a_result_too(cli, monkeypatch):
    with monkeypatch.context() as patch:
        patch.setattr(figure, "draw", lambda *_: 1 / 0)
        assert cli(*DAYS, 0.5).status == 1
    interrupt_at(monkeypatch, 3600)
    assert cli(*DAYS, 1).status == 1 and elapsed("restart.nc") >= 0.5


def test_on_a_file_system_with_no_locks(cli, monkeypatch):
    def refuse(*_):
        raise OSError(errno.ENOLCK, "No locks available")

    monkeypatch.setattr("fcntl.flock", refuse)
    assert cli(*DAYS, 0.01).status == 0 and not Path("out", WORK).exists()
