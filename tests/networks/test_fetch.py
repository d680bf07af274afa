"""Files are served on loopback. No test contacts another host."""

import contextlib
import functools
import hashlib
import http.server
import json
import math
import shutil
import threading
from types import SimpleNamespace

import pytest

from relaxkernel.networks import download, fetched
from relaxkernel.networks.network import Network
from tests.support import vulcan_checkout
from tools import hash_vulcan

NAME, MAIN = "vulcan-sncho", "thermo/SNCHO_photo_network_2024.txt"
FIT = "0 0 2.5 0 0 0 0 0 {} 1\n" * 2
FILES = {
    MAIN: "# Two-body\n1 [ H + H2 -> H + H + H ] 1e-10 0 5e4\n",
    "thermo/NASA9/H.txt": FIT.format(25000, 25000),
    "thermo/NASA9/H2.txt": FIT.format(0, 0),
}


class Handler(http.server.SimpleHTTPRequestHandler):
    def handle(self):
        # `fetch` hangs up on a file that is too long. The server would say so on stderr, where
        # the tests read the command's own message.
        with contextlib.suppress(ConnectionError):
            super().handle()

    def log_message(self, *_):
        pass

    def do_GET(self):
        self.server.requests += 1
        self.server.allowed -= 1
        if self.server.allowed >= 0:
            super().do_GET()
            return
        self.send_response(429)
        if self.server.retry_after:
            self.send_header("Retry-After", self.server.retry_after)
        self.end_headers()

    def copyfile(self, source, output):
        content = source.read()
        if self.server.cuts and self.path.endswith(("H2.txt", ".tar.gz")):
            self.server.cuts -= 1
            content = content[: len(content) // 2]
        output.write(content)


@pytest.fixture
def server(tmp_path, monkeypatch):
    """It stands in for the makers, and serves the folder VULCAN."""
    monkeypatch.setenv("RELAXKERNEL_DATA", str(tmp_path / "data"))
    monkeypatch.setenv("no_proxy", "127.0.0.1")
    handler = functools.partial(Handler, directory=tmp_path / "VULCAN")
    with http.server.ThreadingHTTPServer(("127.0.0.1", 0), handler) as server:
        server.requests, server.cuts, server.allowed, server.retry_after = 0, 0, math.inf, None
        server.waits = []
        monkeypatch.setattr(download, "time", SimpleNamespace(sleep=server.waits.append))
        server.url = f"http://127.0.0.1:{server.server_port}/"
        for name, network in fetched.NETWORKS.items():
            source = network.source._replace(raw_url=server.url)
            monkeypatch.setitem(fetched.NETWORKS, name, network._replace(source=source))
        threading.Thread(target=server.serve_forever, args=[0.01], daemon=True).start()
        yield server
        server.shutdown()


@pytest.fixture
def checkout(server, tmp_path, monkeypatch):
    """A made-up network, with its hashes in place of ours."""
    for name, text in FILES.items():
        (tmp_path / "VULCAN" / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / "VULCAN" / name).write_text(text)
    hashes = {
        n: [len(text), hashlib.sha256(text.encode()).hexdigest()] for n, text in FILES.items()
    }
    monkeypatch.setattr(fetched, "HASHES", tmp_path / "hashes.json")
    fetched.HASHES.write_text(json.dumps({NAME: hashes}))
    return tmp_path / "VULCAN"


def test_nothing_downloads_unasked(cli, checkout, server):
    cli("pathway", "CH4", "CO", "--network", NAME).refused(f"`relaxkernel fetch {NAME}`")
    assert server.requests == 0


def test_a_download_is_credited_and_then_known_by_name(cli, checkout, server):
    for _ in range(2):
        outcome = cli("fetch", NAME)
        assert outcome.status == 0 and "GPL-3" in outcome.out and "Tsai et al. 2021" in outcome.out
        assert server.requests == len(FILES)
    assert Network(NAME).species == ("H", "H2", "He")


@pytest.mark.parametrize("is_local", [False, True])
@pytest.mark.parametrize("fault", ["missing", "altered", "long", "cut"])
def test_a_failure_installs_nothing(cli, checkout, server, tmp_path, fault, is_local):
    file = checkout / "thermo/NASA9/H2.txt"
    if fault == "missing":
        file.unlink()
    elif fault == "cut" and not is_local:
        server.cuts = 99
    else:
        text = file.read_text()
        file.write_text(
            {"altered": text.replace("2.5", "3.5"), "long": text * 10**5, "cut": ""}[fault]
        )
    cli("fetch", NAME, *["--from", checkout] * is_local).refused("H2.txt", "nothing was installed")
    assert [path.name[0] for path in (tmp_path / "data").iterdir()] in ([], ["."])
    cli("pathway", "CH4", "CO", "--network", NAME).refused("is not installed")


@pytest.fixture
def many(checkout):
    """150 files in all."""
    hashes = json.loads(fetched.HASHES.read_text())
    for k in range(150 - len(FILES)):
        (checkout / str(k)).write_text(text := hashlib.sha256(b"%d" % k).hexdigest())
        hashes[NAME][str(k)] = [len(text), hashlib.sha256(text.encode()).hexdigest()]
    fetched.HASHES.write_text(json.dumps(hashes))
    return checkout


def test_it_waits_out_a_limit_of_60_requests(cli, many, server, monkeypatch):
    def sleep(seconds):
        server.waits.append(seconds)
        server.allowed = 60

    server.allowed, server.retry_after = 60, "7"
    monkeypatch.setattr(download.time, "sleep", sleep)
    outcome = cli("fetch", NAME)
    assert outcome.status == 0 and "429 Too Many Requests; trying again in 7 s" in outcome.out
    assert server.waits == [7, 7] and server.requests == 152
    assert fetched.NETWORKS[NAME].first_fault() is None


@pytest.mark.parametrize(("retry_after", "waits"), [(None, [1, 2, 4, 8, 16]), ("3600", [])])
def test_a_second_try_goes_on(cli, many, server, tmp_path, retry_after, waits):
    server.retry_after = retry_after
    for kept in (60, 120):
        server.allowed, server.waits[:] = 60, []
        cli("fetch", NAME).refused("429", f"{kept} of 150 files are kept")
        assert server.waits == waits
    server.allowed = 30
    assert cli("fetch", NAME).status == 0
    assert list((tmp_path / "data").iterdir()) == [fetched.NETWORKS[NAME].folder]


def test_a_cut_connection_is_made_again(cli, checkout, server):
    server.cuts = 2
    assert cli("fetch", NAME).status == 0 and server.requests == len(FILES) + 2


@pytest.mark.parametrize(("fault", "requests"), [(None, 1), ("cut", 2), ("absent", 151)])
def test_one_archive_serves_for_all(cli, many, server, tmp_path, monkeypatch, fault, requests):
    assert download.archive_of(fetched.VULCAN.raw_url) == (
        f"https://codeload.github.com/exoclime/VULCAN/tar.gz/{fetched.VULCAN.commit}"
    )
    archive = shutil.make_archive(tmp_path / "all", "gztar", tmp_path, "VULCAN")
    if fault != "absent":
        shutil.copy(archive, many)
    server.cuts = int(fault == "cut")
    monkeypatch.setattr(download, "archive_of", lambda root: f"{root}all.tar.gz")
    assert cli("fetch", NAME).status == 0 and server.requests == requests
    shutil.rmtree(tmp_path / "data")
    cli("fetch", NAME, "--from", many / MAIN).refused("no tar file")
    assert cli("fetch", NAME, "--from", archive).status == 0 and server.requests == requests


def test_a_checkout_from_windows_and_a_mirror(cli, checkout, server):
    (checkout / MAIN).write_bytes(FILES[MAIN].replace("\n", "\r\n").encode())
    assert cli("fetch", NAME, "--from", checkout).status == 0 == server.requests
    installed = fetched.NETWORKS[NAME].installed_file()
    installed.write_text("edited")
    installed.with_name("mine.txt").write_text("kept")
    with pytest.raises(ValueError, match="missing or altered"):
        Network(NAME)
    (checkout / MAIN).write_text(FILES[MAIN])
    assert cli("fetch", NAME, "--from", server.url).status == 0
    assert installed.read_text() == FILES[MAIN] and installed.with_name("mine.txt").exists()


@pytest.mark.slow
@pytest.mark.parametrize(("name", "has_sulphur"), [(NAME, True), ("vulcan-ncho", False)])
def test_vulcan_s_own_files(cli, server, tmp_path, name, has_sulphur):
    assert hash_vulcan.listing(vulcan_checkout(tmp_path / "VULCAN")) == fetched.HASHES.read_text()
    assert cli("fetch", name).status == 0
    flags = "--network", name, "--star", "WASP39", "--distance", 0.05, "--output", "t.rkt"
    outcome = cli("table", *flags)
    assert "star: WASP39 (built in" in outcome.out and ("SO2" in outcome.out) == has_sulphur
