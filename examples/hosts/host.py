"""Ryu and Jones's shock tube 2a from Python, on NumPy arrays. Prints x and the density.

g++ -std=c++17 -O2 -march=native -shared -fPIC include/lhlld/c/lhlld.cpp -o liblhlld_c.so
python3 examples/hosts/host.py ./liblhlld_c.so
"""

import ctypes
import sys

import numpy as np
from numpy.typing import ArrayLike, NDArray

Array = NDArray[np.float64]
GAMMA, CELLS, STEPS, END = 5 / 3, 400, 800, 0.2
BX = 2 / np.sqrt(4 * np.pi)


class Row(ctypes.Structure):
    """lhlld_input and lhlld_output."""

    _fields_ = [("data", ctypes.c_void_p), ("stride", ctypes.c_ssize_t)]


def doubles(name: str, values: ArrayLike, shape: tuple[int, ...]) -> Array:
    """C sees only an address, so the type and the shape must be right."""
    array = np.require(values, np.float64, "A")
    if array.shape not in (shape, ()):
        raise ValueError(f"{name} has the shape {array.shape}, but must have the shape {shape}")
    return np.broadcast_to(array, shape)


def row(values: Array) -> Row:
    return Row(values.ctypes.data, values.strides[0] // values.itemsize)


class Solver:
    def __init__(self, library: str, name: str, gamma: float) -> None:
        self.library, self.handle = ctypes.CDLL(library), ctypes.c_void_p()
        self.library.lhlld_message.restype = ctypes.c_char_p
        created = ctypes.byref(self.handle)
        self.check(self.library.lhlld_create(name.encode(), ctypes.c_double(gamma), created))

    def check(self, status: int) -> None:
        if status != 0:
            raise ValueError(self.library.lhlld_message(status).decode())

    def fluxes(
        self, left: ArrayLike, right: ArrayLike, bx: ArrayLike, du: ArrayLike, dv: ArrayLike
    ) -> Array:
        """The states are (variable, face), and the rest have a value for each face, or are one
        number. A view of float64 is used in place, and anything else is converted."""
        flux = np.empty((7, *np.shape(left)[-1:]))
        sides = [doubles("left", left, flux.shape), doubles("right", right, flux.shape)]
        given = {"bx": bx, "du": du, "dv": dv}
        others = [doubles(name, values, flux.shape[1:]) for name, values in given.items()]
        *states, output = [(Row * 7)(*map(row, array)) for array in (*sides, flux)]
        count = ctypes.c_size_t(flux.shape[1])
        self.check(self.library.lhlld_batch(self.handle, count, *states, *map(row, others), output))
        return flux


def main() -> None:
    solver = Solver(sys.argv[1], "lhlld", GAMMA)
    x = (np.arange(-1, CELLS + 1) + 0.5) / CELLS
    left, right = [1.08, 1.2, 0.01, 0.5, 1.8 * BX, BX, 0.95], [1, 0, 0, 0, 2 * BX, BX, 1]
    q = np.where(x < 0.5, np.c_[left], np.c_[right])

    def motion_and_field(q: Array) -> Array:
        return np.asarray((q[0] * (q[1:4] ** 2).sum(0) + (q[4:6] ** 2).sum(0) + BX**2) / 2)

    u = np.vstack([q[0], q[0] * q[1:4], q[4:6], q[6] / (GAMMA - 1) + motion_and_field(q)])
    for _ in range(STEPS):
        flux = solver.fluxes(q[:, :-1], q[:, 1:], BX, np.diff(q[1]), 0)
        u[:, 1:-1] -= END / STEPS * CELLS * np.diff(flux)
        q = np.vstack([u[0], u[1:4] / u[0], u[4:7]])
        q[6] = (GAMMA - 1) * (u[6] - motion_and_field(q))
    np.savetxt(sys.stdout, np.c_[x, q[0]][1:-1])


if __name__ == "__main__":
    main()
