"""Files of each released format keep their meaning. Never write them again.

They are tables of only 7 x 4 nodes, so they are compared at a node.
"""

import gzip
from pathlib import Path

import numpy as np
import pytest

import relaxkernel as rk

NODE = 1922.59, 100203.0


@pytest.mark.parametrize("scheme", ["tsai2018", "coupled"])
def test_format_1(scheme, tmp_path):
    packed = Path(__file__).with_name("format_1") / f"{scheme}.rkt.gz"
    (tmp_path / "old.rkt").write_bytes(gzip.decompress(packed.read_bytes()))
    old, new = rk.Chemistry.load(tmp_path / "old.rkt"), rk.Chemistry(10, 0.8, scheme, basis="mass")
    assert repr(old) == repr(new)
    np.testing.assert_allclose(old.equilibrium(*NODE), new.equilibrium(*NODE), 0.01, 1e-25)
    np.testing.assert_allclose(old.timescales(*NODE), new.timescales(*NODE), 0.01)
