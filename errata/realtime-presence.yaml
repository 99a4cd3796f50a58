# Errata for the unit tests of realtime presence.

- id: realtime/unit/RTP2b2/newness-by-msgserial-index-0
  hash: 'e6686c533f7f'
  clause: RTP2b2
  reason: After its last step, the test expects one member to hold both its first and its newest data. The first is now read in time.
  edits:
    - {
        before: '# Put a newer message',
        insert: "data_after_stale = map.get(\"conn-1:client-1\").data\n\n",
      }
    - { find: 'map.get("conn-1:client-1").data == "first"', replace: 'data_after_stale == "first"' }

- id: realtime/unit/RTP5f/suspended-maintains-presence-map-0
  hash: '31a9bb65d220'
  clause: RTN15a, RTL3c, RTN14e
  reason: >-
    The client reconnects at once and the mock accepts, so the channel is never SUSPENDED. The mock now
    refuses until connectionStateTtl has passed.
  edits:
    - { before: 'client.connect()', insert: 'enable_fake_timers()' }
    - {
        before: 'simulate_disconnect()',
        insert: 'mock_ws.onConnectionAttempt = (conn) => conn.respond_with_refused()',
      }
    - { after: 'simulate_disconnect()', insert: 'ADVANCE_TIME(160000)' }

- id: realtime/unit/RTL11/queued-presence-fail-suspended-1
  hash: '954170bdc1a9'
  clause: RTN15a, RTL3c, RTN14e
  reason: >-
    The client reconnects at once and the mock accepts, so the channel is never SUSPENDED. The mock now
    refuses until connectionStateTtl has passed.
  edits:
    - { before: 'client.connect()', insert: 'enable_fake_timers()' }
    - {
        before: 'simulate_disconnect()',
        insert: 'mock_ws.onConnectionAttempt = (conn) => conn.respond_with_refused()',
      }
    - { after: 'simulate_disconnect()', insert: 'ADVANCE_TIME(160000)' }

- id: realtime/unit/RTP11d/get-suspended-errors-default-0
  hash: 'a07c5f9a0dd2'
  clause: RTN15a, RTL3c, RTN14e
  reason: >-
    The client reconnects at once and the mock accepts, so the channel is never SUSPENDED. The mock now
    refuses until connectionStateTtl has passed.
  edits:
    - { before: 'client.connect()', insert: 'enable_fake_timers()' }
    - {
        before: 'simulate_disconnect()',
        insert: 'mock_ws.onConnectionAttempt = (conn) => conn.respond_with_refused()',
      }
    - { after: 'simulate_disconnect()', insert: 'ADVANCE_TIME(160000)' }

- id: realtime/unit/RTP11d/get-suspended-no-wait-returns-1
  hash: '22d28cd7066d'
  clause: RTN15a, RTL3c, RTN14e
  reason: >-
    The client reconnects at once and the mock accepts, so the channel is never SUSPENDED. The mock now
    refuses until connectionStateTtl has passed.
  edits:
    - { before: 'client.connect()', insert: 'enable_fake_timers()' }
    - {
        before: 'simulate_disconnect()',
        insert: 'mock_ws.onConnectionAttempt = (conn) => conn.respond_with_refused()',
      }
    - { after: 'simulate_disconnect()', insert: 'ADVANCE_TIME(160000)' }

- id: realtime/unit/RTP15c/enterclient-no-side-effects-0
  hash: '382a488f76cd'
  clause: RTP8j, RTP15f
  reason: >-
    A wildcard client may not call enter(), and an identified one may not enter for another. So the
    normal enter now comes from a second client, which is identified.
  edits:
    - before: 'client.connect()'
      insert: |+
        # Normal enter, by an identified client
        main_client = Realtime(options: ClientOptions(key: "fake.key:secret", clientId: "main"))
        AWAIT_STATE main_client.connection.state == ConnectionState.connected
        AWAIT main_client.channels.get(channel_name).presence.enter(data: "main-client")

    - { find: '# Normal enter for', through: "\"main-client\")\n\n", replace: '' }
    - { after: 'CLOSE_CLIENT(client)', insert: 'CLOSE_CLIENT(main_client)' }

- id: realtime/unit/RTP15f/enterclient-mismatched-clientid-0
  hash: '87d6214a34d8'
  clause: RTP15f
  reason: >-
    An SDK may leave the refusal to the service, as the test's own note says, but the mock never
    answers. It now refuses another clientId, as the service does.
  edits:
    - after: 'action: ATTACHED'
      insert: |2
            ELSE IF msg.action == PRESENCE AND msg.presence[0].clientId == "other-client":
              mock_ws.send_to_client(ProtocolMessage(
                action: NACK,
                msgSerial: msg.msgSerial,
                count: 1,
                error: ErrorInfo(code: 40012, statusCode: 400, message: "Mismatched clientId")
              ))

- id: realtime/unit/RTP16c/presence-errors-other-states-0
  hash: '3ae9c2d5d50a'
  clause: RTL13b, RTP16c
  reason: A DETACHED in answer to ATTACH leaves a channel SUSPENDED, not DETACHED. RTP16c covers that state too.
  edits:
    - { find: 'in DETACHED state', replace: 'in SUSPENDED state (RTL13b)' }
    - { find: 'ChannelState.detached', replace: 'ChannelState.suspended' }

- id: realtime/unit/RTP17g/reentry-publishes-enter-with-data-0
  hash: '77d898d444f3'
  clause: RTP15f
  reason: An identified client may not enter on behalf of another. A client with only a key may.
  edits:
    - {
        find: '# Use a non-wildcard',
        through: 'permission for enterClient.',
        replace: '# A client with a key and no clientId may enter for any other',
      }
    - { find: ' clientId: "admin",', replace: '' }
