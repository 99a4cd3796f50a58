"""The specs' `PresenceMap` is a map and the part of its owner that decides what to emit.

So each is the real map of a channel that never connects, and a message goes in through its owner.
What a method answers is what the SDK then emitted.
"""

from collections.abc import Callable
from typing import Any

import ably

from .values import Tagged, sdk


def constructor(kind: str, field: str) -> Callable[[], Tagged]:
    def construct() -> Tagged:
        client = sdk(ably.AblyRealtime, "app.key:secret", auto_connect=False)
        owner = client.channels.get("map").presence
        getattr(owner, field).owner = owner
        return Tagged(getattr(owner, field), kind)

    return construct


def emitted(members: Any, messages: list[Any], is_sync: bool = False) -> list[Any]:
    events: list[Any] = []
    members.owner._subscriptions.on(lambda event: events.append(event))
    sdk(members.owner.set_presence, messages, is_sync=is_sync)
    members.owner._subscriptions.off()
    return events


def receive(members: Any, message: Any) -> Any:
    return next(iter(emitted(members, [message])), None)


def end_sync(members: Any) -> list[Any]:
    """The owner ends a sync as it takes the last page, and would start one for that page."""
    if members.sync_in_progress:
        return emitted(members, [], is_sync=True)
    return [each for part in sdk(members.end_sync) for each in part]


def remove_own(members: Any, leave: Any) -> bool:
    """Whether the member went. The owner passes on only a LEAVE from its own connection."""
    before = members.get(leave.client_id)
    members.owner.channel.ably.connection.connection_manager.connection_id = leave.connection_id
    emitted(members, [leave])
    return members.get(leave.client_id) is not before
