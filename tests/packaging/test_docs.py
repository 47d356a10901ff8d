"""Every snippet of the manual compiles and runs, and every link leads somewhere."""

import re
import shutil
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def snippets(language):
    return [
        pytest.param(code, id=f"{page.stem}-{number}")
        for page in PAGES
        for number, code in enumerate(
            re.findall(rf"```{language}\n(.*?)```", page.read_text(), re.S)
        )
    ]


@pytest.mark.parametrize("code", snippets("cpp"))
def test_cpp(shell, code):
    if "int main" not in code:
        includes = "".join(re.findall(r"#include .*\n", code))
        code = f"{includes}int main() {{\n{code.replace(includes, '')}}}\n"
    flags = ["-std=c++17", "-fopenmp-simd", "-Wall", "-Wno-unused", "-Werror"]
    shell("c++", *flags, "-I", ROOT / "include", "-x", "c++", "-", input=code)
    shell("./a.out")


@pytest.mark.parametrize("code", snippets("c"))
def test_c(shell, tmp_path, build_dir, code):
    (tmp_path / "host.c").write_text(code)
    library = build_dir / "c/liblhlld_c.a"
    flags = ["-std=c99", "-Wall", "-Wpedantic", "-Werror", "-I", ROOT / "include"]
    shell("cc", *flags, "host.c", library, "-lstdc++", "-lm")
    shell("./a.out")


@pytest.mark.skipif(not shutil.which("gfortran"), reason="gfortran is absent")
@pytest.mark.parametrize("code", snippets("fortran"))
def test_fortran(shell, tmp_path, build_dir, code):
    (tmp_path / "host.f90").write_text(code)
    library = build_dir / "c/liblhlld_c.a"
    shell("gfortran", ROOT / "include/lhlld/c/lhlld.f90", "host.f90", library, "-lstdc++")
    shell("./a.out")


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links(page):
    prose = re.sub(r"```.*?```", "", page.read_text(), flags=re.S)
    for target in re.findall(r"\]\((?!http)([^)#]+)", prose):
        assert (page.parent / target).exists(), target


def test_every_listed_solver_is_in_the_references():
    names = re.findall(r'ROW\("(.*?)"', (ROOT / "include/lhlld/by_name.hpp").read_text())
    manual = (ROOT / "docs/api.md").read_text()
    assert len(names) >= 12 and [name for name in names if f"`{name}`" not in manual] == []
