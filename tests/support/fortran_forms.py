"""Writes a Fortran program that gives every array argument in every form that Fortran allows.

Each form holds the same numbers as a plain array, so it must give the plain call's bits.
"""

FACES = (5, 3, 2)
# The number of variables of each argument.
INPUTS = {"left": 8, "right": 8, "bx": 0, "du": 0, "dv": 0, "cells": 8, "background": 3}
INPUTS |= {"face_velocity": 3, "signal_speeds": 2, "sound_speed": 0}
OUTPUTS = {"flux": 8, "wave_speeds": 5, "max_speed": 0, "theta": 0, "phi": 0, "total_pressure": 0}
OUTPUTS |= {"face_state": 8, "contact_left": 8, "contact_right": 8, "contact_pressure": 0}
OUTPUTS |= {"uct": 6, "eigensystem": 105, "shock_weight": 0, "transport_speeds": 2}


def forms(x, shape):
    """Each is a declaration, a statement that prepares it, and the argument.

    Those without a declaration are no variables, and serve as inputs only.
    """

    def each(pattern):
        return ",".join(pattern.format(n=n) for n in shape)

    y, z, free, whole = f"{x}_y", f"{x}_z", each(":"), each("{n}")
    # refusal_test.f90 has the upper bound of -1, which old compilers refuse.
    odd, rest = each("-{n}-1:-2"), ",:" * (len(shape) - 1)
    real, cell = "real(wp), target ::", f"type(cell), target :: {y}({whole})"
    pointer = f"; real(wp), pointer :: {z}({free})"
    return {
        "odd_bounds": (f"{real} {y}({odd})", "", y),
        "backwards": (f"{real} {y}({each('2*{n}')})", "", f"{y}({each('2*{n}:1:-2')})"),
        "allocatable": (f"real(wp), allocatable :: {y}({free})", f"allocate({y}({odd}))", y),
        "pointer": (
            f"{real} {y}({each('3*{n}')}){pointer}",
            f"{z}({each('0:')}) => {y}({each('3*{n}:1:-3')})",
            z,
        ),
        "component": (cell, "", f"{y}%value"),
        "component_section": (
            f"type(cell) :: {y}({each('0:{n}+1')})",
            "",
            f"{y}({each('1:{n}')})%value",
        ),
        "component_pointer": (cell + pointer, f"{z} => {y}%value", z),
        "sum": ("", "", f"({x} + {x})/2"),
        "brackets": ("", "", f"({x})"),
        "elemental": ("", "", f"max({x}, -99.0_wp)"),
        "vector_subscript": ("", "", f"{x}([(i, i=1,{shape[0]})]{rest})"),
        "constructor": ("", "", f"reshape([{x}], [{whole}])"),
        "function": ("", "", f"copy_{len(shape)}({x})"),
    }


def trial(form, call, shapes, outputs):
    """A subroutine that makes the call with every argument in that form."""
    declared, before, after, given = [], [], [], {}
    for x, shape in shapes.items():
        declaration, preparation, argument = forms(x, shape)[form]
        if x in outputs and not declaration:
            declaration, preparation, argument = forms(x, shape)["odd_bounds"]
        given[x] = argument
        declared += [declaration]
        before += [preparation]
        if declaration:
            before += [f"{argument} = {-7 if x in outputs else x}"]
        if x in outputs:
            after += [f'if (any({argument} /= {x})) error stop "{form}: {x}"']
    return [*declared, "integer :: i", *before, call(given), "call expect_ok(status)", *after]


def keywords(given):
    return ", &\n".join(f"{name}={argument}" for name, argument in given.items())


def group(name, kind, call, shapes, outputs):
    """A subroutine that makes the plain call, and then one in each form."""
    lines = [f"subroutine {name}()", f"integer, parameter :: wp = {kind}", "integer :: status"]
    lines += ["type cell", "integer(c_int8_t) :: flag", "real(wp) :: value, other(2)", "end type"]
    lines += [f"real(wp) :: {x}({','.join(map(str, shape))})" for x, shape in shapes.items()]
    for x in shapes:
        lines += [f"{x} = -7" if x in outputs else f"call random_number({x}); {x} = {x} + 0.5"]
    if "frozen_theta" in shapes:
        lines += ["frozen_theta = frozen_theta - 0.5"]
    if "signal_speeds" in shapes:
        lines += [f"signal_speeds({':,' * (len(shapes['left']) - 1)}1) = -9"]
        lines += [f"signal_speeds({':,' * (len(shapes['left']) - 1)}2) = 9 + bx"]
    lines += [call({x: x for x in shapes}), "call expect_ok(status)"]
    written = "share" if "share" in shapes else "flux"  # the limiter may keep a flux
    lines += [f'if (any({written} == -7)) error stop "unwritten"']
    chosen = forms("x", (1,))
    lines += [f"call in_{form}()" for form in chosen] + ["contains"]
    for form in chosen:
        lines += [f"subroutine in_{form}()", *trial(form, call, shapes, outputs), "end subroutine"]
    for rank in sorted({len(shape) for shape in shapes.values()}):
        free = ",".join(":" * rank)
        lines += [f"function copy_{rank}(a) result(b)", f"real(wp), intent(in) :: a({free})"]
        lines += [f"real(wp), allocatable :: b({free})", "b = a", "end function"]
    return [*lines, "end subroutine"]


def program():
    def solve(given):
        return f"call lhlld_solve(solver, status=status, {keywords(given)})"

    def function(name, more=""):
        return lambda given: f"status = {name}(plain, {more}{keywords(given)})"

    def limit(given):
        return f"call lhlld_positive_flux(solver, status=status, {keywords(given)})"

    def face(given):
        return f"call lhlld_solve_face(solver, status=status, du=0.0_wp, dv=-1.0_wp, {keywords(given)})"

    groups = {}
    for dimensions, kind in [(1, "c_double"), (2, "c_float"), (3, "c_double")]:
        faces = FACES[:dimensions]
        shapes = {x: (*faces, n) if n else faces for x, n in (INPUTS | OUTPUTS).items()}
        shapes["cells"] = (faces[0] + 1, *(n + 2 for n in faces[1:]), 8)
        for absent in ["du", "dv"] if dimensions == 2 else ["cells"]:
            del shapes[absent]
        if dimensions == 1:
            shapes |= {"frozen_theta": shapes.pop("du"), "frozen_phi": shapes.pop("dv")}
        groups[f"solve_{dimensions}"] = (kind, solve, shapes, OUTPUTS)
    blocks = dict.fromkeys(["left", "right", "flux"], (2, *FACES, 8)) | {"cells": (2, 6, 5, 4, 8)}
    groups["blocks"] = (
        "c_float",
        lambda given: solve(given | {"block_index": 1}),
        blocks,
        ["flux"],
    )
    row = dict.fromkeys(["left", "right", "flux"], (5, 7)) | dict.fromkeys(["bx", "du", "dv"], (5,))
    groups["batch"] = ("c_double", function("lhlld_batch"), row, ["flux"])
    sides = dict.fromkeys(["left", "right", "flux"], (7,))
    groups["short"] = (
        "c_double",
        function("lhlld_flux", "bx=1.0_wp, du=0.0_wp, dv=0.0_wp, "),
        sides,
        ["flux"],
    )
    groups["face"] = ("c_float", face, dict.fromkeys(sides, (8,)), ["flux"])

    cells = {x: (5, 8) for x in sides} | dict.fromkeys(
        ["bx", "reach", "sound_speed", "share"], (5,)
    )
    cells |= dict.fromkeys(["background", "face_velocity"], (5, 3))
    groups["limit"] = ("c_double", limit, cells, ["flux", "share"])

    lines = ["module forms", "use, intrinsic :: iso_c_binding", "use lhlld", "implicit none"]
    lines += ["type(lhlld_solver) :: solver, plain", "contains", "subroutine expect_ok(status)"]
    lines += ["integer :: status", "if (status /= LHLLD_OK) error stop lhlld_message(status)"]
    lines += ["end subroutine"]
    for name, arguments in groups.items():
        lines += group(name, *arguments)
    lines += [
        "end module",
        "use forms",
        'call expect_ok(lhlld_create("lhlld", 2.0_c_double, plain))',
    ]
    lines += ['call expect_ok(lhlld_create(lhlld_options(solver="lhlld", eos="isothermal", &']
    lines += ["sound_speed=1, order=lhlld_order(8, 1, 2, 3, 4, 5, 6, 7)), solver))"]
    lines += [f"call {name}()" for name in groups]
    lines += ["call lhlld_destroy(solver)", "call lhlld_destroy(plain)", 'print *, "good"', "end"]
    return "\n".join(filter(None, lines)) + "\n"
