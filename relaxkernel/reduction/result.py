"""What a reduction gives: a table, its network and a report, and their files."""

import contextlib
import json
from collections.abc import Sequence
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
from relaxkernel.reduction.check import Check, seconds_for_a_step
from relaxkernel.reduction.measure import ALOFT, FLOOR, TAIL, Errors
from relaxkernel.reduction.sketch import Sketch
from relaxkernel.reduction.trial import Outcome
from relaxkernel.reduction.whole import Whole
from relaxkernel.starlight import Starlight
from relaxkernel.tables.file import write_table
from relaxkernel.tables.kinetics import REDUCED, Kinetics

FORMAT_VERSION = 2
_ENDLESS = 1e30  # JSON has no infinity
_SUFFIXES = {
    "network": ".yaml",
    "cross sections": stored.SUFFIX,
    "report": ".json",
    "figure": ".png",
}


def _shares(errors: Errors, goal: float, below: float) -> list[float | None]:
    """Of the cells at lower pressures, those within the error and those within its tail."""
    cells = errors.worst(below)
    limits = np.log1p([goal, TAIL * goal])
    return [float(np.mean(cells <= limit)) if cells.size else None for limit in limits]


def _figures_of(check: Check, whole: Whole, sketch: Sketch) -> dict[str, Any]:
    nlat, nlev, nlon = sketch.planet.grid.shape
    factors = np.exp(np.nan_to_num(check.errors.logs, nan=np.inf)).clip(max=_ENDLESS)
    usual, worst = np.percentile(factors, [90, 100], axis=(1, 3)).tolist()
    everywhere, aloft = (_shares(check.errors, whole.goal, below) for below in (np.inf, ALOFT))
    return {
        "grid": {"nlon": nlon, "nlat": nlat, "nlev": nlev},
        "days": None,  # format 1 came from a run of so many
        "converged": check.state.converged,
        "share_within_error": everywhere[0],
        "share_within_tail": everywhere[1],
        "share_aloft_within_error": aloft[0],
        "share_aloft_within_tail": aloft[1],
        "worst_factor": float(factors.max()),
        "drift_of_the_whole_network": max(sketch.state.worst_cell_drift.values(), default=0.0),
        "speed_up": seconds_for_a_step(sketch.state) / seconds_for_a_step(check.state),
        "pressure_bar": (check.errors.pressures / BAR).tolist(),
        "factor_90th_percentile": dict(zip(whole.observed, usual, strict=True)),
        "factor_worst": dict(zip(whole.observed, worst, strict=True)),
    }


def report_of(
    brief: Brief,
    whole: Whole,
    part: Network,
    sketch: Sketch,
    chosen: Check,
    path: Sequence[Outcome],
    checks: Sequence[Check],
) -> dict[str, Any]:
    """``checks`` are all that were made of choices on this path."""
    table = chosen.table
    checked = {len(check.table.long_lived): min(check.error, _ENDLESS) for check in checks}
    return {
        "format_version": FORMAT_VERSION,
        "source": f"relaxkernel {__version__}",
        "planet": brief.planet.name,
        **table.provenance,
        "observed": list(whole.observed),
        "floor": FLOOR,
        "error_asked": whole.goal,
        "error_reached": min(chosen.error, _ENDLESS),
        "is_met": chosen.error <= whole.goal,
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
        "check": _figures_of(chosen, whole, sketch),
        "curve": [
            {
                "tracers": sorted(whole.named(outcome.choice.tracers)),
                "error_on_sketches": min(outcome.error, _ENDLESS),
                "error_in_3d": checked.get(int(outcome.choice.tracers.sum())),
            }
            for outcome in path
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
        report: what was kept, and the error of its steady state on a finer grid than the search's.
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
        if check["share_aloft_within_error"] is not None:
            reached += (
                f"; above {1e3 * ALOFT / BAR:g} mbar, {check['share_aloft_within_error']:.1%} and "
                f"{check['share_aloft_within_tail']:.1%}"
            )
        if not check["converged"]:
            return f"the error is not met: the table's gas never settled. In the end, {reached}"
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
