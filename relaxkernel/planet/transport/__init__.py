"""How the winds and the eddies carry tracers: in time steps, and as a steady tendency."""
