"""``steady_state``: its arguments, and what is checked before and after it."""

import contextlib
import warnings
from collections.abc import Sequence
from numbers import Integral, Real
from typing import Any

import xarray as xr
from threadpoolctl import threadpool_limits

from relaxkernel._support.files import PathLike
from relaxkernel.chemistry import Chemistry, front_for, scheme_of
from relaxkernel.planet.output import limbs
from relaxkernel.planet.planet import (
    Kzz,
    Planet,
    check_fields,
    with_axes,
)
from relaxkernel.planet.result import Result, SteadyState
from relaxkernel.planet.result_checks import check_top
from relaxkernel.planet.steady import checks, refinement
from relaxkernel.planet.steady.band import Communicator, is_first
from relaxkernel.planet.steady.search import Search
from relaxkernel.planet.steady.solve import Callback, Problem
from relaxkernel.planet.steady.start import FirstGuess
from relaxkernel.starlight import Starlight
from relaxkernel.tables.scheme import Scheme

LIMB_ERRORS = 0.005, 1  # the least and the most that can be asked for


def steady_state(
    chemistry: Chemistry,
    planet: Planet,
    *,
    light: Starlight | None = None,
    kzz: Kzz = 0.0,
    start: Result | xr.Dataset | PathLike | None = None,
    callback: Callback | None = None,
    tolerance: float | None = None,
    iterations: int | None = None,
    limb: str = limbs.RAYS,
    limb_error: float | None = None,
    observe: Sequence[str] | None = None,
    comm: Communicator = None,
) -> SteadyState:
    """Return the state in which a planet's winds and eddies balance its chemistry.

    Args:
        chemistry: any scheme, in either basis.
        planet: the winds and the temperature, which stay as they are.
        light: a ``Starlight`` of this network, or None for darkness.
        kzz: the eddy diffusivity in m2/s, as a number or as a function of the pressure in Pa.
        start: an earlier result, its dataset or its folder. Its grid, its gas and its scheme may be
            others. None starts from chemical equilibrium, on coarser grids.
        callback: it is given the ``SteadyState`` so far after each iteration.
        tolerance: the correction at which the solve ends. None is 0.01 for kinetics, and 3e-4 for
            the other schemes.
        iterations: the most that it may take, and again on each finer grid. None is 300 for
            kinetics, and otherwise 500.
        limb: "rays" takes the gas that a transit's rays cross, and "meridian" only that on the
            terminator itself.
        limb_error: the grid is refined until the limbs' means have at most this relative error.
            The result's ``refinement`` says how that ended. None keeps the planet's grid.
        observe: the species whose errors count for that. None is the observed species.
        comm: an mpi4py communicator, whose ranks share the work and the memory. All must make the
            same call, and all get the result. Only the first calls ``callback``.

    Raises:
        ConvergenceError: if no steady state is found. Its ``state`` is the last ``SteadyState``,
            from which another call can start.
    """
    _check_arguments(chemistry, planet, light, tolerance, iterations)
    limbs.check_kind(limb)
    observed = _observed(chemistry, planet, limb_error, observe)
    if not scheme_of(chemistry).is_whole_network:
        chemistry = front_for(Chemistry, scheme_of(chemistry).by_mass())
    comm = comm if comm is not None and comm.size > 1 else None
    with contextlib.nullcontext() if is_first(comm) else warnings.catch_warnings(action="ignore"):
        checks.check_beam(light, planet)
        check_top(light, planet)
        earlier = None if start is None else FirstGuess.of(start)
        if limb_error and earlier and earlier.is_resumed and earlier.refines(planet.grid):
            planet = with_axes(planet, refinement.resumed_axes(planet.grid, earlier.axes))

        problem = Problem(chemistry, light, tolerance, iterations, limb)
        solver = Search(problem, kzz, comm, callback)
        with threadpool_limits(1, "blas"):  # its threads would spin on the cores that ours need
            if limb_error:
                state = solver.refined(planet, earlier, limb_error, observed)
            else:
                state = solver.solved(planet, earlier)
        if is_first(comm):
            checks.warn_of_doubts(state)
    return state


def _observed(
    chemistry: Chemistry, planet: Planet, limb_error: Any, observe: Sequence[str] | None
) -> list[str]:
    if limb_error is None:
        if observe is not None:
            raise ValueError("observe would have no effect without limb_error")
        return []
    least, most = LIMB_ERRORS
    if not (isinstance(limb_error, Real) and least <= float(limb_error) <= most):
        raise ValueError(f"limb_error must be a number from {least} to {most}, got {limb_error!r}")
    if limbs.transit_weights(planet.grid) is None:
        raise ValueError("the levels end too deep for a transit, so the limbs have no errors")
    return limbs.observed_among(scheme_of(chemistry).gases, observe)


def check_scheme(scheme: Scheme) -> None:
    """Raises ValueError if the solver cannot take it."""
    if scheme.is_whole_network:
        scheme.linearisation()
    elif len(scheme.implied) in (1, 2):  # nothing would keep the other elements
        raise ValueError(
            "for a steady state, species must leave out a carrier of each element, or none"
        )


def _check_arguments(
    chemistry: Any, planet: Any, light: Any, tolerance: Any, iterations: Any
) -> None:
    if not isinstance(chemistry, Chemistry) or not isinstance(planet, Planet):
        kinds = " and ".join(type(value).__name__ for value in (chemistry, planet))
        raise TypeError(f"steady_state needs a Chemistry and a Planet, got {kinds}")
    check_fields(planet)
    check_scheme(scheme_of(chemistry))
    if light is not None:
        if not isinstance(light, Starlight):
            raise TypeError(f"light must be a Starlight or None, got {type(light).__name__}")
        scheme = scheme_of(chemistry)
        scheme.photolysis_count()
        same_species = scheme_of(light).species == scheme.species
        if not same_species or light.reactions != scheme.photolysis_equations:
            raise ValueError("light is of another network: make it with Starlight(chemistry, ...)")
    if tolerance is not None and not (isinstance(tolerance, Real) and 0 < float(tolerance) < 1):
        raise ValueError(f"tolerance must be a number between 0 and 1, got {tolerance!r}")
    if iterations is not None and not (isinstance(iterations, Integral) and int(iterations) > 0):
        raise ValueError(f"iterations must be a positive whole number, got {iterations!r}")
