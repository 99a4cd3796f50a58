# Errata for the tests of the integration and proxy tiers.

- id: realtime/integration/RSA7/mismatched-clientid-fails-1
  hash: '71b617a7542d'
  clause: RSA15c
  reason: >-
    The constructor cannot know the clientId of a token that it has not asked for yet. It is the
    connection that fails, as the test's own note says.
  edits:
    - { find: '# ClientOptions constructor should', through: "mismatched clientId\n", replace: '' }
    - { find: "# This is validated client-side per RSA7\n", replace: '' }
    - { find: 'EXPECT THROW creating', replace: 'client =' }
    - after: 'with error code 40102'
      insert: |
        client.connect()
        AWAIT_STATE client.connection.state == ConnectionState.failed
          WITH timeout: 15 seconds
        ASSERT client.connection.errorReason.code == 40102

- id: realtime/integration/RTN4b/successful-connection-0
  hash: 'f265e38dc0b8'
  clause: RTN3, TO3e
  reason: A client connects as soon as it is built unless autoConnect is false, so it is not INITIALIZED when the test looks.
  edits:
    - { after: 'key: api_key', insert: 'autoConnect: false,' }

- id: realtime/integration/RTL18/recovery-message-id-mismatch-0
  hash: '759993046c31'
  clause: RTL18
  reason: The condition of the last wait is a sentence. It is now an expression.
  edits:
    - find: '(unique message names'
      through: '0..length(test_data)-1'
      replace: 'count_unique(received_messages.map(m => m.name)) == length(test_data)'

- id: realtime/proxy/RTN15h1/token-error-nonrenewable-failed-0
  hash: '1e653ab01494'
  clause: RSA4a2
  reason: The clause gives the code 40171, and does not say which of the two statuses of an authentication failure goes with it.
  edits:
    - { find: 'statusCode == 401', replace: 'statusCode IN [401, 403]' }

- id: realtime/proxy/RTN19a/unacked-resent-on-resume-0
  hash: '4e6d31deb101'
  clause: RTN19a
  reason: >-
    The poll searches the proxy's log in sentences. The last filter could match nothing, because a logged
    frame has the type ws_frame, a direction and a numeric action.
  edits:
    - find: 'log has ws_frame client_to_server action==15'
      replace: 'log.any(e => e.type == "ws_frame" AND e.direction == "client_to_server" AND e.message.action == 15)'
    - find: 'log has ws_frame server_to_client'
      through: 'with ruleMatched'
      replace: 'log.any(e => e.type == "ws_frame" AND e.message.action == 1 AND e.ruleMatched IS NOT null)'
    - { find: '"ws_frame_to_server"', replace: '"ws_frame" AND e.direction == "client_to_server"' }
    - { find: '== "MESSAGE"', replace: '== 15' }

- id: rest/integration/RSC24/restricted-key-channel-failure-1
  hash: '13e3b939b7a5'
  clause: 'service: the members of a connection leave when it closes'
  reason: The test closes the realtime client, and then expects its member to be present. It now closes it last.
  edits:
    - { find: "\nAWAIT realtime.close()\n", replace: '' }
    - {
        find: 'No cleanup needed',
        through: 'connection to close.',
        replace: "```pseudo\nAWAIT realtime.close()\n```",
      }

- id: rest/integration/TG4/first-retrieves-page-0
  hash: 'b33046cdcafa'
  clause: TG3
  reason: A range includes its end, as in the test's own set-up, so the last loop reads one item past the page.
  edits:
    - { find: '0..first_page.items.length', replace: '0..first_page.items.length - 1' }

- id: rest/integration/RSH1a/push-publish-clientid-0
  hash: 'e688a5c9ee53'
  clause: RSH1a
  reason: Only a comment says that the call must succeed. That is now a check.
  edits:
    - { find: "  }\n)", replace: "  }\n) SUCCEEDS" }

- id: rest/integration/RSH1b4/remove-nonexistent-device-1
  hash: '614c4a62c62f'
  clause: RSH1b4
  reason: Only a comment says that the call must succeed. That is now a check.
  edits:
    - { find: 'random_id())', replace: 'random_id()) SUCCEEDS' }

- id: rest/integration/RSH1c4/remove-nonexistent-subscription-1
  hash: '551f71c111c2'
  clause: RSH1c4
  reason: Only a comment says that the call must succeed. That is now a check.
  edits:
    - { find: "-client\"\n))", replace: "-client\"\n)) SUCCEEDS" }

- id: rest/integration/RSP5/decode-encrypted-data-2
  hash: 'a2bdb0ae3ba1'
  clause: RSP5, RSL6b
  reason: Data that an SDK fails to decrypt is still delivered, so it is never null. The test now expects the fixture's plain text.
  edits:
    - {
        find: 'data IS NOT null',
        through: 'fixture content',
        replace: 'data == { "example": { "json": "Object" } }',
      }

- id: rest/integration/RSH1a/push-publish-invalid-recipient-1
  hash: '7c649861ba70'
  clause: RSH1a
  reason: >-
    The test wants the service's error, but an SDK must refuse an empty recipient before it sends
    anything. The recipient is now one that only the service can know to be invalid.
  edits:
    - { find: 'an empty recipient', replace: 'an invalid recipient' }
    - { find: 'recipient: {}', replace: 'recipient: { "transportType": "unknown" }' }
