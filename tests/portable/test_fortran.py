"""The Fortran module under three compilers, over a C library that the address sanitizer watches."""

import subprocess
from itertools import product

import pytest
from fortran_forms import program
from toolchains import need, newest


@pytest.fixture(scope="module")
def library(root, tmp_path_factory):
    target = tmp_path_factory.mktemp("library") / "lhlld_c.o"
    flags = ["-std=c++17", "-fsanitize=address", "-DLHLLD_NO_FORCED_INLINE", "-c", "-o", target]
    subprocess.run([need("g++"), *flags, root / "include/lhlld/c/lhlld.cpp"], check=True)
    return target


@pytest.mark.parametrize(
    ("compiler", "level"),
    [*product(["gfortran", "flang"], ["-O0", "-O2"]), ("gfortran-11", "-O0")],
)
def test_every_form_of_every_argument(shell, root, tmp_path, library, compiler, level):
    (tmp_path / "forms.f90").write_text(program())
    command = [newest("flang", 22) if compiler == "flang" else need(compiler), level]
    if compiler == "gfortran":  # the others cannot instrument their code for this runtime
        command.append("-fsanitize=address")
    shell(*command, "-c", root / "include/lhlld/c/lhlld.f90")
    sanitizer = shell("g++", "-print-file-name=libasan.so").strip()
    others = (root / "tests/packaging").glob("*_test.f90")
    for source in ["forms.f90", *others]:
        shell(*command, "-Wl,--no-as-needed", sanitizer, source, "lhlld.o", library, "-lstdc++")
        # A main program's own variables are never freed.
        shell("./a.out", env={"ASAN_OPTIONS": "detect_leaks=0"})
