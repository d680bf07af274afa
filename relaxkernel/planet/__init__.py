"""Chemistry in three dimensions, on winds that are given. ``relaxkernel winds`` runs it.

To run it on a flow of your own making, subclass ``Settings`` and perhaps ``Model``, and give both
to ``relaxkernel.cli.run_host`` as a ``Host``. The package ``gcm_stub`` does so.
"""

from relaxkernel.planet.grid import Fluxes, Grid, Planet, specific_gas_constant
from relaxkernel.planet.keys import setting
from relaxkernel.planet.model import Model
from relaxkernel.planet.run import Host
from relaxkernel.planet.settings import Settings

__all__ = [
    "Fluxes",
    "Grid",
    "Host",
    "Model",
    "Planet",
    "Settings",
    "setting",
    "specific_gas_constant",
]
