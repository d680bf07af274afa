"""What the user says about a gridded file, where the file does not say it."""

from typing import Any, NamedTuple

from relaxkernel.physics.constants import BAR

_METAVARS = {"kappa": "R/CP", "reference_pressure": "BAR", "gas_constant": "J/KG/K"}


class Hints(NamedTuple):
    """The flags of ``apply``, in SI units. No constant has a default: Earth's would be wrong."""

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

    def constants(self, reason: str, *names: str) -> list[float]:
        """Their values, or an error that gives the ``reason`` and the flags that are missing."""
        missing = [f"{flag(n)} {_METAVARS[n]}" for n in names if getattr(self, n) is None]
        if not missing:
            return [getattr(self, name) for name in names]
        wanted = f"the model's {' and '.join(missing)}"
        if self.takes_constants:
            raise ValueError(f"{reason}: give {wanted}")
        raise ValueError(f"{reason}: run `relaxkernel apply` with {wanted}, and read its output")

    def given_constants(self) -> list[str]:
        return [name for name in _METAVARS if getattr(self, name) is not None]


def flag(name: str) -> str:
    return "--" + name.replace("_", "-")


def take_hints(flags: dict[str, Any]) -> Hints:
    """Removes the flags that say how to read a file."""
    keys = "temperature_unit", "pressure_unit", "level_axis", "u_var", "v_var", "wind_unit"
    given = {key: flags.pop(key, None) for key in (*keys, *_METAVARS)}
    hints = Hints(flags.pop("temperature_var", None), flags.pop("pressure_var", None), **given)
    return hints._replace(
        reference_pressure=hints.reference_pressure and hints.reference_pressure * BAR
    )
