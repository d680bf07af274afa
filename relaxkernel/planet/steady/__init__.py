"""The steady state of any scheme on a planet's winds. docs/planets.md has the method."""
