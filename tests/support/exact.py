"""Exact densities of two shock tubes at t = 0.2, solved from the jump conditions."""

import numpy as np


def sod_density(x):
    gamma, speed = 1.4, (x - 0.5) / 0.2
    a_left, ratio = np.sqrt(gamma), (gamma - 1) / (gamma + 1)

    def behind_rarefaction(p):
        return 2 * a_left / (gamma - 1) * (1 - p ** ((gamma - 1) / (2 * gamma)))

    low, high = 0.1, 1.0
    for _ in range(60):
        p = (low + high) / 2
        behind_shock = (p - 0.1) * np.sqrt(2 / ((gamma + 1) * 0.125 * (p + ratio * 0.1)))
        low, high = (p, high) if behind_rarefaction(p) > behind_shock else (low, p)
    u = behind_rarefaction(p)
    shocked = 0.125 * (p + ratio * 0.1) / (ratio * p + 0.1)
    fan = np.clip(1 - ratio - ratio * speed / a_left, 0, 1) ** (2 / (gamma - 1))
    right = np.where(speed < u * shocked / (shocked - 0.125), shocked, 0.125)
    return np.where(speed < u, np.maximum(fan, p ** (1 / gamma)), right)


def ryu_jones_density(x):
    """All seven waves are discontinuities, so 49 jump conditions fix six states and seven speeds."""
    bx = 1 / np.sqrt(np.pi)
    left = [1.08, 1.2, 0.01, 0.5, 1.8 * bx, bx, 0.95]
    right = [1, 0, 0, 0, 2 * bx, bx, 1]
    rough_states = [
        [1.49, 0.61, 0.11, 0.56, 1.44, 0.80, 1.66],
        [1.49, 0.61, 0.22, 0.30, 1.57, 0.49, 1.66],
        [1.63, 0.58, 0.05, 0.25, 1.41, 0.44, 1.93],
        [1.47, 0.58, 0.05, 0.25, 1.41, 0.44, 1.93],
        [1.31, 0.53, -0.18, 0.18, 1.61, 0.50, 1.58],
        [1.31, 0.53, -0.09, -0.05, 1.51, 0.75, 1.58],
    ]
    unknowns = np.append(rough_states, [-0.96, 0.14, 0.26, 0.58, 0.90, 1.03, 2.26])

    def states(z):
        return np.vstack([left, z[:42].reshape(6, 7), right]).T

    def residual(z):
        rho, u, v, w, by, bz, p = states(z)
        magnetic = (bx**2 + by**2 + bz**2) / 2
        e = 1.5 * p + rho * (u**2 + v**2 + w**2) / 2 + magnetic
        conserved = np.array([rho, rho * u, rho * v, rho * w, by, bz, e])
        work = (p + magnetic) * u - bx * (u * bx + v * by + w * bz)
        stress = [0 * u, p + magnetic - bx**2, -bx * by, -bx * bz, -bx * v, -bx * w, work]
        return (np.diff(u * conserved + stress) - z[42:] * np.diff(conserved)).ravel()

    for _ in range(10):
        jacobian = np.array([residual(unknowns + 1e-20j * e).imag * 1e20 for e in np.eye(49)]).T
        unknowns = unknowns - np.linalg.solve(jacobian, residual(unknowns))
    assert np.abs(residual(unknowns)).max() < 1e-12 and (np.diff(unknowns[42:]) > 0).all()
    return states(unknowns)[0][np.searchsorted(unknowns[42:], (x - 0.5) / 0.2)]


def check_shock_tube(output):
    """Returns the density that an example host printed for Ryu and Jones's tube."""
    x, density = np.loadtxt(output.splitlines(), unpack=True)
    # A first-order scheme spreads each jump over about ten of the 400 cells.
    assert len(x) == 400 and np.abs(density - ryu_jones_density(x)).mean() < 0.011
    return density
