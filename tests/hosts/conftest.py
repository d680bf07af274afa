import shutil

import pytest

from tests.support import chemistry, need

SETUPS = {
    "table": {},
    "direct": {"method": "direct"},
    "coupled": {"scheme": "coupled"},
    "mass subset": {
        "metallicity": 30,
        "c_to_o": 2,
        "basis": "mass",
        "species": ("CO2", "N2", "CO"),
    },
}


@pytest.fixture(scope="session", autouse=True)
def compilers():
    need(shutil.which("gcc"), "needs gcc")


@pytest.fixture(params=SETUPS)
def saved(request, tmp_path):
    """A Chemistry, and its table file."""
    chem = chemistry(**SETUPS[request.param])
    chem.save(tmp_path / "table.rkt")
    return chem, tmp_path / "table.rkt"
