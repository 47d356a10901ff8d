"""Each declaration in the C++ reference is the library's own, and is in the header above it."""

import re

import pytest
from manual import ROOT, code_blocks

BLOCKS = code_blocks("docs/api.md", "c++")
# One type for each of the page's template parameters.
STAND_INS = """#include <lhlld/lhlld.hpp>
using namespace lhlld;
using T = float; using Eos = IdealGas; using Solver = Lhlld<>; using Jumps = StencilJumps<T>;
using Speeds = MiyoshiKusanoSpeeds; using Detector = ShockDetector<>; using Correction = PressureCorrection;
using Direction = UnitNormal<T>; using Array = Strided<T>; using Fractions = T*; using Flux = Conserved<T>;
constexpr int A = 1;
template <class R> struct Grid { template <class... I> R operator()(I...) const; };
using Velocity = Grid<T>; using Fields = Grid<T>; using Use = Grid<int>; using Function = T (*)(T);
using Cells = Grid<LabPrimitive<T>>; using Fluxes = Grid<LabConserved<T>>;
"""


def same(first, second):
    return f"static_assert(std::is_same_v<{first}, {second}>);\n"


def struct_checks(name, base, body):
    """The members have those types, lie in that order, and are all that there are."""
    kind, offset, checks = f"{name}<T>", f"sizeof({base})" if base else "0", ""
    kind = kind.replace("<T>", "<Flux>") if name == "CheckedFlux" else kind
    for line in filter(str.strip, body.split(";")):
        member_type, members = re.fullmatch(r"\s*(.*?) (\w+(?:, \w+)*)", line).groups()
        for member in members.split(", "):
            checks += same(f"decltype({kind}::{member})", member_type)
            checks += f"static_assert(offsetof({kind}, {member}) - ({offset}) < alignof({member_type}));\n"
            offset = f"offsetof({kind}, {member}) + sizeof({member_type})"
    return checks + f"static_assert(sizeof({kind}) == {offset});\n"


def call_checks(head, parameters, number):
    names = ", ".join(re.findall(r"(\w+)(?:,|$)", parameters))
    result, _, callee = head.rpartition(" ")
    callee = re.sub(r"(.*)::", r"std::declval<\1>().", callee)
    check = f"using Result = decltype({callee}({names}));"
    check += same("Result", result) if result not in ("", "auto") else ""
    return f"void call_{number}({parameters}) {{ {check} }}\n"


@pytest.mark.parametrize("block", BLOCKS, ids=lambda block: re.search(r"(\w+)\.hpp", block)[1])
def test_the_declarations(shell, block):
    include, text = block.split("\n", 1)
    text = " ".join(re.sub("//.*", "", text).split())
    declarations = re.findall(r"((?:[^;{]|\{.*?\})+); ?", text)
    assert "; ".join(declarations) + ";" == text
    names, checks = [], ""
    for number, declared in enumerate(declarations):
        if struct := re.fullmatch(
            r"template <\w+ \w+> struct (\w+)(?: : (\S+))? \{(.*)\}", declared
        ):
            names.append(struct[1])
            checks += struct_checks(*struct.groups())
        elif template := re.fullmatch(r"template <(.*)> class (\w+)", declared):
            names.append(template[2])
            if defaults := re.findall(r"= ([\w<>]+)", template[1]):
                checks += same(f"{template[2]}<>", f"{template[2]}<{', '.join(defaults)}>")
        else:
            head, parameters = re.fullmatch(r"(.*)\((.*)\)", declared).groups()
            names += re.findall(r" (\w+)(?:<T>)?$", head)
            checks += call_checks(head, parameters, number)
    alone = "".join(f"using lhlld::{name};" for name in dict.fromkeys(names))
    source = f"{include}\nnamespace alone {{ {alone} }}\n{STAND_INS}{checks}"
    flags = ["-std=c++17", "-w", "-DLHLLD_NO_SIMD", "-fsyntax-only", "-I", ROOT / "include"]
    shell("c++", *flags, "-xc++", "-", input=source)
