"""The README's picture: HLLD beside LHLLD, on the paper's two problems."""

from pathlib import Path
from typing import Any

from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.patches import Rectangle

from . import panels
from .linear_theory import khi_growth_rate
from .results import Run

COLOURS = {"hlld": "tab:blue", "lhlld": "tab:red"}


def draw_shock(whole: Axes, enlarged: Axes, run: Run) -> Any:
    final, front = run.final, run.results["shock_y"]
    panels.draw_map(whole, final, final.density, vmin=0, vmax=44, interpolation="nearest")
    whole.set(ylim=(-0.8, 4.4), xticks=[], xlabel="")
    whole.add_patch(Rectangle((0, front - 0.6), 1, 0.7, fill=False, color="red"))
    enlarged.set_ylim(front - 0.6, front + 0.1)
    style = {"vmin": 32, "vmax": 42, "cmap": "gray", "interpolation": "nearest"}
    return panels.draw_map(enlarged, final, final.density, **style)


def draw(khi: dict[str, Run], rmi: dict[str, Run], path: Path) -> None:
    """Each dictionary holds a run for "hlld" and one for "lhlld"."""
    figure = Figure(figsize=(11, 5.6), constrained_layout=True)
    upper, lower = figure.subfigures(2)
    *layers, growth = upper.subplots(1, 3)
    shocks = lower.subplots(1, 4, gridspec_kw={"width_ratios": [1, 5, 1, 5]})
    for column, (flux, colour) in enumerate(COLOURS.items()):
        name, shear = flux.upper(), khi[flux]
        vorticity = panels.draw_vorticity(layers[column], shear.final)
        layers[column].set(
            title=f"{name}: shear layer, t = {shear.summary['time']:g}", ylim=(-7, 7)
        )
        rate = shear.results["growth_rate"]
        panels.draw_growth(growth, shear, color=colour, label=f"{name}, {rate:.3f}")
        density = draw_shock(shocks[2 * column], shocks[2 * column + 1], rmi[flux])
        shocks[2 * column + 1].set_title(f"{name}: the shock in the red box")

    upper.colorbar(vorticity, ax=layers[1], label="clockwise vorticity")
    lower.colorbar(density, ax=shocks[-1], label="density")
    pressure = khi["lhlld"].summary["options"]["pressure"]
    panels.draw_theory(growth, khi["lhlld"], khi_growth_rate(pressure))
    growth.set(title="Growth, and its rate", ylim=(3e-4, 0.3))
    growth.legend(fontsize=8, loc="upper left")
    panels.save(figure, path)
