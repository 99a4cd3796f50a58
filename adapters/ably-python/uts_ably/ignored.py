"""Follows `attachOnSubscribe: false`, which the SDK ignores, to where it makes a difference."""

from typing import Any
from weakref import WeakSet

from .lacks import ATTACH_ON_SUBSCRIBE, depend_on
from .values import Record, Tagged

# The channels that the spec has told not to attach on subscribe.
told_not_to_attach: WeakSet[Any] = WeakSet()


def before_call(target: Tagged, member: str) -> None:
    if member != "subscribe":
        return
    channel = owning_channel(target.target)
    if channel is not None and channel.state != "attached":
        depend_on(ATTACH_ON_SUBSCRIBE)


def after_call(target: Tagged, args: list[Any], result: Any) -> None:
    """`args` are as the spec gave them, to `channels.get` or to `setOptions`."""
    channel = {"RealtimeChannels": result, "RealtimeChannel": target.target}.get(target.type)
    for options in args if channel is not None else ():
        if isinstance(options, Record) and options.type == "ChannelOptions":
            if options.get("attachOnSubscribe") is False:
                told_not_to_attach.add(channel)
            else:
                told_not_to_attach.discard(channel)


def owning_channel(subscribed: Any) -> Any:
    for channel in told_not_to_attach:
        parts = (channel, channel.presence, getattr(channel, "annotations", None))
        if any(subscribed is each for each in parts):
            return channel
    return None
