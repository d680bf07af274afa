"""What a reduction is asked for, in SI."""

import warnings
from collections.abc import Callable, Sequence
from numbers import Real
from typing import NamedTuple

from relaxkernel.chemistry import Chemistry, scheme_of
from relaxkernel.networks import NetworkNotice
from relaxkernel.networks.network import BUILT_IN_LABEL, Network
from relaxkernel.planet import Planet
from relaxkernel.planet.planet import check_fields, check_mixed_below, with_kzz
from relaxkernel.starlight import Beam, Starlight, beam_of
from relaxkernel.tables import FOR_STARLIGHT

USUAL_ERROR = 0.1
ERRORS = 0.01, 2  # the least and the most that may be asked for


class Brief(NamedTuple):
    network: Network
    chemistry: Chemistry  # of that network, with mass fractions
    beam: Beam | None
    planet: Planet  # with all its Kzz
    observe: Sequence[str] | None
    error: float
    basis: str  # of the table that is made


def brief_for(
    chemistry: Chemistry,
    planet: Planet,
    *,
    light: Starlight | None = None,
    kzz: float | Callable[[float], float] = 0.0,
    observe: Sequence[str] | None = None,
    error: float = USUAL_ERROR,
) -> Brief:
    """From the objects that ``steady_state`` takes."""
    scheme = scheme_of(chemistry)
    if not scheme.is_whole_network or scheme.is_reduced:
        raise ValueError(f"a reduction needs a whole network, with scheme={FOR_STARLIGHT.name!r}")
    if scheme.rate_factors:
        raise ValueError("a reduction takes the network's own rates: leave out rate_factors")
    if not (isinstance(error, Real) and ERRORS[0] <= error <= ERRORS[1]):
        raise ValueError(f"error must be a number from {ERRORS[0]} to {ERRORS[1]}, got {error!r}")
    check_fields(planet)
    beam = beam_of(light) if light else None
    planet = with_kzz(planet, kzz)
    check_mixed_below(planet)
    source = None if scheme.origin.network == BUILT_IN_LABEL else scheme.origin.network
    with warnings.catch_warnings(action="ignore", category=NetworkNotice):  # the chemistry gave it
        network = Network(source, lit=True)
        if network.fingerprint != scheme.fingerprint:
            raise ValueError(f"{network.name} has changed since this chemistry was made from it")
        if scheme.basis != "mass" or scheme.species != network.species:
            chemistry = Chemistry(
                scheme=scheme.name,
                network=source,
                basis="mass",
                abundances=chemistry.abundances,
                rtol=scheme.tolerances["rtol"],
                atol=scheme.tolerances["atol"],
            )
    return Brief(network, chemistry, beam, planet, observe, float(error), scheme.basis)
