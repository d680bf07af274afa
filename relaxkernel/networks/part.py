"""A network of some of another's species and reactions."""

import copy
import itertools
import warnings
from collections.abc import Collection, Sequence

from relaxkernel.networks.description import (
    NetworkNotice,
    Photolysis,
    drop_undeclared_partners,
)
from relaxkernel.networks.network import Network


def part_of(network: Network, species: Collection[str], is_kept: Sequence[bool]) -> Network:
    """``is_kept`` has a flag for each reaction, and then for each photolysis.

    A species that stays still absorbs, though nothing photolyses it any more.
    """
    whole, spelt, thermal = network.description, network.spellings, len(network.reactions)
    names = {spelt[name] for name in species if name in spelt}
    reactions = copy.deepcopy(list(itertools.compress(whole.reactions, is_kept)))
    drop_undeclared_partners(reactions, names)
    photolysis = [
        (network.name, Photolysis(spelt[name], tuple(map(spelt.__getitem__, products)), branch))
        for name, products, branch in itertools.compress(network.photolysis, is_kept[thermal:])
    ]
    light = None
    if whole.light and photolysis:
        absorbers = [*whole.light.absorbers, *(spelt[r.species] for r in network.photolysis)]
        light = whole.light._replace(reactions=lambda: photolysis, absorbers=absorbers)
    part = whole._replace(
        species=[entry for entry in whole.species if str(entry.data["name"]) in names],
        reactions=reactions,
        left_out=(),
        light=light,
        usual_names={spelling: name for name, spelling in spelt.items()},
    )
    with warnings.catch_warnings(action="ignore", category=NetworkNotice):  # the whole gave them
        return Network(network.label, lit=True, given=part)
