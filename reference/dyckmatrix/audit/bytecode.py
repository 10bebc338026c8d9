"""What a function's bytecode shows. The instructions differ from one Python to the next."""

import dis
from collections.abc import Iterator
from functools import cache
from itertools import pairwise
from types import CodeType, FrameType

_COMPARISONS = ("COMPARE_OP", "CONTAINS_OP", "IS_OP")
# These may come between a comparison and the dropping of its result, as in `not a < b`.
_NEUTRAL = ("NOP", "EXTENDED_ARG", "TO_BOOL", "UNARY_NOT")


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
        if each.opname == "RETURN_VALUE" and (each.is_jump_target or not _gives_none(before)):
            return True
    return False


def _gives_none(instruction: dis.Instruction) -> bool:
    """Whether it loads or returns the constant None."""
    return "CONST" in instruction.opname and instruction.argval is None


@cache
def line_of_dropped_comparison(code: CodeType) -> int | None:
    """The line of a comparison whose result is dropped just before the code returns None.

    One inside a `try` or a `with` is left out, since it may be meant to raise.
    """
    instructions = list(dis.get_instructions(code))
    for each in instructions:
        may_be_dropped = each.opname in _COMPARISONS and not _is_handled(code, each.offset)
        if may_be_dropped and _drops_and_returns_none(_run_after(each, instructions)):
            return _line(each)
    return None


def _drops_and_returns_none(following: Iterator[dis.Instruction]) -> bool:
    """Whether these instructions drop a value and then return None, in one step or in two."""
    if next(following).opname != "POP_TOP" or not _gives_none(none := next(following)):
        return False
    return none.opname == "RETURN_CONST" or next(following).opname == "RETURN_VALUE"


def _run_after(
    start: dis.Instruction, instructions: list[dis.Instruction]
) -> Iterator[dis.Instruction]:
    """The instructions that run next, if no branch is taken, without those that do not matter."""
    offset = start.offset + 1
    for each in instructions:
        if each.offset < offset or each.opname in _NEUTRAL:
            continue
        if each.opname == "JUMP_FORWARD":
            offset = each.argval
        else:
            yield each


def _is_handled(code: CodeType, offset: int) -> bool:
    """Whether a `try` or a `with` encloses the instruction at this offset."""
    entries = dis.Bytecode(code).exception_entries  # type: ignore[attr-defined]
    return any(entry.start <= offset < entry.end for entry in entries)


def has_handler(code: CodeType) -> bool:
    """Whether the code has a `try` or a `with`.

    Its table of exceptions cannot tell, since from Python 3.12 on a comprehension has an entry too.
    """
    return any(each.opname == "PUSH_EXC_INFO" for each in dis.get_instructions(code))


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
