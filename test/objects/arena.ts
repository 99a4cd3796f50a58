/** Builders for operations and their envelope. */
export const BUILDERS = `
FUNCTION op(serial, operation):
  RETURN ObjectMessage(serial: serial, siteCode: "east", operation: operation)
FUNCTION bump(id, amount, serial):
  RETURN op(serial, { action: COUNTER_INC, objectId: id, counterInc: { number: amount } })
FUNCTION put(id, key, value, serial):
  RETURN op(serial, { action: MAP_SET, objectId: id, mapSet: { key: key, value: value } })
`;

/** A synced `root` with a title and a counter, on a server that keeps what it is sent in `sent`. */
export const arena = (granted = '"OBJECT_SUBSCRIBE", "OBJECT_PUBLISH"') => `${BUILDERS}
GOALS = "counter:goals@7"
sent = []
server = MockWebSocket(
  onConnectionAttempt: (conn) => conn.respond_with_success(CONNECTED_MESSAGE(siteCode: "home")),
  onMessageFromClient: (msg) => {
    IF msg.action == ATTACH:
      server.send_to_client(ATTACHED(channel: "arena", flags: HAS_OBJECTS, modes: [${granted}]))
      server.send_to_client(OBJECT_SYNC(channel: "arena", channelSerial: "first:", state: [
        { object: { objectId: GOALS, counter: { count: 3 } } },
        { object: { objectId: "root", map: { semantics: LWW, entries: {
          "title": { data: { string: "final" }, timeserial: "a" },
          "goals": { data: { objectId: GOALS }, timeserial: "a" }
        } } } }
      ]))
    ELSE IF msg.action == OBJECT:
      sent.append(msg)
      serials = msg.state.map((_, i) => "m" + msg.msgSerial + i)
      server.send_to_client(ACK(msgSerial: msg.msgSerial, res: [{ serials: serials }]))
  }
)
install_mock(server)
client = Realtime(options: { key: "arena.key:secret" })
channel = client.channels.get("arena", { modes: [OBJECT_SUBSCRIBE, OBJECT_PUBLISH] })
root = AWAIT channel.object.get()
FUNCTION arrives(message):
  server.send_to_client(OBJECT(channel: "arena", state: [message]))
`;
