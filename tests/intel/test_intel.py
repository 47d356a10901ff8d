"""Intel's compilers with their default flags, and SYCL kernels on the CPU."""

import json
import os
import struct
import subprocess

import pytest
from fortran_forms import program
from toolchains import bad_input_program
from tubes import check_shock_tube


def tool(name):
    """The command for a compiler, and the prefix for what it builds. `tests/run` may install it."""
    folder = os.environ.get(f"LHLLD_{name.upper()}_FOLDER")
    if folder is None:
        return [name], []
    prefix = ["micromamba", "run", "-p", folder, "env", f"LD_LIBRARY_PATH={folder}/lib"]
    return [*prefix, name], prefix


ICPX, WITH_ICPX = tool("icpx")
IFX, WITH_IFX = tool("ifx")


@pytest.fixture
def icpx(shell, root):
    return lambda *words: shell(*ICPX, "-std=c++17", f"-I{root}/include", f"-I{root}/tests", *words)


@pytest.mark.parametrize("flags", [[], ["-fp-model=fast=2", "-march=native"]])
def test_a_library_that_is_built_by_hand_keeps_its_statuses(shell, root, icpx, flags):
    icpx(*flags, "-fPIC", "-no-intel-lib", "-c", root / "include/lhlld/c/lhlld.cpp")
    assert bad_input_program(shell, "lhlld.o").startswith("missed 0 of")


def test_a_library_that_cmake_builds_dispatches_and_links_from_gcc(shell, root, tmp_path):
    off = [f"-DLHLLD_BUILD_{part}=OFF" for part in ("TESTS", "EXAMPLES", "BENCH")]
    options = [
        "-DCMAKE_CXX_COMPILER=icpx",
        "-DLHLLD_BUILD_C=ON",
        "-DCMAKE_EXPORT_COMPILE_COMMANDS=ON",
    ]
    shell(*WITH_ICPX, "cmake", "-S", root, "-B", ".", *off, *options)
    shell(*WITH_ICPX, "cmake", "--build", ".", "--parallel", "2")
    assert len(json.loads((tmp_path / "compile_commands.json").read_text())) == 3
    assert bad_input_program(shell, "c/liblhlld_c.a").startswith("missed 0 of")


@pytest.mark.parametrize("flags", [[], ["-O3", "-march=native"]])
def test_cpp_is_accurate_and_gives_nan_for_bad_input(shell, root, icpx, flags):
    icpx(*flags, root / "tests/portable/check.cpp")
    assert shell(*WITH_ICPX, "./a.out").endswith("unspoiled 0 inaccurate 0\n")


def test_the_precise_model_keeps_the_symmetry_too(shell, root, icpx):
    icpx("-fp-model=precise", "-march=native", root / "tests/portable/check.cpp")
    assert shell(*WITH_ICPX, "./a.out") == "asymmetric 0 leaking 0 unspoiled 0 inaccurate 0\n"


@pytest.fixture(scope="module")
def library(root, tmp_path_factory):
    target = tmp_path_factory.mktemp("library") / "lhlld_c.o"
    source = root / "include/lhlld/c/lhlld.cpp"
    subprocess.run([*ICPX, "-std=c++17", "-no-intel-lib", "-c", source, "-o", target], check=True)
    return target


@pytest.mark.parametrize("level", ["-O0", "-O2"])
def test_ifx(shell, root, tmp_path, library, level):
    def run(source):
        own = "-O0" if source == "forms.f90" else level  # which it would take minutes to optimise
        shell(*IFX, own, source, "lhlld.o", library, "-lstdc++")
        return shell(*WITH_IFX, "./a.out")

    shell(*IFX, level, "-c", root / "include/lhlld/c/lhlld.f90")
    (tmp_path / "forms.f90").write_text(program())
    for source in ["forms.f90", *(root / "tests/packaging").glob("*_test.f90")]:
        run(source)
    check_shock_tube(run(root / "examples/hosts/host.f90"))


def test_sycl_kernels_match_the_reference_and_give_nan_for_a_bad_parameter(shell, root, icpx):
    icpx("-fsycl", root / "tests/portable/on_device.cpp")
    command = [*WITH_ICPX, "./a.out", root / "tests/data/fluxes.csv"]
    assert shell(*command) == "0 of 265 wrong\n0 of 200 wrong\n"
    assert shell(*command, "0.5").replace("-", "") == "nan nan\n"


@pytest.mark.parametrize(("real", "needs_doubles"), [("float", False), ("double", True)])
def test_only_a_double_kernel_needs_fp64(shell, tmp_path, icpx, real, needs_doubles):
    (tmp_path / "kernel.cpp").write_text(
        f"""#include <sycl/sycl.hpp>
        #include <lhlld/lhlld.hpp>
        using namespace lhlld;
        int main() {{
          sycl::queue queue;
          auto* s = sycl::malloc_shared<Primitive<{real}>>(1, queue);
          *s = {{2, 3, 0, 0, 0, 0, 1}};
          const LhlldPlus<GasAndRadiation> given{{GasAndRadiation{{1.4, 1, 1}}}};
          queue.single_task([=] {{
            const Lhlld<GasAndRadiation> built{{GasAndRadiation{{s->rho, s->p, s->p}}, PressureCorrection{{s->p}}}};
            s->v = given(*s, *s, 0, {{0, 0}}).rho + built(*s, *s, 0, {{0, 0}}).rho;
          }}).wait();
          return std::abs(s->v - 12) < 1e-4 ? 0 : 1;
        }}"""
    )
    icpx("-fsycl", "kernel.cpp")
    shell(*WITH_ICPX, "env", "SYCL_DUMP_IMAGES=1", "./a.out")
    float64 = struct.pack("<II", 0x20011, 10)  # SPIR-V's OpCapability Float64
    images = [path.read_bytes() for path in tmp_path.glob("*.spv")]
    assert images and any(float64 in image for image in images) == needs_doubles


def test_a_gas_can_be_built_in_an_openmp_target_region(root, icpx):
    """It is compiled and not run, since conda-forge lacks the libraries that it would link."""
    flags = ["-fiopenmp", "-fopenmp-targets=spir64", "-DOPENMP_OFFLOAD", "-c"]
    assert "warning" not in icpx(*flags, root / "tests/packaging/whole_api.cpp")
