"""examples/minimal.cpp, built by its own one line."""

import re
import subprocess

import pytest
from PIL import Image


def test_it_builds_runs_draws_and_refuses(shell, driver, root, tmp_path):
    for folder in ("include", "examples"):
        (tmp_path / folder).symlink_to(root / folder)
    shell(*re.search(r"g\+\+ .*", (root / "examples/minimal.cpp").read_text())[0].split())

    for problem, result, options in [
        ("khi", "growth_rate", ""),
        ("rmi", "stripes", "--half-height 12"),
    ]:
        output = shell("./minimal", problem, "LHLLD", 12)
        full = driver(f"{problem} --n 12 {options}")
        printed = float(re.search(rf"{result} = (.*)", output)[1])
        assert printed == pytest.approx(full.results[result], rel=0.1)
        with Image.open(tmp_path / f"{problem}.pgm") as picture:
            assert picture.size == full.final.density.T.shape and picture.getextrema() == (0, 255)

    for bad in ("", "khi lhlld", "sod lhlld 8", "khi roe 8", "khi lhlld 8x", "rmi lhlld 0"):
        done = subprocess.run([tmp_path / "minimal", *bad.split()], capture_output=True, text=True)
        assert done.returncode == 2 and "usage: " in done.stderr
