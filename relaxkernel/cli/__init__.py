"""The ``relaxkernel`` command. Each subcommand is the ``command`` of the module of its name."""

import importlib
import sys
import warnings
from collections.abc import Sequence
from typing import TYPE_CHECKING, NoReturn

import click

from relaxkernel._support.options import as_flags
from relaxkernel._version import __version__
from relaxkernel.cli import options
from relaxkernel.physics.equilibrium import ConvergenceError

if TYPE_CHECKING:
    from relaxkernel.planet import Host

__all__ = ["main", "run_host"]

_COMMANDS = [
    *("winds", "transit", "reduce", "column", "apply", "timescales", "pathway"),
    *("fetch", "table", "export", "validate", "selftest"),
]


class _LazyGroup(click.Group):
    """Imports a subcommand, and the libraries it needs, only when it is used."""

    def list_commands(self, ctx: click.Context) -> list[str]:
        return _COMMANDS

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in _COMMANDS:
            return None
        return importlib.import_module(f"{__name__}.{cmd_name}").command


@click.group(cls=_LazyGroup, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(__version__, prog_name="relaxkernel")
def _group() -> None:
    """Disequilibrium chemistry for exoplanet general circulation models."""


@_group.result_callback()
def _after(status: int | None) -> int:
    if click.get_current_context().meta.get(options.FELL_BACK):
        options.say_caveat()
    return status or 0


def run_host(host: "Host", arguments: Sequence[str] | None = None) -> int:
    """Give a ``relaxkernel.planet.Host`` the command line of ``relaxkernel winds``.

    Each key of its settings becomes a flag. It returns the exit status.
    """
    from relaxkernel.cli.winds import run

    with as_flags():
        return run(host, arguments)


def main(arguments: Sequence[str] | None = None) -> NoReturn:
    """Run the command line. A user's mistake gets one line on stderr."""
    status = 1
    with as_flags(), warnings.catch_warnings():
        warnings.showwarning = lambda message, *_, **__: options.say("warning", message)
        try:
            status = _group.main(arguments, "relaxkernel", standalone_mode=False) or 0
        except click.exceptions.NoArgsIsHelpError as error:
            error.show()
        except click.ClickException as error:
            options.say("error", error.format_message())
            status = error.exit_code
        except click.Abort:
            options.say("error", "interrupted")
            status = 130
        except (ValueError, OSError, ConvergenceError) as error:
            options.say("error", error)
        except MemoryError:
            options.say("error", options.NO_MEMORY)
    sys.exit(status)
