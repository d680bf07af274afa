"""How a species' means depend on every rate, and on the gas, Kzz and the star."""

from collections.abc import Mapping
from numbers import Real

import numpy as np
import xarray as xr
from threadpoolctl import threadpool_limits

from relaxkernel.networks.reaction_names import MOST_FACTOR, USUAL_UNCERTAINTY, Reactions
from relaxkernel.physics.grid import Floats
from relaxkernel.planet.diagnostics.adjoint import Adjoint
from relaxkernel.planet.diagnostics.steady_gas import NOT_SEEN, SteadyGas
from relaxkernel.planet.output.files import with_legal_names

FORMAT_VERSION = 1
STRONGEST = 10  # that are printed and drawn
OTHERS = "default"  # among uncertainties, that of all the reactions which are not named
PARAMETERS = "metallicity", "c_to_o", "kzz", "flux"  # besides the rates
Uncertainty = float | Mapping[str, float]
_SCALED_ELEMENTS = {"metallicity": ("C", "N", "O", "S"), "c_to_o": ("C",)}
_NUDGE = 1e-5  # of the logarithm of the amount that changes most


def uncertainties(reactions: Reactions, given: Uncertainty) -> dict[str, float]:
    """The factor of each reaction, by its name."""
    what = "the uncertainties of the rates"
    named = dict(given) if isinstance(given, Mapping) else {OTHERS: given}
    usual = named.pop(OTHERS, USUAL_UNCERTAINTY)
    if isinstance(usual, bool) or not (isinstance(usual, Real) and 1 <= usual <= MOST_FACTOR):
        raise ValueError(f"{what} must be factors from 1 to {MOST_FACTOR:g}, got {usual!r}")
    return dict.fromkeys(reactions.names, float(usual)) | reactions.factors(named, what, least=1)


def _enrichment(gas: SteadyGas, scaled: tuple[str, ...]) -> Floats:
    """Slopes of the amounts' logarithms, with which every cell gains these elements alike.

    Each mixing ratio changes by a sum over its atoms. So both directions of any reaction change by
    one factor, and no fast reaction is thrown out of balance.
    """
    elements = gas.sources.elements
    atoms, totals = elements.atoms, elements.totals
    is_scaled = np.isin(elements.names, scaled)
    formed = elements.can_form
    masses = np.linalg.lstsq(atoms[formed], elements.molar_masses[formed])[0]
    wanted = np.append(is_scaled - (totals * masses) @ is_scaled, 0)

    levers = np.column_stack([atoms, np.ones(len(atoms))])  # the last is on all molecules
    moments = np.einsum("sc,se,sf->cef", gas.y, levers, levers, optimize=True)
    moments[:, -1, -1] = 0
    moments /= np.append(totals, totals.sum())[:, None]
    return levers @ np.linalg.solve(moments, wanted).T


def _by_reaction(gas: SteadyGas, weights: Floats, y: Floats, photolysis: Floats) -> Floats:
    """What each reaction, at these amounts, adds to each mean. Shaped (reaction, view)."""
    found = np.zeros((len(weights), len(gas.reactions.names)))
    for cells in gas.batches():
        worth = gas.reactions.changes @ weights[..., cells]
        found += np.einsum("vrc,rc->vr", worth, gas.net_rates(y, photolysis, cells))
    return found.T


def _by_elements(
    gas: SteadyGas, weights: Floats, species: int, scaled: tuple[str, ...], before: Floats
) -> Floats:
    """Any change that brings the elements will do, since the adjoint gives the gas's answer to it.

    ``before`` is what reactions and transport add to the means without it.
    """
    slopes = _enrichment(gas, scaled)
    nudge = _NUDGE / max(abs(slopes).max(), 1)
    y = gas.y * np.exp(nudge * slopes)
    heavier = gas.y.sum(axis=0) / y.sum(axis=0)  # eddies exchange air as the molar mass squared
    transport = gas.advection(y) + gas.eddies(y) * heavier**2
    after = _by_reaction(gas, weights, y, gas.photolysis(y)).sum(axis=0)
    after += np.tensordot(weights, transport)
    return (np.log(gas.means(y, species) / gas.means(gas.y, species)) + after - before) / nudge


def _slopes(gas: SteadyGas, species: int) -> dict[str, Floats]:
    molecules = gas.y.sum(axis=0)
    ratio = gas.y[species] / molecules
    of_ratio = (np.arange(len(gas.y))[:, None] == species) - ratio
    shares = gas.shares(ratio) / gas.means(gas.y, species)[:, None]
    slopes = [of_ratio * share / molecules for share in shares]
    photolysis = gas.photolysis(gas.y)
    adjoint = Adjoint(gas, photolysis, species)
    weights = np.array(adjoint.of_means(slopes))
    del adjoint, slopes  # their memory
    weights *= gas.mass

    rates = _by_reaction(gas, weights, gas.y, photolysis)
    eddies = np.tensordot(weights, gas.eddies(gas.y))
    in_all = rates.sum(axis=0) + eddies + np.tensordot(weights, gas.advection(gas.y))
    found = {
        name: _by_elements(gas, weights, species, scaled, in_all)
        for name, scaled in _SCALED_ELEMENTS.items()
    }
    found |= {"kzz": eddies, "flux": rates[len(rates) - len(photolysis) :].sum(axis=0)}
    return found | gas.reactions.summed(rates)


def sensitivity_of(gas: SteadyGas, name: str, uncertainty: Uncertainty) -> xr.Dataset:
    factors = uncertainties(gas.reactions, uncertainty)
    if not gas.views:
        raise ValueError(f"{NOT_SEEN}, so there is no mean to find the sensitivities of")
    species = gas.scheme.species.index(name)
    if not gas.sources.elements.can_form[species]:
        raise ValueError(f"{name} cannot form in this gas, so it has no sensitivities")
    with threadpool_limits(1, "blas"):  # its threads would spin on the cores that ours need
        slopes = _slopes(gas, species)
    names = sorted(slopes, key=lambda parameter: -abs(slopes[parameter]).max())
    label = {"long_name": f"d ln(mean {name}) / d ln(parameter)", "units": "1"}
    columns = zip(gas.views, np.transpose([slopes[parameter] for parameter in names]), strict=True)
    data = xr.Dataset({view: ("parameter", values, label) for view, values in columns})
    data.coords["parameter"] = names
    data.coords["uncertainty"] = "parameter", [factors.get(each, np.nan) for each in names]
    for view, mean in zip(gas.views, gas.means(gas.y, species), strict=True):
        spread = np.sqrt(((data[view] * np.log(data["uncertainty"])) ** 2).sum())
        data[view].attrs |= {"mean": float(mean), "error_from_rates": float(spread)}
    about = {"species": name, **gas.provenance, "sensitivity_format_version": FORMAT_VERSION}
    return data.assign_attrs(with_legal_names(about))
