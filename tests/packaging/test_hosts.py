"""Each example host solves Ryu and Jones's shock tube 2a at first order."""

import re
import shutil
import subprocess

import numpy as np
import pytest
from exact import ryu_jones_density


def check_shock_tube(output):
    x, density = np.loadtxt(output.splitlines(), unpack=True)
    # A first-order scheme spreads each jump over about ten of the 400 cells.
    assert len(x) == 400 and np.abs(density - ryu_jones_density(x)).mean() < 0.011
    return density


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


def test_the_fortran_module(shell, root, build_dir):
    if not shutil.which("gfortran"):
        pytest.skip("gfortran is absent")
    sources = [root / "include/lhlld/c/lhlld.f90", root / "tests/packaging/module_test.f90"]
    library = build_dir / "c/liblhlld_c.a"
    shell(
        "gfortran", "-std=f2018", "-Wall", "-Werror", "-fcheck=all", *sources, library, "-lstdc++"
    )
    assert "right.p" in shell("./a.out")


@pytest.mark.skipif(not shutil.which("nvcc"), reason="nvcc is absent")
class TestCuda:
    def compile(self, shell, root, *arguments):
        flags = ["-std=c++17", "-Werror", "all-warnings", "-Xptxas", "-v", "-I", root / "include"]
        output = shell("nvcc", *flags, "-Xcompiler", "-Wall,-Wextra", *arguments)
        assert "warning" not in output
        return output

    def test_the_host_compiles_without_spills_and_runs_given_a_gpu(self, shell, root, tmp_path):
        output = self.compile(shell, root, root / "examples/hosts/cuda.cu")
        assert set(re.findall(r"(\d+) bytes spill", output)) == {"0"}
        done = subprocess.run([tmp_path / "a.out"], capture_output=True, text=True)
        if done.returncode == 77:
            pytest.skip("compiled, not run: there is no GPU")
        check_shock_tube(done.stdout)

    def test_every_per_face_function_is_a_device_function(self, shell, root):
        source = root / "tests/packaging/whole_api.cpp"
        assert "on_device" in self.compile(shell, root, "-x", "cu", "-c", source)
