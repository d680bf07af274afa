"""The cross sections of the species that a network photolyses."""

import functools
import hashlib
import os
import re
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from relaxkernel.networks.description import NetworkError, Photolysis, notify
from relaxkernel.networks.spectra import photochem, stored
from relaxkernel.networks.spectra.columns import Columns, read_columns
from relaxkernel.networks.spectra.grid import (
    LARGEST,
    MOST_SHARE,
    WAVELENGTHS,
    Spectra,
    as_steps,
    on_grid,
)
from relaxkernel.networks.spectra.stated_units import wavelength_unit
from relaxkernel.physics.grid import Floats

if TYPE_CHECKING:
    from relaxkernel.networks.network import Network

_FILES_KEPT = 400
_CM2 = 1e-4  # m2
_LARGEST_IN_INFRARED = 1e-19


class CrossSections(NamedTuple):
    """In m2, at ``WAVELENGTHS``."""

    absorbers: tuple[str, ...]
    absorption: Floats  # (absorber, wavelength)
    dissociation: Floats  # (photolysis reaction, wavelength), with the branch's share


def cross_sections(network: "Network") -> CrossSections:
    assert network.light
    layout, path, spelt = network.light.layout, network.light.path, network.spellings
    branches: dict[str, list[Photolysis]] = {}
    for name, products, branch in network.photolysis:
        written = Photolysis(spelt[name], tuple(spelt[s] for s in products), branch)
        branches.setdefault(name, []).append(written)
    if layout == "photochem":  # which also has gases that only absorb
        path = photochem.folder_of_sections(path)
        branches |= {s: [] for s in spelt if s not in branches and photochem.has(path, spelt[s])}
    if layout == "stored":
        branches |= {s: [] for s in spelt if s not in branches and stored.has(path, spelt[s])}
    branches |= {s: [] for s in spelt if s not in branches and spelt[s] in network.light.absorbers}
    absorption, dissociation = [], dict[tuple[str, int], Floats]()
    for name, reactions in branches.items():
        total, parts = _READERS[layout](path, spelt[name], reactions)
        absorption.append(total)
        dissociation |= {(name, r.branch): part for r, part in zip(reactions, parts, strict=True)}
    rows = absorption, [dissociation[name, branch] for name, _, branch in network.photolysis]
    return CrossSections(
        tuple(branches), *(np.reshape(spectra, (-1, len(WAVELENGTHS))) * _CM2 for spectra in rows)
    )


@functools.lru_cache(_FILES_KEPT)
def _columns(path: Path, checksum: bytes) -> Columns:
    """A network has scores of files, and each new gas needs them all again."""
    return read_columns(path)


def _read(path: Path) -> Columns:
    if not (path.is_file() and os.access(path, os.R_OK)):
        return read_columns(path)  # which says what is wrong
    with path.open("rb") as file:
        return _columns(path, hashlib.file_digest(file, "sha256").digest())


def _table(path: Path, most: float, width: int | None = None) -> Columns:
    """With wavelengths in nm. ``width`` is how many columns it must have."""
    text, wavelengths, values = _read(path)
    nanometres = wavelengths * ((unit := wavelength_unit(text, path)) or 1)
    if width not in (None, len(values) + 1):
        raise NetworkError(f"{path}: expected {width} columns, got {len(values) + 1}")
    if values.max() > most or re.search(r"[(\[_]m(\^|\*\*)?[2\u00b2]", text):
        what = "cross sections in cm2" if most == LARGEST else "shares from 0 to 1"
        raise NetworkError(f"{path}: expected {what}; its values reach {values.max():g}")
    if most == LARGEST and not nanometres[0] < nanometres[-1] > WAVELENGTHS[0]:
        raise NetworkError(
            f"{path}: expected a range of wavelengths in nm, "
            f"got {nanometres[0]:g} to {nanometres[-1]:g}"
        )
    # No molecule is broken up by infrared light, and none absorbs it so strongly.
    is_infrared = nanometres > WAVELENGTHS[-1]
    is_strong = most == LARGEST and (values[:, is_infrared] > _LARGEST_IN_INFRARED).any()
    if not unit and (is_strong or is_infrared.all()):
        raise NetworkError(
            f"{path}: its wavelengths, {nanometres[0]:g} to {nanometres[-1]:g}, cannot be in nm: "
            "state their unit in its first line, as in `# angstrom`"
        )
    return Columns(text, nanometres, values)


def _vulcan(folder: Path, name: str, reactions: Sequence[Photolysis]) -> Spectra:
    branches = [reaction.branch for reaction in reactions]
    path = folder / "photo_cross" / name / f"{name}_cross.csv"
    text, nanometres, (absorption, dissociation, _) = _table(path, LARGEST, 4)
    named = re.findall(r"(absor|dissoc|ioni[sz])", text.lower().partition("\n")[0])[:3]
    if len(set(named)) == 3 and named[:2] != ["absor", "dissoc"]:
        raise NetworkError(f"{path}: expected absorption, dissociation and ionisation, in turn")

    path = path.with_name(f"{name}_branch.csv")
    text, share_wavelengths, shares = _table(path, MOST_SHARE)
    labels = [int(n) for n in re.findall(r"br_ratio_(\d{1,3})", text)]
    if len(labels) not in (0, len(shares)):
        raise NetworkError(f"{path} names {len(labels)} branches, but has values for {len(shares)}")
    share = dict(zip(labels or range(1, len(shares) + 1), shares, strict=True))
    if lacking := [branch for branch in branches if branch not in share]:
        raise NetworkError(f"{path} has no column for branch {lacking[0]} of {name}")
    # Sampled as VULCAN samples them, so that one network gives the same rates in both codes.
    absorbed, split = (
        np.interp(WAVELENGTHS, nanometres, values, left=0, right=0)
        for values in (absorption, dissociation)
    )
    return absorbed, [split * np.interp(WAVELENGTHS, share_wavelengths, share[b]) for b in branches]


def _with_yields(section: Floats, yields: Sequence[Floats]) -> Spectra:
    """FRECKLL's rule: a yield is 0 outside its range, and is taken at the section's wavelengths."""
    nanometres, absorption = section
    parts = (absorption * np.interp(nanometres, curve[0], curve[1], 0, 0) for curve in yields)
    total, *branches = (on_grid(*as_steps(nanometres, values)) for values in (absorption, *parts))
    return total, branches


def _freckll(folder: Path, name: str, reactions: Sequence[Photolysis]) -> Spectra:
    branches = [reaction.branch for reaction in reactions]
    places = [place / "Sections" for place in (folder, *folder.absolute().parents[:2])]
    sections = next((place for place in places if place.is_dir()), None)
    if sections is None:
        raise NetworkError(f"no se{name}.dat: there is no folder {' or '.join(map(str, places))}")

    def pair(path: Path, most: float) -> Floats:
        return np.vstack(_table(path, most, 2)[1:])

    section = pair(sections / f"se{name}.dat", LARGEST)
    paths = [sections / f"qy{name}_{branch}.dat" for branch in branches]
    # FRECKLL takes any missing yield as 1, which among several branches would count light twice.
    if len(paths) == 1 and not paths[0].exists():
        notify(f"there is no {paths[0]}, so the yield is 1, as in FRECKLL")
        return _with_yields(section, [np.array([section[0], section[0] ** 0])])
    return _with_yields(section, [pair(path, MOST_SHARE) for path in paths])


def _built_in(path: Path, name: str, reactions: Sequence[Photolysis]) -> Spectra:
    branches = [reaction.branch for reaction in reactions]
    with np.load(path) as data:
        return _with_yields(data[f"se{name}"], [data[f"qy{name}_{b}"] for b in branches])


_READERS: dict[str, Callable[[Path, str, Sequence[Photolysis]], Spectra]] = {
    "vulcan": _vulcan,
    "freckll": _freckll,
    "photochem": photochem.spectra,
    "built-in": _built_in,
    "stored": stored.spectra,
}
