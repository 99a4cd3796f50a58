"""Which class of the SDK is which type of the features spec.

Classes are found by name, since releases keep them in different modules, and newer ones add more.
"""

import inspect
import sys
from typing import Any

import ably

from . import api
from .values import Code, Fault

# By the SDK's name, with its package where two classes share one.
RENAMED = {
    "AblyException": "ErrorInfo",
    "AblyRealtime": "RealtimeClient",
    "AblyRest": "RestClient",
    "Channel": "RestChannel",
    "Options": "ClientOptions",
    "Presence": "RestPresence",
    "realtime.Channels": "RealtimeChannels",
    "rest.Channels": "RestChannels",
}


def find_classes() -> dict[str, Any]:
    classes = {}
    for path, module in sorted(sys.modules.items()):
        top, _, inner = path.partition(".")
        package = inner.partition(".")[0]
        if top != ably.__name__ or package == "sync":
            continue
        for name, each in vars(module).items():
            if inspect.isclass(each) and each.__module__ == path:
                classes[RENAMED.get(f"{package}.{name}") or RENAMED.get(name, name)] = each
    return classes


CLASSES = find_classes()
TYPES = {each: name for name, each in CLASSES.items()}


def class_of(kind: str) -> Any:
    if kind not in CLASSES:
        raise Fault(Code.FAILED, f"the SDK has no class {kind}")
    return CLASSES[kind]


def is_a(value: object, kind: str) -> bool:
    return isinstance(value, CLASSES.get(kind, ()))


def type_of(target: object) -> str:
    """Only the model's types reach a spec, which keeps Python's own objects out of its hands."""
    if isinstance(target, BaseException):
        return "ErrorInfo" if is_a(target, "ErrorInfo") else "Error"
    if api.kind_of(TYPES.get(type(target))):
        return TYPES[type(target)]
    raise Fault(Code.INVALID, "this reaches into the SDK beyond what the features spec describes")


def parameters_of(function: Any) -> dict[str, inspect.Parameter]:
    try:
        return dict(inspect.signature(function).parameters)
    except (TypeError, ValueError):
        return {}


def keywords_of(cls: type) -> set[str]:
    """What a constructor takes by name, itself or through those of its bases."""
    return {
        name
        for each in cls.__mro__
        if each in TYPES
        for name, parameter in parameters_of(vars(each).get("__init__")).items()
        if name != "self" and parameter.kind is not parameter.VAR_KEYWORD
    }
