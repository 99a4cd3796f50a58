import { runCases } from '../library/run-cases.js';
import { arena } from './arena.js';

runCases({
  'paths write, with named arguments too': `${arena()}
AWAIT root.set(key: "venue", value: { "seats": [1, null] })
AWAIT root.get("goals").increment(amount: 4)
AWAIT root.at("goals").decrement()
AWAIT root.remove("title")
ASSERT root.compact() == { "venue": { "seats": [1, null] }, "goals": 6 }
ASSERT sent.map((m) => m.state[0].operation.action) == [MAP_SET, COUNTER_INC, COUNTER_INC, MAP_REMOVE]`,

  'a write to the wrong kind, to nowhere or of a wrong value is refused': `${arena()}
AWAIT root.get("title").increment() FAILS WITH error
ASSERT error.code == 92007
AWAIT root.at("no.such").set("k", 1) FAILS WITH error
ASSERT error.code == 92005 AND error.statusCode == 400
FOR value IN [some_function, some_symbol, null]:
  AWAIT root.set("k", value) FAILS WITH error
  ASSERT error.code == 40013
ASSERT sent.length == 0`,

  'the modes that the server lists are those granted': `${arena('"OBJECT_SUBSCRIBE"')}
ASSERT channel.modes == [OBJECT_SUBSCRIBE]
AWAIT root.remove("title") FAILS WITH error
ASSERT error.code == 40024`,

  'a new object is stamped with the time of the service': `${arena()}
before = now()
AWAIT root.set("team", LiveMap.create({ "fouls": LiveCounter.create(2) }))
ASSERT root.at("team.fouls").value() == 2
ASSERT root.get("team").instance().id ENDS WITH "@" + before`,

  'a WebSocket mock answers no other request': [
    `${arena()}\nAWAIT client.stats() FAILS WITH error`,
    'failed',
    /no HTTP mock/,
  ],

  'a listener gets the public message, without deprecated fields': `${arena()}
seen = []
root.instance().subscribe((event) => seen.append(event))
arrives(put("root", "crest", { bytes: "BAU=" }, "b"))
ASSERT seen[0].object IS Instance
ASSERT seen[0].message IS PublicAPI::ObjectMessage
ASSERT seen[0].message.operation IS PublicAPI::ObjectOperation
ASSERT seen[0].message.operation == { action: "MAP_SET", objectId: "root", mapSet: { key: "crest", value: { bytes: "BAU=" } } }
ASSERT root.get("crest").value() == bytes([4, 5])`,

  'a message may be changed before it is sent, and converted for comparison': `${arena()}
seen = []
root.subscribe((event) => seen.append(event.message))
message = bump(GOALS, 1, "b")
message.operation.counterInc.number = 20
arrives(message)
expected = PublicAPI::ObjectOperation from message.operation per PAOOP3
ASSERT root.get("goals").value() == 23
ASSERT seen[0].operation == expected`,

  'a deletion is the last that an instance hears': `${arena()}
actions = []
sub = root.get("goals").instance().subscribe((event) => actions.append(event.message.operation.action))
arrives(op("b", { action: COUNTER_INC, objectId: GOALS, counterInc: {} }))
arrives(bump(GOALS, 1, "c"))
arrives(op("d", { action: OBJECT_DELETE, objectId: GOALS }))
arrives(bump(GOALS, 1, "e"))
ASSERT actions == ["COUNTER_INC", "OBJECT_DELETE"]
sub.unsubscribe()
sub.unsubscribe()
ASSERT sub IS Subscription`,

  'depth may be given in three ways': `${arena()}
paths = []
root.subscribe((event) => paths.append("named"), depth: 1)
root.subscribe((event) => paths.append("typed"), PathObjectSubscriptionOptions(depth: 1))
root.subscribe(listener: (event) => paths.append(event.object.path()), options: { depth: 2 })
arrives(bump(GOALS, 1, "b"))
ASSERT paths == ["goals"]`,

  'off takes the listener alone': `${arena()}
heard = []
gone = () => heard.append("gone")
channel.object.on(ObjectsEvent.SYNCED, gone)
status = channel.object.on("SYNCED", () => heard.append("kept"))
channel.object.off(gone)
server.send_to_client(ATTACHED(channel: "arena"))
ASSERT heard == ["kept"]
ASSERT status IS StatusSubscription`,

  'a batch is one message, and is closed afterwards': `${arena()}
contexts = []
AWAIT root.batch((ctx) => {
  contexts.append(ctx)
  ctx.set("title", "replay")
  ctx.get("goals").increment(2)
})
ASSERT sent.length == 1 AND sent[0].state.length == 2
ASSERT root.compactJson() == { "title": "replay", "goals": 5 }
contexts[0].remove("title") FAILS WITH error
ASSERT error.code == 40000`,

  'publish gives serials, and publishAndApply applies': `${arena()}
result = AWAIT channel.object.publish([bump(GOALS, 1, null)])
ASSERT result.serials == ["m00"]
AWAIT channel.object.publishAndApply([bump(GOALS, 10, null)])
ASSERT root.get("goals").value() == 13`,

  'a map that holds itself compacts to a cycle': `${arena()}
arrives(put("root", "again", { objectId: "root" }, "b"))
whole = root.compact()
ASSERT whole["again"] IS whole
ASSERT root.get("again").path == ["again"]`,
});
