"""Which class of the SDK is which type of the features spec, and how a spec's data becomes one."""

import asyncio
import inspect
from collections.abc import Callable
from datetime import datetime, timedelta
from typing import Any

import ably
from ably.http import paginatedresult
from ably.realtime import annotations as realtime_annotations
from ably.realtime import channel as realtime_channel
from ably.realtime import connection, presencemap
from ably.realtime import presence as realtime_presence
from ably.rest import annotations, channel, push
from ably.types import (
    authoptions,
    channeldetails,
    channelstate,
    connectiondetails,
    connectionstate,
    message,
    presence,
    stats,
    tokendetails,
    tokenrequest,
)
from ably.util import crypto

from .lacks import require
from .values import (
    CYCLE,
    Code,
    Fault,
    Pending,
    RaisedError,
    Record,
    Symbol,
    Tagged,
    camel,
    sdk,
    snake,
)


def named(module: object, names: str) -> dict[str, Any]:
    return {name: getattr(module, name) for name in names.split()}


DATA_CLASSES: dict[str, Any] = {
    "ClientOptions": ably.Options,
    "ErrorInfo": ably.AblyException,
    **named(ably, "Annotation ChannelOptions CipherParams DeviceDetails MessageOperation"),
    **named(ably, "PublishResult PushChannelSubscription UpdateDeleteResult"),
    **named(authoptions, "AuthOptions"),
    **named(channeldetails, "ChannelDetails ChannelStatus ChannelOccupancy ChannelMetrics"),
    **named(channelstate, "ChannelStateChange"),
    **named(connectionstate, "ConnectionStateChange"),
    **named(message, "Message MessageAnnotations MessageVersion"),
    **named(presence, "PresenceMessage"),
    **named(stats, "Stats"),
    **named(tokendetails, "TokenDetails"),
    **named(tokenrequest, "TokenRequest"),
}
CLASSES: dict[str, Any] = {
    **DATA_CLASSES,
    "Error": BaseException,
    "RestClient": ably.AblyRest,
    "RealtimeClient": ably.AblyRealtime,
    "RestChannel": channel.Channel,
    "RestChannels": channel.Channels,
    "RestPresence": presence.Presence,
    "RealtimeChannels": realtime_channel.Channels,
    **named(ably, "Auth Push"),
    **named(annotations, "RestAnnotations"),
    **named(connection, "Connection"),
    **named(connectiondetails, "ConnectionDetails"),
    **named(paginatedresult, "PaginatedResult HttpPaginatedResponse"),
    **named(presencemap, "PresenceMap"),
    **named(push, "PushAdmin PushDeviceRegistrations PushChannelSubscriptions"),
    **named(realtime_annotations, "RealtimeAnnotations"),
    **named(realtime_channel, "RealtimeChannel"),
    **named(realtime_presence, "RealtimePresence"),
}
TYPES = {each: name for name, each in CLASSES.items()}

ENUMS = {
    **named(ably, "AnnotationAction ChannelMode MessageAction"),
    **named(presence, "PresenceAction"),
}
# What a spec may write as a name. An event is its name in lower case, whichever enum has it.
NAMED = {*ENUMS, "Event"}
ACTIONS = {
    "Message": "MessageAction",
    "PresenceMessage": "PresenceAction",
    "Annotation": "AnnotationAction",
}
IN_SECONDS = {"httpOpenTimeout", "httpRequestTimeout", "httpMaxRetryDuration"}
EPOCH = datetime(1970, 1, 1)

# The type of a field, for when a spec writes it as a bare map or name.
FIELD_TYPES = {
    **{f"{kind}.action": enum for kind, enum in ACTIONS.items()},
    "ChannelOptions.modes": "ChannelMode",
    "ClientOptions.defaultTokenParams": "TokenParams",
    "ClientOptions.tokenDetails": "TokenDetails",
    "AuthOptions.tokenDetails": "TokenDetails",
    "Message.annotations": "MessageAnnotations",
    "Message.version": "MessageVersion",
}


def type_of(target: object) -> str:
    """Only these classes reach a spec, which keeps Python's own objects out of its hands."""
    for ancestor in type(target).__mro__:
        if ancestor in TYPES:
            return TYPES[ancestor]
    raise Fault(Code.INVALID, "this reaches into the SDK beyond what the features spec describes")


def to_sdk(value: Any, expected: str | None = None) -> Any:
    if value is CYCLE:
        raise Fault(Code.FAILED, "a value that contains itself cannot be passed to ably-python")
    if isinstance(value, list):
        return [to_sdk(item, expected) for item in value]
    if isinstance(value, Record):
        kind = value.type or expected
        if kind in DATA_CLASSES or kind in BUILDERS:
            return build(kind, value)
        return {key: to_sdk(item) for key, item in value.items()}
    if isinstance(value, Symbol):
        return enum_to_sdk(expected if expected in NAMED else value.type, value.name)
    if isinstance(value, str) and expected in NAMED:
        return enum_to_sdk(expected, value)
    return value


def enum_to_sdk(kind: str | None, name: str) -> Any:
    if kind not in ENUMS:
        return name if kind in ("AuthMethod", "DevicePushState") else name.lower()
    spelled = snake(name).upper().replace(".", "_").replace("MESSAGE_SUBSCRIBE", "SUBSCRIBE")
    require(f"{kind}.{spelled}")
    if not hasattr(ENUMS[kind], spelled):
        raise Fault(Code.FAILED, f"the SDK has no {kind}.{spelled}")
    return getattr(ENUMS[kind], spelled)


def keywords(kind: str, record: Record) -> dict[str, Any]:
    """A record's fields as the SDK names them. A null field is an absent one."""
    fields = {}
    for name, value in record.items():
        if value is not None:
            require(f"{kind}.{name}")
            fields[snake(name)] = field_to_sdk(kind, name, value)
    if "plugins" in fields and (decoder := fields.pop("plugins").get("vcdiff")):
        fields["vcdiff_decoder"] = Decoder(decoder["decode"])
    if kind == "ChannelOptions" and "cipher_params" in fields:
        fields["cipher"] = fields.pop("cipher_params")
    if kind.endswith("Options") and isinstance(fields.get("token"), tokendetails.TokenDetails):
        fields["token_details"] = fields.pop("token")
    return fields


def field_to_sdk(kind: str, name: str, value: Any) -> Any:
    if name == "authCallback" and inspect.isfunction(value):
        return auth_callback(value)
    if name in IN_SECONDS:
        return value / 1000
    if (kind, name) == ("PresenceMessage", "timestamp"):
        return EPOCH + timedelta(milliseconds=value)
    return to_sdk(value, FIELD_TYPES.get(f"{kind}.{name}"))


def build(kind: str, record: Record) -> Any:
    fields = keywords(kind, record)
    if kind.endswith("Options") and "token" in fields:
        fields["auth_token"] = fields.pop("token")
    return sdk(BUILDERS.get(kind) or DATA_CLASSES[kind], **fields)


def error_info(
    message: Any = None, status_code: Any = None, code: Any = None, cause: Any = None, **more: Any
) -> Any:
    return more.get("error_info") or ably.AblyException(message, status_code, code, cause)


BUILDERS: dict[str, Callable[..., Any]] = {
    "TokenParams": dict,
    "CipherParams": lambda **fields: crypto.get_default_params(fields),
    "ErrorInfo": error_info,
    # The SDK's own reader of a map, which passes over an option that it does not know.
    "ChannelOptions": lambda **fields: ably.ChannelOptions.from_dict(fields),
}


def token_params(params: dict[str, Any]) -> Record:
    return Record("TokenParams", {camel(name): value for name, value in params.items()})


def auth_callback(function: Any) -> Callable[..., Any]:
    """A spec's callback returns or throws, unless it names a second parameter to answer through."""

    async def callback(params: dict[str, Any]) -> Any:
        answered: asyncio.Future[Any] = asyncio.Future()

        def answer(error: Any = None, result: Any = None) -> None:
            if error is None:
                answered.set_result(result)
            else:
                answered.set_exception(RaisedError(error, str(error)))

        try:
            if function.spec_function.get("arity") == 2:
                function(token_params(params), Tagged(answer, "Function"))
                return to_sdk(await answered)
            result = function(token_params(params))
            while isinstance(result, Pending):
                result = await result.result()
            return to_sdk(result)
        except RaisedError as thrown:
            error = to_sdk(thrown.error)
            raise (error if isinstance(error, BaseException) else Exception(str(thrown))) from None

    vars(callback).update(vars(function))
    return callback


class Decoder(ably.VCDiffDecoder):  # type: ignore[misc]
    def __init__(self, function: Callable[..., Any]) -> None:
        self.function = function

    def decode(self, delta: bytes, base: bytes) -> Any:
        return self.function(delta, base)
