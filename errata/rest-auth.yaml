# Errata for the unit tests of REST authentication.

- id: rest/unit/RSA8d/callback-receives-token-params-3
  hash: 'ca65337b0b46'
  clause: TK2b
  reason: The capability of TokenParams is JSON text, but the test passes a map and expects one back.
  edits:
    - {
        find: 'capability: {"channel1": ["publish"]}',
        replace: 'capability: json_encode({"channel1": ["publish"]})',
      }
    - { find: 'received_params.capability', replace: 'parse_json(received_params.capability)' }

- id: rest/unit/RSA8c/authurl-error-propagated-5
  hash: '639e7d05e63b'
  clause: RSA4e
  reason: >-
    A failed authUrl request gives error 40170 with status 401. The test wants the status of the
    authUrl's reply, or a certain word in the message.
  edits:
    - find: 'ASSERT error.statusCode == 500'
      through: 'CONTAINS "auth"'
      replace: |-
        ASSERT error.code == 40170
        ASSERT error.statusCode == 401

- id: rest/unit/RSC1b/no-auth-method-error-0
  hash: '5b7561bc0265'
  clause: RSC1b
  reason: >-
    The constructor may raise the error, but the test builds the client outside the step that
    expects it. The error is now accepted from the constructor or from the first request.
  edits:
    - { find: 'client = Rest(', through: 'ClientOptions()', replace: 'options = ClientOptions()' }
    - { find: "auth callback\n)", replace: 'auth callback' }
    - { find: 'client.request(', replace: 'Rest(options: options).request(' }

- id: rest/unit/RSA4a2/expired-token-no-renewal-0
  hash: '5ab4ff11e688'
  clause: RSA4a2, RSA4b1
  reason: >-
    Error 40171 follows a token error from the service, but the mock accepts the expired token.
    An SDK need not see the expiry for itself, so it may send the request once.
  edits:
    - find: '200, {"channelId": "test"}'
      replace: '401, {"error": {"code": 40142, "statusCode": 401, "message": "Token expired"}}'
    - { find: 'No HTTP request should have been made', replace: 'The request was not retried' }
    - { find: 'length == 0', replace: 'length <= 1' }

- id: rest/unit/RSA10i/authorize-preserves-key-0
  hash: 'cfda101efba7'
  clause: RSA10i, RSA10j, RSA8c
  reason: >-
    The test checks nothing, and its authUrl answers with no token. RSA10j lets new AuthOptions
    replace the key, so what is left to check is RSA10i, that authorize() uses the authUrl.
  edits:
    - { find: 'preserves key from constructor', replace: 'uses a new authUrl' }
    - find: 'The API key from'
      through: "are provided.\n\nTests that"
      replace: "`authorize()` follows RSA8 for an `authUrl`.\n\nTests that"
    - {
        find: 'the API key from',
        through: 'are provided.',
        replace: 'the token comes from an `authUrl` given in `authOptions`.',
      }
    - { find: "\n# The key should still", through: "for requestToken\n", replace: '' }
    - before: 'ELSE:'
      insert: |
        ELSE IF req.url.host == "new-auth.example.com":
          req.respond_with(200, "token-via-url", headers: {"Content-Type": "text/plain"})
    - { find: 'AWAIT client.auth', replace: 'token_details = AWAIT client.auth' }
    - find: '# Key from constructor should'
      through: 'operations still work'
      replace: |-
        # The token came from the new authUrl, and none was requested with the key
        ASSERT token_details.token == "token-via-url"
        ASSERT captured_requests.length == 1
        ASSERT captured_requests[0].url.path == "/token"

- id: rest/unit/RSA10k/authorize-query-time-0
  hash: '2e357e0c1e61'
  clause: RSA10j
  reason: >-
    AuthOptions given to authorize() replace those of the client, so these leave it with no means
    to get a token. They need the key as well.
  edits:
    - {
        find: 'AuthOptions(queryTime',
        replace: 'AuthOptions(key: "appId.keyId:keySecret", queryTime',
      }

- id: rest/unit/RSA15a/token-clientid-must-match-0
  hash: '604bdbe4f54f'
  clause: RSA15a, RSA15c
  reason: >-
    No clause makes the constructor find the mismatch. The error is now accepted from the
    constructor or from the first request.
  edits:
    - { find: 'ASSERT Rest(', replace: 'AWAIT Rest(' }
    - { find: ' THROWS error', replace: '.channels.get("test").status() FAILS WITH error' }

- id: rest/unit/RSA15c/incompatible-clientid-error-0
  hash: 'e18468f0204d'
  clause: RSA15c
  reason: >-
    The test has no code, and the REST test to which it points makes no auth request. The new code
    gets a token for another clientId from an authCallback.
  edits:
    - after: 'See RSA15a mismatch case'
      insert: |

        ```pseudo
        mock_http = MockHttpClient(onRequest: (req) => req.respond_with(200, []))
        install_mock(mock_http)

        client = Rest(options: ClientOptions(
          clientId: "my-client",
          authCallback: (params) => TokenDetails(
            token: "token-of-another",
            issued: now(),
            expires: now() + 3600000,
            clientId: "other-client"
          )
        ))

        AWAIT client.channels.get("test").history() FAILS WITH error
        ASSERT error.code == 40102
        ```

- id: rest/unit/RSA17c/all-success-result-0
  hash: 'b0cc640e49fd'
  clause: RSA17c, BAR2
  reason: The mock answers with a bare list, where the service sends a BatchResult with its two counts.
  edits:
    - { find: '200, [', replace: '200, { "successCount": 2, "failureCount": 0, "results": [' }
    - { find: '    ])', replace: '    ] })' }

- id: rest/unit/TRS2/success-result-attributes-0
  hash: '1d9353b38e49'
  clause: RSA17c, BAR2
  reason: The mock answers with a bare list, where the service sends a BatchResult with its two counts.
  edits:
    - { find: '200, [', replace: '200, { "successCount": 1, "failureCount": 0, "results": [' }
    - { find: '    ])', replace: '    ] })' }

- id: rest/unit/RSA16c/updated-after-expiry-renewal-2
  hash: '5da96e6ff927'
  clause: RSA4b, RSA4b1
  reason: >-
    The mock accepts the expired token, and an SDK may not judge expiry by the local clock. The mock
    now refuses requests from the expiry until a new token is issued. That token keeps the clientId,
    since a renewal does not change who the client is.
  edits:
    - { after: 'token_count = 0', insert: 'first_expiry = test_clock.now() + 1000' }
    - find: '(req) => req.respond_with(200'
      through: 'true}})'
      replace: |-
        (req) => {
            IF token_count == 1 AND test_clock.now() > first_expiry:
              req.respond_with(401, {"error": {"code": 40142, "statusCode": 401, "message": "Token expired"}})
            ELSE:
              req.respond_with(200, {"channelId": "test", "status": {"isActive": true}})
          }
    - { find: '"client-v" + str(token_count)', replace: '"client-v1"' }

- id: rest/unit/RSA4b1/preemptive-renewal-0
  hash: '5bb501747966'
  clause: RSA4b1, RSA10k
  reason: >-
    An SDK may renew a token ahead of a request only once it has stored the service's time. The test
    now has it do so first, by an authorize() with queryTime.
  edits:
    - find: 'req.respond_with(200, [])'
      replace: |-
        IF req.path == "/time":
              req.respond_with(200, [now() + 1000])
            ELSE IF req.path ENDS_WITH "/requestToken":
              req.respond_with(200, {"token": "token-via-key", "issued": now(), "expires": now() + 3600000})
            ELSE:
              req.respond_with(200, [])
    - { find: 'authCallback: auth_callback', replace: 'key: "appId.keyId:keySecret"' }
    - before: '# Force initial token'
      insert: |+
        # Expiry is judged by the service's clock (RSA10k)
        AWAIT client.auth.authorize(authOptions: AuthOptions(key: "appId.keyId:keySecret", queryTime: true))

    - find: 'auth.authorize()'
      replace: 'auth.authorize(authOptions: AuthOptions(authCallback: auth_callback))'

- id: rest/unit/RSA4b/renewal-msgpack-response-4
  hash: '628145cd6b5b'
  clause: 'service: /time needs no authentication'
  reason: >-
    An SDK need not get a token for time(), so it has none to renew. The test now asks for history,
    which needs one.
  edits:
    - { find: '[1234567890000]', replace: '[{"name": "event"}]' }
    - { find: 'client.time()', replace: 'client.channels.get("test").history()' }
    - { find: 'result == 1234567890000', replace: 'result.items[0].name == "event"' }

- id: rest/unit/RSA6b/explicit-capability-preserved-0
  hash: 'c9d71177b197'
  clause: RSA6, TE3
  reason: A capability is JSON text, and no clause fixes its spacing or order. The test now compares the parsed value.
  edits:
    - { find: "token_request.capability == '", replace: 'parse_json(token_request.capability) == ' }
    - { find: "]}'\n", replace: "]}\n" }

- id: rest/unit/RSA6c/capability-from-default-params-0
  hash: '8e57bc8fe456'
  clause: RSA6, TE3
  reason: A capability is JSON text, and no clause fixes its spacing or order. The test now compares the parsed value.
  edits:
    - { find: "token_request.capability == '", replace: 'parse_json(token_request.capability) == ' }
    - { find: "]}'\n", replace: "]}\n" }

- id: rest/unit/RSA6d/explicit-capability-overrides-default-0
  hash: '0a446a776cd8'
  clause: RSA6, TE3
  reason: A capability is JSON text, and no clause fixes its spacing or order. The test now compares the parsed value.
  edits:
    - { find: "token_request.capability == '", replace: 'parse_json(token_request.capability) == ' }
    - { find: "]}'\n", replace: "]}\n" }

- id: rest/unit/RSA16c/updated-after-40142-renewal-3
  hash: '4c25b724d2b0'
  clause: RSA7a, RSA12b, RSA15c
  reason: >-
    The renewed token is for another clientId, which an identified client may refuse. The test needs
    only a new token.
  edits:
    - { find: '"client-v" + str(token_count)', replace: '"client-v1"' }

- id: rest/unit/RSA8d/callback-error-propagated-4
  hash: '4730e58e47b0'
  clause: RSA4e
  reason: >-
    A failed authCallback gives error 40170 with status 401. No clause puts the callback's own words
    in the message.
  edits:
    - {
        find: 'error.message CONTAINS',
        through: 'unavailable"',
        replace: "error.code == 40170\nASSERT error.statusCode == 401",
      }

- id: rest/unit/RSA16c/updated-after-authorize-1
  hash: '940fa3703cd0'
  clause: RSA7a, RSA12b, RSA15c
  reason: >-
    The second token is for another clientId, which an identified client may refuse. The test needs
    only a new token, and a change of clientId has a test of its own under RSA7.
  edits:
    - { find: '"client-v" + str(token_count)', replace: '"client-v1"' }
    - { find: 'client-v2', replace: 'client-v1' }

- id: rest/unit/RSA7/clientid-mismatch-error-1
  hash: 'aee8b1a44d67'
  clause: RSA15a
  reason: >-
    The constructor may find the mismatch, as the test's own note says, but the test builds the client
    outside the step that expects the error. It is now accepted from the constructor or the first request.
  edits:
    - { find: 'client = Rest(options: ClientOptions(', replace: 'options = ClientOptions(' }
    - { find: "  )\n))", replace: "  )\n)" }
    - { find: 'client.channels', replace: 'Rest(options: options).channels' }
