"""The ``relaxkernel`` command. Each subcommand is the ``command`` of the module of its name."""

import importlib
import sys
import warnings
from collections.abc import Sequence
from typing import NoReturn

import click

from relaxkernel._version import __version__
from relaxkernel.physics.equilibrium import ConvergenceError

_COMMANDS = ["timescales", "table", "export", "apply", "column", "pathway", "validate", "selftest"]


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


def _say(kind: str, message: object) -> None:
    click.echo(f"{kind}: {' '.join(str(message).split())}", err=True)


def main(arguments: Sequence[str] | None = None) -> NoReturn:
    """Run the command line. A user's mistake gets one line on stderr."""
    status = 1
    with warnings.catch_warnings():
        warnings.showwarning = lambda message, *_, **__: _say("warning", message)
        try:
            status = _group.main(arguments, "relaxkernel", standalone_mode=False) or 0
        except click.exceptions.NoArgsIsHelpError as error:
            error.show()
        except click.ClickException as error:
            _say("error", error.format_message())
            status = error.exit_code
        except click.Abort:
            _say("error", "interrupted")
            status = 130
        except (ValueError, OSError, ConvergenceError) as error:
            _say("error", error)
    sys.exit(status)
