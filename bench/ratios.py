"""Runs the benchmarks once and prints their ratios."""

import argparse
import json
import math
import re
import shutil
import subprocess
import tempfile
from pathlib import Path
from statistics import mean

Costs = dict[str, float]


def measure(build: Path) -> Costs:
    """ns an item, over many short repetitions that are shuffled to share the machine's noise.

    Each is the mean of all but the slowest tenth.
    """
    options = ["--benchmark_format=json", "--benchmark_enable_random_interleaving=true"]
    done = subprocess.run([str(build / "lhlld-bench"), *options], check=True, capture_output=True)
    times: dict[str, list[float]] = {}
    for entry in json.loads(done.stdout)["benchmarks"]:
        if entry.get("error_occurred"):
            raise SystemExit(f"error: {entry['name']}: {entry['error_message']}")
        name = entry["name"].split("/min_time")[0].split("/iterations")[0]
        if entry["run_type"] == "iteration":
            times.setdefault(name, []).append(1e9 / entry["items_per_second"])
    return {name: mean(sorted(ns)[: len(ns) * 9 // 10]) for name, ns in times.items()}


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
    for solver in sorted(
        {name.split("/")[0] for name in costs if "/batch/" in name or "/scalar/" in name}
    ):
        cells = (costs.get(f"{solver}/{column}") for column in columns)
        print(f"{solver:16}" + "".join(f"{cell:15.1f}" if cell else " " * 15 for cell in cells))


def ratios(costs: Costs) -> Costs:
    floor, batch = costs["floor/batch/double"], costs["lhlld/batch/double"]
    khi = {
        flux: costs[f"step/khi/{flux}/threads:1"]
        for flux in ("hlld", "lhlld", "lhlld-plus", "mlau")
    }
    rmi = {threads: costs[f"step/rmi/lhlld/threads:{threads}"] for threads in (1, 2)}
    table = {
        "batch LHLLD, in floors": batch / floor,
        "batch LHLLD, double over float": batch / costs["lhlld/batch/float"],
    }
    for rows in ("mild", "harsh"):
        limiter = costs[f"limiter/{rows}/double"]
        table[f"positive_flux on {rows} rows, over batch HLLD"] = (
            limiter / costs["hlld/batch/double"]
        )
    for flux in ("hlld", "lhlld"):
        plain = {form: costs[f"textbook-{flux}/{form}/double"] for form in ("scalar", "smooth")}
        name = flux.upper()
        for form in ("omp-simd", "kokkos"):
            if cost := costs.get(f"{flux}/{form}/double"):
                table[f"{name} in a host's {form} loop, over batch"] = (
                    cost / costs[f"{flux}/batch/double"]
                )
        table[f"textbook {name} over batch"] = plain["scalar"] / costs[f"{flux}/batch/double"]
        for form, states in (("scalar", "random"), ("smooth", "smooth")):
            scalar = costs[f"{flux}/{form}/double"]
            table[f"textbook {name} over scalar, {states} states"] = plain[form] / scalar
    return table | {
        "KHI step at 256², ns a cell": khi["lhlld"],
        "KHI step at 256², floors a cell": khi["lhlld"] / floor,
        "RMI step at 128 x 10240 over that": rmi[1] / khi["lhlld"],
        "KHI step, LHLLD over HLLD": khi["lhlld"] / khi["hlld"],
        "KHI step, LHLLD+ over LHLLD": khi["lhlld-plus"] / khi["lhlld"],
        "KHI step, MLAU over HLLD": khi["mlau"] / khi["hlld"],
        "RMI speed-up on two threads": rmi[1] / rmi[2],
    }


def host_ratios(costs: Costs) -> Costs:
    """Each is a cost over that of LHLLD's batch call on a long row, unless it says otherwise."""
    ns = {name.removesuffix("/double"): cost for name, cost in costs.items()}
    batch, scalar = ns["lhlld/batch"], ns["lhlld/scalar"]
    table = {name[5:]: cost / batch for name, cost in ns.items() if name.startswith("host/")}
    table["LHLLD+, a shock in every pack"] = ns["lhlld-plus/batch"] / batch
    pairs = {
        "Fortran (variable, face), over interleaved": ("interleaved", ns["host/interleaved"]),
        "Fortran (face, variable)": ("separate", batch),
        "Fortran, one face, over C's": ("face", ns["language/c-face"]),
        "Fortran, LHLLD+ on all octs at once": ("octs", batch),
        "Fortran, LHLLD+ on an oct at a time": ("each-oct", batch),
        "Fortran, an edge of those octs": ("edges", batch),
        "C, one face, over the scalar call": ("c-face", scalar),
        "C": ("c", batch),
        "C built with no -march, over that": ("dispatched", ns["language/c"]),
    }
    for label, (name, base) in pairs.items():
        if cost := ns.get(f"language/{name}"):
            table[label] = cost / base
    return dict(sorted(table.items()))


def print_calls(costs: Costs) -> None:
    batch = costs["lhlld/batch/double"]
    ways = ("C, planned", "C", "C, five waves", "Fortran")
    print(f"{'The call that hosts make, over C++ batch':44}" + "".join(f"{w:>15}" for w in ways))
    for call in sorted({name.split("/")[1] for name in costs if name.startswith("call/")}):
        cells = (costs.get(f"call/{call}/{way}/double") for way in ways)
        print(f"{call:44}" + "".join(f"{cell / batch:15.2f}" for cell in cells if cell))
    print()


def print_releases(costs: Costs) -> None:
    """A name is release/call/level/commit/double. A call that a release lacks prints as nan."""
    names = [name.split("/") for name in costs if name.startswith("release/")]
    builds = sorted({(level, commit) for _, _, level, commit, _ in names if commit != "today"})
    titles = (f"{commit} -{level}" for level, commit in builds)
    print(f"\n{'Speed over a release (-O3 has -march)':44}" + "".join(f"{t:>14}" for t in titles))
    for call in sorted({name[1] for name in names}):
        cells = (
            costs.get(f"release/{call}/{level}/{commit}/double", math.nan)
            / costs[f"release/{call}/{level}/today/double"]
            for level, commit in builds
        )
        print(f"{call:44}" + "".join(f"{cell:14.2f}" for cell in cells))


def print_cuda_counts(root: Path) -> None:
    if not shutil.which("nvcc"):
        return
    with tempfile.TemporaryDirectory() as folder:
        build = ["nvcc", "-std=c++17", "-arch=sm_80", "-cubin", "-Xptxas", "-v", "-o", "k.cubin"]
        build += ["-I", str(root / "include"), str(root / "bench/kernels.cu")]
        log = subprocess.run(build, cwd=folder, check=True, capture_output=True, text=True).stderr
        sections = subprocess.run(
            ["readelf", "-SW", "k.cubin"], cwd=folder, check=True, capture_output=True, text=True
        ).stdout
        code = (Path(folder) / "k.cubin").read_bytes()
    print("\nCUDA, sm_80, double: compiled, not run")
    usage = r"entry function '(\w+)'.*?(\d+) bytes spill stores.*?Used (\d+) registers"
    for name, spilled, registers in sorted(re.findall(usage, log, re.S)):
        [place] = re.findall(rf" \.text\.{name} +PROGBITS +\w+ (\w+) (\w+)", sections)
        start, size = (int(number, 16) for number in place)
        # An instruction has 16 bytes, and the padding is NOPs.
        count = sum(code[at : at + 2] != b"\x18\x79" for at in range(start, start + size, 16))
        print(f"{name:16}{registers:>4} registers{count:6} instructions{spilled:>4} bytes spilled")


def main() -> None:
    parser = argparse.ArgumentParser(prog="bench/run", description=__doc__)
    parser.add_argument("build", type=Path, help=argparse.SUPPRESS)
    arguments = parser.parse_args()
    costs = measure(arguments.build)
    table = ratios(costs)
    if speedup := two_rank_speedup(arguments.build):
        table["RMI speed-up on two ranks"] = speedup
    print_calls(costs)
    print_faces(costs)
    for title, rows in [("Ratios", table), ("LHLLD's cost, over a long row's", host_ratios(costs))]:
        print(f"\n{title}")
        for name, value in rows.items():
            print(f"{name:50}{value:8.2f}")
    print_releases(costs)
    print_cuda_counts(Path(__file__).resolve().parent.parent)


if __name__ == "__main__":
    main()
