"""Each release's example hosts, and its tests of C and Fortran, on today's library."""

import re
import subprocess
from pathlib import Path

import pytest
from toolchains import need
from tubes import check_shock_tube

RELEASES = {"1.0": "2adc97d", "1.1": "03d8391", "1.3": "945b656", "1.4": "0968a92"}
# The checks of results that were corrected since, as patterns in a release's files.
CORRECTED = {
    # LHLLD+ reads more of the cells than du and dv.
    "1.1": {"tests/packaging/solve_test.f90": r'if [^\n]* error stop "stencil"'},
    # A bare row along x was refused.
    "1.3": {"tests/c/errors_test.cpp": r"for \(const Strides& stride.*?\n  }"},
}


@pytest.fixture(params=RELEASES)
def release(request, shell, root, tmp_path):
    commit = RELEASES[request.param]
    git = [need("git"), "-C", root]
    if subprocess.run([*git, "cat-file", "-e", commit], capture_output=True).returncode != 0:
        pytest.skip("this copy has no history")
    shell(*git, "archive", "-o", tmp_path / "release.tar", commit)
    shell("tar", "xf", "release.tar")
    for name, pattern in CORRECTED.get(request.param, {}).items():
        text, count = re.subn(pattern, "", (tmp_path / name).read_text(), flags=re.S)
        assert count == 1, name
        (tmp_path / name).write_text(text)
    return tmp_path


@pytest.fixture
def library(build_dir):
    return [build_dir / "c/liblhlld_c.a", "-lstdc++", "-lm"]


@pytest.fixture
def cpp(root):
    """Unoptimised, and so quick to compile."""
    return ["c++", "-std=c++17", "-w", "-DLHLLD_NO_FORCED_INLINE", "-I", root / "include"]


def test_the_cpp_hosts(shell, release, cpp):
    hosts = release / "examples/hosts"
    shell(*cpp, hosts / "plain.cpp")
    check_shock_tube(shell("./a.out"))
    folders = ["/usr/include/eigen3", "/usr/include/trilinos"]
    for source in [*hosts.glob("*.cpp"), *release.glob("examples/minimal.cpp")]:
        needed = re.findall(r"#include <((?:Kokkos|unsupported|Eigen)\S*)>", source.read_text())
        if all(any(Path(folder, name).exists() for folder in folders) for name in needed):
            shell(*cpp, *(f"-I{folder}" for folder in folders), "-fopenmp", "-fsyntax-only", source)


def test_the_benchmark_builds_against_it(shell, root, release):
    flags = ["-std=c++17", "-fsyntax-only", "-Dlhlld=earlier", '-DBENCH_RELEASE="earlier"']
    shell("c++", *flags, "-I", release / "include", root / "bench/release.cpp")


def test_the_c_host_from_source_and_from_an_old_object_file(shell, root, release, library):
    for headers in (root, release):
        shell("cc", "-I", headers / "include", release / "examples/hosts/host.c", *library)
        check_shock_tube(shell("./a.out"))


def test_a_bare_row_of_y_faces_runs_along_x(shell, root, release, library):
    if "lhlld_faces" not in (release / "include/lhlld/c/lhlld.h").read_text():
        pytest.skip("this release has only the short calls")
    # With c = 1, a squeeze of 1 along x alone gives a y-face the theta (1/2)^4.
    (release / "row.c").write_text(
        """#include <lhlld/c/lhlld.h>
        int main(void) {
          const double one = 1, p = 0.5, zero = 0, vx[2][5] = {{0, 0, 0, 0, -1}, {0}}, vy[2][5] = {{0}};
          double theta[3];
          lhlld_solver* solver;
          lhlld_faces f = {.count = {3}, .axis = 1, .theta = {theta, {1}},
                           .cell_velocity = {{vx[0] + 1, {1, 5}}, {vy[0] + 1, {1, 5}}}};
          f.left = f.right = (lhlld_state){.rho = {&one}, .p = {&p}, .velocity = {{&zero}, {&zero}, {&zero}}};
          if (lhlld_create("lhllc", 2, &solver) || lhlld_solve(solver, &f)) return 1;
          return !(theta[1] > 0.999 && theta[2] > 0.0624 && theta[2] < 0.0626);
        }"""
    )
    for headers in (root, release):
        shell("cc", "-I", headers / "include", "row.c", *library)
        shell("./a.out")


def test_the_c_tests(shell, root, release, build_dir, cpp, library):
    catch = build_dir / "tests/liblhlld_catch_main.a"
    if not catch.exists():
        pytest.skip("this needs version 2 of Catch2")
    sources = [*release.glob("tests/c/*.cpp"), *release.glob("tests/unit/c_interface_test.cpp")]
    (release / "all.cpp").write_text("".join(f'#include "{source}"\n' for source in sources))
    macros = ["-DLHLLD_CATCH_MAJOR=2", f'-DLHLLD_TEST_DATA="{release}/tests/data"']
    shell(*cpp, *macros, "-I", release / "tests", "all.cpp", catch, *library)
    assert "All tests passed" in shell("./a.out")


def fortran_programs(shell, release, library, module_from):
    """Links each of the release's programs as a.out in turn, the shock tube last."""
    shell(need("gfortran"), "-c", module_from / "include/lhlld/c/lhlld.f90")
    for source in [*release.glob("tests/packaging/*.f90"), release / "examples/hosts/host.f90"]:
        shell("gfortran", "-fopenmp", source, "lhlld.o", *library)
        yield source


def test_fortran(shell, root, release, library):
    printed = [shell("./a.out") for _ in fortran_programs(shell, release, library, root)]
    check_shock_tube(printed[-1])


def test_an_old_fortran_object_runs_right_or_says_to_compile_again(shell, release, library):
    for source in fortran_programs(shell, release, library, release):
        done = subprocess.run(["./a.out"], cwd=release, capture_output=True, text=True)
        assert (done.returncode != 0) == ("compile it again" in done.stderr), done.stderr
        if source.name == "solve_test.f90":  # it gives arrays, whose layout has changed
            assert done.returncode != 0
    if done.returncode == 0:
        check_shock_tube(done.stdout)
