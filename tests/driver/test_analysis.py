"""Pictures, the Helmholtz decomposition, and the resuming of the paper's runs."""

import os
import signal
import subprocess
import sys

import matplotlib.image
import numpy as np
import pytest

from analysis.helmholtz import rotational_velocity
from analysis.paper_runs import finish, khi_job


@pytest.mark.parametrize(
    "problem",
    ["khi --n 16", "khi --n 16 --t-end 0", "rmi --n 8 --t-end 3", "sod --n 32", "blast --n 16"],
)
def test_a_run_ends_with_a_picture(driver, shell, root, problem):
    options = ["--out", "a", "--threads", "1", "--plot-with", root / "examples/plot"]
    environment = os.environ | {"PYTHON": sys.executable}
    output = shell(driver.program, *problem.split(), *options, env=environment)
    assert matplotlib.image.imread(driver.folder / "a/flow.png").std() > 0.05
    assert ("linear theory gives 0.0507" in output) == problem.startswith("khi")
    assert "Warning" not in output


def test_helmholtz_separates_a_vortex_from_a_source_and_a_plane_shock():
    dx = 1 / 64
    x, y = np.meshgrid(np.arange(64) * dx - 0.5, np.arange(256) * dx - 2)
    bump = np.exp(-(x**2 + y**2) / 0.01)
    u, v = rotational_velocity((-y + 3 * x) * bump, (x + 3 * y) * bump + (y > 1), dx)
    assert np.abs([u + y * bump, v - x * bump]).max() < 1e-9


def test_the_papers_runs_resume(driver, capsys):
    def run(t_end, name):
        job = khi_job("lhlld", 16, 500, t_end)
        finish([job], driver.program, driver.folder / name, 1)
        return job.run(driver.folder / name).history

    run(2, "resumed")
    assert (run(4, "resumed") == run(4, "whole")).all()
    assert capsys.readouterr().out.count("runs to do: about") == 3
    run(4, "resumed")
    assert capsys.readouterr().out == ""


def test_ctrl_c_stops_the_papers_runs_and_the_shells_loop(driver, root):
    command = [sys.executable, "-Bm", "analysis.paper", "--quick", "--threads", "1"]
    command += ["--driver", driver.program, "--out", driver.folder]
    with subprocess.Popen(command, cwd=root / "examples", stdout=subprocess.PIPE) as process:
        assert b"runs to do" in process.stdout.readline()
        process.send_signal(signal.SIGINT)
        assert process.wait(60) == -signal.SIGINT
