// Tests written from the features spec, as a spec author would write them.
import { runCases } from './run-cases.js';

const start = (options = 'key: "a.b:c"') => `
dials = 0
sent = []
server = MockWebSocket(
  onConnectionAttempt: (conn) => {
    dials++
    conn.respond_with_success(CONNECTED_MESSAGE(connectionId: "id-\${dials}", connectionKey: "key-\${dials}"))
  },
  onMessageFromClient: (msg) => {
    sent.append(msg)
    IF msg.action == ATTACH AND length(sent) == 1:
      server.send_to_client(ProtocolMessage(action: ATTACHED, channel: msg.channel, channelSerial: "s1"))
    ELSE IF msg.action == AUTH:
      server.send_to_client(CONNECTED_MESSAGE)
  }
)
install_mock(server)
client = Realtime(options: ClientOptions(${options}, autoConnect: false))`;

const connect = `
client.connect()
AWAIT_STATE client.connection.state == ConnectionState.connected`;

const attached = (options?: string) => `${start(options)}${connect}
channel = client.channels.get("room")
AWAIT channel.attach()`;

const presence = (action: string, serial: number) => `
server.send_to_client(ProtocolMessage(action: PRESENCE, channel: "room", presence: [
  PresenceMessage(action: ${action}, clientId: "ann", connectionId: "c", id: "c:${serial}:0", timestamp: 5, extras: { "headers": { "n": ${serial} } })
]))`;

const refusal = 'ErrorInfo(code: 90198, statusCode: 500, message: "moved")';

runCases({
  'a connection has its ID and key only while it lasts': `${start()}
ASSERT client.connection.id IS null
ASSERT client.connection.key IS null${connect}
ASSERT client.connection.id == "id-1"
ASSERT client.connection.key == "key-1"
AWAIT client.close()
AWAIT_STATE client.connection.state == ConnectionState.closed
ASSERT client.connection.id IS null
ASSERT client.connection.key IS null`,

  'a second CONNECTED is an UPDATE event': `${start()}${connect}
updates = []
others = []
client.connection.on(ConnectionEvent.update, (change) => updates.append(change))
client.connection.on(ConnectionState.connected, (change) => others.append(change))
server.send_to_client(CONNECTED_MESSAGE(error: ${refusal}))
ASSERT updates.length == 1
ASSERT others IS empty
ASSERT updates[0].current == ConnectionState.connected
ASSERT updates[0].previous == ConnectionState.connected
ASSERT updates[0].reason.code == 90198
ASSERT updates[0].reason.statusCode == 500`,

  'the service asks for a new token': `
issued = 0
FUNCTION issue(params):
  issued++
  RETURN TokenDetails(token: "t\${issued}", expires: now() + 60000)
${start('authCallback: issue')}${connect}
ASSERT server.last_connect_url.query_params["access_token"] == "t1"
server.send_to_client(ProtocolMessage(action: AUTH))
AWAIT UNTIL sent.length == 1
ASSERT sent[0].action == AUTH
ASSERT sent[0].auth.accessToken == "t2"
details = AWAIT client.auth.authorize()
ASSERT details.token == "t3"
ASSERT client.auth.tokenDetails.token == "t3"
ASSERT dials == 1`,

  'a failing auth callback leaves its error as the cause': `
FUNCTION refuse(params):
  THROW ErrorInfo(code: 40300, statusCode: 403, message: "no")
${start('authCallback: refuse')}
client.connect()
AWAIT_STATE client.connection.state == ConnectionState.failed
ASSERT client.connection.errorReason.code == 80019
ASSERT client.connection.errorReason.cause.code == 40300
ASSERT dials == 0`,

  'channel properties follow the serials': `${attached()}
ASSERT channel.properties.attachSerial == "s1"
server.send_to_client(MESSAGE(channel: "room", channelSerial: "s2", messages: [Message(name: "n")]))
ASSERT channel.properties.channelSerial == "s2"
ASSERT channel.properties.attachSerial == "s1"
server.send_to_client(ProtocolMessage(action: ERROR, channel: "room", error: ${refusal}))
AWAIT_STATE channel.state == ChannelState.failed
ASSERT channel.properties.channelSerial IS null`,

  'a second ATTACHED is an UPDATE unless it resumed': `${attached()}
changes = []
channel.on((change) => changes.append(change))
server.send_to_client(ATTACHED(channel: "room", flags: RESUMED))
ASSERT changes.length == 0
server.send_to_client(ATTACHED(channel: "room", flags: HAS_BACKLOG, error: ${refusal}))
ASSERT changes.length == 1
ASSERT changes[0].current == changes[0].previous
ASSERT changes[0].resumed == false
ASSERT changes[0].hasBacklog == true`,

  'a detach by the service is retried': `
enable_fake_timers()
${attached('key: "a.b:c", realtimeRequestTimeout: 100, channelRetryTimeout: 2 seconds')}
changes = []
channel.on((change) => changes.append(change))
server.send_to_client(DETACHED(channel: "room", error: ${refusal}))
AWAIT_STATE channel.state == ChannelState.attaching
ADVANCE_TIME(150)
ASSERT channel.state == ChannelState.suspended
ASSERT sent.length == 2
ADVANCE_TIME(2000)
ASSERT sent.length == 3
ASSERT (sent[2].flags & ATTACH_RESUME) != 0
ASSERT changes CONTAINS_IN_ORDER [ChannelState.attaching, ChannelState.suspended, ChannelState.attaching]
ASSERT changes[0].reason.code == 90198`,

  'presence listeners take one action or several': `${attached()}
some = []
all = []
listener = (message) => some.append(message.action)
channel.presence.subscribe([ENTER, LEAVE], listener)
channel.presence.subscribe((message) => all.append(message))${presence('ENTER', 0)}${presence('UPDATE', 1)}${presence('LEAVE', 2)}
ASSERT some == [PresenceAction.enter, PresenceAction.leave]
ASSERT all[1].extras["headers"]["n"] == 1
channel.presence.unsubscribe(action: ENTER, listener: listener)${presence('ENTER', 3)}
ASSERT some.length == 2
channel.presence.unsubscribe()${presence('UPDATE', 4)}
ASSERT all.length == 4
ASSERT channel.presence.syncComplete == true`,

  'a presence listener is given by name, and attaches the channel': `${start()}${connect}
channel = client.channels.get("room")
got = []
channel.presence.subscribe(actions: [UPDATE], listener: (message) => got.append(message))
AWAIT_STATE channel.state == ChannelState.attached${presence('ENTER', 0)}${presence('UPDATE', 1)}
ASSERT got.length == 1
ASSERT got[0].clientId == "ann"`,

  'a lost network ends the connection': `
network = MockNetworkListener()
install_mock(network)
${start()}${connect}
network.simulate_network_lost()
AWAIT_STATE client.connection.state == ConnectionState.disconnected
AWAIT_STATE client.connection.state == ConnectionState.connected
ASSERT server.last_connect_url.query_params["resume"] == "key-1"`,

  "a mock's events answer to a proxy's names": `${attached()}
frames = server.events.filter(e => e.type == "ws_frame")
ASSERT frames.map(e => e.direction) == ["server_to_client", "client_to_server", "server_to_client"]
ASSERT server.events.filter(e => e.type == "ws_connect").length == 1
ASSERT server.events.filter(e => e.type == MESSAGE_FROM_CLIENT).length == 1`,

  'an error in words fails the dial, and a message accepts it': `
server = MockWebSocket()
install_mock(server)
client = Realtime(options: ClientOptions(key: "a.b:c"))
first = AWAIT server.await_connection_attempt()
first.respond_with_error("no route")
second = AWAIT server.await_connection_attempt()
second.send_to_client(CONNECTED_MESSAGE)
AWAIT_STATE client.connection.state == ConnectionState.connected
ASSERT server.events.map(e => e.type) == [CONNECTION_ATTEMPT, CONNECTION_FAILURE, CONNECTION_ATTEMPT, CONNECTION_SUCCESS, MESSAGE_TO_CLIENT]`,

  'the mock invents no connection details': [
    `
# as-written
install_mock(MockWebSocket(onConnectionAttempt: (conn) => conn.respond_with_success(ProtocolMessage(action: CONNECTED, connectionId: "c"))))
client = Realtime(options: ClientOptions(key: "a.b:c"))
AWAIT_STATE client.connection.state == ConnectionState.connected`,
    'failed',
    /is CONNECTING/,
  ],

  'the local presence map keeps a member through a synthesized leave': `
own = LocalPresenceMap()
own.put(PresenceMessage(action: ENTER, clientId: "ann", connectionId: "c", id: "c:0:0", timestamp: 1))
ASSERT own.remove(PresenceMessage(action: LEAVE, clientId: "ann", connectionId: "c", id: "other", timestamp: 2)) == false
ASSERT own.remove(PresenceMessage(action: LEAVE, clientId: "ann", connectionId: "c", id: "c:1:0", timestamp: 3)) == true
ASSERT own.values() == []`,
});
