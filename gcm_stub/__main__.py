"""``python -m gcm_stub``."""

import sys

from gcm_stub.config import Config
from gcm_stub.model import ToyModel
from relaxkernel.cli import run_host
from relaxkernel.planet import Host


def _two_comments(lines: list[str]) -> list[str]:
    """Programs that read the toy's profiles may skip exactly two lines."""
    version, *about, units = lines
    return [version, "; ".join([units.removeprefix("units: "), *about])]


def main(arguments: list[str] | None = None) -> int:
    return run_host(Host("gcm_stub", Config, ToyModel, _two_comments), arguments)


if __name__ == "__main__":
    sys.exit(main())
