"""Tabulates a network's reduction for the coupled scheme."""

from collections.abc import Sequence
from typing import Any

import numpy as np
from tqdm import tqdm

from relaxkernel.networks.bath import Bath, change_of
from relaxkernel.networks.reduction import Conditions, Reduction
from relaxkernel.physics.grid import Floats
from relaxkernel.schemes import coupled
from relaxkernel.schemes.coupled.hydrogen import LEAST_POOL, held_by
from relaxkernel.schemes.lookup import grid_axes
from relaxkernel.tables.sections import Nodes, empty_nodes

SHAPE = (289, 129)  # T, P
THINNING = (3, 4)  # the powers vary slowly, so their tables take only some of the nodes
RATIOS = 49
# Gas that is out of equilibrium has mostly come from a place that is at least this hot and thin.
QUENCHED_FROM = (1500.0, 1e4)  # K, Pa

_CHUNK = 10_000  # conditions at a time, to stay in the cache
_ABSENT = -100.0  # the logarithm of a tracer which the network lacks
_MAIN = [coupled.CO, coupled.CO2, coupled.H2O, coupled.N2, coupled.C2H2]  # of that gas
_TRACE = 1e-20  # its other amounts, which then hinder no route
_STEEPEST = 16


def build_tables(reduction: Reduction) -> dict[str, Any]:
    T, P = grid_axes(SHAPE)
    sources = np.maximum(T, QUENCHED_FROM[0]), np.minimum(P, QUENCHED_FROM[1])
    here, hot = (reduction.equilibrium(*air).transpose(1, 0, 2) for air in ((T, P), sources))
    every_T, every_P = THINNING
    thin = len(P[::every_P]), len(T[::every_T])
    gas, rates = (empty_nodes((len(P), len(T), s.fields)) for s in (coupled.GAS, coupled.RATES))
    powers = [
        empty_nodes((RATIOS, *thin, s.fields)) for s in (coupled.BATH_POWERS, coupled.RATE_POWERS)
    ]
    rows, thin_rows = every_P * (_CHUNK // len(T) // every_P), 2

    with (
        np.errstate(all="ignore"),
        tqdm(
            desc="reducing the network", total=len(P), unit=" levels", leave=False, disable=None
        ) as progress,
    ):
        for first in range(0, len(P), rows):
            band = slice(first, first + rows)
            grid = np.meshgrid(T, P[band])
            x, source = (gas[band].reshape(grid[0].size, -1) for gas in (here, hot))
            conditions = reduction.conditions(grid[0].ravel(), grid[1].ravel(), x)
            quenched = _quenched(reduction, conditions, source)
            for nodes, fields in zip(
                (gas, rates), _fields(reduction, conditions, quenched), strict=True
            ):
                nodes[band] = _padded(fields, nodes).T.reshape(nodes[band].shape)

            thinned = np.arange(grid[0].size).reshape(grid[0].shape)[::every_P, ::every_T]
            for start in range(0, len(thinned), thin_rows):
                chosen = thinned[start : start + thin_rows]
                some = Conditions(*(array[..., chosen.ravel()] for array in quenched))
                for nodes, fields in zip(powers, _powers(reduction, some), strict=True):
                    part = nodes[:, first // every_P + start :][:, : len(chosen)]
                    part[...] = _padded(fields, nodes).transpose(1, 2, 0).reshape(part.shape)
                progress.update(min(every_P * len(chosen), len(P) - progress.n))
    arrays = gas, rates, *(nodes.reshape(-1, *nodes.shape[2:]) for nodes in powers)
    if not all(np.isfinite(array).all() for array in arrays):
        raise ValueError(
            f"{reduction.network.name} has rates or thermodynamics that are not finite"
        )
    names = (
        section.name
        for section in (coupled.GAS, coupled.RATES, coupled.BATH_POWERS, coupled.RATE_POWERS)
    )
    return {"cube": np.array([RATIOS, thin[0]], np.int32), **dict(zip(names, arrays, strict=True))}


def _padded(fields: Floats, nodes: Nodes) -> Floats:
    return np.pad(fields, [(0, nodes.shape[-1] - len(fields))] + [(0, 0)] * (fields.ndim - 1))


def _log(values: object, like: Floats) -> Floats:
    return np.clip(np.log2(values + 0 * like), coupled.NEVER, -coupled.NEVER)  # type: ignore[operator]


def _quenched(reduction: Reduction, conditions: Conditions, source: Floats) -> Conditions:
    """The gas of ``source``, brought to these T and P, where only H2 = 2 H finds its balance."""
    amounts, _, pool = reduction.gas(source)
    amounts = np.where(np.isin(range(len(amounts)), _MAIN)[:, None], amounts, 0) + _TRACE
    richness, balanced = (
        hydrogen / (hydrogen / 2 + reduction.composition.He + heavy.sum(axis=0))
        for hydrogen, heavy in ((pool, amounts), (conditions.pool, conditions.amounts))
    )
    return Conditions(
        conditions.coefficients, amounts, conditions.ratio * np.sqrt(balanced / richness), pool
    )


def _logs(bath: Bath, like: Floats) -> tuple[Floats, Floats]:
    """The bath's fields; and the reactions' coefficients, shaped (reaction, direction, :)."""
    fluxes = bath.fluxes()
    amounts = {
        s: np.maximum(_log(bath.amounts[s], like), coupled.SCARCEST) for s in coupled.REACTANTS
    }

    def coefficient(used: Sequence[int], made: Sequence[int]) -> Floats:
        flux = _log(fluxes.get(change_of(used, made), 0), like)
        return np.where(flux > coupled.NEVER, flux - sum(amounts[s] for s in used), coupled.NEVER)

    fields = [bath.splits.get(parent, 0) for parent in coupled.FAMILIES] + [bath.saturation]
    # The kernel allows for dilution by itself.
    fields += [bath.recombination(catalysts) * bath.particles**2 for catalysts in coupled.CATALYSTS]
    return (
        np.array([_log(field, like) for field in fields]),
        np.array([[coefficient(*sides[::d]) for d in (1, -1)] for sides in coupled.REACTIONS]),
    )


def _fields(reduction: Reduction, here: Conditions, quenched: Conditions) -> tuple[Floats, Floats]:
    ratio, baths = here.ratio, [Bath(reduction, state, state.ratio) for state in (here, quenched)]
    (fields, rates), (hot_fields, hot_rates) = (_logs(bath, ratio) for bath in baths)
    recombining = slice(coupled.RECOMBINATION, None)
    fields[recombining] = hot_fields[recombining] - 2 * np.log2(baths[1].particles)
    gas, forward = np.vstack([np.zeros((coupled.BATH, len(ratio))), fields]), rates[:, 0]
    is_known = (forward > coupled.NEVER) & (hot_rates[:, 0] > coupled.NEVER)
    shifts = np.where(is_known, hot_rates[:, 0] - forward, 0).clip(-_STEEPEST, _STEEPEST)
    for s in coupled.REACTANTS:
        gas[s] = np.maximum(_log(baths[0].amounts[s], ratio), coupled.SCARCEST)
    for s in set(coupled.HEAVY) - set(reduction.parents):
        # Whatever the host gives of a tracer that the network lacks falls apart in a second.
        index = [made for _, made in coupled.REACTIONS].index((s,))
        gas[s] = _ABSENT
        forward[index] = _ABSENT - gas[list(coupled.REACTIONS[index][0])].sum(axis=0)

    bound, hot_bound = (
        sum(bath.amounts[s] * n for s, n in held_by(bath.splits).items()) for bath in baths
    )
    pool = np.maximum(1 - bound, LEAST_POOL)
    particles = (
        pool / 2 + reduction.composition.He + sum(baths[0].amounts[s] for s in coupled.REACTANTS)
    )
    for field, values in {
        coupled.H: ratio,
        coupled.POOL: pool,
        coupled.BOUND: bound,
        coupled.PARTICLES: particles,
        coupled.QUENCHED: hot_bound,
    }.items():
        gas[field] = _log(values, ratio)
    gas[coupled.RESPONSE] = 1
    return gas, np.stack([forward, shifts], axis=1).reshape(-1, len(ratio))


def _powers(reduction: Reduction, conditions: Conditions) -> list[Floats]:
    """Each shaped (power, ratio, :): the slopes of the chords from the balance to each ratio."""
    balanced = np.log2(conditions.ratio)
    axis = np.linspace(*coupled.LOG_RATIO_AXIS, RATIOS)[:, None] + 0 * balanced
    distance = axis - np.clip(balanced, *coupled.LOG_RATIO_LIMITS)
    nudge = np.where(np.abs(distance) < 0.01, 0.02, 0)  # a chord needs two points
    ratios = np.exp2(np.vstack([balanced, axis + nudge])).ravel()

    bath = Bath(reduction, Conditions(*(np.tile(a, RATIOS + 1) for a in conditions)), ratios)
    fields, rates = _logs(bath, ratios)
    rates[:, 1] -= rates[:, 0]
    fields, rates, freed = (
        a.reshape(-1, RATIOS + 1, len(balanced)) for a in (fields, rates, bath.freed + 0 * ratios)
    )
    fields, rates = ((logs[:, 1:] - logs[:, :1]) / (distance + nudge) for logs in (fields, rates))
    return [np.clip(a, -_STEEPEST, _STEEPEST) for a in (fields, np.vstack([rates, freed[:, 1:]]))]
