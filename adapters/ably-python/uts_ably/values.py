"""What a spec's values and errors are, where Python has no type for them."""

import re
from collections.abc import Awaitable, Callable
from dataclasses import dataclass
from enum import IntEnum
from functools import cache
from typing import Any

# Stands where a value contains itself. No member of this SDK has a use for such a value.
CYCLE = object()


class Code(IntEnum):
    """The protocol's error codes."""

    RAISED, FAILED, INVALID, UNSUPPORTED = 1, 2, 3, 4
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
    """Arguments that do not fit are no error that a spec may expect."""
    cause = error.__cause__
    # A decorator of the SDK wraps whatever its method raises, even on being called.
    wrapped = cause and cause.__traceback__ and not cause.__traceback__.tb_next
    first = cause if wrapped else error
    if isinstance(first, TypeError) and re.search(r"\(\) (got|takes|missing) ", str(first)):
        return Fault(Code.FAILED, f"the SDK does not take these arguments: {first}")
    return RaisedError(error, f"{type(error).__name__}: {error}")


def sdk(function: Callable[..., Any], /, *args: Any, **options: Any) -> Any:
    """Calls into the SDK. Only what is raised in here can satisfy FAILS WITH."""
    try:
        return function(*args, **options)
    except Exception as error:
        raise raised(error) from error


@cache
def snake(name: str) -> str:
    return re.sub(r"(?<=[a-z\d])([A-Z])", r"_\1", name).lower()


@cache
def camel(name: str) -> str:
    return re.sub(r"_([a-z])", lambda match: match[1].upper(), name)
