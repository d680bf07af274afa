"""Runs each test of this folder on every back end."""

from types import SimpleNamespace

import numpy as np
import pytest


@pytest.fixture(params=["cpu", "emulated_cupy", "real_cupy"])
def device(request):
    """``put`` takes a NumPy array to the back end, and ``get`` brings one back."""
    if request.param == "cpu":
        return SimpleNamespace(put=np.asarray, get=np.asarray)
    return SimpleNamespace(
        put=request.getfixturevalue(request.param).asarray, get=lambda a: a.get()
    )
