"""The KHI's growth rate, from the eigenproblem of linearised compressible MHD."""

import numpy as np

from .results import Array

GAMMA = 2.0
WAVENUMBER = 2 * np.pi / 20
WALL = 10.0
TILT = np.radians(71.565)
GUIDE_FIELD = float(np.sin(TILT))


def chebyshev_grid(intervals: int) -> tuple[Array, Array]:
    """Points between the walls, gathered at the shear layer, and their derivative matrix."""
    index = np.arange(intervals + 1)
    s = np.cos(np.pi * index / intervals)
    weights = (-1.0) ** index * np.where(index % intervals == 0, 0.5, 1)
    derivative = np.outer(1 / weights, weights) / (s[:, None] - s + np.eye(len(s)))
    derivative -= np.diag(derivative.sum(axis=1))
    stretch = 3.0
    scale = WALL / np.sinh(stretch)
    slope = scale * stretch * np.cosh(stretch * s)
    return scale * np.sinh(stretch * s), derivative / slope[:, None]


def khi_growth_rate(pressure: float, field_z: float = GUIDE_FIELD, intervals: int = 64) -> float:
    """The fastest mode exp(ikx + st) on u = tanh(y)/2, with unit density."""
    y, dy = chebyshev_grid(intervals)
    size = len(y)
    # Each of these picks one variable out of the vector of all unknowns.
    u, v, w, bx, by, bz, p = np.split(np.eye(7 * size), 7)
    v[[0, -1]] = by[[0, -1]] = 0
    ik, field_x = 1j * WAVENUMBER, np.cos(TILT)
    shear = 0.5 / np.cosh(y[:, None]) ** 2
    along_field = ik * field_x
    divergence = ik * u + dy @ v
    total_pressure = p + field_x * bx + field_z * bz

    forcing = np.vstack(
        [
            along_field * bx - ik * total_pressure - shear * v,
            along_field * by - dy @ total_pressure,
            along_field * bz,
            along_field * u - field_x * divergence + shear * by,
            along_field * v,
            along_field * w - field_z * divergence,
            -GAMMA * pressure * divergence,
        ]
    )
    advection = np.diag(np.tile(ik * 0.5 * np.tanh(y), 7))
    return float(np.linalg.eigvals(forcing - advection).real.max())
