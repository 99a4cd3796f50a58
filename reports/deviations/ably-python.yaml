# The tests that ably-python 3.1.4 does not pass, and why: those of ably/specification at 7ae7662792ca,
# and those in specs/. Kinds and reasons are model-labelled, from the test, the features spec and the
# SDK's source. Integration and proxy tests were run against the local sandbox.
# A test that is `unsupported` has its cause in its message, and no entry.

# realtime/integration/auth.md
- id: realtime/integration/RSA7/matching-clientid-succeeds-0
  kind: sdk
  reason: >-
    RSA15a objects only to a token whose clientId differs. Auth._configure_client_id also takes a
    token with no clientId, such as a JWT string, for a change of identity, and raises 40102.
  pins:
    - check: AWAIT_STATE client.connection.state == CONNECTED
      got: client.connection.state is DISCONNECTED (it went CONNECTING → DISCONNECTED), expected
        client.connection.state == CONNECTED within 5000 ms
    - check: ASSERT client.connection.state == CONNECTED
      got: client.connection.state is ConnectionState.DISCONNECTED, expected CONNECTED
    - check: ASSERT client.auth.clientId == test_client_id
      got: client.auth.clientId is null, expected "test-client-<word>"
- id: realtime/integration/RSA7/mismatched-clientid-fails-1
  kind: sdk
  reason: >-
    RSA15c fails the connection when its token has another clientId. ably-python goes to
    DISCONNECTED, and tries again.
  pins:
    - check: AWAIT_STATE client.connection.state == ConnectionState.failed
      got: client.connection.state is CONNECTING (it went CONNECTING → DISCONNECTED → CONNECTING),
        expected client.connection.state == ConnectionState.failed within 15000 ms
    - check: ASSERT client.connection.errorReason.code == 40102
      got: client.connection.errorReason.code is 80019, expected 40102

# realtime/integration/delta_decoding_test.md
- id: realtime/integration/PC3/no-plugin-causes-failed-2
  kind: sdk
  reason: >-
    With no decoder (PC3), ably-python raises 40019 inside the channel, logs it, and loses the
    message. The test wants FAILED with that code. No clause names the state, but RSL6b and RTL18
    both rule out a silent loss.
  pins:
    - check: WAIT UNTIL sub_channel.state == ChannelState.failed
      got: "still not true after 15000 ms: sub_channel.state is ChannelState.ATTACHED, expected
        ChannelState.FAILED"
    - check: ASSERT sub_channel.state == ChannelState.failed
      got: sub_channel.state is ChannelState.ATTACHED, expected ChannelState.FAILED
    - check: ASSERT sub_channel.errorReason.code == 40019
      got: sub_channel.errorReason.code is 40018, expected 40019

# realtime/integration/presence/presence_sync_test.md
- id: realtime/integration/RTP2/sync-multiple-members-1
  kind: sdk
  reason: >-
    RSA7b4 makes Auth#clientId "*" when CONNECTED says so. Auth._configure_client_id stores None,
    and enterClient() then refuses every clientId with 40012.
  pins:
    - check: 'AWAIT channel_a.presence.enterClient("sync-user-" + i, data: "data-" + i)'
      got: "unexpected error: AblyException: 40012 400 Unable to enter presence channel with clientId
        sync-user-0 as it does not match the current clientId None"

# realtime/integration/proxy/auth_reauth.md
- id: realtime/proxy/RTN22/server-initiated-reauth-0
  kind: sdk
  reason: >-
    WebSocketTransport.connect leaves the options `port` and `tlsPort` (TO3k4, TO3k5) out of its
    URL, so the client dials the default port.
  pins:
    - check: (the test as a whole)
      got: "the SDK dialled localhost:80, which a spec may not reach: did it get a port?"

# realtime/integration/proxy/channel_faults.md
- id: realtime/proxy/RTL4f/attach-timeout-suppressed-0
  kind: sdk
  reason: >-
    WebSocketTransport.connect leaves the options `port` and `tlsPort` (TO3k4, TO3k5) out of its
    URL, so the client dials the default port.
  pins:
    - check: (the test as a whole)
      got: "the SDK dialled localhost:80, which a spec may not reach: did it get a port?"
- id: realtime/proxy/RTL14/error-on-attach-0
  kind: sdk
  reason: >-
    WebSocketTransport.connect leaves the options `port` and `tlsPort` (TO3k4, TO3k5) out of its
    URL, so the client dials the default port.
  pins:
    - check: (the test as a whole)
      got: "the SDK dialled localhost:80, which a spec may not reach: did it get a port?"
- id: realtime/proxy/RTL5f/detach-timeout-suppressed-0
  kind: sdk
  reason: >-
    WebSocketTransport.connect leaves the options `port` and `tlsPort` (TO3k4, TO3k5) out of its
    URL, so the client dials the default port.
  pins:
    - check: (the test as a whole)
      got: "the SDK dialled localhost:80, which a spec may not reach: did it get a port?"
- id: realtime/proxy/RTL13a/unsolicited-detach-reattach-0
  kind: sdk
  reason: >-
    WebSocketTransport.connect leaves the options `port` and `tlsPort` (TO3k4, TO3k5) out of its
    URL, so the client dials the default port.
  pins:
    - check: (the test as a whole)
      got: "the SDK dialled localhost:80, which a spec may not reach: did it get a port?"
- id: realtime/proxy/RTL14/channel-error-goes-failed-1
  kind: sdk
  reason: >-
    WebSocketTransport.connect leaves the options `port` and `tlsPort` (TO3k4, TO3k5) out of its
    URL, so the client dials the default port.
  pins:
    - check: (the test as a whole)
      got: "the SDK dialled localhost:80, which a spec may not reach: did it get a port?"
- id: realtime/proxy/RTL12/attached-non-resumed-update-0
  kind: sdk
  reason: >-
    WebSocketTransport.connect leaves the options `port` and `tlsPort` (TO3k4, TO3k5) out of its
    URL, so the client dials the default port.
  pins:
    - check: (the test as a whole)
      got: "the SDK dialled localhost:80, which a spec may not reach: did it get a port?"
- id: realtime/proxy/RTL3d/channels-reattach-on-reconnect-0
  kind: sdk
  reason: >-
    WebSocketTransport.connect leaves the options `port` and `tlsPort` (TO3k4, TO3k5) out of its
    URL, so the client dials the default port.
  pins:
    - check: (the test as a whole)
      got: "the SDK dialled localhost:80, which a spec may not reach: did it get a port?"

# realtime/integration/proxy/connection_open_failures.md
- id: realtime/proxy/RTN14a/fatal-connect-error-0
  kind: sdk
  reason: >-
    WebSocketTransport.connect leaves the options `port` and `tlsPort` (TO3k4, TO3k5) out of its
    URL, so the client dials the default port.
  pins:
    - check: (the test as a whole)
      got: "the SDK dialled localhost:80, which a spec may not reach: did it get a port?"
- id: realtime/proxy/RTN14b/token-error-renew-reconnect-0
  kind: sdk
  reason: >-
    WebSocketTransport.connect leaves the options `port` and `tlsPort` (TO3k4, TO3k5) out of its
    URL, so the client dials the default port.
  pins:
    - check: (the test as a whole)
      got: "the SDK dialled localhost:80, which a spec may not reach: did it get a port?"
- id: realtime/proxy/RTN14d/retry-after-refused-0
  kind: sdk
  reason: >-
    WebSocketTransport.connect leaves the options `port` and `tlsPort` (TO3k4, TO3k5) out of its
    URL, so the client dials the default port.
  pins:
    - check: (the test as a whole)
      got: "the SDK dialled localhost:80, which a spec may not reach: did it get a port?"
- id: realtime/proxy/RTN14g/server-error-causes-failed-0
  kind: sdk
  reason: >-
    WebSocketTransport.connect leaves the options `port` and `tlsPort` (TO3k4, TO3k5) out of its
    URL, so the client dials the default port.
  pins:
    - check: (the test as a whole)
      got: "the SDK dialled localhost:80, which a spec may not reach: did it get a port?"
- id: realtime/proxy/RTN14c/connection-timeout-0
  kind: sdk
  reason: >-
    WebSocketTransport.connect leaves the options `port` and `tlsPort` (TO3k4, TO3k5) out of its
    URL, so the client dials the default port.
  pins:
    - check: (the test as a whole)
      got: "the SDK dialled localhost:80, which a spec may not reach: did it get a port?"

# realtime/integration/proxy/connection_resume.md
- id: realtime/proxy/RTN15a/disconnect-triggers-resume-0
  kind: sdk
  reason: >-
    WebSocketTransport.connect leaves the options `port` and `tlsPort` (TO3k4, TO3k5) out of its
    URL, so the client dials the default port.
  pins:
    - check: (the test as a whole)
      got: "the SDK dialled localhost:80, which a spec may not reach: did it get a port?"
- id: realtime/proxy/RTN15a/tcp-close-triggers-resume-1
  kind: sdk
  reason: >-
    WebSocketTransport.connect leaves the options `port` and `tlsPort` (TO3k4, TO3k5) out of its
    URL, so the client dials the default port.
  pins:
    - check: (the test as a whole)
      got: "the SDK dialled localhost:80, which a spec may not reach: did it get a port?"
- id: realtime/proxy/RTN15b/resume-preserves-connid-0
  kind: sdk
  reason: >-
    WebSocketTransport.connect leaves the options `port` and `tlsPort` (TO3k4, TO3k5) out of its
    URL, so the client dials the default port.
  pins:
    - check: (the test as a whole)
      got: "the SDK dialled localhost:80, which a spec may not reach: did it get a port?"
- id: realtime/proxy/RTN15c7/failed-resume-new-connid-0
  kind: sdk
  reason: >-
    WebSocketTransport.connect leaves the options `port` and `tlsPort` (TO3k4, TO3k5) out of its
    URL, so the client dials the default port.
  pins:
    - check: (the test as a whole)
      got: "the SDK dialled localhost:80, which a spec may not reach: did it get a port?"
- id: realtime/proxy/RTN15h1/token-error-nonrenewable-failed-0
  kind: sdk
  reason: >-
    WebSocketTransport.connect leaves the options `port` and `tlsPort` (TO3k4, TO3k5) out of its
    URL, so the client dials the default port.
  pins:
    - check: (the test as a whole)
      got: "the SDK dialled localhost:80, which a spec may not reach: did it get a port?"
- id: realtime/proxy/RTN15h3/non-token-error-reconnects-0
  kind: sdk
  reason: >-
    WebSocketTransport.connect leaves the options `port` and `tlsPort` (TO3k4, TO3k5) out of its
    URL, so the client dials the default port.
  pins:
    - check: (the test as a whole)
      got: "the SDK dialled localhost:80, which a spec may not reach: did it get a port?"
- id: realtime/proxy/RTN15j/fatal-error-established-conn-0
  kind: sdk
  reason: >-
    WebSocketTransport.connect leaves the options `port` and `tlsPort` (TO3k4, TO3k5) out of its
    URL, so the client dials the default port.
  pins:
    - check: (the test as a whole)
      got: "the SDK dialled localhost:80, which a spec may not reach: did it get a port?"
- id: realtime/proxy/RTN15g/ttl-expiry-clears-resume-0
  kind: sdk
  reason: >-
    WebSocketTransport.connect leaves the options `port` and `tlsPort` (TO3k4, TO3k5) out of its
    URL, so the client dials the default port.
  pins:
    - check: (the test as a whole)
      got: "the SDK dialled localhost:80, which a spec may not reach: did it get a port?"
- id: realtime/proxy/RTN19a/unacked-resent-on-resume-0
  kind: sdk
  reason: >-
    WebSocketTransport.connect leaves the options `port` and `tlsPort` (TO3k4, TO3k5) out of its
    URL, so the client dials the default port.
  pins:
    - check: (the test as a whole)
      got: "the SDK dialled localhost:80, which a spec may not reach: did it get a port?"
- id: realtime/proxy/RTN16d/recovery-preserves-connid-0
  kind: sdk
  reason: >-
    WebSocketTransport.connect leaves the options `port` and `tlsPort` (TO3k4, TO3k5) out of its
    URL, so the client dials the default port.
  pins:
    - check: (the test as a whole)
      got: "the SDK dialled localhost:80, which a spec may not reach: did it get a port?"

# realtime/integration/proxy/heartbeat.md
- id: realtime/proxy/RTN23a/heartbeat-starvation-reconnect-0
  kind: sdk
  reason: >-
    WebSocketTransport.connect leaves the options `port` and `tlsPort` (TO3k4, TO3k5) out of its
    URL, so the client dials the default port.
  pins:
    - check: (the test as a whole)
      got: "the SDK dialled localhost:80, which a spec may not reach: did it get a port?"

# realtime/integration/proxy/presence_reentry.md
- id: realtime/proxy/RTP17i/reenter-on-non-resumed-0
  kind: sdk
  reason: >-
    WebSocketTransport.connect leaves the options `port` and `tlsPort` (TO3k4, TO3k5) out of its
    URL, so the client dials the default port.
  pins:
    - check: (the test as a whole)
      got: "the SDK dialled localhost:80, which a spec may not reach: did it get a port?"
- id: realtime/proxy/RTP17i/reenter-after-disconnect-1
  kind: sdk
  reason: >-
    WebSocketTransport.connect leaves the options `port` and `tlsPort` (TO3k4, TO3k5) out of its
    URL, so the client dials the default port.
  pins:
    - check: (the test as a whole)
      got: "the SDK dialled localhost:80, which a spec may not reach: did it get a port?"

# realtime/integration/proxy/rest_faults.md
- id: realtime/proxy/RTL6/publish-history-through-proxy-0
  kind: sdk
  reason: >-
    WebSocketTransport.connect leaves the options `port` and `tlsPort` (TO3k4, TO3k5) out of its
    URL, so the client dials the default port.
  pins:
    - check: (the test as a whole)
      got: "the SDK dialled localhost:80, which a spec may not reach: did it get a port?"

# realtime/unit/auth/auth_callback_errors_test.md
- id: realtime/unit/RSA4c2/callback-error-connecting-disconnected-0
  kind: sdk
  reason: >-
    RSA4c1 and RSA4d set the cause of error 80019 to the callback's error.
    ConnectionManager.on_error_from_authorize builds it with no cause.
  pins:
    - check: ASSERT client.connection.errorReason.cause IS NOT null
      got: client.connection.errorReason.cause is null, expected it not to be null
    - check: ASSERT client.connection.errorReason.cause.code == 50000
      got: client.connection.errorReason.cause is null, so it has no member code
- id: realtime/unit/RSA4c2/callback-timeout-connecting-disconnected-1
  kind: sdk
  reason: >-
    RSA4c gives 80019 when an authCallback times out. ably-python has no timeout for it, so that of
    the connection attempt runs out, with 50003.
  pins:
    - check: ASSERT client.connection.errorReason.code == 80019
      got: client.connection.errorReason.code is 50003, expected 80019
    - check: ASSERT client.connection.errorReason.statusCode == 401
      got: client.connection.errorReason.statusCode is 504, expected 401
- id: realtime/unit/RSA4d/callback-403-connecting-failed-0
  kind: sdk
  reason: >-
    RSA4c1 and RSA4d set the cause of error 80019 to the callback's error.
    ConnectionManager.on_error_from_authorize builds it with no cause. RSA4d fails the connection
    when authCallback gives a 403. Auth.request_token wraps every error of the callback in one with
    status 401, so the client is only DISCONNECTED.
  pins:
    - check: AWAIT_STATE client.connection.state == ConnectionState.failed
      got: client.connection.state is DISCONNECTED (it went CONNECTING → DISCONNECTED), expected
        client.connection.state == ConnectionState.failed within 5000 ms
    - check: ASSERT client.connection.state == ConnectionState.failed
      got: client.connection.state is ConnectionState.DISCONNECTED, expected ConnectionState.FAILED
    - check: ASSERT client.connection.errorReason.statusCode == 403
      got: client.connection.errorReason.statusCode is 401, expected 403
    - check: ASSERT client.connection.errorReason.cause IS NOT null
      got: client.connection.errorReason.cause is null, expected it not to be null
    - check: ASSERT client.connection.errorReason.cause.code == 40300
      got: client.connection.errorReason.cause is null, so it has no member code
    - check: ASSERT client.connection.errorReason.cause.statusCode == 403
      got: client.connection.errorReason.cause is null, so it has no member statusCode
    - check: ASSERT failed_changes.length == 1
      got: failed_changes.length is 0, expected 1
    - check: ASSERT failed_changes[0].reason IS NOT null
      got: "there is no item 0: the length is 0"
    - check: ASSERT failed_changes[0].reason.code == 80019
      got: "there is no item 0: the length is 0"
    - check: ASSERT failed_changes[0].reason.statusCode == 403
      got: "there is no item 0: the length is 0"
    - check: ASSERT disconnected_changes.length == 0
      got: disconnected_changes.length is 1, expected 0
- id: realtime/unit/RSA4d/callback-403-reauth-failed-1
  kind: sdk
  reason: >-
    RSA4d fails the connection when authCallback gives a 403. After an AUTH from the service,
    ably-python only logs the error and stays CONNECTED.
  pins:
    - check: AWAIT_STATE client.connection.state == ConnectionState.failed
      got: client.connection.state is CONNECTED (it never changed), expected client.connection.state ==
        ConnectionState.failed within 5000 ms
    - check: ASSERT client.connection.errorReason IS NOT null
      got: client.connection.errorReason is null, expected it not to be null
    - check: ASSERT client.connection.errorReason.code == 80019
      got: client.connection.errorReason is null, so it has no member code
    - check: ASSERT client.connection.errorReason.statusCode == 403
      got: client.connection.errorReason is null, so it has no member statusCode
    - check: ASSERT client.connection.errorReason.cause IS NOT null
      got: client.connection.errorReason is null, so it has no member cause
    - check: ASSERT client.connection.errorReason.cause.code == 40300
      got: client.connection.errorReason is null, so it has no member cause
- id: realtime/unit/RSA4f/callback-invalid-type-format-0
  kind: sdk
  reason: >-
    RSA4f makes a callback's result of the wrong type an invalid token. Auth.request_token takes it
    for a TokenRequest, and crashes.
  pins:
    - check: ASSERT client.connection.errorReason IS NOT null
      got: "the SDK crashed: AttributeError: 'int' object has no attribute 'key_name', in request_token
        (auth.py)"
    - check: ASSERT client.connection.errorReason.code == 80019
      got: "the SDK crashed: AttributeError: 'int' object has no attribute 'key_name', in request_token
        (auth.py)"
    - check: ASSERT client.connection.errorReason.statusCode == 401
      got: "the SDK crashed: AttributeError: 'int' object has no attribute 'key_name', in request_token
        (auth.py)"
- id: realtime/unit/RSA4f/callback-oversized-token-format-1
  kind: sdk
  reason: >-
    RSA4f makes a token of more than 128 KiB invalid. ably-python has no such check.
  pins:
    - check: AWAIT_STATE client.connection.state == ConnectionState.disconnected
      got: client.connection.state is CONNECTED (it went CONNECTING → CONNECTED), expected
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
- id: realtime/unit/RTN2e/callback-params-include-clientid-2
  kind: sdk
  reason: >-
    RSA7b1 makes Auth#clientId that of the options. A realtime client of ably-python leaves it null
    until the service names one. So the clientId is missing from the TokenParams, against RSA7d.
  pins:
    - check: ASSERT received_params.clientId == "my-client-id"
      got: received_params.clientId is null, expected "my-client-id"
- id: realtime/unit/RSA4c2/callback-error-causes-disconnected-0
  kind: sdk
  reason: >-
    RSA4c1 and RSA4d set the cause of error 80019 to the callback's error.
    ConnectionManager.on_error_from_authorize builds it with no cause.
  pins:
    - check: ASSERT client.connection.errorReason.cause IS NOT null
      got: client.connection.errorReason.cause is null, expected it not to be null
    - check: ASSERT client.connection.errorReason.cause.code == 50000
      got: client.connection.errorReason.cause is null, so it has no member code
- id: realtime/unit/RSA4c3/callback-error-stays-connected-0
  kind: sdk
  reason: >-
    RSA4c1 sets errorReason when a renewal fails, even if the client stays CONNECTED (RSA4c3). After
    an AUTH from the service, ably-python only logs the error.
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
- id: realtime/unit/RSA4d/callback-403-causes-failed-0
  kind: sdk
  reason: >-
    RSA4c1 and RSA4d set the cause of error 80019 to the callback's error.
    ConnectionManager.on_error_from_authorize builds it with no cause. RSA4d fails the connection
    when authCallback gives a 403. Auth.request_token wraps every error of the callback in one with
    status 401, so the client is only DISCONNECTED.
  pins:
    - check: AWAIT_STATE client.connection.state == ConnectionState.failed
      got: client.connection.state is DISCONNECTED (it went CONNECTING → DISCONNECTED), expected
        client.connection.state == ConnectionState.failed within 5000 ms
    - check: ASSERT client.connection.errorReason.statusCode == 403
      got: client.connection.errorReason.statusCode is 401, expected 403
    - check: ASSERT client.connection.errorReason.cause IS NOT null
      got: client.connection.errorReason.cause is null, expected it not to be null
    - check: ASSERT client.connection.errorReason.cause.code == 40300
      got: client.connection.errorReason.cause is null, so it has no member code
- id: realtime/unit/RSA4d/callback-403-reauth-causes-failed-1
  kind: sdk
  reason: >-
    RSA4d fails the connection when authCallback gives a 403. After an AUTH from the service,
    ably-python only logs the error and stays CONNECTED.
  pins:
    - check: AWAIT_STATE client.connection.state == ConnectionState.failed
      got: client.connection.state is CONNECTED (it never changed), expected client.connection.state ==
        ConnectionState.failed within 5000 ms
    - check: ASSERT client.connection.errorReason IS NOT null
      got: client.connection.errorReason is null, expected it not to be null
    - check: ASSERT client.connection.errorReason.code == 80019
      got: client.connection.errorReason is null, so it has no member code
    - check: ASSERT client.connection.errorReason.statusCode == 403
      got: client.connection.errorReason is null, so it has no member statusCode
    - check: ASSERT client.connection.errorReason.cause IS NOT null
      got: client.connection.errorReason is null, so it has no member cause
    - check: ASSERT client.connection.errorReason.cause.code == 40300
      got: client.connection.errorReason is null, so it has no member cause

# realtime/unit/channels/channel_attach.md
- id: realtime/unit/RTL4h/attach-while-detaching-1
  kind: sdk
  reason: >-
    RTL4h has attach() wait for a pending detach. ably-python attaches at once, and rejects the
    detach with its code and status swapped.
  pins:
    - check: AWAIT detach_future
      got: "unexpected error: AblyException: 409 90000 Detach request superseded by a subsequent attach
        request"

# realtime/unit/channels/channel_attributes.md
- id: realtime/unit/RTL24/error-reason-attach-failure-1
  kind: sdk
  reason: >-
    RTL13b passes on the error of a DETACHED that answers an ATTACH. RealtimeChannel._on_message
    drops it, and attach() then crashes on `raise None`.
  pins:
    - check: AWAIT channel.attach() FAILS WITH error
      got: "the SDK crashed: TypeError: exceptions must derive from BaseException, in attach (channel.py)"
    - check: ASSERT channel.errorReason IS NOT null
      got: channel.errorReason is null, expected it not to be null
    - check: ASSERT channel.errorReason.code == 40160
      got: channel.errorReason is null, so it has no member code
    - check: ASSERT channel.errorReason.statusCode == 401
      got: channel.errorReason is null, so it has no member statusCode
- id: realtime/unit/RTL4c/error-cleared-on-attach-0
  kind: sdk
  reason: >-
    RTL13b passes on the error of a DETACHED that answers an ATTACH. RealtimeChannel._on_message
    drops it, and attach() then crashes on `raise None`.
  pins:
    - check: AWAIT channel.attach() FAILS WITH error
      got: "the SDK crashed: TypeError: exceptions must derive from BaseException, in attach (channel.py)"
    - check: ASSERT channel.errorReason IS NOT null
      got: channel.errorReason is null, expected it not to be null
    - check: ASSERT channel.errorReason.code == 50000
      got: channel.errorReason is null, so it has no member code

# realtime/unit/channels/channel_connection_state.md
- id: realtime/unit/RTL3a/failed-attached-to-failed-0
  kind: sdk
  reason: >-
    On a connection ERROR, ConnectionManager.on_error calls enact_state_change in place of
    notify_state, so no channel becomes FAILED as RTL3a requires.
  pins:
    - check: ASSERT channel.state == ChannelState.failed
      got: channel.state is ChannelState.ATTACHED, expected ChannelState.FAILED
    - check: ASSERT channel.errorReason IS NOT null
      got: channel.errorReason is null, expected it not to be null
    - check: ASSERT channel.errorReason.code == 40198
      got: channel.errorReason is null, so it has no member code
    - check: ASSERT length(channel_state_changes) >= 1
      got: length(channel_state_changes) is 0, expected it to be at least 1
    - check: ASSERT failed_change IS NOT null
      got: failed_change is null, expected it not to be null
    - check: ASSERT failed_change.previous == ChannelState.attached
      got: failed_change is null, so it has no member previous
    - check: ASSERT failed_change.reason IS NOT null
      got: failed_change is null, so it has no member reason
    - check: ASSERT failed_change.reason.code == 40198
      got: failed_change is null, so it has no member reason
- id: realtime/unit/RTL3a/failed-attaching-to-failed-1
  kind: sdk
  reason: >-
    On a connection ERROR, ConnectionManager.on_error calls enact_state_change in place of
    notify_state, so no channel becomes FAILED as RTL3a requires.
  pins:
    - check: ASSERT channel.state == ChannelState.failed
      got: channel.state is ChannelState.SUSPENDED, expected ChannelState.FAILED
    - check: ASSERT failed_change IS NOT null
      got: failed_change is null, expected it not to be null
    - check: ASSERT failed_change.previous == ChannelState.attaching
      got: failed_change is null, so it has no member previous
- id: realtime/unit/RTL3b/closed-attaching-to-detached-1
  kind: sdk
  reason: >-
    RTL4d fails a pending attach when the channel becomes DETACHED. RealtimeChannel.attach raises
    only for SUSPENDED and FAILED, so it reports success.
  pins:
    - check: AWAIT attach_future FAILS WITH error
      got: AWAIT attach_future succeeded, expected it to fail

# realtime/unit/channels/channel_delta_decoding.md
- id: realtime/unit/PC3/no-plugin-fails-1
  kind: sdk
  reason: >-
    With no decoder (PC3), ably-python raises 40019 inside the channel, logs it, and loses the
    message. The test wants FAILED with that code. No clause names the state, but RSL6b and RTL18
    both rule out a silent loss.
  pins:
    - check: AWAIT_STATE channel.state == ChannelState.failed
      got: channel.state is ATTACHED (it never changed), expected channel.state == ChannelState.failed
        within 5000 ms
    - check: ASSERT channel.state == ChannelState.failed
      got: channel.state is ChannelState.ATTACHED, expected ChannelState.FAILED
    - check: ASSERT channel.errorReason.code == 40019
      got: channel.errorReason is null, so it has no member code

# realtime/unit/channels/channel_detach.md
- id: realtime/unit/RTL5l/detach-not-connected-immediate-0
  kind: sdk
  reason: >-
    RTL5l makes a channel DETACHED at once when the connection is not CONNECTED.
    RealtimeChannel.detach goes to DETACHING, and waits for a connection and a reply.
  pins:
    - check: AWAIT channel.detach()
      got: "channel.detach() did not finish: waited 60000 ms"
- id: realtime/unit/RTL5l/detach-attached-when-disconnected-1
  kind: sdk
  reason: >-
    RTL5l makes a channel DETACHED at once when the connection is not CONNECTED.
    RealtimeChannel.detach goes to DETACHING, and waits for a connection and a reply.
  pins:
    - check: AWAIT_STATE channel.state == ChannelState.detached
      got: channel.state is DETACHING (it never changed), expected channel.state == ChannelState.detached
        within 5000 ms
    - check: ASSERT channel.state == ChannelState.detached
      got: channel.state is ChannelState.DETACHING, expected ChannelState.DETACHED
    - check: ASSERT detach_messages.length == 0
      got: detach_messages.length is 1, expected 0
- id: realtime/unit/RTL5k/attached-while-detaching-0
  kind: sdk
  reason: >-
    RTL5k requires a new DETACH when ATTACHED arrives on a channel that is DETACHING or DETACHED.
    ably-python ignores the message.
  pins:
    - check: AWAIT channel.detach()
      got: "unexpected error: AblyException: 90007 408 Channel detach timed out"
- id: realtime/unit/RTL5k/attached-while-detached-1
  kind: sdk
  reason: >-
    RTL5k requires a new DETACH when ATTACHED arrives on a channel that is DETACHING or DETACHED.
    ably-python ignores the message.
  pins:
    - check: ASSERT detach_message_count == 2
      got: detach_message_count is 1, expected 2

# realtime/unit/channels/channel_history.md
- id: realtime/unit/RTL10a/supports-rest-params-0
  kind: sdk
  reason: >-
    A channel's name must reach the service unchanged (RSL1b, RSL2a). ably-python writes a space in
    a path as +, which names another channel.
  pins:
    - case: rest/unit/RSL2/request-url-format-0
      check: ASSERT request.url.path.replace(":", "%3A") ==
        "/channels/${encode_uri_component(test_case.channel_name)}/messages"
      got: request.url.path.replace(":", "%3A") is "/channels/test-RSL2-with+space-<word>/messages",
        expected "/channels/test-RSL2-with%20space-<word>/messages"

# realtime/unit/channels/channel_message_versions.md
- id: realtime/unit/RTL31/identical-to-rest-0
  kind: sdk
  reason: >-
    The params of this method are Stringifiable. format_params compares `limit` with 1000, and so
    crashes when it is a string.
  pins:
    - case: rest/unit/RSL14a/params-as-querystring-0
      check: 'result = AWAIT channel.getMessageVersions("msg-serial-1", params: {'
      got: "the SDK crashed: TypeError: '>' not supported between instances of 'str' and 'int', in
        format_params (paginatedresult.py)"

# realtime/unit/channels/channel_options.md
- id: realtime/unit/RTL16a/triggers-reattach-0
  kind: sdk
  reason: >-
    RTL16a ends setOptions() when ATTACHED arrives, or at once if there are no params or modes. On
    an attached channel, ably-python waits for a change of state that does not come.
  pins:
    - check: ASSERT channel.state == ChannelState.attached
      nth: 2
      got: channel.state is ChannelState.ATTACHING, expected ChannelState.ATTACHED

# realtime/unit/channels/channel_publish.md
- id: realtime/unit/RTN7e/pending-fail-failed-2
  kind: sdk
  reason: >-
    On a connection ERROR, ConnectionManager.on_error calls enact_state_change in place of
    notify_state, so a pending publish is never failed as RTN7e requires.
  pins:
    - check: AWAIT publish_future FAILS WITH error
      got: "publish_future did not finish: waited 60000 ms"
    - check: ASSERT error IS NOT null
      got: error is null, expected it not to be null
    - check: ASSERT error.code IS NOT null
      got: error is null, so it has no member code
- id: realtime/unit/RTN7e/error-represents-reason-4
  kind: sdk
  reason: >-
    On a connection ERROR, ConnectionManager.on_error calls enact_state_change in place of
    notify_state, so a pending publish is never failed as RTN7e requires.
  pins:
    - check: AWAIT publish_future FAILS WITH error
      got: "publish_future did not finish: waited 60000 ms"
    - check: ASSERT error IS NOT null
      got: error is null, expected it not to be null
    - check: ASSERT error.code == 80019
      got: error is null, so it has no member code
    - check: ASSERT error.statusCode == 400
      got: error is null, so it has no member statusCode
    - check: ASSERT error.message == "Connection closed due to admin action"
      got: error is null, so it has no member message
- id: realtime/unit/RTN7d/fail-disconnected-no-queue-0
  kind: sdk
  reason: >-
    RTN7d fails unacknowledged messages with the reason for the state change. ably-python uses the
    websockets library's exception as that reason, where it should be an ErrorInfo with a code.
  pins:
    - check: ASSERT error.code IS NOT null
      got: error.code is null, expected it not to be null
- id: realtime/unit/RTN19a2/new-serial-failed-resume-1
  kind: sdk
  reason: >-
    RTN19a2 gives each message a new msgSerial after a failed resume. ably-python resets its
    counter, but resends the old messages with their old serials.
  pins:
    - check: ASSERT second_transport_msgs[0].msg.msgSerial == 0
      got: second_transport_msgs[0].msg.msgSerial is 1, expected 0
    - check: ASSERT second_transport_msgs[1].msg.msgSerial == 1
      got: second_transport_msgs[1].msg.msgSerial is 2, expected 1

# realtime/unit/channels/channel_server_initiated_detach.md
- id: realtime/unit/RTL13a/attached-reattach-triggered-0
  kind: sdk
  reason: >-
    RTL13a and RTL13b emit the error of a DETACHED with the change of state.
    RealtimeChannel._on_message drops it.
  pins:
    - check: ASSERT channel_state_changes[0].reason IS NOT null
      got: channel_state_changes[0].reason is null, expected it not to be null
    - check: ASSERT channel_state_changes[0].reason.code == 90198
      got: channel_state_changes[0].reason is null, so it has no member code
- id: realtime/unit/RTL13b/attaching-detached-to-suspended-1
  kind: sdk
  reason: >-
    RTL13b passes on the error of a DETACHED that answers an ATTACH. RealtimeChannel._on_message
    drops it, and attach() then crashes on `raise None`.
  pins:
    - check: ASSERT channel_state_changes[0].reason IS NOT null
      got: channel_state_changes[0].reason is null, expected it not to be null
    - check: ASSERT channel_state_changes[0].reason.code == 90198
      got: channel_state_changes[0].reason is null, so it has no member code
    - check: (the test as a whole)
      got: "the SDK crashed: TypeError: exceptions must derive from BaseException, in attach (channel.py)"

# realtime/unit/channels/channel_subscribe.md
- id: realtime/unit/RTL8b/unsubscribe-named-listener-0
  kind: sdk
  reason: >-
    RTE5 removes each registration of a listener. EventEmitter keeps only the last wrapper of a
    listener, so off() crashes with a KeyError when it was added twice, or for another event.
  pins:
    - check: channel.unsubscribe("alpha", listener)
      got: "the SDK crashed: KeyError: <function EventEmitter.on.<locals>.wrapped_listener>, in off
        (eventemitter.py)"

# realtime/unit/channels/channels_collection.md
- id: realtime/unit/RTS4a/release-detaches-attached-2
  kind: sdk
  reason: >-
    RTS4a detaches a channel as it releases it. Channels.release only forgets the channel, which
    stays attached.
  pins:
    - check: AWAIT_STATE channel.state == ChannelState.detached
      got: channel.state is ATTACHED (it never changed), expected channel.state == ChannelState.detached
        within 5000 ms

# realtime/unit/channels/message_field_population.md
- id: realtime/unit/TM2a/no-id-without-protocol-id-2
  kind: sdk
  reason: >-
    TM2a makes an id from that of the ProtocolMessage. When that has none, ably-python writes the id
    "None:0".
  pins:
    - check: ASSERT received_messages[0].id IS null
      got: received_messages[0].id is "None:0", expected it to be null

# realtime/unit/client/realtime_client.md
- id: realtime/unit/RTC12/constructor-string-detection-0
  kind: sdk
  reason: >-
    RSC1a takes a string with no colon for a token. ably-python takes any lone string for a key.
  pins:
    - check: token_client = Realtime("a-token-string")
      got: "unexpected error: AblyAuthException: 40101 401 key of not len 2 parameters:
        ['a-token-string']"
- id: realtime/unit/RTC12/invalid-arguments-error-1
  kind: sdk
  reason: >-
    RSC1b asks for error 40106 when there are no credentials. The constructor raises a ValueError.
  pins:
    - case: rest/unit/RSC1b/no-auth-method-error-0
      check: ASSERT error.code == 40106
      got: error.code is null, expected 40106
- id: realtime/unit/RTC17/client-id-attribute-0
  kind: sdk
  reason: >-
    RSA7b1 makes Auth#clientId that of the options. A realtime client of ably-python leaves it null
    until the service names one.
  pins:
    - check: ASSERT client.clientId == client.auth.clientId
      got: client.clientId is "explicit-client-id", expected null
- id: realtime/unit/RTC1a/echo-messages-option-0
  kind: sdk
  reason: >-
    RTN2b asks for echo=true by default. ably-python never sends the parameter, and has no
    echoMessages option.
  pins:
    - case: RTC1a_1 - echoMessages defaults to true
      check: ASSERT pending.url.query_params["echo"] == "true"
      got: pending.url.query_params["echo"] is null, expected "true"
- id: realtime/unit/RTC1f/transport-params-option-0
  kind: sdk
  reason: >-
    RTC1f writes booleans in transportParams as "true" and "false". ably-python sends "True" and
    "False".
  pins:
    - case: RTC1f_2 - transportParams with different value types (Stringifiable)
      check: ASSERT pending.url.query_params["boolTrueParam"] == "true"
      got: pending.url.query_params["boolTrueParam"] is "True", expected "true"
    - case: RTC1f_2 - transportParams with different value types (Stringifiable)
      check: ASSERT pending.url.query_params["boolFalseParam"] == "false"
      got: pending.url.query_params["boolFalseParam"] is "False", expected "false"

# realtime/unit/client/realtime_request.md
- id: realtime/unit/RTC9/request-proxies-rest-0
  kind: sdk
  reason: >-
    RTC9 makes request() a plain REST call. With token auth, a realtime client of ably-python first
    connects and waits for CONNECTED, so the call never ends without a WebSocket. HP6 makes
    errorCode an integer. HttpPaginatedResponse.error_code returns the header's text. RSC19b has
    request() always use the client's own authentication. Http.make_request lets a caller's
    Authorization header replace it. RSC19d and HP3 ask for a response with no items after a 204.
    PaginatedResult crashes because it has no Content-Type.
  pins:
    - case: "rest/unit/RSC19b/uses-configured-auth-0, Test Case 2: Token authentication"
      check: 'response = AWAIT client.request("GET", "/test", version: 3)'
      nth: 2
      got: 'client.request("GET", "/test", version: 3) did not finish: waited 60000 ms'
    - case: rest/unit/RSC19d/response-error-code-header-2
      check: ASSERT response.errorCode == 40101
      got: response.errorCode is "40101", expected 40101
    - case: rest/unit/RSC19e/http-error-no-fallback-2
      check: ASSERT response.errorCode == 40000
      got: response.errorCode is "40000", expected 40000
    - case: rest/unit/RSC19b/cannot-override-auth-1
      check: ASSERT request.headers["Authorization"] STARTS_WITH "Basic "
      got: request.headers["Authorization"] is "Bearer malicious-token", expected it to start with "Basic
        "
    - case: rest/unit/RSC19b/cannot-override-auth-1
      check: ASSERT request.headers["Authorization"] NOT IN ["Bearer malicious-token", "Bearer " +
        base64_encode("malicious-token")]
      got: request.headers["Authorization"] is "Bearer malicious-token", expected it not to be in ["Bearer
        malicious-token", "Bearer bWFsaWNpb3VzLXRva2Vu"]
    - case: rest/unit/RSC19d/empty-response-handling-8
      check: 'response = AWAIT client.request("DELETE", "/channels/test/messages/123", version: 3)'
      got: "the SDK crashed: KeyError: 'Content-Type', in paginated_query_with_request
        (paginatedresult.py)"

# realtime/unit/client/realtime_timeouts.md
- id: realtime/unit/RTC7/disconnected-retry-timeout-2
  kind: sdk
  reason: >-
    RTN14d makes a refused connection DISCONNECTED at once. WebSocketTransport.ws_connect catches
    only WebSocketException and gaierror, so the client stays CONNECTING until
    realtimeRequestTimeout.
  pins:
    - check: AWAIT_STATE client.connection.state == ConnectionState.disconnected
      got: client.connection.state is CONNECTING (it never changed), expected client.connection.state ==
        ConnectionState.disconnected within 5000 ms
    - check: ASSERT connection_attempt_count > count_after_immediate
      got: connection_attempt_count is 2, expected it to be greater than 2

# realtime/unit/connection/backoff_jitter_test.md
- id: realtime/unit/RTB1/suspended-channel-retry-delay-1
  kind: sdk
  reason: >-
    RTB1 lengthens each retry by a backoff and a jitter. ably-python retries at a fixed interval.
  pins:
    - check: ASSERT retry_delays[1] >= channel_retry_timeout * (4.0/3.0) * 0.8
      got: retry_delays[1] is 3000, expected it to be at least 3200
    - check: ASSERT retry_delays[2] >= channel_retry_timeout * (5.0/3.0) * 0.8
      got: retry_delays[2] is 3000, expected it to be at least 4000
    - check: ASSERT retry_delays[3] >= channel_retry_timeout * 2.0 * 0.8
      got: retry_delays[3] is 3000, expected it to be at least 4800

# realtime/unit/connection/connection_failures_test.md
- id: realtime/unit/RTN15h3/non-token-error-resume-0
  kind: sdk
  reason: >-
    RTN15h3 goes to CONNECTING on a DISCONNECTED that is no token error. For a status of 500 to 504,
    ConnectionManager.on_disconnected dials a fallback host while the state stays CONNECTED.
  pins:
    - check: AWAIT_STATE client.connection.state == ConnectionState.connecting
      got: client.connection.state is CONNECTED (it never changed), expected client.connection.state ==
        ConnectionState.connecting within 5000 ms
- id: realtime/unit/RTN15g/state-cleared-after-ttl-0
  kind: sdk
  reason: >-
    RTN14d makes a refused connection DISCONNECTED at once. WebSocketTransport.ws_connect catches
    only WebSocketException and gaierror, so the client stays CONNECTING until
    realtimeRequestTimeout. RTN21 and CD2f have the connectionStateTtl of CONNECTED replace the
    default. ConnectionManager.start_suspend_timer always uses the default.
  pins:
    - check: AWAIT_STATE client.connection.state == ConnectionState.connected
      nth: 2
      got: client.connection.state is CONNECTING (it never changed), expected client.connection.state ==
        ConnectionState.connected within 5000 ms
    - check: ASSERT state_changes CONTAINS_IN_ORDER [
      got: state_changes is [ConnectionState.CONNECTING, ConnectionState.CONNECTED,
        ConnectionState.DISCONNECTED, ConnectionState.CONNECTING, ConnectionState.DISCONNECTED,
        ConnectionState.CONNECTING, ConnectionState.DISCONNECTED, …], expected it to contain, in
        order, [ConnectionState.CONNECTING, ConnectionState.CONNECTED, ConnectionState.DISCONNECTED,
        ConnectionState.SUSPENDED, ConnectionState.CONNECTING, ConnectionState.CONNECTED]
    - check: ASSERT client.connection.id == "connection-2"
      got: client.connection.id is "connection-1", expected "connection-2"
    - check: ASSERT client.connection.id != original_connection_id
      got: client.connection.id is "connection-1", expected anything but "connection-1"
    - check: ASSERT client.connection.key == "key-2"
      got: client.connection.key is "key-1", expected "key-2"
    - check: ASSERT client.connection.key != original_connection_key
      got: client.connection.key is "key-1", expected anything but "key-1"
    - check: ASSERT "resume" NOT IN captured_connection_attempts.last.url.query_params
      got: 'captured_connection_attempts.last.url.query_params is {key: "appId.keyId:keySecret", v: "5",
        resume: "key-1", format: "msgpack"}, expected it not to contain "resume"'
- id: realtime/unit/RTN15c5/token-error-during-resume-0
  kind: sdk
  reason: >-
    RTN14b and RTN15c5 connect again as soon as the token is renewed. Unless the client was
    CONNECTED, ably-python waits for disconnectedRetryTimeout first.
  pins:
    - check: AWAIT_STATE client.connection.state == ConnectionState.connected
      nth: 2
      got: client.connection.state is DISCONNECTED (it went CONNECTED → DISCONNECTED → CONNECTING →
        DISCONNECTED), expected client.connection.state == ConnectionState.connected within 10000 ms
    - check: ASSERT client.connection.state == ConnectionState.connected
      got: client.connection.state is ConnectionState.DISCONNECTED, expected ConnectionState.CONNECTED
    - check: ASSERT connection_attempt_count == 3
      got: connection_attempt_count is 2, expected 3

# realtime/unit/connection/connection_id_key_test.md
- id: realtime/unit/RTN8c/id-key-null-after-suspended-2
  kind: sdk
  reason: >-
    RTN14d makes a refused connection DISCONNECTED at once. WebSocketTransport.ws_connect catches
    only WebSocketException and gaierror, so the client stays CONNECTING until
    realtimeRequestTimeout.
  pins:
    - check: AWAIT_STATE client.connection.state == ConnectionState.disconnected
      got: client.connection.state is CONNECTING (it never changed), expected client.connection.state ==
        ConnectionState.disconnected within 5000 ms
    - check: AWAIT_STATE client.connection.state == ConnectionState.suspended
      got: client.connection.state is CONNECTING (it never changed), expected client.connection.state ==
        ConnectionState.suspended within 5000 ms

# realtime/unit/connection/connection_open_failures_test.md
- id: realtime/unit/RTN14b/token-error-with-renewal-0
  kind: sdk
  reason: >-
    RTN14b and RTN15c5 connect again as soon as the token is renewed. Unless the client was
    CONNECTED, ably-python waits for disconnectedRetryTimeout first.
  pins:
    - check: AWAIT_STATE client.connection.state == ConnectionState.connected
      got: client.connection.state is DISCONNECTED (it went CONNECTING → DISCONNECTED), expected
        client.connection.state == ConnectionState.connected within 10000 ms
    - check: ASSERT client.connection.state == ConnectionState.connected
      got: client.connection.state is ConnectionState.DISCONNECTED, expected ConnectionState.CONNECTED
    - check: ASSERT connection_attempt_count == 2
      got: connection_attempt_count is 1, expected 2
- id: realtime/unit/RTN14d/retry-recoverable-failure-0
  kind: sdk
  reason: >-
    RTN14d makes a refused connection DISCONNECTED at once. WebSocketTransport.ws_connect catches
    only WebSocketException and gaierror, so the client stays CONNECTING until
    realtimeRequestTimeout.
  pins:
    - check: AWAIT_STATE client.connection.state == ConnectionState.disconnected
      got: client.connection.state is CONNECTING (it never changed), expected client.connection.state ==
        ConnectionState.disconnected within 2000 ms
    - check: AWAIT_STATE client.connection.state == ConnectionState.connected
      got: client.connection.state is CONNECTING (it never changed), expected client.connection.state ==
        ConnectionState.connected within 5000 ms
    - check: ASSERT client.connection.state == ConnectionState.connected
      got: client.connection.state is ConnectionState.CONNECTING, expected ConnectionState.CONNECTED
    - check: ASSERT connection_attempt_count == 2
      got: connection_attempt_count is 1, expected 2
- id: realtime/unit/RTN14e/disconnected-to-suspended-0
  kind: sdk
  reason: >-
    RTN14d makes a refused connection DISCONNECTED at once. WebSocketTransport.ws_connect catches
    only WebSocketException and gaierror, so the client stays CONNECTING until
    realtimeRequestTimeout.
  pins:
    - check: AWAIT_STATE client.connection.state == ConnectionState.disconnected
      got: client.connection.state is CONNECTING (it never changed), expected client.connection.state ==
        ConnectionState.disconnected within 5000 ms
- id: realtime/unit/RTN14f/suspended-retries-indefinitely-0
  kind: sdk
  reason: >-
    RTN14d makes a refused connection DISCONNECTED at once. WebSocketTransport.ws_connect catches
    only WebSocketException and gaierror, so the client stays CONNECTING until
    realtimeRequestTimeout.
  pins:
    - check: WAIT_FOR connection_attempt_count >= 2
      got: "still not true after 10000 ms: connection_attempt_count is 1, expected it to be at least 2"
    - check: AWAIT_STATE client.connection.state == ConnectionState.connected
      got: client.connection.state is CONNECTING (it never changed), expected client.connection.state ==
        ConnectionState.connected within 5000 ms
    - check: ASSERT client.connection.state == ConnectionState.connected
      got: client.connection.state is ConnectionState.CONNECTING, expected ConnectionState.CONNECTED
    - check: ASSERT connection_attempt_count >= 3
      got: connection_attempt_count is 1, expected it to be at least 3

# realtime/unit/connection/connection_ping_test.md
- id: realtime/unit/RTN13b/ping-error-suspended-1
  kind: sdk
  reason: >-
    RTN14d makes a refused connection DISCONNECTED at once. WebSocketTransport.ws_connect catches
    only WebSocketException and gaierror, so the client stays CONNECTING until
    realtimeRequestTimeout.
  pins:
    - check: AWAIT_STATE client.connection.state == ConnectionState.disconnected
      got: client.connection.state is CONNECTING (it never changed), expected client.connection.state ==
        ConnectionState.disconnected within 5000 ms
    - check: AWAIT_STATE client.connection.state == ConnectionState.suspended
      got: client.connection.state is CONNECTING (it never changed), expected client.connection.state ==
        ConnectionState.suspended within 5000 ms
    - check: error = AWAIT_ERROR client.connection.ping()
      got: "client.connection.ping() did not finish: timers are frozen, and nothing else can happen"
    - check: ASSERT error IS NOT null
      got: error is null, expected it not to be null
- id: realtime/unit/RTN13b/deferred-ping-error-suspended-5
  kind: sdk
  reason: >-
    RTN14d makes a refused connection DISCONNECTED at once. WebSocketTransport.ws_connect catches
    only WebSocketException and gaierror, so the client stays CONNECTING until
    realtimeRequestTimeout.
  pins:
    - check: AWAIT_STATE client.connection.state == ConnectionState.disconnected
      got: client.connection.state is CONNECTING (it never changed), expected client.connection.state ==
        ConnectionState.disconnected within 5000 ms
    - check: AWAIT_STATE client.connection.state == ConnectionState.suspended
      got: client.connection.state is CONNECTING (it never changed), expected client.connection.state ==
        ConnectionState.suspended within 5000 ms

# realtime/unit/connection/error_reason_test.md
- id: realtime/unit/RTN25/error-reason-disconnected-1
  kind: sdk
  reason: >-
    RTN14d makes a refused connection DISCONNECTED at once. WebSocketTransport.ws_connect catches
    only WebSocketException and gaierror, so the client stays CONNECTING until
    realtimeRequestTimeout.
  pins:
    - check: AWAIT_STATE client.connection.state == ConnectionState.disconnected
      got: client.connection.state is CONNECTING (it never changed), expected client.connection.state ==
        ConnectionState.disconnected within 5000 ms
    - check: ASSERT client.connection.errorReason IS NOT null
      got: client.connection.errorReason is null, expected it not to be null
    - check: ASSERT client.connection.errorReason.message IS NOT null
      got: client.connection.errorReason is null, so it has no member message
- id: realtime/unit/RTN25/error-reason-suspended-2
  kind: sdk
  reason: >-
    RTN14d makes a refused connection DISCONNECTED at once. WebSocketTransport.ws_connect catches
    only WebSocketException and gaierror, so the client stays CONNECTING until
    realtimeRequestTimeout.
  pins:
    - check: AWAIT_STATE client.connection.state == ConnectionState.disconnected
      got: client.connection.state is CONNECTING (it never changed), expected client.connection.state ==
        ConnectionState.disconnected within 5000 ms
- id: realtime/unit/RTN25/error-reason-cleared-on-connect-4
  kind: sdk
  reason: >-
    RTN14d makes a refused connection DISCONNECTED at once. WebSocketTransport.ws_connect catches
    only WebSocketException and gaierror, so the client stays CONNECTING until
    realtimeRequestTimeout.
  pins:
    - check: AWAIT_STATE client.connection.state == ConnectionState.disconnected
      got: client.connection.state is CONNECTING (it never changed), expected client.connection.state ==
        ConnectionState.disconnected within 5000 ms
    - check: ASSERT client.connection.errorReason IS NOT null
      got: client.connection.errorReason is null, expected it not to be null
    - check: AWAIT_STATE client.connection.state == ConnectionState.connected
      got: client.connection.state is CONNECTING (it never changed), expected client.connection.state ==
        ConnectionState.connected within 5000 ms

# realtime/unit/connection/fallback_hosts_test.md
- id: realtime/unit/RTN17i/prefer-primary-domain-0
  kind: sdk
  reason: >-
    RTN17f tries a fallback host after a refused connection. WebSocketTransport.ws_connect does not
    catch that error, so the attempt times out and no other host is tried.
  pins:
    - check: AWAIT_STATE client.connection.state == ConnectionState.connected
      got: client.connection.state is DISCONNECTED (it went CONNECTING → DISCONNECTED), expected
        client.connection.state == ConnectionState.connected within 10000 ms
    - check: mock_ws.active_connection.close()
      got: mock_ws.active_connection is null, so it has no member close
- id: realtime/unit/RTN17f/fallback-on-error-0
  kind: sdk
  reason: >-
    RTN17f tries a fallback host after a refused connection. WebSocketTransport.ws_connect does not
    catch that error, so the attempt times out and no other host is tried.
  pins:
    - check: AWAIT_STATE client.connection.state == ConnectionState.connected
      got: client.connection.state is DISCONNECTED (it went CONNECTING → DISCONNECTED), expected
        client.connection.state == ConnectionState.connected within 10000 ms
    - check: ASSERT connection_attempts.length >= 2
      got: connection_attempts.length is 1, expected it to be at least 2
    - check: ASSERT connection_attempts[1] CONTAINS "fallback"
      got: "there is no item 1: the length is 1"
- id: realtime/unit/RTN17j/connectivity-check-before-fallback-0
  kind: sdk
  reason: >-
    RTN17f and RSC15l2 make a timeout a reason to try a fallback host. When an attempt times out,
    ably-python goes to DISCONNECTED with no connectivity check and no fallback.
  pins:
    - check: AWAIT_STATE client.connection.state == ConnectionState.connected
      got: client.connection.state is DISCONNECTED (it went CONNECTING → DISCONNECTED), expected
        client.connection.state == ConnectionState.connected within 15000 ms
    - check: ASSERT connectivity_checks.length >= 1
      got: connectivity_checks.length is 0, expected it to be at least 1
    - check: ASSERT connectivity_checks[0].method == "GET"
      got: "there is no item 0: the length is 0"
    - check: ASSERT connection_attempts.length >= 2
      got: connection_attempts.length is 1, expected it to be at least 2
- id: realtime/unit/RTN17g/empty-fallback-set-error-0
  kind: sdk
  reason: >-
    RTN14d makes a refused connection DISCONNECTED at once. WebSocketTransport.ws_connect catches
    only WebSocketException and gaierror, so the client stays CONNECTING until
    realtimeRequestTimeout.
  pins:
    - check: AWAIT_STATE client.connection.state IN [ConnectionState.disconnected, ConnectionState.failed]
      got: client.connection.state is CONNECTING (it never changed), expected client.connection.state IN
        [ConnectionState.disconnected, ConnectionState.failed] within 5000 ms
- id: realtime/unit/RTN17h/fallback-domains-from-rec2-0
  kind: sdk
  reason: >-
    RTN17f tries a fallback host after a refused connection. WebSocketTransport.ws_connect does not
    catch that error, so the attempt times out and no other host is tried.
  pins:
    - check: AWAIT_STATE client.connection.state == ConnectionState.connected
      got: client.connection.state is DISCONNECTED (it went CONNECTING → DISCONNECTED), expected
        client.connection.state == ConnectionState.connected within 10000 ms
    - check: ASSERT connection_attempts.length >= 2
      got: connection_attempts.length is 1, expected it to be at least 2
    - check: fallback_host = connection_attempts[1]
      got: "there is no item 1: the length is 1"
- id: realtime/unit/RTN17j/fallback-random-order-1
  kind: sdk
  reason: >-
    RTN17f tries a fallback host after a refused connection. WebSocketTransport.ws_connect does not
    catch that error, so the attempt times out and no other host is tried.
  pins:
    - check: AWAIT_STATE client.connection.state == ConnectionState.connected
      got: client.connection.state is DISCONNECTED (it went CONNECTING → DISCONNECTED), expected
        client.connection.state == ConnectionState.connected within 15000 ms
      times: 5
    - check: ASSERT unique_orders >= 2
      got: unique_orders is 1, expected it to be at least 2
- id: realtime/unit/RTN17e/http-uses-same-fallback-0
  kind: sdk
  reason: >-
    RTN17f tries a fallback host after a refused connection. WebSocketTransport.ws_connect does not
    catch that error, so the attempt times out and no other host is tried.
  pins:
    - check: AWAIT_STATE client.connection.state == ConnectionState.connected
      got: client.connection.state is DISCONNECTED (it went CONNECTING → DISCONNECTED), expected
        client.connection.state == ConnectionState.connected within 10000 ms
    - check: connected_fallback_host = connection_attempts[1]
      got: "there is no item 1: the length is 1"

# realtime/unit/connection/heartbeat_test.md
- id: realtime/unit/RTN23a/heartbeats-true-query-param-0
  kind: sdk
  reason: >-
    RTN23b has a client that cannot see ping frames send heartbeats=true. ably-python sends no such
    parameter, and does not count a ping frame as activity, so it drops a live connection.
  pins:
    - check: ASSERT captured_url.query_params["heartbeats"] == "true"
      got: captured_url.query_params["heartbeats"] is null, expected "true"
- id: realtime/unit/RTN23b/ping-frame-resets-timer-2
  kind: sdk
  reason: >-
    RTN23b has a client that cannot see ping frames send heartbeats=true. ably-python sends no such
    parameter, and does not count a ping frame as activity, so it drops a live connection.
  pins:
    - check: ASSERT connection_attempt_count == 1
      nth: 2
      got: connection_attempt_count is 2, expected 1
- id: realtime/unit/RTN23b/any-message-resets-timer-3
  kind: sdk
  reason: >-
    RTN23b has a client that cannot see ping frames send heartbeats=true. ably-python sends no such
    parameter, and does not count a ping frame as activity, so it drops a live connection.
  pins:
    - check: ASSERT connection_attempt_count == 1
      got: connection_attempt_count is 3, expected 1
    - check: ASSERT connection_attempt_count == 2
      got: connection_attempt_count is 3, expected 2
    - check: ASSERT client_close_events.length == 1
      got: client_close_events.length is 2, expected 1
- id: realtime/unit/RTN23b/multiple-pings-keep-alive-6
  kind: sdk
  reason: >-
    RTN23b has a client that cannot see ping frames send heartbeats=true. ably-python sends no such
    parameter, and does not count a ping frame as activity, so it drops a live connection.
  pins:
    - check: ASSERT mock_ws.events.filter(e => e.type == CONNECTION_ATTEMPT).length == 1
      got: mock_ws.events.filter(e => e.type == CONNECTION_ATTEMPT).length is 4, expected 1

# realtime/unit/connection/update_events_test.md
- id: realtime/unit/RTN24/update-event-with-error-1
  kind: sdk
  reason: >-
    RTN24 gives the UPDATE event the error of the CONNECTED message. ConnectionManager.on_connected
    leaves it out.
  pins:
    - check: ASSERT update_change.reason IS NOT null
      got: update_change.reason is null, expected it not to be null
    - check: ASSERT update_change.reason.code == 40142
      got: update_change.reason is null, so it has no member code
    - check: ASSERT update_change.reason.statusCode == 401
      got: update_change.reason is null, so it has no member statusCode
    - check: ASSERT update_change.reason.message CONTAINS "Token expired"
      got: update_change.reason is null, so it has no member message

# realtime/unit/presence/local_presence_map.md
- id: realtime/unit/RTP17h/keyed-by-clientid-0
  kind: sdk
  reason: >-
    RTP17h keys the client's own members by clientId. ably-python then compares the serials of two
    different connections, and keeps the older member.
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
    ably-python emits it in both cases.
  pins:
    - check: ASSERT emitted IS null
      got: 'emitted is PresenceMessage{action: PresenceAction.LEAVE, clientId: "client-1", connectionId:
        "conn-1", id: "conn-1:1:0", timestamp: 1970-01-01T00:00:02.000Z}, expected it to be null'

# realtime/unit/presence/presence_sync.md
- id: realtime/unit/RTP2h2a/leave-during-sync-absent-cleanup-0
  kind: sdk
  reason: >-
    During a sync, RTP2h2 only stores a LEAVE as ABSENT, and RTP2h1 emits one only outside a sync.
    ably-python emits it in both cases.
  pins:
    - check: ASSERT leave_result IS null
      got: 'leave_result is PresenceMessage{action: PresenceAction.LEAVE, clientId: "bob", connectionId:
        "c2", id: "c2:1:0", timestamp: 1970-01-01T00:00:00.200Z}, expected it to be null'
    - check: ASSERT leave_events.length == 0
      got: leave_events.length is 2, expected 0

# realtime/unit/presence/realtime_presence_channel_state.md
- id: realtime/unit/RTL11/queued-presence-fail-detached-0
  kind: sdk
  reason: >-
    RTP8g makes enter() on a DETACHED channel an immediate error. ably-python attaches the channel,
    sends the ENTER, and waits for an ACK.
  pins:
    - check: 'AWAIT channel.presence.enter(data: "queued-enter") FAILS WITH error'
      got: 'channel.presence.enter(data: "queued-enter") did not finish: waited 60000 ms'
    - check: ASSERT captured_presence.length == 0
      got: captured_presence.length is 3, expected 0
    - check: ASSERT error IS ErrorInfo
      got: error is null, expected it to be ErrorInfo
    - check: ASSERT error.code IS NOT null
      got: error is null, so it has no member code

# realtime/unit/presence/realtime_presence_enter.md
- id: realtime/unit/RTP8a/enter-sends-presence-enter-0
  kind: sdk
  reason: >-
    RTP8c, RTP9d and RTP10c leave the clientId out of a client's own presence message. ably-python
    puts it in.
  pins:
    - check: ASSERT captured_presence[0].presence[0].clientId IS null
      got: captured_presence[0].presence[0].clientId is "my-client", expected it to be null
- id: realtime/unit/RTP9a/update-sends-presence-update-0
  kind: sdk
  reason: >-
    RTP8c, RTP9d and RTP10c leave the clientId out of a client's own presence message. ably-python
    puts it in.
  pins:
    - check: ASSERT captured_presence[0].presence[0].clientId IS null
      got: captured_presence[0].presence[0].clientId is "my-client", expected it to be null
- id: realtime/unit/RTP10a/leave-sends-presence-leave-0
  kind: sdk
  reason: >-
    RTP8c, RTP9d and RTP10c leave the clientId out of a client's own presence message. ably-python
    puts it in.
  pins:
    - check: ASSERT captured_presence[0].presence[0].clientId IS null
      got: captured_presence[0].presence[0].clientId is "my-client", expected it to be null
- id: realtime/unit/RTP14a/enterclient-on-behalf-0
  kind: sdk
  reason: >-
    RSA7b4 makes Auth#clientId "*" when CONNECTED says so. Auth._configure_client_id stores None,
    and enterClient() then refuses every clientId with 40012.
  pins:
    - check: 'AWAIT channel.presence.enterClient("user-alice", data: "alice-data")'
      got: "unexpected error: AblyException: 40012 400 Unable to enter presence channel with clientId
        user-alice as it does not match the current clientId None"
- id: realtime/unit/RTP15a/updateclient-leaveclient-0
  kind: sdk
  reason: >-
    RSA7b4 makes Auth#clientId "*" when CONNECTED says so. Auth._configure_client_id stores None,
    and enterClient() then refuses every clientId with 40012.
  pins:
    - check: 'AWAIT channel.presence.enterClient("user-1", data: "entered")'
      got: "unexpected error: AblyException: 40012 400 Unable to enter presence channel with clientId
        user-1 as it does not match the current clientId None"
- id: realtime/unit/RTP15e/enterclient-implicitly-attaches-0
  kind: sdk
  reason: >-
    RSA7b4 makes Auth#clientId "*" when CONNECTED says so. Auth._configure_client_id stores None,
    and enterClient() then refuses every clientId with 40012.
  pins:
    - check: AWAIT channel.presence.enterClient("user-1")
      got: "unexpected error: AblyException: 40012 400 Unable to enter presence channel with clientId
        user-1 as it does not match the current clientId None"
- id: realtime/unit/RTP16c/presence-errors-other-states-0
  kind: sdk
  reason: >-
    RTL13b passes on the error of a DETACHED that answers an ATTACH. RealtimeChannel._on_message
    drops it, and attach() then crashes on `raise None`.
  pins:
    - check: AWAIT channel.attach() FAILS WITH attach_error
      got: "the SDK crashed: TypeError: exceptions must derive from BaseException, in attach (channel.py)"
- id: realtime/unit/RTP15c/enterclient-no-side-effects-0
  kind: sdk
  reason: >-
    RTP8c, RTP9d and RTP10c leave the clientId out of a client's own presence message. ably-python
    puts it in.
  pins:
    - check: ASSERT captured_presence[0].presence[0].clientId IS null
      got: captured_presence[0].presence[0].clientId is "main", expected it to be null
- id: realtime/unit/RTP4/bulk-enterclient-same-connection-0
  kind: sdk
  reason: >-
    RSA7b4 makes Auth#clientId "*" when CONNECTED says so. Auth._configure_client_id stores None,
    and enterClient() then refuses every clientId with 40012.
  pins:
    - check: 'AWAIT channel.presence.enterClient("user-${i}", data: "data-${i}")'
      got: "unexpected error: AblyException: 40012 400 Unable to enter presence channel with clientId
        user-0 as it does not match the current clientId None"

# realtime/unit/presence/realtime_presence_reentry.md
- id: realtime/unit/RTP17e/failed-reentry-emits-update-error-0
  kind: sdk
  reason: >-
    RTP17e reports a failed re-entry with error 91004 and resumed true. ably-python gives the NACK's
    own error, and resumed false.
  pins:
    - check: AWAIT UNTIL channel_events.length >= 1
      got: "still not true after 10000 ms: channel_events.length is 0, expected it to be at least 1"
    - check: ASSERT channel_events.length >= 1
      got: channel_events.length is 0, expected it to be at least 1
    - check: update_event = channel_events[0]
      got: "there is no item 0: the length is 0"

# realtime/unit/presence/realtime_presence_subscribe.md
- id: realtime/unit/RTP7b/unsubscribe-for-specific-action-0
  kind: sdk
  reason: >-
    RTE5 removes each registration of a listener. EventEmitter keeps only the last wrapper of a
    listener, so off() crashes with a KeyError when it was added twice, or for another event.
  pins:
    - check: "channel.presence.unsubscribe(action: ENTER, listener)"
      got: "the SDK crashed: KeyError: <function EventEmitter.on.<locals>.wrapped_listener>, in off
        (eventemitter.py)"

# rest/integration/auth.md
- id: rest/integration/RSA4/invalid-credentials-rejected-1
  kind: sdk
  reason: >-
    HP6 makes errorCode an integer. HttpPaginatedResponse.error_code returns the header's text.
  pins:
    - check: ASSERT result.errorCode == 40400
      got: result.errorCode is "40400", expected 40400
- id: rest/integration/RSC10/token-renewal-expired-jwt-0
  kind: sdk
  reason: >-
    RSC10 and RSC19b have request() renew a refused token, and RSA4a2 makes it an error if there is
    no means to. ably-python returns the 401 as a response.
  pins:
    - check: ASSERT result.statusCode >= 200 AND result.statusCode < 300
      got: result.statusCode is 401, expected it to be less than 300
    - check: ASSERT callback_count == 2
      got: callback_count is 1, expected 2

# rest/integration/batch_presence.md
- id: rest/integration/RSC24/batch-presence-multiple-channels-0
  kind: sdk
  reason: >-
    RSA7b4 makes Auth#clientId "*" when CONNECTED says so. Auth._configure_client_id stores None,
    and enterClient() then refuses every clientId with 40012.
  pins:
    - check: 'AWAIT ch_a.presence.enterClient("user-1", data: "data-a1")'
      got: "unexpected error: AblyException: 40012 400 Unable to enter presence channel with clientId
        user-1 as it does not match the current clientId None"
- id: rest/integration/RSC24/restricted-key-channel-failure-1
  kind: sdk
  reason: >-
    RSA7b4 makes Auth#clientId "*" when CONNECTED says so. Auth._configure_client_id stores None,
    and enterClient() then refuses every clientId with 40012.
  pins:
    - check: 'AWAIT ch_allowed.presence.enterClient("member-1", data: "hello")'
      got: "unexpected error: AblyException: 40012 400 Unable to enter presence channel with clientId
        member-1 as it does not match the current clientId None"
- id: rest/integration/RSC24/empty-channel-presence-2
  kind: sdk
  reason: >-
    RSA7b4 makes Auth#clientId "*" when CONNECTED says so. Auth._configure_client_id stores None,
    and enterClient() then refuses every clientId with 40012.
  pins:
    - check: 'AWAIT ch.presence.enterClient("someone", data: "here")'
      got: "unexpected error: AblyException: 40012 400 Unable to enter presence channel with clientId
        someone as it does not match the current clientId None"

# rest/unit/auth/auth_callback.md
- id: rest/unit/RSA8c/authurl-error-propagated-5
  kind: sdk
  reason: >-
    RSA4e gives error 40170 when authUrl answers with an error. AblyException.raise_for_response
    crashes on a body whose `error` is a string.
  pins:
    - check: 'AWAIT client.request("GET", "/channels/test", version: 3) FAILS WITH error'
      got: "the SDK crashed: TypeError: string indices must be integers, not 'str', in raise_for_response
        (exceptions.py)"
    - check: ASSERT error.code == 40170
      got: error is null, so it has no member code
    - check: ASSERT error.statusCode == 401
      got: error is null, so it has no member statusCode

# rest/unit/auth/auth_scheme.md
- id: rest/unit/RSC1b/no-auth-method-error-0
  kind: sdk
  reason: >-
    RSC1b asks for error 40106 when there are no credentials. The constructor raises a ValueError.
  pins:
    - check: ASSERT error.code == 40106
      got: error.code is null, expected 40106
- id: rest/unit/RSA4a2/expired-token-no-renewal-0
  kind: sdk
  reason: >-
    RSC10 and RSC19b have request() renew a refused token, and RSA4a2 makes it an error if there is
    no means to. ably-python returns the 401 as a response.
  pins:
    - check: 'AWAIT client.request("GET", "/channels/test", version: 3) FAILS WITH error'
      got: 'AWAIT client.request("GET", "/channels/test", version: 3) succeeded, expected it to fail'
    - check: ASSERT error.code == 40171
      got: error is null, so it has no member code
- id: rest/unit/RSA1/token-auth-takes-precedence-0
  kind: sdk
  reason: >-
    RSA4 selects token auth when there is an authCallback. With a key as well, ably-python uses
    basic auth.
  pins:
    - check: ASSERT request.headers["Authorization"] IN ["Bearer callback-token", "Bearer " +
        base64_encode("callback-token")]
      got: request.headers["Authorization"] is "Basic YXBwSWQua2V5SWQ6a2V5U2VjcmV0", expected it to be in
        ["Bearer callback-token", "Bearer Y2FsbGJhY2stdG9rZW4="]

# rest/unit/auth/authorize.md
- id: rest/unit/RSA10b/authorize-explicit-params-0
  kind: sdk
  reason: >-
    RSA15a objects only to a token whose clientId differs. Auth._configure_client_id also takes a
    token with no clientId, such as a JWT string, for a change of identity, and raises 40102.
  pins:
    - check: AWAIT client.auth.authorize(
      got: "unexpected error: IncompatibleClientIdException: 40102 400 Client ID is immutable once
        configured for a client. Client ID cannot be changed to 'None'"

# rest/unit/auth/client_id.md
- id: rest/unit/RSA12a/clientid-passed-to-callback-0
  kind: sdk
  reason: >-
    RSA15a objects only to a token whose clientId differs. Auth._configure_client_id also takes a
    token with no clientId, such as a JWT string, for a change of identity, and raises 40102.
  pins:
    - check: AWAIT client.channels.get("test").status()
      got: "unexpected error: IncompatibleClientIdException: 40102 400 Client ID is immutable once
        configured for a client. Client ID cannot be changed to 'None'"
- id: rest/unit/RSA12b/clientid-sent-to-authurl-0
  kind: sdk
  reason: >-
    RSA15a objects only to a token whose clientId differs. Auth._configure_client_id also takes a
    token with no clientId, such as a JWT string, for a change of identity, and raises 40102.
    RSA8c1a and TK2c name the parameter `clientId` in the query of authUrl. ably-python sends
    `client_id`.
  pins:
    - check: AWAIT client.channels.get("test").status()
      got: "unexpected error: IncompatibleClientIdException: 40102 400 Client ID is immutable once
        configured for a client. Client ID cannot be changed to 'None'"
- id: rest/unit/RSA7/clientid-updated-after-authorize-0
  kind: spec
  reason: >-
    The second token has another clientId than the first, which an SDK may refuse (RSA15c), as
    ably-python does with 40102.
  pins:
    - check: AWAIT client.auth.authorize()
      got: "unexpected error: IncompatibleClientIdException: 40102 400 Client ID is immutable once
        configured for a client. Client ID cannot be changed to 'client-2'"
- id: rest/unit/RSA7/clientid-mismatch-error-1
  kind: sdk
  reason: >-
    RSA15a requires the clientId of a TokenDetails to match that of the options. ably-python
    compares them only for a token that it requests, and never for the `tokenDetails` option.
  pins:
    - check: 'AWAIT Rest(options: options).channels.get("test").status() FAILS WITH error'
      got: 'AWAIT Rest(options: options).channels.get("test").status() succeeded, expected it to fail'
    - check: ASSERT error.message CONTAINS "clientId" OR error.message CONTAINS "mismatch"
      got: error is null, so it has no member message
- id: rest/unit/RSA15a/token-clientid-must-match-0
  kind: sdk
  reason: >-
    RSA15a requires the clientId of a TokenDetails to match that of the options. ably-python
    compares them only for a token that it requests, and never for the `tokenDetails` option.
  pins:
    - check: "AWAIT Rest(options: ClientOptions("
      got: 'AWAIT Rest(options: ClientOptions( clientId: "my-client", tokenDetails: TokenDetails( token:
        "mismatched-token", expire… succeeded, expected it to fail'
    - check: ASSERT error.code == 40102
      got: error is null, so it has no member code

# rest/unit/auth/token_details.md
- id: rest/unit/RSA16b/token-string-in-options-0
  kind: sdk
  reason: >-
    RSA16b leaves all but `token` unset for a bare token string. TokenDetails.__init__ invents an
    `expires` an hour away, an `issued` of 0 and an empty capability.
  pins:
    - check: ASSERT token_details.expires IS null
      got: token_details.expires is 1767229200000, expected it to be null
    - check: ASSERT token_details.issued IS null
      got: token_details.issued is 0, expected it to be null
    - check: ASSERT token_details.capability IS null
      got: token_details.capability is "{}", expected it to be null
- id: rest/unit/RSA16b/token-string-from-callback-1
  kind: sdk
  reason: >-
    RSA16b leaves all but `token` unset for a bare token string. TokenDetails.__init__ invents an
    `expires` an hour away, an `issued` of 0 and an empty capability.
  pins:
    - check: ASSERT client.auth.tokenDetails.expires IS null
      got: client.auth.tokenDetails.expires is 1767229200000, expected it to be null
    - check: ASSERT client.auth.tokenDetails.issued IS null
      got: client.auth.tokenDetails.issued is 0, expected it to be null
- id: rest/unit/RSA16d/null-after-invalidation-2
  kind: sdk
  reason: >-
    RSA16d makes tokenDetails null once the token is known to be invalid. After a 40142 and a failed
    renewal, ably-python still holds the old one.
  pins:
    - check: ASSERT client.auth.tokenDetails IS null
      got: 'client.auth.tokenDetails is TokenDetails{capability: "{}", expires: 1767229200000, issued:
        1767225600000, token: "first-token"}, expected it to be null'
- id: rest/unit/RSA16d/null-after-switch-to-basic-3
  kind: spec
  reason: >-
    The test expects authorize() to switch a client to basic auth, but by RSA10a it always obtains a
    token and selects token auth.
  pins:
    - check: ASSERT client.auth.tokenDetails IS null
      got: 'client.auth.tokenDetails is TokenDetails{capability: "{}", expires: 1767229200000}, expected
        it to be null'

# rest/unit/auth/token_request_params.md
- id: rest/unit/RSA5c/ttl-from-default-params-0
  kind: sdk
  reason: >-
    RSA9h has createTokenRequest() use the configured defaults when it is given no TokenParams.
    Auth.create_token_request never reads them.
  pins:
    - check: ASSERT token_request.ttl == 1800000
      got: token_request.ttl is null, expected 1800000
- id: rest/unit/RSA6c/capability-from-default-params-0
  kind: sdk
  reason: >-
    RSA9h has createTokenRequest() use the configured defaults when it is given no TokenParams.
    Auth.create_token_request never reads them.
  pins:
    - check: ASSERT parse_json(token_request.capability) == {"*":["subscribe"]}
      got: expected a string or bytes, but found null

# rest/unit/channel/annotations.md
- id: rest/unit/channel/annotations/RSAN3b-get-passes-params-as-querystring
  kind: sdk
  reason: >-
    The params of this method are Stringifiable. format_params compares `limit` with 1000, and so
    crashes when it is a string.
  pins:
    - check: 'AWAIT channel.annotations.get("msg-serial-1", params: { "limit": "50" })'
      got: "the SDK crashed: TypeError: '>' not supported between instances of 'str' and 'int', in
        format_params (paginatedresult.py)"

# rest/unit/channel/history.md
- id: rest/unit/RSL2/request-url-format-0
  kind: sdk
  reason: >-
    A channel's name must reach the service unchanged (RSL1b, RSL2a). ably-python writes a space in
    a path as +, which names another channel.
  pins:
    - check: ASSERT request.url.path.replace(":", "%3A") ==
        "/channels/${encode_uri_component(test_case.channel_name)}/messages"
      got: request.url.path.replace(":", "%3A") is "/channels/test-RSL2-with+space-<word>/messages",
        expected "/channels/test-RSL2-with%20space-<word>/messages"

# rest/unit/channel/message_versions.md
- id: rest/unit/RSL14a/params-as-querystring-0
  kind: sdk
  reason: >-
    The params of this method are Stringifiable. format_params compares `limit` with 1000, and so
    crashes when it is a string.
  pins:
    - check: 'result = AWAIT channel.getMessageVersions("msg-serial-1", params: {'
      got: "the SDK crashed: TypeError: '>' not supported between instances of 'str' and 'int', in
        format_params (paginatedresult.py)"

# rest/unit/channel/rest_channel_attributes.md
- id: rest/unit/RSL8/status-special-chars-encoded-1
  kind: sdk
  reason: >-
    RSL8 puts the channel's name in the path. status() in ably-python does not escape a slash or a
    question mark in it, and so asks for another resource.
  pins:
    - check: ASSERT captured_request.url.path.replace(":", "%3A") ENDS_WITH "/channels/" +
        encode_uri_component("namespace:my channel/1")
      got: captured_request.url.path.replace(":", "%3A") is "/channels/namespace%3Amy%20channel/1",
        expected it to end with "/channels/namespace%3Amy%20channel%2F1"

# rest/unit/fallback.md
- id: rest/unit/RSC15a/fallback-random-order-0
  kind: sdk
  reason: >-
    TO3l5 makes httpMaxRetryCount the number of fallback hosts to try. Options counts the primary
    host among them, so it tries one too few, and with 0 it makes no request and crashes.
  pins:
    - check: ASSERT fallback_hosts_used.length == 3
      got: fallback_hosts_used.length is 2, expected 3
    - check: ASSERT count_unique(fallback_hosts_used) == 3
      got: count_unique(fallback_hosts_used) is 2, expected 3
- id: rest/unit/REC1b2/endpoint-ipv6-address-2
  kind: sdk
  reason: >-
    REC1b2 takes "::1" as a host name. Http.make_request puts it in the URL without brackets, which
    is then invalid.
  pins:
    - check: AWAIT client.time()
      got: "unexpected error: AblyException: 50000 500 Unexpected exception: InvalidURL: Invalid port:
        ':1:443'"

# rest/unit/presence/rest_presence.md
- id: rest/unit/RSP3b/get-returns-presence-messages-0
  kind: sdk
  reason: >-
    The IDL makes `encoding` nullable. EncodeDataMixin.decode crashes on one that is present and
    null.
  pins:
    - check: result = AWAIT client.channels.get(channel_name).presence.get()
      got: "the SDK crashed: AttributeError: 'NoneType' object has no attribute 'strip', in decode
        (mixins.py)"

# rest/unit/push/push_device_registrations.md
- id: rest/unit/RSH1b1/get-url-encodes-deviceid-2
  kind: sdk
  reason: >-
    RSH1b1 puts the device's id in the path. ably-python does not escape it, so a slash in it
    changes the URL.
  pins:
    - check: ASSERT captured_requests[0].url.path == "/push/deviceRegistrations/" +
        encode_uri_component("device/with special:chars")
      got: captured_requests[0].url.path is "/push/deviceRegistrations/device/with%20special:chars",
        expected "/push/deviceRegistrations/device%2Fwith%20special%3Achars"

# rest/unit/request.md
- id: rest/unit/RSC19d/response-error-code-header-2
  kind: sdk
  reason: >-
    HP6 makes errorCode an integer. HttpPaginatedResponse.error_code returns the header's text.
  pins:
    - check: ASSERT response.errorCode == 40101
      got: response.errorCode is "40101", expected 40101
- id: rest/unit/RSC19e/http-error-no-fallback-2
  kind: sdk
  reason: >-
    HP6 makes errorCode an integer. HttpPaginatedResponse.error_code returns the header's text.
  pins:
    - check: ASSERT response.errorCode == 40000
      got: response.errorCode is "40000", expected 40000
- id: rest/unit/RSC19b/cannot-override-auth-1
  kind: sdk
  reason: >-
    RSC19b has request() always use the client's own authentication. Http.make_request lets a
    caller's Authorization header replace it.
  pins:
    - check: ASSERT request.headers["Authorization"] STARTS_WITH "Basic "
      got: request.headers["Authorization"] is "Bearer malicious-token", expected it to start with "Basic
        "
    - check: ASSERT request.headers["Authorization"] NOT IN ["Bearer malicious-token", "Bearer " +
        base64_encode("malicious-token")]
      got: request.headers["Authorization"] is "Bearer malicious-token", expected it not to be in ["Bearer
        malicious-token", "Bearer bWFsaWNpb3VzLXRva2Vu"]
- id: rest/unit/RSC19d/empty-response-handling-8
  kind: sdk
  reason: >-
    RSC19d and HP3 ask for a response with no items after a 204. PaginatedResult crashes because it
    has no Content-Type.
  pins:
    - check: 'response = AWAIT client.request("DELETE", "/channels/test/messages/123", version: 3)'
      got: "the SDK crashed: KeyError: 'Content-Type', in paginated_query_with_request
        (paginatedresult.py)"

# rest/unit/rest_client.md
- id: rest/unit/RSC8e/unsupported-content-type-0
  kind: sdk
  reason: >-
    RSC8e2 asks for status 400 and code 40013 when a successful response has an unknown type.
    Response.to_native raises a ValueError, which reaches the caller as 50000.
  pins:
    - case: Case 2 - Success status but bad content
      check: ASSERT error.statusCode == 400
      got: error.statusCode is 500, expected 400
    - case: Case 2 - Success status but bad content
      check: ASSERT error.code == 40013
      got: error.code is 50000, expected 40013

# rest/unit/types/error_types.md
- id: rest/unit/TI/errorinfo-nested-cause-1
  kind: sdk
  reason: >-
    TI1 gives an ErrorInfo an optional cause. AblyException.from_dict drops the one in its input.
  pins:
    - check: ASSERT error.cause IS ErrorInfo OR error.cause IS Exception
      got: "error.cause is null, expected it to be ErrorInfo; or else: error.cause is null, expected it to
        be Exception"

# rest/unit/types/message_types.md
- id: rest/unit/TM3/from-encoded-deserialization-0
  kind: sdk
  reason: >-
    The IDL makes `encoding` nullable. EncodeDataMixin.decode crashes on one that is present and
    null.
  pins:
    - check: message = Message.fromEncoded(json_data)
      got: "the SDK crashed: AttributeError: 'NoneType' object has no attribute 'strip', in decode
        (mixins.py)"
- id: rest/unit/TM3/from-encoded-decodes-encoding-1
  kind: sdk
  reason: >-
    The IDL makes `encoding` nullable. EncodeDataMixin.decode crashes on one that is present and
    null.
  pins:
    - check: message = Message.fromEncoded(json_data)
      got: "the SDK crashed: AttributeError: 'NoneType' object has no attribute 'strip', in decode
        (mixins.py)"

# rest/unit/types/mutable_message_types.md
- id: rest/unit/TAN2/annotation-attributes-and-action-0
  kind: sdk
  reason: >-
    The IDL makes `encoding` nullable. EncodeDataMixin.decode crashes on one that is present and
    null.
  pins:
    - check: ann = Annotation.fromJson({
      got: "the SDK crashed: AttributeError: 'NoneType' object has no attribute 'strip', in decode
        (mixins.py)"

# rest/unit/types/options_types.md
- id: rest/unit/TO3/client-options-attributes-0
  kind: not-applicable
  reason: >-
    An Options object of ably-python leaves httpMaxRetryCount unset, and applies the default of
    TO3l5 only as it lists its hosts.
  pins:
    - case: Defaults
      check: ASSERT options.httpMaxRetryCount == 3
      got: options.httpMaxRetryCount is null, expected 3
- id: rest/unit/TO3/client-options-custom-hosts-1
  kind: not-applicable
  reason: >-
    Options turns restHost into its endpoint (REC1d1), and keeps no attribute of that name to read
    back.
  pins:
    - check: ASSERT options.restHost == "custom.ably.example.com"
      got: the SDK has no field ClientOptions.restHost
    - check: ASSERT options.fallbackHosts == ["fallback1.example.com", "fallback2.example.com"]
      got: options.fallbackHosts is ["fallback2.example.com", "fallback1.example.com"], expected
        ["fallback1.example.com", "fallback2.example.com"]
- id: rest/unit/TO/endpoint-affects-host-0
  kind: not-applicable
  reason: >-
    Options fills an unset endpoint with the default "main" (REC1a), so it never reads back as null.
  pins:
    - check: ASSERT options.endpoint == test_case.endpoint
      got: options.endpoint is "main", expected null

# rest/unit/types/presence_message_types.md
- id: rest/unit/TP3/presence-from-json-0
  kind: sdk
  reason: >-
    The IDL makes `encoding` nullable. EncodeDataMixin.decode crashes on one that is present and
    null.
  pins:
    - check: msg = PresenceMessage.fromJson(json_data)
      got: "the SDK crashed: AttributeError: 'NoneType' object has no attribute 'strip', in decode
        (mixins.py)"
- id: rest/unit/TP3/presence-encoded-data-from-json-1
  kind: sdk
  reason: >-
    The IDL makes `encoding` nullable. EncodeDataMixin.decode crashes on one that is present and
    null.
  pins:
    - check: msg = PresenceMessage.fromJson(json_data)
      got: "the SDK crashed: AttributeError: 'NoneType' object has no attribute 'strip', in decode
        (mixins.py)"

# rest/unit/types/token_types.md
- id: rest/unit/TD/token-details-from-json-0
  kind: sdk
  reason: >-
    TD7 reads a TokenDetails from JSON. TokenDetails.from_json renames clientId while it iterates
    over the map, and crashes.
  pins:
    - check: token_details = TokenDetails.fromJson(json_data)
      got: "the SDK crashed: RuntimeError: dictionary keys changed during iteration, in from_json
        (tokendetails.py)"
- id: rest/unit/TK/token-params-to-query-string-0
  kind: sdk
  reason: >-
    RSA8c1a and TK2c name the parameter `clientId` in the query of authUrl. ably-python sends
    `client_id`.
  pins:
    - check: ASSERT query_map["clientId"] == "query-client"
      got: query_map["clientId"] is null, expected "query-client"

# specs/examples/realtime/integration/proxy/bad_line.md
- id: realtime/proxy/RTN15c6/cut-and-resume-0
  kind: sdk
  reason: >-
    WebSocketTransport.connect leaves the options `port` and `tlsPort` (TO3k4, TO3k5) out of its
    URL, so the client dials the default port.
  pins:
    - check: (the test as a whole)
      got: "the SDK dialled localhost:80, which a spec may not reach: did it get a port?"
- id: realtime/proxy/RTL14/forged-refusal-0
  kind: sdk
  reason: >-
    WebSocketTransport.connect leaves the options `port` and `tlsPort` (TO3k4, TO3k5) out of its
    URL, so the client dials the default port.
  pins:
    - check: (the test as a whole)
      got: "the SDK dialled localhost:80, which a spec may not reach: did it get a port?"

# specs/examples/realtime/unit/connection.md
- id: realtime/unit/RTN14g/fatal-error-0
  kind: sdk
  reason: >-
    FAILED is final (RTN14g, RTN27g). On a connection ERROR, ConnectionManager.on_error calls
    enact_state_change in place of notify_state, so a timer keeps running and the client connects
    again.
  pins:
    - check: ASSERT client.connection.errorReason.code == 40101
      got: client.connection.errorReason.code is 50003, expected 40101
    - check: ASSERT attempts == 1
      got: attempts is 3, expected 1

# specs/realtime/unit/auth/authorizing.md
- id: realtime/unit/RSA4d/extra.authorize-forbidden-0
  kind: sdk
  reason: >-
    RSA4d fails the connection when authCallback gives a 403. Auth.request_token wraps every error
    of the callback in one with status 401, and authorize() leaves the client CONNECTED.
  pins:
    - check: AWAIT client.auth.authorize() FAILS WITH statusCode == 403
      got: statusCode is 401, expected 403
    - check: ASSERT client.connection.state == ConnectionState.failed AND service.socket.active_connection
        IS null
      got: client.connection.state is ConnectionState.CONNECTED, expected ConnectionState.FAILED
    - check: ASSERT reason.code == 80019 AND reason.statusCode == 403 AND reason.cause.code == 40300
      got: reason is null, so it has no member code
- id: realtime/unit/RSA4d/extra.exchange-refused-0
  kind: sdk
  reason: >-
    RSA4c1 and RSA4d set the cause of error 80019 to the callback's error.
    ConnectionManager.on_error_from_authorize builds it with no cause.
  pins:
    - check: ASSERT client.connection.errorReason.cause.code == code
      got: client.connection.errorReason.cause is null, so it has no member code
      times: 2
- id: realtime/unit/RTN14b/extra.no-tight-loop-0
  kind: sdk
  reason: >-
    RTN14b and RTN15c5 connect again as soon as the token is renewed. Unless the client was
    CONNECTED, ably-python waits for disconnectedRetryTimeout first.
  pins:
    - check: ASSERT service.dials.length == 2
      got: service.dials.length is 1, expected 2
    - check: ASSERT tokens_dialled() == ["token-1", "token-2", "token-3"]
      got: tokens_dialled() is ["token-1", "token-2"], expected ["token-1", "token-2", "token-3"]
- id: realtime/unit/RTN14b/extra.token-error-on-fallback-0
  kind: sdk
  reason: >-
    RTN14b and RTN15c5 connect again as soon as the token is renewed. Unless the client was
    CONNECTED, ably-python waits for disconnectedRetryTimeout first.
  pins:
    - check: AWAIT_STATE client.connection.state == ConnectionState.connected
      got: client.connection.state is DISCONNECTED (it went CONNECTING → DISCONNECTED), expected
        client.connection.state == ConnectionState.connected within 5000 ms
    - check: ASSERT tokens_dialled() == ["token-1", "token-1", "token-2"]
      got: tokens_dialled() is ["token-1", "token-1"], expected ["token-1", "token-1", "token-2"]
- id: realtime/unit/RSA15c/extra.given-token-for-another-0
  kind: sdk
  reason: >-
    RSA15a requires the clientId of a TokenDetails to match that of the options. ably-python
    compares them only for a token that it requests, and never for the `tokenDetails` option.
  pins:
    - check: ASSERT client.connection.state == ConnectionState.failed AND
        client.connection.errorReason.code == 40102
      got: client.connection.state is ConnectionState.CONNECTED, expected ConnectionState.FAILED
    - check: ASSERT service.dials IS empty
      got: service.dials is [<PendingConnection>], expected it to be empty
- id: realtime/unit/RSA15a/extra.identity-changes-0
  kind: sdk
  reason: >-
    RSA15c fails the connection when CONNECTED names another clientId. ably-python reports FAILED,
    but keeps the socket open.
  pins:
    - check: ASSERT service.socket.active_connection IS null AND client.auth.clientId == "ann"
      got: service.socket.active_connection is <PendingConnection>, expected it to be null
- id: realtime/unit/RSA7d/extra.id-in-each-request-0
  kind: sdk
  reason: >-
    RSA7b1 makes Auth#clientId that of the options. A realtime client of ably-python leaves it null
    until the service names one. So the clientId is missing from the TokenParams, against RSA7d.
  pins:
    - check: ASSERT [[params.clientId, params.ttl] FOR params IN source.calls] == [["ann", 5000]] * 3
      got: '[[params.clientId, params.ttl] FOR params IN source.calls] is [[null, 5000], ["ann", 5000],
        ["ann", 5000]], expected [["ann", 5000], ["ann", 5000], ["ann", 5000]]'
- id: realtime/unit/RSA4c/extra.late-token-0
  kind: sdk
  reason: >-
    RSA4c ends an attempt whose authCallback takes longer than realtimeRequestTimeout. ably-python
    reports DISCONNECTED, but still dials when the late token arrives.
  pins:
    - check: ASSERT service.dials IS empty AND client.connection.state == ConnectionState.disconnected
      got: service.dials is [<PendingConnection>], expected it to be empty

# specs/realtime/unit/auth/tokens.md
- id: realtime/unit/RTN15h2/extra.renew-and-resume-0
  kind: sdk
  reason: >-
    RTN15h2 has the client go to CONNECTING, renew its token and resume. ably-python renews while it
    is still CONNECTED, and not at all if an earlier error was a token error.
  pins:
    - check: ASSERT tokens_dialled() == ["token-1", "token-2", "token-3"]
      got: tokens_dialled() is ["token-1", "token-2", "token-2"], expected ["token-1", "token-2",
        "token-3"]
- id: realtime/unit/RTN15h2/extra.pending-across-renewal-0
  kind: sdk
  reason: >-
    RTN19a sends an unacknowledged message again after the resume of RTN15h2. ably-python disposes
    of the transport without queueing it, so the publish never ends.
  pins:
    - check: AWAIT pending
      got: "pending did not finish: waited 60000 ms"
- id: realtime/unit/RTN15h2/extra.renewal-fails-0
  kind: sdk
  reason: >-
    RTN15h2 makes the client DISCONNECTED, with the error, if a renewal fails. ably-python retries
    at once from CONNECTED, with the token that was refused.
  pins:
    - check: ASSERT client.connection.state == ConnectionState.disconnected AND
        client.connection.errorReason.code == 80019
      got: client.connection.state is ConnectionState.CONNECTED, expected ConnectionState.DISCONNECTED
    - check: ASSERT service.dials.length == 2 AND tokens_dialled()[1] != "token-1"
      got: tokens_dialled()[1] is "token-1", expected anything but "token-1"
- id: realtime/unit/RTN15c5/extra.token-error-on-resume-0
  kind: sdk
  reason: >-
    RTN14b and RTN15c5 connect again as soon as the token is renewed. Unless the client was
    CONNECTED, ably-python waits for disconnectedRetryTimeout first.
  pins:
    - check: ASSERT tokens_dialled() == ["token-1", "token-1", "token-2"]
      got: tokens_dialled() is ["token-1", "token-1"], expected ["token-1", "token-1", "token-2"]
    - check: ASSERT service.dials[2].url.query_params["resume"] == "key-1"
      got: "there is no item 2: the length is 2"
- id: realtime/unit/RTN14b/extra.one-renewal-0
  kind: sdk
  reason: >-
    RTN14b and RTN15c5 connect again as soon as the token is renewed. Unless the client was
    CONNECTED, ably-python waits for disconnectedRetryTimeout first.
  pins:
    - check: ASSERT tokens_dialled() == ["token-1", "token-2"] AND client.connection.errorReason.code ==
        40142
      got: tokens_dialled() is ["token-1"], expected ["token-1", "token-2"]
- id: realtime/unit/RTN14b/extra.token-error-range-0
  kind: sdk
  reason: >-
    RTN14b and RTN15c5 connect again as soon as the token is renewed. Unless the client was
    CONNECTED, ably-python waits for disconnectedRetryTimeout first.
  pins:
    - check: ASSERT client.connection.state == outcome
      got: client.connection.state is ConnectionState.DISCONNECTED, expected "connected"
      times: 2
- id: realtime/unit/RSA4c1/extra.callback-fails-0
  kind: sdk
  reason: >-
    RSA4c1 and RSA4d set the cause of error 80019 to the callback's error.
    ConnectionManager.on_error_from_authorize builds it with no cause.
  pins:
    - check: ASSERT reason.code == 80019 AND reason.statusCode == 401 AND reason.cause IS NOT null
      got: reason.cause is null, expected it not to be null
      times: 2
- id: realtime/unit/RSA4c/extra.callback-hangs-0
  kind: sdk
  reason: >-
    RSA4c gives 80019 when an authCallback times out. ably-python has no timeout for it, so that of
    the connection attempt runs out, with 50003.
  pins:
    - check: ASSERT client.connection.state == ConnectionState.disconnected AND
        client.connection.errorReason.code == 80019
      got: client.connection.errorReason.code is 50003, expected 80019
- id: realtime/unit/RSA4d/extra.forbidden-on-reauth-0
  kind: sdk
  reason: >-
    RSA4d fails the connection when authCallback gives a 403. After an AUTH from the service,
    ably-python only logs the error and stays CONNECTED.
  pins:
    - check: AWAIT_STATE client.connection.state == ConnectionState.failed
      got: client.connection.state is CONNECTED (it never changed), expected client.connection.state ==
        ConnectionState.failed within 5000 ms
    - check: ASSERT client.connection.errorReason.code == 80019 AND
        client.connection.errorReason.statusCode == 403
      got: client.connection.errorReason is null, so it has no member code
- id: realtime/unit/RTN22/extra.asked-to-reauth-0
  kind: sdk
  reason: >-
    RTC8a1 reauthorises with no loss of continuity. ConnectionManager.on_connected reattaches every
    channel after any CONNECTED, even on the same connection.
  pins:
    - check: ASSERT service.dials.length == 1 AND states IS empty AND service.sent(ATTACH).length == 1
      got: states is [ChannelState.ATTACHING, ChannelState.ATTACHED, ChannelState.ATTACHING,
        ChannelState.ATTACHED], expected it to be empty
- id: realtime/unit/RTC4a/extra.identity-from-service-0
  kind: sdk
  reason: >-
    RTC17a makes RealtimeClient#clientId that of Auth. ably-python reads the option, and so misses
    the clientId that CONNECTED gives (RTC4a).
  pins:
    - check: ASSERT client.auth.clientId == "ann" AND client.clientId == "ann"
      got: client.clientId is null, expected "ann"
- id: realtime/unit/RSA7b4/extra.wildcard-from-service-0
  kind: sdk
  reason: >-
    RSA7b4 makes Auth#clientId "*" when CONNECTED says so. Auth._configure_client_id stores None,
    and enterClient() then refuses every clientId with 40012.
  pins:
    - check: ASSERT client.auth.clientId == "*"
      got: client.auth.clientId is null, expected "*"
- id: realtime/unit/RSA15c/extra.token-for-another-0
  kind: sdk
  reason: >-
    RSA15c fails the connection when its token has another clientId. ably-python goes to
    DISCONNECTED, and tries again.
  pins:
    - check: ASSERT client.connection.state == ConnectionState.failed AND service.dials IS empty
      got: client.connection.state is ConnectionState.DISCONNECTED, expected ConnectionState.FAILED

# specs/realtime/unit/channels/attaching.md
- id: realtime/unit/RTL4d/extra.connection-fails-0
  kind: sdk
  reason: >-
    On a connection ERROR, ConnectionManager.on_error calls enact_state_change in place of
    notify_state, so no channel becomes FAILED as RTL3a requires.
  pins:
    - check: AWAIT attaching FAILS WITH code == 40300
      got: code is 90007, expected 40300
- id: realtime/unit/RTL4d/extra.connection-closes-0
  kind: sdk
  reason: >-
    RTL4d fails a pending attach when the channel becomes DETACHED. RealtimeChannel.attach raises
    only for SUSPENDED and FAILED, so it reports success.
  pins:
    - check: "AWAIT attaching WITH timeout: 1s FAILS WITH error"
      got: AWAIT attaching succeeded, expected it to fail
- id: realtime/unit/RTL5i/extra.detach-twice-0
  kind: sdk
  reason: >-
    RTL5i has a second detach() wait for the first. ably-python sends a second DETACH at once.
  pins:
    - check: ASSERT service.sent(DETACH).length == 1 AND pending[1] IS NOT complete
      got: service.sent(DETACH).length is 2, expected 1
- id: realtime/unit/RTL4h/extra.attach-after-detach-0
  kind: sdk
  reason: >-
    RTL4h has attach() wait for a pending detach. ably-python attaches at once, takes the DETACHED
    for a refusal, and crashes on `raise None`.
  pins:
    - check: (the test as a whole)
      got: "the SDK crashed: TypeError: exceptions must derive from BaseException, in attach (channel.py)"
- id: realtime/unit/RTL5k/extra.attached-while-detaching-0
  kind: sdk
  reason: >-
    RTL5k requires a new DETACH when ATTACHED arrives on a channel that is DETACHING or DETACHED.
    ably-python ignores the message.
  pins:
    - check: ASSERT service.sent(DETACH).length == 2 AND channel.state == ChannelState.detaching
      got: service.sent(DETACH).length is 1, expected 2
- id: realtime/unit/RTL5l/extra.detach-offline-0
  kind: sdk
  reason: >-
    RTL5l makes a channel DETACHED at once when the connection is not CONNECTED.
    RealtimeChannel.detach goes to DETACHING, and waits for a connection and a reply.
  pins:
    - check: "AWAIT channel.detach() WITH timeout: 100ms"
      got: "channel.detach() did not finish: waited 100 ms"
- id: realtime/unit/RTL5l/extra.called-off-in-outage-0
  kind: sdk
  reason: >-
    RTL4d fails a pending attach when the channel becomes DETACHED. RealtimeChannel.attach raises
    only for SUSPENDED and FAILED, so it reports success.
  pins:
    - check: "AWAIT attaching WITH timeout: 1s FAILS WITH error"
      got: AWAIT attaching succeeded, expected it to fail
    - check: ASSERT channel.state == ChannelState.detached AND service.frames IS empty
      got: 'service.frames is [ProtocolMessage{action: ProtocolMessageAction.DETACH, channel: "dock"}],
        expected it to be empty'
- id: realtime/unit/RTL13/extra.detached-twice-0
  kind: sdk
  reason: >-
    RTL13 reattaches only a channel that is ATTACHING, ATTACHED or SUSPENDED. ably-python also
    reattaches one that is already DETACHED.
  pins:
    - check: ASSERT channel.state == ChannelState.detached
      got: channel.state is ChannelState.ATTACHED, expected ChannelState.DETACHED
    - check: ASSERT channel.state == ChannelState.failed AND service.sent(ATTACH).length == 2
      got: channel.state is ChannelState.ATTACHED, expected ChannelState.FAILED
- id: realtime/unit/RTL13b/extra.detached-in-answer-0
  kind: sdk
  reason: >-
    RTL13b passes on the error of a DETACHED that answers an ATTACH. RealtimeChannel._on_message
    drops it, and attach() then crashes on `raise None`.
  pins:
    - check: AWAIT attaching FAILS WITH code == 90198
      got: "the SDK crashed: TypeError: exceptions must derive from BaseException, in attach (channel.py)"
    - check: AWAIT attaching FAILS WITH code == 90198
      got: code is null, so it has no member code
- id: realtime/unit/RTS4a/extra.release-attached-0
  kind: sdk
  reason: >-
    RTS4a detaches a channel as it releases it. Channels.release only forgets the channel, which
    stays attached.
  pins:
    - check: ASSERT service.sent(DETACH).length == 1 AND NOT client.channels.exists("dock")
      got: service.sent(DETACH).length is 0, expected 1

# specs/realtime/unit/channels/continuity.md
- id: realtime/unit/RTL3a/extra.others-untouched-0
  kind: sdk
  reason: >-
    On a connection ERROR, ConnectionManager.on_error calls enact_state_change in place of
    notify_state, so no channel becomes FAILED as RTL3a requires.
  pins:
    - check: ASSERT channel.state == ChannelState.failed AND channel.errorReason.code == 40300
      got: channel.state is ChannelState.ATTACHED, expected ChannelState.FAILED
- id: realtime/unit/RTL13a/extra.reattach-at-once-0
  kind: sdk
  reason: >-
    RTL13a and RTL13b emit the error of a DETACHED with the change of state.
    RealtimeChannel._on_message drops it.
  pins:
    - check: ASSERT changes[0].reason.code == 90198
      got: changes[0].reason is null, so it has no member code
- id: realtime/unit/RTL13b/extra.retry-backoff-0
  kind: sdk
  reason: >-
    RTB1 lengthens each retry by a backoff and a jitter. ably-python retries at a fixed interval.
  pins:
    - check: ASSERT now() - began BETWEEN longest * 0.8 - 5 AND longest + 5
      got: now() - began is 15000, expected it to be at least 15995
    - check: ASSERT now() - began BETWEEN longest * 0.8 - 5 AND longest + 5
      got: now() - began is 15000, expected it to be at least 19995
    - check: ASSERT now() - began BETWEEN longest * 0.8 - 5 AND longest + 5
      got: now() - began is 15000, expected it to be at least 23995
      times: 2
- id: realtime/unit/RTL15b2/extra.serial-kept-when-suspended-0
  kind: sdk
  reason: >-
    RTL15b2 keeps the channelSerial in SUSPENDED. ably-python clears it, as earlier versions of the
    features spec required.
  pins:
    - check: ASSERT service.sent(ATTACH)[1].channelSerial == "pos-7"
      got: service.sent(ATTACH)[1].channelSerial is null, expected "pos-7"

# specs/realtime/unit/channels/deltas.md
- id: realtime/unit/PC3/extra.no-plugin-0
  kind: sdk
  reason: >-
    With no decoder (PC3), ably-python raises 40019 inside the channel, logs it, and loses the
    message. The test wants FAILED with that code. No clause names the state, but RSL6b and RTL18
    both rule out a silent loss.
  pins:
    - check: ASSERT channel.state == ChannelState.failed AND channel.errorReason.code == 40019
      got: channel.state is ChannelState.ATTACHED, expected ChannelState.FAILED
- id: realtime/unit/RTL18c/extra.position-after-recovery-0
  kind: sdk
  reason: >-
    RTL15b updates channelSerial from a PRESENCE too. ably-python does not.
  pins:
    - check: ASSERT [frame.channelSerial FOR frame IN service.sent(ATTACH)] == [null, "pos-1", "pos-5"]
      got: '[frame.channelSerial FOR frame IN service.sent(ATTACH)] is [null, "pos-1", "at-attach"],
        expected [null, "pos-1", "pos-5"]'
- id: realtime/unit/RTL19b/extra.undecodable-base-0
  kind: sdk
  reason: >-
    RSL6b delivers a message that cannot be decoded, with the encoding that is left. In ably-python
    the decoder's exception loses the whole frame or page.
  pins:
    - check: ASSERT data_of(inbox) == ["older", "{oops", "mid"]
      got: data_of(inbox) is [], expected ["older", "{oops", "mid"]
- id: realtime/unit/RTL19b/extra.encrypted-base-0
  kind: sdk
  reason: >-
    RTL19a and RTL19b store a payload as the base for deltas once its Base64 is decoded. If other
    encodings are left, such as a cipher, ably-python stores the Base64 text, and the next delta
    fails.
  pins:
    - check: ASSERT data_of(inbox) == PLAINTEXTS[0:2] AND inbox[1].extras["delta"]["format"] == "vcdiff"
      got: 'data_of(inbox) is ["slack water"], expected ["slack water", {depth: 12}]'

# specs/realtime/unit/channels/encryption.md
- id: realtime/unit/RTL16/extra.new-key-0
  kind: sdk
  reason: >-
    RTL16a ends setOptions() when ATTACHED arrives, or at once if there are no params or modes. On
    an attached channel, ably-python waits for a change of state that does not come.
  pins:
    - check: "AWAIT channel.setOptions(RealtimeChannelOptions(cipher: cipher_for(KEY_128)))"
      got: "channel.setOptions(RealtimeChannelOptions(cipher: cipher_for(KEY_128))) did not finish: waited
        60000 ms"
- id: realtime/unit/RTAN4b/extra.annotation-decrypted-0
  kind: sdk
  reason: >-
    RTL16a ends setOptions() when ATTACHED arrives, or at once if there are no params or modes. On
    an attached channel, ably-python waits for a change of state that does not come.
  pins:
    - check: "AWAIT channel.setOptions(RealtimeChannelOptions(cipher: cipher_for(KEY_256), modes:
        [ChannelMode.annotationSubscribe]))"
      got: "channel.setOptions(RealtimeChannelOptions(cipher: cipher_for(KEY_256), modes:
        [ChannelMode.annotationSubscribe])) did not finish: waited 60000 ms"

# specs/realtime/unit/channels/message_size.md
- id: realtime/unit/TM6f/extra.text-0
  kind: sdk
  reason: >-
    CD2c has the maxMessageSize of CONNECTED replace the default. ably-python always uses 65536, and
    measures the encoded frame in place of the fields that TM6 names.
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
    CD2c has the maxMessageSize of CONNECTED replace the default. ably-python always uses 65536, and
    measures the encoded frame in place of the fields that TM6 names.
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
    CD2c has the maxMessageSize of CONNECTED replace the default. ably-python always uses 65536, and
    measures the encoded frame in place of the fields that TM6 names.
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
    CD2c has the maxMessageSize of CONNECTED replace the default. ably-python always uses 65536, and
    measures the encoded frame in place of the fields that TM6 names.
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
    CD2c has the maxMessageSize of CONNECTED replace the default. ably-python always uses 65536, and
    measures the encoded frame in place of the fields that TM6 names.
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
    CD2c has the maxMessageSize of CONNECTED replace the default. ably-python always uses 65536, and
    measures the encoded frame in place of the fields that TM6 names.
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
    CD2c has the maxMessageSize of CONNECTED replace the default. ably-python always uses 65536, and
    measures the encoded frame in place of the fields that TM6 names.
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
    CD2c has the maxMessageSize of CONNECTED replace the default. ably-python always uses 65536, and
    measures the encoded frame in place of the fields that TM6 names.
  pins:
    - check: AWAIT channel.publish(largest)
      got: "unexpected error: AblyException: 40009 400 Maximum size of messages that can be published at
        once exceeded (was 100013 bytes; limit is 65536 bytes)"

# specs/realtime/unit/channels/options.md
- id: realtime/unit/RTL4k1/extra.granted-params-0
  kind: sdk
  reason: >-
    RTL4k1 takes an ATTACHED with no params as one with an empty map. ably-python sets the channel's
    params to None.
  pins:
    - check: ASSERT channel.params IS empty
      got: expected a string or a collection, but found null
- id: realtime/unit/RTL16a/extra.new-params-0
  kind: sdk
  reason: >-
    RTL16a ends setOptions() when ATTACHED arrives, or at once if there are no params or modes. On
    an attached channel, ably-python waits for a change of state that does not come.
  pins:
    - check: "AWAIT setting WITH timeout: 1s"
      got: "setting did not finish: waited 1000 ms"
- id: realtime/unit/RTL7i2/extra.lenient-subscribe-0
  kind: sdk
  reason: >-
    RTL7i2 and RTP11f2 ask for a warning when the channel lacks the mode. ably-python has no
    strictMode, and makes no such check.
  pins:
    - check: ASSERT logged.count(text => text CONTAINS "strictMode") == 1
      got: logged.count(text => text CONTAINS "strictMode") is 0, expected 1
- id: realtime/unit/RTP11f2/extra.lenient-presence-0
  kind: sdk
  reason: >-
    RTL7i2 and RTP11f2 ask for a warning when the channel lacks the mode. ably-python has no
    strictMode, and makes no such check.
  pins:
    - check: 'ASSERT ANY text IN logged: text CONTAINS "strictMode"'
      got: logged is [], expected an item where text CONTAINS "strictMode"
- id: realtime/unit/RTL16a/extra.other-modes-0
  kind: sdk
  reason: >-
    RTL16a ends setOptions() when ATTACHED arrives, or at once if there are no params or modes. On
    an attached channel, ably-python waits for a change of state that does not come.
  pins:
    - check: 'AWAIT channel.setOptions(RealtimeChannelOptions(modes: [ChannelMode.subscribe], params: {a:
        "1"}))'
      got: 'channel.setOptions(RealtimeChannelOptions(modes: [ChannelMode.subscribe], params: {a: "1"}))
        did not finish: waited 60000 ms'
- id: realtime/unit/RTS3c1/extra.get-without-reattach-0
  kind: sdk
  reason: >-
    RTS3c1 refuses only new params or modes in Channels#get. On an attached channel, ably-python
    refuses any new options, such as a cipher.
  pins:
    - check: 'client.channels.get("dock", RealtimeChannelOptions(cipher: cipher_for(KEY_128)))'
      got: "unexpected error: AblyException: 40000 400 Channels.get() cannot be used to set channel
        options that would cause the channel to reattach. Please, use RealtimeChannel.setOptions()
        instead."
- id: realtime/unit/RTL7i2/extra.warns-once-for-each-attach-0
  kind: sdk
  reason: >-
    RTL7i2 and RTP11f2 ask for a warning when the channel lacks the mode. ably-python has no
    strictMode, and makes no such check.
  pins:
    - check: ASSERT logged.count(text => text CONTAINS "strictMode") == 1
      got: logged.count(text => text CONTAINS "strictMode") is 0, expected 1
- id: realtime/unit/RTL4m/extra.no-modes-granted-0
  kind: sdk
  reason: >-
    RTL4m reads the modes from each ATTACHED. When one has no flags, ably-python keeps the old modes.
  pins:
    - check: ASSERT (channel.modes ?? []) IS empty
      got: (channel.modes ?? []) is [ChannelMode.PRESENCE, ChannelMode.PUBLISH, ChannelMode.SUBSCRIBE,
        ChannelMode.PRESENCE_SUBSCRIBE, ChannelMode.ANNOTATION_PUBLISH], expected it to be empty
- id: realtime/unit/RTL7i2/extra.warns-after-each-attach-0
  kind: sdk
  reason: >-
    RTL7i2 and RTP11f2 ask for a warning when the channel lacks the mode. ably-python has no
    strictMode, and makes no such check.
  pins:
    - check: 'ASSERT ANY text IN logged: text CONTAINS "strictMode"'
      got: logged is [], expected an item where text CONTAINS "strictMode"
- id: realtime/unit/RTL16a/extra.neither-params-nor-modes-0
  kind: sdk
  reason: >-
    RTL16a reattaches only for new options that have params or modes. ably-python does so for any
    change, and then waits for a change of state that does not come.
  pins:
    - check: 'AWAIT client.channels.get("dock").setOptions(RealtimeChannelOptions(attachOnSubscribe:
        false))'
      got: 'client.channels.get("dock").setOptions(RealtimeChannelOptions(attachOnSubscribe: false)) did
        not finish: waited 60000 ms'
- id: realtime/unit/RTL16a/extra.unchanged-options-0
  kind: sdk
  reason: >-
    RTL16a sends an ATTACH whenever the options have params or modes. ably-python sends none if they
    are unchanged.
  pins:
    - check: ASSERT service.sent(ATTACH).length == 2
      got: service.sent(ATTACH).length is 1, expected 2

# specs/realtime/unit/channels/pending.md
- id: realtime/unit/RTL5f/extra.detach-timeout-keeps-members-0
  kind: sdk
  reason: >-
    RTL5f returns a channel to its previous state when a detach times out. ably-python treats that
    as a new attach with no HAS_PRESENCE, and drops its members.
  pins:
    - check: ASSERT (AWAIT present_on(channel)) == ["bob"]
      got: (AWAIT present_on(channel)) is [], expected ["bob"]
- id: realtime/unit/RTL5k/extra.attached-while-detached-0
  kind: sdk
  reason: >-
    RTL5k requires a new DETACH when ATTACHED arrives on a channel that is DETACHING or DETACHED.
    ably-python ignores the message.
  pins:
    - check: ASSERT service.sent(DETACH).length == 2
      got: service.sent(DETACH).length is 1, expected 2
- id: realtime/unit/RTL4h/extra.attach-while-detaching-0
  kind: sdk
  reason: >-
    RTL4h has attach() wait for a pending detach. ably-python attaches at once, takes the DETACHED
    for a refusal, and crashes on `raise None`.
  pins:
    - check: (the test as a whole)
      got: "the SDK crashed: TypeError: exceptions must derive from BaseException, in attach (channel.py)"
- id: realtime/unit/RTL5i/extra.detach-while-attaching-0
  kind: sdk
  reason: >-
    RTL5i has detach() wait for a pending attach. ably-python sends DETACH at once, and ignores the
    ATTACHED that follows, against RTL5k.
  pins:
    - check: ASSERT attaching IS complete AND detaching IS resolved AND other.state ==
        ChannelState.detached
      got: detaching is <pending future>, expected it to be resolved
- id: realtime/unit/RTL13a/extra.detached-without-error-0
  kind: sdk
  reason: >-
    RTL13b passes on the error of a DETACHED that answers an ATTACH. RealtimeChannel._on_message
    drops it, and attach() then crashes on `raise None`.
  pins:
    - check: AWAIT attaching FAILS WITH error
      got: "the SDK crashed: TypeError: exceptions must derive from BaseException, in attach (channel.py)"
    - check: ASSERT channel.state == ChannelState.suspended AND error.code >= 10000
      got: error is null, so it has no member code
- id: realtime/unit/RTL13c/extra.retry-after-outage-0
  kind: sdk
  reason: >-
    RTL13b passes on the error of a DETACHED that answers an ATTACH. RealtimeChannel._on_message
    drops it, and attach() then crashes on `raise None`.
  pins:
    - check: (the test as a whole)
      got: "the SDK crashed in a task of its own: TypeError: exceptions must derive from BaseException, in
        attach (channel.py)"
- id: realtime/unit/RTL2d/extra.attached-with-error-0
  kind: sdk
  reason: >-
    RTL2d gives a change of state the error of the message that caused it. ably-python drops that of
    an ATTACHED.
  pins:
    - check: ASSERT arrivals[0].reason.code == 90003 AND arrivals[0].resumed == false
      got: arrivals[0].reason is null, so it has no member code
- id: realtime/unit/RTL16a/extra.set-options-detached-0
  kind: sdk
  reason: >-
    RTL16a fails setOptions() when the channel becomes DETACHED. ably-python raises only for
    SUSPENDED and FAILED, so it reports success.
  pins:
    - check: "AWAIT setting WITH timeout: 1s FAILS WITH error"
      got: AWAIT setting succeeded, expected it to fail
- id: realtime/unit/RTS4a/extra.release-waits-for-detach-0
  kind: sdk
  reason: >-
    RTS4a detaches a channel as it releases it. Channels.release only forgets the channel, which
    stays attached.
  pins:
    - check: ASSERT service.sent(DETACH).length == 1
      got: service.sent(DETACH).length is 0, expected 1
    - check: ASSERT states == ["detaching", "detached"] AND NOT client.channels.exists("dock")
      got: states is [], expected ["detaching", "detached"]
- id: realtime/unit/RTL7g/extra.listener-outlives-refusal-0
  kind: sdk
  reason: >-
    RTAN4d and RTL7g keep a listener whatever the attach gives, and ably-python loses one for
    annotations. Its presence.subscribe() also does not wait for an attach that is under way.
  pins:
    - check: AWAIT subscribing FAILS WITH code == 40160
      got: AWAIT subscribing succeeded, expected it to fail
    - check: AWAIT subscribing FAILS WITH code == 40160
      got: code is null, so it has no member code
    - check: ASSERT heard.length == 3
      got: heard.length is 2, expected 3
- id: realtime/unit/RTL7g/extra.failed-is-not-attached-0
  kind: sdk
  reason: >-
    RTL7g has subscribe() attach a channel that is INITIALIZED, DETACHING or DETACHED. ably-python
    attaches a FAILED one too.
  pins:
    - check: ASSERT service.sent(ATTACH).length == 1 AND channel.state == ChannelState.failed
      got: service.sent(ATTACH).length is 2, expected 1
- id: realtime/unit/RTL13b/extra.one-retry-timer-0
  kind: sdk
  reason: >-
    RTL13b passes on the error of a DETACHED that answers an ATTACH. RealtimeChannel._on_message
    drops it, and attach() then crashes on `raise None`.
  pins:
    - check: (the test as a whole)
      got: "the SDK crashed: TypeError: exceptions must derive from BaseException, in attach (channel.py)"

# specs/realtime/unit/channels/publishing.md
- id: realtime/unit/RTL32b/extra.edits-0
  kind: sdk
  reason: >-
    RTL32e sends the values of params as strings. ably-python converts only booleans.
  pins:
    - check: 'ASSERT sent.version == {description: "typo", metadata: {by: "ann"}} AND frame.params ==
        {rank: "0"}'
      got: 'frame.params is {rank: 0}, expected {rank: "0"}'
      times: 3

# specs/realtime/unit/channels/subscribing.md
- id: realtime/unit/RSL6b/extra.undecodable-0
  kind: sdk
  reason: >-
    RSL6b delivers a message that cannot be decoded, with the encoding that is left. In ably-python
    the decoder's exception loses the whole frame or page.
  pins:
    - check: ASSERT data_of(inbox) == ["low", "{oops", [1]]
      got: data_of(inbox) is [], expected ["low", "{oops", [1]]
    - check: ASSERT inbox[0].encoding == "rot13" AND inbox[1].encoding == "json"
      got: "there is no item 0: the length is 0"
- id: realtime/unit/RTE2/extra.unsubscribe-everywhere-0
  kind: sdk
  reason: >-
    RTE5 removes each registration of a listener. EventEmitter keeps only the last wrapper of a
    listener, so off() crashes with a KeyError when it was added twice, or for another event.
  pins:
    - check: channel.unsubscribe(listener)
      got: "the SDK crashed: KeyError: <function EventEmitter.on.<locals>.wrapped_listener>, in off
        (eventemitter.py)"
- id: realtime/unit/RTL17/extra.only-when-attached-0
  kind: sdk
  reason: >-
    RTL17 passes no message to a subscriber unless the channel is ATTACHED.
    RealtimeChannel._on_message does not look at the state.
  pins:
    - check: ASSERT data_of(inbox) == ["late"]
      got: data_of(inbox) is ["early", "late"], expected ["late"]
- id: realtime/unit/RTL17/extra.nothing-after-detach-0
  kind: sdk
  reason: >-
    RTL17 passes no message to a subscriber unless the channel is ATTACHED.
    RealtimeChannel._on_message does not look at the state.
  pins:
    - check: ASSERT inbox IS empty
      got: 'inbox is [Message{connectionId: "peer", data: "late", id: "peer:0:0", timestamp: 1000,
        version: MessageVersion{timestamp: 1000}, annotations: MessageAnnotations{summary: {}}}],
        expected it to be empty'
- id: realtime/unit/TM2s3/extra.version-fields-0
  kind: sdk
  reason: >-
    TM2s2 takes a version's missing timestamp from its message. ably-python does so only when the
    whole version is missing.
  pins:
    - check: ASSERT version.timestamp == 1000 AND inbox[0].clientId == "ann" AND
        inbox[0].annotations.summary IS empty
      got: version.timestamp is null, expected 1000
- id: realtime/unit/RTL8b/extra.one-name-removed-0
  kind: sdk
  reason: >-
    RTE5 removes each registration of a listener. EventEmitter keeps only the last wrapper of a
    listener, so off() crashes with a KeyError when it was added twice, or for another event.
  pins:
    - check: channel.unsubscribe("tide", listener)
      got: "the SDK crashed: KeyError: <function EventEmitter.on.<locals>.wrapped_listener>, in off
        (eventemitter.py)"
- id: realtime/unit/RTL1/extra.order-with-state-0
  kind: sdk
  reason: >-
    RTL17 passes no message to a subscriber unless the channel is ATTACHED.
    RealtimeChannel._on_message does not look at the state.
  pins:
    - check: ASSERT heard == [[1], [2], "here", "failed"]
      got: heard is [[1], [2], "here", "failed", "late"], expected [[1], [2], "here", "failed"]
- id: realtime/unit/TM2a/extra.frame-without-id-0
  kind: sdk
  reason: >-
    TM2a makes an id from that of the ProtocolMessage. When that has none, ably-python writes the id
    "None:0".
  pins:
    - check: ASSERT NOT ((inbox[0].id ?? "") MATCHES "undefined|null|None")
      got: (inbox[0].id ?? "") is "None:0", expected it not to match "undefined|null|None"

# specs/realtime/unit/connection/acknowledgements.md
- id: realtime/unit/RTN19a/extra.resent-in-order-0
  kind: sdk
  reason: >-
    After a resume (RTN19a), a message that was queued offline stands before the resent ones in the
    list that awaits an ACK. So an ACK finishes the wrong publish (RTN7a).
  pins:
    - check: ASSERT [result.serials FOR result IN AWAIT_ALL [b, c, d]] == [["for-b"], ["for-c"],
        ["for-d"]]
      got: "[b, c, d] did not finish: waited 60000 ms"
- id: realtime/unit/RTN19a2/extra.renumbered-0
  kind: sdk
  reason: >-
    RTN19a2 gives each message a new msgSerial after a failed resume. ably-python resets its
    counter, but resends the old messages with their old serials.
  pins:
    - check: ASSERT on_wire() == [[0, "b"], [1, "c"], [2, "d"]]
      got: on_wire() is [[1, "b"], [2, "c"], [0, "d"]], expected [[0, "b"], [1, "c"], [2, "d"]]
    - check: ASSERT b IS resolved AND c IS NOT complete
      got: b is <pending future>, expected it to be resolved
- id: realtime/unit/RTN7e/extra.all-fail-when-failed-0
  kind: sdk
  reason: >-
    On a connection ERROR, ConnectionManager.on_error calls enact_state_change in place of
    notify_state, so a pending publish is never failed as RTN7e requires.
  pins:
    - check: AWAIT a FAILS WITH code == 40300
      got: "a did not finish: waited 60000 ms"
    - check: AWAIT a FAILS WITH code == 40300
      got: code is null, so it has no member code
    - check: AWAIT b FAILS WITH code == 40300
      got: "b did not finish: waited 60000 ms"
    - check: AWAIT b FAILS WITH code == 40300
      got: code is null, so it has no member code
- id: realtime/unit/RTN7e/extra.queued-fails-when-failed-0
  kind: sdk
  reason: >-
    On a connection ERROR, ConnectionManager.on_error calls enact_state_change in place of
    notify_state, so a pending publish is never failed as RTN7e requires.
  pins:
    - check: AWAIT queued FAILS WITH code == 40101
      got: "queued did not finish: waited 60000 ms"
    - check: AWAIT queued FAILS WITH code == 40101
      got: code is null, so it has no member code
- id: realtime/unit/RTN19a2/extra.quiet-then-renumbered-0
  kind: sdk
  reason: >-
    RTN19a2 gives each message a new msgSerial after a failed resume. ably-python resets its
    counter, but resends the old messages with their old serials.
  pins:
    - check: ASSERT on_wire() == [[0, "b"], [1, "c"]]
      got: on_wire() is [[1, "b"], [0, "c"]], expected [[0, "b"], [1, "c"]]
- id: realtime/unit/RTN19a2/extra.renumbered-then-resumed-0
  kind: sdk
  reason: >-
    RTN19a2 gives each message a new msgSerial after a failed resume. ably-python resets its
    counter, but resends the old messages with their old serials.
  pins:
    - check: ASSERT on_wire() == [[0, "b"], [1, "c"]]
      got: on_wire() is [[1, "b"], [0, "c"]], expected [[0, "b"], [1, "c"]]
- id: realtime/unit/RTL6c2/extra.publish-from-listener-0
  kind: sdk
  reason: >-
    RTL6c2 and RTN7b send messages in the order of their serials. One that a CONNECTED listener
    publishes overtakes those that were queued.
  pins:
    - check: ASSERT on_wire() == [[0, "queued"], [1, "fresh"]]
      got: on_wire() is [[1, "fresh"], [0, "queued"]], expected [[0, "queued"], [1, "fresh"]]
- id: realtime/unit/RTN7e/extra.every-kind-fails-0
  kind: sdk
  reason: >-
    On a connection ERROR, ConnectionManager.on_error calls enact_state_change in place of
    notify_state, so a pending publish is never failed as RTN7e requires.
  pins:
    - check: AWAIT call FAILS WITH code == 40300
      got: "call did not finish: waited 60000 ms"
      times: 3
    - check: AWAIT call FAILS WITH code == 40300
      got: code is null, so it has no member code
      times: 3
- id: realtime/unit/RTN7b/extra.refused-takes-no-serial-0
  kind: sdk
  reason: >-
    CD2c has the maxMessageSize of CONNECTED replace the default. ably-python always uses 65536, and
    measures the encoded frame in place of the fields that TM6 names.
  pins:
    - check: AWAIT client.channels.get("dock").publish("tide", "x" * 20) FAILS WITH code == 40009
      got: 'client.channels.get("dock").publish("tide", "x" * 20) did not finish: waited 60000 ms'
    - check: AWAIT client.channels.get("dock").publish("tide", "x" * 20) FAILS WITH code == 40009
      got: code is null, so it has no member code
    - check: ASSERT on_wire() == [[0, "a"]]
      got: on_wire() is [[0, "xxxxxxxxxxxxxxxxxxxx"], [1, "a"]], expected [[0, "a"]]

# specs/realtime/unit/connection/closing.md
- id: realtime/unit/RTN12a/extra.waits-for-closed-0
  kind: sdk
  reason: >-
    RTN12a and RTN12b keep the connection CLOSING until CLOSED arrives or the request times out.
    ConnectionManager.close_impl drops the socket and reports CLOSED at once.
  pins:
    - check: ASSERT client.connection.state == ConnectionState.closing AND service.sent(CLOSE).length == 1
      got: client.connection.state is ConnectionState.CLOSED, expected ConnectionState.CLOSING
    - check: service.send = (message) => service.socket.send_to_client(message)
      got: "the mock has no open connection: the last one has closed"
- id: realtime/unit/RTN8d/extra.no-id-once-closing-0
  kind: sdk
  reason: >-
    RTN8d and RTN9d clear the id and the key in CLOSING. ably-python clears them only in CLOSED.
  pins:
    - check: ASSERT client.connection.id IS null AND client.connection.key IS null
      got: client.connection.id is "conn-1", expected it to be null
- id: realtime/unit/RTN12b/extra.close-times-out-0
  kind: sdk
  reason: >-
    RTN12a and RTN12b keep the connection CLOSING until CLOSED arrives or the request times out.
    ConnectionManager.close_impl drops the socket and reports CLOSED at once.
  pins:
    - check: ASSERT client.connection.state == ConnectionState.closing
      got: client.connection.state is ConnectionState.CLOSED, expected ConnectionState.CLOSING
- id: realtime/unit/RTN12d/extra.close-when-suspended-0
  kind: sdk
  reason: >-
    RTN27d retries from SUSPENDED after suspendedRetryTimeout, and RTN12d stops all retries at
    close(). On entering SUSPENDED, start_retry_timer replaces the timer of DISCONNECTED without
    cancelling it, so that one still fires.
  pins:
    - check: ASSERT client.connection.state == ConnectionState.closed AND service.dials.length == tries
      got: client.connection.state is ConnectionState.SUSPENDED, expected ConnectionState.CLOSED
- id: realtime/unit/RTN11b/extra.close-then-connect-0
  kind: sdk
  reason: >-
    RTN11b has connect() start a new connection while the client is CLOSING. The close that is under
    way cancels that attempt, and the client ends CLOSED.
  pins:
    - check: ASSERT client.connection.state == ConnectionState.connected AND client.connection.id ==
        "conn-2"
      got: client.connection.state is ConnectionState.CLOSED, expected ConnectionState.CONNECTED
    - check: ASSERT service.dials.length == 2 AND "resume" NOT IN service.dials[1].url.query_params
      got: service.dials.length is 1, expected 2

# specs/realtime/unit/connection/fallback.md
- id: realtime/unit/RTN17f/extra.silent-host-0
  kind: sdk
  reason: >-
    RTN17f and RSC15l2 make a timeout a reason to try a fallback host. When an attempt times out,
    ably-python goes to DISCONNECTED with no connectivity check and no fallback.
  pins:
    - check: "AWAIT_STATE client.connection.state == ConnectionState.connected WITH timeout: 5s"
      got: client.connection.state is DISCONNECTED (it went CONNECTING → DISCONNECTED), expected
        client.connection.state == ConnectionState.connected within 5000 ms
    - check: ASSERT service.dials.length == 2 AND service.dials[1].url.host IN SPARES
      got: service.dials.length is 1, expected 2
- id: realtime/unit/RTN17f/extra.refusal-is-not-an-outage-0
  kind: sdk
  reason: >-
    FAILED is final (RTN14g, RTN27g). On a connection ERROR, ConnectionManager.on_error calls
    enact_state_change in place of notify_state, so a timer keeps running and the client connects
    again.
  pins:
    - check: ASSERT client.connection.state == ConnectionState.failed AND service.dials.length == 1
      got: client.connection.state is ConnectionState.DISCONNECTED, expected ConnectionState.FAILED
- id: realtime/unit/RTN17f/extra.refusing-host-0
  kind: sdk
  reason: >-
    RTN17f tries a fallback host after a refused connection. WebSocketTransport.ws_connect does not
    catch that error, so the attempt times out and no other host is tried.
  pins:
    - check: AWAIT_STATE client.connection.state == ConnectionState.connected
      got: client.connection.state is CONNECTING (it never changed), expected client.connection.state ==
        ConnectionState.connected within 5000 ms
    - check: ASSERT service.dials.length == 2 AND service.dials[1].url.host IN SPARES
      got: service.dials.length is 1, expected 2
- id: realtime/unit/RTN17g/extra.nowhere-to-go-0
  kind: sdk
  reason: >-
    RTN14d makes an attempt DISCONNECTED when the service answers it so. For a status of 500 to 504
    and no fallback hosts, ably-python stays CONNECTING until its timeout.
  pins:
    - check: ASSERT service.dials.length == 2 AND client.connection.state == ConnectionState.disconnected
      got: client.connection.state is ConnectionState.CONNECTING, expected ConnectionState.DISCONNECTED
- id: realtime/unit/RTN17e/extra.rest-returns-to-primary-0
  kind: sdk
  reason: >-
    RTN17e sends requests to a fallback host only while the connection uses it. ably-python goes on
    doing so afterwards.
  pins:
    - check: ASSERT hosts_of(requests) == [service.dials[0].url.host]
      got: hosts_of(requests) is ["<word>.spare.test"], expected ["main.realtime.ably.net"]
- id: realtime/unit/RTN17f/extra.refused-socket-is-quick-0
  kind: sdk
  reason: >-
    RTN17f tries a fallback host after a refused connection. WebSocketTransport.ws_connect does not
    catch that error, so the attempt times out and no other host is tried.
  pins:
    - check: "AWAIT_STATE client.connection.state == ConnectionState.disconnected WITH timeout: 1s"
      got: client.connection.state is CONNECTING (it never changed), expected client.connection.state ==
        ConnectionState.disconnected within 1000 ms
    - check: ASSERT service.dials.length == 4 AND client.connection.errorReason.code >= 10000
      got: service.dials.length is 1, expected 4
- id: realtime/unit/RTN17j/extra.own-url-says-no-0
  kind: sdk
  reason: >-
    RTN17j goes on to a fallback host only if the connectivity check says "yes". With a
    connectivityCheckUrl of the user's, ably-python does not read the body.
  pins:
    - check: ASSERT service.dials.length == 1
      got: service.dials.length is 2, expected 1

# specs/realtime/unit/connection/listeners.md
- id: realtime/unit/RTE5/extra.off-listener-0
  kind: sdk
  reason: >-
    RTE5 removes each registration of a listener. EventEmitter keeps only the last wrapper of a
    listener, so off() crashes with a KeyError when it was added twice, or for another event.
  pins:
    - check: connection.off(first)
      got: "the SDK crashed: KeyError: <function EventEmitter.once.<locals>.wrapped_listener>, in off
        (eventemitter.py)"
- id: realtime/unit/RTE5/extra.off-event-0
  kind: sdk
  reason: >-
    RTE5 removes each registration of a listener. EventEmitter keeps only the last wrapper of a
    listener, so off() crashes with a KeyError when it was added twice, or for another event.
  pins:
    - check: connection.off(ConnectionEvent.update, first)
      got: "the SDK crashed: KeyError: <function EventEmitter.on.<locals>.wrapped_listener>, in off
        (eventemitter.py)"

# specs/realtime/unit/connection/opening.md
- id: realtime/unit/TO3k5/extra.tls-port-0
  kind: sdk
  reason: >-
    WebSocketTransport.connect leaves the options `port` and `tlsPort` (TO3k4, TO3k5) out of its
    URL, so the client dials the default port.
  pins:
    - check: ASSERT service.dials[0].url.host == "edge.harbour.test" AND service.dials[0].url.port == 8443
      got: service.dials[0].url.port is 443, expected 8443
- id: realtime/unit/TO3k4/extra.plain-port-0
  kind: sdk
  reason: >-
    WebSocketTransport.connect leaves the options `port` and `tlsPort` (TO3k4, TO3k5) out of its
    URL, so the client dials the default port.
  pins:
    - check: ASSERT service.dials[0].url.scheme == "ws" AND service.dials[0].url.port == 8080
      got: service.dials[0].url.port is 80, expected 8080
- id: realtime/unit/RTN4h/extra.second-connected-0
  kind: sdk
  reason: >-
    RTN24 gives the UPDATE event the error of the CONNECTED message. ConnectionManager.on_connected
    leaves it out.
  pins:
    - check: ASSERT updates[0].previous == ConnectionState.connected AND updates[0].reason.code == 40199
      got: updates[0].reason is null, so it has no member code

# specs/realtime/unit/connection/retries.md
- id: realtime/unit/RTB1/extra.backoff-0
  kind: sdk
  reason: >-
    RTB1 lengthens each retry by a backoff and a jitter. ably-python retries at a fixed interval.
  pins:
    - check: ASSERT gap BETWEEN longest * 0.8 - 5 AND longest + 5
      got: gap is 3000, expected it to be at least 3195
    - check: ASSERT gap BETWEEN longest * 0.8 - 5 AND longest + 5
      got: gap is 3000, expected it to be at least 3995
    - check: ASSERT gap BETWEEN longest * 0.8 - 5 AND longest + 5
      got: gap is 3000, expected it to be at least 4795
      times: 3
- id: realtime/unit/DF1a/extra.default-ttl-0
  kind: sdk
  reason: >-
    RTN27d retries from SUSPENDED after suspendedRetryTimeout, and RTN12d stops all retries at
    close(). On entering SUSPENDED, start_retry_timer replaces the timer of DISCONNECTED without
    cancelling it, so that one still fires.
  pins:
    - check: ASSERT suspensions.length == 1 AND suspensions[0].reason IS NOT null
      got: suspensions.length is 2, expected 1
    - check: ASSERT client.connection.errorReason.code == suspensions[0].reason.code
      got: client.connection.errorReason.code is 40000, expected 80002
- id: realtime/unit/CD2f/extra.server-ttl-0
  kind: sdk
  reason: >-
    RTN21 and CD2f have the connectionStateTtl of CONNECTED replace the default.
    ConnectionManager.start_suspend_timer always uses the default.
  pins:
    - check: ASSERT client.connection.state == ConnectionState.suspended
      got: client.connection.state is ConnectionState.DISCONNECTED, expected ConnectionState.SUSPENDED
- id: realtime/unit/RTN14h/extra.resume-when-suspended-0
  kind: sdk
  reason: >-
    RTN14h keeps trying to resume from SUSPENDED. ably-python forgets its connection key on entering
    that state.
  pins:
    - check: ASSERT service.dials.last.url.query_params["resume"] == "key-1"
      got: service.dials.last.url.query_params["resume"] is null, expected "key-1"
- id: realtime/unit/RTN23a/extra.signs-of-life-0
  kind: sdk
  reason: >-
    RTN23b has a client that cannot see ping frames send heartbeats=true. ably-python sends no such
    parameter, and does not count a ping frame as activity, so it drops a live connection.
  pins:
    - check: ASSERT service.dials.length == 1
      got: service.dials.length is 5, expected 1
    - check: ASSERT service.dials.length == 2
      got: service.dials.length is 5, expected 2
- id: realtime/unit/RTN14e/extra.no-suspension-after-failure-0
  kind: sdk
  reason: >-
    FAILED is final (RTN14g, RTN27g). On a connection ERROR, ConnectionManager.on_error calls
    enact_state_change in place of notify_state, so a timer keeps running and the client connects
    again.
  pins:
    - check: ASSERT states IS empty
      got: states is [ConnectionState.DISCONNECTED, ConnectionState.CONNECTING, ConnectionState.FAILED,
        ConnectionState.DISCONNECTED, ConnectionState.CONNECTING, ConnectionState.FAILED,
        ConnectionState.DISCONNECTED, ConnectionState.CONNECTING, …], expected it to be empty
- id: realtime/unit/RTN14d/extra.one-retry-at-a-time-0
  kind: sdk
  reason: >-
    RTN11c has connect() skip the wait for a retry. ably-python leaves the timer running, so it
    makes one attempt too many.
  pins:
    - check: ASSERT service.dials.length == 2
      got: service.dials.length is 3, expected 2
- id: realtime/unit/RTN11b/extra.reopened-while-connecting-0
  kind: sdk
  reason: >-
    RTN11b has connect() start a new connection while the client is CLOSING. The close that is under
    way cancels that attempt, and the client ends CLOSED.
  pins:
    - check: AWAIT_STATE client.connection.state == ConnectionState.connected
      got: client.connection.state is CLOSED (it went CONNECTING → CLOSING → CONNECTING → CLOSED),
        expected client.connection.state == ConnectionState.connected within 5000 ms
    - check: ASSERT states IS empty AND service.dials.length == 2
      got: service.dials.length is 1, expected 2

# specs/realtime/unit/connection/slow_networks.md
- id: realtime/unit/RTN17f/extra.silent-with-sockets-blocked-0
  kind: sdk
  reason: >-
    RTN17f and RSC15l2 make a timeout a reason to try a fallback host. When an attempt times out,
    ably-python goes to DISCONNECTED with no connectivity check and no fallback.
  pins:
    - check: ASSERT [(host IN SPARES) FOR host IN hosts_of(service.dials)] == [false, true]
      got: "[(host IN SPARES) FOR host IN hosts_of(service.dials)] is [false], expected [false, true]"
    - check: ASSERT client.connection.state == ConnectionState.connected
      got: client.connection.state is ConnectionState.DISCONNECTED, expected ConnectionState.CONNECTED

# specs/realtime/unit/connection/sockets.md
- id: realtime/unit/RTN15h3/extra.disconnected-without-error-0
  kind: sdk
  reason: >-
    RTN15h3 reconnects after a DISCONNECTED. If that has no error, ably-python closes its socket and
    stays CONNECTED.
  pins:
    - check: ASSERT service.dials[1].url.query_params["resume"] == "key-1" AND client.connection.state ==
        ConnectionState.connected
      got: "there is no item 1: the length is 1"
- id: realtime/unit/RTN15c4/extra.resume-fails-all-0
  kind: sdk
  reason: >-
    On a connection ERROR, ConnectionManager.on_error calls enact_state_change in place of
    notify_state, so a pending publish is never failed as RTN7e requires.
  pins:
    - check: AWAIT pending FAILS WITH code == 40300
      got: "pending did not finish: waited 60000 ms"
    - check: AWAIT pending FAILS WITH code == 40300
      got: code is null, so it has no member code
    - check: ASSERT [client.connection.errorReason.code, channel.errorReason.code] == [40300, 40300] AND
        service.dials.length == 2
      got: "[client.connection.errorReason.code, channel.errorReason.code] is [80002, 80002], expected
        [40300, 40300]"
- id: realtime/unit/RTN14c/extra.slow-but-in-time-0
  kind: sdk
  reason: >-
    RTN14c gives an attempt realtimeRequestTimeout. ably-python leaves the websockets library's own
    limit of 10 s on the handshake, so a longer timeout has no effect.
  pins:
    - check: ASSERT client.connection.state == ConnectionState.connected AND service.dials.length == 1
      got: service.dials.length is 2, expected 1
- id: realtime/unit/RTN11c/extra.connect-cancels-retry-0
  kind: sdk
  reason: >-
    RTN11c has connect() skip the wait for a retry. ably-python leaves the timer running, so it
    makes one attempt too many.
  pins:
    - check: ASSERT service.dials.length == 2
      got: service.dials.length is 3, expected 2
- id: realtime/unit/RTN14e/extra.suspended-mid-attempt-0
  kind: sdk
  reason: >-
    RTN21 and CD2f have the connectionStateTtl of CONNECTED replace the default.
    ConnectionManager.start_suspend_timer always uses the default.
  pins:
    - check: "AWAIT_STATE client.connection.state == ConnectionState.suspended WITH timeout: 30s"
      got: client.connection.state is CONNECTING (it went CONNECTED → DISCONNECTED → CONNECTING →
        DISCONNECTED → CONNECTING), expected client.connection.state == ConnectionState.suspended
        within 30000 ms
    - check: ASSERT open_sockets() == 0
      got: open_sockets() is 1, expected 0
- id: realtime/unit/RTN14e/extra.refused-when-suspended-0
  kind: sdk
  reason: >-
    RTN14f keeps a connection SUSPENDED while its attempts fail. When the service answers one with
    DISCONNECTED, ably-python goes to that state.
  pins:
    - check: ASSERT states == ["connecting", "suspended"]
      got: states is [ConnectionState.CONNECTING, ConnectionState.DISCONNECTED], expected ["connecting",
        "suspended"]
- id: realtime/unit/RTN11d/extra.old-outage-forgotten-0
  kind: sdk
  reason: >-
    RTN11d clears all connection data when a FAILED client connects. ably-python leaves the suspend
    timer of the earlier outage running, and so is suspended too soon.
  pins:
    - check: ASSERT suspensions IS empty
      got: 'suspensions is [ConnectionStateChange{current: ConnectionState.SUSPENDED, event:
        ConnectionState.SUSPENDED, previous: ConnectionState.DISCONNECTED, reason: ErrorInfo{code:
        80002, message: "Connection to server unavailable", statusCode: 400}}, …], expected it to be
        empty'

# specs/realtime/unit/connection/unusual_input.md
- id: realtime/unit/CD1/extra.no-details-0
  kind: sdk
  reason: >-
    CD1 makes connectionDetails optional. ConnectionDetails.from_dict crashes on a CONNECTED that
    has none, and the client never connects.
  pins:
    - check: ASSERT client.connection.state == ConnectionState.connected
      got: client.connection.state is ConnectionState.CONNECTING, expected ConnectionState.CONNECTED
- id: realtime/unit/TR2/extra.action-codes-0
  kind: sdk
  reason: >-
    RTC8a1 reauthorises with no loss of continuity. ConnectionManager.on_connected reattaches every
    channel after any CONNECTED, even on the same connection.
  pins:
    - check: ASSERT [frame["action"] FOR frame IN service.raw_frames] == [10, 0, 14, 15, 17, 12, 7]
      got: '[frame["action"] FOR frame IN service.raw_frames] is [10, 0, 14, 15, 17, 10, 12, 7], expected
        [10, 0, 14, 15, 17, 12, 7]'

# specs/realtime/unit/errors.md
- id: realtime/unit/TI1/extra.failed-channel-0
  kind: sdk
  reason: >-
    ably-python builds the error of detach() on a FAILED channel with its code and its status code
    the wrong way round (TI1).
  pins:
    - check: ASSERT error.code BETWEEN 10000 AND 199999 AND error.statusCode BETWEEN 400 AND 599
      got: error.code is 400, expected it to be at least 10000
- id: realtime/unit/TI1/extra.cause-from-service-0
  kind: sdk
  reason: >-
    TI1 gives an ErrorInfo an optional cause. AblyException.from_dict drops the one in its input.
  pins:
    - check: ASSERT error.cause.code == 40013 AND error.cause.message == "Problem 40013"
      got: error.cause is null, so it has no member code

# specs/realtime/unit/presence/entering.md
- id: realtime/unit/RTP8c/extra.three-actions-0
  kind: sdk
  reason: >-
    RTP8c, RTP9d and RTP10c leave the clientId out of a client's own presence message. ably-python
    puts it in.
  pins:
    - check: ASSERT actions_of(sent) == [[2, null], [4, null], [3, null]]
      got: actions_of(sent) is [[PresenceAction.ENTER, "ann"], [PresenceAction.UPDATE, "ann"],
        [PresenceAction.LEAVE, "ann"]], expected [[2, null], [4, null], [3, null]]
- id: realtime/unit/RTP16b/extra.queued-until-attached-0
  kind: sdk
  reason: >-
    RTP16b queues presence messages on a channel that is INITIALIZED. enter() only schedules the
    attach, so a leave() that follows at once is refused with 90001.
  pins:
    - check: AWAIT_ALL pending
      got: "unexpected error: AblyException: 90001 400 Unable to leave presence channel (incompatible
        state)"
- id: realtime/unit/RTL3d2/extra.waits-for-reattach-0
  kind: sdk
  reason: >-
    RTL3d2 holds presence messages until their channel has reattached. ably-python sends them with
    the rest of the connection's queue, at once.
  pins:
    - check: ASSERT presence_sent(service).length == 0
      got: presence_sent(service).length is 1, expected 0
- id: realtime/unit/RTP14b/extra.on-behalf-0
  kind: sdk
  reason: >-
    RSA7b4 makes Auth#clientId "*" when CONNECTED says so. Auth._configure_client_id stores None,
    and enterClient() then refuses every clientId with 40012.
  pins:
    - check: 'AWAIT presence.enterClient("bob", {berth: 4})'
      got: "unexpected error: AblyException: 40012 400 Unable to enter presence channel with clientId bob
        as it does not match the current clientId None"
- id: realtime/unit/RTP14d/extra.relayed-0
  kind: sdk
  reason: >-
    RSA7b4 makes Auth#clientId "*" when CONNECTED says so. Auth._configure_client_id stores None,
    and enterClient() then refuses every clientId with 40012.
  pins:
    - check: AWAIT host.presence.enterClient(name)
      got: "unexpected error: AblyException: 40012 400 Unable to enter presence channel with clientId bob
        as it does not match the current clientId None"
- id: realtime/unit/RTP16b/extra.no-queue-0
  kind: sdk
  reason: >-
    RTP16b queues presence messages only if queueMessages is true, and RTP16c makes it an error
    otherwise. ably-python always queues them.
  pins:
    - check: "AWAIT channel.presence.enter() WITH timeout: 1s FAILS WITH error"
      got: "channel.presence.enter() did not finish: waited 1000 ms"
    - check: "AWAIT channel.presence.leave() WITH timeout: 1s FAILS WITH error"
      got: "channel.presence.leave() did not finish: waited 1000 ms"
    - check: ASSERT presence_sent(service) IS empty
      got: 'presence_sent(service) is [PresenceMessage{action: PresenceAction.ENTER, data: null, clientId:
        "ann"}, PresenceMessage{action: PresenceAction.LEAVE, data: null, clientId: "ann"}],
        expected it to be empty'
- id: realtime/unit/RTN19a/extra.unacknowledged-0
  kind: sdk
  reason: >-
    RTL3d2 holds presence messages until their channel has reattached. ably-python sends them with
    the rest of the connection's queue, at once.
  pins:
    - check: ASSERT [frame.action FOR frame IN service.frames] == [ATTACH, PRESENCE, ATTACH, PRESENCE]
      got: "[frame.action FOR frame IN service.frames] is [ProtocolMessageAction.ATTACH,
        ProtocolMessageAction.PRESENCE, ProtocolMessageAction.PRESENCE,
        ProtocolMessageAction.ATTACH], expected [ProtocolMessageAction.ATTACH, PRESENCE,
        ProtocolMessageAction.ATTACH, PRESENCE]"
- id: realtime/unit/RTP15e/extra.on-behalf-attaches-0
  kind: sdk
  reason: >-
    RSA7b4 makes Auth#clientId "*" when CONNECTED says so. Auth._configure_client_id stores None,
    and enterClient() then refuses every clientId with 40012.
  pins:
    - check: ASSERT presence_sent(service) IS empty AND service.sent(ATTACH).length == 1
      got: service.sent(ATTACH).length is 0, expected 1
    - check: AWAIT_ALL pending
      got: "unexpected error: AblyException: 40012 400 Unable to enter presence channel with clientId bob
        as it does not match the current clientId None"
- id: realtime/unit/RTL11/extra.queue-fails-when-detached-0
  kind: sdk
  reason: >-
    RTL5l makes a channel DETACHED at once when the connection is not CONNECTED.
    RealtimeChannel.detach goes to DETACHING, and waits for a connection and a reply.
  pins:
    - check: AWAIT channel.detach()
      got: "channel.detach() did not finish: waited 60000 ms"
- id: realtime/unit/RTL3d2/extra.reattach-refused-0
  kind: sdk
  reason: >-
    RTL3d2 holds presence messages until their channel has reattached. ably-python sends them with
    the rest of the connection's queue, at once.
  pins:
    - check: "AWAIT pending WITH timeout: 1s FAILS WITH error"
      got: AWAIT pending succeeded, expected it to fail
    - check: ASSERT presence_sent(service) IS empty
      got: 'presence_sent(service) is [PresenceMessage{action: PresenceAction.ENTER, data: "a", clientId:
        "ann"}], expected it to be empty'
- id: realtime/unit/RTL3d2/extra.serials-stay-in-order-0
  kind: sdk
  reason: >-
    RTL3d2 holds presence messages until their channel has reattached. ably-python sends them with
    the rest of the connection's queue, at once.
  pins:
    - check: ASSERT [[frame.action, frame.msgSerial] FOR frame IN service.frames IF frame.action !=
        ATTACH] == [[MESSAGE, 0], [PRESENCE, 1]]
      got: "[[frame.action, frame.msgSerial] FOR frame IN service.frames IF frame.action != ATTACH] is
        [[ProtocolMessageAction.PRESENCE, 0], [ProtocolMessageAction.MESSAGE, 1]], expected
        [[ProtocolMessageAction.MESSAGE, 0], [PRESENCE, 1]]"
- id: realtime/unit/RTL3d2/extra.detached-in-outage-0
  kind: sdk
  reason: >-
    RTL5l makes a channel DETACHED at once when the connection is not CONNECTED.
    RealtimeChannel.detach goes to DETACHING, and waits for a connection and a reply.
  pins:
    - check: AWAIT channel.detach()
      got: "channel.detach() did not finish: waited 60000 ms"

# specs/realtime/unit/presence/members.md
- id: realtime/unit/RTP19a/extra.nobody-present-0
  kind: sdk
  reason: >-
    RTP19a and RTP17i apply to every ATTACHED without continuity. On a channel that is already
    attached, ably-python only emits UPDATE, and leaves presence as it was.
  pins:
    - check: ASSERT actions_of(events) == [[ENTER, "bob"], [LEAVE, "bob"]]
      got: actions_of(events) is [[PresenceAction.ENTER, "bob"]], expected [[PresenceAction.ENTER, "bob"],
        [PresenceAction.LEAVE, "bob"]]
    - check: ASSERT events[1].data == "here" AND events[1].connectionId == "peer" AND events[1].id IS null
      got: "there is no item 1: the length is 1"
    - check: ASSERT events[1].timestamp == now() AND (AWAIT channel.presence.get()) IS empty
      got: "there is no item 1: the length is 1"
- id: realtime/unit/RTP6b/extra.by-action-0
  kind: sdk
  reason: >-
    RTE5 removes each registration of a listener. EventEmitter keeps only the last wrapper of a
    listener, so off() crashes with a KeyError when it was added twice, or for another event.
  pins:
    - check: channel.presence.unsubscribe(ENTER, listener)
      got: "the SDK crashed: KeyError: <function EventEmitter.on.<locals>.wrapped_listener>, in off
        (eventemitter.py)"
- id: realtime/unit/RSL6b/extra.undecodable-member-0
  kind: sdk
  reason: >-
    RSL6b delivers a message that cannot be decoded, with the encoding that is left. In ably-python
    the decoder's exception loses the whole frame or page.
  pins:
    - check: ASSERT (AWAIT present_on(channel)) == ["bob", "cy"] AND events[0].encoding == "json"
      got: (AWAIT present_on(channel)) is [], expected ["bob", "cy"]
- id: realtime/unit/RTP19a/extra.leave-keeps-extras-0
  kind: sdk
  reason: >-
    RTP19a and RTP17i apply to every ATTACHED without continuity. On a channel that is already
    attached, ably-python only emits UPDATE, and leaves presence as it was.
  pins:
    - check: 'ASSERT events[1].extras == {headers: {a: "b"}}'
      got: "there is no item 1: the length is 1"

# specs/realtime/unit/presence/reentry.md
- id: realtime/unit/RTP17i/extra.only-without-continuity-0
  kind: sdk
  reason: >-
    RTP19a and RTP17i apply to every ATTACHED without continuity. On a channel that is already
    attached, ably-python only emits UPDATE, and leaves presence as it was.
  pins:
    - check: ASSERT actions_of(presence_sent(service)) == [[ENTER, "ann"]]
      got: actions_of(presence_sent(service)) is [], expected [[PresenceAction.ENTER, "ann"]]
- id: realtime/unit/RTP17e/extra.refused-0
  kind: sdk
  reason: >-
    RTP17e reports a failed re-entry with error 91004 and resumed true. ably-python gives the NACK's
    own error, and resumed false.
  pins:
    - check: ASSERT updates.length == 1 AND updates[0].resumed == true
      got: updates[0].resumed is false, expected true
    - check: ASSERT updates[0].reason.code == 91004 AND updates[0].reason.cause.code == 40160
      got: updates[0].reason.code is 40160, expected 91004
- id: realtime/unit/RTP17h/extra.new-connection-lower-serial-0
  kind: sdk
  reason: >-
    RTP17h keys the client's own members by clientId. ably-python then compares the serials of two
    different connections, and keeps the older member.
  pins:
    - check: ASSERT presence_sent(service).last.data == "moved"
      got: presence_sent(service).last.data is "here", expected "moved"
- id: realtime/unit/RTP17g/extra.each-own-member-0
  kind: sdk
  reason: >-
    RSA7b4 makes Auth#clientId "*" when CONNECTED says so. Auth._configure_client_id stores None,
    and enterClient() then refuses every clientId with 40012.
  pins:
    - check: ASSERT sorted([message.clientId + message.data FOR message IN presence_sent(service)]) ==
        ["cyc", "deed"]
      got: sorted([message.clientId + message.data FOR message IN presence_sent(service)]) is [], expected
        ["cyc", "deed"]
- id: realtime/unit/RTP17e/extra.refusal-names-client-0
  kind: sdk
  reason: >-
    RTP17e reports a failed re-entry with error 91004 and resumed true. ably-python gives the NACK's
    own error, and resumed false.
  pins:
    - check: ASSERT updates[0].reason.message CONTAINS "ann"
      got: updates[0].reason.message is "Problem 40160", expected it to contain "ann"

# specs/realtime/unit/presence/sync.md
- id: realtime/unit/RTP2h2a/extra.leave-overtakes-sync-0
  kind: sdk
  reason: >-
    During a sync, RTP2h2 only stores a LEAVE as ABSENT, and RTP2h1 emits one only outside a sync.
    ably-python emits it in both cases.
  pins:
    - check: ASSERT events.length <= 1
      got: events.length is 2, expected it to be at most 1
- id: realtime/unit/RTP18a/extra.sync-restarts-0
  kind: sdk
  reason: >-
    RTP18a discards a sync when one with a new identifier starts. ably-python does not read the
    identifier, and joins the two.
  pins:
    - check: ASSERT (AWAIT present_on(channel)) == ["cy"]
      got: (AWAIT present_on(channel)) is ["bob", "cy"], expected ["cy"]
- id: realtime/unit/RTP19/extra.one-leave-0
  kind: sdk
  reason: >-
    RTP2h2b emits no LEAVE for a member that left during a sync. ably-python emits the LEAVE at
    once, and two more of its own when the sync ends.
  pins:
    - check: ASSERT events.length <= 1
      got: events.length is 3, expected it to be at most 1

# specs/realtime/unit/wrong_types.md
- id: realtime/unit/TB2d/extra.modes-not-modes-0
  kind: sdk
  reason: >-
    TB2d makes modes a list of ChannelMode. ably-python does not check that, and crashes on any
    other value.
  pins:
    - check: "AWAIT channel.setOptions(RealtimeChannelOptions(modes: modes)) FAILS WITH error"
      got: "the SDK crashed: TypeError: 'int' object is not iterable, in encode_channel_mode
        (channelmode.py)"
    - check: "AWAIT channel.setOptions(RealtimeChannelOptions(modes: modes)) FAILS WITH error"
      got: "the SDK crashed: AttributeError: 'str' object has no attribute 'value', in encode_channel_mode
        (channelmode.py)"
    - check: "AWAIT channel.setOptions(RealtimeChannelOptions(modes: modes)) FAILS WITH error"
      got: "the SDK crashed: AttributeError: 'float' object has no attribute 'value', in
        encode_channel_mode (channelmode.py)"
- id: realtime/unit/TO3k6/extra.host-not-a-name-0
  kind: sdk
  reason: >-
    TO3k6 and RSA7c make a fallback host and a clientId strings. ably-python takes a value of any
    type.
  pins:
    - check: "realtime_client({fallbackHosts: [host], autoConnect: false}) FAILS WITH error"
      got: "realtime_client({fallbackHosts: [host], autoConnect: false}) succeeded, expected it to fail"
      times: 2
- id: realtime/unit/RSA7c/extra.client-id-not-text-0
  kind: sdk
  reason: >-
    TO3k6 and RSA7c make a fallback host and a clientId strings. ably-python takes a value of any
    type.
  pins:
    - check: "realtime_client({clientId: 7, autoConnect: false}) FAILS WITH error"
      got: "realtime_client({clientId: 7, autoConnect: false}) succeeded, expected it to fail"
    - check: 'rest_client({clientId: 7, token: "a"}) FAILS WITH error'
      got: 'rest_client({clientId: 7, token: "a"}) succeeded, expected it to fail'

# specs/rest/unit/auth/auth_url.md
- id: rest/unit/RSA4f/extra.unusable-response-0
  kind: sdk
  reason: >-
    RSA4f makes a token of more than 128 KiB invalid. ably-python has no such check.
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
- id: rest/unit/RSA4e/extra.unreachable-0
  kind: sdk
  reason: >-
    RSA4e gives error 40170 when a request to authUrl fails. ably-python lets the exception of httpx
    through.
  pins:
    - check: ASSERT error.code == 40170
      got: error.code is null, expected 40170
- id: rest/unit/RSA4f/extra.unusable-callback-result-0
  kind: sdk
  reason: >-
    RSA4f makes a callback's result of the wrong type an invalid token. Auth.request_token takes it
    for a TokenRequest, and crashes.
  pins:
    - check: "AWAIT rest_client({authCallback: (params) => result}).auth.requestToken() FAILS WITH code ==
        40170"
      got: "the SDK crashed: AttributeError: 'int' object has no attribute 'key_name', in request_token
        (auth.py)"
    - check: "AWAIT rest_client({authCallback: (params) => result}).auth.requestToken() FAILS WITH code ==
        40170"
      got: code is null, so it has no member code
      times: 2
    - check: "AWAIT rest_client({authCallback: (params) => result}).auth.requestToken() FAILS WITH code ==
        40170"
      got: "AWAIT rest_client({authCallback: (params) => result}).auth.requestToken() succeeded, expected
        it to fail"
- id: rest/unit/RSA7d/extra.identified-client-0
  kind: sdk
  reason: >-
    RSA15a objects only to a token whose clientId differs. Auth._configure_client_id also takes a
    token with no clientId, such as a JWT string, for a change of identity, and raises 40102.
  pins:
    - check: 'AWAIT rest_client({authUrl: AUTH_URL, clientId: "ann"}).channels.get("dock").history()'
      got: "unexpected error: IncompatibleClientIdException: 40102 400 Client ID is immutable once
        configured for a client. Client ID cannot be changed to 'None'"
- id: rest/unit/RSA4f/extra.no-content-type-0
  kind: sdk
  reason: >-
    RSA4e gives error 40170 when authUrl answers with something unusable. For invalid JSON,
    ably-python lets the parser's exception through.
  pins:
    - check: "AWAIT rest_client({authUrl: AUTH_URL}).auth.requestToken() FAILS WITH code == 40170,
        statusCode == 401"
      got: code is null, expected 40170
    - check: "AWAIT rest_client({authUrl: AUTH_URL}).auth.requestToken() FAILS WITH code == 40170,
        statusCode == 401"
      got: statusCode is null, expected 401
- id: rest/unit/RSA4f/extra.oversized-details-0
  kind: sdk
  reason: >-
    RSA4f makes a token of more than 128 KiB invalid. ably-python has no such check.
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
    RSA4e gives error 40170 for an unusable token. For an empty string, ably-python gives 4017.
  pins:
    - check: 'AWAIT rest_client({authCallback: (params) => result}).channels.get("dock").history() FAILS
        WITH code == 40170, statusCode == 401'
      got: code is 4017, expected 40170
- id: rest/unit/RSA4e/extra.error-page-0
  kind: sdk
  reason: >-
    RSA4e gives error 40170 and status 401 when authUrl answers with an error page. ably-python
    gives 50000 and the page's status.
  pins:
    - check: "AWAIT rest_client({authUrl: AUTH_URL}).auth.requestToken() FAILS WITH code == 40170,
        statusCode == 401"
      got: code is 50000, expected 40170
    - check: "AWAIT rest_client({authUrl: AUTH_URL}).auth.requestToken() FAILS WITH code == 40170,
        statusCode == 401"
      got: statusCode is 500, expected 401
- id: rest/unit/RSA4e/extra.callback-times-out-0
  kind: sdk
  reason: >-
    RSA4e fails a request whose authCallback times out. ably-python waits without limit.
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
- id: rest/unit/RSC1a/extra.token-string-0
  kind: sdk
  reason: >-
    RSC1a takes a string with no colon for a token. ably-python takes any lone string for a key.
  pins:
    - check: ASSERT bears(AWAIT request_from(Rest(token)), token)
      got: "unexpected error: AblyAuthException: 40101 401 key of not len 2 parameters: ['app.Ab-_9']"
- id: rest/unit/RSA15a/extra.given-token-for-another-0
  kind: sdk
  reason: >-
    RSA15a requires the clientId of a TokenDetails to match that of the options. ably-python
    compares them only for a token that it requests, and never for the `tokenDetails` option.
  pins:
    - check: attempt() FAILS WITH code == 40102
      got: attempt() succeeded, expected it to fail
    - check: attempt() FAILS WITH code == 40102
      got: code is null, so it has no member code
    - check: ASSERT requests IS empty
      got: 'requests is [PendingRequest{method: "GET", url: <URL>, headers: {<text>}, …}], expected it to
        be empty'

# specs/rest/unit/auth/no_token.md
- id: rest/unit/RSA4f/extra.bad-value-sends-nothing-0
  kind: sdk
  reason: >-
    RSA4e and RSA4f ask for 40170 when a token is unusable or larger than 128 KiB. ably-python
    crashes or lets a parser's exception through for some such values, and goes on with others.
  pins:
    - check: AWAIT client.channels.get("dock").publish("tide", "low") FAILS WITH error
      got: "the SDK crashed: AttributeError: 'int' object has no attribute 'key_name', in request_token
        (auth.py)"
    - check: ASSERT error IS ErrorInfo AND error.code == 40170 AND error.statusCode == 401
      got: error is null, expected it to be ErrorInfo
      times: 4
    - check: AWAIT client.channels.get("dock").publish("tide", "low") FAILS WITH error
      got: AWAIT client.channels.get("dock").publish("tide", "low") succeeded, expected it to fail
      times: 3
    - check: ASSERT [host FOR host IN hosts_of(requests) IF host != "tokens.test"] IS empty
      got: '[host FOR host IN hosts_of(requests) IF host != "tokens.test"] is ["main.realtime.ably.net"],
        expected it to be empty'
      times: 2
    - check: ASSERT client.auth.tokenDetails IS null
      got: 'client.auth.tokenDetails is TokenDetails{capability: "{}", expires: 1767229203000, issued: 0,
        token:
        "xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx"…
        (131073 characters)}, expected it to be null'
    - check: ASSERT client.auth.tokenDetails IS null
      got: 'client.auth.tokenDetails is TokenDetails{capability: "{\"*\":[\"*\"]}", expires:
        1767229200000, issued: 1767225600000, token:
        "xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx"…
        (131073 characters)}, expected it to be null'
    - check: ASSERT [host FOR host IN hosts_of(requests) IF host != "tokens.test"] IS empty
      got: '[host FOR host IN hosts_of(requests) IF host != "tokens.test"] is ["main.realtime.ably.net",
        "main.realtime.ably.net"], expected it to be empty'
    - check: ASSERT client.auth.tokenDetails IS null
      got: 'client.auth.tokenDetails is TokenDetails{capability: "{\"*\":[\"*\"]}", expires:
        1767229205000, issued: 1767225605000, token: "issued-1"}, expected it to be null'
- id: rest/unit/RSA4f/extra.bad-response-sends-nothing-0
  kind: sdk
  reason: >-
    RSA4e and RSA4f ask for 40170 when a token is unusable or larger than 128 KiB. ably-python
    crashes or lets a parser's exception through for some such values, and goes on with others.
  pins:
    - check: ASSERT error IS ErrorInfo AND error.code == 40170 AND error.statusCode == 401
      got: 'error is Error{message: "Expecting value: line N column 1 (char 0)"}, expected it to be
        ErrorInfo'
    - check: AWAIT client.channels.get("dock").publish("tide", "low") FAILS WITH error
      got: AWAIT client.channels.get("dock").publish("tide", "low") succeeded, expected it to fail
    - check: ASSERT error IS ErrorInfo AND error.code == 40170 AND error.statusCode == 401
      got: error is null, expected it to be ErrorInfo
    - check: ASSERT [host FOR host IN hosts_of(requests) IF host != "tokens.test"] IS empty
      got: '[host FOR host IN hosts_of(requests) IF host != "tokens.test"] is ["main.realtime.ably.net",
        "main.realtime.ably.net"], expected it to be empty'
    - check: ASSERT client.auth.tokenDetails IS null
      got: 'client.auth.tokenDetails is TokenDetails{capability: "{\"*\":[\"*\"]}", expires:
        1767229203000, issued: 1767225603000, token: "issued-1"}, expected it to be null'
- id: rest/unit/RSA4e/extra.late-request-sends-nothing-0
  kind: sdk
  reason: >-
    RSA4e fails a request whose authCallback times out. ably-python waits without limit.
  pins:
    - check: AWAIT client.channels.get("dock").publish("tide", "low") FAILS WITH error
      got: 'client.channels.get("dock").publish("tide", "low") did not finish: waited 60000 ms'
    - check: ASSERT error IS ErrorInfo AND error.code == 40170 AND error.statusCode == 401
      got: error is null, expected it to be ErrorInfo
    - check: ASSERT requests IS empty AND client.auth.tokenDetails IS null
      got: 'requests is [PendingRequest{method: "POST", url: <URL>, headers: {<text>}, …}, …], expected it
        to be empty'

# specs/rest/unit/auth/renewal.md
- id: rest/unit/RSA4b/extra.renewal-for-request-0
  kind: sdk
  reason: >-
    RSC10 and RSC19b have request() renew a refused token, and RSA4a2 makes it an error if there is
    no means to. ably-python returns the 401 as a response.
  pins:
    - check: ASSERT response.statusCode == 200 AND source.calls.length == 2 AND
        requests[1].headers["X-Ably-Version"] == "3"
      got: response.statusCode is 401, expected 200
- id: rest/unit/AO2h/extra.given-token-0
  kind: sdk
  reason: >-
    AO2h and AO2i let AuthOptions carry a token. AuthOptions.replace drops it, so authorize() has no
    means to get one.
  pins:
    - check: 'AWAIT client.auth.authorize(null, AuthOptions(token: "a"))'
      got: "unexpected error: AblyAuthException: 40171 403 Need a new token but auth_options does not
        include a way to request one"
- id: rest/unit/RSA10e/extra.token-and-means-0
  kind: sdk
  reason: >-
    RSA10e uses a token that is given to authorize(), before any way to get one. AuthOptions.replace
    drops it.
  pins:
    - check: 'ASSERT (AWAIT client.auth.authorize(null, AuthOptions(token: "given", authCallback:
        other.callback))).token == "given"'
      got: '(AWAIT client.auth.authorize(null, AuthOptions(token: "given", authCallback:
        other.callback))).token is "token-1", expected "given"'
    - check: ASSERT bears(requests[0], "given") AND other.calls IS empty
      got: bears(requests[0], "given") is false, expected true
    - check: ASSERT other.calls.length == 1 AND source.calls IS empty
      got: other.calls.length is 2, expected 1
- id: rest/unit/RSA16d/extra.details-cleared-0
  kind: sdk
  reason: >-
    RSA16d makes tokenDetails null once the token is known to be invalid. After a 40142 and a failed
    renewal, ably-python still holds the old one.
  pins:
    - check: ASSERT client.auth.tokenDetails IS null
      got: 'client.auth.tokenDetails is TokenDetails{capability: "{\"*\":[\"*\"]}", expires:
        1767229200000, issued: 1767225600000, token: "token-1"}, expected it to be null'
- id: rest/unit/RSA8f3/extra.wildcard-shows-0
  kind: sdk
  reason: >-
    RSA7b4 makes Auth#clientId "*" when CONNECTED says so. Auth._configure_client_id stores None,
    and enterClient() then refuses every clientId with 40012.
  pins:
    - check: ASSERT client.auth.clientId == "*"
      got: client.auth.clientId is null, expected "*"
- id: rest/unit/RSA10g/extra.query-time-not-stored-0
  kind: sdk
  reason: >-
    RSA10g stores the options of authorize() except queryTime. ably-python stores that too.
  pins:
    - check: ASSERT paths_of(requests) == ["/time", "/keys/harbour.pilot/requestToken"]
      got: paths_of(requests) is ["/time", "/time", "/keys/harbour.pilot/requestToken"], expected
        ["/time", "/keys/harbour.pilot/requestToken"]

# specs/rest/unit/auth/token_requests.md
- id: rest/unit/RSA9h/extra.params-replace-defaults-0
  kind: sdk
  reason: >-
    RSA9h has createTokenRequest() use the configured defaults when it is given no TokenParams.
    Auth.create_token_request never reads them.
  pins:
    - check: ASSERT (AWAIT auth.createTokenRequest()).ttl == 5000
      got: (AWAIT auth.createTokenRequest()).ttl is null, expected 5000
- id: rest/unit/RSA8e/extra.request-token-keeps-nothing-0
  kind: sdk
  reason: >-
    RSA8e has the TokenParams of requestToken() replace the defaults. ably-python merges the two.
  pins:
    - check: ASSERT [[body_of(r)["ttl"], body_of(r)["clientId"]] FOR r IN requests] == [[null, "bob"],
        [5000, null]]
      got: '[[body_of(r)["ttl"], body_of(r)["clientId"]] FOR r IN requests] is [[5000, "bob"], [5000,
        null]], expected [[null, "bob"], [5000, null]]'
- id: rest/unit/RSA9h/extra.options-replace-key-0
  kind: sdk
  reason: >-
    RSA8e and RSA9h have the AuthOptions of a call replace the client's. ably-python merges the two,
    and so still finds the key.
  pins:
    - check: 'AWAIT rest_client().auth.createTokenRequest(null, AuthOptions(authMethod: "GET")) FAILS WITH
        error'
      got: 'AWAIT rest_client().auth.createTokenRequest(null, AuthOptions(authMethod: "GET")) succeeded,
        expected it to fail'
    - check: 'AWAIT rest_client().auth.requestToken(null, AuthOptions(authMethod: "GET")) FAILS WITH
        error'
      got: 'AWAIT rest_client().auth.requestToken(null, AuthOptions(authMethod: "GET")) succeeded,
        expected it to fail'
    - check: ASSERT requests IS empty
      got: 'requests is [PendingRequest{method: "POST", url: <URL>, headers: {<text>}, …}], expected it to
        be empty'
- id: rest/unit/RSA6/extra.capability-as-map-0
  kind: sdk
  reason: >-
    RSA6 sends a capability as JSON text. Given a map, ably-python sends its Python repr to the
    authUrl.
  pins:
    - check: ASSERT parse_json(requests[1].url.query_params["capability"]) == rights
      got: "expected JSON, but found a string, \"{'dock': ['publish'], 'quay': ['history',
        'subscribe']}\""

# specs/rest/unit/bad_bodies.md
- id: rest/unit/RSL8a/extra.status-unreadable-0
  kind: sdk
  reason: >-
    When the body of status() (RSL8a) is null, ably-python crashes with an AttributeError.
  pins:
    - check: AWAIT channel.status() FAILS WITH error
      got: "the SDK crashed: AttributeError: 'NoneType' object has no attribute 'get', in from_dict
        (channeldetails.py)"
- id: rest/unit/RSC16/extra.no-time-0
  kind: sdk
  reason: >-
    When the answer to time() (RSC16) is an empty list, ably-python crashes with an IndexError.
  pins:
    - check: AWAIT client.time() FAILS WITH error
      got: "the SDK crashed: IndexError: list index out of range, in time (rest.py)"
- id: rest/unit/RSA9d/extra.no-time-to-sign-0
  kind: sdk
  reason: >-
    When the answer to time() (RSC16) is an empty list, ably-python crashes with an IndexError.
  pins:
    - check: AWAIT auth.createTokenRequest() FAILS WITH error
      got: "the SDK crashed: IndexError: list index out of range, in time (rest.py)"

# specs/rest/unit/channel.md
- id: rest/unit/TO3l8/extra.default-size-0
  kind: sdk
  reason: >-
    RSL1i refuses a publish above maxMessageSize with error 40009. The REST channel makes no such
    check.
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
- id: rest/unit/RSL2b1/extra.history-params-0
  kind: sdk
  reason: >-
    RSL2b1 sends `start` when it is given. format_params drops a start of 0.
  pins:
    - check: 'ASSERT requests[0].url.query_params CONTAINS {start: "0", end: "5000", direction:
        "forwards", limit: "1000"}'
      got: 'requests[0].url.query_params is {direction: "forwards", end: "5000", limit: "1000"}, expected
        it to contain {start: "0", end: "5000", direction: "forwards", limit: "1000"}'
- id: rest/unit/RSL1b/extra.escaped-paths-0
  kind: sdk
  reason: >-
    A channel's name must reach the service unchanged (RSL1b, RSL2a). ably-python writes a space in
    a path as +, which names another channel.
  pins:
    - check: ASSERT [request.url.path_segments[1] FOR request IN requests] == [name] * 6
      got: '[request.url.path_segments[1] FOR request IN requests] is ["a/b+c?d#é%", "a/b+c?d#é%",
        "a/b+c?d#é%", "a/b+c?d#é%", "a/b+c?d#é%", "a/b+c?d#é%"], expected ["a/b c?d#é%", "a/b
        c?d#é%", "a/b c?d#é%", "a/b c?d#é%", "a/b c?d#é%", "a/b c?d#é%"]'
- id: rest/unit/RSL6b/extra.stops-at-unknown-step-0
  kind: sdk
  reason: >-
    RSL6b delivers a message that cannot be decoded, with the encoding that is left. In ably-python
    the decoder's exception loses the whole frame or page.
  pins:
    - check: unknown, broken = (AWAIT channel.history()).items
      got: "unexpected error: AblyException: 50000 500 Unexpected exception: JSONDecodeError: Expecting
        property name enclosed in double quotes: line N column 2 (char 1)"

# specs/rest/unit/client_options.md
- id: rest/unit/RSA7c/extra.wildcard-client-id-0
  kind: sdk
  reason: >-
    RSA7c refuses "*" as the clientId option. ably-python takes it.
  pins:
    - check: 'rest_client({clientId: "*"}) FAILS WITH error'
      got: 'rest_client({clientId: "*"}) succeeded, expected it to fail'
    - check: 'rest_client({clientId: "*", token: "a"}) FAILS WITH error'
      got: 'rest_client({clientId: "*", token: "a"}) succeeded, expected it to fail'
- id: rest/unit/RSC1b/extra.no-credentials-0
  kind: sdk
  reason: >-
    RSC1b asks for error 40106 when there are no credentials. The constructor raises a ValueError.
  pins:
    - check: "Rest(options: ClientOptions(...options)) FAILS WITH code == 40106"
      got: code is null, expected 40106
      times: 3
- id: rest/unit/RTC12/extra.realtime-constructors-0
  kind: sdk
  reason: >-
    RSC1a takes a string with no colon for a token. ably-python takes any lone string for a key.
  pins:
    - check: 'FOR client IN [Realtime(API_KEY), Realtime("plain-token")]:'
      got: "unexpected error: AblyAuthException: 40101 401 key of not len 2 parameters: ['plain-token']"
- id: rest/unit/RSA4/extra.token-then-key-0
  kind: sdk
  reason: >-
    RSA4 selects token auth when there is a token. With a key as well, ably-python uses basic auth.
  pins:
    - check: ASSERT bears(requests[0], "given") AND paths_of(requests)[1] ==
        "/keys/harbour.pilot/requestToken" AND bears(requests.last, "issued-1")
      got: bears(requests[0], "given") is false, expected true
- id: rest/unit/TO3j2/extra.token-request-as-token-0
  kind: sdk
  reason: >-
    TO3j2 lets the token option be a TokenRequest. ably-python takes it for a string, and crashes.
  pins:
    - check: 'AWAIT rest_client({token: signed}).channels.get("dock").history()'
      got: "the SDK crashed: AttributeError: 'TokenRequest' object has no attribute 'encode', in
        token_credentials (auth.py)"

# specs/rest/unit/encryption/channel.md
- id: rest/unit/RSL6b/extra.no-key-0
  kind: sdk
  reason: >-
    RSL6b delivers a message that cannot be decoded, with the encoding that is left. In ably-python
    the decoder's exception loses the whole frame or page.
  pins:
    - check: message = (AWAIT channel.history()).items[0]
      got: "unexpected error: AblyException: 0 0 invalid-padding"
- id: rest/unit/RSL7/extra.set-options-0
  kind: sdk
  reason: >-
    RSL7 replaces the channel's options. Channel.options keeps the old cipher when the new options
    have none.
  pins:
    - variant: json
      check: ASSERT items_of(requests[0])[0]["encoding"] CONTAINS "aes-128" AND
        items_of(requests[1])[0]["data"] == "low"
      got: items_of(requests[1])[0]["data"] is "<word>=", expected "low"
    - variant: msgpack
      check: ASSERT items_of(requests[0])[0]["encoding"] CONTAINS "aes-128" AND
        items_of(requests[1])[0]["data"] == "low"
      got: items_of(requests[1])[0]["data"] is bytes[<word> <word> <word> <word> <word> <word> <word>
        <word> <word> <word> <word> <word> <word> <word> <word> <word> <word> <word> <word> <word>
        <word> <word> <word> <word> <word> <word> <word> <word> <word> <word> <word> <word>],
        expected "low"
- id: rest/unit/RSL5a/extra.no-data-0
  kind: sdk
  reason: >-
    RSL1e allows a message with no data. On a channel with a cipher, ably-python raises a TypeError
    for one.
  pins:
    - check: 'AWAIT channel.publish(Message(name: "tide"))'
      got: "unexpected error: TypeError: Unexpected object type <class 'NoneType'>"
- id: rest/unit/RSL6b/extra.wrong-key-0
  kind: sdk
  reason: >-
    RSL6b delivers a message that cannot be decoded, with the encoding that is left. In ably-python
    the decoder's exception loses the whole frame or page.
  pins:
    - check: sealed, plain = (AWAIT channel_with(cipher_for(bytes(2..17))).history()).items
      got: "unexpected error: AblyException: 0 0 invalid-padding"

# specs/rest/unit/encryption/keys.md
- id: rest/unit/RSE1c/extra.base64url-key-0
  kind: sdk
  reason: >-
    RSE1c accepts a key in base64url. get_default_params decodes only standard Base64, and silently
    drops - and _.
  pins:
    - check: 'ASSERT Crypto.getDefaultParams({key: "-__--__--__--__--__-AQ=="}).key == bytes([251, 255,
        254] * 5 + [1])'
      got: "unexpected error: ValueError: Unsupported key length 8 for aes-cbc encryption. Encryption key
        must be 128 or 256 bits (16 or 32 ASCII characters)"
- id: rest/unit/RSE1e/extra.length-disagrees-0
  kind: sdk
  reason: >-
    RSE1e checks that the options are consistent. get_default_params ignores a keyLength that
    disagrees with the key.
  pins:
    - check: "Crypto.getDefaultParams({key: KEY_128, keyLength: 256}) FAILS WITH error"
      got: "Crypto.getDefaultParams({key: KEY_128, keyLength: 256}) succeeded, expected it to fail"

# specs/rest/unit/every_call.md
- id: rest/unit/RSA7e2/extra.time-names-client-0
  kind: sdk
  reason: >-
    RSA7e2 has every request of a REST client carry X-Ably-ClientId. ably-python leaves it out of
    time().
  pins:
    - check: ASSERT requests[0].headers["X-Ably-ClientId"] == base64_encode("ann")
      got: requests[0].headers["X-Ably-ClientId"] is null, expected "YW5u"

# specs/rest/unit/fallback.md
- id: rest/unit/TO3l5/extra.retry-count-0
  kind: sdk
  reason: >-
    TO3l5 makes httpMaxRetryCount the number of fallback hosts to try. Options counts the primary
    host among them, so it tries one too few, and with 0 it makes no request and crashes.
  pins:
    - check: ASSERT requests.length == tries AND hosts_of(requests) ARE all unique
      got: requests.length is 3, expected 4
    - check: ASSERT requests.length == tries AND hosts_of(requests) ARE all unique
      got: requests.length is 1, expected 2
- id: rest/unit/TO3l5/extra.no-retries-0
  kind: sdk
  reason: >-
    TO3l5 makes httpMaxRetryCount the number of fallback hosts to try. Options counts the primary
    host among them, so it tries one too few, and with 0 it makes no request and crashes.
  pins:
    - check: "AWAIT rest_client({httpMaxRetryCount: 0}).time() FAILS WITH code == 50000"
      got: "the SDK crashed: AttributeError: 'NoneType' object has no attribute 'status_code', in
        raise_for_response (exceptions.py)"
    - check: "AWAIT rest_client({httpMaxRetryCount: 0}).time() FAILS WITH code == 50000"
      got: code is null, so it has no member code
    - check: ASSERT requests.length == 1
      got: requests.length is 0, expected 1
- id: rest/unit/RSC15f/extra.remembered-host-fails-0
  kind: sdk
  reason: >-
    RSC15f forgets a remembered fallback host when it fails. ably-python keeps it when the primary
    host then answers.
  pins:
    - check: ASSERT hosts_of(requests) == [PRIMARY] + ["a.spare.test"] * 3 + [PRIMARY] * 2
      got: hosts_of(requests) is ["main.realtime.ably.net", "a.spare.test", "a.spare.test",
        "a.spare.test", "main.realtime.ably.net", "a.spare.test"], expected
        ["main.realtime.ably.net", "a.spare.test", "a.spare.test", "a.spare.test",
        "main.realtime.ably.net", "main.realtime.ably.net"]
- id: rest/unit/RSC19d/extra.request-server-error-0
  kind: sdk
  reason: >-
    HP6 makes errorCode an integer. HttpPaginatedResponse.error_code returns the header's text.
  pins:
    - check: ASSERT response.statusCode == 503 AND response.errorCode == 50300 AND requests.length == 3
      got: response.errorCode is "50300", expected 50300

# specs/rest/unit/push/admin.md
- id: rest/unit/RSH1b4/extra.id-is-one-segment-0
  kind: sdk
  reason: >-
    RSH1b1 puts the device's id in the path. ably-python does not escape it, so a slash in it
    changes the URL.
  pins:
    - check: ASSERT [request.url.path_segments FOR request IN requests] == [["push",
        "deviceRegistrations", "a/b?c"]] * 2
      got: '[request.url.path_segments FOR request IN requests] is [["push", "deviceRegistrations", "a",
        "b"], ["push", "deviceRegistrations", "a", "b"]], expected [["push", "deviceRegistrations",
        "a/b?c"], ["push", "deviceRegistrations", "a/b?c"]]'
- id: rest/unit/RSH1b4/extra.remove-needs-id-0
  kind: sdk
  reason: >-
    RSH1b4 removes the device with a given id. With an empty id, ably-python sends a DELETE for the
    whole collection, and get() crashes on the list that it gets.
  pins:
    - check: AWAIT admin.deviceRegistrations.remove("") FAILS WITH error
      got: AWAIT admin.deviceRegistrations.remove("") succeeded, expected it to fail
    - check: AWAIT admin.deviceRegistrations.get("") FAILS WITH error
      got: "the SDK crashed: AttributeError: 'list' object has no attribute 'items', in from_dict
        (device.py)"
    - check: ASSERT requests IS empty
      got: 'requests is [PendingRequest{method: "DELETE", url: <URL>, headers: {<text>}, …}, …], expected
        it to be empty'

# specs/rest/unit/responses.md
- id: rest/unit/RSC8e2/extra.unreadable-success-0
  kind: sdk
  reason: >-
    RSC8e2 asks for status 400 and code 40013 when a successful response has an unknown type.
    Response.to_native raises a ValueError, which reaches the caller as 50000.
  pins:
    - check: ASSERT error.code == 40013
      got: error.code is 50000, expected 40013
- id: rest/unit/HP5/extra.request-refused-0
  kind: sdk
  reason: >-
    HP6 makes errorCode an integer. HttpPaginatedResponse.error_code returns the header's text.
  pins:
    - check: ASSERT response.errorCode == 40400 AND response.errorMessage == "Problem 40400"
      got: response.errorCode is "40400", expected 40400
- id: rest/unit/HP3/extra.request-no-content-0
  kind: sdk
  reason: >-
    RSC19d and HP3 ask for a response with no items after a 204. PaginatedResult crashes because it
    has no Content-Type.
  pins:
    - check: response = AWAIT client.request("DELETE", "/lights", 3)
      got: "the SDK crashed: KeyError: 'Content-Type', in paginated_query_with_request
        (paginatedresult.py)"
- id: rest/unit/HP6/extra.error-from-headers-0
  kind: sdk
  reason: >-
    HP6 makes errorCode an integer. HttpPaginatedResponse.error_code returns the header's text.
  pins:
    - check: ASSERT response.statusCode == 404 AND response.errorCode == 40400 AND response.errorMessage
        == "No such light"
      got: response.errorCode is "40400", expected 40400
- id: rest/unit/RSL8/extra.status-escapes-name-0
  kind: sdk
  reason: >-
    RSL8 puts the channel's name in the path. status() in ably-python does not escape a slash or a
    question mark in it, and so asks for another resource.
  pins:
    - check: ASSERT requests[0].url.path_segments == ["channels", "a/b?c"]
      got: requests[0].url.path_segments is ["channels", "a", "b"], expected ["channels", "a/b?c"]
