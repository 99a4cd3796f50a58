# Errata for the unit tests of REST channels: publishing, history, encoding, options and presence.

- id: rest/unit/RSL1a/publish-message-array-1
  hash: '0f54eefd7e28'
  clause: RSL4c3, RSL4d3
  reason: A map is sent as JSON text with the encoding "json", but the test expects the map itself on the wire.
  edits:
    - { find: 'body[1]["data"]', replace: 'parse_json(body[1]["data"])' }
    - { before: '# Note: binary data', insert: 'ASSERT body[1]["encoding"] == "json"' }

- id: rest/unit/RSL1e/null-name-and-data-0
  hash: '7648f6cfa3c9'
  clause: RSL1e, RSL1k1
  reason: >-
    The expected bodies are lists already, and the check wraps them in another. It also rules out
    every other field, such as the id that an SDK adds by default.
  edits:
    - find: 'ASSERT body == [test_case.expected_body]'
      replace: |-
        ASSERT body.length == 1
          ASSERT body[0]["name"] == test_case.expected_body[0]["name"]
          ASSERT body[0]["data"] == test_case.expected_body[0]["data"]

- id: rest/unit/RSL1i/message-size-limit-0
  hash: 'f8c37a28f0aa'
  clause: TM6a
  reason: The name counts towards the size of a message, so each message is five bytes larger than its row says.
  edits:
    - { find: '* test_case.size', replace: '* (test_case.size - length("event"))' }

- id: rest/unit/RSL1k2/same-id-on-retry-2
  hash: 'e114e51b2054'
  clause: RSL1k1
  reason: Two absent ids are equal too, so the test passes for an SDK that makes none.
  edits:
    - { before: 'ASSERT body1["id"]', insert: 'ASSERT body1["id"] IS NOT null' }

- id: rest/unit/RSL1k/mixed-ids-in-batch-1
  hash: '4cd95f9d2d01'
  clause: RSL1k1, RSL1k3
  reason: When any message of a batch has an id, the others are sent without one. The test expects an id to be made for them.
  edits:
    - {
        find: 'receive library-generated IDs',
        through: 'standard format',
        replace: 'are sent without one (RSL1k3)',
      }
    - { find: 'should be generated', replace: 'none is generated' }
    - { find: 'Library-generated ID for', replace: 'No ID for' }
    - { find: 'body[1]["id"] matches', through: '[0-9]+"', replace: '"id" NOT IN body[1]' }

- id: rest/unit/RSL2b1/default-direction-backwards-0
  hash: 'd0bf82b86974'
  clause: RSL2b2
  reason: The only check is skipped when the SDK leaves the direction to the service, as it may. The condition is now part of the check.
  edits:
    - { find: 'IF "direction" IN', replace: 'ASSERT "direction" NOT IN' }
    - { find: "query_params:\n  ASSERT", replace: "query_params\n  OR" }

- id: rest/unit/RSL2b3/default-limit-hundred-0
  hash: 'd6dbf1bbd241'
  clause: RSL2b3
  reason: The only check is skipped when the SDK leaves the limit to the service, as it may. The condition is now part of the check.
  edits:
    - { find: 'IF "limit" IN', replace: 'ASSERT "limit" NOT IN' }
    - { find: "query_params:\n  ASSERT", replace: "query_params\n  OR" }

- id: rest/unit/RSL4/encoding-fixtures-ably-common-0
  hash: '7efed2ff8add'
  clause: RSL6a1, RSL4d
  reason: >-
    ably-common has no encoding.json. The fixtures are in messages-encoding.json, which has other
    fields and gives each payload as the JSON protocol carries it.
  edits:
    - { find: '"encoding.json")', replace: '"messages-encoding.json").messages' }
    - {
        find: 'useBinaryProtocol: fixture.use_binary_protocol',
        replace: 'useBinaryProtocol: false',
      }
    - before: 'AWAIT channel.publish('
      insert: 'data = fixture.expectedType == "binary" ? hex_decode(fixture.expectedHexValue) : fixture.expectedValue'
    - { find: 'fixture.input_data', replace: 'data' }
    - {
        find: 'IF fixture.use_binary_protocol',
        through: 'body = parse_json',
        replace: 'body = parse_json',
      }
    - find: 'ASSERT body["data"] == fixture.expected_wire_data'
      replace: |-
        IF fixture.encoding == "json":
            ASSERT parse_json(body["data"]) == parse_json(fixture.data)
          ELSE:
            ASSERT body["data"] == fixture.data
    - { find: 'fixture.expected_encoding', replace: 'fixture.encoding' }

- id: rest/unit/RSL7/setoptions-updates-options-0
  hash: 'f327193182c3'
  clause: RSL7
  reason: Only a comment says that setOptions() must succeed. That is now a check.
  edits:
    - { find: '(RestChannelOptions())', replace: '(RestChannelOptions()) SUCCEEDS' }

- id: rest/unit/RSL7/setoptions-stores-options-1
  hash: '9225f84ea30c'
  clause: RSL7, RSL5a
  reason: The test checks nothing. It now sets a cipher, and checks that the next message is encrypted.
  edits:
    - { find: 'respond_with(200, [])', replace: 'respond_with(201, {"serials": ["s1"]})' }
    - find: '# Set options'
      through: 'RestChannelOptions())'
      replace: |-
        cipher = Crypto.getDefaultParams({ key: base64_decode("AAECAwQFBgcICQoLDA0ODw==") })
        AWAIT channel.setOptions(RestChannelOptions(cipher: cipher))
        AWAIT channel.publish(name: "event", data: "plain text")
    - find: '# setOptions completes'
      through: 'history operations.'
      replace: |-
        # The stored cipher is applied to the next publish
        message = parse_json(mock_http.captured_requests[0].body)
        IF message IS List:
          message = message[0]
        ASSERT message["encoding"] CONTAINS "cipher+aes-128-cbc"
        ASSERT message["data"] != "plain text"

- id: rest/unit/RSP1a/presence-channel-attribute-0
  hash: '3a74706829ba'
  clause: RSP1, RSL3
  reason: The test is written as sentences, so nothing runs.
  edits:
    - find: 'Given a REST'
      through: 'associated with channel_name'
      replace: |-
        mock_http = MockHttpClient(onRequest: (req) => req.respond_with(200, []))
        install_mock(mock_http)
        client = Rest(options: ClientOptions(key: "appId.keyId:keySecret"))

        presence = client.channels.get(channel_name).presence
        ASSERT presence IS RestPresence

        AWAIT presence.get()
        ASSERT mock_http.captured_requests[0].url.path == "/channels/" + encode_uri_component(channel_name) + "/presence"

- id: rest/unit/RSP1b/same-instance-returned-0
  hash: '56af022813a7'
  clause: RSL3
  reason: The test is written as sentences, so nothing runs.
  edits:
    - find: 'Given a REST'
      through: 'returned each time'
      replace: |-
        client = Rest(options: ClientOptions(key: "appId.keyId:keySecret"))
        channel = client.channels.get(channel_name)

        presence = channel.presence
        ASSERT presence IS NOT null
        ASSERT channel.presence IS SAME AS presence

- id: rest/unit/RSP5/decode-cipher-channel-7
  hash: 'ed5c6a5e1ebf'
  clause: RSP5, RSL5b
  reason: >-
    The ciphertext is too short for the text that it is said to hold, and does not decrypt with the
    key. The new one is that text, encrypted with the same key and initialisation vector.
  edits:
    - {
        find: 'HO4cYSP8',
        through: 'h4U0=',
        replace: 'HO4cYSP8LybPYBPZPHQOtmV6H2PNE80MR0SXGrqcDGGh56+AgUluGRCuOfTuPyLR',
      }
    - { after: 'IS Object/Map', insert: 'ASSERT result.items[0].data == {"secret": "data"}' }

- id: rest/unit/RSP4/history-pagination-1
  hash: 'e6429762e3c9'
  clause: TP2
  reason: The second page holds action 4, which is UPDATE, and the test expects LEAVE, which is 3.
  edits:
    - { find: '"action": 4', replace: '"action": 3' }

- id: rest/unit/RSAN1a3/publish-type-required-0
  hash: 'e34381349dbf'
  clause: RSAN1a3
  reason: >-
    The SDK must refuse the annotation, and no clause gives the error a code. The test now checks
    that nothing is sent.
  edits:
    - { find: 'error.code == 40003', replace: 'mock_http.captured_requests.length == 0' }

- id: rest/unit/RSL6b/unrecognized-encoding-preserved-0
  hash: 'd360d56ba363'
  clause: RSL6b
  reason: The data is labelled base64 but is not, so an SDK may rightly stop before that step. It is now valid.
  edits:
    - { find: 'encrypted-data-here', replace: 'ZW5jcnlwdGVkLWRhdGEtaGVyZQ==' }

- id: rest/unit/RSL2/request-url-format-0
  hash: '4aaaf070a73b'
  clause: 'service: it takes a colon in a path, escaped or not'
  reason: A colon is valid in a path segment, and no clause has it escaped. The test now accepts both forms of it.
  edits:
    - { find: 'url.path', replace: 'url.path.replace(":", "%3A")' }

- id: rest/unit/RSL8/status-special-chars-encoded-1
  hash: '26da20e1daa0'
  clause: 'service: it takes a colon in a path, escaped or not'
  reason: >-
    A colon is valid in a path segment, and no clause has it escaped. The test now accepts both forms of
    it. An HTTP library escapes a space by itself, so the name gains a slash, which the SDK must escape.
  edits:
    - { find: 'url.path', replace: 'url.path.replace(":", "%3A")' }
    - { find: 'my channel', all: true, replace: 'my channel/1' }

- id: rest/unit/RSL11b/url-encodes-serial-1
  hash: '0f0027e07371'
  clause: 'service: it takes a colon in a path, escaped or not'
  reason: A colon is valid in a path segment, and no clause has it escaped. The test now accepts both forms of it.
  edits:
    - { find: 'url.path', replace: 'url.path.replace(":", "%3A")' }

- id: rest/unit/RSL15b/serial-url-encoded-path-3
  hash: '0280657ccd7b'
  clause: 'service: it takes a colon in a path, escaped or not'
  reason: A colon is valid in a path segment, and no clause has it escaped. The test now accepts both forms of it.
  edits:
    - { find: 'url.path', replace: 'url.path.replace(":", "%3A")' }

- id: rest/unit/RSL6a/decode-chained-encodings-2
  hash: '44484c4582b8'
  clause: RSL4b, RSL6a
  reason: >-
    Base64 decodes to bytes and JSON is text, so a publisher puts a utf-8 step between them. The
    encoding lacks it.
  edits:
    - { find: '"json/base64"', replace: '"json/utf-8/base64"' }

- id: rest/unit/RSP5/decode-chained-encoding-5
  hash: '82b3c3c97eb6'
  clause: RSL4b, RSL6a
  reason: >-
    Base64 decodes to bytes and JSON is text, so a publisher puts a utf-8 step between them. The
    encoding lacks it.
  edits:
    - { find: '"json/base64"', replace: '"json/utf-8/base64"' }
