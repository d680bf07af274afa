"""Whether a model reaches down to gas that is in equilibrium."""

import math
from collections.abc import Mapping

from relaxkernel.physics.grid import Floats
from relaxkernel.schemes.tsai2018 import CH4, CO, N2, NH3, SPECIES

QUENCHED = 1.1  # the factor from equilibrium at which a species counts as quenched
_SLOWER_THAN_MIXING = 10


def bottom_fault(departures: Mapping[str, float], tau: Floats, mixing_time: float) -> str | None:
    """A warning's text, if the bottom level is not held in equilibrium.

    Args:
        departures: how far each tracer lies from equilibrium there, as a logarithm.
        tau: the timescales of tsai2018 there.
        mixing_time: how soon gas is exchanged across a scale height there.
    """
    off = [name for name in SPECIES if departures.get(name, 0) > math.log(QUENCHED)]
    # A closed model ends near equilibrium at its hottest level, however long that takes.
    for pair in ((CH4, CO), (NH3, N2)):
        has_both = all(species.name in departures for species in pair)
        if has_both and min(tau[s] for s in pair) > _SLOWER_THAN_MIXING * mixing_time:
            off += [species.name for species in pair if species.name not in off]
    if not off:
        return None
    return (
        f"is not held in equilibrium for {', '.join(off)}, so the result depends on where the "
        "profile ends: extend it to deeper, hotter gas"
    )
