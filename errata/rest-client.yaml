# Errata for the unit tests of the REST client: hosts, fallback, request(), timeouts and logging.

- id: rest/unit/RSC15a/fallback-random-order-0
  hash: '782e44d39349'
  clause: RSC15a, TO3l5
  reason: >-
    The checks hold for an SDK that tries no fallback host, or always the same ones. The test now
    counts the hosts, and compares the first choice of twenty clients.
  edits:
    - find: '# To test randomness'
      through: 'seed control)'
      replace: |-
        # As many different hosts are tried as httpMaxRetryCount allows by default
        ASSERT fallback_hosts_used.length == 3
        ASSERT count_unique(fallback_hosts_used) == 3

        # Clients do not all start with the same host
        first_choices = []
        FOR i IN 1..20:
          mock_http.reset()
          mock_http.queue_response(500, { "error": { "code": 50000, "statusCode": 500, "message": "Down" } })
          mock_http.queue_response(200, [1234567890000])
          AWAIT Rest(options: ClientOptions(key: "appId.keyId:keySecret")).time()
          first_choices.append(mock_http.captured_requests[1].url.host)
        ASSERT count_unique(first_choices) > 1

- id: rest/unit/RSC15f/successful-fallback-cached-0
  hash: 'f84641ec2c72'
  clause: RSC15a
  reason: Fallback hosts are tried in random order, but the mock answers only one of the five. The client now has only that one.
  edits:
    - {
        before: 'fallbackRetryTimeout: 60000',
        insert: 'fallbackHosts: ["main.a.fallback.ably-realtime.com"],',
      }

- id: rest/unit/RSC15f/cached-fallback-expires-1
  hash: 'cc788dc99d44'
  clause: RSC15a
  reason: Fallback hosts are tried in random order, but the mock answers only one of the five. The client now has only that one.
  edits:
    - {
        before: 'fallbackRetryTimeout: 100',
        insert: 'fallbackHosts: ["main.a.fallback.ably-realtime.com"],',
      }

- id: rest/unit/RSC25/default-primary-domain-0
  hash: '51188605fcd4'
  clause: REC1a
  reason: Nothing defines DEFAULT_REST_HOST. It stands for the default primary domain.
  edits:
    - { find: 'DEFAULT_REST_HOST', replace: '"main.realtime.ably.net"' }

- id: rest/unit/RSC25/multiple-requests-primary-domain-2
  hash: '03ec21bd323b'
  clause: REC1a
  reason: Nothing defines DEFAULT_REST_HOST. It stands for the default primary domain.
  edits:
    - { find: 'DEFAULT_REST_HOST', replace: '"main.realtime.ably.net"' }

- id: rest/unit/RSC25/primary-tried-before-fallback-3
  hash: '0d5faad68c18'
  clause: REC1a
  reason: Nothing defines DEFAULT_REST_HOST. It stands for the default primary domain.
  edits:
    - { find: 'DEFAULT_REST_HOST', all: true, replace: '"main.realtime.ably.net"' }

- id: rest/unit/RSC25/request-path-preserved-4
  hash: 'ca2267c08463'
  clause: REC1a
  reason: Nothing defines DEFAULT_REST_HOST. It stands for the default primary domain.
  edits:
    - { find: 'DEFAULT_REST_HOST', replace: '"main.realtime.ably.net"' }

- id: rest/unit/RSC19d/response-status-code-0
  hash: '79ccfa4a0219'
  clause: RSC15l3, RSC15m
  reason: A status of 500 is retried on a fallback host, for which the mock has no reply. The client now has no fallback hosts.
  edits:
    - { find: 'keySecret"', replace: 'keySecret", fallbackHosts: []' }

- id: rest/unit/RSC19d/response-success-indicator-1
  hash: 'd8752332f362'
  clause: RSC15l3, RSC15m
  reason: A status of 500 is retried on a fallback host, for which the mock has no reply. The client now has no fallback hosts.
  edits:
    - { find: 'keySecret"', replace: 'keySecret", fallbackHosts: []' }

- id: rest/unit/RSC19d/response-headers-accessible-4
  hash: '1f513d4c9f95'
  clause: 'service: it answers in the format that the request accepts'
  reason: >-
    The client asks for msgpack and the mock answers in JSON. That mismatch has a test of its own
    under RSC19c, and this one is about headers, so the client now asks for JSON.
  edits:
    - { find: 'keySecret"', replace: 'keySecret", useBinaryProtocol: false' }

- id: rest/unit/RSC19e/network-error-propagated-0
  hash: 'e5416b709ef4'
  clause: RSC19e
  reason: >-
    The error is whatever is idiomatic on the platform, but the test wants a certain code or word.
    It now checks that the error follows the one refused attempt.
  edits:
    - { before: 'mock_http = MockHttpClient(', insert: 'attempts = 0' }
    - find: 'conn.respond_with_refused()'
      replace: |-
        {
            attempts++
            conn.respond_with_refused()
          }
    - { find: 'error.code == 80000', through: '"connection"', replace: 'attempts == 1' }

- id: rest/unit/RSC19e/timeout-error-handling-1
  hash: '7caa16fa7c1a'
  clause: RSC19e, TO3l4
  reason: >-
    The error is whatever is idiomatic on the platform, but the test wants a certain code or word.
    It now knows the timeout by when the error comes.
  edits:
    - { before: 'AWAIT client.request(', insert: 'started = now()' }
    - {
        find: 'error.code == 50003',
        through: '"timeout"',
        replace: 'now() - started >= 1000 AND now() - started < 5000',
      }

- id: rest/unit/RSC13/request-timeout-enforced-0
  hash: 'e418987db033'
  clause: RSC13, RSC15l2, TO3l4
  reason: >-
    No clause gives the error a code or a wording, so the test now knows the timeout by when the
    error comes. It also turns off the fallback hosts, on which a timeout would be retried.
  edits:
    - { find: 'fail with code 50003', replace: 'fail' }
    - { before: 'httpRequestTimeout: 1000', insert: 'fallbackHosts: [],' }
    - { before: 'time_future = client', insert: 'started = now()' }
    - {
        find: 'error.code == 50003',
        through: '"timeout"',
        replace: 'now() - started >= 1000 AND now() - started < 5000',
      }

- id: rest/unit/RSC17/client-id-from-options-0
  hash: 'c84971b18705'
  clause: RSC17, RTC17
  reason: Only a realtime client has a clientId of its own. That of a REST client is Auth#clientId.
  edits:
    - {
        find: 'client.clientId == "',
        through: '== client.auth.clientId',
        replace: 'client.auth.clientId == "explicit-client-id"',
      }

- id: rest/unit/RSC17/client-id-matches-auth-1
  hash: 'c84971b18705'
  clause: RSC17, RTC17
  reason: Only a realtime client has a clientId of its own. That of a REST client is Auth#clientId.
  edits:
    - {
        find: 'client.clientId == "',
        through: '== client.auth.clientId',
        replace: 'client.auth.clientId == "explicit-client-id"',
      }

- id: rest/unit/RSC18/basic-auth-over-http-rejected-1
  hash: '3cb519964da4'
  clause: RSC18, RSA1
  reason: >-
    It is the attempt to use Basic auth without TLS that must fail, which need not be in the
    constructor. The error is now accepted from the constructor or from the first request.
  edits:
    - find: '# No mock needed'
      through: 'making request'
      replace: 'install_mock(MockHttpClient(onRequest: (req) => req.respond_with(200, [])))'
    - { find: 'Rest(options', nth: 1, replace: 'AWAIT Rest(options' }
    - { find: ' FAILS WITH', replace: '.channels.get("test").history() FAILS WITH' }

- id: rest/unit/TO3b/log-level-changeable-0
  hash: 'bfe4a7b2dad8'
  clause: TO3b, RSC3
  reason: >-
    The level decides how much is logged, and no clause gives the words. The test now wants a line at
    the debug level, whatever it says.
  edits:
    - { find: 'log for the HTTP request', replace: 'log' }
    - { find: 'ANY log IN debug_logs', through: '"HTTP request"', replace: 'debug_logs.length > 0' }

- id: rest/unit/TO3c/custom-handler-structured-events-0
  hash: 'e7081df84e38'
  clause: TO3c
  reason: A log handler is given the log's messages, and no clause adds a context to them. The test now checks the messages.
  edits:
    - { find: 'level, message, and context', replace: 'level and message' }
    - { find: 'Structured context is provided', replace: 'Each event has a message' }
    - {
        find: 'ANY log IN',
        through: 'log.context',
        replace: 'ALL log IN captured_logs: log.message',
      }

- id: rest/unit/RSC15l4/cloudfront-error-triggers-fallback-0
  hash: '755068e129a3'
  clause: 'service: an error from CloudFront is an HTML page'
  reason: The reply is JSON whose error is a bare string, which neither CloudFront nor the service sends.
  edits:
    - { find: '{ "error": "Forbidden" }', replace: '"<html>Forbidden</html>"' }
    - { find: '"CloudFront" }', replace: '"CloudFront", "Content-Type": "text/html" }' }

- id: rest/unit/RSC8e/unsupported-content-type-0
  hash: 'b1ef581cc81c'
  clause: RSC15l3, RSC15m
  reason: >-
    A status of 500 is retried on fallback hosts, for which the mock has no reply, so the error is not
    that of the reply. The first client now has no fallback hosts.
  edits:
    - { find: 'keySecret"', nth: 1, replace: 'keySecret", fallbackHosts: []' }
