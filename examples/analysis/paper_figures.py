"""The paper's three figures, an overview, LHLLD+ beside LHLLD, and the numbers behind them."""

from pathlib import Path

import numpy as np

from . import overview, panels
from .linear_theory import khi_growth_rate
from .paper_runs import Plan, guide_field_job, standing_shock_job
from .results import Array, Snapshot

COLOURS = {
    "hlld": ["c", "tab:blue", "navy", "tab:green"],
    "lhlld": ["orange", "red", "darkred", "m"],
}
RMI_SCHEMES = {"hlld": ("HLLD", "c"), "theta": ("θ only", "b"), "lhlld": ("LHLLD", "r")}


def figure_1(plan: Plan, out: Path) -> None:
    figure, (by_grid, by_pressure) = panels.new_figure(2, 11, 4.6)
    for flux, colours in COLOURS.items():
        for n, colour in zip(plan.resolutions, colours):
            run = plan.khi(flux, n=n).run(out)
            panels.draw_growth(by_grid, run, color=colour, label=f"{flux.upper()}, N = {n}")
        for pressure, colour in zip(plan.pressures, colours):
            run = plan.khi(flux, pressure=pressure).run(out)
            label = f"{flux.upper()}, P₀ = {pressure}"
            panels.draw_growth(by_pressure, run, color=colour, label=label)
    rate = khi_growth_rate(plan.pressures[0])
    for axes, title in ((by_grid, "(a) P₀ = 500"), (by_pressure, "(b) N = 64")):
        panels.draw_theory(axes, plan.khi("lhlld").run(out), rate)
        axes.set(title=title, ylim=(3e-5, 0.3))
    by_grid.legend(fontsize=8, ncol=2, loc="lower right")
    by_pressure.legend(fontsize=8, ncol=3, loc="upper center", columnspacing=1, handlelength=1.5)
    panels.save(figure, out / "figure-1.png")


def figure_2(finals: dict[str, Snapshot], out: Path) -> None:
    figure, row = panels.new_figure(3, 7.5, 9.5)
    for axes, letter, (flux, final) in zip(row, "abc", finals.items()):
        image = panels.draw_rmi(axes, final)
        axes.set_title(f"({letter}) {RMI_SCHEMES[flux][0]}")
    figure.colorbar(image, ax=row, label="density at t = 25", shrink=0.5)
    panels.save(figure, out / "figure-2.png")


def rotational_cut(final: Snapshot) -> tuple[Array, Array]:
    """|u_R| along x = 0.3, for -0.5 < y < 1."""
    rows = (final.y > -0.5) & (final.y < 1)
    speed = np.hypot(*panels.rotation_of(final))[rows]
    return final.y[rows], np.array([np.interp(0.3, final.x, row) for row in speed])


def figure_3(finals: dict[str, Snapshot], out: Path) -> None:
    figure, (front, vortex) = panels.new_figure(2, 10, 3.8)
    for flux, final in finals.items():
        label, colour = RMI_SCHEMES[flux]
        front.plot(final.x, final.density[np.searchsorted(final.y, 4) - 1], colour)
        vortex.plot(*rotational_cut(final), colour, label=label)
    front.set(title="(a) y = 4", xlabel="x", ylabel="density")
    vortex.set(title="(b) x = 0.3", xlabel="y", ylabel="rotational speed")
    vortex.legend()
    panels.save(figure, out / "figure-3.png")


def plus_beside_lhlld(out: Path) -> None:
    """Two flows on which the published solver fails, and this project's own does not."""
    figure, row = panels.new_figure(4, 10.5, 3.3)
    for column, (flux, name) in enumerate({"lhlld": "LHLLD", "lhlld-plus": "LHLLD+"}.items()):
        shock = standing_shock_job(flux).run(out).final
        panels.draw_map(
            row[column], shock, shock.density, vmin=5.6, vmax=6.2, interpolation="nearest"
        )
        row[column].set(title=f"{name}\nstanding shock, 5.6 < ρ < 6.2", xlim=(0.19, 0.44))
        panels.draw_vorticity(row[2 + column], guide_field_job(flux).run(out).final)
        row[2 + column].set_title(f"{name}\nKHI at β = 0.001, vorticity")
    for axes in row:
        axes.set_axis_off()
    panels.save(figure, out / "lhlld-plus.png")


def print_numbers(plan: Plan, finals: dict[str, Snapshot], out: Path) -> None:
    for job in sorted(plan.jobs(), key=lambda job: job.name):
        run = job.run(out)
        numbers = run.results | {"fallback_cells": run.summary["fallback_cells"]}
        if job.arguments[0] == "khi":
            numbers["peak_amplitude"] = run.history["amplitude"].max()
        elif job.arguments[0] == "rmi":
            final = finals[run.summary["options"]["flux"]]
            numbers["peak_rotational_speed"] = rotational_cut(final)[1].max()
        measured = (f"{name} {value:.4g}" for name, value in numbers.items() if value is not None)
        print(f"{job.name:26}", "  ".join(measured))


def draw_all(plan: Plan, out: Path) -> None:
    finals = {flux: plan.rmi(flux).run(out).final for flux in RMI_SCHEMES}
    print_numbers(plan, finals, out)
    figure_1(plan, out)
    figure_2(finals, out)
    figure_3(finals, out)
    khi = {flux: plan.khi(flux).run(out) for flux in COLOURS}
    rmi = {flux: plan.rmi(flux).run(out) for flux in COLOURS}
    overview.draw(khi, rmi, out / "overview.png")
    plus_beside_lhlld(out)
