"""The time step that a run's settings ask for."""

from relaxkernel.chemistry import Chemistry, scheme_of
from relaxkernel.physics.grid import Floats
from relaxkernel.planet.host.planet_keys import kzz_of
from relaxkernel.planet.host.settings import Settings
from relaxkernel.planet.planet import Planet
from relaxkernel.planet.stepping import Stepping, TimeStepper
from relaxkernel.planet.transport.devices import Device
from relaxkernel.planet.transport.ranks import Ranks


class Model(TimeStepper):
    """Tracers on a planet's flow. Under MPI, each rank's model holds its own latitudes.

    A steady solve takes only its temperature and its light, and never calls ``step``.

    Args:
        settings, chemistry, planet: the settings, and what they made.
        fields: the temperature and then the tracers, on the whole grid. None is equilibrium.
        ranks, device: where it runs, which ``run_host`` sets. None is one process on the CPU.

    Attributes:
        x, T, P, cos_zenith: the state on the device, with the tracers in a dict by name.
        chemistry, light: the ``Chemistry``, and the ``Starlight`` or None.
        dt: the seconds in a step.
        period: the number of steps between calls of the chemistry.
        seconds: the wall time that each part has taken, by name.
    """

    def __init__(
        self,
        settings: Settings,
        chemistry: Chemistry,
        planet: Planet,
        fields: Floats | None = None,
        ranks: Ranks | None = None,
        device: Device | None = None,
    ) -> None:
        self.settings = settings
        usual = "long_lived" if scheme_of(chemistry).is_reduced else "all"
        moves_all = (settings.transport or usual) == "all"
        stepping = Stepping(
            moved=chemistry.species if moves_all else chemistry.long_lived,
            kzz=kzz_of(settings),
            cfl=settings.cfl,
            chemistry_step=settings.chemistry_step,
            reacts=settings.reacts,
        )
        light = settings.make_light(chemistry)
        super().__init__(chemistry, planet, light, stepping, fields, ranks or Ranks(), device)
