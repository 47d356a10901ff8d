"""What the Python tests share. ctest passes the options."""

import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parent.parent
sys.path[:0] = [str(ROOT / "examples"), str(ROOT / "tests" / "support")]


def pytest_addoption(parser):
    parser.addoption("--build-dir", type=Path)
    parser.addoption("--mpiexec", default="")


@pytest.fixture(scope="session")
def build_dir(request):
    return request.config.getoption("--build-dir").resolve()


@pytest.fixture(scope="session")
def root():
    return ROOT


@pytest.fixture
def driver(build_dir, tmp_path, request):
    from launcher import Driver

    return Driver(build_dir / "lhlld-driver", tmp_path, request.config.getoption("--mpiexec"))


@pytest.fixture
def preload(driver, tmp_path_factory):
    """Gives the driver C++ functions in place of the system's."""

    def use(source):
        library = tmp_path_factory.mktemp("preload") / "functions.so"
        command = ["c++", "-shared", "-fPIC", "-xc++", "-", "-ldl", "-o", library]
        subprocess.run(command, input=source, text=True, check=True)
        driver.environment["LD_PRELOAD"] = str(library)

    return use


@pytest.fixture
def shell(tmp_path):
    """Runs a command in an empty folder, requires that it succeeds, and returns all it printed."""

    def run(*command, **options):
        done = subprocess.run(
            [str(word) for word in command],
            cwd=tmp_path,
            text=True,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            **options,
        )
        assert done.returncode == 0, done.stdout[-4000:]
        return done.stdout

    return run
