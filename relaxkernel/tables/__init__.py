"""The schemes, each as one class: how it is built, what it takes and what it can do."""

from relaxkernel.tables.coupled import Coupled
from relaxkernel.tables.kinetics import Kinetics
from relaxkernel.tables.scheme import Scheme
from relaxkernel.tables.tsai2018 import Tsai2018

SCHEMES: dict[str, type[Scheme]] = {kind.name: kind for kind in (Tsai2018, Coupled, Kinetics)}

# Which of them the library and the commands pick where the user does not say.
DEFAULT: type[Scheme] = Tsai2018
FOR_THE_DARK: type[Scheme] = Coupled
FOR_STARLIGHT: type[Scheme] = Kinetics  # which is also the reference for the others
