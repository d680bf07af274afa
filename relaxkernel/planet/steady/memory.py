"""The memory that a solve takes on each rank, and whether it is there."""

import math
from collections.abc import Sequence

from relaxkernel.planet.room import check_free, how_to_shrink
from relaxkernel.planet.steady import tuning
from relaxkernel.planet.steady.band import Communicator, working_ranks
from relaxkernel.planet.steady.sources import WholeNetwork
from relaxkernel.tables.scheme import Scheme

MAX_CELLS = 2_000_000
_FOR_COMPILING = 400_000_000  # bytes
_LIKELY_TO_LINK = 22  # species, beyond the long-lived ones
_LINKED_WHEN_FINER = 4  # more species, since the air of a smaller cell is renewed sooner
_COARSER_BLOCKS = 1.4  # all the grids of multigrid, over the finest
_FIELDS = 14  # copies of the amounts that are held at once, of all species and of the linked ones
_WHOLE_FIELDS = 4  # those of them that every rank may hold for the whole planet


def needed_bytes(
    scheme: Scheme, shape: Sequence[int], linked: int, comm: Communicator = None
) -> int:
    """At the peak, beyond what the process had before."""
    species = len(scheme.species)
    blocks = 8 * _COARSER_BLOCKS * linked**2
    responses = 4 * (species - linked) * (linked + 5)
    fields = 8 * (_FIELDS * species + (_FIELDS + 2 * tuning.CYCLES_KEPT) * linked)
    light = 8 * len(scheme.photolysis_reactions)
    jacobians = 8 * WholeNetwork.batch * species**2

    rows, levels, size = shape
    share = math.ceil(rows / working_ranks(rows, comm)) / rows
    unsplit = 8 * _WHOLE_FIELDS * species + 2 * blocks / size  # the latter are multigrid's rings
    in_a_cell = share * (blocks + responses + fields + light) + (1 - share) * unsplit
    return int(rows * levels * size * in_a_cell) + jacobians


def foreseen_bytes(scheme: Scheme, shape: Sequence[int], comm: Communicator = None) -> int:
    """The same, before anything is compiled, or it is known which species will be linked."""
    more = len(scheme.implied) if scheme.is_reduced else _LIKELY_TO_LINK
    linked = min(len(scheme.long_lived) + more, len(scheme.species))
    return _FOR_COMPILING + needed_bytes(scheme, shape, linked, comm)


def would_fit(
    scheme: Scheme, shape: Sequence[int], linked: int, free: float, comm: Communicator
) -> bool:
    """On a finer grid than that which linked so many species."""
    linked = min(linked + _LINKED_WHEN_FINER, len(scheme.species))
    return math.prod(shape) <= MAX_CELLS and needed_bytes(scheme, shape, linked, comm) <= free


def check_room(cells: int, needed: int, comm: Communicator = None) -> None:
    """It is collective."""
    if cells > MAX_CELLS:
        raise ValueError(f"a steady state takes at most {MAX_CELLS:,} cells: {how_to_shrink()}")
    check_free("the steady state", needed, comm)
