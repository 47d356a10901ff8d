"""The divergence-free part of a velocity field."""

import numpy as np

from .results import Array


def rotational_velocity(u: Array, v: Array, dx: float) -> tuple[Array, Array]:
    """Removes the gradient part, mode by mode. Arrays are [y, x].

    x is periodic. y is treated so too, which holds where the flow at both ends is uniform in x:
    a v that depends on y alone is a pure gradient, whatever its jump between the ends.
    """
    kx = np.fft.fftfreq(u.shape[1], dx)[None, :]
    ky = np.fft.fftfreq(u.shape[0], dx)[:, None]
    k_squared = kx**2 + ky**2
    k_squared[0, 0] = 1
    stream = (kx * np.fft.fft2(v) - ky * np.fft.fft2(u)) / k_squared
    return np.fft.ifft2(-ky * stream).real, np.fft.ifft2(kx * stream).real
