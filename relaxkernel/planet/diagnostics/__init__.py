"""Why a steady state is as it is: its budgets and its sensitivities, of a planet or a column."""
