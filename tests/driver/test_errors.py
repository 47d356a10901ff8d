"""Bad input gets one line that names the cause, and nothing is lost."""

import json
import os
import re
import resource

import h5py
import numpy as np
import pytest
from launcher import bits

from analysis.results import read_snapshot


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ("", "name a problem"),
        ("kh", "no problem is named 'kh'"),
        ("khi --flux roe", "--flux"),
        ("khi --reconstruct conserved", "--reconstruct"),
        ("khi --emf hll", "--emf"),
        ("khi --n 0x40", "--n"),
        ("khi --n 3", "--n"),
        ("khi --n 6.5", "--n"),
        ("khi --cfl nan", "--cfl"),
        ("khi --t-end -1", "--t-end"),
        ("khi --pressure 0", "--pressure"),
        ("khi --threads 0", "--threads"),
        ("khi --beta 1", "--beta"),
        ("khi --n 1000000", "memory"),
        ("rmi --n 1000000000", "memory"),
        ("field-loop --n 33", "whole number"),
        ("khi --restart nothing", "no such file"),
    ],
)
def test_a_bad_option_leaves_nothing_behind(driver, arguments, cause):
    assert cause in driver.error(arguments)
    assert not list(driver.folder.iterdir())


def test_a_limit_on_memory(driver):
    limit = (2**30, 2**30)
    message = driver.error(
        "khi --n 4000", preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_AS, limit)
    )
    assert "memory" in message


def test_bad_snapshots(driver):
    good = driver("khi --n 16 --t-end 1 --out a").folder / "final.vtkhdf"
    content, bad = good.read_bytes(), driver.folder / "bad"
    with h5py.File(good) as file:
        state = file["lhlld/state"].id.get_chunk_info(0).byte_offset
    flipped = content[: state + 99] + bytes([content[state + 99] ^ 1]) + content[state + 100 :]
    for spoiled, cause in [
        (b"", "not an HDF5 file"),
        (b"t,amplitude\n" * 100, "not an HDF5 file"),
        (content[:100], "truncated"),
        (content[:-1], "truncated"),
        (flipped, "damaged"),
    ]:
        bad.write_bytes(spoiled)
        assert cause in driver.error("--restart bad")

    bad.write_bytes(content)
    with h5py.File(bad, "a") as file:
        file["lhlld"].attrs["format_version"] = 2
    assert "format version is 2" in driver.error("--restart bad")
    with h5py.File(bad, "a") as file:
        del file["lhlld"]
    assert "not a snapshot" in driver.error("--restart bad")

    assert "not of rmi" in driver.error(f"rmi --restart {good}")
    assert "--n cannot change" in driver.error(f"--restart {good} --n 32")
    assert "--pressure cannot change" in driver.error(f"--restart {good} --pressure 1")
    assert "--t-end" in driver.error(f"--restart {good} --t-end 0.5")
    assert not (driver.folder / "runs").exists()


@pytest.mark.parametrize("name", ["limiter", "flux", "reconstruct", "emf"])
def test_a_snapshot_with_an_unknown_scheme_is_refused(driver, name):
    path = driver("sod --n 16 --out a").folder / "final.vtkhdf"
    with h5py.File(path, "a") as file:
        options = json.loads(file["lhlld"].attrs["options"]) | {name: "superbee"}
        file["lhlld"].attrs["options"] = np.bytes_(json.dumps(options))
    assert f"--{name}" in driver.error(f"--restart {path}")


@pytest.mark.parametrize("dataset", ["history", "state"])
def test_a_snapshot_that_has_lost_a_chunk_is_refused(driver, dataset):
    path = driver("khi --n 16 --t-end 1 --out a").folder / "final.vtkhdf"
    with h5py.File(path) as file:
        address = file["lhlld"][dataset].id.get_chunk_info(0).byte_offset
    # In HDF5's index, which has no checksum, a chunk's address follows its place in the dataset.
    content = bytearray(path.read_bytes())
    entry = content.index(bytes(24) + address.to_bytes(8, "little"))
    content[entry + 10] ^= 1
    path.write_bytes(content)
    assert "damaged" in driver.error(f"--restart {path}")


def test_numbers_are_decimal_and_names_take_either_case(driver):
    typed = driver("KHI --n 016 --threads 01 --t-end 1 --flux LHLLD-Plus --limiter MC")
    plain = driver("khi --n 16 --t-end 1 --flux lhlld-plus --limiter mc")
    assert typed.summary["options"] == plain.summary["options"] and bits(typed) == bits(plain)


def test_an_unphysical_state_stops_the_run_and_keeps_the_last_good_one(driver):
    message = driver.error("orszag-tang --n 128 --cfl 8 --out a")
    assert re.search(r"t = .* cell \(\d+, \d+\) .* density .* pressure ", message)
    assert read_snapshot(driver.folder / "a/checkpoint.vtkhdf").pressure.min() > 0
    assert driver("--restart a/checkpoint.vtkhdf --cfl 0.4 --t-end 0.1").summary["time"] == 0.1


def test_help_gives_the_defaults(driver):
    text = driver.start("khi --help").communicate()[0]
    defaults = {"flux": "lhlld", "n": 64, "t-end": 60, "cfl": 0.4, "pressure": 500, "seed": 0.01}
    for option, value in defaults.items():
        assert re.search(rf"--{option} [^\n]*[=\[]{value}\b", text), option


def test_memory_stays_below_400_bytes_a_cell(driver):
    process = driver.start("rmi --n 128 --half-height 40 --t-end 0.002")
    _, status, usage = os.wait4(process.pid, 0)
    assert status == 0 and usage.ru_maxrss * 1024 < 400 * 128 * 10240
