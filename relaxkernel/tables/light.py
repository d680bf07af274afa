"""Starlight's sections of a kinetics table: thousands of wavelengths, merged into a few bands."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from relaxkernel.networks.spectra import WAVELENGTHS
from relaxkernel.physics.grid import Floats
from relaxkernel.schemes import light
from relaxkernel.schemes.workspace import LANES
from relaxkernel.tables import bands
from relaxkernel.tables.scheme import Scheme

_SCATTERERS = "H2", "He"
# H2 and H take shorter light than this, in nm, above the top of any GCM. If it were let in, the top
# layer would take it instead, and break up N2 and CO at whatever pressure the model happens to end.
SHORTEST = 112.0
_FEW_PROBES = 256  # are enough for bands that serve only to find slopes


def rayleigh(nanometres: Floats) -> Floats:
    """m2, of H2 (Dalgarno & Williams 1962) and He (from its polarisability).

    The series diverge toward the first absorption bands, beyond which scattering plays no part.
    """
    inverse = (10 * np.maximum(nanometres, 90)) ** -2.0  # per square angstrom
    hydrogen = 8.14e-13 * inverse**2 + 1.28e-6 * inverse**3 + 1.61 * inverse**4
    helium = 128 / 3 * np.pi**5 * 0.205**2 * 1e-16 * inverse**2  # 0.205 cubic angstroms
    return np.array([hydrogen, helium]) * 1e-4


def _most_of(scheme: Scheme, names: Sequence[str]) -> Floats:
    """Roughly the largest mixing ratio that each of these may have."""
    ratios, lasting = {"H": 0.5, **scheme.composition.ratios()}, scheme.may_be_abundant
    most = {
        name: min(2 * ratios.get(element, 0) / n for element, n in formula.items())
        * (1 if name in lasting else 1e-3)
        for name, formula in scheme.atoms.items()
    }
    return np.array([most.get(name, 0) for name in names])


def _importance(rates: Floats) -> Floats:
    """A wavelength counts by the most that it gives to any reaction."""
    return (rates / (rates.sum(axis=1, keepdims=True) + 1e-300)).max(axis=0)


def light_sections(
    scheme: Scheme,
    absorbers: Sequence[str],
    spectra: Floats,
    photons: Floats,
) -> dict[str, Any]:
    """``spectra`` are the cross sections of the absorbers, and then those of the reactions."""
    names, absorption = scheme.names, dict(zip(absorbers, spectra, strict=False))
    rates = spectra[len(absorption) :] * photons * (WAVELENGTHS >= SHORTEST)
    weights = _importance(rates) ** 0.25  # the root favours weak wavelengths
    used = weights > 0
    if not used.any():
        raise ValueError(
            "the star's spectrum has no light at any wavelength that causes photolysis"
        )

    scattering = rayleigh(WAVELENGTHS) * [[name in names] for name in _SCATTERERS]
    extinction = dict(zip(_SCATTERERS, scattering, strict=True))
    extinction |= {
        name: sigma_of + extinction.get(name, 0) for name, sigma_of in absorption.items()
    }
    extinction |= {f"unused {k}": 0 * photons for k in range(-len(extinction) % light.BATCH)}
    sigma = np.array(list(extinction.values()))[:, used]
    absorbing = [names.index(name) if name in names else 0 for name in extinction]
    most = _most_of(scheme, list(extinction))
    rates, weights = rates[:, used], weights[used]
    if scheme.is_reduced:
        sets = bands.fewest(sigma, most, rates, weights**4)
    else:
        sets = bands.alike(sigma, most, weights)
    masses = np.array(list(scheme.molar_masses.values()))
    return {
        **_merged(len(names), sets, sigma, scattering[:, used], rates, weights**4),
        "absorbers": np.array(absorbing, np.int32),
        "molecules": np.column_stack([1 / masses if scheme.basis == "mass" else masses**0, masses]),
    }


def _merged(
    species: int, sets: list[Any], sigma: Floats, scattering: Floats, rates: Floats, weights: Floats
) -> dict[str, Any]:
    """The sections that go by bands."""
    padding = [(0, -len(sets) % light.CHUNK), (0, 0)]

    def means(values: Floats) -> Floats:
        return np.pad([np.average(values[:, each], 1, weights[each]) for each in sets], padding)

    unshielded = np.pad([rates[:, each].sum(axis=1) for each in sets], padding).T.copy()
    batches = unshielded.reshape(len(rates), -1, LANES)
    batches[~batches.any(axis=2), 0] = light.NO_RATE  # so that the kernel passes over them
    return {
        "plan": np.array([species, len(rates), len(sets) + padding[0][1]], np.int32),
        "extinction": means(sigma),
        "scattering": means(scattering),
        "unshielded": unshielded,
    }


def for_fewer_reactions(scheme: Scheme, reactions: Sequence[int]) -> dict[str, Any]:
    """The scheme's own bands, merged further."""
    sections = scheme.sections
    rates = sections["unshielded"][list(reactions)].clip(0)
    weights = _importance(rates)
    used = weights > 0
    sigma, scattering = (sections[name][used].T for name in ("extinction", "scattering"))
    most = _most_of(scheme, [scheme.names[s] for s in sections["absorbers"]])
    sets = bands.fewest(sigma, most, rates[:, used], weights[used], _FEW_PROBES)
    return _merged(len(scheme.names), sets, sigma, scattering, rates[:, used], weights[used])
