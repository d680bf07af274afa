"""The programs that describe the gas, and that which repairs negative tracers."""

from relaxkernel.schemes import mixture
from relaxkernel.schemes.elements import REPAIR_PASSES, mended
from relaxkernel.schemes.kinetics import FALLS_SHORT
from relaxkernel.schemes.kinetics.elements import elements_of
from relaxkernel.schemes.kinetics.gas import Gas, Mechanism
from relaxkernel.schemes.kinetics.symbols import add_up, pairwise
from relaxkernel.schemes.kinetics.tape import Listing
from relaxkernel.schemes.numbers import minimum, positive, where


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


def repair(mechanism: Mechanism) -> Listing:
    """Each try is one pass."""
    tape, elements = Gas(mechanism, len(mechanism.species)).tape, elements_of(mechanism)
    weights = mechanism.weights.tolist()
    given = {s: x / weight for s, (x, weight) in enumerate(zip(tape.x, weights, strict=True))}
    totals, lowest, size = elements.totals(given), pairwise(minimum, tape.x), add_up(tape.x)
    variables = tape.variables(*map(positive, given.values()))
    tape.begun(is_finished=where(lowest < 0, 0, 1))

    y = dict(enumerate(variables))
    nearer, is_last = y | elements.nearer(y, totals), tape.tries > REPAIR_PASSES - 1.5
    found, failure = elements.repaired(nearer, totals)
    verdict = where(failure < 0, where(abs(size) < 1e30, 1, FALLS_SHORT), FALLS_SHORT)
    new = [where(is_last, found.get(s, amount), amount) for s, amount in nearer.items()]
    tape.tried(variables, new, where(is_last, verdict, 0))
    parts = zip(tape.x, variables, weights, strict=True)
    return tape.finished(mended(x, amount * weight, lowest, size) for x, amount, weight in parts)
