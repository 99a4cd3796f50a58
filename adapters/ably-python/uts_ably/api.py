"""The model of Ably's API that the runner sends: its types, and what their fields hold."""

import re
from typing import Any

TYPES: dict[str, dict[str, Any]] = {}


def load(types: dict[str, dict[str, Any]]) -> None:
    TYPES.clear()
    TYPES.update(types)


def kind_of(name: str | None) -> str | None:
    """`object`, `data` or `enum`. None for a name that the model does not have."""
    return TYPES.get(name or "", {}).get("kind")


def lineage(name: str) -> list[str]:
    """The type itself, then all that it extends."""
    return [name, *TYPES.get(name, {}).get("extends", [])]


def fields_of(name: str) -> dict[str, str]:
    """The declared type of each field, inherited ones included."""
    owners = [TYPES.get(each, {}) for each in reversed(lineage(name))]
    return {field: each for owner in owners for field, each in owner.get("fields", {}).items()}


def only_type(declared: str | None) -> str | None:
    """The name in `Name` or `[Name]`. None for a union, a dictionary or a function."""
    match = re.fullmatch(r"\[*(\w+)\]*", declared or "")
    return match[1] if match else None
