"""Drawings of a path, and maps of the rate-limiting step."""

from collections import Counter
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import numpy as np
from matplotlib import colormaps
from matplotlib.colors import to_rgb
from matplotlib.patches import Patch

from relaxkernel.io import figures
from relaxkernel.networks.pathways import Graph, rate_limiting
from relaxkernel.physics.composition import Composition
from relaxkernel.physics.constants import BAR


def _reaction(text: str) -> str:
    return figures.formula(text).replace("->", "\u2192")


def draw_paths(reports: Sequence[dict[str, Any]], title: str, path: Path) -> None:
    """Top to bottom. Faster steps are thicker, and the slowest is red."""
    longest = max(len(report["steps"]) for report in reports)
    figure, (axes,) = figures.panels(1, len(reports), (5.5, 1.4 + 0.95 * longest))
    for panel, report in zip(axes, reports, strict=True):
        steps = report["steps"]
        logs = np.log10([step["rate_cm-3_s-1"] for step in steps])
        for row, name in enumerate([steps[0]["from"], *(step["to"] for step in steps)]):
            box = {"boxstyle": "round", "facecolor": "aliceblue"}
            panel.text(0, row, figures.formula(name), ha="center", va="center", size=12, bbox=box)
        for row, (step, log) in enumerate(zip(steps, logs, strict=True)):
            colour = "tab:red" if log == logs.min() else "0.25"
            arrow = {"color": colour, "width": 1 + 5 * (log - logs.min()) / (np.ptp(logs) or 1)}
            panel.annotate("", (0, row + 0.78), (0, row + 0.22), arrowprops=arrow)
            rate = f"{step['rate_cm-3_s-1']:.1e} cm$^{{-3}}$ s$^{{-1}}$"
            numbers = f"{rate}, {step['share']:.0%} of this step"
            panel.text(
                0.14,
                row + 0.5,
                f"{_reaction(step['reaction'])}\n{numbers}",
                va="center",
                color=colour,
            )
        panel.set(
            xlim=(-0.2, 1),
            ylim=(longest + 0.3, -0.3),
            title=figures.literal(Path(report["network"]).name),
        )
        panel.set_axis_off()
    figure.suptitle(figures.formula(title), size=11)
    figures.save(figure, path)


def draw_maps(graphs: Sequence[Graph], composition: Composition, title: str, path: Path) -> None:
    T, bars = np.linspace(*figures.TEMPERATURES, 51), np.geomspace(*figures.PRESSURES, 43)
    maps = [
        [
            [rate_limiting(steps).reaction for steps in row]
            for row in graph.fastest_paths(composition, T, bars * BAR)
        ]
        for graph in graphs
    ]
    areas = Counter(reaction for cells in maps for row in cells for reaction in row)
    palette = [colormaps["tab20"](i)[:3] for i in (*range(0, 20, 2), *range(1, 20, 2))]
    colours = {
        name: colour for (name, _), colour in zip(areas.most_common(), palette, strict=False)
    }
    legend = [Patch(color=colour, label=_reaction(name)) for name, colour in colours.items()]
    if len(areas) > len(colours):
        legend.append(Patch(color="k", label="others"))

    figure, (axes,) = figures.panels(1, len(graphs), (5 + 3.5 / len(graphs), 5.2), sharey=True)
    for panel, graph, cells in zip(axes, graphs, maps, strict=True):
        panel.pcolormesh(
            T, bars, [[colours.get(name, to_rgb("k")) for name in row] for row in cells]
        )
        panel.set(xlabel="temperature (K)", title=figures.literal(Path(graph.network.name).name))
        figures.pressure_axis(panel, bars)
        panel.label_outer()
    figure.legend(handles=legend, loc="outside right center", fontsize="small")
    figure.suptitle(f"Rate-limiting step: {figures.formula(title)}")
    figures.save(figure, path)
