"""Runs the benchmarks once and prints their ratios."""

import argparse
import json
import shutil
import subprocess
import tempfile
from pathlib import Path

Costs = dict[str, float]


def measure(build: Path) -> Costs:
    """ns an item: the least of many short, shuffled repetitions, since noise only adds time.

    Steps also get their mean, for ratios between repetitions of unequal length.
    """
    options = ["--benchmark_format=json", "--benchmark_enable_random_interleaving=true"]
    done = subprocess.run([str(build / "lhlld-bench"), *options], check=True, capture_output=True)
    costs: Costs = {}
    for entry in json.loads(done.stdout)["benchmarks"]:
        if entry.get("error_occurred"):
            raise SystemExit(f"error: {entry['name']}: {entry['error_message']}")
        name = entry["name"].split("/min_time")[0].split("/iterations")[0]
        if entry["run_type"] == "iteration":
            costs[name] = min(costs.get(name, float("inf")), 1e9 / entry["items_per_second"])
        elif entry["aggregate_name"] == "mean" and name.startswith("step"):
            costs[f"{name}/mean"] = 1e9 / entry["items_per_second"]
    return costs


def two_rank_speedup(build: Path) -> float | None:
    """Of the driver itself, over the first steps of the full RMI."""
    driver, mpiexec = build / "lhlld-driver", shutil.which("mpiexec")
    if not mpiexec or not driver.exists():
        return None
    problem = "rmi --n 128 --half-height 40 --t-end 0.012 --threads 1 --quiet".split()
    best = {1: 0.0, 2: 0.0}
    for ranks in [1, 2] * 4:
        with tempfile.TemporaryDirectory() as out:
            command = [mpiexec, "-n", str(ranks), str(driver), *problem, "--out", out]
            done = subprocess.run(command, capture_output=True, text=True, check=False)
            if done.returncode != 0:
                print(f"No run on {ranks} ranks: {done.stderr.strip()}")
                return None
            summary = json.loads((Path(out) / "summary.json").read_text())
        best[ranks] = max(best[ranks], summary["cell_steps_per_second"])
    return best[2] / best[1]


def print_faces(costs: Costs) -> None:
    columns = [f"{form}/{kind}" for kind in ("double", "float") for form in ("scalar", "batch")]
    print(f"{'ns a face':16}" + "".join(f"{column:>15}" for column in columns))
    for solver in sorted({name.split("/")[0] for name in costs} - {"step"}):
        cells = (costs.get(f"{solver}/{column}") for column in columns)
        print(f"{solver:16}" + "".join(f"{cell:15.1f}" if cell else " " * 15 for cell in cells))


def ratios(costs: Costs) -> Costs:
    floor, batch = costs["floor/batch/double"], costs["lhlld/batch/double"]
    khi = {flux: costs[f"step/khi/{flux}/threads:1"] for flux in ("hlld", "lhlld", "mlau")}
    rmi = {threads: costs[f"step/rmi/lhlld/threads:{threads}/mean"] for threads in (1, 2)}
    table = {
        "batch LHLLD, in floors": batch / floor,
        "LHLLD in a host's omp simd loop, in floors": costs["lhlld/omp-simd/double"] / floor,
        "batch LHLLD, double over float": batch / costs["lhlld/batch/float"],
    }
    for flux in ("hlld", "lhlld"):
        plain = {form: costs[f"textbook-{flux}/{form}/double"] for form in ("scalar", "smooth")}
        name = flux.upper()
        table[f"textbook {name} over batch"] = plain["scalar"] / costs[f"{flux}/batch/double"]
        for form, states in (("scalar", "random"), ("smooth", "smooth")):
            scalar = costs[f"{flux}/{form}/double"]
            table[f"textbook {name} over scalar, {states} states"] = plain[form] / scalar
    return table | {
        "KHI step at 256², ns a cell": khi["lhlld"],
        "KHI step at 256², floors a cell": khi["lhlld"] / floor,
        "RMI step at 128 x 10240 over that": rmi[1] / costs["step/khi/lhlld/threads:1/mean"],
        "KHI step, LHLLD over HLLD": khi["lhlld"] / khi["hlld"],
        "KHI step, MLAU over HLLD": khi["mlau"] / khi["hlld"],
        "RMI speed-up on two threads": rmi[1] / rmi[2],
    }


def main() -> None:
    parser = argparse.ArgumentParser(prog="bench/run", description=__doc__)
    parser.add_argument("build", type=Path, help=argparse.SUPPRESS)
    arguments = parser.parse_args()
    costs = measure(arguments.build)
    table = ratios(costs)
    if speedup := two_rank_speedup(arguments.build):
        table["RMI speed-up on two ranks"] = speedup
    print_faces(costs)
    print()
    for name, value in table.items():
        print(f"{name:46}{value:8.2f}")


if __name__ == "__main__":
    main()
