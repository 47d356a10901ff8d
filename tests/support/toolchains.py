"""Finds the optional toolchains, or skips the test that needs one."""

import glob
import os
import shutil

import pytest


def need(program):
    return shutil.which(program) or pytest.skip(f"{program} is absent")


def newest_clang(least=0):
    folders = os.environ["PATH"].split(os.pathsep)
    found = [path for folder in folders for path in glob.glob(f"{folder}/clang++-[0-9][0-9]")]
    newest = max(found, key=lambda path: path[-2:], default="")
    if not newest or int(newest[-2:]) < least:
        pytest.skip(f"Clang {least} or newer is absent")
    return newest
