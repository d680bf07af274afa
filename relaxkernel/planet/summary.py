"""What a run prints at its end."""

import textwrap
from collections.abc import Mapping, Sequence
from typing import Any

from relaxkernel.chemistry import scheme_of
from relaxkernel.planet.model import Model, moved_species
from relaxkernel.planet.output.limbs import LIMBS


def print_summary(model: Model, summary: Mapping[str, Any], caption: str) -> None:
    settings, (nlat, nlev, nlon) = model.settings, model.planet.grid.shape
    work = f"{summary['steps']} steps of {summary['dt_s']:.0f} s"
    if found := summary.get("steady"):
        work = (
            f"steady after {found['iterations']} iterations: the last correction was "
            f"{found['correction']:.1e}, and the tolerance {settings.tolerance:g}"
        )
    print(f"{settings.name}: {nlon} x {nlat} x {nlev} cells, {work}")
    print(f"chemistry: {caption}")
    total = sum(summary["seconds"].values())
    for part, seconds in summary["seconds"].items():
        print(f"  {part:22}{seconds:7.1f} s {seconds / total:5.0%}")
    if drifts := ", ".join(f"{e} {drift:+.1e}" for e, drift in summary["drift"].items()):
        print(f"relative drift of each element: {drifts}")
    scheme, moved = scheme_of(model.chemistry), moved_species(model)
    if drifts and settings.reacts and not scheme.conserves_elements:
        print(f"  ({scheme.name} relaxes each tracer by itself, and conserves no element)")
    if scheme.is_reduced:
        print("  (the step of a reduced table resets each cell to the gas's own elements)")
    elif moved != scheme.species:
        print("  (the short-lived species stay in place, and so do their atoms)")
    if settings.transport != "all" and (more := [s for s in moved if s not in scheme.long_lived]):
        print_wrapped(f"also transported, since they last on this planet: {', '.join(more)}")
    _print_limbs(summary["limbs"])


def _print_limbs(means: Mapping[str, Any]) -> None:
    if not means:
        print("the levels end too deep for a transit to see them, so the limbs have no means")
        return
    span = (f"{1e3 * means[end]:.3g}" for end in ("bottom_bar", "top_bar"))
    print(f"mean volume mixing ratios from {' to '.join(span)} mbar, where a transit looks:")
    print(_row("", list(LIMBS)))
    for name in next(means[limb] for limb in LIMBS):
        print(_row(name, [f"{means[limb][name]:.2e}" for limb in LIMBS]))


def _row(name: str, cells: Sequence[str]) -> str:
    return f"  {name:9}" + "".join(f"{cell:>11}" for cell in cells)


def print_wrapped(line: str) -> None:
    print(
        textwrap.fill(
            line, 100, subsequent_indent="  ", break_long_words=False, break_on_hyphens=False
        )
    )
