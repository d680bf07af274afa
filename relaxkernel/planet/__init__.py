"""Chemistry in three dimensions, on winds that are given. ``relaxkernel winds`` runs it.

``Planet.from_file`` reads a GCM's output, and ``steady_state`` finds its chemistry.

To give a flow of your own making the command line, subclass ``Settings`` and perhaps ``Model``, and
hand both to ``relaxkernel.cli.run_host`` as a ``Host``. The package ``gcm_stub`` does so.
"""

import importlib
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from relaxkernel.planet.grid import Fluxes, Grid, specific_gas_constant
    from relaxkernel.planet.host import Host, Model, Settings
    from relaxkernel.planet.planet import Planet
    from relaxkernel.planet.result import SteadyState
    from relaxkernel.planet.steady.driver import steady_state
    from relaxkernel.settings.keys import setting

__all__ = [
    "Fluxes",
    "Grid",
    "Host",
    "Model",
    "Planet",
    "Settings",
    "SteadyState",
    "setting",
    "specific_gas_constant",
    "steady_state",
]
# They are imported on first use, since most load xarray, which transport does not need.
_HOMES = {
    **dict.fromkeys(("Fluxes", "Grid", "specific_gas_constant"), "planet.grid"),
    **dict.fromkeys(("Host", "Model", "Settings"), "planet.host"),
    "Planet": "planet.planet",
    "SteadyState": "planet.result",
    "setting": "settings.keys",
    "steady_state": "planet.steady.driver",
}


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(importlib.import_module(f"relaxkernel.{_HOMES[name]}"), name)


def __dir__() -> list[str]:
    return [*globals(), *__all__]
