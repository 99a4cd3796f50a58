import { runCases } from './run-cases.js';

const connected = (options = '') => `
mock = MockWebSocket(
  onConnectionAttempt: (conn) => conn.respond_with_success(CONNECTED_MESSAGE),
  onMessageFromClient: (msg) => {
    IF msg.action == ATTACH:
      mock.send_to_client(ATTACHED(channel: msg.channel, flags: PRESENCE | SUBSCRIBE))
  }
)
install_mock(mock)
client = Realtime(options: ClientOptions(key: "a.b:c"${options}))
channel = client.channels.get("room")
AWAIT channel.attach()`;

const binaryData = (
  binary: boolean,
  type: string,
) => `${connected(`, useBinaryProtocol: ${binary}`)}
got = []
channel.subscribe((message) => got.append(message))
mock.send_to_client(MESSAGE(channel: "room", messages: [Message(data: base64_decode("AAH/"))]))
ASSERT mock.active_connection.protocol == "${type}"
ASSERT got[0].data == [0, 1, 255]`;

runCases({
  'binary data arrives in JSON': binaryData(false, 'application/json'),
  'binary data arrives in msgpack': binaryData(true, 'application/x-msgpack'),

  'PRESENCE is a flag among flags, and an action as an action': `${connected()}
ASSERT ChannelMode.presence IN channel.modes
ASSERT channel.modes.length == 2
mock.send_to_client(ProtocolMessage(action: PRESENCE, channel: "room", presence: [
  PresenceMessage(action: ENTER, clientId: "ann", connectionId: "c", id: "c:0:0")
]))
process_pending_events()
members = AWAIT channel.presence.get()
ASSERT members[0].clientId == "ann"`,

  'an action from the client equals its symbol, name and code': `${connected()}
sent = mock.captured_messages[0]
ASSERT sent.action == ATTACH
ASSERT sent.action == "ATTACH"
ASSERT sent.action == 10
ASSERT sent.action != DETACH`,

  'events tell the whole story': `${connected()}
mock.send_ping_frame()
mock.simulate_disconnect()
AWAIT mock.await_connection_attempt()
ASSERT mock.events.map(e => e.type) CONTAINS_IN_ORDER [
  CONNECTION_ATTEMPT, CONNECTION_SUCCESS, MESSAGE_TO_CLIENT, MESSAGE_FROM_CLIENT,
  PING_FRAME, SERVER_DISCONNECT, CONNECTION_ATTEMPT
]
ASSERT mock.last_connect_url.query_params["resume"] == "test-connection-key"
ASSERT mock.events.filter(e => e.type == CLIENT_CLOSE).length == 0`,

  'a ping keeps an idle connection, and silence ends it': `
enable_fake_timers()
${connected(', realtimeRequestTimeout: 1000')}
ADVANCE_TIME(15000)
mock.send_ping_frame()
ADVANCE_TIME(15000)
ASSERT mock.connect_attempts.length == 1
ADVANCE_TIME(1200)
AWAIT mock.await_client_close()
ASSERT mock.events.filter(e => e.type == CLIENT_CLOSE).length == 1`,

  'a refused attempt passes the connectivity check and falls back': `
mock = MockWebSocket()
install_mock(mock)
client = Realtime(options: ClientOptions(key: "a.b:c"))
first = AWAIT mock.await_connection_attempt()
first.respond_with_refused()
second = AWAIT mock.await_connection_attempt()
second.respond_with_success(CONNECTED_MESSAGE(connectionKey: "other"))
AWAIT_STATE client.connection.state == ConnectionState.connected
ASSERT second.url.host != first.url.host
ASSERT client.connection.key == "other"`,

  'an error in place of CONNECTED reaches the client': `
install_mock(MockWebSocket(
  onConnectionAttempt: (conn) => conn.respond_with_error(ERROR_MESSAGE(40101, "no"))
))
client = Realtime(options: ClientOptions(key: "a.b:c"))
AWAIT_STATE client.connection.state == ConnectionState.failed
ASSERT client.connection.errorReason.statusCode == 401`,

  'raw frames and the older handlers': `
frames = []
mock = MockWebSocket(onTextDataFrame: (text) => frames.append(text))
mock.on_connect(respond_with: CONNECTED_MESSAGE)
mock.on_message(action: CLOSE, respond_with: CLOSED_MESSAGE)
client = Realtime(options: ClientOptions(key: "a.b:c", useBinaryProtocol: false), webSocketClient: mock)
AWAIT_STATE client.connection.state == ConnectionState.connected
client.close()
AWAIT_STATE client.connection.state == ConnectionState.closed
ASSERT frames.map(text => parse_json(text).action) == [7]`,

  'each client has a mock of its own': `
one = MockWebSocket(onConnectionAttempt: (c) => c.respond_with_success(CONNECTED(connectionId: "1")))
two = MockWebSocket(onConnectionAttempt: (c) => c.respond_with_success(CONNECTED(connectionId: "2")))
install_mock(one, client: "A")
install_mock(two, client: "B")
a = Realtime(options: ClientOptions(key: "a.b:c"))
AWAIT_STATE a.connection.state == ConnectionState.connected
b = Realtime(options: ClientOptions(key: "a.b:c"))
AWAIT_STATE b.connection.state == ConnectionState.connected
ASSERT [a.connection.id, b.connection.id] == ["1", "2"]`,

  'a new mock can end the connection of the one before': `${connected()}
next = MockWebSocket()
install_mock(next)
next.simulate_disconnect()
attempt = AWAIT next.await_connection_attempt()
attempt.respond_with_success(ProtocolMessage(action: CONNECTED, connectionId: "2", connectionKey: "k2"))
AWAIT_STATE client.connection.state == ConnectionState.connected
ASSERT client.connection.key == "k2"`,

  'a delta held as text reaches the plugin': `${connected(', plugins: { vcdiff: MockVCDiffDecoder() }')}
got = []
channel.subscribe((message) => got.append(message.data))
mock.send_to_client(MESSAGE(channel: "room", messages: [{ id: "m:0", data: "e2" }]))
mock.send_to_client(MESSAGE(channel: "room", messages: [{
  id: "m:1", data: MockVCDiffEncoder().encode("e2", "e 4"), encoding: "utf-8/vcdiff",
  extras: { delta: { from: "m:0", format: "vcdiff" } }
}]))
ASSERT got == ["e2", "e 4"]`,

  'a client with no mock stays connecting': `
client = Realtime(options: ClientOptions(key: "a.b:c"))
WAIT 2 seconds
ASSERT client.connection.state == ConnectionState.connecting`,

  'sending with no connection fails the test': [
    'MockWebSocket().send_to_client(HEARTBEAT_MESSAGE)',
    'failed',
    /no open connection/,
  ],
  'only a message can be sent': [
    `${connected()}\nmock.send_to_client(4)`,
    'invalid',
    /sends a ProtocolMessage/,
  ],
});
