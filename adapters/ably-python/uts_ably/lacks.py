"""What the features spec has and this SDK does not. A test that needs one is `unsupported`."""

import re

import ably

from .classes import CLASSES, keywords_of, parameters_of
from .values import Code, Fault, snake

# Each reason, with the names that it explains. `*` stands for both `Rest` and `Realtime`.
REASONS = {
    "it has no LiveObjects": """
        RealtimeChannel.object RealtimeChannel.objects RestChannel.object RealtimeObject ObjectsPool
        LiveObject InternalLiveMap InternalLiveCounter LiveMap LiveCounter PathObject Instance
        ObjectMessage ObjectOperation PublicObjectMessage PublicObjectOperation generateObjectId
        ObjectsPlugin evaluate isTombstoned
        ChannelMode.OBJECT_SUBSCRIBE ChannelMode.OBJECT_PUBLISH""",
    "it has no batch operations": "*Client.batchPublish *Client.batchPresence BatchPublishSpec",
    "it cannot revoke tokens": "Auth.revokeTokens TokenRevocationTargetSpecifier",
    "it administers push, but cannot be its target": """
        *Client.device *Channel.push Push.activate Push.deactivate LocalDevice PushPlatform""",
    "it has no such option": """
        ClientOptions.echoMessages ClientOptions.agents ClientOptions.maxMessageSize
        ClientOptions.maxFrameSize ClientOptions.fallbackHostsUseDefault
        ClientOptions.logExceptionReportingUrl ClientOptions.strictMode ClientOptions.transports""",
    "it cannot recover a connection": "Connection.createRecoveryKey Connection.recoveryKey",
    "it does not listen to the system's network events": "NetworkListener",
    "it retries at fixed intervals, with no backoff or jitter": """
        get_backoff_coefficient get_jitter_coefficient""",
    "its state changes have no such field": """
        ConnectionStateChange.retryIn ChannelStateChange.event ChannelStateChange.hasBacklog""",
    "its errors have only a message, a code, a status code and a cause": """
        ErrorInfo.href ErrorInfo.requestId ErrorInfo.detail""",
    "its channel metrics have no such field": """
        ChannelMetrics.objectPublishers ChannelMetrics.objectSubscribers""",
    "it has no derived channels": "Channels.getDerived DeriveOptions",
    "it filters a subscription by one name or action only": """
        MessageFilter RealtimeChannel.subscribe(list) RealtimeChannel.unsubscribe(list)
        RealtimePresence.subscribe(list) RealtimePresence.unsubscribe(list)""",
    "it has no such method": """
        RealtimeChannel.whenState RealtimePresence.history ChannelOptions.withCipherKey
        Message.summaryDistinctV1 Message.summaryUniqueV1 Message.summaryMultipleV1
        Message.summaryFlagV1 Message.summaryTotalV1
        *Client.createWrapperSDKProxy TokenParams.toQueryParams""",
    "it keeps this private": "Connection.whenState RealtimeChannel.properties",
    "it does not expose its agent identifiers": "ClientInformation",
    "it measures messages only as it publishes them": "Message.size PresenceMessage.size",
    "it takes no such parameter": """
        RestPresence.get(clientId) RestPresence.get(connectionId)
        RealtimeChannel.history(untilAttach) RealtimeChannel.publish(params)
        RealtimePresence.enter(extras) RealtimePresence.enterClient(extras)
        RealtimePresence.update(extras) RealtimePresence.updateClient(extras)
        RealtimePresence.leave(extras) RealtimePresence.leaveClient(extras)""",
}

# What older releases lack, by the first release that has all of it. This goes by the version, since
# a method that is missing from a newer one is a regression, and must fail its tests.
ADDED_IN = {
    (3, 0): """
        ClientOptions.endpoint ClientOptions.transportParams ClientOptions.plugins(vcdiff)
        ChannelOptions.params RealtimeChannel.params RealtimeChannel.setOptions
        RealtimeChannels.get(options) RealtimePresence PresenceMap LocalPresenceMap
        *Channel.updateMessage *Channel.deleteMessage *Channel.appendMessage *Channel.getMessage
        *Channel.getMessageVersions Message.serial Message.action Message.version
        MessageOperation MessageVersion PublishResult UpdateDeleteResult""",
    (3, 1): """
        *Channel.annotations Annotation Message.annotations MessageAnnotations
        ChannelOptions.modes RealtimeChannel.modes""",
}


def release() -> tuple[int, ...]:
    return tuple(map(int, re.findall(r"\d+", ably.lib_version)[:2]))


def is_present(name: str) -> bool:
    """A checkout may have gained what the latest release lacks, and then its tests should run."""
    kind, member, parameter = (*re.split(r"[.()]", name), "", "")[:3]
    if (member, parameter) == ("plugins", "vcdiff"):
        member, parameter = "vcdiffDecoder", ""
    cls = CLASSES.get("RealtimeChannels" if kind == "Channels" else kind)
    if cls is None or not member:
        return cls is not None
    found = getattr(cls, member if member.isupper() else snake(member), None)
    if parameter:
        return snake(parameter) in parameters_of(found)
    return found is not None or snake(member) in keywords_of(cls)


def declared_lacks() -> dict[str, str]:
    older = {
        f"this release is older than {major}.{minor}": names
        for (major, minor), names in ADDED_IN.items()
        if release() < (major, minor)
    }
    lacks = {
        name.replace("*", side): reason
        for reason, names in {**REASONS, **older}.items()
        for name in names.split()
        for side in ("Rest", "Realtime")
        if not is_present(name.replace("*", side))
    }
    # The SDK has members of these names, which do something else or nothing.
    lacks["ClientOptions.logLevel"] = "it ignores the option, and leaves that to Python's logging"
    if "Connection.createRecoveryKey" in lacks:
        lacks["ClientOptions.recover"] = "it ignores the option, and cannot recover a connection"
    if "RealtimePresence" in lacks:
        lacks["RealtimeChannel.presence"] = lacks["RealtimePresence"]
    return lacks


LACKS = declared_lacks()

# An option that many tests set and few depend on. They run, up to where it would make a difference.
ATTACH_ON_SUBSCRIBE = "ChannelOptions.attachOnSubscribe"
IGNORES = (
    {} if is_present(ATTACH_ON_SUBSCRIBE) else {ATTACH_ON_SUBSCRIBE: "subscribe always attaches"}
)


def require(name: str) -> None:
    if name in LACKS:
        raise Fault(Code.UNSUPPORTED, f"ably-python lacks {name}: {LACKS[name]}")


def depend_on(name: str) -> None:
    """The test has come to where an option makes a difference."""
    if name in IGNORES:
        message = f"ably-python ignores {name}, and the test depends on it: {IGNORES[name]}"
        raise Fault(Code.UNSUPPORTED, message)
