"""A star's spectrum beside a black body: whether it is like one, and at what temperature."""

import math
from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from relaxkernel.physics.constants import BOLTZMANN, LIGHT_SPEED, PLANCK, SOLAR_RADIUS
from relaxkernel.physics.grid import Floats

WINDOWS = ((400, 550), (550, 800), (800, 1500), (1500, 3000))  # nm; the first two are visible
_COOLEST, _HOTTEST = 2000, 60_000  # K
_RADII = np.geomspace(0.08, 30, 40) * SOLAR_RADIUS  # those tried for a flux at a distance
_ORBITS = np.geomspace(1.5, 1e5, 80)  # in the star's radii; tried where the distance is unknown
_HOST_RADII = 0.06, 15  # solar radii, beyond which an implied radius is doubted
_PLANET_TEMPERATURES = 30, 5000  # K, likewise
_PHOTOSPHERE = 400, 5000  # nm; shorter light may be the chromosphere's
_MOST_MISMATCH = 1.2  # between two temperatures of one star; a lost factor of pi makes 1.33
_COOL = 4000  # K; below this, molecular bands make a star redder than a black body
_HOT = 7500  # K; above this, the Balmer jump makes a star bluer than a black body


class Spectrum(NamedTuple):
    nanometres: Floats
    flux: Floats  # photons/m2/s/nm
    distance: float  # m, from the star's centre to where the flux holds; 0 is its surface
    reading: str  # what it was taken to be
    is_at_planet: bool = False  # so that the distance is the planet's, and NaN if that is unknown
    stated_temperature: float | None = None  # K, if the file gives one

    def concentration(self, radius: float) -> float:
        """The flux at the surface of a star of this radius, over ours."""
        return (self.distance / radius) ** 2 or 1.0


def _planck(nanometres: Floats, T: float) -> Floats:
    """Photons/m2/s/nm at the surface."""
    metres = nanometres * 1e-9
    with np.errstate(over="ignore"):
        fading = np.expm1(PLANCK * LIGHT_SPEED / (metres * BOLTZMANN * T))
    return 2e-9 * np.pi * LIGHT_SPEED / metres**4 / fading


def brightness(spectrum: Spectrum, concentration: float) -> Floats:
    """In each window, the temperature of a black body as bright; NaN where there are no data."""
    nanometres, flux = spectrum[:2]
    found = np.full(len(WINDOWS), np.nan)
    for k, (low, high) in enumerate(WINDOWS):
        low, high = max(low, nanometres[0]), min(high, nanometres[-1])
        if high > 1.05 * low:
            metres = np.linspace(low, high, 64) * 1e-9
            emitted = np.interp(metres * 1e9, nanometres, flux) * concentration
            with np.errstate(divide="ignore", over="ignore"):
                exponent = np.log1p(2 * np.pi * LIGHT_SPEED / metres**4 * 1e-9 / emitted)
                found[k] = np.median(PLANCK * LIGHT_SPEED / (metres * BOLTZMANN * exponent))
    return found


def has_visible_light(spectrum: Spectrum) -> bool:
    return bool((brightness(spectrum, 1)[:2] > 0).any())


def is_stellar(spectrum: Spectrum, is_stated: bool) -> bool:
    """Whether it has about one temperature, and a possible one, for some size of star."""
    is_unknown = math.isnan(spectrum.distance)
    concentrations = _ORBITS**2 if is_unknown else set(map(spectrum.concentration, _RADII))
    for concentration in concentrations:
        every = brightness(spectrum, concentration)
        known = every[every > 0]  # a file may end in zeros
        # Diluted light is too blue for its brightness. So are the latest dwarfs, if only just.
        is_diluted = every[0] > (1.5 if is_stated else 1.15) * every[1] > 0
        is_possible = _COOLEST <= np.nanmax(every[:2]) <= _HOTTEST
        if is_possible and known.max() < 2 * known.min() and not is_diluted:
            return True
    return False


def unevenness(spectrum: Spectrum, radius: float) -> float:
    """How far it is from any black body."""
    every = brightness(spectrum, spectrum.concentration(radius))
    return float(np.ptp(np.log(every[every > 0])))


class _Photosphere:
    """The visible and infrared light that a spectrum has. A black body is cut off alike."""

    def __init__(self, spectrum: Spectrum) -> None:
        nanometres, flux = spectrum[:2]
        low, high = np.clip(nanometres[flux > 0][[0, -1]], *_PHOTOSPHERE)
        self.is_wide = bool(high > 1.3 * low)
        self._even = np.geomspace(low, high, 400)
        knots = np.union1d(self._even, nanometres.clip(low, high))
        self.power, self._redness = self._moments(knots, np.interp(knots, nanometres, flux))

    @staticmethod
    def _moments(nanometres: Floats, flux: Floats) -> tuple[float, float]:
        """W/m2, and the mean wavelength of that power."""
        photon = PLANCK * LIGHT_SPEED * 1e9
        power = float(np.trapezoid(flux / nanometres, nanometres)) + 1e-300
        return power * photon, float(np.trapezoid(flux, nanometres)) / power

    def black(self, T: float) -> tuple[float, float]:
        return self._moments(self._even, _planck(self._even, T))

    def temperature(self, concentration: float) -> float:
        return _least_temperature(lambda T: self.black(T)[0] >= self.power * concentration)

    def colour(self) -> float:
        return _least_temperature(lambda T: self.black(T)[1] <= self._redness)


def _least_temperature(is_enough: Callable[[float], bool]) -> float:
    low, high = 100.0, 1e6
    while high > 1.0001 * low:
        middle = math.sqrt(low * high)
        if is_enough(middle):
            high = middle
        else:
            low = middle
    return low


def _kelvins(T: float) -> str:
    return f"{float(f'{T:.3g}'):.0f} K"


def _differ(one: float, other: float, most: float = _MOST_MISMATCH) -> bool:
    return not 1 / most < one / other < most


def is_too_red(spectrum: Spectrum) -> bool:
    """Whether it lacks all visible and ultraviolet light, or has the colour of no star."""
    if spectrum.nanometres[0] > WINDOWS[1][1]:
        return True
    light = _Photosphere(spectrum)
    return light.is_wide and light.colour() < _COOLEST / 2


def implications(spectrum: Spectrum, radius: float | None) -> tuple[str, str | None]:
    """The temperature that a spectrum implies, in words; and why that is implausible, if it is."""
    light = _Photosphere(spectrum)
    if not light.is_wide:
        return "it has too little visible light to imply a temperature", None
    colour = light.colour()
    stated = spectrum.stated_temperature
    expected = stated or colour
    own = f"{'its file states' if stated else 'its colour is that of'} {_kelvins(expected)}"
    share = light.power / light.black(expected)[0]  # of the flux at a star's surface
    if math.isnan(spectrum.distance):
        planet = expected * (share / 4) ** 0.25
        text = f"{own}, and it gives the planet an equilibrium temperature of {_kelvins(planet)}"
        is_odd = not _PLANET_TEMPERATURES[0] < planet < _PLANET_TEMPERATURES[1]
    elif spectrum.distance and not radius:
        size = spectrum.distance * math.sqrt(share) / SOLAR_RADIUS
        text = f"{own}, and such a star would need {size:.2g} solar radii to be so bright"
        is_odd = not _HOST_RADII[0] < size < _HOST_RADII[1]
    else:
        T = light.temperature(spectrum.concentration(radius or 1))
        sized = (
            f"at {radius / SOLAR_RADIUS:.3g} solar radii " if radius and spectrum.distance else ""
        )
        text = f"{sized}its brightness implies {_kelvins(T)}, and {own}"
        is_explained = not stated and (colour < T < _COOL or _HOT < T < colour)
        most = _MOST_MISMATCH ** (3 if is_explained else 1)
        is_odd = _differ(T, expected, most) or not _COOLEST < T < _HOTTEST
        if is_odd and not (spectrum.distance or _differ(share * math.pi, 1)):
            return text, f"{text}. If it holds intensity, end its unit of flux in /sr"
    is_too_cool = not expected > _COOLEST / _MOST_MISMATCH
    doubt = text if is_odd or is_too_cool else None
    return text, doubt
