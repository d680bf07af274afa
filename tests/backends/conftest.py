"""Runs each test of this folder on every back end."""

import numpy as np
import pytest


class Cpu:
    put = get = staticmethod(np.asarray)


@pytest.fixture(params=["cpu"])
def device(request):
    """``put`` copies a NumPy array to the back end, and ``get`` brings one back."""
    return Cpu()
