import { runCases } from './run-cases.js';

const rest = (options = '') => `
mock = MockHttpClient()
install_mock(mock)
client = Rest(options: ClientOptions(key: "a.b:c"${options}))
channel = client.channels.get("a b")`;

runCases({
  'a request is captured as it was written': `${rest()}
mock.queue_response(200, [])
AWAIT channel.history(limit: 7)
seen = mock.captured_requests[0]
ASSERT seen.method == "GET"
ASSERT seen.url.scheme == "https"
ASSERT seen.url.path == "/channels/a%20b/messages"
ASSERT seen.url.query_params["limit"] == "7"
ASSERT seen.url.queryParameters["limit"] == "7"
ASSERT seen.headers["AUTHORIZATION"] == "Basic YS5iOmM="
ASSERT "X-ABLY-VERSION" IN seen.headers
ASSERT seen.body IS null`,

  'each request is a connection attempt': `${rest()}
mock.queue_responses(count: 2, status: 200, body: [5])
AWAIT client.time()
AWAIT client.time()
ASSERT mock.connection_attempts.length == 2`,

  'refusal, DNS failure and silence drive the fallback of the SDK': `
hosts = []
install_mock(MockHttpClient(
  onConnectionAttempt: (conn) => {
    hosts.append(conn.host)
    IF hosts.length == 1:
      conn.respond_with_refused()
    ELSE IF hosts.length == 2:
      conn.respond_with_dns_error()
    ELSE:
      conn.respond_with_success()
  },
  onRequest: (req) => {
    IF hosts.length == 3:
      req.respond_with_timeout()
    ELSE:
      req.respond_with(200, [5])
  }
))
client = Rest(options: ClientOptions(key: "a.b:c", httpRequestTimeout: 700))
began = now()
ASSERT (AWAIT client.time()) == 5
ASSERT hosts.length == 4
ASSERT hosts[3] != hosts[0]
ASSERT now() - began == 700`,

  'a refusal reaches HTTP alone when both mocks are installed': `
ws = MockWebSocket()
install_mock(ws)
install_mock(MockHttpClient(onConnectionAttempt: (conn) => conn.respond_with_refused()))
client = Rest(options: ClientOptions(key: "a.b:c", fallbackHosts: []))
AWAIT client.time() FAILS WITH error
ASSERT ws.connect_attempts.length == 0`,

  'the await style holds the connection and then the request': `${rest()}
answer = client.time()
conn = AWAIT mock.await_connection_attempt()
ASSERT conn.port == 443
ASSERT mock.captured_requests.length == 0
conn.respond_with_success()
request = AWAIT mock.await_request()
request.respond_with_delay(300, 200, [9])
ASSERT (AWAIT answer) == 9
ASSERT now() - request.timestamp == 300`,

  'a response in chunks has its whole body, and no length': `${rest(', useBinaryProtocol: false')}
FOR size IN [1, 3, 4, 100]:
  mock.onRequest = (request) => request.respond_in_chunks(size, 200, "[12]", contentType: "application/json")
  page = AWAIT client.request("GET", "/tides", version: 3)
  ASSERT page.items == [12]
  ASSERT page.headers["transfer-encoding"] == "chunked" AND "content-length" NOT IN page.headers`,

  'a response for the host goes before the others': `${rest()}
mock.queue_response(200, [1])
mock.queue_response_for_host("elsewhere.example", 200, [2])
mock.queue_response_for_host("main.realtime.ably.net", 200, [3])
ASSERT (AWAIT client.time()) == 3
ASSERT (AWAIT client.time()) == 1`,

  'a handler may return its response, and a client may be given its mock': `
mock = MockHTTP(onRequest: (req) => HttpResponse(status: 200, body: [4]))
client = Rest(options: ClientOptions(key: "a.b:c"), httpClient: mock)
ASSERT (AWAIT client.time()) == 4`,

  'a mock that is only made serves, but never displaces an installed one': `
MockHttpClient().queue_response(200, [1])
client = Rest(options: ClientOptions(key: "a.b:c"))
ASSERT (AWAIT client.time()) == 1
install_mock(MockHttpClient(onRequest: (req) => req.respond_with(200, [2])))
MockHttpClient().queue_response(200, [3])
ASSERT (AWAIT client.time()) == 2`,

  'a body is read as JSON when no protocol was chosen': `${rest()}
mock.queue_response(201, {})
AWAIT channel.publish(name: "move", data: "e4")
request = mock.captured_requests[0]
ASSERT request.headers["Content-Type"] == "application/x-msgpack"
ASSERT parse_json(request.body)[0].data == "e4"`,

  'a msgpack body is not JSON when the protocol was chosen': [
    `${rest(', useBinaryProtocol: true')}
mock.queue_response(201, {})
AWAIT channel.publish(name: "move", data: "e4")
ASSERT parse_json(mock.captured_requests[0].body)[0].data == "e4"`,
    'failed',
    /UTF-8|JSON/,
  ],

  'a request with no mock cannot pass for an expected error': [
    `client = Rest(options: ClientOptions(key: "a.b:c"))
AWAIT client.time() FAILS WITH error`,
    'failed',
    /no HTTP mock is installed to answer GET .*\/time/,
  ],

  'an uninstalled mock answers nothing': [
    `${rest()}
mock.queue_response(200, [1])
uninstall_mock()
ASSERT (AWAIT client.time()) == 1`,
    'failed',
    /no HTTP mock/,
  ],

  'an error in a handler fails the test': [
    `install_mock(MockHttpClient(onRequest: (req) => {
  THROW "broken handler"
}))
client = Rest(options: ClientOptions(key: "a.b:c"))
AWAIT client.time() FAILS WITH error`,
    'failed',
    /broken handler/,
  ],

  'a wait for a request ends': [
    `${rest()}\nAWAIT mock.await_request(timeout: 50)`,
    'failed',
    /no request in 50 ms/,
  ],
  'a misspelt method is named': [
    `${rest()}\nmock.queue_respons(200)`,
    'invalid',
    /did you mean queue_response/,
  ],
  'an unknown argument is not dropped': [
    'MockHttpClient(onRequests: (req) => null)',
    'invalid',
    /no parameter onRequests/,
  ],
  'a header that HTTP cannot carry is refused': [
    `${rest()}\nmock.queue_response(200, [], {"two words": "x"})`,
    'invalid',
    /header cannot be sent/,
  ],
});
