import copy
import struct
import zlib

import numpy as np
import pytest

import relaxkernel as rk
from tests.support import chemistry, random_air


def resealed(image):
    image[12:16] = struct.pack("<I", zlib.crc32(image[16:]))
    return image


def entry_of(image, name):
    return image.index(name.encode().ljust(12, b"\0"))


def patched(image, at, layout, *values):
    changed = bytearray(image)
    struct.pack_into(layout, changed, at, *values)
    return changed


def with_value(image, section, layout, *values):
    (offset,) = struct.unpack_from("<I", image, entry_of(image, section) + 12)
    return resealed(patched(image, offset, layout, *values))


# Each kind of damage, and a word of the message. Those that are resealed pass the checksum.
DAMAGE = {
    "empty": (lambda image: b"", "empty"),
    "text": (lambda image: b"pressure,temperature\n1,1000\n" * 3, "not a relaxkernel table"),
    "half a header": (lambda image: image[:13], "truncated"),
    "one byte short": (lambda image: image[:-1], "truncated"),
    "one byte long": (lambda image: image + b"\0", "damaged"),
    "flipped bit": (lambda image: patched(image, 99999, "B", image[99999] ^ 1), "checksum"),
    "newer": (lambda image: patched(image, 8, "<I", 4), "newer"),
    "version 0": (lambda image: patched(image, 8, "<I", 0), "damaged"),
    "endless directory": (lambda image: resealed(patched(image, 20, "<I", 2**31)), "damaged"),
    "offset": (
        lambda i: resealed(patched(i, entry_of(i, "nodes") + 12, "<I", 2**32 - 64)),
        "damaged",
    ),
    "shape": (
        lambda i: resealed(patched(i, entry_of(i, "nodes") + 20, "<2I", 2**31, 2**31)),
        "damaged",
    ),
    "one row": (lambda i: resealed(patched(i, entry_of(i, "nodes") + 20, "<I", 1)), "damaged"),
    "no section": (lambda i: resealed(patched(i, entry_of(i, "nodes"), "B", 65)), "damaged"),
    "scheme": (lambda image: with_value(image, "setup", "<i", 9), "damaged"),
    "tracer": (lambda image: with_value(image, "carried", "<i", 40), "damaged"),
    "tracer twice": (lambda image: with_value(image, "carried", "<2i", 1, 1), "damaged"),
    "reactant": (lambda image: with_value(image, "rates", "<d", 1e6), "damaged"),
    "NaN": (lambda image: with_value(image, "nodes", "<f", np.nan), "damaged"),
}
_OF_ANY_TABLE = ("empty", "one byte short", "flipped bit", "newer", "scheme", "tracer twice")
COUPLED_DAMAGE = {kind: DAMAGE[kind] for kind in _OF_ANY_TABLE} | {
    "no powers": (lambda i: resealed(patched(i, entry_of(i, "rate_powers"), "B", 65)), "damaged"),
    "fewer ratios": (
        lambda i: resealed(patched(i, entry_of(i, "rate_powers") + 20, "<I", 9)),
        "damaged",
    ),
    "other axes": (
        lambda i: resealed(patched(i, entry_of(i, "rate_powers") + 24, "<I", 9)),
        "damaged",
    ),
    "NaN": (lambda image: with_value(image, "gas_nodes", "<f", np.nan), "damaged"),
    "direct": (lambda image: with_value(image, "setup", "<2i", 1, 1), "damaged"),
}
KINETICS_DAMAGE = {
    "a stray row": (lambda image: with_value(image, "code", "<i", 2**30), "damaged"),
    "a negative row": (lambda image: with_value(image, "code", "<i", -8), "damaged"),
    "an instruction": (lambda image: with_value(image, "runs", "<i", 99), "damaged"),
    "a long run": (lambda image: with_value(image, "runs", "<2i", 1, 2**31 - 1), "damaged"),
    "a late phase": (lambda image: with_value(image, "programs", "<2i", 0, 2**30), "damaged"),
    "more species": (lambda image: with_value(image, "sizes", "<i", 45), "damaged"),
    "more light": (lambda image: with_value(image, "sizes", "<2i", 44, 2**31 - 1), "damaged"),
}


@pytest.fixture(scope="module")
def image(tmp_path_factory):
    path = tmp_path_factory.mktemp("table") / "solar.rkt"
    chemistry().save(path)
    return path.read_bytes()


@pytest.mark.parametrize("method", ["table", "direct"])
def test_round_trip(tmp_path, method):
    chem = rk.Chemistry(10, 0.8, method=method, basis="mass", species=["CO", "CH4"])
    chem.save(tmp_path / "t.rkt")
    T, P = random_air(100)
    for other in (rk.Chemistry.load(tmp_path / "t.rkt"), copy.deepcopy(chem)):
        assert repr(other) == repr(chem)
        np.testing.assert_array_equal(other.equilibrium(T, P), chem.equilibrium(T, P))
        np.testing.assert_array_equal(other.timescales(T, P), chem.timescales(T, P))


@pytest.mark.parametrize("kind", DAMAGE)
def test_damage_is_refused_by_name(tmp_path, image, kind):
    damage, word = DAMAGE[kind]
    (tmp_path / "bad.rkt").write_bytes(damage(image))
    with pytest.raises(ValueError, match=f"bad.rkt .*{word}"):
        rk.Chemistry.load(tmp_path / "bad.rkt")


@pytest.mark.parametrize("kind", KINETICS_DAMAGE)
def test_a_program_that_would_stray_is_refused(tmp_path, kind):
    chemistry(scheme="kinetics").save(path := tmp_path / "bad.rkt")
    path.write_bytes(KINETICS_DAMAGE[kind][0](path.read_bytes()))
    with pytest.raises(ValueError, match="damaged"):
        rk.Chemistry.load(path)


def test_a_failed_save_keeps_the_old_file(tmp_path, monkeypatch):
    def full_disk(descriptor):
        raise OSError("no space left")

    (tmp_path / "t.rkt").write_text("old")
    monkeypatch.setattr("os.fsync", full_disk)
    with pytest.raises(OSError, match="no space"):
        chemistry().save(tmp_path / "t.rkt")
    assert [path.read_text() for path in tmp_path.iterdir()] == ["old"]
