"""What a function's bytecode shows. The instructions differ from one Python to the next."""

import dis
from functools import cache
from itertools import pairwise
from types import CodeType, FrameType


def is_returning(frame: FrameType) -> bool:
    """Whether a frame that is being left returns, and neither raises nor yields."""
    return dis.opname[frame.f_code.co_code[frame.f_lasti]].startswith("RETURN_")


@cache
def keeps_result(code: CodeType, offset: int) -> bool:
    """Whether the call at this offset is more than a statement, whose result would be discarded."""
    following = (each.opname for each in dis.get_instructions(code) if each.offset > offset)
    return next(following, "POP_TOP") != "POP_TOP"


@cache
def can_return_a_value(code: CodeType) -> bool:
    """Whether the code has a `return` of something other than the constant None."""
    for before, each in pairwise(dis.get_instructions(code)):
        if each.opname == "RETURN_CONST" and each.argval is not None:
            return True
        loads_none = "CONST" in before.opname and before.argval is None
        if each.opname == "RETURN_VALUE" and (each.is_jump_target or not loads_none):
            return True
    return False


@cache
def has_assert(code: CodeType) -> bool:
    """Whether the code has an `assert`, or a `raise AssertionError`, to which pytest rewrites it.

    The name alone is not enough, since an `except` may hold it.
    """
    # This is asked of all that a claim calls or imports, so it disassembles only where it must.
    if _assert_instruction() in zip(code.co_code[::2], code.co_code[1::2], strict=True):
        return True
    if "AssertionError" not in code.co_names:
        return False
    instructions = list(dis.get_instructions(code))
    raising = {_line(each) for each in instructions if each.opname == "RAISE_VARARGS"}
    return any(
        each.opcode in dis.hasname and each.argval == "AssertionError" and _line(each) in raising
        for each in instructions
    )


def _line(instruction: dis.Instruction) -> int | None:
    return instruction.positions.lineno if instruction.positions else None


@cache
def _assert_instruction() -> tuple[int, int]:
    """The instruction by which `assert` loads its exception, which differs between Pythons."""
    instructions = dis.get_instructions(compile("assert condition", "", "exec", optimize=0))
    return next(
        (loading.opcode, loading.arg or 0)
        for loading, raising in pairwise(instructions)
        if raising.opname == "RAISE_VARARGS"
    )
