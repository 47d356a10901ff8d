"""A host's loop over single faces vectorises, however it is written. The assembly tells."""

import platform
import re
from pathlib import Path

import pytest
from manual import ROOT, code_blocks
from toolchains import need

pytestmark = pytest.mark.skipif(platform.machine() != "x86_64", reason="reads x86 assembly")
[FLAGS] = re.findall(r"`(-O2 -fopenmp-simd .*?)`", (ROOT / "docs/performance.md").read_text())

LEFT, RIGHT = ("{" + ", ".join(f"q[{k}][{i}]" for k in range(7)) + "}" for i in ("i", "i + 1"))
NAMED = f"const Primitive<double> l{LEFT}, r{RIGHT}; const double x = q[7][i], y = q[8][i];"
CELLS = "AlongY{}, kji(w, 0), kji(w, 1), kji(w, 2), i, 2, 2"
PREAMBLE = f"""#include <lhlld/lhlld.hpp>
    using namespace lhlld;
    using Rows = const double (*)[512];
    inline Primitive<double> load(Rows q, int i) {{ return {LEFT}; }}
    inline LabPrimitive<double> lab(Rows q, int i) {{
      return {{q[0][i], q[1][i], q[2][i], q[3][i], q[9][i], q[4][i], q[5][i], q[6][i]}};
    }}
"""


def whole(call, before=NAMED, part=""):
    members = "rho mx my mz by bz e".split()
    stores = ", ".join(f"out[{k}][i] = f{part}.{member}" for k, member in enumerate(members))
    return f"{before} const auto f = {call}; {stores};"


def one(call, before=NAMED):
    return f"{before} out[0][i] = {call};"


# The solver, the loop's body, and the roots that it takes. Their count also shows that a policy
# which is off leaves no work behind.
LOOPS = [
    ("Hlld<>", whole("s(l, r, x)"), 5),
    ("const Hlld<>&", whole(f"s({LEFT}, {RIGHT}, q[7][i])", ""), 5),
    ("Hlld<>", whole("s(l, r, x, {x, y})"), 5),
    ("Hlld<>", whole("s(a, load(q, i + 1), 0.5)", "Primitive<double> a; a = load(q, i);"), 5),
    ("Hlld<>", whole("s.solve(l, r, x)", part=".flux"), 5),
    ("Hlld<>", whole("lab_flux(s, AlongY{}, lab(q, i), lab(q, i + 1), x)"), 5),
    ("Hlld<>", one(f"s({LEFT}, {RIGHT}, 0.75).rho", ""), None),
    ("Hlld<>", one("face_state(s, l, r, x).p"), None),
    ("Hlld<>", one("a + g", NAMED + "const auto [a, b, c, d, e, f, g] = s(l, r, x);"), None),
    ("Glm<Hlld<>>", whole("s(AlongY{}, lab(q, i), lab(q, i + 1), x, y)", part=".flux"), 5),
    ("Lhlld<>", whole("s(l, r, x, {x, y})"), 8),
    ("Lhlld<>", whole("s(l, r, x, j)", NAMED + "const VelocityJumps<double> j{x, y};"), 8),
    ("Lhlld<>", whole(f"s(l, r, x, velocity_jumps({CELLS}))"), 8),
    ("Lhlld<>", one("s(l, r, x, j).e", NAMED + "const FrozenFactors<double> j{x, y};"), None),
    ("Lhlld<>", one(f"pressure_apart(s, l, r, x, velocity_jumps({CELLS})).flux.e"), None),
    ("LhlldPlus<>", whole("s(l, r, x, {x, y})"), 6),
    ("LhlldPlus<>", whole("s(l, r, x, j)", NAMED + f"const auto j = velocity_jumps({CELLS});"), 6),
    (
        "LhlldPlus<>",
        whole(f"s(l, r, x, velocity_jumps({CELLS}, CellWidths<double>{{y, 2, 3}}))"),
        6,
    ),
    ("MovingFace<Hlld<>>", whole("s(l, r, x, FaceVelocity<double>{x, y, y})"), 5),
    ("SplitField<Lhlld<>>", one("s(l, r, x, BackgroundField<double>{x, y, y}, {x, y}).e"), None),
    ("HostSpeeds<Hlld<>>", one("s(l, r, x, {x, y}).e"), None),
    ("Mlau<>", whole("s(l, r, x, {x, y})"), 8),
    ("Hll<>", whole("s(l, r, x)"), 3),
    ("IsothermalHlld<>", whole("s(l, r, x)"), 5),
    ("Hllc<>", one("s({l.rho, l.u, x, y, l.p}, {r.rho, r.u, y, x, r.p}).e"), 1),
]


@pytest.fixture(params=["g++", "g++-11", "clang++"])
def packed_roots(request, shell):
    """Compiles a source with the manual's flags, and counts those of each function."""

    def count(source, *flags):
        command = [need(request.param), "-std=c++17", f"-I{ROOT}/include", *FLAGS.split(), *flags]
        text = shell(*command, "-march=haswell", "-S", "-o-", "-xc++", "-", input=source)
        functions = re.findall(r"^([A-Za-z_][\w.]*):(.*?)\.size\s", text, re.S | re.M)
        return {name: len(re.findall(r"vsqrtpd.*ymm", code)) for name, code in functions}

    return count


def test_every_way_of_writing_the_loop(packed_roots):
    source = PREAMBLE + "".join(
        f"""extern "C" void loop_{n}({solver} s, Rows q, const double (*w)[8][8][512], double (*out)[512]) {{
        out[8][0] = {n};  // or GCC would merge loops that are alike
        #pragma omp simd
          for (int i = 0; i < 504; ++i) {{ {body} }}
        }}\n"""
        for n, (solver, body, _) in enumerate(LOOPS)
    )
    found = packed_roots(source)
    for n, (solver, body, roots) in enumerate(LOOPS):
        count = found[f"loop_{n}"]
        assert count == roots if roots else count > 0, f"{solver}: {body}"


def test_the_manuals_loop(packed_roots):
    [snippet] = code_blocks("docs/performance.md", "cpp")
    assert max(packed_roots(snippet).values()) >= 3  # the mass flux needs only those of c_max


def test_the_kokkos_recipe_in_the_manual_and_in_the_example(packed_roots):
    kokkos = Path("/usr/include/trilinos")
    if not (kokkos / "Kokkos_Core.hpp").exists():
        pytest.skip("Kokkos is absent")
    hosts = ROOT / "examples/hosts"
    [snippet] = code_blocks("docs/performance.md", "c++")
    # The snippet has a loop for each of the eight solvers, and the example one for each axis.
    source = snippet + (hosts / "kokkos.cpp").read_text()
    found = packed_roots(source, f"-I{hosts}", "-isystem", kokkos)
    assert sum(count >= 3 for count in found.values()) == 8 + 3
