"""The gas of a planet as a run leaves it, and its files."""

import json
import warnings
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from typing import Any, NamedTuple

import xarray as xr

from relaxkernel._support.files import PathLike, replacing
from relaxkernel._version import __version__
from relaxkernel.chemistry import Chemistry, scheme_of
from relaxkernel.physics.grid import Floats
from relaxkernel.planet.elements import Stoichiometry
from relaxkernel.planet.grid import size_in_words
from relaxkernel.planet.output import files, limbs, restart, spectra
from relaxkernel.planet.output.folder import FIGURE, SUMMARY, OutputFolder
from relaxkernel.planet.planet import Planet
from relaxkernel.planet.provenance import lit_scheme, provenance_of
from relaxkernel.report import ClampWarning
from relaxkernel.starlight import Starlight

_ALWAYS_THERE = "H", "He"  # elements whose drift is not reported


class Labels(NamedTuple):
    """What made a result, as each kind of file says it."""

    attributes: dict[str, Any]  # of NetCDF
    provenance: dict[str, Any]
    title: str  # of the figure
    comments: Callable[[list[str]], list[str]] = list  # see Host
    seconds: float = 0.0  # of the planet's time, since the start of the run


class Result:
    """``first_T`` is the temperature at which the run began, if that has changed."""

    def __init__(
        self,
        chemistry: Chemistry,
        planet: Planet,
        light: Starlight | None,
        x: Floats,
        first_T: Floats | None = None,
    ) -> None:
        self.chemistry = chemistry
        self.planet = planet
        self.light = light
        self.x = x
        self._linked: tuple[str, ...] = ()
        self._first_T = planet.T if first_T is None else first_T
        self._elements = Stoichiometry(scheme_of(chemistry))

    @property
    def drift(self) -> dict[str, float]:
        """The relative change of each element in the whole planet, since equilibrium."""
        before, after = (
            (self._elements.held(x) * self.planet.grid.mass).sum(axis=(1, 2, 3))
            for x in (self._equilibrium(self._first_T), self.x)
        )
        return self._by_element(after / before - 1)

    @property
    def worst_cell_drift(self) -> dict[str, float]:
        """For each element, the largest share by which a cell differs from the gas."""
        return self._by_element(abs(self._elements.held(self.x) - 1).max(axis=(1, 2, 3)))

    def limbs(self, species: Sequence[str] | None = None) -> dict[str, Any]:
        """Return each limb's mean volume mixing ratios, where a transit looks.

        ``limbs()["morning"]["SO2"]`` is a mean in ln P, from 10 to 0.01 mbar. The keys "bottom_bar"
        and "top_bar" say how much of that range the levels cover. If it is none, the dict is empty.

        Args:
            species: the gases to give. None is the observed species.
        """
        gas = self._gas(self.x)
        names = limbs.observed_among(tuple(gas.ratios), species)
        return limbs.transit_means(self.planet.grid, limbs.profiles(self.planet.grid, gas), names)

    def to_xarray(self) -> xr.Dataset:
        """Return what ``output.nc`` holds: mass fractions, their equilibrium, T and the winds."""
        return self._dataset(self._labels())

    def save(self, folder: PathLike) -> None:
        """Write the files of ``relaxkernel winds``, but for its restart, into this folder.

        They take the place of an earlier run's all at once, or not at all.
        """
        output = OutputFolder(Path(folder))
        with output.claimed():
            if any(map(restart.is_unfinished, output.restarts)):
                raise ValueError(f"{folder} holds an unfinished run: choose another folder")
            labels = self._labels()
            with output.replacing_results(with_restart=False) as staged:
                means = write_files(self, staged, labels)
                write_summary(self, staged, labels, means, self._figures())

    def _figures(self) -> dict[str, Any]:
        """Of the run, for its summary."""
        return {}

    def _state_in_words(self) -> str:
        return ""

    def _accuracy(self) -> dict[str, float]:
        return {}

    def _labels(self) -> Labels:
        scheme = lit_scheme(self.chemistry, self.light)
        about = provenance_of(scheme, self.planet, self.light, self._state_in_words())
        about |= self._accuracy()
        attributes = {
            "source": f"relaxkernel {__version__}",
            "relaxkernel_format_version": files.FORMAT_VERSION,
            **about,
        }
        title = f"{self.planet.name} {self._state_in_words()}: {scheme.caption}"
        return Labels(attributes, about, title)

    def _by_element(self, values: Floats) -> dict[str, float]:
        pairs = zip(self._elements.names, values.tolist(), strict=True)
        return {element: value for element, value in pairs if element not in _ALWAYS_THERE}

    def _equilibrium(self, T: Floats) -> Floats:
        with warnings.catch_warnings(action="ignore", category=ClampWarning):  # the run gave it
            tracers = self.chemistry.equilibrium(T, self.planet.grid.p)
        return self._elements.from_tracers(tracers)

    def _gas(self, x: Floats) -> spectra.MixingRatios:
        tracers = self._elements.as_tracers(x)
        with warnings.catch_warnings(action="ignore", category=ClampWarning):
            return spectra.gas_of(self.chemistry, self.planet.grid, self.planet.T, tracers)

    def _state(self, seconds: float, attributes: Mapping[str, Any]) -> xr.Dataset:
        """What another run needs, to start from here."""
        linked = {files.LINKED: " ".join(self._linked)} if self._linked else {}
        about = {**attributes, **linked}
        return files.dataset(self.planet, self.chemistry.species, self.x, seconds, about)

    def _dataset(self, labels: Labels) -> xr.Dataset:
        data = self._state(labels.seconds, labels.attributes)
        balanced = self._equilibrium(self.planet.T)
        for name, values in zip(self.chemistry.species, balanced, strict=True):
            label = {"long_name": f"equilibrium mass fraction of {name}", "units": "kg kg-1"}
            data[f"{name}_eq"] = files.AXES, values, label
        return files.with_winds(data, self.planet).copy(deep=True)


class SteadyState(Result):
    """What ``steady_state`` finds, or has reached so far.

    Attributes:
        converged: whether this is the steady state, within the tolerance.
        iterations: how many were taken, on all grids.
        correction: the relative change that the last one asked for.
        x: the mass fractions, shaped (species, latitude, level, longitude).
        chemistry, light: what was solved.
        planet: the planet, with all its Kzz. Early in a solve, it is on a coarser grid.
    """

    def __init__(
        self,
        chemistry: Chemistry,
        planet: Planet,
        light: Starlight | None,
        x: Floats,
        *,
        converged: bool,
        iterations: int,
        correction: float,
        tolerance: float,
        linked: tuple[str, ...],
    ) -> None:
        super().__init__(chemistry, planet, light, x)
        self.converged = converged
        self.iterations = iterations
        self.correction = correction
        self._tolerance = tolerance
        self._linked = linked

    def __repr__(self) -> str:
        return (
            f"<SteadyState on {size_in_words(self.planet.grid)}: converged={self.converged}, "
            f"iterations={self.iterations}, correction={self.correction:.1e}>"
        )

    @property
    def _moved(self) -> tuple[str, ...]:
        scheme = scheme_of(self.chemistry)
        if not scheme.is_reduced:
            return scheme.species
        follow = {*scheme.implied, "He"} - {*scheme.long_lived}  # from the elements
        return tuple(name for name in self._linked if name not in follow)

    def _figures(self) -> dict[str, Any]:
        keys = "converged", "iterations", "correction"
        return {"steady": {key: getattr(self, key) for key in keys}}

    def _state_in_words(self) -> str:
        return "in its steady state" if self.converged else "not yet steady"

    def _accuracy(self) -> dict[str, float]:
        return {"tolerance": self._tolerance}


def write_files(
    result: Result, folder: Path, labels: Labels, observed: Sequence[str] | None = None
) -> dict[str, Any]:
    """All but the summary. Returns the limbs' means, for that."""
    from relaxkernel.planet.output.figure import draw, usually_shown  # which loads Matplotlib

    grid = result.planet.grid
    files.write(result._dataset(labels), folder / files.OUTPUT)

    gas = result._gas(result.x)
    left_out = spectra.misleading_names(result.chemistry)
    plain = spectra.without(gas, left_out)
    remark = {"left_out": " ".join(left_out) or "none"}
    files.write(spectra.atmosphere(grid, plain, labels.attributes | remark), folder / spectra.NAME)
    about = {"format_version": files.FORMAT_VERSION, **labels.provenance, **remark}
    profiles = limbs.profiles(grid, plain)
    limbs.write_profiles(grid, profiles, labels.comments(limbs.comment_lines(about)), folder)
    limbs.write_for_taurex(grid, profiles, about, folder / limbs.TAUREX)

    is_lit = result.light is not None
    shown = observed or [usually_shown(result.chemistry.species, is_lit)]
    balanced = result._gas(result._equilibrium(result.planet.T))
    description = "\n".join(limbs.comment_lines(about)[:-1])
    draw(result.planet, gas, balanced, shown, labels.title, description, is_lit, folder / FIGURE)
    has_usual = any(name in gas.ratios for name in limbs.OBSERVED)
    return result.limbs(observed or (None if has_usual else shown))


def write_summary(
    result: Result, folder: Path, labels: Labels, means: Mapping[str, Any], run: Mapping[str, Any]
) -> dict[str, Any]:
    """``run`` has the figures of the run itself. Returns what was written."""
    summary = {
        "format_version": files.FORMAT_VERSION,
        **run,
        "drift": result.drift,
        "worst_cell_drift": result.worst_cell_drift,
        "limbs": means,
        **({"winds": dict(result.planet.figures)} if result.planet.figures else {}),
        **labels.provenance,
    }
    with replacing(folder / SUMMARY) as scratch:
        scratch.write_text(json.dumps(summary, indent=1) + "\n")
    return summary
