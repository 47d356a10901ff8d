"""Symmetry and accuracy under other compilers, flags and processors."""

import platform
import re
import subprocess

import pytest
from toolchains import bad_input_program, need, newest_clang

GOOD = "asymmetric 0 leaking 0 unspoiled 0 inaccurate 0\n"
pytestmark = pytest.mark.skipif(platform.machine() != "x86_64", reason="builds from x86")


@pytest.fixture
def check(shell, root):
    """Builds check.cpp with a compiler and its flags, and returns what it prints."""

    def run(*compiler, runner=()):
        paths = ["-I", root / "include", "-I", root / "tests", root / "tests/portable/check.cpp"]
        shell(*compiler, "-std=c++17", "-O2", *paths)
        return shell(*runner, "./a.out")

    return run


def need_fma():
    with open("/proc/cpuinfo") as info:
        if " fma " not in info.read():
            pytest.skip("this processor does not fuse")


def test_the_newest_clang_with_libcxx(check, shell, root):
    clang = [newest_clang(), "-stdlib=libc++", "-march=native"]
    probe = subprocess.run(
        [*clang, "-E", "-xc++", "-"], input=b"#include <cmath>", capture_output=True
    )
    if probe.returncode != 0:
        pytest.skip("libc++ is absent")
    assert check(*clang) == GOOD
    strict = "-std=c++23 -Wall -Wextra -Wpedantic -Wconversion -Wshadow -Werror -fsyntax-only"
    for source in ("tests/packaging/whole_api.cpp", "include/lhlld/c/lhlld.cpp"):
        shell(*clang, *strict.split(), "-I", root / "include", root / source)


@pytest.mark.parametrize("compiler", ["g++ -fopenmp", "clang++"])
def test_a_target_that_fuses_without_saying_so(check, compiler):
    need_fma()
    silent = ["-mfma", "-U__FMA__", "-U__FP_FAST_FMA", "-ffp-contract=fast"]
    assert check(need(compiler.split()[0]), *compiler.split()[1:], *silent) == GOOD


@pytest.mark.parametrize("compiler", ["g++", "clang++"])
def test_a_function_with_a_target_of_its_own(check, compiler):
    need_fma()
    own_target = '-DCALLER=__attribute__((target("fma")))'
    assert check(need(compiler), "-ffp-contract=fast", own_target) == GOOD


def test_clangs_fast_model_keeps_the_accuracy(check):
    assert check(newest_clang(), "-march=native", "-ffp-model=fast").endswith("inaccurate 0\n")


@pytest.mark.parametrize("compiler", ["gcc", "clang"])
def test_a_c_library_that_is_built_with_fast_math_keeps_its_statuses(shell, root, compiler):
    command = ["g++", "-Ofast"] if compiler == "gcc" else [newest_clang(), "-O3", "-ffast-math"]
    shell(*command, "-std=c++17", "-march=native", "-c", root / "include/lhlld/c/lhlld.cpp")
    assert bad_input_program(shell, "lhlld.o").startswith("missed 0 of")


@pytest.mark.parametrize("compiler", ["gcc", "clang"])
@pytest.mark.parametrize(
    ("processor", "emulator"), [("aarch64",) * 2, ("powerpc64le", "ppc64le"), ("riscv64",) * 2]
)
def test_other_processors_under_qemu(check, compiler, processor, emulator):
    target = f"{processor}-linux-gnu"
    command = [need(f"{target}-g++")]
    if compiler == "clang":
        command = [newest_clang(), f"--target={target}", "-ffp-contract=fast"]
    assert check(*command, "-static", runner=[need(f"qemu-{emulator}")]) == GOOD


def test_msvcs_branches_of_the_headers_use_simd(shell, root, tmp_path):
    """MSVC itself is not to be had here, so Clang hides its own name."""
    (tmp_path / "host.cpp").write_text(
        "".join(f"#include <{name}>\n" for name in ("cmath", "cstring", "stdexcept", "utility"))
        + "#include <cstdint>\n#include <cfloat>\n#include <immintrin.h>\n"
        "#undef __GNUC__\n#undef __clang__\n#undef __FMA__\n#undef __FP_FAST_FMA\n#define _MSC_VER 1930\n"
        "#include <lhlld/lhlld.hpp>\nusing namespace lhlld;\n"
        "void f(Hlld<> s, int n, Primitive<double*> q, Conserved<double*> f) { batch(s, n, q, q, q.u, f); }"
    )
    flags = ["-std=c++17", "-O1", "-fms-extensions", "-march=haswell", "-I", root / "include"]
    text = shell(need("clang++"), *flags, "-S", "-o", "-", "host.cpp")
    assert re.search(r"vfn?m(add|sub)\d+pd.*ymm", text) and "star_state" not in text


@pytest.mark.parametrize("compiler", ["g++", "clang++"])
@pytest.mark.parametrize("level", ["-O0", "-O2"])
def test_files_with_different_flags_share_no_code(shell, root, tmp_path, compiler, level):
    source = """#include <lhlld/lhlld.hpp>
        using namespace lhlld;
        double NAME(const Lhlld<>& s, Primitive<double*> q, Conserved<double*> f, Primitive<float> one) {
          batch(s, 50, q, q, q.u, {q.u, q.u}, f);
          batch(s, 70, q, q, 1, {q.u, q.u}, f);
          const MovingFace moving{LhlldPlus<>{IdealGas{one.p}}};
          return checked_flux(s, one, one, 1, {0, 0}).flux.e + moving(one, one, 1, {}, {}).e;
        }"""
    (tmp_path / "host.cpp").write_text(source)

    def weak_functions(name, *flags):
        command = [need(compiler), "-std=c++17", level, *flags, "-I", root / "include"]
        shell(*command, f"-DNAME={name}", "-c", "host.cpp", "-o", f"{name}.o")
        return set(re.findall(r" W (.*)", shell("nm", f"{name}.o")))

    files = [weak_functions("plain"), weak_functions("fused", "-mavx2", "-mfma")]
    files.append(weak_functions("unfused", "-mavx2"))
    assert all(files) and len(set.union(*files)) == sum(map(len, files))
    # The solver's type is the same in each, so one file can call another's function.
    assert (
        len({re.search(r" T _Z\d+[a-z]+(.*)", shell("nm", o))[1] for o in tmp_path.glob("*.o")})
        == 1
    )
