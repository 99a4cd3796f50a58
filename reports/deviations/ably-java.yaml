# The tests that ably-java 1.5.0 does not pass, and why: those of ably/specification at 7ae7662792ca,
# and those in specs/. Kinds and reasons are model-labelled, from the test, the features spec and the
# SDK's source. Integration and proxy tests were run against the local sandbox.
# A test that is `unsupported` has its cause in its message, and no entry.

# realtime/integration/connection_lifecycle_test.md
- id: realtime/integration/RTN4c/graceful-close-0
  kind: sdk
  reason: >-
    After a requested close, ably-java sets the connection's errorReason to 10000. RTN25 lists what
    sets it, and a close is not among them.
  pins:
    - check: ASSERT client.connection.errorReason IS null
      got: "client.connection.errorReason is ErrorInfo{code: 10000, statusCode: 200, message: \"Can't
        attach when not in an active state\", href: \"https://help.ably.io/error/10000\"}, expected
        it to be null"

# realtime/integration/delta_decoding_test.md
- id: realtime/integration/PC3/no-plugin-causes-failed-2
  kind: not-applicable
  reason: >-
    The test is of an SDK that has no VCDIFF plugin (PC3). ably-java always has a decoder of its own.
  pins:
    - check: WAIT UNTIL sub_channel.state == ChannelState.failed
      got: "still not true after 15000 ms: sub_channel.state is ChannelState.ATTACHED, expected
        ChannelState.FAILED"
    - check: ASSERT sub_channel.state == ChannelState.failed
      got: sub_channel.state is ChannelState.ATTACHED, expected ChannelState.FAILED
    - check: ASSERT sub_channel.errorReason.code == 40019
      got: sub_channel.errorReason is null, so it has no member code

# realtime/integration/mutable_messages_test.md
- id: realtime/integration/RTL32/update-message-observed-0
  kind: sdk
  reason: >-
    RTL32b sends an edit as a MESSAGE on the connection. This release is older than that clause, and
    makes a REST request in an earlier format.
  pins:
    - check: update_result = AWAIT channel_a.updateMessage(
      got: "unexpected error: a change to a message needs an action (code 40003)"
- id: realtime/integration/RTL32/delete-message-observed-1
  kind: sdk
  reason: >-
    RTL32b sends an edit as a MESSAGE on the connection. This release is older than that clause, and
    makes a REST request in an earlier format.
  pins:
    - check: "delete_result = AWAIT channel_a.deleteMessage(Message(serial: serial))"
      got: "unexpected error: no such path:
        /channels/mutable%3Art-delete-<word>/messages/<number>-000%<word>%3A00000/delete (code
        40400)"
- id: realtime/integration/RTL32/full-mutation-lifecycle-3
  kind: sdk
  reason: >-
    RTL32b sends an edit as a MESSAGE on the connection. This release is older than that clause, and
    makes a REST request in an earlier format.
  pins:
    - check: AWAIT channel_a.updateMessage(
      got: "unexpected error: a change to a message needs an action (code 40003)"
- id: realtime/integration/RTL28/get-message-and-versions-0
  kind: sdk
  reason: >-
    RTL32b sends an edit as a MESSAGE on the connection. This release is older than that clause, and
    makes a REST request in an earlier format.
  pins:
    - check: AWAIT channel.updateMessage(
      got: "unexpected error: a change to a message needs an action (code 40003)"

# realtime/integration/proxy/channel_faults.md
- id: realtime/proxy/RTL4f/attach-timeout-suppressed-0
  kind: sdk
  reason: >-
    RTL4d reports a failure when an attaching channel becomes DETACHED or SUSPENDED. ably-java calls
    the listener of attach() only for ATTACHED and FAILED, so the caller goes on waiting.
  pins:
    - check: AWAIT attach_future FAILS WITH error
      got: "attach_future did not finish: waited 30000 ms"
    - check: ASSERT error IS NOT null
      got: error is null, expected it not to be null
- id: realtime/proxy/RTL3d/channels-reattach-on-reconnect-0
  kind: sdk
  reason: >-
    RTN15a has a client resume when its transport closes. ably-java does not handle a close frame
    from the server (OkHttp's onClosing), so it stays CONNECTED on a dead socket until its idle
    timer ends.
  pins:
    - check: AWAIT_STATE client.connection.state == ConnectionState.disconnected
      got: client.connection.state is CONNECTED (it never changed), expected client.connection.state ==
        ConnectionState.disconnected within 10000 ms
    - check: ASSERT channel_a_state_changes CONTAINS_IN_ORDER [
      got: channel_a_state_changes is [], expected it to contain, in order, [ChannelState.ATTACHING,
        ChannelState.ATTACHED]
    - check: ASSERT channel_b_state_changes CONTAINS_IN_ORDER [
      got: channel_b_state_changes is [], expected it to contain, in order, [ChannelState.ATTACHING,
        ChannelState.ATTACHED]
    - check: ASSERT attach_frames_a.length >= 2
      got: attach_frames_a.length is 1, expected it to be at least 2
    - check: ASSERT attach_frames_b.length >= 2
      got: attach_frames_b.length is 1, expected it to be at least 2
    - check: AWAIT_STATE client.connection.state == ConnectionState.closed
      got: client.connection.state is CLOSING (it went CONNECTED → CLOSING), expected
        client.connection.state == ConnectionState.closed within 10000 ms

# realtime/integration/proxy/connection_open_failures.md
- id: realtime/proxy/RTN14g/server-error-causes-failed-0
  kind: sdk
  reason: >-
    An ERROR for the connection fails it, unless it is a token error (RTN14g, RTN15j, RTN15c4). If
    the status is 500 or more, ably-java goes to DISCONNECTED and tries again.
  pins:
    - check: AWAIT_STATE client.connection.state == ConnectionState.failed
      got: client.connection.state is <word> (it went INITIALIZED → CONNECTING → DISCONNECTED<text>),
        expected client.connection.state == ConnectionState.failed within 15000 ms
    - check: ASSERT client.connection.state == ConnectionState.failed
      got: client.connection.state is ConnectionState.CONNECTED, expected ConnectionState.FAILED
    - check: ASSERT client.connection.errorReason IS NOT null
      got: client.connection.errorReason is null, expected it not to be null
    - check: ASSERT client.connection.errorReason.code == 50000
      got: client.connection.errorReason is null, so it has no member code
    - check: ASSERT client.connection.errorReason.statusCode == 500
      got: client.connection.errorReason is null, so it has no member statusCode
    - check: ASSERT client.connection.errorReason.message == "Internal server error"
      got: client.connection.errorReason is null, so it has no member message
    - check: ASSERT state_changes CONTAINS_IN_ORDER [
      got: state_changes is [ConnectionState.CONNECTING, ConnectionState.DISCONNECTED,
        ConnectionState.CONNECTING, ConnectionState.CONNECTED], expected it to contain, in order,
        [ConnectionState.CONNECTING, ConnectionState.FAILED]
    - check: ASSERT client.connection.id IS null
      got: client.connection.id is "<word>", expected it to be null
    - check: ASSERT client.connection.key IS null
      got: client.connection.key is "<word>!<word>1", expected it to be null

# realtime/integration/proxy/connection_resume.md
- id: realtime/proxy/RTN15a/disconnect-triggers-resume-0
  kind: sdk
  reason: >-
    RTN15a has a client resume when its transport closes. ably-java does not handle a close frame
    from the server (OkHttp's onClosing), so it stays CONNECTED on a dead socket until its idle
    timer ends.
  pins:
    - check: AWAIT_STATE client.connection.state == ConnectionState.connected
      got: "client.connection.state is CONNECTED (it went INITIALIZED → CONNECTING → CONNECTED), expected
        client.connection.state == ConnectionState.connected WITH condition: state_changes.filter(s
        => s == ConnectionState.con… within 30000 ms"
    - check: ASSERT disconnectedIdx >= 0
      got: disconnectedIdx is -1, expected it to be at least 0
    - check: ASSERT state_changes CONTAINS_IN_ORDER [
      got: state_changes is [ConnectionState.CONNECTING, ConnectionState.CONNECTED], expected it to
        contain, in order, [ConnectionState.DISCONNECTED, ConnectionState.CONNECTING,
        ConnectionState.CONNECTED]
    - check: ASSERT ws_connects.length >= 2
      got: ws_connects.length is 1, expected it to be at least 2
    - check: ASSERT ws_connects[1].queryParams["resume"] IS NOT null
      got: "there is no item 1: the length is 1"
- id: realtime/proxy/RTN15b/resume-preserves-connid-0
  kind: sdk
  reason: >-
    RTN15a has a client resume when its transport closes. ably-java does not handle a close frame
    from the server (OkHttp's onClosing), so it stays CONNECTED on a dead socket until its idle
    timer ends.
  pins:
    - check: AWAIT_STATE client.connection.state == ConnectionState.disconnected
      got: client.connection.state is CONNECTED (it never changed), expected client.connection.state ==
        ConnectionState.disconnected within 10000 ms
    - check: ASSERT ws_connects.length >= 2
      got: ws_connects.length is 1, expected it to be at least 2
    - check: ASSERT ws_connects[1].queryParams["resume"] == original_connection_key
      got: "there is no item 1: the length is 1"
    - check: AWAIT_STATE client.connection.state == ConnectionState.closed
      got: client.connection.state is CLOSING (it went CONNECTED → CLOSING), expected
        client.connection.state == ConnectionState.closed within 10000 ms
- id: realtime/proxy/RTN15c7/failed-resume-new-connid-0
  kind: sdk
  reason: >-
    RTN15a has a client resume when its transport closes. ably-java does not handle a close frame
    from the server (OkHttp's onClosing), so it stays CONNECTED on a dead socket until its idle
    timer ends.
  pins:
    - check: AWAIT_STATE client.connection.state == ConnectionState.disconnected
      got: client.connection.state is CONNECTED (it never changed), expected client.connection.state ==
        ConnectionState.disconnected within 10000 ms
    - check: ASSERT client.connection.id == "proxy-injected-new-id"
      got: client.connection.id is "<word>", expected "proxy-injected-new-id"
    - check: ASSERT client.connection.id != original_connection_id
      got: client.connection.id is "<word>", expected anything but "<word>"
    - check: ASSERT client.connection.key == "proxy-injected-new-key"
      got: client.connection.key is "<word>!<word>-1", expected "proxy-injected-new-key"
    - check: ASSERT client.connection.errorReason IS NOT null
      got: client.connection.errorReason is null, expected it not to be null
    - check: ASSERT client.connection.errorReason.code == 80008
      got: client.connection.errorReason is null, so it has no member code
    - check: ASSERT ws_connects.length >= 2
      got: ws_connects.length is 1, expected it to be at least 2
    - check: ASSERT ws_connects[1].queryParams["resume"] IS NOT null
      got: "there is no item 1: the length is 1"
    - check: AWAIT_STATE client.connection.state == ConnectionState.closed
      got: client.connection.state is CLOSING (it went CONNECTED → CLOSING), expected
        client.connection.state == ConnectionState.closed within 10000 ms
- id: realtime/proxy/RTN15h1/token-error-nonrenewable-failed-0
  kind: sdk
  reason: >-
    RSA4a2 asks for 40171 when a token cannot be renewed. ably-java tries to request a token, and
    fails with 40106.
  pins:
    - check: ASSERT client.connection.errorReason.code == 40171
      got: client.connection.errorReason.code is 40106, expected 40171
    - check: ASSERT client.connection.errorReason.statusCode IN [401, 403]
      got: client.connection.errorReason.statusCode is 400, expected it to be in [401, 403]
- id: realtime/proxy/RTN15j/fatal-error-established-conn-0
  kind: sdk
  reason: >-
    An ERROR for the connection fails it, unless it is a token error (RTN14g, RTN15j, RTN15c4). If
    the status is 500 or more, ably-java goes to DISCONNECTED and tries again.
  pins:
    - check: AWAIT_STATE client.connection.state == ConnectionState.failed
      got: client.connection.state is CONNECTED (it went CONNECTED → DISCONNECTED → CONNECTING →
        CONNECTED), expected client.connection.state == ConnectionState.failed within 15000 ms
    - check: ASSERT client.connection.state == ConnectionState.failed
      got: client.connection.state is ConnectionState.CONNECTED, expected ConnectionState.FAILED
    - check: ASSERT client.connection.errorReason IS NOT null
      got: client.connection.errorReason is null, expected it not to be null
    - check: ASSERT client.connection.errorReason.code == 50000
      got: client.connection.errorReason is null, so it has no member code
    - check: ASSERT client.connection.errorReason.statusCode == 500
      got: client.connection.errorReason is null, so it has no member statusCode
    - check: ASSERT channel_a.state == ChannelState.failed
      got: channel_a.state is ChannelState.ATTACHED, expected ChannelState.FAILED
    - check: ASSERT channel_b.state == ChannelState.failed
      got: channel_b.state is ChannelState.ATTACHED, expected ChannelState.FAILED
    - check: ASSERT channel_a.errorReason IS NOT null
      got: channel_a.errorReason is null, expected it not to be null
    - check: ASSERT channel_a.errorReason.code == 50000
      got: channel_a.errorReason is null, so it has no member code
    - check: ASSERT channel_b.errorReason IS NOT null
      got: channel_b.errorReason is null, expected it not to be null
    - check: ASSERT channel_b.errorReason.code == 50000
      got: channel_b.errorReason is null, so it has no member code
    - check: ASSERT connection_state_changes CONTAINS ConnectionState.failed
      got: connection_state_changes is [ConnectionState.DISCONNECTED, ConnectionState.CONNECTING,
        ConnectionState.CONNECTED], expected it to contain ConnectionState.FAILED
    - check: ASSERT channel_a_state_changes CONTAINS ChannelState.failed
      got: channel_a_state_changes is [ChannelState.ATTACHING, ChannelState.ATTACHED], expected it to
        contain ChannelState.FAILED
    - check: ASSERT channel_b_state_changes CONTAINS ChannelState.failed
      got: channel_b_state_changes is [ChannelState.ATTACHING, ChannelState.ATTACHED], expected it to
        contain ChannelState.FAILED
    - check: ASSERT ws_connects.length == 1
      got: ws_connects.length is 2, expected 1
- id: realtime/proxy/RTN15g/ttl-expiry-clears-resume-0
  kind: sdk
  reason: >-
    RTN15a has a client resume when its transport closes. ably-java does not handle a close frame
    from the server (OkHttp's onClosing), so it stays CONNECTED on a dead socket until its idle
    timer ends.
  pins:
    - check: AWAIT_STATE client.connection.state == ConnectionState.suspended
      got: client.connection.state is CONNECTED (it never changed), expected client.connection.state ==
        ConnectionState.suspended within 15000 ms
    - check: ASSERT client.connection.id != "proxy-ttl-test-id"
      got: client.connection.id is "proxy-ttl-test-id", expected anything but "proxy-ttl-test-id"
    - check: ASSERT ws_connects.length >= 3
      got: ws_connects.length is 1, expected it to be at least 3
    - check: AWAIT_STATE client.connection.state == ConnectionState.closed
      got: client.connection.state is CLOSING (it went CONNECTED → CLOSING), expected
        client.connection.state == ConnectionState.closed within 10000 ms
- id: realtime/proxy/RTN19a/unacked-resent-on-resume-0
  kind: sdk
  reason: >-
    RTN15a has a client resume when its transport closes. ably-java does not handle a close frame
    from the server (OkHttp's onClosing), so it stays CONNECTED on a dead socket until its idle
    timer ends.
  pins:
    - check: AWAIT publish_future
      got: "publish_future did not finish: waited 15000 ms"
    - check: AWAIT_STATE client.connection.state == ConnectionState.closed
      got: client.connection.state is CLOSING (it went CONNECTED → CLOSING), expected
        client.connection.state == ConnectionState.closed within 10000 ms
- id: realtime/proxy/RTN16d/recovery-preserves-connid-0
  kind: sdk
  reason: >-
    RTN15a has a client resume when its transport closes. ably-java does not handle a close frame
    from the server (OkHttp's onClosing), so it stays CONNECTED on a dead socket until its idle
    timer ends.
  pins:
    - check: AWAIT_STATE client_1.connection.state == ConnectionState.disconnected
      got: client_1.connection.state is CONNECTED (it never changed), expected client_1.connection.state
        == ConnectionState.disconnected within 10000 ms
    - check: AWAIT_STATE client_1.connection.state == ConnectionState.closed
      got: client_1.connection.state is CLOSING (it went CONNECTED → CLOSING), expected
        client_1.connection.state == ConnectionState.closed within 10000 ms

# realtime/integration/proxy/heartbeat.md
- id: realtime/proxy/RTN23a/heartbeat-starvation-reconnect-0
  kind: sdk
  reason: >-
    RTN15a has a client resume when its transport closes. ably-java does not handle a close frame
    from the server (OkHttp's onClosing), so it stays CONNECTED on a dead socket until its idle
    timer ends.
  pins:
    - check: AWAIT_STATE client.connection.state == ConnectionState.disconnected
      got: client.connection.state is CONNECTED (it never changed), expected client.connection.state ==
        ConnectionState.disconnected within 15000 ms
    - check: ASSERT state_changes CONTAINS_IN_ORDER [
      got: state_changes is [ConnectionState.CONNECTING, ConnectionState.CONNECTED], expected it to
        contain, in order, [ConnectionState.CONNECTING, ConnectionState.CONNECTED,
        ConnectionState.DISCONNECTED, ConnectionState.CONNECTING, ConnectionState.CONNECTED]
    - check: ASSERT ws_connects.length >= 2
      got: ws_connects.length is 1, expected it to be at least 2
    - check: ASSERT ws_connects[1].queryParams["resume"] IS NOT null
      got: "there is no item 1: the length is 1"
    - check: AWAIT_STATE client.connection.state == ConnectionState.closed
      got: client.connection.state is CLOSING (it went CONNECTED → CLOSING), expected
        client.connection.state == ConnectionState.closed within 10000 ms

# realtime/integration/proxy/presence_reentry.md
- id: realtime/proxy/RTP17i/reenter-after-disconnect-1
  kind: sdk
  reason: >-
    RTN15a has a client resume when its transport closes. ably-java does not handle a close frame
    from the server (OkHttp's onClosing), so it stays CONNECTED on a dead socket until its idle
    timer ends.
  pins:
    - check: AWAIT_STATE client_a.connection.state == ConnectionState.disconnected
      got: client_a.connection.state is CONNECTED (it never changed), expected client_a.connection.state
        == ConnectionState.disconnected within 10000 ms
    - check: "POLL_UNTIL(timeout: 10 seconds, interval: 200ms):"
      got: 'still not true after 10000 ms: POLL_UNTIL(timeout: 10 seconds, interval: 200ms): log =
        session.get_log() ws_connects = log.filter(e => e.type == "ws_c… is false, expected true'
    - check: second_connect_time = ws_connects[1].timestamp
      nth: 2
      got: "there is no item 1: the length is 1"

# realtime/integration/proxy/rest_faults.md
- id: realtime/proxy/RSC10/token-renewal-on-401-0
  kind: sdk
  reason: >-
    RSA4b and RSC10 renew the token after a 401 with a code from 40140 to 40149. ably-java does so
    only if the response also has a WWW-Authenticate header, which no clause mentions, and which the
    mocks and the local sandbox do not send.
  pins:
    - check: result = AWAIT channel.publish("test-event", "hello")
      got: "unexpected error: Token expired (code 40142)"

# realtime/unit/auth/auth_callback_errors_test.md
- id: realtime/unit/RSA4c2/callback-timeout-connecting-disconnected-1
  kind: sdk
  reason: >-
    RSA4c fails an authCallback that takes longer than realtimeRequestTimeout. ably-java calls it on
    the connection's thread, and waits without limit.
  pins:
    - check: AWAIT_STATE client.connection.state == ConnectionState.disconnected
      got: client.connection.state is CONNECTING (it never changed), expected client.connection.state ==
        ConnectionState.disconnected within 5000 ms
    - check: ASSERT client.connection.state == ConnectionState.disconnected
      got: client.connection.state is ConnectionState.CONNECTING, expected ConnectionState.DISCONNECTED
    - check: ASSERT client.connection.errorReason IS NOT null
      got: client.connection.errorReason is null, expected it not to be null
    - check: ASSERT client.connection.errorReason.code == 80019
      got: client.connection.errorReason is null, so it has no member code
    - check: ASSERT client.connection.errorReason.statusCode == 401
      got: client.connection.errorReason is null, so it has no member statusCode
- id: realtime/unit/RSA4c3/callback-error-connected-stays-0
  kind: sdk
  reason: >-
    When the service asks for a new token, ably-java emits an UPDATE of its own as soon as it has
    tried to get one. RTC8a1 and RTN24 have that event follow the service's CONNECTED.
  pins:
    - check: ASSERT state_changes.length == 0
      got: state_changes.length is 1, expected 0
- id: realtime/unit/RSA4f/callback-oversized-token-format-1
  kind: sdk
  reason: >-
    RSA4f refuses a token of more than 128 KiB. ably-java has no such check.
  pins:
    - check: AWAIT_STATE client.connection.state == ConnectionState.disconnected
      got: client.connection.state is CONNECTED (it went INITIALIZED → CONNECTING → CONNECTED), expected
        client.connection.state == ConnectionState.disconnected within 5000 ms
    - check: ASSERT client.connection.state == ConnectionState.disconnected
      got: client.connection.state is ConnectionState.CONNECTED, expected ConnectionState.DISCONNECTED
    - check: ASSERT client.connection.errorReason IS NOT null
      got: client.connection.errorReason is null, expected it not to be null
    - check: ASSERT client.connection.errorReason.code == 80019
      got: client.connection.errorReason is null, so it has no member code
    - check: ASSERT client.connection.errorReason.statusCode == 401
      got: client.connection.errorReason is null, so it has no member statusCode

# realtime/unit/auth/connection_auth_test.md
- id: realtime/unit/RSA4c3/callback-error-stays-connected-0
  kind: sdk
  reason: >-
    RSA4c1 makes a failed authCallback the connection's errorReason, also when the state does not
    change. ably-java leaves it null.
  pins:
    - check: AWAIT UNTIL client.connection.errorReason IS NOT null
      got: "still not true after 5000 ms: client.connection.errorReason is null, expected it not to be
        null"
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

# realtime/unit/auth/token_expiry_non_renewable_test.md
- id: realtime/unit/RSA4a1/non-renewable-token-logs-warning-0
  kind: sdk
  reason: >-
    RSA4a1 asks for a log line with 40171 when a client has no way to renew its token. That of
    ably-java has no code.
  pins:
    - check: ASSERT has_40171_message == true
      got: has_40171_message is false, expected true
    - check: ASSERT has_help_url == true
      got: has_help_url is false, expected true
- id: realtime/unit/RSA4a2/token-error-non-renewable-failed-0
  kind: sdk
  reason: >-
    RSA4a2 fails the connection at once, with 40171, when a token is refused and cannot be renewed.
    ably-java goes to DISCONNECTED, and waits for its next attempt.
  pins:
    - check: AWAIT_STATE client.connection.state == ConnectionState.failed
      got: client.connection.state is DISCONNECTED (it went INITIALIZED → CONNECTING → DISCONNECTED),
        expected client.connection.state == ConnectionState.failed within 5000 ms
    - check: ASSERT client.connection.state == ConnectionState.failed
      got: client.connection.state is ConnectionState.DISCONNECTED, expected ConnectionState.FAILED
    - check: ASSERT client.connection.errorReason.code == 40171
      got: client.connection.errorReason.code is 40142, expected 40171
    - check: ASSERT failed_changes.length == 1
      got: failed_changes.length is 0, expected 1
    - check: ASSERT failed_changes[0].reason IS NOT null
      got: "there is no item 0: the length is 0"
    - check: ASSERT failed_changes[0].reason.code == 40171
      got: "there is no item 0: the length is 0"
- id: realtime/unit/RSA4a2/token-error-non-renewable-no-retry-1
  kind: sdk
  reason: >-
    RSA4a2 fails the connection at once, with 40171, when a token is refused and cannot be renewed.
    ably-java goes to DISCONNECTED, and waits for its next attempt.
  pins:
    - check: AWAIT_STATE client.connection.state == ConnectionState.failed
      got: client.connection.state is DISCONNECTED (it went INITIALIZED → CONNECTING → DISCONNECTED),
        expected client.connection.state == ConnectionState.failed within 5000 ms
    - check: ASSERT client.connection.state == ConnectionState.failed
      got: client.connection.state is ConnectionState.DISCONNECTED, expected ConnectionState.FAILED
    - check: ASSERT client.connection.errorReason.code == 40171
      got: client.connection.errorReason.code is 40140, expected 40171

# realtime/unit/channels/channel_annotations.md
- id: realtime/unit/RTAN1b/publish-channel-state-0
  kind: sdk
  reason: >-
    RTAN1b refuses an annotation on a FAILED or SUSPENDED channel, as RTL6c does a message.
    ably-java sends it.
  pins:
    - check: AWAIT channel.annotations.publish("msg-serial-1", Annotation(
      got: 'channel.annotations.publish("msg-serial-1", Annotation( type: "com.example.reaction", name:
        "like" )) did not finish: waited 60000 ms'
    - check: ASSERT error IS NOT null
      got: error is null, expected it not to be null
- id: realtime/unit/RTAN4e/subscribe-warns-no-mode-0
  kind: sdk
  reason: >-
    RTAN4e asks for a warning when the ANNOTATION_SUBSCRIBE mode was not granted. ably-java logs
    none.
  pins:
    - check: ASSERT log_messages.length >= 1
      got: log_messages.length is 0, expected it to be at least 1
    - check: ASSERT found_warning == true
      got: found_warning is false, expected true

# realtime/unit/channels/channel_attach.md
- id: realtime/unit/RTL4f/timeout-to-suspended-0
  kind: sdk
  reason: >-
    RTL4f fails an attach after realtimeRequestTimeout. ably-java always waits 10 s, and then does
    not call the listener of attach() (RTL4d).
  pins:
    - check: AWAIT attach_future FAILS WITH error
      got: "attach_future did not finish: timers are frozen, and nothing else can happen"
    - check: ASSERT channel.state == ChannelState.suspended
      got: channel.state is ChannelState.ATTACHING, expected ChannelState.SUSPENDED
    - check: ASSERT error IS NOT null
      got: error is null, expected it not to be null

# realtime/unit/channels/channel_attributes.md
- id: realtime/unit/RTL24/error-reason-attach-failure-1
  kind: sdk
  reason: >-
    RTL4d reports a failure when an attaching channel becomes DETACHED or SUSPENDED. ably-java calls
    the listener of attach() only for ATTACHED and FAILED, so the caller goes on waiting.
  pins:
    - check: AWAIT channel.attach() FAILS WITH error
      got: "channel.attach() did not finish: waited 60000 ms"
- id: realtime/unit/RTL4c/error-cleared-on-attach-0
  kind: sdk
  reason: >-
    RTL4d reports a failure when an attaching channel becomes DETACHED or SUSPENDED. ably-java calls
    the listener of attach() only for ATTACHED and FAILED, so the caller goes on waiting.
  pins:
    - check: AWAIT channel.attach() FAILS WITH error
      got: AWAIT channel.attach() succeeded, expected it to fail
    - check: ASSERT channel.errorReason IS NOT null
      got: channel.errorReason is null, expected it not to be null
    - check: ASSERT channel.errorReason.code == 50000
      got: channel.errorReason is null, so it has no member code
- id: realtime/unit/RTL4c/error-cleared-preserved-detach-1
  kind: sdk
  reason: >-
    After a requested detach, ably-java sets the channel's errorReason to 90001. RTL24 lists what
    sets it, and a detach is not among them.
  pins:
    - check: ASSERT channel.errorReason IS null
      nth: 2
      got: 'channel.errorReason is ErrorInfo{code: 90001, statusCode: 400, message: "Channel not
        attached", href: "https://help.ably.io/error/90001"}, expected it to be null'

# realtime/unit/channels/channel_connection_state.md
- id: realtime/unit/RTL3b/closed-attaching-to-detached-1
  kind: sdk
  reason: >-
    RTL4d reports a failure when an attaching channel becomes DETACHED or SUSPENDED. ably-java calls
    the listener of attach() only for ATTACHED and FAILED, so the caller goes on waiting.
  pins:
    - check: AWAIT attach_future FAILS WITH error
      got: "attach_future did not finish: waited 60000 ms"

# realtime/unit/channels/channel_delta_decoding.md
- id: realtime/unit/PC3/no-plugin-fails-1
  kind: not-applicable
  reason: >-
    The test is of an SDK that has no VCDIFF plugin (PC3). ably-java always has a decoder of its own.
  pins:
    - check: AWAIT_STATE channel.state == ChannelState.failed
      got: channel.state is ATTACHED (it went ATTACHED → ATTACHING → ATTACHED), expected channel.state ==
        ChannelState.failed within 5000 ms
    - check: ASSERT channel.state == ChannelState.failed
      got: channel.state is ChannelState.ATTACHED, expected ChannelState.FAILED
    - check: ASSERT channel.errorReason.code == 40019
      got: channel.errorReason is null, so it has no member code

# realtime/unit/channels/channel_detach.md
- id: realtime/unit/RTL5j/detach-suspended-to-detached-0
  kind: sdk
  reason: >-
    RTL4f fails an attach after realtimeRequestTimeout. ably-java always waits 10 s, and then does
    not call the listener of attach() (RTL4d).
  pins:
    - check: AWAIT attach_future FAILS WITH error
      got: "attach_future did not finish: timers are frozen, and nothing else can happen"
    - check: ASSERT channel.state == ChannelState.suspended
      got: channel.state is ChannelState.ATTACHING, expected ChannelState.SUSPENDED
    - check: AWAIT channel.detach()
      got: "channel.detach() did not finish: timers are frozen, and nothing else can happen"
- id: realtime/unit/RTL5l/detach-not-connected-immediate-0
  kind: sdk
  reason: >-
    RTL5l detaches a channel at once when the connection is not CONNECTED. ably-java waits for the
    connection.
  pins:
    - check: AWAIT channel.detach()
      got: "channel.detach() did not finish: waited 60000 ms"
- id: realtime/unit/RTL5l/detach-attached-when-disconnected-1
  kind: sdk
  reason: >-
    RTL5l detaches a channel at once when the connection is not CONNECTED. ably-java waits for the
    connection.
  pins:
    - check: AWAIT_STATE channel.state == ChannelState.detached
      got: channel.state is DETACHING (it never changed), expected channel.state == ChannelState.detached
        within 5000 ms
    - check: ASSERT channel.state == ChannelState.detached
      got: channel.state is ChannelState.DETACHING, expected ChannelState.DETACHED
    - check: ASSERT detach_messages.length == 0
      got: detach_messages.length is 1, expected 0
- id: realtime/unit/RTL5f/timeout-returns-previous-state-0
  kind: sdk
  reason: >-
    RTL4f and RTL5f time an attach and a detach out after realtimeRequestTimeout. ably-java always
    waits 10 s, whatever the option says.
  pins:
    - check: AWAIT detach_future FAILS WITH error
      got: "detach_future did not finish: timers are frozen, and nothing else can happen"
    - check: ASSERT channel.state == ChannelState.attached
      nth: 2
      got: channel.state is ChannelState.DETACHING, expected ChannelState.ATTACHED
    - check: ASSERT error IS NOT null
      got: error is null, expected it not to be null

# realtime/unit/channels/channel_error.md
- id: realtime/unit/RTL14/cancels-pending-timers-4
  kind: sdk
  reason: >-
    RTL4f and RTL5f time an attach and a detach out after realtimeRequestTimeout. ably-java always
    waits 10 s, whatever the option says.
  pins:
    - check: AWAIT_STATE channel.state == ChannelState.suspended
      got: channel.state is ATTACHING (it never changed), expected channel.state == ChannelState.suspended
        within 5000 ms

# realtime/unit/channels/channel_history.md
- id: realtime/unit/RTL10a/supports-rest-params-0
  kind: sdk
  reason: >-
    RTL10a makes history() on a realtime channel that of a REST channel, whose path ends in
    /messages. ably-java asks for /history.
  pins:
    - case: rest/unit/RSL2/request-url-format-0
      check: ASSERT request.url.path.replace(":", "%3A") ==
        "/channels/${encode_uri_component(test_case.channel_name)}/messages"
      got: request.url.path.replace(":", "%3A") is "/channels/test-RSL2-simple-<word>/history", expected
        "/channels/test-RSL2-simple-<word>/messages"
    - case: rest/unit/RSL2/request-url-format-0
      check: ASSERT request.url.path.replace(":", "%3A") ==
        "/channels/${encode_uri_component(test_case.channel_name)}/messages"
      got: request.url.path.replace(":", "%3A") is "/channels/test-RSL2-with%3Acolon-<word>/history",
        expected "/channels/test-RSL2-with%3Acolon-<word>/messages"
    - case: rest/unit/RSL2/request-url-format-0
      check: ASSERT request.url.path.replace(":", "%3A") ==
        "/channels/${encode_uri_component(test_case.channel_name)}/messages"
      got: request.url.path.replace(":", "%3A") is "/channels/test-RSL2-with%2Fslash-<word>/history",
        expected "/channels/test-RSL2-with%2Fslash-<word>/messages"
    - case: rest/unit/RSL2/request-url-format-0
      check: ASSERT request.url.path.replace(":", "%3A") ==
        "/channels/${encode_uri_component(test_case.channel_name)}/messages"
      got: request.url.path.replace(":", "%3A") is "/channels/test-RSL2-with%20space-<word>/history",
        expected "/channels/test-RSL2-with%20space-<word>/messages"

# realtime/unit/channels/channel_options.md
- id: realtime/unit/RTS3c1/error-reattach-params-0
  kind: sdk
  reason: >-
    ably-java builds this ErrorInfo with its code and its status code the wrong way round (TI1), so
    the code is 400 and the status 40000.
  pins:
    - check: ASSERT error.code == 40000
      got: error.code is 400, expected 40000
    - check: ASSERT channel.options.params IS null
      got: channel.options is null, so it has no member params
- id: realtime/unit/RTS3c1/error-reattach-modes-1
  kind: sdk
  reason: >-
    ably-java builds this ErrorInfo with its code and its status code the wrong way round (TI1), so
    the code is 400 and the status 40000.
  pins:
    - check: ASSERT error.code == 40000
      got: error.code is 400, expected 40000

# realtime/unit/channels/channel_properties.md
- id: realtime/unit/RTL15c/attach-serial-not-updated-resumed-2
  kind: sdk
  reason: >-
    RTL15c updates attachSerial only from an ATTACHED that is not resumed. ably-java updates it from
    every ATTACHED.
  pins:
    - check: ASSERT channel.properties.attachSerial == "initial-serial"
      nth: 2
      got: channel.properties.attachSerial is "resumed-serial", expected "initial-serial"
- id: realtime/unit/RTL15b1/serial-cleared-suspended-1
  kind: sdk
  reason: >-
    RTL4f and RTL5f time an attach and a detach out after realtimeRequestTimeout. ably-java always
    waits 10 s, whatever the option says.
  pins:
    - check: AWAIT_STATE channel.state == ChannelState.suspended
      got: channel.state is ATTACHING (it never changed), expected channel.state == ChannelState.suspended
        within 5000 ms
    - check: ASSERT channel.state == ChannelState.suspended
      got: channel.state is ChannelState.ATTACHING, expected ChannelState.SUSPENDED
    - check: ASSERT channel.properties.channelSerial IS null
      got: channel.properties.channelSerial is "serial-001", expected it to be null

# realtime/unit/channels/channel_publish.md
- id: realtime/unit/RTL6i3/null-fields-json-0
  kind: sdk
  reason: >-
    The protocol sends JSON in text frames. With useBinaryProtocol off (RTN2a), ably-java sends it
    in binary frames.
  pins:
    - check: ASSERT length(captured_frames) == 3
      got: length(captured_frames) is 0, expected 3
    - check: msg0 = captured_frames[0]["messages"][0]
      got: "there is no item 0: the length is 0"
- id: realtime/unit/RTL6c4/fails-channel-suspended-3
  kind: sdk
  reason: >-
    RTL4f fails an attach after realtimeRequestTimeout. ably-java always waits 10 s, and then does
    not call the listener of attach() (RTL4d).
  pins:
    - check: AWAIT attach_future FAILS WITH attach_error
      got: "attach_future did not finish: timers are frozen, and nothing else can happen"
    - check: AWAIT_STATE channel.state == ChannelState.suspended
      got: channel.state is ATTACHING (it never changed), expected channel.state == ChannelState.suspended
        within 5000 ms
    - check: 'channel.publish(name: "fail", data: "should-error") FAILS WITH error'
      got: 'channel.publish(name: "fail", data: "should-error") did not finish: timers are frozen, and
        nothing else can happen'
    - check: ASSERT error IS NOT null
      got: error is null, expected it not to be null
    - check: ASSERT length(captured_messages) == 0
      got: length(captured_messages) is 1, expected 0
- id: realtime/unit/RTL6c2/fails-no-queue-messages-3
  kind: sdk
  reason: >-
    RTL6c4 asks for an error when a message cannot be queued. While CONNECTING with queueMessages
    off, publish() in ably-java throws a NullPointerException.
  pins:
    - check: 'channel.publish(name: "fail", data: "should-error") FAILS WITH error'
      got: 'the SDK crashed: java.lang.NullPointerException: Cannot read field "message" because
        "errorInfo" is null at io.ably.lib.types.AblyException.fromErrorInfo(AblyException.java:26)'
    - check: ASSERT error IS NOT null
      got: error is null, expected it not to be null
    - check: ASSERT error.code IS NOT null
      got: error is null, so it has no member code
- id: realtime/unit/RTL6j/publish-result-serials-0
  kind: sdk
  reason: >-
    RTL6j has publish() give the serials from the ACK. In this release it gives nothing, and there
    is no other way to get them (RTL6j1).
  pins:
    - check: ASSERT result IS PublishResult
      got: result is null, expected it to be PublishResult
    - check: ASSERT length(result.serials) == 1
      got: result is null, so it has no member serials
    - check: ASSERT result.serials[0] == "abc123"
      got: result is null, so it has no member serials
- id: realtime/unit/RTL6j/batch-publish-serials-1
  kind: sdk
  reason: >-
    RTL6j has publish() give the serials from the ACK. In this release it gives nothing, and there
    is no other way to get them (RTL6j1).
  pins:
    - check: ASSERT result IS PublishResult
      got: result is null, expected it to be PublishResult
    - check: ASSERT length(result.serials) == 3
      got: result is null, so it has no member serials
    - check: ASSERT result.serials[0] == "serial-1"
      got: result is null, so it has no member serials
    - check: ASSERT result.serials[1] == null
      got: result is null, so it has no member serials
    - check: ASSERT result.serials[2] == "serial-3"
      got: result is null, so it has no member serials
- id: realtime/unit/RTL6j/incrementing-msg-serial-2
  kind: sdk
  reason: >-
    RTL6j has publish() give the serials from the ACK. In this release it gives nothing, and there
    is no other way to get them (RTL6j1).
  pins:
    - check: ASSERT result1.serials[0] == "serial-0"
      got: result1 is null, so it has no member serials
    - check: ASSERT result2.serials[0] == "serial-1"
      got: result2 is null, so it has no member serials
    - check: ASSERT result3.serials[0] == "serial-2"
      got: result3 is null, so it has no member serials
- id: realtime/unit/RTN7e/pending-fail-closed-1
  kind: sdk
  reason: >-
    RTN7e fails waiting messages with an error when the connection closes. ably-java calls onError
    with null.
  pins:
    - check: AWAIT publish_future FAILS WITH error
      got: the SDK reported a failure with no ErrorInfo
    - check: ASSERT error IS NOT null
      got: error is null, expected it not to be null
    - check: ASSERT error.code IS NOT null
      got: error is null, so it has no member code
- id: realtime/unit/RTN7e/multiple-pending-fail-3
  kind: sdk
  reason: >-
    RTN7e fails waiting messages with an error when the connection closes. ably-java calls onError
    with null.
  pins:
    - check: AWAIT future1 FAILS WITH error1
      got: the SDK reported a failure with no ErrorInfo
    - check: AWAIT future2 FAILS WITH error2
      got: the SDK reported a failure with no ErrorInfo
    - check: AWAIT future3 FAILS WITH error3
      got: the SDK reported a failure with no ErrorInfo
    - check: ASSERT error1 IS NOT null
      got: error1 is null, expected it not to be null
    - check: ASSERT error2 IS NOT null
      got: error2 is null, expected it not to be null
    - check: ASSERT error3 IS NOT null
      got: error3 is null, expected it not to be null
- id: realtime/unit/RTN7d/fail-disconnected-no-queue-0
  kind: sdk
  reason: >-
    With queueMessages off, RTN7d fails unacknowledged messages on DISCONNECTED. ably-java keeps
    them.
  pins:
    - check: AWAIT publish_future FAILS WITH error
      got: "publish_future did not finish: waited 60000 ms"
    - check: ASSERT error IS NOT null
      got: error is null, expected it not to be null
    - check: ASSERT error.code IS NOT null
      got: error is null, so it has no member code
- id: realtime/unit/RTN7d/survive-disconnected-queue-1
  kind: sdk
  reason: >-
    RTL6j has publish() give the serials from the ACK. In this release it gives nothing, and there
    is no other way to get them (RTL6j1).
  pins:
    - check: ASSERT result IS PublishResult
      got: result is null, expected it to be PublishResult
    - check: ASSERT result.serials[0] == "serial-ack"
      got: result is null, so it has no member serials
- id: realtime/unit/RTN19a/resent-on-new-transport-0
  kind: sdk
  reason: >-
    RTL6j has publish() give the serials from the ACK. In this release it gives nothing, and there
    is no other way to get them (RTL6j1).
  pins:
    - check: ASSERT result IS PublishResult
      got: result is null, expected it to be PublishResult
    - check: ASSERT result.serials[0] == "serial-resent"
      got: result is null, so it has no member serials
- id: realtime/unit/RTN19b/detach-resent-on-reconnect-1
  kind: sdk
  reason: >-
    RTN19b sends DETACH again for a DETACHING channel on a new transport. ably-java does not, so the
    detach times out.
  pins:
    - check: AWAIT detach_future
      got: "detach_future did not finish: timers are frozen, and nothing else can happen"

# realtime/unit/channels/channel_server_initiated_detach.md
- id: realtime/unit/RTL13a/suspended-reattach-triggered-1
  kind: sdk
  reason: >-
    RTL4f and RTL5f time an attach and a detach out after realtimeRequestTimeout. ably-java always
    waits 10 s, whatever the option says.
  pins:
    - check: AWAIT_STATE channel.state == ChannelState.suspended
      got: channel.state is ATTACHING (it never changed), expected channel.state == ChannelState.suspended
        within 5000 ms
    - check: AWAIT_STATE channel.state == ChannelState.attached
      got: channel.state is SUSPENDED (it went ATTACHING → SUSPENDED), expected channel.state ==
        ChannelState.attached within 5000 ms
    - check: ASSERT channel.state == ChannelState.attached
      nth: 2
      got: channel.state is ChannelState.SUSPENDED, expected ChannelState.ATTACHED
    - check: ASSERT attach_count == 3
      got: attach_count is 2, expected 3
- id: realtime/unit/RTL13b/failed-reattach-suspended-retry-0
  kind: sdk
  reason: >-
    RTL4f and RTL5f time an attach and a detach out after realtimeRequestTimeout. ably-java always
    waits 10 s, whatever the option says.
  pins:
    - check: AWAIT_STATE channel.state == ChannelState.suspended
      got: channel.state is ATTACHING (it never changed), expected channel.state == ChannelState.suspended
        within 5000 ms
    - check: AWAIT_STATE channel.state == ChannelState.attached
      got: channel.state is ATTACHING (it never changed), expected channel.state == ChannelState.attached
        within 5000 ms
    - check: ASSERT attach_count == 3
      got: attach_count is 2, expected 3
    - check: ASSERT channel.state == ChannelState.attached
      nth: 2
      got: channel.state is ChannelState.ATTACHING, expected ChannelState.ATTACHED
    - check: ASSERT attach_count == 3
      nth: 2
      got: attach_count is 2, expected 3
    - check: ASSERT channel_state_changes CONTAINS_IN_ORDER [
      got: 'channel_state_changes is [ChannelStateChange{event: ChannelEvent.ATTACHING, current:
        ChannelState.ATTACHING, previous: ChannelState.ATTACHED, reason: ErrorInfo{code: 90198,
        statusCode: 500, message: "Server detached"}, resumed: false}], expected it to contain, in
        order, [ChannelState.ATTACHING, ChannelState.SUSPENDED, ChannelState.ATTACHING,
        ChannelState.ATTACHED]'
- id: realtime/unit/RTL13b/repeated-failure-cycle-2
  kind: sdk
  reason: >-
    RTL4f and RTL5f time an attach and a detach out after realtimeRequestTimeout. ably-java always
    waits 10 s, whatever the option says.
  pins:
    - check: AWAIT_STATE channel.state == ChannelState.suspended
      got: channel.state is ATTACHING (it never changed), expected channel.state == ChannelState.suspended
        within 5000 ms
    - check: ASSERT attach_count == 3
      got: attach_count is 2, expected 3
    - check: AWAIT_STATE channel.state == ChannelState.suspended
      nth: 2
      got: channel.state is ATTACHING (it never changed), expected channel.state == ChannelState.suspended
        within 5000 ms
    - check: AWAIT_STATE channel.state == ChannelState.attached
      got: channel.state is ATTACHING (it never changed), expected channel.state == ChannelState.attached
        within 5000 ms
    - check: ASSERT attach_count == 4
      got: attach_count is 2, expected 4
    - check: ASSERT channel.state == ChannelState.attached
      got: channel.state is ChannelState.ATTACHING, expected ChannelState.ATTACHED
    - check: ASSERT attach_count == 4
      nth: 2
      got: attach_count is 2, expected 4
    - check: ASSERT channel_state_changes CONTAINS_IN_ORDER [
      got: 'channel_state_changes is [ChannelStateChange{event: ChannelEvent.ATTACHING, current:
        ChannelState.ATTACHING, previous: ChannelState.ATTACHED, reason: ErrorInfo{code: 90198,
        statusCode: 500, message: "Detach"}, resumed: false}], expected it to contain, in order,
        [ChannelState.ATTACHING, ChannelState.SUSPENDED, ChannelState.ATTACHING,
        ChannelState.SUSPENDED, ChannelState.ATTACHING, ChannelState.ATTACHED]'
- id: realtime/unit/RTL13c/retry-cancelled-disconnected-0
  kind: sdk
  reason: >-
    RTL4f and RTL5f time an attach and a detach out after realtimeRequestTimeout. ably-java always
    waits 10 s, whatever the option says.
  pins:
    - check: AWAIT_STATE channel.state == ChannelState.suspended
      got: channel.state is ATTACHING (it never changed), expected channel.state == ChannelState.suspended
        within 5000 ms
    - check: ASSERT channel.state == ChannelState.suspended
      got: channel.state is ChannelState.ATTACHING, expected ChannelState.SUSPENDED

# realtime/unit/channels/channel_update_delete_message.md
- id: realtime/unit/RTL32b/update-message-action-0
  kind: sdk
  reason: >-
    RTL32b sends an edit as a MESSAGE on the connection. This release is older than that clause, and
    makes a REST request in an earlier format.
  pins:
    - check: (the test as a whole)
      got: no HTTP mock is installed to answer PATCH
        rest.ably.io/channels/test-RTL32-update-<word>/messages/msg-serial-1
- id: realtime/unit/RTL32b/delete-message-action-1
  kind: sdk
  reason: >-
    RTL32b sends an edit as a MESSAGE on the connection. This release is older than that clause, and
    makes a REST request in an earlier format.
  pins:
    - check: (the test as a whole)
      got: no HTTP mock is installed to answer POST
        rest.ably.io/channels/test-RTL32-delete-<word>/messages/msg-serial-1/delete
- id: realtime/unit/RTL32b2/version-from-operation-0
  kind: sdk
  reason: >-
    RTL32b sends an edit as a MESSAGE on the connection. This release is older than that clause, and
    makes a REST request in an earlier format.
  pins:
    - check: (the test as a whole)
      got: no HTTP mock is installed to answer PATCH
        rest.ably.io/channels/test-RTL32b2-<word>/messages/msg-serial-1
- id: realtime/unit/RTL32c/no-message-mutation-0
  kind: sdk
  reason: >-
    RTL32b sends an edit as a MESSAGE on the connection. This release is older than that clause, and
    makes a REST request in an earlier format.
  pins:
    - check: (the test as a whole)
      got: no HTTP mock is installed to answer PATCH
        rest.ably.io/channels/test-RTL32c-<word>/messages/msg-serial-1
- id: realtime/unit/RTL32d/ack-returns-result-0
  kind: sdk
  reason: >-
    RTL32b sends an edit as a MESSAGE on the connection. This release is older than that clause, and
    makes a REST request in an earlier format.
  pins:
    - check: (the test as a whole)
      got: no HTTP mock is installed to answer PATCH
        rest.ably.io/channels/test-RTL32d-<word>/messages/msg-serial-1
- id: realtime/unit/RTL32d/nack-returns-error-1
  kind: sdk
  reason: >-
    RTL32b sends an edit as a MESSAGE on the connection. This release is older than that clause, and
    makes a REST request in an earlier format.
  pins:
    - check: (the test as a whole)
      got: no HTTP mock is installed to answer PATCH
        rest.ably.io/channels/test-RTL32d-nack-<word>/messages/msg-serial-1

# realtime/unit/channels/message_field_population.md
- id: realtime/unit/TM2a/no-id-without-protocol-id-2
  kind: sdk
  reason: >-
    TM2a makes a missing id from that of the ProtocolMessage. When that has none either, ably-java
    makes the id "null:0".
  pins:
    - check: ASSERT received_messages[0].id IS null
      got: received_messages[0].id is "null:0", expected it to be null

# realtime/unit/client/realtime_client.md
- id: realtime/unit/RTC12/invalid-arguments-error-1
  kind: sdk
  reason: >-
    RSC1b asks for 40106 when a client has no way to authenticate. ably-java gives 40000.
  pins:
    - case: rest/unit/RSC1b/no-auth-method-error-0
      check: ASSERT error.code == 40106
      got: error.code is 40000, expected 40106
- id: realtime/unit/RTC1a/echo-messages-option-0
  kind: sdk
  reason: >-
    RTN2b asks for echo=true when echoMessages is true. ably-java sends the parameter only when it
    is false.
  pins:
    - case: RTC1a_1 - echoMessages defaults to true
      check: ASSERT pending.url.query_params["echo"] == "true"
      got: pending.url.query_params["echo"] is null, expected "true"

# realtime/unit/client/realtime_request.md
- id: realtime/unit/RTC9/request-proxies-rest-0
  kind: sdk
  reason: >-
    This runs the tests of rest/unit/request.md on a realtime client, and fails where they do
    (RSC19).
  pins:
    - case: rest/unit/RSC19f/supports-http-methods-0
      check: "response = AWAIT client.request(test_case.method, test_case.path, version: 3)"
      got: "unexpected error: Unexpected exception: method POST must have a request body. (code 500)"
    - case: rest/unit/RSC19f1/version-param-sets-header-0
      check: ASSERT request.headers["X-Ably-Version"] == test_case.expected_header
      got: request.headers["X-Ably-Version"] is "4", expected "2"
    - case: rest/unit/RSC19f1/version-param-sets-header-0
      check: ASSERT request.headers["X-Ably-Version"] == test_case.expected_header
      got: request.headers["X-Ably-Version"] is "4", expected "3"
    - case: rest/unit/RSC19c/protocol-headers-msgpack-1
      check: ASSERT request.headers["Accept"] == "application/x-msgpack"
      got: request.headers["Accept"] is "application/json", expected "application/x-msgpack"
    - case: "rest/unit/RSC19c/response-decoded-by-content-type-3, Test Case 2: MsgPack response"
      check: 'response = AWAIT client.request("GET", "/test", version: 3)'
      nth: 2
      got: "unexpected error: Read timed out (code 50000)"
    - case: rest/unit/RSC19d/response-status-code-0
      check: 'response = AWAIT client.request("GET", "/test", version: 3)'
      got: "unexpected error: Internal Server Error (code 50000)"
    - case: rest/unit/RSC19d/response-success-indicator-1
      check: 'response = AWAIT client.request("GET", "/test", version: 3)'
      got: "unexpected error: Internal Server Error (code 50000)"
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
      got: "the SDK crashed: java.lang.NullPointerException: Parameter specified as non-null is null:
        method okhttp3.Request$Builder.url, parameter url at
        io.ably.lib.network.OkHttpUtils.toOkhttpRequest(OkHttpUtils.java:32)"

# realtime/unit/client/realtime_timeouts.md
- id: realtime/unit/RTC7/attach-request-timeout-0
  kind: sdk
  reason: >-
    RTL4f fails an attach after realtimeRequestTimeout. ably-java always waits 10 s, and then does
    not call the listener of attach() (RTL4d).
  pins:
    - check: AWAIT attach_future FAILS WITH error
      got: "attach_future did not finish: timers are frozen, and nothing else can happen"
    - check: ASSERT error IS NOT null
      got: error is null, expected it not to be null
    - check: ASSERT channel.state == ChannelState.suspended
      got: channel.state is ChannelState.ATTACHING, expected ChannelState.SUSPENDED
- id: realtime/unit/RTC7/detach-request-timeout-1
  kind: sdk
  reason: >-
    RTL4f and RTL5f time an attach and a detach out after realtimeRequestTimeout. ably-java always
    waits 10 s, whatever the option says.
  pins:
    - check: AWAIT detach_future FAILS WITH error
      got: "detach_future did not finish: timers are frozen, and nothing else can happen"
    - check: ASSERT error IS NOT null
      got: error is null, expected it not to be null
    - check: ASSERT channel.state == ChannelState.attached
      got: channel.state is ChannelState.DETACHING, expected ChannelState.ATTACHED
- id: realtime/unit/RTC7/disconnected-retry-timeout-2
  kind: sdk
  reason: >-
    RTN15a has a client resume when its transport closes. ably-java does not handle a close frame
    from the server (OkHttp's onClosing), so it stays CONNECTED on a dead socket until its idle
    timer ends.
  pins:
    - check: AWAIT UNTIL connection_attempt_count == 2
      got: "still not true after 10000 ms: connection_attempt_count is 1, expected 2"
    - check: AWAIT_STATE client.connection.state == ConnectionState.disconnected
      got: client.connection.state is CONNECTED (it never changed), expected client.connection.state ==
        ConnectionState.disconnected within 5000 ms
    - check: ASSERT connection_attempt_count > count_after_immediate
      got: connection_attempt_count is 1, expected it to be greater than 1

# realtime/unit/connection/connection_failures_test.md
- id: realtime/unit/RTN15h1/token-error-no-renew-0
  kind: sdk
  reason: >-
    RSA4a2 asks for 40171 when a token cannot be renewed. ably-java tries to request a token, and
    fails with 40106.
  pins:
    - check: ASSERT client.connection.errorReason.code == 40171
      got: client.connection.errorReason.code is 40106, expected 40171
    - check: ASSERT client.connection.errorReason.statusCode IN [401, 403]
      got: client.connection.errorReason.statusCode is 400, expected it to be in [401, 403]
- id: realtime/unit/RTN15h2/token-error-renew-fails-1
  kind: sdk
  reason: >-
    RSA4c and RTN15h2 leave the connection DISCONNECTED when a new token cannot be had. ably-java
    fails it when the service answers the token request with 401.
  pins:
    - check: AWAIT_STATE client.connection.state == ConnectionState.disconnected
      got: client.connection.state is FAILED (it went CONNECTING → FAILED), expected
        client.connection.state == ConnectionState.disconnected within 5000 ms
    - check: ASSERT client.connection.state == ConnectionState.disconnected
      got: client.connection.state is ConnectionState.FAILED, expected ConnectionState.DISCONNECTED
- id: realtime/unit/RTN15j/error-empty-channel-failed-0
  kind: sdk
  reason: >-
    An ERROR for the connection fails it, unless it is a token error (RTN14g, RTN15j, RTN15c4). If
    the status is 500 or more, ably-java goes to DISCONNECTED and tries again.
  pins:
    - check: AWAIT_STATE client.connection.state == ConnectionState.failed
      got: client.connection.state is CONNECTED (it went CONNECTED → DISCONNECTED → CONNECTING →
        CONNECTED), expected client.connection.state == ConnectionState.failed within 2000 ms
    - check: ASSERT client.connection.state == ConnectionState.failed
      got: client.connection.state is ConnectionState.CONNECTED, expected ConnectionState.FAILED
    - check: ASSERT client.connection.errorReason IS NOT null
      got: client.connection.errorReason is null, expected it not to be null
    - check: ASSERT client.connection.errorReason.code == 50000
      got: client.connection.errorReason is null, so it has no member code
    - check: ASSERT client.connection.errorReason.statusCode == 500
      got: client.connection.errorReason is null, so it has no member statusCode
- id: realtime/unit/RTN15g/state-cleared-after-ttl-0
  kind: sdk
  reason: >-
    RTN14e and DF1a suspend the connection once connectionStateTtl has passed. ably-java has no
    timer for that, and looks at the time only when its next attempt fails.
  pins:
    - check: ASSERT state_changes CONTAINS_IN_ORDER [
      got: state_changes is [ConnectionState.CONNECTING, ConnectionState.CONNECTED,
        ConnectionState.DISCONNECTED, ConnectionState.CONNECTING, ConnectionState.DISCONNECTED,
        ConnectionState.CONNECTING, ConnectionState.DISCONNECTED, …], expected it to contain, in
        order, [ConnectionState.CONNECTING, ConnectionState.CONNECTED, ConnectionState.DISCONNECTED,
        ConnectionState.SUSPENDED, ConnectionState.CONNECTING, ConnectionState.CONNECTED]
    - check: ASSERT "resume" NOT IN captured_connection_attempts.last.url.query_params
      got: 'captured_connection_attempts.last.url.query_params is {key: "appId.keyId:keySecret", v: "4",
        format: "msgpack", resume: "key-1", agent: "ably-java/1.5.0 jre/<text>"}, expected it not to
        contain "resume"'
- id: realtime/unit/RTN15c5/token-error-during-resume-0
  kind: sdk
  reason: >-
    After a token error while connecting, RTN14b and RTN15c5 renew the token and try again.
    ably-java goes to DISCONNECTED, and waits for disconnectedRetryTimeout first.
  pins:
    - check: AWAIT_STATE client.connection.state == ConnectionState.connected
      nth: 2
      got: client.connection.state is DISCONNECTED (it went CONNECTED → DISCONNECTED → CONNECTING →
        DISCONNECTED), expected client.connection.state == ConnectionState.connected within 10000 ms
    - check: ASSERT client.connection.state == ConnectionState.connected
      got: client.connection.state is ConnectionState.DISCONNECTED, expected ConnectionState.CONNECTED
    - check: ASSERT token_request_count == 2
      got: token_request_count is 1, expected 2
    - check: ASSERT connection_attempt_count == 3
      got: connection_attempt_count is 2, expected 3
- id: realtime/unit/RTN15c4/fatal-error-during-resume-0
  kind: sdk
  reason: >-
    An ERROR for the connection fails it, unless it is a token error (RTN14g, RTN15j, RTN15c4). If
    the status is 500 or more, ably-java goes to DISCONNECTED and tries again.
  pins:
    - check: AWAIT_STATE client.connection.state == ConnectionState.failed
      got: client.connection.state is DISCONNECTED (it went CONNECTED → DISCONNECTED → CONNECTING →
        DISCONNECTED), expected client.connection.state == ConnectionState.failed within 5000 ms
    - check: ASSERT client.connection.state == ConnectionState.failed
      got: client.connection.state is ConnectionState.DISCONNECTED, expected ConnectionState.FAILED

# realtime/unit/connection/connection_id_key_test.md
- id: realtime/unit/RTN8c/id-key-null-after-suspended-2
  kind: sdk
  reason: >-
    RTN14e and DF1a suspend the connection once connectionStateTtl has passed. ably-java has no
    timer for that, and looks at the time only when its next attempt fails.
  pins:
    - check: AWAIT_STATE client.connection.state == ConnectionState.suspended
      got: client.connection.state is DISCONNECTED (it never changed), expected client.connection.state ==
        ConnectionState.suspended within 5000 ms

# realtime/unit/connection/connection_open_failures_test.md
- id: realtime/unit/RTN14b/token-error-with-renewal-0
  kind: sdk
  reason: >-
    After a token error while connecting, RTN14b and RTN15c5 renew the token and try again.
    ably-java goes to DISCONNECTED, and waits for disconnectedRetryTimeout first.
  pins:
    - check: AWAIT_STATE client.connection.state == ConnectionState.connected
      got: client.connection.state is DISCONNECTED (it went INITIALIZED → CONNECTING → DISCONNECTED),
        expected client.connection.state == ConnectionState.connected within 10000 ms
    - check: ASSERT client.connection.state == ConnectionState.connected
      got: client.connection.state is ConnectionState.DISCONNECTED, expected ConnectionState.CONNECTED
    - check: ASSERT token_request_count == 2
      got: token_request_count is 1, expected 2
    - check: ASSERT connection_attempt_count == 2
      got: connection_attempt_count is 1, expected 2
- id: realtime/unit/RTN14b/token-renewal-fails-1
  kind: sdk
  reason: >-
    After a token error while connecting, RTN14b and RTN15c5 renew the token and try again.
    ably-java goes to DISCONNECTED, and waits for disconnectedRetryTimeout first.
  pins:
    - check: ASSERT call_count == 2
      got: call_count is 1, expected 2
- id: realtime/unit/RSA4a/token-error-no-renewal-0
  kind: sdk
  reason: >-
    RSA4a2 fails the connection at once, with 40171, when a token is refused and cannot be renewed.
    ably-java goes to DISCONNECTED, and waits for its next attempt.
  pins:
    - check: AWAIT_STATE client.connection.state == ConnectionState.failed
      got: client.connection.state is DISCONNECTED (it went INITIALIZED → CONNECTING → DISCONNECTED),
        expected client.connection.state == ConnectionState.failed within 5000 ms
    - check: ASSERT client.connection.state == ConnectionState.failed
      got: client.connection.state is ConnectionState.DISCONNECTED, expected ConnectionState.FAILED
    - check: ASSERT client.connection.errorReason.code == 40171
      got: client.connection.errorReason.code is 40142, expected 40171
- id: realtime/unit/RTN14c/connection-timeout-0
  kind: sdk
  reason: >-
    RTN14c fails an attempt to connect after realtimeRequestTimeout. ably-java waits 15 s, or until
    OkHttp gives up, whatever the option says.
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
- id: realtime/unit/RTN14g/error-empty-channel-failed-0
  kind: sdk
  reason: >-
    An ERROR for the connection fails it, unless it is a token error (RTN14g, RTN15j, RTN15c4). If
    the status is 500 or more, ably-java goes to DISCONNECTED and tries again.
  pins:
    - check: AWAIT_STATE client.connection.state == ConnectionState.failed
      got: client.connection.state is DISCONNECTED (it went INITIALIZED → CONNECTING → DISCONNECTED),
        expected client.connection.state == ConnectionState.failed within 5000 ms
    - check: ASSERT client.connection.state == ConnectionState.failed
      got: client.connection.state is ConnectionState.DISCONNECTED, expected ConnectionState.FAILED

# realtime/unit/connection/connection_ping_test.md
- id: realtime/unit/RTN13a/ping-heartbeat-roundtrip-0
  kind: sdk
  reason: >-
    RTN13a has ping() give the response time. The listener of ably-java gets no value.
  pins:
    - check: ASSERT duration IS NOT null
      got: duration is null, expected it not to be null
    - check: ASSERT duration >= Duration.zero
      got: duration is null, in duration >= Duration.zero
- id: realtime/unit/RTN13e/heartbeat-random-id-0
  kind: sdk
  reason: >-
    RTN13e matches a ping to its answer by a random id. ably-java sends none, takes any HEARTBEAT as
    the answer to every ping, and gives no response time (RTN13a).
  pins:
    - check: ASSERT now() - started >= 100
      got: now() - started is 0, expected it to be at least 100
    - check: ASSERT duration IS NOT null
      got: duration is null, expected it not to be null
    - check: ASSERT duration >= Duration.zero
      got: duration is null, in duration >= Duration.zero
    - check: ASSERT captured_heartbeat_id IS NOT null
      got: captured_heartbeat_id is null, expected it not to be null
    - check: ASSERT captured_heartbeat_id.length > 0
      got: captured_heartbeat_id is null, so it has no member length
- id: realtime/unit/RTN13e/no-id-heartbeat-ignored-1
  kind: sdk
  reason: >-
    RTN13e matches a ping to its answer by a random id. ably-java sends none, takes any HEARTBEAT as
    the answer to every ping, and gives no response time (RTN13a).
  pins:
    - check: ASSERT now() - started >= 100
      got: now() - started is 0, expected it to be at least 100
    - check: ASSERT duration IS NOT null
      got: duration is null, expected it not to be null
    - check: ASSERT duration >= Duration.zero
      got: duration is null, in duration >= Duration.zero
- id: realtime/unit/RTN13e/concurrent-pings-unique-ids-2
  kind: sdk
  reason: >-
    RTN13e matches a ping to its answer by a random id. ably-java sends none, takes any HEARTBEAT as
    the answer to every ping, and gives no response time (RTN13a).
  pins:
    - check: ASSERT duration1 IS NOT null
      got: duration1 is null, expected it not to be null
    - check: ASSERT duration2 IS NOT null
      got: duration2 is null, expected it not to be null
    - check: ASSERT heartbeats_sent[0].message.id != heartbeats_sent[1].message.id
      got: heartbeats_sent[0].message.id is null, expected anything but null
- id: realtime/unit/RTN13c/ping-timeout-0
  kind: sdk
  reason: >-
    RTN13c times a ping out after realtimeRequestTimeout. ably-java always waits 5 s.
  pins:
    - check: error = AWAIT_ERROR ping_future
      got: "ping_future did not finish: timers are frozen, and nothing else can happen"
    - check: ASSERT error IS NOT null
      got: error is null, expected it not to be null
    - check: ASSERT error.message CONTAINS "timeout" (case insensitive)
      got: error is null, so it has no member message
- id: realtime/unit/RTN13d/ping-deferred-connecting-0
  kind: sdk
  reason: >-
    RTN13d defers a ping made while CONNECTING until the client is connected. ably-java rejects it
    at once.
  pins:
    - check: duration = AWAIT ping_future
      got: "unexpected error: Unable to ping service; not connected (code 400)"
- id: realtime/unit/RTN13d/ping-deferred-disconnected-1
  kind: sdk
  reason: >-
    RTN15a has a client resume when its transport closes. ably-java does not handle a close frame
    from the server (OkHttp's onClosing), so it stays CONNECTED on a dead socket until its idle
    timer ends.
  pins:
    - check: AWAIT_STATE client.connection.state == ConnectionState.disconnected
      got: client.connection.state is CONNECTED (it never changed), expected client.connection.state ==
        ConnectionState.disconnected within 5000 ms
    - check: duration = AWAIT ping_future
      got: "ping_future did not finish: timers are frozen, and nothing else can happen"
- id: realtime/unit/RTN13c/deferred-ping-timeout-1
  kind: sdk
  reason: >-
    RTN13d defers a ping made while CONNECTING until the client is connected. ably-java rejects it
    at once.
  pins:
    - check: ASSERT error.message CONTAINS "timeout" (case insensitive)
      got: error.message is "Unable to ping service; not connected", expected it to contain "timeout"

# realtime/unit/connection/connection_recovery_test.md
- id: realtime/unit/RTN16g2/recovery-key-null-inactive-0
  kind: sdk
  reason: >-
    An ERROR for the connection fails it, unless it is a token error (RTN14g, RTN15j, RTN15c4). If
    the status is 500 or more, ably-java goes to DISCONNECTED and tries again.
  pins:
    - check: AWAIT_STATE client_failed.connection.state == ConnectionState.failed
      got: client_failed.connection.state is CONNECTED (it went CONNECTED → DISCONNECTED → CONNECTING →
        CONNECTED), expected client_failed.connection.state == ConnectionState.failed within 5000 ms
    - check: ASSERT client_failed.connection.createRecoveryKey() IS null
      got: client_failed.connection.createRecoveryKey() is
        "{\"connectionKey\":\"key-f\",\"msgSerial\":0,\"channelSerials\":{}}", expected it to be
        null
- id: realtime/unit/RTN16f/recover-initializes-msgserial-0
  kind: sdk
  reason: >-
    RTN16f goes on from the msgSerial of the recovery key. ably-java reads it, and then sets it to 0
    on the first CONNECTED.
  pins:
    - check: ASSERT message_frame.message.msgSerial == 42
      got: message_frame.message.msgSerial is 0, expected 42

# realtime/unit/connection/error_reason_test.md
- id: realtime/unit/RTN25/error-reason-token-error-3
  kind: sdk
  reason: >-
    RSA4a2 fails the connection at once, with 40171, when a token is refused and cannot be renewed.
    ably-java goes to DISCONNECTED, and waits for its next attempt.
  pins:
    - check: AWAIT_STATE client.connection.state == ConnectionState.failed
      got: client.connection.state is DISCONNECTED (it went INITIALIZED → CONNECTING → DISCONNECTED),
        expected client.connection.state == ConnectionState.failed within 5000 ms
    - check: ASSERT client.connection.errorReason.code == 40171
      got: client.connection.errorReason.code is 40142, expected 40171
- id: realtime/unit/RTN25/error-reason-protocol-error-5
  kind: sdk
  reason: >-
    An ERROR for the connection fails it, unless it is a token error (RTN14g, RTN15j, RTN15c4). If
    the status is 500 or more, ably-java goes to DISCONNECTED and tries again.
  pins:
    - check: AWAIT_STATE client.connection.state == ConnectionState.failed
      got: client.connection.state is DISCONNECTED (it went INITIALIZED → CONNECTING → DISCONNECTED),
        expected client.connection.state == ConnectionState.failed within 5000 ms

# realtime/unit/connection/fallback_hosts_test.md
- id: realtime/unit/RTN17i/prefer-primary-domain-0
  kind: sdk
  reason: >-
    RTN15a has a client resume when its transport closes. ably-java does not handle a close frame
    from the server (OkHttp's onClosing), so it stays CONNECTED on a dead socket until its idle
    timer ends.
  pins:
    - check: AWAIT_STATE client.connection.state == ConnectionState.disconnected
      got: client.connection.state is CONNECTED (it never changed), expected client.connection.state ==
        ConnectionState.disconnected within 5000 ms
    - check: ASSERT connection_attempts.length >= 1
      got: connection_attempts.length is 0, expected it to be at least 1
    - check: ASSERT connection_attempts[0].host == "realtime.ably.io"
      got: "there is no item 0: the length is 0"
- id: realtime/unit/RTN17f/fallback-on-error-0
  kind: sdk
  reason: >-
    This release is older than REC1 and REC2. Its default hosts are rest.ably.io, realtime.ably.io
    and a to e.ably-realtime.com, and an environment is a prefix to those.
  pins:
    - check: ASSERT connection_attempts[1] CONTAINS "fallback"
      got: connection_attempts[1] is "<word>.ably-realtime.com", expected it to contain "fallback"
- id: realtime/unit/RTN17f1/disconnected-5xx-fallback-0
  kind: sdk
  reason: >-
    RTN17f1 tries a fallback host after a DISCONNECTED with a status from 500 to 504. ably-java
    waits, and tries the primary host again.
  pins:
    - check: AWAIT_STATE client.connection.state == ConnectionState.connected
      got: client.connection.state is DISCONNECTED (it went INITIALIZED → CONNECTING → DISCONNECTED),
        expected client.connection.state == ConnectionState.connected within 10000 ms
    - check: ASSERT connection_attempts.length >= 2
      got: connection_attempts.length is 1, expected it to be at least 2
    - check: ASSERT connection_attempts[1] CONTAINS "fallback"
      got: "there is no item 1: the length is 1"
- id: realtime/unit/RTN17h/fallback-domains-from-rec2-0
  kind: sdk
  reason: >-
    This release is older than REC1 and REC2. Its default hosts are rest.ably.io, realtime.ably.io
    and a to e.ably-realtime.com, and an environment is a prefix to those.
  pins:
    - check: ASSERT fallback_host CONTAINS "fallback.ably-realtime.com"
      got: fallback_host is "<word>.ably-realtime.com", expected it to contain
        "fallback.ably-realtime.com"
    - check: ASSERT fallback_host MATCHES /\.[abcde]\.fallback\.ably-realtime\.com$/
      got: fallback_host is "<word>.ably-realtime.com", expected it to match <RegExp>
- id: realtime/unit/RTN17e/http-uses-same-fallback-0
  kind: sdk
  reason: >-
    RTN17e sends requests to the fallback host that the connection uses. ably-java sends them to its
    primary REST host, and asks for /history where the test expects /messages.
  pins:
    - check: ASSERT history_requests.length >= 1
      got: history_requests.length is 0, expected it to be at least 1
    - check: history_host = history_requests[0].host
      got: "there is no item 0: the length is 0"

# realtime/unit/connection/forwards_compatibility_test.md
- id: realtime/unit/RTF1/unknown-action-handled-1
  kind: sdk
  reason: >-
    RTF1 asks for tolerance of an unknown action. In ably-java one raises an exception in the
    socket's reader, which drops the connection.
  pins:
    - check: ASSERT ConnectionState.disconnected NOT IN state_changes
      got: state_changes is [ConnectionState.CONNECTING, ConnectionState.CONNECTED,
        ConnectionState.DISCONNECTED, ConnectionState.CONNECTING, ConnectionState.CONNECTED],
        expected it not to contain ConnectionState.DISCONNECTED

# realtime/unit/connection/heartbeat_test.md
- id: realtime/unit/RTN23a/heartbeats-true-query-param-0
  kind: sdk
  reason: >-
    RTN23b asks for heartbeats=true from a client that cannot see ping frames, as one on OkHttp
    cannot. ably-java leaves the parameter out.
  pins:
    - check: ASSERT captured_url.query_params["heartbeats"] == "true"
      got: captured_url.query_params["heartbeats"] is null, expected "true"
- id: realtime/unit/RTN23a/idle-timeout-reconnect-1
  kind: sdk
  reason: >-
    RTN23a drops a silent transport after the service's maxIdleInterval plus realtimeRequestTimeout.
    ably-java starts its timer when the socket opens, from a default interval of 20 s, and does not
    start it again when CONNECTED gives a shorter one.
  pins:
    - check: ASSERT state_changes CONTAINS_IN_ORDER [
      got: state_changes is [ConnectionState.CONNECTING, ConnectionState.CONNECTED], expected it to
        contain, in order, [ConnectionState.CONNECTING, ConnectionState.CONNECTED,
        ConnectionState.DISCONNECTED, ConnectionState.CONNECTING, ConnectionState.CONNECTED]
    - check: ASSERT connection_attempt_count == 2
      got: connection_attempt_count is 1, expected 2
    - check: ASSERT client.connection.id == "connection-id-2"
      got: client.connection.id is "connection-id-1", expected "connection-id-2"
    - check: ASSERT client_close_events.length == 1
      got: client_close_events.length is 0, expected 1
- id: realtime/unit/RTN23a/heartbeat-resets-timer-2
  kind: sdk
  reason: >-
    RTN23a drops a silent transport after the service's maxIdleInterval plus realtimeRequestTimeout.
    ably-java starts its timer when the socket opens, from a default interval of 20 s, and does not
    start it again when CONNECTED gives a shorter one.
  pins:
    - check: ASSERT connection_attempt_count == 2
      got: connection_attempt_count is 1, expected 2
    - check: ASSERT client_close_events.length == 1
      got: client_close_events.length is 0, expected 1
- id: realtime/unit/RTN23a/any-message-resets-timer-3
  kind: sdk
  reason: >-
    RTN23a drops a silent transport after the service's maxIdleInterval plus realtimeRequestTimeout.
    ably-java starts its timer when the socket opens, from a default interval of 20 s, and does not
    start it again when CONNECTED gives a shorter one.
  pins:
    - check: ASSERT state_changes CONTAINS_IN_ORDER [
      got: state_changes is [ConnectionState.CONNECTING, ConnectionState.CONNECTED], expected it to
        contain, in order, [ConnectionState.CONNECTING, ConnectionState.CONNECTED,
        ConnectionState.DISCONNECTED, ConnectionState.CONNECTING, ConnectionState.CONNECTED]
    - check: ASSERT connection_attempt_count == 2
      got: connection_attempt_count is 1, expected 2
    - check: ASSERT client_close_events.length == 1
      got: client_close_events.length is 0, expected 1
- id: realtime/unit/RTN23a/timeout-triggers-reconnect-4
  kind: sdk
  reason: >-
    RTN23a drops a silent transport after the service's maxIdleInterval plus realtimeRequestTimeout.
    ably-java starts its timer when the socket opens, from a default interval of 20 s, and does not
    start it again when CONNECTED gives a shorter one.
  pins:
    - check: ASSERT state_changes CONTAINS_IN_ORDER [
      got: state_changes is [ConnectionState.CONNECTING, ConnectionState.CONNECTED], expected it to
        contain, in order, [ConnectionState.CONNECTING, ConnectionState.CONNECTED,
        ConnectionState.DISCONNECTED, ConnectionState.CONNECTING, ConnectionState.CONNECTED]
    - check: ASSERT connection_attempt_count == 2
      got: connection_attempt_count is 1, expected 2
    - check: ASSERT client.connection.id == "connection-id-2"
      got: client.connection.id is "connection-id-1", expected "connection-id-2"
    - check: ASSERT client_close_events.length == 1
      got: client_close_events.length is 0, expected 1
- id: realtime/unit/RTN23a/reconnect-uses-resume-5
  kind: sdk
  reason: >-
    RTN23a drops a silent transport after the service's maxIdleInterval plus realtimeRequestTimeout.
    ably-java starts its timer when the socket opens, from a default interval of 20 s, and does not
    start it again when CONNECTED gives a shorter one.
  pins:
    - check: ASSERT state_changes CONTAINS_IN_ORDER [
      got: state_changes is [ConnectionState.CONNECTING, ConnectionState.CONNECTED], expected it to
        contain, in order, [ConnectionState.CONNECTING, ConnectionState.CONNECTED,
        ConnectionState.DISCONNECTED, ConnectionState.CONNECTING, ConnectionState.CONNECTED]
    - check: ASSERT connection_attempts.length == 2
      got: connection_attempts.length is 1, expected 2
    - check: second_url = connection_attempts[1].url
      got: "there is no item 1: the length is 1"
- id: realtime/unit/RTN23b/idle-timeout-reconnect-1
  kind: sdk
  reason: >-
    RTN23a drops a silent transport after the service's maxIdleInterval plus realtimeRequestTimeout.
    ably-java starts its timer when the socket opens, from a default interval of 20 s, and does not
    start it again when CONNECTED gives a shorter one.
  pins:
    - check: ASSERT state_changes CONTAINS_IN_ORDER [
      got: state_changes is [ConnectionState.CONNECTING, ConnectionState.CONNECTED], expected it to
        contain, in order, [ConnectionState.CONNECTING, ConnectionState.CONNECTED,
        ConnectionState.DISCONNECTED, ConnectionState.CONNECTING, ConnectionState.CONNECTED]
    - check: ASSERT connection_attempt_count == 2
      got: connection_attempt_count is 1, expected 2
    - check: ASSERT client.connection.id == "connection-id-2"
      got: client.connection.id is "connection-id-1", expected "connection-id-2"
    - check: ASSERT client_close_events.length == 1
      got: client_close_events.length is 0, expected 1
- id: realtime/unit/RTN23b/ping-frame-resets-timer-2
  kind: sdk
  reason: >-
    RTN23a drops a silent transport after the service's maxIdleInterval plus realtimeRequestTimeout.
    ably-java starts its timer when the socket opens, from a default interval of 20 s, and does not
    start it again when CONNECTED gives a shorter one.
  pins:
    - check: ASSERT connection_attempt_count == 2
      got: connection_attempt_count is 1, expected 2
    - check: ASSERT client_close_events.length == 1
      got: client_close_events.length is 0, expected 1
- id: realtime/unit/RTN23b/any-message-resets-timer-3
  kind: sdk
  reason: >-
    RTN23a drops a silent transport after the service's maxIdleInterval plus realtimeRequestTimeout.
    ably-java starts its timer when the socket opens, from a default interval of 20 s, and does not
    start it again when CONNECTED gives a shorter one.
  pins:
    - check: ASSERT state_changes CONTAINS_IN_ORDER [
      got: state_changes is [ConnectionState.CONNECTING, ConnectionState.CONNECTED], expected it to
        contain, in order, [ConnectionState.CONNECTING, ConnectionState.CONNECTED,
        ConnectionState.DISCONNECTED, ConnectionState.CONNECTING, ConnectionState.CONNECTED]
    - check: ASSERT connection_attempt_count == 2
      got: connection_attempt_count is 1, expected 2
    - check: ASSERT client_close_events.length == 1
      got: client_close_events.length is 0, expected 1
- id: realtime/unit/RTN23b/timeout-triggers-reconnect-4
  kind: sdk
  reason: >-
    RTN23a drops a silent transport after the service's maxIdleInterval plus realtimeRequestTimeout.
    ably-java starts its timer when the socket opens, from a default interval of 20 s, and does not
    start it again when CONNECTED gives a shorter one.
  pins:
    - check: ASSERT state_changes CONTAINS_IN_ORDER [
      got: state_changes is [ConnectionState.CONNECTING, ConnectionState.CONNECTED], expected it to
        contain, in order, [ConnectionState.CONNECTING, ConnectionState.CONNECTED,
        ConnectionState.DISCONNECTED, ConnectionState.CONNECTING, ConnectionState.CONNECTED]
    - check: ASSERT connection_attempt_count == 2
      got: connection_attempt_count is 1, expected 2
    - check: ASSERT client.connection.id == "connection-id-2"
      got: client.connection.id is "connection-id-1", expected "connection-id-2"
    - check: ASSERT client_close_events.length == 1
      got: client_close_events.length is 0, expected 1
- id: realtime/unit/RTN23b/reconnect-uses-resume-5
  kind: sdk
  reason: >-
    RTN23a drops a silent transport after the service's maxIdleInterval plus realtimeRequestTimeout.
    ably-java starts its timer when the socket opens, from a default interval of 20 s, and does not
    start it again when CONNECTED gives a shorter one.
  pins:
    - check: ASSERT state_changes CONTAINS_IN_ORDER [
      got: state_changes is [ConnectionState.CONNECTING, ConnectionState.CONNECTED], expected it to
        contain, in order, [ConnectionState.CONNECTING, ConnectionState.CONNECTED,
        ConnectionState.DISCONNECTED, ConnectionState.CONNECTING, ConnectionState.CONNECTED]
    - check: ASSERT connection_attempts.length == 2
      got: connection_attempts.length is 1, expected 2
    - check: second_url = connection_attempts[1].url
      got: "there is no item 1: the length is 1"

# realtime/unit/connection/server_initiated_reauth_test.md
- id: realtime/unit/RTN22/server-auth-triggers-reauth-0
  kind: sdk
  reason: >-
    When the service asks for a new token, ably-java emits an UPDATE of its own as soon as it has
    tried to get one. RTC8a1 and RTN24 have that event follow the service's CONNECTED.
  pins:
    - check: ASSERT update_events.length == 1
      got: update_events.length is 2, expected 1
- id: realtime/unit/RTN22/stays-connected-during-reauth-1
  kind: sdk
  reason: >-
    When the service asks for a new token, ably-java emits an UPDATE of its own as soon as it has
    tried to get one. RTC8a1 and RTN24 have that event follow the service's CONNECTED.
  pins:
    - check: ASSERT state_changes.length == 1
      got: state_changes.length is 2, expected 1

# realtime/unit/connection/update_events_test.md
- id: realtime/unit/RTN24/connected-emits-update-0
  kind: sdk
  reason: >-
    A client with a key and no clientId has none until the service gives it one (RSA12b, RSA7b).
    ably-java sets it to "*" at once, and then refuses any other with 40101.
  pins:
    - check: AWAIT_STATE client.connection.state == ConnectionState.connected
      got: client.connection.state is FAILED (it went INITIALIZED → CONNECTING → FAILED), expected
        client.connection.state == ConnectionState.connected within 5000 ms
    - check: ASSERT connected_events.length == 1
      got: connected_events.length is 0, expected 1
    - check: mock_ws.active_connection.send_to_client(ProtocolMessage(
      got: mock_ws.active_connection is null, so it has no member send_to_client
- id: realtime/unit/RTN24/update-event-with-error-1
  kind: sdk
  reason: >-
    RTN24 gives an UPDATE the error of its CONNECTED as the reason. ably-java gives none.
  pins:
    - check: ASSERT update_change.reason IS NOT null
      got: update_change.reason is null, expected it not to be null
    - check: ASSERT update_change.reason.code == 40142
      got: update_change.reason is null, so it has no member code
    - check: ASSERT update_change.reason.statusCode == 401
      got: update_change.reason is null, so it has no member statusCode
    - check: ASSERT update_change.reason.message CONTAINS "Token expired"
      got: update_change.reason is null, so it has no member message
- id: realtime/unit/RTN24/connection-details-override-2
  kind: sdk
  reason: >-
    A client with a key and no clientId has none until the service gives it one (RSA12b, RSA7b).
    ably-java sets it to "*" at once, and then refuses any other with 40101.
  pins:
    - check: AWAIT_STATE client.connection.state == ConnectionState.connected
      got: client.connection.state is FAILED (it went INITIALIZED → CONNECTING → FAILED), expected
        client.connection.state == ConnectionState.connected within 5000 ms
    - check: ASSERT client.connection.id == "connection-id-1"
      got: client.connection.id is null, expected "connection-id-1"
    - check: ASSERT client.connection.key == "connection-key-1"
      got: client.connection.key is null, expected "connection-key-1"
    - check: mock_ws.active_connection.send_to_client(ProtocolMessage(
      got: mock_ws.active_connection is null, so it has no member send_to_client

# realtime/unit/presence/local_presence_map.md
- id: realtime/unit/RTP17h/keyed-by-clientid-0
  kind: sdk
  reason: >-
    The map of the client's own members compares serials across connections, so a re-entry uses the
    old connection's data (RTP17h).
  pins:
    - check: ASSERT map.get("user-1").data == "second"
      got: map.get("user-1").data is "first", expected "second"
    - check: ASSERT map.get("user-1").connectionId == "conn-B"
      got: map.get("user-1").connectionId is "conn-A", expected "conn-B"
- id: realtime/unit/RTP17b/enter-adds-to-map-0
  kind: sdk
  reason: >-
    RTP17 and RTP2d2 store the client's own members with the action PRESENT. ably-java keeps their
    original action.
  pins:
    - check: ASSERT map.get("client-1").action == PRESENT
      got: map.get("client-1").action is PresenceAction.ENTER, expected PresenceAction.PRESENT
- id: realtime/unit/RTP17b/update-adds-to-map-1
  kind: sdk
  reason: >-
    RTP17 and RTP2d2 store the client's own members with the action PRESENT. ably-java keeps their
    original action.
  pins:
    - check: ASSERT map.get("client-1").action == PRESENT
      got: map.get("client-1").action is PresenceAction.UPDATE, expected PresenceAction.PRESENT
- id: realtime/unit/RTP17b/enter-overwrites-enter-2
  kind: sdk
  reason: >-
    RTP17 and RTP2d2 store the client's own members with the action PRESENT. ably-java keeps their
    original action.
  pins:
    - check: ASSERT map.get("client-1").action == PRESENT
      got: map.get("client-1").action is PresenceAction.ENTER, expected PresenceAction.PRESENT
- id: realtime/unit/RTP17b/update-overwrites-enter-3
  kind: sdk
  reason: >-
    RTP17 and RTP2d2 store the client's own members with the action PRESENT. ably-java keeps their
    original action.
  pins:
    - check: ASSERT map.get("client-1").action == PRESENT
      got: map.get("client-1").action is PresenceAction.UPDATE, expected PresenceAction.PRESENT
- id: realtime/unit/RTP17b/synthesized-leave-ignored-6
  kind: sdk
  reason: >-
    RTP17b keeps the client's own member through a synthesized leave. ably-java removes it, and so
    does not enter it again.
  pins:
    - check: ASSERT result == false
      got: result is true, expected false
    - check: ASSERT map.get("client-1") IS NOT null
      got: map.get("client-1") is null, expected it not to be null
    - check: ASSERT map.get("client-1").data == "entered"
      got: map.get("client-1") is null, so it has no member data
    - check: ASSERT map.values().length == 1
      got: map.values().length is 0, expected 1

# realtime/unit/presence/presence_map.md
- id: realtime/unit/RTP2h1/leave-nonexistent-returns-null-1
  kind: sdk
  reason: >-
    RTP2h emits a LEAVE only for a member that is present. ably-java emits one for any member.
  pins:
    - check: ASSERT emitted IS null
      got: 'emitted is PresenceMessage{action: PresenceAction.LEAVE, id: "conn-x:0:0", timestamp: 1000,
        clientId: "unknown", connectionId: "conn-x"}, expected it to be null'
- id: realtime/unit/RTP2h2a/leave-during-sync-stores-absent-0
  kind: sdk
  reason: >-
    During a sync, RTP2h2 stores a LEAVE as ABSENT and emits nothing. ably-java emits it and deletes
    the member, so an older entry later in the sync brings the member back.
  pins:
    - check: ASSERT emitted IS null
      got: 'emitted is PresenceMessage{action: PresenceAction.LEAVE, id: "conn-1:1:0", timestamp: 2000,
        clientId: "client-1", connectionId: "conn-1"}, expected it to be null'
    - check: ASSERT stored IS NOT null
      got: stored is null, expected it not to be null
    - check: ASSERT stored.action == ABSENT
      got: stored is null, so it has no member action
- id: realtime/unit/RTP2b1a/equal-timestamps-incoming-wins-0
  kind: sdk
  reason: >-
    With equal timestamps, RTP2b1a takes the incoming message as the newer. ably-java keeps the
    existing one.
  pins:
    - check: ASSERT result IS NOT null
      got: result is null, expected it not to be null
    - check: ASSERT map.get("conn-1:client-1").data == "second"
      got: map.get("conn-1:client-1").data is "first", expected "second"
- id: realtime/unit/RTP2/values-excludes-absent-2
  kind: sdk
  reason: >-
    During a sync, RTP2h2 stores a LEAVE as ABSENT and emits nothing. ably-java emits it and deletes
    the member, so an older entry later in the sync brings the member back.
  pins:
    - check: ASSERT map.get("c2:bob") IS NOT null
      got: map.get("c2:bob") is null, expected it not to be null
    - check: ASSERT map.get("c2:bob").action == ABSENT
      got: map.get("c2:bob") is null, so it has no member action
- id: realtime/unit/RTP2/clear-resets-state-3
  kind: sdk
  reason: >-
    Clearing the presence map (RTP5a) does not end a sync that is under way in ably-java.
  pins:
    - check: ASSERT map.isSyncInProgress == false
      got: map.isSyncInProgress is true, expected false

# realtime/unit/presence/presence_sync.md
- id: realtime/unit/RTP2h2a/leave-during-sync-absent-cleanup-0
  kind: sdk
  reason: >-
    During a sync, RTP2h2 stores a LEAVE as ABSENT and emits nothing. ably-java emits it and deletes
    the member, so an older entry later in the sync brings the member back.
  pins:
    - check: ASSERT leave_result IS null
      got: 'leave_result is PresenceMessage{action: PresenceAction.LEAVE, id: "c2:1:0", timestamp: 200,
        clientId: "bob", connectionId: "c2"}, expected it to be null'
    - check: ASSERT map.get("c2:bob") IS NOT null
      got: map.get("c2:bob") is null, expected it not to be null
    - check: ASSERT map.get("c2:bob").action == ABSENT
      got: map.get("c2:bob") is null, so it has no member action

# realtime/unit/presence/realtime_presence_enter.md
- id: realtime/unit/RTP16c/presence-errors-other-states-0
  kind: sdk
  reason: >-
    RTL4d reports a failure when an attaching channel becomes DETACHED or SUSPENDED. ably-java calls
    the listener of attach() only for ATTACHED and FAILED, so the caller goes on waiting.
  pins:
    - check: AWAIT channel.attach() FAILS WITH attach_error
      got: "channel.attach() did not finish: waited 60000 ms"

# realtime/unit/presence/realtime_presence_get.md
- id: realtime/unit/RTP11b/get-implicitly-attaches-0
  kind: sdk
  reason: >-
    RTP11e has get() wait for the implicit attach. With waitForSync off, ably-java returns while the
    channel is ATTACHING.
  pins:
    - check: ASSERT channel.state == ChannelState.attached
      got: channel.state is ChannelState.ATTACHING, expected ChannelState.ATTACHED

# realtime/unit/presence/realtime_presence_reentry.md
- id: realtime/unit/RTP17g1/reentry-omits-id-new-connid-0
  kind: sdk
  reason: >-
    RTP17g1 leaves the id out of a re-entry on a new connection. ably-java sends the old one.
  pins:
    - check: ASSERT reentry_presence.id IS null
      got: reentry_presence.id is "conn-1:0:0", expected it to be null

# rest/integration/auth.md
- id: rest/integration/RSC10/token-renewal-expired-jwt-0
  kind: sdk
  reason: >-
    RSA4b and RSC10 renew the token after a 401 with a code from 40140 to 40149. ably-java does so
    only if the response also has a WWW-Authenticate header, which no clause mentions, and which the
    mocks and the local sandbox do not send.
  pins:
    - check: ASSERT result.statusCode >= 200 AND result.statusCode < 300
      got: result.statusCode is 401, expected it to be less than 300
    - check: ASSERT callback_count == 2
      got: callback_count is 1, expected 2

# rest/integration/mutable_messages.md
- id: rest/integration/RSL1n/publish-returns-serials-0
  kind: sdk
  reason: >-
    RSL1n has publish() give the serials of its messages. In this release it gives nothing, and
    there is no other way to get them (RSL1n1).
  pins:
    - check: ASSERT result1 IS PublishResult
      got: result1 is null, expected it to be PublishResult
    - check: ASSERT result1.serials IS List
      got: result1 is null, so it has no member serials
    - check: ASSERT result1.serials.length == 1
      got: result1 is null, so it has no member serials
    - check: ASSERT result1.serials[0] IS String
      got: result1 is null, so it has no member serials
    - check: ASSERT result1.serials[0].length > 0
      got: result1 is null, so it has no member serials
    - check: ASSERT result2.serials.length == 3
      got: result2 is null, so it has no member serials
    - check: "ASSERT ALL serial IN result2.serials: serial IS String AND serial.length > 0"
      got: result2 is null, so it has no member serials
    - check: ASSERT result2.serials[0] != result2.serials[1]
      got: result2 is null, so it has no member serials
    - check: ASSERT result2.serials[1] != result2.serials[2]
      got: result2 is null, so it has no member serials
- id: rest/integration/RSL11/get-message-by-serial-0
  kind: sdk
  reason: >-
    RSL1n has publish() give the serials of its messages. In this release it gives nothing, and
    there is no other way to get them (RSL1n1).
  pins:
    - check: serial = publish_result.serials[0]
      got: publish_result is null, so it has no member serials
- id: rest/integration/RSL15/update-message-0
  kind: sdk
  reason: >-
    RSL1n has publish() give the serials of its messages. In this release it gives nothing, and
    there is no other way to get them (RSL1n1).
  pins:
    - check: serial = publish_result.serials[0]
      got: publish_result is null, so it has no member serials
- id: rest/integration/RSL15/delete-message-1
  kind: sdk
  reason: >-
    RSL1n has publish() give the serials of its messages. In this release it gives nothing, and
    there is no other way to get them (RSL1n1).
  pins:
    - check: serial = publish_result.serials[0]
      got: publish_result is null, so it has no member serials
- id: rest/integration/RSL14/get-message-versions-0
  kind: sdk
  reason: >-
    RSL1n has publish() give the serials of its messages. In this release it gives nothing, and
    there is no other way to get them (RSL1n1).
  pins:
    - check: serial = publish_result.serials[0]
      got: publish_result is null, so it has no member serials
- id: rest/integration/RSL15/append-message-2
  kind: sdk
  reason: >-
    RSL1n has publish() give the serials of its messages. In this release it gives nothing, and
    there is no other way to get them (RSL1n1).
  pins:
    - check: serial = publish_result.serials[0]
      got: publish_result is null, so it has no member serials
- id: rest/integration/RSAN1/annotation-lifecycle-0
  kind: sdk
  reason: >-
    RSL1n has publish() give the serials of its messages. In this release it gives nothing, and
    there is no other way to get them (RSL1n1).
  pins:
    - check: serial = publish_result.serials[0]
      got: publish_result is null, so it has no member serials
- id: rest/integration/RSAN3/get-annotations-paginated-0
  kind: sdk
  reason: >-
    RSL1n has publish() give the serials of its messages. In this release it gives nothing, and
    there is no other way to get them (RSL1n1).
  pins:
    - check: serial = publish_result.serials[0]
      got: publish_result is null, so it has no member serials

# rest/integration/pagination.md
- id: rest/integration/TG3/next-last-page-null-1
  kind: sdk
  reason: >-
    TG4 has next() return null on the last page. ably-java returns a page whose every method throws
    a NullPointerException.
  pins:
    - check: ASSERT next_page IS null OR next_page.items.length == 0
      got: 'the SDK crashed: java.lang.NullPointerException: Cannot invoke
        "io.ably.lib.types.BasePaginatedResult.items()" because "this.resultBase" is null at
        io.ably.lib.http.BasePaginatedQuery$ResultPageWrapper.items(BasePaginatedQuery.java:266)'

# rest/integration/proxy/rest_fallback.md
- id: rest/proxy/RSC15l4/cloudfront-header-fallback-0
  kind: sdk
  reason: >-
    RSC15l4 has a status of 400 or more from CloudFront retried on a fallback host. ably-java never
    looks at the Server header.
  pins:
    - check: result = AWAIT client.time()
      got: "unexpected error: Forbidden (code 40300)"
- id: rest/proxy/RSC15l/connection-drop-fallback-1
  kind: sdk
  reason: >-
    RSC15l1 tries a fallback host when a host is unreachable. ably-java does so when it cannot
    connect, but not when the connection drops before the response.
  pins:
    - check: result = AWAIT client.time()
      got: "unexpected error: unexpected end of stream on http://localhost:<number>/... (code 50000)"
- id: rest/proxy/RSC15l/http-5xx-json-error-parsed-0
  kind: sdk
  reason: >-
    TI2 has the service's error reach the caller. For a status from 500 to 504, ably-java discards
    the body and makes an error from the status line.
  pins:
    - check: ASSERT error.message CONTAINS "Service temporarily unavailable"
      got: error.message is "Service Unavailable", expected it to contain "Service temporarily
        unavailable"

# rest/integration/publish.md
- id: rest/integration/RSL1n/publish-result-serials-0
  kind: sdk
  reason: >-
    RSL1n has publish() give the serials of its messages. In this release it gives nothing, and
    there is no other way to get them (RSL1n1).
  pins:
    - check: ASSERT result1.serials IS List
      got: result1 is null, so it has no member serials
    - check: ASSERT result1.serials.length == 1
      got: result1 is null, so it has no member serials
    - check: ASSERT result1.serials[0] IS String
      got: result1 is null, so it has no member serials
    - check: ASSERT result1.serials[0].length > 0
      got: result1 is null, so it has no member serials
    - check: ASSERT result2.serials.length == 3
      got: result2 is null, so it has no member serials
    - check: "ASSERT ALL serial IN result2.serials: serial IS String AND serial.length > 0"
      got: result2 is null, so it has no member serials
    - check: ASSERT result2.serials ARE all unique
      got: result2 is null, so it has no member serials

# rest/unit/auth/auth_callback.md
- id: rest/unit/RSA8d/callback-error-propagated-4
  kind: sdk
  reason: >-
    RSA4e asks for 40170 and status 401 when a REST client's authCallback or authUrl fails.
    ably-java gives 80019, the code for a connection.
  pins:
    - check: ASSERT error.code == 40170
      got: error.code is 80019, expected 40170
- id: rest/unit/RSA8c/authurl-error-propagated-5
  kind: sdk
  reason: >-
    RSA4e asks for 40170 and status 401 when a REST client's authCallback or authUrl fails.
    ably-java gives 80019, the code for a connection.
  pins:
    - check: ASSERT error.code == 40170
      got: error.code is 80019, expected 40170
    - check: ASSERT error.statusCode == 401
      got: error.statusCode is 500, expected 401
    - check: ASSERT captured_requests.length == 1
      got: captured_requests.length is 4, expected 1

# rest/unit/auth/auth_scheme.md
- id: rest/unit/RSC1b/no-auth-method-error-0
  kind: sdk
  reason: >-
    RSC1b asks for 40106 when a client has no way to authenticate. ably-java gives 40000.
  pins:
    - check: ASSERT error.code == 40106
      got: error.code is 40000, expected 40106
- id: rest/unit/RSA4a2/expired-token-no-renewal-0
  kind: sdk
  reason: >-
    RSA4a2 asks for 40171 when a request's token is refused and cannot be renewed. ably-java passes
    on the service's own error.
  pins:
    - check: 'AWAIT client.request("GET", "/channels/test", version: 3) FAILS WITH error'
      got: 'AWAIT client.request("GET", "/channels/test", version: 3) succeeded, expected it to fail'
    - check: ASSERT error.code == 40171
      got: error is null, so it has no member code

# rest/unit/auth/authorize.md
- id: rest/unit/RSA10g/authorize-updates-token-details-0
  kind: sdk
  reason: >-
    A client with a key and no clientId has none until the service gives it one (RSA12b, RSA7b).
    ably-java sets it to "*" at once, and then refuses any other with 40101.
  pins:
    - check: result = AWAIT client.auth.authorize()
      got: "unexpected error: Unable to set different clientId from that given in options (code 40101)"

# rest/unit/auth/client_id.md
- id: rest/unit/RSA7c/clientid-null-unidentified-0
  kind: sdk
  reason: >-
    A client with a key and no clientId has none until the service gives it one (RSA12b, RSA7b).
    ably-java sets it to "*" at once, and then refuses any other with 40101.
  pins:
    - check: ASSERT client.auth.clientId IS null
      got: client.auth.clientId is "*", expected it to be null
- id: rest/unit/RSA15a/token-clientid-must-match-0
  kind: sdk
  reason: >-
    ably-java refuses a token for another clientId (RSA15a, RSA15c) with 40101, the code for invalid
    credentials. The code for incompatible ones is 40102.
  pins:
    - check: ASSERT error.code == 40102
      got: error.code is 40101, expected 40102
- id: rest/unit/RSA15c/incompatible-clientid-error-0
  kind: sdk
  reason: >-
    ably-java refuses a token for another clientId (RSA15a, RSA15c) with 40101, the code for invalid
    credentials. The code for incompatible ones is 40102.
  pins:
    - check: ASSERT error.code == 40102
      got: error.code is 40101, expected 40102

# rest/unit/auth/token_details.md
- id: rest/unit/RSA16a/token-from-request-token-1
  kind: sdk
  reason: >-
    A client with a key and no clientId has none until the service gives it one (RSA12b, RSA7b).
    ably-java sets it to "*" at once, and then refuses any other with 40101.
  pins:
    - check: AWAIT client.auth.authorize()
      got: "unexpected error: Unable to set different clientId from that given in options (code 40101)"
- id: rest/unit/RSA16d/null-after-switch-to-basic-3
  kind: spec
  reason: >-
    The test expects authorize() to switch a client to Basic auth, but by RSA10a it always selects
    token auth. ably-java requests a token, and the mock's answer has none.
  pins:
    - check: AWAIT client.auth.authorize(
      got: 'the SDK crashed: java.lang.NullPointerException: Cannot invoke
        "String.getBytes(java.nio.charset.Charset)" because "s" is null at
        io.ably.lib.util.Base64Coder.encodeString(Base64Coder.java:60)'

# rest/unit/auth/token_renewal.md
- id: rest/unit/RSA4b/renewal-on-40142-0
  kind: sdk
  reason: >-
    RSA4b and RSC10 renew the token after a 401 with a code from 40140 to 40149. ably-java does so
    only if the response also has a WWW-Authenticate header, which no clause mentions, and which the
    mocks and the local sandbox do not send.
  pins:
    - check: result = AWAIT client.channels.get("test").history()
      got: "unexpected error: Token expired (code 40142)"
- id: rest/unit/RSA4b/renewal-on-40140-1
  kind: sdk
  reason: >-
    RSA4b and RSC10 renew the token after a 401 with a code from 40140 to 40149. ably-java does so
    only if the response also has a WWW-Authenticate header, which no clause mentions, and which the
    mocks and the local sandbox do not send.
  pins:
    - check: AWAIT client.channels.get("test").history()
      got: "unexpected error: Token error (code 40140)"
- id: rest/unit/RSA4b1/preemptive-renewal-0
  kind: not-applicable
  reason: >-
    RSA4b1 makes renewal ahead of a request optional, and ably-java does it only once it has queried
    the time for a token request of its own.
  pins:
    - check: ASSERT callback_count == 2
      got: callback_count is 1, expected 2
    - check: ASSERT requests_to_history[0].headers["Authorization"] IN ["Bearer fresh-token", "Bearer " +
        base64_encode("fresh-token")]
      got: requests_to_history[0].headers["Authorization"] is "Basic YXBwSWQua2V5SWQ6a2V5U2VjcmV0",
        expected it to be in ["Bearer fresh-token", "Bearer ZnJlc2gtdG9rZW4="]
- id: rest/unit/RSA4a2/no-renewal-without-callback-0
  kind: sdk
  reason: >-
    RSA4a2 asks for 40171 when a request's token is refused and cannot be renewed. ably-java passes
    on the service's own error.
  pins:
    - check: ASSERT error.code == 40171
      got: error.code is 40142, expected 40171
- id: rest/unit/RSA4b/renewal-via-authurl-2
  kind: sdk
  reason: >-
    RSA4b and RSC10 renew the token after a 401 with a code from 40140 to 40149. ably-java does so
    only if the response also has a WWW-Authenticate header, which no clause mentions, and which the
    mocks and the local sandbox do not send.
  pins:
    - check: AWAIT client.channels.get("test").history()
      got: "unexpected error: Token expired (code 40142)"
- id: rest/unit/RSA4b/renewal-limit-no-loop-3
  kind: sdk
  reason: >-
    RSA4b and RSC10 renew the token after a 401 with a code from 40140 to 40149. ably-java does so
    only if the response also has a WWW-Authenticate header, which no clause mentions, and which the
    mocks and the local sandbox do not send.
  pins:
    - check: ASSERT callback_count == 2
      got: callback_count is 1, expected 2
    - check: ASSERT request_count == 2
      got: request_count is 1, expected 2
- id: rest/unit/RSA4b/renewal-msgpack-response-4
  kind: sdk
  reason: >-
    RSA4b and RSC10 renew the token after a 401 with a code from 40140 to 40149. ably-java does so
    only if the response also has a WWW-Authenticate header, which no clause mentions, and which the
    mocks and the local sandbox do not send.
  pins:
    - check: result = AWAIT client.channels.get("test").history()
      got: "unexpected error: Token expired (code 40142)"

# rest/unit/channel/annotations.md
- id: rest/unit/RSAN1c4/idempotent-id-generated-0
  kind: sdk
  reason: >-
    RSAN1c4 ends the generated id of an annotation with ":0". ably-java leaves that off.
  pins:
    - check: ASSERT parts.length == 2
      got: parts.length is 1, expected 2
    - check: ASSERT parts[1] == "0"
      got: "there is no item 1: the length is 1"

# rest/unit/channel/publish_result.md
- id: rest/unit/RSL1n/publish-result-single-message-0
  kind: sdk
  reason: >-
    RSL1n has publish() give the serials of its messages. In this release it gives nothing, and
    there is no other way to get them (RSL1n1).
  pins:
    - check: ASSERT result IS PublishResult
      got: result is null, expected it to be PublishResult
    - check: ASSERT result.serials IS List
      got: result is null, so it has no member serials
    - check: ASSERT result.serials.length == 1
      got: result is null, so it has no member serials
    - check: ASSERT result.serials[0] == "serial-abc"
      got: result is null, so it has no member serials
- id: rest/unit/RSL1n/publish-result-batch-serials-1
  kind: sdk
  reason: >-
    RSL1n has publish() give the serials of its messages. In this release it gives nothing, and
    there is no other way to get them (RSL1n1).
  pins:
    - check: ASSERT result IS PublishResult
      got: result is null, expected it to be PublishResult
    - check: ASSERT result.serials.length == 3
      got: result is null, so it has no member serials
    - check: ASSERT result.serials[0] == "s1"
      got: result is null, so it has no member serials
    - check: ASSERT result.serials[1] == "s2"
      got: result is null, so it has no member serials
    - check: ASSERT result.serials[2] == "s3"
      got: result is null, so it has no member serials
- id: rest/unit/RSL1n/publish-result-null-serial-2
  kind: sdk
  reason: >-
    RSL1n has publish() give the serials of its messages. In this release it gives nothing, and
    there is no other way to get them (RSL1n1).
  pins:
    - check: ASSERT result.serials.length == 2
      got: result is null, so it has no member serials
    - check: ASSERT result.serials[0] IS null
      got: result is null, so it has no member serials
    - check: ASSERT result.serials[1] == "s2"
      got: result is null, so it has no member serials

# rest/unit/channel/update_delete_message.md
- id: rest/unit/RSL15b/update-sends-patch-update-0
  kind: sdk
  reason: >-
    RSL15b sends an edit as a PATCH with an action and a version. This release is older than that
    clause. It sends no action, calls the version "operation", and deletes with a POST.
  pins:
    - check: ASSERT body["action"] == 1
      got: body["action"] is null, expected 1
- id: rest/unit/RSL15b/delete-sends-patch-delete-1
  kind: sdk
  reason: >-
    RSL15b sends an edit as a PATCH with an action and a version. This release is older than that
    clause. It sends no action, calls the version "operation", and deletes with a POST.
  pins:
    - check: ASSERT request.method == "PATCH"
      got: request.method is "POST", expected "PATCH"
    - check: ASSERT request.url.path == "/channels/" + encode_uri_component(channel_name) +
        "/messages/msg-serial-1"
      got: request.url.path is "/channels/test-RSL15-delete-<word>/messages/msg-serial-1/delete", expected
        "/channels/test-RSL15-delete-<word>/messages/msg-serial-1"
    - check: ASSERT body["action"] == 2
      got: body["action"] is null, expected 2
- id: rest/unit/RSL15b7/version-set-with-operation-0
  kind: sdk
  reason: >-
    RSL15b sends an edit as a PATCH with an action and a version. This release is older than that
    clause. It sends no action, calls the version "operation", and deletes with a POST.
  pins:
    - check: ASSERT "version" IN body
      got: 'body is {data: "updated", operation: {clientId: "user1", description: "fixed typo", metadata:
        {reason: "typo"}}}, expected it to contain "version"'
    - check: ASSERT body["version"]["clientId"] == "user1"
      got: body["version"] is null, so it has no members or items
    - check: ASSERT body["version"]["description"] == "fixed typo"
      got: body["version"] is null, so it has no members or items
    - check: ASSERT body["version"]["metadata"]["reason"] == "typo"
      got: body["version"] is null, so it has no members or items
- id: rest/unit/RSL15c/no-mutate-user-message-0
  kind: sdk
  reason: >-
    RSL15b sends an edit as a PATCH with an action and a version. This release is older than that
    clause. It sends no action, calls the version "operation", and deletes with a POST.
  pins:
    - check: ASSERT body["action"] == 1
      got: body["action"] is null, expected 1
- id: rest/unit/RSL15e/returns-update-delete-result-0
  kind: sdk
  reason: >-
    RSL15e has an edit return an UpdateDeleteResult. In this release it returns nothing.
  pins:
    - check: ASSERT result IS UpdateDeleteResult
      got: result is null, expected it to be UpdateDeleteResult
    - check: ASSERT result.versionSerial == "version-serial-abc"
      got: result is null, so it has no member versionSerial
- id: rest/unit/RSL15e/null-version-serial-1
  kind: sdk
  reason: >-
    RSL15e has an edit return an UpdateDeleteResult. In this release it returns nothing.
  pins:
    - check: ASSERT result IS UpdateDeleteResult
      got: result is null, expected it to be UpdateDeleteResult
    - check: ASSERT result.versionSerial IS null
      got: result is null, so it has no member versionSerial

# rest/unit/encoding/message_encoding.md
- id: rest/unit/RSL4/msgpack-protocol-content-type-3
  kind: sdk
  reason: >-
    RSC8c sets Accept to application/x-msgpack for the binary protocol. ably-java adds
    application/json to it.
  pins:
    - check: ASSERT request.headers["Accept"] == "application/x-msgpack"
      got: request.headers["Accept"] is "application/x-msgpack,application/json", expected
        "application/x-msgpack"

# rest/unit/fallback.md
- id: rest/unit/RSC15a/fallback-random-order-0
  kind: sdk
  reason: >-
    This release is older than REC1 and REC2. Its default hosts are rest.ably.io, realtime.ably.io
    and a to e.ably-realtime.com, and an environment is a prefix to those.
  pins:
    - check: ASSERT requests[0].url.host == "main.realtime.ably.net"
      got: requests[0].url.host is "rest.ably.io", expected "main.realtime.ably.net"
    - check: "ASSERT ALL host IN fallback_hosts_used: host IN expected_fallbacks"
      got: for an item of fallback_hosts_used, expected_fallbacks is ["main.a.fallback.ably-realtime.com",
        "main.b.fallback.ably-realtime.com", "main.c.fallback.ably-realtime.com",
        "main.d.fallback.ably-realtime.com", "main.e.fallback.ably-realtime.com"], expected it to
        contain "<word>.ably-realtime.com"
- id: rest/unit/RSC15l4/cloudfront-error-triggers-fallback-0
  kind: sdk
  reason: >-
    RSC15l4 has a status of 400 or more from CloudFront retried on a fallback host. ably-java never
    looks at the Server header.
  pins:
    - check: AWAIT client.time()
      got: "unexpected error: Forbidden (code 40300)"
- id: rest/unit/RSC15f/successful-fallback-cached-0
  kind: sdk
  reason: >-
    This release is older than REC1 and REC2. Its default hosts are rest.ably.io, realtime.ably.io
    and a to e.ably-realtime.com, and an environment is a prefix to those.
  pins:
    - check: ASSERT mock_http.captured_requests[0].url.host == "main.realtime.ably.net"
      got: mock_http.captured_requests[0].url.host is "rest.ably.io", expected "main.realtime.ably.net"
- id: rest/unit/RSC15f/cached-fallback-expires-1
  kind: sdk
  reason: >-
    This release is older than REC1 and REC2. Its default hosts are rest.ably.io, realtime.ably.io
    and a to e.ably-realtime.com, and an environment is a prefix to those.
  pins:
    - check: AWAIT client.time()
      got: "client.time() did not finish: timers are frozen, and nothing else can happen"
- id: rest/unit/RSC15f/expired-not-resurrected-2
  kind: sdk
  reason: >-
    This release is older than REC1 and REC2. Its default hosts are rest.ably.io, realtime.ably.io
    and a to e.ably-realtime.com, and an environment is a prefix to those.
  pins:
    - check: ASSERT mock_http.captured_requests[0].url.host == "main.realtime.ably.net"
      got: mock_http.captured_requests[0].url.host is "rest.ably.io", expected "main.realtime.ably.net"
    - check: ASSERT mock_http.captured_requests[3].url.host == "main.realtime.ably.net"
      got: mock_http.captured_requests[3].url.host is "rest.ably.io", expected "main.realtime.ably.net"
    - check: ASSERT mock_http.captured_requests[4].url.host == "main.realtime.ably.net"
      got: mock_http.captured_requests[4].url.host is "<word>.ably-realtime.com", expected
        "main.realtime.ably.net"
- id: rest/unit/REC1a/default-primary-domain-0
  kind: sdk
  reason: >-
    This release is older than REC1 and REC2. Its default hosts are rest.ably.io, realtime.ably.io
    and a to e.ably-realtime.com, and an environment is a prefix to those.
  pins:
    - check: ASSERT mock_http.captured_requests[0].url.host == "main.realtime.ably.net"
      got: mock_http.captured_requests[0].url.host is "rest.ably.io", expected "main.realtime.ably.net"
- id: rest/unit/REC1b3/nonprod-routing-policy-0
  kind: sdk
  reason: >-
    This release is older than REC1 and REC2. Its default hosts are rest.ably.io, realtime.ably.io
    and a to e.ably-realtime.com, and an environment is a prefix to those.
  pins:
    - check: ASSERT mock_http.captured_requests[0].url.host == "staging.realtime.ably-nonprod.net"
      got: mock_http.captured_requests[0].url.host is "staging-rest.ably.io", expected
        "staging.realtime.ably-nonprod.net"
- id: rest/unit/REC1c2/environment-sets-primary-domain-0
  kind: sdk
  reason: >-
    This release is older than REC1 and REC2. Its default hosts are rest.ably.io, realtime.ably.io
    and a to e.ably-realtime.com, and an environment is a prefix to those.
  pins:
    - check: ASSERT mock_http.captured_requests[0].url.host == "sandbox.realtime.ably.net"
      got: mock_http.captured_requests[0].url.host is "sandbox-rest.ably.io", expected
        "sandbox.realtime.ably.net"
- id: rest/unit/REC1c1/environment-conflicts-resthost-0
  kind: sdk
  reason: >-
    ably-java builds this ErrorInfo with its code and its status code the wrong way round (TI1), so
    the code is 400 and the status 40000.
  pins:
    - check: ASSERT error.code == 40106 OR error.message CONTAINS "invalid" OR error.message CONTAINS
        "conflict"
      got: 'error.code is 400, expected 40106; or else: error.message is "cannot set both
        restHost/realtimeHost and environment options", expected it to contain "invalid"; or else:
        error.message is "cannot set both restHost/realtimeHost and environment options", expected
        it to contain "conflict"'
- id: rest/unit/REC1c1/environment-conflicts-realtimehost-1
  kind: sdk
  reason: >-
    REC1d2 makes realtimeHost the primary domain for requests too. This release is older than REC1,
    and its REST client does not read that option.
  pins:
    - check: "Rest(options: ClientOptions("
      got: 'Rest(options: ClientOptions( key: "appId.keyId:keySecret", environment: "sandbox",
        realtimeHost: "custom.realtime.com" … succeeded, expected it to fail'
    - check: ASSERT error.code == 40106 OR error.message CONTAINS "invalid" OR error.message CONTAINS
        "conflict"
      got: error is null, so it has no member code
- id: rest/unit/REC1d2/realtimehost-sets-primary-domain-0
  kind: sdk
  reason: >-
    REC1d2 makes realtimeHost the primary domain for requests too. This release is older than REC1,
    and its REST client does not read that option.
  pins:
    - check: ASSERT mock_http.captured_requests[0].url.host == "custom.realtime.example.com"
      got: mock_http.captured_requests[0].url.host is "rest.ably.io", expected
        "custom.realtime.example.com"
- id: rest/unit/REC2c1/default-fallback-domains-0
  kind: sdk
  reason: >-
    This release is older than REC1 and REC2. Its default hosts are rest.ably.io, realtime.ably.io
    and a to e.ably-realtime.com, and an environment is a prefix to those.
  pins:
    - check: ASSERT mock_http.captured_requests[0].url.host == "main.realtime.ably.net"
      got: mock_http.captured_requests[0].url.host is "rest.ably.io", expected "main.realtime.ably.net"
    - check: ASSERT mock_http.captured_requests[1].url.host IN expected_fallbacks
      got: expected_fallbacks is ["main.a.fallback.ably-realtime.com",
        "main.b.fallback.ably-realtime.com", "main.c.fallback.ably-realtime.com",
        "main.d.fallback.ably-realtime.com", "main.e.fallback.ably-realtime.com"], expected it to
        contain "<word>.ably-realtime.com"
- id: rest/unit/REC2a2/custom-fallback-hosts-0
  kind: sdk
  reason: >-
    This release is older than REC1 and REC2. Its default hosts are rest.ably.io, realtime.ably.io
    and a to e.ably-realtime.com, and an environment is a prefix to those.
  pins:
    - check: ASSERT mock_http.captured_requests[0].url.host == "main.realtime.ably.net"
      got: mock_http.captured_requests[0].url.host is "rest.ably.io", expected "main.realtime.ably.net"
- id: rest/unit/REC2a1/fallback-hosts-conflicts-use-default-0
  kind: sdk
  reason: >-
    ably-java builds this ErrorInfo with its code and its status code the wrong way round (TI1), so
    the code is 400 and the status 40000.
  pins:
    - check: ASSERT error.code == 40106 OR error.message CONTAINS "invalid" OR error.message CONTAINS
        "conflict"
      got: 'error.code is 400, expected 40106; or else: error.message is "fallbackHosts and
        fallbackHostsUseDefault cannot both be set", expected it to contain "invalid"; or else:
        error.message is "fallbackHosts and fallbackHostsUseDefault cannot both be set", expected it
        to contain "conflict"'
- id: rest/unit/REC2b/fallback-hosts-use-default-0
  kind: sdk
  reason: >-
    This release is older than REC1 and REC2. Its default hosts are rest.ably.io, realtime.ably.io
    and a to e.ably-realtime.com, and an environment is a prefix to those.
  pins:
    - check: ASSERT mock_http.captured_requests[1].url.host IN expected_fallbacks
      got: expected_fallbacks is ["main.a.fallback.ably-realtime.com",
        "main.b.fallback.ably-realtime.com", "main.c.fallback.ably-realtime.com",
        "main.d.fallback.ably-realtime.com", "main.e.fallback.ably-realtime.com"], expected it to
        contain "<word>.ably-realtime.com"
- id: rest/unit/REC2c3/nonprod-fallback-domains-0
  kind: sdk
  reason: >-
    This release is older than REC1 and REC2. Its default hosts are rest.ably.io, realtime.ably.io
    and a to e.ably-realtime.com, and an environment is a prefix to those.
  pins:
    - check: ASSERT mock_http.captured_requests[0].url.host == "staging.realtime.ably-nonprod.net"
      got: mock_http.captured_requests[0].url.host is "staging-rest.ably.io", expected
        "staging.realtime.ably-nonprod.net"
    - check: ASSERT mock_http.captured_requests[1].url.host IN expected_fallbacks
      got: expected_fallbacks is ["staging.a.fallback.ably-realtime-nonprod.com",
        "staging.b.fallback.ably-realtime-nonprod.com",
        "staging.c.fallback.ably-realtime-nonprod.com",
        "staging.d.fallback.ably-realtime-nonprod.com", "staging.e.fallba"… (44 characters)],
        expected it to contain "staging-<word>-fallback.ably-realtime.com"
- id: rest/unit/REC2c5/production-environment-fallback-domains-0
  kind: sdk
  reason: >-
    This release is older than REC1 and REC2. Its default hosts are rest.ably.io, realtime.ably.io
    and a to e.ably-realtime.com, and an environment is a prefix to those.
  pins:
    - check: ASSERT mock_http.captured_requests[0].url.host == "sandbox.realtime.ably.net"
      got: mock_http.captured_requests[0].url.host is "sandbox-rest.ably.io", expected
        "sandbox.realtime.ably.net"
    - check: ASSERT mock_http.captured_requests[1].url.host IN expected_fallbacks
      got: expected_fallbacks is ["sandbox.a.fallback.ably-realtime.com",
        "sandbox.b.fallback.ably-realtime.com", "sandbox.c.fallback.ably-realtime.com",
        "sandbox.d.fallback.ably-realtime.com", "sandbox.e.fallback.ably-realtime.com"], expected it
        to contain "sandbox-<word>-fallback.ably-realtime.com"
- id: rest/unit/REC2c6/custom-realtimehost-no-fallbacks-1
  kind: sdk
  reason: >-
    REC1d2 makes realtimeHost the primary domain for requests too. This release is older than REC1,
    and its REST client does not read that option.
  pins:
    - check: ASSERT mock_http.captured_requests.length == 1
      got: mock_http.captured_requests.length is 4, expected 1
    - check: ASSERT mock_http.captured_requests[0].url.host == "custom.realtime.example.com"
      got: mock_http.captured_requests[0].url.host is "rest.ably.io", expected
        "custom.realtime.example.com"

# rest/unit/logging.md
- id: rest/unit/TO3b/log-level-changeable-0
  kind: spec
  reason: >-
    TO3b leaves the log's content to the platform. The test wants a line at the debug level during a
    request, and ably-java logs requests only at the verbose level.
  pins:
    - check: ASSERT debug_logs.length > 0
      got: debug_logs.length is 0, expected it to be greater than 0
- id: rest/unit/TO3c2/context-contains-expected-keys-0
  kind: spec
  reason: >-
    The features spec has no TO3c2, and nothing in it asks for a log line with a request's method,
    host and path.
  pins:
    - check: ASSERT http_logs.length >= 1
      got: http_logs.length is 0, expected it to be at least 1
    - check: ASSERT "method" IN http_logs[0].context
      got: "there is no item 0: the length is 0"
    - check: ASSERT "host" IN http_logs[0].context
      got: "there is no item 0: the length is 0"
    - check: ASSERT "path" IN http_logs[0].context
      got: "there is no item 0: the length is 0"

# rest/unit/push/push_device_registrations.md
- id: rest/unit/RSH1b1/get-device-details-0
  kind: sdk
  reason: >-
    PCP4 spells a registration's state "Active", "Failing" or "Failed". ably-java reads it only in
    upper case, and leaves any other null.
  pins:
    - check: ASSERT device.push.state == "Active"
      got: device.push.state is null, expected "Active"
- id: rest/unit/RSH1b1/get-url-encodes-deviceid-2
  kind: sdk
  reason: >-
    ably-java does not escape a device's id in the path (RSH1b1), so a slash in it names another
    resource.
  pins:
    - check: ASSERT captured_requests[0].url.path == "/push/deviceRegistrations/" +
        encode_uri_component("device/with special:chars")
      got: captured_requests[0].url.path is "/push/deviceRegistrations/device/with%20special:chars",
        expected "/push/deviceRegistrations/device%2Fwith%20special%3Achars"
- id: rest/unit/RSH1b3/save-put-device-details-0
  kind: sdk
  reason: >-
    PCP4 spells a registration's state "Active", "Failing" or "Failed". ably-java reads it only in
    upper case, and leaves any other null.
  pins:
    - check: ASSERT result.push.state == "Active"
      got: result.push.state is null, expected "Active"

# rest/unit/request.md
- id: rest/unit/RSC19f/supports-http-methods-0
  kind: sdk
  reason: >-
    RSC19f makes the body of request() optional. With none, ably-java fails a POST, PUT or PATCH
    before it is sent.
  pins:
    - check: "response = AWAIT client.request(test_case.method, test_case.path, version: 3)"
      got: "unexpected error: Unexpected exception: method POST must have a request body. (code 500)"
- id: rest/unit/RSC19f1/version-param-sets-header-0
  kind: sdk
  reason: >-
    RSC19f1 sends the caller's version as X-Ably-Version. request() in ably-java takes no version,
    and always sends its own.
  pins:
    - check: ASSERT request.headers["X-Ably-Version"] == test_case.expected_header
      got: request.headers["X-Ably-Version"] is "4", expected "2"
    - check: ASSERT request.headers["X-Ably-Version"] == test_case.expected_header
      got: request.headers["X-Ably-Version"] is "4", expected "3"
- id: rest/unit/RSC19c/protocol-headers-msgpack-1
  kind: sdk
  reason: >-
    RSC8c and RSC19c set Accept by the client's protocol. For some calls, such as time() and
    request(), ably-java always asks for JSON.
  pins:
    - check: ASSERT request.headers["Accept"] == "application/x-msgpack"
      got: request.headers["Accept"] is "application/json", expected "application/x-msgpack"
- id: rest/unit/RSC19c/response-decoded-by-content-type-3
  kind: sdk
  reason: >-
    RSC8d has a response decoded by its Content-Type. time() and request() in ably-java read only
    JSON.
  pins:
    - case: "Test Case 2: MsgPack response"
      check: 'response = AWAIT client.request("GET", "/test", version: 3)'
      nth: 2
      got: "unexpected error: Read timed out (code 50000)"
- id: rest/unit/RSC19d/response-status-code-0
  kind: sdk
  reason: >-
    RSC19d and HP4 return any response with its status. For one from 500 to 504, request() in
    ably-java throws.
  pins:
    - check: 'response = AWAIT client.request("GET", "/test", version: 3)'
      got: "unexpected error: Internal Server Error (code 50000)"
- id: rest/unit/RSC19d/response-success-indicator-1
  kind: sdk
  reason: >-
    RSC19d and HP4 return any response with its status. For one from 500 to 504, request() in
    ably-java throws.
  pins:
    - check: 'response = AWAIT client.request("GET", "/test", version: 3)'
      got: "unexpected error: Internal Server Error (code 50000)"
- id: rest/unit/RSC19d/response-error-message-header-3
  kind: sdk
  reason: >-
    HP7 takes errorMessage from the X-Ably-Errormessage header. ably-java prefers the message in the
    body.
  pins:
    - check: ASSERT response.errorMessage == "Token expired"
      got: response.errorMessage is "Unauthorized", expected "Token expired"
- id: rest/unit/RSC19b/cannot-override-auth-1
  kind: sdk
  reason: >-
    RSC19b has request() always use the client's own authentication. ably-java lets a caller's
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
    RSC19f takes a path such as "/channels", and does not have a missing slash added. ably-java
    joins "channels/test" to the port, and crashes on the invalid URL.
  pins:
    - check: 'response = AWAIT client.request("GET", test_case.path, version: 3)'
      got: "the SDK crashed: java.lang.NullPointerException: Parameter specified as non-null is null:
        method okhttp3.Request$Builder.url, parameter url at
        io.ably.lib.network.OkHttpUtils.toOkhttpRequest(OkHttpUtils.java:32)"

# rest/unit/request_endpoint.md
- id: rest/unit/RSC25/default-primary-domain-0
  kind: sdk
  reason: >-
    This release is older than REC1 and REC2. Its default hosts are rest.ably.io, realtime.ably.io
    and a to e.ably-realtime.com, and an environment is a prefix to those.
  pins:
    - check: ASSERT mock_http.captured_requests[0].url.host == "main.realtime.ably.net"
      got: mock_http.captured_requests[0].url.host is "rest.ably.io", expected "main.realtime.ably.net"
- id: rest/unit/RSC25/multiple-requests-primary-domain-2
  kind: sdk
  reason: >-
    This release is older than REC1 and REC2. Its default hosts are rest.ably.io, realtime.ably.io
    and a to e.ably-realtime.com, and an environment is a prefix to those.
  pins:
    - check: ASSERT request.url.host == "main.realtime.ably.net"
      got: request.url.host is "rest.ably.io", expected "main.realtime.ably.net"
      times: 3
- id: rest/unit/RSC25/primary-tried-before-fallback-3
  kind: sdk
  reason: >-
    This release is older than REC1 and REC2. Its default hosts are rest.ably.io, realtime.ably.io
    and a to e.ably-realtime.com, and an environment is a prefix to those.
  pins:
    - check: ASSERT mock_http.captured_requests[0].url.host == "main.realtime.ably.net"
      got: mock_http.captured_requests[0].url.host is "rest.ably.io", expected "main.realtime.ably.net"
- id: rest/unit/RSC25/request-path-preserved-4
  kind: sdk
  reason: >-
    This release is older than REC1 and REC2. Its default hosts are rest.ably.io, realtime.ably.io
    and a to e.ably-realtime.com, and an environment is a prefix to those.
  pins:
    - check: ASSERT request.url.host == "main.realtime.ably.net"
      got: request.url.host is "rest.ably.io", expected "main.realtime.ably.net"

# rest/unit/rest_client.md
- id: rest/unit/RSC8a/protocol-selection-0
  kind: sdk
  reason: >-
    RSC8c sets Accept to application/x-msgpack for the binary protocol. ably-java adds
    application/json to it.
  pins:
    - check: ASSERT request.headers["Accept"] == test_case.expected_content_type
      got: request.headers["Accept"] is "application/x-msgpack,application/json", expected
        "application/x-msgpack"
- id: rest/unit/RSC8d/mismatched-response-content-type-0
  kind: sdk
  reason: >-
    RSC8d has a response decoded by its Content-Type. time() and request() in ably-java read only
    JSON.
  pins:
    - check: result = AWAIT client.time()
      got: "unexpected error: com.google.gson.JsonSyntaxException: java.lang.IllegalStateException:
        Expected BEGIN_ARRAY but was STRING at line N column 1 path $"
- id: rest/unit/RSC8e/unsupported-content-type-0
  kind: sdk
  reason: >-
    RSC8e2 asks for 40013 when a successful response has an unknown type. In ably-java, time() lets
    Gson's exception through, and history() gives a page with null items.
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
    RSC18 and RSA1 forbid Basic auth without TLS. ably-java has no such check, and sends the key in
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

# rest/unit/types/mutable_message_types.md
- id: rest/unit/TM5/message-action-enum-values-0
  kind: sdk
  reason: >-
    TM5 has the action MESSAGE_APPEND. This release is older than that, and reads it as null.
  pins:
    - check: 'ASSERT Message.fromEncoded({ "action": n }).action == MessageAction.fromInt(n)'
      got: 'Message.fromEncoded({ "action": n }).action is null, expected MessageAction.MESSAGE_APPEND'
- id: rest/unit/TM2s1/version-defaults-from-message-0
  kind: sdk
  reason: >-
    TM2s and TM2u give every message a version and annotations. ably-java does so only for one that
    arrives on a connection.
  pins:
    - check: ASSERT msg.version IS NOT null
      got: msg.version is null, expected it not to be null
    - check: ASSERT msg.version IS MessageVersion
      got: msg.version is null, expected it to be MessageVersion
    - check: ASSERT msg.version.serial == "msg-serial-1"
      got: msg.version is null, so it has no member serial
    - check: ASSERT msg.version.timestamp == 1700000000000
      got: msg.version is null, so it has no member timestamp
    - check: ASSERT msg.version.clientId IS null
      got: msg.version is null, so it has no member clientId
    - check: ASSERT msg.version.description IS null
      got: msg.version is null, so it has no member description
    - check: ASSERT msg.version.metadata IS null
      got: msg.version is null, so it has no member metadata
- id: rest/unit/TM2u/annotations-defaults-empty-0
  kind: sdk
  reason: >-
    TM2s and TM2u give every message a version and annotations. ably-java does so only for one that
    arrives on a connection.
  pins:
    - check: ASSERT msg.annotations IS NOT null
      got: msg.annotations is null, expected it not to be null
    - check: ASSERT msg.annotations IS MessageAnnotations
      got: msg.annotations is null, expected it to be MessageAnnotations
    - check: ASSERT msg.annotations.summary IS NOT null
      got: msg.annotations is null, so it has no member summary
    - check: ASSERT msg.annotations.summary IS empty
      got: msg.annotations is null, so it has no member summary
- id: rest/unit/MOP2a/message-operation-fields-0
  kind: sdk
  reason: >-
    RSL15b sends an edit as a PATCH with an action and a version. This release is older than that
    clause. It sends no action, calls the version "operation", and deletes with a POST.
  pins:
    - check: ASSERT json_data["clientId"] == "user-1"
      got: json_data["clientId"] is null, expected "user-1"
    - check: ASSERT json_data["description"] == "edit description"
      got: json_data["description"] is null, expected "edit description"
    - check: ASSERT json_data["metadata"]["reason"] == "typo"
      got: json_data["metadata"] is null, so it has no members or items
- id: rest/unit/UDR2a/update-delete-result-fields-0
  kind: sdk
  reason: >-
    RSL15e has an edit return an UpdateDeleteResult. In this release it returns nothing.
  pins:
    - check: ASSERT result1 IS UpdateDeleteResult
      got: result1 is null, expected it to be UpdateDeleteResult
    - check: ASSERT result1.versionSerial == "version-serial-abc"
      got: result1 is null, so it has no member versionSerial
    - check: ASSERT result2.versionSerial IS null
      got: result2 is null, so it has no member versionSerial
    - check: ASSERT result3.versionSerial IS null
      got: result3 is null, so it has no member versionSerial

# rest/unit/types/options_types.md
- id: rest/unit/TO3/client-options-attributes-0
  kind: not-applicable
  reason: >-
    ably-java leaves authMethod null in its options, and applies the default of TO3j7 only as it
    makes the request.
  pins:
    - case: Defaults
      check: ASSERT options.authMethod == "GET"
      got: options.authMethod is null, expected "GET"
- id: rest/unit/TO/endpoint-affects-host-0
  kind: sdk
  reason: >-
    This release is older than REC1 and REC2. Its default hosts are rest.ably.io, realtime.ably.io
    and a to e.ably-realtime.com, and an environment is a prefix to those.
  pins:
    - check: ASSERT mock_http.captured_requests[0].url.host == test_case.expected_rest_host
      got: mock_http.captured_requests[0].url.host is "rest.ably.io", expected "main.realtime.ably.net"

# rest/unit/types/paginated_result.md
- id: rest/unit/TG4/first-returns-first-page-0
  kind: sdk
  reason: >-
    ably-java reads one link from each Link header, so it misses the next page (TG4, TG6) when a
    header lists several. HTTP allows that form, and a proxy may join headers into it.
  pins:
    - check: first_page = AWAIT page2.first()
      got: 'the SDK crashed: java.lang.NullPointerException: Cannot invoke
        "io.ably.lib.types.BasePaginatedResult.first()" because "this.resultBase" is null at
        io.ably.lib.http.BasePaginatedQuery$SyncResultPage.first(BasePaginatedQuery.java:289)'
- id: rest/unit/TG/link-header-parsing-1
  kind: sdk
  reason: >-
    ably-java reads one link from each Link header, so it misses the next page (TG4, TG6) when a
    header lists several. HTTP allows that form, and a proxy may join headers into it.
  pins:
    - check: ASSERT result.hasNext() == test_case.expected_hasNext
      got: result.hasNext() is false, expected true
- id: rest/unit/TG/next-on-last-page-3
  kind: sdk
  reason: >-
    TG4 has next() return null on the last page. ably-java returns a page whose every method throws
    a NullPointerException.
  pins:
    - check: ASSERT next_result IS null OR next_result.items.length == 0
      got: 'the SDK crashed: java.lang.NullPointerException: Cannot invoke
        "io.ably.lib.types.BasePaginatedResult.items()" because "this.resultBase" is null at
        io.ably.lib.http.BasePaginatedQuery$ResultPageWrapper.items(BasePaginatedQuery.java:266)'
- id: rest/unit/TG/multiple-link-relations-6
  kind: sdk
  reason: >-
    ably-java reads one link from each Link header, so it misses the next page (TG4, TG6) when a
    header lists several. HTTP allows that form, and a proxy may join headers into it.
  pins:
    - check: ASSERT result.hasNext() == true
      got: result.hasNext() is false, expected true

# specs/examples/realtime/unit/connection.md
- id: realtime/unit/RTN23a/idle-limit-0
  kind: sdk
  reason: >-
    RTN23a drops a silent transport after the service's maxIdleInterval plus realtimeRequestTimeout.
    ably-java starts its timer when the socket opens, from a default interval of 20 s, and does not
    start it again when CONNECTED gives a shorter one.
  pins:
    - check: ASSERT service.dials.length == 2
      got: service.dials.length is 1, expected 2

# specs/realtime/unit/auth/authorizing.md
- id: realtime/unit/RTC8a/extra.key-to-token-0
  kind: sdk
  reason: >-
    RSA10a has a client use token auth after authorize(). One that began with a key goes on sending
    that key in ably-java.
  pins:
    - check: ASSERT service.sent(AUTH)[0].auth.accessToken == "issued-1" AND tokens_dialled() == [null,
        "issued-1"]
      got: tokens_dialled() is [null, null], expected [null, "issued-1"]
    - check: ASSERT "key" NOT IN service.dials[1].url.query_params
      got: 'service.dials[1].url.query_params is {key: "harbour.pilot:spring-tide", v: "4", format:
        "json", resume: "key-1", agent: "ably-java/1.5.0 jre/<text>"}, expected it not to contain
        "key"'
- id: realtime/unit/RTC8a1/extra.one-update-0
  kind: sdk
  reason: >-
    RTC8a1 reauthorises with no loss of continuity. On any second CONNECTED, ably-java moves
    unacknowledged messages back to its queue and does not send them, so their ACKs are ignored.
  pins:
    - check: AWAIT pending
      got: "pending did not finish: waited 60000 ms"
- id: realtime/unit/RSA4d/extra.authorize-forbidden-0
  kind: sdk
  reason: >-
    RSA4d fails the connection when an authCallback gives a 403. ably-java reports FAILED to
    listeners, but keeps the socket open.
  pins:
    - check: ASSERT client.connection.state == ConnectionState.failed AND service.socket.active_connection
        IS null
      got: service.socket.active_connection is <PendingConnection>, expected it to be null
- id: realtime/unit/RSA4d/extra.exchange-refused-0
  kind: sdk
  reason: >-
    RSA4c and RTN15h2 leave the connection DISCONNECTED when a new token cannot be had. ably-java
    fails it when the service answers the token request with 401.
  pins:
    - check: ASSERT client.connection.state == outcome AND client.connection.errorReason.code == 80019
      got: client.connection.state is ConnectionState.FAILED, expected "disconnected"
- id: realtime/unit/RTN14b/extra.renewal-at-connect-fails-0
  kind: sdk
  reason: >-
    After a token error while connecting, RTN14b and RTN15c5 renew the token and try again.
    ably-java goes to DISCONNECTED, and waits for disconnectedRetryTimeout first.
  pins:
    - check: ASSERT source.calls.length == 2 AND service.dials.length == 1 AND
        client.connection.errorReason.code == 80019
      got: source.calls.length is 1, expected 2
- id: realtime/unit/RTN14b/extra.no-tight-loop-0
  kind: sdk
  reason: >-
    After a token error while connecting, RTN14b and RTN15c5 renew the token and try again.
    ably-java goes to DISCONNECTED, and waits for disconnectedRetryTimeout first.
  pins:
    - check: ASSERT service.dials.length == 2
      got: service.dials.length is 1, expected 2
    - check: ASSERT tokens_dialled() == ["token-1", "token-2", "token-3"]
      got: tokens_dialled() is ["token-1", "token-2"], expected ["token-1", "token-2", "token-3"]
- id: realtime/unit/RTN14b/extra.token-error-on-fallback-0
  kind: sdk
  reason: >-
    After a token error while connecting, RTN14b and RTN15c5 renew the token and try again.
    ably-java goes to DISCONNECTED, and waits for disconnectedRetryTimeout first.
  pins:
    - check: AWAIT_STATE client.connection.state == ConnectionState.connected
      got: client.connection.state is DISCONNECTED (it went INITIALIZED → CONNECTING → DISCONNECTED),
        expected client.connection.state == ConnectionState.connected within 5000 ms
    - check: ASSERT tokens_dialled() == ["token-1", "token-1", "token-2"]
      got: tokens_dialled() is ["token-1", "token-1"], expected ["token-1", "token-1", "token-2"]
- id: realtime/unit/RSA4a2/extra.refused-and-unrenewable-0
  kind: sdk
  reason: >-
    RSA4a2 asks for 40171 when a token cannot be renewed. ably-java tries to request a token, and
    fails with 40106.
  pins:
    - check: ASSERT client.connection.state == ConnectionState.failed AND
        client.connection.errorReason.code == 40171
      got: client.connection.errorReason.code is 40106, expected 40171
- id: realtime/unit/RSA4a1/extra.unrenewable-is-logged-0
  kind: sdk
  reason: >-
    RSA4a1 asks for a log line with 40171 when a client has no way to renew its token. That of
    ably-java has no code.
  pins:
    - check: ASSERT lines.any(text => text CONTAINS "help.ably.io/error/40171") == expected
      got: lines.any(text => text CONTAINS "help.ably.io/error/40171") is false, expected true
- id: realtime/unit/RSA15c/extra.given-token-for-another-0
  kind: sdk
  reason: >-
    RSA15c fails the connection when its token is for another clientId. Given such a token as an
    option, ably-java throws 40101 from the constructor.
  pins:
    - check: "RETURN Realtime(options: ClientOptions(...with_defaults({fallbackHosts: [], ...options})))"
      got: "unexpected error: Unable to set different clientId from that given in options (code 40101)"
- id: realtime/unit/RSA15a/extra.identity-changes-0
  kind: sdk
  reason: >-
    ably-java refuses a token for another clientId (RSA15a, RSA15c) with 40101, the code for invalid
    credentials. The code for incompatible ones is 40102.
  pins:
    - check: ASSERT client.connection.state == ConnectionState.failed AND
        client.connection.errorReason.code == 40102
      got: client.connection.errorReason.code is 40101, expected 40102
- id: realtime/unit/RSA4c/extra.late-token-0
  kind: sdk
  reason: >-
    RSA4c fails an authCallback that takes longer than realtimeRequestTimeout. ably-java calls it on
    the connection's thread, and waits without limit.
  pins:
    - check: ASSERT service.dials IS empty AND client.connection.state == ConnectionState.disconnected
      got: service.dials is [<PendingConnection>], expected it to be empty
- id: realtime/unit/RTC8b/extra.overtakes-first-token-0
  kind: sdk
  reason: >-
    ably-java calls authCallback on the connection's thread, which can do nothing else until it
    answers. So authorize() cannot halt that attempt (RTC8b), nor close() end it (RTN12f).
  pins:
    - check: AWAIT authorizing
      got: "authorizing did not finish: waited 60000 ms"
- id: realtime/unit/RTN12f/extra.failure-after-close-0
  kind: sdk
  reason: >-
    ably-java calls authCallback on the connection's thread, which can do nothing else until it
    answers. So authorize() cannot halt that attempt (RTC8b), nor close() end it (RTN12f).
  pins:
    - check: ASSERT states IS empty AND client.connection.state == ConnectionState.closed
      got: states is [ConnectionState.CLOSED, ConnectionState.DISCONNECTED], expected it to be empty

# specs/realtime/unit/auth/tokens.md
- id: realtime/unit/RTN15h1/extra.no-way-to-renew-0
  kind: sdk
  reason: >-
    RSA4a2 asks for 40171 when a token cannot be renewed. ably-java tries to request a token, and
    fails with 40106.
  pins:
    - check: ASSERT client.connection.state == ConnectionState.failed AND
        client.connection.errorReason.code == 40171
      got: client.connection.errorReason.code is 40106, expected 40171
- id: realtime/unit/RTN15c5/extra.token-error-on-resume-0
  kind: sdk
  reason: >-
    After a token error while connecting, RTN14b and RTN15c5 renew the token and try again.
    ably-java goes to DISCONNECTED, and waits for disconnectedRetryTimeout first.
  pins:
    - check: ASSERT tokens_dialled() == ["token-1", "token-1", "token-2"]
      got: tokens_dialled() is ["token-1", "token-1"], expected ["token-1", "token-1", "token-2"]
    - check: ASSERT service.dials[2].url.query_params["resume"] == "key-1"
      got: "there is no item 2: the length is 2"
- id: realtime/unit/RTN14b/extra.one-renewal-0
  kind: sdk
  reason: >-
    After a token error while connecting, RTN14b and RTN15c5 renew the token and try again.
    ably-java goes to DISCONNECTED, and waits for disconnectedRetryTimeout first.
  pins:
    - check: ASSERT tokens_dialled() == ["token-1", "token-2"] AND client.connection.errorReason.code ==
        40142
      got: tokens_dialled() is ["token-1"], expected ["token-1", "token-2"]
- id: realtime/unit/RTN14b/extra.token-error-range-0
  kind: sdk
  reason: >-
    After a token error while connecting, RTN14b and RTN15c5 renew the token and try again.
    ably-java goes to DISCONNECTED, and waits for disconnectedRetryTimeout first.
  pins:
    - check: ASSERT client.connection.state == outcome
      got: client.connection.state is ConnectionState.DISCONNECTED, expected "connected"
      times: 2
- id: realtime/unit/RSA4c/extra.callback-hangs-0
  kind: sdk
  reason: >-
    RSA4c fails an authCallback that takes longer than realtimeRequestTimeout. ably-java calls it on
    the connection's thread, and waits without limit.
  pins:
    - check: ASSERT client.connection.state == ConnectionState.disconnected AND
        client.connection.errorReason.code == 80019
      got: client.connection.state is ConnectionState.CONNECTING, expected ConnectionState.DISCONNECTED
- id: realtime/unit/RTC8a3/extra.waits-for-verdict-0
  kind: sdk
  reason: >-
    RTC10 forbids internal listeners that off() removes. ably-java completes attach(), setOptions()
    and authorize() through such listeners, so after off() they never complete.
  pins:
    - check: ASSERT (AWAIT authorizing).token == "token-2"
      got: "authorizing did not finish: waited 60000 ms"

# specs/realtime/unit/channels/annotations.md
- id: realtime/unit/RTAN1b/extra.queued-and-refused-0
  kind: sdk
  reason: >-
    RTAN1b refuses an annotation on a FAILED or SUSPENDED channel, as RTL6c does a message.
    ably-java sends it.
  pins:
    - check: 'AWAIT channel.annotations.publish("s-1", Annotation(type: "mood:flag.v1")) FAILS WITH error'
      got: 'channel.annotations.publish("s-1", Annotation(type: "mood:flag.v1")) did not finish: waited
        60000 ms'
    - check: ASSERT service.sent(ANNOTATION).length == 1
      got: service.sent(ANNOTATION).length is 2, expected 1
- id: realtime/unit/RTAN4c/extra.several-types-0
  kind: sdk
  reason: >-
    RTAN4a and RTAN5a give annotations the forms of subscribe() and unsubscribe() that a channel
    has. ably-java takes no list of types, and cannot remove all listeners.
  pins:
    - check: AWAIT channel.annotations.subscribe(["a:flag.v1", "b:flag.v1"], (annotation) =>
        heard.append(annotation.type))
      got: the SDK has no overload RealtimeAnnotations.subscribe(list, function)
- id: realtime/unit/RTAN5a/extra.own-listeners-0
  kind: sdk
  reason: >-
    RTAN4a and RTAN5a give annotations the forms of subscribe() and unsubscribe() that a channel
    has. ably-java takes no list of types, and cannot remove all listeners.
  pins:
    - check: ASSERT annotations.length == 2 AND messages IS empty
      got: annotations.length is 3, expected 2
- id: realtime/unit/RTAN1b/extra.suspended-channel-0
  kind: sdk
  reason: >-
    RTAN1b refuses an annotation on a SUSPENDED channel, and ably-java sends it. It also never
    reports the attach that timed out (RTL4d).
  pins:
    - check: "AWAIT channel.attach() WITH timeout: 11s FAILS WITH error"
      got: "channel.attach() did not finish: waited 11000 ms"
    - check: 'AWAIT channel.annotations.publish("s-1", Annotation(type: "mood:flag.v1")) FAILS WITH error'
      got: 'AWAIT channel.annotations.publish("s-1", Annotation(type: "mood:flag.v1")) succeeded, expected
        it to fail'
    - variant: json
      check: ASSERT service.sent(ANNOTATION) IS empty
      got: 'service.sent(ANNOTATION) is [ProtocolMessage{action: ProtocolMessageAction.ANNOTATION, flags:
        0, count: 0, channel: "dock", msgSerial: 0, timestamp: 0, annotations: [Annotation{action:
        AnnotationAction.ANNOTATION_CREATE, messageSerial: "s-1", type: "mood:flag.v1"}]}], expected
        it to be empty'
    - variant: msgpack
      check: ASSERT service.sent(ANNOTATION) IS empty
      got: 'service.sent(ANNOTATION) is [ProtocolMessage{action: ProtocolMessageAction.ANNOTATION,
        channel: "dock", msgSerial: 0, annotations: [Annotation{action:
        AnnotationAction.ANNOTATION_CREATE, messageSerial: "s-1", type: "mood:flag.v1"}]}], expected
        it to be empty'

# specs/realtime/unit/channels/attaching.md
- id: realtime/unit/RTL4d/extra.connection-closes-0
  kind: sdk
  reason: >-
    RTL4d reports a failure when an attaching channel becomes DETACHED or SUSPENDED. ably-java calls
    the listener of attach() only for ATTACHED and FAILED, so the caller goes on waiting.
  pins:
    - check: "AWAIT attaching WITH timeout: 1s FAILS WITH error"
      got: "attaching did not finish: waited 1000 ms"
- id: realtime/unit/RTL4d/extra.connection-suspends-0
  kind: sdk
  reason: >-
    RTL4d reports a failure when an attaching channel becomes DETACHED or SUSPENDED. ably-java calls
    the listener of attach() only for ATTACHED and FAILED, so the caller goes on waiting.
  pins:
    - check: AWAIT attaching FAILS WITH code == client.connection.errorReason.code
      got: "attaching did not finish: waited 60000 ms"
    - check: AWAIT attaching FAILS WITH code == client.connection.errorReason.code
      got: code is null, so it has no member code
- id: realtime/unit/RTL4f/extra.times-out-0
  kind: sdk
  reason: >-
    RTL4f fails an attach after realtimeRequestTimeout. ably-java always waits 10 s, and then does
    not call the listener of attach() (RTL4d).
  pins:
    - check: AWAIT attaching FAILS WITH code == 90007
      got: "attaching did not finish: waited 60000 ms"
    - check: AWAIT attaching FAILS WITH code == 90007
      got: code is null, so it has no member code
    - check: ASSERT channel.state == ChannelState.attached AND service.sent(ATTACH).length == 2
      got: <word> is <word>, expected <word>
- id: realtime/unit/RTN19b/extra.detach-across-break-0
  kind: sdk
  reason: >-
    RTN19b sends DETACH again for a DETACHING channel on a new transport. ably-java does not, so the
    detach times out.
  pins:
    - check: AWAIT detaching
      got: "unexpected error: Detach operation timed out (code 90007)"
- id: realtime/unit/RTC10/extra.off-keeps-pending-0
  kind: sdk
  reason: >-
    RTC10 forbids internal listeners that off() removes. ably-java completes attach(), setOptions()
    and authorize() through such listeners, so after off() they never complete.
  pins:
    - check: "AWAIT attaching WITH timeout: 1s"
      got: "attaching did not finish: waited 1000 ms"
- id: realtime/unit/RTL5l/extra.detach-offline-0
  kind: sdk
  reason: >-
    RTL5l detaches a channel at once when the connection is not CONNECTED. ably-java waits for the
    connection.
  pins:
    - check: "AWAIT channel.detach() WITH timeout: 100ms"
      got: "channel.detach() did not finish: waited 100 ms"
- id: realtime/unit/RTL5l/extra.called-off-in-outage-0
  kind: sdk
  reason: >-
    RTL5l detaches a channel at once when the connection is not CONNECTED. ably-java waits for the
    connection.
  pins:
    - check: "AWAIT attaching WITH timeout: 1s FAILS WITH error"
      got: "attaching did not finish: waited 1000 ms"
    - check: ASSERT channel.state == ChannelState.detached AND service.frames IS empty
      got: 'service.frames is [ProtocolMessage{action: ProtocolMessageAction.ATTACH, flags: 0, count: 0,
        channel: "dock", timestamp: 0}, ProtocolMessage{action: ProtocolMessageAction.DETACH, flags:
        0, count: 0, channel: "dock", timestamp: 0}], expected it to be empty'
- id: realtime/unit/RTL13b/extra.detached-in-answer-0
  kind: sdk
  reason: >-
    RTL4d reports a failure when an attaching channel becomes DETACHED or SUSPENDED. ably-java calls
    the listener of attach() only for ATTACHED and FAILED, so the caller goes on waiting.
  pins:
    - check: AWAIT attaching FAILS WITH code == 90198
      got: "attaching did not finish: waited 60000 ms"
    - check: AWAIT attaching FAILS WITH code == 90198
      got: code is null, so it has no member code
- id: realtime/unit/RTL4c/extra.attach-when-channel-suspended-0
  kind: sdk
  reason: >-
    RTL4d reports a failure when an attaching channel becomes DETACHED or SUSPENDED. ably-java calls
    the listener of attach() only for ATTACHED and FAILED, so the caller goes on waiting.
  pins:
    - check: "AWAIT channel.attach() WITH timeout: 11s FAILS WITH error"
      got: "channel.attach() did not finish: waited 11000 ms"

# specs/realtime/unit/channels/continuity.md
- id: realtime/unit/RTL3d1/extra.channels-move-first-0
  kind: sdk
  reason: >-
    RTL3d1 moves channels to ATTACHING before listeners hear of CONNECTED. ably-java does it
    afterwards.
  pins:
    - check: ASSERT seen == [ChannelState.attaching]
      got: seen is [ChannelState.ATTACHED], expected [ChannelState.ATTACHING]
- id: realtime/unit/RTL13c/extra.no-retry-offline-0
  kind: sdk
  reason: >-
    RTL13c stops a channel's retries while the connection is not CONNECTED. ably-java goes on with
    them.
  pins:
    - check: ASSERT states IS empty AND channel.state == ChannelState.suspended
      got: states is [ChannelState.ATTACHING, ChannelState.SUSPENDED, ChannelState.ATTACHING,
        ChannelState.SUSPENDED], expected it to be empty
- id: realtime/unit/CP2a/extra.serials-0
  kind: sdk
  reason: >-
    RTL15b updates channelSerial from an ANNOTATION too. ably-java does not.
  pins:
    - check: ASSERT channel.properties.channelSerial == "after-" + field
      got: channel.properties.channelSerial is "after-presence", expected "after-annotations"
    - check: ASSERT channel.properties.channelSerial == "after-annotations"
      got: channel.properties.channelSerial is "after-presence", expected "after-annotations"
- id: realtime/unit/RTL15b2/extra.serial-kept-when-suspended-0
  kind: sdk
  reason: >-
    ably-java clears channelSerial on SUSPENDED, which RTL15b2 forbids.
  pins:
    - check: ASSERT service.sent(ATTACH)[1].channelSerial == "pos-7"
      got: service.sent(ATTACH)[1].channelSerial is null, expected "pos-7"
- id: realtime/unit/RTL15c/extra.attach-serial-stays-0
  kind: sdk
  reason: >-
    RTL15c updates attachSerial only from an ATTACHED that is not resumed. ably-java updates it from
    every ATTACHED.
  pins:
    - check: ASSERT channel.properties.attachSerial == "at-attach"
      got: channel.properties.attachSerial is "pos-9", expected "at-attach"

# specs/realtime/unit/channels/encryption.md
- id: realtime/unit/RTP8e/extra.presence-0
  kind: sdk
  reason: >-
    RTP8e encodes presence data as a message's, so a channel's cipher applies (RSL5a). ably-java
    sends presence data in the clear.
  pins:
    - check: 'ASSERT ALL message IN sent: message.encoding STARTS WITH "utf-8/cipher+aes-256-cbc"'
      got: message.encoding is null, in message.encoding STARTS WITH "utf-8/cipher+aes-256-cbc"
- id: realtime/unit/RTL32b/extra.edit-encrypted-0
  kind: sdk
  reason: >-
    RTL32b sends an edit as a MESSAGE on the connection. This release is older than that clause, and
    makes a REST request in an earlier format.
  pins:
    - check: (the test as a whole)
      got: no HTTP mock is installed to answer PATCH rest.ably.io/channels/dock/messages/s-1
- id: realtime/unit/RTP17g/extra.reentry-0
  kind: sdk
  reason: >-
    RTP8e encodes presence data as a message's, so a channel's cipher applies (RSL5a). ably-java
    sends presence data in the clear.
  pins:
    - check: 'ASSERT sent.encoding.count("cipher") == 1 AND data_of(events) == [{depth: 12}]'
      got: sent.encoding.count("cipher") is 0, expected 1

# specs/realtime/unit/channels/message_size.md
- id: realtime/unit/TM6f/extra.text-0
  kind: sdk
  reason: >-
    RSL1i and RTL6a refuse a publish that is larger than maxMessageSize, with 40009. ably-java has
    no such check.
  pins:
    - check: AWAIT channel.publish(too_large) FAILS WITH code == 40009
      got: AWAIT channel.publish(too_large) succeeded, expected it to fail
    - check: AWAIT channel.publish(too_large) FAILS WITH code == 40009
      got: code is null, so it has no member code
    - check: ASSERT service.sent(MESSAGE).length == 1
      got: service.sent(MESSAGE).length is 2, expected 1
- id: realtime/unit/TM6a/extra.sum-of-fields-0
  kind: sdk
  reason: >-
    RSL1i and RTL6a refuse a publish that is larger than maxMessageSize, with 40009. ably-java has
    no such check.
  pins:
    - check: AWAIT channel.publish(too_large) FAILS WITH code == 40009
      got: AWAIT channel.publish(too_large) succeeded, expected it to fail
    - check: AWAIT channel.publish(too_large) FAILS WITH code == 40009
      got: code is null, so it has no member code
    - check: ASSERT service.sent(MESSAGE).length == 1
      got: service.sent(MESSAGE).length is 2, expected 1
- id: realtime/unit/TM6b/extra.structure-0
  kind: sdk
  reason: >-
    RSL1i and RTL6a refuse a publish that is larger than maxMessageSize, with 40009. ably-java has
    no such check.
  pins:
    - check: AWAIT channel.publish(too_large) FAILS WITH code == 40009
      got: AWAIT channel.publish(too_large) succeeded, expected it to fail
    - check: AWAIT channel.publish(too_large) FAILS WITH code == 40009
      got: code is null, so it has no member code
    - check: ASSERT service.sent(MESSAGE).length == 1
      got: service.sent(MESSAGE).length is 2, expected 1
- id: realtime/unit/TM6c/extra.binary-0
  kind: sdk
  reason: >-
    RSL1i and RTL6a refuse a publish that is larger than maxMessageSize, with 40009. ably-java has
    no such check.
  pins:
    - check: AWAIT channel.publish(too_large) FAILS WITH code == 40009
      got: AWAIT channel.publish(too_large) succeeded, expected it to fail
    - check: AWAIT channel.publish(too_large) FAILS WITH code == 40009
      got: code is null, so it has no member code
    - check: ASSERT service.sent(MESSAGE).length == 1
      got: service.sent(MESSAGE).length is 2, expected 1
- id: realtime/unit/TM6c/extra.binary-in-json-0
  kind: sdk
  reason: >-
    RSL1i and RTL6a refuse a publish that is larger than maxMessageSize, with 40009. ably-java has
    no such check.
  pins:
    - check: AWAIT channel.publish(too_large) FAILS WITH code == 40009
      got: AWAIT channel.publish(too_large) succeeded, expected it to fail
    - check: AWAIT channel.publish(too_large) FAILS WITH code == 40009
      got: code is null, so it has no member code
    - check: ASSERT service.sent(MESSAGE).length == 1
      got: service.sent(MESSAGE).length is 2, expected 1
- id: realtime/unit/TM6d/extra.extras-0
  kind: sdk
  reason: >-
    RSL1i and RTL6a refuse a publish that is larger than maxMessageSize, with 40009. ably-java has
    no such check.
  pins:
    - check: AWAIT channel.publish(too_large) FAILS WITH code == 40009
      got: AWAIT channel.publish(too_large) succeeded, expected it to fail
    - check: AWAIT channel.publish(too_large) FAILS WITH code == 40009
      got: code is null, so it has no member code
    - check: ASSERT service.sent(MESSAGE).length == 1
      got: service.sent(MESSAGE).length is 2, expected 1
- id: realtime/unit/TO3l8f/extra.batch-0
  kind: sdk
  reason: >-
    RSL1i and RTL6a refuse a publish that is larger than maxMessageSize, with 40009. ably-java has
    no such check.
  pins:
    - check: AWAIT channel.publish(too_large) FAILS WITH code == 40009
      got: AWAIT channel.publish(too_large) succeeded, expected it to fail
    - check: AWAIT channel.publish(too_large) FAILS WITH code == 40009
      got: code is null, so it has no member code
    - check: ASSERT service.sent(MESSAGE).length == 1
      got: service.sent(MESSAGE).length is 2, expected 1
- id: realtime/unit/CD2c/extra.limit-changes-0
  kind: sdk
  reason: >-
    RSL1i and RTL6a refuse a publish that is larger than maxMessageSize, with 40009. ably-java has
    no such check.
  pins:
    - check: AWAIT channel.publish(too_large) FAILS WITH code == 40009
      got: AWAIT channel.publish(too_large) succeeded, expected it to fail
    - check: AWAIT channel.publish(too_large) FAILS WITH code == 40009
      got: code is null, so it has no member code
    - check: ASSERT service.sent(MESSAGE).length == 1
      got: service.sent(MESSAGE).length is 2, expected 1

# specs/realtime/unit/channels/options.md
- id: realtime/unit/RTL4k1/extra.granted-params-0
  kind: sdk
  reason: >-
    RTL4k1 makes params empty after an ATTACHED with none. getParams() in ably-java then throws a
    NullPointerException.
  pins:
    - check: ASSERT channel.params IS empty
      got: 'the SDK crashed: java.lang.NullPointerException: Cannot invoke "java.util.Map.size()" because
        "map" is null at io.ably.lib.util.CollectionUtils.copy(CollectionUtils.java:18)'
- id: realtime/unit/RTL16a/extra.new-params-0
  kind: sdk
  reason: >-
    RTC10 forbids internal listeners that off() removes. ably-java completes attach(), setOptions()
    and authorize() through such listeners, so after off() they never complete.
  pins:
    - check: "AWAIT setting WITH timeout: 1s"
      got: "setting did not finish: waited 1000 ms"
- id: realtime/unit/RTL7i2/extra.lenient-subscribe-0
  kind: sdk
  reason: >-
    RTL7i2 and RTP11f2 ask for a log line when the mode that a call needs was not granted. This
    release is older than those clauses.
  pins:
    - check: ASSERT logged.count(text => text CONTAINS "strictMode") == 1
      got: logged.count(text => text CONTAINS "strictMode") is 0, expected 1
- id: realtime/unit/RTP11f2/extra.lenient-presence-0
  kind: sdk
  reason: >-
    RTL7i2 and RTP11f2 ask for a log line when the mode that a call needs was not granted. This
    release is older than those clauses.
  pins:
    - check: 'ASSERT ANY text IN logged: text CONTAINS "strictMode"'
      got: logged is [], expected an item where text CONTAINS "strictMode"
- id: realtime/unit/RTL16a/extra.messages-during-set-0
  kind: sdk
  reason: >-
    RTL16a sends an ATTACH for new options, and names no change of state. ably-java goes to
    ATTACHING, and drops the messages that arrive meanwhile.
  pins:
    - check: ASSERT data_of(inbox) == ["low"]
      got: data_of(inbox) is [], expected ["low"]
- id: realtime/unit/RTL7i2/extra.warns-once-for-each-attach-0
  kind: sdk
  reason: >-
    RTL7i2 and RTP11f2 ask for a log line when the mode that a call needs was not granted. This
    release is older than those clauses.
  pins:
    - check: ASSERT logged.count(text => text CONTAINS "strictMode") == 1
      got: logged.count(text => text CONTAINS "strictMode") is 0, expected 1
- id: realtime/unit/TR3u/extra.message-subscribe-0
  kind: sdk
  reason: >-
    TR3u has MESSAGE_SUBSCRIBE as another name for the SUBSCRIBE mode. ably-java has only the older
    name.
  pins:
    - check: 'channel = options IS null ? client.channels.get("dock") : client.channels.get("dock",
        options)'
      got: "the SDK's ChannelOptions.modes does not take this: MESSAGE_SUBSCRIBE cannot be a ChannelMode"
- id: realtime/unit/RTL7i2/extra.warns-after-each-attach-0
  kind: sdk
  reason: >-
    RTL7i2 and RTP11f2 ask for a log line when the mode that a call needs was not granted. This
    release is older than those clauses.
  pins:
    - check: 'ASSERT ANY text IN logged: text CONTAINS "strictMode"'
      got: logged is [], expected an item where text CONTAINS "strictMode"

# specs/realtime/unit/channels/pending.md
- id: realtime/unit/RTL5e/extra.detach-then-close-0
  kind: sdk
  reason: >-
    RTL5e reports the outcome of a detach. When the connection closes or fails, ably-java cancels
    the detach's timer and leaves the channel DETACHING, so the caller goes on waiting.
  pins:
    - check: ASSERT detaching IS complete AND channel.state == ChannelState.detached
      got: detaching is <pending future>, expected it to be complete
- id: realtime/unit/RTL5e/extra.detach-then-failure-0
  kind: sdk
  reason: >-
    RTL5e reports the outcome of a detach. When the connection closes or fails, ably-java cancels
    the detach's timer and leaves the channel DETACHING, so the caller goes on waiting.
  pins:
    - check: ASSERT detaching IS complete AND channel.state != ChannelState.detaching
      got: detaching is <pending future>, expected it to be complete
- id: realtime/unit/RTL5f/extra.detach-timeout-reason-0
  kind: sdk
  reason: >-
    RTL4f and RTL5f time an attach and a detach out after realtimeRequestTimeout. ably-java always
    waits 10 s, whatever the option says.
  pins:
    - check: ASSERT now() - began IS WITHIN 50 OF 2000
      got: now() - began IS WITHIN 50 OF 2000 is 8000, expected it to be at most 50
- id: realtime/unit/RTL5k/extra.attached-does-not-extend-0
  kind: sdk
  reason: >-
    RTL2g forbids an event for the state that a channel is already in. ably-java emits DETACHING
    again when an ATTACHED arrives in that state (RTL5k).
  pins:
    - check: ASSERT states == ["detached"]
      got: states is [ChannelState.DETACHING, ChannelState.DETACHED], expected ["detached"]
- id: realtime/unit/RTL13a/extra.detached-without-error-0
  kind: sdk
  reason: >-
    RTL4d reports a failure when an attaching channel becomes DETACHED or SUSPENDED. ably-java calls
    the listener of attach() only for ATTACHED and FAILED, so the caller goes on waiting.
  pins:
    - check: AWAIT attaching FAILS WITH error
      got: "attaching did not finish: waited 60000 ms"
    - check: ASSERT channel.state == ChannelState.suspended AND error.code >= 10000
      got: error is null, so it has no member code
- id: realtime/unit/RTL16a/extra.set-options-detached-0
  kind: sdk
  reason: >-
    RTL4d reports a failure when an attaching channel becomes DETACHED or SUSPENDED. ably-java calls
    the listener of attach() only for ATTACHED and FAILED, so the caller goes on waiting.
  pins:
    - check: "AWAIT setting WITH timeout: 1s FAILS WITH error"
      got: "setting did not finish: waited 1000 ms"
- id: realtime/unit/RTS4a/extra.release-waits-for-detach-0
  kind: sdk
  reason: >-
    RTS4a detaches a channel as it releases it. ably-java sends DETACH, but reports DETACHED at
    once, without the DETACHING of RTL5d.
  pins:
    - check: ASSERT states == ["detaching", "detached"] AND NOT client.channels.exists("dock")
      got: states is [ChannelState.DETACHED], expected ["detaching", "detached"]
- id: realtime/unit/RTL7g/extra.listener-outlives-refusal-0
  kind: not-applicable
  reason: >-
    RTL7g makes it optional to report the implicit attach, and subscribe() in ably-java does not.
  pins:
    - check: AWAIT subscribing FAILS WITH code == 40160
      got: AWAIT subscribing succeeded, expected it to fail
      times: 2
    - check: AWAIT subscribing FAILS WITH code == 40160
      got: code is null, so it has no member code
      times: 2
- id: realtime/unit/RTL7g/extra.failed-is-not-attached-0
  kind: sdk
  reason: >-
    RTL7g has subscribe() attach a channel that is INITIALIZED, DETACHING or DETACHED. ably-java
    attaches a FAILED one too.
  pins:
    - check: ASSERT service.sent(ATTACH).length == 1 AND channel.state == ChannelState.failed
      got: service.sent(ATTACH).length is 2, expected 1

# specs/realtime/unit/channels/publishing.md
- id: realtime/unit/RTL6i/extra.three-forms-0
  kind: sdk
  reason: >-
    RTL6j has publish() give the serials from the ACK. In this release it gives nothing, and there
    is no other way to get them (RTL6j1).
  pins:
    - check: ASSERT result.serials == ["serial-2-0", "serial-2-1"]
      got: result is null, so it has no member serials
- id: realtime/unit/RTL6c4/extra.suspended-channel-0
  kind: sdk
  reason: >-
    RTL4d reports a failure when an attaching channel becomes DETACHED or SUSPENDED. ably-java calls
    the listener of attach() only for ATTACHED and FAILED, so the caller goes on waiting.
  pins:
    - check: "AWAIT channel.attach() WITH timeout: 11s FAILS WITH error"
      got: "channel.attach() did not finish: waited 11000 ms"
- id: realtime/unit/RTL32a/extra.edit-refused-0
  kind: sdk
  reason: >-
    RTL32b sends an edit as a MESSAGE on the connection. This release is older than that clause, and
    makes a REST request in an earlier format.
  pins:
    - check: (the test as a whole)
      got: no HTTP mock is installed to answer PATCH rest.ably.io/channels/dock/messages/s-1
- id: realtime/unit/UDR2a/extra.superseded-edit-0
  kind: sdk
  reason: >-
    RTL32b sends an edit as a MESSAGE on the connection. This release is older than that clause, and
    makes a REST request in an earlier format.
  pins:
    - check: (the test as a whole)
      got: no HTTP mock is installed to answer PATCH rest.ably.io/channels/dock/messages/s-1
- id: realtime/unit/RTL32c/extra.edit-received-message-0
  kind: sdk
  reason: >-
    RTL32b sends an edit as a MESSAGE on the connection. This release is older than that clause, and
    makes a REST request in an earlier format.
  pins:
    - check: (the test as a whole)
      got: no HTTP mock is installed to answer POST rest.ably.io/channels/dock/messages/s-1/delete
- id: realtime/unit/RTL6i/extra.not-a-message-0
  kind: not-applicable
  reason: >-
    The test passes a value of the wrong type, which Java's compiler refuses.
  pins:
    - check: AWAIT channel.publish(7) FAILS WITH error
      got: the SDK has no overload RealtimeChannel.publish(Long)

# specs/realtime/unit/channels/subscribing.md
- id: realtime/unit/TM5/extra.actions-0
  kind: sdk
  reason: >-
    TM5 has the action MESSAGE_APPEND. This release is older than that, and reads it as null.
  pins:
    - check: ASSERT [m.action FOR m IN inbox] == [MessageAction.MESSAGE_CREATE,
        MessageAction.MESSAGE_UPDATE,
      got: "[m.action FOR m IN inbox] is [MessageAction.MESSAGE_CREATE, MessageAction.MESSAGE_UPDATE,
        MessageAction.MESSAGE_DELETE, MessageAction.META, MessageAction.MESSAGE_SUMMARY, null],
        expected [MessageAction.MESSAGE_CREATE, MessageAction.MESSAGE_UPDATE,
        MessageAction.MESSAGE_DELETE, MessageAction.META, MessageAction.MESSAGE_SUMMARY,
        MessageAction.MESSAGE_APPEND]"
- id: realtime/unit/TM7c1c/extra.clipped-default-0
  kind: not-applicable
  reason: >-
    The test wants a default for clipped in the raw summary. ably-java offers the optional typed
    summaries of TM7, and leaves the raw one as it came (TM7a).
  pins:
    - check: ASSERT summary["a:flag.v1"]["clipped"] == false AND summary["c:unique.v1"]["up"]["clipped"]
        == false
      got: summary["a:flag.v1"]["clipped"] is null, expected false
    - check: ASSERT summary["b:distinct.v1"]["up"]["clipped"] == false AND
        summary["b:distinct.v1"]["down"]["clipped"] == true
      got: summary["b:distinct.v1"]["up"]["clipped"] is null, expected false
    - check: ASSERT summary["d:multiple.v1"]["up"]["clipped"] == false
      got: summary["d:multiple.v1"]["up"]["clipped"] is null, expected false
- id: realtime/unit/RTL7g/extra.subscribe-reattaches-0
  kind: not-applicable
  reason: >-
    RTL7g makes it optional to report the implicit attach, and subscribe() in ably-java does not.
  pins:
    - check: AWAIT subscribing FAILS WITH code == 40160
      got: AWAIT subscribing succeeded, expected it to fail
    - check: AWAIT subscribing FAILS WITH code == 40160
      got: code is null, so it has no member code
- id: realtime/unit/TM2a/extra.frame-without-id-0
  kind: sdk
  reason: >-
    TM2a makes a missing id from that of the ProtocolMessage. When that has none either, ably-java
    makes the id "null:0".
  pins:
    - check: ASSERT NOT ((inbox[0].id ?? "") MATCHES "undefined|null|None")
      got: (inbox[0].id ?? "") is "null:0", expected it not to match "undefined|null|None"

# specs/realtime/unit/connection/acknowledgements.md
- id: realtime/unit/RTN7b/extra.one-ack-for-several-0
  kind: sdk
  reason: >-
    RTL6j has publish() give the serials from the ACK. In this release it gives nothing, and there
    is no other way to get them (RTL6j1).
  pins:
    - check: ASSERT [result.serials FOR result IN AWAIT_ALL [a, b, c]] == [["for-a"], ["for-b"], [null]]
      got: result is null, so it has no member serials
- id: realtime/unit/RTN19a/extra.resent-in-order-0
  kind: sdk
  reason: >-
    RTL6j has publish() give the serials from the ACK. In this release it gives nothing, and there
    is no other way to get them (RTL6j1).
  pins:
    - check: ASSERT [result.serials FOR result IN AWAIT_ALL [b, c, d]] == [["for-b"], ["for-c"],
        ["for-d"]]
      got: result is null, so it has no member serials
- id: realtime/unit/RTL6c2/extra.queued-results-0
  kind: sdk
  reason: >-
    RTL6j has publish() give the serials from the ACK. In this release it gives nothing, and there
    is no other way to get them (RTL6j1).
  pins:
    - check: ASSERT [result.serials FOR result IN AWAIT_ALL pending] == [["serial-0-0"], ["serial-1-0"]]
      got: result is null, so it has no member serials
- id: realtime/unit/RTN7e/extra.queued-fails-when-closed-0
  kind: sdk
  reason: >-
    RTN7e fails waiting messages with an error when the connection closes. ably-java calls onError
    with null.
  pins:
    - check: "AWAIT queued WITH timeout: 1s FAILS WITH error"
      got: the SDK reported a failure with no ErrorInfo
- id: realtime/unit/RTN7e/extra.sent-fails-when-closed-0
  kind: sdk
  reason: >-
    RTN7e fails waiting messages with an error when the connection closes. ably-java calls onError
    with null.
  pins:
    - check: "AWAIT sent WITH timeout: 1s FAILS WITH error"
      got: the SDK reported a failure with no ErrorInfo
- id: realtime/unit/RTN7d/extra.no-queue-fails-pending-0
  kind: sdk
  reason: >-
    With queueMessages off, RTN7d fails unacknowledged messages on DISCONNECTED. ably-java keeps
    them.
  pins:
    - check: ASSERT sent IS complete AND sent IS NOT successful
      got: sent is <pending future>, expected it to be complete
- id: realtime/unit/RTL6c2/extra.publish-from-listener-0
  kind: sdk
  reason: >-
    RTL6c2 sends queued messages as soon as the connection is CONNECTED. ably-java tells listeners
    first, so a message that one of them publishes overtakes the queue.
  pins:
    - check: ASSERT on_wire() == [[0, "queued"], [1, "fresh"]]
      got: on_wire() is [[0, "fresh"], [1, "queued"]], expected [[0, "queued"], [1, "fresh"]]
- id: realtime/unit/RTN7e/extra.every-kind-fails-0
  kind: sdk
  reason: >-
    RTL32b sends an edit as a MESSAGE on the connection. This release is older than that clause, and
    makes a REST request in an earlier format.
  pins:
    - check: (the test as a whole)
      got: no HTTP mock is installed to answer POST rest.ably.io/channels/dock/messages/s-1/delete
- id: realtime/unit/TO3g/extra.no-queue-before-connecting-0
  kind: sdk
  reason: >-
    With queueMessages off and no connection, publish() in ably-java throws a NullPointerException
    where RTL6c4 asks for an error, and an edit goes out as a REST request (RTL32b).
  pins:
    - check: "AWAIT call() WITH timeout: 100ms FAILS WITH error"
      got: 'the SDK crashed: java.lang.NullPointerException: Cannot read field "message" because
        "errorInfo" is null at io.ably.lib.types.AblyException.fromErrorInfo(AblyException.java:26)'
    - check: (the test as a whole)
      got: no HTTP mock is installed to answer PATCH rest.ably.io/channels/dock/messages/s-1
- id: realtime/unit/RTN7b/extra.refused-takes-no-serial-0
  kind: sdk
  reason: >-
    RSL1i and RTL6a refuse a publish that is larger than maxMessageSize, with 40009. ably-java has
    no such check.
  pins:
    - check: AWAIT client.channels.get("dock").publish("tide", "x" * 20) FAILS WITH code == 40009
      got: 'client.channels.get("dock").publish("tide", "x" * 20) did not finish: waited 60000 ms'
    - check: AWAIT client.channels.get("dock").publish("tide", "x" * 20) FAILS WITH code == 40009
      got: code is null, so it has no member code
    - check: ASSERT on_wire() == [[0, "a"]]
      got: on_wire() is [[0, "xxxxxxxxxxxxxxxxxxxx"], [1, "a"]], expected [[0, "a"]]

# specs/realtime/unit/connection/closing.md
- id: realtime/unit/RTN12b/extra.close-times-out-0
  kind: sdk
  reason: >-
    RTN12b waits realtimeRequestTimeout for CLOSED. ably-java waits 15 s, whatever the option says.
  pins:
    - check: ASSERT client.connection.state == ConnectionState.closed
      got: client.connection.state is ConnectionState.CLOSING, expected ConnectionState.CLOSED
- id: realtime/unit/RTN12b/extra.timeout-drops-socket-0
  kind: sdk
  reason: >-
    RTN12b waits realtimeRequestTimeout for CLOSED. ably-java waits 15 s, whatever the option says.
  pins:
    - check: ASSERT service.socket.active_connection IS null
      got: service.socket.active_connection is <PendingConnection>, expected it to be null

# specs/realtime/unit/connection/fallback.md
- id: realtime/unit/RTN17f/extra.silent-host-0
  kind: sdk
  reason: >-
    RTN14c fails an attempt to connect after realtimeRequestTimeout. ably-java waits 15 s, or until
    OkHttp gives up, whatever the option says.
  pins:
    - check: "AWAIT_STATE client.connection.state == ConnectionState.connected WITH timeout: 5s"
      got: client.connection.state is CONNECTING (it went INITIALIZED → CONNECTING), expected
        client.connection.state == ConnectionState.connected within 5000 ms
    - check: ASSERT service.dials.length == 2 AND service.dials[1].url.host IN SPARES
      got: service.dials.length is 1, expected 2
- id: realtime/unit/RTN17f1/extra.unavailable-host-0
  kind: sdk
  reason: >-
    RTN17f1 tries a fallback host after a DISCONNECTED with a status from 500 to 504. ably-java
    waits, and tries the primary host again.
  pins:
    - check: AWAIT_STATE client.connection.state == ConnectionState.connected
      got: client.connection.state is DISCONNECTED (it went INITIALIZED → CONNECTING → DISCONNECTED),
        expected client.connection.state == ConnectionState.connected within 5000 ms
    - check: ASSERT service.dials.length == 2 AND service.dials[1].url.host IN SPARES
      got: service.dials.length is 1, expected 2
- id: realtime/unit/RTN17e/extra.rest-follows-socket-0
  kind: sdk
  reason: >-
    RTN17e sends requests to the fallback host that the connection uses. ably-java sends them to its
    primary REST host.
  pins:
    - check: ASSERT hosts_of(requests) == [service.dials[1].url.host]
      got: hosts_of(requests) is ["rest.ably.io"], expected ["<word>.spare.test"]
- id: realtime/unit/RTN17e/extra.rest-falls-back-too-0
  kind: sdk
  reason: >-
    RTN17e sends requests to the fallback host that the connection uses. ably-java sends them to its
    primary REST host.
  pins:
    - check: ASSERT requests[0].url.host == service.dials[1].url.host AND requests.last.url.host !=
        requests[0].url.host
      got: requests[0].url.host is "rest.ably.io", expected "<word>.spare.test"
- id: realtime/unit/RTN17f1/extra.status-500-0
  kind: sdk
  reason: >-
    RTN17f1 tries a fallback host after a DISCONNECTED with a status from 500 to 504. ably-java
    waits, and tries the primary host again.
  pins:
    - check: ASSERT service.dials.length == 2 AND service.dials.last.url.host IN SPARES
      got: service.dials.length is 1, expected 2
- id: realtime/unit/RTN17g/extra.nowhere-to-go-0
  kind: sdk
  reason: >-
    RTN17g skips the whole fallback procedure when there are no fallback hosts. ably-java still
    makes its connectivity check.
  pins:
    - check: ASSERT service.dials.length == 1 AND checks.captured_requests IS empty
      got: 'checks.captured_requests is [PendingRequest{method: "GET", url: <URL>, headers: {<text>}, …}],
        expected it to be empty'
- id: realtime/unit/RTN17j/extra.close-during-check-0
  kind: sdk
  reason: >-
    RTN12f ends an attempt to connect at close(). If ably-java is making its connectivity check, it
    goes on to dial a fallback host.
  pins:
    - check: ASSERT client.connection.state == ConnectionState.closed AND service.dials.length == 1
      got: service.dials.length is 2, expected 1
- id: realtime/unit/RTN17e/extra.rest-returns-to-primary-0
  kind: sdk
  reason: >-
    This release is older than REC1 and REC2. Its default hosts are rest.ably.io, realtime.ably.io
    and a to e.ably-realtime.com, and an environment is a prefix to those.
  pins:
    - check: ASSERT hosts_of(requests) == [service.dials[0].url.host]
      got: hosts_of(requests) is ["rest.ably.io"], expected ["realtime.ably.io"]
- id: realtime/unit/RTN17e/extra.primary-is-not-kept-0
  kind: sdk
  reason: >-
    RTN17e sends requests to the fallback host that the connection uses. ably-java sends them to its
    primary REST host.
  pins:
    - check: ASSERT hosts_of(requests) == hosts_of(service.dials)
      got: hosts_of(requests) is ["rest.ably.io", "rest.ably.io"], expected ["realtime.ably.io",
        "<word>.spare.test"]

# specs/realtime/unit/connection/listeners.md
- id: realtime/unit/RTE3/extra.on-0
  kind: sdk
  reason: >-
    RTE3, RTE4 and RTE5 count each registration of a listener. ably-java keeps one for each
    listener, so a second on() or once() replaces the first, even for another event.
  pins:
    - check: ASSERT sorted(heard) == ["first", "first", "second"]
      got: sorted(heard) is ["first"], expected ["first", "first", "second"]
- id: realtime/unit/RTE4/extra.once-0
  kind: sdk
  reason: >-
    RTE3, RTE4 and RTE5 count each registration of a listener. ably-java keeps one for each
    listener, so a second on() or once() replaces the first, even for another event.
  pins:
    - check: ASSERT sorted(heard) == ["first", "first", "second"]
      got: sorted(heard) is ["first", "second"], expected ["first", "first", "second"]
- id: realtime/unit/RTE5/extra.off-listener-0
  kind: sdk
  reason: >-
    RTE3, RTE4 and RTE5 count each registration of a listener. ably-java keeps one for each
    listener, so a second on() or once() replaces the first, even for another event.
  pins:
    - check: ASSERT heard == ["second"] * 4
      got: heard is ["second", "second"], expected ["second", "second", "second", "second"]
- id: realtime/unit/RTC10/extra.off-keeps-ping-0
  kind: sdk
  reason: >-
    RTN13a has ping() give the response time. The listener of ably-java gets no value.
  pins:
    - check: ASSERT (AWAIT pinging) >= 0
      got: (AWAIT pinging) is null, in (AWAIT pinging) >= 0
- id: realtime/unit/RTE4/extra.once-again-0
  kind: sdk
  reason: >-
    RTE4 and RTE6a keep a registration that a listener makes while it runs. ably-java removes a
    once() listener after the call, and the new registration with it.
  pins:
    - check: ASSERT heard == ["again", "again"]
      got: heard is ["again"], expected ["again", "again"]

# specs/realtime/unit/connection/opening.md
- id: realtime/unit/RTN11e/extra.connect-twice-0
  kind: sdk
  reason: >-
    RTN11e makes connect() do nothing while CONNECTING or CONNECTED. ably-java drops its transport
    and opens another.
  pins:
    - check: AWAIT_STATE client.connection.state == ConnectionState.connected
      got: client.connection.state is CONNECTING (it never changed), expected client.connection.state ==
        ConnectionState.connected within 5000 ms
    - check: ASSERT states == [ConnectionState.connecting, ConnectionState.connected]
      got: states is [ConnectionState.CONNECTING, ConnectionState.DISCONNECTED,
        ConnectionState.CONNECTING, ConnectionState.DISCONNECTED, ConnectionState.CONNECTING],
        expected [ConnectionState.CONNECTING, ConnectionState.CONNECTED]
    - check: ASSERT service.dials.length == 1
      got: service.dials.length is 5, expected 1
- id: realtime/unit/RTN4h/extra.second-connected-0
  kind: sdk
  reason: >-
    RTN24 gives an UPDATE the error of its CONNECTED as the reason. ably-java gives none.
  pins:
    - check: ASSERT updates[0].previous == ConnectionState.connected AND updates[0].reason.code == 40199
      got: updates[0].reason is null, so it has no member code
- id: realtime/unit/RTN14c/extra.open-but-silent-0
  kind: sdk
  reason: >-
    RTN14c fails an attempt to connect after realtimeRequestTimeout. ably-java waits 15 s, or until
    OkHttp gives up, whatever the option says.
  pins:
    - check: ASSERT client.connection.state == ConnectionState.disconnected
      got: client.connection.state is ConnectionState.CONNECTING, expected ConnectionState.DISCONNECTED
- id: realtime/unit/RTN2/extra.default-host-0
  kind: sdk
  reason: >-
    This release is older than REC1 and REC2. Its default hosts are rest.ably.io, realtime.ably.io
    and a to e.ably-realtime.com, and an environment is a prefix to those.
  pins:
    - check: ASSERT service.dials[0].url.host == "main.realtime.ably.net"
      got: service.dials[0].url.host is "realtime.ably.io", expected "main.realtime.ably.net"
- id: realtime/unit/RTN2a/extra.frame-types-0
  kind: sdk
  reason: >-
    The protocol sends JSON in text frames. With useBinaryProtocol off (RTN2a), ably-java sends it
    in binary frames.
  pins:
    - check: ASSERT kinds == ["text", "binary"]
      got: kinds is ["binary", "binary"], expected ["text", "binary"]
- id: realtime/unit/RTC1f1/extra.transport-params-win-0
  kind: sdk
  reason: >-
    RTC1f1 has transportParams replace the client's own parameters. ably-java sends both.
  pins:
    - check: 'ASSERT service.dials[0].url.query_params CONTAINS {v: "99", echo: "true"} AND
        service.dials[0].url.query.count("echo=") == 1'
      got: service.dials[0].url.query.count("echo=") is 2, expected 1

# specs/realtime/unit/connection/pings.md
- id: realtime/unit/RTN13a/extra.several-at-once-0
  kind: sdk
  reason: >-
    RTN13a has ping() give the response time. The listener of ably-java gets no value.
  pins:
    - check: "ASSERT ALL time IN times: time >= 0"
      got: time is null, in time >= 0
    - check: ASSERT count_unique([frame.id FOR frame IN service.sent(HEARTBEAT)]) == 3
      got: count_unique([frame.id FOR frame IN service.sent(HEARTBEAT)]) is 1, expected 3
- id: realtime/unit/RTN13c/extra.after-a-timeout-0
  kind: sdk
  reason: >-
    RTN13a has ping() give the response time. The listener of ably-java gets no value.
  pins:
    - check: ASSERT (AWAIT client.connection.ping()) < 100
      got: (AWAIT client.connection.ping()) is null, in (AWAIT client.connection.ping()) < 100
- id: realtime/unit/RTN13b/extra.wrong-state-0
  kind: sdk
  reason: >-
    ably-java builds this ErrorInfo with its code and its status code the wrong way round (TI1), so
    the code is 400 and the status 40000.
  pins:
    - check: ASSERT error.statusCode BETWEEN 400 AND 599 AND error.code >= 10000
      got: error.statusCode is 40000, expected it to be at most 599
- id: realtime/unit/RTN13b/extra.connection-fails-meanwhile-0
  kind: sdk
  reason: >-
    RTN13b fails a ping when the connection closes or fails. In ably-java it waits for its timeout.
  pins:
    - check: "AWAIT pinging WITH timeout: 100ms FAILS WITH error"
      got: "pinging did not finish: waited 100 ms"
- id: realtime/unit/RTN13d/extra.while-connecting-0
  kind: sdk
  reason: >-
    RTN13d defers a ping made while CONNECTING until the client is connected. ably-java rejects it
    at once.
  pins:
    - check: took = AWAIT pinging
      got: "unexpected error: Unable to ping service; not connected (code 400)"
- id: realtime/unit/RTN13b/extra.closed-meanwhile-0
  kind: sdk
  reason: >-
    RTN13b fails a ping when the connection closes or fails. In ably-java it waits for its timeout.
  pins:
    - check: "AWAIT pinging WITH timeout: 100ms FAILS WITH error"
      got: "pinging did not finish: waited 100 ms"
- id: realtime/unit/RTN13e/extra.stray-heartbeat-0
  kind: sdk
  reason: >-
    RTN13e matches a ping to its answer by a random id. ably-java sends none, takes any HEARTBEAT as
    the answer to every ping, and gives no response time (RTN13a).
  pins:
    - check: ASSERT pinging IS NOT complete
      got: pinging is <finished future>, expected it not to be complete
    - check: ASSERT (AWAIT pinging) >= 0
      got: (AWAIT pinging) is null, in (AWAIT pinging) >= 0
- id: realtime/unit/RTN13b/extra.after-a-refusal-0
  kind: sdk
  reason: >-
    RTN13a has ping() give the response time. The listener of ably-java gets no value.
  pins:
    - check: ASSERT (AWAIT client.connection.ping()) < 100
      got: (AWAIT client.connection.ping()) is null, in (AWAIT client.connection.ping()) < 100

# specs/realtime/unit/connection/resume.md
- id: realtime/unit/RTN15a/extra.clean-close-is-unexpected-0
  kind: sdk
  reason: >-
    RTN15a has a client resume when its transport closes. ably-java does not handle a close frame
    from the server (OkHttp's onClosing), so it stays CONNECTED on a dead socket until its idle
    timer ends.
  pins:
    - check: ASSERT service.dials[1].url.query_params["resume"] == "key-1"
      got: "there is no item 1: the length is 1"
- id: realtime/unit/RTN16i/extra.hand-over-0
  kind: sdk
  reason: >-
    RTN16f goes on from the msgSerial of the recovery key. ably-java reads it, and then sets it to 0
    on the first CONNECTED.
  pins:
    - check: ASSERT service.sent(MESSAGE)[1].msgSerial == 1
      got: service.sent(MESSAGE)[1].msgSerial is 0, expected 1
- id: realtime/unit/RTN16f/extra.queued-before-recovery-0
  kind: sdk
  reason: >-
    RTN16f goes on from the msgSerial of the recovery key. ably-java reads it, and then sets it to 0
    on the first CONNECTED.
  pins:
    - check: ASSERT [frame.msgSerial FOR frame IN service.sent(MESSAGE)] == [0, 1]
      got: "[frame.msgSerial FOR frame IN service.sent(MESSAGE)] is [0, 0], expected [0, 1]"
- id: realtime/unit/RTN16l/extra.token-error-on-recovery-0
  kind: sdk
  reason: >-
    After a token error while connecting, RTN14b and RTN15c5 renew the token and try again.
    ably-java goes to DISCONNECTED, and waits for disconnectedRetryTimeout first.
  pins:
    - check: AWAIT_STATE client.connection.state == ConnectionState.connected
      got: client.connection.state is DISCONNECTED (it went INITIALIZED → CONNECTING → DISCONNECTED),
        expected client.connection.state == ConnectionState.connected within 5000 ms
    - check: ASSERT [dial.url.query_params["recover"] FOR dial IN service.dials] == [null, "key-1",
        "key-1"]
      got: '[dial.url.query_params["recover"] FOR dial IN service.dials] is [null, "key-1"], expected
        [null, "key-1", "key-1"]'

# specs/realtime/unit/connection/retries.md
- id: realtime/unit/DF1a/extra.default-ttl-0
  kind: sdk
  reason: >-
    RTN14e and DF1a suspend the connection once connectionStateTtl has passed. ably-java has no
    timer for that, and looks at the time only when its next attempt fails.
  pins:
    - check: ASSERT suspensions.length == 1 AND suspensions[0].reason IS NOT null
      got: suspensions.length is 0, expected 1
    - check: ASSERT client.connection.errorReason.code == suspensions[0].reason.code
      got: "there is no item 0: the length is 0"
- id: realtime/unit/CD2f/extra.server-ttl-0
  kind: sdk
  reason: >-
    RTN14e and DF1a suspend the connection once connectionStateTtl has passed. ably-java has no
    timer for that, and looks at the time only when its next attempt fails.
  pins:
    - check: ASSERT client.connection.state == ConnectionState.suspended
      got: client.connection.state is ConnectionState.DISCONNECTED, expected ConnectionState.SUSPENDED
- id: realtime/unit/RTN14h/extra.resume-when-suspended-0
  kind: sdk
  reason: >-
    ably-java drops its connection key on SUSPENDED, and does not ask to resume (RTN14h).
  pins:
    - check: ASSERT service.dials.last.url.query_params["resume"] == "key-1"
      got: service.dials.last.url.query_params["resume"] is null, expected "key-1"
- id: realtime/unit/CD2h/extra.idle-limit-0
  kind: sdk
  reason: >-
    RTN23a drops a silent transport after the service's maxIdleInterval plus realtimeRequestTimeout.
    ably-java starts its timer when the socket opens, from a default interval of 20 s, and does not
    start it again when CONNECTED gives a shorter one.
  pins:
    - check: ASSERT losses.length == 1 AND losses[0].reason IS NOT null
      got: losses.length is 0, expected 1
    - check: ASSERT service.dials[1].url.query_params["resume"] == "key-1"
      got: "there is no item 1: the length is 1"
- id: realtime/unit/CD2h/extra.no-idle-limit-0
  kind: sdk
  reason: >-
    A maxIdleInterval of 0 sets no limit (CD2h). ably-java has started its idle timer before it
    reads that, and drops a quiet connection after 30 s.
  pins:
    - check: ASSERT service.dials.length == 1 AND client.connection.state == ConnectionState.connected
      got: service.dials.length is 2, expected 1
- id: realtime/unit/RTN23a/extra.only-inbound-counts-0
  kind: sdk
  reason: >-
    RTN23a drops a silent transport after the service's maxIdleInterval plus realtimeRequestTimeout.
    ably-java starts its timer when the socket opens, from a default interval of 20 s, and does not
    start it again when CONNECTED gives a shorter one.
  pins:
    - check: ASSERT service.dials.length == 2
      got: service.dials.length is 1, expected 2
- id: realtime/unit/RTN23a/extra.signs-of-life-0
  kind: sdk
  reason: >-
    RTN23a drops a silent transport after the service's maxIdleInterval plus realtimeRequestTimeout.
    ably-java starts its timer when the socket opens, from a default interval of 20 s, and does not
    start it again when CONNECTED gives a shorter one.
  pins:
    - check: ASSERT service.dials.length == 2
      got: service.dials.length is 1, expected 2
- id: realtime/unit/RTN13a/extra.ping-round-trip-0
  kind: sdk
  reason: >-
    RTN13a has ping() give the response time. The listener of ably-java gets no value.
  pins:
    - check: ASSERT (AWAIT pinging) IS WITHIN 5 OF 250
      got: (AWAIT pinging) is null, in (AWAIT pinging) IS WITHIN 5 OF 250
- id: realtime/unit/RTN13e/extra.pings-apart-0
  kind: sdk
  reason: >-
    RTN13e matches a ping to its answer by a random id. ably-java sends none, takes any HEARTBEAT as
    the answer to every ping, and gives no response time (RTN13a).
  pins:
    - check: ASSERT lost IS NOT complete
      got: lost is <finished future>, expected it not to be complete
    - check: "AWAIT lost WITH timeout: 200ms FAILS WITH error"
      got: AWAIT lost succeeded, expected it to fail
- id: realtime/unit/RTN14c/extra.each-attempt-has-its-time-0
  kind: sdk
  reason: >-
    RTN14c fails an attempt to connect after realtimeRequestTimeout. ably-java waits 15 s, or until
    OkHttp gives up, whatever the option says.
  pins:
    - check: ASSERT client.connection.state == ConnectionState.connecting AND service.dials.length == 2
      got: client.connection.state is ConnectionState.DISCONNECTED, expected ConnectionState.CONNECTING
- id: realtime/unit/RTN14e/extra.close-ends-suspension-timer-0
  kind: sdk
  reason: >-
    RTN11d clears all connection data when a CLOSED or FAILED client connects. ably-java keeps the
    time of its earlier outage, and so is suspended too soon.
  pins:
    - check: ASSERT suspensions IS empty
      got: 'suspensions is [ConnectionStateChange{event: ConnectionEvent.SUSPENDED, previous:
        ConnectionState.CONNECTING, current: ConnectionState.SUSPENDED, retryIn: 30000, reason:
        ErrorInfo{code: 80000, statusCode: 503, message: "Connection reset", href:
        "https://help.abl"… (32 characters)}}, …], expected it to be empty'

# specs/realtime/unit/connection/slow_networks.md
- id: realtime/unit/RTN17f/extra.silent-with-sockets-blocked-0
  kind: sdk
  reason: >-
    RTN14c fails an attempt to connect after realtimeRequestTimeout. ably-java waits 15 s, or until
    OkHttp gives up, whatever the option says.
  pins:
    - check: ASSERT [(host IN SPARES) FOR host IN hosts_of(service.dials)] == [false, true]
      got: "[(host IN SPARES) FOR host IN hosts_of(service.dials)] is [false], expected [false, true]"
    - check: ASSERT client.connection.state == ConnectionState.connected
      got: client.connection.state is ConnectionState.CONNECTING, expected ConnectionState.CONNECTED
- id: realtime/unit/RTC8b/extra.each-attempt-has-its-time-0
  kind: sdk
  reason: >-
    RTC8b halts an attempt at authorize() and begins another at once. ably-java reports DISCONNECTED
    between the two, though RTN27b keeps it CONNECTING.
  pins:
    - check: ASSERT states == ["connecting", "connected"] AND service.dials.length == 3
      got: states is [ConnectionState.CONNECTING, ConnectionState.DISCONNECTED,
        ConnectionState.CONNECTING, ConnectionState.DISCONNECTED, ConnectionState.CONNECTING,
        ConnectionState.CONNECTED], expected ["connecting", "connected"]
- id: realtime/unit/RTN15b1/extra.resume-after-silence-0
  kind: sdk
  reason: >-
    RTN23a drops a silent transport after the service's maxIdleInterval plus realtimeRequestTimeout.
    ably-java starts its timer when the socket opens, from a default interval of 20 s, and does not
    start it again when CONNECTED gives a shorter one.
  pins:
    - check: "AWAIT UNTIL service.dials.length == 2 WITH timeout: 15s"
      got: "still not true after 15000 ms: service.dials.length is 1, expected 2"
    - check: ASSERT service.dials[1].url.query_params["resume"] == "key-1"
      got: "there is no item 1: the length is 1"
- id: realtime/unit/RTN14e/extra.ttl-after-silence-0
  kind: sdk
  reason: >-
    RTN23a drops a silent transport after the service's maxIdleInterval plus realtimeRequestTimeout.
    ably-java starts its timer when the socket opens, from a default interval of 20 s, and does not
    start it again when CONNECTED gives a shorter one.
  pins:
    - check: "AWAIT UNTIL service.dials.length == 2 WITH timeout: 15s"
      got: "still not true after 15000 ms: service.dials.length is 1, expected 2"
    - check: ASSERT client.connection.state == ConnectionState.disconnected
      got: client.connection.state is ConnectionState.CONNECTED, expected ConnectionState.DISCONNECTED

# specs/realtime/unit/connection/sockets.md
- id: realtime/unit/RTN23a/extra.idle-socket-closed-0
  kind: sdk
  reason: >-
    RTN23a drops a silent transport after the service's maxIdleInterval plus realtimeRequestTimeout.
    ably-java starts its timer when the socket opens, from a default interval of 20 s, and does not
    start it again when CONNECTED gives a shorter one.
  pins:
    - check: ASSERT service.dials.length == 2 AND open_sockets() == 1 AND losses[0].reason.code == 80003
      got: service.dials.length is 1, expected 2
- id: realtime/unit/RTN14c/extra.slow-but-in-time-0
  kind: sdk
  reason: >-
    RTN14c fails an attempt to connect after realtimeRequestTimeout. ably-java waits 15 s, or until
    OkHttp gives up, whatever the option says.
  pins:
    - check: ASSERT client.connection.state == ConnectionState.connected AND service.dials.length == 1
      got: service.dials.length is 2, expected 1
- id: realtime/unit/RTN11e/extra.connect-keeps-timeout-0
  kind: sdk
  reason: >-
    RTN11e makes connect() do nothing while CONNECTING or CONNECTED. ably-java drops its transport
    and opens another.
  pins:
    - check: ASSERT service.dials.length == 1
      got: service.dials.length is 2, expected 1
- id: realtime/unit/RTN14e/extra.suspended-mid-attempt-0
  kind: sdk
  reason: >-
    RTN27d has no attempt under way while SUSPENDED. When an attempt times out into that state,
    ably-java leaves its socket open.
  pins:
    - check: ASSERT open_sockets() == 0
      got: open_sockets() is 1, expected 0
- id: realtime/unit/RTN14e/extra.refused-when-suspended-0
  kind: sdk
  reason: >-
    RTN14f keeps a connection SUSPENDED while its attempts fail. When the service answers one with
    DISCONNECTED, ably-java goes to that state.
  pins:
    - check: ASSERT states == ["connecting", "suspended"]
      got: states is [ConnectionState.CONNECTING, ConnectionState.DISCONNECTED], expected ["connecting",
        "suspended"]
- id: realtime/unit/RTN11d/extra.whole-ttl-after-close-0
  kind: sdk
  reason: >-
    RTN11d clears all connection data when a CLOSED or FAILED client connects. ably-java keeps the
    time of its earlier outage, and so is suspended too soon.
  pins:
    - check: ASSERT suspensions IS empty
      got: 'suspensions is [ConnectionStateChange{event: ConnectionEvent.SUSPENDED, previous:
        ConnectionState.CONNECTING, current: ConnectionState.SUSPENDED, retryIn: 30000, reason:
        ErrorInfo{code: 80000, statusCode: 503, message: "Connection reset", href:
        "https://help.abl"… (32 characters)}}, …], expected it to be empty'
- id: realtime/unit/RTN11d/extra.old-outage-forgotten-0
  kind: sdk
  reason: >-
    RTN11d clears all connection data when a CLOSED or FAILED client connects. ably-java keeps the
    time of its earlier outage, and so is suspended too soon.
  pins:
    - check: ASSERT suspensions IS empty
      got: 'suspensions is [ConnectionStateChange{event: ConnectionEvent.SUSPENDED, previous:
        ConnectionState.CONNECTING, current: ConnectionState.SUSPENDED, retryIn: 30000, reason:
        ErrorInfo{code: 80000, statusCode: 503, message: "Connection reset", href:
        "https://help.abl"… (32 characters)}}, …], expected it to be empty'

# specs/realtime/unit/connection/unusual_input.md
- id: realtime/unit/CD1/extra.no-details-0
  kind: sdk
  reason: >-
    ably-java ignores a CONNECTED with no connectionDetails, which CD1 makes optional.
  pins:
    - check: ASSERT client.connection.state == ConnectionState.connected
      got: client.connection.state is ConnectionState.CONNECTING, expected ConnectionState.CONNECTED
- id: realtime/unit/RTF1/extra.unknown-action-0
  kind: sdk
  reason: >-
    RTF1 asks for tolerance of an unknown action. In ably-java one raises an exception in the
    socket's reader, which drops the connection.
  pins:
    - check: ASSERT data_of(inbox) == ["low"] AND states IS empty
      got: data_of(inbox) is [], expected ["low"]
    - check: ASSERT client.connection.state == ConnectionState.connected AND service.dials.length == 1
      got: service.dials.length is 2, expected 1

# specs/realtime/unit/errors.md
- id: realtime/unit/TI1/extra.too-large-0
  kind: sdk
  reason: >-
    RSL1i and RTL6a refuse a publish that is larger than maxMessageSize, with 40009. ably-java has
    no such check.
  pins:
    - check: AWAIT call() FAILS WITH error
      got: AWAIT call() succeeded, expected it to fail
    - check: ASSERT error.code BETWEEN 10000 AND 199999 AND error.statusCode BETWEEN 400 AND 599
      got: error is null, so it has no member code
    - check: ASSERT error.message IS non-empty
      got: error is null, so it has no member message
- id: realtime/unit/TI1/extra.closed-connection-0
  kind: sdk
  reason: >-
    An error's status code is that of an HTTP error (TI1). For a call on a closed connection,
    ably-java gives 200.
  pins:
    - check: ASSERT error.code BETWEEN 10000 AND 199999 AND error.statusCode BETWEEN 400 AND 599
      got: error.statusCode is 200, expected it to be at least 400
      times: 2
- id: realtime/unit/TI1/extra.timeouts-0
  kind: sdk
  reason: >-
    ably-java never reports that an attach timed out (RTL4d), and the error of a ping has its code
    and its status code the wrong way round (TI1).
  pins:
    - check: AWAIT call() FAILS WITH error
      got: "call() did not finish: waited 60000 ms"
    - check: ASSERT error.code BETWEEN 10000 AND 199999 AND error.statusCode BETWEEN 400 AND 599
      got: error is null, so it has no member code
    - check: ASSERT error.message IS non-empty
      got: error is null, so it has no member message
    - check: ASSERT error.code BETWEEN 10000 AND 199999 AND error.statusCode BETWEEN 400 AND 599
      got: error.code is 500, expected it to be at least 10000
- id: realtime/unit/TI1/extra.get-needs-reattach-0
  kind: sdk
  reason: >-
    ably-java builds this ErrorInfo with its code and its status code the wrong way round (TI1), so
    the code is 400 and the status 40000.
  pins:
    - check: ASSERT error.code BETWEEN 10000 AND 199999 AND error.statusCode BETWEEN 400 AND 599
      got: error.code is 400, expected it to be at least 10000

# specs/realtime/unit/logging.md
- id: realtime/unit/TO3c/extra.handler-for-each-client-0
  kind: sdk
  reason: >-
    TO3b and TO3c set a client's log level and handler. ably-java keeps both in static fields, so
    the newest client's apply to all.
  pins:
    - check: ASSERT lines IS non-empty AND quiet_lines IS empty
      got: lines is [], expected it not to be empty
- id: realtime/unit/RSL6b/extra.undecodable-is-logged-0
  kind: sdk
  reason: >-
    RSL6b logs an error for a message that cannot be decoded. For an unknown encoding, ably-java
    logs nothing.
  pins:
    - check: ASSERT lines IS non-empty
      got: lines is [], expected it not to be empty
    - check: ASSERT lines IS non-empty
      nth: 2
      got: lines is [], expected it not to be empty
- id: realtime/unit/TI5/extra.link-in-log-0
  kind: sdk
  reason: >-
    TI5 puts an error's link in its log line. The line that ably-java writes for an ERROR has none.
  pins:
    - check: ASSERT counts IS empty OR max(counts) == 1
      got: "counts is [0], expected it to be empty; or else: max(counts) is 0, expected 1"

# specs/realtime/unit/presence/entering.md
- id: realtime/unit/RTP16c/extra.suspended-channel-0
  kind: sdk
  reason: >-
    RTL4d reports a failure when an attaching channel becomes DETACHED or SUSPENDED. ably-java calls
    the listener of attach() only for ATTACHED and FAILED, so the caller goes on waiting.
  pins:
    - check: "AWAIT channel.attach() WITH timeout: 11s FAILS WITH error"
      got: "channel.attach() did not finish: waited 11000 ms"
- id: realtime/unit/RTL3d2/extra.waits-for-reattach-0
  kind: sdk
  reason: >-
    RTL3d2 holds a queued presence message until its channel is attached again. After a resume,
    ably-java sends it at once.
  pins:
    - check: ASSERT presence_sent(service).length == 0
      got: presence_sent(service).length is 1, expected 0
- id: realtime/unit/RTP16b/extra.no-queue-0
  kind: sdk
  reason: >-
    RTP16b queues presence on an ATTACHING channel only if queueMessages is on. ably-java always
    queues it.
  pins:
    - check: "AWAIT channel.presence.enter() WITH timeout: 1s FAILS WITH error"
      got: "channel.presence.enter() did not finish: waited 1000 ms"
    - check: "AWAIT channel.presence.leave() WITH timeout: 1s FAILS WITH error"
      got: "channel.presence.leave() did not finish: waited 1000 ms"
    - check: ASSERT presence_sent(service) IS empty
      got: "presence_sent(service) is [PresenceMessage{action: PresenceAction.ENTER},
        PresenceMessage{action: PresenceAction.LEAVE}], expected it to be empty"
- id: realtime/unit/RTL11/extra.queue-fails-when-detached-0
  kind: sdk
  reason: >-
    RTL5l detaches a channel at once when the connection is not CONNECTED. ably-java waits for the
    connection.
  pins:
    - check: AWAIT channel.detach()
      got: "channel.detach() did not finish: waited 60000 ms"
- id: realtime/unit/RTP16c/extra.suspended-connection-0
  kind: sdk
  reason: >-
    RTP15e and RTP16c fail a presence message whose implicit attach is refused. While the connection
    is SUSPENDED, ably-java queues it and never answers.
  pins:
    - check: "AWAIT channel.presence.enter() WITH timeout: 100ms FAILS WITH error"
      got: "channel.presence.enter() did not finish: waited 100 ms"
- id: realtime/unit/RTL3d2/extra.reattach-refused-0
  kind: sdk
  reason: >-
    RTL3d2 holds a queued presence message until its channel is attached again. After a resume,
    ably-java sends it at once.
  pins:
    - check: "AWAIT pending WITH timeout: 1s FAILS WITH error"
      got: AWAIT pending succeeded, expected it to fail
    - check: ASSERT presence_sent(service) IS empty
      got: 'presence_sent(service) is [PresenceMessage{data: "a", action: PresenceAction.ENTER}], expected
        it to be empty'
- id: realtime/unit/RTL3d2/extra.serials-stay-in-order-0
  kind: sdk
  reason: >-
    RTL3d2 holds a queued presence message until its channel is attached again. After a resume,
    ably-java sends it at once.
  pins:
    - check: ASSERT [[frame.action, frame.msgSerial] FOR frame IN service.frames IF frame.action !=
        ATTACH] == [[MESSAGE, 0], [PRESENCE, 1]]
      got: "[[frame.action, frame.msgSerial] FOR frame IN service.frames IF frame.action != ATTACH] is
        [[ProtocolMessageAction.PRESENCE, 0], [ProtocolMessageAction.MESSAGE, 1]], expected
        [[ProtocolMessageAction.MESSAGE, 0], [PRESENCE, 1]]"
- id: realtime/unit/RTL3d2/extra.detached-in-outage-0
  kind: sdk
  reason: >-
    RTL5l detaches a channel at once when the connection is not CONNECTED. ably-java waits for the
    connection.
  pins:
    - check: AWAIT channel.detach()
      got: "unexpected error: Detach operation timed out (code 90007)"

# specs/realtime/unit/presence/members.md
- id: realtime/unit/RTP2h/extra.idle-leaves-0
  kind: sdk
  reason: >-
    RTP2h emits a LEAVE only for a member that is present. ably-java emits one for any member.
  pins:
    - check: ASSERT actions_of(events) == [[ENTER, "bob"]] AND (AWAIT present_on(channel)) == ["bob"]
      got: actions_of(events) is [[PresenceAction.ENTER, "bob"], [PresenceAction.LEAVE, "cy"]], expected
        [[PresenceAction.ENTER, "bob"]]
- id: realtime/unit/RTP2b1/extra.synthesized-leave-0
  kind: sdk
  reason: >-
    With equal timestamps, RTP2b1a takes the incoming message as the newer. ably-java keeps the
    existing one.
  pins:
    - check: ASSERT (AWAIT present_on(channel)) == remaining
      got: (AWAIT present_on(channel)) is ["bob"], expected []
- id: realtime/unit/RTP11e/extra.get-fails-with-attach-0
  kind: sdk
  reason: >-
    RTP11e fails get() with the error of the attach. ably-java gives 90001.
  pins:
    - check: AWAIT getting FAILS WITH code == 40160
      got: code is 90001, expected 40160
    - check: AWAIT channel.presence.get() FAILS WITH code == 90001, statusCode == 400
      got: statusCode is 0, expected 400
- id: realtime/unit/RTF1/extra.unknown-presence-action-0
  kind: sdk
  reason: >-
    RTF1 asks for tolerance of an unknown enum value. In ably-java, a presence message with an
    unknown action loses the rest of its frame.
  pins:
    - check: ASSERT (AWAIT present_on(channel)) == ["cy"]
      got: (AWAIT present_on(channel)) is [], expected ["cy"]

# specs/realtime/unit/presence/reentry.md
- id: realtime/unit/RTP17g1/extra.new-connection-0
  kind: sdk
  reason: >-
    RTP17g1 leaves the id out of a re-entry on a new connection. ably-java sends the old one.
  pins:
    - check: ASSERT actions_of(sent) == [[ENTER, "ann"]] AND sent[0].id IS null
      got: sent[0].id is "conn-1:0:0", expected it to be null
- id: realtime/unit/RTP17b/extra.despite-synthesized-leave-0
  kind: sdk
  reason: >-
    RTP17b keeps the client's own member through a synthesized leave. ably-java removes it, and so
    does not enter it again.
  pins:
    - check: ASSERT actions_of(presence_sent(service)) == [[ENTER, "ann"]]
      got: actions_of(presence_sent(service)) is [], expected [[PresenceAction.ENTER, "ann"]]
- id: realtime/unit/RTP17h/extra.new-connection-lower-serial-0
  kind: sdk
  reason: >-
    The map of the client's own members compares serials across connections, so a re-entry uses the
    old connection's data (RTP17h).
  pins:
    - check: ASSERT presence_sent(service).last.data == "moved"
      got: presence_sent(service).last.data is "here", expected "moved"

# specs/realtime/unit/presence/sync.md
- id: realtime/unit/RTP1/extra.get-waits-0
  kind: sdk
  reason: >-
    RTP11c1 has get() return at once when waitForSync is off. In ably-java it blocks on the lock of
    another get() that is waiting for the sync.
  pins:
    - check: ASSERT (AWAIT present_on(channel)) == ["bob"]
      got: "channel.presence.get(waitForSync: false) did not finish: waited 60000 ms"
- id: realtime/unit/RTP2h2a/extra.leave-overtakes-sync-0
  kind: sdk
  reason: >-
    During a sync, RTP2h2 stores a LEAVE as ABSENT and emits nothing. ably-java emits it and deletes
    the member, so an older entry later in the sync brings the member back.
  pins:
    - check: ASSERT (AWAIT channel.presence.get()) IS empty
      got: '(AWAIT channel.presence.get()) is [PresenceMessage{action: PresenceAction.PRESENT, id:
        "peer:1:0", timestamp: 1000, clientId: "bob", connectionId: "peer"}], expected it to be
        empty'
    - check: "ASSERT NONE event IN events: event.action == PRESENT"
      got: for an item of events, event.action is PresenceAction.PRESENT, expected anything but
        PresenceAction.PRESENT
    - check: ASSERT events.length <= 1
      got: events.length is 2, expected it to be at most 1
- id: realtime/unit/RTP19a/extra.cut-short-empties-set-0
  kind: sdk
  reason: >-
    RTP19a empties the presence map on an ATTACHED with no HAS_PRESENCE. If a sync was cut short,
    ably-java keeps the members that it had brought.
  pins:
    - check: ASSERT (AWAIT present_on(channel)) IS empty
      got: (AWAIT present_on(channel)) is ["bob"], expected it to be empty
- id: realtime/unit/RTP18b/extra.last-page-without-members-0
  kind: sdk
  reason: >-
    RTP18b ends a sync at an empty cursor. If that SYNC has no members, ably-java crashes on it, and
    get() waits for ever.
  pins:
    - check: ASSERT (AWAIT getting).length == 1
      got: "getting did not finish: waited 60000 ms"

# specs/realtime/unit/wrong_types.md
- id: realtime/unit/TB2c/extra.params-not-a-map-0
  kind: not-applicable
  reason: >-
    The test passes a value of the wrong type, which Java's compiler refuses.
  pins:
    - check: "AWAIT channel.setOptions(RealtimeChannelOptions(params: params)) FAILS WITH error"
      got: "the SDK's ChannelOptions.params does not take this: String cannot be a Map"
    - check: "AWAIT channel.setOptions(RealtimeChannelOptions(params: params)) FAILS WITH error"
      got: "the SDK's ChannelOptions.params does not take this: list cannot be a Map"
- id: realtime/unit/TB2d/extra.modes-not-modes-0
  kind: not-applicable
  reason: >-
    The test passes a value of the wrong type, which Java's compiler refuses.
  pins:
    - check: "AWAIT channel.setOptions(RealtimeChannelOptions(modes: modes)) FAILS WITH error"
      got: "the SDK's ChannelOptions.modes does not take this: Long cannot be a ChannelMode[]"
    - check: "AWAIT channel.setOptions(RealtimeChannelOptions(modes: modes)) FAILS WITH error"
      got: "the SDK's ChannelOptions.modes does not take this: String cannot be a ChannelMode"
    - check: "AWAIT channel.setOptions(RealtimeChannelOptions(modes: modes)) FAILS WITH error"
      got: "the SDK's ChannelOptions.modes does not take this: Double cannot be a ChannelMode"
- id: realtime/unit/RTE3/extra.on-needs-listener-0
  kind: not-applicable
  reason: >-
    The test passes a value of the wrong type, which Java's compiler refuses.
  pins:
    - check: channel.on(ChannelEvent.detached, 7) FAILS WITH error
      got: the SDK has no overload RealtimeChannel.on(DETACHED, Long)
- id: realtime/unit/RTE4/extra.once-needs-listener-0
  kind: not-applicable
  reason: >-
    The test passes a value of the wrong type, which Java's compiler refuses.
  pins:
    - check: channel.once(ChannelEvent.detached, 7) FAILS WITH error
      got: the SDK has no overload RealtimeChannel.once(DETACHED, Long)
- id: realtime/unit/RTE5/extra.off-needs-listener-0
  kind: not-applicable
  reason: >-
    The test passes a value of the wrong type, which Java's compiler refuses.
  pins:
    - check: channel.off(ChannelEvent.detached, 7) FAILS WITH error
      got: the SDK has no overload RealtimeChannel.off(DETACHED, Long)
- id: realtime/unit/RTL7b/extra.subscribe-needs-listener-0
  kind: not-applicable
  reason: >-
    The test passes a value of the wrong type, which Java's compiler refuses.
  pins:
    - check: AWAIT channel.subscribe("tide", 7) FAILS WITH error
      got: the SDK has no overload RealtimeChannel.subscribe(String, Long)
    - check: AWAIT channel.presence.subscribe(PresenceAction.enter, 7) FAILS WITH error
      got: the SDK has no overload RealtimePresence.subscribe(ENTER, Long)
- id: realtime/unit/TO3k6/extra.host-not-a-name-0
  kind: not-applicable
  reason: >-
    The test passes a value of the wrong type, which Java's compiler refuses.
  pins:
    - check: "realtime_client({fallbackHosts: [host], autoConnect: false}) FAILS WITH error"
      got: "the SDK's ClientOptions.fallbackHosts does not take this: Long cannot be a String"
    - check: "realtime_client({fallbackHosts: [host], autoConnect: false}) FAILS WITH error"
      got: "the SDK's ClientOptions.fallbackHosts does not take this: list cannot be a String"
- id: realtime/unit/RSA7c/extra.client-id-not-text-0
  kind: not-applicable
  reason: >-
    The test passes a value of the wrong type, which Java's compiler refuses.
  pins:
    - check: "realtime_client({clientId: 7, autoConnect: false}) FAILS WITH error"
      got: "the SDK's ClientOptions.clientId does not take this: Long cannot be a String"
    - check: 'rest_client({clientId: 7, token: "a"}) FAILS WITH error'
      got: "the SDK's ClientOptions.clientId does not take this: Long cannot be a String"

# specs/rest/unit/auth/auth_url.md
- id: rest/unit/RSA8c3/extra.replaced-0
  kind: sdk
  reason: >-
    RSA8e has the AuthOptions of requestToken() replace the client's. ably-java still calls the
    client's own authUrl.
  pins:
    - check: ASSERT requests[0].url.host == "other.test" AND requests[0].method == "POST"
      got: requests[0].url.host is "auth.test", expected "other.test"
- id: rest/unit/RSA4f/extra.unusable-response-0
  kind: sdk
  reason: >-
    RSA4e asks for 40170 and status 401 when a REST client's authCallback or authUrl fails.
    ably-java gives 80019, the code for a connection.
  pins:
    - check: "AWAIT rest_client({authUrl: AUTH_URL}).auth.requestToken() FAILS WITH code == 40170,
        statusCode == 401"
      got: code is 80019, expected 40170
    - check: "AWAIT rest_client({authUrl: AUTH_URL}).auth.requestToken() FAILS WITH code == 40170,
        statusCode == 401"
      got: statusCode is 406, expected 401
    - check: "AWAIT rest_client({authUrl: AUTH_URL}).auth.requestToken() FAILS WITH code == 40170,
        statusCode == 401"
      got: "AWAIT rest_client({authUrl: AUTH_URL}).auth.requestToken() succeeded, expected it to fail"
    - check: "AWAIT rest_client({authUrl: AUTH_URL}).auth.requestToken() FAILS WITH code == 40170,
        statusCode == 401"
      got: code is null, so it has no member code
    - check: "AWAIT rest_client({authUrl: AUTH_URL}).auth.requestToken() FAILS WITH code == 40170,
        statusCode == 401"
      got: statusCode is null, so it has no member statusCode
- id: rest/unit/RSA4e/extra.unreachable-0
  kind: sdk
  reason: >-
    RSA4e asks for 40170 and status 401 when a REST client's authCallback or authUrl fails.
    ably-java gives 80019, the code for a connection.
  pins:
    - check: ASSERT error.code == 40170
      got: error.code is 80019, expected 40170
- id: rest/unit/RSA4f/extra.unusable-callback-result-0
  kind: sdk
  reason: >-
    RSA4e asks for 40170 and status 401 when a REST client's authCallback or authUrl fails.
    ably-java gives 80019, the code for a connection.
  pins:
    - check: "AWAIT rest_client({authCallback: (params) => result}).auth.requestToken() FAILS WITH code ==
        40170"
      got: code is 80019, expected 40170
    - check: "AWAIT rest_client({authCallback: (params) => result}).auth.requestToken() FAILS WITH code ==
        40170"
      got: "AWAIT rest_client({authCallback: (params) => result}).auth.requestToken() succeeded, expected
        it to fail"
    - check: "AWAIT rest_client({authCallback: (params) => result}).auth.requestToken() FAILS WITH code ==
        40170"
      got: code is null, so it has no member code
- id: rest/unit/RSA4f/extra.no-content-type-0
  kind: sdk
  reason: >-
    RSA4e asks for 40170 and status 401 when a REST client's authCallback or authUrl fails.
    ably-java gives 80019, the code for a connection.
  pins:
    - check: "AWAIT rest_client({authUrl: AUTH_URL}).auth.requestToken() FAILS WITH code == 40170,
        statusCode == 401"
      got: code is 80019, expected 40170
      times: 2
    - check: "AWAIT rest_client({authUrl: AUTH_URL}).auth.requestToken() FAILS WITH code == 40170,
        statusCode == 401"
      got: statusCode is 406, expected 401
- id: rest/unit/RSA4f/extra.oversized-details-0
  kind: sdk
  reason: >-
    RSA4f refuses a token of more than 128 KiB. ably-java has no such check.
  pins:
    - check: "AWAIT rest_client({authUrl: AUTH_URL}).auth.requestToken() FAILS WITH code == 40170,
        statusCode == 401"
      got: "AWAIT rest_client({authUrl: AUTH_URL}).auth.requestToken() succeeded, expected it to fail"
    - check: "AWAIT rest_client({authUrl: AUTH_URL}).auth.requestToken() FAILS WITH code == 40170,
        statusCode == 401"
      got: code is null, so it has no member code
    - check: "AWAIT rest_client({authUrl: AUTH_URL}).auth.requestToken() FAILS WITH code == 40170,
        statusCode == 401"
      got: statusCode is null, so it has no member statusCode
    - check: "AWAIT rest_client({authCallback: (params) => details}).auth.requestToken() FAILS WITH code
        == 40170, statusCode == 401"
      got: "AWAIT rest_client({authCallback: (params) => details}).auth.requestToken() succeeded, expected
        it to fail"
    - check: "AWAIT rest_client({authCallback: (params) => details}).auth.requestToken() FAILS WITH code
        == 40170, statusCode == 401"
      got: code is null, so it has no member code
    - check: "AWAIT rest_client({authCallback: (params) => details}).auth.requestToken() FAILS WITH code
        == 40170, statusCode == 401"
      got: statusCode is null, so it has no member statusCode
- id: rest/unit/RSA4f/extra.no-token-in-result-0
  kind: sdk
  reason: >-
    RSA4e and RSA4f ask for 40170 when a callback gives no usable token. ably-java gives 80019, and
    takes an empty string for a token.
  pins:
    - check: 'AWAIT rest_client({authCallback: (params) => result}).channels.get("dock").history() FAILS
        WITH code == 40170, statusCode == 401'
      got: code is 80019, expected 40170
      times: 2
    - check: 'AWAIT rest_client({authCallback: (params) => result}).channels.get("dock").history() FAILS
        WITH code == 40170, statusCode == 401'
      got: 'AWAIT rest_client({authCallback: (params) => result}).channels.get("dock").history()
        succeeded, expected it to fail'
    - check: 'AWAIT rest_client({authCallback: (params) => result}).channels.get("dock").history() FAILS
        WITH code == 40170, statusCode == 401'
      got: code is null, so it has no member code
    - check: 'AWAIT rest_client({authCallback: (params) => result}).channels.get("dock").history() FAILS
        WITH code == 40170, statusCode == 401'
      got: statusCode is null, so it has no member statusCode
    - check: ASSERT requests IS empty
      got: 'requests is [PendingRequest{method: "GET", url: <URL>, headers: {<text>}, …}], expected it to
        be empty'
- id: rest/unit/RSA4e/extra.error-page-0
  kind: sdk
  reason: >-
    RSA4e asks for 40170 and status 401 when a REST client's authCallback or authUrl fails.
    ably-java gives 80019, the code for a connection.
  pins:
    - check: "AWAIT rest_client({authUrl: AUTH_URL}).auth.requestToken() FAILS WITH code == 40170,
        statusCode == 401"
      got: code is 80019, expected 40170
    - check: "AWAIT rest_client({authUrl: AUTH_URL}).auth.requestToken() FAILS WITH code == 40170,
        statusCode == 401"
      got: statusCode is 500, expected 401
- id: rest/unit/RSA4e/extra.explicit-error-0
  kind: sdk
  reason: >-
    RSA4e passes on an error that Ably itself gave. ably-java replaces that of an authUrl with 80019.
  pins:
    - check: "AWAIT rest_client({authUrl: AUTH_URL}).auth.requestToken() FAILS WITH code == 40160,
        statusCode == 401"
      got: code is 80019, expected 40160
- id: rest/unit/RSA4e/extra.callback-times-out-0
  kind: sdk
  reason: >-
    RSA4e fails a request whose authCallback times out. ably-java waits without limit.
  pins:
    - check: "AWAIT rest_client({authCallback: (params) => Future.never()}).auth.requestToken() WITH
        timeout: 1 minute FAILS WITH code == 40170, statusCode == 401"
      got: "rest_client({authCallback: (params) => Future.never()}).auth.requestToken() did not finish:
        waited 60000 ms"
    - check: "AWAIT rest_client({authCallback: (params) => Future.never()}).auth.requestToken() WITH
        timeout: 1 minute FAILS WITH code == 40170, statusCode == 401"
      got: code is null, so it has no member code
    - check: "AWAIT rest_client({authCallback: (params) => Future.never()}).auth.requestToken() WITH
        timeout: 1 minute FAILS WITH code == 40170, statusCode == 401"
      got: statusCode is null, so it has no member statusCode

# specs/rest/unit/auth/credentials.md
- id: rest/unit/RSA15c/extra.token-for-another-client-0
  kind: sdk
  reason: >-
    ably-java refuses a token for another clientId (RSA15a, RSA15c) with 40101, the code for invalid
    credentials. The code for incompatible ones is 40102.
  pins:
    - check: 'AWAIT request_from(rest_client({authCallback: token_source("bob").callback, clientId:
        "ann"})) FAILS WITH code == 40102'
      got: code is 40101, expected 40102
- id: rest/unit/RSA15a/extra.given-token-for-another-0
  kind: sdk
  reason: >-
    ably-java refuses a token for another clientId (RSA15a, RSA15c) with 40101, the code for invalid
    credentials. The code for incompatible ones is 40102.
  pins:
    - check: attempt() FAILS WITH code == 40102
      got: code is 40101, expected 40102

# specs/rest/unit/auth/no_token.md
- id: rest/unit/RSA4e/extra.plain-error-sends-nothing-0
  kind: sdk
  reason: >-
    RSA4e asks for 40170 and status 401 when a REST client's authCallback or authUrl fails.
    ably-java gives 80019, the code for a connection.
  pins:
    - check: ASSERT error IS ErrorInfo AND error.code == 40170 AND error.statusCode == 401
      got: error.code is 80019, expected 40170
- id: rest/unit/RSA4f/extra.bad-value-sends-nothing-0
  kind: sdk
  reason: >-
    RSA4e and RSA4f ask for 40170 when a token is unusable or larger than 128 KiB. ably-java gives
    80019 for some such values, and goes on with the others.
  pins:
    - check: ASSERT error IS ErrorInfo AND error.code == 40170 AND error.statusCode == 401
      got: error.code is 80019, expected 40170
      times: 4
    - check: AWAIT client.channels.get("dock").publish("tide", "low") FAILS WITH error
      got: AWAIT client.channels.get("dock").publish("tide", "low") succeeded, expected it to fail
      times: 2
    - check: ASSERT error IS ErrorInfo AND error.code == 40170 AND error.statusCode == 401
      got: error is null, expected it to be ErrorInfo
      times: 2
    - check: ASSERT [host FOR host IN hosts_of(requests) IF host != "tokens.test"] IS empty
      got: '[host FOR host IN hosts_of(requests) IF host != "tokens.test"] is ["rest.ably.io"], expected
        it to be empty'
      times: 2
    - check: ASSERT client.auth.tokenDetails IS null
      got: 'client.auth.tokenDetails is TokenDetails{token:
        "xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx"…
        (131073 characters)}, expected it to be null'
    - check: ASSERT client.auth.tokenDetails IS null
      got: 'client.auth.tokenDetails is TokenDetails{token:
        "xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx"…
        (131073 characters), …}, expected it to be null'
- id: rest/unit/RSA4f/extra.bad-response-sends-nothing-0
  kind: sdk
  reason: >-
    RSA4e and RSA4f ask for 40170 when a token is unusable or larger than 128 KiB. ably-java gives
    80019 for some such values, and goes on with the others.
  pins:
    - check: ASSERT error IS ErrorInfo AND error.code == 40170 AND error.statusCode == 401
      got: error.code is 80019, expected 40170
      times: 2
    - check: AWAIT client.channels.get("dock").publish("tide", "low") FAILS WITH error
      got: AWAIT client.channels.get("dock").publish("tide", "low") succeeded, expected it to fail
      times: 2
    - check: ASSERT error IS ErrorInfo AND error.code == 40170 AND error.statusCode == 401
      got: error is null, expected it to be ErrorInfo
      times: 2
    - check: ASSERT [host FOR host IN hosts_of(requests) IF host != "tokens.test"] IS empty
      got: '[host FOR host IN hosts_of(requests) IF host != "tokens.test"] is ["rest.ably.io",
        "rest.ably.io"], expected it to be empty'
      times: 2
    - check: ASSERT client.auth.tokenDetails IS null
      got: 'client.auth.tokenDetails is TokenDetails{token: "issued-1", expires: 1767229201000, issued:
        1767225601000, capability: "{\"*\":[\"*\"]}"}, expected it to be null'
    - check: ASSERT client.auth.tokenDetails IS null
      got: 'client.auth.tokenDetails is TokenDetails{token: "issued-1", expires: 1767229203000, issued:
        1767225603000, capability: "{\"*\":[\"*\"]}"}, expected it to be null'
- id: rest/unit/RSA4e/extra.late-request-sends-nothing-0
  kind: sdk
  reason: >-
    RSA4e fails a request whose authCallback times out. ably-java waits without limit.
  pins:
    - check: AWAIT client.channels.get("dock").publish("tide", "low") FAILS WITH error
      got: 'client.channels.get("dock").publish("tide", "low") did not finish: waited 60000 ms'
    - check: ASSERT error IS ErrorInfo AND error.code == 40170 AND error.statusCode == 401
      got: error is null, expected it to be ErrorInfo
    - check: ASSERT requests IS empty AND client.auth.tokenDetails IS null
      got: 'requests is [PendingRequest{method: "POST", url: <URL>, headers: {<text>}, …}, …], expected it
        to be empty'

# specs/rest/unit/auth/renewal.md
- id: rest/unit/RSA4b/extra.only-once-0
  kind: sdk
  reason: >-
    RSA4b and RSC10 renew the token after a 401 with a code from 40140 to 40149. ably-java does so
    only if the response also has a WWW-Authenticate header, which no clause mentions, and which the
    mocks and the local sandbox do not send.
  pins:
    - check: AWAIT channel.history() FAILS WITH code == 40141
      got: code is 40142, expected 40141
    - check: ASSERT requests.length == 2
      got: requests.length is 1, expected 2
- id: rest/unit/RSA4b/extra.each-request-may-renew-0
  kind: sdk
  reason: >-
    RSA4b and RSC10 renew the token after a 401 with a code from 40140 to 40149. ably-java does so
    only if the response also has a WWW-Authenticate header, which no clause mentions, and which the
    mocks and the local sandbox do not send.
  pins:
    - check: AWAIT channel.history()
      got: "unexpected error: Problem 40142 (code 40142)"
- id: rest/unit/RSA4b/extra.renewal-and-fallback-0
  kind: sdk
  reason: >-
    RSA4b and RSC10 renew the token after a 401 with a code from 40140 to 40149. ably-java does so
    only if the response also has a WWW-Authenticate header, which no clause mentions, and which the
    mocks and the local sandbox do not send.
  pins:
    - check: AWAIT channel.history()
      got: "unexpected error: Problem 40142 (code 40142)"
- id: rest/unit/RSA4b/extra.renewal-on-next-page-0
  kind: sdk
  reason: >-
    RSA4b and RSC10 renew the token after a 401 with a code from 40140 to 40149. ably-java does so
    only if the response also has a WWW-Authenticate header, which no clause mentions, and which the
    mocks and the local sandbox do not send.
  pins:
    - check: AWAIT (AWAIT channel.history()).next()
      got: "unexpected error: Problem 40142 (code 40142)"
- id: rest/unit/RSA4b/extra.renewal-for-request-0
  kind: sdk
  reason: >-
    RSA4b and RSC10 renew the token after a 401 with a code from 40140 to 40149. ably-java does so
    only if the response also has a WWW-Authenticate header, which no clause mentions, and which the
    mocks and the local sandbox do not send.
  pins:
    - check: ASSERT response.statusCode == 200 AND source.calls.length == 2 AND
        requests[1].headers["X-Ably-Version"] == "3"
      got: response.statusCode is 401, expected 200
- id: rest/unit/RSA4e/extra.callback-fails-0
  kind: sdk
  reason: >-
    RSA4e asks for 40170 and status 401 when a REST client's authCallback or authUrl fails.
    ably-java gives 80019, the code for a connection.
  pins:
    - check: AWAIT channel.history() FAILS WITH code == 40170, statusCode == 401
      got: code is 80019, expected 40170
- id: rest/unit/RSA4a2/extra.cannot-renew-0
  kind: sdk
  reason: >-
    RSA4a2 asks for 40171 when a request's token is refused and cannot be renewed. ably-java passes
    on the service's own error.
  pins:
    - check: 'AWAIT rest_client({token: "only"}).channels.get("dock").history() FAILS WITH code == 40171'
      got: code is 40142, expected 40171
- id: rest/unit/RSA4b1/extra.expired-by-server-clock-0
  kind: sdk
  reason: >-
    RSA4b and RSC10 renew the token after a 401 with a code from 40140 to 40149. ably-java does so
    only if the response also has a WWW-Authenticate header, which no clause mentions, and which the
    mocks and the local sandbox do not send.
  pins:
    - check: AWAIT channel.history()
      nth: 3
      got: "unexpected error: Problem 40142 (code 40142)"
- id: rest/unit/RSA10a/extra.leaves-basic-auth-0
  kind: sdk
  reason: >-
    RSA10a has a client use token auth after authorize(). One that began with a key goes on sending
    that key in ably-java.
  pins:
    - check: ASSERT bears(requests[1], "issued-1")
      got: bears(requests[1], "issued-1") is false, expected true
- id: rest/unit/RSA10g/extra.stored-for-renewal-0
  kind: sdk
  reason: >-
    RSA4b and RSC10 renew the token after a 401 with a code from 40140 to 40149. ably-java does so
    only if the response also has a WWW-Authenticate header, which no clause mentions, and which the
    mocks and the local sandbox do not send.
  pins:
    - check: AWAIT channel.history()
      got: "unexpected error: Problem 40142 (code 40142)"
- id: rest/unit/AO2h/extra.given-token-0
  kind: sdk
  reason: >-
    RSA10e uses a token that is given to authorize(). ably-java stores it, but goes on sending the
    Authorization header of the old one.
  pins:
    - check: ASSERT bears(requests[0], "a") AND bears(requests[1], "b") AND source.calls IS empty
      got: bears(requests[1], "b") is false, expected true
- id: rest/unit/RSA4b/extra.retry-bears-new-token-0
  kind: sdk
  reason: >-
    RSA4b and RSC10 renew the token after a 401 with a code from 40140 to 40149. ably-java does so
    only if the response also has a WWW-Authenticate header, which no clause mentions, and which the
    mocks and the local sandbox do not send.
  pins:
    - check: AWAIT channel.history()
      got: "unexpected error: Problem 40142 (code 40142)"
- id: rest/unit/RSA10a/extra.authorize-fails-0
  kind: sdk
  reason: >-
    RSA4e asks for 40170 and status 401 when a REST client's authCallback or authUrl fails.
    ably-java gives 80019, the code for a connection.
  pins:
    - check: AWAIT client.auth.authorize() FAILS WITH code == 40170
      got: code is 80019, expected 40170
- id: rest/unit/RSA16a/extra.token-details-0
  kind: sdk
  reason: >-
    RSA4b and RSC10 renew the token after a 401 with a code from 40140 to 40149. ably-java does so
    only if the response also has a WWW-Authenticate header, which no clause mentions, and which the
    mocks and the local sandbox do not send.
  pins:
    - check: AWAIT channel.history()
      nth: 2
      got: "unexpected error: Problem 40142 (code 40142)"
- id: rest/unit/RSA10e/extra.token-and-means-0
  kind: sdk
  reason: >-
    RSA4b and RSC10 renew the token after a 401 with a code from 40140 to 40149. ably-java does so
    only if the response also has a WWW-Authenticate header, which no clause mentions, and which the
    mocks and the local sandbox do not send.
  pins:
    - check: AWAIT channel.history()
      nth: 2
      got: "unexpected error: Problem 40142 (code 40142)"
- id: rest/unit/RSA10k/extra.query-time-once-0
  kind: sdk
  reason: >-
    RSA10k keeps using the offset from the service's clock once it is known. ably-java uses it only
    for a call that sets queryTime.
  pins:
    - check: ASSERT [body_of(request)["timestamp"] FOR request IN requests[1:]] == [now() + 1h - 5s, now()
        + 1h]
      got: '[body_of(request)["timestamp"] FOR request IN requests[1:]] is [1767229200000, 1767225605000],
        expected [1767229200000, 1767229205000]'
- id: rest/unit/RSA4b/extra.renewal-fails-0
  kind: sdk
  reason: >-
    RSA4b and RSC10 renew the token after a 401 with a code from 40140 to 40149. ably-java does so
    only if the response also has a WWW-Authenticate header, which no clause mentions, and which the
    mocks and the local sandbox do not send.
  pins:
    - check: AWAIT channel.history() FAILS WITH code == 40170
      got: code is 40142, expected 40170
- id: rest/unit/RSA16d/extra.details-cleared-0
  kind: sdk
  reason: >-
    RSA4b and RSC10 renew the token after a 401 with a code from 40140 to 40149. ably-java does so
    only if the response also has a WWW-Authenticate header, which no clause mentions, and which the
    mocks and the local sandbox do not send.
  pins:
    - check: ASSERT client.auth.tokenDetails IS null
      got: 'client.auth.tokenDetails is TokenDetails{token: "token-1", expires: 1767229200000, issued:
        1767225600000, capability: "{\"*\":[\"*\"]}"}, expected it to be null'
- id: rest/unit/RSA4e/extra.both-waiters-fail-0
  kind: sdk
  reason: >-
    RSA4e asks for 40170 and status 401 when a REST client's authCallback or authUrl fails.
    ably-java gives 80019, the code for a connection.
  pins:
    - check: AWAIT pending FAILS WITH code == 40170
      got: code is 80019, expected 40170
      times: 2

# specs/rest/unit/auth/token_requests.md
- id: rest/unit/RSA6/extra.capability-as-map-0
  kind: not-applicable
  reason: >-
    The test gives a capability as a map. ably-java takes only the JSON text of RSA6.
  pins:
    - check: "AWAIT rest_client().auth.requestToken(TokenParams(capability: rights))"
      got: "the SDK's TokenParams.capability does not take this: map cannot be a String"

# specs/rest/unit/bad_bodies.md
- id: rest/unit/RSC16/extra.no-time-0
  kind: sdk
  reason: >-
    When the answer to time() (RSC16) is an empty list, ably-java crashes with an
    ArrayIndexOutOfBoundsException.
  pins:
    - check: AWAIT client.time() FAILS WITH error
      got: "the SDK crashed: java.lang.ArrayIndexOutOfBoundsException: Index 0 out of bounds for length 0
        at io.ably.lib.rest.AblyBase$1$1.handleResponse(AblyBase.java:239)"
- id: rest/unit/RSA9d/extra.no-time-to-sign-0
  kind: sdk
  reason: >-
    When the answer to time() (RSC16) is an empty list, ably-java crashes with an
    ArrayIndexOutOfBoundsException.
  pins:
    - check: AWAIT auth.createTokenRequest() FAILS WITH error
      got: "the SDK crashed: java.lang.ArrayIndexOutOfBoundsException: Index 0 out of bounds for length 0
        at io.ably.lib.rest.AblyBase$1$1.handleResponse(AblyBase.java:239)"
- id: rest/unit/TG3/extra.page-unreadable-0
  variant: msgpack
  kind: sdk
  reason: >-
    RSC8d and RSC8e have a response decoded by its type, or refused. For a msgpack body, stats() in
    ably-java does neither, and succeeds.
  pins:
    - check: AWAIT client.stats() FAILS WITH error
      got: AWAIT client.stats() succeeded, expected it to fail

# specs/rest/unit/channel.md
- id: rest/unit/TO3l8/extra.default-size-0
  kind: sdk
  reason: >-
    RSL1i and RTL6a refuse a publish that is larger than maxMessageSize, with 40009. ably-java has
    no such check.
  pins:
    - check: 'AWAIT channel.publish([Message(data: "x" * 65536), Message(data: "x")]) FAILS WITH code ==
        40009'
      got: 'AWAIT channel.publish([Message(data: "x" * 65536), Message(data: "x")]) succeeded, expected it
        to fail'
    - check: 'AWAIT channel.publish([Message(data: "x" * 65536), Message(data: "x")]) FAILS WITH code ==
        40009'
      got: code is null, so it has no member code
    - check: ASSERT requests.length == 1
      got: requests.length is 2, expected 1
- id: rest/unit/RSL11a1/extra.message-as-serial-0
  kind: sdk
  reason: >-
    RSL11a1 has getMessage() take a Message too. ably-java takes only a serial.
  pins:
    - check: 'ASSERT (AWAIT channel.getMessage(Message(serial: "s-1"))).data == "low"'
      got: the SDK has no overload RestChannel.getMessage(Message)
    - check: 'AWAIT channel.getMessageVersions(Message(serial: "s-1"))'
      got: the SDK has no overload RestChannel.getMessageVersions(Message)
- id: rest/unit/RSL15b7/extra.edit-what-was-read-0
  kind: sdk
  reason: >-
    RSL15b sends an edit as a PATCH with an action and a version. This release is older than that
    clause. It sends no action, calls the version "operation", and deletes with a POST.
  pins:
    - check: 'ASSERT body["action"] == 2 AND body["version"] == {description: "spam"} AND body["encoding"]
        == "json" AND parse_json(body["data"]) == [1]'
      got: body["action"] is null, expected 2
- id: rest/unit/RSL1a/extra.not-a-message-0
  kind: not-applicable
  reason: >-
    The test passes a value of the wrong type, which Java's compiler refuses.
  pins:
    - check: AWAIT channel.publish(7) FAILS WITH error
      got: the SDK has no overload RestChannel.publish(Long)
- id: rest/unit/RSAN1a3/extra.no-annotation-0
  kind: sdk
  reason: >-
    RSAN1a3 refuses an annotation that has no type. Given null, ably-java throws a
    NullPointerException.
  pins:
    - check: AWAIT channel.annotations.publish("s-1", null) FAILS WITH error
      got: 'the SDK crashed: java.lang.NullPointerException: Cannot assign field "action" because
        "annotation" is null at
        io.ably.lib.rest.RestAnnotations.publishImpl(RestAnnotations.java:249)'

# specs/rest/unit/client_options.md
- id: rest/unit/RSA7c/extra.null-client-id-0
  kind: sdk
  reason: >-
    A client with a key and no clientId has none until the service gives it one (RSA12b, RSA7b).
    ably-java sets it to "*" at once, and then refuses any other with 40101.
  pins:
    - check: "ASSERT rest_client({clientId: null}).auth.clientId IS null"
      got: 'rest_client({clientId: null}).auth.clientId is "*", expected it to be null'
- id: rest/unit/RSC1b/extra.no-credentials-0
  kind: sdk
  reason: >-
    RSC1b asks for 40106 when a client has no way to authenticate. ably-java gives 40000.
  pins:
    - check: "Rest(options: ClientOptions(...options)) FAILS WITH code == 40106"
      got: code is 40000, expected 40106
      times: 3
- id: rest/unit/RTC12/extra.realtime-constructors-0
  kind: sdk
  reason: >-
    RSC1b asks for 40106 when a client has no way to authenticate. ably-java gives 40000.
  pins:
    - check: "Realtime(options: ClientOptions(autoConnect: false)) FAILS WITH code == 40106"
      got: code is 40000, expected 40106
- id: rest/unit/REC2c5/extra.environment-fallbacks-0
  kind: sdk
  reason: >-
    This release is older than REC1 and REC2. Its default hosts are rest.ably.io, realtime.ably.io
    and a to e.ably-realtime.com, and an environment is a prefix to those.
  pins:
    - check: ASSERT requests[1].url.host MATCHES "^acme\.[a-e]\.fallback\.ably-realtime\.com$"
      got: requests[1].url.host is "acme-<word>-fallback.ably-realtime.com", expected it to match
        "^acme\\.[a-e]\\.fallback\\.ably-realtime\\.com$"
- id: rest/unit/REC2c6/extra.own-host-has-no-fallback-0
  kind: sdk
  reason: >-
    REC1d2 makes realtimeHost the primary domain for requests too. This release is older than REC1,
    and its REST client does not read that option.
  pins:
    - check: ASSERT hosts_of(requests) == ["a.test", "b.test"]
      got: hosts_of(requests) is ["a.test", "rest.ably.io", "<word>.ably-realtime.com",
        "<word>.ably-realtime.com", "<word>.ably-realtime.com"], expected ["a.test", "b.test"]
- id: rest/unit/RSA4/extra.basic-auth-forced-0
  kind: sdk
  reason: >-
    RSA4 infers token auth from an authCallback only if useTokenAuth is not given. ably-java cannot
    tell false from unset, and so uses token auth.
  pins:
    - check: ASSERT requests[0].headers["Authorization"] == "Basic " + base64_encode(API_KEY) AND
        source.calls IS empty
      got: requests[0].headers["Authorization"] is "Bearer dG9rZW4tMQ==", expected "Basic
        aGFyYm91ci5waWxvdDpzcHJpbmctdGlkZQ=="
- id: rest/unit/RSA4/extra.token-then-key-0
  kind: sdk
  reason: >-
    RSA4b and RSC10 renew the token after a 401 with a code from 40140 to 40149. ably-java does so
    only if the response also has a WWW-Authenticate header, which no clause mentions, and which the
    mocks and the local sandbox do not send.
  pins:
    - check: AWAIT channel.history()
      got: "unexpected error: Problem 40142 (code 40142)"
- id: rest/unit/RSC1b/extra.malformed-key-0
  kind: sdk
  reason: >-
    RSC1b refuses invalid arguments. ably-java takes a key option with no colon, and sends it.
  pins:
    - check: attempt() FAILS WITH error
      got: attempt() succeeded, expected it to fail
    - check: ASSERT requests IS empty
      got: 'requests is [PendingRequest{method: "GET", url: <URL>, headers: {<text>}, …}], expected it to
        be empty'

# specs/rest/unit/encryption/channel.md
- id: rest/unit/RSL5a/extra.fresh-iv-0
  kind: sdk
  reason: >-
    ably-java encrypts every message of a channel with the one IV of its CipherParams (RSL5a), so
    equal payloads give equal ciphertexts.
  pins:
    - variant: json
      check: ASSERT [m["data"] FOR m IN items_of(requests[0]) + items_of(requests[1])] ARE all unique
      got: '[m["data"] FOR m IN items_of(requests[0]) + items_of(requests[1])] is ["<word>=", "<word>=",
        "<word>=", "<word>="], expected it to be unique'
    - variant: msgpack
      check: ASSERT [m["data"] FOR m IN items_of(requests[0]) + items_of(requests[1])] ARE all unique
      got: '[m["data"] FOR m IN items_of(requests[0]) + items_of(requests[1])] is [bytes[<text>], …],
        expected it to be unique'

# specs/rest/unit/encryption/keys.md
- id: rest/unit/RSE1a/extra.defaults-0
  kind: sdk
  reason: >-
    RSE1a fills in every field of CipherParams. That of ably-java has no mode.
  pins:
    - check: ASSERT params.algorithm.lower() == "aes" AND params.mode.lower() == "cbc"
      got: params.mode is null, so it has no member lower
      times: 2
- id: rest/unit/RSE1e/extra.bad-length-0
  kind: sdk
  reason: >-
    RSE1e refuses a key of a length that the algorithm does not have. ably-java takes it, and fails
    only when it encrypts.
  pins:
    - check: "Crypto.getDefaultParams({key: bytes(1..15)}) FAILS WITH error"
      got: "Crypto.getDefaultParams({key: bytes(1..15)}) succeeded, expected it to fail"
    - check: "Crypto.getDefaultParams({key: bytes(1..33)}) FAILS WITH error"
      got: "Crypto.getDefaultParams({key: bytes(1..33)}) succeeded, expected it to fail"
- id: rest/unit/TM3/extra.from-encoded-0
  kind: sdk
  reason: >-
    TM3 leaves what cannot be decrypted in the message's encoding. fromEncoded() in ably-java throws.
  pins:
    - check: ASSERT (AWAIT Message.fromEncoded(SEALED_256[0])).encoding == "utf-8/cipher+aes-256-cbc"
      got: "unexpected error: java.lang.Exception: Encrypted message received but encryption is not set up
        (code 40013)"
- id: rest/unit/CO2a/extra.stated-algorithm-0
  kind: sdk
  reason: >-
    RSE1e refuses a key of a length that the algorithm does not have. ably-java takes it, and fails
    only when it encrypts.
  pins:
    - check: 'Crypto.getDefaultParams({key: bytes(1..15), algorithm: "aes", mode: "cbc"}) FAILS WITH
        error'
      got: 'Crypto.getDefaultParams({key: bytes(1..15), algorithm: "aes", mode: "cbc"}) succeeded,
        expected it to fail'

# specs/rest/unit/every_call.md
- id: rest/unit/RSA7e2/extra.channel-headers-0
  variant: msgpack
  kind: sdk
  reason: >-
    RSC8c and RSC19c set Accept by the client's protocol. For some calls, such as time() and
    request(), ably-java always asks for JSON.
  pins:
    - check: ASSERT request.headers["Accept"] CONTAINS PROTOCOL AND request.headers["X-Ably-Version"]
        MATCHES "^\d+$"
      got: request.headers["Accept"] is "application/json", expected it to contain "msgpack"
      times: 3
- id: rest/unit/RSL1n/extra.results-decoded-0
  kind: sdk
  reason: >-
    RSL1n has publish() give the serials of its messages. In this release it gives nothing, and
    there is no other way to get them (RSL1n1).
  pins:
    - check: 'ASSERT (AWAIT channel.publish([Message(name: "a"), Message(name: "b")])).serials == ["s-1",
        null]'
      got: '(AWAIT channel.publish([Message(name: "a"), Message(name: "b")])) is null, so it has no member
        serials'

# specs/rest/unit/fallback.md
- id: rest/unit/TO3k1/extra.older-options-0
  kind: sdk
  reason: >-
    This release is older than REC1 and REC2. Its default hosts are rest.ably.io, realtime.ably.io
    and a to e.ably-realtime.com, and an environment is a prefix to those.
  pins:
    - check: ASSERT hosts_of(requests) == ["acme.realtime.ably.net", "rest.harbour.test"]
      got: hosts_of(requests) is ["acme-rest.ably.io", "rest.harbour.test"], expected
        ["acme.realtime.ably.net", "rest.harbour.test"]
- id: rest/unit/TO3l6/extra.retry-duration-0
  kind: sdk
  reason: >-
    TO3l6 ends the retries after httpMaxRetryDuration. ably-java has the option, and never reads it.
  pins:
    - check: ASSERT requests.length == tries
      got: requests.length is 4, expected 2
    - check: ASSERT requests.length == tries
      got: requests.length is 4, expected 3
- id: rest/unit/RSC15l1/extra.connection-reset-0
  kind: sdk
  reason: >-
    RSC15l1 tries a fallback host when a host is unreachable. ably-java does so when it cannot
    connect, but not when the connection drops before the response.
  pins:
    - check: AWAIT rest_client().time()
      got: "unexpected error: Connection reset (code 50000)"
- id: rest/unit/RSC19e/extra.request-unreachable-0
  kind: sdk
  reason: >-
    RSC15l1 tries a fallback host when a host is unreachable. ably-java does so when it cannot
    connect, but not when the connection drops before the response.
  pins:
    - check: ASSERT requests.length == 3
      got: requests.length is 1, expected 3
- id: rest/unit/RSC19d/extra.request-server-error-0
  kind: sdk
  reason: >-
    RSC19d and HP4 return any response with its status. For one from 500 to 504, request() in
    ably-java throws.
  pins:
    - check: 'response = AWAIT rest_client({fallbackHosts: SPARES}).request("GET", "/lights", 3)'
      got: "unexpected error: Service Unavailable (code 50300)"

# specs/rest/unit/push/admin.md
- id: rest/unit/PCD2/extra.read-device-0
  kind: sdk
  reason: >-
    PCP4 spells a registration's state "Active", "Failing" or "Failed". ably-java reads it only in
    upper case, and leaves any other null.
  pins:
    - check: ASSERT device.push.recipient == DEVICE.push.recipient AND device.push.state == "Failing"
      got: device.push.state is null, expected "Failing"
- id: rest/unit/RSH1b4/extra.id-is-one-segment-0
  kind: sdk
  reason: >-
    ably-java does not escape a device's id in the path (RSH1b1), so a slash in it names another
    resource.
  pins:
    - check: ASSERT [request.url.path_segments FOR request IN requests] == [["push",
        "deviceRegistrations", "a/b?c"]] * 2
      got: '[request.url.path_segments FOR request IN requests] is [["push", "deviceRegistrations", "a",
        "b"], ["push", "deviceRegistrations", "a", "b"]], expected [["push", "deviceRegistrations",
        "a/b?c"], ["push", "deviceRegistrations", "a/b?c"]]'
- id: rest/unit/RSH1b4/extra.remove-needs-id-0
  kind: sdk
  reason: >-
    RSH1b4 removes the device with a given id. With an empty id, ably-java sends a DELETE for the
    whole collection.
  pins:
    - check: AWAIT admin.deviceRegistrations.remove("") FAILS WITH error
      got: AWAIT admin.deviceRegistrations.remove("") succeeded, expected it to fail
    - check: ASSERT requests IS empty
      got: 'requests is [PendingRequest{method: "DELETE", url: <URL>, headers: {<text>}, …}, …], expected
        it to be empty'
    - variant: msgpack
      check: AWAIT admin.deviceRegistrations.get("") FAILS WITH error
      got: "the SDK crashed: java.lang.ClassCastException: class com.google.gson.JsonArray cannot be cast
        to class com.google.gson.JsonObject (com.google.gson.JsonArray and
        com.google.gson.JsonObject are in unnamed module of loader 'app') at
        io.ably.lib.rest.DeviceDetails$1.fromJsonElement(DeviceDetails.java:169)"

# specs/rest/unit/responses.md
- id: rest/unit/CSV2c/extra.headers-0
  variant: msgpack
  kind: sdk
  reason: >-
    RSC8c and RSC19c set Accept by the client's protocol. For some calls, such as time() and
    request(), ably-java always asks for JSON.
  pins:
    - check: ASSERT request.headers["Accept"] CONTAINS PROTOCOL
      got: request.headers["Accept"] is "application/json", expected it to contain "msgpack"
- id: rest/unit/RSC8e2/extra.unreadable-success-0
  kind: sdk
  reason: >-
    RSC8e2 asks for 40013 when a successful response has an unknown type. In ably-java, time() lets
    Gson's exception through, and history() gives a page with null items.
  pins:
    - check: AWAIT channel.history() FAILS WITH error
      got: AWAIT channel.history() succeeded, expected it to fail
    - check: ASSERT error.code == 40013
      got: error is null, so it has no member code
- id: rest/unit/TG6/extra.three-pages-0
  kind: sdk
  reason: >-
    ably-java reads one link from each Link header, so it misses the next page (TG4, TG6) when a
    header lists several. HTTP allows that form, and a proxy may join headers into it.
  pins:
    - check: ASSERT [[page.hasNext(), page.isLast()] FOR page IN [one, two, three]] == [[true, false],
        [true, false], [false, true]]
      got: 'the SDK crashed: java.lang.NullPointerException: Cannot invoke
        "io.ably.lib.types.BasePaginatedResult.hasNext()" because "this.resultBase" is null at
        io.ably.lib.http.BasePaginatedQuery$ResultPageWrapper.hasNext(BasePaginatedQuery.java:272)'
    - check: ASSERT (AWAIT three.next()) IS null AND data_of(three.items) == ["c"]
      got: 'the SDK crashed: java.lang.NullPointerException: Cannot invoke
        "io.ably.lib.types.BasePaginatedResult.next()" because "this.resultBase" is null at
        io.ably.lib.http.BasePaginatedQuery$SyncResultPage.next(BasePaginatedQuery.java:295)'
    - check: ASSERT data_of((AWAIT three.first()).items) == ["a"]
      got: 'the SDK crashed: java.lang.NullPointerException: Cannot invoke
        "io.ably.lib.types.BasePaginatedResult.first()" because "this.resultBase" is null at
        io.ably.lib.http.BasePaginatedQuery$SyncResultPage.first(BasePaginatedQuery.java:289)'
    - check: ASSERT [request.url.query_params["from"] FOR request IN requests] == [null, "b:1@x", "c",
        "a"]
      got: '[request.url.query_params["from"] FOR request IN requests] is [null, "b:1@x"], expected [null,
        "b:1@x", "c", "a"]'
    - check: ASSERT paths_of(requests) == ["/channels/dock/messages"] * 4
      got: paths_of(requests) is ["/channels/dock/messages", "/channels/dock/messages"], expected
        ["/channels/dock/messages", "/channels/dock/messages", "/channels/dock/messages",
        "/channels/dock/messages"]
- id: rest/unit/HP2/extra.request-pages-0
  kind: sdk
  reason: >-
    RSC19f1 sends the caller's version as X-Ably-Version. request() in ably-java takes no version,
    and always sends its own.
  pins:
    - check: ASSERT requests[1].headers["X-Ably-Version"] == "3" AND requests[1].headers["X-Crew"] == "7"
      got: requests[1].headers["X-Ably-Version"] is "4", expected "3"
- id: rest/unit/HP3/extra.request-no-content-0
  kind: sdk
  reason: >-
    HP3 makes the items of an empty response an empty list. In ably-java they are null.
  pins:
    - check: ASSERT response.statusCode == 204 AND response.success == true AND response.items == []
      got: response.items is null, expected []
- id: rest/unit/TG2/extra.no-links-0
  kind: sdk
  reason: >-
    TG4 has next() return null on the last page. ably-java returns a page whose every method throws
    a NullPointerException.
  pins:
    - check: ASSERT page.items == [] AND page.hasNext() == false AND page.isLast() == true AND (AWAIT
        page.next()) IS null
      got: (AWAIT page.next()) is <PaginatedResult>, expected it to be null
- id: rest/unit/TM2s1/extra.version-defaults-0
  kind: sdk
  reason: >-
    TM2s and TM2u give every message a version and annotations. ably-java does so only for one that
    arrives on a connection.
  pins:
    - check: ASSERT message.version.serial == "s-1" AND message.version.timestamp == 1000 AND
        message.annotations.summary IS empty
      got: message.version is null, so it has no member serial
- id: rest/unit/RSC19f/extra.request-verbs-0
  kind: sdk
  reason: >-
    RSC19f1 sends the caller's version as X-Ably-Version. request() in ably-java takes no version,
    and always sends its own.
  pins:
    - check: ASSERT requests.last.headers["X-Crew"] == "7" AND requests.last.headers["X-Ably-Version"] ==
        "2"
      got: requests.last.headers["X-Ably-Version"] is "4", expected "2"
      times: 5
- id: rest/unit/TG6/extra.unknown-links-0
  kind: sdk
  reason: >-
    ably-java reads one link from each Link header, so it misses the next page (TG4, TG6) when a
    header lists several. HTTP allows that form, and a proxy may join headers into it.
  pins:
    - check: ASSERT requests[1].url.query_params["page"] == "2"
      got: "there is no item 1: the length is 1"
