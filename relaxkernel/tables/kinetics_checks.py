"""Checks a kinetics table's sections against each other, since its kernels index by them."""

import json
from collections.abc import Iterator
from typing import Any

import numpy as np

from relaxkernel.schemes import kinetics, light
from relaxkernel.schemes.kinetics import OPERANDS, Instruction, Program
from relaxkernel.schemes.mixture import PROPERTIES
from relaxkernel.schemes.workspace import LANES, Row
from relaxkernel.tables.sections import Sections

MAX_ROWS = 1 << 24
_REDUCED = "carriers", "lasting"  # lists of species


def _programs_fit(sections: Any, species: int, reactions: int) -> Iterator[Any]:
    yield sections["sizes"][0] == species == len(sections["lasting"]) and reactions >= 0
    yield not (sections["code"] % LANES).any()
    for program, (*starts, results, rows) in zip(
        Program, sections["programs"].tolist(), strict=True
    ):
        wanted = len(PROPERTIES) if program == Program.PROPERTIES else species
        yield results == wanted if program < Program.LINEARISE else results >= 0
        yield Row.FIRST + species + reactions + results <= sections["kept"][program] <= rows
        yield rows <= MAX_ROWS
        yield min(np.diff([-1, *starts, len(sections["runs"]) + 1])) > 0
        for kind, count, first, constants in sections["runs"][starts[0] : starts[-1]].tolist():
            yield 0 <= kind < len(OPERANDS) and count > 0 and min(first, constants) >= 0
            named = sections["code"][first : first + count * OPERANDS[kind]] // LANES
            yield len(named) == count * OPERANDS[kind] and 0 <= named.min() <= named.max() < rows
            if kind == Instruction.LINEAR:
                yield constants + count * kinetics.NUMBERS_EACH <= len(sections["numbers"])


def _light_fits(sections: Any, species: int, reactions: int) -> Iterator[Any]:
    bands, absorbers = sections["extinction"].shape
    yield sections["plan"][:3].tolist() == [species, reactions, bands]
    yield not bands % light.CHUNK and not absorbers % light.BATCH
    yield (
        sections["unshielded"].shape == (reactions, bands) and len(sections["scattering"]) == bands
    )
    yield len(sections["molecules"]) == species and len(sections["absorbers"]) == absorbers
    yield 0 <= sections["absorbers"].min() <= sections["absorbers"].max() < species


def _facts_fit(sections: Sections, species: int, reactions: int) -> bool:
    try:
        facts = json.loads(sections["facts"].tobytes())
        return (
            np.array(facts["atoms"], float).shape == (species, len(facts["elements"]))
            and np.array(facts["molar_masses"], float).shape == (species,)
            and len(facts["photolysis"]) == reactions
            and np.array([*dict(facts["fitted"]).values(), (0, 0)], float).shape[1:] == (2,)
            and float(facts["rtol"]) > 0
            and all(isinstance(text, str) for text in facts.get("equations", []))
            and all(float(n) >= 0 for n in dict(facts.get("rate_factors", {})).values())
            and ("reduced" not in facts or all(len(facts["reduced"][key]) for key in _REDUCED))
        )
    except (ValueError, TypeError, KeyError, RecursionError):
        return False


def is_sound(sections: Sections, species: int) -> bool:
    sizes = sections, species, int(sections["sizes"][1])
    return (
        all(_programs_fit(*sizes))
        and ("plan" not in sections or all(_light_fits(*sizes)))
        and _facts_fit(*sizes)
    )
