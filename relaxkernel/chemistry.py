"""The front door: what users call. ``_calls`` takes their arrays to a kernel."""

from collections.abc import Collection, Iterable, Mapping
from typing import Any, NamedTuple, Self, TypeVar

from relaxkernel._calls import arguments, arrays
from relaxkernel._calls.cells import Call
from relaxkernel._calls.runner import Runner
from relaxkernel._support.files import PathLike
from relaxkernel._support.names import as_spelt
from relaxkernel._support.options import option
from relaxkernel.physics.constants import GAS_CONSTANT
from relaxkernel.report import StepReport, repair_report
from relaxkernel.schemes.cell import DRIFT_UNIT, RESTORING, Operation
from relaxkernel.tables import SCHEMES
from relaxkernel.tables.file import read_table, write_table
from relaxkernel.tables.scheme import BASES, METHODS, Request, Scheme

Array = Any
INTEGRATORS = {"implicit": Operation.IMPLICIT, "exponential": Operation.EXPONENTIAL}
_ANY_AIR = 1000.0, 1e5  # for a repair, which needs no T and no P


class Properties(NamedTuple):
    """The bulk properties of the gas in each cell.

    Attributes:
        molar_mass: in kg/mol.
        heat_capacity: in J/kg/K, at constant pressure and a frozen composition.
        enthalpy: in J/kg, including the enthalpy of formation.
    """

    molar_mass: Array
    heat_capacity: Array
    enthalpy: Array

    @property
    def gas_constant(self) -> Array:
        """The specific gas constant, in J/kg/K."""
        return GAS_CONSTANT / self.molar_mass


class Tabulated:
    """What ``Chemistry`` and ``Starlight`` share: a scheme that is ready to run, and its file."""

    def _adopt(self, scheme: Scheme) -> None:
        self._scheme, self._runner = scheme, Runner(scheme)

    def __reduce__(self) -> tuple[object, ...]:
        # A copy must not share the back end's raw addresses.
        return front_for, (type(self), self._scheme)

    def save(self, path: PathLike) -> None:
        """Write a table file, which Python, C and Fortran can load.

        The file of a ``Starlight`` holds both the chemistry and the light.
        """
        write_table(self._scheme, path)

    @classmethod
    def load(cls, path: PathLike) -> Self:
        """Read a table file. A truncated, damaged or newer one raises ``ValueError``."""
        return front_for(cls, read_table(path, SCHEMES.values()))


Front = TypeVar("Front", bound=Tabulated)


def front_for(kind: type[Front], scheme: Scheme) -> Front:
    """For the rest of the package: a ``Chemistry`` or a ``Starlight`` of a scheme that is built."""
    front = kind.__new__(kind)
    front._adopt(scheme)
    return front


def scheme_of(front: Tabulated) -> Scheme:
    """For the rest of the package: the way back, to ask what the scheme can do."""
    return front._scheme


def moving(chemistry: "Chemistry", species: Collection[str]) -> "Chemistry":
    """For the rest of the package: the same chemistry, in a host that transports these species."""
    if set(species) == set(chemistry.long_lived):
        return chemistry
    return front_for(Chemistry, scheme_of(chemistry).transporting(species))


def _also_transporting(scheme: Scheme, transport: str | Iterable[str]) -> Scheme:
    typed = [transport] if isinstance(transport, str) else transport
    names = [as_spelt(name, scheme.species) for name in typed]
    if names == ["all"]:
        return scheme.transporting(scheme.species)
    for name in names:
        if name not in scheme.species:
            raise ValueError(
                f"{option('transport')} names {name!r}; expected 'all', or some of "
                f"{', '.join(scheme.species)}"
            )
    return scheme.transporting({*scheme.long_lived, *names}) if names else scheme


class Chemistry(Tabulated):
    """Disequilibrium chemistry for gas of one elemental composition. Units are K, Pa and s.

    The arrays choose the back end. NumPy arrays run on the CPU. CuPy arrays, and any others on a
    CUDA device, run on that device in CuPy's current stream. JAX arrays give JAX operations, in
    which bad cells behave as with ``check=False``. A unit on T or P is converted, named axes are
    matched by name, and a cell with any masked value is left alone.

    Args:
        metallicity: the abundance of C, N, O and S in multiples of solar, up to 1000. It is
            linear, not a logarithm.
        c_to_o: the number ratio C/O, which is set by changing C. None is solar, 0.458.
        scheme: "tsai2018" is the relaxation of Tsai et al. (2018), which is unreliable in hot,
            thin gas. "coupled" is a reduction of a whole network that conserves C, N and O.
            "kinetics" is the whole network itself.
        network: for "coupled" and "kinetics", the path or the name of a reaction network. None is
            the built-in reduced network, and "venot2020" is the full one, which has photolysis.
        method: "table" is each scheme's usual way. For "tsai2018" there is also "direct", which
            solves equilibrium in each cell in place of interpolating it.
        basis: whether the tracers are "volume" mixing ratios or "mass" fractions.
        abundances: atoms of "C", "N", "O", "He" or (for kinetics) "S" per H atom, in place of the
            scaled solar ones.
        species: the tracers that the host carries, in its order. None is all of them.
            "tsai2018" takes any subset, and "coupled" any that determines the rest.
        rtol: for "kinetics", the relative error allowed in each internal step. None is 0.03.
        atol: for "kinetics", the absolute error allowed in a mixing ratio. None is 1e-12.
        transport: for "kinetics", the species to add to ``long_lived``, or "all". Cool gas needs
            more than the usual ones, and a step warns if it does.
        rate_factors: for "kinetics", factors on both directions of reactions, by their equations.
    """

    def __init__(
        self,
        metallicity: float = 1.0,
        c_to_o: float | None = None,
        scheme: str = "tsai2018",
        network: PathLike | None = None,
        method: str = "table",
        basis: str = "volume",
        *,
        abundances: Mapping[str, float] | None = None,
        species: Iterable[str] | None = None,
        rtol: float | None = None,
        atol: float | None = None,
        transport: str | Iterable[str] = (),
        rate_factors: Mapping[str, float] | None = None,
    ) -> None:
        kind = SCHEMES[arguments.choice("scheme", scheme, list(SCHEMES))]
        arguments.choice("method", method, METHODS)
        arguments.choice("basis", basis, BASES)
        given = {"rtol": rtol, "atol": atol}
        tolerances = {name: value for name, value in given.items() if value is not None}
        gas = metallicity, c_to_o, abundances
        built = kind.build(Request(*gas, network, method, basis, species, tolerances, rate_factors))
        self._adopt(_also_transporting(built, transport))

    def _adopt(self, scheme: Scheme) -> None:
        super()._adopt(scheme)
        self._species = scheme.species

    def __repr__(self) -> str:
        return (
            f"Chemistry(scheme={self.scheme!r}, method={self.method!r}, basis={self.basis!r}, "
            f"abundances={self.abundances}, species={self.species})"
        )

    @property
    def species(self) -> tuple[str, ...]:
        """The names of the tracers, in the order of the species axis."""
        return self._species

    @property
    def long_lived(self) -> tuple[str, ...]:
        """The species that a host must transport. With kinetics, the rest may stay in place."""
        return self._scheme.long_lived

    @property
    def is_reduced(self) -> bool:
        """Whether ``reduce`` made this table, for one planet."""
        return self._scheme.is_reduced

    @property
    def scheme(self) -> str:
        """The name of the scheme."""
        return self._scheme.name

    @property
    def method(self) -> str:
        """This is "direct" if that was asked for, and otherwise "table", also for kinetics."""
        return self._scheme.method

    @property
    def basis(self) -> str:
        """Whether the tracers are "volume" mixing ratios or "mass" fractions."""
        return self._scheme.basis

    @property
    def abundances(self) -> dict[str, float]:
        """The atoms of C, N, O, He and any S, per H atom."""
        return self._scheme.composition.ratios()

    @property
    def atoms(self) -> dict[str, dict[str, float]]:
        """Each tracer's atoms, by element."""
        return self._scheme.atoms

    @property
    def molar_masses(self) -> dict[str, float]:
        """Each tracer's molar mass, in kg/mol."""
        return self._scheme.molar_masses

    def equilibrium(self, T: Array, P: Array, *, check: bool = True) -> Array:
        """Return the tracers in chemical equilibrium, shaped ``(species, *cells)``.

        With ``check=False``, a cell whose T or P is not positive and finite gives NaN.
        """
        return self._runner.results(Call(Operation.EQUILIBRIUM, None, T, P, 0, check))

    def timescales(self, T: Array, P: Array, *, check: bool = True) -> Array:
        """Return the chemical timescales in seconds, shaped like ``equilibrium``.

        In float32 they stop at 2e38 s.
        """
        return self._runner.results(Call(Operation.TIMESCALES, None, T, P, 0, check))

    def step(
        self,
        x: Array | Mapping[str, Array],
        T: Array,
        P: Array,
        dt: float,
        *,
        species_axis: int = 0,
        integrator: str = "implicit",
        check: bool = True,
        photolysis: Array | None = None,
        density: Array | None = None,
    ) -> StepReport:
        """Advance the tracers ``x`` by ``dt`` seconds, in place, and return a ``StepReport``.

        Args:
            x: float32 or float64 tracers, as one array with a species axis, or a dict of arrays
                by species name.
            T, P: anything that broadcasts to the shape of one tracer.
            dt: the length of the step. Any length is stable, and 1e30 or more gives equilibrium,
                which is refused with ``photolysis``.
            species_axis: 0 or -1.
            integrator: "implicit" is each scheme's own method, which for tsai2018 is backward
                Euler. That scheme also has "exponential".
            check: if a T or P is not positive and finite, raise ``ValueError`` and change
                nothing. With False, only those cells are left as they were. With kinetics, False
                also reports the cells that cannot be solved, where True raises
                ``ConvergenceError``.
            photolysis: for kinetics, the rates per second that ``Starlight`` gives.
            density: in kg/m3, if ``x`` holds the density times the mass fractions.
        """
        operation = self._stepping(integrator)
        call = Call(operation, x, T, P, species_axis, check, density, dt, photolysis)
        return self._runner.run(call)[1]

    def advance(
        self,
        x: Array | Mapping[str, Array],
        T: Array,
        P: Array,
        dt: Any,
        *,
        species_axis: int = 0,
        integrator: str = "implicit",
        check: bool = True,
        photolysis: Array | None = None,
        density: Array | None = None,
    ) -> Any:
        """Do as ``step`` does, but leave ``x`` as it is and return the new tracers in its form."""
        operation = self._stepping(integrator)
        call = Call(operation, x, T, P, species_axis, check, density, dt, photolysis)
        if call.has_jax:
            return self._runner.run_in_jax(call)[0]
        new = arrays.fresh(x)
        self._runner.run(call._replace(x=new))
        return new

    def tendencies(
        self,
        x: Array | Mapping[str, Array],
        T: Array,
        P: Array,
        *,
        species_axis: int = 0,
        check: bool = True,
        photolysis: Array | None = None,
        density: Array | None = None,
    ) -> Any:
        """Return dx/dt per second, in the form of ``x``. The arguments are those of ``step``.

        With ``check=False``, a cell whose T or P is not usable gives 0.
        """
        call = Call(Operation.TENDENCIES, x, T, P, species_axis, check, density, 0.0, photolysis)
        return self._runner.results(call)

    def composition(
        self,
        x: Array | Mapping[str, Array],
        T: Array,
        P: Array,
        *,
        species_axis: int = 0,
        check: bool = True,
        density: Array | None = None,
    ) -> dict[str, Array]:
        """Return the volume mixing ratios of the whole gas, by name. They add up to 1.

        H2, He and the species that the host does not carry are among them. The tsai2018 scheme
        adds H, OH, O, C, N, HCN and C2H2, in equilibrium with its tracers.
        """
        call = Call(Operation.COMPOSITION, x, T, P, species_axis, check, density)
        rows = self._runner.results(call)
        return {name: rows[row] for row, name in enumerate(self._scheme.gases)}

    def properties(
        self,
        x: Array | Mapping[str, Array],
        T: Array,
        P: Array,
        *,
        species_axis: int = 0,
        check: bool = True,
        density: Array | None = None,
    ) -> Properties:
        """Return the molar mass, heat capacity and enthalpy of the gas, as ``Properties``.

        The heat that a step releases, per kg, is the fall of the enthalpy at one T.
        """
        call = Call(Operation.PROPERTIES, x, T, P, species_axis, check, density)
        rows = self._runner.results(call)
        return Properties(*(rows[row] for row in range(len(Properties._fields))))

    def repair(
        self,
        x: Array | Mapping[str, Array],
        *,
        species_axis: int = 0,
        density: Array | None = None,
        return_count: bool = False,
        restore_elements: bool = False,
        return_drift: bool = False,
    ) -> Any:
        """Remove negative values from ``x`` in place, keep each cell's atoms, and report.

        Cells with no negative value are not changed at all. It returns a ``RepairReport``, which
        counts the cells whose atoms could not be kept, as where an element's total is negative;
        those too end with no negative value. JAX arrays cannot change, so for those it returns the
        new tracers.

        Args:
            x, species_axis, density: as for ``step``.
            restore_elements: also reset each cell to the gas's own C, N, O and S, by the least
                relative change of its tracers. This undoes the drift that transport causes. A
                reduced table leaves that to its step, which always does so.
            return_count, return_drift: for JAX arrays, return a tuple of the new tracers and
                these parts of the report.
        """
        if restore_elements:
            self._scheme.check_restorable()
        T, P = _ANY_AIR
        dt = RESTORING if restore_elements and not self.is_reduced else 0.0
        call = Call(Operation.REPAIR, x, T, P, species_axis, density is not None, density, dt)
        if not call.has_jax:
            return repair_report(self._runner.run(call)[1])
        new, (count, drift) = self._runner.run_in_jax(call)
        parts = new, *[count] * bool(return_count), *[drift * DRIFT_UNIT] * bool(return_drift)
        return parts if len(parts) > 1 else new

    def table_error(
        self,
        temperature: tuple[float, float] = (500.0, 3000.0),
        pressure: tuple[float, float] = (10.0, 1e8),
        samples: int = 100_000,
    ) -> dict[str, float]:
        """Return the relative error of a tsai2018 table against the direct method.

        It is taken at random points in these ranges, and each point counts with its worst
        abundance or timescale. The keys are "median", "p99" (the 99th percentile) and "max".
        """
        return self._scheme.table_error(temperature, pressure, samples)

    def _stepping(self, integrator: str) -> Operation:
        if integrator not in self._scheme.arithmetic.integrators:
            arguments.choice("integrator", integrator, list(INTEGRATORS))
            raise ValueError(
                f"integrator={integrator!r} has no meaning for the {self.scheme} scheme: "
                "it has one integrator"
            )
        return INTEGRATORS[integrator]
