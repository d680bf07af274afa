"""What a column was solved with."""

from typing import Any, NamedTuple

from relaxkernel.physics.grid import Floats
from relaxkernel.physics.mixing import Atmosphere
from relaxkernel.starlight import Starlight


class SetUp(NamedTuple):
    """Levels run from the bottom up."""

    chemistry: Any
    atmosphere: Atmosphere
    light: Starlight | None
    cos_zenith: float
    tracers: Floats  # of the steady state
    order: slice  # it puts the levels as the user gave them
