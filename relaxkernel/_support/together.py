"""Replaces several files of a folder at one instant, so that no kill can leave old beside new.

Each name first becomes a link, through ``current``, to its own old content. One rename then turns
``current`` to the new files, and plain files take the links' places again.
"""

import contextlib
import os
import shutil
from collections.abc import Iterable, Iterator
from pathlib import Path


class Exchange:
    """``work`` is a folder within ``folder``, which the caller has to itself."""

    def __init__(self, folder: Path, work: Path) -> None:
        self._folder = folder
        self._old = work / "old"
        self._new = work / "new"
        self._current = work / "current"

    @contextlib.contextmanager
    def staging(self, stale: Iterable[str], last: str) -> Iterator[Path]:
        """Yield an empty folder, whose files all take their places if the block succeeds.

        Args:
            stale: files that must go at that instant, unless they are replaced.
            last: on a file system with no links, this file is absent until the others are whole.
        """
        self.finish()
        self._new.mkdir()
        try:
            yield self._new
            names = sorted({*_files_in(self._new), *map(Path, stale)})
            try:
                self._current.symlink_to(self._old.name, target_is_directory=True)
            except OSError:
                self._one_by_one(names, Path(last))
            else:
                self._at_once(names)
        finally:
            self.finish()

    def _at_once(self, names: list[Path]) -> None:
        for name in names:
            target = self._folder / name
            if target.is_file():
                (self._old / name).parent.mkdir(parents=True, exist_ok=True)
                duplicate(target.resolve(), self._old / name)
        for name in names:
            target = self._folder / name
            target.parent.mkdir(exist_ok=True)
            way = self._current.parent.resolve() / self._current.name / name
            _link(os.path.relpath(way, target.parent.resolve()), target)
        _link(self._new.name, self._current)

    def _one_by_one(self, names: list[Path], last: Path) -> None:
        for name in sorted(names, key=lambda name: name != last):
            (self._folder / name).unlink(missing_ok=True)
        for name in sorted(_files_in(self._new), key=lambda name: name == last):
            (self._folder / name).parent.mkdir(exist_ok=True)
            (self._new / name).replace(self._folder / name)

    def finish(self) -> None:
        """Turn any links back into plain files, also those that a killed process left."""
        _scratch_for(self._current).unlink(missing_ok=True)
        if self._current.is_symlink():
            for path in self._paths():
                _scratch_for(path).unlink(missing_ok=True)
            for link in self._links():
                if link.exists():
                    duplicate(link.resolve(), _scratch_for(link))
                    _scratch_for(link).replace(link)
                else:
                    link.unlink()
            self._current.unlink()
        for folder in (self._old, self._new):
            shutil.rmtree(folder, ignore_errors=True)

    def _paths(self) -> set[Path]:
        return {self._folder / name for name in (*_files_in(self._old), *_files_in(self._new))}

    def _links(self) -> set[Path]:
        way = str(Path(self._current.parent.name, self._current.name))
        paths = {*self._paths(), *self._folder.iterdir()}
        return {path for path in paths if path.is_symlink() and way in str(path.readlink())}


def _scratch_for(path: Path) -> Path:
    """Beside it, since a subfolder may lie on another file system."""
    return path.with_name(f".{path.name}.next")


def _link(destination: str, path: Path) -> None:
    _scratch_for(path).symlink_to(destination)
    _scratch_for(path).replace(path)


def _files_in(folder: Path) -> list[Path]:
    return [path.relative_to(folder) for path in folder.rglob("*") if path.is_file()]


def duplicate(source: Path, target: Path) -> None:
    """With no more room on the disk, where the file system allows that."""
    try:
        target.hardlink_to(source)
    except OSError:
        shutil.copy2(source, target)
