"""Chemistry in three dimensions, on winds that are given. ``relaxkernel winds`` runs it.

``Planet.from_file`` reads a GCM's output, and ``steady_state`` finds its chemistry.

To give a flow of your own making the command line, subclass ``Settings`` and perhaps ``Model``, and
hand both to ``relaxkernel.cli.run_host`` as a ``Host``. The package ``gcm_stub`` does so.
"""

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
