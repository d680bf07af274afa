"""A table's own machine code, which takes over from the general kernel in a long run."""

from functools import partial

import numpy as np
import pytest

import relaxkernel as rk
from relaxkernel.backends.cpu import assembly, own_code
from tests.reduction.cases import reduced
from tests.support import displaced, of_water, random_air

pytestmark = pytest.mark.filterwarnings("ignore::relaxkernel.networks.NetworkNotice")


@pytest.fixture
def compilations(monkeypatch, tmp_path):
    """With an empty cache, and a table that gets its code in its second call on 100 cells."""
    monkeypatch.setenv("RELAXKERNEL_CACHE", str(tmp_path / "cache"))
    monkeypatch.setattr(own_code, "_CELLS_TO_LOOK", 50)
    monkeypatch.setattr(own_code, "_CELLS_TO_COMPILE", 150)
    made, compile_it = [], assembly.object_file
    monkeypatch.setattr(assembly, "object_file", lambda code: made.append(code) or compile_it(code))
    return made


@pytest.fixture
def water(tmp_path):
    return partial(of_water, tmp_path)


def harsh_call(chem):
    """Violent jumps, with a negative tracer, a cell that fails and one that is skipped."""
    T, P = random_air(100)
    x = displaced(chem, T, P)
    x[chem.species.index("H2O"), :20] *= -0.1
    x[0, 30], T[40] = np.nan, -1

    def call():
        report = chem.step(stepped := x.copy(), T, P, 1800, check=False)
        repair = chem.repair(repaired := x.copy(), restore_elements=True)
        assert (report.unsolved_cells, report.skipped) == ([(30,)], 1)
        return stepped, repaired, report.negative, int(repair), repair.drift

    return call


@pytest.mark.parametrize(
    "table", ["water", *(pytest.param(name, marks=pytest.mark.slow) for name in ("44", "reduced"))]
)
def test_it_gives_the_general_kernel_s_very_bits(table, compilations, water, tmp_path):
    if table == "reduced":
        reduced().save(tmp_path / "table.rkt")
        chem = rk.Chemistry.load(tmp_path / "table.rkt")
    else:
        chem = water() if table == "water" else rk.Chemistry(scheme="kinetics")
    call = harsh_call(chem)
    general = call()
    assert not compilations
    np.testing.assert_equal(call(), general)
    assert len(compilations) == 2


def test_the_cache_serves_only_the_same_table_and_only_if_it_is_whole(
    compilations, water, tmp_path
):
    first = harsh_call(water())
    expected, _ = first(), first()
    np.testing.assert_equal(harsh_call(water())(), expected)
    assert len(compilations) == 2

    tighter = harsh_call(water(rtol=1e-4))
    general = tighter()
    np.testing.assert_equal(tighter(), general)
    assert len(compilations) == 4 and not np.array_equal(general[0], expected[0], equal_nan=True)

    for path in (tmp_path / "cache").glob("*.code"):
        path.write_bytes(path.read_bytes()[:-40] + bytes(40 * [255]))
    again = harsh_call(water())
    np.testing.assert_equal([again(), again()], [expected] * 2)
    assert len(compilations) == 6


def test_without_a_cache_it_still_runs(compilations, water, tmp_path):
    (tmp_path / "cache").write_text("a file is in the way")
    call = harsh_call(water())
    general = call()
    with pytest.warns(UserWarning, match="could not be cached"):
        np.testing.assert_equal(call(), general)
