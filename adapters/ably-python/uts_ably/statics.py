"""Constructors and static methods that the SDK writes otherwise than the features spec."""

from collections.abc import Callable
from typing import Any

from ably.util import crypto

from . import presence_maps
from .callbacks import LOGGER, LogHandler
from .classes import class_of, is_a, keywords_of
from .records import keywords, to_sdk
from .values import Record, Symbol, sdk, snake


def client(kind: str) -> Callable[..., Any]:
    """A client takes the fields of its options as keywords, and never the SDK's own `Options`."""

    def construct(options: Any = None) -> Any:
        if isinstance(options, Record):
            fields = keywords("ClientOptions", options)
        elif is_a(options, "ClientOptions"):
            names = sorted(keywords_of(type(options)))
            fields = {n: each for n in names if (each := getattr(options, n, None)) is not None}
            fields["token"] = fields.pop("auth_token", None)
        else:
            fields = {"key": options}
        if "log_handler" in fields:
            LOGGER.addHandler(LogHandler(fields.pop("log_handler")))
        return sdk(class_of(kind), **fields)

    return construct


def as_json(value: Any) -> Any:
    """In a message's JSON, an action is its number."""
    if isinstance(value, list):
        return [as_json(each) for each in value]
    if isinstance(value, dict):
        return {key: as_json(each) for key, each in value.items()}
    return value.code if isinstance(value, Symbol) and value.code is not None else to_sdk(value)


def decoder(kind: str, method: str) -> Callable[..., Any]:
    """These take a cipher, where the features spec has the channel's options."""

    def decode(encoded: Any, options: Any = None) -> Any:
        given = to_sdk(options)
        params = given.get("cipher") if isinstance(given, dict) else given and given.cipher
        cipher = sdk(crypto.get_cipher, params) if params else None
        return sdk(getattr(class_of(kind), method), as_json(encoded), cipher)

    return decode


def static(function: Callable[..., Any]) -> Callable[..., Any]:
    return lambda *args: sdk(function, *to_sdk(list(args)))


def subscription(field: str) -> Callable[..., Any]:
    """One constructor with keywords stands for both of the features spec's."""
    kind = "PushChannelSubscription"
    return lambda channel, value: sdk(class_of(kind), channel, **{field: value})


# Their arguments come as the spec wrote them.
STATICS: dict[str, Callable[..., Any]] = {
    **{f"{kind}.new": client(kind) for kind in ("RestClient", "RealtimeClient")},
    **{
        f"{kind}.{name}": decoder(kind, snake(name) if "Encoded" in name else "from_encoded")
        for kind in ("Message", "PresenceMessage", "Annotation")
        for name in ("fromEncoded", "fromEncodedArray", "fromJson", "fromMap")
    },
    "CipherParams.fromKey": static(lambda key: crypto.get_default_params({"key": key})),
    "Crypto.generateRandomKey": static(crypto.generate_random_key),
    "Crypto.getDefaultParams": static(crypto.get_default_params),
    "LocalPresenceMap.new": presence_maps.constructor("LocalPresenceMap", "_my_members"),
    "PresenceMap.new": presence_maps.constructor("PresenceMap", "members"),
    "PushChannelSubscription.forClientId": subscription("client_id"),
    "PushChannelSubscription.forDevice": subscription("device_id"),
}
