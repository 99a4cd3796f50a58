"""What a spec's values and errors are, where Python has no type for them."""

import re
from collections.abc import Awaitable, Callable
from dataclasses import dataclass
from enum import IntEnum
from functools import cache
from typing import Any

from .crashes import crash_in

# Stands where a value contains itself. No member of this SDK has a use for such a value.
CYCLE = object()
# What reading gives where an object has no such member.
ABSENT = object()
# A declared type: a time that specs take for a date, though the SDK gives its milliseconds.
DATE = "DateTime"


class Code(IntEnum):
    """The protocol's error codes."""

    RAISED, FAILED, INVALID, UNSUPPORTED, CRASH = 1, 2, 3, 4, 5
    NO_SUCH_METHOD, INTERNAL_ERROR = -32601, -32603


class Record(dict[str, Any]):
    """A map, which may stand for one of the features spec's types."""

    def __init__(self, type: str | None, fields: dict[str, Any]) -> None:
        super().__init__(fields)
        self.type = type


@dataclass(frozen=True)
class Symbol:
    """A member of one of the features spec's enums."""

    type: str | None
    name: str
    code: int | None = None
    # How the spec spelled it, if it wrote a string.
    text: str | None = None


@dataclass(frozen=True)
class Declared:
    """A value of the SDK, with the type that the features spec declares for its place."""

    value: Any
    type: str | None


@dataclass(frozen=True)
class Tagged:
    """An object whose class does not say which type it is."""

    target: Any
    type: str


@dataclass(frozen=True)
class Pending:
    """A future of the spec."""

    result: Callable[[], Awaitable[Any]]


class Fault(BaseException):
    """Ends the test. Not an Exception, so that the SDK cannot take it for an error of its own."""

    def __init__(self, code: Code, message: str) -> None:
        super().__init__(message)
        self.code = code


class RaisedError(Exception):
    """What the SDK raised or the spec threw, as opposed to a mistake in the adapter."""

    def __init__(self, error: Any, message: str) -> None:
        super().__init__(message)
        self.error = error


def raised(error: BaseException) -> Fault | RaisedError:
    """A crash, or arguments that do not fit, is no error that a spec may expect."""
    crash = crash_in(error)
    if crash and re.match(r"TypeError: \S+\(\) (got|takes|missing) ", crash):
        return Fault(Code.FAILED, f"the SDK does not take these arguments: {crash}")
    if crash:
        return Fault(Code.CRASH, crash)
    return RaisedError(error, f"{type(error).__name__}: {error}")


def sdk(function: Callable[..., Any], /, *args: Any, **options: Any) -> Any:
    """Calls into the SDK. Only what is raised in here can satisfy FAILS WITH."""
    try:
        return function(*args, **options)
    except RaisedError:
        raise
    except Exception as error:
        raise raised(error) from error


@cache
def snake(name: str) -> str:
    return re.sub(r"(?<=[a-z\d])([A-Z])", r"_\1", name).lower()


@cache
def camel(name: str) -> str:
    return re.sub(r"_([a-z])", lambda match: match[1].upper(), name)
