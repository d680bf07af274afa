"""The steady state of a column of gas under chemistry and eddy diffusion."""

from relaxkernel.column.steady import Column, ColumnWarning, steady_state

__all__ = ["Column", "ColumnWarning", "steady_state"]
