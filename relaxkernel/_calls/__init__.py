"""The way from a user's arrays to a kernel's: arguments, units, named axes, and one runner."""
