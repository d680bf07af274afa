"""Downloads from a server that may limit its rate, or hang up."""

import contextlib
import re
import tarfile
import time
import zlib
from collections.abc import Callable, Mapping
from typing import Any, TypeVar

import requests
import urllib3

from relaxkernel.networks.fetched import File

_PATIENCE = 30  # s, for a server that says nothing
_WAITS = 1, 2, 4, 8, 16  # s, between the tries of one file, unless the server says how long
_LONGEST_WAIT = 300  # s
_PASSING = 408, 429, 500, 502, 503, 504  # answers after which another try may succeed
_MOST_ARCHIVE_BYTES = 2 << 30  # unpacked
_RAW_FILES = re.compile(r"https://raw\.githubusercontent\.com/([^/]+/[^/]+)/([^/]+)/?")
Content = TypeVar("Content")
Keep = Callable[[File, bytes], object]


class DownloadError(OSError):
    """``wait`` is the seconds that the server asks for, if it says."""

    def __init__(self, reason: str, may_pass: bool = True, wait: float | None = None) -> None:
        super().__init__(reason)
        self.may_pass = may_pass
        self.wait = wait


def archive_of(root: str) -> str | None:
    """GitHub serves a whole commit in one request."""
    found = _RAW_FILES.fullmatch(root)
    return f"https://codeload.github.com/{found[1]}/tar.gz/{found[2]}" if found else None


def _refusal(answer: requests.Response) -> DownloadError:
    wait = None
    with contextlib.suppress(KeyError, urllib3.exceptions.InvalidHeader):
        wait = urllib3.Retry().parse_retry_after(answer.headers["Retry-After"])
    reason = f"{answer.status_code} {answer.reason}"
    if wait and wait > _LONGEST_WAIT:
        return DownloadError(f"{reason}, for {wait / 60:.0f} minutes", may_pass=False)
    return DownloadError(reason, answer.status_code in _PASSING or wait is not None, wait)


def unpack(stream: Any, wanted: Mapping[str, File], keep: Keep) -> None:
    """From a tar file with one top folder, as they go by. Nothing else is taken from it."""
    left = dict(wanted)
    try:
        with tarfile.open(fileobj=stream, mode="r|*") as archive:
            for member in archive:
                if member.offset_data + member.size > _MOST_ARCHIVE_BYTES:
                    raise DownloadError("an archive past the limit of 2 GiB", may_pass=False)
                file = left.pop(member.name.partition("/")[2], None)
                if file and member.isfile() and (content := archive.extractfile(member)):
                    keep(file, content.read(2 * file.size + 1))
                if not left:
                    return
    except (tarfile.TarError, EOFError, zlib.error):
        raise DownloadError("an archive that is cut short or damaged") from None


class Client:
    """``say`` is told of each wait."""

    def __init__(self, session: requests.Session, say: Callable[[str], object]) -> None:
        self._session = session
        self._say = say

    def one_file(self, url: str, file: File) -> bytes:
        """At most one byte more than the file should have."""

        def read(answer: requests.Response) -> bytes:
            content = b""
            while room := file.size + 1 - len(content):
                if not (more := answer.raw.read(room)):
                    break
                content += more
            if len(content) < file.size and "Content-Length" not in answer.headers:
                raise DownloadError("a connection that was cut")
            return content

        return self._persistently(url, read)

    def from_archive(self, url: str, wanted: Mapping[str, File], keep: Keep) -> None:
        self._persistently(url, lambda answer: unpack(answer.raw, wanted, keep))

    def _persistently(self, url: str, read: Callable[[requests.Response], Content]) -> Content:
        for usual in _WAITS:
            try:
                return self._once(url, read)
            except DownloadError as error:
                if not error.may_pass:
                    raise
                wait = usual if error.wait is None else error.wait
                self._say(f"{url} gave {error}; trying again in {wait:.0f} s")
                time.sleep(wait)
        return self._once(url, read)

    def _once(self, url: str, read: Callable[[requests.Response], Content]) -> Content:
        try:
            with self._session.get(url, stream=True, timeout=_PATIENCE) as answer:
                if not answer.ok:
                    raise _refusal(answer)
                answer.raw.decode_content = True
                return read(answer)
        except (requests.RequestException, urllib3.exceptions.HTTPError) as error:
            cause = getattr(error.args[0], "reason", None) if error.args else None
            is_offline = isinstance(cause, urllib3.exceptions.NewConnectionError)
            raise DownloadError(type(error).__name__, may_pass=not is_offline) from None
