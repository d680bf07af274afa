"""What a run prints at its end."""

import math
import textwrap
from collections.abc import Mapping, Sequence
from typing import Any

from relaxkernel.chemistry import scheme_of
from relaxkernel.planet import Settings
from relaxkernel.planet.grid import size_in_words
from relaxkernel.planet.output.limbs import LIMBS
from relaxkernel.planet.result import Result

_LARGEST_SHARE = 0.5


def print_summary(
    settings: Settings,
    result: Result,
    moved: tuple[str, ...],
    summary: Mapping[str, Any],
    caption: str,
) -> None:
    work = f"{summary['steps']} steps of {summary['dt_s']:.0f} s"
    if found := summary.get("steady"):
        work = (
            f"steady after {found['iterations']} iterations: the last correction was "
            f"{found['correction']:.1e}, and the tolerance {settings.tolerance:g}"
        )
    print(f"{settings.name}: {size_in_words(result.planet.grid)}, {work}")
    print(f"chemistry: {caption}")
    total = sum(summary["seconds"].values())
    for part, seconds in summary["seconds"].items():
        print(f"  {part:22}{seconds:7.1f} s {seconds / total:5.0%}")

    scheme = scheme_of(result.chemistry)
    if summary["drift"]:
        print(f"relative drift of each element: {_by_element(summary['drift'], '+.1e')}")
        print(f"  in the worst cell: {_by_element(summary['worst_cell_drift'], '.1e')}")
        if settings.reacts and not scheme.conserves_elements:
            print(f"  ({scheme.name} relaxes each tracer by itself, and conserves no element)")
    if scheme.is_reduced:
        print("  (a reduced table resets each cell to the gas's own elements)")
        if settings.transport != "all" and (
            more := [s for s in moved if s not in scheme.long_lived]
        ):
            print_wrapped(f"also transported, since they last on this planet: {', '.join(more)}")
    elif moved != scheme.species:
        print("  (the short-lived species stay in place, and so do their atoms)")
    if refined := summary.get("refinement"):
        print(
            f"the refinement stopped because {refined['ending']}: the largest error is "
            f"{refined['reached']:.1%}, and {refined['wanted']:.1%} was asked for"
        )
    _print_limbs(summary["limbs"], summary["limb_errors"])


def _by_element(values: Mapping[str, float], style: str) -> str:
    return ", ".join(f"{element} {value:{style}}" for element, value in values.items())


def _print_limbs(means: Mapping[str, Any], errors: Mapping[str, Any]) -> None:
    if not means:
        print("the levels end too deep for a transit to see them, so the limbs have no means")
        return
    span = (f"{1e3 * means[end]:.3g}" for end in ("bottom_bar", "top_bar"))
    print(f"mean volume mixing ratios from {' to '.join(span)} mbar, where a transit looks:")
    print(_row("", [f"{limb:>11}" + " " * 11 * bool(errors) for limb in LIMBS]))
    for name in next(means[limb] for limb in LIMBS):
        bars = {limb: bar(errors[limb][name]) if errors else "" for limb in LIMBS}
        print(_row(name, [f"{means[limb][name]:11.2e}{bars[limb]}" for limb in LIMBS]))
    if errors:
        print("  (the errors are those of the grid; --limb-error makes them smaller)")
    else:
        print("  (their errors from the grid are not known, since this run cannot be repeated)")


def bar(error: float) -> str:
    """A large one is a factor, and one that would print as 0 is rounded up."""
    if error > _LARGEST_SHARE:
        return f" x/ {math.exp(error):<7.2g}"
    return f" +- {max(error, 0.001):<7.{int(error < 0.1)}%}"


def _row(name: str, cells: Sequence[str]) -> str:
    return f"  {name:9}{''.join(cells)}".rstrip()


def print_wrapped(line: str) -> None:
    print(
        textwrap.fill(
            line, 100, subsequent_indent="  ", break_long_words=False, break_on_hyphens=False
        )
    )
