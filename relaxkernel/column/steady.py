"""Checks a column, solves it with any scheme, and finds its quench levels."""

import math
import warnings
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any

import numpy as np

from relaxkernel._calls import labels
from relaxkernel.chemistry import Chemistry, scheme_of
from relaxkernel.column import newton
from relaxkernel.column.set_up import SetUp
from relaxkernel.networks.reaction_names import USUAL_UNCERTAINTY
from relaxkernel.physics import plausible
from relaxkernel.physics.composition import Composition
from relaxkernel.physics.constants import ATOMIC_MASS
from relaxkernel.physics.grid import MAX_LEVELS, P_MAX, P_MIN, RANGE, T_MAX, T_MIN, Floats
from relaxkernel.physics.mixing import Atmosphere, Mixing, mixing, relaxed
from relaxkernel.physics.saturation import check_saturation
from relaxkernel.report import ClampWarning, ColumnWarning
from relaxkernel.schemes import tsai2018
from relaxkernel.starlight import Starlight
from relaxkernel.tables.bottom import QUENCHED, bottom_fault

if TYPE_CHECKING:
    import xarray as xr

    from relaxkernel.networks import Kinetics


@dataclass(frozen=True, eq=False)
class Column:
    """A steady state. Arrays are shaped (species, level), with levels in the order given.

    Attributes:
        species: the names of the tracers.
        pressure: that of each level, in Pa.
        x, equilibrium: the tracers in the steady state, and in chemical equilibrium.
        photolysis: the rates per second, shaped (reaction, level), or None in the dark.
    """

    species: tuple[str, ...]
    pressure: Floats
    x: Floats
    equilibrium: Floats
    photolysis: Floats | None = None
    _set_up: SetUp | None = field(default=None, repr=False)

    def budget(self, species: str) -> "xr.Dataset":
        """As for a planet's ``SteadyState``."""
        from relaxkernel.planet.diagnostics.budgets import budget_of  # it loads xarray

        return budget_of(*self._steady_gas(species))

    def sensitivity(
        self, species: str, rate_uncertainty: float | Mapping[str, float] = USUAL_UNCERTAINTY
    ) -> "xr.Dataset":
        """Likewise, with one variable, ``column``."""
        from relaxkernel.planet.diagnostics.sensitivities import sensitivity_of

        return sensitivity_of(*self._steady_gas(species), rate_uncertainty)

    def _steady_gas(self, species: str) -> tuple[Any, str]:
        from relaxkernel.column.diagnostics import ColumnsGas
        from relaxkernel.planet.diagnostics.steady_gas import species_to_explain

        if self._set_up is None:
            raise ValueError(
                "this needs a column that was solved with Chemistry(scheme='kinetics')"
            )
        name = species_to_explain(scheme_of(self._set_up.chemistry), species)
        return ColumnsGas(self._set_up), name

    @property
    def quench_pressure(self) -> dict[str, float | None]:
        """Going up, where each species first lies 10% from equilibrium; None if it never does."""
        order = np.argsort(-self.pressure)
        log_P, found = np.log(self.pressure[order]), {}
        for name, gap in zip(self.species, _departure(self)[:, order], strict=True):
            k = int((gap > math.log(QUENCHED)).argmax())
            crossing = slice(max(k - 1, 0), k + 1)
            level = math.exp(np.interp(math.log(QUENCHED), gap[crossing], log_P[crossing]))
            found[name] = level if gap[k] > math.log(QUENCHED) else None
        return found


def _departure(column: Column) -> Floats:
    return np.abs(np.log(np.maximum(column.x, 1e-300) / np.maximum(column.equilibrium, 1e-300)))


def steady_state(
    chemistry: "Chemistry | Kinetics",
    T: Any,
    P: Any,
    kzz: Any,
    gravity: float,
    *,
    light: Starlight | None = None,
    cos_zenith: float = 1.0,
) -> Column:
    """The steady state under eddy diffusion, with nothing crossing the top or the bottom.

    Values that carry another unit are converted.

    Args:
        chemistry: a ``Chemistry``, or a ``relaxkernel.networks.Kinetics``.
        T, P: one value a level, in K and Pa, top first or bottom first.
        kzz: in m2/s; one number, or one a level.
        gravity: in m/s2.
        light, cos_zenith: a ``Starlight`` of this chemistry, and where its star stands.

    Raises:
        ConvergenceError: if no steady state is found.
    """
    given = _checked(T, P, kzz, gravity)
    upward = slice(None, None, 1 if given.P[0] > given.P[1] else -1)
    atmosphere = Atmosphere(given.T[upward], given.P[upward], given.kzz[upward], given.gravity)
    held = atmosphere.T.clip(T_MIN, T_MAX), atmosphere.P.clip(P_MIN, P_MAX)
    if clamped := np.sum((held[0] != atmosphere.T) | (held[1] != atmosphere.P)):
        message = f"{clamped} levels lie outside {RANGE}; their chemistry is that of the edge"
        warnings.warn(message, ClampWarning, stacklevel=2)

    composition = Composition(**chemistry.abundances)
    molar_mass, tau = _molar_mass_and_timescales(composition, *held)
    equilibrium = chemistry.equilibrium(*held)
    mix = mixing(atmosphere, molar_mass, by_mass=getattr(chemistry, "basis", "") == "mass")
    shine = _shining(light, chemistry, atmosphere, cos_zenith) if light else None
    if equations := _equations(chemistry, *held, equilibrium, shine):
        x = newton.solve(equations, atmosphere)
    else:
        x = _relaxed_column(chemistry, mix, *held, equilibrium)

    J = shine(x) if shine else None
    if isinstance(chemistry, Chemistry) and scheme_of(chemistry).is_reduced:
        chemistry.advance(x, *held, 1.0, photolysis=J)  # a step warns of gas outside its range
    J = None if J is None else J[:, upward]
    set_up = None
    if isinstance(chemistry, Chemistry):
        set_up = SetUp(chemistry, atmosphere, light, cos_zenith, x.copy(), upward)
    column = Column(chemistry.species, given.P, x[:, upward], equilibrium[:, upward], J, set_up)
    _check_bottom(column, tau[:, 0], mix.scale_height[0] ** 2 / atmosphere.kzz[0])
    check_saturation(_mixing_ratios(chemistry, x, *held), *atmosphere[:2], ColumnWarning)
    return column


def _equations(chemistry: Any, T: Floats, P: Floats, start: Floats, photolysis: Any) -> Any:
    if isinstance(chemistry, Chemistry):
        return scheme_of(chemistry).column_equations(T, P, start, photolysis)
    from relaxkernel.networks.kinetics import column_equations  # the caller has loaded Cantera

    return column_equations(chemistry, T, P, start)


def _relaxed_column(chemistry: Any, mix: Mixing, T: Floats, P: Floats, targets: Floats) -> Floats:
    tau = chemistry.timescales(T, P)
    x = relaxed(mix, targets.T, tau.T).T
    if "CO2" in chemistry.species:  # its target depends on CO and H2O, which are now known
        co2 = [chemistry.species.index("CO2")]
        x[co2] = 0
        target = chemistry.tendencies(x, T, P)[co2] * tau[co2]
        x[co2] = relaxed(mix, target.T, tau[co2].T).T
        if chemistry.basis == "volume" and x[co2].max() > 2 * chemistry.abundances["C"]:
            warnings.warn(
                f"CO2 exceeds all the gas's carbon: {chemistry.scheme} fails in gas this hot "
                "and thin",
                ColumnWarning,
                stacklevel=3,
            )
    return x


def _shining(light: Starlight, chemistry: Any, atmosphere: Atmosphere, cos_zenith: float) -> Any:
    """The photolysis rates of any tracers in this column."""
    if not isinstance(chemistry, Chemistry):
        raise ValueError("Kinetics has no photolysis; Chemistry(scheme='kinetics') has")
    ours, its = scheme_of(chemistry), scheme_of(light)
    ours.photolysis_count()
    if (its.species, its.basis, its.fingerprint) != (ours.species, ours.basis, ours.fingerprint):
        raise ValueError("light was made for a chemistry with another network, order or basis")
    T, P, _, gravity = atmosphere
    return lambda x: light.photolysis(x, T, P, cos_zenith, gravity)


def _molar_mass_and_timescales(
    composition: Composition, T: Floats, P: Floats
) -> tuple[Floats, Floats]:
    """The gas's mean molar mass in equilibrium (g/mol), and the paper's timescales."""
    by_volume, by_mass = (
        Chemistry(method="direct", basis=basis, abundances=composition._replace(S=0).ratios())
        for basis in ("volume", "mass")
    )
    ratio = by_volume.equilibrium(T, P)[tsai2018.CO] / by_mass.equilibrium(T, P)[tsai2018.CO]
    return (ATOMIC_MASS["C"] + ATOMIC_MASS["O"]) * ratio, by_volume.timescales(T, P)


def _checked(T: Any, P: Any, kzz: Any, gravity: float) -> Atmosphere:
    given = {"T": (T, "K"), "P": (P, "Pa"), "kzz": (kzz, "m**2/s"), "gravity": (gravity, "m/s**2")}
    found = dict(zip(given, labels.fields(given), strict=True))
    for name, values in found.items():
        if values.mask is not None:
            raise ValueError(f"{name} has masked values; a column needs every level: drop those")
    T, P, kzz, g = (np.array(each.numbers, dtype=float) for each in found.values())
    if g.size != 1:
        raise ValueError(f"gravity must be one number, got the shape {g.shape}")
    if T.ndim != 1 or T.shape != P.shape or kzz.shape not in ((), T.shape):
        raise ValueError(
            f"T, P and kzz have the shapes {T.shape}, {P.shape} and {kzz.shape}; "
            "expected one value a level (kzz may be one number)"
        )
    if not 3 <= len(T) <= MAX_LEVELS:
        raise ValueError(f"a column needs 3 to {MAX_LEVELS} levels, got {len(T)}")
    for name, values in {"T": T, "P": P, "kzz": kzz, "gravity": g}.items():
        if (bad := ~((values > 0) & (values < np.inf))).any():
            place = f"{name}[{bad.argmax()}]" if values.ndim else name
            raise ValueError(f"{place} is {values[bad][0]}; it must be positive and finite")
    if (turns := np.diff(P) * (P[-1] - P[0]) <= 0).any():
        k = turns.argmax()
        raise ValueError(
            f"P must rise or fall throughout, but P[{k}] is {P[k]:g} and P[{k + 1}] is {P[k + 1]:g}"
        )
    plausible.check_gravity(g.item())
    if not kzz.ndim:
        plausible.check_kzz(kzz.item())
    return Atmosphere(T, P, np.broadcast_to(kzz, T.shape), g.item())


def _check_bottom(column: Column, tau: Floats, mixing_time: float) -> None:
    gaps = dict(zip(column.species, _departure(column)[:, column.pressure.argmax()], strict=True))
    if fault := bottom_fault(gaps, tau, mixing_time):
        warnings.warn(f"the bottom of the column {fault}", ColumnWarning, stacklevel=3)


def _mixing_ratios(chemistry: Any, x: Floats, T: Floats, P: Floats) -> dict[str, Floats]:
    if getattr(chemistry, "basis", "volume") == "volume":
        return dict(zip(chemistry.species, x, strict=True))
    return chemistry.composition(x, T, P)
