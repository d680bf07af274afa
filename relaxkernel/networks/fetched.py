"""Networks that are not ours to ship. ``relaxkernel fetch`` installs them from their makers.

We hold only the files' names, sizes and hashes, which tools/hash_vulcan.py writes.
"""

import hashlib
import json
import os
from pathlib import Path
from typing import NamedTuple

import platformdirs

from relaxkernel.physics.constants import DATA

HASHES = DATA / "fetched.json"


class Source(NamedTuple):
    title: str
    url: str  # of its repository
    commit: str
    raw_url: str  # under which the files of that commit are served
    licence: str
    citation: str


_COMMIT = "6951abdca06751a3dcf6f5d3687d948e7aaefbb2"
VULCAN = Source(
    "VULCAN",
    "https://github.com/exoclime/VULCAN",
    _COMMIT,
    f"https://raw.githubusercontent.com/exoclime/VULCAN/{_COMMIT}/",
    "the GNU General Public License, version 3 (GPL-3)",
    "Tsai et al. 2021, ApJ 923, 264",
)


class File(NamedTuple):
    name: str  # its path in the repository
    size: int
    sha256: str

    def matches(self, content: bytes) -> bool:
        return hashlib.sha256(content).hexdigest() == self.sha256

    def is_at(self, path: Path) -> bool:
        has_size = path.is_file() and path.stat().st_size == self.size
        return has_size and self.matches(path.read_bytes())


def data_folder() -> Path:
    given = os.environ.get("RELAXKERNEL_DATA")
    return Path(given).expanduser() if given else Path(platformdirs.user_data_dir("relaxkernel"))


class Fetchable(NamedTuple):
    name: str
    source: Source
    network_file: str  # in the repository

    @property
    def folder(self) -> Path:
        """Releases that pin different commits can share one data folder."""
        return data_folder() / f"{self.name}-{self.source.commit[:7]}"

    @property
    def files(self) -> list[File]:
        listed = json.loads(HASHES.read_text())[self.name]
        return [File(name, *facts) for name, facts in listed.items()]

    def first_fault(self) -> Path | None:
        """An installed file that is missing or altered."""
        paths = ((file, self.folder / file.name) for file in self.files)
        return next((path for file, path in paths if not file.is_at(path)), None)

    def installed_file(self) -> Path:
        command = f"`relaxkernel fetch {self.name}`"
        if not self.folder.is_dir():
            raise FileNotFoundError(
                f"the network {self.name} is not installed in {data_folder()}: run {command}"
            )
        if fault := self.first_fault():
            raise ValueError(
                f"{fault} is missing or altered, so this is not {self.name}: run {command} to "
                "restore it. To use an edited network, copy its folder and give the file's path"
            )
        return self.folder / self.network_file


NETWORKS = {
    network.name: network
    for network in (
        Fetchable("vulcan-sncho", VULCAN, "thermo/SNCHO_photo_network_2024.txt"),
        Fetchable("vulcan-ncho", VULCAN, "thermo/NCHO_photo_network.txt"),
    )
}
