"""Files of each released format keep their meaning. Never write them again.

They are tables of only 7 x 4 nodes, so they are compared at a node.
"""

import gzip
from pathlib import Path

import numpy as np
import pytest

import relaxkernel as rk

NODE = 1922.59, 100203.0
START = [0.0275, 1e-3, 0.0685, 1e-5, 3e-3, 5e-3, *[0.0] * 7]
# What the release that wrote the table gives in 3000 steps.
AFTER_3_S = [0.0016, 0.0406, 0.043, 0.000111, 0.00119, 0.00645, 6.96e-05]


@pytest.mark.parametrize("scheme", ["tsai2018", "coupled"])
def test_format_1(scheme, tmp_path):
    packed = Path(__file__).with_name("format_1") / f"{scheme}.rkt.gz"
    (tmp_path / "old.rkt").write_bytes(gzip.decompress(packed.read_bytes()))
    old, new = rk.Chemistry.load(tmp_path / "old.rkt"), rk.Chemistry(10, 0.8, scheme, basis="mass")
    assert repr(old) == repr(new)
    np.testing.assert_allclose(old.equilibrium(*NODE), new.equilibrium(*NODE), 0.01, 1e-25)
    np.testing.assert_allclose(old.timescales(*NODE), new.timescales(*NODE), 0.01)


@pytest.mark.parametrize("backend", ["c", "emulated_cupy"], indirect=True)
def test_a_coupled_table_of_format_1_steps(backend, tmp_path, monkeypatch):
    packed = Path(__file__).with_name("format_1") / "coupled.rkt.gz"
    (tmp_path / "old.rkt").write_bytes(image := gzip.decompress(packed.read_bytes()))
    old = rk.Chemistry.load(tmp_path / "old.rkt")
    monkeypatch.setattr(old, "save", lambda path: path.write_bytes(image))  # which C then loads
    (T, P), start = np.array(NODE)[:, None], np.array([START]).T
    new = backend.stepped(old, start, T, P, 3)
    np.testing.assert_allclose(new, old.advance(start, T, P, 3), 1e-3, 1e-12)
    np.testing.assert_allclose(new[:7, 0], AFTER_3_S, 0.1)
