"""The keys that ask why a steady state is as it is, and what other rates would make of it."""

import dataclasses
from collections.abc import Mapping

from relaxkernel.networks.reaction_names import MOST_FACTOR, USUAL_UNCERTAINTY
from relaxkernel.settings.keys import setting


@dataclasses.dataclass(frozen=True)
class DiagnosticKeys:
    scale_rate: Mapping[str, float] | None = setting(
        None, "For kinetics: a factor on both directions of a reaction. It may be repeated."
    )
    budget: str | None = setting(
        None, "For kinetics: write what makes and destroys these species, such as SO2,H2S."
    )
    sensitivity: str | None = setting(
        None, "For kinetics: write how their means depend on each rate, the gas, Kzz and the star."
    )
    rate_uncertainty: float | str = setting(
        USUAL_UNCERTAINTY,
        "For their error bars: a factor on every rate, or a table of factors.",
        1,
        MOST_FACTOR,
    )
