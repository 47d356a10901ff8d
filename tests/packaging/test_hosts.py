"""Each example host solves Ryu and Jones's shock tube 2a at first order."""

import runpy
import shutil
import subprocess
import sys

import numpy as np
import pytest
from tubes import check_shock_tube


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


def test_python_on_numpy_arrays(shell, root, build_dir, tmp_path):
    library = ["-Wl,--whole-archive", build_dir / "c/liblhlld_c.a", "-Wl,--no-whole-archive"]
    shell("c++", "-shared", *library, "-o", "liblhlld_c.so")
    output = shell(sys.executable, root / "examples/hosts/host.py", "./liblhlld_c.so")
    np.testing.assert_allclose(check_shock_tube(output), run_host(build_dir, "host-c"), rtol=1e-9)

    host = runpy.run_path(root / "examples/hosts/host.py")
    solver = host["Solver"](str(tmp_path / "liblhlld_c.so"), "lhlld", 2)
    q = np.tile(np.c_[[2, 1, 3, 0, 2, 0, 5]], 3)
    for states in (q, q.astype(np.float32), q.tolist()):
        flux = solver.fluxes(states, states, 0, np.zeros(3, np.float32), 0)
        np.testing.assert_allclose(flux.T, [[2, 9, 6, 0, 2, 0, 24]] * 3, atol=1e-13)
    with pytest.raises(ValueError, match=r"du has the shape \(2,\)"):
        solver.fluxes(q, q, 0, np.zeros(2), 0)
    with pytest.raises(ValueError, match="right has the shape"):
        solver.fluxes(q, q[:6], 0, 0, 0)


def test_the_dual_energy_host_keeps_its_pressure_at_mach_1000(shell, build_dir):
    lines = shell(build_dir / "examples/hosts/host-dual-energy").splitlines()
    errors = np.genfromtxt(lines, names=True, dtype=None, encoding="ascii")
    assert errors["total_energy"].min() > 1
    assert errors["passive_flux"].max() > 0.1
    assert errors["transport_speeds"].max() < 1e-12


def test_the_implicit_host_converges_quadratically_and_carries_both_waves(shell, build_dir):
    program = build_dir / "examples/hosts/host-implicit"
    if not program.exists():
        pytest.skip("Eigen is absent")
    lines = [line.split(" = ") for line in shell(program).splitlines()]
    changes = [float(value) for name, value in lines if name == "newton_change"]
    round_off = 1e-10
    assert len(changes) >= 4 and changes[-1] < round_off
    assert all(new < max(old**2, round_off) for old, new in zip(changes, changes[1:]))
    assert int(dict(lines)["vortex_iterations"]) <= 5
    assert float(dict(lines)["contact_speed"]) == pytest.approx(1e-3, rel=1e-3)
    assert float(dict(lines)["alfven_wave_speed"]) == pytest.approx(2e-3, rel=1e-3)


@pytest.mark.skipif(not shutil.which("gfortran"), reason="gfortran is absent")
@pytest.mark.parametrize(
    "flags",
    [
        "-fcheck=all -Wall -Werror",
        "-O3 -Wall -Werror",
        "-O2 -fdefault-integer-8 -fdefault-real-8 -fdefault-double-8",
        "-O2 -fno-automatic",
    ],
)
def test_the_fortran_module(shell, root, build_dir, flags):
    # The module itself is built without -fopenmp, which would make it recursive.
    compiler = ["gfortran", "-std=f2018", "-ffpe-trap=invalid,zero,overflow", *flags.split()]
    shell(*compiler, "-c", root / "include/lhlld/c/lhlld.f90")
    programs = {"module": "right.p", "solve": "right.p", "refusal": "good", "blocks": "good"}
    for program, words in programs.items():
        source = root / f"tests/packaging/{program}_test.f90"
        own = ["-fautomatic", "-fopenmp", "-w"]
        shell(*compiler, *own, source, "lhlld.o", build_dir / "c/liblhlld_c.a", "-lstdc++")
        assert words in shell("./a.out", env={"OMP_STACKSIZE": "64K"})


def test_a_program_that_was_compiled_against_version_1_1_still_runs(shell, root, build_dir):
    """Its structs are followed by whatever else it keeps there."""
    source = """#define LHLLD_DETAIL_EXPORTING
        #include <lhlld/c/lhlld.h>
        #include <string.h>
        int lhlld_create_with(const lhlld_options*, lhlld_solver**);
        int lhlld_solve(const lhlld_solver*, lhlld_faces*);
        int main(void) {
          const double two = 2;
          double flux = 0;
          lhlld_solver* solver;
          lhlld_options options[2];
          lhlld_faces faces[2];
          memset(options, 1, sizeof options), memset(options, 0, 72);
          memset(faces, 1, sizeof faces), memset(faces, 0, 3128);
          options->solver = "hllc", options->adiabatic_index = 2;
          faces->count[0] = 1, faces->flux.rho.data = &flux;
          faces->left.rho.data = faces->left.velocity[0].data = faces->left.p.data = &two;
          faces->right = faces->left;
          return lhlld_create_with(options, &solver) || lhlld_solve(solver, faces) || flux < 3.99;
        }"""
    library = ["-x", "none", build_dir / "c/liblhlld_c.a", "-lstdc++", "-lm"]
    shell("cc", "-std=c89", "-I", root / "include", "-x", "c", "-", *library, input=source)
    shell("./a.out")
