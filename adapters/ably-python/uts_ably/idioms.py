"""Where the SDK differs from the features spec by more than snake_case."""

import asyncio
import json
from collections.abc import Callable
from datetime import timedelta
from operator import attrgetter
from typing import Any

import ably
from ably.http.http import Http

from .lacks import require
from .records import ACTIONS, CLASSES, ENUMS, EPOCH, IN_SECONDS, token_params
from .values import Record, Symbol, Tagged, sdk, snake

Table = dict[str, Callable[..., Any]]


def both(kind: str, table: dict[str, Any]) -> dict[str, Any]:
    sides = ("Rest", "Realtime")
    return {f"{side}{kind}.{name}": each for side in sides for name, each in table.items()}


def action_symbol(enum: str, code: Any) -> Any:
    names = [name for name, each in vars(ENUMS[enum]).items() if name.isupper() and each == code]
    return Symbol(enum, names[0]) if names else code


def http_timeout(name: str) -> Callable[[Any], Any]:
    """Options leave these unset, and the SDK's HTTP layer applies the default."""
    return lambda options: sdk(getattr, Http(None, options), snake(name)) * 1000


def channel_properties(channel: Any) -> Record:
    names = ("attachSerial", "channelSerial")
    fields = {name: getattr(channel, f"_RealtimeChannel__{snake(name)}") for name in names}
    return Record("ChannelProperties", fields)


# Fields, by `Type.member`.
FIELDS: Table = {
    **{f"ClientOptions.{name}": http_timeout(name) for name in IN_SECONDS},
    # The SDK writes "no encoding" as an empty string.
    **{f"{kind}.encoding": lambda item: item.encoding or None for kind in ACTIONS},
    **both("Channel", {"options": lambda it: ably.ChannelOptions.from_dict(it.options)}),
    "AuthOptions.key": lambda it: it.key_name and f"{it.key_name}:{it.key_secret}",
    "AuthOptions.token": attrgetter("auth_token"),
    "ClientOptions.defaultTokenParams": lambda it: token_params(it.default_token_params) or None,
    "ChannelOptions.cipherParams": attrgetter("cipher"),
    "Channels.names": lambda channels: [channel.name for channel in channels],
    "CipherParams.key": attrgetter("secret_key"),
    "Connection.id": attrgetter("connection_manager.connection_id"),
    "Connection.key": lambda it: it.connection_details and it.connection_details.connection_key,
    "DeviceDetails.push": lambda it: it.push and Record("DevicePushDetails", it.push),
    "Error.message": str,
    "ErrorInfo.errorInfo": lambda error: error,
    "HttpPaginatedResponse.headers": lambda it: Tagged(dict(it.headers), "Headers"),
    "PaginatedResult.hasNext": lambda page: page.has_next(),
    "PaginatedResult.isLast": lambda page: page.is_last(),
    "PresenceMap.isSyncInProgress": attrgetter("sync_in_progress"),
    "PresenceMessage.action": lambda item: action_symbol("PresenceAction", item.action),
    "RealtimeChannel.properties": channel_properties,
    "RealtimeChannel._lastPayload": lambda it: Tagged(
        it._RealtimeChannel__decoding_context, "LastPayload"
    ),
    # The SDK holds it parsed, where the features spec has the JSON text.
    "TokenDetails.capability": lambda it: json.dumps(
        it.capability.to_dict(), separators=(",", ":")
    ),
}
RENAMED = {"LastPayload.messageId": "last_message_id"}

MUTATION = ("Message", "MessageOperation")
# The types of a method's arguments, for when a spec writes them as bare maps or names.
TAKES: dict[str, tuple[str | None, ...]] = {
    **both("Channel", dict.fromkeys(("updateMessage", "deleteMessage", "appendMessage"), MUTATION)),
    **both("Channel", {"publish": ("Message",), "setOptions": ("ChannelOptions",)}),
    **both("Annotations", dict.fromkeys(("publish", "delete"), (None, "Annotation"))),
    **{
        f"Auth.{name}": ("TokenParams", "AuthOptions")
        for name in ("authorize", "requestToken", "createTokenRequest")
    },
    **{f"EventEmitter.{name}": ("Event",) for name in ("on", "once", "off", "emit", "whenState")},
    **{f"RealtimePresence.{name}": ("Event",) for name in ("subscribe", "unsubscribe")},
    **{f"PresenceMap.{name}": ("PresenceMessage",) for name in ("put", "remove")},
    "Channels.get": (None, "ChannelOptions"),
}


def spreading(method: str, rename: Callable[[str], str] = snake) -> Callable[..., Any]:
    """A method that takes keywords where the features spec has a map."""

    def call(target: Any, params: dict[str, Any] | None = None) -> Any:
        given = {rename(name): each for name, each in (params or {}).items() if each is not None}
        if isinstance(given.get("limit"), str) and given["limit"].isdecimal():
            given["limit"] = int(given["limit"])  # A map of strings has no other way to say it.
        return sdk(getattr(target, method), **given)

    return call


def with_auth_options(method: str) -> Callable[..., Any]:
    def call(auth: Any, params: Any = None, options: Any = None) -> Any:
        fields = options.auth_options if options else {}
        takes = getattr(auth, method).__code__.co_varnames
        return sdk(getattr(auth, method), params, **{k: v for k, v in fields.items() if k in takes})

    return call


def rest_publish(channel: Any, *args: Any) -> Any:
    if args and not isinstance(args[0], str | None):
        return sdk(channel.publish, *args)
    name, data, params = (*args, None, None, None)[:3]
    if params:
        return sdk(channel.publish, CLASSES["Message"](name, data), params)
    return sdk(channel.publish, name=name, data=data)


def realtime_publish(channel: Any, *args: Any) -> Any:
    count = 1 if args and not isinstance(args[0], str | None) else 2
    if len(args) > count:
        require("RealtimeChannel.publish(params)")
    return sdk(channel.publish, *(*args, None, None)[:count])


def request(client: Any, *args: Any) -> Any:
    names = ("method", "path", "version", "params", "body", "headers")
    given = {name: each for name, each in zip(names, args, strict=False) if each is not None}
    if "version" in given:
        given["version"] = str(given["version"])
    return sdk(client.request, **given)


async def check_connectivity(connection: Any) -> Any:
    await asyncio.sleep(0)  # It blocks, which it can do only in the loop's own turn.
    return connection.connection_manager.check_connection()


async def server_time(client: Any) -> Any:
    return EPOCH + timedelta(milliseconds=await client.time())


async def when_state(emitter: Any, state: str, listener: Any = None) -> Any:
    change = await emitter._when_state(state)
    return listener(change) if listener else change


def on(emitter: Any, *args: Any) -> Any:
    """`on(event).listen(listener)` is how languages with streams write `on(event, listener)`."""
    if len(args) > 1 or any(map(callable, args)):
        return sdk(emitter.on, *args)
    return Tagged([emitter, *args], "EventStream")


def listen(stream: list[Any], listener: Any) -> Tagged:
    sdk(stream[0].on, *stream[1:], listener)
    return Tagged([*stream, listener], "StreamSubscription")


def emitting(method: str) -> Callable[..., Any]:
    """The map says whether to emit the message; the specs' interface answers with the message."""
    return lambda members, item: item if sdk(getattr(members, method), item) else None


def end_sync(members: Any) -> Any:
    """The LEAVE events are made by the map's owner, as it takes the last page of a sync."""
    leaves: list[Any] = []
    if not members.sync_in_progress:
        return [each for part in sdk(members.end_sync) for each in part]
    members.owner._subscriptions.on(lambda leave: leaves.append(leave))
    sdk(members.owner.set_presence, [], is_sync=True)
    members.owner._subscriptions.off()
    return leaves


def remove_own(members: Any, leave: Any) -> bool:
    """The owner decides which LEAVE events reach this map, so it gets one from its connection."""
    before = members.get(leave.client_id)
    members.owner.channel.ably.connection.connection_manager.connection_id = leave.connection_id
    sdk(members.owner.set_presence, [leave], is_sync=False)
    return members.get(leave.client_id) is not before


def to_json(kind: str, method: str) -> Callable[..., Any]:
    def call(item: Any, binary: bool = False) -> Any:
        fields = sdk(getattr(item, method), binary)
        if "action" in fields:
            fields["action"] = action_symbol(ACTIONS[kind], fields["action"])
        return fields

    return call


METHODS: Table = {
    **both("Client", {"request": request, "stats": spreading("stats"), "time": server_time}),
    **both("Channel", {"history": spreading("history")}),
    **{
        f"{kind}.{name}": to_json(kind, method)
        for name in ("toJson", "toMap")
        for kind, method in (
            ("Message", "as_dict"),
            ("Annotation", "as_dict"),
            ("PresenceMessage", "to_encoded"),
        )
    },
    **{f"{kind}.toJson": lambda it: sdk(it.to_dict) for kind in ("TokenDetails", "TokenRequest")},
    **{f"{kind}.toString": str for kind in ("ErrorInfo", "Error")},
    **{
        f"Push{kind}.{name}": spreading(snake(name), str)
        for kind in ("DeviceRegistrations", "ChannelSubscriptions")
        for name in ("list", "removeWhere")
    },
    "PushChannelSubscriptions.listChannels": spreading("list_channels", str),
    "Auth.createTokenRequest": with_auth_options("create_token_request"),
    "Auth.requestToken": with_auth_options("request_token"),
    **{
        f"StreamSubscription.{name}": lambda it: sdk(it[0].off, *it[1:])
        for name in ("cancel", "unsubscribe", "off")
    },
    "EventEmitter.emit": lambda it, *args: sdk(it._emit, *args),
    "EventEmitter.on": on,
    "EventEmitter.once": lambda it, *args: sdk(
        it.once if any(map(callable, args)) else it.once_async, *args
    ),
    "EventStream.listen": listen,
    "Channels.exists": lambda channels, name: name in channels,
    "Channels.iterate": list,
    "Connection.checkConnectivity": check_connectivity,
    "Connection.whenState": when_state,
    "LocalPresenceMap.remove": remove_own,
    "MessageOperation.toJson": lambda it: sdk(it.as_dict),
    "PresenceMap.endSync": end_sync,
    "PresenceMap.put": emitting("put"),
    "PresenceMap.remove": emitting("remove"),
    "RealtimeChannel.publish": realtime_publish,
    "RealtimePresence.get": spreading("get"),
    "RestChannel.publish": rest_publish,
    "RestChannel.setOptions": lambda it, options: sdk(setattr, it, "options", options.to_dict()),
    "RestChannels.get": lambda it, name, options=None: sdk(
        it.get, name, **(options.to_dict() if options else {})
    ),
    "RestPresence.get": spreading("get"),
    "RestPresence.history": spreading("history"),
}
