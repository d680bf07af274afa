"""Installs a network from its makers, a mirror or a checkout: whole, or not at all."""

import contextlib
import logging
import shutil
import tempfile
import time
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pooch
import requests

from relaxkernel.networks.fetched import Fetchable, File

_AT_ONCE = 6  # the files are many and small
_PATIENCE = 30  # s, for a server that says nothing
_ABANDONED = 86400  # s; scratch this old is that of a process that was killed
Progress = Callable[[int], object]  # takes a number of bytes


class _Meter:
    """What pooch takes for a progress bar. It also stops a server that sends too much."""

    total = None

    def __init__(self, file: File) -> None:
        self.left = 64 * file.size + (1 << 20)  # pooch counts a whole chunk for each part of one

    def update(self, count: int) -> None:
        self.left -= count
        if self.left < 0:
            raise ValueError("it is too long")

    def reset(self) -> None:
        self.left = 1 << 62  # pooch then fills the bar at once

    def close(self) -> None:
        pass


def _download(root: str, file: File, target: Path, network: Fetchable) -> None:
    url = f"{root.rstrip('/')}/{file.name}"
    downloader = pooch.HTTPDownloader(progressbar=_Meter(file), timeout=_PATIENCE)
    try:
        pooch.retrieve(url, f"sha256:{file.sha256}", target.name, target.parent, None, downloader)
    except requests.RequestException as error:
        answer = error.response
        reason = type(error).__name__ if answer is None else f"{answer.status_code} {answer.reason}"
        raise OSError(
            f"cannot download {url} ({reason}); nothing was installed. Without a network, copy a "
            f"checkout of {network.source.url} here, and name it with --from"
        ) from None
    except ValueError:
        raise ValueError(
            f"{url} is not the file that was expected: its hash differs; nothing was installed"
        ) from None


def _copy(root: str, file: File, target: Path, network: Fetchable) -> None:
    given, source = Path(root, file.name), network.source
    if not given.is_file():
        fault = "does not exist"
    else:
        with given.open("rb") as opened:
            content = opened.read(2 * file.size + 1)
        # Git on Windows changes the line ends as it checks out.
        for version in (content, content.replace(b"\r\n", b"\n")):
            target.write_bytes(version)
            if file.is_at(target):
                return
        fault = "has another hash than expected"
    raise ValueError(
        f"{given} {fault}; nothing was installed. --from takes the top folder of {source.title}, "
        f"after `git checkout {source.commit}`"
    )


def install(network: Fetchable, origin: str | None, progress: Progress) -> None:
    """``origin`` is a checkout, or the URL of a mirror of one. None is the makers' repository."""
    root = origin or network.source.raw_url
    get = _download if root.startswith(("http://", "https://")) else _copy
    pooch.get_logger().setLevel(logging.WARNING)
    folder, prefix = network.folder, f".{network.name}.part."
    try:
        folder.parent.mkdir(parents=True, exist_ok=True)
        holder = tempfile.TemporaryDirectory(prefix=prefix, dir=folder.parent)
    except OSError as error:
        raise OSError(
            f"cannot write in {folder.parent}: {error.strerror}. RELAXKERNEL_DATA sets the folder"
        ) from None
    for old in folder.parent.glob(f"{prefix}*"):
        with contextlib.suppress(OSError):
            if time.time() - old.stat().st_mtime > _ABANDONED:
                shutil.rmtree(old)

    with holder as scratch:
        new = Path(scratch, "new")

        def one(file: File) -> int:
            (new / file.name).parent.mkdir(parents=True, exist_ok=True)
            get(root, file, new / file.name, network)
            (new / file.name).chmod(new.stat().st_mode & 0o666)  # as the user's other files
            return file.size

        with ThreadPoolExecutor(_AT_ONCE) as pool:
            for size in pool.map(one, network.files):  # a failure cancels the rest
                progress(size)
        (new / "ORIGIN.txt").write_text(credit(network) + "\n")
        _put_in_place(new, network)


def _put_in_place(new: Path, network: Fetchable) -> None:
    try:
        new.rename(network.folder)
    except OSError:
        # It is there already. Mend it file by file, so that any files of the user's stay.
        for file in network.files:
            if not file.is_at(target := network.folder / file.name):
                target.parent.mkdir(parents=True, exist_ok=True)
                (new / file.name).replace(target)


def credit(network: Fetchable) -> str:
    source = network.source
    return (
        f"These files are {source.title}'s, from {source.url} at commit {source.commit[:7]}.\n"
        f"Their licence is {source.licence}.\n"
        f"If you publish with them, cite {source.citation}."
    )
