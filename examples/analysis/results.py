"""The files of a finished run."""

import json
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import h5py
import numpy as np
from numpy.typing import NDArray

Array = NDArray[Any]


@dataclass(frozen=True)
class Snapshot:
    """Cell values, indexed [y, x] or [y, x, component], and the cells' centres."""

    x: Array
    y: Array
    density: Array
    velocity: Array
    magnetic_field: Array
    pressure: Array

    @property
    def dx(self) -> float:
        return float(self.x[1] - self.x[0])

    @property
    def extent(self) -> tuple[float, float, float, float]:
        half = self.dx / 2
        return (self.x[0] - half, self.x[-1] + half, self.y[0] - half, self.y[-1] + half)


def read_snapshot(path: Path) -> Snapshot:
    # Locks fail on some cluster file systems, and a snapshot is never written in place.
    with path.open("rb") as stream, h5py.File(stream, "r") as file:
        image = file["VTKHDF"]
        arrays = {name: data[0] for name, data in image["CellData"].items()}
        ny, nx = arrays["density"].shape
        origin, spacing = image.attrs["Origin"], image.attrs["Spacing"]
    x = origin[0] + (np.arange(nx) + 0.5) * spacing[0]
    y = origin[1] + (np.arange(ny) + 0.5) * spacing[1]
    return Snapshot(x, y, **arrays)


@dataclass(frozen=True)
class Run:
    folder: Path

    @property
    def summary(self) -> Any:
        return json.loads((self.folder / "summary.json").read_text())

    @property
    def results(self) -> Any:
        return self.summary["results"]

    @property
    def history(self) -> Array:
        return np.atleast_1d(np.genfromtxt(self.folder / "history.csv", delimiter=",", names=True))

    @property
    def final(self) -> Snapshot:
        return read_snapshot(self.folder / "final.vtkhdf")
