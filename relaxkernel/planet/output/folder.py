"""A folder of results, which always holds the files of one run, whole."""

import contextlib
import json
import re
import shutil
from collections.abc import Iterator
from pathlib import Path

import filelock

from relaxkernel._support.files import check_writable
from relaxkernel._support.together import Exchange, duplicate
from relaxkernel.planet.output import files, profile_files, restart, spectra, trial_states

FIGURE = "figure.png"
SUMMARY = "summary.json"
RESULTS = (
    files.OUTPUT,
    FIGURE,
    spectra.NAME,
    spectra.EQUILIBRIUM,
    *profile_files.NAMES,
    f"{profile_files.TAUREX}/",
    SUMMARY,
)
DIAGNOSTICS = "diagnostics"  # the key of a summary that lists the files of budgets and so on
_OF_DIAGNOSTICS = re.compile(r"(budget|sensitivity)_[\w()-]+\.(nc|csv|png)")
WORK = ".relaxkernel"  # a run in progress keeps its lock and its files here
_SMALL_FILES = 3_000_000  # bytes


def bytes_needed(cells: int, species: int) -> int:
    """The output has two fields of each species. The atmospheres and two restarts have one, and
    the trial grids nearly so."""
    return 8 * cells * 7 * (species + 4) + _SMALL_FILES


class OutputFolder:
    """Only the process that is within ``claimed`` may change it."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self._work = path / WORK
        self._exchange = Exchange(path, self._work)
        self._waiting = self._work / restart.NAME

    @contextlib.contextmanager
    def claimed(self) -> Iterator[None]:
        """Raises OSError if it cannot be written, or is in use. It leaves no empty folder."""
        made = [folder for folder in (self.path, *self.path.parents) if not folder.exists()]
        try:
            with self._locked():
                self._tidy()
                yield
        finally:
            for folder in (self._work, *made):
                with contextlib.suppress(OSError):
                    folder.rmdir()

    @contextlib.contextmanager
    def _locked(self) -> Iterator[None]:
        path = self._work / "lock"
        lock = filelock.FileLock(path, timeout=0)
        try:
            self._work.mkdir(parents=True, exist_ok=True)
            check_writable(path)
        except OSError as error:
            raise OSError(f"cannot write in {self.path}: {error.strerror or error}") from None
        try:
            lock.acquire()
        except filelock.Timeout:
            raise OSError(f"another run is writing in {self.path}: choose another folder") from None
        except (OSError, NotImplementedError):  # some clusters' file systems have no locks
            pass
        try:
            yield
        finally:
            with contextlib.suppress(OSError):
                path.unlink()  # while it is held, so that no other run can be holding it
            lock.release()

    def _tidy(self) -> None:
        """After a run that was killed."""
        self._exchange.finish()
        for folder in (self.path, self._work):
            for scratch in folder.glob(".restart.*.part.nc"):
                scratch.unlink()
        for name in (*RESULTS, restart.NAME):
            if not name.endswith("/"):
                check_writable(self.path / name)
            elif (self.path / name).exists():
                check_writable(self.path / name / SUMMARY)

    def check_room(self, needed: int) -> None:
        if needed > (free := shutil.disk_usage(self.path).free):
            raise OSError(
                f"the results need about {needed / 1e6:.0f} MB, and the disk of {self.path} has "
                f"only {free / 1e6:.0f} MB free"
            )

    @property
    def has_results(self) -> bool:
        has_files = any((self.path / name).exists() for name in (files.OUTPUT, SUMMARY))
        return has_files or restart.is_finished(self.path / restart.NAME)

    @property
    def restarts(self) -> list[Path]:
        """Those that there are, with the latest first."""
        return [path for path in (self._waiting, self.path / restart.NAME) if path.exists()]

    @property
    def next_restart(self) -> Path:
        """Where a run saves its state. Beside another run's results, that is out of sight."""
        is_taken = self.has_results or self._waiting.exists()
        return self._waiting if is_taken else self.path / restart.NAME

    def _diagnostics(self) -> list[str]:
        """Those files of the run before. Others of such names are the user's."""
        try:
            listed = json.loads((self.path / SUMMARY).read_text())[DIAGNOSTICS]
            return [n for n in listed if _OF_DIAGNOSTICS.fullmatch(n) and (self.path / n).is_file()]
        except (OSError, ValueError, KeyError, TypeError):
            return []

    @contextlib.contextmanager
    def replacing_results(self, with_restart: bool) -> Iterator[Path]:
        """Yield a folder to write them in. With them goes the latest restart, or else none."""
        stale = [restart.NAME] if restart.is_ours(self.path / restart.NAME) else []
        if (self.path / trial_states.NAME).is_file():
            stale.append(trial_states.NAME)
        with self._exchange.staging(stale + self._diagnostics(), last=SUMMARY) as staged:
            yield staged
            if with_restart:
                duplicate(self.restarts[0], staged / restart.NAME)
        self._waiting.unlink(missing_ok=True)
