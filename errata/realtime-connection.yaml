# Errata for the unit tests of a realtime connection: opening, failures, resuming and fallback.

- id: realtime/unit/RTC12/constructor-string-detection-0
  hash: 'cc0967583d17'
  clause: RTC12, RSC1a, RSC1b, RSA16b
  reason: The test has no code, and points to a file that does not exist. The new code holds the three cases that it lists.
  edits:
    - append: |
        mock_ws = MockWebSocket()
        install_mock(mock_ws)

        key_client = Realtime("appId.keyId:keySecret")
        attempt = AWAIT mock_ws.await_connection_attempt()
        ASSERT attempt.url.query_params["key"] == "appId.keyId:keySecret"
        attempt.respond_with_success(CONNECTED_MESSAGE)

        token_client = Realtime("a-token-string")
        attempt = AWAIT mock_ws.await_connection_attempt()
        ASSERT "key" NOT IN attempt.url.query_params
        ASSERT token_client.auth.tokenDetails.token == "a-token-string"

        Realtime("") FAILS WITH error

        CLOSE_CLIENT(key_client)
        CLOSE_CLIENT(token_client)

- id: realtime/unit/RTN14d/retry-recoverable-failure-0
  hash: 'fb09b77d934d'
  clause: RTN17f, RTN17j
  reason: A refused attempt goes at once to a fallback host, which this mock accepts, so the client is never DISCONNECTED.
  edits:
    - { before: 'autoConnect: false', insert: 'fallbackHosts: [],' }

- id: realtime/unit/RTN14e/disconnected-to-suspended-0
  hash: '2087a21a8277'
  clause: DF1a
  reason: >-
    The test takes the default connectionStateTtl to be 5 seconds, in a variable that the client never
    sees. It is 120. The interval between retries, and the margin for one more, grow with it.
  edits:
    - {
        find: '# Simulate short',
        through: 'short default value',
        replace: '# No CONNECTED message arrives, so the default applies (DF1a)',
      }
    - { find: '5000  # 5 seconds', replace: '120000' }
    - { find: '1000,  # Retry every 1 second', replace: '10000,  # Retry every 10 seconds' }
    - { find: 'TTL + 100', replace: 'TTL + 20000' }

- id: realtime/unit/RTN14f/suspended-retries-indefinitely-0
  hash: '3599233ad94b'
  clause: RTN14e, RTN14f, DF1a
  reason: >-
    The mock accepts the third attempt, long before connectionStateTtl has passed, so the client is
    never SUSPENDED. It now refuses until the client is, and counts the attempts from there.
  edits:
    - { after: 'connection_attempt_count = 0', insert: 'was_suspended = false' }
    - { find: 'connection_attempt_count++', replace: 'connection_attempt_count++ IF was_suspended' }
    - {
        find: 'First 2 attempts fail',
        replace: 'All attempts fail, up to the second from SUSPENDED',
      }
    - { before: 'autoConnect: false', insert: 'fallbackHosts: [],' }
    - { find: 'Timeout: 500', replace: 'Timeout: 10000' }
    - before: '# Wait for SUSPENDED'
      insert: |+
        LOOP up to 300 times:
          ADVANCE_TIME(500)
          IF client.connection.state == ConnectionState.suspended:
            BREAK

    - { before: 'recorded_suspended_time', insert: 'was_suspended = true' }
    - { find: 'first SUSPENDED retry', replace: 'two SUSPENDED retries' }
    - { find: 'ADVANCE_TIME(1100)', nth: 1, replace: 'ADVANCE_TIME(2100)' }
    - { find: 'second SUSPENDED retry', replace: 'the third' }

- id: realtime/unit/RTN15h3/non-token-error-resume-0
  hash: '5cdddea24c81'
  clause: RTN15b1
  reason: The second event of the mock is the success of the first attempt. The resume parameter is on the second attempt.
  edits:
    - { find: 'events[1]', replace: 'events.filter(e => e.type == CONNECTION_ATTEMPT)[1]' }

- id: realtime/unit/RTN15e/connection-key-updated-0
  hash: '19e255321a4c'
  clause: RTN15e
  reason: The test is one check quoted from another, with no client. It now has the steps that lead to it.
  edits:
    - { find: 'This is covered by', through: "assertion is:\n\n", replace: '' }
    - before: 'ASSERT client.connection.key'
      insert: |+
        keys = ["key-1", "key-1-updated"]
        mock_ws = MockWebSocket(
          onConnectionAttempt: (conn) => conn.respond_with_success(ProtocolMessage(
            action: CONNECTED,
            connectionId: "connection-1",
            connectionDetails: ConnectionDetails(connectionKey: keys.shift())
          ))
        )
        install_mock(mock_ws)

        client = Realtime(options: ClientOptions(key: "appId.keyId:keySecret"))
        AWAIT_STATE client.connection.state == ConnectionState.connected
        ASSERT client.connection.key == "key-1"

        mock_ws.active_connection.simulate_disconnect()
        AWAIT_STATE client.connection.state == ConnectionState.connecting
        AWAIT_STATE client.connection.state == ConnectionState.connected

- id: realtime/unit/RTN16g2/recovery-key-null-inactive-0
  hash: '1d55fada40f8'
  clause: RTN12a, RTN14e
  reason: >-
    The first mock never answers CLOSE. The third never counts its attempts, so it accepts every one
    and the client is never SUSPENDED.
  edits:
    - after: '# Transition to CLOSING'
      insert: |
        mock_ws.onMessageFromClient = (msg) => {
          IF msg.action == CLOSE:
            mock_ws.send_to_client(ProtocolMessage(action: CLOSED))
        }
    - { before: 'mock_ws_suspended = ', insert: 'connection_attempt_count = 0' }
    - { before: '# All connections fail after', insert: 'connection_attempt_count++' }

- id: realtime/unit/RTN17e/http-uses-same-fallback-0
  hash: '095b9ce18239'
  clause: RTN17j, RTN17e, RSL2
  reason: >-
    The mock fails the connectivity check, so no fallback host is tried, and history is a list at
    /messages. The last check calls a function that nothing defines; RTN17e asks for the same host,
    which is checked above it, so it now makes sure that this is a fallback host.
  edits:
    - { find: '"/history"', all: true, replace: '"/messages"' }
    - { find: "{\n        \"items\"", through: '})', replace: '[])' }
    - { find: '200, {})', replace: '200, "yes")  # The connectivity check (RTN17j)' }
    - { find: "# Either:\n# A) Exact match\n", replace: '' }
    - find: '# Or:'
      through: 'EXTRACT_FALLBACK_ID(connected_fallback_host)'
      replace: 'ASSERT history_host CONTAINS ".fallback."'

- id: realtime/unit/RTN24/connection-details-override-2
  hash: '094115524dc5'
  clause: RTN24, RTC8a2, RTN23a
  reason: >-
    The second CONNECTED gives the connection another clientId, which the service refuses to do. No
    check looks at a detail that changed, so the test now waits past the first idle limit.
  edits:
    - { find: '"client-updated"  # Changed', replace: '"client-original"' }
    - { before: '# Start connection', insert: 'enable_fake_timers()' }
    - after: 'changes when maxIdleInterval'
      insert: |
        ADVANCE_TIME(25000)  # The limit was 10000 + 10000, and is now 20000 + 10000
        ASSERT mock_ws.events.filter(e => e.type == CONNECTION_ATTEMPT).length == 1

- id: realtime/unit/RTN25/error-reason-suspended-2
  hash: '2c56c7330599'
  clause: DF1a
  reason: >-
    The test takes the default connectionStateTtl to be 5 seconds, in a variable that the client never
    sees. It is 120. The interval between retries, and the margin for one more, grow with it.
  edits:
    - { find: '5000  # 5 seconds', replace: '120000  # DF1a' }
    - { find: 'Timeout: 500', replace: 'Timeout: 10000' }
    - { find: 'TTL + 100', replace: 'TTL + 20000' }

- id: realtime/unit/RTN25/error-reason-cleared-on-connect-4
  hash: 'be3a50d12720'
  clause: RTN17f, RTN17j
  reason: A refused attempt goes at once to a fallback host, which this mock accepts, so the client is never DISCONNECTED.
  edits:
    - { before: 'autoConnect: false', insert: 'fallbackHosts: [],' }

- id: realtime/unit/RTN23a/heartbeat-resets-timer-2
  hash: 'e75f345c8a08'
  clause: RTN23a
  reason: >-
    The first check comes when the idle limit is reached but not passed, so the test passes for an SDK
    that ignores the HEARTBEAT. It now comes a second later.
  edits:
    - { find: 'ADVANCE_TIME(2000)', nth: 1, replace: 'ADVANCE_TIME(3000)' }

- id: realtime/unit/RTN23a/any-message-resets-timer-3
  hash: '7f97cdd63d26'
  clause: RTN23a
  reason: >-
    Two steps reach the idle limit but do not pass it, so the test passes for an SDK that ignores one
    of the messages. The steps are now longer.
  edits:
    - { find: '1500', all: true, replace: '2000' }

- id: realtime/unit/RTN23b/ping-frame-resets-timer-2
  hash: 'cb1656426736'
  clause: RTN23a, RTN23b
  reason: >-
    The first check comes when the idle limit is reached but not passed, so the test passes for an SDK
    that ignores the ping. It now comes a second later.
  edits:
    - { find: 'ADVANCE_TIME(2000)', nth: 1, replace: 'ADVANCE_TIME(3000)' }

- id: realtime/unit/RTN23b/any-message-resets-timer-3
  hash: '6266c6d33b82'
  clause: RTN23a, RTN23b
  reason: >-
    Two steps reach the idle limit but do not pass it, so the test passes for an SDK that ignores
    pings. The steps are now longer.
  edits:
    - { find: '1500', all: true, replace: '2000' }

- id: realtime/unit/RTN23b/multiple-pings-keep-alive-6
  hash: 'c89cfba50bc6'
  clause: RTN23b, RTN15a
  reason: >-
    An SDK that ignores pings reconnects at once, and so is CONNECTED at every check. The test now
    counts the attempts.
  edits:
    - after: '# Connection stayed alive'
      insert: 'ASSERT mock_ws.events.filter(e => e.type == CONNECTION_ATTEMPT).length == 1'

- id: realtime/unit/RTC7/disconnected-retry-timeout-2
  hash: '0a65275d7693'
  clause: RTN15a
  reason: >-
    The wait can end at the DISCONNECTED that comes before the immediate retry, which is then
    counted as an early one. The test now waits for that retry first.
  edits:
    - {
        after: '# Wait for the immediate retry',
        insert: 'AWAIT UNTIL connection_attempt_count == 2',
      }

- id: realtime/unit/RTB1a/backoff-coefficient-sequence-0
  hash: '4b26ef144204'
  clause: RTB1a
  reason: No float holds a third exactly, and no clause gives a precision. The test now allows for rounding.
  edits:
    - { find: 'coefficients[1] == 4.0 / 3.0', replace: 'abs(coefficients[1] - 4.0 / 3.0) < 0.0001' }
    - { find: 'coefficients[2] == 5.0 / 3.0', replace: 'abs(coefficients[2] - 5.0 / 3.0) < 0.0001' }

- id: realtime/unit/RTN13e/heartbeat-random-id-0
  hash: '34bfb76883a4'
  clause: RTN13e
  reason: >-
    The right HEARTBEAT follows the wrong one at once, so the test passes for an SDK that takes either.
    It now comes later, and the ping must not end before it.
  edits:
    - { before: '# Then send a HEARTBEAT', insert: 'WAIT(100)' }
    - { before: 'duration = AWAIT', insert: 'started = now()' }
    - { before: 'ASSERT duration IS NOT', insert: 'ASSERT now() - started >= 100' }

- id: realtime/unit/RTN13e/no-id-heartbeat-ignored-1
  hash: 'c7909684a0c0'
  clause: RTN13e
  reason: >-
    The right HEARTBEAT follows the wrong one at once, so the test passes for an SDK that takes either.
    It now comes later, and the ping must not end before it.
  edits:
    - { before: '# Then send the correct', insert: 'WAIT(100)' }
    - { before: 'duration = AWAIT', insert: 'started = now()' }
    - { before: 'ASSERT duration IS NOT', insert: 'ASSERT now() - started >= 100' }

- file: realtime/unit/client/realtime_client.md
  heading: Realtime-Specific Verification for Shared Options
  hash: 'c96a9b234354'
  clause: RSC18, RTN2a
  reason: >-
    These blocks have no Test ID, so no SDK runs them. The heading now says that they are examples.
    To make them tests, give each an ID.
  edits:
    - { find: '### Realtime-Specific', replace: '### Examples: Realtime-Specific' }

- file: realtime/unit/client/realtime_client.md
  heading: Standard Query Parameters
  hash: '87784e3aaeb6'
  clause: RTN2
  reason: >-
    This block has no Test ID, so no SDK runs it. The heading now says that it is an example. To make
    it a test, give it an ID.
  edits:
    - { find: '### Standard', replace: '### Example: Standard' }
