"""``relaxkernel winds``, and the same command line for any other host."""

import contextlib
import os
import sys
import traceback
import warnings
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import click

from relaxkernel.cli import options
from relaxkernel.cli.config import chosen_keys
from relaxkernel.cli.run import Run
from relaxkernel.io.hints import take_hints
from relaxkernel.physics.equilibrium import ConvergenceError
from relaxkernel.planet import Host, Planet
from relaxkernel.planet.host.planet_keys import kzz_of
from relaxkernel.planet.output.folder import OutputFolder
from relaxkernel.planet.planet import with_kzz
from relaxkernel.planet.provenance import kzz_in_cm2_s
from relaxkernel.planet.transport.devices import Cpu, Cuda
from relaxkernel.planet.transport.ranks import Ranks
from relaxkernel.settings.keys import keys_of
from relaxkernel.tables import DEFAULT

_HELP = """Carry chemistry round a planet on a GCM's winds, and write the profiles of its limbs.

FIELDS.nc holds T, u and v on any grid that covers the planet. The result is the steady state,
unless --days is given. The scheme is coupled, or kinetics if there is a star.
"""
# OpenMP's threads would spin between loops, on the cores that the chemistry is about to use.
PASSIVE_THREADS = "OMP_WAIT_POLICY", "passive"


@click.command(help=_HELP, add_help_option=False, context_settings={"ignore_unknown_options": True})
@click.argument("arguments", nargs=-1, type=click.UNPROCESSED)
def command(arguments: Sequence[str]) -> int:
    # Under MPI only one rank may parse the flags, so that a mistake is reported once.
    return run(Host(), arguments or ["--help"])


def _parser(host: Host, claims: contextlib.ExitStack) -> click.Command:
    """Ours takes the winds as its argument and needs an output folder. Other hosts have flags."""
    is_ours = host == Host()
    known = keys_of(host.settings)
    flags = {key: options.flag(field) for key, field in known.items()}
    folder: dict[str, Any] = {"default": f"{host.name}_output", "show_default": True}
    if is_ours:
        flags["winds"] = click.argument("winds", metavar="FIELDS.nc")
        folder = {"required": True}
    path = click.Path(path_type=Path)

    @click.command(
        help=_HELP if is_ours else host.settings.__doc__,
        context_settings={"help_option_names": ["-h", "--help"]},
    )
    @click.option("--output", type=path, help="The folder for the results.", **folder)
    @options.config
    @options.together(*flags.values())
    @click.option("--resume", is_flag=True, help="Go on from the folder's restart file, if any.")
    @click.option("--overwrite", is_flag=True, help="Start afresh even over an unfinished run.")
    @click.option("--start", type=path, help="Start a steady solve from this folder's state.")
    @click.option("--device", type=click.Choice(["cpu", "cuda"]), default="cpu", show_default=True)
    @options.winds
    @click.pass_obj
    def prepare(
        ranks: Ranks,
        output: Path,
        config: Path | None,
        resume: bool,
        overwrite: bool,
        start: Path | None,
        device: str,
        **given: Any,
    ) -> tuple[Run, str, bool]:
        hints = take_hints(given)
        chosen = chosen_keys(known, config, given)
        settings = host.settings.from_keys(chosen, hints)
        if is_ours and settings.steady and settings.days:
            raise ValueError("give --steady or --days, not both")
        if settings.steady and device != "cpu":
            raise ValueError("the steady state is solved on the CPU: drop --device")
        if device == "cuda":
            _check_gpu()
        claims.enter_context(OutputFolder(output).claimed())
        prepared = Run(host, settings, output)
        ranks.rows(prepared.planet.grid.shape[0])
        prepared.find_start(resume, overwrite, start)
        describe(with_kzz(prepared.planet, kzz_of(settings)))
        if prepared.starlight:
            print(f"star: {prepared.starlight}")
        fell_back = settings.scheme == DEFAULT.name and not chosen.keys() & {"scheme", "table"}
        return prepared, device, fell_back

    return prepare


def _check_gpu() -> None:
    try:
        Cuda()
    except ValueError as error:
        raise ValueError(f"--device cuda: {error}") from None


def describe(planet: Planet) -> None:
    figures = planet.figures
    for name, recipe in planet.recipes.items():
        print(f"{name}: {recipe}")
    kzz = kzz_in_cm2_s(planet)
    print(
        f"planet: radius {planet.grid.radius:g} m, gravity {planet.grid.gravity:g} m/s2, Kzz "
        + ("from the profile" if isinstance(kzz, str) else f"{kzz:g} cm2/s")
    )
    if figures:
        print(
            f"to conserve mass, winds of {figures['rms_wind_m_s']:.3g} m/s were changed by "
            f"{figures['rms_change_m_s']:.2g} m/s (root mean squares)"
        )
    if "omega_ratio" in figures:
        print(
            f"at the median level, their omega is {figures['omega_ratio']:.2f} times the file's, "
            f"and correlates with it at {figures['omega_correlation']:.2f}"
        )


def _complain(error: BaseException) -> int:
    if isinstance(error, click.ClickException):
        options.say("error", error.format_message())
    elif isinstance(error, ValueError | OSError | ConvergenceError):
        options.say("error", error)
    elif isinstance(error, MemoryError):
        options.say("error", options.NO_MEMORY)
    elif isinstance(error, KeyboardInterrupt | click.Abort):
        print("interrupted; --resume goes on from the last restart", file=sys.stderr, flush=True)
    else:
        traceback.print_exception(error)
    return 1


def run(host: Host, arguments: Sequence[str] | None) -> int:
    with warnings.catch_warnings(), contextlib.ExitStack() as claims:
        warnings.showwarning = lambda message, *_, **__: options.say("warning", message)
        return _run(host, arguments, claims)


def _run(host: Host, arguments: Sequence[str] | None, claims: contextlib.ExitStack) -> int:
    os.environ.setdefault(*PASSIVE_THREADS)
    try:
        ranks = Ranks()
    except ValueError as error:
        return _complain(error)
    start: tuple[Run, str, bool] | int = 0
    if ranks.rank == 0:
        program = "relaxkernel winds" if host == Host() else f"python -m {host.name}"
        try:
            start = _parser(host, claims).main(arguments, program, standalone_mode=False, obj=ranks)
        except BaseException as error:
            start = _complain(error)
    start = ranks.broadcast(start)
    if isinstance(start, int):
        return start
    prepared, device, fell_back = start
    try:
        place = Cuda(ranks.local_rank) if device == "cuda" else Cpu()
        with place:
            prepared.go(ranks, place)
    except BaseException as error:
        _complain(error)
        if ranks.rank == 0 and prepared.keeps_old_results:
            print(f"{prepared.folder.path} still holds the results of the run before", flush=True)
        claims.close()
        ranks.abort()
        return 1
    if fell_back and ranks.rank == 0:
        options.say_caveat()
    return 0
