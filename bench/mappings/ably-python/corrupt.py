"""What the statements in corruptions.yaml call. It is copied into the SDK's package.

A value is corrupt only for a reader outside the SDK. So the SDK goes on working, and a test can
fail only because the adapter passed the value on.
"""

import functools
import inspect
import pkgutil
import sys
from collections.abc import Awaitable, Callable
from typing import Any

Change = Callable[[Any], Any]


def from_outside() -> bool:
    """Whether the caller of the function that asks is outside the SDK."""
    return str(sys._getframe(2).f_globals["__name__"]).partition(".")[0] != "ably"


def spoil(value: Any) -> Any:
    if isinstance(value, bool):
        return not value
    if isinstance(value, int | float):
        return value + 7
    if isinstance(value, list | bytes) and value:
        return value[1:]
    return {} if isinstance(value, dict) else "corrupt"


def locate(path: str) -> tuple[Any, str]:
    """The class or module of a path such as `rest.auth.Auth.authorize`, and the member's name."""
    owner, _, name = path.rpartition(".")
    return pkgutil.resolve_name(f"ably.{owner}"), name


def field(path: str, change: Change = spoil) -> None:
    """Corrupts a property, or an attribute that each instance has."""
    cls, name = locate(path)
    known = inspect.getattr_static(cls, name, None)

    def read(self: Any) -> Any:
        value = known.__get__(self) if isinstance(known, property) else vars(self)[name]
        return change(value) if from_outside() else value

    def write(self: Any, value: Any) -> None:
        vars(self)[name] = value

    setattr(cls, name, property(read, known.fset if isinstance(known, property) else write))


def replace(path: str, call: Callable[..., Any], everywhere: bool = False) -> None:
    owner, name = locate(path)
    original = getattr(owner, name)

    @functools.wraps(original)
    def replacement(*args: Any, **options: Any) -> Any:
        if everywhere or from_outside():
            return call(original, *args, **options)
        return original(*args, **options)

    is_static = isinstance(inspect.getattr_static(owner, name), staticmethod | classmethod)
    setattr(owner, name, staticmethod(replacement) if is_static else replacement)


def result(path: str, change: Change = spoil) -> None:
    """Corrupts what a function gives."""

    async def later(pending: Awaitable[Any]) -> Any:
        return change(await pending)

    def call(original: Any, /, *args: Any, **options: Any) -> Any:
        value = original(*args, **options)
        return later(value) if inspect.isawaitable(value) else change(value)

    replace(path, call)


def skip(path: str) -> None:
    """Makes a function do nothing."""
    replace(path, lambda *_args, **_options: None)


def argument(path: str, change: Callable[..., tuple[Any, ...]]) -> None:
    """Changes what the SDK passes to a method of its own, which is how it emits a value."""
    replace(path, lambda original, *args: original(*change(*args)), everywhere=True)
