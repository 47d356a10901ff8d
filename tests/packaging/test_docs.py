"""Every snippet of the manual compiles and runs, and every link leads somewhere."""

import re
import shutil

import pytest
from manual import ROOT, code_blocks, solver_names

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def snippets(language):
    return [
        pytest.param(code, id=f"{page.stem}-{number}")
        for page in PAGES
        for number, code in enumerate(code_blocks(page, language))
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


def anchors(page):
    headings = re.findall(r"^#+ (.*)", page.read_text(), re.M)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links(page):
    prose = re.sub(r"```.*?```", "", page.read_text(), flags=re.S)
    for text, path, anchor in re.findall(r"\[([^]]*)\]\((?!http)([^)#]*)#?([^)]*)\)", prose):
        target = page.parent / path if path else page
        assert target.exists(), path
        assert not anchor or anchor in anchors(target), anchor
        if target.suffix == ".hpp" and re.fullmatch(r"`\w+`", text):
            assert re.search(rf"\b{text[1:-1]}\b", target.read_text()), text


def missing_from(page, names):
    inline = re.findall(r"`([^`\n]+)`", (ROOT / "docs" / page).read_text())
    code = " ".join(inline + code_blocks(f"docs/{page}", "c++"))
    return sorted(name for name in names if not re.search(rf"(?<![\w-]){name}(?![\w-])", code))


@pytest.mark.skipif(not shutil.which("clang++"), reason="clang is absent")
def test_every_cpp_name_is_in_the_reference(shell):
    command = ["clang++", "-std=c++17", "-w", "-xc++", ROOT / "include/lhlld/lhlld.hpp"]
    declared = shell(*command, "-fsyntax-only", "-Xclang", "-ast-list", "-DLHLLD_NO_SIMD")
    scope = r"lhlld::(?:math::|\w+_ieee::)?"
    names = set(re.findall(rf"^{scope}(?!detail$|\w+_ieee$)(\w+)$", declared, re.M))
    names |= set(re.findall(r"#define (LHLLD_(?!DETAIL)\w+)", shell(*command, "-dM", "-E")))
    names |= solver_names()
    assert {"Lhlld", "map_faces", "select", "LHLLD_INLINE", "lhllc-plus"} <= names
    assert missing_from("api.md", names - {"least_energy"}) == []  # a private friend of a gas


def test_every_c_and_fortran_name_is_in_the_reference():
    text = "".join(
        (ROOT / "include/lhlld/c" / name).read_text() for name in ("lhlld.h", "lhlld.f90")
    )
    names = set(re.findall(r"\b(?:lhlld|LHLLD)_(?!DETAIL|C_)\w+", text))
    assert {"lhlld_solve_face", "LHLLD_OK"} <= names
    assert missing_from("c-and-fortran.md", names) == []


def test_the_readmes_program_prints_what_the_page_shows(shell):
    [program], [shown] = code_blocks("README.md", "cpp"), code_blocks("README.md", "text")
    shell("c++", "-std=c++17", f"-I{ROOT}/include", "-xc++", "-", input=program)
    assert shell("./a.out") == shown
    # Line 5 of the theory, with rho = c = 1, and then phi = chi (2 - chi) at chi = 0.011.
    hlld, lhlld = map(float, re.findall(r"\d\.\d+", shown))
    assert hlld == pytest.approx(0.002 / 2, rel=0.01)
    assert lhlld == pytest.approx(hlld * 0.011 * (2 - 0.011), rel=0.03)


def test_the_check_of_a_hosts_hlld_tells_a_right_one_from_a_wrong_one(shell):
    [check] = [
        b for b in code_blocks("docs/replacing-your-hlld.md", "cpp") if "const auto difference" in b
    ]
    main = """#include "support/faces.hpp"
    #include "support/textbook.hpp"
    int main() {
      using namespace support;
      int agree = 0, swapped = 0, not_finite = 0;
      for (auto f : draw(mild_face, 1000, 1)) {
        if (agree % 2 == 1) f[kW] = f[kRight + kW] = f[kBz] = f[kRight + kBz] = 0;  // as in 2D
        auto flux = textbook::solve<double>({}, 1.4, side(f, 0), side(f, kRight), f[kBx], {}).flux;
        const auto passes = [&] {
          return difference(lhlld::Hlld<>{lhlld::IdealGas{1.4}}, side(f, 0), side(f, kRight), f[kBx], flux) < 1e-13;
        };
        flux.mz += 1e-20;  // a host's round-off
        agree += passes();
        std::swap(flux.by, flux.bz);
        swapped += passes();
        std::swap(flux.by, flux.bz);
        flux.rho = NAN;
        not_finite += passes();
      }
      std::printf("%d %d %d", agree, swapped, not_finite);
    }"""
    shell(
        "c++",
        "-std=c++17",
        f"-I{ROOT}/include",
        f"-I{ROOT}/tests",
        "-xc++",
        "-",
        input=check + main,
    )
    agree, swapped, not_finite = map(int, shell("./a.out").split())
    assert agree > 980 and swapped == not_finite == 0
