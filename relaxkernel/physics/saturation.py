"""Says where a gas would condense. No scheme of ours has condensation."""

import warnings
from collections.abc import Mapping

import numpy as np

from relaxkernel._support.stack import callers_level
from relaxkernel.physics.constants import BAR
from relaxkernel.physics.grid import Floats

_FAR_ABOVE = 3.0  # times saturation
_LEAST_RATIO = 1e-8  # less of a gas shows in no spectrum
_CRITICAL_WATER = 647.096, 22.064e6  # K and Pa
# Wagner and Pruss's equation, by powers of 1 - T / Tc. At 200 K it is twice the value over ice.
_WATER_TERMS = {
    1: -7.85951783,
    1.5: 1.84408259,
    3: -11.7866497,
    3.5: 22.6807411,
    4: -15.9618719,
    7.5: 1.80122502,
}


def over_water(T: Floats) -> Floats:
    """The vapour pressure in Pa; infinite above the critical point."""
    critical_T, critical_P = _CRITICAL_WATER
    below = np.maximum(1 - T / critical_T, 0)
    exponent = sum(a * below**power for power, a in _WATER_TERMS.items()) * critical_T / T
    return np.where(below > 0, critical_P * np.exp(exponent), np.inf)


def over_sulphur(T: Floats) -> Floats:
    """That of S8, by the fit of Zahnle et al. to Lyons (2008), as VULCAN has it."""
    return BAR * np.exp(np.where(T < 413, 20 - 11800 / T, 9.6 - 7510 / T))


_VAPOUR_PRESSURES = {"H2O": over_water, "S8": over_sulphur}


def check_saturation(
    ratios: Mapping[str, Floats], T: Floats, P: Floats, category: type[Warning]
) -> None:
    """One warning for all. The volume mixing ratios, T and P broadcast together."""
    found = []
    for name, vapour_pressure in _VAPOUR_PRESSURES.items():
        ratio = ratios.get(name, np.zeros(()))
        saturation = ratio * P / np.maximum(vapour_pressure(T), 1e-300)
        is_over = (saturation > _FAR_ABOVE) & (ratio > _LEAST_RATIO)
        if is_over.any():
            bars = np.broadcast_to(P, is_over.shape)[is_over] / BAR
            span = " to ".join(dict.fromkeys(f"{end:.2g}" for end in (bars.max(), bars.min())))
            found.append(f"{name} at {span} bar, by up to {saturation[is_over].max():.2g} times")
    if found:
        warnings.warn(
            f"the gas is far above saturation: {'; '.join(found)}. There is no condensation in "
            "relaxkernel, so those levels and the ones above them have too much",
            category,
            stacklevel=callers_level(),
        )
