"""The tutorial's commands and the README's first one, as a reader would type them."""

import os
import re
import shutil
import sys
from pathlib import Path

import numpy as np
import pytest
from manual import ROOT, code_blocks
from PIL import Image


@pytest.fixture
def typed(shell, root, tmp_path):
    for folder in ("include", "examples"):
        (tmp_path / folder).symlink_to(root / folder)
    path = f"{Path(sys.executable).parent}:{os.environ['PATH']}"
    return lambda lines: shell("sh", "-ec", lines, env=os.environ | {"PATH": path})


def test_the_page_quotes_the_programs(root):
    programs = "".join(path.read_text() for path in (root / "examples/tutorial").glob("*.?pp"))
    assert [code in programs for code in code_blocks("docs/tutorial.md", "c++")] == [True] * 4


def test_the_tutorial(typed, tmp_path):
    typed("".join(code_blocks("docs/tutorial.md", "sh")))
    for step in ("tube", "faces", "arrays"):
        with Image.open(tmp_path / f"tutorial-{step}.png") as picture:
            assert len(picture.convert("L").getcolors()) > 10

    # Mass is conserved, and the plateaus are those of Brio and Wu's figure.
    x, density, by = np.loadtxt(tmp_path / "tube.txt", unpack=True)
    assert density.mean() == pytest.approx((1 + 0.125) / 2, rel=1e-5)
    assert np.interp([0.52, 0.61, 0.73], x, density) == pytest.approx([0.7, 0.235, 0.117], rel=0.04)
    assert np.interp([0.55, 0.73], x, by) == pytest.approx([-0.534, -0.902], rel=0.03)

    names = "hlld", "lhlld", "lhlld-arrays", "lhlld-plus-arrays"
    hlld, lhlld, arrays, plus = (np.loadtxt(tmp_path / f"{name}.txt") for name in names)
    assert np.ptp(hlld, axis=0).max() > 0.1
    np.testing.assert_allclose(arrays, lhlld, rtol=1e-8)
    for density in (lhlld, plus):
        assert np.ptp(density, axis=0).max() < 1e-3
        # The shock starts after cell 9, and runs at a speed of 10 for 1800 steps of 0.02.
        assert (density[0] > 2.4).sum() == pytest.approx(9 + 360, abs=2)


def test_with_a_compiler_alone_the_demo_runs_and_says_what_it_left_out(typed, tmp_path):
    (tmp_path / "bin").mkdir()
    (tmp_path / "bin/cmake").symlink_to("/bin/false")
    (tmp_path / "examples").unlink()
    shutil.copytree(ROOT / "examples", tmp_path / "examples")  # so that it builds here
    output = typed("PATH=$PWD/bin:$PATH LHLLD_NO_INSTALL=1 examples/demo")
    assert "leaves out the picture" in output and "\r" not in output
    rates, stripes = (
        map(float, pair) for pair in re.findall(r"gives (.*) and LHLLD (.*): met", output)
    )
    assert next(rates) < 0 < next(rates) < 0.051
    assert next(stripes) > 10 * next(stripes)
