"""Errors against full kinetics, as ratios to He. Run as a module, it prints those of the docs."""

import functools
import warnings

import relaxkernel as rk
from relaxkernel.column import steady_state
from relaxkernel.io.references import COLUMNS, PARCELS, Reference, read_reference
from relaxkernel.networks import Kinetics
from relaxkernel.physics.composition import Composition
from relaxkernel.schemes import coupled
from tests.support import network_2018, reference_column, reference_parcel

# Gas in equilibrium is moved at once, and held for a day: metallicity, C/O, and (T, P) from and to.
JUMPS = [
    (1, None, (1500, 1e6), (1000, 1e7)),
    (1, 2, (1500, 1e6), (1000, 1e7)),
    (100, None, (1500, 1e6), (1000, 1e7)),
    (1000, None, (1500, 1e6), (1000, 1e7)),
    (1, 2, (1500, 1e6), (2000, 1e4)),
    (1000, None, (3000, 100), (1200, 100)),
]


def reference(name):
    is_parcel = name.startswith("T")
    return read_reference(PARCELS / f"{name}.csv") if is_parcel else reference_column(name)


def solved(model, case, substeps=1):
    if "time_s" in case.data:
        return reference_parcel(model, case, substeps)
    return steady_state(model, *case.atmosphere).x


@functools.cache
def _kinetics(network, **abundances):
    return rk.Chemistry(scheme="kinetics", network=network, abundances=abundances, rtol=1e-3)


@functools.cache
def _by_mass(scheme, network, **abundances):
    return rk.Chemistry(scheme=scheme, network=network, basis="mass", abundances=abundances)


def recomputed(case, network=None):
    """The same case by our own kinetics."""
    kinetics = _kinetics(network, **case.abundances)
    x = dict(zip(kinetics.species, solved(kinetics, case), strict=True))
    return Reference(case.name, case.setup, case.data | x)


def errors(case, scheme, network=None, substeps=1):
    """The worst factor among the paper's tracers and HCN, and that of C2H2."""
    chem = _by_mass(scheme, network, **case.abundances)
    weights = coupled.mass_weights(Composition(**chem.abundances))
    rows = zip(chem.species[:8], solved(chem, case, substeps), weights, strict=False)
    found = [case.error(name, x / weight / chem.abundances["He"], True) for name, x, weight in rows]
    return max(found[:7]), found[-1]


def after_jump(metallicity, c_to_o, before, after, dt):
    """The worst factor in mixing ratio, and its species, with the built-in network."""
    chem, kinetics = rk.Chemistry(metallicity, c_to_o, "coupled"), Kinetics(metallicity, c_to_o)
    x, exact = chem.equilibrium(*before), kinetics.equilibrium(*before)
    kinetics.step(exact, *after, 86400)
    for _ in range(86400 // dt):
        chem.step(x, *after, dt)
    case = Reference("", {}, dict(zip(kinetics.species, exact[:, None], strict=True)))
    return max((case.error(s, x[[i]]), s) for i, s in enumerate(chem.species[:7]))


def main():
    for jump in JUMPS:
        print(*jump, *("{1} {0:.2f}".format(*after_jump(*jump, dt)) for dt in (1800, 18)))
    columns, parcels = (sorted(path.stem for path in f.glob("*.csv")) for f in (COLUMNS, PARCELS))
    for case in map(reference, [*columns, "hd189", "hd209", *parcels]):
        ours = recomputed(case, network_2018()).data
        figures = (
            max(case.error(s, ours[s] / ours["He"], True) for s in coupled.SPECIES[:7]),
            errors(case, "tsai2018")[0],
            *errors(case, "coupled", network_2018()),
            *errors(recomputed(case), "coupled"),
        )
        cells = (
            "-" if f == 1 else f"{f:.{3 if f < 1.1 else 2 if f < 10 else 0}f}" for f in figures
        )
        print("|", " | ".join([case.name, *cells]), "|", flush=True)


if __name__ == "__main__":
    with warnings.catch_warnings(action="ignore"):
        main()
