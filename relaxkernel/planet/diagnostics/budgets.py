"""What makes and destroys a species in each cell, and what transport brings."""

import numpy as np
import xarray as xr
from threadpoolctl import threadpool_limits

from relaxkernel.physics.grid import Floats
from relaxkernel.planet.diagnostics.steady_gas import SteadyGas
from relaxkernel.planet.output.files import with_legal_names
from relaxkernel.planet.steady import tuning
from relaxkernel.planet.steady.multigrid import Multigrid
from relaxkernel.planet.steady.newton import bounded
from relaxkernel.planet.transport.faces import SIDES

FORMAT_VERSION = 1
TRANSPORT = "advection", "eddies"
_PASSES = 4
_NUDGE = 1e-6  # of an amount
_ROUNDING = 1e-9  # a larger step is not due to it, and is not taken
_CANCELLING = 0.2  # a source and a sink nearly cancel if they leave less than this share
_MEANINGS = {
    "rate": ("what each reaction makes, net of its reverse", "s-1"),
    "advection": ("what the winds bring", "s-1"),
    "eddies": ("what eddy diffusion brings", "s-1"),
    "residual": ("the sum of all those", "s-1"),
    "mixing_ratio": ("volume mixing ratio", "1"),
    "chemical_lifetime": ("the mixing ratio over all that reactions destroy", "s"),
    "transport_lifetime": ("the mixing ratio over |advection| + |eddies|", "s"),
    "share": ("each cell's share of each mean that a transit sees", "1"),
}


def _balanced(gas: SteadyGas, photolysis: Floats, transport: Floats) -> Floats:
    """The amounts at which each cell's reactions balance its transport, to rounding.

    A fast reaction's net rate is a tiny difference of its two directions. The least error that the
    solver left in an amount would swamp that.
    """
    sources = gas.sources
    formed = np.flatnonzero(sources.elements.can_form)
    atoms = sources.elements.conserved[formed]
    inertia = gas.renewal + 1 / tuning.HORIZON
    found = gas.y.copy()
    for cells in gas.batches():
        y, start = found[:, cells], gas.y[:, cells]
        solver = None
        for _ in range(_PASSES):
            given = sources.linearised(y, gas.T[cells], gas.P[cells], photolysis[:, cells])
            if solver is None:  # one column, in which nothing flows
                blocks = inertia[cells, None, None] * np.eye(len(formed))
                blocks -= given.jacobians[:, formed][:, :, formed]
                no_flow = np.zeros((1, 1, len(blocks), len(SIDES)))
                solver = Multigrid(
                    blocks[None, None], no_flow, y[formed].T[None, None].copy(), atoms
                )
            residual = given.sources.T + transport[:, cells] - inertia[cells] * (y - start)
            change = solver.cycle(residual[formed].T[None, None].copy())[0, 0].T
            y[formed] = bounded(y[formed] + change, y[formed], sources.floors[formed])
    return found


def _made(gas: SteadyGas, species: int, y: Floats, photolysis: Floats) -> dict[str, Floats]:
    """By each reaction that can make or destroy it, as amounts per second."""
    counts = gas.reactions.changes[:, species]
    is_own = counts != 0
    if gas.sunlit is None:
        is_own[len(counts) - len(photolysis) :] = False
    rates = np.hstack([gas.net_rates(y, photolysis, cells)[is_own] for cells in gas.batches()])
    return gas.reactions.summed(counts[is_own, None] * rates, is_own)


def _rates(
    gas: SteadyGas, species: int, y: Floats, photolysis: Floats, brought: Floats
) -> dict[str, Floats]:
    """Deep gas reacts so fast that the last bit of an amount outweighs all transport. So the last
    step of Newton's method, in this species alone, is taken on the rates themselves."""
    nudged = y.copy()
    nudged[species] *= 1 + _NUDGE
    made, more = (_made(gas, species, amounts, photolysis) for amounts in (y, nudged))
    slopes = {name: (more[name] - made[name]) / _NUDGE for name in made}
    response = sum(slopes.values()) - (gas.renewal + 1 / tuning.HORIZON) * y[species]
    step = -(sum(made.values()) + brought) / response
    step[~(abs(step) < _ROUNDING)] = 0
    return {name: made[name] + step * slopes[name] for name in made}


def budget_of(gas: SteadyGas, name: str) -> xr.Dataset:
    species = gas.scheme.species.index(name)
    with threadpool_limits(1, "blas"):  # its threads would spin on the cores that ours need
        gas.polish()
        photolysis = gas.photolysis(gas.y)
        advection, eddies = gas.advection(gas.y), gas.eddies(gas.y)
        y = _balanced(gas, photolysis, advection + eddies)
    molecules = y.sum(axis=0)
    made = _rates(gas, species, y, photolysis, advection[species] + eddies[species])
    rates = np.reshape(list(made.values()), (-1, len(molecules))) / molecules

    ratio = y[species] / molecules
    brought = np.array([advection[species], eddies[species]]) / molecules
    with np.errstate(divide="ignore", invalid="ignore"):
        fields = {
            **dict(zip(TRANSPORT, brought, strict=True)),
            "residual": rates.sum(axis=0) + brought.sum(axis=0),
            "mixing_ratio": ratio,
            "chemical_lifetime": ratio / abs(rates.clip(max=0).sum(axis=0)),
            "transport_lifetime": ratio / abs(brought).sum(axis=0),
        }
    data = xr.Dataset({"rate": gas.labelled(rates, "reaction")}, {"reaction": list(made)})
    data = data.assign({key: gas.labelled(values) for key, values in fields.items()})
    if gas.views:
        shares = gas.shares(np.ones_like(ratio))  # with no slopes in the cells, none is negative
        data["share"] = gas.labelled(shares, "view").assign_coords(view=gas.views)
    for key, variable in data.data_vars.items():
        variable.attrs = dict(zip(("long_name", "units"), _MEANINGS[str(key)], strict=True))
    about = {"species": name, **gas.provenance, "budget_format_version": FORMAT_VERSION}
    return data.assign_attrs(with_legal_names(about))


def terms_of(budget: xr.Dataset) -> xr.DataArray:
    """The reactions and the transport along one axis, ``term``."""
    transport = budget[list(TRANSPORT)].to_dataarray("term")
    return xr.concat([budget["rate"].rename(reaction="term"), transport], "term")


def mean_terms(budget: xr.Dataset, view: str) -> dict[str, float]:
    """Each term's mean in one view, the largest first."""
    means = xr.dot(terms_of(budget), budget["share"].sel(view=view))
    pairs = zip(means["term"].values.tolist(), means.values.tolist(), strict=True)
    return dict(sorted(pairs, key=lambda pair: -abs(pair[1])))


def netted(means: dict[str, float]) -> dict[tuple[str, ...], float]:
    """The same, but each source and sink among the reactions that nearly cancel are one entry."""
    left = dict(means)
    found: dict[tuple[str, ...], float] = {}
    while left:
        name = next(iter(left))
        value = left.pop(name)
        others = [] if name in TRANSPORT else [other for other in left if other not in TRANSPORT]
        partner = min(others, key=lambda other: abs(value + left[other]), default=None)
        if partner and abs(value + left[partner]) < _CANCELLING * abs(value):
            found[name, partner] = value + left.pop(partner)
        else:
            found[name,] = value
    return dict(sorted(found.items(), key=lambda item: -abs(item[1])))
