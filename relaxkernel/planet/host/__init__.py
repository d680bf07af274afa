"""A thin layer over the library, through which another program gets the command line of `winds`."""

from collections.abc import Callable
from typing import NamedTuple

from relaxkernel.planet.host.model import Model
from relaxkernel.planet.host.settings import Settings


class Host(NamedTuple):
    """A program that runs chemistry on a planet. The defaults are those of ``relaxkernel winds``.

    Attributes:
        name: that of its package, which its files carry.
        settings, model: the classes that it uses.
        comments: makes the comment lines of its profiles, from the ``key: value`` lines that
            say what made them.
    """

    name: str = "relaxkernel"
    settings: type[Settings] = Settings
    model: type[Model] = Model
    comments: Callable[[list[str]], list[str]] = list
