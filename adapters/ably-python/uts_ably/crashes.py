"""Tells a crash, which the language raised, from an error that the SDK raised on purpose."""

import ast
import dis
import linecache
import re
from collections.abc import Iterator
from functools import cache
from pathlib import Path
from types import TracebackType

# Wherever one of these arises, it is a mistake in the code, unless the SDK itself raises it.
MISTAKES = (ArithmeticError, AttributeError, LookupError, NameError, RecursionError, TypeError)
RAISE = dis.opmap["RAISE_VARARGS"]


def crash_in(error: BaseException) -> str | None:
    """Describes the crash that `error` is, or that it wraps. None if there is none."""
    for each in chain(error):
        if is_crash(each) and (each is error or not was_foreseen(each)):
            # An address differs from run to run.
            words = re.sub(r" at 0x[0-9a-fA-F]+>", ">", str(each))
            return f"{type(each).__name__}: {words}{place_of(each)}"
    return None


def chain(error: BaseException) -> Iterator[BaseException]:
    """The error, and all that it wraps or was raised in answer to."""
    found = [error]
    for each in found:
        yield each
        for inner in (each.__cause__, each.__context__, getattr(each, "cause", None)):
            if isinstance(inner, BaseException) and all(inner is not seen for seen in found):
                found.append(inner)


def is_crash(error: BaseException) -> bool:
    entries = list(traceback_of(error))
    if not entries or type(error).__module__ != "builtins" or isinstance(error, OSError):
        return False
    # `assert`, and `raise None`, are `raise` statements that nobody meant as an error.
    if isinstance(error, AssertionError) or "must derive from BaseException" in str(error):
        return True
    origin = entries[-1]
    if package_of(origin) not in ("ably", __package__):
        return isinstance(error, MISTAKES)
    is_raise_statement = origin.tb_frame.f_code.co_code[origin.tb_lasti] == RAISE
    return isinstance(error, Exception) and not is_raise_statement


def was_foreseen(error: BaseException) -> bool:
    """`except KeyError:` is Python's way to test for a key. `except Exception:` is not."""
    caught_at = next(traceback_of(error))
    names = {each.__name__ for each in type(error).__mro__} - {"Exception", "BaseException"}
    return any(
        caught_at.tb_lineno in lines and names & handled
        for lines, handled in try_statements(caught_at.tb_frame.f_code.co_filename)
    )


@cache
def try_statements(file: str) -> list[tuple[range, set[str]]]:
    """The lines that each `try` of a file guards, with the classes that its handlers name."""
    return [
        (
            range(node.lineno, node.handlers[0].lineno),
            {
                name.id
                for handler in node.handlers
                if handler.type
                for name in ast.walk(handler.type)
                if isinstance(name, ast.Name)
            },
        )
        for node in ast.walk(ast.parse("".join(linecache.getlines(file))))
        if isinstance(node, ast.Try) and node.handlers
    ]


def traceback_of(error: BaseException) -> Iterator[TracebackType]:
    """From where the error was caught to where it arose."""
    entry = error.__traceback__
    while entry:
        yield entry
        entry = entry.tb_next


def package_of(entry: TracebackType) -> str:
    return str(entry.tb_frame.f_globals.get("__name__")).partition(".")[0]


def place_of(error: BaseException) -> str:
    """The SDK's function that was running. No line, so that the text survives an edit above it."""
    codes = [each.tb_frame.f_code for each in traceback_of(error) if package_of(each) == "ably"]
    return f", in {codes[-1].co_name} ({Path(codes[-1].co_filename).name})" if codes else ""
