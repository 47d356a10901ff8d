"""The first run: the paper's two problems, what they should give, and the README's picture."""

import os
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor, as_completed
from pathlib import Path

from . import overview
from .paper_runs import Job, khi_job, rmi_job

FLUXES = ("hlld", "lhlld")


def run_all(jobs: list[Job], driver: Path, out: Path) -> None:
    def run(job: Job) -> None:
        command = [str(driver), *job.arguments, "--t-end", f"{job.t_end:g}", "--threads", "1"]
        command += ["--out", str(out / job.name), "--overwrite", "--quiet"]
        if subprocess.run(command, stdout=subprocess.DEVNULL, check=False).returncode != 0:
            raise SystemExit(f"error: {job.name} did not finish")

    def show(done: int) -> None:
        line = f"Running: {done} of {len(jobs)} flows done"
        sys.stderr.write(f"\r{line}" if sys.stderr.isatty() else f"{line}\n")
        sys.stderr.flush()

    show(0)
    pool = ThreadPoolExecutor(os.cpu_count())
    try:
        for done, finished in enumerate(as_completed([pool.submit(run, job) for job in jobs]), 1):
            finished.result()
            show(done)
    finally:
        pool.shutdown(cancel_futures=True)
        if sys.stderr.isatty():
            sys.stderr.write("\r\033[K")


def report(claim: str, measured: str, met: bool) -> bool:
    print(f"{claim}\n  {measured}: {'met' if met else 'NOT MET'}.")
    return met


def main() -> None:
    driver, out = map(Path, sys.argv[1:])
    shear = {flux: khi_job(flux, 64, 500, 90) for flux in FLUXES}
    shock = {flux: rmi_job(flux, 32, 16) for flux in FLUXES}
    run_all([*shear.values(), *shock.values()], driver, out)
    khi, rmi = ({flux: job.run(out) for flux, job in jobs.items()} for jobs in (shear, shock))

    # The expected figures are those of the paper's authors' own code, on the same grids.
    hlld, lhlld = (khi[flux].results["growth_rate"] for flux in FLUXES)
    grows = report(
        "On 64² cells, a shear layer at Mach 0.016 should grow at -0.006 under HLLD and 0.044 under LHLLD.",
        f"HLLD gives {hlld:.3f} and LHLLD {lhlld:.3f}",
        abs(hlld + 0.006) < 0.002 and abs(lhlld - 0.044) < 0.002,
    )
    hlld, lhlld = (rmi[flux].results["stripes"] for flux in FLUXES)
    is_plane = report(
        "A shock at Mach 100 should leave stripes of over 0.01 under HLLD, and under 0.001 under LHLLD.",
        f"HLLD gives {hlld:.2g} and LHLLD {lhlld:.2g}",
        hlld > 0.01 and lhlld < 0.001,
    )
    overview.draw(khi, rmi, out / "overview.png")
    sys.exit(0 if grows and is_plane else 1)


if __name__ == "__main__":
    try:
        main()
    except KeyboardInterrupt:
        sys.exit(130)
