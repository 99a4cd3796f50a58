# Errata for the unit tests of what batchPublish() sends. Upstream has them as prose.

- id: rest/unit/RSC22c/single-spec-post-messages-0
  hash: '1fb915f39299'
  clause: RSC22c
  reason: The test is written as sentences, so nothing runs.
  edits:
    - find: 'Given a'
      through: '"hello" }]'
      replace: |-
        mock_http = MockHttpClient(onRequest: (req) => req.respond_with(201, [
          { "successCount": 2, "failureCount": 0, "results": [
            { "channel": channel_name_1, "messageId": "msg", "serials": ["s1"] },
            { "channel": channel_name_2, "messageId": "msg", "serials": ["s1"] }
          ] }
        ]))
        install_mock(mock_http)
        client = Rest(options: ClientOptions(key: "appId.keyId:keySecret", useBinaryProtocol: false))

        AWAIT client.batchPublish(
          BatchPublishSpec(channels: [channel_name_1, channel_name_2], messages: [Message(name: "event", data: "hello")])
        )

        request = mock_http.captured_requests[0]
        ASSERT request.method == "POST"
        ASSERT request.url.path == "/messages"

        # The service takes one spec alone or in a list
        body = parse_json(request.body)
        specs = body IS List ? body : [body]
        ASSERT specs.length == 1
        ASSERT specs[0]["channels"] == [channel_name_1, channel_name_2]
        ASSERT specs[0]["messages"].map(m => [m["name"], m["data"]]) == [["event", "hello"]]

- id: rest/unit/RSC22c/array-specs-post-messages-0
  hash: 'e83073af5db5'
  clause: RSC22c
  reason: The test is written as sentences, so nothing runs.
  edits:
    - find: 'Given a'
      through: 'containing both specs'
      replace: |-
        mock_http = MockHttpClient(onRequest: (req) => req.respond_with(201, [
          { "successCount": 1, "failureCount": 0, "results": [
            { "channel": channel_name_1, "messageId": "msg1", "serials": ["s1"] }
          ] },
          { "successCount": 1, "failureCount": 0, "results": [
            { "channel": channel_name_2, "messageId": "msg2", "serials": ["s2"] }
          ] }
        ]))
        install_mock(mock_http)
        client = Rest(options: ClientOptions(key: "appId.keyId:keySecret", useBinaryProtocol: false))

        AWAIT client.batchPublish([
          BatchPublishSpec(channels: [channel_name_1], messages: [Message(data: "d1")]),
          BatchPublishSpec(channels: [channel_name_2], messages: [Message(data: "d2")])
        ])

        request = mock_http.captured_requests[0]
        ASSERT request.method == "POST"
        ASSERT request.url.path == "/messages"

        body = parse_json(request.body)
        ASSERT body.map(spec => spec["channels"]) == [[channel_name_1], [channel_name_2]]
        ASSERT body.map(spec => spec["messages"][0]["data"]) == ["d1", "d2"]

- id: rest/unit/RSC22c/messages-encoded-per-rsl4-0
  hash: '4603a24c1924'
  clause: RSC22c, RSL4d
  reason: The test is written as sentences, so nothing runs.
  edits:
    - find: 'Given a'
      through: 'encoding: "json"'
      replace: |-
        mock_http = MockHttpClient(onRequest: (req) => req.respond_with(201, [
          { "successCount": 1, "failureCount": 0, "results": [
            { "channel": channel_name, "messageId": "msg", "serials": ["s1", "s2", "s3"] }
          ] }
        ]))
        install_mock(mock_http)
        client = Rest(options: ClientOptions(key: "appId.keyId:keySecret", useBinaryProtocol: false))

        AWAIT client.batchPublish([
          BatchPublishSpec(channels: [channel_name], messages: [
            Message(data: "text"),
            Message(data: bytes([0x01, 0x02, 0x03])),
            Message(data: { "key": "value" })
          ])
        ])

        messages = parse_json(mock_http.captured_requests[0].body)[0]["messages"]
        ASSERT messages[0]["data"] == "text"
        ASSERT messages[0]["encoding"] IS null
        ASSERT messages[1]["data"] == "AQID"
        ASSERT messages[1]["encoding"] == "base64"
        ASSERT messages[2]["encoding"] == "json"
        ASSERT parse_json(messages[2]["data"]) == { "key": "value" }

- id: rest/unit/RSC22c/uses-configured-auth-0
  hash: '11b41698f738'
  clause: RSA3b, RSA11
  reason: The test is written as sentences, so nothing runs.
  edits:
    - find: 'Given a REST client with token'
      through: 'Bearer <token>'
      replace: |-
        mock_http = MockHttpClient(onRequest: (req) => req.respond_with(201, [
          { "successCount": 1, "failureCount": 0, "results": [
            { "channel": channel_name, "messageId": "msg", "serials": ["s1"] }
          ] }
        ]))
        install_mock(mock_http)
        client = Rest(options: ClientOptions(token: "batch-token"))

        AWAIT client.batchPublish([
          BatchPublishSpec(channels: [channel_name], messages: [Message(name: "event", data: "hello")])
        ])

        authorization = mock_http.captured_requests[0].headers["Authorization"]
        ASSERT authorization IN ["Bearer batch-token", "Bearer " + base64_encode("batch-token")]
    - find: 'Given a REST client with basic'
      through: '<base64(key)>'
      replace: |-
        mock_http = MockHttpClient(onRequest: (req) => req.respond_with(201, [
          { "successCount": 1, "failureCount": 0, "results": [
            { "channel": channel_name, "messageId": "msg", "serials": ["s1"] }
          ] }
        ]))
        install_mock(mock_http)
        client = Rest(options: ClientOptions(key: "appId.keyId:keySecret"))

        AWAIT client.batchPublish([
          BatchPublishSpec(channels: [channel_name], messages: [Message(name: "event", data: "hello")])
        ])

        authorization = mock_http.captured_requests[0].headers["Authorization"]
        ASSERT authorization == "Basic " + base64_encode("appId.keyId:keySecret")

- id: rest/unit/RSC22d/idempotent-ids-generated-0
  hash: '7bd801abbed8'
  clause: RSC22d, RSL1k1
  reason: The test is written as sentences, so nothing runs.
  edits:
    - find: 'Given a'
      through: 'separate base ID'
      replace: |-
        mock_http = MockHttpClient(onRequest: (req) => req.respond_with(201, [
          { "successCount": 1, "failureCount": 0, "results": [
            { "channel": "first", "messageId": "msg", "serials": ["s1", "s2"] }
          ] },
          { "successCount": 1, "failureCount": 0, "results": [
            { "channel": "second", "messageId": "msg", "serials": ["s1", "s2"] }
          ] }
        ]))
        install_mock(mock_http)
        client = Rest(options: ClientOptions(key: "appId.keyId:keySecret", idempotentRestPublishing: true, useBinaryProtocol: false))

        AWAIT client.batchPublish([
          BatchPublishSpec(channels: ["first"], messages: [Message(data: "a"), Message(data: "b")]),
          BatchPublishSpec(channels: ["second"], messages: [Message(data: "c"), Message(data: "d")])
        ])

        body = parse_json(mock_http.captured_requests[0].body)
        base_ids = []
        FOR spec IN body:
          ids = spec["messages"].map(m => m["id"])
          ASSERT ids[0] IS String
          base_id = ids[0].split(":")[0]
          ASSERT base_id.length >= 12  # Nine bytes or more, in base64
          ASSERT ids == [base_id + ":0", base_id + ":1"]
          base_ids.append(base_id)
        ASSERT base_ids[0] != base_ids[1]

- id: rest/unit/RSC22d/explicit-ids-preserved-0
  hash: '4314d3bde3a3'
  clause: RSC22d, RSL1k3
  reason: The test is written as sentences, so nothing runs.
  edits:
    - find: 'Given a'
      through: '(not overwritten)'
      replace: |-
        mock_http = MockHttpClient(onRequest: (req) => req.respond_with(201, [
          { "successCount": 1, "failureCount": 0, "results": [
            { "channel": "test", "messageId": "msg", "serials": ["s1", "s2"] }
          ] }
        ]))
        install_mock(mock_http)
        client = Rest(options: ClientOptions(key: "appId.keyId:keySecret", idempotentRestPublishing: true, useBinaryProtocol: false))

        AWAIT client.batchPublish([
          BatchPublishSpec(channels: ["test"], messages: [Message(id: "mine:0", data: "a"), Message(id: "mine:1", data: "b")])
        ])

        messages = parse_json(mock_http.captured_requests[0].body)[0]["messages"]
        ASSERT messages.map(m => m["id"]) == ["mine:0", "mine:1"]

- id: rest/unit/RSC22d/ids-not-generated-disabled-0
  hash: '09382f7c3db1'
  clause: RSC22d
  reason: The test is written as sentences, so nothing runs.
  edits:
    - find: 'Given a'
      through: 'without id fields'
      replace: |-
        mock_http = MockHttpClient(onRequest: (req) => req.respond_with(201, [
          { "successCount": 1, "failureCount": 0, "results": [
            { "channel": "test", "messageId": "msg", "serials": ["s1"] }
          ] }
        ]))
        install_mock(mock_http)
        client = Rest(options: ClientOptions(key: "appId.keyId:keySecret", idempotentRestPublishing: false, useBinaryProtocol: false))

        AWAIT client.batchPublish([
          BatchPublishSpec(channels: ["test"], messages: [Message(name: "event", data: "hello")])
        ])

        messages = parse_json(mock_http.captured_requests[0].body)[0]["messages"]
        ASSERT "id" NOT IN messages[0]

- id: rest/unit/BSP2a/channels-array-strings-0
  hash: 'ed17967d6ae3'
  clause: BSP2a
  reason: The test is written as sentences, so nothing runs.
  edits:
    - find: 'Given a'
      through: 'as a string array'
      replace: |-
        mock_http = MockHttpClient(onRequest: (req) => req.respond_with(201, [
          { "successCount": 3, "failureCount": 0, "results": [
            { "channel": channel_name_1, "messageId": "msg", "serials": ["s1"] },
            { "channel": channel_name_2, "messageId": "msg", "serials": ["s1"] },
            { "channel": channel_name_3, "messageId": "msg", "serials": ["s1"] }
          ] }
        ]))
        install_mock(mock_http)
        client = Rest(options: ClientOptions(key: "appId.keyId:keySecret", useBinaryProtocol: false))

        AWAIT client.batchPublish([
          BatchPublishSpec(channels: [channel_name_1, channel_name_2, channel_name_3], messages: [Message(name: "event", data: "hello")])
        ])

        body = parse_json(mock_http.captured_requests[0].body)
        ASSERT body[0]["channels"] == [channel_name_1, channel_name_2, channel_name_3]

- id: rest/unit/BSP2b/messages-array-objects-0
  hash: 'cfba3ffae73c'
  clause: BSP2b, RSL4d
  reason: The test is written as sentences, so nothing runs.
  edits:
    - find: 'Given a'
      through: 'And each message is serialized according to TM* rules'
      replace: |-
        mock_http = MockHttpClient(onRequest: (req) => req.respond_with(201, [
          { "successCount": 1, "failureCount": 0, "results": [
            { "channel": channel_name, "messageId": "msg", "serials": ["s1", "s2"] }
          ] }
        ]))
        install_mock(mock_http)
        client = Rest(options: ClientOptions(key: "appId.keyId:keySecret", useBinaryProtocol: false))

        AWAIT client.batchPublish([
          BatchPublishSpec(channels: [channel_name], messages: [
            Message(name: "event1", data: "data1"),
            Message(name: "event2", data: { "key": "value" })
          ])
        ])

        messages = parse_json(mock_http.captured_requests[0].body)[0]["messages"]
        ASSERT messages.map(m => m["name"]) == ["event1", "event2"]
        ASSERT messages[0]["data"] == "data1"
        ASSERT messages[1]["encoding"] == "json"
        ASSERT parse_json(messages[1]["data"]) == { "key": "value" }

- id: rest/unit/RSC22/standard-headers-included-0
  hash: 'ca19bf4bb40b'
  clause: RSC7e, RSC7d, RSC8c
  reason: >-
    The test is written as sentences, so nothing runs. They also name protocol version 2, where CSV2
    leaves the number to the version of the features spec.
  edits:
    - find: 'Given a'
      through: 'application/json'
      replace: |-
        mock_http = MockHttpClient(onRequest: (req) => req.respond_with(201, [
          { "successCount": 1, "failureCount": 0, "results": [
            { "channel": channel_name, "messageId": "msg", "serials": ["s1"] }
          ] }
        ]))
        install_mock(mock_http)
        client = Rest(options: ClientOptions(key: "appId.keyId:keySecret", useBinaryProtocol: false))

        AWAIT client.batchPublish([
          BatchPublishSpec(channels: [channel_name], messages: [Message(name: "event", data: "hello")])
        ])

        request = mock_http.captured_requests[0]
        ASSERT request.headers["X-Ably-Version"] matches pattern "^[0-9]+$"
        ASSERT request.headers["Ably-Agent"] matches pattern "ably-[a-z-]+/[0-9]"
        ASSERT request.headers["Content-Type"] STARTS WITH "application/json"

- id: rest/unit/RSC22/request-id-included-0
  hash: 'acee56ebad4a'
  clause: RSC7c
  reason: The test is written as sentences, so nothing runs.
  edits:
    - find: 'Given a'
      through: 'a unique identifier'
      replace: |-
        mock_http = MockHttpClient(onRequest: (req) => req.respond_with(201, [
          { "successCount": 1, "failureCount": 0, "results": [
            { "channel": channel_name, "messageId": "msg", "serials": ["s1"] }
          ] }
        ]))
        install_mock(mock_http)
        client = Rest(options: ClientOptions(key: "appId.keyId:keySecret", addRequestIds: true))

        FOR i IN 1..2:
          AWAIT client.batchPublish([
            BatchPublishSpec(channels: [channel_name], messages: [Message(name: "event", data: "hello")])
          ])

        request_ids = mock_http.captured_requests.map(r => r.url.query_params["request_id"])
        ASSERT request_ids[0] matches pattern "^[A-Za-z0-9_=-]{12,}$"
        ASSERT request_ids[1] != request_ids[0]

- id: rest/unit/RSC22/multiple-messages-per-channel-0
  hash: 'f92246ca0ed3'
  clause: BSP2b, BPR2c
  reason: The test is written as sentences, so nothing runs.
  edits:
    - find: 'Given a'
      through: 'were processed'
      replace: |-
        payloads = ["data-${i}" FOR i IN 1..100]
        serials = ["serial-${i}" FOR i IN 1..100]

        mock_http = MockHttpClient(onRequest: (req) => req.respond_with(201, [
          { "successCount": 1, "failureCount": 0, "results": [
            { "channel": channel_name, "messageId": "msg", "serials": serials }
          ] }
        ]))
        install_mock(mock_http)
        client = Rest(options: ClientOptions(key: "appId.keyId:keySecret", useBinaryProtocol: false))

        results = AWAIT client.batchPublish([
          BatchPublishSpec(channels: [channel_name], messages: payloads.map(p => Message(data: p)))
        ])

        messages = parse_json(mock_http.captured_requests[0].body)[0]["messages"]
        ASSERT messages.map(m => m["data"]) == payloads
        ASSERT results[0].results[0].serials == serials

- id: rest/unit/RSC22/multiple-channels-multiple-messages-0
  hash: 'aa799e61cd23'
  clause: BSP2, BPR2c
  reason: The test is written as sentences, so nothing runs.
  edits:
    - find: 'Given a'
      through: '(one per channel)'
      replace: |-
        mock_http = MockHttpClient(onRequest: (req) => req.respond_with(201, [
          { "successCount": 3, "failureCount": 0, "results": [
            { "channel": channel_name_1, "messageId": "msg", "serials": ["s1", "s2", "s3"] },
            { "channel": channel_name_2, "messageId": "msg", "serials": ["s1", "s2", "s3"] },
            { "channel": channel_name_3, "messageId": "msg", "serials": ["s1", "s2", "s3"] }
          ] }
        ]))
        install_mock(mock_http)
        client = Rest(options: ClientOptions(key: "appId.keyId:keySecret", useBinaryProtocol: false))

        results = AWAIT client.batchPublish([
          BatchPublishSpec(channels: [channel_name_1, channel_name_2, channel_name_3], messages: [
            Message(data: "a"), Message(data: "b"), Message(data: "c")
          ])
        ])

        body = parse_json(mock_http.captured_requests[0].body)
        ASSERT body[0]["channels"] == [channel_name_1, channel_name_2, channel_name_3]
        ASSERT body[0]["messages"].map(m => m["data"]) == ["a", "b", "c"]
        ASSERT results[0].results.map(r => r.channel) == [channel_name_1, channel_name_2, channel_name_3]
        ASSERT results[0].results.map(r => r.serials.length) == [3, 3, 3]
