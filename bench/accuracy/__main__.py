"""``python -m bench.accuracy``. Each study is the ``command`` of the module of its name."""

import warnings

import click

from bench.accuracy import (
    boxes,
    jumps,
    limb_errors,
    limbs,
    photochem,
    rates,
    reduced,
    references,
    resting,
    ring,
    sensitivities,
    steady,
    sulphur_front,
    sweep,
    tops,
    trajectories,
    transits,
    wasp39b,
)


@click.group()
def main() -> None:
    """Measure the schemes' errors, and print them as the tables of docs/validation.md."""


_OF_CELLS_AND_COLUMNS = trajectories, references, jumps, boxes, tops, rates, photochem, wasp39b
_OF_PLANETS = resting, reduced, steady, ring, sweep, limbs, limb_errors, transits
_OF_THE_ADJOINT = sensitivities, sulphur_front
for study in (*_OF_CELLS_AND_COLUMNS, *_OF_PLANETS, *_OF_THE_ADJOINT):
    main.add_command(study.command, study.__name__.rpartition(".")[2])

if __name__ == "__main__":
    with warnings.catch_warnings(action="ignore"):
        main()
