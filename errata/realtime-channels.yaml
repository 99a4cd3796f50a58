# Errata for the unit tests of realtime channels: states, options, publishing and deltas.

- id: realtime/unit/RTL4b/fails-connection-suspended-2
  hash: '0fa8dd2578a7'
  clause: RTN14e, DF1a
  reason: A connection is SUSPENDED only after connectionStateTtl, which is 120 seconds, and the test lets no time pass.
  edits:
    - { before: 'client.connect()', insert: 'enable_fake_timers()' }
    - after: '# Wait for connection to enter'
      insert: |
        LOOP up to 30 times:
          ADVANCE_TIME(5000)
          IF client.connection.state == ConnectionState.suspended:
            BREAK

- id: realtime/unit/RTL6i1/publish-message-object-1
  hash: '834cc2d60dcd'
  clause: RTL6a, RSL4c3
  reason: A map is sent as JSON text with the encoding "json", but the test expects the map itself on the wire.
  edits:
    - find: 'captured_messages[0].messages[0].data'
      replace: |-
        captured_messages[0].messages[0].encoding == "json"
        ASSERT parse_json(captured_messages[0].messages[0].data)

- id: realtime/unit/RTN7e/pending-fail-suspended-0
  hash: '132d4318e3bd'
  clause: DF1a, RTN21
  reason: >-
    connectionStateTtl is no client option, and the CONNECTED message sets it to 120 seconds. The
    test lets only 30 pass.
  edits:
    - { find: "1000,\n  connectionStateTtl: 5000", replace: '10000' }
    - { find: 'ADVANCE_TIME(2000)', replace: 'ADVANCE_TIME(10000)' }

- id: realtime/unit/RTL7f/no-echo-messages-0
  hash: 'd79ae0d25472'
  clause: RTN2b, RTC1a
  reason: >-
    An SDK turns echoes off with echo=false in its URL, but the mock echoes regardless. It now obeys
    that parameter, as the service does.
  edits:
    - before: '# Server echoes back'
      insert: |+
        attempt = mock_ws.events.find(e => e.type == CONNECTION_ATTEMPT)
        echo_enabled = attempt.url.query_params["echo"] != "false"

    - { find: "from-self\")\n  ]\n))", replace: "from-self\")\n  ]\n)) IF echo_enabled" }

- id: realtime/unit/RTL13b/repeated-failure-cycle-2
  hash: '705f901e7503'
  clause: RTB1, RTL4f
  reason: >-
    The retry starts 260 to 300 ms in and times out 100 ms later, so it is over when the test looks
    for it at 400. The test now looks at 310.
  edits:
    - { find: 'ADVANCE_TIME(250)', nth: 1, replace: 'ADVANCE_TIME(160)' }

- id: realtime/unit/RTL13c/retry-cancelled-disconnected-0
  hash: '0dba014438c1'
  clause: RTN15a, RTL3d
  reason: >-
    The client reconnects at once and the mock accepts, so the channel rightly attaches again. The
    mock now refuses, and the connection stays down.
  edits:
    - {
        before: 'simulate_disconnect()',
        insert: 'mock_ws.onConnectionAttempt = (conn) => conn.respond_with_refused()',
      }

- id: realtime/unit/RTB1/suspended-channel-retry-delay-1
  hash: 'd9e116861cb3'
  clause: RTL14, RTL13a, TH2, TA2
  reason: >-
    An ERROR fails a channel for good, and it is DETACHED that starts the retries. Only a connection's
    state change has retryIn, so the test now measures how long the channel stays SUSPENDED.
  edits:
    - { find: 'reported in ChannelStateChange.retryIn ', replace: '' }
    - {
        find: '# Capture retryIn from SUSPENDED state changes',
        replace: "# Measure each stay in SUSPENDED\nsuspended_at = null",
      }
    - find: 'retry_delays.append(change.retryIn)'
      replace: |-
        suspended_at = now()
          ELSE IF change.previous == ChannelState.suspended:
            retry_delays.append(now() - suspended_at)
    - { find: 'sends ERROR', replace: 'sends DETACHED' }
    - { find: 'action: ERROR', replace: 'action: DETACHED' }
    - { find: ' with retryIn', replace: '' }

- id: realtime/unit/RTS3c/options-updated-existing-0
  hash: '15a41a2d6c11'
  clause: TB2b, RSE1
  reason: >-
    Nothing defines someKey, and the features spec has neither CipherParams.fromKey nor an option
    cipherParams. The option is cipher, and Crypto makes its value.
  edits:
    - find: 'cipherParams: CipherParams.fromKey(someKey)'
      replace: 'cipher: Crypto.getDefaultParams({ key: base64_decode("AAECAwQFBgcICQoLDA0ODw==") })'
    - { find: 'options.cipherParams', replace: 'options.cipher' }

- id: realtime/unit/RTS3c1/error-reattach-params-0
  hash: '20ce04649123'
  clause: RTL4c
  reason: The test waits for an attach, but its client never connects and nothing would answer.
  edits:
    - before: 'client = Realtime('
      insert: |+
        mock_ws = MockWebSocket(
          onConnectionAttempt: (conn) => conn.respond_with_success(CONNECTED_MESSAGE),
          onMessageFromClient: (msg) => {
            IF msg.action == ATTACH:
              mock_ws.send_to_client(ProtocolMessage(action: ATTACHED, channel: msg.channel))
          }
        )
        install_mock(mock_ws)

    - { find: ', autoConnect: false', replace: '' }

- id: realtime/unit/RTS3c1/error-reattach-modes-1
  hash: '486b85207b66'
  clause: RTS3c1, RTL4i
  reason: Only a comment puts the channel in ATTACHING, so the new options need no reattachment and raise no error.
  edits:
    - before: 'client = Realtime('
      insert: |+
        # The mock never answers an ATTACH
        mock_ws = MockWebSocket(onConnectionAttempt: (conn) => conn.respond_with_success(CONNECTED_MESSAGE))
        install_mock(mock_ws)

    - { find: ', autoConnect: false', replace: '' }
    - find: ' (implementation detail)'
      replace: |-

        AWAIT_STATE client.connection.state == ConnectionState.connected
        channel.attach()
        AWAIT_STATE channel.state == ChannelState.attaching

- id: realtime/unit/RTL16a/triggers-reattach-0
  hash: '5fe31afcb660'
  clause: RTL16a, RTL4c
  reason: >-
    The test waits for an attach, but its client never connects and nothing would answer. RTL16a then
    asks for an ATTACH with the new params, and not for the ATTACHING state.
  edits:
    - before: 'client = Realtime('
      insert: |+
        mock_ws = MockWebSocket(
          onConnectionAttempt: (conn) => conn.respond_with_success(CONNECTED_MESSAGE),
          onMessageFromClient: (msg) => {
            IF msg.action == ATTACH:
              mock_ws.send_to_client(ProtocolMessage(action: ATTACHED, channel: msg.channel))
          }
        )
        install_mock(mock_ws)

    - { find: ', autoConnect: false', replace: '' }
    - { find: 'stateChanges = []', through: "append(change))\n\n", replace: '' }
    - find: '# Should have gone'
      through: 'ChannelState.attaching'
      replace: |-
        # A second ATTACH carried the new params
        attaches = mock_ws.events.filter(e => e.type == MESSAGE_FROM_CLIENT AND e.message.action == ATTACH)
        ASSERT attaches.length == 2
        ASSERT attaches[1].message.params["rewind"] == "1"

- id: realtime/unit/RTS4a/release-detaches-attached-2
  hash: 'b10713715c04'
  clause: RTS4a, RTL4c
  reason: >-
    The test waits for an attach, but its client never connects and nothing would answer. Only a
    comment says that the channel must detach.
  edits:
    - before: 'client = Realtime('
      insert: |+
        mock_ws = MockWebSocket(
          onConnectionAttempt: (conn) => conn.respond_with_success(CONNECTED_MESSAGE),
          onMessageFromClient: (msg) => {
            IF msg.action == ATTACH:
              mock_ws.send_to_client(ProtocolMessage(action: ATTACHED, channel: msg.channel))
            ELSE IF msg.action == DETACH:
              mock_ws.send_to_client(ProtocolMessage(action: DETACHED, channel: msg.channel))
          }
        )
        install_mock(mock_ws)

    - { find: ', autoConnect: false', replace: '' }
    - {
        after: '# Channel should have been',
        insert: 'AWAIT_STATE channel.state == ChannelState.detached',
      }

- id: realtime/unit/PC3/vcdiff-plugin-decodes-0
  hash: '055b7a860472'
  clause: VD2a
  reason: A decoder is given the delta as bytes, but the test compares it with text.
  edits:
    - { find: '.delta == delta', replace: '.delta == utf8_encode(delta)' }

- id: realtime/unit/PC3/no-plugin-fails-1
  hash: 'ba64c7ce71e7'
  clause: RTL20
  reason: >-
    The delta refers to a message that the channel never received, which starts a recovery whether or
    not there is a plugin. That message is now sent first.
  edits:
    - before: '# Send a delta-encoded'
      insert: |+
        # Send the message to which the delta refers
        mock_ws.send_to_client(ProtocolMessage(
          action: MESSAGE,
          channel: channel_name,
          id: "msg-0",
          messages: [{ id: "msg-0:0", data: "base" }]
        ))

- id: realtime/unit/TB2/channel-options-attributes-0
  hash: '98c6da491f6b'
  clause: TB2b
  reason: The option is called cipher. A member that does not exist is null whatever the SDK does.
  edits:
    - { find: 'options.cipherParams', replace: 'options.cipher' }

- id: realtime/unit/TB3/with-cipher-key-0
  hash: '927ac316c0a3'
  clause: TB2b
  reason: The option is called cipher, not cipherParams.
  edits:
    - { find: 'options.cipherParams', all: true, replace: 'options.cipher' }

- id: realtime/unit/RTL4b/fails-connection-closed-0
  hash: '47cca5437f91'
  clause: RTN12a
  reason: >-
    close() only starts to close the connection, which is CLOSED once the service has answered. The
    test now waits for that state.
  edits:
    - { find: "close()\nASSERT", replace: "close()\nAWAIT_STATE" }

- id: realtime/unit/RTL6c4/fails-conn-closed-1
  hash: 'f9e18d274610'
  clause: RTN12a
  reason: >-
    close() only starts to close the connection, which is CLOSED once the service has answered. The
    test now waits for that state.
  edits:
    - { find: "close()\nASSERT", replace: "close()\nAWAIT_STATE" }

- id: realtime/unit/RTN7e/pending-fail-closed-1
  hash: '8856d2604f1b'
  clause: RTN12a
  reason: >-
    close() only starts to close the connection, which is CLOSED once the service has answered. The
    test now waits for that state.
  edits:
    - { find: "close()\nASSERT", replace: "close()\nAWAIT_STATE" }

- id: realtime/unit/RTL6c4/fails-conn-suspended-0
  hash: '74fdd1eabd1e'
  clause: DF1a
  reason: connectionStateTtl is no client option. Its default is 120 seconds, and the test lets only 30 pass.
  edits:
    - { find: "1000,\n  connectionStateTtl: 5000", replace: '10000' }
    - { find: 'ADVANCE_TIME(2000)', replace: 'ADVANCE_TIME(10000)' }

- id: realtime/unit/RTN19a2/new-serial-failed-resume-1
  hash: 'fdf8abc93f3e'
  clause: RTN19a2, RTN15c7
  reason: >-
    The messages have the serials 0 and 1 before the resume as well as after it, so the test passes for
    an SDK that keeps the old ones. An acknowledged message now goes first.
  edits:
    - {
        find: 'connection_count >= 2',
        replace: 'connection_count >= 2 OR msg.messages[0].name == "msg0"',
      }
    - before: '# Publish two messages'
      insert: |+
        # Use up msgSerial 0, so that the old serials differ from the new ones
        AWAIT channel.publish(name: "msg0", data: "data0")
        captured_messages = []

    - { find: '0 and 1', replace: '1 and 2' }
    - { find: 'msgSerial == 0', nth: 1, replace: 'msgSerial == 1' }
    - { find: 'msgSerial == 1', nth: 1, replace: 'msgSerial == 2' }
