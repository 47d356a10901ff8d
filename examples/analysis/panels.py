"""The panels that a run's picture and the paper's figures are made of."""

from pathlib import Path
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from PIL import Image

from .helmholtz import rotational_velocity
from .results import Array, Run, Snapshot


def new_figure(panels: int, width: float, height: float, **grid: Any) -> tuple[Figure, Any]:
    figure = Figure(figsize=(width, height), constrained_layout=True)
    return figure, figure.subplots(1, panels, gridspec_kw=grid)


def save(figure: Figure, path: Path) -> None:
    """A palette makes the file a third of the size."""
    draft = path.with_suffix(".part")
    figure.savefig(draft, format="png", dpi=90)
    with Image.open(draft) as image:
        small = image.convert("RGB").quantize(256)
    small.save(draft, format="png", optimize=True)
    draft.replace(path)
    print(f"saved {path}")


def draw_map(axes: Axes, snapshot: Snapshot, values: Array, **style: Any) -> Any:
    axes.set(xlabel="x", ylabel="y")
    return axes.imshow(values, origin="lower", extent=snapshot.extent, **style)


def draw_vorticity(axes: Axes, snapshot: Snapshot) -> Any:
    u, v = snapshot.velocity[..., 0], snapshot.velocity[..., 1]
    vorticity = np.gradient(v, snapshot.dx, axis=1) - np.gradient(u, snapshot.dx, axis=0)
    return draw_map(axes, snapshot, -vorticity, cmap="magma", vmin=0, vmax=0.5)


def rotation_of(snapshot: Snapshot) -> tuple[Array, Array]:
    return rotational_velocity(snapshot.velocity[..., 0], snapshot.velocity[..., 1], snapshot.dx)


def draw_rmi(axes: Axes, snapshot: Snapshot) -> Any:
    """The density from the contact to the transmitted shock, with the rotational velocity."""
    image = draw_map(axes, snapshot, snapshot.density, vmin=0, vmax=50, interpolation="nearest")
    stride = max(len(snapshot.x) // 12, 1)
    rows = np.flatnonzero((snapshot.y > -1) & (snapshot.y < 2))[::stride]
    columns = np.arange(stride // 2, len(snapshot.x), stride)
    u, v = (component[np.ix_(rows, columns)] for component in rotation_of(snapshot))
    x, y = snapshot.x[columns], snapshot.y[rows]
    axes.quiver(x, y, u, v, color="white", scale=0.6, width=0.008, minlength=0)
    axes.set_ylim(-1, 4.5)
    return image


def draw_growth(axes: Axes, run: Run, **style: Any) -> None:
    history = run.history
    axes.plot(history["t"], history["amplitude"], **style)
    axes.set(xlabel="t", ylabel="amplitude of v")
    if history["amplitude"].max() > 0:
        axes.set_yscale("log")


def draw_theory(axes: Axes, run: Run, rate: float) -> None:
    """A line of theory's slope, through the run's curve in the middle of its fitting window."""
    history, options = run.history, run.summary["options"]
    end = min(options["fit-to"], history["t"][-1])
    anchor = min((options["fit-from"] + options["fit-to"]) / 2, end)
    t = np.array([end / 4, min(1.4 * end, history["t"][-1])])
    line = np.interp(anchor, history["t"], history["amplitude"]) * np.exp(rate * (t - anchor))
    axes.plot(t, line, "k--", label=f"linear theory, {rate:.4f}")
