"""A reduced table that is put together with no search."""

import functools

import relaxkernel as rk
from relaxkernel.chemistry import front_for, scheme_of
from relaxkernel.networks.network import Network
from relaxkernel.schemes.kinetics.reduced import Range
from relaxkernel.tables.kinetics_programs import mechanism_of
from relaxkernel.tables.reduced import closed, table_of
from tests.support import chemistry

CARRIERS = {"H": "H2", "He": "He", "C": "CO", "O": "H2O", "N": "N2"}
TRACERS = {"H", "CH4", "CO2", "NH3", "HCN"}


def whole():
    return chemistry(scheme="kinetics", basis="mass")


@functools.cache
def reduced():
    network = Network(None, lit=True)
    made_for = Range([50, 2e7], [1000, 1500], [2000, 2500], [1.0] * len(network.photolysis))
    gas = scheme_of(whole()).composition
    mechanism = closed(mechanism_of(network, network.species, "mass"), gas, CARRIERS, made_for)
    table = table_of(network, mechanism, gas, whole().long_lived)
    return front_for(rk.Chemistry, table.transporting(TRACERS))
