"""A species' name as a user may type it."""

from collections.abc import Collection


def as_spelt(name: str, species: Collection[str]) -> str:
    """CH4 for ch4, if only one species is meant. Any other name comes back as it is."""
    if name in species or not isinstance(name, str):
        return name
    alike = [known for known in species if known.lower() == name.lower()]
    return alike[0] if len(alike) == 1 else name
