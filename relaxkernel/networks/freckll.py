"""FRECKLL's folders: a file for each kind of reaction, in fixed columns."""

from collections.abc import Iterator, Sequence
from functools import partial
from pathlib import Path
from typing import Any

from relaxkernel._support.text import number, read_lines
from relaxkernel.networks.description import (
    MAX_MEGABYTES,
    MOLECULAR_UNITS,
    Description,
    Entry,
    Light,
    NetworkError,
    Photolysis,
    arrhenius,
    check_size,
    counted,
    drop_undeclared_partners,
    equation,
    some_of,
)

# As the folders of Venot et al. 2020 have it. It is 200 times too slow.
SLOW_CO_OH = "CO + OH <=> CO2 + H", 4.983e-20
_SPECIES, _THERMO, _PARTNERS = (
    "composes.dat",
    "coeff_NASA.dat",
    "efficacites.dat",
)  # or with a prefix
_PHOTOLYSIS = "photodissociations.dat"
_ELEMENTS = ("C", "H", "O", "N", "S", "P", "F", "Cl", "Br", "I")  # the columns of composes.dat
_THERMAL = ("k0", "desexcitation", "2_Corps", "decompo")  # in the names of files of reactions
_NAME_WIDTH, _NAMES = 11, 10  # five reactants, then five products
_ATMOSPHERE = 101325.0  # FRECKLL's standard state, and its unit for pressure-dependent rates


def _is_named(path: Path, *endings: str) -> bool:
    return path.name.lower().endswith(tuple(ending.lower() for ending in endings))


def _find(folder: Path, name: str) -> Path:
    found = [path for path in folder.glob("[!.]*") if _is_named(path, name)]
    if len(found) != 1 and not (folder / name).is_file():
        raise NetworkError(
            f"{folder} is not a FRECKLL network: expected one {name}, found {len(found)}"
        )
    return found[0] if len(found) == 1 else folder / name


def _lines(path: Path) -> Iterator[tuple[str, str]]:
    for count, line in enumerate(read_lines(path, MAX_MEGABYTES), 1):
        if line.strip():
            yield f"{path}, line {count}", line


def _numbers(words: Sequence[str], least: int, place: str) -> list[float]:
    values = [value for value in map(number, words) if value is not None]
    if len(values) < max(least, len(words)):
        raise NetworkError(
            f"{place}: expected at least {least} numbers, got {' '.join(words)[:60]!r}"
        )
    return values


def is_network(folder: Path) -> bool:
    return any(_is_named(path, _SPECIES) for path in folder.glob("[!.]*"))


def _inner(outer: Path) -> Path:
    """The folder with the network's files, which FRECKLL may keep below that of its name."""
    if is_network(outer):
        return outer
    found = sorted(filter(is_network, [*outer.glob("[!.]*"), *outer.glob("[!.]*/[!.]*")]))
    if len(found) > 1:
        names = some_of(path.relative_to(outer) for path in found)
        raise NetworkError(f"{outer} holds several FRECKLL networks; name one of {names}")
    if found:
        return found[0]
    raise NetworkError(
        f"{outer} is not a FRECKLL network: it holds no {_SPECIES}. For a network of Cantera or "
        "VULCAN, name the file"
    )


def read(outer: Path) -> Description:
    folder, left_out = _inner(outer), list[str]()
    tables = [_find(folder, name) for name in (_SPECIES, _THERMO, _PARTNERS)]
    species = _species(tables[0], tables[1], left_out)
    partners = [line.strip() for _, line in _lines(tables[2])]
    reactions: list[Entry] = []
    overlong: list[str] = []
    light = None
    others = sorted(outer.glob("[!.]*")) if folder != outer else []
    unread = [path for path in others if not folder.is_relative_to(path)]
    for path in sorted(set(folder.glob("[!.]*")) - set(tables)):
        is_data = path.is_file() and _is_named(path, ".dat")
        if not is_data or _is_named(path, _SPECIES, _THERMO, _PARTNERS):
            unread.append(path)
            continue
        lines = list(_lines(path))
        check_size(folder, len(species), len(reactions) + len(lines))
        if any(kind in path.stem for kind in _THERMAL):
            common = {"units": MOLECULAR_UNITS, "collision-limit": True}
            reactions += [
                Entry(place, common | _reaction(path.stem, line, place, partners, overlong))
                for place, line in lines
            ]
        elif lines:
            left_out.append(
                f"{path.name} ({counted(len(lines), 'line')}, not thermal gas reactions)"
            )
            if _is_named(path, _PHOTOLYSIS) and (not light or path.name == _PHOTOLYSIS):
                light = Light("freckll", folder, partial(_photolysis, lines), left_out[-1])
    if overlong:
        left_out.append(
            f"numbers past the fifth on {counted(len(overlong), 'line')} ({overlong[0]})"
        )
    if unread:
        left_out.append(f"other files ({some_of(path.relative_to(outer) for path in unread)})")
    left_out += drop_undeclared_partners(reactions, {entry.data["name"] for entry in species})
    return Description(species, reactions, left_out, light)


def _species(listing: Path, fits: Path, left_out: list[str]) -> list[Entry]:
    listed, rows = list(_lines(listing)), list(_lines(fits))
    check_size(listing.parent, len(listed), 0)
    records: dict[str, list[tuple[str, str]]] = {}
    repeated = set()
    for start in range(0, len(rows), 3):
        name = rows[start][1].split()[0]
        if name in records:
            repeated.add(name)
        records[name] = rows[start : start + 3]
    species = []
    for place, line in listed:
        counts = _numbers(line.split()[2:], 5, place)[1:]
        name = line.split()[1]
        if any(counts[len(_ELEMENTS) :]):
            raise NetworkError(f"{place}: expected the atoms of {', '.join(_ELEMENTS)} at most")
        atoms = {element: n for element, n in zip(_ELEMENTS, counts, strict=False) if n}
        if len(records.get(name, ())) != 3:
            raise NetworkError(f"{place}: no thermodynamics for {name} in {_THERMO}")
        (header_place, header), *polynomials = records[name]
        low, high, switch = _numbers(header.split()[1:], 3, header_place)[:3]
        above, below = (_numbers(text.split(), 7, at)[:7] for at, text in polynomials)
        thermo = {
            "model": "NASA7",
            "reference-pressure": _ATMOSPHERE,
            "temperature-ranges": [low, switch, high],
            "data": [below, above],
        }
        composition = atoms or {name.capitalize(): 1}  # a noble gas has no column
        species.append(Entry(place, {"name": name, "composition": composition, "thermo": thermo}))
    if twice := [entry.data["name"] for entry in species if entry.data["name"] in repeated]:
        left_out.append(f"all but the last thermodynamic fit of {some_of(twice)}")
    return species


def _parts(line: str, place: str) -> tuple[list[str], list[str], list[str]]:
    """The reactants, the products, and the words after them."""
    starts = range(1, _NAMES * _NAME_WIDTH, _NAME_WIDTH)
    names = [line[start : start + _NAME_WIDTH].strip() for start in starts]
    left, right = ([name for name in side if name] for side in (names[:5], names[5:]))
    if not left or not right or line[0] != " " or any(len(name.split()) > 1 for name in names):
        raise NetworkError(
            f"{place}: expected ten names in columns {_NAME_WIDTH} wide, after a space"
        )
    return left, right, line[1 + _NAMES * _NAME_WIDTH :].split()


def _photolysis(lines: Sequence[tuple[str, str]]) -> Iterator[tuple[str, Photolysis]]:
    for place, line in lines:
        if not line.startswith("#"):
            left, right, words = _parts(line, place)
            absorbers = [name for name in left if name != "HV"]
            branch = _numbers(words, 1, place)[0]  # FRECKLL uses no other number
            if len(absorbers) != 1 or branch % 1:
                raise NetworkError(
                    f"{place}: expected one reactant besides HV, and a whole number for the branch"
                )
            yield place, Photolysis(absorbers[0], tuple(right), int(branch))


def _reaction(
    kind: str, line: str, place: str, partners: Sequence[str], overlong: list[str]
) -> dict[str, Any]:
    (left, right, words), reversible = _parts(line, place), "irrev" not in kind

    if "kinf" in kind:
        shape = 5 if "SRI" in kind else 4
        numbers = _numbers(words, 10 + shape, place)
        return {
            "equation": equation(left, right, reversible, " (+M)"),
            "type": "falloff" if 1 in (len(left), len(right)) else "chemically-activated",
            "low-P-rate-constant": arrhenius(numbers),
            "high-P-rate-constant": arrhenius(numbers[5:]),
            **_broadening(numbers[10 : 10 + shape], place),
            "efficiencies": _efficiencies(numbers[10 + shape :], partners, place),
            "default-efficiency": 0.0 if "sansM" in kind else 1.0,
        }
    numbers = _numbers(words, 5, place)
    if "k0" in kind or "desexcitation" in kind:
        return {
            "equation": equation(left, right, reversible, " + M"),
            "rate-constant": arrhenius(numbers),
            "efficiencies": _efficiencies(numbers[5:], partners, place),
        }
    if "plog" not in kind:
        if len(numbers) > 5:  # A, b and E, then two for the uncertainty
            overlong.append(place)
        return {"equation": equation(left, right, reversible), "rate-constant": arrhenius(numbers)}
    count, rest = divmod(len(numbers) - 2, 4)
    if rest:
        raise NetworkError(f"{place}: expected P, A, b and E for each pressure, then two numbers")
    rates = [
        {"P": numbers[i] * _ATMOSPHERE, **arrhenius(numbers[count + i :: count])}
        for i in range(count)
    ]
    return {
        "equation": equation(left, right, reversible),
        "type": "pressure-dependent-Arrhenius",
        "rate-constants": rates,
    }


def _efficiencies(
    numbers: Sequence[float], partners: Sequence[str], place: str
) -> dict[str, float]:
    if len(numbers) > len(partners):
        raise NetworkError(
            f"{place}: {len(numbers)} efficiencies, but {_PARTNERS} names {len(partners)} partners"
        )
    return dict(zip(partners, numbers, strict=False))


def _broadening(numbers: Sequence[float], place: str) -> dict[str, Any]:
    if len(numbers) == 5:
        # FRECKLL has d inside the power, so it can join a where the term in c vanishes.
        a, b, c, d, e = numbers
        if d != 1 and c > 1:
            raise NetworkError(
                f"{place}: Cantera has this SRI form only if d is 1 or c is at most 1"
            )
        return {"SRI": {"A": a * d, "B": b, "C": c, "D": 1.0, "E": e}}
    if 0 in numbers[1:3]:
        return {}
    # To Cantera, a T2 of exactly 0 means no third term.
    return {
        "Troe": dict(zip(("A", "T3", "T1", "T2"), [*numbers[:3], numbers[3] or 1e-30], strict=True))
    }
