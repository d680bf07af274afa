"""The table file: a header, a directory, and flat little-endian arrays. See docs/table-files.md."""

import json
import math
import os
import struct
import zlib
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import numpy as np

from relaxkernel._files import PathLike, replacing
from relaxkernel._version import __version__
from relaxkernel.physics.composition import Composition
from relaxkernel.schemes import light
from relaxkernel.schemes.coupled import format_1
from relaxkernel.schemes.coupled.subset import closure
from relaxkernel.schemes.kernels import SCHEMES as MODULES
from relaxkernel.tables.model import (
    BASES,
    METHODS,
    SCHEME_SPECIES,
    SCHEMES,
    Model,
    Nodes,
    empty_nodes,
)
from relaxkernel.tables.programs import is_sound

MAGIC = b"RELAXKRN"
FORMAT_VERSION = 2  # tsai2018 tables are still of format 1
MAX_BYTES = 1 << 28

_HEADER = struct.Struct("<8sIIII")  # magic, version, CRC-32 of all after it, file size, sections
_CHECKED_FROM = 16
_ENTRY = struct.Struct("<12s5I")  # name, offset, bytes an item, three lengths
_ALIGNMENT = 64
_TYPES = {
    **dict.fromkeys(("setup", "carried"), "i4"),
    **dict.fromkeys(("names", "about", "network", "facts", "elements"), "u1"),
    **dict.fromkeys(("spectra", format_1.POWERS.name), "f4"),
    **{section.name: section.dtype for section in light.SECTIONS},
    **{section.name: section.dtype for scheme in MODULES.values() for section in scheme.SECTIONS},
}
_NAME_BYTES = 16


class TableFileError(ValueError):
    """A file is not a table that this version can read."""


def _dtype(section: str) -> np.dtype:
    return np.dtype("<" + _TYPES.get(section, "f8"))


def _setup_codes(model: Model) -> list[int]:
    return [SCHEMES.index(model.scheme), METHODS.index(model.method), BASES.index(model.basis)]


def _labels(names: Sequence[str]) -> Any:
    labels = [name.encode() for name in names]
    width = max(_NAME_BYTES, 1 + max(map(len, labels)))
    return np.array(labels, dtype=f"S{width}").view("u1").reshape(-1, width)


def _sections(model: Model) -> dict[str, Any]:
    about = json.dumps({"written_by": f"relaxkernel {__version__}"})
    own = {section.name: model.sections[section.name] for section in MODULES[model.scheme].SECTIONS}
    if model.scheme == "kinetics":
        own |= model.sections
        # For compiled hosts, which read no JSON.
        own |= {key: model.facts[key] for key in ("atoms", "molar_masses")}
        own["elements"] = _labels(model.facts["elements"])
    if model.network:
        own["network"] = np.frombuffer(model.network.encode(), "u1")
    return {
        "setup": _setup_codes(model),
        "abundances": list(model.composition.ratios().values()),
        "names": _labels(model.names),
        "carried": model.carried,
        "about": np.frombuffer(about.encode(), "u1"),
        **own,
    }


def to_bytes(model: Model) -> bytearray:
    sections = _sections(model)
    image = bytearray(_HEADER.size + len(sections) * _ENTRY.size)
    for index, (name, values) in enumerate(sections.items()):
        array = np.ascontiguousarray(values, dtype=_dtype(name))
        image += bytes(-len(image) % _ALIGNMENT)
        entry = name.encode(), len(image), array.itemsize, *(*array.shape, 1, 1)[:3]
        _ENTRY.pack_into(image, _HEADER.size + index * _ENTRY.size, *entry)
        image += array.tobytes()
    if len(image) > MAX_BYTES:
        raise ValueError(f"the table would be larger than the limit of {MAX_BYTES >> 20} MiB")
    version = 1 if model.scheme == "tsai2018" else FORMAT_VERSION
    _HEADER.pack_into(image, 0, MAGIC, version, 0, len(image), len(sections))
    struct.pack_into("<I", image, 12, zlib.crc32(memoryview(image)[_CHECKED_FROM:]))
    return image


def write_model(model: Model, path: PathLike) -> None:
    with replacing(path) as scratch:
        scratch.write_bytes(to_bytes(model))


def read_model(path: PathLike) -> Model:
    try:
        return _to_model(_read_sections(Path(path)))
    except TableFileError as error:
        raise TableFileError(f"{path} {error}") from None


def _read_sections(path: Path) -> dict[str, Any]:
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
        _require(version > 0, "its format version is 0")
        _require(actual == size, f"it has {actual} bytes, and its header says {size}")
        if size > MAX_BYTES:
            raise TableFileError(f"is larger than the limit of {MAX_BYTES >> 20} MiB")
        image = header + file.read(size - len(header))
    _require(zlib.crc32(memoryview(image)[_CHECKED_FROM:]) == checksum, "its checksum is wrong")
    _require(
        count <= 64 and _HEADER.size + count * _ENTRY.size <= size, "its directory is too long"
    )

    sections = {}
    for index in range(count):
        label, offset, itemsize, *shape = _ENTRY.unpack_from(
            image, _HEADER.size + index * _ENTRY.size
        )
        name, items = label.rstrip(b"\0").decode("latin-1"), math.prod(shape)
        fits = itemsize == _dtype(name).itemsize and offset + items * itemsize <= size
        _require(fits and max(shape) <= size, f"its section {name!r} does not fit")
        sections[name] = np.frombuffer(image, _dtype(name), items, offset).reshape(shape)
    return sections


def _require(condition: Any, otherwise: str) -> None:
    if not condition:
        raise TableFileError(f"is damaged: {otherwise}")


def _take(sections: dict[str, Any], name: str, *shape: int | range) -> Any:
    """A section, checked for shape: the kernels index by what they find in it."""
    _require(name in sections, f"it has no section {name!r}")
    array = sections[name]
    for length, allowed in zip(array.shape, (*shape, 1, 1), strict=False):
        fits = length in allowed if isinstance(allowed, range) else length == allowed
        _require(fits, f"its section {name!r} has the shape {array.shape}")
    _require(np.isfinite(array).all(), f"its section {name!r} is not finite")
    return array.reshape(array.shape[: len(shape)]).astype(array.dtype.newbyteorder("="))


def _to_model(sections: dict[str, Any]) -> Model:
    setup = []
    for code, options in zip(_take(sections, "setup", 3), (SCHEMES, METHODS, BASES), strict=True):
        _require(0 <= code < len(options), "its set-up is unknown")
        setup.append(options[code])
    scheme, method, basis = setup

    rows = _take(sections, "names", range(1, 4097), range(_NAME_BYTES, 257))
    names = tuple(bytes(row).rstrip(b"\0").decode(errors="replace") for row in rows)
    _require(names == SCHEME_SPECIES.get(scheme, names), f"its species are not those of {scheme}")
    carried = tuple(_take(sections, "carried", range(1, len(names) + 1)).tolist())
    valid = set(carried) & set(range(len(names)))
    _require(len(valid) == len(carried), "its list of tracers is impossible")

    composition = Composition(*_take(sections, "abundances", range(4, 6)).tolist())
    if scheme == "coupled" and format_1.NODES.name in sections:
        old = (format_1.NODES, format_1.POWERS)
        sections |= format_1.upgraded({s.name: _take(sections, s.name, *s.shape) for s in old})
        sections["closure"] = np.zeros((len(names), 3, 1), np.float32)
    own = {s.name: _take(sections, s.name, *s.shape) for s in MODULES[scheme].SECTIONS}
    own |= {
        name: _aligned(values) for name, values in own.items() if name.endswith(("nodes", "powers"))
    }
    network = (
        "" if scheme == "tsai2018" else _take(sections, "network", 64).tobytes().decode("latin-1")
    )
    if scheme == "kinetics":
        _require(
            method == "table" and carried == tuple(range(len(names))), "its set-up is impossible"
        )
        forms: list[Any] = [("facts", range(1, MAX_BYTES))]
        forms += [("spectra", range(1, 8192), range(1, 8192))] * ("spectra" in sections)
        forms += [(s.name, *s.shape) for s in light.SECTIONS if "plan" in sections]
        own |= {name: _take(sections, name, *shape) for name, *shape in forms}
        model = Model(scheme, method, basis, composition, carried, own, network, names)
        _require(is_sound(model), "its programs do not fit its other sections")
        return model
    if scheme == "coupled":
        _require(method == "table" and closure(carried) is not None, "its set-up is impossible")
        cube = own["cube"].tolist()
        axes, other = (own[name].shape[:2] for name in ("bath_powers", "rate_powers"))
        fits = min(cube) > 1 and axes == other and axes[0] == math.prod(cube)
        _require(fits, "its axes do not fit")
    else:
        gases, reactants = len(own["thermo"]), own["rates"][:, :2]
        _require(own["balance"].shape[1] == gases, "its lists of species differ")
        _require(((reactants >= [0, -1]) & (reactants < gases)).all(), "a rate has no species")
    return Model(scheme, method, basis, composition, carried, own, network)


def _aligned(values: Any) -> Nodes:
    nodes = empty_nodes(values.shape)
    nodes[...] = values
    return nodes
