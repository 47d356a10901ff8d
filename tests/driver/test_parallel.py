"""The bits of a result do not depend on how the work is divided."""

import pytest
from launcher import bits

# One for each boundary condition, one that needs the fallback, and one too thin to divide.
PROBLEMS = [
    "khi --n 22 --t-end 2",
    "rmi --n 12 --half-height 4 --t-end 3",
    "quirk --t-end 0.05",
    "blast --n 40 --t-end 0.004",
    "sod --n 50",
]


@pytest.mark.parametrize("problem", PROBLEMS)
def test_threads(driver, problem):
    expected = bits(driver(problem))
    for threads in (2, 7):
        assert bits(driver(f"{problem} --threads {threads}")) == expected


@pytest.mark.parametrize("problem", PROBLEMS)
def test_ranks(driver, problem):
    expected = bits(driver(problem))
    assert bits(driver(f"{problem} --threads 2", ranks=2)) == expected
    assert bits(driver(problem, ranks=5)) == expected


def test_a_snapshot_restarts_on_any_number_of_ranks(driver):
    problem = "rmi --n 12 --half-height 4"
    driver(f"{problem} --t-end 1 --out a", ranks=3)
    driver("--restart a/final.vtkhdf --t-end 2.2 --out b")
    continued = driver("--restart b/final.vtkhdf --t-end 3", ranks=2)
    assert continued.summary["ranks"] == 2
    assert bits(continued) == bits(driver(f"{problem} --t-end 3"))


@pytest.mark.parametrize("ranks", [None, 3])
def test_skipping_uniform_rows_changes_nothing(driver, ranks):
    problem = "rmi --n 16 --half-height 30 --t-end 6"
    assert bits(driver(f"{problem} --skip-uniform --threads 2", ranks)) == bits(driver(problem))


@pytest.mark.parametrize("arguments", ["khi --n 0", "orszag-tang --cfl 8", "sod --out a/b"])
def test_an_error_stops_every_rank_and_is_said_once(driver, arguments):
    (driver.folder / "a").touch()
    process = driver.start(arguments, ranks=3)
    _, errors = process.communicate(timeout=60)
    assert process.returncode != 0 and errors.count("error: ") == 1
