# The tests of ably/specification at 7ae7662792ca that ably-python 3.1.4 does not pass, and why.
# Kinds and reasons are model-labelled, from the test, the features spec and the SDK's source.
# Integration and proxy tests were run against the local sandbox. Where a reason says what happens
# once a cause is corrected, that was mostly tried on a copy of the SDK that was changed to match.
# A test that is `unsupported` or `unchecked` has its cause in its message, and no entry.

# realtime/integration/auth.md
- id: realtime/integration/RSA7/matching-clientid-succeeds-0
  kind: sdk
  reason: >-
    The callback returns a JWT as a string, so the SDK knows no clientId for it.
    Auth._configure_client_id takes that for a change of identity (40102), and the client never
    connects. RSA15a objects only to a clientId that differs.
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

# realtime/integration/delta_decoding_test.md
- id: realtime/integration/RTL18/recovery-message-id-mismatch-0
  kind: spec
  reason: >-
    Its WAIT UNTIL condition, that every message name has arrived, is an English sentence and not an
    expression. It also clears a private field of the SDK to cause the gap; a proxy rule that
    suppresses one MESSAGE would do that for any SDK.
- id: realtime/integration/PC3/no-plugin-causes-failed-2
  kind: spec
  reason: >-
    The test wants FAILED with 40019 for a delta without a decoder, which neither PC3 nor RTL18
    says: add the rule to the features spec. ably-python raises 40019 inside the channel, logs it,
    and loses the message.

# realtime/integration/presence/presence_sync_test.md
- id: realtime/integration/RTP2/sync-multiple-members-1
  kind: sdk
  reason: >-
    For a key, the local sandbox sends the clientId "*" in CONNECTED. Auth._configure_client_id
    stores None for it, against RSA7b4, and enterClient() then refuses every clientId (40012). With
    that mended, the test of RTP2 passes.

# realtime/integration/proxy/auth_reauth.md
- id: realtime/proxy/RTN22/server-initiated-reauth-0
  kind: sdk
  reason: >-
    WebSocketTransport.connect leaves the `port` option (TO3k4) out of its URL, so the client dials
    port 80 and never reaches the proxy. The check of RTN22 is not reached.

# realtime/integration/proxy/channel_faults.md
- id: realtime/proxy/RTL4f/attach-timeout-suppressed-0
  kind: sdk
  reason: >-
    WebSocketTransport.connect leaves the `port` option (TO3k4) out of its URL, so the client dials
    port 80 and never reaches the proxy. The check of RTL4f is not reached.
- id: realtime/proxy/RTL14/error-on-attach-0
  kind: sdk
  reason: >-
    WebSocketTransport.connect leaves the `port` option (TO3k4) out of its URL, so the client dials
    port 80 and never reaches the proxy. The check of RTL14 is not reached.
- id: realtime/proxy/RTL5f/detach-timeout-suppressed-0
  kind: sdk
  reason: >-
    WebSocketTransport.connect leaves the `port` option (TO3k4) out of its URL, so the client dials
    port 80 and never reaches the proxy. The check of RTL5f is not reached.
- id: realtime/proxy/RTL13a/unsolicited-detach-reattach-0
  kind: sdk
  reason: >-
    WebSocketTransport.connect leaves the `port` option (TO3k4) out of its URL, so the client dials
    port 80 and never reaches the proxy. The check of RTL13a is not reached.
- id: realtime/proxy/RTL14/channel-error-goes-failed-1
  kind: sdk
  reason: >-
    WebSocketTransport.connect leaves the `port` option (TO3k4) out of its URL, so the client dials
    port 80 and never reaches the proxy. The check of RTL14 is not reached.
- id: realtime/proxy/RTL12/attached-non-resumed-update-0
  kind: sdk
  reason: >-
    WebSocketTransport.connect leaves the `port` option (TO3k4) out of its URL, so the client dials
    port 80 and never reaches the proxy. The check of RTL12 is not reached.
- id: realtime/proxy/RTL3d/channels-reattach-on-reconnect-0
  kind: sdk
  reason: >-
    WebSocketTransport.connect leaves the `port` option (TO3k4) out of its URL, so the client dials
    port 80 and never reaches the proxy. The check of RTL3d is not reached.

# realtime/integration/proxy/connection_open_failures.md
- id: realtime/proxy/RTN14a/fatal-connect-error-0
  kind: sdk
  reason: >-
    WebSocketTransport.connect leaves the `port` option (TO3k4) out of its URL, so the client dials
    port 80 and never reaches the proxy. The check of RTN14a is not reached.
- id: realtime/proxy/RTN14b/token-error-renew-reconnect-0
  kind: sdk
  reason: >-
    WebSocketTransport.connect leaves the `port` option (TO3k4) out of its URL, so the client dials
    port 80 and never reaches the proxy. With that mended, the test fails on the token error that
    errorReason keeps after the client has connected.
- id: realtime/proxy/RTN14d/retry-after-refused-0
  kind: sdk
  reason: >-
    WebSocketTransport.connect leaves the `port` option (TO3k4) out of its URL, so the client dials
    port 80 and never reaches the proxy. The check of RTN14d is not reached.
- id: realtime/proxy/RTN14g/server-error-causes-failed-0
  kind: sdk
  reason: >-
    WebSocketTransport.connect leaves the `port` option (TO3k4) out of its URL, so the client dials
    port 80 and never reaches the proxy. The check of RTN14g is not reached.
- id: realtime/proxy/RTN14c/connection-timeout-0
  kind: sdk
  reason: >-
    WebSocketTransport.connect leaves the `port` option (TO3k4) out of its URL, so the client dials
    port 80 and never reaches the proxy. The check of RTN14c is not reached.

# realtime/integration/proxy/connection_resume.md
- id: realtime/proxy/RTN15a/disconnect-triggers-resume-0
  kind: sdk
  reason: >-
    WebSocketTransport.connect leaves the `port` option (TO3k4) out of its URL, so the client dials
    port 80 and never reaches the proxy. The check of RTN15a is not reached.
- id: realtime/proxy/RTN15a/tcp-close-triggers-resume-1
  kind: sdk
  reason: >-
    WebSocketTransport.connect leaves the `port` option (TO3k4) out of its URL, so the client dials
    port 80 and never reaches the proxy. The check of RTN15a is not reached.
- id: realtime/proxy/RTN15b/resume-preserves-connid-0
  kind: sdk
  reason: >-
    WebSocketTransport.connect leaves the `port` option (TO3k4) out of its URL, so the client dials
    port 80 and never reaches the proxy. The check of RTN15b is not reached.
- id: realtime/proxy/RTN15c7/failed-resume-new-connid-0
  kind: sdk
  reason: >-
    WebSocketTransport.connect leaves the `port` option (TO3k4) out of its URL, so the client dials
    port 80 and never reaches the proxy. The check of RTN15c7 is not reached.
- id: realtime/proxy/RTN15h1/token-error-nonrenewable-failed-0
  kind: sdk
  reason: >-
    WebSocketTransport.connect leaves the `port` option (TO3k4) out of its URL, so the client dials
    port 80 and never reaches the proxy. With that mended, the test wants status 401 with error
    40171, where RSA4a2 names none and ably-python gives 403.
- id: realtime/proxy/RTN15h3/non-token-error-reconnects-0
  kind: sdk
  reason: >-
    WebSocketTransport.connect leaves the `port` option (TO3k4) out of its URL, so the client dials
    port 80 and never reaches the proxy. With that mended, it stays CONNECTED on a DISCONNECTED with
    status 500 when it has no fallback hosts, against RTN15h3.
- id: realtime/proxy/RTN15j/fatal-error-established-conn-0
  kind: sdk
  reason: >-
    WebSocketTransport.connect leaves the `port` option (TO3k4) out of its URL, so the client dials
    port 80 and never reaches the proxy. The check of RTN15j is not reached.
- id: realtime/proxy/RTN15g/ttl-expiry-clears-resume-0
  kind: sdk
  reason: >-
    WebSocketTransport.connect leaves the `port` option (TO3k4) out of its URL, so the client dials
    port 80 and never reaches the proxy. With that mended, it ignores the connectionStateTtl of the
    CONNECTED message (RTN21), and is not SUSPENDED in time.
- id: realtime/proxy/RTN19a/unacked-resent-on-resume-0
  kind: spec
  reason: >-
    Its poll_until searches the proxy log in prose ("log has …") and not with log.filter. Its last
    filter could not match either: logged frames have the type ws_frame, a direction and a numeric
    action, but it looks for the type ws_frame_to_server and the action "MESSAGE".
- id: realtime/proxy/RTN16d/recovery-preserves-connid-0
  kind: sdk
  reason: >-
    WebSocketTransport.connect leaves the `port` option (TO3k4) out of its URL, so the client dials
    port 80 and never reaches the proxy. The test goes on to createRecoveryKey(), which the SDK does
    not have.

# realtime/integration/proxy/heartbeat.md
- id: realtime/proxy/RTN23a/heartbeat-starvation-reconnect-0
  kind: sdk
  reason: >-
    WebSocketTransport.connect leaves the `port` option (TO3k4) out of its URL, so the client dials
    port 80 and never reaches the proxy. The check of RTN23a is not reached.

# realtime/integration/proxy/rest_faults.md
- id: realtime/proxy/RTL6/publish-history-through-proxy-0
  kind: sdk
  reason: >-
    WebSocketTransport.connect leaves the `port` option (TO3k4) out of its URL, so the client dials
    port 80 and never reaches the proxy. The check of RTL6 is not reached.

# realtime/unit/auth/auth_callback_errors_test.md
- id: realtime/unit/RSA4c2/callback-error-connecting-disconnected-0
  kind: sdk
  reason: >-
    RSA4c1 sets the cause of error 80019 to the callback's error.
    ConnectionManager.on_error_from_authorize builds it with no cause.
- id: realtime/unit/RSA4c2/callback-timeout-connecting-disconnected-1
  kind: sdk
  reason: >-
    RSA4c1 gives 80019 when an authCallback times out. ably-python has no timeout for it, so the
    attempt's own runs out, with 50003.
- id: realtime/unit/RSA4d/callback-403-connecting-failed-0
  kind: sdk
  reason: >-
    RSA4d fails the connection when authCallback gives a 403. Auth.request_token wraps every error
    of the callback in one with status 401, so the client is only DISCONNECTED.
- id: realtime/unit/RSA4d/callback-403-reauth-failed-1
  kind: sdk
  reason: >-
    RSA4d fails the connection when authCallback gives a 403. On an AUTH from the service,
    ably-python only logs the error and stays CONNECTED.
- id: realtime/unit/RSA4f/callback-invalid-type-format-0
  kind: sdk
  reason: >-
    RSA4f and RSA4c1 give 80019 for a callback's result of the wrong type. Auth.request_token takes
    it for a TokenRequest, and the AttributeError becomes the connection's errorReason.
- id: realtime/unit/RSA4f/callback-oversized-token-format-1
  kind: sdk
  reason: >-
    RSA4f makes a token of more than 128 KiB invalid. ably-python has no such check, and connects
    with it.

# realtime/unit/channels/channel_attach.md
- id: realtime/unit/RTL4h/attach-while-detaching-1
  kind: sdk
  reason: >-
    RTL4h has attach() wait for a pending detach. ably-python attaches at once, and rejects the
    detach as superseded, with its code (90000) and status (409) swapped.
- id: realtime/unit/RTL4b/fails-connection-suspended-2
  kind: spec
  reason: >-
    SUSPENDED comes after connectionStateTtl, 120 s by default (RTN14e), but the test only shortens
    channelRetryTimeout and waits without advancing time. Use fake timers and advance past the TTL.

# realtime/unit/channels/channel_attributes.md
- id: realtime/unit/RTL24/error-reason-attach-failure-1
  kind: sdk
  reason: >-
    RTL13b passes on the error of a DETACHED that answers an ATTACH. RealtimeChannel._on_message
    drops it, so errorReason stays null, and attach() raises a TypeError from `raise None`.
- id: realtime/unit/RTL4c/error-cleared-on-attach-0
  kind: sdk
  reason: >-
    RTL13b passes on the error of a DETACHED that answers an ATTACH. RealtimeChannel._on_message
    drops it, so errorReason stays null, and attach() raises a TypeError from `raise None`.

# realtime/unit/channels/channel_connection_state.md
- id: realtime/unit/RTL3a/failed-attached-to-failed-0
  kind: sdk
  reason: >-
    On a connection ERROR, ConnectionManager.on_error calls enact_state_change in place of
    notify_state, so no channel becomes FAILED, as RTL3a requires. With that mended, the test of
    RTL3a passes.
- id: realtime/unit/RTL3a/failed-attaching-to-failed-1
  kind: sdk
  reason: >-
    On a connection ERROR, ConnectionManager.on_error calls enact_state_change in place of
    notify_state, so no channel becomes FAILED, as RTL3a requires. With that mended, the test of
    RTL3a passes.
- id: realtime/unit/RTL3b/closed-attaching-to-detached-1
  kind: sdk
  reason: >-
    RTL4d fails a pending attach when the channel becomes DETACHED. RealtimeChannel.attach raises
    only for SUSPENDED and FAILED, so it reports success when the connection is closed.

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
- id: realtime/unit/RTL5l/detach-not-connected-immediate-0
  kind: sdk
  reason: >-
    RTL5l makes a channel DETACHED at once when the connection is not CONNECTED.
    RealtimeChannel.detach goes to DETACHING, and waits for a connection and a reply.
- id: realtime/unit/RTL5l/detach-attached-when-disconnected-1
  kind: sdk
  reason: >-
    RTL5l makes a channel DETACHED at once when the connection is not CONNECTED.
    RealtimeChannel.detach goes to DETACHING, and waits for a connection and a reply.
- id: realtime/unit/RTL5k/attached-while-detaching-0
  kind: sdk
  reason: >-
    RTL5k requires a new DETACH when ATTACHED arrives on a DETACHING channel. ably-python ignores
    the message, and the detach times out.
- id: realtime/unit/RTL5k/attached-while-detached-1
  kind: sdk
  reason: >-
    RTL5k requires a new DETACH when ATTACHED arrives on a DETACHED channel. ably-python ignores the
    message.

# realtime/unit/channels/channel_get_message.md
- id: realtime/unit/RTL28/identical-to-rest-0
  kind: spec
  reason: >-
    It runs the REST tests of getMessage, of which RSL11b/url-encodes-serial-1 wants %3A for a colon
    that is valid in a path as it is.

# realtime/unit/channels/channel_history.md
- id: realtime/unit/RTL10a/supports-rest-params-0
  kind: spec
  reason: >-
    It runs the REST history tests, of which RSL2/request-url-format-0 wants %3A for a colon that is
    valid in a path as it is.

# realtime/unit/channels/channel_message_versions.md
- id: realtime/unit/RTL31/identical-to-rest-0
  kind: sdk
  reason: >-
    It runs the REST tests of getMessageVersions, where format_params raises a TypeError for a
    `limit` that is a string (RSL14a).

# realtime/unit/channels/channel_options.md
- id: realtime/unit/TB2/channel-options-attributes-0
  kind: sdk
  reason: >-
    ChannelOptions has no attachOnSubscribe (TB4), and ChannelOptions.from_dict passes over it, so
    its default cannot be read.
- id: realtime/unit/TB4/attach-on-subscribe-default-0
  kind: sdk
  reason: >-
    ChannelOptions has no attachOnSubscribe (TB4), and ChannelOptions.from_dict passes over it, so
    its default cannot be read.
- id: realtime/unit/RTS3c/options-updated-existing-0
  kind: spec
  reason: >-
    Nothing defines someKey. Give it a 128- or 256-bit key.
- id: realtime/unit/RTS3c1/error-reattach-params-0
  kind: spec
  reason: >-
    The test awaits attach() with no mock WebSocket, so nothing sends CONNECTED or ATTACHED (RTL4c).
    Install a mock that answers both. ably-python fails sooner: it refuses attach() while the
    connection is INITIALIZED, which RTL4i allows.
- id: realtime/unit/RTS3c1/error-reattach-modes-1
  kind: spec
  reason: >-
    Only a comment puts the channel in ATTACHING, so it is INITIALIZED and RTS3c1 does not apply.
    Call attach() before the second get().
- id: realtime/unit/RTL16/set-options-updates-0
  kind: sdk
  reason: >-
    ChannelOptions has no attachOnSubscribe (TB4), and ChannelOptions.from_dict passes over it, so
    setOptions() does not store it.
- id: realtime/unit/RTL16a/triggers-reattach-0
  kind: spec
  reason: >-
    The test awaits attach() with no mock WebSocket, so nothing sends CONNECTED or ATTACHED (RTL4c).
    With one, it still expects an ATTACHING state that RTL16a does not ask for: assert the second
    ATTACH message instead. ably-python fails sooner: it refuses attach() while the connection is
    INITIALIZED, which RTL4i allows.

# realtime/unit/channels/channel_publish.md
- id: realtime/unit/RTL6c4/fails-conn-suspended-0
  kind: spec
  reason: >-
    The test passes connectionStateTtl as a client option. It is only a default (DF1a) and a
    connection detail (CD2f), and ably-python refuses it. Leave it out, and advance past 120 s.
- id: realtime/unit/RTL6i1/publish-message-object-1
  kind: spec
  reason: >-
    The test expects a map as the data on the wire, but RTL6a and RSL4c3 send it as JSON text with
    the encoding "json". Parse the data before comparing.
- id: realtime/unit/RTN7e/pending-fail-suspended-0
  kind: spec
  reason: >-
    The test passes connectionStateTtl as a client option. It is only a default (DF1a) and a
    connection detail (CD2f), and ably-python refuses it. Leave it out, and advance past 120 s.
- id: realtime/unit/RTN7e/pending-fail-failed-2
  kind: sdk
  reason: >-
    On a connection ERROR, ConnectionManager.on_error calls enact_state_change in place of
    notify_state, so a message that awaits its ACK is never failed, as RTN7e requires. With that
    mended, the test of RTN7e passes.
- id: realtime/unit/RTN7e/error-represents-reason-4
  kind: sdk
  reason: >-
    On a connection ERROR, ConnectionManager.on_error calls enact_state_change in place of
    notify_state, so a message that awaits its ACK is never failed, as RTN7e requires. With that
    mended, the test of RTN7e passes.
- id: realtime/unit/RTN7d/fail-disconnected-no-queue-0
  kind: sdk
  reason: >-
    RTN7d fails unacknowledged messages with the reason for the state change. ably-python uses the
    websockets library's ConnectionClosedError as that reason, where it should be an ErrorInfo with
    a code.

# realtime/unit/channels/channel_subscribe.md
- id: realtime/unit/RTL7h/no-attach-on-subscribe-0
  kind: sdk
  reason: >-
    ChannelOptions has no attachOnSubscribe (TB4), and ChannelOptions.from_dict passes over it, so
    subscribe() always attaches, against RTL7h.
- id: realtime/unit/RTL17/no-delivery-when-not-attached-0
  kind: sdk
  reason: >-
    RTL17 passes no message to subscribers unless the channel is ATTACHED.
    RealtimeChannel._on_message delivers in any state.
- id: realtime/unit/RTL8b/unsubscribe-named-listener-0
  kind: sdk
  reason: >-
    EventEmitter keeps one wrapper for each listener, whatever the event. When a listener is
    subscribed to two names, unsubscribing it from the first (RTL8b) raises a KeyError.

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
    Install a mock that also answers DETACH. ably-python fails sooner: it refuses attach() while the
    connection is INITIALIZED, which RTL4i allows.

# realtime/unit/channels/message_field_population.md
- id: realtime/unit/TM2a/no-id-without-protocol-id-2
  kind: sdk
  reason: >-
    TM2a makes an id from that of the ProtocolMessage. When that has none, ably-python writes the id
    "None:0".

# realtime/unit/client/realtime_client.md
- id: realtime/unit/RTC12/invalid-arguments-error-1
  kind: sdk
  reason: >-
    It runs the test of RSC1b, where the constructor raises a ValueError in place of error 40106.
    That test should also expect the error from the constructor.
- id: realtime/unit/RTC17/client-id-attribute-0
  kind: sdk
  reason: >-
    RTC17a makes RealtimeClient#clientId that of Auth. ably-python reads the option for the first,
    and leaves the second null until it is connected, against RSA7b1.
- id: realtime/unit/RTC1a/echo-messages-option-0
  kind: sdk
  reason: >-
    RTN2b asks for echo=true by default. ably-python never sends the parameter, and has no
    echoMessages option.
- id: realtime/unit/RTC1f/transport-params-option-0
  kind: sdk
  reason: >-
    RTC1f writes booleans in transportParams as "true" and "false". ably-python sends "True" and
    "False".

# realtime/unit/client/realtime_request.md
- id: realtime/unit/RTC9/request-proxies-rest-0
  kind: sdk
  reason: >-
    With token auth, each REST request of a realtime client goes through
    ConnectionManager.on_auth_updated, which connects or reauthorises and waits for CONNECTED. So
    request() never ends without a WebSocket, where RTC9 makes it a plain REST call.

# realtime/unit/client/realtime_timeouts.md
- id: realtime/unit/RTC7/disconnected-retry-timeout-2
  kind: spec
  reason: >-
    The test takes the immediate retry of RTN15a to have been dialled when DISCONNECTED is reported,
    which nothing requires: wait for that attempt before counting. ably-python then fails too, as it
    does not notice that the attempt is refused.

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
    With no means to renew a token, RSA4a2 gives the error 40171, as ably-python does. The test
    expects the service's 40142.
- id: realtime/unit/RTN15h2/token-error-renew-success-0
  kind: spec
  reason: >-
    The client has only a key, so it starts on basic auth (RSA4), and requests one token where the
    test counts two. Set useTokenAuth.
- id: realtime/unit/RTN15h3/non-token-error-resume-0
  kind: sdk
  reason: >-
    RTN15h3 goes to CONNECTING on a DISCONNECTED that is no token error. For a status of 500 to 504,
    ConnectionManager.on_disconnected dials a fallback host while the state stays CONNECTED. The
    test also reads events[1] as the second attempt, which it is not.
- id: realtime/unit/RTN15e/connection-key-updated-0
  kind: spec
  reason: >-
    The test is one assertion quoted from another test, with no client. Give it its own set-up for
    RTN15e, or remove its Test ID.
- id: realtime/unit/RTN15g/state-cleared-after-ttl-0
  kind: sdk
  reason: >-
    WebSocketTransport.ws_connect catches only WebSocketException and gaierror, so a refused
    connection goes unnoticed, and the client stays CONNECTING until realtimeRequestTimeout. It also
    ignores the connectionStateTtl of the CONNECTED message (RTN21, DF1a), so it is not SUSPENDED
    after 5 s.
- id: realtime/unit/RTN15c5/token-error-during-resume-0
  kind: spec
  reason: >-
    The client has only a key, so it starts on basic auth (RSA4), and cannot request the two tokens
    that the test counts. Set useTokenAuth. ably-python then fails too: after renewing it waits for
    disconnectedRetryTimeout, where RTN15h2 tries again with the new token.

# realtime/unit/connection/connection_open_failures_test.md
- id: realtime/unit/RTN14b/token-error-with-renewal-0
  kind: spec
  reason: >-
    The client has only a key, so it starts on basic auth (RSA4), and cannot request the two tokens
    that the test counts. Set useTokenAuth. ably-python then fails too: after renewing it waits for
    disconnectedRetryTimeout, where RTN14b tries again with the new token.
- id: realtime/unit/RTN14d/retry-recoverable-failure-0
  kind: spec
  reason: >-
    After the one refusal the client connects to a fallback host (RTN17f), and is never
    DISCONNECTED. Set fallbackHosts to an empty list. ably-python fails sooner: it does not notice a
    refused connection, and stays CONNECTING.
- id: realtime/unit/RTN14e/disconnected-to-suspended-0
  kind: spec
  reason: >-
    The test takes the default connectionStateTtl of RTN14e to be 5 s, in a variable that the client
    never sees. It is 120 s (DF1a): advance past that. ably-python fails sooner: it does not notice
    a refused connection, and stays CONNECTING.
- id: realtime/unit/RTN14f/suspended-retries-indefinitely-0
  kind: spec
  reason: >-
    The mock accepts the third attempt, which is an immediate fallback (RTN17f), and the test awaits
    SUSPENDED without advancing time. Refuse every attempt until connectionStateTtl has passed
    (RTN14e). ably-python fails sooner: it does not notice a refused connection, and stays
    CONNECTING.

# realtime/unit/connection/connection_ping_test.md
- id: realtime/unit/RTN13b/ping-error-suspended-1
  kind: sdk
  reason: >-
    WebSocketTransport.ws_connect catches only WebSocketException and gaierror, so a refused
    connection goes unnoticed, and the client stays CONNECTING until realtimeRequestTimeout. RTN14d
    makes it DISCONNECTED at once. With that mended, the test of RTN13b passes.
- id: realtime/unit/RTN13b/deferred-ping-error-suspended-5
  kind: sdk
  reason: >-
    WebSocketTransport.ws_connect catches only WebSocketException and gaierror, so a refused
    connection goes unnoticed, and the client stays CONNECTING until realtimeRequestTimeout. RTN14d
    makes it DISCONNECTED at once. With that mended, the test of RTN13b passes.

# realtime/unit/connection/error_reason_test.md
- id: realtime/unit/RTN25/error-reason-disconnected-1
  kind: sdk
  reason: >-
    WebSocketTransport.ws_connect catches only WebSocketException and gaierror, so a refused
    connection goes unnoticed, and the client stays CONNECTING until realtimeRequestTimeout. RTN14d
    makes it DISCONNECTED at once. With that mended, the test of RTN25 passes.
- id: realtime/unit/RTN25/error-reason-suspended-2
  kind: spec
  reason: >-
    The test advances 5.1 s and expects SUSPENDED, but the default connectionStateTtl is 120 s
    (DF1a). Advance past that. ably-python fails sooner: it does not notice a refused connection,
    and stays CONNECTING.
- id: realtime/unit/RTN25/error-reason-cleared-on-connect-4
  kind: spec
  reason: >-
    The refused attempt is followed at once by a fallback host that accepts (RTN17f), so there is no
    DISCONNECTED state and no error to clear. Set fallbackHosts to an empty list. ably-python fails
    sooner: it does not notice a refused connection, and stays CONNECTING.

# realtime/unit/connection/fallback_hosts_test.md
- id: realtime/unit/RTN17i/prefer-primary-domain-0
  kind: sdk
  reason: >-
    WebSocketTransport.ws_connect catches only WebSocketException and gaierror, so a refused
    connection goes unnoticed, and the client stays CONNECTING until realtimeRequestTimeout. No
    fallback host is tried, against RTN17f. With that mended, the test of RTN17i passes.
- id: realtime/unit/RTN17f/fallback-on-error-0
  kind: sdk
  reason: >-
    WebSocketTransport.ws_connect catches only WebSocketException and gaierror, so a refused
    connection goes unnoticed, and the client stays CONNECTING until realtimeRequestTimeout. No
    fallback host is tried, against RTN17f. With that mended, the test of RTN17f passes.
- id: realtime/unit/RTN17j/connectivity-check-before-fallback-0
  kind: sdk
  reason: >-
    When an attempt times out, ably-python goes to DISCONNECTED without the connectivity check or a
    fallback host. RTN17f and RSC15l2 make a timeout a reason to try one.
- id: realtime/unit/RTN17g/empty-fallback-set-error-0
  kind: sdk
  reason: >-
    WebSocketTransport.ws_connect catches only WebSocketException and gaierror, so a refused
    connection goes unnoticed, and the client stays CONNECTING until realtimeRequestTimeout. RTN14d
    makes it DISCONNECTED at once. With that mended, the test of RTN17g passes.
- id: realtime/unit/RTN17h/fallback-domains-from-rec2-0
  kind: sdk
  reason: >-
    WebSocketTransport.ws_connect catches only WebSocketException and gaierror, so a refused
    connection goes unnoticed, and the client stays CONNECTING until realtimeRequestTimeout. No
    fallback host is tried, against RTN17f. With that mended, the test of RTN17h passes.
- id: realtime/unit/RTN17j/fallback-random-order-1
  kind: sdk
  reason: >-
    WebSocketTransport.ws_connect catches only WebSocketException and gaierror, so a refused
    connection goes unnoticed, and the client stays CONNECTING until realtimeRequestTimeout. No
    fallback host is tried, against RTN17f. With that mended, the test of RTN17j passes.
- id: realtime/unit/RTN17e/http-uses-same-fallback-0
  kind: spec
  reason: >-
    The HTTP mock answers the RTN17j connectivity check with {} instead of "yes", so no fallback is
    tried. History is also a list at /messages (RSL2), not an object at /history, and nothing
    defines EXTRACT_FALLBACK_ID. ably-python fails sooner: it tries no fallback host after a refused
    connection.

# realtime/unit/connection/heartbeat_test.md
- id: realtime/unit/RTN23a/heartbeats-true-query-param-0
  kind: sdk
  reason: >-
    ably-python sends no `heartbeats` parameter, so the service may use ping frames, which the SDK
    does not count as activity. RTN23b has such a client send heartbeats=true.

# realtime/unit/connection/when_state_test.md
- id: realtime/unit/RTN26/whenstate-different-states-0
  kind: sdk
  reason: >-
    WebSocketTransport.ws_connect catches only WebSocketException and gaierror, so a refused
    connection goes unnoticed, and the client stays CONNECTING until realtimeRequestTimeout. RTN14d
    makes it DISCONNECTED at once. With that mended, the test of RTN26 passes.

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
    During a sync, RTP2h2 only stores a LEAVE as ABSENT; RTP2h1 emits it only outside one.
    PresenceMap.remove has it emitted in both cases.
- id: realtime/unit/RTP2b2/newness-by-msgserial-index-0
  kind: spec
  reason: >-
    After all the steps, the test asserts that one member's data is both "first" and "newer". Move
    the first RTP2b2 assertion before the last put().

# realtime/unit/presence/presence_sync.md
- id: realtime/unit/RTP2h2a/leave-during-sync-absent-cleanup-0
  kind: sdk
  reason: >-
    During a sync, RTP2h2 only stores a LEAVE as ABSENT; RTP2h1 emits it only outside one.
    PresenceMap.remove has it emitted in both cases.

# realtime/unit/presence/realtime_presence_channel_state.md
- id: realtime/unit/RTP1/no-has-presence-clears-existing-2
  kind: sdk
  reason: >-
    CD1 makes connectionDetails optional, but ConnectionDetails.from_dict raises on this test's
    CONNECTED, which has none, and the client never connects. With that mended, the test of RTP1
    passes.
- id: realtime/unit/RTP5f/suspended-maintains-presence-map-0
  kind: spec
  reason: >-
    The mock accepts the immediate reconnection (RTN15a), so the channel reattaches and is not
    SUSPENDED. Refuse further attempts, and advance past connectionStateTtl (RTL3c).
- id: realtime/unit/RTL11/queued-presence-fail-detached-0
  kind: sdk
  reason: >-
    RTP8g makes enter() on a DETACHED channel an immediate error. ably-python attaches the channel,
    sends the ENTER, and waits for an ACK.
- id: realtime/unit/RTL11/queued-presence-fail-suspended-1
  kind: spec
  reason: >-
    The mock accepts the immediate reconnection (RTN15a), so the channel stays ATTACHING and is not
    SUSPENDED. Refuse further attempts, and advance past connectionStateTtl (RTL3c).

# realtime/unit/presence/realtime_presence_enter.md
- id: realtime/unit/RTP8a/enter-sends-presence-enter-0
  kind: sdk
  reason: >-
    CD1 makes connectionDetails optional, but ConnectionDetails.from_dict raises on this test's
    CONNECTED, which has none, and the client never connects. It then also puts its own clientId in
    the presence message, which RTP8c, RTP9d and RTP10c leave out.
- id: realtime/unit/RTP8e/enter-with-data-0
  kind: sdk
  reason: >-
    CD1 makes connectionDetails optional, but ConnectionDetails.from_dict raises on this test's
    CONNECTED, which has none, and the client never connects. With that mended, the test of RTP8e
    passes.
- id: realtime/unit/RTP8d/enter-implicitly-attaches-0
  kind: sdk
  reason: >-
    CD1 makes connectionDetails optional, but ConnectionDetails.from_dict raises on this test's
    CONNECTED, which has none, and the client never connects. With that mended, the test of RTP8d
    passes.
- id: realtime/unit/RTP9a/update-sends-presence-update-0
  kind: sdk
  reason: >-
    CD1 makes connectionDetails optional, but ConnectionDetails.from_dict raises on this test's
    CONNECTED, which has none, and the client never connects. It then also puts its own clientId in
    the presence message, which RTP8c, RTP9d and RTP10c leave out.
- id: realtime/unit/RTP10a/leave-sends-presence-leave-0
  kind: sdk
  reason: >-
    CD1 makes connectionDetails optional, but ConnectionDetails.from_dict raises on this test's
    CONNECTED, which has none, and the client never connects. It then also puts its own clientId in
    the presence message, which RTP8c, RTP9d and RTP10c leave out.
- id: realtime/unit/RTP16c/presence-errors-other-states-0
  kind: spec
  reason: >-
    The test expects DETACHED after the service answers ATTACH with DETACHED, but RTL13b makes that
    SUSPENDED. Reach DETACHED with detach().
- id: realtime/unit/RTP15c/enterclient-no-side-effects-0
  kind: sdk
  reason: >-
    CD1 makes connectionDetails optional, but ConnectionDetails.from_dict raises on this test's
    CONNECTED, which has none, and the client never connects. The test then calls enter() on a
    wildcard client, which RTP8j refuses: correct that too.
- id: realtime/unit/RTP4/bulk-enterclient-same-connection-0
  kind: sdk
  reason: >-
    CD1 makes connectionDetails optional, but ConnectionDetails.from_dict raises on this test's
    CONNECTED, which has none, and the client never connects. With that mended, the test of RTP4
    passes.
- id: realtime/unit/RTP4/bulk-enterclient-diff-connections-1
  kind: sdk
  reason: >-
    CD1 makes connectionDetails optional, but ConnectionDetails.from_dict raises on this test's
    CONNECTED, which has none, and the client never connects. With that mended, the test of RTP4
    passes.

# realtime/unit/presence/realtime_presence_get.md
- id: realtime/unit/RTP11a/get-returns-members-single-sync-0
  kind: sdk
  reason: >-
    CD1 makes connectionDetails optional, but ConnectionDetails.from_dict raises on this test's
    CONNECTED, which has none, and the client never connects. With that mended, the test of RTP11a
    passes.
- id: realtime/unit/RTP11a/get-waits-for-multi-sync-1
  kind: sdk
  reason: >-
    CD1 makes connectionDetails optional, but ConnectionDetails.from_dict raises on this test's
    CONNECTED, which has none, and the client never connects. With that mended, the test of RTP11a
    passes.
- id: realtime/unit/RTP11c1/get-no-wait-returns-immediately-0
  kind: sdk
  reason: >-
    CD1 makes connectionDetails optional, but ConnectionDetails.from_dict raises on this test's
    CONNECTED, which has none, and the client never connects. With that mended, the test of RTP11c1
    passes.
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
    CD1 makes connectionDetails optional, but ConnectionDetails.from_dict raises on this test's
    CONNECTED, which has none, and the client never connects. With that mended, the test of RTP17i
    passes.
- id: realtime/unit/RTP17g/reentry-publishes-enter-with-data-0
  kind: sdk
  reason: >-
    CD1 makes connectionDetails optional, but ConnectionDetails.from_dict raises on this test's
    CONNECTED, which has none, and the client never connects. The test then has the identified
    client "admin" enter for others, which RTP15f refuses: leave the clientId out.
- id: realtime/unit/RTP17g1/reentry-omits-id-new-connid-0
  kind: sdk
  reason: >-
    CD1 makes connectionDetails optional, but ConnectionDetails.from_dict raises on this test's
    CONNECTED, which has none, and the client never connects. With that mended, the test of RTP17g1
    passes.
- id: realtime/unit/RTP17e/failed-reentry-emits-update-error-0
  kind: sdk
  reason: >-
    CD1 makes connectionDetails optional, but ConnectionDetails.from_dict raises on this test's
    CONNECTED, which has none, and the client never connects. It then also reports a failed re-entry
    with the NACK's own error and resumed false, where RTP17e asks for 91004 and true.
- id: realtime/unit/RTP17a/server-publishes-without-subscribe-0
  kind: sdk
  reason: >-
    CD1 makes connectionDetails optional, but ConnectionDetails.from_dict raises on this test's
    CONNECTED, which has none, and the client never connects. With that mended, the test of RTP17a
    passes.

# rest/integration/auth.md
- id: rest/integration/RSA4/basic-auth-key-0
  kind: spec
  reason: >-
    The test calls request() without the version that RSC19f requires, and ably-python has no
    default for it. Pass a version. With that corrected, the test of RSA4 passes.
- id: rest/integration/RSA8/token-auth-jwt-0
  kind: spec
  reason: >-
    The test calls request() without the version that RSC19f requires, and ably-python has no
    default for it. Pass a version. With that corrected, the test of RSA8 passes.
- id: rest/integration/RSA8/token-auth-native-1
  kind: spec
  reason: >-
    The test calls request() without the version that RSC19f requires, and ably-python has no
    default for it. Pass a version. With that corrected, the test of RSA8 passes.
- id: rest/integration/RSA8/auth-callback-token-request-2
  kind: spec
  reason: >-
    The test calls request() without the version that RSC19f requires, and ably-python has no
    default for it. Pass a version. With that corrected, the test of RSA8 passes.
- id: rest/integration/RSA8/auth-callback-jwt-3
  kind: spec
  reason: >-
    The test calls request() without the version that RSC19f requires, and ably-python has no
    default for it. Pass a version. With that corrected, the test of RSA8 passes.
- id: rest/integration/RSA4/invalid-credentials-rejected-1
  kind: spec
  reason: >-
    The test calls request() without the version that RSC19f requires, and ably-python has no
    default for it. Pass a version. ably-python then fails too, as its errorCode is a string where
    HP6 asks for an integer.
- id: rest/integration/RSC10/token-renewal-expired-jwt-0
  kind: spec
  reason: >-
    The test calls request() without the version that RSC19f requires, and ably-python has no
    default for it. Pass a version. ably-python then fails too: request() returns the 401 for an
    expired token, and does not renew it as RSC10 and RSC19b require.

# rest/integration/batch_presence.md
- id: rest/integration/RSC24/batch-presence-multiple-channels-0
  kind: sdk
  reason: >-
    For a key, the local sandbox sends the clientId "*" in CONNECTED. Auth._configure_client_id
    stores None for it, against RSA7b4, and enterClient() then refuses every clientId (40012). The
    test goes on to batchPresence, which the SDK does not have.
- id: rest/integration/RSC24/restricted-key-channel-failure-1
  kind: sdk
  reason: >-
    For a key, the local sandbox sends the clientId "*" in CONNECTED. Auth._configure_client_id
    stores None for it, against RSA7b4, and enterClient() then refuses every clientId (40012). The
    test goes on to batchPresence, which the SDK does not have.
- id: rest/integration/RSC24/empty-channel-presence-2
  kind: sdk
  reason: >-
    For a key, the local sandbox sends the clientId "*" in CONNECTED. Auth._configure_client_id
    stores None for it, against RSA7b4, and enterClient() then refuses every clientId (40012). The
    test goes on to batchPresence, which the SDK does not have.

# rest/integration/push_admin.md
- id: rest/integration/RSH1a/push-publish-invalid-recipient-1
  kind: spec
  reason: >-
    RSH1a has an empty recipient rejected at once and names no code, and ably-python raises a
    ValueError. To see the service's error code, send a recipient that is not empty and is invalid.

# rest/unit/auth/auth_callback.md
- id: rest/unit/RSA8d/callback-invoked-for-auth-0
  kind: spec
  reason: >-
    The test calls request() without the version that RSC19f requires, and ably-python has no
    default for it. Pass a version. It also accepts the bearer token only in plain form, where RSA3b
    allows the Base64 that ably-python sends.
- id: rest/unit/RSA8d/callback-returns-jwt-1
  kind: spec
  reason: >-
    The test calls request() without the version that RSC19f requires, and ably-python has no
    default for it. Pass a version. It also accepts the bearer token only in plain form, where RSA3b
    allows the Base64 that ably-python sends.
- id: rest/unit/RSA8d/callback-returns-token-request-2
  kind: spec
  reason: >-
    The test calls request() without the version that RSC19f requires, and ably-python has no
    default for it. Pass a version. It also accepts the bearer token only in plain form, where RSA3b
    allows the Base64 that ably-python sends.
- id: rest/unit/RSA8c/authurl-invoked-for-auth-0
  kind: spec
  reason: >-
    The test calls request() without the version that RSC19f requires, and ably-python has no
    default for it. Pass a version. The authUrl reply also omits `issued` (TD4, not optional in the
    IDL), so ably-python takes it for a TokenRequest and fails with 40170. Add `issued`.
- id: rest/unit/RSA8c/authurl-post-method-1
  kind: spec
  reason: >-
    The test calls request() without the version that RSC19f requires, and ably-python has no
    default for it. Pass a version. The authUrl reply also omits `issued` (TD4, not optional in the
    IDL), so ably-python takes it for a TokenRequest and fails with 40170. Add `issued`.
- id: rest/unit/RSA8c/authurl-custom-headers-2
  kind: spec
  reason: >-
    The test calls request() without the version that RSC19f requires, and ably-python has no
    default for it. Pass a version. The authUrl reply also omits `issued` (TD4, not optional in the
    IDL), so ably-python takes it for a TokenRequest and fails with 40170. Add `issued`.
- id: rest/unit/RSA8c/authurl-query-params-3
  kind: spec
  reason: >-
    The test calls request() without the version that RSC19f requires, and ably-python has no
    default for it. Pass a version. The authUrl reply also omits `issued` (TD4, not optional in the
    IDL), so ably-python takes it for a TokenRequest and fails with 40170. Add `issued`.
- id: rest/unit/RSA8c/authurl-returns-jwt-4
  kind: spec
  reason: >-
    The test calls request() without the version that RSC19f requires, and ably-python has no
    default for it. Pass a version. It also accepts the bearer token only in plain form, where RSA3b
    allows the Base64 that ably-python sends.
- id: rest/unit/RSA8d/callback-error-propagated-4
  kind: spec
  reason: >-
    The test calls request() without the version that RSC19f requires, and ably-python has no
    default for it. Pass a version. It also looks for the callback's words in the error's message,
    where RSA4e asks only for 40170; ably-python keeps them in `cause`.
- id: rest/unit/RSA8c/authurl-error-propagated-5
  kind: spec
  reason: >-
    The test calls request() without the version that RSC19f requires, and ably-python has no
    default for it. Pass a version. Assert the 40170 of RSA4e, too. ably-python then fails:
    raise_for_response lets a TypeError through when the body's `error` is a string.

# rest/unit/auth/auth_scheme.md
- id: rest/unit/RSA4/basic-auth-key-only-0
  kind: spec
  reason: >-
    The test calls request() without the version that RSC19f requires, and ably-python has no
    default for it. Pass a version. With that corrected, the test of RSA4 passes.
- id: rest/unit/RSA3/token-auth-explicit-token-0
  kind: spec
  reason: >-
    The test calls request() without the version that RSC19f requires, and ably-python has no
    default for it. Pass a version. It also accepts the bearer token only in plain form, where RSA3b
    allows the Base64 that ably-python sends.
- id: rest/unit/RSA3/token-auth-token-details-1
  kind: spec
  reason: >-
    The test calls request() without the version that RSC19f requires, and ably-python has no
    default for it. Pass a version. It also accepts the bearer token only in plain form, where RSA3b
    allows the Base64 that ably-python sends.
- id: rest/unit/RSA4/use-token-auth-forced-1
  kind: spec
  reason: >-
    The test calls request() without the version that RSC19f requires, and ably-python has no
    default for it. Pass a version. It also accepts the bearer token only in plain form, where RSA3b
    allows the Base64 that ably-python sends.
- id: rest/unit/RSA4/auth-callback-triggers-token-2
  kind: spec
  reason: >-
    The test calls request() without the version that RSC19f requires, and ably-python has no
    default for it. Pass a version. It also accepts the bearer token only in plain form, where RSA3b
    allows the Base64 that ably-python sends.
- id: rest/unit/RSA4/authurl-triggers-token-3
  kind: spec
  reason: >-
    The test calls request() without the version that RSC19f requires, and ably-python has no
    default for it. Pass a version. The authUrl reply also omits `issued` (TD4, not optional in the
    IDL), so ably-python takes it for a TokenRequest and fails with 40170. Add `issued`.
- id: rest/unit/RSC1b/no-auth-method-error-0
  kind: sdk
  reason: >-
    Without credentials the constructor raises a ValueError, where RSC1b asks for error 40106. The
    test should also expect it from the constructor, and not from a later request.
- id: rest/unit/RSA4a2/expired-token-no-renewal-0
  kind: spec
  reason: >-
    The test calls request() without the version that RSC19f requires, and ably-python has no
    default for it. Pass a version. The mock also answers 200, where RSA4a2 applies to a token error
    from the server: answer 40142.
- id: rest/unit/RSA1/token-auth-takes-precedence-0
  kind: spec
  reason: >-
    The test calls request() without the version that RSC19f requires, and ably-python has no
    default for it. Pass a version. ably-python then fails too: with a key and an authCallback it
    uses basic auth, where RSA4 selects token auth.
- id: rest/unit/RSA2/basic-auth-header-format-0
  kind: spec
  reason: >-
    The test calls request() without the version that RSC19f requires, and ably-python has no
    default for it. Pass a version. With that corrected, the test of RSA2 passes.
- id: rest/unit/RSC18/token-auth-over-non-tls-0
  kind: spec
  reason: >-
    The mock's reply to status() has no `occupancy` (CHS2b, not optional in the IDL), and
    ably-python raises an AttributeError on reading it. Add it. It also accepts the bearer token
    only in plain form, where RSA3b allows the Base64 that ably-python sends.

# rest/unit/auth/client_id.md
- id: rest/unit/RSA7b/clientid-from-callback-token-1
  kind: spec
  reason: >-
    The mock's reply to status() has no `occupancy` (CHS2b, not optional in the IDL), and
    ably-python raises an AttributeError on reading it. Add it. With that corrected, the test of
    RSA7b passes.
- id: rest/unit/RSA12a/clientid-passed-to-callback-0
  kind: sdk
  reason: >-
    Auth._configure_client_id takes a token with no clientId for a change of identity, and raises
    40102. RSA15a objects only to a token whose clientId differs.
- id: rest/unit/RSA12b/clientid-sent-to-authurl-0
  kind: spec
  reason: >-
    The authUrl reply omits `issued` (TD4, not optional in the IDL), so ably-python takes it for a
    TokenRequest and fails with 40170. Add `issued`. ably-python then fails too: it sends the
    parameter as `client_id`, where RSA8c1a and TK2c make it `clientId`.
- id: rest/unit/RSA7/clientid-updated-after-authorize-0
  kind: spec
  reason: >-
    The mock's reply to status() has no `occupancy` (CHS2b, not optional in the IDL), and
    ably-python raises an AttributeError on reading it. Add it. The second token also has another
    clientId than the first, which ably-python refuses (40102), as RSA15c allows.
- id: rest/unit/RSA7/clientid-mismatch-error-1
  kind: spec
  reason: >-
    The mock's reply to status() has no `occupancy` (CHS2b, not optional in the IDL), and
    ably-python raises an AttributeError on reading it. Add it. ably-python then fails too: it never
    compares the clientId of the `tokenDetails` option with its own, as RSA15a requires.
- id: rest/unit/RSA15a/token-clientid-must-match-0
  kind: sdk
  reason: >-
    RSA15a requires the clientId of a TokenDetails to match that of the options. ably-python
    compares them only for a token that it requests, and never for the `tokenDetails` option. The
    test should also allow the error to come at first use (RSA15c).

# rest/unit/auth/token_details.md
- id: rest/unit/RSA16a/token-from-callback-0
  kind: spec
  reason: >-
    The mock's reply to status() has no `occupancy` (CHS2b, not optional in the IDL), and
    ably-python raises an AttributeError on reading it. Add it. With that corrected, the test of
    RSA16a passes.
- id: rest/unit/RSA16b/token-string-in-options-0
  kind: sdk
  reason: >-
    RSA16b leaves all but `token` unset for a bare token string. TokenDetails.__init__ invents an
    `expires` an hour away, an `issued` of 0 and an empty capability.
- id: rest/unit/RSA16b/token-string-from-callback-1
  kind: spec
  reason: >-
    The mock's reply to status() has no `occupancy` (CHS2b, not optional in the IDL), and
    ably-python raises an AttributeError on reading it. Add it. ably-python then fails too: it gives
    a bare token an `expires` an hour away, where RSA16b leaves it unset.
- id: rest/unit/RSA16c/updated-after-authorize-1
  kind: spec
  reason: >-
    Each token of the callback has another clientId, and ably-python refuses the second as
    incompatible (40102, RSA15c). The check of RSA16c needs only different tokens: keep one
    clientId.
- id: rest/unit/RSA16c/updated-after-expiry-renewal-2
  kind: spec
  reason: >-
    The mock's reply to status() has no `occupancy` (CHS2b, not optional in the IDL), and
    ably-python raises an AttributeError on reading it. Add it. The test also expects a renewal from
    the local clock alone, which RSA4b1 makes optional.
- id: rest/unit/RSA16c/updated-after-40142-renewal-3
  kind: spec
  reason: >-
    Each token of the callback has another clientId, and ably-python refuses the second as
    incompatible (40102, RSA15c). The check of RSA16c needs only different tokens: keep one
    clientId.
- id: rest/unit/RSA16d/null-with-basic-auth-0
  kind: spec
  reason: >-
    The mock's reply to status() has no `occupancy` (CHS2b, not optional in the IDL), and
    ably-python raises an AttributeError on reading it. Add it. With that corrected, the test of
    RSA16d passes.
- id: rest/unit/RSA16d/null-after-invalidation-2
  kind: sdk
  reason: >-
    RSA16d makes tokenDetails null once the token is known to be invalid. After a 40142 and a failed
    renewal, ably-python still holds the old one.
- id: rest/unit/RSA16d/null-after-switch-to-basic-3
  kind: spec
  reason: >-
    The test expects authorize() to switch a client to basic auth, but by RSA10a it always obtains a
    token and selects token auth. Test RSA16d with a client that uses basic auth from the start.
- id: rest/unit/RSA16a/preserved-across-requests-0
  kind: spec
  reason: >-
    The mock's reply to status() has no `occupancy` (CHS2b, not optional in the IDL), and
    ably-python raises an AttributeError on reading it. Add it. With that corrected, the test of
    RSA16a passes.
- id: rest/unit/RSA16a/reflects-capability-1
  kind: spec
  reason: >-
    The mock's reply to status() has no `occupancy` (CHS2b, not optional in the IDL), and
    ably-python raises an AttributeError on reading it. Add it. With that corrected, the test of
    RSA16a passes.

# rest/unit/auth/token_renewal.md
- id: rest/unit/RSA4b/renewal-on-40142-0
  kind: spec
  reason: >-
    The test accepts bearer tokens only in plain form, though RSA3b allows the Base64 that
    ably-python sends. Accept either form.
- id: rest/unit/RSA4b1/preemptive-renewal-0
  kind: spec
  reason: >-
    RSA4b1 makes renewal ahead of a request optional, and allows it only after the server time has
    been queried. The test demands it with no such query; it also accepts only a plain bearer token
    (RSA3b).
- id: rest/unit/RSA4b/renewal-via-authurl-2
  kind: spec
  reason: >-
    The authUrl reply omits `issued` (TD4, not optional in the IDL), so ably-python takes it for a
    TokenRequest and fails with 40170. Add `issued`. The 401 body also lacks `statusCode` (TI1), and
    the test accepts only a plain bearer token (RSA3b).
- id: rest/unit/RSA4b/renewal-limit-no-loop-3
  kind: spec
  reason: >-
    The mock's error body lacks fields that the service always sends (TI1), so ably-python reports
    50000 with status 500, and sees no token error to renew for (RSA4b). Add `statusCode`.
- id: rest/unit/RSC10/request-retried-after-renewal-0
  kind: spec
  reason: >-
    The mock knows the first token only in plain form, so it never rejects the Base64 form that
    RSA3b allows and ably-python sends. Accept either form.
- id: rest/unit/RSA4b/renewal-msgpack-response-4
  kind: spec
  reason: >-
    The test expects time() to fetch and renew a token, but /time (RSC16) needs no authentication
    and ably-python sends none. Use an authenticated call, such as history().

# rest/unit/auth/token_request_params.md
- id: rest/unit/RSA5c/ttl-from-default-params-0
  kind: sdk
  reason: >-
    RSA9h has createTokenRequest() use the configured defaults when it is given no TokenParams.
    Auth.create_token_request never reads default_token_params, so the ttl is lost.
- id: rest/unit/RSA6b/explicit-capability-preserved-0
  kind: spec
  reason: >-
    The test compares the capability as text, but RSA6 asks only that it be JSON, and ably-python
    writes the same value with spaces. Parse it before comparing.
- id: rest/unit/RSA6c/capability-from-default-params-0
  kind: sdk
  reason: >-
    RSA9h has createTokenRequest() use the configured defaults when it is given no TokenParams.
    Auth.create_token_request never reads default_token_params, so the capability is lost.
- id: rest/unit/RSA6d/explicit-capability-overrides-default-0
  kind: spec
  reason: >-
    The test compares the capability as text, but RSA6 asks only that it be JSON, and ably-python
    writes the same value with spaces. Parse it before comparing.

# rest/unit/channel/annotations.md
- id: rest/unit/RSAN1a3/publish-type-required-0
  kind: spec
  reason: >-
    RSAN1a3 names no code for an annotation without a type. ably-python refuses it with 40000, and
    the test wants 40003. Name the code in the features spec, or accept any.
- id: rest/unit/channel/annotations/RSAN3b-get-passes-params-as-querystring
  kind: sdk
  reason: >-
    The params of annotations.get (RSAN3b) are Stringifiable, but format_params compares `limit`
    with 1000, and so raises a TypeError when it is a string.

# rest/unit/channel/get_message.md
- id: rest/unit/RSL11b/url-encodes-serial-1
  kind: spec
  reason: >-
    The test wants %3A for a colon in the path. A colon is valid there (RFC 3986), ably-python
    leaves it as it is, and RSL11b does not ask for more. Decode each segment before comparing.

# rest/unit/channel/history.md
- id: rest/unit/RSL2/request-url-format-0
  kind: spec
  reason: >-
    The test wants %3A for a colon in the path. A colon is valid there (RFC 3986), ably-python
    leaves it as it is, and RSL2 does not ask for more. Decode each segment before comparing. The
    last row then shows a fault of ably-python: quote_plus writes a space as +, which in a path is
    another channel's name.

# rest/unit/channel/message_versions.md
- id: rest/unit/RSL14a/params-as-querystring-0
  kind: sdk
  reason: >-
    The params of getMessageVersions (RSL14a) are Stringifiable, but format_params compares `limit`
    with 1000, and so raises a TypeError when it is a string.

# rest/unit/channel/publish.md
- id: rest/unit/RSL1a/publish-name-and-data-0
  kind: spec
  reason: >-
    The test reads the body of a publish as a list. ably-python sends a lone message without one,
    which the service takes and RSL1b does not rule out. Accept both forms. With that corrected, the
    test of RSL1a passes.
- id: rest/unit/RSL1a/publish-message-array-1
  kind: spec
  reason: >-
    The test expects a map as `data` on the wire, but RSL4c3 and RSL4d3 send it as JSON text with
    encoding "json". Parse the data before comparing.
- id: rest/unit/RSL1e/null-name-and-data-0
  kind: spec
  reason: >-
    The table's bodies are already lists, and the assertion wraps them in another. Exact equality
    also rules out the `id` that RSL1k1 adds by default, and a lone message sent without a list, as
    ably-python sends it.
- id: rest/unit/RSL1h/publish-signature-0
  kind: spec
  reason: >-
    The test reads the body of a publish as a list. ably-python sends a lone message without one,
    which the service takes and RSL1b does not rule out. Accept both forms. With that corrected, the
    test of RSL1h passes.
- id: rest/unit/RSL1j/all-attributes-transmitted-0
  kind: spec
  reason: >-
    The test reads the body of a publish as a list. ably-python sends a lone message without one,
    which the service takes and RSL1b does not rule out. Accept both forms. With that corrected, the
    test of RSL1j passes.
- id: rest/unit/RSL1m/clientid-not-injected-0
  kind: spec
  reason: >-
    The test reads the body of a publish as a list. ably-python sends a lone message without one,
    which the service takes and RSL1b does not rule out. Accept both forms. With that corrected, the
    test of RSL1m passes.

# rest/unit/channel/rest_channel_attributes.md
- id: rest/unit/RSL8/status-special-chars-encoded-1
  kind: spec
  reason: >-
    The test wants %3A for a colon in the path. A colon is valid there (RFC 3986), ably-python
    leaves it as it is, and RSL8 does not ask for more. Decode each segment before comparing. Apart
    from this, status() does not escape the name at all, so a slash or ? in it changes the URL.

# rest/unit/channel/update_delete_message.md
- id: rest/unit/RSL15b/serial-url-encoded-path-3
  kind: spec
  reason: >-
    The test wants %3A for a colon in the path. A colon is valid there (RFC 3986), ably-python
    leaves it as it is, and RSL15b does not ask for more. Decode each segment before comparing.

# rest/unit/encoding/message_encoding.md
- id: rest/unit/RSL4a/string-data-no-encoding-0
  kind: spec
  reason: >-
    The test reads the body of a publish as a list. ably-python sends a lone message without one,
    which the service takes and RSL1b does not rule out. Accept both forms. With that corrected, the
    test of RSL4a passes.
- id: rest/unit/RSL4b/json-object-encoding-0
  kind: spec
  reason: >-
    The test reads the body of a publish as a list. ably-python sends a lone message without one,
    which the service takes and RSL1b does not rule out. Accept both forms. With that corrected, the
    test of RSL4b passes.
- id: rest/unit/RSL4c/binary-base64-json-protocol-0
  kind: spec
  reason: >-
    The test reads the body of a publish as a list. ably-python sends a lone message without one,
    which the service takes and RSL1b does not rule out. Accept both forms. With that corrected, the
    test of RSL4c passes.
- id: rest/unit/RSL4c/binary-direct-msgpack-protocol-1
  kind: spec
  reason: >-
    The test reads the body of a publish as a list. ably-python sends a lone message without one,
    which the service takes and RSL1b does not rule out. Accept both forms. With that corrected, the
    test of RSL4c passes.
- id: rest/unit/RSL4d/array-json-encoding-0
  kind: spec
  reason: >-
    The test reads the body of a publish as a list. ably-python sends a lone message without one,
    which the service takes and RSL1b does not rule out. Accept both forms. With that corrected, the
    test of RSL4d passes.
- id: rest/unit/RSL6b/unrecognized-encoding-preserved-0
  kind: sdk
  reason: >-
    RSL6b has a message with invalid Base64 delivered with its encoding left on it. In ably-python
    the decoder's error fails the whole history() call. The test's data is not valid Base64 either,
    though it expects bytes: correct that too.
- id: rest/unit/RSL4/encoding-fixtures-ably-common-0
  kind: spec
  reason: >-
    ably-common has no encoding.json. Its messages-encoding.json has other fields than the
    `input_data` and `expected_wire_data` that the test reads; rewrite the test for that file.
- id: rest/unit/RSL4/null-data-no-encoding-1
  kind: spec
  reason: >-
    The test reads the body of a publish as a list. ably-python sends a lone message without one,
    which the service takes and RSL1b does not rule out. Accept both forms. With that corrected, the
    test of RSL4 passes.
- id: rest/unit/RSL4/empty-string-no-encoding-4
  kind: spec
  reason: >-
    The test reads the body of a publish as a list. ably-python sends a lone message without one,
    which the service takes and RSL1b does not rule out. Accept both forms. With that corrected, the
    test of RSL4 passes.
- id: rest/unit/RSL4/empty-array-json-encoding-5
  kind: spec
  reason: >-
    The test reads the body of a publish as a list. ably-python sends a lone message without one,
    which the service takes and RSL1b does not rule out. Accept both forms. With that corrected, the
    test of RSL4 passes.
- id: rest/unit/encoding/message_encoding/RSL4-Empty-object-encoding
  kind: spec
  reason: >-
    The test reads the body of a publish as a list. ably-python sends a lone message without one,
    which the service takes and RSL1b does not rule out. Accept both forms. With that corrected, the
    test of RSL4 passes.

# rest/unit/fallback.md
- id: rest/unit/RSC15l/qualifying-errors-trigger-fallback-0
  kind: spec
  reason: >-
    The mock answers GET /time (RSC16) with an object, where the service sends a one-item array, so
    time() fails before the check of RSC15l. Reply with [1234567890000] and the test passes.
- id: rest/unit/RSC15l4/cloudfront-error-triggers-fallback-0
  kind: sdk
  reason: >-
    RSC15l4 retries a 403 from CloudFront on a fallback host. ably-python first reads the body,
    whose `error` is a string here, and the TypeError from raise_for_response skips the retry. The
    test also needs its /time reply written as an array.
- id: rest/unit/RSC15l/connection-refused-fallback-0
  kind: spec
  reason: >-
    The mock answers GET /time (RSC16) with an object, where the service sends a one-item array, so
    time() fails before the check of RSC15l. Reply with [1234567890000] and the test passes.
- id: rest/unit/RSC15l/dns-error-fallback-1
  kind: spec
  reason: >-
    The mock answers GET /time (RSC16) with an object, where the service sends a one-item array, so
    time() fails before the check of RSC15l. Reply with [1234567890000] and the test passes.
- id: rest/unit/RSC15l/connection-timeout-fallback-2
  kind: spec
  reason: >-
    The mock answers GET /time (RSC16) with an object, where the service sends a one-item array, so
    time() fails before the check of RSC15l. Reply with [1234567890000] and the test passes.
- id: rest/unit/RSC15l/request-timeout-fallback-3
  kind: spec
  reason: >-
    The mock answers GET /time (RSC16) with an object, where the service sends a one-item array, so
    time() fails before the check of RSC15l. Reply with [1234567890000] and the test passes.
- id: rest/unit/RSC15l/http-5xx-triggers-fallback-4
  kind: spec
  reason: >-
    The mock answers GET /time (RSC16) with an object, where the service sends a one-item array, so
    time() fails before the check of RSC15l. Reply with [1234567890000] and the test passes.
- id: rest/unit/RSC15l/http-4xx-no-fallback-5
  kind: spec
  reason: >-
    The mock's error body lacks fields that the service always sends (TI1), so ably-python reports
    50000 with status 500 in place of the 4xx status. Add `statusCode` and `message`.
- id: rest/unit/RSC15j/host-header-matches-request-0
  kind: spec
  reason: >-
    The mock answers GET /time (RSC16) with an object, where the service sends a one-item array, so
    time() fails before the check of RSC15j. Reply with [1234567890000] and the test passes.
- id: rest/unit/RSC15f/successful-fallback-cached-0
  kind: spec
  reason: >-
    The test answers only fallback host "a", but RSC15a has hosts tried in random order, so the
    request waits on another. Its /time replies are also objects, not arrays. Put one host in
    fallbackHosts to check RSC15f.
- id: rest/unit/RSC15f/cached-fallback-expires-1
  kind: spec
  reason: >-
    The test answers only fallback host "a", but RSC15a has hosts tried in random order, so the
    request waits on another. Its /time replies are also objects, not arrays. Put one host in
    fallbackHosts to check RSC15f.
- id: rest/unit/REC1a/default-primary-domain-0
  kind: spec
  reason: >-
    The mock answers GET /time (RSC16) with an object, where the service sends a one-item array, so
    time() fails before the check of REC1a. Reply with [1234567890000] and the test passes.
- id: rest/unit/REC1b2/explicit-hostname-with-period-0
  kind: spec
  reason: >-
    The mock answers GET /time (RSC16) with an object, where the service sends a one-item array, so
    time() fails before the check of REC1b2. Reply with [1234567890000] and the test passes.
- id: rest/unit/REC1b2/endpoint-localhost-1
  kind: spec
  reason: >-
    The mock answers GET /time (RSC16) with an object, where the service sends a one-item array, so
    time() fails before the check of REC1b2. Reply with [1234567890000] and the test passes.
- id: rest/unit/REC1b2/endpoint-ipv6-address-2
  kind: sdk
  reason: >-
    REC1b2 takes "::1" as a host name, but Http.make_request puts it in the URL without brackets,
    which is then invalid. The test also needs its /time reply written as an array.
- id: rest/unit/REC1b3/nonprod-routing-policy-0
  kind: spec
  reason: >-
    The mock answers GET /time (RSC16) with an object, where the service sends a one-item array, so
    time() fails before the check of REC1b3. Reply with [1234567890000] and the test passes.
- id: rest/unit/REC1b4/production-routing-policy-0
  kind: spec
  reason: >-
    The mock answers GET /time (RSC16) with an object, where the service sends a one-item array, so
    time() fails before the check of REC1b4. Reply with [1234567890000] and the test passes.
- id: rest/unit/REC1b1/endpoint-conflicts-environment-0
  kind: spec
  reason: >-
    REC1b1 makes endpoint with environment invalid, and RSC1b gives invalid arguments code 40106,
    which ably-python raises. The test wants 40000 or certain words in the message; it should expect
    40106.
- id: rest/unit/REC1b1/endpoint-conflicts-resthost-1
  kind: spec
  reason: >-
    REC1b1 makes endpoint with restHost invalid, and RSC1b gives invalid arguments code 40106, which
    ably-python raises. The test wants 40000 or certain words in the message; it should expect
    40106.
- id: rest/unit/REC1b1/endpoint-conflicts-realtimehost-2
  kind: spec
  reason: >-
    REC1b1 makes endpoint with realtimeHost invalid, and RSC1b gives invalid arguments code 40106,
    which ably-python raises. The test wants 40000 or certain words in the message; it should expect
    40106.
- id: rest/unit/REC1c2/environment-sets-primary-domain-0
  kind: spec
  reason: >-
    The mock answers GET /time (RSC16) with an object, where the service sends a one-item array, so
    time() fails before the check of REC1c2. Reply with [1234567890000] and the test passes.
- id: rest/unit/REC1c1/environment-conflicts-resthost-0
  kind: spec
  reason: >-
    REC1c1 makes environment with restHost invalid, and RSC1b gives invalid arguments code 40106,
    which ably-python raises. The test wants 40000 or certain words in the message; it should expect
    40106.
- id: rest/unit/REC1c1/environment-conflicts-realtimehost-1
  kind: spec
  reason: >-
    REC1c1 makes environment with realtimeHost invalid, and RSC1b gives invalid arguments code
    40106, which ably-python raises. The test wants 40000 or certain words in the message; it should
    expect 40106.
- id: rest/unit/REC1d1/resthost-sets-primary-domain-0
  kind: spec
  reason: >-
    The mock answers GET /time (RSC16) with an object, where the service sends a one-item array, so
    time() fails before the check of REC1d1. Reply with [1234567890000] and the test passes.
- id: rest/unit/REC1d2/realtimehost-sets-primary-domain-0
  kind: spec
  reason: >-
    The mock answers GET /time (RSC16) with an object, where the service sends a one-item array, so
    time() fails before the check of REC1d2. Reply with [1234567890000] and the test passes.
- id: rest/unit/REC1d/resthost-precedence-over-realtimehost-0
  kind: spec
  reason: >-
    The mock answers GET /time (RSC16) with an object, where the service sends a one-item array, so
    time() fails before the check of REC1d. Reply with [1234567890000] and the test passes.
- id: rest/unit/REC2c1/default-fallback-domains-0
  kind: spec
  reason: >-
    The mock answers GET /time (RSC16) with an object, where the service sends a one-item array, so
    time() fails before the check of REC2c1. Reply with [1234567890000] and the test passes.
- id: rest/unit/REC2a2/custom-fallback-hosts-0
  kind: spec
  reason: >-
    The mock answers GET /time (RSC16) with an object, where the service sends a one-item array, so
    time() fails before the check of REC2a2. Reply with [1234567890000] and the test passes.
- id: rest/unit/REC2c3/nonprod-fallback-domains-0
  kind: spec
  reason: >-
    The mock answers GET /time (RSC16) with an object, where the service sends a one-item array, so
    time() fails before the check of REC2c3. Reply with [1234567890000] and the test passes.
- id: rest/unit/REC2c4/production-endpoint-fallback-domains-0
  kind: spec
  reason: >-
    The mock answers GET /time (RSC16) with an object, where the service sends a one-item array, so
    time() fails before the check of REC2c4. Reply with [1234567890000] and the test passes.
- id: rest/unit/REC2c5/production-environment-fallback-domains-0
  kind: spec
  reason: >-
    The mock answers GET /time (RSC16) with an object, where the service sends a one-item array, so
    time() fails before the check of REC2c5. Reply with [1234567890000] and the test passes.

# rest/unit/presence/rest_presence.md
- id: rest/unit/RSP3b/get-returns-presence-messages-0
  kind: sdk
  reason: >-
    EncodeDataMixin.decode calls strip() on an `encoding` that is present and null, and raises an
    AttributeError. The IDL makes the field nullable. With that mended, the test of RSP3b passes.
- id: rest/unit/RSP5/decode-cipher-channel-7
  kind: spec
  reason: >-
    The ciphertext is an IV and one block, too short for the 17 bytes that it is said to hold, and
    does not decrypt with the given key. ably-python then fails the whole call on the padding, where
    RSL6b has the message delivered undecoded.
- id: rest/unit/RSP4/history-pagination-1
  kind: spec
  reason: >-
    The second page has action 4, which TP2 makes UPDATE, where the test expects LEAVE (3).

# rest/unit/push/push_admin_publish.md
- id: rest/unit/RSH1a/rejects-empty-recipient-3
  kind: spec
  reason: >-
    RSH1a asks only that an empty recipient be rejected at once, which ably-python does with a
    ValueError. The test also wants code 40000: name it in the features spec, or drop the assertion.
- id: rest/unit/RSH1a/rejects-empty-data-4
  kind: spec
  reason: >-
    RSH1a asks only that empty data be rejected at once, which ably-python does with a ValueError.
    The test also wants code 40000: name it in the features spec, or drop the assertion.
- id: rest/unit/RSH1a/rejects-null-recipient-5
  kind: spec
  reason: >-
    RSH1a asks only that a missing recipient be rejected at once, which ably-python does with a
    TypeError. The test also wants code 40000: name it in the features spec, or drop the assertion.

# rest/unit/request.md
- id: rest/unit/RSC19d/response-status-code-0
  kind: spec
  reason: >-
    The 500 row queues one reply, although RSC15l3 has the request retried on a fallback host, so it
    times out before statusCode (HP4) can be read. Set fallbackHosts to [].
- id: rest/unit/RSC19d/response-success-indicator-1
  kind: spec
  reason: >-
    The 500 row queues one reply, although RSC15l3 has the request retried on a fallback host, so it
    times out before success (HP5) can be read. Set fallbackHosts to [].
- id: rest/unit/RSC19d/response-error-code-header-2
  kind: sdk
  reason: >-
    HP6 makes errorCode an integer. HttpPaginatedResponse.error_code returns the header's text.
- id: rest/unit/RSC19e/network-error-propagated-0
  kind: spec
  reason: >-
    RSC19e asks only for an error in the idiom of the platform, and ably-python gives httpx's
    ConnectError, "Connection refused". Match the word in any letter case, and do not require code
    80000.
- id: rest/unit/RSC19e/timeout-error-handling-1
  kind: spec
  reason: >-
    RSC19e asks only for an error in the idiom of the platform, and ably-python gives httpx's
    ReadTimeout, which has no code or message. Check when the request fails, and not the error's
    words.
- id: rest/unit/RSC19e/http-error-no-fallback-2
  kind: sdk
  reason: >-
    HP6 makes errorCode an integer. HttpPaginatedResponse.error_code returns the header's text.
- id: rest/unit/RSC19b/cannot-override-auth-1
  kind: sdk
  reason: >-
    RSC19b has request() always use the client's own authentication, but Http.make_request lets a
    caller's Authorization header replace it.
- id: rest/unit/RSC19d/empty-response-handling-8
  kind: sdk
  reason: >-
    A 204 has no Content-Type, and PaginatedResult.paginated_query_with_request raises a KeyError on
    reading that header. RSC19d asks for a response with no items.

# rest/unit/rest_client.md
- id: rest/unit/RSC7e/ably-version-header-0
  kind: spec
  reason: >-
    The mock answers GET /time (RSC16) with an object, where the service sends a one-item array, so
    time() fails before the check of RSC7e. Reply with [1234567890000] and the test passes.
- id: rest/unit/RSC7d/ably-agent-header-format-0
  kind: spec
  reason: >-
    The mock answers GET /time (RSC16) with an object, where the service sends a one-item array, so
    time() fails before the check of RSC7d. Reply with [1234567890000] and the test passes.
- id: rest/unit/RSC7c/request-id-included-0
  kind: spec
  reason: >-
    The mock answers GET /time (RSC16) with an object, where the service sends a one-item array, so
    time() fails before the check of RSC7c. Reply with [1234567890000] and the test passes.
- id: rest/unit/RSC7c/request-id-preserved-fallback-1
  kind: spec
  reason: >-
    The mock answers GET /time (RSC16) with an object, where the service sends a one-item array, so
    time() fails before the check of RSC7c. Reply with [1234567890000] and the test passes.
- id: rest/unit/RSC8d/mismatched-response-content-type-0
  kind: spec
  reason: >-
    The mock answers GET /time (RSC16) with an object, where the service sends a one-item array, so
    time() fails before the check of RSC8d. Reply with [1234567890000] and the test passes.
- id: rest/unit/RSC8e/unsupported-content-type-0
  kind: sdk
  reason: >-
    RSC8e2 wants status 400 and code 40013 for a successful response of an unknown type.
    Response.to_native raises a ValueError, which reaches the caller as 50000.
- id: rest/unit/RSC13/request-timeout-enforced-0
  kind: spec
  reason: >-
    RSC13 names no error code, and ably-python does time out, with 50000 and the word "ReadTimeout".
    Match the word in any letter case.
- id: rest/unit/RSC18/tls-controls-protocol-scheme-0
  kind: spec
  reason: >-
    The mock answers GET /time (RSC16) with an object, where the service sends a one-item array, so
    time() fails before the check of RSC18. Reply with [1234567890000] and the test passes.
- id: rest/unit/RSC18/basic-auth-over-http-rejected-1
  kind: spec
  reason: >-
    RSC18 and RSA1 forbid the use of basic auth without TLS, and do not say when. ably-python raises
    40103 at the first authenticated request, and the test wants it from the constructor. Allow
    both, and answer /time with an array.

# rest/unit/types/error_types.md
- id: rest/unit/TI/errorinfo-nested-cause-1
  kind: sdk
  reason: >-
    TI1 gives an ErrorInfo an optional cause, but AblyException.from_dict drops the one in its
    input.

# rest/unit/types/message_types.md
- id: rest/unit/TM3/from-encoded-deserialization-0
  kind: sdk
  reason: >-
    EncodeDataMixin.decode calls strip() on an `encoding` that is present and null, and raises an
    AttributeError. The IDL makes the field nullable. With that mended, the test of TM3 passes.
- id: rest/unit/TM3/from-encoded-decodes-encoding-1
  kind: sdk
  reason: >-
    EncodeDataMixin.decode calls strip() on an `encoding` that is present and null, and raises an
    AttributeError. The IDL makes the field nullable. With that mended, the test of TM3 passes.

# rest/unit/types/mutable_message_types.md
- id: rest/unit/TAN2/annotation-attributes-and-action-0
  kind: sdk
  reason: >-
    EncodeDataMixin.decode calls strip() on an `encoding` that is present and null, and raises an
    AttributeError. The IDL makes the field nullable. With that mended, the test of TAN2 passes.

# rest/unit/types/options_types.md
- id: rest/unit/TO3/client-options-attributes-0
  kind: not-applicable
  reason: >-
    An Options object of ably-python leaves httpMaxRetryCount unset, and applies the default of
    TO3l5 only as it lists its hosts. The test also reads maxMessageSize, which the SDK does not
    have.
- id: rest/unit/TO3/client-options-custom-hosts-1
  kind: not-applicable
  reason: >-
    Options turns restHost into its endpoint (REC1d1), and keeps no attribute of that name to read
    back.
- id: rest/unit/TO/endpoint-affects-host-0
  kind: not-applicable
  reason: >-
    Options fills an unset endpoint with the default "main" (REC1a), so it never reads back as null.

# rest/unit/types/presence_message_types.md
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
- id: rest/unit/TP3/presence-from-json-0
  kind: sdk
  reason: >-
    EncodeDataMixin.decode calls strip() on an `encoding` that is present and null, and raises an
    AttributeError. The IDL makes the field nullable. With that mended, the test of TP3 passes.
- id: rest/unit/TP3/presence-encoded-data-from-json-1
  kind: sdk
  reason: >-
    EncodeDataMixin.decode calls strip() on an `encoding` that is present and null, and raises an
    AttributeError. The IDL makes the field nullable. With that mended, the test of TP3 passes.

# rest/unit/types/token_types.md
- id: rest/unit/TD/token-details-from-json-0
  kind: sdk
  reason: >-
    TokenDetails.from_json (TD7) renames clientId while it iterates over the map, and raises a
    RuntimeError. It also refuses fields that it does not know, such as keyName.
