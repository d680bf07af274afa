"""The coupled scheme's two tables, built from a network or fetched from the cache."""

import hashlib
import warnings
from pathlib import Path

import numpy as np
from tqdm import tqdm

from relaxkernel._files import PathLike
from relaxkernel._jit import source_fingerprint
from relaxkernel._version import __version__
from relaxkernel.networks.description import NetworkNotice
from relaxkernel.networks.network import Network
from relaxkernel.networks.reduction import Bath, Conditions, Reduction, change_of
from relaxkernel.physics.composition import Composition
from relaxkernel.physics.grid import Floats
from relaxkernel.schemes import coupled
from relaxkernel.schemes.lookup import grid_axes
from relaxkernel.tables import cache
from relaxkernel.tables.model import Model, Nodes, empty_nodes

SHAPE = (289, 129)  # T, P
THINNING = 3  # the powers vary slowly, so their table takes every third node
RATIOS = 49

_CHUNK = 8000  # conditions at a time, to stay in the cache
_NEVER = -600.0  # the logarithm of a rate or an amount that is zero
_ABSENT = -100.0  # that of a tracer which the network lacks
_SCARCEST = -250.0  # that of any amount; the kernel's grid of logarithms ends at 256
_STEEPEST = 16


def coupled_model(
    network: PathLike | None, composition: Composition, basis: str, carried: tuple[int, ...]
) -> Model:
    reduction = Reduction(Network(network), composition)
    one_way = sum(not reaction.reversible for reaction in reduction.network.gas.reactions())
    if one_way and not reduction.network.is_built_in:
        warnings.warn(
            f"{network} has {one_way} irreversible reactions. The coupled scheme makes them "
            "reversible, so it can differ from that network's full kinetics",
            NetworkNotice,
            stacklevel=3,
        )
    package = Path(__file__).parents[1]
    code = source_fingerprint(
        *(package / part for part in ("physics", "schemes", "networks", "tables"))
    )
    key = repr([reduction.network.fingerprint, tuple(composition), code, __version__])

    def build() -> Model:
        every = tuple(range(len(coupled.SPECIES)))
        nodes, powers = build_tables(reduction)
        sections = {
            "nodes": nodes,
            "powers": powers.reshape(-1, *powers.shape[2:]),
            "cube": np.array(powers.shape[:2], np.int32),
        }
        fingerprint = reduction.network.fingerprint
        model = Model("coupled", "table", "volume", composition, every, sections, fingerprint)
        return model.with_tracers("volume", every)

    return cache.fetch(hashlib.sha256(key.encode()).hexdigest()[:32], build).with_tracers(
        basis, carried
    )


def build_tables(reduction: Reduction) -> tuple[Nodes, Nodes]:
    T, P = grid_axes(SHAPE)
    equilibrium = reduction.equilibrium(T, P).transpose(1, 0, 2)
    nodes = empty_nodes((len(P), len(T), coupled.FIELDS))
    powers = empty_nodes((RATIOS, *nodes[::THINNING, ::THINNING].shape[:2], coupled.POWERS))
    rows, thin_rows = THINNING * (_CHUNK // len(T) // THINNING), 2

    with (
        np.errstate(all="ignore"),
        tqdm(
            desc="reducing the network", total=len(P), unit=" levels", leave=False, disable=None
        ) as progress,
    ):
        for first in range(0, len(P), rows):
            band = slice(first, first + rows)
            grid = np.meshgrid(T, P[band])
            x = equilibrium[band].reshape(grid[0].size, -1)
            conditions = reduction.conditions(grid[0].ravel(), grid[1].ravel(), x)
            nodes[band] = _fields(reduction, conditions).T.reshape(nodes[band].shape)

            thinned = np.arange(grid[0].size).reshape(grid[0].shape)[::THINNING, ::THINNING]
            for start in range(0, len(thinned), thin_rows):
                chosen = thinned[start : start + thin_rows]
                some = Conditions(*(array[..., chosen.ravel()] for array in conditions))
                part = powers[:, first // THINNING + start :][:, : len(chosen)]
                part[...] = _powers(reduction, some).transpose(1, 2, 0).reshape(part.shape)
                progress.update(min(THINNING * len(chosen), len(P) - progress.n))
    if not (np.isfinite(nodes).all() and np.isfinite(powers).all()):
        raise ValueError(
            f"{reduction.network.name} has rates or thermodynamics that are not finite"
        )
    return nodes, powers


def _log(values: object, like: Floats) -> Floats:
    return np.clip(np.log2(values + 0 * like), _NEVER, -_NEVER)  # type: ignore[operator]


def _log_fluxes(bath: Bath, like: Floats) -> Floats:
    """Shaped (direction, reaction, :)."""
    fluxes = bath.fluxes()
    return np.array(
        [
            [_log(fluxes.get(change_of(*sides[::d]), 0), like) for sides in coupled.REACTIONS]
            for d in (1, -1)
        ]
    )


def _fields(reduction: Reduction, conditions: Conditions) -> Floats:
    ratio = conditions.ratio
    bath, fields = Bath(reduction, conditions, ratio), np.zeros((coupled.FIELDS, len(ratio)))
    conductance = _log_fluxes(bath, ratio)[0]
    for tracer in coupled.HEAVY:
        fields[tracer] = np.maximum(_log(conditions.amounts[tracer], ratio), _SCARCEST)
        if tracer not in reduction.parents:  # whatever the host gives of it falls apart in a second
            fields[tracer] = _ABSENT
            conductance[[made for _, made in coupled.REACTIONS].index((tracer,))] = _ABSENT
    fields[coupled.H] = _log(ratio, ratio)
    for index, parent in enumerate(coupled.RESERVOIRS):
        fields[coupled.SPLITS + index] = _log(bath.splits[parent], ratio)
    for index, catalyst in enumerate((None, *coupled.CATALYSTS)):
        fields[coupled.RECOMBINATION + index] = np.minimum(
            _log(bath.recombination(catalyst), ratio), 60
        )

    short_cut, fields[coupled.TURNOVER] = _short_cut(np.exp2(conductance), np.exp2(fields))
    reactions = *coupled.REACTIONS, coupled.SHORT_CUT
    for index, (rate, (consumed, _)) in enumerate(
        zip([*conductance, short_cut], reactions, strict=True)
    ):
        fields[coupled.FORWARD + index] = np.where(
            rate > _NEVER, rate - fields[list(consumed)].sum(axis=0), _NEVER
        )
    return fields


def _short_cut(G: Floats, amounts: Floats) -> tuple[Floats, Floats]:
    """Its conductance as resistors in series, where CH4 is a mere trace; and CH4's turnover."""

    def in_series(a: Floats, b: Floats) -> Floats:
        return 1 / (1 / a + 1 / b)

    monoxide = G[0] + G[10]
    acetylene, cyanide = G[5] + in_series(G[6], monoxide), G[3] + in_series(G[4], monoxide)
    nitrogen = np.maximum(
        in_series(G[7], cyanide), in_series(G[2] + in_series(G[8], G[9]), cyanide / 4)
    )
    methane = amounts[coupled.CH4]
    scarcity = 1 / (1 + methane / np.minimum(amounts[coupled.HCN], amounts[coupled.C2H2]))
    turnover = (G[3] + 4 * G[5] + G[6] + G[7]) / methane
    return _log(in_series(acetylene, nitrogen) * scarcity**2, methane), _log(turnover, methane)


def _powers(reduction: Reduction, conditions: Conditions) -> Floats:
    """Shaped (power, ratio, :): the slopes of the chords from equilibrium to each ratio."""
    own = np.log2(conditions.ratio)
    axis = np.linspace(*coupled.LOG_RATIO_AXIS, RATIOS)[:, None] + 0 * own
    distance = axis - np.clip(own, *coupled.LOG_RATIO_LIMITS)
    nudge = np.where(np.abs(distance) < 0.01, 0.02, 0)  # a chord needs two points
    ratios = np.exp2(np.vstack([own, axis + nudge])).ravel()

    bath = Bath(reduction, Conditions(*(np.tile(a, RATIOS + 1) for a in conditions)), ratios)
    forward, backward = _log_fluxes(bath, ratios)
    splits = [_log(bath.splits[parent], ratios) for parent in coupled.RESERVOIRS]
    pairs = np.stack([forward, backward - forward], axis=1).reshape(-1, len(ratios))
    logs = np.vstack([pairs[: coupled.SPLIT_POWERS], *splits]).reshape(
        coupled.POWERS, RATIOS + 1, -1
    )
    return np.clip((logs[:, 1:] - logs[:, :1]) / (distance + nudge), -_STEEPEST, _STEEPEST)
