"""The steady state of a column of gas under chemistry and eddy diffusion."""

from relaxkernel.column.steady import Column, steady_state
from relaxkernel.report import ColumnWarning

__all__ = ["Column", "ColumnWarning", "steady_state"]
