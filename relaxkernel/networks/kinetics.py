"""Full kinetics in closed parcels, integrated by Cantera."""

from collections.abc import Mapping
from typing import Any

import cantera
import numpy as np

from relaxkernel._files import PathLike
from relaxkernel.networks.network import Network
from relaxkernel.physics.composition import make_composition
from relaxkernel.physics.equilibrium import ConvergenceError
from relaxkernel.physics.grid import P_MAX, P_MIN, T_MAX, T_MIN, Floats


class Kinetics:
    """A whole network, to compare the fast schemes with. It costs milliseconds a cell.

    It works like ``Chemistry`` on NumPy arrays of volume mixing ratios, with every species of the
    network along the first axis. Use one object for each thread.

    Args:
        network: a Cantera YAML file, a VULCAN file or a FRECKLL folder; None is the built-in one.
        rtol, atol: the integrator's tolerances, on mass fractions.
    """

    scheme = "kinetics"

    def __init__(
        self,
        metallicity: float = 1.0,
        c_to_o: float | None = None,
        network: PathLike | None = None,
        *,
        abundances: Mapping[str, float] | None = None,
        rtol: float = 1e-6,
        atol: float = 1e-20,
    ) -> None:
        self._composition = make_composition(metallicity, c_to_o, abundances)
        self._network = Network(network)
        self._reactor = cantera.IdealGasConstPressureReactor(
            self._network.gas, energy="off", clone=False
        )
        self._integrator = cantera.ReactorNet([self._reactor])
        self._integrator.rtol, self._integrator.atol = rtol, atol

    @property
    def species(self) -> tuple[str, ...]:
        return self._network.species

    @property
    def abundances(self) -> dict[str, float]:
        """Atoms of C, N, O and He per H atom."""
        return self._composition._asdict()

    def equilibrium(self, T: Any, P: Any) -> Floats:
        """Shaped ``(species, *cells)``."""
        T, P = _held(T, P)
        x = np.empty((len(self.species), *T.shape))
        for cell in np.ndindex(T.shape):
            x[:, *cell] = self._network.equilibrium(self._composition, T[cell][None], P[cell][None])
        return x

    def step(self, x: Floats, T: Any, P: Any, dt: float) -> None:
        """Advance ``x`` in place by ``dt`` seconds, each cell at its own fixed T and P."""
        if (
            not isinstance(x, np.ndarray)
            or x.dtype.kind != "f"
            or x.shape[:1] != (len(self.species),)
        ):
            raise ValueError(
                f"x must be a float array with {len(self.species)} species along axis 0"
            )
        if not 0 <= dt < np.inf:
            raise ValueError(f"dt must be finite and not negative, got {dt!r}")
        T, P = (np.broadcast_to(array, x.shape[1:]) for array in _held(T, P))
        new = x.astype(float)
        for cell in np.ndindex(T.shape) if dt else ():
            try:
                self._network.set_state(T[cell], P[cell], new[:, *cell])
                self._reactor.syncState()
                self._integrator.initial_time = 0.0
                self._integrator.advance(dt)
            except cantera.CanteraError as error:
                where = f"{T[cell]:.6g} K and {P[cell]:.6g} Pa"
                raise ConvergenceError(
                    f"Cantera could not integrate the cell at {where}"
                ) from error
            new[:, *cell] = self._network.gas.X
        x[...] = new


def _held(T: Any, P: Any) -> tuple[Floats, Floats]:
    T, P = np.broadcast_arrays(np.asarray(T, float), np.asarray(P, float))
    for name, values in (("T", T), ("P", P)):
        if (bad := ~((values > 0) & (values < np.inf))).any():
            raise ValueError(f"{name} must be positive and finite, got {values[bad][0]}")
    return np.array(T.clip(T_MIN, T_MAX)), np.array(P.clip(P_MIN, P_MAX))
