"""One test's values to and from the wire, with the objects, functions and futures that have ids."""

import asyncio
import base64
import inspect
import json
import logging
import math
from collections.abc import Awaitable, Callable, Mapping
from datetime import datetime, timedelta, timezone
from enum import Enum
from typing import TYPE_CHECKING, Any

from . import api, members
from .arguments import KEYWORDS
from .callbacks import LOGGER
from .classes import CLASSES, is_a, type_of
from .crashes import crash_in
from .peer import Message
from .records import EPOCH
from .values import (
    ABSENT,
    CYCLE,
    DATE,
    Code,
    Declared,
    Fault,
    Pending,
    RaisedError,
    Record,
    Symbol,
    Tagged,
    raised,
)

if TYPE_CHECKING:
    from .server import Server


def as_declared(value: Any, declared: str | None) -> Any:
    """The SDK holds times and some enums as numbers, and some records as plain dicts."""
    name = api.only_type(declared)
    if name == DATE and type(value) in (int, float):
        return EPOCH + timedelta(milliseconds=value)
    if type(value) is int and api.kind_of(name) == "enum" and name in CLASSES:
        constants = vars(CLASSES[name]).items()
        return next(
            (Symbol(name, key) for key, code in constants if key.isupper() and code == value), value
        )
    return Record(name, value) if type(value) is dict and api.kind_of(name) == "data" else value


def as_keywords(written: Message, returns: str | None) -> Message:
    """Named arguments that the model cannot place go to the SDK by their names."""
    names = [*[None] * len(written["positional"]), KEYWORDS]
    signature = {"parameters": [{"name": name} for name in names], "returns": returns}
    return {"args": [*written["positional"], written["named"]], "signature": signature}


class Bridge:
    def __init__(self, server: "Server") -> None:
        self.server = server
        self.objects: dict[int, Tagged] = {}
        self.ids: dict[int, int] = {}
        self.functions: dict[int, Callable[..., Any]] = {}
        self.futures: dict[int, asyncio.Future[Message]] = {}
        LOGGER.handlers[:] = [logging.NullHandler()]

    def answer(self, method: str, params: Message) -> Message:
        handler = members.REQUESTS.get(method)
        if handler is None:
            return {"error": {"code": Code.NO_SUCH_METHOD, "message": f"no method {method}"}}
        return self.outcome(lambda: handler(**self.arguments(method, params)))

    def arguments(self, method: str, params: Message) -> dict[str, Any]:
        written = params.get("written")
        is_built = method == "construct" and api.kind_of(params["type"]) != "object"
        if written and not is_built and not (params["args"] and "signature" in params):
            params = {**params, **as_keywords(written, params.get("signature", {}).get("returns"))}
        given = {name: each for name, each in params.items() if name != "written"}
        for name in given.keys() & {"args", "value"}:
            given[name] = self.decode(params[name])
        for name in given.keys() & {"target", "function"}:
            given[name] = self.objects[params[name]]
        return given

    def outcome(self, action: Callable[[], Any]) -> Message:
        try:
            return {"result": self.encode(action())}
        except (Fault, Exception) as error:
            return self.failure(error)

    def failure(self, error: BaseException) -> Message:
        if isinstance(error, RaisedError):
            data = self.encode(error.error)
            return {"error": {"code": Code.RAISED, "message": str(error), "data": data}}
        if isinstance(error, Fault):
            return {"error": {"code": error.code, "message": str(error)}}
        return {"error": {"code": Code.INTERNAL_ERROR, "message": repr(error)}}

    def encode(self, value: Any, declared: str | None = None) -> Any:
        match value := as_declared(value, declared):
            case Declared():
                return self.encode(value.value, value.type)
            case Enum():
                return {"$": "enum", "type": type(value).__name__, "name": value.name}
            case Symbol():
                return {"$": "enum", "type": value.type, "name": value.name}
            case float() if not math.isfinite(value):
                return {"$": "number", "text": json.dumps(value)}
            case None | bool() | int() | float() | str():
                return value
            case bytes() | bytearray():
                return {"$": "bytes", "base64": base64.b64encode(value).decode()}
            case datetime():
                aware = value if value.tzinfo else value.replace(tzinfo=timezone.utc)
                return {"$": "date", "ms": round(aware.timestamp() * 1000)}
            case list() | tuple():
                return [self.encode(item, declared) for item in value]
            case Mapping():
                fields = {str(key): self.encode(item) for key, item in value.items()}
                kind = {"type": value.type} if isinstance(value, Record) and value.type else {}
                return {"$": "map", "fields": fields, **kind}
            case Tagged():
                return self.reference(value)
            case BaseException() if crash := crash_in(value):
                raise Fault(Code.CRASH, crash)  # Such as the reason of a change of state.
        if value is ABSENT:
            return {"$": "absent"}
        if is_a(value, "Response"):
            return None  # What some methods return where the features spec has no result.
        if inspect.isawaitable(value):
            return self.start(value, declared)
        if inspect.isfunction(value) and "spec_function" in vars(value):
            return vars(value)["spec_function"]
        return self.reference(self.tagged(value))

    def tagged(self, target: object) -> Tagged:
        known = self.ids.get(id(target))
        return self.objects[known] if known else Tagged(target, type_of(target))

    def reference(self, tagged: Tagged) -> Message:
        number = self.ids.setdefault(id(tagged.target), next(self.server.ids))
        self.objects[number] = tagged
        if tagged.type == "Function":
            return {"$": "function", "id": number}
        return {"$": "object", "id": number, "type": tagged.type}

    def start(self, operation: Awaitable[Any], declared: str | None) -> Message:
        number = next(self.server.ids)

        async def report() -> None:
            try:
                result = await operation
            except (Fault, RaisedError) as error:
                outcome = self.failure(error)
            except (Exception, asyncio.CancelledError) as error:
                outcome = self.failure(raised(error))
            else:
                outcome = self.outcome(lambda: Declared(result, declared))
            self.server.notify("finish", future=number, **outcome)

        self.server.loop.start(report())
        return {"$": "future", "id": number}

    def decode(self, wire: Any) -> Any:
        match wire:
            case list(items) | {"$": "set", "items": items}:
                return [self.decode(item) for item in items]
            case {"$": "map", "fields": fields}:
                decoded = {key: self.decode(item) for key, item in fields.items()}
                return Record(wire.get("type"), decoded)
            case {"$": "cycle"}:
                return CYCLE
            case {"$": "bytes"}:
                return base64.b64decode(wire["base64"])
            case {"$": "date"}:
                return wire["ms"]
            case {"$": "number"}:
                return float(wire["text"])
            case {"$": "enum"}:
                return Symbol(wire["type"], wire["name"], wire.get("code"), wire.get("text"))
            case {"$": "object" | "function", "id": number} if number > 0:
                return self.objects[number].target
            case {"$": "function", "id": number}:
                return self.functions.setdefault(number, self.function(wire))
            case {"$": "future", "id": number}:
                return Pending(lambda: self.result_of(number))
        return wire

    def function(self, wire: Message) -> Callable[..., Any]:
        def call(*args: Any) -> Any:
            try:
                encoded = self.encode(args)
            except (Fault, Exception) as error:
                what = (
                    "a crash of the SDK" if getattr(error, "code", 0) == Code.CRASH else "a value"
                )
                return self.server.notify(
                    "crashed", message=f"a callback was given {what}: {error}"
                )
            return self.unwrap(self.server.invoke(wire["id"], encoded))

        vars(call)["spec_function"] = wire
        return call

    def unwrap(self, answer: Message) -> Any:
        """After any error but the spec's own, the test has failed already."""
        error = answer.get("error")
        if error and error["code"] == Code.RAISED:
            raise RaisedError(self.decode(error.get("data")), error["message"])
        return self.decode(answer.get("result"))

    def future(self, number: int) -> "asyncio.Future[Message]":
        return self.futures.setdefault(number, self.server.loop.create_future())

    async def result_of(self, number: int) -> Any:
        return self.unwrap(await asyncio.shield(self.future(number)))

    def finish(self, params: Message) -> None:
        self.future(params["future"]).set_result(params)
