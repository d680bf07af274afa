"""Full kinetics in closed parcels, integrated by Cantera."""

import warnings
from collections.abc import Mapping
from typing import Any

import cantera
import numpy as np

from relaxkernel import _arguments as arguments
from relaxkernel import _cells
from relaxkernel._files import PathLike
from relaxkernel._stack import callers_level
from relaxkernel.networks.network import Network
from relaxkernel.physics.equilibrium import ConvergenceError
from relaxkernel.physics.grid import P_MAX, P_MIN, T_MAX, T_MIN, Floats
from relaxkernel.report import ClampWarning


class Kinetics:
    """A whole network, to compare the fast schemes with. It costs milliseconds a cell.

    It works like ``Chemistry`` on NumPy arrays of volume mixing ratios, with every species of the
    network along the first axis. Use one object for each thread.

    Args:
        network: a Cantera YAML file or the name of one of Cantera's own, a VULCAN file, a
            FRECKLL folder or "venot2020"; None is the built-in reduced one. If it has no species
            of C, N, O or S, the gas is made without that element. Photolysis is left out.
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
        self._network = Network(network)
        self._composition = self._network.composition(metallicity, c_to_o, abundances)
        self._reactor = cantera.IdealGasConstPressureReactor(
            self._network.gas, energy="off", clone=False
        )
        self._integrator = cantera.ReactorNet([self._reactor])
        self._integrator.rtol, self._integrator.atol = rtol, atol
        self._warned = False

    @property
    def species(self) -> tuple[str, ...]:
        return self._network.species

    @property
    def abundances(self) -> dict[str, float]:
        """Atoms of C, N, O, He and any S per H atom, as asked for: the network may lack one."""
        return self._composition.ratios()

    def equilibrium(self, T: Any, P: Any) -> Floats:
        """Shaped ``(species, *cells)``."""
        air = _cells.air(T, P)
        T, P, masked = self._held(air, arguments.cell_shape(air.T, air.P))
        x = np.full((len(self.species), *T.shape), np.nan)
        for cell in map(tuple, np.argwhere(~masked)):
            x[:, *cell] = self._network.equilibrium(self._composition, T[cell][None], P[cell][None])
        return _cells.with_mask(x, masked) if air.masks else x

    def step(self, x: Any, T: Any, P: Any, dt: float) -> None:
        """Advance ``x`` in place by ``dt`` seconds, each cell at its own fixed T and P."""
        dt = arguments.seconds(dt)
        try:
            tracers = _cells.Tracers(x, self.species, 0, "volume", written=True)
            rows = tracers.rows(tracers.given)
        except TypeError as error:
            raise ValueError(str(error)) from None
        if len(rows) != len(self.species) or not all(
            isinstance(row, np.ndarray) and row.dtype.kind == "f" and row.shape == rows[0].shape
            for row in rows
        ):
            raise ValueError(
                f"x must be a float array with {len(self.species)} species along axis 0"
            )
        T, P, masked = self._held(_cells.air(T, P, tracers), rows[0].shape)
        new = np.array(rows, float)
        for cell in map(tuple, np.argwhere(~masked)) if dt else ():
            new[:, *cell] = self._advanced(new[:, *cell], T[cell], P[cell], dt)
        for row, values in zip(rows, new, strict=True):
            row[...] = values

    def _advanced(self, x: Floats, T: float, P: float, dt: float) -> Floats:
        try:
            self._network.set_state(T, P, x)
            self._reactor.syncState()
            self._integrator.initial_time = 0.0
            self._integrator.advance(dt)
        except cantera.CanteraError as error:
            self._network.gas.TPX = T, P, "He: 1"  # what it was left with would fail later calls
            raise ConvergenceError(
                f"Cantera could not integrate the cell at {T:.6g} K and {P:.6g} Pa"
            ) from error
        return self._network.gas.X

    def _held(self, air: _cells.Air, shape: tuple[int, ...]) -> tuple[Floats, Floats, Any]:
        """T and P within range in every cell, and which cells are masked."""
        arguments.check_cells(air.fields, shape)
        masked = air.masked(shape)
        _cells.check_unmasked(air, masked)
        given = [np.broadcast_to(values, shape).astype(float) for values in air.fields]
        T, P = np.array(given[0].clip(T_MIN, T_MAX)), np.array(given[1].clip(P_MIN, P_MAX))
        clamped = np.sum(((given[0] != T) | (given[1] != P)) & ~masked)
        if clamped and not self._warned:
            self._warned = True
            warnings.warn(
                f"{clamped} cells lie outside {T_MIN:g}-{T_MAX:g} K or {P_MIN:g}-{P_MAX:g} Pa and "
                "are held at the edge. This is said once",
                ClampWarning,
                stacklevel=callers_level(),
            )
        self._network.note_range(T[~masked])
        return T, P, masked
