# Errata for the unit tests of data types.

- id: rest/unit/TO/conflicting-options-validation-1
  hash: 'a8eec852f3cb'
  clause: REC1b1, RSC1b
  reason: The options are invalid as a set, but no clause makes building them fail. The test now gives them to a client.
  edits:
    - { find: "ClientOptions(\n", replace: "Rest(options: ClientOptions(\n" }
    - { find: ') FAILS WITH', nth: 1, replace: ')) FAILS WITH' }

- id: rest/unit/TP3d/connectionid-from-protocol-message-0
  hash: '2ee6c4e3176c'
  clause: TP3d
  reason: >-
    An SDK fills in the connectionId when it receives a presence message, but the test only builds a
    ProtocolMessage and reads it back. The message now reaches a client through the mock.
  edits:
    - before: 'protocol_msg = Protocol'
      insert: |+
        mock_ws = MockWebSocket(
          onConnectionAttempt: (conn) => conn.respond_with_success(CONNECTED_MESSAGE),
          onMessageFromClient: (msg) => {
            IF msg.action == ATTACH:
              mock_ws.send_to_client(ProtocolMessage(action: ATTACHED, channel: msg.channel))
          }
        )
        install_mock(mock_ws)
        client = Realtime(options: ClientOptions(key: "appId.keyId:keySecret"))
        channel = client.channels.get("test")
        received = []
        channel.presence.subscribe((member) => received.append(member))
        AWAIT_STATE channel.state == ChannelState.attached

    - after: 'action: PRESENCE'
      insert: |
        channel: "test",
        id: "proto-conn-1:0",
        timestamp: 1000,
    - { find: '"enter"', replace: '2' }
    - find: "  ]\n)"
      replace: |2-
          ]
        )
        mock_ws.send_to_client(protocol_msg)
        AWAIT UNTIL received.length == 1
    - { find: 'protocol_msg.presence', replace: 'received' }

- id: rest/unit/TP3a/id-from-protocol-message-1
  hash: '8f9248d9c018'
  clause: TP3a
  reason: >-
    An SDK fills in the id when it receives a presence message, but the test only builds a
    ProtocolMessage and reads it back. The message now reaches a client through the mock.
  edits:
    - before: 'protocol_msg = Protocol'
      insert: |+
        mock_ws = MockWebSocket(
          onConnectionAttempt: (conn) => conn.respond_with_success(CONNECTED_MESSAGE),
          onMessageFromClient: (msg) => {
            IF msg.action == ATTACH:
              mock_ws.send_to_client(ProtocolMessage(action: ATTACHED, channel: msg.channel))
          }
        )
        install_mock(mock_ws)
        client = Realtime(options: ClientOptions(key: "appId.keyId:keySecret"))
        channel = client.channels.get("test")
        received = []
        channel.presence.subscribe((member) => received.append(member))
        AWAIT_STATE channel.state == ChannelState.attached

    - after: 'action: PRESENCE'
      insert: |
        channel: "test",
        connectionId: "conn-1",
        timestamp: 1000,
    - { find: '"enter"', all: true, replace: '2' }
    - find: "  ]\n)"
      replace: |2-
          ]
        )
        mock_ws.send_to_client(protocol_msg)
        AWAIT UNTIL received.length == 2
    - { find: 'protocol_msg.presence', all: true, replace: 'received' }

- id: rest/unit/TP3g/timestamp-from-protocol-message-0
  hash: 'b3ea4286e8c7'
  clause: TP3g
  reason: >-
    An SDK fills in the timestamp when it receives a presence message, but the test only builds a
    ProtocolMessage and reads it back. The message now reaches a client through the mock.
  edits:
    - before: 'protocol_msg = Protocol'
      insert: |+
        mock_ws = MockWebSocket(
          onConnectionAttempt: (conn) => conn.respond_with_success(CONNECTED_MESSAGE),
          onMessageFromClient: (msg) => {
            IF msg.action == ATTACH:
              mock_ws.send_to_client(ProtocolMessage(action: ATTACHED, channel: msg.channel))
          }
        )
        install_mock(mock_ws)
        client = Realtime(options: ClientOptions(key: "appId.keyId:keySecret"))
        channel = client.channels.get("test")
        received = []
        channel.presence.subscribe((member) => received.append(member))
        AWAIT_STATE channel.state == ChannelState.attached

    - after: 'action: PRESENCE'
      insert: |
        channel: "test",
        id: "conn-1:0",
        connectionId: "conn-1",
    - { find: '"enter"', replace: '2' }
    - find: "  ]\n)"
      replace: |2-
          ]
        )
        mock_ws.send_to_client(protocol_msg)
        AWAIT UNTIL received.length == 1
    - { find: 'protocol_msg.presence', replace: 'received' }

- id: rest/unit/TK/token-params-to-query-string-0
  hash: 'db2650702355'
  clause: RSA8c1a
  reason: >-
    The features spec has no toQueryParams. TokenParams become a query when they are sent to an
    authUrl, so the test now reads that request.
  edits:
    - find: 'query_map = params.toQueryParams()'
      replace: |-
        mock_http = MockHttpClient(
          onRequest: (req) => req.respond_with(200, "a-token", headers: {"Content-Type": "text/plain"})
        )
        install_mock(mock_http)
        client = Rest(options: ClientOptions(authUrl: "https://auth.example.com/token"))
        AWAIT client.auth.requestToken(tokenParams: params)

        query_map = mock_http.captured_requests[0].url.query_params

- id: rest/unit/TE/token-request-to-json-1
  hash: '2a65e7a322ca'
  clause: TE1, RSA8d
  reason: >-
    The features spec has no toJson. A TokenRequest is serialised when it is exchanged for a token,
    so the test now reads that request.
  edits:
    - find: 'json_data = request.toJson()'
      replace: |-
        mock_http = MockHttpClient(
          onRequest: (req) => req.respond_with(200, {"token": "a-token", "issued": now(), "expires": now() + 3600000})
        )
        install_mock(mock_http)
        client = Rest(options: ClientOptions(authCallback: (params) => request, useBinaryProtocol: false))
        AWAIT client.auth.requestToken()

        json_data = parse_json(mock_http.captured_requests[0].body)

- id: rest/unit/MOP2a/message-operation-fields-0
  hash: '1dfa4d1c2b14'
  clause: RSL15b7
  reason: >-
    The features spec has no toJson. A MessageOperation is serialised as the version of an update,
    so the test now reads that request.
  edits:
    - after: '# Serialization'
      insert: |+
        mock_http = MockHttpClient(onRequest: (req) => req.respond_with(200, {"versionSerial": "v1"}))
        install_mock(mock_http)
        client = Rest(options: ClientOptions(key: "appId.keyId:keySecret", useBinaryProtocol: false))

        FUNCTION serialized(operation):
          AWAIT client.channels.get("test").updateMessage(Message(serial: "s1"), operation: operation)
          RETURN parse_json(mock_http.captured_requests.last.body)["version"] ?? {}

    - { find: '= op.toJson()', replace: '= AWAIT serialized(op)' }
    - { find: 'empty_op.toJson()', replace: 'AWAIT serialized(empty_op)' }

- id: rest/unit/UDR2a/update-delete-result-fields-0
  hash: '4e0ddd943cd3'
  clause: RSL15e, UDR2a
  reason: >-
    The features spec has no UpdateDeleteResult.fromJson. An SDK makes the result from the reply to
    an update, so the mock now gives each map as that reply.
  edits:
    - before: '# Non-null versionSerial'
      insert: |+
        mock_http = MockHttpClient()
        install_mock(mock_http)
        client = Rest(options: ClientOptions(key: "appId.keyId:keySecret"))

        FUNCTION result_of(response_body):
          mock_http.queue_response(200, response_body)
          RETURN AWAIT client.channels.get("test").updateMessage(Message(serial: "s1"))

    - { find: 'UpdateDeleteResult.fromJson', all: true, replace: 'AWAIT result_of' }

- id: rest/unit/TP3/presence-from-json-0
  hash: '313316e1dc88'
  clause: TP2
  reason: On the wire an action is its number, which for ENTER is 2. The test has it as text.
  edits:
    - { find: '"enter"', replace: '2' }

- id: rest/unit/TP3/presence-encoded-data-from-json-1
  hash: '6a35ad4b83e8'
  clause: TP2
  reason: On the wire an action is its number, which for ENTER is 2. The test has it as text.
  edits:
    - { find: '"enter"', replace: '2' }

- id: rest/unit/TP3/presence-to-json-2
  hash: '90b14c845bf3'
  clause: TP2
  reason: On the wire an action is its number, which for ENTER is 2. The test has it as text.
  edits:
    - { find: '"enter"', replace: '2' }

- id: rest/unit/TP3/null-attributes-omitted-3
  hash: '871cfc9e67b3'
  clause: TP2
  reason: On the wire an action is its number, which for ENTER is 2. The test has it as text.
  edits:
    - { find: '"enter"', replace: '2' }

- id: rest/unit/TP4/from-encoded-presence-0
  hash: '8d118d234ce9'
  clause: TP2
  reason: On the wire an action is its number, which for ENTER is 2. The test has it as text.
  edits:
    - { find: '"enter"', all: true, replace: '2' }

- id: rest/unit/TG/link-header-parsing-1
  hash: '5ba09cca1410'
  clause: 'service: the links of a page are relative, and have a query'
  reason: The table's Link headers hold absolute paths, which the service never sends.
  edits:
    - { find: '</path?', all: true, replace: '<./messages?' }
    - { find: '</path>', all: true, replace: '<./messages?limit=100>' }

- id: rest/unit/TM3/from-encoded-decodes-encoding-1
  hash: 'f38089bf07c9'
  clause: RSL4b, RSL6a
  reason: >-
    Base64 decodes to bytes and JSON is text, so a publisher puts a utf-8 step between them. The
    encoding lacks it.
  edits:
    - { find: '"json/base64"', replace: '"json/utf-8/base64"' }

- id: rest/unit/TO/endpoint-affects-host-0
  hash: '3fa123fe1959'
  clause: REC1a, REC1b4
  reason: >-
    The table's hosts are not those of REC1, and no check reads them. The test now has the right hosts,
    and checks where a request goes.
  edits:
    - { find: '`rest.ably.io`', replace: '`"main.realtime.ably.net"`' }
    - { find: '`test-rest.ably.io`', replace: '`"test.realtime.ably.net"`' }
    - { find: '`custom-env-rest.ably.io`', replace: '`"custom-env.realtime.ably.net"`' }
    - { find: '### Note', through: "stored correctly.\n\n", replace: '' }
    - after: 'ASSERT options.endpoint'
      insert: |

        mock_http = MockHttpClient(onRequest: (req) => req.respond_with(200, [1234567890000]))
        install_mock(mock_http)
        AWAIT Rest(options: options).time()
        ASSERT mock_http.captured_requests[0].url.host == test_case.expected_rest_host

- id: rest/unit/TM5/message-action-enum-values-0
  hash: '5dc638020d3b'
  clause: TM5, TM3
  reason: >-
    The features spec has no toInt or fromInt, so the checks need not reach the SDK. The test now
    also has the SDK decode each number.
  edits:
    - after: 'MessageAction.fromInt(5)'
      insert: |

        # Each number on the wire is decoded as its action
        FOR n IN 0..5:
          ASSERT Message.fromEncoded({ "action": n }).action == MessageAction.fromInt(n)

- id: rest/unit/TP2/presence-action-enum-values-0
  hash: 'b0cd287e5029'
  clause: TP2, TP4
  reason: >-
    The features spec gives an action no index, so the checks need not reach the SDK. The test now
    also has the SDK decode each number.
  edits:
    - after: 'PresenceAction.update.index'
      insert: |

        # Each number on the wire is decoded as its action
        actions = [PresenceAction.absent, PresenceAction.present, PresenceAction.enter, PresenceAction.leave, PresenceAction.update]
        FOR n IN 0..4:
          ASSERT PresenceMessage.fromEncoded({ "action": n }).action == actions[n]
