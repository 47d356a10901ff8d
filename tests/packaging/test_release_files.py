"""The single header, the source archive and the citation."""

import platform
import re
import tarfile

import pytest
from manual import ROOT, version
from toolchains import need
from tubes import check_shock_tube


def test_the_single_header_needs_no_other_file(shell):
    shell(ROOT / ".ci/single-header", "lhlld/lhlld.hpp")
    shell("c++", "-std=c++17", "-Wall", "-Werror", "-I.", ROOT / "examples/hosts/plain.cpp")
    check_shock_tube(shell("./a.out"))
    for flag in ("-mavx2", "-mavx512f") if platform.machine() == "x86_64" else ():
        source = ROOT / "examples/tutorial/arrays.cpp"
        shell("c++", "-std=c++17", "-fsyntax-only", "-I.", flag, source)


def test_the_archive_installs_without_git(shell, tmp_path):
    need("git")
    if not (ROOT / ".git").exists():
        pytest.skip("this is no git checkout")
    shell(ROOT / ".ci/archive", ".")
    with tarfile.open(tmp_path / f"lhlld-{version()}.tar.gz") as archive:
        assert not any("/.git/" in name for name in archive.getnames())
    shell("tar", "-xf", f"lhlld-{version()}.tar.gz")
    off = [f"-DLHLLD_BUILD_{part}=OFF" for part in ("TESTS", "EXAMPLES", "BENCH")]
    shell("cmake", "-S", f"lhlld-{version()}", "-B", "build", *off)
    shell("cmake", "--install", "build", "--prefix", "prefix")
    shell("c++", "-std=c++17", "-Iprefix/include", ROOT / "examples/hosts/plain.cpp")
    check_shock_tube(shell("./a.out"))


def test_the_citation_and_the_manual_name_this_version():
    citation, hosts = (
        (ROOT / "CITATION.cff").read_text(),
        (ROOT / "docs/replacing-your-hlld.md").read_text(),
    )
    assert f"\nversion: {version()}\n" in citation
    assert re.search(rf"GIT_TAG [0-9a-f]{{40}}\)  # version {version()}\n", hosts)
    assert f"find_package(lhlld {version()} EXACT" in hosts
    assert f"## To {version()}\n" in (ROOT / "docs/upgrading.md").read_text()
    bibtex = re.findall(r"doi += \{(.*)\}", (ROOT / "docs/references.md").read_text())
    assert re.findall(r"doi: (.*)", citation) == bibtex and len(bibtex) == 2
