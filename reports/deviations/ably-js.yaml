# The tests that ably-js 2.26.0 does not pass, and why: those of ably/specification at 7ae7662792ca,
# with corrections, and then those in specs/. Kinds and reasons are model-labelled, from the test, the
# features spec and the SDK's source. Integration and proxy tests were run against the local sandbox.

# objects/unit/internal_live_counter.md
- id: objects/unit/RTLC9/counter-inc-basic-0
  kind: sdk
  reason: >-
    By RTLO4b4b and the IDL, an update has a Boolean `noop`. ably-js leaves it unset on an update
    that is not a no-op.
  pins:
    - check: ASSERT update.noop == false
      got: update.noop is null, expected false

# objects/unit/internal_live_counter_api.md
- id: objects/unit/RTLC12e1/increment-invalid-amounts-table-0
  kind: not-applicable
  reason: >-
    The first row passes null as the amount, which ably-js takes as leaving it out, so the default
    of 1 (RTPO17a1) applies. The test's own note exempts that row for JavaScript.
  pins:
    - check: AWAIT root.get("score").increment(scenario.value) FAILS WITH error
      got: AWAIT root.get("score").increment(scenario.value) succeeded, expected it to fail
    - check: ASSERT error.code == 40003
      got: error is null, so it has no member code

# objects/unit/objects_pool.md
- id: objects/unit/RTO4b/attached-no-objects-synced-0
  kind: sdk
  reason: >-
    RTLO4b4c3a has an object's listener called with the LiveObjectUpdate. ably-js passes an event
    that holds only the message, so the listener cannot see what changed.
  pins:
    - check: 'ASSERT updates[0].update == { "name": "removed" }'
      got: 'updates[0].update is null, expected {name: "removed"}'
- id: objects/unit/RTO5c7/sync-emits-updates-0
  kind: sdk
  reason: >-
    RTLO4b4c3a has an object's listener called with the LiveObjectUpdate. ably-js passes an event
    that holds only the message, so the listener cannot see what changed.
  pins:
    - check: ASSERT "name" IN updates[0].update
      got: updates[0].update is null, in "name" IN updates[0].update
    - check: ASSERT updates[0].update["name"] == "updated"
      got: updates[0].update is null, so it has no members or items

# objects/unit/value_types.md
- id: objects/unit/RTLMV4b/evaluate-validates-keys-0
  kind: not-applicable
  reason: >-
    JavaScript turns the key 123 into a string before LiveMap.create sees it, so the check of
    RTLMV4b cannot be reached. The test's own note says so.
  pins:
    - check: evaluate(vt) FAILS WITH error
      got: evaluate(vt) succeeded, expected it to fail
    - check: ASSERT error.code == 40003
      got: error is null, so it has no member code

# realtime/integration/connection_lifecycle_test.md
- id: realtime/integration/RTN4c/graceful-close-0
  kind: sdk
  reason: >-
    After a clean close(), ably-js sets Connection#errorReason to 80017 "Connection closed". RTN25
    lists what sets errorReason, and a requested close is not among them.
  pins:
    - check: ASSERT client.connection.errorReason IS null
      got: 'client.connection.errorReason is ErrorInfo{code: 80017, statusCode: 400, message: "Connection
        closed", href: "https://help.ably.io/error/80017"}, expected it to be null'

# realtime/unit/auth/connection_auth_test.md
- id: realtime/unit/RTN2e/token-before-websocket-0
  kind: sdk
  reason: >-
    RSA3c and RTN2e name the query parameter `accessToken`. ably-js sends the token as
    `access_token`.
  pins:
    - check: ASSERT captured_ws_url.queryParameters["accessToken"] == "callback-provided-token"
      got: captured_ws_url.queryParameters["accessToken"] is null, expected "callback-provided-token"
- id: realtime/unit/RSA4c3/callback-error-stays-connected-0
  kind: sdk
  reason: >-
    RSA4c1 makes a failed authCallback the connection's errorReason, also when the state does not
    change. ably-js leaves it null. Upstream disagrees with itself here:
    RSA4c3/callback-error-connected-stays-0 expects null, so no SDK passes both.
  pins:
    - check: AWAIT UNTIL client.connection.errorReason IS NOT null
      got: 'still not true after 5000 ms: client.connection.errorReason is null, expected it not to be
        null'
    - check: ASSERT client.connection.errorReason IS NOT null
      got: client.connection.errorReason is null, expected it not to be null
    - check: ASSERT client.connection.errorReason.code == 80019
      got: client.connection.errorReason is null, so it has no member code
    - check: ASSERT client.connection.errorReason.statusCode == 401
      got: client.connection.errorReason is null, so it has no member statusCode
    - check: ASSERT client.connection.errorReason.cause IS NOT null
      got: client.connection.errorReason is null, so it has no member cause
    - check: ASSERT client.connection.errorReason.cause.code == 50000
      got: client.connection.errorReason is null, so it has no member cause

# realtime/unit/auth/realtime_authorize.md
- id: realtime/unit/RTC8a1/successful-reauth-update-event-0
  kind: sdk
  reason: >-
    By RTN24 and RTC8a1, the details of a later CONNECTED replace the stored ones. ably-js keeps the
    old Connection#key.
  pins:
    - check: ASSERT client.connection.key == "connection-key-2"
      got: client.connection.key is "connection-key-1", expected "connection-key-2"
- id: realtime/unit/RTC8b/authorize-connecting-halts-attempt-0
  kind: sdk
  reason: >-
    RSA3c and RTN2e name the query parameter `accessToken`. ably-js sends the token as
    `access_token`.
  pins:
    - check: ASSERT captured_ws_urls[1].queryParameters["accessToken"] == "token-2"
      got: captured_ws_urls[1].queryParameters["accessToken"] is null, expected "token-2"
- id: realtime/unit/RTC8c/authorize-disconnected-initiates-connection-0
  kind: sdk
  reason: >-
    RSA3c and RTN2e name the query parameter `accessToken`. ably-js sends the token as
    `access_token`.
  pins:
    - check: ASSERT captured_ws_urls[0].queryParameters["accessToken"] == "token-1"
      got: captured_ws_urls[0].queryParameters["accessToken"] is null, expected "token-1"
- id: realtime/unit/RTC8c/authorize-failed-initiates-connection-1
  kind: sdk
  reason: >-
    RSA3c and RTN2e name the query parameter `accessToken`. ably-js sends the token as
    `access_token`.
  pins:
    - check: ASSERT captured_ws_urls[1].queryParameters["accessToken"] == "token-2"
      got: captured_ws_urls[1].queryParameters["accessToken"] is null, expected "token-2"

# realtime/unit/auth/token_expiry_non_renewable_test.md
- id: realtime/unit/RSA4a1/non-renewable-token-logs-warning-0
  kind: sdk
  reason: >-
    RSA4a1 asks for the notice of 40171 at the info level. ably-js logs it at the error level.
  pins:
    - check: ASSERT has_40171_message == true
      got: has_40171_message is false, expected true
    - check: ASSERT has_help_url == true
      got: has_help_url is false, expected true

# realtime/unit/channels/channel_additional_attached.md
- id: realtime/unit/RTL12/update-emits-with-error-0
  kind: sdk
  reason: >-
    TH5 gives a ChannelStateChange the `event` that caused it. That of ably-js has no such field.
  pins:
    - check: ASSERT update_events[0].event == ChannelEvent.update
      got: update_events[0].event is null, expected ChannelEvent.UPDATE

# realtime/unit/channels/channel_annotations.md
- id: realtime/unit/RTAN1a/validates-type-required-1
  kind: sdk
  reason: >-
    RTAN1a and RSAN1a3 have an annotation without a type refused. ably-js sends it, and waits for an
    ACK.
  pins:
    - check: AWAIT channel.annotations.publish("msg-serial-1", Annotation(
      got: 'channel.annotations.publish("msg-serial-1", Annotation( name: "like" )) did not finish: waited
        60000 ms'
    - check: ASSERT error IS NOT null
      got: error is null, expected it not to be null
- id: realtime/unit/RTAN4e/subscribe-warns-no-mode-0
  kind: sdk
  reason: >-
    RTAN4e asks for a warning when the ANNOTATION_SUBSCRIBE mode was not granted. ably-js logs none,
    and rejects subscribe() with 93001.
  pins:
    - check: ASSERT log_messages.length >= 1
      got: log_messages.length is 0, expected it to be at least 1
    - check: ASSERT found_warning == true
      got: found_warning is false, expected true

# realtime/unit/channels/channel_attach.md
- id: realtime/unit/RTL4h/attach-while-detaching-1
  kind: sdk
  reason: >-
    RTL4h has attach() wait for a pending detach. ably-js attaches at once, and rejects the detach
    as superseded (90000).
  pins:
    - check: AWAIT detach_future
      got: 'unexpected error: Detach request superseded by a subsequent attach request (code 90000,
        statusCode 409)'
- id: realtime/unit/RTL4g/attach-from-failed-0
  kind: sdk
  reason: >-
    RTL4g has attach() on a FAILED channel set errorReason to null. ably-js keeps the old error.
  pins:
    - check: ASSERT channel.errorReason IS null
      got: 'channel.errorReason is ErrorInfo{code: 40160, statusCode: 401, message: "Denied", href:
        "https://help.ably.io/error/40160"}, expected it to be null'
- id: realtime/unit/RTL4c/clears-error-reason-0
  kind: spec
  reason: >-
    The test expects errorReason to be cleared when a SUSPENDED channel attaches. RTL4c says nothing
    of errorReason, and RTL24 has only RTL4g and RTN11d clear it. No erratum can mend this, because
    without that check the test has no subject.
  pins:
    - check: ASSERT channel.errorReason IS null
      got: 'channel.errorReason is ErrorInfo{code: 80002, statusCode: 400, message: "Connection to server
        unavailable", href: "https://help.ably.io/error/80002"}, expected it to be null'

# realtime/unit/channels/channel_attributes.md
- id: realtime/unit/RTL4c/error-cleared-on-attach-0
  kind: spec
  reason: >-
    The test expects errorReason to be cleared when a SUSPENDED channel attaches. RTL4c says nothing
    of errorReason, and RTL24 has only RTL4g and RTN11d clear it. No erratum can mend this, because
    without that check the test has no subject.
  pins:
    - check: ASSERT channel.errorReason IS null
      got: 'channel.errorReason is ErrorInfo{code: 50000, statusCode: 500, message: "Temporary error",
        href: "https://help.ably.io/error/50000"}, expected it to be null'
- id: realtime/unit/RTL4c/error-cleared-preserved-detach-1
  kind: sdk
  reason: >-
    RTL4g has attach() on a FAILED channel set errorReason to null. ably-js keeps the old error. It
    also sets errorReason on a requested detach, which RTL24 does not list.
  pins:
    - check: ASSERT channel.errorReason IS null
      got: 'channel.errorReason is ErrorInfo{code: 90002, statusCode: 500, message: "Channel error", href:
        "https://help.ably.io/error/90002"}, expected it to be null'
    - check: ASSERT channel.errorReason IS null
      nth: 2
      got: 'channel.errorReason is ErrorInfo{code: 90001, statusCode: 404, message: "Channel detached"},
        expected it to be null'

# realtime/unit/channels/channel_detach.md
- id: realtime/unit/RTL5i/detach-while-attaching-1
  kind: sdk
  reason: >-
    RTL5i has detach() wait for a pending attach. ably-js detaches at once, and rejects the attach
    as superseded (90000).
  pins:
    - check: AWAIT attach_future
      got: 'unexpected error: Attach request superseded by a subsequent detach request (code 90000,
        statusCode 409)'
- id: realtime/unit/RTL5k/attached-while-detached-1
  kind: sdk
  reason: >-
    RTL5k asks for a new DETACH when ATTACHED arrives on a DETACHED channel. ably-js sends one only
    while DETACHING, and here becomes ATTACHED.
  pins:
    - check: ASSERT detach_message_count == 2
      got: detach_message_count is 1, expected 2
    - check: ASSERT channel.state == ChannelState.detached
      nth: 2
      got: channel.state is ChannelState.ATTACHED, expected ChannelState.DETACHED
- id: realtime/unit/RTL5/detach-state-change-events-0
  kind: sdk
  reason: >-
    TH5 gives a ChannelStateChange the `event` that caused it. That of ably-js has no such field.
  pins:
    - check: ASSERT state_changes[0].event == ChannelEvent.detaching
      got: state_changes[0].event is null, expected ChannelEvent.DETACHING
    - check: ASSERT state_changes[1].event == ChannelEvent.detached
      got: state_changes[1].event is null, expected ChannelEvent.DETACHED

# realtime/unit/channels/channel_history.md
- id: realtime/unit/RTL10b/adds-from-serial-0
  kind: sdk
  reason: >-
    RTL10b names the query parameter `fromSerial`. ably-js sends `from_serial`.
  pins:
    - check: ASSERT request.url.query_params["fromSerial"] == attach_serial
      got: request.url.query_params["fromSerial"] is null, expected "serial-abc:0"

# realtime/unit/channels/channel_options.md
- id: realtime/unit/TB2/channel-options-attributes-0
  kind: not-applicable
  reason: >-
    Channel options are plain objects in ably-js, so a new one holds no default for
    attachOnSubscribe (TB4). The default is applied in subscribe().
  pins:
    - check: ASSERT options.attachOnSubscribe == true
      got: options.attachOnSubscribe is null, expected true
- id: realtime/unit/TB3/with-cipher-key-0
  kind: not-applicable
  reason: >-
    TB3 makes withCipherKey optional. ably-js takes a plain object with cipher.key instead.
- id: realtime/unit/TB4/attach-on-subscribe-default-0
  kind: not-applicable
  reason: >-
    Channel options are plain objects in ably-js, so a new one holds no default for
    attachOnSubscribe (TB4). The default is applied in subscribe().
  pins:
    - check: ASSERT options1.attachOnSubscribe == true
      got: options1.attachOnSubscribe is null, expected true
- id: realtime/unit/RTS5a2/derived-with-params-0
  kind: sdk
  reason: >-
    RTS5a2 puts a derived channel's params in the qualifier of its name. ably-js writes only the
    filter there, and keeps the params as channel options.
  pins:
    - check: FAIL("Expected params in qualifier")
      got: Expected params in qualifier

# realtime/unit/channels/channel_properties.md
- id: realtime/unit/RTL15c/attach-serial-not-updated-resumed-2
  kind: sdk
  reason: >-
    RTL15c updates attachSerial only from an ATTACHED that is not resumed. ably-js updates it from
    every ATTACHED.
  pins:
    - check: ASSERT channel.properties.attachSerial == "initial-serial"
      nth: 2
      got: channel.properties.attachSerial is "resumed-serial", expected "initial-serial"

# realtime/unit/channels/channel_publish.md
- id: realtime/unit/RTL6i3/null-fields-json-0
  kind: sdk
  reason: >-
    RTL6i3 leaves a null name or data out of the message. ably-js sends them as null.
  pins:
    - check: ASSERT "data" NOT IN msg0
      got: 'msg0 is {name: "click", data: null, action: 0, size: 5}, expected it not to contain "data"'
    - check: ASSERT "name" NOT IN msg1
      got: 'msg1 is {name: null, data: "payload", action: 0, size: 7}, expected it not to contain "name"'
    - check: ASSERT "name" NOT IN msg2
      got: 'msg2 is {name: null, data: null, action: 0, size: 0}, expected it not to contain "name"'
    - check: ASSERT "data" NOT IN msg2
      got: 'msg2 is {name: null, data: null, action: 0, size: 0}, expected it not to contain "data"'
- id: realtime/unit/RTN7d/fail-disconnected-no-queue-0
  kind: sdk
  reason: >-
    With queueMessages false, RTN7d fails unacknowledged messages on DISCONNECTED. ably-js keeps
    them, and sends them again on the next connection.
  pins:
    - check: AWAIT publish_future FAILS WITH error
      got: "publish_future did not finish: waited 60000 ms"
    - check: ASSERT error IS NOT null
      got: error is null, expected it not to be null
    - check: ASSERT error.code IS NOT null
      got: error is null, so it has no member code

# realtime/unit/channels/channel_state_events.md
- id: realtime/unit/RTL2d/state-change-object-structure-0
  kind: sdk
  reason: >-
    TH5 gives a ChannelStateChange the `event` that caused it. That of ably-js has no such field.
  pins:
    - check: ASSERT captured_change.event == ChannelEvent.attaching
      got: captured_change.event is null, expected ChannelEvent.ATTACHING
- id: realtime/unit/RTL2/filtered-event-subscription-0
  kind: sdk
  reason: >-
    TH5 gives a ChannelStateChange the `event` that caused it. That of ably-js has no such field.
  pins:
    - check: ASSERT attached_events[0].event == ChannelEvent.attached
      got: attached_events[0].event is null, expected ChannelEvent.ATTACHED
- id: realtime/unit/RTL2g/update-event-condition-change-0
  kind: sdk
  reason: >-
    TH5 gives a ChannelStateChange the `event` that caused it. That of ably-js has no such field.
  pins:
    - check: ASSERT update_events[0].event == ChannelEvent.update
      got: update_events[0].event is null, expected ChannelEvent.UPDATE
- id: realtime/unit/RTL2g/no-duplicate-state-events-1
  kind: sdk
  reason: >-
    TH5 gives a ChannelStateChange the `event` that caused it. That of ably-js has no such field.
  pins:
    - check: ASSERT length(attached_state_events) == 1
      got: length(attached_state_events) is 0, expected 1
- id: realtime/unit/RTL4c/error-reason-cleared-attach-0
  kind: sdk
  reason: >-
    RTL4g has attach() on a FAILED channel set errorReason to null. ably-js keeps the old error.
  pins:
    - check: ASSERT channel.errorReason IS null
      got: 'channel.errorReason is ErrorInfo{code: 40160, statusCode: 401, message: "Denied", href:
        "https://help.ably.io/error/40160"}, expected it to be null'

# realtime/unit/client/realtime_client.md
- id: realtime/unit/RTC1a/echo-messages-option-0
  kind: sdk
  reason: >-
    RTN2b asks for echo=true when echoMessages is true. ably-js sends the parameter only when it is
    false.
  pins:
    - case: RTC1a_1 - echoMessages defaults to true
      check: ASSERT pending.url.query_params["echo"] == "true"
      got: pending.url.query_params["echo"] is null, expected "true"

# realtime/unit/client/realtime_request.md
- id: realtime/unit/RTC9/request-proxies-rest-0
  kind: sdk
  reason: >-
    This runs the tests of rest/unit/request.md on a realtime client, and fails where they do:
    ably-js departs from RSC8d, HP7 and RSC19b, and the test of RSC19f asks for too much. Their own
    entries say how.
  pins:
    - case: 'rest/unit/RSC19c/response-decoded-by-content-type-3, Test Case 1: JSON response'
      check: 'response = AWAIT client.request("GET", "/test", version: 3)'
      got: 'unexpected error: 52 trailing bytes'
    - case: rest/unit/RSC19d/response-error-message-header-3
      check: ASSERT response.errorMessage == "Token expired"
      got: response.errorMessage is "Unauthorized", expected "Token expired"
    - case: rest/unit/RSC19b/cannot-override-auth-1
      check: ASSERT request.headers["Authorization"] STARTS_WITH "Basic "
      got: request.headers["Authorization"] is "Bearer malicious-token", expected it to start with "Basic
        "
    - case: rest/unit/RSC19b/cannot-override-auth-1
      check: ASSERT request.headers["Authorization"] NOT IN ["Bearer malicious-token", "Bearer " +
        base64_encode("malicious-token")]
      got: request.headers["Authorization"] is "Bearer malicious-token", expected it not to be in ["Bearer
        malicious-token", "Bearer bWFsaWNpb3VzLXRva2Vu"]
    - case: rest/unit/RSC19f/path-leading-slash-handling-4
      check: 'response = AWAIT client.request("GET", test_case.path, version: 3)'
      got: 'the SDK crashed: TypeError: Invalid URL'

# realtime/unit/client/realtime_timeouts.md
- id: realtime/unit/RTC7/default-timeouts-applied-3
  kind: not-applicable
  reason: >-
    TO3l3 asks for httpOpenTimeout only where the transport supports it. ably-js has no such option,
    and httpRequestTimeout alone bounds a request.

# realtime/unit/connection/connection_open_failures_test.md
- id: realtime/unit/RTN14b/token-renewal-fails-1
  kind: sdk
  reason: >-
    RSA4c2 and RTN14b leave the connection DISCONNECTED when an authCallback fails, unless its
    status is 403. If the callback's error has the code 40171, ably-js fails the connection.
  pins:
    - check: ASSERT client.connection.state == ConnectionState.disconnected
      got: client.connection.state is ConnectionState.FAILED, expected ConnectionState.DISCONNECTED
- id: realtime/unit/RTN14c/connection-timeout-0
  kind: sdk
  reason: >-
    RTN14c fails an attempt that is not connected within realtimeRequestTimeout. Once the socket is
    open, ably-js waits for that time plus webSocketConnectTimeout (10 s).
  pins:
    - check: AWAIT_STATE client.connection.state == ConnectionState.disconnected
      got: client.connection.state is CONNECTING (it never changed), expected client.connection.state ==
        ConnectionState.disconnected within 1000 ms
    - check: ASSERT client.connection.state == ConnectionState.disconnected
      got: client.connection.state is ConnectionState.CONNECTING, expected ConnectionState.DISCONNECTED
    - check: ASSERT client.connection.errorReason IS NOT null
      got: client.connection.errorReason is null, expected it not to be null
    - check: ASSERT client.connection.errorReason.message CONTAINS "timeout"
      got: client.connection.errorReason is null, so it has no member message

# realtime/unit/connection/connection_ping_test.md
- id: realtime/unit/RTN13d/ping-deferred-connecting-0
  kind: sdk
  reason: >-
    RTN13d defers a ping made while CONNECTING until the client is connected. ably-js rejects it at
    once (40000).
  pins:
    - check: duration = AWAIT ping_future
      got: 'unexpected error: Unable to ping service: not connected (code 40000, statusCode 400)'
- id: realtime/unit/RTN13d/ping-deferred-disconnected-1
  kind: sdk
  reason: >-
    RTN13d defers a ping made while DISCONNECTED until the client is connected. ably-js rejects it
    at once (40000).
  pins:
    - check: duration = AWAIT ping_future
      got: 'unexpected error: Unable to ping service: not connected (code 40000, statusCode 400)'
- id: realtime/unit/RTN13c/deferred-ping-timeout-1
  kind: sdk
  reason: >-
    ably-js rejects a ping made while CONNECTING, against RTN13d, so the timeout of RTN13c never
    starts.
  pins:
    - check: ASSERT error.message CONTAINS "timeout" (case insensitive)
      got: 'error.message is "Unable to ping service: not connected", expected it to contain "timeout"'

# realtime/unit/connection/heartbeat_test.md
- id: realtime/unit/RTN23a/heartbeats-true-query-param-0
  kind: not-applicable
  reason: >-
    The test is for platforms that cannot see ping frames. On Node ably-js can, and sends
    heartbeats=false as RTN23b asks.
  pins:
    - check: ASSERT captured_url.query_params["heartbeats"] == "true"
      got: captured_url.query_params["heartbeats"] is "false", expected "true"

# realtime/unit/connection/network_change_test.md
- id: realtime/unit/RTN20a/network-loss-connecting-disconnects-1
  kind: sdk
  reason: >-
    RTN20a disconnects on a loss of network while CONNECTING too. ably-js acts on it only while
    CONNECTED.
  pins:
    - check: ASSERT state_changes CONTAINS_IN_ORDER [
      got: state_changes is [ConnectionState.CONNECTING, ConnectionState.CONNECTED], expected it to
        contain, in order, [ConnectionState.CONNECTING, ConnectionState.DISCONNECTED,
        ConnectionState.CONNECTING, ConnectionState.CONNECTED]

# realtime/unit/connection/server_initiated_reauth_test.md
- id: realtime/unit/RTN22/server-auth-triggers-reauth-0
  kind: sdk
  reason: >-
    TA5 gives a ConnectionStateChange the `event` that caused it. That of ably-js has no such field.
  pins:
    - check: AWAIT UNTIL state_changes.any(c => c.event == ConnectionEvent.update)
      got: 'still not true after 10000 ms: state_changes.any(c => c.event == ConnectionEvent.update) is
        false, expected true'
    - check: ASSERT update_events.length == 1
      got: update_events.length is 0, expected 1
- id: realtime/unit/RTN22/stays-connected-during-reauth-1
  kind: sdk
  reason: >-
    TA5 gives a ConnectionStateChange the `event` that caused it. That of ably-js has no such field.
  pins:
    - check: ASSERT state_changes[0].event == ConnectionEvent.update
      got: state_changes[0].event is null, expected ConnectionEvent.UPDATE

# realtime/unit/presence/local_presence_map.md
- id: realtime/unit/RTP17h/keyed-by-clientid-0
  kind: sdk
  reason: >-
    RTP2a compares two messages for newness only if they have the same connectionId. In its map of
    own members (RTP17h), ably-js compares serials across connections, and keeps the old
    connection's member.
  pins:
    - check: ASSERT map.get("user-1").data == "second"
      got: map.get("user-1").data is "first", expected "second"
    - check: ASSERT map.get("user-1").connectionId == "conn-B"
      got: map.get("user-1").connectionId is "conn-A", expected "conn-B"

# realtime/unit/presence/presence_map.md
- id: realtime/unit/RTP2h2a/leave-during-sync-stores-absent-0
  kind: sdk
  reason: >-
    During a sync, RTP2h2 only stores a LEAVE as ABSENT, and RTP2h1 emits one only outside a sync.
    ably-js emits it in both cases.
  pins:
    - check: ASSERT emitted IS null
      got: 'emitted is PresenceMessage{action: PresenceAction.LEAVE, clientId: "client-1", connectionId:
        "conn-1", id: "conn-1:1:0", timestamp: 2000}, expected it to be null'

# realtime/unit/presence/presence_sync.md
- id: realtime/unit/RTP2h2a/leave-during-sync-absent-cleanup-0
  kind: sdk
  reason: >-
    During a sync, RTP2h2 only stores a LEAVE as ABSENT, and RTP2h1 emits one only outside a sync.
    ably-js emits it in both cases.
  pins:
    - check: ASSERT leave_result IS null
      got: 'leave_result is PresenceMessage{action: PresenceAction.LEAVE, clientId: "bob", connectionId:
        "c2", id: "c2:1:0", timestamp: 200}, expected it to be null'
    - check: ASSERT leave_events.length == 0
      got: leave_events.length is 1, expected 0

# realtime/unit/presence/realtime_presence_channel_state.md
- id: realtime/unit/RTL11/queued-presence-fail-detached-0
  kind: sdk
  reason: >-
    RTP8g makes enter() on a DETACHED channel an immediate error. ably-js attaches the channel and
    sends the ENTER.
  pins:
    - check: 'AWAIT channel.presence.enter(data: "queued-enter") FAILS WITH error'
      got: 'channel.presence.enter(data: "queued-enter") did not finish: waited 60000 ms'
    - check: ASSERT captured_presence.length == 0
      got: captured_presence.length is 3, expected 0
    - check: ASSERT error IS ErrorInfo
      got: error is null, expected it to be ErrorInfo
    - check: ASSERT error.code IS NOT null
      got: error is null, so it has no member code

# realtime/unit/presence/realtime_presence_reentry.md
- id: realtime/unit/RTP17e/failed-reentry-emits-update-error-0
  kind: sdk
  reason: >-
    RTP17e has the message of error 91004 name the clientId. That of ably-js says only "Presence
    auto re-enter failed".
  pins:
    - check: ASSERT update_event.reason.message CONTAINS "my-client"
      got: update_event.reason.message is "Presence auto re-enter failed", expected it to contain
        "my-client"

# rest/integration/auth.md
- id: rest/integration/RSC10/token-renewal-expired-jwt-0
  kind: sdk
  reason: >-
    After a token error, RSA4b and RSC10 ask for one retry with a new token. ably-js gets a new
    token but sends the old Authorization header again, and so retries without end.
  pins:
    - check: (the test as a whole)
      got: the SDK kept on sending requests after 200 were refused

# rest/integration/batch_presence.md
- id: rest/integration/RSC24/restricted-key-channel-failure-1
  kind: sdk
  reason: >-
    BGF2b makes the error of a channel's result an ErrorInfo. ably-js returns the decoded reply as
    it is, so the error is a plain object.
  pins:
    - check: ASSERT failure.error IS ErrorInfo
      got: 'failure.error is {code: 40160, statusCode: 401, message: "the credentials lack the subscribe
        capability on channel denied-batch-<word>"}, expected it to be ErrorInfo'

# rest/integration/proxy/rest_fallback.md
- id: rest/proxy/RSC15l4/cloudfront-header-fallback-0
  kind: sdk
  reason: >-
    RSC15l4 has a status of 400 or more from CloudFront retried on a fallback host. ably-js never
    looks at the Server header, so the 403 reaches the caller.
  pins:
    - check: result = AWAIT client.time()
      got: 'unexpected error: Forbidden (code 40300, statusCode 403)'

# rest/integration/push_channels.md
- id: rest/integration/RSH7b/subscribe-unsubscribe-client-0
  kind: sdk
  reason: >-
    RSH7b2 and RSH7d2 use the clientId of the LocalDevice. ably-js reads Auth#clientId, and fails
    when only the device has one.
  pins:
    - check: AWAIT channel.push.subscribeClient()
      got: "unexpected error: Cannot subscribe from client without client ID (code 50000, statusCode 500)"

# rest/integration/revoke_tokens.md
- id: rest/integration/RSA17c/mixed-success-failure-0
  kind: sdk
  reason: >-
    TRF2b makes the error of a target's result an ErrorInfo. ably-js returns the decoded reply as it
    is, so the error is a plain object.
  pins:
    - check: ASSERT failure.error IS ErrorInfo
      got: 'failure.error is {code: 40000, statusCode: 400, message: "invalid revocation target
        invalidType:abc"}, expected it to be ErrorInfo'

# rest/unit/auth/client_id.md
- id: rest/unit/RSA7b/clientid-from-token-details-0
  kind: sdk
  reason: >-
    RSA7b2 gives Auth#clientId the clientId of the token in use. On a REST client, ably-js never
    sets it from a token.
  pins:
    - check: ASSERT client.auth.clientId == "token-client-id"
      got: client.auth.clientId is null, expected "token-client-id"
- id: rest/unit/RSA7b/clientid-from-callback-token-1
  kind: sdk
  reason: >-
    RSA7b2 gives Auth#clientId the clientId of the token in use. On a REST client, ably-js never
    sets it from a token.
  pins:
    - check: ASSERT client.auth.clientId == "callback-client-id"
      got: client.auth.clientId is null, expected "callback-client-id"
- id: rest/unit/RSA7/clientid-updated-after-authorize-0
  kind: sdk
  reason: >-
    RSA7b2 gives Auth#clientId the clientId of the token in use. On a REST client, ably-js never
    sets it from a token.
  pins:
    - check: ASSERT client.auth.clientId == "client-1"
      got: client.auth.clientId is null, expected "client-1"
    - check: ASSERT client.auth.clientId == "client-2"
      got: client.auth.clientId is null, expected "client-2"
- id: rest/unit/RSA12/wildcard-clientid-0
  kind: sdk
  reason: >-
    By RSA7b4, a wildcard token makes Auth#clientId "*". On a REST client, ably-js never sets it
    from a token.
  pins:
    - check: ASSERT client.auth.clientId == "*"
      got: client.auth.clientId is null, expected "*"
- id: rest/unit/RSA15c/incompatible-clientid-error-0
  kind: sdk
  reason: >-
    RSA15c asks for an error when an auth request gives a token for another clientId. ably-js makes
    the request with that token, and sees the mismatch only at the next one.
  pins:
    - check: AWAIT client.channels.get("test").history() FAILS WITH error
      got: AWAIT client.channels.get("test").history() succeeded, expected it to fail
    - check: ASSERT error.code == 40102
      got: error is null, so it has no member code

# rest/unit/auth/revoke_tokens.md
- id: rest/unit/TRF2/failure-result-attributes-0
  kind: sdk
  reason: >-
    TRF2b makes the error of a target's result an ErrorInfo. ably-js returns the decoded reply as it
    is, so the error is a plain object.
  pins:
    - check: ASSERT failure.error IS ErrorInfo
      got: 'failure.error is {code: 40000, statusCode: 400, message: "Invalid target type"}, expected it
        to be ErrorInfo'

# rest/unit/auth/token_details.md
- id: rest/unit/RSA16d/null-after-switch-to-basic-3
  kind: spec
  reason: >-
    The test expects authorize() to switch a client to Basic auth, but by RSA10a it always selects
    token auth. No erratum can mend this, because no clause offers a way back to Basic auth.
  pins:
    - check: AWAIT client.auth.authorize(
      got: 'unexpected error: authorize called with a key that does not match the existing key being used
        by the client (code 40102, statusCode 401)'

# rest/unit/auth/token_renewal.md
- id: rest/unit/RSA4b/renewal-on-40142-0
  kind: sdk
  reason: >-
    After a token error, RSA4b has the request sent again with the new token. ably-js gets a new
    token but sends the old Authorization header again.
  pins:
    - check: ASSERT captured_requests[1].headers["Authorization"] IN ["Bearer second-token", "Bearer " +
        base64_encode("second-token")]
      got: captured_requests[1].headers["Authorization"] is "Bearer Zmlyc3QtdG9rZW4=", expected it to be
        in ["Bearer second-token", "Bearer c2Vjb25kLXRva2Vu"]
- id: rest/unit/RSA4b/renewal-via-authurl-2
  kind: sdk
  reason: >-
    After a token error, RSA4b has the request sent again with the new token. ably-js gets a new
    token but sends the old Authorization header again.
  pins:
    - check: ASSERT api_requests[1].headers["Authorization"] IN ["Bearer second-token", "Bearer " +
        base64_encode("second-token")]
      got: api_requests[1].headers["Authorization"] is "Bearer Zmlyc3QtdG9rZW4=", expected it to be in
        ["Bearer second-token", "Bearer c2Vjb25kLXRva2Vu"]
- id: rest/unit/RSA4b/renewal-limit-no-loop-3
  kind: sdk
  reason: >-
    RSA4b allows a single attempt to renew a token and send the request again. ably-js renews and
    retries without end.
  pins:
    - check: (the test as a whole)
      got: the SDK opened more than 100 connections with no time passing
- id: rest/unit/RSC10/request-retried-after-renewal-0
  kind: sdk
  reason: >-
    After a token error, RSA4b and RSC10 ask for one retry with a new token. ably-js gets a new
    token but sends the old Authorization header again, and so retries without end.
  pins:
    - check: (the test as a whole)
      got: the SDK opened more than 100 connections with no time passing

# rest/unit/batch_presence.md
- id: rest/unit/BGR2/success-with-members-0
  kind: sdk
  reason: >-
    BGR2b makes the members of a result PresenceMessages. batchPresence() in ably-js returns the
    decoded reply as it is, so an action stays its wire code.
  pins:
    - check: ASSERT success.presence[0].action == PRESENT
      got: success.presence[0].action is PresenceAction.(1), expected PresenceAction.PRESENT
- id: rest/unit/BGF2/failure-error-details-0
  kind: sdk
  reason: >-
    BGF2b makes the error of a channel's result an ErrorInfo. ably-js returns the decoded reply as
    it is, so the error is a plain object.
  pins:
    - check: ASSERT failure.error IS ErrorInfo
      got: 'failure.error is {code: 40160, statusCode: 401, message: "Channel operation not permitted"},
        expected it to be ErrorInfo'

# rest/unit/batch_publish.md
- id: rest/unit/RSC22c/messages-encoded-per-rsl4-0
  kind: sdk
  reason: >-
    RSL4d has binary data sent as Base64 and a map as JSON text, each with its encoding.
    batchPublish() in ably-js encodes no message, so in JSON a Buffer is sent as a list of numbers
    in an object.
  pins:
    - check: ASSERT messages[1]["data"] == "AQID"
      got: 'messages[1]["data"] is {type: "Buffer", data: [1, 2, 3]}, expected "AQID"'
    - check: ASSERT messages[1]["encoding"] == "base64"
      got: messages[1]["encoding"] is null, expected "base64"
    - check: ASSERT messages[2]["encoding"] == "json"
      got: messages[2]["encoding"] is null, expected "json"
    - check: 'ASSERT parse_json(messages[2]["data"]) == { "key": "value" }'
      got: 'expected a string or bytes, but found a map, {key: "value"}'
- id: rest/unit/RSC22d/idempotent-ids-generated-0
  kind: sdk
  reason: >-
    RSC22d has ids made for the messages of a batch when idempotentRestPublishing is on.
    batchPublish() in ably-js makes none.
  pins:
    - check: ASSERT ids[0] IS String
      got: ids[0] is null, expected it to be String
    - check: base_id = ids[0].split(":")[0]
      got: ids[0] is null, so it has no member split
- id: rest/unit/BSP2b/messages-array-objects-0
  kind: sdk
  reason: >-
    RSL4d3 has a map sent as JSON text with the encoding "json". batchPublish() in ably-js encodes
    no message, so the map is sent as it is.
  pins:
    - check: ASSERT messages[1]["encoding"] == "json"
      got: messages[1]["encoding"] is null, expected "json"
    - check: 'ASSERT parse_json(messages[1]["data"]) == { "key": "value" }'
      got: 'expected a string or bytes, but found a map, {key: "value"}'
- id: rest/unit/BPF2b/failure-error-info-0
  kind: sdk
  reason: >-
    BPF2b makes the error of a channel's result an ErrorInfo. ably-js returns the decoded reply as
    it is, so the error is a plain object.
  pins:
    - check: ASSERT result.error IS ErrorInfo
      got: 'result.error is {code: 40160, statusCode: 401, message: "Publishing is not permitted"},
        expected it to be ErrorInfo'
- id: rest/unit/RSC22/request-id-included-0
  kind: sdk
  reason: >-
    ably-js has no addRequestIds option (TO3p), so it never sends the request_id of RSC7c.

# rest/unit/channel/annotations.md
- id: rest/unit/RSAN1a3/publish-type-required-0
  kind: sdk
  reason: >-
    RSAN1a3 has the SDK check that an annotation has a type. ably-js publishes one without.
  pins:
    - check: AWAIT channel.annotations.publish("msg-serial-1", Annotation(
      got: 'AWAIT channel.annotations.publish("msg-serial-1", Annotation( name: "like" )) succeeded,
        expected it to fail'
    - check: ASSERT mock_http.captured_requests.length == 0
      got: mock_http.captured_requests.length is 1, expected 0
- id: rest/unit/RSAN1c4/idempotent-id-generated-0
  kind: sdk
  reason: >-
    RSAN1c4 asks for an id on an annotation when idempotentRestPublishing is on. ably-js makes ids
    for messages only.
  pins:
    - check: ASSERT "id" IN annotation
      got: 'annotation is {type: "com.example.reaction", messageSerial: "msg-serial-1", action: 0},
        expected it to contain "id"'
    - check: parts = annotation_id.split(":")
      got: annotation_id is null, so it has no member split

# rest/unit/channel/rest_channel_attributes.md
- id: rest/unit/CHM2/zero-and-missing-metrics-1
  kind: sdk
  reason: >-
    CHM2g, CHM2h and the IDL make these two metrics integers that are never null. ably-js returns
    the decoded reply as it is, so one that the service leaves out is absent.
  pins:
    - check: ASSERT metrics.objectPublishers == 0
      got: metrics.objectPublishers is null, expected 0
    - check: ASSERT metrics.objectSubscribers == 0
      got: metrics.objectSubscribers is null, expected 0

# rest/unit/fallback.md
- id: rest/unit/RSC15l4/cloudfront-error-triggers-fallback-0
  kind: sdk
  reason: >-
    RSC15l4 has a status of 400 or more from CloudFront retried on a fallback host. ably-js never
    looks at the Server header, so the 403 reaches the caller.
  pins:
    - check: AWAIT client.time()
      got: 'unexpected error: Error response received from server: 403 body was: <Buffer 3c 68 74 6d 6c 3e
        46 6f 72 62 69 64 64 65 6e 3c 2f 68 74 6d 6c 3e> (statusCode 403)'
- id: rest/unit/REC1b2/endpoint-ipv6-address-2
  kind: sdk
  reason: >-
    REC1b2 takes "::1" as a host name. ably-js puts it in the URL without brackets, and the URL is
    then invalid.
  pins:
    - check: AWAIT client.time()
      got: 'the SDK crashed: TypeError: Invalid URL'
- id: rest/unit/REC1b1/endpoint-conflicts-fallback-default-3
  kind: not-applicable
  reason: >-
    TO3k7 lets an SDK leave out the deprecated fallbackHostsUseDefault, and ably-js does.
- id: rest/unit/REC2a1/fallback-hosts-conflicts-use-default-0
  kind: not-applicable
  reason: >-
    TO3k7 lets an SDK leave out the deprecated fallbackHostsUseDefault, and ably-js does.
- id: rest/unit/REC2b/fallback-hosts-use-default-0
  kind: not-applicable
  reason: >-
    TO3k7 lets an SDK leave out the deprecated fallbackHostsUseDefault, and ably-js does.

# rest/unit/logging.md
- id: rest/unit/TO3c2/context-contains-expected-keys-0
  kind: spec
  reason: >-
    The features spec has no TO3c2, and nothing in it asks for a log line with a request's method,
    host and path. No erratum can mend this, because there is no clause to check.
  pins:
    - check: ASSERT http_logs.length >= 1
      got: http_logs.length is 0, expected it to be at least 1
    - check: ASSERT "method" IN http_logs[0].context
      got: 'there is no item 0: the length is 0'
    - check: ASSERT "host" IN http_logs[0].context
      got: 'there is no item 0: the length is 0'
    - check: ASSERT "path" IN http_logs[0].context
      got: 'there is no item 0: the length is 0'

# rest/unit/presence/rest_presence.md
- id: rest/unit/RSP3/get-request-id-enabled-6
  kind: sdk
  reason: >-
    ably-js has no addRequestIds option (TO3p), so it never sends the request_id of RSC7c.

# rest/unit/push/push_admin_publish.md
- id: rest/unit/RSH1a/rejects-empty-recipient-3
  kind: sdk
  reason: >-
    RSH1a has an empty recipient or empty data rejected at once. ably-js checks neither, and sends
    the request.
  pins:
    - check: AWAIT client.push.admin.publish(
      got: 'AWAIT client.push.admin.publish( recipient: {}, data: { "notification": { "title": "Test" } }
        ) succeeded, expected it to fail'
    - check: ASSERT error.message IS NOT empty
      got: error is null, so it has no member message
    - check: ASSERT captured_requests.length == 0
      got: captured_requests.length is 1, expected 0
- id: rest/unit/RSH1a/rejects-empty-data-4
  kind: sdk
  reason: >-
    RSH1a has an empty recipient or empty data rejected at once. ably-js checks neither, and sends
    the request.
  pins:
    - check: AWAIT client.push.admin.publish(
      got: 'AWAIT client.push.admin.publish( recipient: { "clientId": "user-123" }, data: {} ) succeeded,
        expected it to fail'
    - check: ASSERT error.message IS NOT empty
      got: error is null, so it has no member message
    - check: ASSERT captured_requests.length == 0
      got: captured_requests.length is 1, expected 0
- id: rest/unit/RSH1a/rejects-null-recipient-5
  kind: sdk
  reason: >-
    RSH1a has an empty recipient or empty data rejected at once. ably-js checks neither, and sends
    the request.
  pins:
    - check: AWAIT client.push.admin.publish(
      got: 'AWAIT client.push.admin.publish( recipient: null, data: { "notification": { "title": "Test" }
        } ) succeeded, expected it to fail'
    - check: ASSERT error.message IS NOT empty
      got: error is null, so it has no member message
    - check: ASSERT captured_requests.length == 0
      got: captured_requests.length is 1, expected 0

# rest/unit/push/push_channels.md
- id: rest/unit/RSH7b2/subscribe-client-post-0
  kind: sdk
  reason: >-
    RSH7b2 and RSH7d2 use the clientId of the LocalDevice. ably-js reads Auth#clientId, and fails
    when only the device has one.
  pins:
    - check: AWAIT channel.push.subscribeClient()
      got: 'unexpected error: Cannot subscribe from client without client ID (code 50000, statusCode 500)'
- id: rest/unit/RSH7d2/unsubscribe-client-delete-0
  kind: sdk
  reason: >-
    RSH7b2 and RSH7d2 use the clientId of the LocalDevice. ably-js reads Auth#clientId, and fails
    when only the device has one.
  pins:
    - check: AWAIT channel.push.unsubscribeClient()
      got: 'unexpected error: Cannot unsubscribe from client without client ID (code 50000, statusCode
        500)'
- id: rest/unit/RSH7e/list-subscriptions-with-filters-0
  kind: sdk
  reason: >-
    RSH7e filters by the device's id and clientId as well as by the channel. ably-js sends neither.
  pins:
    - check: ASSERT request.url.queryParams["deviceId"] == "test-device-001"
      got: request.url.queryParams["deviceId"] is null, expected "test-device-001"
    - check: ASSERT request.url.queryParams["clientId"] == "test-client"
      got: request.url.queryParams["clientId"] is null, expected "test-client"
- id: rest/unit/RSH7e/list-subscriptions-omits-clientid-1
  kind: sdk
  reason: >-
    RSH7e filters by the device's id and clientId as well as by the channel. ably-js sends neither.
  pins:
    - check: ASSERT request.url.queryParams["deviceId"] == "test-device-001"
      got: request.url.queryParams["deviceId"] is null, expected "test-device-001"

# rest/unit/request.md
- id: rest/unit/RSC19c/response-decoded-by-content-type-3
  kind: sdk
  reason: >-
    RSC8d has a response decoded by its Content-Type. request() in ably-js decodes by
    useBinaryProtocol, and so reads this JSON as msgpack.
  pins:
    - case: 'Test Case 1: JSON response'
      check: 'response = AWAIT client.request("GET", "/test", version: 3)'
      got: 'unexpected error: 52 trailing bytes'
- id: rest/unit/RSC19d/response-error-message-header-3
  kind: sdk
  reason: >-
    HP7 takes errorMessage from the X-Ably-Errormessage header. ably-js prefers the message in the
    body.
  pins:
    - check: ASSERT response.errorMessage == "Token expired"
      got: response.errorMessage is "Unauthorized", expected "Token expired"
- id: rest/unit/RSC19b/cannot-override-auth-1
  kind: sdk
  reason: >-
    RSC19b has request() always use the client's own authentication. ably-js lets a caller's
    Authorization header replace it.
  pins:
    - check: ASSERT request.headers["Authorization"] STARTS_WITH "Basic "
      got: request.headers["Authorization"] is "Bearer malicious-token", expected it to start with "Basic
        "
    - check: ASSERT request.headers["Authorization"] NOT IN ["Bearer malicious-token", "Bearer " +
        base64_encode("malicious-token")]
      got: request.headers["Authorization"] is "Bearer malicious-token", expected it not to be in ["Bearer
        malicious-token", "Bearer bWFsaWNpb3VzLXRva2Vu"]
- id: rest/unit/RSC19f/path-leading-slash-handling-4
  kind: spec
  reason: >-
    RSC19f takes a path such as "/channels", and does not have a missing slash added. ably-js joins
    "channels/test" to the port and gets an invalid URL. No erratum can mend this, because the row
    without a slash is the test's subject.
  pins:
    - check: 'response = AWAIT client.request("GET", test_case.path, version: 3)'
      got: 'the SDK crashed: TypeError: Invalid URL'

# rest/unit/rest_client.md
- id: rest/unit/RSC7c/request-id-included-0
  kind: sdk
  reason: >-
    ably-js has no addRequestIds option (TO3p), so it never sends the request_id of RSC7c.
- id: rest/unit/RSC7c/request-id-preserved-fallback-1
  kind: sdk
  reason: >-
    ably-js has no addRequestIds option (TO3p), so it never sends the request_id of RSC7c.
- id: rest/unit/RSC8d/mismatched-response-content-type-0
  kind: sdk
  reason: >-
    RSC8d has a msgpack response decoded as such. time() in ably-js always parses JSON.
  pins:
    - check: result = AWAIT client.time()
      got: "unexpected error: Unexpected token '�', \"��<word>\x01\x1fq�\x04P\" is not valid JSON"
- id: rest/unit/RSC8e/unsupported-content-type-0
  kind: sdk
  reason: >-
    RSC8e2 asks for status 400 and code 40013 when a successful response has an unknown type.
    ably-js parses the HTML as JSON and lets the SyntaxError through.
  pins:
    - case: Case 2 - Success status but bad content
      check: ASSERT error.statusCode == 400
      got: error.statusCode is null, expected 400
    - case: Case 2 - Success status but bad content
      check: ASSERT error.code == 40013
      got: error.code is null, expected 40013
- id: rest/unit/RSC18/basic-auth-over-http-rejected-1
  kind: sdk
  reason: >-
    RSC18 and RSA1 forbid Basic auth without TLS. ably-js has no such check, and sends the key in
    the clear.
  pins:
    - case: case 1
      check: "AWAIT Rest(options: ClientOptions("
      got: 'AWAIT Rest(options: ClientOptions( key: "appId.keyId:keySecret", tls: false
        )).channels.get("test").history() succeeded, expected it to fail'
    - case: case 1
      check: ASSERT error.code == 40103 OR error.message CONTAINS "insecure" OR error.message CONTAINS
        "TLS"
      got: error is null, so it has no member code

# rest/unit/types/error_types.md
- id: rest/unit/TI/errorinfo-nested-cause-1
  kind: sdk
  reason: >-
    By TI1 and the IDL, the cause of an ErrorInfo is an ErrorInfo. ably-js leaves the cause of a
    decoded error as a plain object.
  pins:
    - check: ASSERT error.cause IS ErrorInfo OR error.cause IS Exception
      got: 'error.cause is {code: 50001, message: "Database connection failed"}, expected it to be
        ErrorInfo; or else: error.cause is {code: 50001, message: "Database connection failed"},
        expected it to be Exception'

# rest/unit/types/options_types.md
- id: rest/unit/TO3/client-options-attributes-0
  kind: not-applicable
  reason: >-
    ClientOptions is a plain object in ably-js, so an empty one holds none of the defaults of TO3.
    They apply only inside a client.
  pins:
    - case: Defaults
      check: ASSERT options.authMethod == "GET"
      got: options.authMethod is null, expected "GET"
    - case: Defaults
      check: ASSERT options.tls == true
      got: options.tls is null, expected true
    - case: Defaults
      check: ASSERT options.httpRequestTimeout == 10000
      got: options.httpRequestTimeout is null, expected 10000
    - case: Defaults
      check: ASSERT options.httpMaxRetryCount == 3
      got: options.httpMaxRetryCount is null, expected 3
    - case: Defaults
      check: ASSERT options.useBinaryProtocol == true
      got: options.useBinaryProtocol is null, expected true
    - case: Defaults
      check: ASSERT options.idempotentRestPublishing == true
      got: options.idempotentRestPublishing is null, expected true
    - case: Defaults
      check: ASSERT options.addRequestIds == false
      got: options.addRequestIds is null, expected false
    - case: Defaults
      check: ASSERT options.queryTime == false
      got: options.queryTime is null, expected false
    - case: Defaults
      check: ASSERT options.maxMessageSize == 65536
      got: options.maxMessageSize is null, expected 65536

# rest/unit/types/presence_message_types.md
- id: rest/unit/TP3h/member-key-combines-ids-0
  kind: sdk
  reason: >-
    TP3h gives PresenceMessage a memberKey. ably-js forms that key only inside its presence map.
- id: rest/unit/TP5/presence-message-size-0
  kind: not-applicable
  reason: >-
    TP5 says how a PresenceMessage is measured against the size limit, and the IDL gives it no
    member for that. ably-js has no size to read.

# rest/unit/types/token_types.md
- id: rest/unit/TD/token-details-from-json-0
  kind: not-applicable
  reason: >-
    TD7 leaves TokenDetails.fromJson optional in a dynamically typed language, and ably-js takes the
    plain object.
- id: rest/unit/TE/token-request-from-json-2
  kind: not-applicable
  reason: >-
    TE6 leaves TokenRequest.fromJson optional in a dynamically typed language, and ably-js takes the
    plain object.

# specs/realtime/unit/auth/tokens.md
- id: realtime/unit/RSA15c/extra.token-for-another-0
  kind: sdk
  reason: >-
    A token for another clientId leaves the connection DISCONNECTED, where RSA15c asks for FAILED.
  pins:
    - check: ASSERT client.connection.state == ConnectionState.failed AND service.dials IS empty
      got: client.connection.state is ConnectionState.DISCONNECTED, expected ConnectionState.FAILED
- id: realtime/unit/RSA4c2/extra.callback-gives-40171-0
  kind: sdk
  reason: >-
    An authCallback that fails with 40171 fails the connection, where RSA4c2 asks for DISCONNECTED.
  pins:
    - check: ASSERT client.connection.state == ConnectionState.disconnected
      got: client.connection.state is ConnectionState.FAILED, expected ConnectionState.DISCONNECTED

# specs/realtime/unit/channels/annotations.md
- id: realtime/unit/RTAN2a/extra.delete-then-publish-0
  kind: sdk
  reason: >-
    annotations.delete() sets the action on the caller's object, so a later publish() of it is sent
    as a deletion (RTAN1a, RSAN1c1).
  pins:
    - check: ASSERT [frame.annotations[0].action FOR frame IN service.sent(ANNOTATION)] == [1, 0]
      got: '[frame.annotations[0].action FOR frame IN service.sent(ANNOTATION)] is
        [AnnotationAction.ANNOTATION_DELETE, AnnotationAction.ANNOTATION_DELETE], expected [1, 0]'

# specs/realtime/unit/channels/continuity.md
- id: realtime/unit/RTL15b2/extra.serial-kept-when-suspended-0
  kind: sdk
  reason: >-
    channelSerial is cleared on SUSPENDED, which RTL15b2 forbids.
  pins:
    - check: ASSERT service.sent(ATTACH)[1].channelSerial == "pos-7"
      got: service.sent(ATTACH)[1].channelSerial is null, expected "pos-7"

# specs/realtime/unit/channels/encryption.md
- id: realtime/unit/RTAN1a/extra.annotation-0
  kind: sdk
  reason: >-
    An annotation's data is sent in the clear on an encrypted channel (RTAN1a, RSL5a).
  pins:
    - check: ASSERT service.sent(ANNOTATION)[0].annotations[0].data != "secret"
      got: service.sent(ANNOTATION)[0].annotations[0].data is "secret", expected anything but "secret"

# specs/realtime/unit/channels/publishing.md
- id: realtime/unit/RTL6g3/extra.other-client-id-0
  kind: sdk
  reason: >-
    An identified client sends a message with another clientId, where RTL6g3 has it refused at once.
  pins:
    - check: ASSERT service.sent(MESSAGE).length == 0
      got: service.sent(MESSAGE).length is 1, expected 0

# specs/realtime/unit/connection/acknowledgements.md
- id: realtime/unit/RTN7d/extra.no-queue-fails-pending-0
  kind: sdk
  reason: >-
    With queueMessages off, a message that awaits its ACK does not fail on DISCONNECTED (RTN7d).
  pins:
    - check: ASSERT sent IS complete AND sent IS NOT successful
      got: sent is <pending future>, expected it to be complete

# specs/realtime/unit/connection/closing.md
- id: realtime/unit/RTN12a/extra.waits-for-closed-0
  kind: sdk
  reason: >-
    ably-js is CLOSED as soon as it has sent CLOSE, and does not wait for CLOSED (RTN12a).
  pins:
    - check: ASSERT client.connection.state == ConnectionState.closing AND service.sent(CLOSE).length == 1
      got: client.connection.state is ConnectionState.CLOSED, expected ConnectionState.CLOSING
    - check: service.send = (message) => service.socket.send_to_client(message)
      got: 'the mock has no open connection: the last one has closed'
- id: realtime/unit/RTN12b/extra.close-times-out-0
  kind: sdk
  reason: >-
    ably-js does not wait for CLOSED, so it is never CLOSING for realtimeRequestTimeout (RTN12b).
  pins:
    - check: ASSERT client.connection.state == ConnectionState.closing
      got: client.connection.state is ConnectionState.CLOSED, expected ConnectionState.CLOSING
- id: realtime/unit/RTN11d/extra.channels-start-over-0
  kind: sdk
  reason: >-
    connect() after FAILED leaves channels FAILED, where RTN11d asks for INITIALIZED.
  pins:
    - check: ASSERT channel.state == ChannelState.initialized AND channel.errorReason IS null
      got: channel.state is ChannelState.FAILED, expected ChannelState.INITIALIZED

# specs/realtime/unit/connection/opening.md
- id: realtime/unit/RSA3c/extra.access-token-name-0
  kind: sdk
  reason: >-
    The query parameter is access_token, where RSA3c names it accessToken.
  pins:
    - check: ASSERT service.dials[0].url.query_params["accessToken"] == "plain-token"
      got: service.dials[0].url.query_params["accessToken"] is null, expected "plain-token"
- id: realtime/unit/TA5/extra.change-names-event-0
  kind: sdk
  reason: >-
    A ConnectionStateChange has no `event` (TA5).
  pins:
    - check: ASSERT changes[0].event == ConnectionEvent.update
      got: changes[0].event is null, expected ConnectionEvent.UPDATE
- id: realtime/unit/RTN14c/extra.open-but-silent-0
  kind: sdk
  reason: >-
    An attempt whose socket opens but gets no CONNECTED lasts 10 s longer than
    realtimeRequestTimeout (RTN14c).
  pins:
    - check: ASSERT client.connection.state == ConnectionState.disconnected
      got: client.connection.state is ConnectionState.CONNECTING, expected ConnectionState.DISCONNECTED

# specs/realtime/unit/connection/pings.md
- id: realtime/unit/RTN13b/extra.connection-fails-meanwhile-0
  kind: sdk
  reason: >-
    A ping that is under way does not fail when the connection does, only at its timeout (RTN13b).
  pins:
    - check: 'AWAIT pinging WITH timeout: 100ms FAILS WITH error'
      got: 'pinging did not finish: waited 100 ms'
- id: realtime/unit/RTN13d/extra.while-connecting-0
  kind: sdk
  reason: >-
    A ping while CONNECTING fails at once, where RTN13d has it wait.
  pins:
    - check: took = AWAIT pinging
      got: "unexpected error: Unable to ping service: not connected (code 40000, statusCode 400)"

# specs/realtime/unit/connection/resume.md
- id: realtime/unit/RTN24/extra.key-from-update-0
  kind: sdk
  reason: >-
    The connectionKey of a second CONNECTED is ignored, so a resume uses the old key (RTN24,
    RTN15b1).
  pins:
    - check: ASSERT service.dials[1].url.query_params["resume"] == "rotated"
      got: service.dials[1].url.query_params["resume"] is "key-1", expected "rotated"

# specs/realtime/unit/connection/retries.md
- id: realtime/unit/RTN14h/extra.resume-when-suspended-0
  kind: sdk
  reason: >-
    ably-js drops its connection key on SUSPENDED, and does not ask to resume (RTN14h).
  pins:
    - check: ASSERT service.dials.last.url.query_params["resume"] == "key-1"
      got: service.dials.last.url.query_params["resume"] is null, expected "key-1"

# specs/realtime/unit/connection/unusual_input.md
- id: realtime/unit/CD1/extra.no-details-0
  kind: sdk
  reason: >-
    ably-js ignores a CONNECTED with no connectionDetails, which CD1 makes optional.
  pins:
    - check: ASSERT client.connection.state == ConnectionState.connected
      got: client.connection.state is ConnectionState.CONNECTING, expected ConnectionState.CONNECTED

# specs/realtime/unit/presence/entering.md
- id: realtime/unit/RTP8d/extra.implicit-attach-fails-0
  kind: sdk
  reason: >-
    When the attach that enter() began fails, ably-js leaves an unhandled rejection, which ends a
    Node process (RTP8d).
  pins:
    - check: (the test as a whole)
      got: 'The SDK threw where nothing could catch it: Error: Problem 40160'

# specs/realtime/unit/presence/reentry.md
- id: realtime/unit/RTP17h/extra.new-connection-lower-serial-0
  kind: sdk
  reason: >-
    The map of own members compares serials across connections, so a re-entry uses the old
    connection's data (RTP17h).
  pins:
    - check: ASSERT presence_sent(service).last.data == "moved"
      got: presence_sent(service).last.data is "here", expected "moved"

# specs/realtime/unit/presence/sync.md
- id: realtime/unit/RTP18a/extra.sync-restarts-0
  kind: sdk
  reason: >-
    A new sync sequence does not discard the unfinished one, so a member who is gone stays (RTP18a).
  pins:
    - check: ASSERT (AWAIT present_on(channel)) == ["cy"]
      got: (AWAIT present_on(channel)) is ["bob", "cy"], expected ["cy"]
- id: realtime/unit/RTP1/extra.sync-cut-short-0
  kind: sdk
  reason: >-
    presence.get() never returns if a sync is cut short and the next ATTACHED has no HAS_PRESENCE
    (RTP1, RTP11c1).
  pins:
    - check: 'AWAIT getting WITH timeout: 1s'
      got: 'getting did not finish: waited 1000 ms'

# specs/rest/unit/auth/auth_url.md
- id: rest/unit/RSA4e/extra.unreachable-0
  kind: sdk
  reason: >-
    A network error on the way to the authUrl has the system's code (ECONNRESET), where RSA4e asks
    for 40170.
  pins:
    - check: ASSERT error.code == 40170
      got: error.code is "ECONNRESET", expected 40170

# specs/rest/unit/auth/credentials.md
- id: rest/unit/RSA7b2/extra.identity-from-callback-0
  kind: sdk
  reason: >-
    A REST client does not take auth.clientId from its token (RSA7b2).
  pins:
    - check: ASSERT client.auth.clientId == "ann"
      got: client.auth.clientId is null, expected "ann"
- id: rest/unit/RSA15c/extra.token-for-another-client-0
  kind: sdk
  reason: >-
    A REST client uses a freshly fetched token for another clientId, where RSA15c asks for an error.
  pins:
    - check: 'AWAIT request_from(rest_client({authCallback: token_source("bob").callback, clientId:
        "ann"})) FAILS WITH code == 40102'
      got: 'AWAIT request_from(rest_client({authCallback: token_source("bob").callback, clientId: "ann"}))
        succeeded, expected it to fail'
    - check: 'AWAIT request_from(rest_client({authCallback: token_source("bob").callback, clientId:
        "ann"})) FAILS WITH code == 40102'
      got: code is null, so it has no member code
    - check: ASSERT requests IS empty
      got: 'requests is [PendingRequest{method: "GET", url: <URL>, headers: {"user-agent": "got
        (https://github.com/sindresorhus/got)", authorization: "Bearer dG9rZW4tMQ==", accept:
        "application/json", "x-ably-version": "6", "ably-agent": "ably-js/2.26.0 n"… (29
        characters), …}, …}], expected it to be empty'
- id: rest/unit/TD2/extra.token-without-times-0
  kind: sdk
  reason: >-
    ably-js refuses token details that have no `issued` with 40170; TO3j5 tells them by their
    `token`.
  pins:
    - check: AWAIT client.channels.get("dock").history()
      got: 'unexpected error: Expected token request callback to call back with a token string, token
        request object, or token details object. The returned object has neither a keyName nor an
        issued field. (code 40170, statusCode 401)'

# specs/rest/unit/auth/renewal.md
- id: rest/unit/RSA4b/extra.only-once-0
  kind: sdk
  reason: >-
    RSA4b allows one renewal for a request; ably-js renews and resends for as long as token errors
    come.
  pins:
    - check: AWAIT channel.history() FAILS WITH code == 40141
      got: AWAIT channel.history() succeeded, expected it to fail
    - check: AWAIT channel.history() FAILS WITH code == 40141
      got: code is null, so it has no member code
    - check: ASSERT requests.length == 2
      got: requests.length is 3, expected 2
- id: rest/unit/RSA4b/extra.retry-bears-new-token-0
  kind: sdk
  reason: >-
    After a token error, ably-js fetches a new token but sends the request again with the old one
    (RSA4b).
  pins:
    - check: ASSERT bears(requests[1], "token-2")
      got: bears(requests[1], "token-2") is false, expected true

# specs/rest/unit/encryption/channel.md
- id: rest/unit/RSAN1c3/extra.annotation-0
  kind: sdk
  reason: >-
    An annotation's data is sent in the clear on an encrypted channel (RSAN1c3, RSL5a).
  pins:
    - check: ASSERT items_of(requests[0])[0]["data"] != "secret"
      got: items_of(requests[0])[0]["data"] is "secret", expected anything but "secret"

# specs/rest/unit/push/activated_device.md
- id: rest/unit/RSH3d2b/extra.deregisters-as-device-0
  kind: sdk
  reason: >-
    The deletion has no X-Ably-DeviceToken header (RSH3d2b, RSH6a).
  pins:
    - check: ASSERT names_device(requests[0]) AND requests[0].headers["Authorization"] IS null
      got: names_device(requests[0]) is false, expected true
- id: rest/unit/RSH3d2c1/extra.already-gone-0
  kind: sdk
  reason: >-
    A 401 for the deletion fails deactivate(), where RSH3d2c1 counts it as success.
  pins:
    - check: AWAIT client.push.deactivate()
      got: 'unexpected error: Problem 40101 (code 40101, statusCode 401)'
- id: rest/unit/RSH3e3c/extra.update-refused-twice-0
  kind: sdk
  reason: >-
    activate() after a refused update never returns when the update is refused again (RSH3e3c).
  pins:
    - check: AWAIT client.push.activate() FAILS WITH code == 40301
      got: "client.push.activate() did not finish: waited 60000 ms"
    - check: AWAIT client.push.activate() FAILS WITH code == 40301
      got: code is null, so it has no member code
- id: rest/unit/RSH3e2b/extra.update-accepted-later-0
  kind: sdk
  reason: >-
    activate() after a refused update never returns when the update is accepted (RSH3e2b).
  pins:
    - check: client.push.activate() SUCCEEDS
      got: 'client.push.activate() did not finish: waited 60000 ms'
- id: rest/unit/RSH3d3b/extra.updates-as-device-0
  kind: sdk
  reason: >-
    The PATCH has no X-Ably-DeviceToken header (RSH3d3b, RSH6a).
  pins:
    - check: ASSERT names_device(requests[0])
      got: names_device(requests[0]) is false, expected true

# specs/rest/unit/push/activation.md
- id: rest/unit/RSH8f/extra.client-id-from-registry-0
  kind: sdk
  reason: >-
    The device does not take the clientId of the registration's response (RSH8f).
  pins:
    - check: ASSERT (AWAIT client.device()).clientId == "ann"
      got: (AWAIT client.device()).clientId is null, expected "ann"
- id: rest/unit/RSH3b2b/extra.activate-after-calling-off-0
  kind: sdk
  reason: >-
    After deactivate() has called off an activation, every activate() fails with "Activation already
    in progress" (RSH3b2b).
  pins:
    - check: AWAIT client.push.activate()
      got: 'unexpected error: Activation already in progress (code 40000, statusCode 400)'

# specs/rest/unit/responses.md
- id: rest/unit/RSC8e2/extra.unreadable-success-0
  kind: sdk
  reason: >-
    A 200 in an unknown content type gives a parser's error with no code, where RSC8e2 asks for
    40013.
  pins:
    - check: ASSERT error.code == 40013
      got: error.code is null, expected 40013
- id: objects/unit/RTO5c2/extra.empty-sync-0
  kind: sdk
  reason: >-
    A sync with no objects removes none, where RTO5c2 removes all but the root.
  pins:
    - check: ASSERT root.get("ships").value() IS null
      got: root.get("ships").value() is 7, expected it to be null
- id: objects/unit/OD5a2/extra.json-by-encoding-0
  kind: sdk
  reason: >-
    Text with `encoding: json` is not parsed (OD5a2, OD5b3). The SDK knows only the `json` field of
    OD2g.
  pins:
    - check: ASSERT crew.get("watch").value() == [1]
      got: crew.get("watch").value() is "[1]", expected [1]
- id: objects/unit/RTLC13c/extra.batch-decrement-amount-0
  kind: sdk
  reason: >-
    In a batch, decrement() negates its amount before it checks it, so "1" is sent as -1 (RTLC13c).
  pins:
    - check: AWAIT root.get("ships").batch((context) => context.decrement("1")) FAILS WITH code == 40003
      got: AWAIT root.get("ships").batch((context) => context.decrement("1")) succeeded, expected it to
        fail
    - check: AWAIT root.get("ships").batch((context) => context.decrement("1")) FAILS WITH code == 40003
      got: code is null, so it has no member code
- id: objects/unit/RTF1/extra.set-of-unknown-value-0
  kind: sdk
  reason: >-
    A MAP_SET with an unknown kind of value raises, and the operations after it in the frame are
    lost (RTF1).
  pins:
    - check: ASSERT root.get("ships").value() == 8
      got: root.get("ships").value() is 7, expected 8
- id: objects/unit/OMP2a/extra.create-of-unknown-semantics-0
  kind: sdk
  reason: >-
    A MAP_CREATE with unknown semantics raises, and the operations after it in the frame are lost
    (OMP2a, RTF1).
  pins:
    - check: ASSERT root.get("ships").value() == 8
      got: root.get("ships").value() is 7, expected 8
- id: objects/unit/RTO2a1/extra.granted-unasked-0
  kind: sdk
  reason: >-
    A mode that the service granted is refused unless the channel also asked for it (RTO2a1).
  pins:
    - check: other_root = AWAIT other.object.get()
      got: 'unexpected error: "object_subscribe" channel mode must be set for this operation (code 40024,
        statusCode 400)'
- id: objects/unit/RTPO19c1a/extra.depth-not-whole-0
  kind: sdk
  reason: >-
    A depth of 1.5 is accepted, where RTPO19c1a asks for 40003.
  pins:
    - check: AWAIT call() FAILS WITH code == expected, statusCode == 400
      got: AWAIT call() succeeded, expected it to fail
    - check: AWAIT call() FAILS WITH code == expected, statusCode == 400
      got: code is null, so it has no member code
    - check: AWAIT call() FAILS WITH code == expected, statusCode == 400
      got: statusCode is null, so it has no member statusCode
- id: realtime/unit/RTL15c/extra.attach-serial-stays-0
  kind: sdk
  reason: >-
    attachSerial moves on an ATTACHED that has RESUMED set (RTL15c).
  pins:
    - check: ASSERT channel.properties.attachSerial == "at-attach"
      got: channel.properties.attachSerial is "pos-9", expected "at-attach"
- id: realtime/unit/RTL20/extra.gap-within-frame-0
  kind: sdk
  reason: >-
    Only the first delta of a frame is checked against the ID of its base (RTL20).
  pins:
    - check: ASSERT service.sent(ATTACH).length == 2
      got: service.sent(ATTACH).length is 1, expected 2
- id: realtime/unit/RTL19b/extra.undecodable-base-0
  kind: sdk
  reason: >-
    A message whose last decoding step fails is not stored as the base, so the next delta fails
    (RTL19b).
  pins:
    - check: ASSERT data_of(inbox) == ["older", "{oops", "mid"]
      got: data_of(inbox) is ["older", "{oops"], expected ["older", "{oops", "mid"]
- id: realtime/unit/RTL18b/extra.frame-replayed-as-deltas-0
  kind: sdk
  reason: >-
    A frame that fails in the middle is dropped but moves the base, so its replay cannot be decoded
    (RTL18b, RTL19).
  pins:
    - check: ASSERT data_of(inbox) == ["low", "mid", "high"]
      got: data_of(inbox) is ["low"], expected ["low", "mid", "high"]
- id: realtime/unit/RTL5f/extra.detach-timeout-keeps-members-0
  kind: sdk
  reason: >-
    A detach that times out empties the presence set, though the channel is ATTACHED again (RTL5f,
    RTP5a).
  pins:
    - check: ASSERT (AWAIT present_on(channel)) == ["bob"]
      got: (AWAIT present_on(channel)) is [], expected ["bob"]
- id: realtime/unit/RTL5k/extra.attached-while-detached-0
  kind: sdk
  reason: >-
    ATTACHED on a DETACHED channel attaches it, where RTL5k asks for a DETACH.
  pins:
    - check: ASSERT service.sent(DETACH).length == 2
      got: service.sent(DETACH).length is 1, expected 2
- id: realtime/unit/RTL22/extra.filtered-and-plain-0
  kind: sdk
  reason: >-
    unsubscribe(listener) leaves the listener's plain subscription if it also has a filtered one
    (RTL8a).
  pins:
    - check: ASSERT heard IS empty
      got: heard is ["a"], expected it to be empty
- id: realtime/unit/RTN17f1/extra.status-500-0
  kind: sdk
  reason: >-
    DISCONNECTED with a status of just 500 does not lead to a fallback host (RTN17f1).
  pins:
    - check: ASSERT service.dials.length == 2 AND service.dials.last.url.host IN SPARES
      got: service.dials.length is 1, expected 2
- id: realtime/unit/RTN13b/extra.closed-meanwhile-0
  kind: sdk
  reason: >-
    A ping that is under way does not fail when the client closes, only at its timeout (RTN13b).
  pins:
    - check: "AWAIT pinging WITH timeout: 100ms FAILS WITH error"
      got: "pinging did not finish: waited 100 ms"
- id: realtime/unit/RTN14e/extra.refused-when-suspended-0
  kind: sdk
  reason: >-
    A DISCONNECTED message in answer to a retry takes a SUSPENDED connection back to DISCONNECTED
    (RTN14f).
  pins:
    - check: ASSERT states == ["connecting", "suspended"]
      got: states is [ConnectionState.CONNECTING, ConnectionState.DISCONNECTED], expected ["connecting",
        "suspended"]
- id: realtime/unit/RTL11/extra.queue-fails-when-detached-0
  kind: sdk
  reason: >-
    A queued enter() succeeds, though it was never sent, when the channel is detached in an outage
    (RTL11).
  pins:
    - check: "AWAIT pending WITH timeout: 1s FAILS WITH error"
      got: AWAIT pending succeeded, expected it to fail
- id: realtime/unit/RTP19a/extra.leave-keeps-extras-0
  kind: sdk
  reason: >-
    A LEAVE that the library makes up lacks the member's extras (RTP19a).
  pins:
    - check: 'ASSERT events[1].extras == {headers: {a: "b"}}'
      got: 'events[1].extras is null, expected {headers: {a: "b"}}'
- id: realtime/unit/RTP17e/extra.refusal-names-client-0
  kind: sdk
  reason: >-
    The error of a refused re-entry does not name the clientId (RTP17e).
  pins:
    - check: ASSERT updates[0].reason.message CONTAINS "ann"
      got: updates[0].reason.message is "Presence auto re-enter failed", expected it to contain "ann"
- id: realtime/unit/RTP18b/extra.last-page-without-members-0
  kind: sdk
  reason: >-
    A last SYNC with no `presence` list does not end the sync, so get() never returns (RTP18b).
  pins:
    - check: ASSERT (AWAIT getting).length == 1
      got: "getting did not finish: waited 60000 ms"
- id: realtime/unit/RTP19/extra.one-leave-0
  kind: sdk
  reason: >-
    A member who leaves during a sync that omits them gets two LEAVE events (RTP2h2b, RTP19).
  pins:
    - check: ASSERT events.length <= 1
      got: events.length is 2, expected it to be at most 1
- id: rest/unit/RSA8c1c/extra.post-keeps-query-each-time-0
  kind: sdk
  reason: >-
    With POST, the authUrl loses its query after the first request (RSA8c1c).
  pins:
    - check: ASSERT [request.url.query_params["site"] FOR request IN requests] == ["4", "4"]
      got: '[request.url.query_params["site"] FOR request IN requests] is ["4", null], expected ["4",
        "4"]'
- id: rest/unit/RSA10h/extra.authorize-keeps-client-id-0
  kind: sdk
  reason: >-
    authorize() with token params of its own does not ask for the client's ID (RSA10h, RSA7d).
  pins:
    - check: ASSERT source.calls[0].clientId == "ann"
      got: source.calls[0].clientId is null, expected "ann"
- id: rest/unit/RSA8f3/extra.wildcard-shows-0
  kind: sdk
  reason: >-
    A REST client does not take auth.clientId from its token (RSA7b4, RSA8f3).
  pins:
    - check: ASSERT client.auth.clientId == "*"
      got: client.auth.clientId is null, expected "*"
- id: rest/unit/RSA17d/extra.no-revoking-after-authorize-0
  kind: sdk
  reason: >-
    revokeTokens() is sent with a token after authorize(), where RSA17d asks for 40162.
  pins:
    - check: 'AWAIT client.auth.revokeTokens([TokenRevocationTargetSpecifier(type: "clientId", value:
        "bob")]) FAILS WITH code == 40162'
      got: 'AWAIT client.auth.revokeTokens([TokenRevocationTargetSpecifier(type: "clientId", value:
        "bob")]) succeeded, expected it to fail'
    - check: 'AWAIT client.auth.revokeTokens([TokenRevocationTargetSpecifier(type: "clientId", value:
        "bob")]) FAILS WITH code == 40162'
      got: code is null, so it has no member code
- id: rest/unit/TO3j2/extra.token-request-as-token-0
  kind: sdk
  reason: >-
    A TokenRequest as the `token` option is taken for token details, and the first request crashes
    (TO3j2).
  pins:
    - check: 'AWAIT rest_client({token: signed}).channels.get("dock").history()'
      got: "the SDK crashed: TypeError: The first argument must be of type string or an instance of
        Buffer, ArrayBuffer, or Array or an Array-like Object. Received undefined"
- id: rest/unit/RSL5a/extra.no-data-0
  kind: sdk
  reason: >-
    On an encrypted channel, a message with no data is sent as the encrypted text "undefined"
    (RSL5a, RSL1e).
  pins:
    - check: ASSERT (AWAIT channel.history()).items[0].data IS null
      got: (AWAIT channel.history()).items[0].data is "undefined", expected it to be null
- id: rest/unit/RSL6b/extra.wrong-key-0
  kind: sdk
  reason: >-
    A message under another key is delivered with no step decoded, where RSL6b keeps the last that
    worked.
  pins:
    - check: ASSERT sealed.encoding == "cipher+aes-128-cbc" AND sealed.data ==
        base64_decode(SEALED_128[2].data) AND plain.data == "plain"
      got: sealed.encoding is "cipher+aes-128-cbc/base64", expected "cipher+aes-128-cbc"
- id: rest/unit/TAN3/extra.annotation-decrypted-0
  kind: sdk
  reason: >-
    Annotation.fromEncoded does not decrypt with the cipher that it is given (TAN3).
  pins:
    - check: ASSERT annotation.data == "slack water"
      got: annotation.data is bytes[64 65 66 67 68 69 6a 6b 6c 6d 6e 6f 70 71 72 73 53 72 7c 23 7b 71 e8
        18 03 b3 0c 3b 20 1b 5a 93], expected "slack water"
- id: rest/unit/RSA7e2/extra.status-names-client-0
  kind: sdk
  reason: >-
    status() has no X-Ably-ClientId header (RSA7e2).
  pins:
    - check: ASSERT requests[0].headers["X-Ably-ClientId"] == base64_encode("ann")
      got: requests[0].headers["X-Ably-ClientId"] is null, expected "YW5u"
- id: rest/unit/RSC15f/extra.failure-not-remembered-0
  kind: sdk
  reason: >-
    A fallback host that failed too is kept as if it had worked (RSC15f).
  pins:
    - check: ASSERT hosts_of(requests) == [PRIMARY, "a.spare.test", PRIMARY]
      got: hosts_of(requests) is ["main.realtime.ably.net", "a.spare.test", "a.spare.test"], expected
        ["main.realtime.ably.net", "a.spare.test", "main.realtime.ably.net"]
- id: objects/unit/RTO5e/extra.cursorless-is-announced-0
  kind: sdk
  reason: >-
    A sync with no cursor does not pass through SYNCING, so neither event is emitted (RTO5e, RTO17b).
  pins:
    - check: ASSERT heard == ["syncing", "synced"]
      got: heard is [], expected ["syncing", "synced"]
- id: rest/unit/RSH8d/extra.identified-later-0
  kind: sdk
  reason: >-
    The device does not take the clientId that its client gets later (RSH8d, RSH8e).
  pins:
    - check: ASSERT (AWAIT client.device()).clientId == "ann" AND methods_of(requests) == ["POST",
        "PATCH"]
      got: (AWAIT client.device()).clientId is null, expected "ann"
- id: rest/unit/RSH3a2a/extra.validates-registration-0
  kind: sdk
  reason: >-
    activate() on a device that is already registered does not validate the registration (RSH3a2a3).
  pins:
    - check: ASSERT methods_of(requests) == ["PUT"] AND paths_of(requests) ==
        ["/push/deviceRegistrations/" + device_id]
      got: methods_of(requests) is [], expected ["PUT"]
- id: rest/unit/RSH3a2a2/extra.validates-by-callback-0
  kind: sdk
  reason: >-
    activate() on a device that is already registered does not call the registerCallback (RSH3a2a2).
  pins:
    - check: ASSERT seen == ["flare"] AND requests IS empty
      got: seen is [], expected ["flare"]
- id: rest/unit/RSH3a2a1/extra.other-client-0
  kind: sdk
  reason: >-
    The device's clientId is not stored, so activate() for another client succeeds (RSH3a2a1, RSH8a).
  pins:
    - check: 'AWAIT (AWAIT relaunch(["activationState"], {clientId: "bob"})).push.activate() FAILS WITH
        code == 61002'
      got: 'AWAIT (AWAIT relaunch(["activationState"], {clientId: "bob"})).push.activate() succeeded,
        expected it to fail'
    - check: 'AWAIT (AWAIT relaunch(["activationState"], {clientId: "bob"})).push.activate() FAILS WITH
        code == 61002'
      got: code is null, so it has no member code
- id: rest/unit/RSH3a1c/extra.deactivates-registration-0
  kind: sdk
  reason: >-
    deactivate() in NotActivated does not delete the registration of a device that has one (RSH3a1c).
  pins:
    - check: ASSERT methods_of(requests) == ["DELETE"]
      got: methods_of(requests) is [], expected ["DELETE"]
- id: rest/unit/RSH8a1/extra.identity-lost-0
  kind: sdk
  reason: >-
    A device that has lost its ID keeps its activation state, and is never registered again (RSH8a1).
  pins:
    - check: ASSERT methods_of(requests) == ["POST"] AND body_of(requests[0])["id"] != device_id
      got: methods_of(requests) is [], expected ["POST"]
- id: rest/unit/RSH8i/extra.token-changed-meanwhile-0
  kind: sdk
  reason: >-
    A new client does not check the stored token against the platform's (RSH8i).
  pins:
    - check: ASSERT methods_of(requests) == ["PATCH"]
      got: methods_of(requests) is [], expected ["PATCH"]

# specs/realtime/unit/channels/failing.md
- id: realtime/unit/RTL14/extra.superseded-attached-0
  kind: sdk
  reason: >-
    An ERROR with the code 80016 leaves the channel ATTACHED, and brings a SYNC (RTL14).
  pins:
    - check: "ASSERT outcome == {state: ChannelState.failed, sent: []}"
      got: "outcome is {state: ChannelState.ATTACHED, sent: [[ProtocolMessageAction.SYNC, null]]},
        expected {state: ChannelState.FAILED, sent: []}"
- id: realtime/unit/RTL14/extra.superseded-syncing-0
  kind: sdk
  reason: >-
    An ERROR with the code 80016 leaves the channel ATTACHED, and brings a SYNC (RTL14).
  pins:
    - check: "ASSERT outcome == {state: ChannelState.failed, sent: []}"
      got: 'outcome is {state: ChannelState.ATTACHED, sent: [[ProtocolMessageAction.SYNC, "first:more"]]},
        expected {state: ChannelState.FAILED, sent: []}'

# specs/realtime/unit/channels/subscribing.md
- id: realtime/unit/RTL22/extra.no-filters-yet-0
  kind: sdk
  reason: >-
    unsubscribe(filter, listener) throws if the listener has no filter (RTL22, RTE5).
  pins:
    - check: 'channel.unsubscribe(MessageFilter(name: "wind"), listener)'
      got: "unexpected error: EventEmitter.off(): invalid arguments:[ { name: 'wind' }, [Function:
        callback] ]"

# specs/realtime/unit/connection/slow_networks.md
- id: realtime/unit/RTN14c/extra.slow-with-sockets-blocked-0
  kind: sdk
  reason: >-
    Once a probe of ws-up has failed, a socket that opens in time is closed (RTN14c).
  pins:
    - check: ASSERT states == ["connecting", "connected"]
      got: states is [ConnectionState.CONNECTING, ConnectionState.DISCONNECTED], expected ["connecting",
        "connected"]
- id: realtime/unit/RTN14c/extra.slow-with-check-blocked-0
  kind: sdk
  reason: >-
    An attempt is given up after 4 s if the connectivity check fails, though it has 10 s (RTN14c).
  pins:
    - check: ASSERT states == ["connecting", "connected"]
      got: states is [ConnectionState.CONNECTING, ConnectionState.DISCONNECTED], expected ["connecting",
        "connected"]
- id: realtime/unit/RTN17f/extra.silent-with-sockets-blocked-0
  kind: sdk
  reason: >-
    Once a probe of ws-up has failed, no fallback host is tried (RTN17f, RTN17j).
  pins:
    - check: ASSERT [(host IN SPARES) FOR host IN hosts_of(service.dials)] == [false, true]
      got: "[(host IN SPARES) FOR host IN hosts_of(service.dials)] is [false], expected [false, true]"
    - check: ASSERT client.connection.state == ConnectionState.connected
      got: client.connection.state is ConnectionState.CONNECTING, expected ConnectionState.CONNECTED
- id: realtime/unit/RTN17j/extra.slow-check-with-sockets-blocked-0
  kind: sdk
  reason: >-
    Once a probe of ws-up has failed, no fallback host is tried (RTN17f, RTN17j).
  pins:
    - check: ASSERT [(host IN SPARES) FOR host IN hosts_of(service.dials)] == [false, true]
      got: "[(host IN SPARES) FOR host IN hosts_of(service.dials)] is [false], expected [false, true]"
    - check: ASSERT client.connection.state == ConnectionState.connected
      got: client.connection.state is ConnectionState.CONNECTING, expected ConnectionState.CONNECTED
- id: realtime/unit/RTN15b1/extra.resume-after-silence-0
  kind: sdk
  reason: >-
    No resume is tried once the last sign of life is older than connectionStateTtl and
    maxIdleInterval together (RTN15b1).
  pins:
    - check: ASSERT service.dials[1].url.query_params["resume"] == "key-1"
      got: service.dials[1].url.query_params["resume"] is null, expected "key-1"
- id: realtime/unit/RTN14e/extra.ttl-after-silence-0
  kind: sdk
  reason: >-
    After a long silence, the first failed attempt leads straight to SUSPENDED (RTN14e).
  pins:
    - check: ASSERT client.connection.state == ConnectionState.disconnected
      got: client.connection.state is ConnectionState.SUSPENDED, expected ConnectionState.DISCONNECTED

# specs/realtime/unit/wrong_types.md
- id: realtime/unit/RSA7c/extra.client-id-not-text-0
  kind: sdk
  reason: >-
    A clientId that is a number crashes the constructor before it is checked (RSA7c).
  pins:
    - check: "realtime_client({clientId: 7, autoConnect: false}) FAILS WITH error"
      got: "the SDK crashed: TypeError: The first argument must be of type string or an instance of
        Buffer, ArrayBuffer, or Array or an Array-like Object. Received type number (7)"
    - check: (the test as a whole)
      got: "the SDK crashed: TypeError: The first argument must be of type string or an instance of
        Buffer, ArrayBuffer, or Array or an Array-like Object. Received type number (7)"

# specs/realtime/unit/channels/options.md
- id: realtime/unit/RTL16a/extra.unchanged-options-0
  kind: sdk
  reason: >-
    setOptions() sends no ATTACH when the params are as they were (RTL16a).
  pins:
    - check: ASSERT service.sent(ATTACH).length == 2
      got: service.sent(ATTACH).length is 1, expected 2

# specs/realtime/unit/connection/fallback.md
- id: realtime/unit/RTN17j/extra.yes-among-text-0
  kind: sdk
  reason: >-
    The connectivity check passes only if its whole body is "yes" (RTN17j).
  pins:
    - check: ASSERT service.dials.length == 2
      got: service.dials.length is 1, expected 2
- id: realtime/unit/RTN17j/extra.own-url-says-no-0
  kind: sdk
  reason: >-
    Any 2xx from a connectivityCheckUrl passes the check, whatever its body (RTN17j).
  pins:
    - check: ASSERT service.dials.length == 1
      got: service.dials.length is 2, expected 1

# specs/realtime/unit/connection/resume.md
- id: realtime/unit/RTN15a/extra.immediate-twice-0
  kind: sdk
  reason: >-
    A resume waits until a second has passed since the one before (RTN15a, RTN15h3).
  pins:
    - check: ASSERT service.dials.length == 3
      got: service.dials.length is 2, expected 3

# specs/realtime/unit/comet/breaks.md
- id: realtime/unit/RTN7e/extra.comet-failed-publish-stays-unsent-0
  kind: sdk
  reason: >-
    Over Comet, a publish that waits behind a slow post is failed by close(), and is then sent all the
    same when that post ends (RTN7e, RTN27g).
  pins:
    - check: ASSERT service.posts.length == before
      got: service.posts.length is 3, expected 2

# specs/realtime/unit/comet/traffic.md
- id: realtime/unit/RTL7a/extra.comet-split-character-0
  kind: sdk
  reason: >-
    Over Comet, each chunk of a reply is decoded as UTF-8 by itself, so a character that spans two
    chunks reaches the listener as replacement characters (RTL7a).
  pins:
    - check: ASSERT data_of(inbox) == ["marée"]
      got: data_of(inbox) is ["mar��e"], expected ["marée"]
