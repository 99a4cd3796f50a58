import { rmSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { writeProject } from '../support/cli.js';
import { runIn, specOf } from '../support/spec.js';
import { runCases } from './run-cases.js';

const rest = (options = '') => `
http = MockHttpClient()
client = Rest(options: ClientOptions(key: "game.key:secret"${options}))`;
const OUTAGE = '{ "error": { "code": 50300, "statusCode": 503, "message": "Down" } }';

describe('REST, as an author would write it from the features spec', () => {
  runCases({
    'a key or a token as the only argument': `
http = MockHttpClient(onRequest: (req) => req.respond_with(200, []))
AWAIT Rest("game.key:secret").stats()
AWAIT Rest("a-token").stats()
ASSERT http.captured_requests[0].headers["Authorization"] == "Basic " + base64_encode("game.key:secret")
ASSERT http.captured_requests[1].headers["Authorization"] STARTS WITH "Bearer "`,
    'further agents': `${rest(', agents: { "lobby": "1.2.3" }')}
http.queue_response(200, [5000])
ASSERT (AWAIT client.time()) IS valid
ASSERT http.captured_requests[0].headers["Ably-Agent"] CONTAINS "lobby/1.2.3"`,
    'httpMaxRetryCount bounds the fallbacks': `${rest(', httpMaxRetryCount: 2')}
http.queue_responses(count: 6, status: 503, body: ${OUTAGE})
AWAIT client.time() FAILS WITH error
ASSERT error IS ErrorInfo
ASSERT error.statusCode == 503
ASSERT http.captured_requests.length == 3
ASSERT Set(http.captured_requests.map(r => r.url.host)).size == 3`,
    'httpMaxRetryDuration bounds them too': `${rest(', httpRequestTimeout: 1 second, httpMaxRetryDuration: 1500')}
http.onRequest = (req) => req.respond_with_timeout()
AWAIT client.time() FAILS WITH error
ASSERT error.code == 50003
ASSERT http.captured_requests.length < 4`,
    'ports follow tls': `${rest(', tlsPort: 8443')}
http.queue_response(200, [5000])
AWAIT client.time()
ASSERT http.connection_attempts[0].port == 8443
ASSERT http.connection_attempts[0].tls == true
ASSERT http.captured_requests[0].url.port == 8443`,
    'a batch with a success and a failure': `${rest()}
http.queue_response(201, [{ "successCount": 1, "failureCount": 1, "results": [
  { "channel": "red", "messageId": "m", "serials": ["s", null] },
  { "channel": "blue", "error": { "code": 40160, "statusCode": 401, "message": "No" } }
] }])
result = AWAIT client.batchPublish(BatchPublishSpec(channels: ["red", "blue"], messages: [Message(name: "move", data: "e4")]))
request = http.captured_requests[0]
ASSERT request.method == "POST" AND request.url.path == "/messages"
ASSERT parse_json(request.body)[0]["messages"][0]["data"] == "e4"
ASSERT result IS BatchResult
ASSERT result.results[0] IS BatchPublishSuccessResult
ASSERT result.results[0].serials == ["s", null]
ASSERT result.results[1] IS BatchPublishFailureResult
ASSERT result.results[1] IS NOT BatchPublishSuccessResult
ASSERT result.results[1].error.code == 40160`,
    'pages of a request': `${rest()}
links = ['<./scores?page=1>; rel="first"', '<./scores?page=2>; rel="next"']
http.queue_response(200, [{ "n": 1 }], { "Link": links, "X-Round": "7" })
http.queue_response(200, [{ "n": 2 }], { "Link": links[0] })
http.queue_response(200, [{ "n": 1 }])
one = AWAIT client.request(method: "GET", path: "/scores", version: 3, params: { "page": "1" })
ASSERT one IS HttpPaginatedResponse
ASSERT one.headers["X-Round"] == "7"
two = AWAIT one.next()
ASSERT two IS HttpPaginatedResponse
ASSERT two.isLast() AND two.items[0]["n"] == 2
ASSERT (AWAIT two.next()) IS null
ASSERT (AWAIT two.first()).items[0].n == 1
ASSERT http.captured_requests.map(r => r.url.query_params["page"]) == ["1", "2", "1"]`,
    'the fields of stats and of an error': `${rest()}
http.queue_response(200, [{ "intervalId": "2026-02-03:04", "unit": "hour", "appId": "game", "entries": { "messages.all.all.count": 9 } }])
http.queue_response(404, { "error": { "code": 40400, "statusCode": 404, "message": "Gone", "href": "https://help.example/40400" } })
stats = (AWAIT client.stats(unit: StatsIntervalGranularity.HOUR)).items[0]
ASSERT stats IS Stats
ASSERT stats.entries["messages.all.all.count"] == 9
ASSERT http.captured_requests[0].url.query_params["unit"] == "hour"
AWAIT client.stats() FAILS WITH error
ASSERT error.href == "https://help.example/40400"`,
  });
});

describe('types of results', () => {
  const decode = 'note = Annotation.fromJson({ "action": 0, "type": "vote" })';
  runCases({
    'a result is at hand if the IDL says so': `${decode}\nASSERT note IS Annotation\nASSERT note IS NOT Future`,
    'a future stands for its result': `
request = Rest(options: ClientOptions(key: "a.b:c")).auth.createTokenRequest()
ASSERT request IS TokenRequest
ASSERT request IS Future`,
    'so a denial can fail': [`${decode}\nASSERT note IS NOT Annotation`, 'failed', /Annotation/],
    'null is not valid': ['ASSERT null IS valid', 'failed', /valid/],
    'nor is an error': [
      'Rest(options: ClientOptions()) FAILS WITH error\nASSERT error IS valid',
      'failed',
      /valid/,
    ],
  });
});

describe('Given, When and Then in a code block', () => {
  const story = 'Given a lobby\nWhen a player sends:\n  - move: "e4"\nThen the others see it';
  runCases({
    'alone are prose': [story, 'unchecked', /prose/],
    'may name their texts': [`room = "r-\${random_id()}"\n\n${story}`, 'unchecked', /prose/],
    'are a fault beside a step': [`http = MockHttpClient()\n${story}`, 'invalid', /expected/],
    'are a fault beside a check': [`${story}\nASSERT 1 == 1`, 'invalid', /expected/],
    'are a fault around a check': [`${story}:\n  ASSERT 1 == 2`, 'invalid', /expected/],
  });
});

test('a realtime client that stands in for a REST one does not connect', async () => {
  const clock = `${rest(', useTokenAuth: true').trim()}
http.queue_response(200, [5000])
AWAIT client.time()
ASSERT client.connection.state == ConnectionState.initialized
ASSERT http.captured_requests.length == 1`;
  const dir = writeProject({
    'uts/rest/unit/clock.md': specOf({ 'rest/unit/RSC16/clock-0': clock }),
    'uts/realtime/unit/clock.md':
      '# Clock\n\n## RTC6 - The same\n\n**Test ID**: `realtime/unit/RTC6/clock-0`\n\n' +
      'The tests in `rest/unit/clock.md` (covering RSC16) should be run on a `Realtime` client.\n',
  });
  const { results } = await runIn(dir, ['uts/realtime']);
  rmSync(dir, { recursive: true, force: true });
  expect(results.tests).toMatchObject([{ status: 'passed', checks: 2 }]);
});
