"""Full kinetics in closed parcels, integrated by Cantera."""

import warnings
from collections.abc import Mapping
from typing import Any

import cantera
import numpy as np

from relaxkernel._calls import arguments, labels
from relaxkernel._support.files import PathLike
from relaxkernel._support.stack import callers_level
from relaxkernel.networks.network import Network
from relaxkernel.physics.column_equations import ColumnEquations, whole_gas_equations
from relaxkernel.physics.equilibrium import ConvergenceError
from relaxkernel.physics.grid import P_MAX, P_MIN, RANGE, T_MAX, T_MIN, Floats
from relaxkernel.report import ClampWarning


class Kinetics:
    """A whole network, to compare the fast schemes with. It costs milliseconds a cell.

    It works like ``Chemistry`` on NumPy arrays of volume mixing ratios, with every species of the
    network along the first axis. Use one object for each thread.

    Args:
        metallicity, c_to_o, abundances: as for ``Chemistry``.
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
        """The names of the network's species, in the order of the species axis."""
        return self._network.species

    @property
    def abundances(self) -> dict[str, float]:
        """Atoms of C, N, O, He and any S per H atom, as asked for: the network may lack one."""
        return self._composition.ratios()

    def equilibrium(self, T: Any, P: Any) -> Floats:
        """Return the volume mixing ratios in equilibrium, shaped ``(species, *cells)``."""
        air = labels.air(T, P)
        T, P, masked = self._held(air, arguments.cell_shape(*air.fields))
        x = np.full((len(self.species), *T.shape), np.nan)
        for cell in map(tuple, np.argwhere(~masked)):
            x[:, *cell] = self._network.equilibrium(self._composition, T[cell][None], P[cell][None])
        return labels.with_mask(x, masked) if air.masks else x

    def step(self, x: Any, T: Any, P: Any, dt: float) -> None:
        """Advance ``x`` in place by ``dt`` seconds, each cell at its own fixed T and P."""
        dt = arguments.seconds(dt)
        try:
            tracers = labels.Tracers(x, self.species, 0, "volume", written=True)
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
        T, P, masked = self._held(labels.air(T, P, tracers), rows[0].shape)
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

    def _held(self, air: labels.CellAir, shape: tuple[int, ...]) -> tuple[Floats, Floats, Any]:
        """T and P within range in every cell, and which cells are masked."""
        arguments.check_cells(air.fields, shape)
        masked = labels.merged(air.masks, shape)
        labels.check_unmasked(air.fields, masked)
        given = [np.broadcast_to(values, shape).astype(float) for values in air.fields]
        T, P = np.array(given[0].clip(T_MIN, T_MAX)), np.array(given[1].clip(P_MIN, P_MAX))
        clamped = np.sum(((given[0] != T) | (given[1] != P)) & ~masked)
        if clamped and not self._warned:
            self._warned = True
            warnings.warn(
                f"{clamped} cells lie outside {RANGE} and are held at the edge. This is said once",
                ClampWarning,
                stacklevel=callers_level(),
            )
        self._network.note_range(T[~masked])
        return T, P, masked


def column_equations(kinetics: Kinetics, T: Floats, P: Floats, start: Floats) -> ColumnEquations:
    network = kinetics._network
    gas, composition = network.gas, network.held(kinetics._composition)

    def slopes(x: Floats) -> tuple[Floats, Floats]:
        source, jacobian = np.empty(x.shape), np.empty((*x.shape, x.shape[1]))
        for level, state in enumerate(zip(T, P, x, strict=True)):
            network.set_state(*state)
            by_concentration = gas.net_production_rates_ddCi
            source[level] = gas.net_production_rates / gas.density_mole
            # More particles dilute all the rest, since the pressure is fixed.
            jacobian[level] = by_concentration + (source[level] - by_concentration @ gas.X)[:, None]
        return source, jacobian

    is_active, atoms = network.carriers(composition)
    return whole_gas_equations(slopes, start, atoms, is_active, composition)
