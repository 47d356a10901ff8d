"""Device code is compiled and read. OpenMP's also runs on the CPU, and CUDA's given a GPU."""

import re
import subprocess
from pathlib import Path

import pytest
from manual import code_blocks
from toolchains import need, newest_clang
from tubes import check_shock_tube

HOST_VIEW = """#include <lhlld/lhlld.hpp>
struct View { const double* data; double operator()(int i) const { return data[i]; } };
"""

# What Kokkos does with a body on a device, without Kokkos. Other compilers run its threads in turn.
KOKKOS_FOR_A_DEVICE = """#include <lhlld/states.hpp>
#define KOKKOS_LAMBDA [=] LHLLD_HOST_DEVICE
#define KOKKOS_INLINE_FUNCTION LHLLD_INLINE
namespace Kokkos {
struct LayoutRight; struct DefaultExecutionSpace; struct DefaultHostExecutionSpace;
template <class T, int N> struct Array { T x[N]; LHLLD_INLINE T operator[](int k) const { return x[k]; } };
template <class, class> struct View {
  double* data;
  LHLLD_INLINE double& operator()(int n, int k, int j, int i) const { return data[n + k + j + i]; }
};
#ifdef __CUDACC__
template <class Body> __global__ void kernel(Body body) { body(threadIdx.x); }
template <class Body> void parallel_for(int count, Body body) { kernel<<<1, count>>>(body); }
#else
template <class Body> void parallel_for(int count, Body body) { for (int n = 0; n < count; ++n) body(n); }
#endif
}
"""


@pytest.fixture
def whole_api(root):
    return ["-std=c++17", "-I", root / "include", root / "tests/packaging/whole_api.cpp"]


class TestCuda:
    @pytest.fixture
    def nvcc(self, shell, root):
        def compile(*arguments):
            flags = [
                "-std=c++17",
                "-Werror",
                "all-warnings",
                "-Xptxas",
                "-v",
                "-I",
                root / "include",
            ]
            output = shell(need("nvcc"), *flags, "-Xcompiler", "-Wall,-Wextra", *arguments)
            assert "warning" not in output
            return output

        return compile

    @pytest.fixture
    def messages(self, root, tmp_path):
        def compile(source):
            (tmp_path / "host.cu").write_text(source)
            command = [need("nvcc"), "-std=c++17", "-I", root / "include", "-c", "host.cu"]
            return subprocess.run(command, cwd=tmp_path, capture_output=True, text=True).stderr

        return compile

    def test_the_host_compiles_without_spills_and_runs_given_a_gpu(self, nvcc, root, tmp_path):
        output = nvcc(root / "examples/hosts/cuda.cu")
        assert set(re.findall(r"(\d+) bytes spill", output)) == {"0"}
        done = subprocess.run([tmp_path / "a.out"], capture_output=True, text=True)
        if done.returncode == 77:
            pytest.skip("compiled, not run: there is no GPU")
        check_shock_tube(done.stdout)

    def test_the_command_for_a_gpu_passes_only_on_one(self, root):
        need("nvcc")
        done = subprocess.run([root / "tests/run", "gpu"], capture_output=True, text=True)
        if done.returncode == 77:
            assert "Compiled, not run" in done.stderr and "passed" not in done.stdout
            pytest.skip("compiled, not run: there is no GPU")
        assert done.returncode == 0 and "Every check passed" in done.stdout, done.stderr

    def test_every_per_face_function_is_a_device_function(self, nvcc, whole_api):
        assert "on_device" in nvcc("-x", "cu", "-c", whole_api[-1])

    def test_a_float_kernel_that_builds_its_policies_has_no_double(
        self, nvcc, shell, whole_api, tmp_path
    ):
        nvcc("-x", "cu", "-DFLOAT_ALONE", "-ptx", whole_api[-1], "-o", "float.ptx")
        text = (tmp_path / "float.ptx").read_text()
        assert "sqrt.rn.f32" in text and ".f64" not in text

    def test_fast_math_changes_no_instruction_in_double(self, nvcc, root, tmp_path):
        nvcc("-ptx", root / "bench/kernels.cu", "-o", "plain.ptx")
        nvcc("-ptx", root / "bench/kernels.cu", "-o", "fast.ptx", "--use_fast_math")
        assert (tmp_path / "plain.ptx").read_text() == (tmp_path / "fast.ptx").read_text()

    def test_a_host_view_in_a_kernel_is_diagnosed(self, messages):
        def jump(view):
            return f"{{ *du = lhlld::velocity_jumps(lhlld::AlongX{{}}, {view}, 1).du; }}"

        kernel, host = "__global__ void f(View v, double* du)", "void f(View v, double* du)"
        assert "__host__ function" in messages(HOST_VIEW + kernel + jump("v"))
        assert "host_only_field" in messages(HOST_VIEW + kernel + jump("lhlld::host_only(v)"))
        assert messages(HOST_VIEW + host + jump("lhlld::host_only(v)")) == ""
        on_device = HOST_VIEW.replace("double operator", "__device__ double operator")
        assert messages(on_device + kernel + jump("v")) == ""

    def test_the_manuals_form_for_kokkos_lambdas_and_its_policies(self, nvcc, root, tmp_path):
        (tmp_path / "Kokkos_Core.hpp").write_text(KOKKOS_FOR_A_DEVICE)
        [loop] = code_blocks("docs/performance.md", "c++")
        [policies] = [b for b in code_blocks("docs/api.md", "cpp") if "MyGas" in b]
        use = "__global__ void f(lhlld::Hlld<MyGas> s, lhlld::Primitive<double>* q) { q->p = s(q[0], q[1], 0).e; }"
        (tmp_path / "host.cu").write_text(loop + policies + use)
        assert (
            nvcc(
                "--extended-lambda",
                "-Xcompiler=-fopenmp-simd",
                "-I.",
                f"-I{root}/examples/hosts",
                "-c",
                "host.cu",
            ).count("Compiling entry")
            == 9
        )


def test_the_kokkos_loop_gives_neighbouring_threads_neighbouring_cells(shell, root, tmp_path):
    (tmp_path / "Kokkos_Core.hpp").write_text(KOKKOS_FOR_A_DEVICE)
    source = """#include "kokkos_loop.hpp"
    int main() {
      for_each_cell({1, 2, 3}, {3, 5, 7}, [](int k, int j, Column i) { std::printf("%d%d%d ", k, j, int(i)); });
    }"""
    paths = ["-I.", f"-I{root}/include", f"-I{root}/examples/hosts"]
    shell("c++", "-std=c++17", *paths, "-xc++", "-", input=source)
    cells = [f"{k}{j}{i}" for k in range(1, 3) for j in range(2, 5) for i in range(3, 7)]
    assert shell("./a.out").split() == cells


def test_hip_with_our_header_first(shell, whole_api):
    hip = ["-O2", "-x", "hip", "--offload-arch=gfx90a", "-nogpulib", "--rocm-path=/usr"]
    probe = subprocess.run(
        [newest_clang(15), *hip, "-fsyntax-only", "-"], input=b"", capture_output=True
    )
    if probe.returncode != 0:
        pytest.skip("HIP's headers are absent")
    device = [newest_clang(), *hip, "--cuda-device-only", "-S", "-o", "-", *whole_api]
    assert "v_fma_f64" in shell(*device)
    text = shell(*device, "-DFLOAT_ALONE")
    assert "v_fma_f32" in text and "_f64" not in text


def test_sycl_device_code_calls_no_host_function(shell, whole_api):
    sycl = ["-O2", "-fsycl", "-fsycl-device-only", "-S", "-emit-llvm", "-o", "-"]
    text = shell(newest_clang(22), *sycl, *whole_api)
    declared = re.findall(r"^declare .*@([\w.]+)", text, re.M)
    assert any("sqrt" in name for name in declared)
    assert all(re.match(r"llvm\.|(sqrt|fabs|fma)f?$", name) for name in declared), declared


def test_clangs_openmp_offload_runs_on_the_cpu(shell, root, tmp_path):
    folder = Path(shell(need("clang++"), "-print-resource-dir").strip()).parents[1]
    if not (folder / "libomptarget.rtl.x86_64.so").exists():
        pytest.skip("Clang's offloading runtime is absent")
    flags = ["-std=c++17", "-O1", "-fopenmp", "-fopenmp-targets=x86_64-pc-linux-gnu"]
    paths = ["-I", root / "include", "-I", root / "tests", root / "tests/portable/on_device.cpp"]
    shell("clang++", *flags, *paths)
    environment = {"LD_LIBRARY_PATH": str(folder), "OMP_TARGET_OFFLOAD": "MANDATORY"}
    command = [tmp_path / "a.out", root / "tests/data/fluxes.csv"]
    assert shell(*command, env=environment) == "0 of 265 wrong\n0 of 200 wrong\n"
    done = subprocess.run([*command, "0.5"], env=environment, capture_output=True, text=True)
    assert done.returncode != 0 and "gamma" in done.stderr


def test_gccs_openmp_offload_links_and_still_throws_on_the_host(shell, whole_api, tmp_path):
    need("x86_64-linux-gnu-accel-nvptx-none-gcc-12")
    (tmp_path / "main.cpp").write_text(
        "#include <lhlld/lhlld.hpp>\nint main(int count, char**) {"
        "try { lhlld::IdealGas{count}; } catch (const std::exception& e) { std::puts(e.what()); } }"
    )
    offload = ["-foffload=nvptx-none", "-foffload-options=-lm", "-foffload-options=-misa=sm_80"]
    shell("g++", "-O2", "-fopenmp", *offload, "-no-pie", "-DOPENMP_OFFLOAD", *whole_api, "main.cpp")
    assert b"sqrt.rn.f64" in (tmp_path / "a.out").read_bytes()
    assert "gamma" in shell("./a.out")
