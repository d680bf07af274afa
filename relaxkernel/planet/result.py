"""The gas of a planet as a run leaves it, and its files."""

import dataclasses
import json
import time
import warnings
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from typing import Any, ClassVar, NamedTuple

import numpy as np
import xarray as xr

from relaxkernel._support.files import PathLike, replacing
from relaxkernel._support.stack import callers_level
from relaxkernel._version import __version__
from relaxkernel.chemistry import Chemistry, scheme_of
from relaxkernel.networks.reaction_names import USUAL_UNCERTAINTY
from relaxkernel.physics.grid import Floats
from relaxkernel.planet import grid_errors
from relaxkernel.planet.diagnostics.budgets import budget_of
from relaxkernel.planet.diagnostics.on_a_planet import PlanetsGas
from relaxkernel.planet.diagnostics.sensitivities import Uncertainty, sensitivity_of
from relaxkernel.planet.diagnostics.steady_gas import species_to_explain
from relaxkernel.planet.elements import Stoichiometry
from relaxkernel.planet.grid import size_in_words
from relaxkernel.planet.output import files, limbs, profile_files, restart, spectra
from relaxkernel.planet.output.folder import FIGURE, SUMMARY, OutputFolder
from relaxkernel.planet.planet import Planet
from relaxkernel.planet.provenance import lit_scheme, provenance_of
from relaxkernel.report import AccuracyWarning, ClampWarning
from relaxkernel.starlight import Starlight

_ALWAYS_THERE = "H", "He"  # elements whose drift is not reported


class Labels(NamedTuple):
    """What made a result, as each kind of file says it."""

    attributes: dict[str, Any]  # of NetCDF
    provenance: dict[str, Any]
    title: str  # of the figure
    comments: Callable[[list[str]], list[str]] = list  # see Host
    seconds: float = 0.0  # of the planet's time, since the start of the run


@dataclasses.dataclass(frozen=True)
class Refinement:
    """How the search for a fine enough grid ended.

    Attributes:
        wanted, reached: the largest error of a limb's mean, as it was asked for and as it is.
        ending: why no finer grid was solved, in words.
    """

    wanted: float
    reached: float
    ending: str

    MET: ClassVar[str] = "the error was met"
    NO_MEMORY: ClassVar[str] = "the memory would run out"
    AT_THE_LIMIT: ClassVar[str] = "a finer grid would pass our limit on cells or on levels"
    NO_STEADY_STATE: ClassVar[str] = "a finer grid found no steady state"


Trials = Callable[["Result"], Sequence["Result"]]  # repeats a run on its trial grids


class Result:
    """``first_T`` is the temperature at which the run began, if that has changed."""

    def __init__(
        self,
        chemistry: Chemistry,
        planet: Planet,
        light: Starlight | None,
        x: Floats,
        first_T: Floats | None = None,
        limb: str = limbs.RAYS,
    ) -> None:
        self.chemistry = chemistry
        self.planet = planet
        self.light = light
        self.x = x
        self.limb = limb
        self._run_trials: Trials | None = None
        self._trials: Sequence[Result] = ()
        self._trial_seconds = 0.0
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
        names = limbs.observed_among(scheme_of(self.chemistry).gases, species)
        if limbs.transit_weights(self.planet.grid) is None:
            return {}
        return limbs.laid_out(self.planet.grid, names, self._means(names))

    def limb_errors(self, species: Sequence[str] | None = None) -> dict[str, Any]:
        """Return the relative error of each mean of ``limbs``, from the grid, in the same layout.

        It is an error of the mean's logarithm, so 0.05 is 5%, and 0.7 is a factor of 2.
        The first call solves three coarser grids, which takes up to half as long as the solve did.
        The dict is empty if the state has not converged.

        Args:
            species: the gases to give. None is the observed species.
        """
        names = limbs.observed_among(scheme_of(self.chemistry).gases, species)
        if not (self._trials or self._run_trials) or not self.limbs(names):
            return {}
        errors = grid_errors.combined(self._errors_by_axis(names))
        return limbs.laid_out(self.planet.grid, names, errors)

    def _means(self, names: Sequence[str], limb: str | None = None) -> Floats:
        """Shaped (limb, species)."""
        return limbs.means_of(self.planet.grid, self._gas(self.x), names, limb or self.limb)

    def _find_trials(self, run_trials: Trials) -> None:
        if limbs.transit_weights(self.planet.grid) is None:
            return
        began = time.perf_counter()
        with warnings.catch_warnings(action="ignore"):  # the run itself gave them
            self._trials = run_trials(self)
        self._trial_seconds += time.perf_counter() - began
        for trial in self._trials:
            if isinstance(trial, SteadyState) and not trial.converged:
                warnings.warn(
                    f"the gas did not settle on {size_in_words(trial.planet.grid)}, so the limbs' "
                    "errors, which rest on that grid, are uncertain",
                    AccuracyWarning,
                    stacklevel=callers_level(),
                )

    def _errors_by_axis(self, names: Sequence[str]) -> Floats:
        """Shaped (axis, limb, species)."""
        if self._run_trials and not self._trials:
            self._find_trials(self._run_trials)
        trials = np.array([trial._means(names, self.limb) for trial in self._trials])
        shapes = [trial.planet.grid.shape for trial in self._trials]
        return grid_errors.errors_by_axis(self._means(names), trials, shapes)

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
                observed = write_files(self, staged, labels)
                write_summary(self, staged, labels, observed, self._figures())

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
        about |= {"limb": self.limb, **self._accuracy()}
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

    def _for_spectra(self) -> tuple[spectra.MixingRatios, spectra.MixingRatios]:
        """The gas and its equilibrium, without the species whose names would mislead."""
        left_out = spectra.misleading_names(self.chemistry)
        states = self.x, self._equilibrium(self.planet.T)
        gas, balanced = (spectra.without(self._gas(x), left_out) for x in states)
        return gas, balanced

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
        limb: what its limbs are, "rays" or "meridian". You may change it.
        refinement: None, unless ``limb_error`` was given. It then has the error that was
            ``wanted``, the largest that was ``reached``, and the ``ending`` in words.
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
        stages: tuple[int, int],
        limb: str,
    ) -> None:
        super().__init__(chemistry, planet, light, x, limb=limb)
        self.refinement: Refinement | None = None
        self._stages = stages  # the number of its grid, from 0, and how many there are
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

    def budget(self, species: str) -> xr.Dataset:
        """Return what each reaction and transport add to this species, in each cell."""
        name = species_to_explain(scheme_of(self.chemistry), species)
        return budget_of(self._steady_gas(), name)

    def sensitivity(
        self, species: str, rate_uncertainty: Uncertainty = USUAL_UNCERTAINTY
    ) -> xr.Dataset:
        """Return d ln(mean) / d ln(parameter) for each limb, and each mean's error from the rates.

        Args:
            species: the gas.
            rate_uncertainty: a factor on every rate, or factors by the reactions' equations.
        """
        name = species_to_explain(scheme_of(self.chemistry), species)
        return sensitivity_of(self._steady_gas(), name, rate_uncertainty)

    def _steady_gas(self) -> PlanetsGas:
        if not self.converged:
            raise ValueError("this state is not yet steady, so its terms do not balance")
        solved = self.chemistry, self.planet, self.light, self.x, self.correction
        return PlanetsGas(*solved, self._linked, self.limb, self._labels().attributes)

    @property
    def _moved(self) -> tuple[str, ...]:
        scheme = scheme_of(self.chemistry)
        if not scheme.is_reduced:
            return scheme.species
        follow = {*scheme.implied, "He"} - {*scheme.long_lived}  # from the elements
        return tuple(name for name in self._linked if name not in follow)

    def _figures(self) -> dict[str, Any]:
        keys = "converged", "iterations", "correction"
        refined = {"refinement": dataclasses.asdict(self.refinement)} if self.refinement else {}
        return {"steady": {key: getattr(self, key) for key in keys}, **refined}

    def _state_in_words(self) -> str:
        return "in its steady state" if self.converged else "not yet steady"

    def _accuracy(self) -> dict[str, float]:
        return {"tolerance": self._tolerance}


def write_files(
    result: Result, folder: Path, labels: Labels, observed: Sequence[str] | None = None
) -> Sequence[str] | None:
    """All but the summary. Returns the species whose limbs that should give."""
    from relaxkernel.planet.output.figure import Picture, draw, usually_shown  # Matplotlib

    grid = result.planet.grid
    files.write(result._dataset(labels), folder / files.OUTPUT)

    plain, plain_balanced = result._for_spectra()
    remark = {"left_out": " ".join(spectra.misleading_names(result.chemistry)) or "none"}
    attributes = labels.attributes | remark
    files.write(spectra.atmosphere(grid, plain, attributes), folder / spectra.NAME)
    attributes["title"] = "The same gas in chemical equilibrium"
    files.write(spectra.atmosphere(grid, plain_balanced, attributes), folder / spectra.EQUILIBRIUM)

    about = {"format_version": files.FORMAT_VERSION, **labels.provenance, **remark}
    comments = profile_files.comment_lines(about)
    profiles = limbs.profiles(grid, plain, result.limb)
    profile_files.write_profiles(grid, profiles, labels.comments(comments), folder)
    profile_files.write_for_taurex(grid, profiles, about, folder / profile_files.TAUREX)

    gas = result._gas(result.x)
    balanced = result._gas(result._equilibrium(result.planet.T))
    is_lit = result.light is not None
    shown = observed or [usually_shown(result.chemistry.species, is_lit)]
    picture = Picture(
        gas, balanced, shown, is_lit, result.limb, result.limbs(shown), result.limb_errors(shown)
    )
    draw(result.planet, picture, labels.title, "\n".join(comments[:-1]), folder / FIGURE)
    has_usual = any(name in gas.ratios for name in limbs.OBSERVED)
    return observed or (None if has_usual else shown)


def write_summary(
    result: Result,
    folder: Path,
    labels: Labels,
    observed: Sequence[str] | None,
    run: Mapping[str, Any],
) -> dict[str, Any]:
    """``run`` has the figures of the run itself. Returns what was written."""
    summary = {
        "format_version": files.FORMAT_VERSION,
        **run,
        "drift": result.drift,
        "worst_cell_drift": result.worst_cell_drift,
        "limbs": result.limbs(observed),
        "limb_errors": result.limb_errors(observed),
        **({"winds": dict(result.planet.figures)} if result.planet.figures else {}),
        **labels.provenance,
    }
    with replacing(folder / SUMMARY) as scratch:
        scratch.write_text(json.dumps(summary, indent=1) + "\n")
    return summary
