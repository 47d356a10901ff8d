"""What the tests read off the manual and the list of solvers."""

import re
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]


def code_blocks(page, language):
    """`page` is a path from the project's top."""
    return re.findall(rf"```{re.escape(language)}\n(.*?)```", (ROOT / page).read_text(), re.S)


def solver_names():
    return set(re.findall(r'ROW\("(.*?)"', (ROOT / "include/lhlld/by_name.hpp").read_text()))


def version():
    header = (ROOT / "include/lhlld/version.hpp").read_text()
    return ".".join(re.findall(r"_[A-Z]{5} (\d+)", header))
