import warnings
from pathlib import Path

import pytest

from relaxkernel.networks import NetworkNotice


@pytest.fixture
def notices():
    """Calling it gives the notices since the last call, repeats included."""
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")

        def taken():
            found = [str(w.message) for w in caught if w.category is NetworkNotice]
            caught.clear()
            return found

        yield taken


@pytest.fixture
def freckll_data():
    return Path(pytest.importorskip("freckll").__file__).parent / "data"
