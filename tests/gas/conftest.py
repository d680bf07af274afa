import pytest

from tests.every_backend import InJax
from tests.support import SIX, chemistry

SETUPS = {
    "tsai2018": {},
    "coupled": {"scheme": "coupled"},
    "six": {"scheme": "coupled", "species": SIX},
    "kinetics": {"scheme": "kinetics"},
}


@pytest.fixture(params=SETUPS)
def setup(request):
    return SETUPS[request.param]


@pytest.fixture
def by_mass(setup, backend):
    """Each scheme, for each back end that runs it."""
    if isinstance(backend, InJax) and setup.get("scheme") == "kinetics":
        pytest.skip("JAX has no kinetics")
    return chemistry(basis="mass", **setup)
