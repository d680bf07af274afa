"""What is true: composition, thermodynamics, equilibrium, rates and timescales."""
