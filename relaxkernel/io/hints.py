"""What the user says about a gridded file, where the file does not say it."""

import math
from collections.abc import Mapping
from typing import Any, NamedTuple

from relaxkernel._support.options import option
from relaxkernel.physics.constants import BAR

# How a request for each constant ends: after its flag, and after its keyword.
_CONSTANTS = {
    "kappa": ("R/CP", "(R/cp)"),
    "reference_pressure": ("BAR", "(Pa)"),
    "gas_constant": ("J/KG/K", "(J/kg/K)"),
}
_AS_THEY_ARE = "temperature_unit", "pressure_unit", "level_axis", "u_var", "v_var", "wind_unit"
# The field of ``Hints`` that each flag or keyword sets.
_KEYWORDS = {
    "temperature_var": "temperature",
    "pressure_var": "pressure",
    **{key: key for key in (*_AS_THEY_ARE, *_CONSTANTS)},
}


class Hints(NamedTuple):
    """The options for reading, in SI units. No constant has a default: Earth's would be wrong."""

    temperature: str | None = None
    pressure: str | None = None
    temperature_unit: str | None = None
    pressure_unit: str | None = None
    level_axis: int | None = None
    kappa: float | None = None
    reference_pressure: float | None = None
    gas_constant: float | None = None
    takes_constants: bool = True  # whether the command has flags for the three above
    u_var: str | None = None
    v_var: str | None = None
    wind_unit: str | None = None

    @classmethod
    def from_keywords(cls, keywords: Mapping[str, Any]) -> "Hints":
        """From a Python caller's, which are named as the flags are."""
        for key, value in keywords.items():
            if key not in _KEYWORDS:
                raise TypeError(f"unknown keyword {key!r}; hints are {', '.join(_KEYWORDS)}")
            if key in _CONSTANTS and not (value is None or 0 < value < math.inf):
                raise ValueError(f"{key} must be positive and finite, got {value!r}")
        if keywords.get("temperature_unit") not in (None, "K", "degC"):
            raise ValueError("temperature_unit must be 'K' or 'degC'")
        return cls(**{_KEYWORDS[key]: value for key, value in keywords.items()})

    def as_keywords(self) -> dict[str, Any]:
        return {key: getattr(self, field) for key, field in _KEYWORDS.items()}

    def constants(self, reason: str, *names: str) -> list[float]:
        """Their values, or an error that gives the ``reason`` and the options that are missing."""
        missing = [
            f"{option(name)} {worded(*_CONSTANTS[name])}"
            for name in names
            if getattr(self, name) is None
        ]
        if not missing:
            return [getattr(self, name) for name in names]
        wanted = f"the model's {' and '.join(missing)}"
        if self.takes_constants:
            raise ValueError(f"{reason}: give {wanted}")
        raise ValueError(f"{reason}: run `relaxkernel apply` with {wanted}, and read its output")

    def given_constants(self) -> list[str]:
        return [name for name in _CONSTANTS if getattr(self, name) is not None]


def worded(for_flags: str, for_keywords: str) -> str:
    """For advice in which more than an option's name depends on how it is given."""
    return for_flags if option("time").startswith("--") else for_keywords


def take_hints(flags: dict[str, Any]) -> Hints:
    """Removes the flags that say how to read a file."""
    hints = Hints.from_keywords({key: flags.pop(key, None) for key in _KEYWORDS})
    return hints._replace(
        reference_pressure=hints.reference_pressure and hints.reference_pressure * BAR
    )
