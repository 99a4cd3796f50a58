# Errata for the unit tests of what batchPublish() returns or raises. Upstream has them as prose.

- id: rest/unit/RSC22c/single-spec-single-result-0
  hash: '7258234303f1'
  clause: RSC22b, BAR2
  reason: >-
    The test is written as sentences, so nothing runs. Its reply also lacks the list of BatchResults
    in which the service gives a result.
  edits:
    - find: 'Given a'
      through: 'result for channel_name'
      replace: |-
        mock_http = MockHttpClient(onRequest: (req) => req.respond_with(201, [
          { "successCount": 1, "failureCount": 0, "results": [
            { "channel": channel_name, "messageId": "msg", "serials": ["s1"] }
          ] }
        ]))
        install_mock(mock_http)
        client = Rest(options: ClientOptions(key: "appId.keyId:keySecret"))

        result = AWAIT client.batchPublish(
          BatchPublishSpec(channels: [channel_name], messages: [Message(name: "event", data: "hello")])
        )

        ASSERT result IS NOT List
        ASSERT result.successCount == 1
        ASSERT result.results.map(r => r.channel) == [channel_name]

- id: rest/unit/RSC22c/array-specs-array-results-0
  hash: '342dfaafdd5f'
  clause: RSC22b, BAR2
  reason: >-
    The test is written as sentences, so nothing runs. Its reply also lacks the list of BatchResults
    in which the service gives a result.
  edits:
    - find: 'Given a'
      through: 'the respective spec'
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
        client = Rest(options: ClientOptions(key: "appId.keyId:keySecret"))

        results = AWAIT client.batchPublish([
          BatchPublishSpec(channels: [channel_name_1], messages: [Message(name: "event", data: "hello")]),
          BatchPublishSpec(channels: [channel_name_2], messages: [Message(name: "event", data: "hello")])
        ])

        ASSERT results.length == 2
        ASSERT results[0].results[0].channel == channel_name_1
        ASSERT results[1].results[0].channel == channel_name_2

- id: rest/unit/RSC22c/multiple-channels-multiple-results-0
  hash: '4d13023ea4b8'
  clause: RSC22b, BAR2
  reason: The test is written as sentences, so nothing runs.
  edits:
    - find: 'Given a'
      through: 'all three channels'
      replace: |-
        mock_http = MockHttpClient(onRequest: (req) => req.respond_with(201, [
          { "successCount": 3, "failureCount": 0, "results": [
            { "channel": channel_name_1, "messageId": "msg", "serials": ["s1"] },
            { "channel": channel_name_2, "messageId": "msg", "serials": ["s1"] },
            { "channel": channel_name_3, "messageId": "msg", "serials": ["s1"] }
          ] }
        ]))
        install_mock(mock_http)
        client = Rest(options: ClientOptions(key: "appId.keyId:keySecret"))

        results = AWAIT client.batchPublish([
          BatchPublishSpec(channels: [channel_name_1, channel_name_2, channel_name_3], messages: [Message(name: "event", data: "hello")])
        ])

        ASSERT results.length == 1
        ASSERT results[0].successCount == 3
        ASSERT results[0].results.map(r => r.channel) == [channel_name_1, channel_name_2, channel_name_3]

- id: rest/unit/BPR2a/success-channel-name-0
  hash: '059f4d2de0d4'
  clause: BPR2a, RSC22b
  reason: >-
    The test is written as sentences, so nothing runs. Its reply also lacks the list of BatchResults
    in which the service gives a result.
  edits:
    - find: 'Given a'
      through: 'equals channel_name'
      replace: |-
        mock_http = MockHttpClient(onRequest: (req) => req.respond_with(201, [
          { "successCount": 1, "failureCount": 0, "results": [
            { "channel": channel_name, "messageId": "msg", "serials": ["s1"] }
          ] }
        ]))
        install_mock(mock_http)
        client = Rest(options: ClientOptions(key: "appId.keyId:keySecret"))

        results = AWAIT client.batchPublish([
          BatchPublishSpec(channels: [channel_name], messages: [Message(name: "event", data: "hello")])
        ])

        result = results[0].results[0]
        ASSERT result.channel == channel_name

- id: rest/unit/BPR2b/success-message-id-prefix-0
  hash: '6123cc09c2e9'
  clause: BPR2b, RSC22b
  reason: >-
    The test is written as sentences, so nothing runs. Its reply also lacks the list of BatchResults
    in which the service gives a result.
  edits:
    - find: 'Given a'
      through: 'equals "unique-id-prefix"'
      replace: |-
        mock_http = MockHttpClient(onRequest: (req) => req.respond_with(201, [
          { "successCount": 1, "failureCount": 0, "results": [
            { "channel": channel_name, "messageId": "unique-id-prefix", "serials": ["s1", "s2"] }
          ] }
        ]))
        install_mock(mock_http)
        client = Rest(options: ClientOptions(key: "appId.keyId:keySecret"))

        results = AWAIT client.batchPublish([
          BatchPublishSpec(channels: [channel_name], messages: [Message(data: "a"), Message(data: "b")])
        ])

        result = results[0].results[0]
        ASSERT result.messageId == "unique-id-prefix"

- id: rest/unit/BPR2c/serials-array-0
  hash: '9e9ec496dc89'
  clause: BPR2c, RSC22b
  reason: >-
    The test is written as sentences, so nothing runs. Its reply also lacks the list of BatchResults
    in which the service gives a result.
  edits:
    - find: 'Given a'
      through: 'messages published'
      replace: |-
        mock_http = MockHttpClient(onRequest: (req) => req.respond_with(201, [
          { "successCount": 1, "failureCount": 0, "results": [
            { "channel": channel_name, "messageId": "msg", "serials": ["s1", "s2", "s3"] }
          ] }
        ]))
        install_mock(mock_http)
        client = Rest(options: ClientOptions(key: "appId.keyId:keySecret"))

        results = AWAIT client.batchPublish([
          BatchPublishSpec(channels: [channel_name], messages: [Message(data: "a"), Message(data: "b"), Message(data: "c")])
        ])

        result = results[0].results[0]
        ASSERT result.serials == ["s1", "s2", "s3"]

- id: rest/unit/BPR2c/serials-null-conflated-0
  hash: 'e612df37cc20'
  clause: BPR2c, RSC22b
  reason: >-
    The test is written as sentences, so nothing runs. Its reply also lacks the list of BatchResults
    in which the service gives a result.
  edits:
    - find: 'Given a'
      through: 'due to conflation'
      replace: |-
        mock_http = MockHttpClient(onRequest: (req) => req.respond_with(201, [
          { "successCount": 1, "failureCount": 0, "results": [
            { "channel": channel_name, "messageId": "msg", "serials": ["s1", null, "s3"] }
          ] }
        ]))
        install_mock(mock_http)
        client = Rest(options: ClientOptions(key: "appId.keyId:keySecret"))

        results = AWAIT client.batchPublish([
          BatchPublishSpec(channels: [channel_name], messages: [Message(data: "a"), Message(data: "b"), Message(data: "c")])
        ])

        result = results[0].results[0]
        ASSERT result.serials == ["s1", null, "s3"]

- id: rest/unit/BPF2a/failure-channel-name-0
  hash: 'fb8372fcd14c'
  clause: BPF2a, RSC22b
  reason: >-
    The test is written as sentences, so nothing runs. Its reply also lacks the list of BatchResults
    in which the service gives a result.
  edits:
    - find: 'Given a'
      through: 'equals channel_name'
      replace: |-
        mock_http = MockHttpClient(onRequest: (req) => req.respond_with(201, [
          { "successCount": 0, "failureCount": 1, "results": [
            { "channel": channel_name, "error": { "code": 40160, "statusCode": 401, "message": "Not permitted" } }
          ] }
        ]))
        install_mock(mock_http)
        client = Rest(options: ClientOptions(key: "appId.keyId:keySecret"))

        results = AWAIT client.batchPublish([
          BatchPublishSpec(channels: [channel_name], messages: [Message(name: "event", data: "hello")])
        ])

        result = results[0].results[0]
        ASSERT result.channel == channel_name

- id: rest/unit/BPF2b/failure-error-info-0
  hash: '3170524acb90'
  clause: BPF2b, RSC22b
  reason: >-
    The test is written as sentences, so nothing runs. Its reply also lacks the list of BatchResults
    in which the service gives a result.
  edits:
    - find: 'Given a'
      through: 'contains "not permitted"'
      replace: |-
        mock_http = MockHttpClient(onRequest: (req) => req.respond_with(201, [
          { "successCount": 0, "failureCount": 1, "results": [
            { "channel": channel_name, "error": { "code": 40160, "statusCode": 401, "message": "Publishing is not permitted" } }
          ] }
        ]))
        install_mock(mock_http)
        client = Rest(options: ClientOptions(key: "appId.keyId:keySecret"))

        results = AWAIT client.batchPublish([
          BatchPublishSpec(channels: [channel_name], messages: [Message(name: "event", data: "hello")])
        ])

        result = results[0].results[0]
        ASSERT result.error IS ErrorInfo
        ASSERT result.error.code == 40160
        ASSERT result.error.statusCode == 401
        ASSERT result.error.message CONTAINS "not permitted"

- id: rest/unit/RSC22c/partial-success-mixed-results-0
  hash: 'd6c036279f86'
  clause: RSC22b, BAR2
  reason: >-
    The test is written as sentences, so nothing runs. Its reply also lacks the list of BatchResults
    in which the service gives a result.
  edits:
    - find: 'Given a'
      through: 'is a BatchPublishFailureResult'
      replace: |-
        mock_http = MockHttpClient(onRequest: (req) => req.respond_with(201, [
          { "successCount": 1, "failureCount": 1, "results": [
            { "channel": channel_name_allowed, "messageId": "msg", "serials": ["s1"] },
            { "channel": channel_name_restricted, "error": { "code": 40160, "statusCode": 401, "message": "Not permitted" } }
          ] }
        ]))
        install_mock(mock_http)
        client = Rest(options: ClientOptions(key: "appId.keyId:keySecret"))

        results = AWAIT client.batchPublish([
          BatchPublishSpec(channels: [channel_name_allowed, channel_name_restricted], messages: [Message(name: "event", data: "hello")])
        ])

        ASSERT results[0].successCount == 1
        ASSERT results[0].failureCount == 1
        ASSERT results[0].results.map(r => r.channel) == [channel_name_allowed, channel_name_restricted]
        ASSERT results[0].results[0] IS BatchPublishSuccessResult
        ASSERT results[0].results[1] IS BatchPublishFailureResult

- id: rest/unit/RSC22c/distinguish-success-failure-0
  hash: '9eace5e4f369'
  clause: BPR2, BPF2
  reason: The test is written as sentences, so nothing runs.
  edits:
    - find: 'Given a'
      through: 'have error field'
      replace: |-
        mock_http = MockHttpClient(onRequest: (req) => req.respond_with(201, [
          { "successCount": 1, "failureCount": 1, "results": [
            { "channel": "restricted", "error": { "code": 40160, "statusCode": 401, "message": "Not permitted" } },
            { "channel": channel_name, "messageId": "msg", "serials": ["s1"] }
          ] }
        ]))
        install_mock(mock_http)
        client = Rest(options: ClientOptions(key: "appId.keyId:keySecret"))

        results = AWAIT client.batchPublish([
          BatchPublishSpec(channels: ["restricted", channel_name], messages: [Message(name: "event", data: "hello")])
        ])

        failure = results[0].results[0]
        ASSERT failure IS NOT BatchPublishSuccessResult
        ASSERT failure.error.code == 40160

        success = results[0].results[1]
        ASSERT success IS NOT BatchPublishFailureResult
        ASSERT success.messageId == "msg"
        ASSERT success.serials == ["s1"]

- id: rest/unit/RSC22/empty-channels-rejected-0
  hash: 'b2acf4e5455d'
  clause: RSC22c, TI2
  reason: >-
    The test is written as sentences, so nothing runs. No clause has the SDK refuse the spec itself,
    so the mock refuses it as the service does.
  edits:
    - find: 'Given a'
      through: 'invalid request'
      replace: |-
        mock_http = MockHttpClient(onRequest: (req) => req.respond_with(400, {
          "error": { "code": 40000, "statusCode": 400, "message": "No channels" }
        }))
        install_mock(mock_http)
        client = Rest(options: ClientOptions(key: "appId.keyId:keySecret"))

        AWAIT client.batchPublish([
          BatchPublishSpec(channels: [], messages: [Message(name: "event", data: "hello")])
        ]) FAILS WITH error

        ASSERT error.statusCode == 400

- id: rest/unit/RSC22/empty-messages-rejected-0
  hash: 'a24273a384c5'
  clause: RSC22c, TI2
  reason: >-
    The test is written as sentences, so nothing runs. No clause has the SDK refuse the spec itself,
    so the mock refuses it as the service does.
  edits:
    - find: 'Given a'
      through: 'invalid request'
      replace: |-
        mock_http = MockHttpClient(onRequest: (req) => req.respond_with(400, {
          "error": { "code": 40000, "statusCode": 400, "message": "No messages" }
        }))
        install_mock(mock_http)
        client = Rest(options: ClientOptions(key: "appId.keyId:keySecret"))

        AWAIT client.batchPublish([
          BatchPublishSpec(channels: [channel_name], messages: [])
        ]) FAILS WITH error

        ASSERT error.statusCode == 400

- id: rest/unit/RSC22/server-error-propagated-0
  hash: '1d48730a6465'
  clause: RSC22c, TI2
  reason: The test is written as sentences, so nothing runs.
  edits:
    - find: 'Given a'
      through: 'statusCode equals 500'
      replace: |-
        mock_http = MockHttpClient(onRequest: (req) => req.respond_with(500, {
          "error": { "code": 50000, "statusCode": 500, "message": "Internal error" }
        }))
        install_mock(mock_http)
        client = Rest(options: ClientOptions(key: "appId.keyId:keySecret"))

        AWAIT client.batchPublish([
          BatchPublishSpec(channels: [channel_name], messages: [Message(name: "event", data: "hello")])
        ]) FAILS WITH error

        ASSERT error.code == 50000
        ASSERT error.statusCode == 500

- id: rest/unit/RSC22/auth-error-propagated-0
  hash: '40ac89bd4cf0'
  clause: RSC22c, TI2
  reason: The test is written as sentences, so nothing runs.
  edits:
    - find: 'Given a'
      through: 'statusCode equals 401'
      replace: |-
        mock_http = MockHttpClient(onRequest: (req) => req.respond_with(401, {
          "error": { "code": 40101, "statusCode": 401, "message": "Invalid credentials" }
        }))
        install_mock(mock_http)
        client = Rest(options: ClientOptions(key: "appId.keyId:keySecret"))

        AWAIT client.batchPublish([
          BatchPublishSpec(channels: [channel_name], messages: [Message(name: "event", data: "hello")])
        ]) FAILS WITH error

        ASSERT error.code == 40101
        ASSERT error.statusCode == 401
