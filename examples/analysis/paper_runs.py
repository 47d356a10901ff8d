"""The runs behind the paper's figures, and how to finish them after any interruption."""

import math
import subprocess
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path

from .results import Run


@dataclass(frozen=True)
class Job:
    name: str
    arguments: tuple[str, ...]
    t_end: float
    cell_steps: float  # an estimate, for the time that the job will take

    def run(self, out: Path) -> Run:
        return Run(out / self.name)

    def share_left(self, out: Path) -> float:
        """The summary is written last, so only it marks a job as done."""
        run = self.run(out)
        if (run.folder / "summary.json").exists() and run.summary["time"] >= self.t_end:
            return 0
        if not (run.folder / "history.csv").exists():
            return 1
        return max(1 - float(run.history["t"][-1]) / self.t_end, 1e-6)

    def command(self, driver: Path, out: Path, threads: int) -> list[str]:
        folder = out / self.name
        command = [str(driver), *self.arguments, "--t-end", f"{self.t_end:g}", "--out", str(folder)]
        for snapshot in (folder / "checkpoint.vtkhdf", folder / "final.vtkhdf"):
            if snapshot.exists():
                command += ["--restart", str(snapshot)]
                break
        return [*command, "--threads", str(threads), "--quiet"]


def khi_job(flux: str, n: int, pressure: int, t_end: float) -> Job:
    steps = t_end * (0.5 + math.sqrt(2 * pressure + 1)) / (0.4 * 20 / n)
    arguments = ("khi", "--flux", flux, "--n", str(n), "--pressure", str(pressure))
    return Job(f"khi-{flux}-{n}-{pressure}", arguments, t_end, steps * n * n)


def rmi_job(flux: str, n: int, half_height: int) -> Job:
    steps = 25 * 0.95 * n / 0.4
    disturbed_height = min(2 * half_height, 26)  # on average; the rest is skipped
    arguments = ("rmi", "--flux", flux, "--n", str(n), "--half-height", str(half_height))
    cell_steps = steps * n * n * disturbed_height
    return Job(f"rmi-{flux}-{n}", (*arguments, "--skip-uniform"), 25, cell_steps)


def guide_field_job(flux: str) -> Job:
    like = khi_job(flux, 64, 500, 120)  # it has the same fast speed
    arguments = ("khi", "--flux", flux, "--pressure", "0.5", "--guide-field", "31.6")
    return Job(f"guide-field-{flux}", arguments, like.t_end, like.cell_steps)


def standing_shock_job(flux: str) -> Job:
    arguments = ("standing-shock", "--flux", flux, "--field", "0", "--place", "0.9")
    return Job(f"standing-shock-{flux}", arguments, 1, 4000 * 64 * 16)


@dataclass(frozen=True)
class Plan:
    resolutions: tuple[int, ...]  # of the KHI at the first pressure
    pressures: tuple[int, ...]  # of the KHI at N = 64
    saturation_time: float  # the end of the cheapest KHI runs
    rmi_n: int
    rmi_half_height: int

    def khi(self, flux: str, n: int = 64, pressure: int = 500) -> Job:
        """To the end of the growth rate's window, but for two kinds of run."""
        t_end = 60.0
        if n == 64 and (pressure == 500 or (pressure == 5000 and flux == "lhlld")):
            t_end = self.saturation_time
        elif flux == "hlld" and pressure >= 50000:
            t_end = 20  # these damp the seed at once, and their steps are the shortest
        return khi_job(flux, n, pressure, t_end)

    def rmi(self, flux: str) -> Job:
        return rmi_job(flux, self.rmi_n, self.rmi_half_height)

    def jobs(self) -> list[Job]:
        """Longest first, so that the cores finish together."""
        jobs = {self.rmi(flux) for flux in ("hlld", "theta", "lhlld")}
        for flux in ("hlld", "lhlld"):
            jobs |= {self.khi(flux, n=n) for n in self.resolutions}
            jobs |= {self.khi(flux, pressure=pressure) for pressure in self.pressures}
        for flux in ("lhlld", "lhlld-plus"):
            jobs |= {guide_field_job(flux), standing_shock_job(flux)}
        return sorted(jobs, key=lambda job: (-job.cell_steps, job.name))


FULL = Plan((64, 128, 256), (500, 5000, 50000, 500000), 150, 128, 40)
QUICK = Plan((32, 64), (500, 5000), 60, 32, 16)


def cell_steps_per_second(driver: Path) -> float:
    with tempfile.TemporaryDirectory() as folder:
        options = ["--n", "128", "--t-end", "0.2", "--threads", "1", "--quiet", "--out", folder]
        subprocess.run([str(driver), "khi", *options], check=True, stdout=subprocess.DEVNULL)
        return float(Run(Path(folder)).summary["cell_steps_per_second"])


def finish(jobs: list[Job], driver: Path, out: Path, cores: int) -> None:
    """Runs the unfinished jobs side by side. However this ends, each leaves a checkpoint."""
    waiting = [job for job in jobs if job.share_left(out) > 0]
    if not waiting:
        return
    work = [job.cell_steps * job.share_left(out) for job in waiting]
    # With cores to spare, the long jobs get threads in proportion to their work.
    threads = {job: max(1, int(cores * w / sum(work))) for job, w in zip(waiting, work)}
    minutes = sum(work) / cores / cell_steps_per_second(driver) / 60
    print(
        f"{len(waiting)} of {len(jobs)} runs to do: about {math.ceil(minutes)} min on {cores} cores."
    )
    print("Stop at any time; the same command resumes.", flush=True)

    running: dict[Job, subprocess.Popen[bytes]] = {}
    try:
        while waiting or running:
            while waiting and sum(threads[job] for job in running) < cores:
                job = waiting.pop(0)
                command = job.command(driver, out, threads[job])
                running[job] = subprocess.Popen(command, stdout=subprocess.DEVNULL)
            time.sleep(0.2)
            for job in [job for job, process in running.items() if process.poll() is not None]:
                if running.pop(job).returncode != 0:
                    raise SystemExit(f"error: {job.name} did not finish")
                print(f"finished {job.name}; {len(waiting) + len(running)} to go", flush=True)
    finally:
        for process in running.values():
            process.terminate()
        for process in running.values():
            process.wait()
