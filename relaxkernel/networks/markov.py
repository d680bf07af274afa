"""Steady states of linear networks, for many conditions at once."""

from collections import defaultdict
from collections.abc import Hashable, Iterable, Mapping
from typing import Any

Rate = Any  # an array with a value for each condition, or a number


class Chain:
    """States that turn into one another, and leak away, at first-order rates.

    States are eliminated one by one as Grassmann, Taksar and Heyman (1985) do. That needs no
    subtraction, so every result is good to rounding though the rates span a hundred decades.
    """

    def __init__(
        self,
        states: Iterable[Hashable],
        moves: Mapping[tuple[Any, Any], Rate],
        leaks: Mapping[Any, Rate],
    ) -> None:
        onward: dict[Any, dict[Any, Rate]] = {state: {} for state in states}
        for (source, target), rate in moves.items():
            if source != target:
                onward[source][target] = rate
        leak = defaultdict(float, leaks)
        self._steps = []
        while onward:
            state, targets = onward.popitem()
            lifetime = 1 / (sum(targets.values()) + leak[state] + 1e-200)
            shares = {target: rate * lifetime for target, rate in targets.items()}
            feeders = {other: rates.pop(state) for other, rates in onward.items() if state in rates}
            for feeder, rate in feeders.items():
                leak[feeder] = leak[feeder] + rate * (leak[state] * lifetime)
                for target, share in shares.items():
                    if target != feeder:
                        onward[feeder][target] = onward[feeder].get(target, 0) + rate * share
            self._steps.append((state, lifetime, shares, feeders))

    def amounts(self, sources: Mapping[Any, Rate]) -> dict[Any, Rate]:
        """What each state holds under these steady sources; those that stay empty are left out."""
        supply = dict(sources)
        for state, _, shares, _ in self._steps:
            for target, share in shares.items() if state in supply else ():
                supply[target] = supply.get(target, 0) + supply[state] * share
        held: dict[Any, Rate] = {}
        for state, lifetime, _, feeders in reversed(self._steps):
            inflows = [held[other] * rate for other, rate in feeders.items() if other in held]
            if inflows or state in supply:
                held[state] = (sum(inflows) + supply.get(state, 0)) * lifetime
        return held
