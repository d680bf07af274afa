"""Reduces a network to what one planet needs. ``relaxkernel reduce`` runs it."""

from relaxkernel.reduction.result import Reduction
from relaxkernel.reduction.run import reduce

__all__ = ["Reduction", "reduce"]
