"""The figure of a reduction's report."""

import textwrap
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import numpy as np

from relaxkernel.io import figures

_LEAST_SHOWN = 0.1  # percent
_MORE_SHOWN = 10  # tracers, beyond those that were kept


def _percent(errors: Any) -> np.ndarray:
    return np.maximum(100 * np.array(errors, float), _LEAST_SHOWN)


def draw(report: Mapping[str, Any], path: Path) -> None:
    check, goal, whole = report["check"], 100 * report["error_asked"], report["whole"]
    figure, ((usual, worst, curve),) = figures.panels(1, 3, (4.2, 5.6))
    for axes, key, title in (
        (usual, "factor_90th_percentile", "90th percentile of each level"),
        (worst, "factor_worst", "worst cell of each level"),
    ):
        for name, factors in check[key].items():
            axes.plot(
                _percent(np.array(factors) - 1), check["pressure_bar"], label=figures.formula(name)
            )
        axes.axvline(goal, color="k", linestyle=":")
        axes.set(xscale="log", xlabel="error (%)", title=title, xlim=(_LEAST_SHOWN, None))
        figures.pressure_axis(axes, check["pressure_bar"])
    figure.legend(*usual.get_legend_handles_labels(), loc="outside lower center", ncols=8)

    most = len(report["tracers"]) + _MORE_SHOWN
    points = [point for point in report["curve"] if len(point["tracers"]) <= most]
    counts = [len(point["tracers"]) for point in points]
    for key, style, label in (
        ("error_on_sketches", "C0.-", "in the search"),
        ("error_in_3d", "C1o", "in a check"),
    ):
        curve.plot(counts, _percent([point[key] for point in points]), style, label=label)
    curve.plot(
        len(report["tracers"]), _percent(report["error_reached"]), "k*", ms=12, label="this table"
    )
    curve.axhline(goal, color="k", linestyle=":")
    curve.set(yscale="log", xlabel="tracers", ylabel="error (%)", title="error against tracers")
    curve.xaxis.get_major_locator().set_params(integer=True)
    curve.legend()

    kept = (
        f"{report['planet']}: {len(report['species'])} of {whole['species']} species, "
        f"{len(report['reactions'])} of {whole['reactions']} reactions, "
        f"and {len(report['tracers'])} tracers"
    )
    tracers = textwrap.fill(", ".join(report["tracers"]), 130)
    figure.suptitle(f"{figures.literal(kept)}\n{figures.formula(tracers)}")
    figures.save(figure, path)
