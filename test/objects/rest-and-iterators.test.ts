import { REST } from '../ably-js/run-cases.js';
import { runCases } from '../library/run-cases.js';
import { arena } from './arena.js';

const withPlugin = (key: string) => `${REST}
object = Rest(options: ClientOptions(key: "lobby.key:secret", useBinaryProtocol: false, plugins: {${key}: objects_plugin})).channels.get("lobby").object`;

runCases({
  'a REST client has no objects without the plugin': `${REST}
AWAIT channel.object.get() FAILS WITH error
ASSERT error.message CONTAINS "plugin not provided"`,

  'objects are read over REST': `${withPlugin('Objects')}
reply = { "goals": 3 }
ASSERT (AWAIT object.get(path: "scores")) == { "goals": 3 }
ASSERT requests[0].url.path == "/channels/lobby/object"
ASSERT requests[0].url.query_params["path"] == "scores"`,

  'operations are published over REST': `${withPlugin('LiveObjects')}
reply = { "messageId": "m", "channel": "lobby", "objectIds": ["map:a@1"] }
result = AWAIT object.publish({ path: "teams", mapCreate: { semantics: LWW, entries: {} } })
ASSERT result.objectIds == ["map:a@1"]
ASSERT parse_json(requests[0].body)[0].mapCreate.semantics == 0`,

  'a realtime client takes the plugin too': `
client = Realtime(options: ClientOptions(key: "a.b:c", autoConnect: false, plugins: {Objects: objects_plugin}))
ASSERT client.channels.get("a").object IS RealtimeObject`,

  'an iterator gives each event, and null once it is closed': `${arena()}
changes = root.subscribeIterator()
waiting = changes.next()
ASSERT waiting IS NOT complete
arrives(bump(GOALS, 1, "b"))
arrives(bump(GOALS, 2, "c"))
ASSERT (AWAIT waiting).object.path() == "goals"
ASSERT (AWAIT changes.next()).message.operation.counterInc.number == 2
AWAIT changes.return()
ASSERT (AWAIT changes.next()) IS null`,
});
