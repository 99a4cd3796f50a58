// API that only the user's IDL and the user's SDK have. The adapter's tables know nothing of it.
import { runCases } from '../library/run-cases.js';
import { REALTIME, REST } from './run-cases.js';
import { sdkFiles } from './sdk-files.js';

const IDL = `# Features

## Interface Definition

\`\`\`
class RestClient:
  constructor(ClientOptions)
  harbour: Harbour // HB1

class ClientOptions:
  key: String?
  berth: Int? // HB2

class Harbour:
  tide: Tide // HB3
  moor(vessel: String, at: Tide?, lines: Int?) => io Mooring // HB4
  watch((Mooring) ->) // HB5

class Mooring:
  vessel: String
  tide: Tide
  lines: Int?

class Buoy:
  constructor(colour: String)
  +tallest() -> Int
  ring(times: Int) -> String

enum Tide:
  SLACK
  SPRING_HIGH
\`\`\`
`;

const STAND_IN = `
const sdk = require('./build/ably-node.js');
class Port {
  tide = 'spring_high';
  constructor(berth) { this.berth = berth; }
  async moor(vessel, tide, lines) { return { vessel, tide, lines }; }
  watch(listener) { listener({ other: true }); }
}
class Buoy {
  constructor(colour) { this.colour = colour; }
  static tallest() { return 9; }
  ring(times) { return this.colour.repeat(times); }
}
class Rest extends sdk.Rest { harbour = new Port(this.options.berth); }
module.exports = { ...sdk, Rest, Buoy };`;

const port = 'harbour = Rest(options: ClientOptions(key: "a.b:c", berth: 4)).harbour';

runCases(
  {
    'a sub-object, an option and an enum': `${port}
ASSERT harbour IS Harbour
ASSERT harbour.tide IS Tide AND harbour.tide == Tide.SPRING_HIGH
ASSERT harbour.berth == 4`,

    'named arguments go to their places': `${port}
mooring = AWAIT harbour.moor(lines: 2, at: Tide.SLACK, vessel: "tern")
ASSERT mooring IS Mooring
ASSERT mooring == { vessel: "tern", tide: Tide.SLACK, lines: 2 }`,

    'a declared type does not make an object of that type': `${port}
seen = []
harbour.watch((mooring) => seen.append(mooring))
ASSERT NOT (seen[0] IS Mooring)`,

    'a class with a constructor and a static': `
ASSERT Buoy(colour: "red").ring(times: 2) == "redred"
ASSERT Buoy.tallest() == 9`,

    'a member that nothing has': [`${port}\nASSERT harbour.depth IS null`, 'invalid', /depth/],
  },
  {
    files: {
      ...sdkFiles('node_modules/ably/', [], { main: 'stand-in.js' }),
      'node_modules/ably/stand-in.js': STAND_IN,
      'specifications/features.md': IDL,
    },
  },
);

runCases({
  'an option that only the SDK has': `${REST}
ASSERT Rest(options: ClientOptions(key: "a.b:c", pushFullWait: true)).options.pushFullWait == true`,

  'an option that nothing has': [
    'ASSERT Rest(options: ClientOptions(key: "a.b:c", weather: 1)) IS NOT null',
    'invalid',
    /weather/,
  ],

  'a filter is removed by an equal one': `${REALTIME}
heard = []
listener = (message) => heard.append(message.name)
client.connect()
AWAIT channel.subscribe(MessageFilter(name: "in"), listener)
server.send_to_client(ProtocolMessage(action: MESSAGE, channel: "lobby", messages: [{ name: "in" }]))
ASSERT heard == ["in"]
channel.unsubscribe(MessageFilter(name: "in"), listener)
server.send_to_client(ProtocolMessage(action: MESSAGE, channel: "lobby", messages: [{ name: "in" }]))
ASSERT heard == ["in"]`,
});
