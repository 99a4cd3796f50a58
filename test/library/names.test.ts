import { runCases } from './run-cases.js';

runCases(
  {
    'a delta round-trips, and only from its own base': `
encoder = MockVCDiffEncoder()
decoder = MockVCDiffDecoder()
delta = encoder.encode("a/b", "c d")
ASSERT delta == "a%2Fb/c%20d"
ASSERT decoder.decode(delta, "a/b") == "c d"
ASSERT decoder.decode(encoder.encode([255, 0], [1]), [255, 0]) == [1]
decoder.decode(delta, "other") FAILS WITH mismatch
FailingMockVCDiffDecoder().decode(delta, "a/b") FAILS WITH failure`,

    'error is a log level among log levels': `
ASSERT LogLevel.error IN [error, warn]
ASSERT LogLevel.info NOT IN [error, warn]`,

    'types are told apart': `
message = Message(name: "move")
ASSERT message IS Message
ASSERT message IS NOT PresenceMessage
ASSERT {"name": "move"} IS NOT Message
ASSERT ChannelState.attached IS ChannelState
ASSERT ChannelState.attached IS NOT ConnectionState`,

    'calling a template leaves it as it was': `
changed = CONNECTED_MESSAGE(connectionId: "x", maxIdleInterval: 1)
ASSERT changed.connectionId == "x"
ASSERT changed.connectionDetails.maxIdleInterval == 1
ASSERT CONNECTED_MESSAGE.connectionDetails.maxIdleInterval == 15000`,

    'object operations take their wire form': `
wire = msgpack_decode(msgpack_encode(ProtocolMessage(action: OBJECT, state: [
  { operation: { action: "MAP_SET", mapSet: { value: { json: [1] } } } },
  { operation: { action: "NOT_YET_INVENTED", mapSet: { value: { bytes: "AQI=" } } } }
])))
ASSERT wire.action == 19
ASSERT wire.state[0].operation == { action: 1, mapSet: { value: { json: "[1]" } } }
ASSERT wire.state[1].operation == { action: "NOT_YET_INVENTED", mapSet: { value: { bytes: [1, 2] } } }`,

    'encoding a message fills nothing in': `
ASSERT msgpack_decode(msgpack_encode(ACK(res: [{}, {}]))).count IS null # as-written`,

    'a fixture is read from the spec repository': `
ASSERT load_json("ably-common/test-resources/pieces.json") == ["rook"]`,

    'a misspelt state is not null': [
      'ASSERT ConnectionState.conected != 1',
      'invalid',
      /did you mean CONNECTED/,
    ],
    'a state may be written in lower case': `
ASSERT ChannelState.suspended IN [attached, suspended]
ASSERT ConnectionState.closed NOT IN [connected, connecting]`,
    'a state in lower case does not pass for a flag that was never set': [
      'ASSERT connected',
      'invalid',
      /connected/i,
    ],
    'the unit tier has no proxy': ['create_proxy_session(endpoint: "x")', 'skipped', /backend/],
  },
  { files: { 'submodules/ably-common/test-resources/pieces.json': '["rook"]' } },
);
