"""Names of species. The usual names are those of the paper and of VULCAN."""

from collections.abc import Iterable, Mapping

_SPELLINGS = {
    "He": "HE",
    "Ar": "AR",
    "O": "O3P O(3P)",
    "O_1": "O1D O(1D)",
    "N": "N4S N(4S)",
    "N_2D": "N2D N(2D)",
    "CH2": "3CH2 CH2(T)",
    "CH2_1": "1CH2 CH2(S) CH2*",
    "N2H": "NNH",
    "HO2": "OOH",
    "H2CO": "CH2O HCHO",
    "H2CCO": "CH2CO",
    "HCOOH": "HOCHO",
    "HNO2": "HONO",
}
_USUAL = {other: usual for usual, others in _SPELLINGS.items() for other in others.split()}
# Known by these names in any case of letters.
_BY_FORMULA = ("H2", "H2O", "CH4", "CH3", "CO", "CO2", "NH3", "N2", "OH", "H", "HCN", "C2H2")


def usual_name(name: str) -> str:
    if name.upper() in _BY_FORMULA:
        return name.upper()
    return _USUAL.get(name.upper(), name)


def usual_names(names: Iterable[str], known: Mapping[str, str] = {}) -> dict[str, str]:
    """A species keeps its own name where the usual one is taken. ``known`` adds usual names."""
    renamed = {name: name for name in names}
    taken = set(renamed)
    for name in renamed:
        if (usual := known.get(name) or usual_name(name)) not in taken:
            renamed[name] = usual
            taken.add(usual)
    return renamed
