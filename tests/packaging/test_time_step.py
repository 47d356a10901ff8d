"""The manual's table of bounds and its test of a time step, run in the small host."""

import re

import pytest
from manual import ROOT, code_blocks

# The host's numbers for the table's rows and columns.
STEPS = {"Runge": 1, "Hancock": 4, "Corner": 5, "One-sided": 6, "Sweeps": 7}
SLOPES = {"MC": 3, "PPM": 4}
NU = 0.4


@pytest.fixture
def recipe(shell, build_dir):
    page = code_blocks("docs/replacing-your-hlld.md", "cpp")
    [check] = [block for block in page if "is_stable" in block]
    main = """#include "packaging/time_step_recipe.hpp"
    int main(int, char** words) { report(is_stable, words); }"""
    library = build_dir / "tests/host/liblhlld_test_host.a"
    paths = [f"-I{ROOT}/include", f"-I{ROOT}/tests"]
    shell("c++", "-std=c++17", *paths, "-xc++", "-", "-xnone", library, input=check + main)

    def run(step, slopes, solver):
        words = shell("./a.out", str(STEPS[step]), str(SLOPES[slopes]), str(NU), solver).split()
        return words[0] == "1", float(words[1]), float(words[2])

    return run


def bounds_in_the_manual(step):
    page = (ROOT / "docs/replacing-your-hlld.md").read_text()
    cells = re.search(rf"^\| {step}.*", page, re.M)[0].split("|")[3:5]
    return [float(cell.split()[0]) * (NU if "ν" in cell else 1) for cell in cells]


@pytest.mark.parametrize("step", STEPS)
def test_the_advised_bounds_pass_and_no_bound_fails(recipe, step):
    for slopes, bound in zip(SLOPES, bounds_in_the_manual(step), strict=True):
        passes, in_the_surveys, energy_kept = recipe(step, slopes, f"lhlld>{bound}")
        assert passes and energy_kept < 1
        assert bound == pytest.approx(in_the_surveys)
        assert bound == 0 or not recipe(step, slopes, "lhlld")[0]
    assert recipe(step, "MC", "lhlld-plus")[0] == (step in ("Runge", "Hancock"))
    assert recipe(step, "MC", "mlau")[0] == (step == "Runge")


def test_lhlld_plus_needs_its_whole_stencil_under_hancocks_step(recipe):
    assert not recipe("Hancock", "PPM", "lhlld-plus-du-dv")[0]


def test_the_remedy_for_a_failure_stops_a_vortex_gaining_energy(recipe):
    for tenths in range(11):
        passes, _, energy_kept = recipe("Sweeps", "PPM", f"lhlld>{tenths / 10}")
        if passes:
            break
    assert energy_kept > 1
    passes, _, energy_kept = recipe("Sweeps", "PPM", f"lhlld>{min(0.15 * tenths, 1)}")
    assert passes and energy_kept < 1
