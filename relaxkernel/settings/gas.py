"""The keys that say what the gas is made of, and how it reacts."""

import dataclasses
from collections.abc import Mapping

from relaxkernel.settings.keys import setting
from relaxkernel.tables.kinetics import TOLERANCES


@dataclasses.dataclass(frozen=True)
class NetworkKeys:
    network: str | None = setting(
        None,
        "Not for tsai2018: a file, or venot2020, vulcan-sncho, vulcan-ncho or photochem.  "
        "[the built-in one]",
    )


@dataclasses.dataclass(frozen=True)
class GasKeys:
    metallicity: float = setting(1.0, "Times solar, linear.", 1e-6, 1000)
    c_to_o: float | None = setting(
        None, "Number ratio C/O, with O held fixed.  [solar, 0.458]", 1e-3, 100
    )
    # None rather than empty, which is how a restart file without this key reads.
    abundances: Mapping[str, float] | None = setting(
        None, "Atoms per H atom, in place of the scaled solar ones. Repeat it, or use commas."
    )


@dataclasses.dataclass(frozen=True)
class ToleranceKeys:
    rtol: float | None = setting(
        None, "The relative tolerance of kinetics.  [0.03]", *TOLERANCES["rtol"][1:]
    )
    atol: float | None = setting(
        None, "Its absolute one, a mixing ratio.  [1e-12]", *TOLERANCES["atol"][1:]
    )
