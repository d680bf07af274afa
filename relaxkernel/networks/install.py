"""Installs a network from its makers, a mirror or a checkout: whole, or not at all."""

import contextlib
import shutil
import tempfile
from collections.abc import Callable
from pathlib import Path

import requests

from relaxkernel._support.files import replacing
from relaxkernel.networks import download
from relaxkernel.networks.download import DownloadError
from relaxkernel.networks.fetched import NETWORKS, Fetchable, File

Progress = Callable[[int], object]  # takes a number of bytes
_ARCHIVES = ".tar.gz", ".tgz", ".tar"


class _Collection:
    """The files that have been verified so far. Downloaded ones are kept, for a second try."""

    def __init__(self, network: Fetchable, progress: Progress) -> None:
        self.network = network
        self.contents: dict[str, bytes] = {}
        self.missing = {file.name: file for file in network.files}
        self.kept = network.folder.with_name(f".{network.folder.name}.part")
        self._progress = progress

    def add(self, file: File, content: bytes) -> bool:
        """Whether it is the file that was expected."""
        # Git on Windows changes the line ends as it checks out.
        for version in (content, content.replace(b"\r\n", b"\n")):
            if file.matches(version):
                self.contents[file.name] = version
                if self.missing.pop(file.name, None):
                    self._progress(file.size)
                return True
        return False

    def add_download(self, file: File, content: bytes) -> bool:
        if not self.add(file, content):
            return False
        _write(self.kept / file.name, self.contents[file.name])
        return True

    def add_folder(self, folder: Path) -> None:
        for file in list(self.missing.values()):
            path = folder / file.name
            with contextlib.suppress(FileNotFoundError):  # another process may have moved it
                if path.is_file():
                    with path.open("rb") as opened:
                        self.add(file, opened.read(2 * file.size + 1))


def _write(path: Path, content: bytes) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    with replacing(path) as scratch:
        scratch.write_bytes(content)


def _download(root: str, found: _Collection, say: Callable[[str], object]) -> None:
    is_archive = root.endswith(_ARCHIVES)
    url = root
    try:
        with requests.Session() as session:
            client = download.Client(session, say)
            if is_archive:
                client.from_archive(root, found.missing, found.add_download)
                return
            if archive := download.archive_of(root):
                with contextlib.suppress(DownloadError):  # the single files may still come
                    client.from_archive(archive, found.missing, found.add_download)
            for file in list(found.missing.values()):
                url = f"{root.rstrip('/')}/{file.name}"
                if not found.add_download(file, client.one_file(url, file)):
                    raise ValueError(
                        f"{url} is not the file that was expected: its hash differs; nothing was "
                        "installed"
                    )
    except DownloadError as error:
        count = len(found.contents)
        total = len(found.network.files)
        kept = f" {count} of {total} files are kept for another try." if count else ""
        raise OSError(
            f"cannot download {url} ({error}); nothing was installed.{kept} Without a network, "
            f"copy a checkout of {found.network.source.url} here, and name it with --from"
        ) from None


def _copy(root: Path, found: _Collection) -> None:
    if not root.is_file():
        found.add_folder(root)
        return
    try:
        with root.open("rb") as archive:
            download.unpack(archive, found.missing, found.add)
    except DownloadError as error:
        raise ValueError(f"{root} is {error}, or is no tar file; nothing was installed") from None


def install(
    network: Fetchable, origin: str | None, progress: Progress, say: Callable[[str], object] = str
) -> None:
    """``origin`` is a checkout or a tar file of one, or the URL of either. None is the makers'.

    ``say`` is told of each wait for a server.
    """
    root = origin or network.source.raw_url
    parent = network.folder.parent
    try:
        parent.mkdir(parents=True, exist_ok=True)
        tempfile.TemporaryFile(dir=parent).close()
    except OSError as error:
        raise OSError(
            f"cannot write in {parent}: {error.strerror}. RELAXKERNEL_DATA sets the folder"
        ) from None
    found = _Collection(network, progress)
    for folder in (found.kept, *(other.folder for other in NETWORKS.values())):  # they share files
        found.add_folder(folder)
    if found.missing and root.startswith(("http://", "https://")):
        _download(root, found, say)
    elif found.missing:
        _copy(Path(root), found)
    if found.missing:
        source = network.source
        raise ValueError(
            f"{root} lacks {next(iter(found.missing))}, or has it with another hash than expected; "
            f"nothing was installed. --from takes the top folder of {source.title}, after "
            f"`git checkout {source.commit}`"
        )
    _put_in_place(found)
    shutil.rmtree(found.kept, ignore_errors=True)


def _put_in_place(found: _Collection) -> None:
    network = found.network
    contents = {**found.contents, "ORIGIN.txt": f"{credit(network)}\n".encode()}
    found.kept.mkdir(exist_ok=True)
    with tempfile.TemporaryDirectory(dir=found.kept, ignore_cleanup_errors=True) as scratch:
        with contextlib.suppress(OSError):
            new = Path(scratch, "new")
            for name, content in contents.items():
                _write(new / name, content)
            new.rename(network.folder)
            return
        if not network.folder.is_dir():
            raise OSError(f"cannot write {network.folder}: is the disk full? Nothing was installed")
    # It is there already. Mend it file by file, so that any files of the user's stay.
    for file in network.files:
        if not file.is_at(target := network.folder / file.name):
            _write(target, contents[file.name])


def credit(network: Fetchable) -> str:
    source = network.source
    return (
        f"These files are {source.title}'s, from {source.url} at commit {source.commit[:7]}.\n"
        f"Their licence is {source.licence}.\n"
        f"If you publish with them, cite {source.citation}."
    )
