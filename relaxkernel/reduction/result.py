"""What a reduction gives: a table, its network and a report, and their files."""

import contextlib
import json
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

import numpy as np

from relaxkernel._support.files import PathLike, check_writable, replacing
from relaxkernel._version import __version__
from relaxkernel.chemistry import Chemistry, front_for
from relaxkernel.networks import stored
from relaxkernel.networks.network import Network
from relaxkernel.physics.constants import BAR
from relaxkernel.reduction.brief import Brief
from relaxkernel.reduction.check import Check
from relaxkernel.reduction.measure import FLOOR, TAIL, error_of
from relaxkernel.reduction.whole import Whole
from relaxkernel.starlight import Starlight
from relaxkernel.tables.file import write_table
from relaxkernel.tables.kinetics import REDUCED, Kinetics

FORMAT_VERSION = 1
_SUFFIXES = {
    "network": ".yaml",
    "cross sections": stored.SUFFIX,
    "report": ".json",
    "figure": ".png",
}


def report_of(
    brief: Brief,
    whole: Whole,
    part: Network,
    table: Kinetics,
    check: Check,
    curve: Sequence[tuple[list[str], float]],
    confirmed: Mapping[int, float],
) -> dict[str, Any]:
    """It runs the final check."""
    errors, speed_up = check.errors(table)
    factors = np.exp(errors)
    goal = brief.error
    nlat, nlev, nlon = check.planet.grid.shape
    worst = factors.max(axis=-1)
    by_level = np.percentile(factors, [90, 100], axis=(0, 2))  # (percentile, level, species)
    return {
        "format_version": FORMAT_VERSION,
        "source": f"relaxkernel {__version__}",
        "planet": brief.planet.name,
        **table.provenance,
        "observed": list(check.observed),
        "floor": FLOOR,
        "error_asked": goal,
        "error_reached": error_of(errors),
        "is_met": error_of(errors) <= goal,
        "whole": {
            "species": len(whole.names),
            "reactions": len(whole.takes_part),
            "tracers": len(whole.chemistry.long_lived),
        },
        "species": list(table.species),
        "reactions": [*part.equations, *table.photolysis_equations],
        "tracers": list(table.long_lived),
        "carriers": list(table.implied),
        "range": table.facts[REDUCED.name]["range"],
        "check": {
            "grid": {"nlon": nlon, "nlat": nlat, "nlev": nlev},
            "days": check.days,
            "share_within_error": float(np.mean(worst <= 1 + goal)),
            "share_within_tail": float(np.mean(worst <= 1 + TAIL * goal)),
            "worst_factor": float(worst.max()),
            "drift_of_the_whole_network": check.drift,
            "speed_up": speed_up,
            "pressure_bar": (check.planet.grid.p[:, 0] / BAR).tolist(),
            "factor_90th_percentile": dict(
                zip(check.observed, by_level[0].T.tolist(), strict=True)
            ),
            "factor_worst": dict(zip(check.observed, by_level[1].T.tolist(), strict=True)),
        },
        "curve": [
            {
                "tracers": names,
                "error_on_sketches": min(error, 1e30),
                "error_in_3d": confirmed.get(len(names)),
            }
            for names, error in curve
        ],
    }


def files_of(path: PathLike) -> dict[str, Path]:
    """Those that go with a table at this path, by what they hold. All can be written."""
    table = Path(path)
    if table.suffix.lower() in {Path(f"x{suffix}").suffix for suffix in _SUFFIXES.values()}:
        raise ValueError(
            f"the table cannot be named {table.name}, as the files beside it are: use .rkt"
        )
    check_writable(table)
    files = {"table": table} | {what: table.with_suffix(end) for what, end in _SUFFIXES.items()}
    for file in files.values():
        check_writable(file)
    return files


class Reduction:
    """The result of ``reduce``.

    Attributes:
        chemistry: the reduced kinetics. A host transports only its ``long_lived``.
        light: its ``Starlight``, or None if it has no photolysis.
        report: what was kept, and the error on gas that the search did not see.
    """

    def __init__(self, table: Kinetics, network: Network, report: dict[str, Any]) -> None:
        self._table, self._network, self.report = table, network, report
        self.chemistry = front_for(Chemistry, table)
        self.light = front_for(Starlight, table) if table.has_starlight else None

    @property
    def verdict(self) -> str:
        """A sentence that says whether the error was met, and what was reached."""
        goal, check = self.report["error_asked"], self.report["check"]
        reached = (
            f"{check['share_within_error']:.1%} of cells are within {100 * goal:.3g}%, and "
            f"{check['share_within_tail']:.1%} within a factor of {1 + TAIL * goal:.3g}"
        )
        if self.report["is_met"]:
            return f"the error is met: {reached}"
        return (
            f"the error is not met: {reached}, where 90% and 99% are needed. What was reached is "
            f"an error of {self.report['error_reached']:.2g}"
        )

    def save(self, path: PathLike) -> list[Path]:
        """Write the table, and beside it the network, the report and its figure. Returns them."""
        from relaxkernel.reduction.figure import draw

        files = files_of(path)
        name_of_sections = files["cross sections"].name
        if not self._network.photolysis:
            del files["cross sections"]
        with contextlib.ExitStack() as stack:  # none takes its place unless all were written
            scratch = {what: stack.enter_context(replacing(file)) for what, file in files.items()}
            write_table(self._table, scratch["table"])
            stored.write(self._network, scratch["network"], name_of_sections)
            if "cross sections" in scratch:
                stored.write_cross_sections(self._network, scratch["cross sections"])
            scratch["report"].write_text(json.dumps(self.report, indent=1) + "\n")
            draw(self.report, scratch["figure"])
        return list(files.values())
