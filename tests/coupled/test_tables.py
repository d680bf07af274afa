"""The coupled scheme's table files, and their cache."""

import os
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import cantera
import numpy as np
import pytest

import relaxkernel as rk
from relaxkernel._support import user_cache
from relaxkernel.tables import coupled_nodes
from tests.support import chemistry, displaced, network_2018, random_air
from tests.tables.test_file import COUPLED_DAMAGE


@pytest.fixture
def builds(monkeypatch, tmp_path):
    """An empty cache, and a list that grows with each (coarse, quick) build."""
    done, build = [], coupled_nodes.build_tables

    def counted(reduction):
        done.append(reduction)
        time.sleep(0.1)
        return build(reduction)

    monkeypatch.setenv("RELAXKERNEL_CACHE", str(tmp_path / "cache"))
    monkeypatch.setattr(coupled_nodes, "SHAPE", (10, 9))
    monkeypatch.setattr(coupled_nodes, "build_tables", counted)
    return done


def probe(**options):
    return rk.Chemistry(scheme="coupled", **options).timescales(1500, 1e5)


@pytest.mark.slow
def test_the_key_holds_what_the_table_depends_on(builds, tmp_path):
    for options in ({}, {}, {"basis": "mass"}):
        probe(**options)
    assert len(builds) == 1
    probe(metallicity=2), probe(abundances={"He": 0.05})
    assert len(builds) == 3

    network = tmp_path / "network.txt"
    (tmp_path / "NASA9").symlink_to(network_2018().with_name("NASA9"))
    network.write_text(text := network_2018().read_text())
    probe(network=network), probe(network=network_2018())
    assert len(builds) == 4
    first = next(line for line in text.splitlines() if line.startswith("1 "))
    network.write_text(text.replace(first, first.replace("E-1", "E-2", 1)))
    probe(network=network)
    assert len(builds) == 5


def test_a_damaged_entry_is_rebuilt(builds):
    expected = probe()
    (entry,) = user_cache.cache_folder().glob("*.rkt")
    entry.write_bytes(entry.read_bytes()[:-9])
    np.testing.assert_array_equal([probe(), probe()], [expected] * 2)
    assert len(builds) == 2


def test_the_cache_keeps_the_tables_used_last(builds, monkeypatch):
    probe()
    folder = user_cache.cache_folder()
    (first,) = folder.glob("*.rkt")
    monkeypatch.setenv("RELAXKERNEL_CACHE_MB", str(2.5 * first.stat().st_size / 1e6))
    users, leftover = folder / "my planet.rkt", folder / f".{first.stem}.0123abcd.part.rkt"
    for path in (users, leftover):
        path.write_bytes(first.read_bytes())
        os.utime(path, (0, 0))
    for metallicity in (2, 1, 3, 1, 3):  # 2 makes room for 3, though 1 is older
        probe(metallicity=metallicity)
    assert len(builds) == 3 and users.exists() and not leftover.exists()
    assert len(list(folder.glob("*.rkt"))) == 3 and len(list(folder.glob("*.lock"))) <= 2
    monkeypatch.setenv("RELAXKERNEL_CACHE_MB", "a lot")
    with pytest.raises(ValueError, match="RELAXKERNEL_CACHE_MB"):
        probe()


def test_a_cache_that_cannot_be_written(builds):
    user_cache.cache_folder().write_text("a file, where even root can make no folder")
    with pytest.warns(UserWarning, match="RELAXKERNEL_CACHE"):
        assert np.isfinite(probe()).all()


def test_of_many_that_start_together_one_builds(builds):
    with ThreadPoolExecutor(4) as pool:
        results = list(pool.map(lambda _: probe(), range(4)))
    np.testing.assert_array_equal(results, [results[0]] * 4)
    assert len(builds) == 1


def test_round_trip_and_damage(tmp_path):
    chem, path = chemistry(scheme="coupled", basis="mass"), tmp_path / "t.rkt"
    chem.save(path)
    loaded, (T, P) = rk.Chemistry.load(path), random_air(100)
    x = displaced(chem, T, P)
    assert repr(loaded) == repr(chem)
    np.testing.assert_array_equal(loaded.tendencies(x, T, P), chem.tendencies(x, T, P))
    image = path.read_bytes()
    for damage, word in COUPLED_DAMAGE.values():
        path.write_bytes(damage(image))
        with pytest.raises(ValueError, match=word):
            rk.Chemistry.load(path)


def test_irreversible_reactions_get_a_notice(builds):
    with pytest.warns(UserWarning, match="16 irreversible"):
        probe(network=Path(cantera.__file__).parent / "data" / "gri30.yaml")
