"""Constructors and static methods. Their arguments come as the spec wrote them."""

import inspect
import logging
from collections.abc import Callable
from typing import Any

import ably
from ably.util import crypto

from .records import ACTIONS, CLASSES, keywords, to_sdk
from .values import Record, Symbol, Tagged, sdk, snake

LOGGER = logging.getLogger("ably")


class LogHandler(logging.Handler):
    """A handler on the SDK's logger is this platform's `logHandler`. Its level is left alone."""

    def __init__(self, function: Callable[..., Any]) -> None:
        super().__init__()
        self.function = function

    def emit(self, record: logging.LogRecord) -> None:
        level = {"WARNING": "WARN", "CRITICAL": "ERROR"}.get(record.levelname, record.levelname)
        self.function(Symbol("LogLevel", level), record.getMessage(), None)


def client(kind: str) -> Callable[..., Any]:
    """A client takes the fields of its options as keywords, and never the SDK's own `Options`."""

    def construct(options: Any = None) -> Any:
        if isinstance(options, Record):
            fields = keywords("ClientOptions", options)
        elif isinstance(options, ably.Options):
            classes = (ably.Options, CLASSES["AuthOptions"])
            names = [name for each in classes for name in inspect.signature(each).parameters]
            fields = {n: each for n in names if (each := getattr(options, n, None)) is not None}
            fields["token"] = fields.pop("auth_token", None)
        else:
            fields = {"key": options}
        if "log_handler" in fields:
            LOGGER.addHandler(LogHandler(fields.pop("log_handler")))
        return sdk(CLASSES[kind], **fields)

    return construct


def presence_map(kind: str, field: str) -> Callable[[], Tagged]:
    """The real map of a channel whose client never connects."""

    def construct() -> Tagged:
        owner = ably.AblyRealtime("app.key:secret", auto_connect=False).channels.get("map").presence
        getattr(owner, field).owner = owner
        return Tagged(getattr(owner, field), kind)

    return construct


def decoder(kind: str, method: str) -> Callable[..., Any]:
    def wire(item: Any) -> Any:
        if isinstance(item, list):
            return [wire(each) for each in item]
        if isinstance(item, dict) and isinstance(item.get("action"), Symbol | str):
            return {**to_sdk(item), "action": int(to_sdk(item["action"], ACTIONS[kind]))}
        return to_sdk(item)

    def decode(encoded: Any, options: Any = None) -> Any:
        params = options and to_sdk(options, "ChannelOptions").cipher
        cipher = sdk(crypto.get_cipher, params) if params else None
        return sdk(getattr(CLASSES[kind], method), wire(encoded), cipher)

    return decode


def static(function: Callable[..., Any]) -> Callable[..., Any]:
    return lambda *args: sdk(function, *to_sdk(list(args)))


STATICS: dict[str, Callable[..., Any]] = {
    **{f"{kind}.new": client(kind) for kind in ("RestClient", "RealtimeClient")},
    **{
        f"{kind}.{name}": decoder(kind, snake(name) if "Encoded" in name else "from_encoded")
        for kind in ACTIONS
        for name in ("fromEncoded", "fromEncodedArray", "fromJson", "fromMap")
    },
    "CipherParams.fromKey": static(lambda key: crypto.get_default_params({"key": key})),
    "Crypto.generateRandomKey": static(crypto.generate_random_key),
    "Crypto.getDefaultParams": static(crypto.get_default_params),
    "ErrorInfo.fromJson": static(ably.AblyException.from_dict),
    "LocalPresenceMap.new": presence_map("LocalPresenceMap", "_my_members"),
    "PresenceMap.new": presence_map("PresenceMap", "members"),
    "PushChannelSubscription.forClientId": static(
        lambda channel, client_id: ably.PushChannelSubscription(channel, client_id=client_id)
    ),
    "PushChannelSubscription.forDevice": static(ably.PushChannelSubscription),
    "TokenDetails.fromJson": static(CLASSES["TokenDetails"].from_json),
    "TokenRequest.fromJson": static(CLASSES["TokenRequest"].from_json),
    "UpdateDeleteResult.fromJson": static(ably.UpdateDeleteResult.from_dict),
}
