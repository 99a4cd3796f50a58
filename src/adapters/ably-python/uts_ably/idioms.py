"""Where the SDK differs from the features spec by more than snake_case."""

import asyncio
import json
from collections.abc import Callable
from datetime import timedelta
from operator import attrgetter
from typing import Any

import ably
from ably.util import crypto

from .records import CLASSES, ENUMS, EPOCH, IN_SECONDS, keywords, to_sdk, token_params
from .values import Record, Symbol, Tagged, sdk, snake

Table = dict[str, Callable[..., Any]]

ACTIONS = {
    "Message": "MessageAction",
    "PresenceMessage": "PresenceAction",
    "Annotation": "AnnotationAction",
}


def both(kind: str, table: dict[str, Any]) -> dict[str, Any]:
    sides = ("Rest", "Realtime")
    return {f"{side}{kind}.{name}": each for side in sides for name, each in table.items()}


def action_symbol(enum: str, code: Any) -> Any:
    names = [name for name, each in vars(ENUMS[enum]).items() if name.isupper() and each == code]
    return Symbol(enum, names[0]) if names else code


def in_milliseconds(name: str) -> Callable[[Any], Any]:
    return lambda options: (seconds := getattr(options, snake(name))) and seconds * 1000


# Fields, by `Type.member`.
FIELDS: Table = {
    **{f"ClientOptions.{name}": in_milliseconds(name) for name in IN_SECONDS},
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
    "Error.message": str,
    "ErrorInfo.errorInfo": lambda error: error,
    "HttpPaginatedResponse.headers": lambda it: Tagged(dict(it.headers), "Headers"),
    "PaginatedResult.hasNext": lambda page: page.has_next(),
    "PaginatedResult.isLast": lambda page: page.is_last(),
    "PresenceMap.isSyncInProgress": attrgetter("sync_in_progress"),
    "PresenceMessage.action": lambda item: action_symbol("PresenceAction", item.action),
    "RealtimeChannel.properties": lambda channel: {
        "attachSerial": channel._RealtimeChannel__attach_serial,
        "channelSerial": channel._RealtimeChannel__channel_serial,
    },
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
    **{f"EventEmitter.{name}": ("Event",) for name in ("on", "once", "off", "whenState")},
    **{f"RealtimePresence.{name}": ("Event",) for name in ("subscribe", "unsubscribe")},
    **{f"PresenceMap.{name}": ("PresenceMessage",) for name in ("put", "remove")},
    "Channels.get": (None, "ChannelOptions"),
}


def spreading(method: str, rename: Callable[[str], str] = snake) -> Callable[..., Any]:
    """A method that takes keywords where the features spec has a map."""

    def call(target: Any, params: dict[str, Any] | None = None) -> Any:
        given = {rename(name): each for name, each in (params or {}).items() if each is not None}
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
    named_only = len(args) < 2 and all(isinstance(each, str) for each in args)
    return sdk(channel.publish, *((*args, None, None)[:2] if named_only else args))


def request(client: Any, *args: Any) -> Any:
    method, path, version, *rest = (*args, None)[: max(3, len(args))]
    return sdk(client.request, method, path, version and str(version), *rest)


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
        f"PushDeviceRegistrations.{name}": spreading(snake(name), str)
        for name in ("list", "removeWhere")
    },
    **{
        f"PushChannelSubscriptions.{name}": spreading(snake(name), str)
        for name in ("list", "listChannels", "removeWhere")
    },
    "Auth.createTokenRequest": with_auth_options("create_token_request"),
    "Auth.requestToken": with_auth_options("request_token"),
    **{
        f"StreamSubscription.{name}": lambda it: sdk(it[0].off, *it[1:])
        for name in ("cancel", "unsubscribe", "off")
    },
    "EventEmitter.on": on,
    "EventEmitter.once": lambda it, *args: sdk(
        it.once if any(map(callable, args)) else it.once_async, *args
    ),
    "EventStream.listen": listen,
    "Channels.exists": lambda channels, name: name in channels,
    "Channels.iterate": list,
    "Connection.checkConnectivity": lambda it: in_a_task(it.connection_manager.check_connection),
    "Connection.whenState": when_state,
    "LocalPresenceMap.remove": lambda members, item: sdk(members.remove, item),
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


async def in_a_task(blocking: Callable[[], Any]) -> Any:
    await asyncio.sleep(0)
    return blocking()


def client(kind: str) -> Callable[..., Any]:
    def construct(options: Any = None) -> Any:
        if isinstance(options, Record):
            return sdk(CLASSES[kind], **keywords("ClientOptions", options))
        return sdk(CLASSES[kind], options)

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
        action = item.get("action")
        if isinstance(action, Symbol | str):
            code = int(to_sdk(action, ACTIONS[kind]))
            return {**to_sdk(item), "action": code}
        return to_sdk(item)

    def decode(encoded: Any, options: Any = None) -> Any:
        params = options and to_sdk(options, "ChannelOptions").cipher
        cipher = sdk(crypto.get_cipher, params) if params else None
        return sdk(getattr(CLASSES[kind], method), wire(encoded), cipher)

    return decode


def static(function: Callable[..., Any]) -> Callable[..., Any]:
    return lambda *args: sdk(function, *to_sdk(list(args)))


# Constructors and static methods. Their arguments come as the spec wrote them.
STATICS: Table = {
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
    "TokenDetails.fromJson": static(CLASSES["TokenDetails"].from_json),
    "TokenRequest.fromJson": static(CLASSES["TokenRequest"].from_json),
    "UpdateDeleteResult.fromJson": static(ably.UpdateDeleteResult.from_dict),
}
