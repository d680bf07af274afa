"""The studies behind docs/validation.md. ``python -m bench.accuracy`` lists them."""

from collections.abc import Iterable

from relaxkernel.planet.output import limbs as _limbs
from relaxkernel.reduction import measure

OBSERVED, OBSERVED_FLOOR = _limbs.OBSERVED, measure.FLOOR


def factor(value: float) -> str:
    """An error, with as many digits as mean something."""
    return f"{value:.3f}" if value < 1.1 else f"{value:.3g}" if value < 1000 else f"{value:,.0f}"


def print_row(*cells: object) -> None:
    """As a row of a Markdown table."""
    print(
        "|",
        " | ".join(factor(c) if isinstance(c, float) else str(c) for c in cells),
        "|",
        flush=True,
    )


def print_header(title: str, names: Iterable[str]) -> None:
    names = list(names)
    print(f"\n{title}\n")
    print_row(*names)
    print_row(*["---"] * len(names))
