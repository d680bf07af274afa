"""Flags and checks that subcommands share."""

import dataclasses
import itertools
import math
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from typing import Any

import click

from relaxkernel._support.files import check_writable
from relaxkernel._support.text import number
from relaxkernel.chemistry import Chemistry, scheme_of
from relaxkernel.schemes.light import LAYER_MEANS
from relaxkernel.settings.diagnostics import DiagnosticKeys
from relaxkernel.settings.gas import GasKeys, NetworkKeys, ToleranceKeys
from relaxkernel.settings.keys import keys_of, kind_of, takes_a_file
from relaxkernel.settings.star import ABOUT_FLUX, StarKeys, starlight_of
from relaxkernel.starlight import Starlight
from relaxkernel.tables import DEFAULT, FOR_STARLIGHT, FOR_THE_DARK, SCHEMES
from relaxkernel.tables.scheme import METHODS

Decorator = Callable[[Any], Any]
FELL_BACK = "relaxkernel.fell_back"  # in a context's meta: whether the user named no scheme
# The flags that go with --star, and what output files call them.
STAR_FLAGS = {
    "star_radius": "star_radius_sun",
    "distance": "distance_au",
    "planet_radius": "planet_radius_m",
    **{key: key for key in (*ABOUT_FLUX, "layer_mean")},
}
NO_MEMORY = "the memory ran out: use fewer cells"
_NO_LIMIT = {"bottom": 1e30, "top": 0.0}  # defaults that are not worth showing


class Positive(click.ParamType):
    name = "number"

    def __init__(self, zero_allowed: bool = False) -> None:
        self.zero_allowed = zero_allowed

    def convert(self, value: Any, param: Any, ctx: Any) -> float:
        number = click.FLOAT.convert(value, param, ctx)
        if not (0 < number < math.inf or (number == 0 and self.zero_allowed)):
            least = "zero or more" if self.zero_allowed else "positive"
            self.fail(f"expected a finite number, {least}, got {value}", param, ctx)
        return number


class _Plausible(Positive):
    """A constant of the gas. Outside these limits it is in another unit, or is another one."""

    def __init__(self, meaning: str, low: float, high: float) -> None:
        super().__init__()
        self.meaning, self.low, self.high = meaning, low, high

    def convert(self, value: Any, param: Any, ctx: Any) -> float:
        number = super().convert(value, param, ctx)
        if not self.low <= number <= self.high:
            limits = f"from {self.low:g} to {self.high:g}"
            self.fail(f"expected {self.meaning}, {limits}, got {value}", param, ctx)
        return number


class _NumberOrFile(click.ParamType):
    name = "number|file"

    def convert(self, value: Any, param: Any, ctx: Any) -> float | str:
        try:
            return float(value)
        except ValueError:
            if not Path(value).is_file():
                self.fail(f"{value!r} is neither a number nor a file", param, ctx)
            return value


class Output(click.ParamType):
    """A file to write, checked before any work is done."""

    name = "file"

    def __init__(self, *suffixes: str) -> None:
        self.suffixes = suffixes

    def convert(self, value: Any, param: Any, ctx: Any) -> Path:
        if self.suffixes and Path(value).suffix.lower() not in self.suffixes:
            self.fail(f"expected a name ending in {', '.join(self.suffixes)}: {value}", param, ctx)
        check_writable(value)
        return Path(value)


INPUT = click.Path(exists=True, dir_okay=False, path_type=Path)
NETWORK = click.Path(path_type=Path)  # need not exist: Network knows names such as gri30.yaml


def together(*decorators: Decorator) -> Decorator:
    def decorate(function: Any) -> Any:
        for decorator in reversed(decorators):
            function = decorator(function)
        return function

    return decorate


def _element_ratios(ctx: Any, param: Any, values: Sequence[str]) -> dict[str, float] | None:
    """Which elements and ratios are allowed is for ``make_composition`` to say."""
    ratios: dict[str, float] = {}
    for pair in (pair for value in values for pair in value.split(",")):
        name, _, text = pair.partition("=")
        element, ratio = name.strip().removesuffix("/H"), number(text.strip())
        if ratio is None:
            raise click.BadParameter(f"expected ELEMENT=RATIO, such as O=6e-4, got {pair!r}")
        if element in ratios:
            raise click.BadParameter(f"{element} is given twice")
        ratios[element] = ratio
    return ratios or None


def _rate_factors(
    ctx: Any, param: Any, pairs: Sequence[tuple[str, float]]
) -> dict[str, float] | None:
    for (equation, _), (other, _) in itertools.combinations(pairs, 2):
        if equation == other:
            raise click.BadParameter(f"{equation!r} is given twice")
    return dict(pairs) or None


def _joined(ctx: Any, param: Any, values: Sequence[str]) -> str | None:
    return ",".join(values) or None


def flag(field: dataclasses.Field, parser: Any = None, **more: Any) -> Decorator:
    """The flag of a key. ``parser`` is the type that takes its value, if not the key's own."""
    name = f"--{field.name.replace('_', '-')}"
    meaning = field.metadata["meaning"]
    kind = kind_of(field)
    if field.name == "abundances":
        pairs: dict[str, Any] = {"multiple": True, "callback": _element_ratios}
        return click.option(
            "--abundance", name, field.name, metavar="ELEMENT=RATIO", help=meaning, **pairs
        )
    if field.name == "scale_rate":
        pairs = {"multiple": True, "callback": _rate_factors, "type": (str, float)}
        return click.option(name, metavar="EQUATION FACTOR", help=meaning, **pairs)
    if field.name in ("budget", "sensitivity"):
        return click.option(name, metavar="SPECIES", help=meaning, multiple=True, callback=_joined)
    if kind is bool:
        return click.option(name, is_flag=True, default=None, help=meaning)
    if field.default not in (None, _NO_LIMIT.get(field.name)):
        meaning += f"  [{field.default}]" if kind is str else f"  [{field.default:g}]"
    if kind is str and (words := field.metadata["allowed"]):
        parser = click.Choice(words)
    if takes_a_file(field):
        parser = _NumberOrFile()
    return click.option(name, type=parser or kind, help=meaning, **more)


composition = together(
    *(flag(field, Positive(), default=field.default) for field in keys_of(GasKeys).values())
)


def say(kind: str, message: object) -> None:
    click.echo(f"{kind}: {' '.join(str(message).split())}", err=True)


def say_caveat() -> None:
    say(
        "note",
        f"no --scheme was given, so this is {DEFAULT.name}, which {DEFAULT.caveat}; "
        f"--scheme {FOR_THE_DARK.name} is the safer choice",
    )


def _scheme_or_default(context: click.Context, param: Any, name: str | None) -> str:
    context.meta[FELL_BACK] = name is None
    return name or DEFAULT.name


network = flag(keys_of(NetworkKeys)["network"], NETWORK)
config = click.option(
    "--config", type=click.Path(path_type=Path), help="A TOML file of the keys below."
)
scheme_and_network = together(
    click.option(
        "--scheme",
        type=click.Choice(list(SCHEMES)),
        callback=_scheme_or_default,
        help=f"[{DEFAULT.name}]",
    ),
    network,
)
chemistry = together(composition, scheme_and_network)
method = click.option("--method", type=click.Choice(METHODS), default="table", show_default=True)
plot = click.option("--plot", type=Output(".png", ".pdf", ".svg"), help="Draw a figure.")
pressure_unit = click.option(
    "--pressure-unit", metavar="UNIT", help="bar, mbar, Pa or dyn/cm2, if the file does not say."
)
state = together(
    click.option("--temperature", type=Positive(), metavar="K"),
    click.option("--pressure", type=Positive(), metavar="BAR"),
)


scale_rate = flag(keys_of(DiagnosticKeys)["scale_rate"])
diagnostics = together(*map(flag, keys_of(DiagnosticKeys).values()))
tolerances = together(*(flag(field, Positive()) for field in keys_of(ToleranceKeys).values()))
star = together(
    *(
        flag(field, Positive() if kind_of(field) is float else None)
        for field in keys_of(StarKeys).values()
    ),
    click.option(
        "--planet-radius", type=Positive(), metavar="M", help="At the bottom; for a spherical beam."
    ),
    click.option(
        "--layer-mean",
        type=click.Choice(list(LAYER_MEANS)),
        help="The beam in a layer; `winds` takes exact.  [edges]",
    ),
)


air = together(
    click.option("--temperature-var", metavar="NAME", help="If it is not found by itself."),
    click.option("--pressure-var", metavar="NAME", help="If it is not found by itself."),
    click.option(
        "--temperature-unit", type=click.Choice(["K", "degC"]), help="If the file is wrong."
    ),
    pressure_unit,
    click.option("--level-axis", type=int, metavar="N", help="From 0, if the axes have no names."),
    click.option(
        "--kappa",
        type=_Plausible("R/cp", 0.01, 0.5),
        metavar="R/CP",
        help="The model's, for a potential temperature or an Exner function.",
    ),
    click.option(
        "--reference-pressure",
        type=_Plausible("a pressure in bar", 1e-9, 1e4),
        metavar="BAR",
        help="The model's, for the same.",
    ),
    click.option(
        "--gas-constant",
        type=_Plausible("the specific gas constant in J/kg/K", 20, 2e4),
        metavar="J/KG/K",
        help="The model's, for a density.",
    ),
)


winds = together(
    air,
    click.option(
        "--u-var", metavar="NAME", help="The eastward wind, if it is not found by itself."
    ),
    click.option("--v-var", metavar="NAME", help="The northward wind, likewise."),
    click.option(
        "--wind-unit", metavar="UNIT", help="m/s, cm/s or km/s, if the file does not say."
    ),
)


def factor(value: float) -> str:
    return f"{value:.2f}" if value < 1e3 else f"{value:.0e}"


def take_star(setup: dict[str, Any]) -> Callable[[Chemistry], Starlight] | None:
    """Removes the flags of ``star`` from ``setup``, and returns the way to their light, if any.

    A star with no ``--scheme`` sets that too.
    """
    name = setup.pop("star")
    given = {key: value for key in STAR_FLAGS if (value := setup.pop(key)) is not None}
    if name is None:
        if given:
            raise click.UsageError(f"--{next(iter(given)).replace('_', '-')} would need --star")
        return None
    if click.get_current_context().meta.pop(FELL_BACK, False):
        setup["scheme"] = FOR_STARLIGHT.name
    if not SCHEMES[setup["scheme"]].is_whole_network:
        raise click.UsageError(
            f"{setup['scheme']} has no photolysis: --star needs --scheme {FOR_STARLIGHT.name}"
        )
    beam = {key: given.pop(key) for key in ("planet_radius", "layer_mean") if key in given}

    def light_for(chemistry: Chemistry) -> Starlight:
        light = starlight_of(StarKeys(name, **given), chemistry, **beam)
        click.echo(f"star: {scheme_of(light).origin.starlight}")
        return light

    return light_for


def has_state(temperature: float | None, pressure: float | None) -> bool:
    if (temperature is None) != (pressure is None):
        raise click.UsageError("give both --temperature (K) and --pressure (bar)")
    return temperature is not None


def describe(
    metallicity: float, abundances: dict[str, float], given: Mapping[str, float] | None = None
) -> str:
    """``abundances`` are those in use, and ``given`` those that the user set."""
    text = f"{metallicity:g}x solar"
    if given:
        ratios = ", ".join(f"{element}/H = {ratio:g}" for element, ratio in given.items())
        text = ratios if given.keys() >= {"C", "N", "O"} else f"{text} except {ratios}"
    return f"{text}, C/O = {abundances['C'] / abundances['O']:.3g}"


def most_exact(scheme: str, **setup: Any) -> Chemistry:
    """The scheme in its most exact form, for work on a few cells."""
    return Chemistry(scheme=scheme, method=SCHEMES[scheme].most_exact_method(), **setup)


def network_for(scheme: str, given: Path | None) -> Path | None:
    """For commands whose reference takes the network, though the scheme may not."""
    return given if SCHEMES[scheme].takes_network else None
