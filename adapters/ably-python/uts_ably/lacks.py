"""What the features spec has and this SDK does not. A test that needs one is `unsupported`."""

from .values import Code, Fault

# Each reason, with the names that it explains. `*` stands for both `Rest` and `Realtime`.
REASONS = {
    "it has no LiveObjects": """
        RealtimeChannel.object RealtimeChannel.objects RestChannel.object RealtimeObject ObjectsPool
        LiveObject InternalLiveMap InternalLiveCounter LiveMap LiveCounter PathObject Instance
        ObjectMessage ObjectOperation PublicObjectMessage PublicObjectOperation generateObjectId
        evaluate isTombstoned ChannelMode.OBJECT_SUBSCRIBE ChannelMode.OBJECT_PUBLISH""",
    "it has no batch operations": "*Client.batchPublish *Client.batchPresence BatchPublishSpec",
    "it cannot revoke tokens": "Auth.revokeTokens TokenRevocationTargetSpecifier",
    "it administers push, but cannot be its target": """
        *Client.device *Channel.push Push.activate Push.deactivate LocalDevice""",
    "it ignores the option, and leaves the level to Python's logging": "ClientOptions.logLevel",
    "it has no such option": """
        ClientOptions.echoMessages ClientOptions.agents ClientOptions.maxMessageSize
        ClientOptions.maxFrameSize ClientOptions.fallbackHostsUseDefault
        ClientOptions.logExceptionReportingUrl ClientOptions.strictMode""",
    "it cannot recover a connection: it has no recovery key, and ignores the option": """
        ClientOptions.recover Connection.createRecoveryKey Connection.recoveryKey""",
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
    "it does not expose its agent identifiers": "ClientInformation",
    "it measures messages only as it publishes them": "Message.size PresenceMessage.size",
    "it takes no such parameter": """
        RestPresence.get(clientId) RestPresence.get(connectionId)
        RealtimeChannel.history(untilAttach) RealtimeChannel.publish(params)
        RealtimePresence.enter(extras) RealtimePresence.enterClient(extras)
        RealtimePresence.update(extras) RealtimePresence.updateClient(extras)
        RealtimePresence.leave(extras) RealtimePresence.leaveClient(extras)""",
}

LACKS = {
    name.replace("*", side): reason
    for reason, names in REASONS.items()
    for name in names.split()
    for side in ("Rest", "Realtime")
}


def require(name: str) -> None:
    if name in LACKS:
        raise Fault(Code.UNSUPPORTED, f"ably-python lacks {name}: {LACKS[name]}")
