"""What a spec's values and errors are, where Python has no type for them."""

import re
from collections.abc import Awaitable, Callable
from dataclasses import dataclass
from functools import cache
from typing import Any

RAISED, FAILED, INVALID, UNSUPPORTED = 1, 2, 3, 4


class Record(dict[str, Any]):
    """A map that a spec wrote as one of the features spec's types."""

    type: str | None = None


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

    def __init__(self, code: int, message: str) -> None:
        super().__init__(message)
        self.code = code


class RaisedError(Exception):
    """What the SDK raised or the spec threw, as opposed to a mistake in the adapter."""

    def __init__(self, error: Any, message: str) -> None:
        super().__init__(message)
        self.error = error


def raised(error: BaseException) -> RaisedError:
    return RaisedError(error, f"{type(error).__name__}: {error}")


def sdk(function: Callable[..., Any], /, *args: Any, **options: Any) -> Any:
    """Calls into the SDK. Arguments that do not fit are no error that a spec may expect."""
    try:
        return function(*args, **options)
    except Exception as error:
        if isinstance(error, TypeError) and re.search(r"\(\) (got|takes|missing) ", str(error)):
            raise Fault(FAILED, f"the SDK does not take these arguments: {error}") from error
        raise raised(error) from error


@cache
def snake(name: str) -> str:
    return re.sub(r"(?<=[a-z\d])([A-Z])", r"_\1", name).lower()


@cache
def camel(name: str) -> str:
    return re.sub(r"_([a-z])", lambda match: match[1].upper(), name)
