"""How much of a species may stay in place while the rest of the gas moves on."""

from relaxkernel.tables.scheme import Scheme

# Of an element's atoms in a cell. `python -m bench.accuracy resting` shows what this allows.
SAFE_SHARE = 1e-3
# A host that has had to add species has cool gas, in which far less can matter.
SAFE_SHARE_IN_COOL_GAS = 1e-8


def resting_limits(scheme: Scheme) -> dict[str, float]:
    """For each species that is not long-lived, the tracer's value at that share."""
    gas = scheme.composition
    ratios = {"H": 1.0, **gas.ratios()}
    molecules = 0.5 + gas.He + gas.O / 2  # for each H atom: H2, He, and CO or H2O
    moved = set(scheme.long_lived)
    share = SAFE_SHARE_IN_COOL_GAS if moved - set(scheme.may_be_abundant) else SAFE_SHARE
    masses = scheme.molar_masses
    limits = {}
    for name, formula in scheme.atoms.items():
        most = min(ratios.get(element, 0) / abs(count) for element, count in formula.items())
        if most and name not in moved:
            by_mass = 1e3 * masses[name] / gas.mass_per_hydrogen
            each = by_mass if scheme.basis == "mass" else 1 / molecules
            limits[name] = share * most * each
    return limits
