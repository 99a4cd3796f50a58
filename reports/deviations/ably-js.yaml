# The tests of ably/specification at 7ae7662792ca that ably-js 2.26.0 does not pass, and why.
# Kinds and reasons are model-labelled, from the test, the features spec and the SDK's source.
# Where both are at fault, and ably-js would fail the corrected test too, the kind is sdk.
# Integration and proxy tests were run against the local sandbox.

# objects/unit/internal_live_counter_api.md
- id: objects/unit/RTLC12e1/increment-invalid-amounts-table-0
  kind: not-applicable
  reason: >-
    The first row passes null as the amount, which ably-js takes as leaving it out, so the default
    of 1 (RTPO17a1) applies; the test's own note exempts that row for JavaScript. The other seven
    rows hold, and would run if the null row were a test of its own.

# objects/unit/realtime_object.md
- id: objects/unit/RTO17-RTO18/sync-event-sequences-0
  kind: spec
  reason: >-
    In the scenario "re-attach after detach", the injected DETACHED makes the client send ATTACH
    (RTL13a), which the shared mock answers with a sync of its own, on top of the one that the
    scenario injects. That is two SYNCING and SYNCED pairs where one is expected. Inject only the
    DETACHED.

# objects/unit/value_types.md
- id: objects/unit/RTLMV4b/evaluate-validates-keys-0
  kind: not-applicable
  reason: >-
    JavaScript turns the key 123 into a string before LiveMap.create sees it, so the check of
    RTLMV4b cannot be reached. The test's own note says so.

# realtime/integration/auth.md
- id: realtime/integration/RSA7/mismatched-clientid-fails-1
  kind: spec
  reason: >-
    Expects the constructor to throw, but the conflicting clientId is in a token that authCallback
    has not been asked for yet. RSA15c makes the connection fail later. The test should connect,
    wait for FAILED and check for code 40102.

# realtime/integration/connection_lifecycle_test.md
- id: realtime/integration/RTN4b/successful-connection-0
  kind: spec
  reason: >-
    Expects INITIALIZED after construction without setting autoConnect to false. It is true by
    default (TO3e), so RTN3 has the client CONNECTING already.
- id: realtime/integration/RTN4c/graceful-close-0
  kind: sdk
  reason: >-
    After a clean close(), ably-js sets Connection#errorReason to 80017 "Connection closed", as it
    copies the reason of every state change there. RTN25 lists what sets errorReason, and a
    requested close is not among them.

# realtime/integration/delta_decoding_test.md
- id: realtime/integration/RTL18/recovery-message-id-mismatch-0
  kind: spec
  reason: >-
    Its WAIT UNTIL condition, that every message name has arrived, is an English sentence and not an
    expression. It also clears a private field of ably-js (_lastPayload) to cause the gap; a proxy
    rule that suppresses one MESSAGE would do that for any SDK.

# realtime/integration/proxy/connection_resume.md
- id: realtime/proxy/RTN15h1/token-error-nonrenewable-failed-0
  kind: spec
  reason: >-
    Expects statusCode 401 with error 40171. RSA4a2 fixes only the code and RTN15h1 neither, and
    ably-js gives 403. Either the features spec should name the status or the test should not check
    it.
- id: realtime/proxy/RTN19a/unacked-resent-on-resume-0
  kind: spec
  reason: >-
    Its poll_until searches the proxy log in prose ("log has …") and not with log.filter. Its last
    filter could not match either: logged frames have the type ws_frame, a direction and a numeric
    action, but it looks for the type ws_frame_to_server and the action "MESSAGE".

# realtime/unit/auth/realtime_authorize.md
- id: realtime/unit/RTC8a1/successful-reauth-update-event-0
  kind: sdk
  reason: >-
    RTN24 and RTN21 make the details of a later CONNECTED override the stored ones, but ably-js
    keeps the old Connection#key. The test stops a line earlier, on Connection#id, which its own
    note calls implementation-dependent; that assertion should go.
- id: realtime/unit/RTC8b/authorize-connecting-halts-attempt-0
  kind: sdk
  reason: >-
    RSA3c and RTN2e name the query parameter `accessToken`, but ably-js sends `access_token` on the
    attempt that replaces the halted one. The rest of the test holds.
- id: realtime/unit/RTC8c/authorize-disconnected-initiates-connection-0
  kind: sdk
  reason: >-
    RSA3c and RTN2e name the query parameter `accessToken`, but ably-js sends `access_token` when
    authorize() starts the connection. The rest of the test holds.
- id: realtime/unit/RTC8c/authorize-failed-initiates-connection-1
  kind: sdk
  reason: >-
    RSA3c and RTN2e name the query parameter `accessToken`, but ably-js sends `access_token` when it
    reconnects from FAILED. The rest of the test holds.

# realtime/unit/auth/token_expiry_non_renewable_test.md
- id: realtime/unit/RSA4a1/non-renewable-token-logs-warning-0
  kind: sdk
  reason: >-
    RSA4a1 asks for the 40171 notice at info level. ably-js logs it, with the help URL, at error
    level.

# realtime/unit/channels/channel_annotations.md
- id: realtime/unit/RTAN1a/validates-type-required-1
  kind: sdk
  reason: >-
    RTAN1a and RSAN1a3 require an annotation without a type to be refused. ably-js sends it, and
    waits for an ACK.
- id: realtime/unit/RTAN1b/publish-channel-state-0
  kind: spec
  reason: >-
    The mock's channel ERROR (40160) has an ErrorInfo without the statusCode that TI1 requires, and
    ably-js drops such a message. Add a statusCode.
- id: realtime/unit/RTAN1d/publish-ack-nack-0
  kind: spec
  reason: >-
    The mock's NACK of the annotation has an ErrorInfo without the statusCode that TI1 requires, and
    ably-js drops such a message. Add a statusCode.
- id: realtime/unit/RTAN4e/subscribe-warns-no-mode-0
  kind: sdk
  reason: >-
    RTAN4e asks for a warning when the ANNOTATION_SUBSCRIBE mode was not granted. ably-js rejects
    subscribe() with 93001 instead, and logs only at a level that is off by default.

# realtime/unit/channels/channel_attach.md
- id: realtime/unit/RTL4h/attach-while-detaching-1
  kind: sdk
  reason: >-
    RTL4h has attach() wait for a pending detach. ably-js attaches at once, and rejects the detach
    as superseded (90000).
- id: realtime/unit/RTL4g/attach-from-failed-0
  kind: sdk
  reason: >-
    The mock's ERROR for the first ATTACH has an ErrorInfo without the statusCode that TI1 requires,
    and ably-js drops such a message. Add a statusCode. It then still fails, because ably-js keeps
    errorReason when it attaches from FAILED, against RTL4g.
- id: realtime/unit/RTL4c/clears-error-reason-0
  kind: spec
  reason: >-
    The test expects errorReason to be cleared when a SUSPENDED channel reattaches with its
    connection. RTL4c says nothing of errorReason, and only RTL4g and RTN11d clear it: add the rule
    to the features spec, or drop the assertion.
- id: realtime/unit/RTL4b/fails-connection-failed-1
  kind: spec
  reason: >-
    The mock's fatal ERROR after CONNECTED has an ErrorInfo without the statusCode that TI1
    requires, and ably-js drops such a message. Add a statusCode.
- id: realtime/unit/RTL4b/fails-connection-suspended-2
  kind: spec
  reason: >-
    SUSPENDED comes after connectionStateTtl, 120 s by default (RTN14e), but the test only shortens
    channelRetryTimeout and waits without advancing time. Use fake timers and advance past the TTL.

# realtime/unit/channels/channel_attributes.md
- id: realtime/unit/RTL4c/error-cleared-on-attach-0
  kind: spec
  reason: >-
    The test expects attach() from SUSPENDED to clear errorReason, but RTL4g clears it only from
    FAILED and RTL4c does not mention it. Add the rule to the features spec, or drop the assertion.
- id: realtime/unit/RTL4c/error-cleared-preserved-detach-1
  kind: sdk
  reason: >-
    RTL4g has attach() on a FAILED channel set errorReason to null. ably-js never clears it.

# realtime/unit/channels/channel_delta_decoding.md
- id: realtime/unit/RTL21/ascending-index-order-0
  kind: spec
  reason: >-
    A decoder returns bytes (VD2a), so data encoded only as "vcdiff" stays binary, yet the test
    expects text. Give the two deltas the encoding "utf-8/vcdiff".
- id: realtime/unit/RTL19b/stores-base-payload-0
  kind: spec
  reason: >-
    A decoder returns bytes (VD2a), so data encoded only as "vcdiff" stays binary, yet the test
    expects text. Give the delta the encoding "utf-8/vcdiff".
- id: realtime/unit/RTL19c/delta-result-becomes-base-0
  kind: spec
  reason: >-
    A decoder returns bytes (VD2a), so data encoded only as "vcdiff" stays binary, yet the test
    expects text. Give both deltas of the chain the encoding "utf-8/vcdiff".
- id: realtime/unit/RTL20/last-id-updated-on-decode-1
  kind: spec
  reason: >-
    A decoder returns bytes (VD2a), so data encoded only as "vcdiff" stays binary, yet the test
    expects text. Give the third message the encoding "utf-8/vcdiff".
- id: realtime/unit/PC3/vcdiff-plugin-decodes-0
  kind: spec
  reason: >-
    The decoder is given bytes and returns bytes (VD2a), yet the test compares its delta and the
    result with strings. Compare with utf8_encode(delta), and use the encoding "utf-8/vcdiff".
- id: realtime/unit/PC3/no-plugin-fails-1
  kind: spec
  reason: >-
    The delta refers to a message that the channel never received, so the RTL20 check starts
    recovery (40018) before the missing plugin matters. Send the base message first.

# realtime/unit/channels/channel_detach.md
- id: realtime/unit/RTL5i/detach-while-attaching-1
  kind: sdk
  reason: >-
    RTL5i has detach() wait for a pending attach. ably-js detaches at once, and rejects the attach
    as superseded (90000).
- id: realtime/unit/RTL5b/detach-failed-errors-0
  kind: spec
  reason: >-
    The mock's ERROR that should fail the channel has an ErrorInfo without the statusCode that TI1
    requires, and ably-js drops such a message. Add a statusCode.
- id: realtime/unit/RTL5k/attached-while-detached-1
  kind: sdk
  reason: >-
    RTL5k requires a new DETACH when ATTACHED arrives on a DETACHED channel. ably-js does so only
    while DETACHING, and here becomes ATTACHED.

# realtime/unit/channels/channel_history.md
- id: realtime/unit/RTL10b/adds-from-serial-0
  kind: sdk
  reason: >-
    RTL10b names the query parameter fromSerial. ably-js sends from_serial.

# realtime/unit/channels/channel_options.md
- id: realtime/unit/TB2/channel-options-attributes-0
  kind: not-applicable
  reason: >-
    Channel options are plain objects in ably-js, so a new one holds no default for
    attachOnSubscribe (TB4). The default is applied in subscribe().
- id: realtime/unit/TB3/with-cipher-key-0
  kind: not-applicable
  reason: >-
    TB3 makes withCipherKey optional. ably-js takes a plain object with cipher.key instead.
- id: realtime/unit/TB4/attach-on-subscribe-default-0
  kind: not-applicable
  reason: >-
    ably-js has no options class on which to read the TB4 default: it attaches on subscribe unless
    the field is false.
- id: realtime/unit/RTS3c/options-updated-existing-0
  kind: spec
  reason: >-
    Nothing defines someKey. Give it a 128- or 256-bit key.
- id: realtime/unit/RTS3c1/error-reattach-params-0
  kind: spec
  reason: >-
    The test awaits attach() with no mock WebSocket, so nothing sends CONNECTED or ATTACHED (RTL4c).
    Install a mock that answers both.
- id: realtime/unit/RTS3c1/error-reattach-modes-1
  kind: spec
  reason: >-
    Only a comment puts the channel in ATTACHING, so it is INITIALIZED and RTS3c1 does not apply.
    Call attach() before the second get().
- id: realtime/unit/RTL16a/triggers-reattach-0
  kind: spec
  reason: >-
    The test awaits attach() with no mock WebSocket, so nothing sends CONNECTED or ATTACHED (RTL4c).
    With one, it still expects an ATTACHING state that RTL16a does not ask for: assert the second
    ATTACH message instead.
- id: realtime/unit/RTS5a2/derived-with-params-0
  kind: sdk
  reason: >-
    RTS5a2 puts a derived channel's params in the qualifier of its name. ably-js writes only the
    filter there, and keeps the params as channel options.

# realtime/unit/channels/channel_publish.md
- id: realtime/unit/RTL6i3/null-fields-json-0
  kind: sdk
  reason: >-
    RTL6i3 leaves a null name out of the message. In JSON, ably-js sends "name": null.
- id: realtime/unit/RTL6c4/fails-conn-failed-2
  kind: spec
  reason: >-
    The mock's ERROR that should fail the connection has an ErrorInfo without the statusCode that
    TI1 requires, and ably-js drops such a message. Add a statusCode.
- id: realtime/unit/RTL6i1/publish-message-object-1
  kind: spec
  reason: >-
    The test expects a map as the data on the wire, but RTL6a and RSL4c3 send it as JSON text with
    the encoding "json". Parse the data before comparing.
- id: realtime/unit/RTN7e/pending-fail-suspended-0
  kind: spec
  reason: >-
    CONNECTED_MESSAGE carries a connectionStateTtl of 120 s, which overrides the client's 5 s
    (RTN21), and the test advances only 30 s. Put the short TTL in the CONNECTED message.
- id: realtime/unit/RTN7e/pending-fail-failed-2
  kind: spec
  reason: >-
    The mock's fatal ERROR in reply to the publish has an ErrorInfo without the statusCode that TI1
    requires, and ably-js drops such a message. Add a statusCode.
- id: realtime/unit/RTN7d/fail-disconnected-no-queue-0
  kind: sdk
  reason: >-
    With queueMessages false, RTN7d fails unacknowledged messages on DISCONNECTED. ably-js keeps
    them, and sends them again on the next connection.
- id: realtime/unit/RTN19a2/new-serial-failed-resume-1
  kind: spec
  reason: >-
    The mock's second CONNECTED (80018) has an ErrorInfo without the statusCode that TI1 requires,
    and ably-js drops such a message. Add a statusCode.

# realtime/unit/channels/channel_state_events.md
- id: realtime/unit/RTL4c/error-reason-cleared-attach-0
  kind: sdk
  reason: >-
    The mock's ERROR for the first ATTACH has an ErrorInfo without the statusCode that TI1 requires,
    and ably-js drops such a message. Add a statusCode. It then still fails, because ably-js keeps
    errorReason when it attaches from FAILED, against RTL4g.

# realtime/unit/channels/channel_subscribe.md
- id: realtime/unit/RTL7f/no-echo-messages-0
  kind: not-applicable
  reason: >-
    The test is for SDKs that filter their own messages, as its note says. ably-js leaves that to
    the service, with echo=false (RTN2b), and the mock echoes regardless.

# realtime/unit/channels/channel_update_delete_message.md
- id: realtime/unit/RTL32b/update-message-action-0
  kind: spec
  reason: >-
    The ACK of the update has one object as res, but TR4s makes res an array of PublishResult. Wrap
    it in a list.
- id: realtime/unit/RTL32b/delete-message-action-1
  kind: spec
  reason: >-
    The ACK of the delete has one object as res, but TR4s makes res an array of PublishResult. Wrap
    it in a list.
- id: realtime/unit/RTL32b/append-message-action-2
  kind: spec
  reason: >-
    The ACK of the append has one object as res, but TR4s makes res an array of PublishResult. Wrap
    it in a list.
- id: realtime/unit/RTL32b2/version-from-operation-0
  kind: spec
  reason: >-
    The ACK of each update has one object as res, but TR4s makes res an array of PublishResult. Wrap
    it in a list.
- id: realtime/unit/RTL32c/no-message-mutation-0
  kind: spec
  reason: >-
    The ACK of the update has one object as res, but TR4s makes res an array of PublishResult. Wrap
    it in a list.
- id: realtime/unit/RTL32d/ack-returns-result-0
  kind: spec
  reason: >-
    The ACK of the update has one object as res, but TR4s makes res an array of PublishResult. Wrap
    it in a list.
- id: realtime/unit/RTL32d/nack-returns-error-1
  kind: spec
  reason: >-
    The mock's NACK of the update has an ErrorInfo without the statusCode that TI1 requires, and
    ably-js drops such a message. Add a statusCode.
- id: realtime/unit/RTL32e/params-in-protocol-message-0
  kind: spec
  reason: >-
    The ACK of the update has one object as res, but TR4s makes res an array of PublishResult. Wrap
    it in a list.

# realtime/unit/channels/channels_collection.md
- id: realtime/unit/RTS4a/release-detaches-attached-2
  kind: spec
  reason: >-
    The test awaits attach() with no mock WebSocket, so nothing sends CONNECTED or ATTACHED (RTL4c).
    Install a mock that also answers DETACH.

# realtime/unit/client/realtime_client.md
- id: realtime/unit/RTC12/constructor-string-detection-0
  kind: spec
  reason: >-
    The test has no code, and refers to uts/test/realtime/unit/client/client_options.md, which does
    not exist. Write out the three RTC12 cases, or correct the reference.
- id: realtime/unit/RTC12/invalid-arguments-error-1
  kind: spec
  reason: >-
    The RSC1b test to which this one delegates builds a client without credentials outside its FAILS
    WITH, but RSC1b lets the constructor raise 40106, as ably-js does. Expect the error from the
    constructor.
- id: realtime/unit/RTC1a/echo-messages-option-0
  kind: sdk
  reason: >-
    RTN2b asks for echo=true when echoMessages is true. ably-js sends the parameter only when it is
    false.

# realtime/unit/client/realtime_request.md
- id: realtime/unit/RTC9/request-proxies-rest-0
  kind: sdk
  reason: >-
    It runs the REST request() tests, and so fails with them. The first is
    RSC19c/response-decoded-by-content-type-3, where ably-js ignores the Content-Type of the
    response (RSC8d).

# realtime/unit/client/realtime_stats.md
- id: realtime/unit/RTC5/stats-proxies-rest-0
  kind: spec
  reason: >-
    It runs the REST stats tests, of which RSC6a/pagination-link-headers-3 gives a Link header an
    absolute path instead of "./stats?query". With that corrected it passes.

# realtime/unit/client/realtime_timeouts.md
- id: realtime/unit/RTC7/default-timeouts-applied-3
  kind: not-applicable
  reason: >-
    TO3l3 asks for httpOpenTimeout only where the transport supports it. ably-js has no such option:
    httpRequestTimeout alone bounds a request.

# realtime/unit/connection/backoff_jitter_test.md
- id: realtime/unit/RTB1/suspended-channel-retry-delay-1
  kind: spec
  reason: >-
    A channel ERROR makes the channel FAILED (RTL14), so no retry follows; send DETACHED (RTL13).
    The test also reads retryIn, which only ConnectionStateChange has (TA2): time the ATTACH
    messages instead.

# realtime/unit/connection/connection_failures_test.md
- id: realtime/unit/RTN15h1/token-error-no-renew-0
  kind: spec
  reason: >-
    With no means to renew a token, RSA4a2 gives the error 40171, as ably-js does. The test expects
    the service's 40142.
- id: realtime/unit/RTN15h2/token-error-renew-success-0
  kind: spec
  reason: >-
    The client has only a key, so it uses basic auth (RSA4) and requests none of the two tokens that
    the test counts around the DISCONNECTED. Set useTokenAuth.
- id: realtime/unit/RTN15h2/token-error-renew-fails-1
  kind: spec
  reason: >-
    The client has only a key, so it uses basic auth (RSA4) and reconnects without asking for the
    token that the mock would refuse. Give it a first token as well as the key.
- id: realtime/unit/RTN15h3/non-token-error-resume-0
  kind: spec
  reason: >-
    events[1] is the success of the first connection, not the second attempt, so its URL has no
    resume parameter (RTN15b). Filter the events for CONNECTION_ATTEMPT first.
- id: realtime/unit/RTN15e/connection-key-updated-0
  kind: spec
  reason: >-
    The test is one assertion quoted from another test, with no client. Give it its own set-up for
    RTN15e, or remove its Test ID.
- id: realtime/unit/RTN15c5/token-error-during-resume-0
  kind: spec
  reason: >-
    The client has only a key, so it uses basic auth (RSA4) and has no token to renew when the
    resume is refused. Set useTokenAuth.

# realtime/unit/connection/connection_open_failures_test.md
- id: realtime/unit/RTN14b/token-error-with-renewal-0
  kind: spec
  reason: >-
    The client has only a key, so it uses basic auth (RSA4) and has no token to renew when the first
    attempt is refused. Set useTokenAuth.
- id: realtime/unit/RTN14b/token-renewal-fails-1
  kind: sdk
  reason: >-
    RSA4c2 and RTN14b leave the connection DISCONNECTED when authCallback fails with anything but a
    403. ably-js takes the callback's code 40171 for its own "cannot renew", and goes to FAILED.
    With another code the test passes.
- id: realtime/unit/RTN14c/connection-timeout-0
  kind: sdk
  reason: >-
    RTN14c fails an attempt that is not connected within realtimeRequestTimeout. Once the socket is
    open, ably-js waits for that time plus webSocketConnectTimeout (10 s).
- id: realtime/unit/RTN14d/retry-recoverable-failure-0
  kind: spec
  reason: >-
    After the one refusal the client connects to a fallback host (RTN17f), and is never
    DISCONNECTED. Set fallbackHosts to an empty list.
- id: realtime/unit/RTN14e/disconnected-to-suspended-0
  kind: spec
  reason: >-
    The test takes the default connectionStateTtl of RTN14e to be 5 s, in a variable that the client
    never sees. It is 120 s (DF1a): advance past that.
- id: realtime/unit/RTN14f/suspended-retries-indefinitely-0
  kind: spec
  reason: >-
    The mock accepts the third attempt, which is an immediate fallback (RTN17f), and the test awaits
    SUSPENDED without advancing time. Refuse every attempt until connectionStateTtl has passed
    (RTN14e).

# realtime/unit/connection/connection_ping_test.md
- id: realtime/unit/RTN13d/ping-deferred-connecting-0
  kind: sdk
  reason: >-
    RTN13d defers a ping made while CONNECTING until the client is connected. ably-js rejects it at
    once (40000).
- id: realtime/unit/RTN13d/ping-deferred-disconnected-1
  kind: sdk
  reason: >-
    RTN13d defers a ping made while DISCONNECTED until the client is connected. ably-js rejects it
    at once (40000).
- id: realtime/unit/RTN13c/deferred-ping-timeout-1
  kind: sdk
  reason: >-
    ably-js rejects a ping made while CONNECTING, against RTN13d, so the RTN13c timeout never starts.

# realtime/unit/connection/connection_recovery_test.md
- id: realtime/unit/RTN16g2/recovery-key-null-inactive-0
  kind: spec
  reason: >-
    The third mock tests connection_attempt_count but never increments it, so it accepts every
    reconnection and SUSPENDED (RTN14e) never comes. Give it a counter of its own.

# realtime/unit/connection/error_reason_test.md
- id: realtime/unit/RTN25/error-reason-suspended-2
  kind: spec
  reason: >-
    The test advances 5.1 s and expects SUSPENDED, but the default connectionStateTtl is 120 s
    (DF1a). Advance past that.
- id: realtime/unit/RTN25/error-reason-cleared-on-connect-4
  kind: spec
  reason: >-
    The refused attempt is followed at once by a fallback host that accepts (RTN17f), so there is no
    DISCONNECTED state and no error to clear. Set fallbackHosts to an empty list.

# realtime/unit/connection/fallback_hosts_test.md
- id: realtime/unit/RTN17e/http-uses-same-fallback-0
  kind: spec
  reason: >-
    The HTTP mock answers the RTN17j connectivity check with {} instead of "yes", so no fallback is
    tried. History is also a list at /messages (RSL2), not an object at /history, and nothing
    defines EXTRACT_FALLBACK_ID.

# realtime/unit/connection/heartbeat_test.md
- id: realtime/unit/RTN23a/heartbeats-true-query-param-0
  kind: not-applicable
  reason: >-
    The test is for platforms that cannot see ping frames. On Node, ably-js can, and sends
    heartbeats=false as RTN23b allows.

# realtime/unit/connection/network_change_test.md
- id: realtime/unit/RTN20a/network-loss-connecting-disconnects-1
  kind: sdk
  reason: >-
    RTN20a disconnects on a loss of network while CONNECTING too. ably-js acts on it only while
    CONNECTED.

# realtime/unit/presence/local_presence_map.md
- id: realtime/unit/RTP17h/keyed-by-clientid-0
  kind: spec
  reason: >-
    Both IDs end in :0:0, so by RTP2b2, which the file applies to this map, the second message is
    not newer. Give it a higher msgSerial.

# realtime/unit/presence/presence_map.md
- id: realtime/unit/RTP2h2a/leave-during-sync-stores-absent-0
  kind: sdk
  reason: >-
    During a sync, RTP2h2 only stores a LEAVE as ABSENT; RTP2h1 emits it only outside one. The map
    of ably-js has it emitted in both cases.
- id: realtime/unit/RTP2b2/newness-by-msgserial-index-0
  kind: spec
  reason: >-
    After all the steps, the test asserts that one member's data is both "first" and "newer". Move
    the first RTP2b2 assertion before the last put().

# realtime/unit/presence/presence_sync.md
- id: realtime/unit/RTP2h2a/leave-during-sync-absent-cleanup-0
  kind: sdk
  reason: >-
    ably-js emits a LEAVE that arrives during a sync, where RTP2h2 only marks the member ABSENT
    until the sync ends.

# realtime/unit/presence/realtime_presence_channel_state.md
- id: realtime/unit/RTP1/no-has-presence-clears-existing-2
  kind: sdk
  reason: >-
    CD1 makes connectionDetails optional, but ably-js throws on this test's CONNECTED, which has
    none, and never connects. Given details with a connectionKey, as the service sends, it passes
    this test of RTP1.
- id: realtime/unit/RTP5a/failed-clears-presence-maps-1
  kind: spec
  reason: >-
    The mock's channel ERROR (90001) has an ErrorInfo without the statusCode that TI1 requires, and
    ably-js drops such a message. Add a statusCode.
- id: realtime/unit/RTP5f/suspended-maintains-presence-map-0
  kind: spec
  reason: >-
    The mock accepts the immediate reconnection (RTN15a), so the channel reattaches and is not
    SUSPENDED. Refuse further attempts, and advance past connectionStateTtl (RTL3c).
- id: realtime/unit/RTL11/queued-presence-fail-detached-0
  kind: sdk
  reason: >-
    RTP8g makes enter() on a DETACHED channel an immediate error. ably-js attaches the channel and
    sends the ENTER.
- id: realtime/unit/RTL11/queued-presence-fail-suspended-1
  kind: spec
  reason: >-
    The mock accepts the immediate reconnection (RTN15a), so the channel stays ATTACHING and is not
    SUSPENDED. Refuse further attempts, and advance past connectionStateTtl (RTL3c).
- id: realtime/unit/RTL11/queued-presence-fail-failed-2
  kind: spec
  reason: >-
    The mock's ERROR for the attaching channel has an ErrorInfo without the statusCode that TI1
    requires, and ably-js drops such a message. Add a statusCode.

# realtime/unit/presence/realtime_presence_enter.md
- id: realtime/unit/RTP8a/enter-sends-presence-enter-0
  kind: sdk
  reason: >-
    CD1 makes connectionDetails optional, but ably-js throws on this test's CONNECTED, which has
    none, and never connects. Given details with a connectionKey, as the service sends, it passes
    this test of RTP8a.
- id: realtime/unit/RTP8e/enter-with-data-0
  kind: sdk
  reason: >-
    CD1 makes connectionDetails optional, but ably-js throws on this test's CONNECTED, which has
    none, and never connects. Given details with a connectionKey, as the service sends, it passes
    this test of RTP8e.
- id: realtime/unit/RTP8d/enter-implicitly-attaches-0
  kind: sdk
  reason: >-
    CD1 makes connectionDetails optional, but ably-js throws on this test's CONNECTED, which has
    none, and never connects. Given details with a connectionKey, as the service sends, it passes
    this test of RTP8d.
- id: realtime/unit/RTP8g/enter-detached-failed-errors-0
  kind: spec
  reason: >-
    The mock's ERROR in reply to ATTACH has an ErrorInfo without the statusCode that TI1 requires,
    and ably-js drops such a message. Add a statusCode.
- id: realtime/unit/RTP8j/enter-wildcard-clientid-errors-1
  kind: spec
  reason: >-
    RSA7c forbids "*" as the clientId option, and ably-js refuses it. Have the wildcard come from
    the CONNECTED message's details instead.
- id: realtime/unit/RTP9a/update-sends-presence-update-0
  kind: sdk
  reason: >-
    CD1 makes connectionDetails optional, but ably-js throws on this test's CONNECTED, which has
    none, and never connects. Given details with a connectionKey, as the service sends, it passes
    this test of RTP9a.
- id: realtime/unit/RTP10a/leave-sends-presence-leave-0
  kind: sdk
  reason: >-
    CD1 makes connectionDetails optional, but ably-js throws on this test's CONNECTED, which has
    none, and never connects. Given details with a connectionKey, as the service sends, it passes
    this test of RTP10a.
- id: realtime/unit/RTP14a/enterclient-on-behalf-0
  kind: spec
  reason: >-
    RSA7c forbids "*" as the clientId option, and ably-js refuses it. Leave the option out: a client
    with a key may enter for any clientId.
- id: realtime/unit/RTP15a/updateclient-leaveclient-0
  kind: spec
  reason: >-
    RSA7c forbids "*" as the clientId option, and ably-js refuses it. Leave the option out: a client
    with a key may update and leave for any clientId.
- id: realtime/unit/RTP15e/enterclient-implicitly-attaches-0
  kind: spec
  reason: >-
    RSA7c forbids "*" as the clientId option, and ably-js refuses it. Leave the option out: a client
    with a key may enter for any clientId.
- id: realtime/unit/RTP15f/enterclient-mismatched-clientid-0
  kind: sdk
  reason: >-
    RTP15f asks for an error when enterClient() names another client than the identified one.
    ably-js sends the message and leaves the check to the service, and this mock sends no NACK.
- id: realtime/unit/RTP16c/presence-errors-other-states-0
  kind: spec
  reason: >-
    The test expects DETACHED after the service answers ATTACH with DETACHED, but RTL13b makes that
    SUSPENDED; reach DETACHED with detach(). The error also lacks the statusCode that TI1 requires,
    so ably-js drops the message.
- id: realtime/unit/RTP15c/enterclient-no-side-effects-0
  kind: spec
  reason: >-
    RSA7c forbids "*" as the clientId option, and ably-js refuses it. The test also calls enter(),
    which RTP8j refuses to a wildcard client. The CONNECTED also needs connectionDetails for
    ably-js.
- id: realtime/unit/RTP4/bulk-enterclient-same-connection-0
  kind: spec
  reason: >-
    RSA7c forbids "*" as the clientId option, and ably-js refuses it. Leave the option out. The
    CONNECTED also needs connectionDetails for ably-js.
- id: realtime/unit/RTP4/bulk-enterclient-diff-connections-1
  kind: spec
  reason: >-
    RSA7c forbids "*" as the clientId option, and ably-js refuses it. Leave it out of the first
    client's options. Both CONNECTED messages also need connectionDetails for ably-js.

# realtime/unit/presence/realtime_presence_get.md
- id: realtime/unit/RTP11a/get-returns-members-single-sync-0
  kind: sdk
  reason: >-
    CD1 makes connectionDetails optional, but ably-js throws on this test's CONNECTED, which has
    none, and never connects. Given details with a connectionKey, as the service sends, it passes
    this test of RTP11a.
- id: realtime/unit/RTP11a/get-waits-for-multi-sync-1
  kind: sdk
  reason: >-
    CD1 makes connectionDetails optional, but ably-js throws on this test's CONNECTED, which has
    none, and never connects. Given details with a connectionKey, as the service sends, it passes
    this test of RTP11a.
- id: realtime/unit/RTP11c1/get-no-wait-returns-immediately-0
  kind: sdk
  reason: >-
    CD1 makes connectionDetails optional, but ably-js throws on this test's CONNECTED, which has
    none, and never connects. Given details with a connectionKey, as the service sends, it passes
    this test of RTP11c1.
- id: realtime/unit/RTP11d/get-suspended-errors-default-0
  kind: spec
  reason: >-
    The mock accepts the immediate reconnection (RTN15a), so the channel reattaches at once and is
    not SUSPENDED. Refuse further attempts, and advance past connectionStateTtl (RTL3c).
- id: realtime/unit/RTP11d/get-suspended-no-wait-returns-1
  kind: spec
  reason: >-
    The mock accepts the immediate reconnection (RTN15a), so the channel reattaches at once and is
    not SUSPENDED. Refuse further attempts, and advance past connectionStateTtl (RTL3c).

# realtime/unit/presence/realtime_presence_reentry.md
- id: realtime/unit/RTP17i/auto-reentry-on-attached-0
  kind: sdk
  reason: >-
    CD1 makes connectionDetails optional, but ably-js throws on this test's CONNECTED, which has
    none, and never connects. Given details with a connectionKey, as the service sends, it passes
    this test of RTP17i.
- id: realtime/unit/RTP17g/reentry-publishes-enter-with-data-0
  kind: sdk
  reason: >-
    CD1 makes connectionDetails optional, but ably-js throws on this test's CONNECTED, which has
    none, and never connects. Given details with a connectionKey, as the service sends, it passes
    this test of RTP17g.
- id: realtime/unit/RTP17g1/reentry-omits-id-new-connid-0
  kind: sdk
  reason: >-
    CD1 makes connectionDetails optional, but ably-js throws on this test's CONNECTED, which has
    none, and never connects. Given details with a connectionKey, as the service sends, it passes
    this test of RTP17g1.
- id: realtime/unit/RTP17e/failed-reentry-emits-update-error-0
  kind: sdk
  reason: >-
    CD1 makes connectionDetails optional, but ably-js throws on this test's CONNECTED, which has
    none, and never connects. Given details, it still fails: its 91004 message does not name the
    clientId, as RTP17e requires.
- id: realtime/unit/RTP17a/server-publishes-without-subscribe-0
  kind: sdk
  reason: >-
    CD1 makes connectionDetails optional, but ably-js throws on this test's CONNECTED, which has
    none, and never connects. Given details with a connectionKey, as the service sends, it passes
    this test of RTP17a.

# rest/integration/auth.md
- id: rest/integration/RSC10/token-renewal-expired-jwt-0
  kind: sdk
  reason: >-
    After a token error, Resource.do gets a new token but retries with the headers of the failed
    attempt, and withAuthDetails lets their old Authorization win. The expired token is sent again
    and again without end, where RSA4b asks for one retry with the new token.

# rest/integration/batch_presence.md
- id: rest/integration/RSC24/restricted-key-channel-failure-1
  kind: spec
  reason: >-
    Closes the realtime client before batchPresence, yet expects its member to be present. Closing
    makes the member leave, so this holds only if the query overtakes the leave. The close belongs
    after the assertions, as in the file's other two tests.

# rest/integration/proxy/rest_fallback.md
- id: rest/proxy/RSC15l4/cloudfront-header-fallback-0
  kind: sdk
  reason: >-
    Http#shouldFallback looks only at socket errors and statuses 500 to 504, never at the Server
    header, so a 403 from CloudFront reaches the caller. RSC15l4 asks for a retry on a fallback
    host.

# rest/integration/push_admin.md
- id: rest/integration/RSH1a/push-publish-clientid-0
  kind: spec
  reason: >-
    The publish succeeds, but only a comment says that it must, so no check runs. Write the
    expectation as a check on the call.
- id: rest/integration/RSH1b4/remove-nonexistent-device-1
  kind: spec
  reason: >-
    Removing the unknown device succeeds, but only a comment says that it must, so no check runs.
    Write the expectation as a check on the call.
- id: rest/integration/RSH1c4/remove-nonexistent-subscription-1
  kind: spec
  reason: >-
    Removing the unknown subscription succeeds, but only a comment says that it must, so no check
    runs. Write the expectation as a check on the call.

# rest/integration/push_channels.md
- id: rest/integration/RSH7b/subscribe-unsubscribe-client-0
  kind: sdk
  reason: >-
    PushChannel#subscribeClient takes the clientId from Auth and fails with 50000 when that has
    none. RSH7b1 and RSH7b2 take it from the LocalDevice, which has one here.

# rest/unit/auth/auth_callback.md
- id: rest/unit/RSA8d/callback-invoked-for-auth-0
  kind: spec
  reason: >-
    RSA3b lets an SDK Base64-encode the bearer token, as ably-js does, but the test accepts the
    callback's token only in plain form. Accept either form.
- id: rest/unit/RSA8d/callback-returns-jwt-1
  kind: spec
  reason: >-
    RSA3b lets an SDK Base64-encode the bearer token, as ably-js does, but the test accepts the
    callback's JWT only in plain form. Accept either form.
- id: rest/unit/RSA8d/callback-returns-token-request-2
  kind: spec
  reason: >-
    RSA3b lets an SDK Base64-encode the bearer token, as ably-js does, but the test accepts the
    token given for the TokenRequest only in plain form. Accept either form.
- id: rest/unit/RSA8d/callback-receives-token-params-3
  kind: spec
  reason: >-
    TK2b makes TokenParams#capability a JSON string, which is what ably-js gives the callback, but
    the test passes and expects a map. Use the string.
- id: rest/unit/RSA8c/authurl-invoked-for-auth-0
  kind: spec
  reason: >-
    The authUrl reply to the GET omits `issued` (TD4, not optional in the IDL), so ably-js does not
    take it for a TokenDetails and fails with 40170. Add `issued` to the reply, and accept the
    Base64 bearer token that RSA3b allows.
- id: rest/unit/RSA8c/authurl-post-method-1
  kind: spec
  reason: >-
    The authUrl reply to the POST omits `issued` (TD4, not optional in the IDL), so ably-js does not
    take it for a TokenDetails and fails with 40170. Add `issued` to the reply.
- id: rest/unit/RSA8c/authurl-custom-headers-2
  kind: spec
  reason: >-
    The authUrl reply to the request with authHeaders omits `issued` (TD4, not optional in the IDL),
    so ably-js does not take it for a TokenDetails and fails with 40170. Add `issued` to the reply.
- id: rest/unit/RSA8c/authurl-query-params-3
  kind: spec
  reason: >-
    The authUrl reply to the request with authParams omits `issued` (TD4, not optional in the IDL),
    so ably-js does not take it for a TokenDetails and fails with 40170. Add `issued` to the reply.
- id: rest/unit/RSA8c/authurl-returns-jwt-4
  kind: spec
  reason: >-
    RSA3b lets an SDK Base64-encode the bearer token, as ably-js does, but the test accepts the
    authUrl's JWT only in plain form. Accept either form.
- id: rest/unit/RSA8c/authurl-error-propagated-5
  kind: spec
  reason: >-
    RSA4e gives a failed authUrl request code 40170 and statusCode 401, but the test wants
    statusCode 500 or the word "auth" in the message. Assert what RSA4e says.

# rest/unit/auth/auth_scheme.md
- id: rest/unit/RSA3/token-auth-explicit-token-0
  kind: spec
  reason: >-
    RSA3b lets an SDK Base64-encode the bearer token, as ably-js does, but the test accepts the
    `token` option only in plain form. Accept either form.
- id: rest/unit/RSA3/token-auth-token-details-1
  kind: spec
  reason: >-
    RSA3b lets an SDK Base64-encode the bearer token, as ably-js does, but the test accepts the
    token of `tokenDetails` only in plain form. Accept either form.
- id: rest/unit/RSA4/use-token-auth-forced-1
  kind: spec
  reason: >-
    RSA3b lets an SDK Base64-encode the bearer token, as ably-js does, but the test accepts the
    token obtained with the key only in plain form. Accept either form.
- id: rest/unit/RSA4/auth-callback-triggers-token-2
  kind: spec
  reason: >-
    RSA3b lets an SDK Base64-encode the bearer token, as ably-js does, but the test accepts the
    token from authCallback only in plain form. Accept either form.
- id: rest/unit/RSA4/authurl-triggers-token-3
  kind: spec
  reason: >-
    The authUrl reply that should select token auth omits `issued` (TD4, not optional in the IDL),
    so ably-js does not take it for a TokenDetails and fails with 40170. Add `issued` to the reply,
    and accept the Base64 bearer token that RSA3b allows.
- id: rest/unit/RSC1b/no-auth-method-error-0
  kind: spec
  reason: >-
    RSC1b is a clause of the constructor, and ably-js raises 40106 there. The test builds the client
    unguarded and expects the error from a later request; expect it from the constructor.
- id: rest/unit/RSA4a2/expired-token-no-renewal-0
  kind: spec
  reason: >-
    RSA4a2 applies when the server answers with a token error, but the mock answers 200. Local
    detection of expiry is optional and needs a known server time (RSA4b1), so have the mock answer
    40142.
- id: rest/unit/RSA1/token-auth-takes-precedence-0
  kind: spec
  reason: >-
    RSA3b lets an SDK Base64-encode the bearer token, as ably-js does, but the test accepts the
    token that takes precedence over the key only in plain form. Accept either form.
- id: rest/unit/RSC18/token-auth-over-non-tls-0
  kind: spec
  reason: >-
    RSA3b lets an SDK Base64-encode the bearer token, as ably-js does, but the test accepts the
    token sent without TLS only in plain form. Accept either form.

# rest/unit/auth/client_id.md
- id: rest/unit/RSA7b/clientid-from-token-details-0
  kind: sdk
  reason: >-
    RSA7b2 gives Auth#clientId the clientId of the TokenDetails in use. ably-js never sets it from a
    token on a REST client, so it stays null with the `tokenDetails` option.
- id: rest/unit/RSA7b/clientid-from-callback-token-1
  kind: sdk
  reason: >-
    RSA7b2 gives Auth#clientId the clientId of the TokenDetails in use. ably-js never sets it from a
    token on a REST client, so it stays null after authCallback has answered.
- id: rest/unit/RSA12b/clientid-sent-to-authurl-0
  kind: spec
  reason: >-
    The authUrl reply to the request that carries clientId omits `issued` (TD4, not optional in the
    IDL), so ably-js does not take it for a TokenDetails and fails with 40170. Add `issued` to the
    reply.
- id: rest/unit/RSA7/clientid-updated-after-authorize-0
  kind: sdk
  reason: >-
    By RSA7b2, Auth#clientId follows the token in use. ably-js never sets it from a token on a REST
    client, so it stays null with the first token and after authorize().
- id: rest/unit/RSA12/wildcard-clientid-0
  kind: sdk
  reason: >-
    By RSA7b4, a wildcard token makes Auth#clientId "*". ably-js never sets it from a token on a
    REST client, so it stays null here.
- id: rest/unit/RSA15a/token-clientid-must-match-0
  kind: spec
  reason: >-
    The test requires the constructor to throw, but RSA15a sets no time for the check and RSA15c
    puts the error after an auth request. ably-js raises 40102 on first use; allow that, as the RSA7
    test in the same file does.
- id: rest/unit/RSA15c/incompatible-clientid-error-0
  kind: spec
  reason: >-
    The test has no code, and only points to two others. Give it a REST request with a mismatched
    token that must fail with 40102 (RSA15c), or drop its Test ID.

# rest/unit/auth/revoke_tokens.md
- id: rest/unit/RSA17c/all-success-result-0
  kind: spec
  reason: >-
    The first mock answers with a bare array, which the file itself calls the legacy format that
    current SDKs never get. Answer with the BatchResult envelope (RSA17c, BAR2).
- id: rest/unit/TRS2/success-result-attributes-0
  kind: spec
  reason: >-
    The mock answers with a bare array, so the result has no `results`. Wrap it in the BatchResult
    envelope (BAR2) that the head of the file describes.

# rest/unit/auth/token_details.md
- id: rest/unit/RSA16c/updated-after-expiry-renewal-2
  kind: spec
  reason: >-
    The test expects a renewal from the local clock alone. RSA4b1 makes that optional, and allows it
    only once the server time is known; have the mock reject the expired token with 40142.
- id: rest/unit/RSA16d/null-after-switch-to-basic-3
  kind: spec
  reason: >-
    The test expects authorize() to switch a client to basic auth, but by RSA10a it always obtains a
    token and selects token auth. ably-js also refuses the new key with 40102. Test RSA16d with a
    client that uses basic auth from the start.

# rest/unit/auth/token_renewal.md
- id: rest/unit/RSA4b/renewal-on-40142-0
  kind: sdk
  reason: >-
    The test accepts bearer tokens only in plain form, though RSA3b allows Base64. With that
    corrected ably-js then fails too: Resource.do resends the old Authorization header after
    renewing, where RSA4b requires the new token.
- id: rest/unit/RSA4b1/preemptive-renewal-0
  kind: spec
  reason: >-
    RSA4b1 makes renewal ahead of a request optional, and allows it only after the server time has
    been queried. The test demands it with no such query; it also accepts only a plain bearer token
    (RSA3b).
- id: rest/unit/RSA4b/renewal-via-authurl-2
  kind: sdk
  reason: >-
    The authUrl replies omit `issued` (TD4) and the 401 body omits `statusCode` (TI1), and ably-js
    rejects both; the test also accepts only a plain bearer token (RSA3b). Behind these, ably-js
    resends the old token after renewing, against RSA4b.
- id: rest/unit/RSA4b/renewal-limit-no-loop-3
  kind: sdk
  reason: >-
    The mock's error omits `statusCode`, which the service always sends (TI1), and ably-js reports
    an internal error instead of 40142. With it added, ably-js renews and retries without end, where
    RSA4b allows one attempt.
- id: rest/unit/RSC10/request-retried-after-renewal-0
  kind: sdk
  reason: >-
    The mock knows the first token only in plain form, so it never rejects the Base64 form that
    RSA3b allows. With that corrected ably-js then fails too: Resource.do resends the old
    Authorization header after renewing, and retries without end.
- id: rest/unit/RSA4b/renewal-msgpack-response-4
  kind: spec
  reason: >-
    The test expects time() to fetch and renew a token, but /time (RSC16) needs no authentication
    and ably-js sends none. With an authenticated call such as history(), the test passes.

# rest/unit/batch_publish.md
- id: rest/unit/RSC22c/single-spec-post-messages-0
  kind: spec
  reason: >-
    The test of the POST for one spec (RSC22c) is written as Given/When/Then sentences, so nothing
    runs. Write it as pseudocode with assertions.
- id: rest/unit/RSC22c/array-specs-post-messages-0
  kind: spec
  reason: >-
    The test of the POST for a list of specs (RSC22c) is written as Given/When/Then sentences, so
    nothing runs. Write it as pseudocode with assertions.
- id: rest/unit/RSC22c/single-spec-single-result-0
  kind: spec
  reason: >-
    The test of the result for one spec (RSC22c) is written as Given/When/Then sentences, so nothing
    runs. Write it as pseudocode with assertions.
- id: rest/unit/RSC22c/array-specs-array-results-0
  kind: spec
  reason: >-
    The test of the results for a list of specs (RSC22c) is written as Given/When/Then sentences, so
    nothing runs. Write it as pseudocode with assertions.
- id: rest/unit/RSC22c/multiple-channels-multiple-results-0
  kind: spec
  reason: >-
    The test of a result for each channel (RSC22c) is written as Given/When/Then sentences, so
    nothing runs. Write it as pseudocode with assertions.
- id: rest/unit/RSC22c/messages-encoded-per-rsl4-0
  kind: spec
  reason: >-
    The test of the encoding of batched messages (RSC22c) is written as Given/When/Then sentences,
    so nothing runs. Write it as pseudocode with assertions.
- id: rest/unit/RSC22c/uses-configured-auth-0
  kind: spec
  reason: >-
    The test of a batch's credentials (RSC22c) is written as Given/When/Then sentences, so nothing
    runs. Write it as pseudocode with assertions.
- id: rest/unit/RSC22d/idempotent-ids-generated-0
  kind: spec
  reason: >-
    The test of generated message IDs (RSC22d) is written as Given/When/Then sentences, so nothing
    runs. Write it as pseudocode with assertions. ably-js's own suite skips it.
- id: rest/unit/RSC22d/explicit-ids-preserved-0
  kind: spec
  reason: >-
    The test of a caller's own message IDs (RSC22d) is written as Given/When/Then sentences, so
    nothing runs. Write it as pseudocode with assertions.
- id: rest/unit/RSC22d/ids-not-generated-disabled-0
  kind: spec
  reason: >-
    The test of a batch without idempotent publishing (RSC22d) is written as Given/When/Then
    sentences, so nothing runs. Write it as pseudocode with assertions.
- id: rest/unit/BSP2a/channels-array-strings-0
  kind: spec
  reason: >-
    The test of a spec's channels (BSP2a) is written as Given/When/Then sentences, so nothing runs.
    Write it as pseudocode with assertions.
- id: rest/unit/BSP2b/messages-array-objects-0
  kind: spec
  reason: >-
    The test of a spec's messages (BSP2b) is written as Given/When/Then sentences, so nothing runs.
    Write it as pseudocode with assertions.
- id: rest/unit/BPR2a/success-channel-name-0
  kind: spec
  reason: >-
    The test of a success's channel (BPR2a) is written as Given/When/Then sentences, so nothing
    runs. Write it as pseudocode with assertions.
- id: rest/unit/BPR2b/success-message-id-prefix-0
  kind: spec
  reason: >-
    The test of a success's messageId (BPR2b) is written as Given/When/Then sentences, so nothing
    runs. Write it as pseudocode with assertions.
- id: rest/unit/BPR2c/serials-array-0
  kind: spec
  reason: >-
    The test of a success's serials (BPR2c) is written as Given/When/Then sentences, so nothing
    runs. Write it as pseudocode with assertions.
- id: rest/unit/BPR2c/serials-null-conflated-0
  kind: spec
  reason: >-
    The test of a null serial (BPR2c) is written as Given/When/Then sentences, so nothing runs.
    Write it as pseudocode with assertions.
- id: rest/unit/BPF2a/failure-channel-name-0
  kind: spec
  reason: >-
    The test of a failure's channel (BPF2a) is written as Given/When/Then sentences, so nothing
    runs. Write it as pseudocode with assertions.
- id: rest/unit/BPF2b/failure-error-info-0
  kind: spec
  reason: >-
    The test of a failure's error (BPF2b) is written as Given/When/Then sentences, so nothing runs.
    Write it as pseudocode with assertions.
- id: rest/unit/RSC22c/partial-success-mixed-results-0
  kind: spec
  reason: >-
    The test of a partial success (RSC22c) is written as Given/When/Then sentences, so nothing runs.
    Write it as pseudocode with assertions.
- id: rest/unit/RSC22c/distinguish-success-failure-0
  kind: spec
  reason: >-
    The test of telling a success from a failure (RSC22c) is written as Given/When/Then sentences,
    so nothing runs. Write it as pseudocode with assertions.
- id: rest/unit/RSC22/empty-channels-rejected-0
  kind: spec
  reason: >-
    The test of a spec with no channels (RSC22) is written as Given/When/Then sentences, so nothing
    runs. Write it as pseudocode with assertions.
- id: rest/unit/RSC22/empty-messages-rejected-0
  kind: spec
  reason: >-
    The test of a spec with no messages (RSC22) is written as Given/When/Then sentences, so nothing
    runs. Write it as pseudocode with assertions.
- id: rest/unit/RSC22/server-error-propagated-0
  kind: spec
  reason: >-
    The test of a server error (RSC22) is written as Given/When/Then sentences, so nothing runs.
    Write it as pseudocode with assertions.
- id: rest/unit/RSC22/auth-error-propagated-0
  kind: spec
  reason: >-
    The test of an authentication error (RSC22) is written as Given/When/Then sentences, so nothing
    runs. Write it as pseudocode with assertions.
- id: rest/unit/RSC22/standard-headers-included-0
  kind: spec
  reason: >-
    The test of a batch's headers (RSC22) is written as Given/When/Then sentences, so nothing runs.
    Write it as pseudocode with assertions.
- id: rest/unit/RSC22/request-id-included-0
  kind: spec
  reason: >-
    The test of a batch's request_id (RSC22) is written as Given/When/Then sentences, so nothing
    runs. Write it as pseudocode with assertions.
- id: rest/unit/RSC22/multiple-messages-per-channel-0
  kind: spec
  reason: >-
    The test of many messages to one channel (RSC22) is written as Given/When/Then sentences, so
    nothing runs. Write it as pseudocode with assertions.
- id: rest/unit/RSC22/multiple-channels-multiple-messages-0
  kind: spec
  reason: >-
    The test of many messages to many channels (RSC22) is written as Given/When/Then sentences, so
    nothing runs. Write it as pseudocode with assertions.

# rest/unit/channel/annotations.md
- id: rest/unit/RSAN1a3/publish-type-required-0
  kind: sdk
  reason: >-
    RSAN1a3 requires the SDK to check that an annotation has a `type`. ably-js publishes one without.
- id: rest/unit/RSAN1c4/idempotent-id-generated-0
  kind: sdk
  reason: >-
    RSAN1c4 asks for a generated `id` on an annotation when idempotentRestPublishing is on. ably-js
    generates IDs for messages only.

# rest/unit/channel/history.md
- id: rest/unit/RSL2b1/default-direction-backwards-0
  kind: spec
  reason: >-
    The only assertion is inside an IF that is false when `direction` is left to the server, as
    RSL2b2 allows and ably-js does. Assert that it is absent or "backwards".
- id: rest/unit/RSL2b3/default-limit-hundred-0
  kind: spec
  reason: >-
    The only assertion is inside an IF that is false when `limit` is left to the server, as RSL2b3
    allows and ably-js does. Assert that it is absent or "100".

# rest/unit/channel/publish.md
- id: rest/unit/RSL1a/publish-message-array-1
  kind: spec
  reason: >-
    The test expects a map as `data` on the wire, but RSL4c3 and RSL4d3 send it as JSON text with
    encoding "json". Parse the data before comparing.
- id: rest/unit/RSL1e/null-name-and-data-0
  kind: spec
  reason: >-
    The table's bodies are already lists, and the assertion wraps them in another. Exact equality
    also rules out the `id` that RSL1k1 adds by default, and the `action` and `size` that ably-js
    sends; the two NOT IN assertions, which hold, are enough for RSL1e.
- id: rest/unit/RSL1i/message-size-limit-0
  kind: spec
  reason: >-
    TM6a counts the name in a message's size, so 1,024 bytes of data named "event" are 1,029 and
    over the limit. Take the name's 5 bytes off each case.

# rest/unit/channel/rest_channel_attributes.md
- id: rest/unit/RSL7/setoptions-updates-options-0
  kind: spec
  reason: >-
    The test only awaits setOptions() and asserts nothing. Check an effect of the new options (RSL7).
- id: rest/unit/RSL7/setoptions-stores-options-1
  kind: spec
  reason: >-
    The Assertions block holds only comments. Set a cipher and check that the next publish is
    encrypted, which shows that the options were stored (RSL7).
- id: rest/unit/CHM2/zero-and-missing-metrics-1
  kind: spec
  reason: >-
    The test expects metrics that the server omits to be 0, but CHM2g and CHM2h give no default, and
    ably-js passes the reply through. Add the default to CHM2, or accept null.

# rest/unit/encoding/message_encoding.md
- id: rest/unit/RSL4/encoding-fixtures-ably-common-0
  kind: spec
  reason: >-
    ably-common has no encoding.json. Its messages-encoding.json has other fields than the
    `input_data` and `expected_wire_data` that the test reads; rewrite the test for that file.

# rest/unit/fallback.md
- id: rest/unit/RSC15m/no-fallback-empty-hosts-0
  kind: spec
  reason: >-
    The error body holds only a code, where the service also sends statusCode and message (TI1).
    ably-js cannot read it and reports an internal error instead of 500. Add both fields and the
    test passes.
- id: rest/unit/RSC15l/qualifying-errors-trigger-fallback-0
  kind: spec
  reason: >-
    The error body lacks statusCode and message (TI1), so ably-js throws on reading it and the check
    of which statuses cause a fallback (RSC15l) is never reached. The next reply gives /time an
    object, where the service sends a one-item array. With both corrected the test passes.
- id: rest/unit/RSC15l4/cloudfront-error-triggers-fallback-0
  kind: sdk
  reason: >-
    RSC15l4 has a status of 400 or more from CloudFront retried on a fallback host, but ably-js
    never looks at the Server header. The test also needs its /time reply written as an array.
- id: rest/unit/RSC15l/connection-refused-fallback-0
  kind: spec
  reason: >-
    The mock answers GET /time (RSC16) with an object, where the service sends a one-item array, so
    time() rejects before the check of fallback after a refused connection (RSC15l1). Reply with
    [1234567890000] and the test passes.
- id: rest/unit/RSC15l/dns-error-fallback-1
  kind: spec
  reason: >-
    The mock answers GET /time (RSC16) with an object, where the service sends a one-item array, so
    time() rejects before the check of fallback after a DNS failure (RSC15l1). Reply with
    [1234567890000] and the test passes.
- id: rest/unit/RSC15l/connection-timeout-fallback-2
  kind: spec
  reason: >-
    The mock answers GET /time (RSC16) with an object, where the service sends a one-item array, so
    time() rejects before the check of fallback after a connection timeout (RSC15l1). Reply with
    [1234567890000] and the test passes.
- id: rest/unit/RSC15l/request-timeout-fallback-3
  kind: spec
  reason: >-
    The mock answers GET /time (RSC16) with an object, where the service sends a one-item array, so
    time() rejects before the check of fallback after a request timeout (RSC15l2). Reply with
    [1234567890000] and the test passes.
- id: rest/unit/RSC15l/http-5xx-triggers-fallback-4
  kind: spec
  reason: >-
    The error body lacks statusCode and message (TI1), so ably-js throws on reading it and the check
    of fallback on 500 to 504 (RSC15l3) is never reached. The next reply gives /time an object,
    where the service sends a one-item array. With both corrected the test passes.
- id: rest/unit/RSC15l/http-4xx-no-fallback-5
  kind: spec
  reason: >-
    The error body holds only a code, where the service also sends statusCode and message (TI1).
    ably-js cannot read it and reports an internal error instead of the 4xx status. Add both fields
    and the test passes.
- id: rest/unit/RSC15j/host-header-matches-request-0
  kind: spec
  reason: >-
    The error body lacks statusCode and message (TI1), so ably-js throws on reading it and the check
    of the fallback's Host header (RSC15j) is never reached. The next reply gives /time an object,
    where the service sends a one-item array. With both corrected the test passes.
- id: rest/unit/RSC15f/successful-fallback-cached-0
  kind: spec
  reason: >-
    To show that the fallback host is remembered (RSC15f), the test answers only fallback host "a",
    but RSC15a has hosts tried in random order. Its error body is also empty (TI1), and its /time
    replies are objects, not arrays. It passes with one host in fallbackHosts and those bodies
    corrected.
- id: rest/unit/RSC15f/cached-fallback-expires-1
  kind: spec
  reason: >-
    To show that the remembered host expires (RSC15f), the test answers only fallback host "a", but
    RSC15a has hosts tried in random order. Its error body is also empty (TI1), and its /time
    replies are objects, not arrays. It passes with one host in fallbackHosts and those bodies
    corrected.
- id: rest/unit/REC1a/default-primary-domain-0
  kind: spec
  reason: >-
    The mock answers GET /time (RSC16) with an object, where the service sends a one-item array, so
    time() rejects before the check of the default primary domain (REC1a). Reply with
    [1234567890000] and the test passes.
- id: rest/unit/REC1b2/explicit-hostname-with-period-0
  kind: spec
  reason: >-
    The mock answers GET /time (RSC16) with an object, where the service sends a one-item array, so
    time() rejects before the check of a dotted endpoint (REC1b2). Reply with [1234567890000] and
    the test passes.
- id: rest/unit/REC1b2/endpoint-localhost-1
  kind: spec
  reason: >-
    The mock answers GET /time (RSC16) with an object, where the service sends a one-item array, so
    time() rejects before the check of localhost as the endpoint (REC1b2). Reply with
    [1234567890000] and the test passes.
- id: rest/unit/REC1b2/endpoint-ipv6-address-2
  kind: sdk
  reason: >-
    REC1b2 takes "::1" as a host name, but ably-js puts it in the URL without brackets, which is
    then invalid. The test also needs its /time reply written as an array.
- id: rest/unit/REC1b3/nonprod-routing-policy-0
  kind: spec
  reason: >-
    The mock answers GET /time (RSC16) with an object, where the service sends a one-item array, so
    time() rejects before the check of a nonprod routing policy (REC1b3). Reply with [1234567890000]
    and the test passes.
- id: rest/unit/REC1b4/production-routing-policy-0
  kind: spec
  reason: >-
    The mock answers GET /time (RSC16) with an object, where the service sends a one-item array, so
    time() rejects before the check of a production routing policy (REC1b4). Reply with
    [1234567890000] and the test passes.
- id: rest/unit/REC1b1/endpoint-conflicts-environment-0
  kind: spec
  reason: >-
    REC1b1 makes endpoint with environment invalid, and RSC1b gives invalid arguments code 40106,
    which ably-js raises. The test wants 40000 or certain words in the message; it should expect
    40106.
- id: rest/unit/REC1b1/endpoint-conflicts-resthost-1
  kind: spec
  reason: >-
    REC1b1 makes endpoint with restHost invalid, and RSC1b gives invalid arguments code 40106, which
    ably-js raises. The test wants 40000 or certain words in the message; it should expect 40106.
- id: rest/unit/REC1b1/endpoint-conflicts-realtimehost-2
  kind: spec
  reason: >-
    REC1b1 makes endpoint with realtimeHost invalid, and RSC1b gives invalid arguments code 40106,
    which ably-js raises. The test wants 40000 or certain words in the message; it should expect
    40106.
- id: rest/unit/REC1b1/endpoint-conflicts-fallback-default-3
  kind: not-applicable
  reason: >-
    REC1b1 applies only to deprecated options that an SDK supports, and ably-js has dropped
    fallbackHostsUseDefault.
- id: rest/unit/REC1c2/environment-sets-primary-domain-0
  kind: spec
  reason: >-
    The mock answers GET /time (RSC16) with an object, where the service sends a one-item array, so
    time() rejects before the check of the environment option (REC1c2). Reply with [1234567890000]
    and the test passes.
- id: rest/unit/REC1c1/environment-conflicts-resthost-0
  kind: spec
  reason: >-
    REC1c1 makes environment with restHost invalid, and RSC1b gives invalid arguments code 40106,
    which ably-js raises. The test wants 40000 or certain words in the message; it should expect
    40106.
- id: rest/unit/REC1c1/environment-conflicts-realtimehost-1
  kind: spec
  reason: >-
    REC1c1 makes environment with realtimeHost invalid, and RSC1b gives invalid arguments code
    40106, which ably-js raises. The test wants 40000 or certain words in the message; it should
    expect 40106.
- id: rest/unit/REC1d1/resthost-sets-primary-domain-0
  kind: spec
  reason: >-
    The mock answers GET /time (RSC16) with an object, where the service sends a one-item array, so
    time() rejects before the check of restHost (REC1d1). Reply with [1234567890000] and the test
    passes.
- id: rest/unit/REC1d2/realtimehost-sets-primary-domain-0
  kind: spec
  reason: >-
    The mock answers GET /time (RSC16) with an object, where the service sends a one-item array, so
    time() rejects before the check of realtimeHost (REC1d2). Reply with [1234567890000] and the
    test passes.
- id: rest/unit/REC1d/resthost-precedence-over-realtimehost-0
  kind: spec
  reason: >-
    The mock answers GET /time (RSC16) with an object, where the service sends a one-item array, so
    time() rejects before the check of restHost winning over realtimeHost (REC1d). Reply with
    [1234567890000] and the test passes.
- id: rest/unit/REC2c1/default-fallback-domains-0
  kind: spec
  reason: >-
    The error body lacks statusCode and message (TI1), so ably-js throws on reading it and the check
    of the default fallback domains (REC2c1) is never reached. The next reply gives /time an object,
    where the service sends a one-item array. With both corrected the test passes.
- id: rest/unit/REC2a2/custom-fallback-hosts-0
  kind: spec
  reason: >-
    The error body lacks statusCode and message (TI1), so ably-js throws on reading it and the check
    of custom fallback hosts (REC2a2) is never reached. The next reply gives /time an object, where
    the service sends a one-item array. With both corrected the test passes.
- id: rest/unit/REC2a1/fallback-hosts-conflicts-use-default-0
  kind: not-applicable
  reason: >-
    REC2a1 applies only to an SDK with the deprecated fallbackHostsUseDefault, which ably-js has
    dropped.
- id: rest/unit/REC2b/fallback-hosts-use-default-0
  kind: not-applicable
  reason: >-
    REC2b is optional, and ably-js has dropped the deprecated fallbackHostsUseDefault.
- id: rest/unit/REC2c3/nonprod-fallback-domains-0
  kind: spec
  reason: >-
    The error body lacks statusCode and message (TI1), so ably-js throws on reading it and the check
    of nonprod fallback domains (REC2c3) is never reached. The next reply gives /time an object,
    where the service sends a one-item array. With both corrected the test passes.
- id: rest/unit/REC2c4/production-endpoint-fallback-domains-0
  kind: spec
  reason: >-
    The error body lacks statusCode and message (TI1), so ably-js throws on reading it and the check
    of a routing policy's fallback domains (REC2c4) is never reached. The next reply gives /time an
    object, where the service sends a one-item array. With both corrected the test passes.
- id: rest/unit/REC2c5/production-environment-fallback-domains-0
  kind: spec
  reason: >-
    The error body lacks statusCode and message (TI1), so ably-js throws on reading it and the check
    of an environment's fallback domains (REC2c5) is never reached. The next reply gives /time an
    object, where the service sends a one-item array. With both corrected the test passes.

# rest/unit/logging.md
- id: rest/unit/TO3b/log-level-changeable-0
  kind: spec
  reason: >-
    TO3b leaves levels and messages to each platform, yet the test wants a debug line with the words
    "HTTP request". ably-js words that line otherwise. Check only that a higher level gives more
    lines.
- id: rest/unit/TO3c/custom-handler-structured-events-0
  kind: spec
  reason: >-
    TO3c does not give a log handler a context map, and ably-js passes only a message and a level.
    Drop the check of context, or add it to the features spec.
- id: rest/unit/TO3c2/context-contains-expected-keys-0
  kind: spec
  reason: >-
    The features spec has no TO3c2, and nothing in it asks for an "HTTP request" log line with
    method, host and path in a context. Add the clause or remove the test.

# rest/unit/presence/rest_presence.md
- id: rest/unit/RSP1a/presence-channel-attribute-0
  kind: spec
  reason: >-
    The test is Given/When/Then prose with no code. Write it as `ASSERT channel.presence IS
    RestPresence` (RSL3).
- id: rest/unit/RSP1b/same-instance-returned-0
  kind: spec
  reason: >-
    The test is Given/When/Then prose with no code. Read `channel.presence` twice, and assert that
    both are the same object.
- id: rest/unit/RSP5/decode-cipher-channel-7
  kind: spec
  reason: >-
    The ciphertext is an IV and one block, too short for the 17 bytes that it is said to hold, and
    does not decrypt with the given key. With that text really encrypted, the test passes.
- id: rest/unit/RSP3/get-pagination-link-header-1
  kind: spec
  reason: >-
    The mock's Link header holds an absolute path, where the service sends a relative one
    (`./presence?…`), the only form that ably-js follows; so hasNext() is false. Use the relative
    form.
- id: rest/unit/RSP3/get-pagination-next-page-2
  kind: spec
  reason: >-
    The mock's Link header holds an absolute path, where the service sends a relative one
    (`./presence?…`), the only form that ably-js follows; so next() gives null. Use the relative
    form.
- id: rest/unit/RSP4/history-pagination-1
  kind: spec
  reason: >-
    The mock's Link header holds an absolute path, where the service sends a relative one
    (`./history?…`), the only form that ably-js follows; so next() gives null. Use the relative
    form. The second page also has action 4, which TP2 makes UPDATE, where the test expects LEAVE
    (3).
- id: rest/unit/RSP3/get-request-id-enabled-6
  kind: sdk
  reason: >-
    ably-js has no addRequestIds option (RSC7c), so a presence request never carries `request_id`.

# rest/unit/push/push_admin_publish.md
- id: rest/unit/RSH1a/rejects-empty-recipient-3
  kind: sdk
  reason: >-
    RSH1a requires an empty recipient to be rejected at once. ably-js validates nothing in
    push.admin.publish and sends the request.
- id: rest/unit/RSH1a/rejects-empty-data-4
  kind: sdk
  reason: >-
    RSH1a requires empty data to be rejected at once. ably-js validates nothing in
    push.admin.publish and sends the request.
- id: rest/unit/RSH1a/rejects-null-recipient-5
  kind: sdk
  reason: >-
    RSH1a requires a missing recipient to be rejected at once. ably-js validates nothing in
    push.admin.publish and sends the request.

# rest/unit/push/push_channel_subscriptions.md
- id: rest/unit/RSH1c4/remove-nonexistent-succeeds-2
  kind: spec
  reason: >-
    The test only awaits remove() and asserts nothing. Assert that the DELETE of RSH1c4 was sent.
- id: rest/unit/RSH1c5/remove-where-no-match-succeeds-2
  kind: spec
  reason: >-
    The test only awaits removeWhere() and asserts nothing. Assert that the DELETE of RSH1c5 was
    sent.

# rest/unit/push/push_channels.md
- id: rest/unit/RSH7b2/subscribe-client-post-0
  kind: sdk
  reason: >-
    RSH7b2 subscribes the LocalDevice's clientId. ably-js reads Auth#clientId instead, and fails
    when only the device has one.
- id: rest/unit/RSH7b1/subscribe-client-no-clientid-fails-0
  kind: spec
  reason: >-
    RSH7b1 requires only that subscribeClient() fails, which it does. The test also wants "clientId"
    in the message, where ably-js writes "client ID"; drop that assertion.
- id: rest/unit/RSH7d2/unsubscribe-client-delete-0
  kind: sdk
  reason: >-
    RSH7d2 unsubscribes the LocalDevice's clientId. ably-js reads Auth#clientId instead, and fails
    when only the device has one.
- id: rest/unit/RSH7d1/unsubscribe-client-no-clientid-fails-0
  kind: spec
  reason: >-
    RSH7d1 requires only that unsubscribeClient() fails, which it does. The test also wants
    "clientId" in the message, where ably-js writes "client ID"; drop that assertion.
- id: rest/unit/RSH7e/list-subscriptions-with-filters-0
  kind: sdk
  reason: >-
    RSH7e filters by the device's ID and clientId as well as by channel. ably-js sends neither.
- id: rest/unit/RSH7e/list-subscriptions-omits-clientid-1
  kind: sdk
  reason: >-
    RSH7e filters by the device's ID even when it has no clientId. ably-js never sends `deviceId`.

# rest/unit/request.md
- id: rest/unit/RSC19c/response-decoded-by-content-type-3
  kind: sdk
  reason: >-
    RSC8d has a response decoded by its Content-Type, but request() in ably-js decodes by
    useBinaryProtocol, and so reads this JSON as msgpack.
- id: rest/unit/RSC19d/response-status-code-0
  kind: spec
  reason: >-
    The error bodies lack statusCode (TI1), so ably-js throws before statusCode (HP4) can be read.
    The 500 row also queues one reply, although RSC15l3 has the request retried. Add statusCode and
    set fallbackHosts to [], and the test passes.
- id: rest/unit/RSC19d/response-success-indicator-1
  kind: spec
  reason: >-
    The error bodies lack statusCode (TI1), so ably-js throws before success (HP5) can be read. The
    500 row also queues one reply, although RSC15l3 has the request retried. Add statusCode and set
    fallbackHosts to [], and the test passes.
- id: rest/unit/RSC19d/response-error-code-header-2
  kind: spec
  reason: >-
    The error body lacks statusCode, which the service always sends (TI1), so ably-js throws instead
    of returning a response with errorCode (HP6). Add the field and the test passes.
- id: rest/unit/RSC19d/response-error-message-header-3
  kind: sdk
  reason: >-
    HP7 takes errorMessage from the X-Ably-Errormessage header, but ably-js prefers the message in
    the body. Before that, the error body needs a statusCode (TI1), without which ably-js throws.
- id: rest/unit/RSC19d/response-headers-accessible-4
  kind: sdk
  reason: >-
    The reply is labelled application/json, which RSC8d says to honour, but ably-js decodes it as
    msgpack. With useBinaryProtocol false the checks of HP8 hold.
- id: rest/unit/RSC19d/pagination-with-link-headers-6
  kind: spec
  reason: >-
    The Link header holds an absolute path, where the service sends "./name?query", the only form
    that ably-js follows. So there is no next page for the check of request() (HP1). Write the links
    in that form and the test passes.
- id: rest/unit/RSC19e/network-error-propagated-0
  kind: spec
  reason: >-
    RSC19e asks only for an error in the idiom of the platform, and ably-js gives Node's
    ECONNREFUSED. The test should not require code 80000 or the word "network" or "connection".
- id: rest/unit/RSC19e/timeout-error-handling-1
  kind: spec
  reason: >-
    RSC19e asks only for an error in the idiom of the platform, and ably-js gives ETIMEDOUT with a
    message that starts "Timeout". Match the word in any letter case.
- id: rest/unit/RSC19e/http-error-no-fallback-2
  kind: spec
  reason: >-
    The error body lacks statusCode, which the service always sends (TI1), so ably-js throws instead
    of returning a response with the 400 (RSC19e). Add the field and the test passes.
- id: rest/unit/RSC19b/cannot-override-auth-1
  kind: sdk
  reason: >-
    RSC19b has request() always use the client's own authentication, but ably-js lets a caller's
    Authorization header replace it.
- id: rest/unit/RSC19f/path-leading-slash-handling-4
  kind: spec
  reason: >-
    RSC19f takes the path component of a URL, such as "/channels", and does not have a missing slash
    added. ably-js joins "channels/test" to the port and gets an invalid URL. Drop that row, or add
    the rule to RSC19f.

# rest/unit/rest_client.md
- id: rest/unit/RSC7e/ably-version-header-0
  kind: spec
  reason: >-
    The mock answers GET /time (RSC16) with an object, where the service sends a one-item array, so
    time() rejects before the check of X-Ably-Version (RSC7e). Reply with [1234567890000] and the
    test passes.
- id: rest/unit/RSC7d/ably-agent-header-format-0
  kind: spec
  reason: >-
    The mock answers GET /time (RSC16) with an object, where the service sends a one-item array, so
    time() rejects before the check of Ably-Agent (RSC7d). Reply with [1234567890000] and the test
    passes.
- id: rest/unit/RSC7c/request-id-included-0
  kind: sdk
  reason: >-
    ably-js has no addRequestIds option, so it never sends the request_id of RSC7c. The test also
    needs its /time reply written as an array.
- id: rest/unit/RSC7c/request-id-preserved-fallback-1
  kind: sdk
  reason: >-
    ably-js has no addRequestIds option, so there is no request_id to keep across a fallback
    (RSC7c). The test also needs a whole error body, and an array from /time.
- id: rest/unit/RSC8d/mismatched-response-content-type-0
  kind: sdk
  reason: >-
    RSC8d has a msgpack response decoded as such, but time() in ably-js always parses JSON. The test
    also needs its /time reply written as an array.
- id: rest/unit/RSC8e/unsupported-content-type-0
  kind: sdk
  reason: >-
    RSC8e2 wants status 400 and code 40013 for a successful response of an unknown type. ably-js
    parses the HTML as JSON and lets the SyntaxError through.
- id: rest/unit/RSC13/request-timeout-enforced-0
  kind: spec
  reason: >-
    RSC13 names no error code, and ably-js does time out, with ETIMEDOUT and a message that starts
    "Timeout". Match the word in any letter case.
- id: rest/unit/RSC17/client-id-from-options-0
  kind: spec
  reason: >-
    RSC17 puts the identity in Auth#clientId, and RestClient has no clientId in the IDL. Read
    client.auth.clientId and the test passes.
- id: rest/unit/RSC17/client-id-matches-auth-1
  kind: spec
  reason: >-
    The test compares RestClient#clientId with Auth#clientId, but only RealtimeClient has the former
    (RTC17). RSC17 needs only the check of client.auth.clientId.
- id: rest/unit/RSC18/tls-controls-protocol-scheme-0
  kind: spec
  reason: >-
    The mock answers GET /time (RSC16) with an object, where the service sends a one-item array, so
    time() rejects before the check of the scheme that tls selects (RSC18). Reply with
    [1234567890000] and the test passes.
- id: rest/unit/RSC18/basic-auth-over-http-rejected-1
  kind: sdk
  reason: >-
    RSC18 and RSA1 forbid Basic auth without TLS, but ably-js has no such check. The test should
    also allow the error to come at the first request, and answer /time with an array.

# rest/unit/stats.md
- id: rest/unit/RSC6a/pagination-link-headers-3
  kind: spec
  reason: >-
    The Link header holds an absolute path, where the service sends "./name?query", the only form
    that ably-js follows. So there is no next page for the check of stats (RSC6a). Write the links
    in that form and the test passes.

# rest/unit/types/mutable_message_types.md
- id: rest/unit/MOP2a/message-operation-fields-0
  kind: not-applicable
  reason: >-
    A MessageOperation (MOP2) is a plain object in ably-js, so it has no toJson to test; the IDL
    names none either.
- id: rest/unit/UDR2a/update-delete-result-fields-0
  kind: not-applicable
  reason: >-
    An UpdateDeleteResult (UDR2) is a plain object in ably-js, so it has no fromJson to test; the
    IDL names none either.

# rest/unit/types/options_types.md
- id: rest/unit/TO3/client-options-attributes-0
  kind: not-applicable
  reason: >-
    ClientOptions is a plain object in ably-js, so an empty one holds none of the defaults of TO3.
    They apply only inside a client.
- id: rest/unit/TO/conflicting-options-validation-1
  kind: spec
  reason: >-
    REC1b1 makes the options invalid as a set, but does not say that building ClientOptions must
    fail. ably-js refuses them when a client is made; pass them to Rest(…).

# rest/unit/types/paginated_result.md
- id: rest/unit/TG2/has-next-is-last-0
  kind: spec
  reason: >-
    The Link header holds an absolute path, where the service sends "./name?query", the only form
    that ably-js follows. So there is no next page for the check of hasNext (TG6). Write the links
    in that form and the test passes.
- id: rest/unit/TG3/next-fetches-next-page-0
  kind: spec
  reason: >-
    The Link header holds an absolute path, where the service sends "./name?query", the only form
    that ably-js follows. So there is no next page for the check of next (TG4). Write the links in
    that form and the test passes.
- id: rest/unit/TG4/first-returns-first-page-0
  kind: spec
  reason: >-
    The Link header holds an absolute path, where the service sends "./name?query", the only form
    that ably-js follows. So there is no next page for the check of first (TG5). Write the links in
    that form and the test passes.
- id: rest/unit/TG/link-header-parsing-1
  kind: spec
  reason: >-
    The Link header holds an absolute path, where the service sends "./name?query", the only form
    that ably-js follows. So there is no next page for the check of the rows that expect a next page
    (TG6). Write the links in that form and the test passes.
- id: rest/unit/TG/pagination-preserves-auth-4
  kind: spec
  reason: >-
    The Link header holds an absolute path, where the service sends "./name?query", the only form
    that ably-js follows. So there is no next page for the check of the second page's credentials
    (TG4). Write the links in that form and the test passes.
- id: rest/unit/TG/pagination-relative-urls-5
  kind: spec
  reason: >-
    The Link header holds an absolute path, where the service sends "./name?query", the only form
    that ably-js follows. So there is no next page for the check of the second page's host (TG4).
    Write the links in that form and the test passes.
- id: rest/unit/TG/multiple-link-relations-6
  kind: spec
  reason: >-
    The Link header holds an absolute path, where the service sends "./name?query", the only form
    that ably-js follows. So there is no next page for the check of several relations in one header
    (TG1). Write the links in that form and the test passes.
- id: rest/unit/TG/pagination-presence-results-7
  kind: spec
  reason: >-
    The Link header holds an absolute path, where the service sends "./name?query", the only form
    that ably-js follows. So there is no next page for the check of presence pages (TG2). Write the
    links in that form and the test passes.
- id: rest/unit/TG/pagination-includes-headers-8
  kind: spec
  reason: >-
    The Link header holds an absolute path, where the service sends "./name?query", the only form
    that ably-js follows. So there is no next page for the check of the second page's headers (TG4).
    Write the links in that form and the test passes.
- id: rest/unit/TG/error-handling-on-next-9
  kind: spec
  reason: >-
    The Link header holds an absolute path, where the service sends "./name?query", the only form
    that ably-js follows. So there is no next page for the check of an error from next (TG4). Write
    the links in that form and the test passes.

# rest/unit/types/presence_message_types.md
- id: rest/unit/TP3h/member-key-combines-ids-0
  kind: sdk
  reason: >-
    TP3h gives PresenceMessage a memberKey, but ably-js forms that key only inside its presence map.
- id: rest/unit/TP3d/connectionid-from-protocol-message-0
  kind: spec
  reason: >-
    TP3d fills in connectionId when a presence message is received, but the test only builds a
    ProtocolMessage and reads it back. Send it to an attached channel through the WebSocket mock,
    and check what a presence listener gets.
- id: rest/unit/TP3a/id-from-protocol-message-1
  kind: spec
  reason: >-
    TP3a fills in id when a presence message is received, but the test only builds a ProtocolMessage
    and reads it back. Send it to an attached channel through the WebSocket mock, and check what a
    presence listener gets.
- id: rest/unit/TP3g/timestamp-from-protocol-message-0
  kind: spec
  reason: >-
    TP3g fills in timestamp when a presence message is received, but the test only builds a
    ProtocolMessage and reads it back. Send it to an attached channel through the WebSocket mock,
    and check what a presence listener gets.
- id: rest/unit/TP5/presence-message-size-0
  kind: sdk
  reason: >-
    TP5 defines the size of a PresenceMessage, but ably-js offers no size for one, and measures only
    messages that it publishes.

# rest/unit/types/token_types.md
- id: rest/unit/TD/token-details-from-json-0
  kind: not-applicable
  reason: >-
    TD7 leaves TokenDetails.fromJson optional in a dynamically typed language, and ably-js takes the
    plain object.
- id: rest/unit/TK/token-params-to-query-string-0
  kind: not-applicable
  reason: >-
    TokenParams is a plain object in ably-js, and the IDL names no toQueryParams. The query of an
    authUrl request (RSA8c1a) would show the same thing.
- id: rest/unit/TE/token-request-to-json-1
  kind: not-applicable
  reason: >-
    A TokenRequest is already a plain object in ably-js, and the IDL names no toJson.
- id: rest/unit/TE/token-request-from-json-2
  kind: not-applicable
  reason: >-
    TE6 leaves TokenRequest.fromJson optional in a dynamically typed language, and ably-js takes the
    plain object.
