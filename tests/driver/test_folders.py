"""No run destroys another's results, on any file system."""

import shutil
import signal
import subprocess
import sys

import h5py
import pytest
from launcher import bits

from analysis.results import read_snapshot

LONG_RUN = "khi --n 32 --t-end 25 --snapshot-every 1"


def test_results_are_replaced_only_on_request(driver):
    twice = [driver.as_typed("sod --n 16").folder.name for _ in range(2)]
    assert twice == ["sod", "sod-2"]

    run = driver("sod --n 16 --snapshot-every 0.1 --out a")
    for name in ("notes.txt", "snapshot_0007.vtkhdf.part"):
        (run.folder / name).write_text("mine")
    assert "--overwrite" in driver.error("brio-wu --out a")
    assert "--overwrite" in driver.error("--restart runs/sod/final.vtkhdf --out a")
    assert "--overwrite" in driver.error("--restart a/snapshot_0001.vtkhdf --out a")
    assert run.summary["options"]["problem"] == "sod"
    driver("brio-wu --n 16 --out a --overwrite")
    names = {file.name for file in run.folder.iterdir()}
    assert names == {"final.vtkhdf", "history.csv", "summary.json", "notes.txt"}


def test_two_runs_cannot_share_a_folder(driver):
    first = driver.start("khi --snapshot-every 100 --out a")
    driver.wait_for("a/snapshot_0000.vtkhdf")
    try:
        assert "another run" in driver.error("sod --out a --overwrite")
    finally:
        first.kill()
        first.communicate()


def interrupt(driver, arguments, after):
    process = driver.start(arguments)
    driver.wait_for(after)
    process.send_signal(signal.SIGTERM)
    process.communicate(timeout=60)
    assert process.returncode == 128 + signal.SIGTERM


def refusal(driver, arguments):
    """Requires that folder a is left as it is, and returns the message."""

    def contents():
        return {file: file.read_bytes() for file in (driver.folder / "a").iterdir()}

    before = contents()
    message = driver.error(arguments)
    assert "--overwrite" in message and contents() == before
    return message


def test_an_early_snapshot_does_not_replace_a_later_checkpoint(driver):
    interrupt(driver, f"{LONG_RUN} --out a", "a/snapshot_0002.vtkhdf")
    early = "--restart a/snapshot_0001.vtkhdf --t-end 1.5 --out a"
    assert "goes further" in refusal(driver, early)
    assert driver(f"{early} --overwrite").summary["time"] == 1.5


def test_the_final_snapshot_does_not_replace_a_newer_checkpoint(driver):
    driver(f"{LONG_RUN} --t-end 1 --out a")
    interrupt(driver, "--restart a/final.vtkhdf --t-end 25 --out a", "a/snapshot_0002.vtkhdf")
    assert "goes further" in refusal(driver, "--restart a/final.vtkhdf --t-end 25 --out a")
    assert bits(driver.as_typed("--restart a/checkpoint.vtkhdf")) == bits(driver(LONG_RUN))


@pytest.mark.parametrize("other", ["sod --n 16", "khi --n 32 --t-end 0"])
def test_a_copied_checkpoint_does_not_take_over_a_folder(driver, other):
    driver(f"{other} --out a")
    interrupt(driver, f"{LONG_RUN} --out b", "b/snapshot_0001.vtkhdf")
    shutil.copy(driver.folder / "b/checkpoint.vtkhdf", driver.folder / "a")
    assert "another run's" in refusal(driver, "--restart a/checkpoint.vtkhdf")


@pytest.mark.parametrize("error", ["ENOLCK", "ENOTSUP"])
def test_a_file_system_without_locks(driver, preload, error):
    preload(f"""#include <errno.h>
        extern "C" int flock(int, int) {{ errno = {error}; return -1; }}""")
    driver("sod --n 16 --t-end 0.1 --out a")
    assert driver("--restart a/final.vtkhdf --t-end 0.2").summary["time"] == 0.2


def test_a_snapshot_that_another_program_holds_open_restarts(driver):
    path = driver("sod --n 16 --t-end 0.1 --out a").folder / "final.vtkhdf"
    holder = (
        "import fcntl, sys; f = open(sys.argv[1]); fcntl.flock(f, fcntl.LOCK_EX); print(); input()"
    )
    command = [sys.executable, "-uc", holder, path]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE) as holding:
        holding.stdout.readline()
        with pytest.raises(OSError):
            h5py.File(path)
        assert read_snapshot(path).density.max() > 0.9
        assert driver(f"--restart {path} --t-end 0.2").summary["time"] == 0.2
        holding.communicate(b"\n")


def test_the_last_snapshots_name_is_synced_before_the_checkpoint_goes(driver, preload):
    preload(r"""#include <dlfcn.h>
        #include <sys/stat.h>
        #include <unistd.h>
        extern "C" int dprintf(int, const char*, ...);
        extern "C" int fsync(int descriptor) {
          struct stat file;
          if (fstat(descriptor, &file) == 0 && S_ISDIR(file.st_mode)) dprintf(2, "sync\n");
          return 0;
        }
        extern "C" int rename(const char* from, const char* to) {
          dprintf(2, "%s\n", to);
          return ((decltype(&rename))dlsym(RTLD_NEXT, "rename"))(from, to);
        }
        extern "C" int remove(const char* path) {
          if (access(path, F_OK) == 0) dprintf(2, "remove:%s\n", path);
          return unlink(path);
        }""")
    calls = driver.start("sod --n 16 --checkpoint-seconds 0 --out a").communicate()[1].split()
    named = calls.index("a/final.vtkhdf")
    assert calls[named + 1] == "sync" and "remove:a/checkpoint.vtkhdf" in calls[named:]


@pytest.mark.parametrize("error", ["EINVAL", "ENOTSUP", "ENOSYS", "EIO"])
def test_a_file_system_may_be_unable_to_sync_but_may_not_fail_to(driver, preload, error):
    preload(f'#include <cerrno>\nextern "C" int fsync(int) {{ errno = {error}; return -1; }}')
    if error == "EIO":
        assert "cannot write" in driver.error("sod --n 16")
    else:
        assert driver("sod --n 16").summary["steps"] > 0
