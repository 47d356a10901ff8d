"""Each example host solves Ryu and Jones's shock tube 2a at first order."""

import shutil
import subprocess
import sys

import numpy as np
import pytest
from exact import check_shock_tube


def run_host(build_dir, name, *arguments):
    program = build_dir / "examples/hosts" / name
    if not program.exists():
        pytest.skip(f"{name} was not built: its toolchain is absent")
    done = subprocess.run(
        [program, *arguments], env={"OMP_NUM_THREADS": "1"}, capture_output=True, text=True
    )
    assert done.returncode == 0, done.stderr
    return check_shock_tube(done.stdout)


def test_plain_cpp_needs_only_an_include_path(shell, root):
    shell("c++", "-std=c++17", "-I", root / "include", root / "examples/hosts/plain.cpp")
    check_shock_tube(shell("./a.out"))


@pytest.mark.parametrize("host", [["host-fortran"], *(["host-kokkos", axis] for axis in "xyz")])
def test_the_hosts_agree_with_the_c_one(build_dir, host):
    density, expected = run_host(build_dir, *host), run_host(build_dir, "host-c")
    # The last cells feel the boundary, which the hosts treat differently.
    np.testing.assert_allclose(density[:-20], expected[:-20], rtol=1e-9)


def test_python_on_numpy_arrays(shell, root, build_dir):
    library = ["-Wl,--whole-archive", build_dir / "c/liblhlld_c.a", "-Wl,--no-whole-archive"]
    shell("c++", "-shared", *library, "-o", "liblhlld_c.so")
    output = shell(sys.executable, root / "examples/hosts/host.py", "./liblhlld_c.so")
    np.testing.assert_allclose(check_shock_tube(output), run_host(build_dir, "host-c"), rtol=1e-9)


def test_the_implicit_host_converges_quadratically_and_carries_both_waves(shell, build_dir):
    program = build_dir / "examples/hosts/host-implicit"
    if not program.exists():
        pytest.skip("Eigen is absent")
    lines = [line.split(" = ") for line in shell(program).splitlines()]
    changes = [float(value) for name, value in lines if name == "newton_change"]
    round_off = 1e-10
    assert len(changes) >= 4 and changes[-1] < round_off
    assert all(new < max(old**2, round_off) for old, new in zip(changes, changes[1:]))
    assert float(dict(lines)["contact_speed"]) == pytest.approx(1e-3, rel=1e-3)
    assert float(dict(lines)["alfven_wave_speed"]) == pytest.approx(2e-3, rel=1e-3)


@pytest.mark.skipif(not shutil.which("gfortran"), reason="gfortran is absent")
@pytest.mark.parametrize("program", ["module_test", "solve_test"])
@pytest.mark.parametrize("flags", ["-fcheck=all", "-O3"])
def test_the_fortran_module(shell, root, build_dir, program, flags):
    sources = [root / "include/lhlld/c/lhlld.f90", root / f"tests/packaging/{program}.f90"]
    strict = ["-std=f2018", "-Wall", "-Werror", "-ffpe-trap=invalid,zero,overflow", flags]
    shell("gfortran", *strict, *sources, build_dir / "c/liblhlld_c.a", "-lstdc++")
    assert "right.p" in shell("./a.out")
