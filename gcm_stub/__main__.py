"""``python -m gcm_stub``."""

import os
import sys
import traceback
import warnings
from pathlib import Path
from typing import Any

import click

from gcm_stub import files
from gcm_stub.config import KEYS, MAX_STEADY_CELLS, Config, kind_of, make_config, read_toml
from gcm_stub.devices import Cpu, Cuda
from gcm_stub.model import make_chemistry, make_light, make_world
from gcm_stub.planet import Floats, World
from gcm_stub.ranks import Ranks
from gcm_stub.run import RESTART, Run
from relaxkernel import Chemistry, ConvergenceError
from relaxkernel.cli import options

_Start = tuple[Config, Chemistry, World, Path, tuple[Floats, float] | None, str]


def _flags(command: Any) -> Any:
    for key, field in reversed(KEYS.items()):
        if key == "abundances":
            command = options.abundances(command)
            continue
        if kind_of(key) is bool:
            flag = click.option(
                f"--{key}", is_flag=True, default=None, help=field.metadata["meaning"]
            )
            command = flag(command)
            continue
        words = field.metadata["allowed"] if kind_of(key) is str else ()
        kind = click.Choice(words) if words else kind_of(key)
        meaning = field.metadata["meaning"] + (
            "" if field.default is None else f"  [{field.default}]"
        )
        command = click.option(f"--{key.replace('_', '-')}", type=kind, help=meaning)(command)
    return command


@click.command(context_settings={"help_option_names": ["-h", "--help"]})
@click.option(
    "--config", "path", type=click.Path(path_type=Path), help="A TOML file of the keys below."
)
@click.option(
    "--output", type=click.Path(path_type=Path), default="gcm_stub_output", show_default=True
)
@click.option("--resume", is_flag=True, help="Go on from the output folder's restart file, if any.")
@click.option("--overwrite", is_flag=True, help="Start afresh even over an unfinished run.")
@click.option("--device", type=click.Choice(["cpu", "cuda"]), default="cpu", show_default=True)
@_flags
@options.air
@click.pass_obj
def _prepare(
    ranks: Ranks,
    path: Path | None,
    output: Path,
    resume: bool,
    overwrite: bool,
    device: str,
    **flags: Any,
) -> _Start:
    """Carry chemistry round a tidally locked planet: a preset, or a GCM's output.

    Defaults are those of the preset hd189733b. The last flags say how to read a file of --winds.
    """
    hints = options.take_hints(flags)
    given = {key: value for key, value in flags.items() if value is not None}
    written = read_toml(path) if path else {}
    ratios = {**(written.get("abundances") or {}), **given.get("abundances", {})}
    config = make_config({**written, **given, "abundances": ratios}, hints)
    if config.steady and (ranks.size > 1 or device != "cpu"):
        raise ValueError(
            "steady runs in one process, on the CPU's threads: drop mpiexec and --device"
        )
    if device == "cuda":
        Cuda()
    # A fault in the network or the spectrum shows here, and a new table goes to the cache.
    make_light(config, chemistry := make_chemistry(config))
    world, restart = make_world(config, chemistry), None
    ranks.rows(world.grid.shape[0])
    if config.steady and world.T.size > MAX_STEADY_CELLS:
        raise ValueError(f"steady takes at most {MAX_STEADY_CELLS:,} cells: give --coarsen")
    if resume and (output / RESTART).exists():
        restart = files.read_restart(output / RESTART, config, world)
    elif not overwrite and files.is_unfinished(output / RESTART):
        raise ValueError(
            f"{output} holds an unfinished run: pass --resume, or --overwrite to drop it"
        )
    if config.winds and (output / "output.nc").resolve() == Path(config.winds).resolve():
        raise ValueError(f"the results would replace {config.winds}: give another --output")
    _describe(world)
    output.mkdir(parents=True, exist_ok=True)
    return config, chemistry, world, output, restart, device


def _describe(world: World) -> None:
    figures = world.figures
    for name, recipe in world.recipes.items():
        print(f"{name}: {recipe}")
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


def _show_warning(message: Warning | str, *_: object, **__: object) -> None:
    print("warning:", message, file=sys.stderr, flush=True)


def _complain(error: BaseException) -> int:
    if isinstance(error, click.ClickException | ValueError | OSError | ConvergenceError):
        message = error.format_message() if isinstance(error, click.ClickException) else str(error)
        print("error:", *message.split(), file=sys.stderr, flush=True)
    elif isinstance(error, KeyboardInterrupt | click.Abort):
        print("interrupted; --resume goes on from the last restart", file=sys.stderr, flush=True)
    else:
        traceback.print_exception(error)
    return 1


def main(arguments: list[str] | None = None) -> int:
    with warnings.catch_warnings():
        warnings.showwarning = _show_warning
        return _main(arguments)


def _main(arguments: list[str] | None) -> int:
    # OpenMP's threads would spin between loops, on the cores that the chemistry is about to use.
    os.environ.setdefault("OMP_WAIT_POLICY", "passive")
    try:
        ranks = Ranks()
    except ValueError as error:
        return _complain(error)
    start: _Start | int = 0
    if ranks.rank == 0:  # one rank reads the set-up, so that a mistake in it is reported once
        try:
            start = _prepare.main(arguments, "python -m gcm_stub", standalone_mode=False, obj=ranks)
        except BaseException as error:
            start = _complain(error)
    start = ranks.broadcast(start)
    if isinstance(start, int):
        return start
    try:
        config, chemistry, world, output, restart, device = start
        run = Run(config, chemistry, world, output, ranks)
        run.go(restart, Cuda(ranks.local_rank) if device == "cuda" else Cpu())
    except BaseException as error:
        _complain(error)
        ranks.abort()
        return 1
    return 0


if __name__ == "__main__":
    sys.exit(main())
