"""``relaxkernel column``."""

import contextlib
import csv
import dataclasses
import json
import math
import warnings
from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click
import numpy as np
from click.core import ParameterSource

from relaxkernel import __version__
from relaxkernel._support.files import check_writable, replacing
from relaxkernel._support.text import as_text, one_line
from relaxkernel.chemistry import Chemistry, front_for, scheme_of
from relaxkernel.cli import options
from relaxkernel.column import Column, steady_state
from relaxkernel.io.profiles import Choices, read_profile
from relaxkernel.networks.reaction_names import Reactions
from relaxkernel.physics import plausible
from relaxkernel.physics.constants import BAR
from relaxkernel.physics.equilibrium import ConvergenceError
from relaxkernel.physics.grid import P_MAX, P_MIN, T_MAX, T_MIN
from relaxkernel.settings.diagnostics import DiagnosticKeys
from relaxkernel.settings.keys import keys_of
from relaxkernel.starlight import Starlight
from relaxkernel.tables import FOR_STARLIGHT, SCHEMES

if TYPE_CHECKING:
    from relaxkernel.cli.diagnostics import Diagnostics

FORMAT_VERSION = 1
SHOWN = ("CH4", "CO", "H2O", "CO2", "NH3", "N2", "HCN", "C2H2")
ZENITH = 48.0  # degrees; as for the mean of a day side
_WITH_SULPHUR = (*SHOWN, "H2S", "SO2")
_HOW_TO_READ = (
    "table",
    "pressure_column",
    "temperature_column",
    "kzz_column",
)
_MADE_BY_LIGHT = 2.0  # times the most that there is in the dark, above this pressure:
_ALOFT = 0.1 * BAR
_COLUMN: dict[str, Any] = {
    "metavar": "NAME|N",
    "help": "If it is not found by itself; numbers start at 1.",
}


@click.command()
@click.argument("profile", type=options.INPUT)
@click.option("--gravity", type=options.Positive(), required=True, metavar="M/S2")
@click.option("--kzz", type=options.Positive(), metavar="CM2/S", help="In place of the file's.")
@click.option("--output", type=options.Output(), required=True, help="The CSV file to write.")
@options.plot
@options.chemistry
@click.option("--table", type=options.INPUT, help="A table file, in place of those and the star.")
@options.star
@click.option(
    "--zenith", type=click.FloatRange(0, 180), metavar="DEGREES", help="The star's.  [48]"
)
@options.diagnostics
@options.pressure_unit
@click.option(
    "--kzz-unit", metavar="UNIT", help="cm2/s, m2/s or log10(cm2/s), if the file does not say."
)
@click.option("--pressure-column", **_COLUMN)
@click.option("--temperature-column", **_COLUMN)
@click.option("--kzz-column", **_COLUMN)
def command(
    profile: Path,
    gravity: float,
    kzz: float | None,
    output: Path,
    plot: Path | None,
    pressure_unit: str | None,
    kzz_unit: str | None,
    pressure_column: str | None,
    temperature_column: str | None,
    kzz_column: str | None,
    zenith: float | None,
    table: Path | None,
    **setup: Any,
) -> None:
    """Find the steady state of a profile under eddy diffusion."""
    if output.exists() and output.samefile(profile):
        raise click.UsageError(f"--output is the profile itself, {output}: choose another name")
    asked = _diagnostic_keys(setup)
    about_star = {label: setup[key] for key, label in options.STAR_FLAGS.items()}
    stored = _loaded(table, setup) if table else None
    has_own_light = bool(stored and scheme_of(stored).has_starlight and not setup["star"])
    make_light = _own_light(setup) if has_own_light else None
    make_light = options.take_star(setup) or make_light
    if zenith is not None and not make_light:
        raise click.UsageError("--zenith needs --star")
    zenith = ZENITH if zenith is None else zenith
    for key in ("budget", "sensitivity"):
        if getattr(asked, key) and not SCHEMES[setup["scheme"]].is_whole_network:
            raise click.UsageError(f"--{key} needs --scheme {FOR_STARLIGHT.name}")
    if kzz and kzz_column:
        raise click.UsageError("give --kzz or --kzz-column, not both")
    if kzz and kzz_unit:
        raise click.UsageError("--kzz is in cm2/s, and --kzz-unit is for the file's Kzz: give one")
    plausible.check_kzz_flag(kzz or 0)
    choices = Choices(
        pressure_column, temperature_column, kzz_column, pressure_unit, kzz is None, kzz_unit
    )
    T, P, diffusivity = read_profile(profile, choices)
    if kzz:
        diffusivity = np.full(len(T), kzz * 1e-4)
    if diffusivity is None:
        raise click.UsageError(f"{profile} has no Kzz: give --kzz (cm2/s) or --kzz-column")

    chemistry = stored or options.most_exact(**setup, rate_factors=asked.scale_rate)
    diagnostics = _diagnostics(chemistry, asked)
    prefix = f"{output.stem}_"
    others = profile, plot, asked.rate_uncertainty
    beside = _beside(output, diagnostics.names(prefix) if diagnostics else [], others)
    light = make_light(chemistry) if make_light else None
    if light and zenith >= 90 and not scheme_of(light).beam[0]:
        raise click.UsageError("a plane-parallel beam ends at --zenith 90: give --planet-radius")
    cosine = math.cos(math.radians(zenith))
    column = steady_state(chemistry, T, P, diffusivity, gravity, light=light, cos_zenith=cosine)
    column = _by_volume(column, chemistry, T)
    lighting = {}
    if light:
        radius, layer_mean = scheme_of(light).beam
        beam = {"planet_radius_m": radius or None, "layer_mean": layer_mean}
        lighting = {**about_star, **beam, "zenith_degrees": zenith}
    read_as = {key: click.get_current_context().params[key] for key in _HOW_TO_READ}
    header = {
        "format_version": FORMAT_VERSION,
        "source": f"relaxkernel {__version__}",
        "profile": str(profile),
        **scheme_of(light or chemistry).provenance,
        "gravity_m_s2": gravity,
        **{key: str(value) for key, value in read_as.items() if value is not None},
        **{label: value for label, value in lighting.items() if value is not None},
        "values": "volume mixing ratios" + " and J_ rates per second" * bool(light),
    }
    fields: dict[str, Any] = {
        "pressure_bar": P / BAR,
        "temperature_K": T,
        "kzz_cm2_s": diffusivity * 1e4,
    }
    fields |= zip(column.species, column.x, strict=True)
    if light and column.photolysis is not None:
        for reaction, rates in zip(light.reactions, column.photolysis, strict=True):
            name = f"J_{reaction.partition(' -> ')[0]}"
            fields[name] = fields.get(name, 0) + rates
    if diagnostics:
        diagnostics.find(column)
        for name, budget in diagnostics.budgets.items():
            fields |= _dominant_terms(name, budget, scheme_of(chemistry).reactions)
    dark = _in_the_dark(chemistry, T, P, diffusivity, gravity) if light else column
    caption = f"{profile.name}: {scheme_of(light or chemistry).caption}"
    with contextlib.ExitStack() as stack:  # so that a figure that fails leaves all the old files
        _write(stack.enter_context(replacing(output)), header, fields)
        if diagnostics:
            places = {path.name: stack.enter_context(replacing(path)) for path in beside}
            diagnostics.write(places, prefix, header, caption)
        if plot:
            _draw(column, T, caption, plot)

    given = chemistry.abundances if table else setup["abundances"]
    gas = options.describe(setup["metallicity"], chemistry.abundances, given)
    title = f"{chemistry.scheme}, {gas}"
    click.echo(
        f"{len(T)} levels, {P.min() / BAR:.3g} to {P.max() / BAR:.3g} bar, "
        f"{T.min():.0f} to {T.max():.0f} K; {title}"
    )
    span = dict.fromkeys(f"{value * 1e4:.3g}" for value in (diffusivity.min(), diffusivity.max()))
    click.echo(
        f"gravity {gravity:g} m/s2; Kzz {' to '.join(span)} cm2/s, "
        f"from {'--kzz' if kzz else 'the file'}"
    )
    if dark:
        _print_quench_levels(column, dark)
    if diagnostics:
        diagnostics.report({})
    click.echo(f"wrote {', '.join(map(str, [output, *beside]))}" + (f" and {plot}" if plot else ""))


def _diagnostic_keys(setup: dict[str, Any]) -> DiagnosticKeys:
    """It takes them out of ``setup``."""
    given = {key: value for key in keys_of(DiagnosticKeys) if (value := setup.pop(key)) is not None}
    if "rate_uncertainty" in given and "sensitivity" not in given:
        raise click.UsageError("--rate-uncertainty needs --sensitivity")
    return DiagnosticKeys(**given)


def _diagnostics(chemistry: Chemistry, asked: DiagnosticKeys) -> "Diagnostics | None":
    if not (asked.budget or asked.sensitivity):
        return None
    from relaxkernel.cli.diagnostics import Diagnostics  # it loads xarray

    return Diagnostics(scheme_of(chemistry), asked)


def _beside(output: Path, names: list[str], others: tuple[Any, ...]) -> list[Path]:
    """More files that can be written, and that are none of the command's ``others``."""
    taken = {Path(other).resolve() for other in others if isinstance(other, str | Path)}
    paths = [output.with_name(name) for name in names]
    for path in paths:
        check_writable(path)
        if path.resolve() in taken:
            raise click.UsageError(f"the results would replace {path}: give another --output")
    return paths


def _loaded(table: Path, setup: dict[str, Any]) -> Chemistry:
    """It sets the scheme in ``setup``."""
    context = click.get_current_context()
    for key in ("scheme", "network", "metallicity", "c_to_o", "abundances", "scale_rate"):
        if context.get_parameter_source(key) is ParameterSource.COMMANDLINE:
            raise click.UsageError(f"--{key.replace('_', '-')} does not go with --table")
    chemistry = Chemistry.load(table)
    setup["scheme"], context.meta[options.FELL_BACK] = chemistry.scheme, False
    return chemistry


def _own_light(setup: dict[str, Any]) -> Callable[[Chemistry], Starlight]:
    """That of a table file. It takes the flags of the beam out of ``setup``."""
    given_radius, given_mean = setup["planet_radius"], setup["layer_mean"]
    setup["planet_radius"] = setup["layer_mean"] = None
    if given_radius:
        plausible.check_planet_radius(given_radius)

    def light_for(chemistry: Chemistry) -> Starlight:
        scheme = scheme_of(chemistry)
        click.echo(f"star: {scheme.origin.starlight}")
        radius, layer_mean = scheme.beam
        beam = given_radius or radius, given_mean or layer_mean
        return front_for(Starlight, scheme.with_beam(*beam))

    return light_for


def _in_the_dark(
    chemistry: Chemistry, T: np.ndarray, P: np.ndarray, kzz: np.ndarray, gravity: float
) -> Column | None:
    """Only there is a departure from equilibrium a matter of quenching."""
    try:
        with warnings.catch_warnings(action="ignore"):  # the lit column gave those that matter
            return _by_volume(steady_state(chemistry, T, P, kzz, gravity), chemistry, T)
    except ConvergenceError:
        return None


def _print_quench_levels(column: Column, dark: Column) -> None:
    remark = "" if dark is column else " in the dark"
    click.echo(f"quench levels, where a species first lies 10% from equilibrium{remark}:")
    is_aloft = column.pressure <= max(_ALOFT, column.pressure.min())
    for s, (name, pressure) in enumerate(dark.quench_pressure.items()):
        if name not in _WITH_SULPHUR:
            continue
        level = "stays in equilibrium" if pressure is None else f"{pressure / BAR:.3g} bar"
        if column.x[s, is_aloft].max() > _MADE_BY_LIGHT * dark.x[s, is_aloft].max():
            level = "made by light"
        click.echo(f"  {name:5}{level}")


def _by_volume(column: Column, chemistry: Chemistry, T: np.ndarray) -> Column:
    if chemistry.basis == "volume":
        return column
    air = T.clip(T_MIN, T_MAX), column.pressure.clip(P_MIN, P_MAX)
    gases = (chemistry.composition(x, *air) for x in (column.x, column.equilibrium))
    x, equilibrium = (np.array([gas[name] for name in column.species]) for gas in gases)
    return dataclasses.replace(column, x=x, equilibrium=equilibrium)


def _dominant_terms(name: str, budget: Any, reactions: Reactions) -> dict[str, Any]:
    """Each level's largest source and sink, written in the direction in which they run."""
    equations = [*budget["reaction"].values.tolist(), ""]
    rates = np.pad(budget["rate"].values, [(0, 1), (0, 0)])  # the last stands for none
    fields = {}
    for side, sign in (("source", 1), ("sink", -1)):
        largest = (sign * rates).max(axis=0)
        leaders = np.where(largest > 0, (sign * rates).argmax(axis=0), -1)
        fields[f"{name}_{side}"] = [reactions.directed(equations[k], name, sign) for k in leaders]
        fields[f"{name}_{side}_per_s"] = abs(largest)
    return fields


def _cell(value: str | float) -> str:
    return as_text(value) if isinstance(value, str) else f"{value:.9g}"


def _write(path: Path, header: dict[str, Any], fields: dict[str, Any]) -> None:
    with path.open("w", encoding="utf-8", newline="") as file:
        for key, value in header.items():
            file.write(f"# {key}: {one_line(json.dumps(value))}\n")
        writer = csv.writer(file, lineterminator="\n")
        writer.writerows(map(_cell, row) for row in [fields, *zip(*fields.values(), strict=True)])


def _draw(column: Column, T: np.ndarray, title: str, path: Path) -> None:
    from relaxkernel.io import figures

    figure, ((left, right),) = figures.panels(1, 2, (5, 5.5), sharey=True, width_ratios=[1, 2.6])
    bars = column.pressure / BAR
    left.plot(T, bars, "k")
    left.set_xlabel("temperature (K)")
    figures.pressure_axis(left, bars)
    for colour, name in enumerate(_WITH_SULPHUR):
        if name in column.species:
            index = column.species.index(name)
            right.plot(column.x[index], bars, f"C{colour}", label=figures.formula(name))
            right.plot(column.equilibrium[index], bars, f"C{colour}:")
    right.plot([], [], "k:", label="equilibrium")
    most = max(x.max() for name, x in zip(column.species, column.x, strict=True) if name in SHOWN)
    right.set(xscale="log", xlim=(most * 1e-10, most * 3), xlabel="volume mixing ratio")
    figure.legend(loc="outside right center")
    figure.suptitle(figures.literal(title), wrap=True)
    figures.save(figure, path)
