"""Draws a finished run as flow.png in its folder."""

import argparse
from pathlib import Path

from matplotlib.figure import Figure

from . import panels
from .linear_theory import GUIDE_FIELD, khi_growth_rate
from .results import Run


def khi(run: Run) -> Figure:
    options, rate = run.summary["options"], run.results["growth_rate"]
    theory = khi_growth_rate(options["pressure"], options.get("guide-field", GUIDE_FIELD))
    window = f"{options['fit-from']:g} <= t <= {options['fit-to']:g}"
    measured = f"needs a seed and samples in {window}" if rate is None else f"{rate:.4f}"
    print(f"growth rate {measured}; linear theory gives {theory:.4f}")

    figure, (flow, growth) = panels.new_figure(2, 10, 4.2)
    figure.colorbar(panels.draw_vorticity(flow, run.final), ax=flow, label="clockwise vorticity")
    panels.draw_growth(growth, run, label="this run" if rate is None else f"this run, {rate:.4f}")
    panels.draw_theory(growth, run, theory)
    growth.legend()
    return figure


def rmi(run: Run) -> Figure:
    figure, (flow, profile) = panels.new_figure(2, 7, 7)
    final = run.final
    figure.colorbar(panels.draw_rmi(flow, final), ax=flow, label="density")
    profile.plot(final.density.mean(axis=1), final.y)
    profile.set(xlabel="mean density", ylabel="y")
    return figure


def any_problem(run: Run) -> Figure:
    final = run.final
    fields = {
        "density": final.density,
        "pressure": final.pressure,
        "speed": (final.velocity**2).sum(axis=2) ** 0.5,
        "field strength": (final.magnetic_field**2).sum(axis=2) ** 0.5,
    }
    figure, row = panels.new_figure(len(fields), 15, 3.6)
    for axes, (name, values) in zip(row, fields.items()):
        axes.set(title=name, xlabel="x")
        if len(final.y) == 1:
            axes.plot(final.x, values[0])
        else:
            figure.colorbar(panels.draw_map(axes, final, values), ax=axes)
    return figure


def main() -> None:
    parser = argparse.ArgumentParser(prog="examples/plot", description=__doc__)
    parser.add_argument("folder", type=Path)
    run = Run(parser.parse_args().folder)
    if not (run.folder / "summary.json").exists():
        raise SystemExit(f"error: {run.folder} holds no finished run")
    options = run.summary["options"]
    figure = {"khi": khi, "rmi": rmi}.get(options["problem"], any_problem)(run)
    title = f"{options['problem']}, {options['flux']}, N = {options['n']}"
    figure.suptitle(f"{title}, t = {run.summary['time']:g}")
    panels.save(figure, run.folder / "flow.png")


if __name__ == "__main__":
    main()
