"""Where the SDK differs from the features spec by more than snake_case and keywords."""

import asyncio
import json
from collections.abc import Callable
from operator import attrgetter
from typing import Any

from . import presence_maps
from .arguments import spread
from .callbacks import token_params
from .classes import class_of, is_a, parameters_of
from .lacks import require
from .records import IN_SECONDS
from .values import Tagged, sdk, snake

Table = dict[str, Callable[..., Any]]


def both(kind: str, table: dict[str, Any]) -> dict[str, Any]:
    sides = ("Rest", "Realtime")
    return {f"{side}{kind}.{name}": each for side in sides for name, each in table.items()}


def http_timeout(name: str) -> Callable[[Any], Any]:
    """Options leave these unset, and the SDK's HTTP layer applies its default."""
    return lambda options: getattr(class_of("Http")(None, options), snake(name)) * 1000


# Fields, by `Type.member`.
FIELDS: Table = {
    **{f"ClientOptions.{name}": http_timeout(name) for name in IN_SECONDS},
    # The SDK writes "no encoding" as an empty string.
    **{
        f"{kind}.encoding": lambda item: item.encoding or None
        for kind in ("Message", "PresenceMessage", "Annotation")
    },
    **both("Channel", {"options": lambda it: class_of("ChannelOptions").from_dict(it.options)}),
    "AuthOptions.key": lambda it: it.key_name and f"{it.key_name}:{it.key_secret}",
    "ClientOptions.defaultTokenParams": lambda it: token_params(it.default_token_params) or None,
    "Channels.names": lambda channels: [channel.name for channel in channels],
    "Connection.id": attrgetter("connection_manager.connection_id"),
    "Connection.key": lambda it: it.connection_details and it.connection_details.connection_key,
    "Error.message": str,
    "ErrorInfo.errorInfo": lambda error: error,
    "HttpPaginatedResponse.headers": lambda it: Tagged(dict(it.headers), "Headers"),
    "RealtimeChannel._lastPayload": lambda it: Tagged(
        it._RealtimeChannel__decoding_context, "LastPayload"
    ),
    # The SDK holds it parsed, where the features spec has the JSON text.
    "TokenDetails.capability": lambda it: json.dumps(
        it.capability.to_dict(), separators=(",", ":")
    ),
}

# The SDK's names for a member, by `Type.member` or by `member` alone. The first that it has counts.
TO_JSON = ("as_dict", "to_dict", "to_encoded")
FROM_JSON = ("from_json", "from_dict", "from_encoded")
SPELLINGS = {
    **dict.fromkeys(("toJson", "toMap"), TO_JSON),
    **dict.fromkeys(("fromJson", "fromMap"), FROM_JSON),
    "AuthOptions.token": ("auth_token",),
    "ChannelOptions.cipherParams": ("cipher",),
    "CipherParams.key": ("secret_key",),
    "EventEmitter.emit": ("_emit",),
    "LastPayload.messageId": ("last_message_id",),
    "PresenceMap.isSyncInProgress": ("sync_in_progress",),
}

# Where the SDK keeps a read-only field that a spec assigns.
PRIVATE_SLOTS = {"CipherParams.iv": "_CipherParams__iv"}


def with_auth_options(method: str) -> Callable[..., Any]:
    """These take, as keywords, the auth options that have a bearing on them."""

    def call(auth: Any, params: Any = None, options: Any = None) -> Any:
        function = getattr(auth, method)
        fields = options.auth_options if options else {}
        takes = parameters_of(function)
        return sdk(function, params, **{name: fields[name] for name in fields if name in takes})

    return call


def rest_publish(channel: Any, *args: Any) -> Any:
    if args and not isinstance(args[0], str | None):
        return sdk(channel.publish, *args)
    name, data, params = (*args, None, None, None)[:3]
    if params:
        return sdk(channel.publish, sdk(class_of("Message"), name, data), params)
    return sdk(channel.publish, name=name, data=data)


def realtime_publish(channel: Any, *args: Any) -> Any:
    count = 1 if args and not isinstance(args[0], str | None) else 2
    if len(args) > count:
        require("RealtimeChannel.publish(params)")
    return sdk(channel.publish, *(*args, None, None)[:count], *args[count:])


def request(client: Any, *args: Any) -> Any:
    names = ("method", "path", "version", "params", "body", "headers")
    given = {name: each for name, each in zip(names, args, strict=False) if each is not None}
    if "version" in given:
        given["version"] = str(given["version"])
    return sdk(client.request, **given)


def stats(client: Any, params: Any = None) -> Any:
    """Its own `params` would go into the query unread."""
    return sdk(client.stats, **spread(client.stats, params or {}))


async def check_connectivity(connection: Any) -> Any:
    await asyncio.sleep(0)  # It blocks, which it can do only in the loop's own turn.
    return connection.connection_manager.check_connection()


def by_action_name(method: str) -> Callable[..., Any]:
    """Presence events are named by the action in lower case, though a message holds its number."""

    def call(presence: Any, *args: Any) -> Any:
        actions = vars(class_of("PresenceAction"))
        names = {code: name.lower() for name, code in actions.items() if name.isupper()}
        given = [names[each] if type(each) is int and each in names else each for each in args]
        return sdk(getattr(presence, method), *given)

    return call


def as_keywords(options: Any) -> Any:
    """A REST channel takes its options as a dict. Before 2.1 they have no class."""
    return options.to_dict() if is_a(options, "ChannelOptions") else options or {}


METHODS: Table = {
    **both("Client", {"request": request, "stats": stats}),
    **{f"{kind}.toString": str for kind in ("ErrorInfo", "Error")},
    **{f"RealtimePresence.{name}": by_action_name(name) for name in ("subscribe", "unsubscribe")},
    "Auth.createTokenRequest": with_auth_options("create_token_request"),
    "Auth.requestToken": with_auth_options("request_token"),
    "Channels.exists": lambda channels, name: name in channels,
    "Channels.iterate": list,
    "Connection.checkConnectivity": check_connectivity,
    "LocalPresenceMap.put": lambda members, message: sdk(members.put, message),
    "LocalPresenceMap.remove": presence_maps.remove_own,
    "PresenceMap.endSync": presence_maps.end_sync,
    "PresenceMap.put": presence_maps.receive,
    "PresenceMap.remove": presence_maps.receive,
    "RealtimeChannel.publish": realtime_publish,
    "RestChannel.publish": rest_publish,
    "RestChannel.setOptions": lambda it, options: sdk(setattr, it, "options", as_keywords(options)),
    "RestChannels.get": lambda it, name, options=None: sdk(it.get, name, **as_keywords(options)),
}
