"""Physical constants, in SI units unless named otherwise."""

from pathlib import Path

DATA = Path(__file__).parents[1] / "data"

BOLTZMANN = 1.380649e-23  # J/K
AVOGADRO = 6.02214076e23  # 1/mol
GAS_CONSTANT = BOLTZMANN * AVOGADRO  # J/(mol K)
PLANCK = 6.62607015e-34  # J s
LIGHT_SPEED = 299792458.0  # m/s
AU = 1.495978707e11  # m
SOLAR_RADIUS = 6.957e8  # m, the IAU's nominal value
BAR = 1e5  # Pa; also the standard state of the NASA-9 polynomials

ELEMENTS = ("H", "C", "N", "O")  # those that react in every scheme; the order of arrays of atoms
WITH_SULPHUR = (*ELEMENTS, "S")  # those that a whole network may hold
# g/mol, IUPAC
ATOMIC_MASS = {"H": 1.008, "C": 12.011, "N": 14.007, "O": 15.999, "He": 4.002602, "S": 32.06}

# Atoms per H atom (Lodders 2009, as quoted by Tsai et al. 2018).
SOLAR = {"C": 2.776e-4, "N": 8.185e-5, "O": 6.062e-4, "He": 9.69e-2}
SOLAR_SULPHUR = 1.318e-5  # Asplund et al. 2009
DAY = 86400.0  # s
PARSEC = 648000 / 3.141592653589793 * AU  # m
