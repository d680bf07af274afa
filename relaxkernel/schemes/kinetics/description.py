"""The programs that describe the gas, and that which repairs negative tracers."""

from collections.abc import Mapping

from relaxkernel.schemes import mixture
from relaxkernel.schemes.cell import RESTORING
from relaxkernel.schemes.elements import REPAIR_PASSES, Amounts, drift_of, lowest_of, mended
from relaxkernel.schemes.kinetics import DRIFT_ROW, FALLS_SHORT
from relaxkernel.schemes.kinetics.elements import counted_elements, elements_of
from relaxkernel.schemes.kinetics.gas import Gas, Mechanism
from relaxkernel.schemes.kinetics.listing import Listing
from relaxkernel.schemes.kinetics.symbols import add_up, pairwise
from relaxkernel.schemes.numbers import Number, minimum, positive, where


def composition(mechanism: Mechanism) -> Listing:
    gas = Gas(mechanism, len(mechanism.species))
    X = gas.amounts()[1]
    gas.tape.begun(is_finished=True)
    return gas.tape.finished(X)


def properties(mechanism: Mechanism) -> Listing:
    gas = Gas(mechanism, len(mixture.PROPERTIES))
    species = gas.amounts()[1], mechanism.masses.tolist(), mechanism.thermo
    found = list(mixture.properties(*species, gas.air.T, gas.air.log_T, add_up))
    gas.tape.begun(is_finished=True)
    return gas.tape.finished(found)


def repair(mechanism: Mechanism, ratios: Mapping[str, float]) -> Listing:
    """``ratios`` are the gas's own atoms for each H atom.

    The first phase takes one pass, which is enough for what transport leaves. Each try is another.
    """
    tape, elements = Gas(mechanism, len(mechanism.species)).tape, elements_of(mechanism)
    weights, is_restoring = mechanism.weights.tolist(), tape.dt > RESTORING / 2
    given = {s: x / weight for s, (x, weight) in enumerate(zip(tape.x, weights, strict=True))}
    totals, lowest, size = elements.totals(given), pairwise(minimum, tape.x), add_up(tape.x)

    present = dict(zip(counted_elements(mechanism), totals, strict=True))
    wanted = {e: ratios[e] * present["H"] if e in ratios else n for e, n in present.items()}
    judged = [e for e in present if ratios.get(e)]
    drift = drift_of([present[e] for e in judged], [wanted[e] for e in judged], size)
    totals = [where(is_restoring, wanted[e], n) for e, n in present.items()]
    lowest = where(is_restoring, lowest_of(lowest, drift), lowest)

    def is_met(amounts: Amounts, yes: Number, no: Number) -> Number:
        return where(abs(size) < 1e30, where(elements.miss(amounts, totals) < 1e-37, yes, no), no)

    first = {s: positive(amount) for s, amount in given.items()}
    first |= elements.nearer(first, totals)
    variables = tape.variables(*first.values())
    tape.overwrite([DRIFT_ROW], [-drift])
    tape.begun(is_finished=where(lowest < 0, is_met(first, 1, 0), 1))

    y = dict(enumerate(variables))
    nearer, is_last = y | elements.nearer(y, totals), tape.tries > REPAIR_PASSES - 2.5
    found, failure = elements.repaired(nearer, totals)
    verdict = where(failure < 0, where(abs(size) < 1e30, 1, FALLS_SHORT), FALLS_SHORT)
    new = [where(is_last, found.get(s, amount), amount) for s, amount in nearer.items()]
    tape.tried(variables, new, where(is_last, verdict, is_met(nearer, 1, 0)))

    # These tracers are the whole gas, so whatever the elements gain or lose, their sum stays.
    tracers = [amount * weight for amount, weight in zip(variables, weights, strict=True)]
    scale = where(is_restoring, positive(size) / (add_up(tracers) + 1e-300), 1)
    parts = zip(tape.x, tracers, strict=True)
    return tape.finished(mended(x, tracer * scale, lowest, size) for x, tracer in parts)
