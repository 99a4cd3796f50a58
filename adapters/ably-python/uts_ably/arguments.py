"""Fits the arguments of the features spec to the signature of a Python function."""

from collections.abc import Callable
from typing import Any

from .classes import parameters_of
from .values import sdk, snake

Parameters = list[dict[str, Any]]
# In place of a parameter's name: the argument is a map of keywords.
KEYWORDS = "**"


def apply(function: Callable[..., Any], parameters: Parameters, args: list[Any]) -> Any:
    """An argument goes by its name where the function has that name, and else by its position."""
    takes = {
        name: each
        for name, each in parameters_of(function).items()
        if each.kind in (each.POSITIONAL_OR_KEYWORD, each.KEYWORD_ONLY)
    }
    positional = list(args)
    named: dict[str, Any] = {}
    # From the end, since nothing can go by position after what goes by name.
    while 0 < len(positional) <= len(parameters):
        parameter, value = parameters[len(positional) - 1], positional[-1]
        name = snake(parameter["name"] or "")
        if name in takes:
            if value is not None or takes[name].default is takes[name].empty:
                named[name] = value
        elif name == KEYWORDS:
            named.update({snake(key): each for key, each in value.items()})
        elif is_query(parameter) and isinstance(value, dict):
            named.update(spread(function, value))
        elif value is not None or not named:
            break
        positional.pop()
    return sdk(function, *positional, **named)


def required_nulls(function: Callable[..., Any], parameters: Parameters) -> list[None]:
    """Of the nulls that end a call, those that the function cannot do without."""
    takes = parameters_of(function)
    nulls: list[None] = []
    for parameter in parameters:
        taken = takes.get(snake(parameter["name"] or ""))
        if not taken or taken.default is not taken.empty or taken.kind is taken.VAR_KEYWORD:
            break
        nulls.append(None)
    return nulls


def is_query(parameter: dict[str, Any]) -> bool:
    declared: str = parameter.get("type", "")
    return declared.startswith("{") or (parameter["name"] == "params" and "Dict<" in declared)


def spread(function: Callable[..., Any], params: dict[str, Any]) -> dict[str, Any]:
    """Keywords, where the features spec has a map. `**params` takes the names of the query."""
    takes = parameters_of(function)
    takes_any = any(each.kind is each.VAR_KEYWORD for each in takes.values())
    given = {
        name if takes_any and snake(name) not in takes else snake(name): value
        for name, value in params.items()
        if value is not None
    }
    if isinstance(given.get("limit"), str) and given["limit"].isdecimal():
        given["limit"] = int(given["limit"])  # A map of strings has no other way to say it.
    return given
