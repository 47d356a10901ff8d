"""Starts the driver as a user would, in a scratch folder."""

import os
import subprocess
import time

import h5py
import pytest

from analysis.results import Run

OPEN_MPI_ON_LOOPBACK = {
    "OMPI_ALLOW_RUN_AS_ROOT": "1",
    "OMPI_ALLOW_RUN_AS_ROOT_CONFIRM": "1",
    "OMPI_MCA_rmaps_base_oversubscribe": "1",
    "PRTE_MCA_rmaps_default_mapping_policy": ":oversubscribe",
    "OMPI_MCA_hwloc_base_binding_policy": "none",
    "OMPI_MCA_mpi_yield_when_idle": "1",
    "OMPI_MCA_pml": "ob1",
    "OMPI_MCA_btl": "self,tcp",
    "OMPI_MCA_btl_tcp_if_include": "127.0.0.1/8",
    "OMPI_MCA_oob_tcp_if_include": "127.0.0.1/8",
}


class Driver:
    def __init__(self, program, folder, mpiexec):
        self.program, self.folder, self.mpiexec = program, folder, mpiexec
        self.count = 0
        # ctest already fills the cores.
        self.environment = {"OMP_NUM_THREADS": "1"}

    def start(self, arguments, ranks=None, **options):
        if ranks and not self.mpiexec:
            pytest.skip("the driver was built without MPI")
        launcher = [self.mpiexec, "-n", str(ranks)] if ranks else []
        return subprocess.Popen(
            [*launcher, self.program, *arguments.split(), "--quiet"],
            cwd=self.folder,
            env=os.environ | OPEN_MPI_ON_LOOPBACK | self.environment,
            stdin=subprocess.DEVNULL,
            stdout=subprocess.PIPE,
            stderr=subprocess.PIPE,
            text=True,
            **options,
        )

    def __call__(self, arguments, ranks=None):
        """Runs to the end, and returns the results. Without --out, they go to a new folder."""
        if "--out" not in arguments:
            self.count += 1
            arguments += f" --out run-{self.count}"
        return self.as_typed(arguments, ranks)

    def as_typed(self, arguments, ranks=None):
        process = self.start(arguments, ranks)
        output, errors = process.communicate(timeout=900)
        assert process.returncode == 0, errors
        return Run(self.folder / output.split("results are in ")[1].strip())

    def error(self, arguments, **options):
        """Requires a failure with a one-line message, and returns it."""
        process = self.start(arguments, **options)
        _, errors = process.communicate(timeout=60)
        assert process.returncode == 1, errors
        assert errors.startswith("error: ") and errors.count("\n") == 1, errors
        return errors

    def wait_for(self, name):
        deadline = time.monotonic() + 60
        while not (self.folder / name).exists():
            assert time.monotonic() < deadline, f"{name} never appeared"
            time.sleep(0.002)


def bits(run):
    """Everything that a run computed."""
    with h5py.File(run.folder / "final.vtkhdf") as file:
        datasets = [*file["VTKHDF/CellData"].values(), *file["lhlld"].values()]
        arrays = [hash(data[...].tobytes()) for data in datasets]
    summary = [run.summary[key] for key in ("time", "steps", "fallback_cells", "results")]
    return arrays, summary, (run.folder / "history.csv").read_text()
