"""Reads, writes and calls members by the tables, or else by their snake_case names."""

import inspect
from collections.abc import Callable
from typing import Any

from .idioms import FIELDS, METHODS, RENAMED, TAKES
from .lacks import require
from .records import DATA_CLASSES, build, field_to_sdk, to_sdk
from .statics import STATICS
from .values import Code, Fault, Record, Tagged, camel, sdk, snake

ABSENT = object()
# These take an optional event before the listener, which the SDK wants left out rather than None.
LISTENING = {"on", "once", "off", "subscribe", "unsubscribe"}
SUPERTYPES = {
    "RestChannels": "Channels",
    "RealtimeChannels": "Channels",
    "Connection": "EventEmitter",
    "RealtimeChannel": "EventEmitter",
    "HttpPaginatedResponse": "PaginatedResult",
    "ClientOptions": "AuthOptions",
    "LocalPresenceMap": "PresenceMap",
}


def entry(table: dict[str, Any], kind: str, member: str) -> Any:
    return table.get(f"{kind}.{member}") or table.get(f"{SUPERTYPES.get(kind)}.{member}")


def attribute_name(target: Tagged, member: str) -> str | None:
    name: str = entry(RENAMED, target.type, member) or snake(member)
    # Looked up statically: any name at all is a channel to the SDK's collection of them.
    found = inspect.getattr_static(target.target, name, ABSENT)
    return None if found is ABSENT or name.startswith("_") else name


def read(target: Tagged, member: str) -> Any:
    if field := entry(FIELDS, target.type, member):
        return field(target.target)
    if target.type == "Headers":
        return target.target.get(member.lower())
    # What is no ErrorInfo has only a message: the `code` of a closed socket is not one of Ably's.
    name = target.type != "Error" and attribute_name(target, member)
    return sdk(getattr, target.target, name) if name else ABSENT


def get(target: Tagged, member: str) -> Any:
    found = read(target, member)
    if entry(METHODS, target.type, member) or inspect.ismethod(found):
        return Tagged(lambda *args: call(target, member, list(args)), "Function")
    return None if found is ABSENT else found


def assign(target: Tagged, member: str, value: Any) -> None:
    name = attribute_name(target, member)
    converted = None if value is None else field_to_sdk(target.type, member, value)
    try:
        getattr(target.target, name or "")
        setattr(target.target, name or "", converted)
    except AttributeError:
        raise Fault(Code.FAILED, f"the SDK cannot assign {target.type}.{member}") from None


def trimmed(args: list[Any]) -> list[Any]:
    while args and args[-1] is None:
        args = args[:-1]
    return args


def call(target: Tagged, member: str, args: list[Any]) -> Any:
    for record in args:
        for name, value in record.items() if isinstance(record, Record) else ():
            if value is not None:
                require(f"{target.type}.{member}({name})")
    takes = iter(entry(TAKES, target.type, member) or ())
    given = [to_sdk(each, next(takes, None)) for each in trimmed(args)]
    if given and given[0] is None and member in LISTENING:
        del given[0]
    if given and isinstance(given[0], list):
        require(f"{target.type}.{member}(list)")
    if method := entry(METHODS, target.type, member):
        return method(target.target, *given)
    found = read(target, member)
    if inspect.ismethod(found) or inspect.isfunction(found):
        return sdk(found, *given)
    if found is ABSENT or given:
        raise Fault(Code.FAILED, f"the SDK has no method {target.type}.{member}")
    return found  # A spec may write a field as a call.


def call_static(type: str | None, member: str, args: list[Any]) -> Any:
    function = STATICS.get(f"{type}.{member}")
    if function is None:
        raise Fault(Code.FAILED, f"the SDK has no function {f'{type}.' if type else ''}{member}")
    return function(*trimmed(args))


def construct(type: str, args: list[Any]) -> Any:
    if type in DATA_CLASSES:
        return build(type, args[0])
    is_data = f"{type}.new" not in STATICS and args and getattr(args[0], "type", None) == type
    return None if is_data else call_static(type, "new", args)


def contents(target: Tagged) -> Any:
    if target.type == "Headers":
        return target.target
    if target.type.endswith("Channels"):
        return list(target.target)
    if target.type not in DATA_CLASSES and target.type != "Error":
        return None
    names = [camel(name) for name in dir(target.target) if not name.startswith("_")]
    if isinstance(target.target, BaseException):
        names = ["message", "code", "statusCode", "cause"]
    fields = {
        name: read(target, name)
        for name in names
        if name not in ("loop", "vcdiffDecoder") and not name.isupper()
    }
    return {
        name: each
        for name, each in fields.items()
        if each not in (None, ABSENT) and not callable(each)
    }


REQUESTS: dict[str, Callable[..., Any]] = {
    "construct": construct,
    "callStatic": call_static,
    "get": get,
    "set": assign,
    "call": call,
    "contents": contents,
    "isA": lambda target, type: type == "Error" and isinstance(target.target, BaseException),
    "invoke": lambda function, args: function.target(*args),
}
