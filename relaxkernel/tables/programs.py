"""Checks a kinetics table's sections against each other, since its kernels index by them."""

from collections.abc import Iterator
from typing import Any

import numpy as np

from relaxkernel.schemes import kinetics, light
from relaxkernel.schemes.kinetics import OPERANDS, Instruction, Program
from relaxkernel.schemes.mixture import PROPERTIES
from relaxkernel.schemes.workspace import LANES, Row
from relaxkernel.tables.model import Model

MAX_ROWS = 1 << 24


def _programs_fit(own: Any, species: int, reactions: int) -> Iterator[Any]:
    yield own["sizes"][0] == species == len(own["lasting"]) and reactions >= 0
    yield not (own["code"] % LANES).any()
    for program, (*starts, results, rows) in zip(Program, own["programs"].tolist(), strict=True):
        wanted = len(PROPERTIES) if program == Program.PROPERTIES else species
        yield results == wanted if program < Program.LINEARISE else results >= 0
        yield Row.FIRST + species + reactions + results <= rows <= MAX_ROWS
        yield min(np.diff([-1, *starts, len(own["runs"]) + 1])) > 0
        for kind, count, first, constants in own["runs"][starts[0] : starts[-1]].tolist():
            yield 0 <= kind < len(OPERANDS) and count > 0 and min(first, constants) >= 0
            named = own["code"][first : first + count * OPERANDS[kind]] // LANES
            yield len(named) == count * OPERANDS[kind] and 0 <= named.min() <= named.max() < rows
            if kind == Instruction.LINEAR:
                yield constants + count * kinetics.NUMBERS_EACH <= len(own["numbers"])


def _light_fits(own: Any, species: int, reactions: int) -> Iterator[Any]:
    bands, absorbers = own["extinction"].shape
    rows = light.row_counts(species, reactions, absorbers, bool(own["beam"][0] > 0))
    yield own["plan"].tolist() == [species, reactions, bands, *rows]
    yield not bands % light.CHUNK and not absorbers % light.BATCH
    yield own["unshielded"].shape == (reactions, bands) and len(own["scattering"]) == bands
    yield len(own["molecules"]) == species and len(own["absorbers"]) == absorbers
    yield 0 <= own["absorbers"].min() <= own["absorbers"].max() < species


def _facts_fit(model: Model) -> bool:
    try:
        facts, species = model.facts, len(model.names)
        return (
            np.array(facts["atoms"], float).shape == (species, len(facts["elements"]))
            and np.array(facts["molar_masses"], float).shape == (species,)
            and len(facts["photolysis"]) == model.reactions
            and np.array([*dict(facts["fitted"]).values(), (0, 0)], float).shape[1:] == (2,)
            and float(facts["rtol"]) > 0
        )
    except (ValueError, TypeError, KeyError, RecursionError):
        return False


def is_sound(model: Model) -> bool:
    sizes = model.sections, len(model.names), model.reactions
    is_lit = "plan" in model.sections
    return (
        all(_programs_fit(*sizes))
        and (not is_lit or all(_light_fits(*sizes)))
        and _facts_fit(model)
    )
