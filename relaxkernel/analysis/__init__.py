"""What a run's gas means for an observer. ``relaxkernel transit`` runs it."""

from relaxkernel.analysis.transits import transit

__all__ = ["transit"]
