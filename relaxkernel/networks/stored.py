"""Writes any network as a Cantera YAML file. docs/networks.md has the keys that we add to it."""

import io
import itertools
from collections import Counter
from collections.abc import Hashable
from pathlib import Path
from typing import Any

import numpy as np
from ruamel.yaml import YAML

from relaxkernel._version import __version__
from relaxkernel.networks.cantera_yaml import FORMAT_VERSION, OUR_SECTION, PHOTOLYSIS_SECTION
from relaxkernel.networks.network import Network
from relaxkernel.networks.solution import renamed
from relaxkernel.networks.spectra import cross_sections
from relaxkernel.networks.spectra.stored import key_of

SUFFIX = ".cross_sections.npz"


def _plain(value: Any) -> Any:
    if isinstance(value, dict):
        return {str(key): _plain(item) for key, item in value.items()}
    if isinstance(value, list | tuple | np.ndarray):
        return list(map(_plain, value))
    return value.item() if isinstance(value, np.generic) else value


def _duplicates(network: Network) -> list[bool]:
    """Cantera refuses a duplicate that is not marked, and a mark where there is none."""

    def key(reaction: Any, way: int) -> Hashable:
        sides = (frozenset(side.items()) for side in (reaction.reactants, reaction.products)[::way])
        return reaction.reaction_type, reaction.third_body_name, *sides

    reactions = network.gas.reactions()
    onward = Counter(key(reaction, 1) for reaction in reactions)
    back = Counter(key(reaction, -1) for reaction in reactions if reaction.reversible)
    return [
        onward[key(r, 1)] > 1 or key(r, 1) in back or (r.reversible and key(r, -1) in onward)
        for r in reactions
    ]


def write(network: Network, path: Path, name_of_sections: str) -> None:
    """The thermodynamic fits are those that we evaluate, with any faults mended."""
    usual = {spelling: name for name, spelling in network.spellings.items()}
    reactions = [
        {**renamed(data, usual), "duplicate": is_duplicate}
        for data, is_duplicate in zip(network.reactions, _duplicates(network), strict=True)
    ]
    phase = {"name": "gas", "thermo": "ideal-gas", "species": network.species, "kinetics": "gas"}
    ours: dict[str, Any] = {"format-version": FORMAT_VERSION}
    ours |= {"cross-sections": name_of_sections} if network.photolysis else {}
    content = {
        "description": f"Reduced from the network {Path(network.label).name}",
        "generator": f"relaxkernel {__version__}",
        OUR_SECTION: [ours],
        "phases": [phase],
        "species": [
            {"name": s.name, "composition": s.composition, "thermo": dict(s.thermo.input_data)}
            for s in network.gas.species()
        ],
        "reactions": [{k: v for k, v in data.items() if v is not False} for data in reactions],
        PHOTOLYSIS_SECTION: [reaction._asdict() for reaction in network.photolysis],
    }
    writer, text = YAML(typ="safe"), io.StringIO()
    writer.default_flow_style, writer.width = None, 100
    writer.representer.sort_base_mapping_type_on_output = False
    writer.dump(_plain(content), text)
    path.write_text(text.getvalue(), encoding="utf-8")


def write_cross_sections(network: Network, path: Path) -> None:
    absorbers, absorption, dissociation = cross_sections(network)
    keys = itertools.chain(
        map(key_of, absorbers), (key_of(r.species, r.branch) for r in network.photolysis)
    )
    arrays: dict[str, Any] = dict(
        zip(keys, np.vstack([absorption, dissociation]) * 1e4, strict=True)
    )
    np.savez_compressed(path, **arrays)
