"""Finds the optional toolchains, or skips the test that needs one."""

import glob
import os
import shutil

import pytest
from manual import ROOT


def need(program):
    return shutil.which(program) or pytest.skip(f"{program} is absent")


def newest(program, least=0):
    folders = os.environ["PATH"].split(os.pathsep)
    found = [path for folder in folders for path in glob.glob(f"{folder}/{program}-[0-9][0-9]")]
    latest = max(found, key=lambda path: path[-2:], default="")
    if not latest or int(latest[-2:]) < least:
        pytest.skip(f"{program} {least} or newer is absent")
    return latest


def newest_clang(least=0):
    return newest("clang++", least)


def bad_input_program(shell, library):
    """Links it with the C library as the manual says, and returns what it prints."""
    source = ROOT / "tests/c/bad_input.c"
    shell("gcc", "-I", ROOT / "include", source, library, "-lstdc++", "-lm")
    return shell("./a.out")
