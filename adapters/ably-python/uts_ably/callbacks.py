"""A spec's functions, as the SDK takes them: an auth callback, a decoder, a log handler."""

import contextlib
import logging
from collections.abc import Callable
from typing import Any

from .values import Pending, RaisedError, Record, Symbol, camel

LOGGER = logging.getLogger("ably")


def token_params(params: dict[str, Any]) -> Record:
    return Record("TokenParams", {camel(name): value for name, value in params.items()})


def auth_callback(function: Any, to_sdk: Callable[[Any], Any]) -> Callable[..., Any]:
    async def callback(params: dict[str, Any]) -> Any:
        try:
            result = function(token_params(params))
            return to_sdk(await result.result() if isinstance(result, Pending) else result)
        except RaisedError as thrown:
            error = to_sdk(thrown.error)
            raise (error if isinstance(error, BaseException) else Exception(str(thrown))) from None

    vars(callback).update(vars(function))
    return callback


class Decoder:
    def __init__(self, function: Callable[..., Any]) -> None:
        self.function = function

    def decode(self, delta: bytes, base: bytes) -> Any:
        return self.function(delta, base)


class LogHandler(logging.Handler):
    """A handler on the SDK's logger is this platform's `logHandler`. Its level is left alone."""

    def __init__(self, function: Callable[..., Any]) -> None:
        super().__init__(logging.getLogger().level)
        self.function = function

    def emit(self, record: logging.LogRecord) -> None:
        level = {"WARNING": "WARN", "CRITICAL": "ERROR"}.get(record.levelname, record.levelname)
        self.function(Symbol("LogLevel", level), record.getMessage())


class LogTap(logging.Handler):
    """Copies all of the SDK's log to the runner, for a traced test."""

    def __init__(self, notify: Callable[..., None]) -> None:
        super().__init__()
        self.notify = notify

    def emit(self, record: logging.LogRecord) -> None:
        names = {"DEBUG": "debug", "INFO": "info", "WARNING": "warn"}
        # A line that cannot be formatted must not become an error of the SDK's.
        with contextlib.suppress(Exception):
            message = f"{record.name}: {record.getMessage()}"
            self.notify("log", level=names.get(record.levelname, "error"), message=message)


def tap_log(notify: Callable[..., None] | None) -> None:
    LOGGER.setLevel(logging.DEBUG if notify else logging.NOTSET)
    if notify:
        LOGGER.addHandler(LogTap(notify))
