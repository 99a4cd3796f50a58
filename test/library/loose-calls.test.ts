// Calls that the helper specs do not spell out, but that have one meaning.
import { REALTIME, REST } from '../ably-js/run-cases.js';
import { runCases } from './run-cases.js';

const CONNECTED = `${REALTIME}
client.connect()
AWAIT_STATE(client.connection, "connected")`;

runCases({
  'what was sent arrives before a listener is removed': `${CONNECTED}
heard = []
listener = (change) => heard.append(change)
client.connection.on(listener)
server.send_to_client(CONNECTED_MESSAGE)
client.connection.off(listener)
server.send_to_client(CONNECTED_MESSAGE)
ASSERT heard.length == 1`,

  'a stream gives its first event': `${CONNECTED}
next = client.connection.on(ConnectionEvent.update).first
ASSERT next IS NOT complete
server.send_to_client(CONNECTED_MESSAGE)
ASSERT (AWAIT next) IS ConnectionStateChange`,

  'AWAIT_STATE as a call can fail': [
    `${REALTIME}\nAWAIT_STATE(client.connection, "connected")`,
    'failed',
    /never changed/,
  ],

  'several clients are closed': `${CONNECTED}
other = Realtime(options: ClientOptions(key: "lobby.key:secret"))
AWAIT_STATE other.connection.state == CONNECTED
CLOSE_CLIENT(client, other)
ASSERT sent.count(m => m.action == CLOSE) == 2`,

  'an ErrorInfo is sent in an ERROR': `
refusal = ErrorInfo(code: 40005, statusCode: 400, message: "Barred")
install_mock(MockWebSocket(onConnectionAttempt: (conn) => conn.respond_with_error(refusal)))
client = Realtime(options: ClientOptions(key: "lobby.key:secret"))
AWAIT_STATE client.connection.state == FAILED
ASSERT client.connection.errorReason.code == 40005`,

  "an emitter is the SDK's own": `
emitter = EventEmitter()
heard = []
emitter.once("roll", (pips) => heard.append(pips))
emitter.emit("roll", 4)
emitter.emit("roll", 5)
ASSERT heard == [4]`,

  'loose AuthOptions are not TokenParams': `${REST}
details = AWAIT client.auth.authorize(TokenParams(ttl: 7), authCallback: (asked) => "t\${asked.ttl}")
ASSERT details.token == "t7"`,
  'each of a mix goes to its own record': `${REST}
details = AWAIT client.auth.authorize(ttl: 7, authCallback: (asked) => "t\${asked.ttl}")
ASSERT details.token == "t7"`,

  'a client has its interface': `${REST}
ASSERT client IS RestClientInterface AND client IS NOT RealtimeClientInterface`,
  'the old spelling of authorize is declared lacking': [
    `${REST}\nAWAIT client.auth.authorise()`,
    'unsupported',
    /authorise/,
  ],

  'a URL is parsed': `
url = parse_url("wss://arcade.example:8443/rooms/a%2Fb?seat=4#top")
ASSERT url.origin == "wss://arcade.example:8443" AND url.tls
ASSERT url.pathSegments == ["rooms", "a/b"]
ASSERT Uri.parse(url).queryParameters == {seat: "4"}
ASSERT Uri.encodeComponent("a b/c") == "a%20b%2Fc"`,
  'text that is no URL fails': ['ASSERT parse_url("/rooms").host IS null', 'failed', /not a URL/],

  'a token request is signed as a spec computes it': `${REST}
request = AWAIT client.auth.createTokenRequest(ttl: 9, timestamp: 5, nonce: "0123456789abcdef")
ASSERT request.mac == base64(hmac_sha256("secret", "lobby.key\\n9\\n\\n\\n5\\n0123456789abcdef\\n"))
ASSERT hex(sha256("abc")) STARTS WITH "ba7816bf"`,
});
