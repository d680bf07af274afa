"""The table file: a header, a directory, and flat little-endian arrays. See docs/table-files.md."""

import json
import math
import os
import struct
import zlib
from collections.abc import Iterable
from pathlib import Path
from typing import Any, TypeVar

import numpy as np

from relaxkernel._support.files import PathLike, replacing
from relaxkernel._version import __version__
from relaxkernel.physics.composition import Composition
from relaxkernel.schemes.cell import Section
from relaxkernel.schemes.kernels import ARITHMETIC
from relaxkernel.tables.scheme import BASES, METHODS, Origin, Scheme
from relaxkernel.tables.sections import (
    FINGERPRINT,
    NAME_BYTES,
    StoredSections,
    TableFileError,
    as_bytes,
    as_labels,
    require,
)

MAGIC = b"RELAXKRN"
FORMAT_VERSION = 3  # the newest that any scheme writes
MAX_BYTES = 1 << 28

_HEADER = struct.Struct("<8sIIII")  # magic, version, CRC-32 of all after it, file size, sections
_CHECKED_FROM = 16
_ENTRY = struct.Struct("<12s5I")  # name, offset, bytes an item, three lengths
_ALIGNMENT = 64

# The sections of every file.
_SETUP = Section("setup", "i4", (3,))
_ABUNDANCES = Section("abundances", "f8", (range(4, 6),))
_NAMES = Section("names", "u1", (range(1, 4097), range(NAME_BYTES, 257)))
_CARRIED = Section("carried", "i4", (range(1, 4097),))
_ABOUT = Section("about", "u1", (range(1, 1 << 20),))

Kind = TypeVar("Kind", bound=Scheme)


def _sections(scheme: Scheme) -> dict[str, Any]:
    about = {"written_by": f"relaxkernel {__version__}", **scheme.origin._asdict()}
    codes = ARITHMETIC.index(scheme.arithmetic), METHODS.index(scheme.method)
    return {
        _SETUP.name: np.array([*codes, BASES.index(scheme.basis)], _SETUP.dtype),
        _ABUNDANCES.name: np.array(list(scheme.composition.ratios().values()), _ABUNDANCES.dtype),
        _NAMES.name: as_labels(scheme.names),
        _CARRIED.name: np.array(scheme.carried, _CARRIED.dtype),
        _ABOUT.name: as_bytes(json.dumps(about)),
        **scheme.to_store(),
        **({FINGERPRINT.name: as_bytes(scheme.fingerprint)} if scheme.fingerprint else {}),
    }


def to_bytes(scheme: Scheme) -> bytearray:
    sections = _sections(scheme)
    image = bytearray(_HEADER.size + len(sections) * _ENTRY.size)
    for index, (name, values) in enumerate(sections.items()):
        array = np.ascontiguousarray(values, dtype=values.dtype.newbyteorder("<"))
        image += bytes(-len(image) % _ALIGNMENT)
        entry = name.encode(), len(image), array.itemsize, *(*array.shape, 1, 1)[:3]
        _ENTRY.pack_into(image, _HEADER.size + index * _ENTRY.size, *entry)
        image += array.tobytes()
    if len(image) > MAX_BYTES:
        raise ValueError(f"the table would be larger than the limit of {MAX_BYTES >> 20} MiB")
    _HEADER.pack_into(image, 0, MAGIC, scheme.format_version, 0, len(image), len(sections))
    struct.pack_into("<I", image, 12, zlib.crc32(memoryview(image)[_CHECKED_FROM:]))
    return image


def write_table(scheme: Scheme, path: PathLike) -> None:
    with replacing(path) as scratch:
        scratch.write_bytes(to_bytes(scheme))


def read_table(path: PathLike, kinds: Iterable[type[Kind]]) -> Kind:
    """It must be of one of these schemes."""
    try:
        return _to_scheme(_read_sections(Path(path)), kinds)
    except TableFileError as error:
        raise TableFileError(f"{path} {error}") from None


def _read_sections(path: Path) -> StoredSections:
    with path.open("rb") as file:
        header = file.read(_HEADER.size)
        if not header or header[:8] != MAGIC[: len(header)]:
            raise TableFileError("is not a relaxkernel table file" if header else "is empty")
        if len(header) < _HEADER.size:
            raise TableFileError("is truncated: it ends within its header")
        _, version, checksum, size, count = _HEADER.unpack(header)
        if version > FORMAT_VERSION:
            raise TableFileError(
                f"has format version {version}, newer than the {FORMAT_VERSION} that "
                f"relaxkernel {__version__} reads: upgrade relaxkernel"
            )
        actual = os.fstat(file.fileno()).st_size
        if actual < size:
            raise TableFileError(f"is truncated: it has {actual} of its {size} bytes")
        require(version > 0, "its format version is 0")
        require(actual == size, f"it has {actual} bytes, and its header says {size}")
        if size > MAX_BYTES:
            raise TableFileError(f"is larger than the limit of {MAX_BYTES >> 20} MiB")
        image = memoryview(header + file.read(size - len(header)))
    require(zlib.crc32(image[_CHECKED_FROM:]) == checksum, "its checksum is wrong")
    require(count <= 64 and _HEADER.size + count * _ENTRY.size <= size, "its directory is too long")

    found = {}
    directory = image[_HEADER.size : _HEADER.size + count * _ENTRY.size]
    for label, offset, itemsize, *shape in _ENTRY.iter_unpack(directory):
        name, end = label.rstrip(b"\0").decode("latin-1"), offset + math.prod(shape) * itemsize
        require(end <= size and max(shape) <= size, f"its section {name!r} does not fit")
        found[name] = itemsize, shape, image[offset:end]
    return StoredSections(found)


def _to_scheme(stored: StoredSections, kinds: Iterable[type[Kind]]) -> Kind:
    code, method_code, basis_code = stored.take(_SETUP).tolist()
    kind = {ARITHMETIC.index(kind.arithmetic): kind for kind in kinds}.get(code)
    is_known = 0 <= method_code < len(METHODS) and 0 <= basis_code < len(BASES)
    require(kind and is_known, "its set-up is unknown")
    assert kind
    require(METHODS[method_code] in kind.arithmetic.kernels, "its set-up is impossible")

    names = tuple(bytes(row).rstrip(b"\0").decode(errors="replace") for row in stored.take(_NAMES))
    expected = kind.arithmetic.species or names
    require(names == expected, f"its species are not those of {kind.name}")
    carried = tuple(stored.take(_CARRIED).tolist())
    valid = set(carried) & set(range(len(names)))
    require(len(valid) == len(carried), "its list of tracers is impossible")

    gas = Composition(*stored.take(_ABUNDANCES).tolist())
    origin = _origin(stored, kind)
    bare = kind(METHODS[method_code], BASES[basis_code], gas, names, carried, {}, origin=origin)
    return bare.read(stored)


def _origin(stored: StoredSections, kind: type[Scheme]) -> Origin:
    """Files of earlier releases name neither their network nor their star."""
    is_lit = any(section in stored for section in kind.arithmetic.light_sections)
    unnamed = Origin("unknown" if kind.takes_network else "none", "unknown" if is_lit else "none")
    try:
        about = json.loads(stored.text(_ABOUT))
        return Origin(*(str(about.get(key, word)) for key, word in unnamed._asdict().items()))
    except (ValueError, AttributeError, RecursionError):
        return unnamed
