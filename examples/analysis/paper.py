"""Redraws the three figures of Minoshima & Miyoshi (2021)."""

import argparse
import os
import signal
import sys
from pathlib import Path

from .paper_figures import draw_all
from .paper_runs import FULL, QUICK, finish


class Stopped(BaseException):
    """By the signal in its argument."""


def stop(number: int, _frame: object) -> None:
    raise Stopped(number)


def main() -> None:
    parser = argparse.ArgumentParser(prog="examples/run paper", description=__doc__)
    parser.add_argument("--driver", type=Path, required=True, help=argparse.SUPPRESS)
    parser.add_argument("--quick", action="store_true", help="coarse grids, in a few minutes")
    parser.add_argument("--out", type=Path, help="default: runs/paper, or runs/paper-quick")
    parser.add_argument("--threads", type=int, default=os.cpu_count(), help="default: %(default)s")
    arguments = parser.parse_args()
    if arguments.threads < 1:
        parser.error("--threads must be at least 1")
    plan = QUICK if arguments.quick else FULL
    out = arguments.out or Path("runs/paper-quick" if arguments.quick else "runs/paper")

    for number in (signal.SIGINT, signal.SIGTERM, signal.SIGHUP, signal.SIGUSR1, signal.SIGXCPU):
        if signal.getsignal(number) != signal.SIG_IGN:
            signal.signal(number, stop)
    try:
        finish(plan.jobs(), arguments.driver, out, arguments.threads)
    except Stopped as stopped:
        print("stopped; the same command resumes", file=sys.stderr)
        # A shell leaves its loop only if the program dies of the signal.
        signal.signal(stopped.args[0], signal.SIG_DFL)
        signal.raise_signal(stopped.args[0])
    draw_all(plan, out)


if __name__ == "__main__":
    main()
