"""Reads, writes and calls members by the tables, or else by their snake_case names."""

import inspect
from collections.abc import Callable
from typing import Any

from . import api, ignored
from .arguments import Parameters, apply, required_nulls
from .classes import CLASSES, class_of, keywords_of, parameters_of
from .idioms import FIELDS, METHODS, PRIVATE_SLOTS, SPELLINGS
from .lacks import depend_on, require
from .records import BUILDERS, build, field_to_sdk, to_sdk
from .statics import STATICS
from .values import ABSENT, DATE, Code, Declared, Fault, Tagged, sdk, snake

Signature = dict[str, Any] | None
# These take an optional event before the listener, which the SDK wants left out rather than None.
LISTENING = {"on", "once", "off", "subscribe", "unsubscribe"}


def entry(table: dict[str, Any], kind: str, member: str) -> Any:
    keys = [*(f"{each}.{member}" for each in api.lineage(kind)), member]
    return next((table[key] for key in keys if key in table), None)


def attribute_name(owner: Any, kind: str, member: str) -> str | None:
    public = () if member.startswith("_") else (snake(member),)
    # Looked up statically: any name at all is a channel to the SDK's collection of them.
    for name in entry(SPELLINGS, kind, member) or public:
        if inspect.getattr_static(owner, name, ABSENT) is not ABSENT:
            return name
    return None


def read(target: Tagged, member: str) -> Any:
    if field := entry(FIELDS, target.type, member):
        return sdk(field, target.target)
    if target.type == "Headers":
        return target.target.get(member.lower())
    # What is no ErrorInfo has only a message: the `code` of a closed socket is not one of Ably's.
    if target.type == "Error":
        return None if member in api.fields_of("ErrorInfo") else ABSENT
    name = attribute_name(target.target, target.type, member)
    return sdk(getattr, target.target, name) if name else ABSENT


def get(target: Tagged, member: str, type: str | None = None) -> Any:
    depend_on(f"{target.type}.{member}")
    found = read(target, member)
    if entry(METHODS, target.type, member) or inspect.ismethod(found):
        if type:
            return call(target, member, [])
        return Tagged(lambda *args: call(target, member, list(args)), "Function")
    if found is ABSENT and type:
        raise Fault(Code.FAILED, f"the SDK has no field {target.type}.{member}")
    return found if found is ABSENT else Declared(found, type)


def assign(target: Tagged, member: str, value: Any, type: str | None = None) -> None:
    depend_on(f"{target.type}.{member}")
    slot = entry(PRIVATE_SLOTS, target.type, member)
    name = slot or attribute_name(target.target, target.type, member)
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


def parameters_in(signature: Signature) -> Parameters:
    return list(signature["parameters"]) if signature else []


def declared(result: Any, signature: Signature) -> Declared:
    returns = signature["returns"] if signature else None
    return Declared(result, DATE if returns == "Time" else returns)


def call(target: Tagged, member: str, args: list[Any], signature: Signature = None) -> Any:
    ignored.before_call(target, member)
    given, parameters = to_sdk(trimmed(args)), parameters_in(signature)
    if given and given[0] is None and member in LISTENING:
        del given[0], parameters[:1]
    if given and isinstance(given[0], list):
        require(f"{target.type}.{member}(list)")
    if method := entry(METHODS, target.type, member):
        result = sdk(method, target.target, *given)
    elif inspect.isroutine(result := read(target, member)):
        nulls = required_nulls(result, parameters[len(given) : len(args)])
        result = apply(result, parameters, given + nulls)
    elif result is ABSENT or given:  # With no arguments, a property does as well as a method.
        raise Fault(Code.FAILED, f"the SDK has no method {target.type}.{member}")
    ignored.after_call(target, args, result)
    return declared(result, signature)


def call_static(type: str | None, member: str, args: list[Any], signature: Signature = None) -> Any:
    if function := STATICS.get(f"{type}.{member}"):
        return declared(function(*trimmed(args)), signature)
    name = type in CLASSES and attribute_name(CLASSES[type or ""], type or "", member)
    if not name:
        raise Fault(Code.FAILED, f"the SDK has no function {f'{type}.' if type else ''}{member}")
    function = getattr(CLASSES[type or ""], name)
    return declared(apply(function, parameters_in(signature), to_sdk(trimmed(args))), signature)


def construct(type: str, args: list[Any], signature: Signature = None) -> Any:
    if function := STATICS.get(f"{type}.new"):
        return function(*trimmed(args))
    if api.kind_of(type) == "object":
        return apply(class_of(type), parameters_in(signature), to_sdk(trimmed(args)))
    if type not in CLASSES and type not in BUILDERS:
        return None
    for name, value in args[0].items():
        if value is not None:
            depend_on(f"{type}.{name}")
    return build(type, args[0])


def has(
    type: str, name: str, target: Tagged | None = None, method: str | None = None, **more: Any
) -> bool | None:
    """Whether the SDK has a name that the model lacks. None if it would take any name."""
    cls = CLASSES.get(type)
    if method and (entry(METHODS, type, method) or f"{type}.{method}" in STATICS):
        return False
    if method:
        owner = target.target if target else cls
        spelled = "__init__" if method == "new" else attribute_name(owner, type, method)
        return snake(name) in parameters_of(getattr(owner, spelled or "", None))
    if target:
        return entry(METHODS, type, name) is not None or read(target, name) is not ABSENT
    if more.get("static"):
        return f"{type}.{name}" in STATICS or attribute_name(cls, type, name) is not None
    if cls is None:
        return None
    return snake(name) in keywords_of(cls) or any(
        entry(table, type, name) for table in (FIELDS, SPELLINGS)
    )


def contents(target: Tagged) -> Any:
    if target.type == "Headers":
        return target.target
    if "Channels" in api.lineage(target.type):
        return list(target.target)
    if target.type == "Error":
        return {"message": read(target, "message")}
    if api.kind_of(target.type) != "data":
        return None
    fields = {name: (read(target, name), of) for name, of in api.fields_of(target.type).items()}
    return {
        name: Declared(value, of)
        for name, (value, of) in fields.items()
        if value is not None and value is not ABSENT and not callable(value)
    }


REQUESTS: dict[str, Callable[..., Any]] = {
    "construct": construct,
    "callStatic": call_static,
    "get": get,
    "set": assign,
    "call": call,
    "has": has,
    "contents": contents,
    "isA": lambda target, type: type == "Error" and isinstance(target.target, BaseException),
    "invoke": lambda function, args, **_: function.target(*args),
}
