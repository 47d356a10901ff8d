"""The README's picture: HLLD beside LHLLD, on the paper's two problems."""

from pathlib import Path

import numpy as np
from matplotlib.figure import Figure

from . import panels
from .linear_theory import khi_growth_rate
from .results import Run

COLOURS = {"hlld": "tab:blue", "lhlld": "tab:red"}


def draw(khi: dict[str, Run], rmi: dict[str, Run], path: Path) -> None:
    """Each dictionary holds a run for "hlld" and one for "lhlld"."""
    figure = Figure(figsize=(11, 6.6), constrained_layout=True)
    top, bottom = figure.subplots(2, 3)
    for column, (flux, colour) in enumerate(COLOURS.items()):
        name, shear, shock = flux.upper(), khi[flux], rmi[flux].final
        vorticity = panels.draw_vorticity(top[column], shear.final)
        top[column].set(title=f"{name}: shear layer, t = {shear.summary['time']:g}", ylim=(-7, 7))
        rate = shear.results["growth_rate"]
        panels.draw_growth(top[2], shear, color=colour, label=f"{name}, {rate:.3f}")

        front = rmi[flux].results["shock_y"]
        style = {"vmin": 34, "vmax": 46, "interpolation": "nearest"}
        density = panels.draw_map(bottom[column], shock, shock.density, **style)
        bottom[column].set(title=f"{name}: behind the shock", ylim=(front - 0.6, front + 0.1))
        row = shock.density[np.searchsorted(shock.y, front - 0.15)]
        bottom[2].plot(shock.x, row, color=colour, label=name)

    figure.colorbar(vorticity, ax=top[1], label="clockwise vorticity", shrink=0.7)
    figure.colorbar(density, ax=bottom[1], label="density", shrink=0.7)
    panels.draw_theory(
        top[2], khi["lhlld"], khi_growth_rate(khi["lhlld"].summary["options"]["pressure"])
    )
    top[2].set_title("Growth, and its rate")
    bottom[2].set(title="0.15 behind the front", xlabel="x", ylabel="density")
    top[2].legend()
    bottom[2].legend()
    panels.save(figure, path)
