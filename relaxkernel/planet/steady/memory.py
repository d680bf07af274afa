"""The memory that a solve takes, and whether it is there."""

from relaxkernel.planet.room import check_free, how_to_shrink
from relaxkernel.planet.steady import tuning
from relaxkernel.planet.steady.sources import WholeNetwork
from relaxkernel.tables.scheme import Scheme

MAX_CELLS = 2_000_000
_FOR_COMPILING = 400_000_000  # bytes
_LIKELY_TO_LINK = 22  # species, beyond the long-lived ones
_COARSER_BLOCKS = 1.4  # all the grids of multigrid, over the finest
_FIELDS = 14  # copies of the amounts that are held at once, of all species and of the linked ones


def needed_bytes(scheme: Scheme, cells: int, linked: int) -> int:
    """At the peak, beyond what the process had before."""
    species = len(scheme.species)
    blocks = 8 * _COARSER_BLOCKS * linked**2
    responses = 4 * (species - linked) * (linked + 5)
    fields = 8 * (_FIELDS * species + (_FIELDS + 2 * tuning.CYCLES_KEPT) * linked)
    light = 8 * len(scheme.photolysis_reactions)
    jacobians = 8 * WholeNetwork.batch * species**2
    return int(cells * (blocks + responses + fields + light)) + jacobians


def foreseen_bytes(scheme: Scheme, cells: int) -> int:
    """The same, before anything is compiled, or it is known which species will be linked."""
    more = len(scheme.implied) if scheme.is_reduced else _LIKELY_TO_LINK
    linked = min(len(scheme.long_lived) + more, len(scheme.species))
    return _FOR_COMPILING + needed_bytes(scheme, cells, linked)


def check_room(cells: int, needed: int) -> None:
    if cells > MAX_CELLS:
        raise ValueError(f"a steady state takes at most {MAX_CELLS:,} cells: {how_to_shrink()}")
    check_free("the steady state", needed)
