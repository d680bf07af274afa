"""``--budget`` and ``--sensitivity``, as ``winds`` and ``column`` share them."""

import csv
import itertools
import math
import re
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import xarray as xr

from relaxkernel._support.files import replacing
from relaxkernel._support.text import as_text, one_line
from relaxkernel.cli.summary import bar
from relaxkernel.io.rate_uncertainties import read_uncertainties
from relaxkernel.planet.diagnostics import budgets, sensitivities
from relaxkernel.planet.diagnostics.steady_gas import species_to_explain
from relaxkernel.planet.output import files
from relaxkernel.settings.diagnostics import DiagnosticKeys
from relaxkernel.settings.keys import names_in
from relaxkernel.tables.scheme import Scheme

_LEADING = 6  # terms of a budget that are printed
_LEAST_SHOWN = 1e-3  # of the largest of them


class Diagnostics:
    """Making one finds any fault in what is asked for, before the solve."""

    def __init__(self, scheme: Scheme, keys: DiagnosticKeys) -> None:
        budget = names_in(keys.budget) or ()
        sensitivity = names_in(keys.sensitivity) or ()
        rate_uncertainty = keys.rate_uncertainty
        self._budgets = dict.fromkeys(species_to_explain(scheme, name) for name in budget)
        self._sensitivities = dict.fromkeys(
            species_to_explain(scheme, name) for name in sensitivity
        )
        self._uncertainty: sensitivities.Uncertainty
        if isinstance(rate_uncertainty, str):
            self._uncertainty = read_uncertainties(Path(rate_uncertainty))
            self._uncertainty_in_words = f"the factors of {rate_uncertainty}"
        else:
            self._uncertainty = rate_uncertainty
            self._uncertainty_in_words = f"a factor of {rate_uncertainty:g} on each"
        if sensitivity:
            sensitivities.uncertainties(scheme.reactions, self._uncertainty)
        self.budgets: dict[str, xr.Dataset] = {}
        self.sensitivities: dict[str, xr.Dataset] = {}

    def __bool__(self) -> bool:
        return bool(self._budgets or self._sensitivities)

    def _files(self, prefix: str) -> dict[tuple[str, str], list[str]]:
        """The data and the figure of each kind and species."""
        kinds = ("budget", ".nc", self._budgets), ("sensitivity", ".csv", self._sensitivities)
        return {
            (kind, name): [f"{prefix}{kind}_{_in_a_name(name)}{end}" for end in (suffix, ".png")]
            for kind, suffix, names in kinds
            for name in names
        }

    def names(self, prefix: str = "") -> list[str]:
        return [name for pair in self._files(prefix).values() for name in pair]

    def find(self, state: Any) -> None:
        """Of a planet's steady state or a column's."""
        self.budgets = {name: state.budget(name) for name in self._budgets}
        self.sensitivities = {
            name: state.sensitivity(name, self._uncertainty) for name in self._sensitivities
        }

    @property
    def rate_errors(self) -> dict[str, dict[str, float]]:
        """By view and then by species."""
        found: dict[str, dict[str, float]] = {}
        for name, data in self.sensitivities.items():
            for view, values in data.items():
                found.setdefault(str(view), {})[name] = values.attrs["error_from_rates"]
        return found

    def write(
        self, places: Mapping[str, Path], prefix: str, about: Mapping[str, Any], caption: str
    ) -> None:
        """``places`` has the path of each of the ``names``, and ``about`` what made the state."""
        from relaxkernel.planet.diagnostics.figures import draw_budget, draw_sensitivity

        for (kind, name), (data, figure) in self._files(prefix).items():
            if kind == "budget":
                known = files.with_legal_names(about)
                files.write(self.budgets[name].assign_attrs(known), places[data])
                draw_budget(self.budgets[name], caption, places[figure])
            else:
                self._write_table(self.sensitivities[name], about, places[data])
                draw_sensitivity(self.sensitivities[name], caption, places[figure])

    def _write_table(self, data: xr.Dataset, about: Mapping[str, Any], path: Path) -> None:
        header = {
            **about,
            "format_version": sensitivities.FORMAT_VERSION,
            "values": data[next(iter(data))].attrs["long_name"],
            "rate_uncertainty": self._uncertainty_in_words,
            **{f"error_from_rates_{view}": v.attrs["error_from_rates"] for view, v in data.items()},
        }
        columns = ([f"{value:.6g}" for value in values.values] for values in data.values())
        names = map(as_text, data["parameter"].values.tolist())
        with replacing(path) as scratch, scratch.open("w", encoding="utf-8", newline="") as file:
            file.writelines(f"# {key}: {one_line(value)}\n" for key, value in header.items())
            rows = [["parameter", *data], *zip(names, *columns, strict=True)]
            csv.writer(file, lineterminator="\n").writerows(rows)

    def report(self, grid_errors: Mapping[str, Any]) -> None:
        """``grid_errors`` are laid out as ``rate_errors`` are, as far as they are known."""
        for name, budget in self.budgets.items():
            for view in budget["view"].values.tolist() if "view" in budget.dims else ():
                _print_budget(name, budget, view)
        for name, data in self.sensitivities.items():
            _print_sensitivities(name, data)
            print(f"  the error from the rates is linear, and for {self._uncertainty_in_words}:")
            for view, values in data.items():
                line = f"{values.attrs['mean']:.2e}{bar(values.attrs['error_from_rates'])}"
                line = f"  {view:9}{line.rstrip()} from the rates"
                if (error := grid_errors.get(str(view), {}).get(name)) is not None:
                    line += f", and{bar(error).rstrip()} from the grid"
                print(line)


def _in_a_name(species: str) -> str:
    return re.sub(r"[^\w()-]", "_", species)


def _print_budget(name: str, budget: xr.Dataset, view: str) -> None:
    means = budgets.mean_terms(budget, view)
    ratio = float(xr.dot(budget["mixing_ratio"], budget["share"].sel(view=view)))
    where = "the column" if "lon" not in budget.dims else f"the {view} limb"
    print(f"the budget of {name} on {where}, where a transit looks, in mixing ratio a second:")
    largest = max(map(abs, means.values()))
    for terms, net in itertools.islice(budgets.netted(means).items(), _LEADING):
        if abs(means[terms[0]]) > _LEAST_SHOWN * largest:
            pair = " and ".join(f"{term} ({means[term]:+.2e})" for term in terms)
            print(f"  {net:+.2e}  {terms[0] if len(terms) == 1 else f'net, of {pair}'}")
    brought = sum(abs(means.pop(term)) for term in budgets.TRANSPORT)
    losses = -sum(min(value, 0) for value in means.values()), brought
    lifetimes = (ratio / loss if loss else math.inf for loss in losses)
    print(
        "  its lifetime is {:.2g} s against chemistry, and {:.2g} s against transport".format(
            *lifetimes
        )
    )


def _print_sensitivities(name: str, data: xr.Dataset) -> None:
    parameters = data["parameter"].values.tolist()
    rates = [each for each in parameters if each not in sensitivities.PARAMETERS]
    print(
        f"d ln(mean {name}) / d ln(parameter), with the {sensitivities.STRONGEST} strongest rates:"
    )
    print("".join(f"{view:>10}" for view in data))
    for parameter in (*sensitivities.PARAMETERS, *rates[: sensitivities.STRONGEST]):
        slopes = "".join(f"{float(v.sel(parameter=parameter)):10.3f}" for v in data.values())
        print(f"{slopes}  {parameter}")
